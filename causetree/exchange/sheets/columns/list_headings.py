"""The usual headings of lists: measures, equipment and inventory, accidents, actions, and targets by severity."""

from collections.abc import Collection, Sequence

from causetree.exchange.drafting.results import Kind
from causetree.exchange.sheets.columns.headers import Header
from causetree.exchange.sheets.columns.headings import says, words_of

_OWN = r"causetree id|id causetree"
_TAG = r"tags?|reperes?|id|ident\w*|ref|reference|n|no|num|number|numero|code|item"
_NAME = r"name|nom|descri\w+|libelle|intitule|designation|denomination|title|titre"
_NOTE = r"notes?|comment\w*|remar\w+|observations?"

LISTS: dict[Kind, dict[str, str]] = {
    "accidents": {
        "ignore": r"(distances?|rayons?|radius|zones?)\b.*\b(sels?)|sels?\b.*\b(m|distances?)|"
        r"^(?!.*(freq|probabilit)).*\bclasse?|gravite|cinetique|ignition|inflammation",
        "reach": r"reach|portee|distances?(?! (to|au|aux))|rayon|sei m",
        "lethal-offsite": r"offsite|off site|hors (du )?site",
        "sels": r"sels|letaux significatifs|significant lethal",
        "sel": r"sel|spel|effets letaux|lethal",
        "sei": r"sei|irreversibles?",
        "deaths": r"deaths?|fatalit\w+|morts?|deces|tues?",
        "injured": r"injur\w+|blesses?",
        "water-area": r"water area|surface d eau|eaux? superficielles? .*km",
        "water-volume": r"water volume|volume d eau|surface water|eaux? superficielles?",
        "groundwater": r"ground ?water|eaux? souterraines?",
        "soil": r"soil|sols?",
        "segment": r"segment|troncon",
        "frequency": r"freq\w*|likelihood|probabilit\w+(?! conditionnelle)(?<!conditional probability)",
        "phenomenon": r"^(?!(n|no|num\w*|ref\w*) ).*(phenomen\w+|type|effects?|effets?|phd)",
        "name": rf"{_NAME}|^(accident|scenario)s?( \w\w\w\w+)*$|consequences?|evenement|event",
        "tag": _TAG,
        "equipment": r"equipment|equipements?|sub ?system|sous systeme|installation",
        "note": _NOTE,
    },
    "measures": {
        "own-id": _OWN,
        "ignore": r"scenarios? (with|without|avec|sans)|(last|next|dernier|prochain|date)\b.*|"
        r"required|requis|target|cible",
        "reviewed": r"^(reviewed|revue)$",
        "test-interval": r"tests?|testing|proof|essais?|periodicite|ti|interval(le)?",
        "pfd": r"pfd\w*|failure on demand|probabilite de defaillance",
        "rrf": r"rrf|frr|risk reduction|facteur de reduction",
        "sil": r"sil|nc|niveau de confiance",
        "credits": r"credits?",
        "failure-rate": r"failure rate|taux de defaillance",
        "restore-time": r"restore time|remise en etat|mttr|repair time",
        "unavailability": r"unavailability|indisponibilite",
        "independent-of": r"independent of|independante? de",
        "depends-on": r"depends on|depend de",
        "components": r"components?|composants?|sensors?|capteurs?|final elements?|elements? final|actionneurs?|"
        r"logic solver|automate|instruments?|initiators?|transmitters?|uses|relies on|utilise|"
        r"elements? (constitutifs?|de la chaine)|"
        r"(equipements?|materiels?) (associes?|constitutifs?)|associated (equipment|tags)",
        "status": r"status|statut|etat|existing|existante",
        "type": r"type|nature|kind|categor\w+",
        "basis": r"basis|source|justification",
        "tag": _TAG,
        "name": rf"{_NAME}|measures?|mesures?|safeguards?|barri\w+|ipls?|mmr|sif|function|fonction|layer",
        "note": _NOTE,
    },
    "equipment": {
        "ignore": r"design|calcul|timbre|test|epreuve|flash|eclair|boiling|ebullition|threshold|seuil|"
        r"vapou?r|vapeur|molar|molaire|molecular|lb ft|lb gal",
        "density": r"density|densite|masse volumique|specific gravity|sg",
        "count": r"^(number|no|nombre|nb) (of|de|d) (?!cas|repere|l |cuve$|bac$)\w+|^(nombre|nb|count)$",
        "cas": r"cas",
        "hazards": r"h (statements?|phrases?|codes?)|hazards?|mentions?|phrases? h|clp",
        "unit": r"unit of measure|unite de mesure",
        "state": r"state|phase|etat|forme?",
        "quantity": r"quantit\w+|inventory|inventaire|mass|masse|amount|tonnage|stock|qty|qte|weight|poids|"
        r"^(?!.*capacit).*\b(kg|tonnes?|lbs?)$",
        "volume": r"volume|m 3",
        "capacity": r"capacity|capacite",
        "temperature": r"temp\w*|^t( c)?$|^t .* c$",
        "pressure": r"pressure|pression|^p( bar\w*)?$",
        "material": r"materiaux?|moc|construction|metallurgy|^material$",
        "substance": r"substances?|products?|produits?|chemicals?|contents?|contenu|fluide?s?|matieres?|medium",
        "type": r"type|nature|kind",
        "features": r"features?|caracteristiques?",
        "section": r"section|area|zone|unit|unite|atelier|location|localisation|secteur|lieu|emplacement|batiment",
        "tag": _TAG,
        "name": rf"{_NAME}|service|equipment|equipements?|appareil|vessel|tank|reservoir|bac",
        "note": _NOTE,
    },
    "actions": {
        "own-id": _OWN,
        "owner": r"owner|responsab\w+|responsible|pilote|assigned|who|qui",
        "done": r"done on|faite le|closed on|date de realisation",
        "due": r"due|deadline|echeance|delai|target date",
        "status": r"status|statut|etat|avancement",
        "tag": _TAG,
        "action": r"actions?|recomm[ae]nd\w*|preconisations?",
        "place": r"concerns|concerne|equipment|equipement|node|noeud|scenario",
        "note": rf"{_NOTE}|description",
    },
    "targets": {
        "target": r"tolera\w+|targets?|cibles?|tmel|tef|acceptable|admissible|objectif|freq\w* max\w*",
        "severity": r"severit\w+|gravite|categor\w+|class|classe|level|niveau|code",
    },
}
LIST_ROLES = tuple(dict.fromkeys(role for roles in LISTS.values() for role in roles if role != "own-id"))
HARM = ("sels", "sel", "sei", "deaths", "injured", "water-area", "water-volume", "groundwater", "soil", "reach")

_NEEDS: dict[Kind, Sequence[Collection[str]]] = {
    "accidents": [("frequency", *HARM), (*HARM, "phenomenon"), ("name", "tag", "phenomenon")],
    "measures": [("tag", "name", "own-id"), ("pfd", "rrf", "sil", "credits", "test-interval", "failure-rate")],
    "equipment": [
        ("tag", "name", "substance"),
        ("substance", "volume", "material", "pressure"),
        ("quantity", "tag", "name"),
    ],
    "actions": [("action",), ("owner", "due", "status")],
    "targets": [("target",), ("severity",)],
}


def list_roles(header: Header, kind: Kind) -> list[str]:
    """Each column's role in a list of this kind; none at all if the header lacks what such a list needs."""
    roles: list[str] = []
    for heading in header.headings:
        words = words_of(heading.text)
        role = _role(kind, heading.words if kind == "accidents" else words) or _role(kind, heading.words)
        if heading.mapped:
            role = heading.mapped if heading.mapped in LISTS[kind] else ""
        elif roles[-1:] == ["quantity"] and says("^(units?|unites?|uom)$", words):
            role = "unit"
        elif role == "name" and "name" in roles:
            role = "note"
        roles.append(
            role if role and (role not in roles or role in ("components", "note", "quantity", "reach")) else "ignore"
        )
    if "frequency" in roles:
        _prefer_figures(header, roles)
    if "substance" not in roles and "quantity" in roles:
        # With quantities and no column of substances, the materials are the substances, or else the names are.
        of_products = "tag" not in roles or "cas" in roles or "hazards" in roles
        if "material" in roles:
            roles[roles.index("material")] = "substance"
        elif "name" in roles and of_products:
            roles[roles.index("name")] = "substance"
    return roles if all(set(needed) & set(roles) for needed in _NEEDS[kind]) else []


def _prefer_figures(header: Header, roles: list[str]) -> None:
    """Of an accident's class and its frequency, keep the frequency."""
    rivals = [h for h in header.headings if _role("accidents", h.words) == "frequency" and not h.mapped]
    if rivals and not any(heading.mapped == "frequency" for heading in header.headings):
        best = min(rivals, key=lambda h: (says("classe?", h.words), not says(r"freq\w*|an|yr|year", h.words)))
        roles[roles.index("frequency")] = "ignore"
        roles[best.index] = "frequency"


def is_list_heading(text: str) -> bool:
    return any(_role(kind, words_of(text)) for kind in LISTS)


def _role(kind: Kind, words: str) -> str:
    return next((role for role, pattern in LISTS[kind].items() if says(pattern, words)), "")

"""What the heading of a worksheet's column says, in English or French: whose column it is, and what it holds."""

import re
from dataclasses import dataclass
from functools import lru_cache

from causetree.exchange.drafting.tags import types_named
from ontology.language import slug

_AMOUNTS = r"pfd\w*|rrf|frr|sil|credits?|nc|risk reduction|reduction|ipls?|integrity"
_WANTED = (
    r"required|req d?|requise?s?|necessaires?|needed|target|cible|vise|gap|ecart|manquante?s?|a atteindre|shortfall"
)
_LAYER = (
    r"ipls?|safeguards?|barrieres?|barriers?|layers?|couches?|cpi|mmr|sauvegardes?|protections?|protective|pl|bts|bhs|"
    r"(existing|current) (controls?|measures?)|controls|measures?|mesures?|moyens?|securites?|parades?|dispositifs?|"
    r"prevention|detection|actions? existantes?"
)
_KINDS = (
    r"bpcs|dcs|sncc|sis|sif|fis|mmri|relief|psv|prv|(process )?design|conception|operat(or|eur)s?|human|humaine?|"
    r"mechanical|mecanique|physical|physique|restricted access|acces|f g|fire (and )?gas|procedural|instrumented|"
    r"^(others?|autres?)$"
)
_SUBJECTS = {
    "own-id": r"causetree id|id causetree",
    "controls": r"failing control|regulation defaillante",
    "reviewed": r"^(reviewed|revue)$",
    "ignore": r"risk (graph|matrix|rank\w*|rating|class|level|score|index)|criticite|criticality|rpn|ipr|cotation|"
    r"niveau de risque|matrice|^(r|rr|c|d|date|rev|revision|team|equipe|drawings?|p id|pid|priorit\w+)$|"
    r"cinetique|detectabilite|lopa (required|requise)|number of|nombre de|nb de|nb",
    "owner": r"owner|responsab\w+|responsible|pilote|assigned|action by|^(who|qui|by)$",
    "due": r"due|deadline|echeance|delai|target date",
    "action": r"recomm[ae]nd\w*|preconisations?|^actions?(?! (de l |d )?operat| existante)|propos\w+|a mettre en \w+|"
    r"(corrective|further|required) actions?|ameliorations?|(mesures?|barrieres?) (complement|supplement)aires?|"
    r"plan d actions?|a prevoir|planned|future",
    "note": r"^(notes?|comments?|commentaires?|remarks?|remarques?|observations?|other info|design intent)$",
    "required": rf"({_WANTED})\b.*\b({_AMOUNTS})|({_AMOUNTS})\b.*\b({_WANTED})|lopa ratio|"
    r"(lopa|protection|layer) gap|^(risk )?gap$|^ecart$|"
    r"additional (risk reduction|rrf|credits?|sil)",
    "total": r"(totale?|totaux|combined|overall|globale?|product|produit|cumul\w*|sum|somme|achieved|obtenue?)\b.*\b"
    rf"({_AMOUNTS})|({_AMOUNTS})\b.*\b(totale?|totaux|combined|overall|globale?|cumul\w*|achieved|obtenue?)|^total$",
    "verdict": r"verdict|conclusion|met|atteinte?|respectee?|acceptabilit\w+|status|statut|pass|ok|conforme?|decision",
    "target": r"toler\w+|targets?|cibles?|tmel|tef|tf|acceptance|acceptee|"
    r"rtc|acceptable|admissible|criteri\w+|criteres?|objectifs?|visee|"
    r"ftol|ft|maximum (allowable )?freq\w*|freq\w* max\w*|seuil|^(risk |freq\w* )?limite?",
    "intermediate": r"intermedia\w+|iel|un ?mitigated|non (attenuee?|mitigee?|reduite)|uel|inherent|brute?|"
    r"(sans|avant|without|before) (les )?(barrieres?|ipls?|mmr|safeguards?|protections?|sif|mesures?)",
    "result": r"mitigated|residual|residuel(le)?|attenuee?|mitigee?|finale?(?! element)(?<!element final)|resulting|"
    r"resultante?|result|resultat|mel|mef|mf|"
    r"^(risk|risque)$|calculated|calculee?|reduite|"
    r"(avec|apres|with|after) (les )?(barrieres?|ipls?|mmr|safeguards?|protections?|sif|mesures?)",
    "condition": r"enabl\w+|modif\w+|conditions?(?! (operatoires?|de service))|conditional|conditionnel\w*|ignition|"
    r"inflammation|allumage|occupan\w+|occupation|presence|exposure|exposition|at risk|fatal\w*|letal\w*|deces|"
    r"vulnerab\w+|injury|blessure|temps a risque|cm|ec|ee|p ?ign\w*|use factor|facteurs? correct\w+",
    "severity": r"^(?!.*description).*(severit\w+|gravite|(consequence|impact) (category|class|level|rating))|"
    r"^(s|g|sev)$",
    "deviation": r"cause source|source de causes|deviations?|derives?|failure modes?|modes? de defaillances?|"
    r"situations?|^(hazard|danger)s?$",
    "layer": _LAYER,
    "cause": r"causes?|initiat\w+|ie|ief|icl|icf|ei|fei|declencheur|origines?|threats?|menaces?|initiale?|"
    r"trigger|what if|what (can go|could go|goes) wrong|que se passe t il",
    "consequence": r"consequences?|impacts?|effets?|effects?|redoutes?|erc?|(hazardous|top|undesired|loss) event|"
    r"outcomes?|phenomenes?|phd|release|liberation|evenement dangereux",
    "parameter": r"parameters?|parametres?",
    "guide-word": r"guide ?words?|mots? (guides?|cles?)|keywords?",
    "node": r"\w*nodes?|noeuds?|sub ?system|sous systeme|equipment|equipements?|unit|unite|section|systeme?|vessel|"
    r"installation|appareil|area|zone|asset|^(element|organe|composant|component)$",
    "scenario": r"scenarios?|scenarii|case|cas|sequence",
}
_ASPECTS = {
    "test-interval": r"tests?|testing|tested|proof|essais?|periodicite|ti|pti|epreuve|interval(le)?|inspection freq\w*",
    "credited": r"credited|creditee?s?|is ipl|retenue?|valorisee?|valid\w*|independence|independance|y n|o n|"
    r"^independ[ae]nte?$|auditable|^effective$",
    "pfd": r"pfd\w*|pdf|failure on demand|defaillance (a|sur) (la )?(sollicitation|demande)",
    "rrf": r"rrf|frr|risk reduction|reduction (du |de |des )?risques?|facteur de reduction",
    "sil": r"sil|integrity level|nc|niveau de confiance",
    "credits": r"credits?|decades?|orders? of magnitude|ordres? de grandeur",
    "frequency": r"freq\w*|likelihood|vraisemblance|occurrence|how (often|likely)|per y(ea)?r|par an|yr|an|ief|"
    r"icl|icf|fei|rate|f|l|return period|"
    r"periode de retour|mtbf",
    "components": r"components?|composants?|sensors?|capteurs?|final elements?|elements? (final|finaux|terminal)|"
    r"actionneurs?|logic solver|automate|instruments?|uses|relies on|utilise|failed|transmitter|transmetteur",
    "value": r"prob\w*|p|values?|valeurs?|factors?|facteurs?|fraction|log\w*|taux|coefficient",
    "note": r"justif\w+|comment\w*|remar\w+|basis|source(?! de causes)(?<!cause source)|notes?|rationale|response time|"
    r"temps de reponse|efficacite|set ?point",
    "type": r"type|nature|kind|categor\w+|class|classe",
    "tag": r"tags?|reperes?|id|ident\w*|ref|reference|n|no|nr|num|number|numero|code|item|index",
    "text": r"descri\w+|name|nom|libelle|intitule|designation|title|titre|details?|^(what|quoi)$",
}
_FILLERS = r"independ\w+|of|de|du|la|les|des|d|l|the|a|and|et|avg|existing|existante?s?|years?|ans?|months?|mois|h"


@dataclass(frozen=True, slots=True)
class Meaning:
    """Either may be blank. `key` is what tells one layer or condition from the next: `2` or `bpcs`."""

    subject: str
    aspect: str
    key: str = ""

    def __bool__(self) -> bool:
        return bool(self.subject or self.aspect)


@lru_cache(maxsize=2**12)
def words_of(heading: str) -> str:
    """Lower-case words with no accents. Clause numbers such as F.14.4 and footnote marks go."""
    plain = re.sub(r"\b[A-Z]\.\d+(?:\.\d+)*|\[\d\]|\(s\)", "", heading[:200]).replace("#", " no ")
    plain = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", re.sub("[°º]", " ", plain))
    return re.sub(r"(?<=[a-z])(?=\d)", " ", slug(plain).replace("-", " "))


def says(pattern: str, words: str) -> bool:
    return bool(re.search(rf"\b(?:{pattern})\b", words))


@lru_cache(maxsize=2**12)
def meaning_of(heading: str, group: str = "") -> Meaning:
    """`group` is the heading above, which spans several columns."""
    own, above = words_of(heading), words_of(group)
    subject, over = _subject(own), _subject(above)
    aspect = _first(_ASPECTS, own)
    if subject == "node" and over == "layer" and not says(r"\w*nodes?|noeuds?", own):
        subject, aspect = "layer", "components"
    elif over == "layer" and subject in ("cause", "scenario", "reviewed", "verdict", "note"):
        subject, aspect = "layer", {"verdict": "credited", "note": "note"}.get(subject, aspect)
    elif subject in ("node", "parameter", "guide-word") and over in ("cause", "consequence", "layer"):
        subject = "ignore"
    elif (over == "ignore" and subject != "target" and len(above) > 6) or (
        over == "action" and subject in ("", "layer")
    ):
        subject = over
    elif not subject or (over in ("required", "total") and subject == "layer"):
        subject = _subject(f"{above} {own}".strip()) or over
    if not subject and says("events?|evenements?", own):
        subject = "scenario"
    if not aspect and subject == (over or subject):
        aspect = _first(_ASPECTS, above)
    return Meaning(subject, aspect, _key(f"{above} {own}" if subject == over else own))


def _subject(words: str) -> str:
    subject = _first(_SUBJECTS, words)
    if subject in ("", "node", "scenario") and (says(_KINDS, words) or types_named(words)):
        return "layer"
    if subject == "layer" and says(r"causes?|initiating|initiateur", words) and not says(r"ipls?", words):
        return "cause"
    return subject


def _first(patterns: dict[str, str], words: str) -> str:
    return next((name for name, pattern in patterns.items() if says(pattern, words)), "") if words else ""


def _key(words: str) -> str:
    if numbers := re.findall(r"(?<!log )\b\d\d?\b(?! (?:yr|an|year))", words):
        return str(numbers[0])
    general = "|".join([*_ASPECTS.values(), _LAYER, _FILLERS, r"conditional|conditionnels?|modif\w+|conditions?"])
    return " ".join(re.sub(rf"\b(?:{general})\b", " ", words).split())

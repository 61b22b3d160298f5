"""The words for the lists of the knowledge, and for where an entry comes from."""

from rich.text import Text

from ontology.language import capital, tr
from ontology.places import Address
from ontology.vocabulary import Vocabulary
from tui.forms.wording import key_label
from tui.knowledge.site_workspace import Provenance
from tui.widgets.looks import ACCENT, line

_LISTS = {
    "releases": ("Releases and their steps", "Libérations et leurs étapes"),
    "measures": ("Typical measures", "Mesures types"),
    "attention-type": ("Types of attention point", "Types de point d'attention"),
    "cause-type": ("Types of cause source", "Types de source de causes"),
    "equipment": ("Equipment", "Équipements"),
    "feared-event": ("Feared events", "Événements redoutés"),
    "feature": ("Features", "Particularités"),
    "hazard-domain": ("Hazard domains", "Domaines de dangers"),
    "material": ("Materials", "Matériaux"),
    "measure-type": ("Types of measure", "Types de mesure"),
    "phenomenon": ("Phenomena", "Phénomènes"),
    "reactive-group": ("Reactive groups", "Groupes réactifs"),
    "step-type": ("Types of release step", "Types d'étape de libération"),
    "trait": ("Traits of substances", "Caractères des substances"),
}


def list_label(vocabulary: Vocabulary, holder: Address) -> str:
    name = str(holder[-1])
    return tr(*_LISTS[name]) if name in _LISTS else capital(key_label(vocabulary, name))


def provenance_mark(provenance: Provenance) -> Text:
    marks = {"shipped": "", "overridden": tr("[changed]", "[modifiée]")}
    return line((marks.get(provenance, "[site]"), ACCENT))


def provenance_text(provenance: Provenance, file: str) -> str:
    return {
        "shipped": tr(
            f"Shipped with Causetree, model-written. Your changes go to {file}.",
            f"Fournie avec Causetree, rédigée par un modèle. Vos modifications vont dans {file}.",
        ),
        "earlier": tr(
            f"From another file of the site. Your changes go to {file}.",
            f"Vient d'un autre fichier du site. Vos modifications vont dans {file}.",
        ),
        "overridden": tr(
            f"Changed by {file}; Del brings back the original.", f"Modifiée par {file} ; Suppr rétablit l'original."
        ),
        "site": tr(f"The site's own, in {file}.", f"Propre au site, dans {file}."),
    }[provenance]

"""From the ids that a user types to a place in the study and an entry of the expertise."""

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from ontology.model.expertise import Expertise
from ontology.model.study import Study
from ontology.places import Address
from reasoner.suggestions.conditions import SUGGESTED_LISTS
from reasoner.suggestions.knowledge import EntryKey

LISTS_FOR = {"subsystems": SUGGESTED_LISTS, "measures": ("measure_points",), "installations": ("installation_points",)}
"""The lists that each kind of place can take entries from."""


def place_named(study: Study, id: str, kinds: tuple[str, ...] = tuple(LISTS_FOR)) -> Address:
    """The subsystem, measure or installation with this id."""
    if kind := next((kind for kind in kinds if id in getattr(study, kind)), None):
        return kind, id
    known = [key for kind in kinds for key in getattr(study, kind)]
    listed = tr("Its subsystems are: ", "Ses sous-systèmes sont : ") + ", ".join([*study.subsystems][:30]) + "."
    remedy = did_you_mean(id, known) or (listed if study.subsystems else tr("Add it first.", "Ajoutez-le d'abord."))
    raise InputError(
        Fault(tr(f"The study has no subsystem '{id}'.", f"L'étude n'a pas de sous-système '{id}'."), remedy)
    )


def entry_named(expertise: Expertise, word: str, lists: tuple[str, ...], retired: bool = False) -> EntryKey:
    """The entry with this id in the first list that has one. LIST/ID names the list."""
    known = [
        (key, id)
        for key in lists
        for id, entry in getattr(expertise, key).items()
        if retired or entry.status != "retired"
    ]
    if found := next((entry for entry in known if word in (entry[1], "/".join(entry))), None):
        return found
    remedy = did_you_mean(word, [id for _, id in known]) or tr("See 'causetree kb list'.", "Voir 'causetree kb list'.")
    raise InputError(Fault(tr(f"There is no entry '{word}' here.", f"Il n'y a pas d'entrée '{word}' ici."), remedy))

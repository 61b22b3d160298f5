"""Everything in a study that can be looked for by name."""

from collections.abc import Iterator
from functools import partial

from ontology.model.fields import Record
from ontology.model.study import SHARED_KEYS
from ontology.places import Address
from reasoner.edits.addresses import records_in
from tui.dialogs.choices import Choice
from tui.forms.wording import record_label
from tui.workspace.study import StudyWorkspace


def search_choices(workspace: StudyWorkspace) -> list[Choice[Address]]:
    """The entries of the study, then what is in each subsystem."""
    study = workspace.study
    found = [
        _choice(workspace, (key, id), entry, id)
        for key in ("subsystems", *(key for key in SHARED_KEYS if key != "subsystems"))
        for id, entry in getattr(study, key).items()
        if isinstance(entry, Record)
    ]
    for id, subsystem in study.subsystems.items():
        found += workspace.remembered(("search", id), (subsystem,), partial(list, _inside(workspace, id)))
    return found


def _inside(workspace: StudyWorkspace, id: str) -> Iterator[Choice[Address]]:
    here = ("subsystems", id)
    subsystem = workspace.study.subsystems[id]
    for address, record in records_in(subsystem, here):
        if address != here and not getattr(record, "same_as", None):
            yield _choice(workspace, address, record, id)
    for at, tag in enumerate(subsystem.components):
        yield Choice((*here, "components", at), tag, id)


def _choice(workspace: StudyWorkspace, address: Address, record: Record, where: str) -> Choice[Address]:
    name = getattr(record, "label", "") or getattr(record, "substance", "") or str(address[-1])
    words = " ".join(str(getattr(record, key, "") or "") for key in ("name", "fr", "id"))
    label = f"{where} {name}" if len(address) == 2 and name != where else name
    kind = record_label(workspace.vocabulary, type(record))
    return Choice(address, label, kind if len(address) == 2 else f"{kind}, {where}", f"{words} {address[-1]}")

"""Add, edit and delete by address, through forms, and save on a workspace. Call these from a flow."""

from collections.abc import Callable, Sequence
from typing import Any

from ontology.faults import InputError
from ontology.language import capital, tr
from ontology.model.fields import Record
from ontology.model.layout import ListOf, MapOf, Nested, holding_at, value_at
from ontology.model.plant import Content
from ontology.model.trees import Cause, ReleaseStep
from ontology.places import Address
from reasoner.edits import addresses, trees
from reasoner.edits.addresses import Placed, found_at
from reasoner.edits.deletion import delete
from reasoner.edits.renaming import rename
from tui.dialogs.dialog import confirm
from tui.forms.form import refused_at
from tui.forms.records import ID, EntryId, RecordForms
from tui.forms.wording import key_label, record_label, title
from tui.widgets.looks import shortened
from tui.workspace.record import Workspace

Finish = Callable[[Placed[Any]], Placed[Any]]
"""More to do in the same edit, such as putting a new measure into its tree."""


def unchanged(placed: Placed[Any]) -> Placed[Any]:
    return placed


async def edit_at(
    workspace: Workspace[Any], address: Address, only: Sequence[str] = (), finish: Finish = unchanged, focus: str = ""
) -> Address | None:
    """Edit the record at an address, or `only` some of its keys, and give its address afterwards."""
    old = found_at(workspace.record, address)
    holding = holding_at(type(workspace.record), address)
    assert isinstance(holding, Nested)
    entry = _entry(workspace, address[:-1], str(address[-1])) if address and not only else None

    def accept(id: str, record: Record) -> Address:
        edited = workspace.record
        if old is not None:
            edited = trees.update(edited, address, record)
        elif record.model_fields_set:  # a component that was only named gets an entry once it has something to say
            edited = addresses.put(edited, address, record)
        try:
            placed = rename(edited, address, id) if entry else Placed(edited, address)
        except InputError as error:
            raise refused_at(ID, error) from None
        placed = finish(placed)
        label = tr("Changed ", "Modifié : ") + _quoted_name(workspace, placed.address, record)
        workspace.apply(placed.record, changed_label(label, record, found_at(placed.record, placed.address)))
        return placed.address

    heading = capital(record_label(workspace.vocabulary, holding.record)) + (f" {entry.id}" if entry else "")
    return await RecordForms(workspace, address).ask(heading, holding.record, old, accept, entry, only, focus)


async def add_to(
    workspace: Workspace[Any],
    holder: Address,
    start: Record | None = None,
    id: str = "",
    finish: Finish = unchanged,
    focus: str = "",
) -> Address | None:
    """Add a record to the list or mapping at `holder`. `start` and `id` are what its form shows at first."""
    holding = holding_at(type(workspace.record), holder)
    assert isinstance(holding, ListOf | MapOf) and isinstance(holding.item, Nested)
    entry = _entry(workspace, holder, None, id)

    def accept(id: str, record: Record) -> Address:
        if entry:
            placed = Placed(addresses.add_entry(workspace.record, (*holder, id), record), (*holder, id))
        elif isinstance(record, Cause | ReleaseStep):
            placed = trees.add_beneath(workspace.record, holder[:-1], record)
        else:
            placed = addresses.append(workspace.record, holder, record)
        label = tr("Added ", "Ajouté : ") + _quoted_name(workspace, placed.address, record)
        placed = finish(placed)
        workspace.apply(placed.record, label)
        return placed.address

    heading = tr("Add: ", "Ajouter : ") + record_label(workspace.vocabulary, holding.item.record)
    return await RecordForms(workspace, holder).ask(heading, holding.item.record, start, accept, entry, focus=focus)


async def edit_collection(workspace: Workspace[Any], address: Address) -> None:
    """Edit a whole list or mapping of records in a dialog of its own."""
    holding = holding_at(type(workspace.record), address)
    label = key_label(workspace.vocabulary, str(address[-1]))
    assert holding
    edited = await RecordForms(workspace, address).edit_nested(label, holding, value_at(workspace.record, address))
    if edited is not None:
        workspace.apply(addresses.put(workspace.record, address, edited), tr("Changed ", "Modifié : ") + label)


async def delete_at(workspace: Workspace[Any], address: Address) -> None:
    """Delete at once what touches nothing else, since it can be undone; otherwise say what it touches, and ask."""
    thing = value_at(workspace.record, address)
    name = _quoted_name(workspace, address, thing)
    if isinstance(thing, Record):
        deletion = delete(workspace.record, address)
        record, touches = deletion.record, deletion.touches
    else:
        record, touches = addresses.remove(workspace.record, address), ()
    if not touches or await confirm(tr(f"Delete {name}?", f"Supprimer {name} ?"), touches, tr("Delete", "Supprimer")):
        workspace.apply(record, tr(f"Deleted {name}", f"Supprimé : {name}"))


def changed_label(label: str, typed: Record, saved: object) -> str:
    """Says so if the edit has taken away the authority of a number."""
    if any(getattr(typed, key, "") and not getattr(saved, key, "") for key in ("basis", "reliability")):
        label += tr("; the old number's basis is now in its description", " ; l'ancienne source passe en description")
    return label


def _entry(workspace: Workspace[Any], holder: Address, present: str | None, proposed: str = "") -> EntryId | None:
    holding = holding_at(type(workspace.record), holder)
    if not isinstance(holding, MapOf):
        return None
    taken = set(found_at(workspace.record, holder) or ())
    if holder in (("sections",), ("installations",)):
        taken = {*workspace.record.sections, *workspace.record.installations}
    return EntryId(present or proposed, frozenset(taken - {present}), holding.key)


def _quoted_name(workspace: Workspace[Any], address: Address, thing: object) -> str:
    name = thing if isinstance(thing, str) else ""
    if isinstance(thing, Content):
        name = workspace.substance_label(thing.substance)
    elif isinstance(thing, Record):
        name = title(workspace, thing)
    name = shortened(name or (str(address[-1]) if address else ""))
    return tr(f"'{name}'", f"« {name} »")

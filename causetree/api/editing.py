"""Add, change, rename and delete what a study states. Each edit is saved at once, with the files' comments kept."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from causetree.api.studies import FilePath, Study, follow_edit, path_of, several
from knowledge_base.editing import StudyEditor
from knowledge_base.files.substances import load_catalogue
from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from ontology.model import study as model
from ontology.model.fields import Record
from ontology.model.layout import ListOf, MapOf, Nested, holding_at, keys_of
from ontology.model.trees import Cause
from ontology.model.validation import validate
from ontology.places import Address
from reasoner.edits import deletion, renaming, trees
from reasoner.edits.addresses import add_entry, append, found_at, put, refusal
from reasoner.edits.holders import with_holders


@dataclass(frozen=True)
class Edited:
    """`at` is the thing's address afterwards. `touches` are sentences on what else changed, or needs mending."""

    at: Address
    touches: tuple[str, ...] = ()


def add(study: FilePath | Study, at: Sequence[str | int], values: Mapping[str, Any]) -> Edited:
    """Add a record: `at` ends with its new id, or is the list that it joins. `values` are as in the file."""
    editor, address = StudyEditor.open(path_of(study)), _address(at)
    holding = holding_at(model.Study, address)
    if isinstance(holding, ListOf) and isinstance(holding.item, Nested):
        _existing(editor, address[:-1])
        edited, address = append(editor.study, address, validate(holding.item.record, dict(values), editor.vocabulary))
    elif isinstance(holding, Nested) and isinstance(holding_at(model.Study, address[:-1]), MapOf):
        _existing(editor, address[:-2])
        edited = add_entry(editor.study, address, validate(holding.record, dict(values), editor.vocabulary))
    else:
        raise refusal(
            f"No record can be added at {address}. Give a new id, like ('measures', 'PSV-2'), or a list of records.",
            f"Rien ne peut être ajouté à {address}. Donnez un nouvel id, tel ('measures', 'PSV-2'), ou une liste.",
        )
    return _save(study, editor, edited, Edited(address))


def edit(study: FilePath | Study, at: Sequence[str | int], values: Mapping[str, Any]) -> Edited:
    """Set keys of the record at an address, as they are written in the file. None takes a key out."""
    editor, address = StudyEditor.open(path_of(study)), _address(at)
    holding = holding_at(model.Study, address)
    if isinstance(holding, Nested) and found_at(editor.study, address) is None and _is_a_setting(address):
        if address[0] != "regimes":
            _existing(editor, address[:-1])
        made = validate(holding.record, dict(values), editor.vocabulary)
        return _save(study, editor, put(with_holders(editor.study, address), address, made), Edited(address))
    old = new = _existing(editor, address)
    typed = validate(type(old), old.plain() | dict(values), editor.vocabulary)
    for key, value in values.items():
        attribute = keys_of(type(old))[key].attribute
        new = put(new, (key,), None) if value is None else new.but(**{attribute: getattr(typed, attribute)})
    return _save(study, editor, trees.update(editor.study, address, new), Edited(address))


def rename(study: FilePath | Study, at: Sequence[str | int], id: str) -> Edited:
    """Give a record another id, with every reference to it."""
    editor, address = StudyEditor.open(path_of(study)), _address(at)
    thing = None if address[:-1] == ("components",) else _member(editor, address)  # a component needs no entry
    if isinstance(address[-1], int) and not isinstance(thing, Cause):
        raise refusal(f"The record at {address} has no id.", f"L'enregistrement à {address} n'a pas d'id.")
    edited, address = renaming.rename(editor.study, address, id)
    return _save(study, editor, edited, Edited(address))


def delete(study: FilePath | Study, at: Sequence[str | int]) -> Edited:
    """Delete a record. Read what else that `.touches`."""
    editor, address = StudyEditor.open(path_of(study)), _address(at)
    _member(editor, address)
    deleted = deletion.delete(editor.study, address)
    return _save(study, editor, deleted.record, Edited(address, deleted.touches))


def _address(at: Sequence[str | int]) -> Address:
    address = tuple(several(at))
    if any(isinstance(step, int) and step < 0 for step in address):
        raise refusal(
            f"{address} has a negative position. Positions count from 0.",
            f"{address} contient une position négative. Les positions partent de 0.",
        )
    return address


def _is_a_setting(address: Address) -> bool:
    """A record that has a fixed key, such as an accident's `damage`, and not an id of the user's."""
    return address[0] == "regimes" or isinstance(holding_at(model.Study, address[:-1]), Nested)


def _existing(editor: StudyEditor, address: Address) -> Record:
    found = found_at(editor.study, address)
    if isinstance(found, Record):
        return found
    siblings = found_at(editor.study, address[:-1])
    remedy = did_you_mean(str(address[-1]), siblings) if isinstance(siblings, dict) else ""
    remedy = remedy or tr(
        "An address is a path of keys, like ('measures', 'PSV-1').",
        "Une adresse est une suite de clés, telle ('measures', 'PSV-1').",
    )
    raise InputError(Fault(tr(f"The study has no record at {address}.", f"L'étude n'a rien à {address}."), remedy))


def _member(editor: StudyEditor, address: Address) -> Record:
    if not isinstance(holding_at(model.Study, address[:-1]), ListOf | MapOf):
        raise refusal(
            f"{address} is not an entry of a list or a mapping. Use edit to change or take out a key.",
            f"{address} n'est pas une entrée d'une liste ou d'une table. Pour changer ou ôter une clé, utilisez edit.",
        )
    return _existing(editor, address)


def _save(study: FilePath | Study, editor: StudyEditor, edited: model.Study, outcome: Edited) -> Edited:
    if outcome.at[:1] in ((), ("substances",), ("reactions",)):
        load_catalogue(replace(editor.files, study=edited))  # refuses a group or a partner that does not exist
    editor.apply(edited, "")
    follow_edit(study, editor.files)
    return outcome

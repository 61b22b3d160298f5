"""Copy suggestions into a study, or set them aside with a reason."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import get_args

from causetree.api.studies import FilePath, Study, follow_edit, path_of, several
from causetree.api.suggesting import site_files_of
from causetree.knowledge import knowledge_for, suggester_for
from knowledge_base.editing import StudyEditor
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.layout import value_at
from reasoner.suggestions import adoption
from reasoner.suggestions.adoption import Depth
from reasoner.suggestions.conditions import SUGGESTED_LISTS
from reasoner.suggestions.naming import LISTS_FOR, entry_named, place_named


@dataclass(frozen=True)
class Copy:
    """An entry, and where its copy stands."""

    origin: str
    name: str
    file: str | None
    line: int | None


@dataclass(frozen=True)
class Adopted:
    """`measures` and `releases` are the ids of those that the study gained."""

    adopted: tuple[Copy, ...]
    measures: tuple[str, ...]
    releases: tuple[str, ...]


def adopt(
    study: FilePath | Study,
    into: str,
    entries: Sequence[str],
    *,
    depth: Depth = "measures",
    expertise_files: Sequence[FilePath] = (),
    substance_files: Sequence[FilePath] = (),
) -> Adopted:
    """Copy entries of the knowledge `into` a subsystem, a measure or an installation. All are saved, or none."""
    if depth not in get_args(Depth):
        message = tr(f"'{depth}' is not a depth.", f"'{depth}' n'est pas une profondeur.")
        raise InputError(Fault(message, tr("Use one of: ", "Choisissez parmi : ") + ", ".join(get_args(Depth)) + "."))
    editor = StudyEditor.open(path_of(study))
    suggester, before = suggester_for(editor.files, site_files_of(expertise_files, substance_files)), editor.study
    knowledge = suggester.knowledge
    place, edited = place_named(before, into), before
    offered = suggester.suggest(before.subsystems[into]) if place[0] == "subsystems" else None
    addresses = {}
    for entry in dict.fromkeys(
        entry_named(knowledge.expertise, word, LISTS_FOR[str(place[0])]) for word in several(entries)
    ):
        edited, addresses[entry] = adoption.adopt(knowledge, edited, place, entry, depth, offered)
    editor.apply(edited, tr("Adopt suggestions", "Reprendre des suggestions"))
    follow_edit(study, editor.files)
    places = {entry: editor.files.places.find(address) for entry, address in addresses.items()}
    had, has = (getattr(value_at(state, place), "releases", ()) for state in (before, edited))
    return Adopted(
        tuple(
            Copy(entry[1], value_at(knowledge.expertise, entry).label, at.file, at.line) for entry, at in places.items()
        ),
        tuple(id for id in edited.measures if id not in before.measures),
        tuple(id for id in has if id not in had),
    )


@dataclass(frozen=True)
class Dismissals:
    """All that the subsystem now dismisses, each with its reason."""

    dismissed: Mapping[str, str]


def dismiss(
    study: FilePath | Study,
    subsystem: str,
    entries: Sequence[str],
    reason: str | None,
    *,
    expertise_files: Sequence[FilePath] = (),
    substance_files: Sequence[FilePath] = (),
) -> Dismissals:
    """Set suggestions aside, and save the study. With None for a reason, they are opened again."""
    editor = StudyEditor.open(path_of(study))
    knowledge, edited = knowledge_for(editor.files, site_files_of(expertise_files, substance_files)), editor.study
    place = place_named(edited, subsystem, ("subsystems",))
    for entry in dict.fromkeys(
        entry_named(knowledge.expertise, word, SUGGESTED_LISTS, reason is None) for word in several(entries)
    ):
        if reason is None:
            edited = adoption.reopen(knowledge, edited, place, entry)
        else:
            edited = adoption.dismiss(knowledge, edited, place, entry, reason)
    editor.apply(edited, tr("Dismiss suggestions", "Écarter des suggestions"))
    follow_edit(study, editor.files)
    return Dismissals(edited.subsystems[subsystem].dismissed)

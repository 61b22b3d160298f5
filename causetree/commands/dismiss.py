"""`causetree dismiss`: set suggestions aside with a reason, or open them again."""

from argparse import ArgumentParser, Namespace
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from causetree.commands.arguments import add_json, add_study
from causetree.knowledge import NO_SITE_FILES, SiteFiles, add_site_files, knowledge_for
from causetree.rendering import console
from knowledge_base.editing import StudyEditor
from ontology.language import tr
from reasoner.suggestions import adoption
from reasoner.suggestions.conditions import SUGGESTED_LISTS
from reasoner.suggestions.naming import entry_named, place_named


@dataclass(frozen=True)
class Dismissals:
    """All that the subsystem now dismisses, each with its reason."""

    dismissed: Mapping[str, str]


def dismiss(
    study: Path, subsystem: str, entries: Sequence[str], reason: str | None, site: SiteFiles = NO_SITE_FILES
) -> Dismissals:
    """With None for a reason, the entries are opened again."""
    editor = StudyEditor.open(study)
    knowledge, edited = knowledge_for(editor.files, site), editor.study
    place = place_named(edited, subsystem, ("subsystems",))
    for entry in dict.fromkeys(
        entry_named(knowledge.expertise, word, SUGGESTED_LISTS, reason is None) for word in entries
    ):
        if reason is None:
            edited = adoption.reopen(knowledge, edited, place, entry)
        else:
            edited = adoption.dismiss(knowledge, edited, place, entry, reason)
    editor.apply(edited, tr("Dismiss suggestions", "Écarter des suggestions"))
    return Dismissals(edited.subsystems[subsystem].dismissed)


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument("subsystem", help=tr("a subsystem of the study", "un sous-système de l'étude"))
    parser.add_argument("entries", nargs="+", help=tr("ids, as suggest lists them", "des ids, donnés par suggest"))
    choice = parser.add_mutually_exclusive_group(required=True)
    choice.add_argument("--reason", help=tr("why it cannot happen here", "pourquoi cela ne peut pas arriver ici"))
    choice.add_argument("--undo", action="store_true", help=tr("open them again", "les remettre à examiner"))
    add_site_files(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    site, named = SiteFiles.given(arguments), ", ".join(arguments.entries)
    result = dismiss(arguments.study, arguments.subsystem, arguments.entries, arguments.reason, site)
    if arguments.json:
        console.print_json(result)
    elif arguments.undo:
        console.say(
            tr(f"Open again in {arguments.subsystem}: {named}.", f"À examiner dans {arguments.subsystem} : {named}.")
        )
    else:
        console.say(
            tr(f"Dismissed in {arguments.subsystem}: {named}.", f"Écarté dans {arguments.subsystem} : {named}.")
        )
    return 0

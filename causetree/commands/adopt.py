"""`causetree adopt`: copy suggestions into a study."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from causetree.commands.arguments import add_json, add_study, command_line
from causetree.knowledge import NO_SITE_FILES, SiteFiles, add_site_files, suggester_for
from causetree.rendering import console
from knowledge_base.editing import StudyEditor
from ontology.language import tr
from ontology.model.layout import value_at
from reasoner.suggestions import adoption
from reasoner.suggestions.adoption import Depth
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
    study: Path, into: str, entries: Sequence[str], depth: Depth = "measures", site: SiteFiles = NO_SITE_FILES
) -> Adopted:
    """Save all of the copies, or none."""
    editor = StudyEditor.open(study)
    suggester, before = suggester_for(editor.files, site), editor.study
    knowledge = suggester.knowledge
    place, edited = place_named(before, into), before
    offered = suggester.suggest(before.subsystems[into]) if place[0] == "subsystems" else None
    addresses = {}
    for entry in dict.fromkeys(entry_named(knowledge.expertise, word, LISTS_FOR[str(place[0])]) for word in entries):
        edited, addresses[entry] = adoption.adopt(knowledge, edited, place, entry, depth, offered)
    editor.apply(edited, tr("Adopt suggestions", "Reprendre des suggestions"))
    places = {entry: editor.files.places.find(address) for entry, address in addresses.items()}
    had, has = (getattr(value_at(state, place), "releases", ()) for state in (before, edited))
    return Adopted(
        tuple(
            Copy(entry[1], value_at(knowledge.expertise, entry).label, at.file, at.line) for entry, at in places.items()
        ),
        tuple(id for id in edited.measures if id not in before.measures),
        tuple(id for id in has if id not in had),
    )


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "subsystem",
        help=tr(
            "a subsystem; or a measure or an installation, for attention points",
            "un sous-système ; ou une mesure ou une installation, pour des points d'attention",
        ),
    )
    parser.add_argument("entries", nargs="+", help=tr("ids, as suggest lists them", "des ids, donnés par suggest"))
    parser.add_argument(
        "--depth",
        choices=get_args(Depth),
        default="measures",
        help=tr(
            "copy the name, description and effect; the tree too; or its measures too (the default)",
            "copier le nom, la description et l'effet ; l'arbre aussi ; ou aussi ses mesures (par défaut)",
        ),
    )
    add_site_files(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    site = SiteFiles.given(arguments)
    result = adopt(arguments.study, arguments.subsystem, arguments.entries, arguments.depth, site)
    if arguments.json:
        console.print_json(result)
        return 0
    for copy in result.adopted:
        console.say((tr("Adopted: ", "Repris : "), console.HEADING), copy.name)
        console.say((f"{copy.file}:{copy.line}", console.QUIET), indent=2)
    if result.measures:
        console.say(tr("New measures: ", "Nouvelles mesures : ") + ", ".join(result.measures))
    if result.releases:
        english, french = "New releases, which need a target: ", "Nouvelles libérations, à doter d'une cible : "
        console.say(tr(english, french) + ", ".join(result.releases))
    console.say(
        tr(
            "Copies earn no credit until you have fitted them to the plant and removed 'suggested: true'.",
            "Les copies ne sont pas créditées avant d'être adaptées à l'installation, puis ôtées de 'suggested: true'.",
        )
    )
    console.say_command(tr("Next:", "Ensuite :"), command_line("check", arguments.study))
    return 0

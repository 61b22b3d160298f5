"""`causetree suggest`: what applies to a subsystem, and why."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.api.studies import Study, files_of
from causetree.api.suggesting import suggest, suggest_points
from causetree.commands.arguments import add_all, add_json, add_site_files, answer, site_files
from causetree.commands.subsystem_options import add_subsystem_options, subsystem_options
from causetree.knowledge import SiteFiles, expertise_for
from causetree.rendering import console
from ontology.language import tr
from reasoner.explanations.suggestions import points_page, suggestions_page
from reasoner.suggestions.naming import place_named


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("study", type=Path, nargs="?", help=tr("a study's main file", "le fichier d'une étude"))
    parser.add_argument(
        "subsystem",
        nargs="?",
        help=tr(
            "a subsystem; or a measure or an installation, for its attention points",
            "un sous-système ; ou une mesure ou une installation, pour ses points d'attention",
        ),
    )
    add_subsystem_options(parser)
    add_site_files(parser)
    add_all(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    site, id = SiteFiles(**site_files(arguments)), arguments.subsystem
    study = Study(arguments.study) if arguments.study else None
    files = files_of(study) if study else None
    if study and files and id and place_named(files.study, id)[0] != "subsystems":
        points = suggest_points(study, id, site)
        answer(arguments, points, points_page(points))
        return 0
    result = suggest(study, id, **subsystem_options(arguments), **site_files(arguments))
    then: tuple[object, ...] = ()
    if first := next((source for source in result.cause_sources if source.standing == "open"), None):
        then = ("adopt", arguments.study, id, first.id) if id else ("kb", "show", first.id)
    answer(arguments, result, suggestions_page(result, expertise_for(files, site).vocabulary, bool(id)), then)
    console.warn(warning.message for warning in result.warnings)
    return 0

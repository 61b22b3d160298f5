"""`causetree verdict wallonia`: the selection of dangerous equipment, and the acceptance of each feared event."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.commands.arguments import add_json, add_study
from causetree.rendering import console
from causetree.verdicts import judging
from causetree.wallonia_text import print_wallonia
from ontology.language import tr
from reasoner.regimes.wallonia.results import WalloonVerdict


def verdict_wallonia(path: Path) -> WalloonVerdict:
    with judging(path) as verdicts:
        return verdicts.wallonia


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "--all",
        action="store_true",
        help=tr("show every line of tables B and D", "montrer toutes les lignes des tableaux B et D"),
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = verdict_wallonia(arguments.study)
    if arguments.json:
        console.print_json(result)
    else:
        print_wallonia(result, arguments.all)
    return 0 if result.passed else 1

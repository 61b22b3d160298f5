"""`causetree review`: the terminal app."""

import os
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from causetree.api.starting import copy_example, empty_study
from knowledge_base.editing import StudyEditor
from knowledge_base.files.studies import StudyFiles
from ontology.faults import Fault, InputError
from ontology.language import naming_fields_by_label, tr
from reasoner.explanations.pictures import Picture
from tui.services import Services

if TYPE_CHECKING:
    from pyoxigraph import Store

    from reasoner.queries.results import QueryResult


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "study",
        type=Path,
        nargs="?",
        default=Path(),
        help=tr(
            "the study's main file, or a folder in which to choose or start one",
            "le fichier principal de l'étude, ou un dossier où en choisir ou en créer une",
        ),
    )


def run(arguments: Namespace) -> int:
    is_folder = os.path.isdir(arguments.study)  # noqa: PTH112 (unlike Path.is_dir, it takes any name)
    editor = None if is_folder else StudyEditor.open(arguments.study)
    if not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()):
        raise InputError(
            Fault(
                tr("The app needs a terminal.", "L'application a besoin d'un terminal."),
                tr(
                    "In a script or a pipe, use 'causetree check STUDY'; 'causetree --help' lists the commands.",
                    "Dans un script, utilisez 'causetree check ÉTUDE' ; 'causetree --help' énumère les commandes.",
                ),
            )
        )
    from tui.app import CausetreeApp

    app = CausetreeApp(editor, SERVICES, arguments.study)
    with naming_fields_by_label():
        app.run()
    return 2 if app.return_code else 0


def _write_report(files: StudyFiles, path: Path, annex: bool) -> object:
    from causetree.reports.writing import write_report

    return write_report(files, path, annex=annex)


def _run_query(store: "Store", query: str) -> "QueryResult":
    from causetree.limits.query import run_limited_query

    return run_limited_query(store, query)


def _draw_svg(picture: Picture) -> str:
    from causetree.rendering.chart_files import to_svg

    return to_svg(picture)


SERVICES = Services(empty_study, copy_example, _run_query, _write_report, _draw_svg)
"""Reports, queries and pictures load their libraries only when they are asked for."""

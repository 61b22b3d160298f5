"""`causetree review`: the terminal app."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.starting import copy_example, empty_study
from knowledge_base.editing import StudyEditor
from knowledge_base.study_files import StudyFiles
from ontology.faults import Fault, InputError
from ontology.language import tr


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "study",
        type=Path,
        nargs="?",
        help=tr(
            "the study's main file; without it, start one", "le fichier principal de l'étude ; sinon, en créer une"
        ),
    )


def run(arguments: Namespace) -> int:
    editor = StudyEditor.open(arguments.study) if arguments.study else None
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
    from tui.services import Services

    app = CausetreeApp(editor, Services(empty_study, copy_example, _write_report))
    app.run()
    return 2 if app.return_code else 0


def _write_report(files: StudyFiles, path: Path) -> object:
    from causetree.reports.writing import write_report

    return write_report(files, path)

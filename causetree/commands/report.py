"""`causetree report`: one self-contained HTML file."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path

from causetree.commands.arguments import add_json, add_study
from causetree.rendering import console
from causetree.reports.chapters.titles import PARTS, title
from causetree.reports.writing import Report, write_report
from knowledge_base.files.studies import load_study
from ontology.language import tr


def report(
    study: Path, path: Path, parts: Iterable[str] | None = None, public: bool = False, *, overwrite: bool = False
) -> Report:
    return write_report(load_study(study), path, parts, public, overwrite=overwrite)


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="FILE", help=tr("the HTML file", "le fichier HTML")
    )
    parser.add_argument(
        "--parts",
        action="append",
        metavar="A,B",
        help=tr("only the summary and these: ", "seulement le résumé et celles-ci : ") + ", ".join(PARTS[1:]),
    )
    parser.add_argument(
        "--public",
        action="store_true",
        help=tr("only the public part, which names nothing", "seulement la partie publique, qui ne nomme rien"),
    )
    parser.add_argument(
        "--force", action="store_true", help=tr("replace the file if it exists", "remplacer le fichier s'il existe")
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    parts = arguments.parts and [word for words in arguments.parts for word in words.split(",")]
    written = report(arguments.study, arguments.output, parts, arguments.public, overwrite=arguments.force)
    for warning in written.warnings:
        console.note(warning)
    if arguments.json:
        console.print_json(written)
        return 0
    console.say(
        tr(
            f"Wrote {written.file}. Open it in a browser, which can also print it as a PDF.",
            f"{written.file} est écrit. Ouvrez-le dans un navigateur, qui peut aussi l'imprimer en PDF.",
        )
    )
    if written.passed is False:
        doubt = tr(
            "The study does not pass, or has nothing to judge: see the first page.",
            "L'étude n'est pas satisfaisante, ou n'a rien à juger : voir la première page.",
        )
        console.say((doubt, console.DOUBTFUL))
    if written.not_assessed:
        console.say(tr("Not assessed: ", "Non évalué : "), tr("; ", " ; ").join(map(title, written.not_assessed)), ".")
    return 0

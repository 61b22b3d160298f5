"""`causetree report`: a Word file, or one self-contained HTML page."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.api.reporting import report
from causetree.commands.arguments import add_force, add_json, add_study
from causetree.rendering import console
from causetree.reports.chapters.titles import PARTS, title
from ontology.language import tr
from reasoner.explanations.phrases import semicolons


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    output = tr("a Word file (.docx) or an HTML page (.html)", "un fichier Word (.docx) ou une page HTML (.html)")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help=output)
    parts = tr("only the summary and these: ", "seulement le résumé et celles-ci : ") + ", ".join(PARTS[1:])
    parser.add_argument("--parts", action="append", metavar="A,B", help=parts)
    public = tr("only the public part, which names nothing", "seulement la partie publique, qui ne nomme rien")
    parser.add_argument("--public", action="store_true", help=public)
    annex = tr("add every drawing, the matrices and the working", "ajouter tous les schémas, matrices et calculs")
    parser.add_argument("--annex", action="store_true", help=annex)
    add_force(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    parts = arguments.parts and [word for words in arguments.parts for word in words.split(",")]
    options = {"public": arguments.public, "annex": arguments.annex, "force": arguments.force}
    written = report(arguments.study, arguments.output, parts=parts, **options)
    for warning in written.warnings:
        console.note(warning)
    if arguments.json:
        console.print_json(written)
        return 0
    advice = tr("Open it in a browser, which can print it as a PDF.", "Un navigateur l'ouvre, et l'imprime en PDF.")
    if written.file.suffix.lower() == ".docx":
        advice = tr(
            "In Word, update the table of contents (F9) to add its page numbers.",
            "Dans Word, mettez le sommaire à jour (F9) pour y ajouter les numéros de page.",
        )
    console.say(tr(f"Wrote {written.file}. ", f"{written.file} est écrit. "), advice)
    if written.passed is False:
        doubt = tr(
            "The study does not pass, or has nothing to judge: see the first page.",
            "L'étude n'est pas satisfaisante, ou n'a rien à juger : voir la première page.",
        )
        console.say((doubt, console.DOUBTFUL))
    if written.not_assessed:
        console.say(tr("Not assessed: ", "Non évalué : "), semicolons(map(title, written.not_assessed)), ".")
    return 0

"""`causetree query`: a named or SPARQL question to a study."""

from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter

from causetree.api.queries import query
from causetree.commands.arguments import add_json, add_site_files, add_study, answer, site_files
from causetree.rendering import console
from ontology.language import tr
from reasoner.explanations.page import Paragraph, Row, Table
from reasoner.queries.named import QUESTIONS, heading
from reasoner.queries.sparql import looks_like_sparql
from reasoner.queries.wording import cell_label


def add_arguments(parser: ArgumentParser) -> None:
    listed = (f"  {f'{name} {question.argument}':<22}{question.label}" for name, question in QUESTIONS.items())
    parser.formatter_class = RawDescriptionHelpFormatter
    parser.epilog = "\n".join([tr("named questions:", "questions nommées :"), *listed, "", parser.epilog or ""])
    add_study(parser)
    english, french = "a named question, SPARQL, or a .rq file", "une question nommée, du SPARQL, ou un fichier .rq"
    parser.add_argument("question", help=tr(english, french))
    parser.add_argument(
        "argument", nargs="*", help=tr("what a named question is about", "l'objet d'une question nommée")
    )
    add_site_files(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = query(arguments.study, arguments.question, " ".join(arguments.argument), **site_files(arguments))
    headings = result.columns if looks_like_sparql(arguments.question) else [*map(heading, result.columns)]
    rows = [Row([cell_label(cell) for cell in row.values()]) for row in result.rows]
    nothing = Paragraph(tr("Nothing matches.", "Aucun résultat."))
    answer(arguments, result, [Table(headings, rows) if rows and headings else nothing])
    console.warn(warning.message for warning in result.warnings)
    return 0

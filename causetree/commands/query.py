"""`causetree query`: a named or SPARQL question to a study."""

from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from pathlib import Path

from causetree.commands.arguments import add_json, add_study
from causetree.knowledge import NO_SITE_FILES, SiteFiles, add_site_files, suggester_for
from causetree.limits.query import run_limited_query
from causetree.rendering import console
from causetree.suggestion_text import note_warnings
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import load_study
from knowledge_base.files.text import read_text
from ontology.faults import Fault, InputError
from ontology.language import tr
from reasoner.checker import Checker
from reasoner.queries.graphs import Graphs
from reasoner.queries.named import QUESTIONS, ask_named, heading, named
from reasoner.queries.results import Table
from reasoner.queries.sparql import looks_like_sparql, require_usable
from reasoner.queries.wording import cell_label


def query(study: Path, question: str, argument: str = "", site: SiteFiles = NO_SITE_FILES) -> Table:
    """`question` is a named question, a SPARQL query, or the path of a `.rq` or `.sparql` file."""
    if question.lower().endswith((".rq", ".sparql")):
        question = read_text(Path(question)).text.rstrip("\x1a")
    elif not looks_like_sparql(question):
        question = named(question)
    if question not in QUESTIONS:
        require_usable(question)
        if argument:
            message = tr(f"'{argument}' follows the query.", f"'{argument}' suit la requête.")
            raise InputError(
                Fault(message, tr("Put the whole query in quotes.", "Mettez toute la requête entre guillemets."))
            )
    files = load_study(study)
    graphs = Graphs(files.study, suggester_for(files, site), Checker(rulebook_of(files)))
    if question in QUESTIONS:
        return ask_named(graphs, question, argument)
    return run_limited_query(graphs.whole, question)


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
    table = query(arguments.study, arguments.question, " ".join(arguments.argument), SiteFiles.given(arguments))
    if arguments.json:
        console.print_json(table)
    elif table.rows and table.columns:
        headings = table.columns if looks_like_sparql(arguments.question) else [*map(heading, table.columns)]
        console.table(headings, ([cell_label(cell) for cell in row.values()] for row in table.rows))
    else:
        console.say(tr("Nothing matches.", "Aucun résultat."))
    note_warnings(table.warnings)
    return 0

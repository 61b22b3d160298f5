"""A named or SPARQL question to a study."""

from collections.abc import Sequence
from pathlib import Path

from causetree.api.studies import FilePath, Study, files_of
from causetree.api.suggesting import site_files_of
from causetree.knowledge import suggester_for
from causetree.limits.query import run_limited_query
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.text import read_text
from ontology.faults import Fault, InputError
from ontology.language import tr
from reasoner.checker import Checker
from reasoner.queries.graphs import Graphs
from reasoner.queries.named import QUESTIONS, ask_named, named
from reasoner.queries.results import QueryResult
from reasoner.queries.sparql import looks_like_sparql, require_usable


def query(
    study: FilePath | Study,
    question: str,
    argument: str = "",
    *,
    expertise_files: Sequence[FilePath] = (),
    substance_files: Sequence[FilePath] = (),
) -> QueryResult:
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
    files = files_of(study)
    graphs = Graphs(
        files.study, suggester_for(files, site_files_of(expertise_files, substance_files)), Checker(rulebook_of(files))
    )
    if question in QUESTIONS:
        return ask_named(graphs, question, argument)
    return run_limited_query(graphs.whole, question)

"""Run a query on a store. It can only read, and never leaves the machine."""

import math
import re
from collections.abc import Iterable
from itertools import islice
from typing import Any

import pyoxigraph as ox

from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.rdf.axioms import OWL, RDF, RDFS, SKOS
from ontology.rdf.sparql import stays_offline
from ontology.rdf.triples import STUDY, XSD, Triple, ntriples
from ontology.vocabulary import CT
from reasoner.queries.results import Cell, QueryResult
from reasoner.suggestions.conditions import KB
from reasoner.suggestions.knowledge_axioms import CLP
from reasoner.suggestions.results import Notice

PREFIXES = {
    "ct": CT,
    "study": STUDY,
    "kb": KB,
    "clp": CLP,
    "rdf": RDF,
    "rdfs": RDFS,
    "owl": OWL,
    "skos": SKOS,
    "xsd": XSD,
}
MOST_ROWS = 200_000
DEEPEST_NESTING = 60
LONGEST_QUERY = 20_000

_UPDATE = re.compile(r"\b(insert|delete|load|clear|drop|create|add|move|copy)\b", re.IGNORECASE)
_READING = re.compile(r"\b(select|ask|construct|describe)\b", re.IGNORECASE)


def store_of(triples: Iterable[Triple]) -> ox.Store:
    store = ox.Store()
    store.load(ntriples(triples), ox.RdfFormat.N_TRIPLES)
    return store


def looks_like_sparql(text: str) -> bool:
    return bool(re.search(r"[{<]|\s\?\w", text) or (" " in text and (_READING.search(text) or _UPDATE.match(text))))


def require_usable(query: str) -> None:
    """Refuse a query before the time is spent to build its graph."""
    depth = deepest = 0
    for sign in re.findall(r"[(){}\[\]]", query):
        depth = max(0, depth + (1 if sign in "({[" else -1))
        deepest = max(deepest, depth)
    if deepest > DEEPEST_NESTING or len(query) > LONGEST_QUERY:
        message = tr("The query is too long or too deeply nested.", "La requête est trop longue ou trop imbriquée.")
        raise InputError(Fault(message, tr("Split it.", "Scindez-la.")))
    if _UPDATE.search(query) and not _READING.search(query):
        raise InputError(
            Fault(
                tr("A query can only read.", "Une requête ne peut que lire."),
                tr("Use SELECT, ASK, CONSTRUCT or DESCRIBE.", "Utilisez SELECT, ASK, CONSTRUCT ou DESCRIBE."),
            )
        )
    if not stays_offline(query, lambda text: ox.Store().query(text, prefixes=PREFIXES)):
        raise InputError(
            Fault(
                tr(
                    "The query is broken, or uses SERVICE or FROM. Causetree never touches the network.",
                    "La requête est incorrecte, ou utilise SERVICE ou FROM. Causetree n'accède jamais au réseau.",
                ),
                tr("Query the study alone.", "N'interrogez que l'étude."),
            )
        )
    _solutions(ox.Store(), query)


def run_query(store: ox.Store, query: str) -> QueryResult:
    """A user's query."""
    require_usable(query)
    return select(store, query)


def select(store: ox.Store, query: str) -> QueryResult:
    """A query of our own, which needs no guard."""
    columns, found = _solutions(store, query)
    rows = tuple(dict(zip(columns, map(_cell, row), strict=True)) for row in found[:MOST_ROWS])
    cut = tr(f"Only the first {MOST_ROWS} rows are given.", f"Seules les {MOST_ROWS} premières lignes sont données.")
    return QueryResult(columns, rows, (Notice("too-many-rows", "", cut),) if len(found) > MOST_ROWS else ())


def _solutions(store: ox.Store, query: str) -> tuple[tuple[str, ...], list[tuple[Any, ...]]]:
    try:
        result = store.query(query, prefixes=PREFIXES)
        if isinstance(result, ox.QueryBoolean):
            return ("answer",), [(ox.Literal(bool(result)),)]
        columns = ("subject", "predicate", "object")
        if isinstance(result, ox.QuerySolutions):
            return tuple(name.value for name in result.variables), [tuple(row) for row in islice(result, MOST_ROWS + 1)]
        return columns, [(row.subject, row.predicate, row.object) for row in islice(result, MOST_ROWS + 1)]
    except (SyntaxError, ValueError, RuntimeError, OSError) as error:
        reason = " ".join(str(error).split())[:160]
        message = tr(f"The query cannot be run ({reason}).", f"La requête est inutilisable ({reason}).")
        example = "SELECT ?id WHERE { ?m a ct:Measure ; ct:id ?id }"
        raise InputError(Fault(message, tr(f"Write it like: {example}", f"Écrivez par exemple : {example}"))) from None


def _cell(term: Any) -> Cell:
    if term is None:
        return None
    if not isinstance(term, ox.Literal):
        return term.value if isinstance(term, ox.NamedNode) else str(term)
    kind, text = term.datatype.value.removeprefix(XSD), term.value
    if kind == "boolean":
        return text in ("true", "1")
    try:
        if kind in ("decimal", "double", "float") and math.isfinite(float(text)):
            return float(text)
        return int(text) if kind == "integer" else text
    except ValueError:
        return text

"""A user's SPARQL query, within limits: one careless pattern can join the whole graph with itself."""

import pyoxigraph as ox

from causetree.limits.process import StoppedError, call_within
from ontology.faults import Fault, InputError
from ontology.language import Language, language, speaking, tr
from reasoner.queries.results import QueryResult
from reasoner.queries.sparql import run_query

MOST_SECONDS = 120
MOST_MEGABYTES = 4096


def run_limited_query(store: ox.Store, query: str) -> QueryResult:
    triples = store.dump(format=ox.RdfFormat.N_QUADS)
    try:
        answer = call_within(MOST_SECONDS, MOST_MEGABYTES * 2**20, _answer, triples, query, language())
    except StoppedError as stop:
        why = {
            "time": tr(f"after {MOST_SECONDS} s", f"après {MOST_SECONDS} s"),
            "memory": tr(f"at {MOST_MEGABYTES} MB of memory", f"à {MOST_MEGABYTES} Mo de mémoire"),
            "failed": f"({stop.detail})",
        }[stop.reason]
        raise InputError(
            Fault(
                tr(f"The query was stopped {why}.", f"La requête a été arrêtée {why}."),
                tr(
                    "Narrow it, and check that each of its patterns shares a variable with another.",
                    "Restreignez-la, et vérifiez que chacun de ses motifs partage une variable avec un autre.",
                ),
            )
        ) from None
    if isinstance(answer, InputError):
        raise answer
    return answer


def _answer(triples: bytes, query: str, spoken: Language) -> QueryResult | InputError:
    store = ox.Store()
    store.load(triples, ox.RdfFormat.N_QUADS, lenient=True)
    with speaking(spoken):
        try:
            return run_query(store, query)
        except InputError as error:
            return error

import pyoxigraph as ox
import pytest

from causetree.limits import query as limited_query
from causetree.limits.query import run_limited_query
from ontology.faults import InputError
from ontology.language import speaking

PATTERNS = "?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l"


@pytest.fixture
def store():
    store = ox.Store()
    store.extend(ox.Quad(ox.NamedNode(f"urn:s{n}"), ox.NamedNode("urn:p"), ox.Literal(f"é{n}")) for n in range(1000))
    return store


def test_a_query_is_answered_from_the_whole_store(store):
    assert run_limited_query(store, "SELECT (COUNT(*) AS ?n) (MIN(?o) AS ?first) { ?s ?p ?o }").rows == (
        {"n": 1000, "first": "é0"},
    )


def test_a_query_that_never_ends_is_stopped(store, monkeypatch):
    monkeypatch.setattr(limited_query, "MOST_SECONDS", 1)
    with pytest.raises(InputError, match=r"stopped after 1 s\. Narrow it"):
        run_limited_query(store, f"SELECT (COUNT(*) AS ?n) {{ {PATTERNS} }}")


def test_a_query_that_fills_the_memory_is_stopped(store, monkeypatch):
    monkeypatch.setattr(limited_query, "MOST_MEGABYTES", 200)
    with pytest.raises(InputError, match="stopped at 200 MB"):
        run_limited_query(store, f"SELECT * {{ {PATTERNS} }} ORDER BY ?l")


def test_a_refusal_comes_back_in_the_language_of_the_user(store):
    with speaking("fr"), pytest.raises(InputError, match="ne peut que lire"):
        run_limited_query(store, "DROP ALL")

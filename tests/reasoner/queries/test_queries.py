import pytest

from causetree.knowledge import NO_SITE_FILES, suggester_for
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import load_study
from ontology.faults import InputError
from reasoner.checker import Checker
from reasoner.queries.graphs import Graphs
from reasoner.queries.named import ask_named
from reasoner.queries.sparql import run_query

ODD = 'X> } "%s'
STUDY = """
format: causetree/1
components: {LT-1: {needs: [DCS]}, DCS: {needs: [power]}}
measures:
  LAH-1: {type: alarm, pfd: 0.1, test_interval: 6 months, uses: [LT-1]}
  LSH-1: {type: sif, pfd: 0.01, uses: [LT-1], fail_safe: [power]}
  'X> } "%s': {type: passive}
subsystems:
  T-1:
    equipment: storage-tank
    contents: [{substance: essence, quantity: 5 t}, {substance: zorbex}]
    releases: {spill: {target: 1e-4, steps: [{name: Pool, branch_measures: ['X> } "%s']}]}}
    cause_sources:
      overfill:
        name: Overfill
        causes: [{id: cut, event: Power cut, frequency: 0.1, fails: [power], measures: [LAH-1]}]
        releases: {spill: [LAH-1]}
  T-2: {contents: [{substance: brine}]}
actions:
  A-1: {name: Later, due: 2031-01-01, owner: Maintenance}
  A-2: {name: Done, status: done}
  A-3: {name: Sooner, due: 2030-01-01, status: in-progress}
  A-4: {name: Some day}
"""


@pytest.fixture(scope="module")
def graphs(tmp_path_factory):
    path = tmp_path_factory.mktemp("queries") / "study.yaml"
    path.write_text(STUDY, encoding="utf-8")
    files = load_study(path)
    return Graphs(files.study, suggester_for(files, NO_SITE_FILES), Checker(rulebook_of(files)))


@pytest.mark.parametrize(
    ("name", "argument", "columns", "expected"),
    [
        (
            "where-used",
            "LAH-1",
            "tree node release",
            [("overfill", "Power cut", None), ("overfill", "Overfill", "spill")],
        ),
        ("where-used", ODD, "tree node", [("spill", "Pool")]),
        ("where-used", "LSH-1", "tree", []),
        ("fails-with", "POWER", "id", [("LAH-1",), ("LT-1",), ("DCS",), ("T-1/overfill/cut",)]),
        ("fails-with", "dcs", "id through", [("LAH-1", "LT-1 > DCS"), ("LSH-1", "LT-1 > DCS"), ("LT-1", "LT-1 > DCS")]),
        ("measures", "", "type test_interval", [("alarm", 0.5), ("passive", None), ("sif", None)]),
        ("measures", "alarme", "id pfd", [("LAH-1", 0.1)]),
        ("holding", "petrol", "subsystem quantity", [("T-1", 5000)]),
        ("holding", "flammable", "subsystem substance", [("T-1", "essence")]),
        ("holding", "Zorbex", "subsystem", [("T-1",)]),
        ("holding", "water", "subsystem", []),
        ("open-actions", "", "id", [("A-3",), ("A-1",), ("A-4",)]),
        ("open-actions", "maintenance", "id due", [("A-1", "2031-01-01")]),
    ],
)
def test_named_questions(graphs, name, argument, columns, expected):
    rows = ask_named(graphs, name, argument).rows
    assert [tuple(row[column] for column in columns.split()) for row in rows] == expected


def test_a_class_cannot_be_ruled_out_for_an_unknown_substance(graphs):
    assert [warning.at for warning in ask_named(graphs, "holding", "oxidiser").warnings] == ["zorbex"]


@pytest.mark.parametrize(
    ("name", "argument", "message"),
    [
        ("where-used", "LAH1", "Did you mean 'LAH-1'"),
        ("where-used", "", "needs an argument"),
        ("fails-with", "steam", "no component"),
        ("holding", "petrl", "Did you mean"),
        ("measures", "gadget", "no type of measure"),
        ("open-actions", "nobody", "no owner"),
        ("where", "", "Use one of: where-used"),
    ],
)
def test_a_wrong_argument_is_refused_and_not_answered_with_nothing(graphs, name, argument, message):
    with pytest.raises(InputError, match=message):
        ask_named(graphs, name, argument)


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("?x a ct:Measure ; ct:pfd []", ["LAH-1", "LSH-1"]),
        ("?x ct:holds [ a ct:Flammable ]", ["T-1"]),
        ("?x a ct:HazardousSubsystem", ["T-1"]),
        ("?x ct:protects [ ct:id 'spill' ]", ["LAH-1"]),
        ("[ ct:id 'cut' ] ct:defeats ?x", ["LAH-1"]),
        ("?x ct:suggests [ ct:id 'tank-overfilling' ]", ["T-1"]),
        ("?x ct:maySuggest [ ct:id 'tank-overfilling' ]", ["T-2"]),
        ("?x a ct:Gas ; ct:cas '7664-41-7'", ["ammonia"]),
        ("?x a ct:TypicalCauseSource ; ct:causes [ ct:id 'initiator-left-out' ]", ["reagent-accumulation"]),
    ],
)
def test_sparql_sees_the_study_the_knowledge_and_the_inferences(graphs, pattern, expected):
    table = run_query(graphs.whole, f"SELECT DISTINCT ?id {{ {pattern} . ?x ct:id ?id }} ORDER BY ?id")
    assert [row["id"] for row in table.rows] == expected


def test_ask_and_construct_give_tables(graphs):
    assert run_query(graphs.plain, "ASK { ?s a ct:Pump }").rows == ({"answer": False},)
    (row,) = run_query(graphs.plain, "CONSTRUCT WHERE { ?s ct:testInterval ?t }").rows
    assert (row["subject"], row["object"]) == ("urn:causetree:study#measures/LAH-1", 0.5)


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("DELETE WHERE { ?s ?p ?o }", "only read"),
        ("INSERT { ?s ?p 1 } WHERE { SELECT * { ?s ?p ?o } }", "cannot be run"),
        ("SELECT * { SERVICE <urn:example:elsewhere> { ?s ?p ?o } }", "never touches the network"),
        ("SELECT * FROM <urn:example:elsewhere> { ?s ?p ?o }", "never touches the network"),
        ("SELECT * { ?s ?p }", "cannot be run"),
        ("ASK " + "{" * 500 + "}" * 500, "deeply nested"),
    ],
    ids=lambda value: value[:20],
)
def test_what_would_write_leave_or_break_is_refused(graphs, query, message):
    before = len(graphs.plain)
    with pytest.raises(InputError, match=message):
        run_query(graphs.plain, query)
    assert len(graphs.plain) == before

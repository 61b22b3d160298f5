import pytest

import causetree

STUDY = """
    shapes: [site.ttl]
    measures:
      TRIP: {type: sif, pfd: 0.1, test_interval: 2 yr, uses: [PT-1]}
    subsystems:
      S:
        equipment: sphere
        releases: {r: {target: 1}}
        cause_sources:
          s: {frequency: 0.1, releases: {r: [TRIP]}}
"""
PREFIXES = "@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix ct: <urn:causetree:ontology#> .\n"


@pytest.fixture
def check(write):
    def check(shapes):
        write(PREFIXES + shapes, "site.ttl")
        return causetree.check(write(STUDY))

    return check


def by_query(query):
    return f'<urn:site:asked> a sh:NodeShape ; sh:targetClass ct:Measure ; sh:sparql [ sh:select """{query}""" ] .'


def test_a_site_error_is_placed_and_spoils_the_tree(check):
    result = check(
        "<urn:site:yearly-test> a sh:NodeShape ; sh:targetClass ct:Measure ;"
        'sh:message "{$this}: every {$value} years" ;'
        "sh:property [ sh:path ct:testInterval ; sh:maxInclusive 1 ] ."
    )
    [finding] = result.findings
    assert (finding.rule, finding.severity, finding.line, finding.message) == (
        "yearly-test",
        "error",
        4,
        "TRIP: every 2 years",
    )
    assert result.scenarios[0].verdict == "incomplete"


def test_a_shape_on_a_class_reaches_its_subclasses(check):
    result = check(
        "<urn:site:material> a sh:PropertyShape ; sh:targetClass ct:PressureVessel ; sh:path ct:material ; "
        "sh:minCount 1 ; sh:severity sh:Warning ."
    )
    assert [(finding.rule, finding.at) for finding in result.findings] == [("material", "S")]
    assert result.findings[0].message
    assert result.passed


def test_a_sparql_shape_runs(check):
    query = "SELECT $this WHERE { $this <urn:causetree:ontology#pfd> ?p . FILTER (?p > 0.05 && 'a' != 'from') }"
    assert [finding.at for finding in check(by_query(query)).findings] == ["TRIP"]


@pytest.mark.parametrize(
    ("shapes", "told"),
    [
        ("<urn:site:a> sh:targetClass ct:Measure\n<urn:site:b> a sh:NodeShape .", r"site\.ttl:3: The Turtle is broken"),
        ("<urn:site:a> a sh:NodeShape .", "has a target"),
        (
            '<urn:site:a> a sh:PropertyShape ; sh:targetClass ct:Measure ; sh:path ct:pfd ; sh:minCount "x" .',
            "cannot be run",
        ),
        (by_query("SELECT $this WHERE { broken"), "cannot be run"),
    ],
)
def test_unusable_shapes_are_refused(check, shapes, told):
    with pytest.raises(causetree.InputError, match=told):
        check(shapes)

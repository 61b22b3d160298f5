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


def on_measures(constraint):
    return f"<urn:site:rule> a sh:PropertyShape ; sh:targetClass ct:Measure ; {constraint} ."


@pytest.mark.parametrize("neighbour", ["", by_query("SELECT $this WHERE { $this <urn:none> ?x }")])
@pytest.mark.parametrize(
    ("constraint", "fires"),
    [
        ("sh:path ct:pfd ; sh:maxExclusive 1e-1", True),
        ("sh:path ct:pfd ; sh:minExclusive 1E-1", True),
        ("sh:path ct:pfd ; sh:minInclusive 1e-1 ; sh:maxInclusive 0.10", False),
        ("sh:path ct:pfd ; sh:in (1e-1)", False),
        *((f"sh:path ct:testInterval ; sh:in (0.5 {two})", False) for two in ("2", "2.0", "2e0")),
        ("sh:path ct:testInterval ; sh:hasValue 2", False),
        ("sh:path ct:testInterval ; sh:hasValue 3", True),
        ("sh:path ct:rank ; sh:in (0 1)", False),
        ("sh:path ct:protects ; sh:maxCount 0", True),
    ],
)
def test_numbers_compare_by_value_on_the_inferred_graph_whatever_stands_beside(check, neighbour, constraint, fires):
    assert [finding.rule for finding in check(on_measures(constraint) + neighbour).findings] == ["rule"] * fires


def test_a_shape_sees_what_is_inferred_of_a_substance(write):
    write(
        PREFIXES + "<urn:site:toxic> sh:targetClass ct:Subsystem ; sh:path ( ct:contents ct:substance ) ; "
        "sh:not [ sh:class ct:InhalationToxicity ] .",
        "site.ttl",
    )
    text = "shapes: site.ttl\nsubsystems: {A: {contents: [{substance: Chlore}]}, B: {contents: [{substance: water}]}}"
    assert [finding.at for finding in causetree.check(write(text)).findings] == ["A"]


@pytest.mark.parametrize(
    ("outer", "inner", "severity"),
    [("sh:severity sh:Warning ;", "", "error"), ("", "; sh:severity sh:Info", "warning")],
)
def test_a_property_shape_has_its_own_severity(check, outer, inner, severity):
    shape = (
        f"<urn:site:a> sh:targetClass ct:Measure ; {outer} sh:property [ sh:path ct:basis ; sh:minCount 1 {inner} ] ."
    )
    assert [finding.severity for finding in check(shape).findings] == [severity]


@pytest.mark.parametrize("kind", ["2000/01/rdf-schema", "2002/07/owl"])
def test_a_shape_that_is_a_class_targets_its_members(check, kind):
    shape = f"ct:Measure a sh:NodeShape, <http://www.w3.org/{kind}#Class> ;"
    shape += "sh:property [ sh:path ct:basis ; sh:minCount 1 ] ."
    assert [finding.at for finding in check(shape).findings] == ["TRIP"]


@pytest.mark.parametrize(
    ("shapes", "message"),
    [
        (
            on_measures(
                'sh:path ct:testInterval ; sh:maxInclusive 1 ; sh:message "{$PATH} {?value} > {$maxInclusive}"'
            ),
            "testInterval 2 > 1",
        ),
        (
            '<urn:site:a> sh:targetClass ct:Measure ; sh:sparql [ sh:message "{$this} uses {?part}, {?years}" ; '
            'sh:select "SELECT $this ?part ?years { $this <urn:causetree:ontology#uses> ?part ; '
            '<urn:causetree:ontology#testInterval> ?years }" ] .',
            "TRIP uses PT-1, 2",
        ),
        (
            by_query('SELECT $this ?message { $this a ?kind . BIND("By the query" AS ?message) }'),
            "By the query",
        ),
    ],
)
def test_a_message_takes_its_variables(check, shapes, message):
    assert [finding.message for finding in check(shapes).findings] == [message]


WITHHOLDING = (
    "sh:severity sh:Warning ; ct:withholdsCredit true ; sh:minCount 1 ; sh:message '{$this} is bare. Mend it.'"
)


@pytest.mark.parametrize(
    "target",
    [
        "sh:targetClass ct:SafetyInstrumentedFunction ; sh:path ct:basis",
        "sh:targetClass ct:PreventiveMeasure ; sh:path ct:basis",
        "sh:targetClass ct:Component ; sh:path ct:name",
        "sh:targetClass ct:CauseSource ; sh:path ct:name",
    ],
)
def test_a_shape_can_withhold_credit(check, target):
    [scenario] = check(f"<urn:site:bare> {target} ; {WITHHOLDING} .").scenarios
    [refusal] = scenario.not_credited
    assert (scenario.frequency * 10, refusal.reason, refusal.because.endswith("is bare")) == (1, "bare", True)


def test_credit_is_withheld_after_the_release_too(run, write):
    write(f"{PREFIXES}<urn:site:bare> sh:targetClass ct:Measure ; sh:path ct:basis ; {WITHHOLDING} .", "site.ttl")
    release = "{frequency: 1, measures: [BUND], steps: [{id: river, probability: 1}]}"
    text = "shapes: site.ttl\nmeasures: {BUND: {type: passive, pfd: 0.01}}\n"
    text += f"subsystems: {{S: {{releases: {{r: {release}}}}}}}"
    assert run("frequencies", write(text), "--json").json["releases"][0]["steps"][0]["frequency"] == 1


@pytest.mark.parametrize(
    ("shapes", "told"),
    [
        (on_measures("sh:path ct:pfd ;\nsh:maxinclusive 1"), r"site\.ttl:3: sh:maxinclusive .* 'maxInclusive'"),
        (on_measures("sh:path ct:test_interval ; sh:minCount 1"), "ct:test_interval .* 'testInterval'"),
        (on_measures("sh:path ct:pfd ; sh:severity sh:warning"), "'Warning'"),
        (on_measures("sh:path ct:Measure ; sh:minCount 1"), "needs a property"),
        ("<urn:site:a> sh:targetClass ct:measure .", "needs a class"),
        (on_measures("sh:path <urn:causetree:ontology/pfd>"), "no known namespace"),
        (by_query("SELECT $this { $this <urn:causetree:ontology#pdf> ?x }"), "ct:pdf"),
        (by_query("PREFIX c: <urn:causetree:ontology#> SELECT $this { $this c:usess ?x }"), "'uses'"),
        (on_measures("sh:path ct:pfd ; sh:rule [ ]"), "does not run sh:rule"),
        (on_measures("sh:path ct:pfd") + "<urn:site:idle> a sh:NodeShape .", "idle has no target"),
        (on_measures("sh:path ct:pfd ; ct:withholdsCredit 'yes'"), "no effect as written"),
        (on_measures("sh:path ct:highestDemand ; ct:withholdsCredit true"), "cannot read ct:highestDemand"),
        (on_measures("sh:path ct:pfd"), "asks for nothing"),
        (on_measures("sh:path ct:testInterval ; sh:maxInclusive '1 yr'"), "cannot match the text"),
        (on_measures("sh:path ct:testInterval ; sh:maxInclusive 0,5"), "several values"),
        (on_measures("sh:path ct:type ; sh:in ('sif')"), "cannot match the text"),
        (on_measures("sh:path ct:pfd ; sh:minCount 2 ; sh:deactivated 'false'"), "cannot match the text"),
        (by_query("SELECT ?m { ?m a ?kind }"), "gives .this"),
        (by_query("SELECT $this { $this <urn:causetree:ontology#pfd> ?p FILTER(?pp > 1) }"), "pp is compared"),
        (by_query('SELECT $this { $this <urn:causetree:ontology#pfd> ?p FILTER(?p > "1 %") }'), "cannot match"),
        (by_query('SELECT $this { $this <urn:causetree:ontology#uses> "PT-1" . }'), "cannot match"),
        ("<<<<<<< ours", "merge"),
    ],
)
def test_a_rule_that_could_never_fire_is_refused_with_the_nearest_word(check, shapes, told):
    with pytest.raises(causetree.InputError, match=told):
        check(shapes)


def test_a_site_can_define_a_constraint_of_its_own(check):
    component = (
        "<urn:site:AtMost> a sh:ConstraintComponent ; sh:parameter [ sh:path <urn:site#most> ] ; "
        "sh:propertyValidator [ a sh:SPARQLSelectValidator ; "
        'sh:select "SELECT $this ?value ?most { $this $PATH ?value FILTER (?value > $most) }" ] .'
    )
    findings = [
        check(component + on_measures(f"sh:path ct:testInterval ; <urn:site#most> {most}")).findings for most in (1, 2)
    ]
    assert [len(found) for found in findings] == [1, 0]

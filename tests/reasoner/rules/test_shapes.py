"""Each shape on a study that breaks it and on its nearest neighbour that does not, under both engines."""

import pyoxigraph as ox
import pytest

from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import load_study
from ontology.language import speaking
from ontology.rdf.shacl import SH, ShapesFile, default_engine, shipped_shapes
from ontology.rdf.triples import RULE
from reasoner.checker import Checker

MEASURES = (
    "P: {pfd: 0.1, test_interval: 1 yr}, R: {failure_rate: 0.1}, Q: {failure_rate: 0.1}, U: {unavailability: 0.1}, "
    "OP: {type: procedure, pfd: 0.1}, B: {failure_rate: 0.5, restore_time: 3 yr}"
)
E, F = "{event: E, frequency: 0.1}", "{event: F, frequency: 0.1}"
C, D = "{condition: C, fraction: 0.1}", "{condition: D, fraction: 0.1}"
TRIP, RELIEF = (f"type: {type}, pfd: 0.1, test_interval: 1 yr" for type in ("sif", "relief-valve"))


def study(source="frequency: 0.1", measure="", release="target: 1", releases="{r: []}", more=""):
    return (
        f"measures: {{{MEASURES}, M: {{{measure}}}}}\n{more}\nsubsystems:\n  S:\n    releases: {{r: {{{release}}}}}\n"
        f"    cause_sources:\n      s: {{{source}, releases: {releases}}}\n"
    )


def beside(condition):
    return study(f"gate: and, causes: [{E}, {condition}]")


def doubling(levels):
    causes = [f"{{id: n{n}, event: N, causes: [{{same_as: n{n + 1}}}, {{same_as: n{n + 1}}}]}}" for n in range(levels)]
    return study(f"causes: [{', '.join(causes)}, {{id: n{levels}, event: N, frequency: 0.1}}]")


ERRORS = {
    "and-two-events": [(study(f"gate: and, causes: [{E}, {F}]"), beside(C))],
    "or-mixed": [(study(f"causes: [{E}, {C}]"), study(f"causes: [{E}, {{condition: C, measures: R}}]"))],
    "kind-mismatch": [
        (study(f"gate: and, causes: [{C}, {D}]"), beside(C)),
        (beside(f"{{condition: X, causes: [{F}]}}"), beside(f"{{condition: X, causes: [{C}, {D}]}}")),
        (
            beside(f"{{condition: X, gate: and, causes: [{F}, {C}]}}"),
            beside(f"{{condition: X, gate: and, causes: [{D}, {C}]}}"),
        ),
        (beside("{condition: X, frequency: 1, fraction: 1}"), beside("{condition: X, fraction: 1}")),
        (study("causes: [{event: X, frequency: 1, fraction: 1}]"), study(f"causes: [{E}]")),
    ],
    "pfd-after-condition": [
        (beside("{condition: C, fraction: 1, measures: P}"), study("causes: [{condition: C, measures: [R, P]}]"))
    ],
    "unavailability-after-event": [(study(releases="{r: [U]}"), beside("{condition: C, measures: U}"))],
    "missing-value": [
        (study("causes: [{event: E}]"), study("causes: [{event: E}]", releases="{r: [R]}")),
        (beside("{condition: C}"), study("frequency: 1, causes: [{event: E}]")),
        (study("name: Bare"), study("lopa: false")),
    ],
    "no-release": [(study(releases="{}"), study("lopa: false", releases="{}"))],
    "no-target": [(study(release=""), study("lopa: false", release=""))],
    "out-of-range": [
        (
            study("measures: M, frequency: 1", "pfd: 1.01, type: passive"),
            study("measures: M, frequency: 1", "pfd: 1, type: passive"),
        ),
        (
            study("measures: M, frequency: 1", "pfd: 0, type: passive"),
            study("measures: M, frequency: 1", "pfd: 1e-5, type: passive"),
        ),
        (study("frequency: 0"), study("frequency: 1, causes: [{event: E, frequency: 0}]")),
        (study(release="target: -1"), study()),
        (beside("{condition: C, fraction: 150 %}"), beside("{condition: C, fraction: 100 %}")),
        (
            beside("{condition: X, causes: [{condition: C, measures: B}]}"),
            study("causes: [{condition: C, measures: B}]"),
        ),
    ],
    "unknown-reference": [
        (study(releases="{r: [PP]}"), study(releases="{r: [P]}")),
        (study(releases="{rr: []}"), study()),
        (study(f"causes: [{E}, {{same_as: f}}]"), study(f"causes: [{E}, {{same_as: e}}]")),
        (study("frequency: 1, measures: M", "depends_on: S/x"), study("frequency: 1, measures: M", "depends_on: S/s")),
        (study("frequency: 1, measures: M", "independent_of: {Z: Why}"), study(measure="independent_of: {P: Why}")),
    ],
    "cycle": [
        (
            study(f"causes: [{E}, {{event: A, causes: [{{same_as: a}}]}}]"),
            study(f"causes: [{E}, {{event: A, causes: [{{same_as: e}}]}}]"),
        ),
        (
            study(f"causes: [{E}, {{id: a, same_as: a}}]"),
            study(f"causes: [{E}, {{id: a, same_as: e}}, {{same_as: a}}]"),
        ),
    ],
    "contradictory-dependence": [
        (
            study("frequency: 1, measures: M", "depends_on: P, independent_of: {P: Why}"),
            study(measure="depends_on: P, independent_of: {R: Why}"),
        ),
    ],
    "step-order": [
        (study(release="target: 1, type: impact"), study(release="target: 1, steps: [{type: impact}]")),
        (study(release="target: 1, measures: P"), study(release="target: 1, measures: P, steps: [{name: Pool}]")),
    ],
    "too-large": [(doubling(60), doubling(3))],
}
WARNINGS = {
    "dependent-measures": [
        (study(measure="type: passive, pfd: 0.1, depends_on: P", releases="{r: [P, M]}"), study(releases="{r: [P, P]}"))
    ],
    "untested": [
        (study(measure="pfd: 0.1"), study(measure="pfd: 0.1, type: passive")),
        (study(measure="type: sif, unavailability: 0.1"), study(measure="type: control-loop, unavailability: 0.1")),
        (
            study(measure="type: alarm, failure_rate: 1"),
            study(measure="type: alarm, failure_rate: 1, self_testing: yes"),
        ),
    ],
    "independence-unchecked": [
        (study("frequency: 0.1, measures: M", TRIP), study("frequency: 0.1, measures: M", f"{TRIP}, uses: PT-1")),
        (
            study("frequency: 0.1, measures: M", f"{TRIP}, independence: n/a"),
            study("frequency: 0.1, measures: M", f"{TRIP}, independence: Hard-wired"),
        ),
    ],
    "near-tag": [
        (
            study(f"frequency: 0.1, fails: {slip}", "uses: LT-101"),
            study("frequency: 0.1, fails: LT-102", "uses: LT-101"),
        )
        for slip in ("LT-1O1", "LT-I01", "LT-0101", "L.T.101", "LŤ-101", "LТ-101")
    ],
    "basis-mismatch": [
        (study(f"frequency: 0.09, basis: {basis}"), study(f"frequency: 0.1, basis: {basis}"))
        for basis in ("pump-failure", "Pump failure", "pump-faliure", "As pump-failure in the handbook")
    ]
    + [
        (
            study(measure="type: passive, pfd: 0.001, basis: bund-pfd"),
            study(measure="type: passive, pfd: 0.01, basis: bund-pfd"),
        )
    ],
    "rare-test": [
        (
            study("frequency: 0.5, measures: M", "pfd: 0.1, test_interval: 5 yr"),
            study("frequency: 0.5, measures: M", "pfd: 0.1, test_interval: 4 yr"),
        )
    ],
    "ineffective-measure": [
        (
            study("type: corrosion, frequency: 0.1, measures: M", RELIEF),
            study("type: high-pressure, frequency: 0.1, measures: M", RELIEF),
        )
    ],
    "stacked-conditions": [
        (beside(f"{C}, {{condition: D, fraction: 0.009}}"), beside(f"{C}, {{condition: D, fraction: 0.01}}")),
        (beside("{condition: D, fraction: 1e-4}"), beside("{condition: D, fraction: 1e-4, basis: Shift logs}")),
    ],
    "sum-over-target": [
        (
            study(f"causes: [{', '.join([E] * 11)}]", release="target: 0.1"),
            study(f"causes: [{', '.join([E] * 10)}]", release="target: 0.1"),
        ),
        (study(release="target: 0.1, frequency: 1.1"), study(release="target: 0.1, frequency: 1")),
    ],
    "implausible-target": [
        (study(release="target: 1.1"), study(release="target: 1")),
        (
            study(release="target: 0.6, category: c, quantity: 1 t", more="target_matrix: {c: [{target: 0.5}]}"),
            study(release="target: 0.5, category: c, quantity: 1 t", more="target_matrix: {c: [{target: 0.5}]}"),
        ),
    ],
    "unreviewed": [(study(measure="suggested: true"), study(measure="suggested: false"))],
    "duplicate-measure": [
        (
            study(measure="name: Relief valve}, N: {name: relief  valve"),
            study(measure="name: Valve 1}, N: {name: Valve 2"),
        )
    ],
    "consecutive-rates": [
        (study("causes: [{condition: C, measures: R}], measures: Q"), study("causes: [{condition: C, measures: R}]"))
    ],
    "rate-exceeds-demand": [(study("frequency: 0.09, measures: R"), study("frequency: 0.1, measures: R"))],
    "high-demand": [
        (study("frequency: 1.1, measures: P"), study("frequency: 1, measures: P")),
        (study("frequency: 11, measures: [OP, P]"), study("frequency: 10, measures: [OP, P]")),
    ],
    "optimistic-pfd": [
        (
            study(measure=f"type: {type}, self_testing: true, pfd: 0.09"),
            study(measure=f"type: {type}, self_testing: true, pfd: 0.1"),
        )
        for type in ("alarm", "control-loop")
    ]
    + [
        (
            study(measure="type: control-loop, failure_rate: 9e-6/h"),
            study(measure="type: control-loop, failure_rate: 1e-5/h"),
        ),
        (study(measure="type: passive, pfd: 9e-6"), study(measure="type: passive, pfd: 1e-5")),
        (
            study(measure="type: procedure, pfd: 1e-3"),
            study(measure="type: procedure, pfd: 1e-3, basis: Task analysis"),
        ),
    ],
}
RULES = ERRORS | WARNINGS
CASES = [pytest.param(rule, *pair, id=f"{rule}-{n}") for rule, pairs in RULES.items() for n, pair in enumerate(pairs)]


@pytest.fixture
def check(write):
    def check(text, **options):
        files = load_study(write(text))
        return Checker(rulebook_of(files), **options).check(files.study, files.places)

    return check


def without(rule):
    kept = [quad for quad in shipped_shapes().quads if quad.subject.value != RULE + rule]
    return ShapesFile("shapes", ox.serialize(kept, format=ox.RdfFormat.N_QUADS).decode())


def test_every_shape_has_its_cases():
    assert {iri.removeprefix(RULE) for iri in shipped_shapes().rules if iri.startswith(RULE)} == set(RULES)


@pytest.mark.parametrize(("rule", "broken", "sound"), CASES)
def test_the_rule_fires_alone_and_only_when_broken(check, rule, broken, sound):
    result = check(broken)
    severity = "error" if rule in ERRORS else "warning"
    assert {(finding.rule, finding.severity) for finding in result.findings} == {(rule, severity)}
    assert check(broken, engine="pyshacl").findings == result.findings or rule == "too-large"
    assert all(finding.line > 1 and finding.file.endswith("study.yaml") for finding in result.findings)
    assert "{" not in result.findings[0].message
    assert any(scenario.verdict == "met" for scenario in result.scenarios) == (rule in WARNINGS)
    assert check(sound).findings == ()


@pytest.mark.parametrize("rule", RULES)
def test_taking_a_shape_out_takes_its_finding_away(check, rule):
    assert check(RULES[rule][0][0], rules=without(rule)).findings == ()


@pytest.mark.parametrize(("rule", "keys"), [("untested", ""), ("unreviewed", "self_testing: true, suggested: true")])
def test_taking_out_a_shape_that_withholds_credit_changes_the_verdict(check, rule, keys):
    text = study("frequency: 0.1, measures: M", f"pfd: 0.1, {keys}", release="target: 0.01")
    [refused], [credited] = check(text).scenarios, check(text, rules=without(rule)).scenarios
    assert (refused.verdict, refused.not_credited[0].reason, credited.verdict) == ("gap", rule, "met")


@pytest.mark.parametrize("rule", RULES)
def test_each_rule_speaks_french(check, rule):
    with speaking("fr"):
        french = check(RULES[rule][0][0]).findings[0].message
    assert french != check(RULES[rule][0][0]).findings[0].message
    assert "{" not in french


def test_shipped_shapes_need_no_sparql():
    assert f"{SH}sparql" not in {quad.predicate.value for quad in ox.parse(shipped_shapes().text, ox.RdfFormat.TURTLE)}


def test_the_result_names_its_engine(check):
    assert (check(study()).engine, check(study(), engine="pyshacl").engine) == (default_engine(), "pyshacl")


def test_a_waiver_contradicts_what_the_other_measure_declares(check):
    [finding] = check(study(measure="independent_of: {N: Why}}, N: {depends_on: M")).findings
    assert (finding.rule, finding.at) == ("contradictory-dependence", "M")


def test_sections_must_lead_to_an_installation(check):
    findings = check(study(more="sections: {a: {in: b}, b: {in: a}, c: {in: plant}, d: {in: a}}")).findings
    assert {(f.rule, f.at) for f in findings} == {("cycle", "a"), ("cycle", "b"), ("unknown-reference", "c")}


def test_an_unknown_id_is_shown_with_its_nearest_neighbour(check):
    [finding] = check(study("causes: [{id: cooling, event: E, frequency: 1}, {same_as: coolign}]")).findings
    assert finding.message.startswith("'coolign' names nothing")
    assert finding.message.endswith("Did you mean 'cooling'?")

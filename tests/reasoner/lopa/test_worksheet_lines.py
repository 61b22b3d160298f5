"""What each line of a worksheet says of its number, and what an incomplete scenario says that it lacks."""

from fractions import Fraction as F

import pytest

MEASURES = """
    K: {name: Trip, pfd: 0.1, self_testing: true}, N: {}, R: {failure_rate: 0.5}, X: {failure_rate: 0.01, uses: x},
    U: {unavailability: 0.2}, V: {unavailability: 0.05}, W: {unavailability: 0.3, suggested: true}"""


def lines(scenario):
    return [(line.id, line.kind, line.standing, line.value, line.frequency) for line in scenario.factors]


def enabled(*conditions, more=""):
    return f"gate: and, causes: [{{id: e, event: E, frequency: 1}}, {', '.join(conditions)}], {more or 'name: S'}"


def warnings(lopa):
    return [(finding.rule, finding.address[4:]) for finding in lopa.checker.explain("S/s").findings]


def test_a_path_shows_the_frequency_after_each_line(lopa):
    source = enabled("{id: c, condition: C, fraction: 0.5}", more="measures: [K, N]")
    (found,) = lopa(source, MEASURES, through="K")
    assert lines(found) == [
        ("e", "event", "counted", 1, 1),
        ("c", "condition", "counted", F("0.5"), F("0.5")),
        ("s", "event", "passed", None, None),
        ("K", "pfd", "counted", F("0.1"), F("0.05")),
        ("N", "no-value", "refused", None, F("0.05")),
        ("K", "pfd", "passed", F("0.1"), F("0.05")),
    ]
    assert [line.name for line in found.factors if line.is_measure] == ["Trip", "N", "Trip"]
    assert [line.note for line in found.factors[3:]] == ["", "N has no number", "already counted on this path"]
    assert found.factors[-1].address == ("subsystems", "S", "cause_sources", "s", "releases", "r", 0)
    assert found.name == "E → r"


def test_only_the_last_unavailability_counts(lopa):
    (found,) = lopa(enabled("{id: c, condition: C, fraction: 0.5, measures: [U, V, N]}"), MEASURES)
    assert lines(found)[1:5] == [
        ("c", "condition", "dropped", F("0.5"), None),
        ("U", "unavailability", "dropped", F("0.2"), None),
        ("V", "unavailability", "counted", F("0.05"), None),
        ("N", "no-value", "passed", None, F("0.05")),
    ]


def test_what_counts_as_one_is_shown_as_refused_with_its_own_number(lopa):
    inputs = "{id: a, condition: A, measures: W}, {id: b, condition: B, fraction: 0.5}, {same_as: b}"
    (found,) = lopa(enabled(f"{{id: c, condition: C, gate: and, causes: [{inputs}]}}"), MEASURES)
    assert [(line.id, line.standing, line.value, line.depth) for line in found.factors[1:6]] == [
        ("a", "dropped", None, 1),
        ("W", "refused", F("0.3"), 1),
        ("b", "counted", F("0.5"), 1),
        ("b", "refused", F("0.5"), 1),
        ("c", "counted", F("0.5"), 0),
    ]


def test_all_beneath_a_failure_rate_is_dropped(lopa):
    (found,) = lopa(enabled("{id: c, condition: C, measures: [W, N]}", more="measures: [K, R]"), MEASURES)
    assert [line.standing for line in found.factors] == [*["dropped"] * 4, "passed", "dropped", "counted"]
    assert (found.frequency, found.enablers, found.not_credited) == (F("0.5"), (), ())


def test_a_starting_condition_is_shown_as_a_condition(lopa):
    (found,) = lopa("causes: [{id: c, condition: C, fraction: 0.1, measures: R}]", MEASURES)
    assert lines(found)[:2] == [
        ("c", "condition", "dropped", F("0.1"), None),
        ("R", "failure-rate", "counted", F("0.5"), F("0.5")),
    ]
    assert found.not_credited == ()


@pytest.mark.parametrize(
    ("beneath", "standings"), [("K", ["counted", "dropped", "counted"]), ("R", ["dropped", "counted", "counted"])]
)
def test_what_defeats_a_failure_rate_measure_is_shown_as_counted(lopa, beneath, standings):
    cause = f"{{event: E, frequency: 2, measures: {beneath}}}"
    (found,) = lopa(f"fails: x, causes: [{cause}], measures: X", MEASURES)
    assert [line.standing for line in found.factors if line.id != "s"] == standings
    assert found.factors[-1].note.startswith("defeated")


@pytest.mark.parametrize(
    ("event", "condition", "measures", "warned"),
    [
        ("frequency: 0.5", "fraction: 1", "R", False),
        ("frequency: 0.5", "fraction: 1", "N, R", False),
        ("frequency: 0.4", "fraction: 1", "N, R", True),
        ("frequency: 1", "fraction: 1", "K, R", True),
        ("frequency: 1", "fraction: 0.4", "R", True),
        ("frequency: 1", "measures: [U, N]", "R", True),
        ("frequency: 3", "measures: [U, N]", "R", False),
        ("frequency: 3", "measures: [V, U]", "R", False),
    ],
)
def test_a_failure_rate_is_held_against_the_demand_that_it_replaces(lopa, event, condition, measures, warned):
    lopa(f"gate: and, causes: [{{event: E, {event}}}, {{condition: C, {condition}}}], measures: [{measures}]", MEASURES)
    assert [rule for rule, _ in warnings(lopa)] == ["rate-exceeds-demand"] * warned


@pytest.mark.parametrize(
    ("source", "release", "said"),
    [
        ("causes: [{event: E}]", "target: 1", "'E' has no frequency"),
        (enabled("{condition: C}"), "target: 1", "'C' has no fraction of time"),
        (
            enabled("{condition: O, causes: [{condition: A, fraction: 0.1}, {condition: B}]}"),
            "target: 1",
            "'B' has no fraction of time",
        ),
        ("frequency: 1", "", "the release 'r' has no target"),
    ],
)
def test_an_incomplete_scenario_names_what_it_lacks(lopa, source, release, said):
    (found,) = lopa(source, release=release)
    assert (found.verdict, found.missing[:-1]) == ("incomplete", (said,))
    assert found.frequency == (None if release else 1)
    assert (found.required_pfd, found.required_sil) == (None, None)


def test_an_explanation_has_the_errors_of_its_tree_and_only_the_warnings_of_its_path(lopa):
    causes = "{id: a, event: A, frequency: 2, measures: K}, {id: b, event: B, frequency: 0, measures: L}"
    lopa(f"causes: [{causes}]", "K: {pfd: 0.1, self_testing: true}, L: {pfd: 0.1}")
    assert {finding.rule for finding in lopa.checker.explain("S/s/a/r").findings} == {"out-of-range", "high-demand"}
    assert {finding.rule for finding in lopa.checker.explain("s/B").findings} == {"out-of-range", "untested"}

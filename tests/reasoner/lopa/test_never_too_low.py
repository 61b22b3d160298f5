"""Trees in which one slip of the calculation would give a frequency that is too low, or a verdict with no ground."""

from fractions import Fraction as F

import pytest

from knowledge_base.files.rulebooks import rulebook_of
from reasoner.checker import Checker
from reasoner.lopa import paths
from reasoner.lopa.credit import MOST_MEASURES
from reasoner.lopa.scenarios import work_tree
from reasoner.lopa.structure import build_forest

MEASURES = """
    K: {pfd: 0.1, self_testing: true}, N: {}, U: {unavailability: 0.2},
    R: {failure_rate: 0.5}, X: {failure_rate: 0.01, uses: x}"""
EVENT = "{id: e, event: E, frequency: 1e-6}"
CONDITION = "{id: c, condition: C, fraction: 0.1}"


@pytest.mark.parametrize(
    ("source", "through"),
    [
        (f"gate: and, causes: [{EVENT}, {{event: F, frequency: 1e-6}}]", ""),
        (f"causes: [{{event: M, gate: and, causes: [{EVENT}, {{event: F, frequency: 1e-6}}]}}]", ""),
        (f"causes: [{CONDITION}]", ""),
        (f"gate: and, causes: [{CONDITION}, {{condition: D, fraction: 0.1}}]", ""),
        ("causes: [{condition: C, frequency: 1e-6}]", ""),
        ("causes: [{event: E, frequency: 1e-6, measures: U}]", ""),
        (f"causes: [{{event: M, causes: [{EVENT}], measures: U}}]", ""),
        ("causes: [{event: E, frequency: 1e-6, measures: NOPE}]", ""),
        ("causes: [{condition: C, fraction: 0.1, measures: [K, R]}]", ""),
        (f"gate: and, causes: [{EVENT}, {{condition: O, causes: [{CONDITION}, {{event: F, frequency: 0.1}}]}}]", ""),
        (f"gate: and, causes: [{EVENT}, {{condition: O, causes: [{CONDITION}, {{same_as: nothing}}]}}]", ""),
        ("frequency: 1e-6", "U"),
        ("frequency: 0", ""),
        ("frequency: -1", ""),
    ],
)
def test_the_calculation_gives_no_verdict_on_a_broken_tree_even_before_the_shapes(study_of, source, through):
    study = study_of(
        f"measures: {{{MEASURES}}}\n"
        f"subsystems: {{S: {{releases: {{r: {{target: 9}}}}, "
        f"cause_sources: {{s: {{{source}, releases: {{r: [{through}]}}}}}}}}}}"
    )
    values = Checker(rulebook_of()).check(study).values
    tree = build_forest("S", study.subsystems["S"], values).trees["s"]
    assert {found.verdict for found, _ in work_tree(values, tree)} == {"incomplete"}


def test_the_most_frequent_event_that_defeats_a_failure_rate_measure_counts(lopa):
    causes = "{id: e, event: E, frequency: 3, fails: x, measures: R}"
    (found,) = lopa(f"fails: x, causes: [{causes}], measures: X", MEASURES)
    assert found.frequency == F("3.01")


def test_a_defeating_event_with_no_frequency_leaves_the_scenario_incomplete(lopa):
    (found,) = lopa("causes: [{event: E, fails: x, measures: X}]", MEASURES, release="target: 1")
    assert (found.verdict, found.frequency, found.missing[0]) == ("incomplete", None, "'E' has no frequency")


def test_only_an_event_defeats_a_failure_rate_measure(lopa):
    (found,) = lopa("causes: [{condition: C, fails: x, measures: X}]", MEASURES)
    assert (found.frequency, found.defeats) == (F("0.01"), ())


@pytest.mark.parametrize("repeated", ["start", "c"])
def test_the_starting_condition_and_all_beneath_it_are_not_counted_again(lopa, repeated):
    start = f"{{id: start, condition: S, measures: R, causes: [{CONDITION}, {{condition: D, fraction: 0.1}}]}}"
    (found,) = lopa(f"gate: and, causes: [{start}, {{same_as: {repeated}}}]", MEASURES)
    assert (found.id, found.frequency) == ("S/s/start/r", F("0.5"))


def test_a_condition_keeps_its_own_fraction_over_what_is_documented_beneath_it(lopa):
    (found,) = lopa(f"gate: and, causes: [{EVENT}, {{condition: O, fraction: 0.5, causes: [{CONDITION}]}}]")
    assert found.frequency == F("5e-7")


def test_a_condition_counts_as_one_if_what_is_documented_beneath_it_fails_with_the_event(lopa):
    condition = "{condition: O, fraction: 0.5, causes: [{condition: D, fails: x}]}"
    (found,) = lopa(f"gate: and, causes: [{{event: E, frequency: 1, fails: x}}, {condition}]")
    assert found.frequency == 1


def test_a_failure_rate_with_no_restore_time_is_no_unavailability(lopa):
    condition = "{condition: O, causes: [{condition: C, measures: R}]}"
    (found,) = lopa(f"gate: and, causes: [{EVENT}, {condition}]", MEASURES)
    assert found.verdict == "incomplete"
    assert "kind-mismatch" in found.missing[-1]


@pytest.mark.parametrize(
    "causes",
    [
        f"causes: [{EVENT}, {{same_as: e, suggested: true}}]",
        f"causes: [{{event: M, gate: and, causes: [{EVENT}, {CONDITION}]}}, "
        "{event: P, gate: and, causes: [{same_as: e}, {same_as: c, suggested: true}]}]",
    ],
)
def test_a_suggested_repeat_is_never_met(lopa, causes):
    assert {found.id: found.verdict for found in lopa(causes)} == {"S/s/e/r": "met", "S/s/e/r#2": "incomplete"}


def test_a_dependence_declared_on_a_repeat_holds_for_the_cause(lopa):
    causes = "{id: e, event: E, frequency: 1}, {id: again, same_as: e}, {same_as: again}"
    found = lopa(f"causes: [{causes}]", "K: {pfd: 0.1, self_testing: true, depends_on: S/again}", through="K")
    assert [scenario.frequency for scenario in found] == [1, 1, 1]


def test_a_waiver_holds_only_for_the_cause_that_it_names(lopa):
    causes = "{id: a, event: A, frequency: 1, fails: x}, {id: b, event: B, frequency: 1, fails: x}"
    measures = "K: {pfd: 0.1, self_testing: true, uses: x, independent_of: {S/a: It has a battery}}"
    assert {found.start: found.credited for found in lopa(f"causes: [{causes}]", measures, through="K")} == {
        "a": ("K",),
        "b": (),
    }


@pytest.mark.parametrize(
    ("releases", "errors"),
    [
        ("a: [R], b: [N, R]", ()),
        ("a: [R], b: [N]", ("missing-value",)),
        ("", ("missing-value", "no-release")),
    ],
)
def test_a_number_is_needed_unless_it_is_replaced_on_the_way_to_every_release(lopa, study_of, releases, errors):
    lopa("frequency: 1")
    study = study_of(
        f"measures: {{{MEASURES}}}\n"
        "subsystems: {S: {releases: {a: {target: 1}, b: {target: 1}}, "
        f"cause_sources: {{s: {{causes: [{{event: E}}], releases: {{{releases}}}}}}}}}}}"
    )
    assert lopa.checker.check(study).trees[0].errors == errors


@pytest.mark.parametrize(
    ("limit", "most", "scenarios"),
    [("MOST_PATHS", 2, 2), ("MOST_PATHS", 1, 0), ("DEEPEST_TREE", 3, 2), ("DEEPEST_TREE", 2, 0)],
)
def test_a_tree_is_computed_up_to_its_limits_and_documentation_does_not_count(
    lopa, monkeypatch, limit, most, scenarios
):
    monkeypatch.setattr(paths, limit, most)
    documented = "{event: F, frequency: 1, causes: [{event: G}, {event: H}]}"
    assert len(lopa(f"causes: [{EVENT}, {{event: M, causes: [{documented}]}}]")) == scenarios


@pytest.mark.parametrize(("count", "verdict"), [(MOST_MEASURES, "met"), (MOST_MEASURES + 1, "incomplete")])
def test_a_path_with_too_many_measures_has_no_verdict(lopa, count, verdict):
    ids = [f"M{number}" for number in range(count)]
    (found,) = lopa("frequency: 1e-6", ", ".join(f"{id}: {{}}" for id in ids), through=", ".join(ids))
    assert found.verdict == verdict


def test_a_missing_number_spoils_its_whole_tree_but_leaves_the_other_frequencies(lopa):
    found = lopa(f"causes: [{EVENT}, {{id: f, event: F}}]")
    assert [(each.verdict, each.frequency) for each in found] == [("incomplete", F("1e-6")), ("incomplete", None)]


@pytest.mark.parametrize("through", ["NOPE", "U"])
def test_an_error_on_the_way_to_one_release_spoils_the_way_to_another(lopa, study_of, through):
    lopa("frequency: 1")
    study = study_of(
        f"measures: {{{MEASURES}}}\n"
        "subsystems: {S: {releases: {a: {target: 1}, b: {target: 1}}, "
        f"cause_sources: {{s: {{frequency: 0.1, releases: {{a: [], b: [{through}]}}}}}}}}}}"
    )
    assert [found.verdict for found in lopa.checker.check(study).scenarios] == ["incomplete"] * 2


def test_a_condition_beneath_an_unavailability_needs_no_fraction(lopa):
    (found,) = lopa(f"gate: and, causes: [{EVENT}, {{condition: C, measures: U}}]", MEASURES)
    assert (found.verdict, found.frequency, found.missing) == ("met", F("2e-7"), ())

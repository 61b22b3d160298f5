"""What stands behind a frequency: conditions that count as 1, contributors, credit after the release, and reasons."""

from fractions import Fraction

import pytest

from ontology.faults import InputError

FOAM = "FOAM: {pfd: 0.1, self_testing: true, uses: power}, SIGN: {}"
NIGHT = "{id: night, condition: Night, fraction: 0.5}"


def leak(measures, probability="1"):
    fire = f"{{id: fire, probability: {probability}, branch_measures: [{measures}]}}"
    return f"{{name: Leak, steps: [{{probability: 0.5, steps: [{fire}]}}]}}"


@pytest.mark.parametrize(
    "condition",
    [
        "{condition: Dark, fraction: 0.1, fails: power}",
        "{condition: Always, fraction: 1}",
        "{condition: Any, causes: [{condition: Dark, fraction: 0.1, fails: power}, {condition: Wet, fraction: 0.1}]}",
    ],
)
def test_a_condition_that_counts_as_one_leaves_its_path_open(frequencies, condition):
    causes = f"[{{event: Blackout, frequency: 0.1, fails: power}}, {condition}]"
    found = frequencies(f"a: {{gate: and, causes: {causes}, releases: {{leak: [PSV]}}}}").release("R/leak")
    assert (found.frequency, [cut.events for cut in found.cut_sets]) == (Fraction("0.001"), [("PSV",)])


def test_contributors_have_their_kind_and_come_largest_first(frequencies):
    sources = f"""a: {{frequency: 0.1, releases: {{leak: [PSV]}}}},
        b: {{gate: and, causes: [{{id: e, event: E, frequency: 0.6}}, {NIGHT}], releases: {{leak: [PSV]}}}}"""
    assert [(part.id, part.kind, part.share) for part in frequencies(sources).release("R/leak").contributors] == [
        ("PSV", "measure", 1),
        ("R/e", "initiator", Fraction(3, 4)),
        ("R/night", "condition", Fraction(3, 4)),
        ("R/a", "initiator", Fraction(1, 4)),
    ]


def test_a_step_shows_each_factor_and_each_refusal(frequencies):
    found = frequencies("a: {frequency: 0.1, releases: {leak: []}}", leak("FOAM, SIGN"), FOAM).release("R/leak")
    assert (found.name, [(step.id, step.depth) for step in found.steps]) == ("Leak", [("unnamed", 0), ("fire", 1)])
    assert (found.steps[1].frequency, found.steps[1].credited) == (Fraction("0.005"), ("FOAM",))
    assert found.steps[1].because == "0.1/yr for R/leak × 0.5 × 1 × PFD 0.1 of FOAM. No credit: SIGN has no PFD."


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("causes: [{event: E, frequency: 1, causes: [{event: Blackout, fails: power}]}]", "0.5"),
        ("causes: [{condition: C, measures: LOOP, causes: [{condition: Blackout, fails: power}]}]", "0.05"),
        ("causes: [{event: Blackout, frequency: 1, fails: power}, {event: Seal leaks, frequency: 1}]", "0.55"),
    ],
)
def test_a_measure_after_the_release_fails_with_all_that_is_behind_its_initiator(frequencies, source, expected):
    found = frequencies(f"a: {{{source}, releases: {{leak: []}}}}", leak("FOAM"), FOAM).release("R/leak")
    assert found.steps[1].frequency == Fraction(expected)


def test_a_branch_probability_above_one_is_refused(frequencies):
    with pytest.raises(InputError, match=r"probability 1\.5"):
        frequencies("a: {frequency: 0.1, releases: {leak: []}}", leak("", "1.5"))


@pytest.mark.parametrize(
    ("release", "sources", "frequency", "said"),
    [
        ("{impossible: It is buried}", "", None, "It is buried"),
        ("{impossible: It is buried}", "a: {frequency: 0.1, releases: {leak: []}}", Fraction("0.1"), "cause trees"),
        ("{impossible: It is buried}", "a: {lopa: false, releases: {leak: []}}", None, "qualitative"),
        ("{}", "", None, "State its 'frequency'"),
    ],
)
def test_an_impossible_release_needs_no_frequency_but_keeps_any(frequencies, release, sources, frequency, said):
    result = frequencies(sources, release, accidents="fire: {release: R/leak, probability: 1}, stray: {}")
    assert (result.release("R/leak").frequency, said in result.release("R/leak").because) == (frequency, True)
    excused = [] if "impossible" in release else ["R/leak", "fire"]
    assert {each.id for each in result.lacking} == {"R/other", "stray", *excused}


@pytest.mark.parametrize(("id", "said"), [("leak", "Use one of: R/leak"), ("elsewhere", "SUBSYSTEM/RELEASE")])
def test_an_unknown_release_gets_a_remedy(frequencies, id, said):
    with pytest.raises(InputError, match=said):
        frequencies("").release(id)


def test_one_suggested_path_among_sound_ones_leaves_the_release_and_its_steps_incomplete(frequencies):
    causes = "[{event: E, frequency: 1e-7}, {event: F, frequency: 1e-7, suggested: true}]"
    found = frequencies(f"a: {{causes: {causes}, releases: {{leak: []}}}}", leak("FOAM"), FOAM).release("R/leak")
    assert [(each.frequency, each.missing) for each in found.steps] == [(None, found.missing)] * 2
    assert found.frequency is None


def test_a_measure_counts_once_for_every_step_that_follows_it(frequencies):
    fire = "{name: Pool fire, probability: 1, steps: [{id: burns, probability: 1, branch_measures: FOAM}]}"
    release = f"{{frequency: 1, measures: [FOAM, PSV], steps: [{fire}]}}"
    elsewhere = "a: {frequency: 1, fails: power, releases: {other: []}}"
    result = frequencies(elsewhere, release, FOAM, "hurt: {release: R/leak, step: burns, probability: 1e-4}")
    assert [(step.id, step.name, step.frequency) for step in result.release("R/leak").steps] == [
        ("pool-fire", "Pool fire", Fraction("0.001")),
        ("burns", "burns", Fraction("0.001")),
    ]
    assert "1e-4/yr is lower" in result.accident("hurt").because
    assert (result.accident("hurt").name, result.release("R/other").name, result.complete) == ("hurt", "other", True)

from fractions import Fraction as F

import pytest

from reasoner.lopa.scenarios import required_sil
from reasoner.lopa.wording import frequency_and_target, pfd_with_sil

TESTED = "test_interval: 1 yr"


def refusals(scenario):
    return {refusal.id: refusal.reason for refusal in scenario.not_credited}


def enabled(*conditions, event="frequency: 1"):
    return f"gate: and, causes: [{{id: e, event: E, {event}}}, {', '.join(conditions)}]"


@pytest.mark.parametrize(
    ("pfd", "sil"),
    [
        ("0.5", "none"),
        ("0.1", "none"),
        ("0.0999", "SIL 1"),
        ("0.01", "SIL 1"),
        ("0.00999", "SIL 2"),
        ("1e-3", "SIL 2"),
        ("1e-4", "SIL 3"),
        ("1e-5", "SIL 4"),
        ("9.99e-6", "beyond SIL 4"),
    ],
)
def test_sil_bands(pfd, sil):
    assert required_sil(F(pfd)) == sil


def test_the_target_is_compared_exactly(lopa):
    assert lopa("frequency: 2/3 yr", f"A: {{pfd: 1.5e-4, {TESTED}}}", through="A")[0].verdict == "met"
    [over] = lopa("frequency: 0.00010000001")
    assert (over.verdict, over.required_sil) == ("gap", "none")
    assert frequency_and_target(over) == ("1.0000001e-4/yr", "1e-4/yr")


def test_a_required_pfd_is_shown_rounded_down():
    assert pfd_with_sil(F(2, 300), "SIL 2") == "PFD ≤ 0.00666 (SIL 2)"


def test_the_first_reason_that_holds_is_given(lopa):
    measures = "A: {suggested: true}, B: {pfd: 0.1, suggested: true}, "
    measures += "C: {pfd: 0.1, uses: X}, D: {pfd: 0.1, uses: X, self_testing: true}"
    [found] = lopa("frequency: 1, fails: X", measures, through="A, B, C, D")
    assert refusals(found) == {"A": "no-value", "B": "unreviewed", "C": "untested", "D": "dependent"}
    assert (found.frequency, found.credited) == (1, ())


@pytest.mark.parametrize("exempt", ["type: procedure", "type: passive", "self_testing: oui"])
def test_some_measures_need_no_test_interval(lopa, exempt):
    assert lopa("frequency: 1", f"A: {{pfd: 0.1, {exempt}}}", through="A")[0].credited == ("A",)


def test_on_a_tie_the_earlier_measure_is_credited(lopa):
    measures = f"A: {{pfd: 0.1, {TESTED}, uses: X}}, B: {{pfd: 0.1, {TESTED}, uses: X}}"
    assert lopa("frequency: 1", measures, through="B, A")[0].credited == ("B",)


@pytest.mark.parametrize("spelling", ["ft-101", "FT 101", "FT101", "FT_101"])
def test_a_slip_of_spelling_does_not_hide_a_shared_component(lopa, spelling):
    measures = f"A: {{pfd: 0.1, {TESTED}, uses: FT-101}}, B: {{pfd: 0.1, {TESTED}, uses: {spelling}}}"
    assert refusals(lopa("frequency: 1", measures, through="A, B")[0]) == {"B": "dependent"}


def test_digits_on_both_sides_of_a_hyphen_keep_tags_apart(lopa):
    measures = f"A: {{pfd: 0.1, {TESTED}, uses: P-1-11}}, B: {{pfd: 0.1, {TESTED}, uses: P-11-1}}"
    assert lopa("frequency: 1", measures, through="A, B")[0].credited == ("A", "B")


def test_the_reason_gives_both_chains_of_components(lopa):
    measures = f"A: {{pfd: 0.01, {TESTED}, uses: PLC}}, B: {{pfd: 0.1, {TESTED}, uses: DCS}}"
    [found] = lopa("frequency: 1", measures, "components: {DCS: {needs: UPS}, PLC: {needs: UPS}}", "A, B")
    [refusal] = found.not_credited
    assert refusal.because == "B uses DCS, which needs UPS, which A also relies on through PLC"
    assert [(d.measure, d.other, d.component) for d in refusal.dependences] == [("B", "A", "UPS")]


def test_a_waiver_lifts_an_inferred_dependence_but_not_a_measure_on_itself(lopa):
    measures = (
        f"A: {{pfd: 0.1, {TESTED}, uses: X, independent_of: {{B: Why, A: Why}}}}, B: {{pfd: 0.1, {TESTED}, uses: X}}"
    )
    [found] = lopa("frequency: 1", measures, through="A, B, A")
    assert (found.frequency, found.not_credited) == (F("0.01"), ())
    assert [line.standing for line in found.factors] == ["counted", "counted", "counted", "passed"]


def test_a_failure_rate_drops_all_beneath_it_and_keeps_it_visible(lopa):
    measures = f"A: {{pfd: 0.1, {TESTED}}}, R: {{failure_rate: 0.3}}, Q: {{failure_rate: 0.2}}"
    [found] = lopa(enabled("{condition: C}", event="measures: [A, R]"), measures, through="Q")
    assert (found.frequency, found.credited, found.verdict) == (F("0.2"), (), "gap")
    assert [(line.id, line.standing) for line in found.factors if line.standing != "passed"] == [
        ("e", "dropped"),
        ("A", "dropped"),
        ("R", "dropped"),
        ("c", "dropped"),
        ("Q", "counted"),
    ]


def test_an_event_defeats_a_failure_rate_measure_that_depends_on_it(lopa):
    measures = "R: {failure_rate: 0.01, uses: power}"
    [found] = lopa("causes: [{id: e, event: E, frequency: 0.1, fails: power, measures: R}]", measures)
    assert found.frequency == F("0.11")
    assert [(initiator.id, initiator.frequency) for initiator in found.initiators] == [
        ("S/e", F("0.1")),
        ("R", F("0.01")),
    ]
    assert [(line.standing, line.frequency) for line in found.factors[:2]] == [
        ("counted", F("0.1")),
        ("counted", F("0.11")),
    ]
    [unknown] = lopa("causes: [{id: e, event: E, fails: power, measures: R}]", measures)
    assert (unknown.verdict, unknown.frequency, unknown.missing[0]) == ("incomplete", None, "'E' has no frequency")


def test_a_documented_cause_is_not_computed_but_still_defeats_a_measure(lopa):
    beneath = "gate: and, causes: [{event: A, fails: power, frequency: -1}, {event: B}]"
    [found] = lopa(f"frequency: 0.1, {beneath}", f"M: {{pfd: 0.1, {TESTED}, uses: power}}", through="M")
    assert (found.id, found.frequency, found.verdict, refusals(found)) == (
        "S/s/s/r",
        F("0.1"),
        "gap",
        {"M": "dependent"},
    )


@pytest.mark.parametrize(
    ("conditions", "fraction"),
    [
        (["{condition: C, causes: [{condition: A, fraction: 0.1}, {condition: B, fraction: 0.2}]}"], "0.3"),
        (["{condition: C, causes: [{condition: A, fraction: 0.7}, {condition: B, fraction: 0.7}]}"], "1"),
        (["{condition: C, gate: and, causes: [{condition: A, fraction: 0.1}, {condition: B, fraction: 0.2}]}"], "0.02"),
        (["{condition: C, fraction: 0.1}", "{same_as: c}"], "0.1"),
        (["{condition: C, fraction: 0.1, fails: X}"], "1"),
        (["{condition: C, fraction: 0.5, measures: U}"], "0.01"),
        (["{condition: C, measures: U}", "{condition: D, measures: U}"], "0.01"),
    ],
)
def test_conditions_reduce_to_one_fraction(lopa, conditions, fraction):
    [found] = lopa(enabled(*conditions, event="frequency: 1, fails: X"), "U: {unavailability: 0.01}")
    assert found.frequency == F(fraction)


@pytest.mark.parametrize(
    ("flaw", "reason"),
    [("suggested: true", "unreviewed"), ("depends_on: S/e", "dependent"), ("depends_on: A", "dependent")],
)
def test_an_unavailability_that_cannot_be_trusted_counts_as_one(lopa, flaw, reason):
    measures = f"U: {{unavailability: 0.01, {flaw}}}, A: {{pfd: 0.1, {TESTED}}}"
    [found] = lopa(enabled("{condition: C, fraction: 0.5, measures: U}"), measures, through="A")
    assert (found.frequency, refusals(found)) == (F("0.1"), {"U": reason})


def test_refusing_a_measure_does_not_give_an_unavailability_its_credit_back(lopa):
    measures = f"U: {{unavailability: 0.001, depends_on: A}}, A: {{pfd: 0.1, {TESTED}, depends_on: S/e}}"
    assert lopa(enabled("{condition: C, measures: U}"), measures, through="A")[0].frequency == 1


@pytest.mark.parametrize(
    "source",
    [
        "frequency: 1e-5, suggested: true",
        "causes: [{event: E, frequency: 1e-5, suggested: true}]",
        enabled("{condition: C, fraction: 1e-5, suggested: true}"),
        "causes: [{condition: C, measures: R}]",
    ],
)
def test_what_is_only_suggested_is_never_met(lopa, source):
    [found] = lopa(source, "R: {failure_rate: 1e-5, suggested: true}")
    assert (found.verdict, found.frequency) == ("incomplete", F("1e-5"))
    assert "reviewed" in found.missing[0]


def test_a_repeat_is_numbered_and_has_only_its_own_measures(lopa):
    source = "causes: [{event: Pompe arrêtée, frequency: 1, measures: A}, {same_as: pompe-arretee}]"
    found = {scenario.id: scenario.frequency for scenario in lopa(source, f"A: {{pfd: 0.1, {TESTED}}}")}
    assert found == {"S/s/pompe-arretee/r": F("0.1"), "S/s/pompe-arretee/r#2": 1}


@pytest.mark.parametrize(
    ("quantity", "target"), [("100 kg", "1e-3"), ("101 kg", "1e-4"), ("1 t", "1e-4"), ("2 t", "1e-5")]
)
def test_a_target_comes_from_the_matrix(lopa, quantity, target):
    matrix = "target_matrix: {toxic: [{target: 1e-5}, {up_to: 1 t, target: 1e-4}, {up_to: 100 kg, target: 1e-3}]}"
    assert lopa("frequency: 1", more=matrix, release=f"category: toxic, quantity: {quantity}")[0].target == F(target)


def test_a_release_beyond_the_matrix_has_no_target(lopa):
    matrix = "target_matrix: {toxic: [{up_to: 1 t, target: 1e-4}]}"
    [found] = lopa("frequency: 1e-9", more=matrix, release="category: toxic, quantity: 2 t")
    assert (found.verdict, found.frequency, found.target) == ("incomplete", F("1e-9"), None)


def test_the_widest_gap_comes_first(lopa):
    causes = ", ".join(
        f"{{event: E{n}, frequency: {f}}}" for n, f in enumerate(["1e-6", "1e-3", "1e-5", "1", "1e-6, suggested: true"])
    )
    assert [found.start for found in lopa(f"causes: [{causes}]")] == ["e3", "e1", "e4", "e2", "e0"]


def test_too_many_dependent_measures_give_no_verdict(lopa):
    ring = ", ".join(f"M{n}: {{pfd: 0.1, {TESTED}, depends_on: M{(n + 1) % 60}}}" for n in range(60))
    [found] = lopa("frequency: 1e-9", ring, through=", ".join(f"M{n}" for n in range(60)))
    assert (found.verdict, found.frequency) == ("incomplete", None)
    assert "too many" in found.missing[0]


def test_a_declared_dependence_reaches_a_cause_source_whose_id_a_cause_also_has(lopa):
    source = "causes: [{id: s, event: E, frequency: 1}, {event: F, frequency: 1}]"
    found = lopa(source, f"A: {{pfd: 0.1, {TESTED}, depends_on: S/s}}", through="A")
    assert [scenario.credited for scenario in found] == [(), ()]

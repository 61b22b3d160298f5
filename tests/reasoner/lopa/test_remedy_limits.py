from fractions import Fraction as F

import pytest


def remedies(lopa, kind):
    return [remedy for remedy in lopa.checker.explain("S/s").remedies if remedy.kind == kind]


@pytest.mark.parametrize(
    ("kind", "best", "shown"),
    [
        ("sif", "1e-5", "1e-5 (SIL 4)"),
        ("alarm", "0.1", "0.1"),
        ("control-loop", "0.1", "0.1"),
        ("relief-valve", "0.001", "0.001"),
    ],
)
def test_no_pfd_is_proposed_beyond_the_best_of_its_type(lopa, kind, best, shown):
    measures = f"M: {{type: {kind}, pfd: 0.5, self_testing: true}}"
    lopa("frequency: 1", measures, through="M", release=f"target: {best}")
    (remedy,) = remedies(lopa, "better-pfd")
    assert (remedy.frequency, remedy.closes) == (F(best), True)
    assert remedy.advice.endswith(f"PFD ≤ {shown}")
    lopa("frequency: 1.01", measures, through="M", release=f"target: {best}")
    assert remedies(lopa, "better-pfd") == []


def test_a_change_that_lowers_nothing_is_not_proposed(lopa):
    lopa("frequency: 1, fails: x", "M: {pfd: 0.1, uses: x}", through="M")
    assert remedies(lopa, "test") == []


def test_separating_a_measure_keeps_what_it_is_already_fail_safe_on(lopa):
    measures = "M: {pfd: 0.1, self_testing: true, uses: [air, power], fail_safe: power}"
    lopa("frequency: 1, fails: [air, power]", measures, through="M")
    assert [remedy.frequency for remedy in remedies(lopa, "separate")] == [F("0.1")]


def test_a_remedy_is_tried_on_its_own_scenario(lopa):
    lopa("causes: [{id: a, event: A, frequency: 2}, {id: b, event: B, frequency: 3}]", "M: {pfd: 0.1}", through="M")
    tested = [[r.frequency for r in lopa.checker.explain(f"S/s/{id}").remedies if r.kind == "test"] for id in "ab"]
    assert tested == [[F("0.2")], [F("0.3")]]

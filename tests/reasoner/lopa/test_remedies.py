from fractions import Fraction as F

TESTED = "test_interval: 1 yr"


def remedies(lopa):
    return {(r.kind, r.measure): r for r in lopa.checker.explain("S/s").remedies}


def test_each_remedy_has_its_computed_effect(lopa):
    measures = (
        f"TRIP: {{type: sif, pfd: 0.01, {TESTED}, uses: [PT, PLC]}},"
        f"ALARM: {{type: alarm, pfd: 0.1, {TESTED}, uses: PT}},"
        "DISC: {pfd: 0.01}, NEW: {pfd: 0.5, suggested: true}"
    )
    lopa("frequency: 0.3", measures, "components: {PT: {needs: air}}", "ALARM, TRIP, DISC, NEW")
    found = remedies(lopa)
    assert {key: (remedy.frequency, remedy.closes) for key, remedy in found.items()} == {
        ("test", "DISC"): (F("3e-5"), True),
        ("better-pfd", "TRIP"): (F("9.99e-5"), True),
        ("add-layer", None): (F("9.99e-5"), True),
        ("separate", "ALARM"): (F("3e-4"), False),
        ("review", "NEW"): (F("1.5e-3"), False),
    }
    assert [remedy.closes for remedy in found.values()] == [True, True, True, False, False]
    assert found["separate", "ALARM"].advice.endswith("no longer relies on PT, air")
    assert found["better-pfd", "TRIP"].advice == "Improve TRIP from 0.01 to PFD ≤ 3.33e-4 (SIL 3)"


def test_an_alarm_is_not_asked_to_beat_one_in_ten(lopa):
    lopa("frequency: 0.01", f"A: {{type: alarm, pfd: 0.1, {TESTED}}}", through="A")
    assert list(remedies(lopa)) == [("add-layer", None)]


def test_a_dependence_declared_by_the_other_measure_can_be_removed(lopa):
    lopa("frequency: 0.1", f"A: {{pfd: 0.01, {TESTED}, depends_on: B}}, B: {{pfd: 0.1, {TESTED}}}", through="A, B")
    separated = remedies(lopa)["separate", "B"]
    assert (separated.frequency, separated.closes) == (F("1e-4"), True)


def test_a_defeated_control_can_be_separated_from_its_cause(lopa):
    lopa("causes: [{event: E, frequency: 0.1, fails: power, measures: R}]", "R: {failure_rate: 1e-4, uses: power}")
    assert remedies(lopa)["separate", "R"].frequency == F("1e-4")


def test_a_scenario_that_is_met_needs_none(lopa):
    lopa("frequency: 1e-4")
    assert remedies(lopa) == {}

"""The five checks, and what the component graph says of a lost utility."""

import pytest

import causetree
from ontology.faults import InputError

TOPICS = ["runaway", "safety-systems", "communications", "safe-state", "transfers"]
ANSWERS = ", ".join(f"{topic}: {{met: true, basis: Tested each year}}" for topic in (*TOPICS, "restart"))
PLANT = f"""
regimes: {{wallonia: {{blackout: {{{ANSWERS}}}}}}}
components:
  power: {{utility: true}}
  air: {{utility: true, needs: [power]}}
  nitrogen: {{utility: true}}
  P-1: {{needs: [power]}}
  XV-1: {{needs: [air]}}
  DCS: {{needs: [UPS]}}
measures:
  TRIP: {{type: sif, pfd: 0.01, test_interval: 1 yr, uses: [XV-1], fail_safe: [air]}}
  ALARM: {{type: alarm, pfd: 0.1, test_interval: 1 yr, uses: [DCS]}}
  PAD: {{type: control-loop, failure_rate: 0.1, uses: [nitrogen]}}
subsystems:
  R:
    equipment: reactor
    releases: {{burst: {{target: 1e-3}}}}
    cause_sources:
      heat: {{causes: [{{id: pump, event: Pump stops, frequency: 0.1, fails: [p 1]}}], releases: {{burst: [TRIP]}}}}
      air: {{causes: [{{id: open, condition: Vapour, measures: [PAD]}}], releases: {{burst: [ALARM]}}}}
      rust: {{lopa: false, causes: [{{event: Dosing stops, fails: [P-1]}}]}}
"""


@pytest.fixture
def review(write):
    def review(*changes, also=()):
        text = PLANT
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        return causetree.verdict("blackout", write(text), utility=also)

    return review


def gaps(result):
    return [check.id for check in result.checks if check.verdict == "gap"]


def effects(outage):
    return [(each.id, each.effect, each.lost, each.remaining) for each in outage.scenarios]


def test_a_plant_with_its_answers_and_nothing_against_them_passes(review):
    result = review()
    assert result.passed and [check.id for check in result.checks] == TOPICS
    power, air, nitrogen = result.outages
    assert (power.components, power.measures, power.fail_safe) == (("air", "P-1", "XV-1"), (), ("TRIP",))
    assert effects(power) == [("R/heat/pump/burst", "starts", (), ("TRIP",))]
    assert (power.cause_sources, air.scenarios) == (("R/rust",), ())
    assert effects(nitrogen) == [("R/air/open/burst", "starts", ("PAD",), ("ALARM",))]


def test_an_alarm_with_no_backup_contradicts_the_answer(review):
    result = review(("needs: [UPS]", "needs: [power]"))
    assert (result.verdict, gaps(result)) == ("gap", ["safety-systems"])
    assert result.outages[0].measures[0].chain == ("DCS", "power")
    assert ("R/air/open/burst", "weakens", ("ALARM",), ()) in effects(result.outages[0])


@pytest.mark.parametrize(
    ("equipment", "topics"),
    [
        ("reactor", ["runaway", "safe-state"]),
        ("loading-station", ["safe-state", "transfers"]),
        ("pump", ["safe-state"]),
    ],
)
def test_a_scenario_that_the_blackout_both_starts_and_strips_fails_its_check(review, equipment, topics):
    result = review((", fail_safe: [air]", ""), ("reactor", equipment))
    assert effects(result.outages[0]) == [("R/heat/pump/burst", "unprotected", ("TRIP",), ())]
    assert gaps(result) == topics


@pytest.mark.parametrize(
    ("change", "verdict", "named"),
    [
        (("communications: {met: true", "communications: {met: non"), "gap", None),
        (("transfers: {met: true, basis: Tested each year}", "transfers: {met: true}"), "incomplete", "transfers"),
        ((", restart: {met: true, basis: Tested each year}", ""), "incomplete", "restart"),
        ((", uses: [DCS]", ""), "incomplete", "ALARM"),
        (("power", "HV-1"), "incomplete", "mains power"),
    ],
)
def test_no_check_passes_by_default(review, change, verdict, named):
    result = review(change)
    assert result.verdict == verdict
    assert named in result.missing[0] if named else result.missing == ()


def test_the_study_can_name_its_power_and_any_component_can_be_lost(review):
    result = review(("power", "HV-1"), ("wallonia: {", "wallonia: {power: HV-1, "), also=["ups"])
    assert result.passed and [outage.id for outage in result.outages] == ["HV-1", "UPS", "air", "nitrogen"]
    assert [measure.id for measure in result.outages[1].measures] == ["ALARM"]
    with pytest.raises(InputError, match="Did you mean 'nitrogen'"):
        review(also=["nitrogn"])

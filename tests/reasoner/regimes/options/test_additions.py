from fractions import Fraction

import pytest

import causetree
from ontology.faults import InputError
from reasoner.regimes.options.additions import with_additions

PLANT = """
regimes: {switzerland: {kind: existing-network}}
measures:
  TRIP: {type: sif, pfd: %(pfd)s, test_interval: 1 yr, uses: [LT-1]}
  NEW: {type: sif, pfd: 0.01, test_interval: 1 yr, uses: [LT-2]}
  TWIN: {type: sif, pfd: 0.1, test_interval: 1 yr, uses: [LT-1]}
  UNTESTED: {type: sif, pfd: 0.01, uses: [LT-3]}
subsystems:
  other: {releases: {leak: {frequency: 1e-6, no_accident: It stays in its bund}}}
  T:
    releases:
      spill: {target: 1e-2, steps: [{id: river, name: Reaches the river, probability: 0.5}]}
    cause_sources:
      overfill:
        type: process-opening
        causes:
          - {id: pump, event: Pump runs on, frequency: 1e-3, measures: [TRIP]}
          - {id: valve, event: Valve sticks, frequency: 1e-4}
        releases: {spill: []}
accidents:
  cloud: {release: T/spill, probability: 0.1, exposed: {sels: 0, sel: 20, sei: 20}, damage: {deaths: 0}}
  river: {release: T/spill, step: river, exposed: {sei: 0}, damage: {water_area: 1 km2}}
  fixed: {release: T/spill, frequency: 1e-7, exposed: {sei: 0}, damage: {deaths: 0}}
options:
  x: {%(cost)s, adds: [{%(adds)s}]}
"""


def plant(adds="measure: NEW, cause: T/pump", pfd=0.1, cost="cost_level: 3"):
    return PLANT % {"adds": adds, "pfd": pfd, "cost": cost}


@pytest.mark.parametrize(
    ("place", "benefit"),
    [
        ("cause: T/pump", 37_125),
        ("cause: T/overfill", 74_250),
        ("cause: T/overfill, release: T/spill", 74_250),
        ("release: T/spill", 74_250),
        ("release: T/spill, step: river", 74_250),
    ],
)
def test_a_measure_acts_on_the_paths_that_cross_its_place(write, place, benefit):
    verdict = causetree.verdict("switzerland", write(plant(f"measure: NEW, {place}", cost="running_cost: 1 CHF")))
    assert (verdict.water_risk, verdict.options[0].benefit) == (75_000, benefit)


def test_it_acts_on_every_accident_whose_frequency_is_computed(write):
    (option,) = causetree.verdict("france", write(plant("measure: NEW, cause: T/overfill"))).options
    assert [each.id for each in option.accidents] == ["cloud", "river"]
    assert (option.accidents[0].spared.sel, option.verdict) == (Fraction("19.8"), "justified")
    assert "the trees give 2e-7/yr instead of 2e-5/yr" in " ".join(option.argument)


def test_a_dependent_measure_gains_nothing_and_says_why(write):
    (option,) = causetree.verdict("france", write(plant("measure: TWIN, cause: T/pump"))).options
    assert (option.gain, option.benefit_level, option.verdict) == (0, 0, "not-justified")
    assert "LT-1" in " ".join(option.argument)


@pytest.mark.parametrize(
    ("adds", "named"),
    [("measure: UNTESTED, cause: T/pump", "UNTESTED"), ("measure: NEW, release: other/leak", "no accident")],
)
def test_an_effect_that_cannot_be_computed_is_incomplete(write, adds, named):
    (option,) = causetree.verdict("france", write(plant(adds))).options
    assert (option.verdict, named in " ".join(option.missing)) == ("incomplete", True)


def test_a_change_to_one_measure_moves_both_verdicts(write):
    before, after = write(plant()), write("format: causetree/1" + plant(pfd=1), "worse.yaml")
    assert [causetree.verdict("france", each).accidents[0].cell for each in (before, after)] == ["mmr-2", "no"]
    assert [causetree.verdict("switzerland", each).water_risk for each in (before, after)] == [75_000, 412_500]


def test_untouched_records_stay_the_same_objects(study_of):
    study = study_of(plant())
    changed = with_additions(study, "x")
    assert changed.subsystems["T"].cause_sources["overfill"].causes[0].measures == ("TRIP", "NEW")
    assert changed.subsystems["other"] is study.subsystems["other"]


@pytest.mark.parametrize(
    ("adds", "message"),
    [
        ("measure: NEWW, cause: T/pump", "no measure 'NEWW'. Did you mean 'NEW'"),
        ("measure: NEW, cause: T/pumpe", "no cause 'T/pumpe'. Did you mean 'T/pump'"),
        ("measure: NEW, cause: TRIP", "no cause 'TRIP'"),
        ("measure: NEW, release: spill", "no release 'spill'"),
        ("measure: NEW, release: T/spill, step: rive", "Did you mean 'river'"),
        ("measure: NEW, cause: T/pump, release: T/spill", "not a cause source that leads to"),
        ("measure: NEW", "needs one place"),
    ],
)
def test_an_unknown_place_is_refused(write, adds, message):
    with pytest.raises(InputError, match=rf"study.yaml:\d+: .*{message}"):
        causetree.verdict("france", write(plant(adds)))

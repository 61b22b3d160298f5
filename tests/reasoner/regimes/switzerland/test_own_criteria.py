import pytest

from ontology.faults import InputError
from tests.overrides import CHECK_LIMITS, flags


@pytest.mark.parametrize(
    ("key", "half"),
    [
        ("injured", "50"),
        ("water_area", "0.5 km2"),
        ("water_volume", "5e5 m3"),
        ("groundwater", "5000 person-months"),
        ("soil", "0.01 km2·yr"),
    ],
)
def test_a_study_sets_where_a_damage_becomes_serious(judge, key, half):
    accident = f"frequency: 1e-4, damage: {{{key}: {half}}}"
    shipped, own = judge(accident), judge(accident, regime=f"serious_damage: {{{key}: {half}}}")
    assert (shipped.verdict, flags(shipped)["serious_damage"]) == ("acceptable", None)
    assert (own.verdict, own.indicators[0].max_index, flags(own)["serious_damage"]) == ("unacceptable", 0.3, "study")
    assert getattr(own.serious_damage, key) * 2 == getattr(shipped.serious_damage, key)


def test_the_thresholds_that_a_study_leaves_out_stay(judge):
    found = judge("frequency: 1e-9, damage: {deaths: 10, injured: 100}", regime="serious_damage: {soil: 1 ha yr}")
    assert [each.max_index for each in found.indicators] == [0.3, 0.3]


@pytest.mark.parametrize(
    ("limits", "verdict"),
    [
        ("", "acceptable"),
        ("lost_capacity: 2000 l/min", "unacceptable"),
        ("lost_capacity: 2001 l/min", "acceptable"),
        ("smallest_well: 300 l/min", "unacceptable"),
    ],
)
def test_a_study_sets_which_wells_are_too_small(judge, limits, verdict):
    damage = "groundwater: 2e4 person-months, wells: [2000 l/min, 300 l/min, 300 l/min]"
    found = judge(f"frequency: 1e-4, damage: {{{damage}}}", regime=f"well_exclusion: {{{limits}}}")
    assert (found.verdict, flags(found)["well_exclusion"]) == (verdict, "study" if limits else None)


def test_the_reason_for_leaving_wells_out_has_the_figure_of_the_study(judge):
    accident = "frequency: 1e-4, damage: {groundwater: 2e4 person-months, wells: [600 l/min]}"
    assert (
        "less than 700 l/min"
        in judge(accident, regime="well_exclusion: {lost_capacity: 700 l/min}").accidents[0].left_out
    )


@pytest.mark.parametrize(("needed", "decision"), [(2, "required"), (3, "not-required")])
def test_a_study_sets_the_run_that_calls_for_a_risk_study(judge, needed, decision):
    accidents = (f"segment: km-1.{n}, frequency: 2e-4, damage: {{water_area: 1 km2}}" for n in range(2))
    found = judge(*accidents, regime=f"kind: existing-network, consecutive_segments: {needed}, {CHECK_LIMITS}")
    assert (found.risk_study, flags(found)["consecutive_segments"]) == (decision, "study")


@pytest.mark.parametrize("setting", ["serious_damage: {injured: 0}", "consecutive_segments: 0"])
def test_a_criterion_of_zero_is_refused(judge, setting):
    with pytest.raises(InputError, match="out of range"):
        judge("frequency: 1e-4, damage: {injured: 1}", regime=setting)

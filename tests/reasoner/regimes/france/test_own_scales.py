import pytest

from ontology.faults import InputError
from tests.overrides import flags

ACCIDENT = ("5e-6", 0, 1, 8)


def test_a_study_sets_the_severity_limits_of_one_zone(judge):
    shipped, own = (
        judge(ACCIDENT),
        judge(ACCIDENT, ("5e-6", 11, 11, 11), regime="severity_limits: {sei: [1, 5, 50, 500]}"),
    )
    assert (shipped.accidents[0].severity, flags(shipped)["severity"]) == ("serious", None)
    assert {each.id: each.severity for each in own.accidents} == {"a": "important", "b": "disastrous"}
    assert any("by SEI > 5" in each.because for each in own.accidents)
    assert flags(own)["severity"] == "study"


@pytest.mark.parametrize(
    ("scales", "persons", "level"),
    [("", 17, 5), ("weights: [300, 30, 1]", 38, 6), ("levels: [1, 2, 3, 4, 5, 6, 7, 8, 20]", 17, 9)],
)
def test_a_study_sets_the_scales_of_the_refined_grid(judge, scales, persons, level):
    found = judge(ACCIDENT, regime=f"refined_grid: {{{scales}}}")
    assert (found.accidents[0].equivalent_persons, found.accidents[0].refined.level) == (persons, level)
    assert flags(found)["refined_grid"] == ("study" if scales else None)


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("severity_limits: {sels: [0, 1, 10, 100]}", "has 3 limits"),
        ("refined_grid: {levels: [1, 2]}", "has 9 limits"),
        ("refined_grid: {weights: [90, 9]}", "three weights"),
        ("refined_grid: {weights: [90, 9, 0]}", "above 0"),
    ],
)
def test_a_scale_of_the_wrong_shape_is_refused(judge, setting, message):
    with pytest.raises(InputError, match=message):
        judge(ACCIDENT, regime=setting)

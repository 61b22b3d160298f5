from fractions import Fraction
from math import log10

import pytest

from ontology.faults import InputError
from tests.overrides import flags


def deaths(frequency, number, more=""):
    return f"frequency: {frequency}, damage: {{deaths: {number}}}, {more}"


@pytest.mark.parametrize(
    ("damage", "indicator", "index"),
    [
        ("deaths: 120", "deaths", 0.3 * log10(120)),
        ("injured: 250", "injured", 0.3 * (log10(2.5) + 1)),
        ("water_area: 700 ha", "surface-water", 0.3 * (log10(7) + 1)),
        ("water_volume: 2e7 m3", "surface-water", 0.3 * (log10(20) / 1.5 + 1)),
        ("groundwater: 300 person-months", "groundwater", 0.3 * (log10(0.03) + 1)),
        ("soil: 1 km²·yr", "soil", 0.3 * (log10(50) / 1.5 + 1)),
    ],
)
def test_indices_follow_annex_3(judge, damage, indicator, index):
    (found,) = judge(f"frequency: 1e-9, damage: {{{damage}}}").indicators
    assert (found.id, found.max_index) == (indicator, pytest.approx(index))


@pytest.mark.parametrize(
    ("key", "serious", "less"),
    [
        ("deaths", "10", "9.99"),
        ("injured", "100", "99"),  # Table 4 prints this row as deaths.
        ("water_area", "1 km2", "999999 m2"),
        ("water_volume", "1e6 m3", "20000 m3"),  # The smaller is the example of note 5.
        ("water_volume", "1e9 l", "999999 m3"),
        ("groundwater", "10000 person-months", "9999 person-months"),
        ("groundwater", "109.5e6 l", "109.49 million l"),  # Table 4 rounds it to 110 million.
        ("soil", "0.02 km2 yr", "1.99 ha.an"),
    ],
)
def test_damage_is_serious_from_table_4(judge, key, serious, less):
    at, under = (judge(f"frequency: 1e-3, damage: {{{key}: {amount}}}") for amount in (serious, less))
    assert (at.indicators[0].max_index, at.verdict, at.risk_study) == (0.3, "unacceptable", "required")
    assert (under.verdict, under.risk_study) == ("acceptable", "not-required")


@pytest.mark.parametrize(
    ("damage", "upper"),
    [
        ("deaths: 10", "1e-5"),
        ("deaths: 20", "2.5e-6"),
        ("deaths: 100", "1e-7"),
        ("injured: 1000", "1e-7"),
        ("water_area: 5 km2", "4e-7"),
        ("water_volume: 8e6 m3", "6.25e-7"),
        ("groundwater: 1e5 person-months", "1e-7"),
        ("soil: 0.16 km2.yr", "6.25e-7"),
    ],
)
def test_a_point_on_a_line_is_not_above_it(judge, damage, upper):
    hair = 1 + Fraction(1, 10**25)
    frequencies = [Fraction(upper) * times for times in (Fraction(1, 100), hair / 100, 1, hair)]
    zones = [judge(f"frequency: {each}, damage: {{{damage}}}").indicators[0].zone for each in frequencies]
    assert zones == ["acceptable", "intermediate", "intermediate", "unacceptable"]


def test_frequencies_accumulate_by_falling_damage_and_name_their_drivers(judge):
    verdict = judge(deaths("1e-3", 2), deaths("4e-8", 100), deaths("5e-8", 120), deaths("2e-8", 100))
    (curve,) = verdict.indicators[0].curves
    assert [(corner.damage, corner.frequency, corner.zone, corner.accidents) for corner in curve.corners] == [
        (120, Fraction("5e-8"), "intermediate", ("c",)),
        (100, Fraction("1.1e-7"), "unacceptable", ("b", "d")),
        (2, Fraction("1.00011e-3"), None, ("a",)),
    ]
    assert [(driver.id, driver.share * 11) for driver in curve.drivers] == [("c", 5), ("b", 4), ("d", 2)]


def test_area_and_volume_share_a_curve_and_one_accident_counts_once(judge):
    both = "frequency: 6e-6, damage: {water_area: 1 km2, water_volume: 1e6 m3}"
    assert judge(both).verdict == "intermediate"
    (water,) = judge(both, "frequency: 6e-6, damage: {water_volume: 1e6 m3}").indicators
    assert (water.zone, len(water.curves[0].corners)) == ("unacceptable", 1)


def test_scenarios_under_1e_11_are_left_out_of_curves_but_not_of_the_summary_report(judge):
    assert judge(deaths("1e-11", 2000)).verdict == "intermediate"
    rarer = judge(deaths("9.9e-12", 2000))
    assert (rarer.verdict, rarer.indicators, rarer.risk_study) == ("acceptable", (), "required")
    assert "1e-11" in rarer.accidents[0].left_out


def test_the_criteria_do_not_decide_above_index_1(judge):
    assert judge(deaths("2e-11", 2154)).verdict == "intermediate"
    (beyond,) = judge(deaths("2e-11", 2155)).indicators
    assert (beyond.verdict, beyond.beyond_criteria) == ("undecided", True)
    assert "do not decide" in beyond.because
    assert judge(deaths("1e-10", 5000)).verdict == "undecided"
    assert judge(deaths("1e-9", 5000)).verdict == "unacceptable"


@pytest.mark.parametrize(
    ("wells", "verdict"),
    [
        ("[2499 l/min]", "acceptable"),
        ("[2500 l/min]", "unacceptable"),
        ("[2000 l/min, 500 l/min]", "unacceptable"),
        ("[2000 l/min, 499 l/min, 499 l/min]", "acceptable"),
        ("[]", "unacceptable"),
    ],
)
def test_small_wells_exclude_groundwater(judge, wells, verdict):
    assert judge(f"frequency: 1e-3, damage: {{groundwater: 2e4 person-months, wells: {wells}}}").verdict == verdict


def test_groundwater_is_never_acceptable_in_karst(judge):
    accident = "frequency: 1e-9, damage: {deaths: 1, groundwater: 5 person-months, wells: [600 l/min]}"
    for verdict in (judge(accident + ", karst: true"), judge(accident, regime="karst: true")):
        assert [each.verdict for each in verdict.indicators] == ["acceptable", "undecided"]
        assert not verdict.passed


def test_networks_are_judged_by_segment_and_establishments_as_a_whole(judge):
    accidents = [deaths("6e-6", 10, "segment: km-1.0"), deaths("7e-6", 10, "segment: km-1.1")]
    route = judge(*accidents, regime="kind: pipeline")
    assert (route.verdict, [curve.segment for curve in route.indicators[0].curves]) == (
        "intermediate",
        ["km-1.1", "km-1.0"],
    )
    whole = judge(*accidents)
    assert whole.verdict == "unacceptable"
    assert "segments are summed" in whole.warnings[0]


@pytest.mark.parametrize(
    ("frequency", "zone", "study"),
    [
        ("1e-7", "acceptable", "not-required"),
        ("1e-6", "intermediate", "required"),
        ("1.0001e-6", "unacceptable", "required"),
    ],
)
def test_chlorine_by_rail_stops_in_the_middle_of_the_band(judge, frequency, zone, study):
    verdict = judge(deaths(frequency, 10), regime="kind: chlorine-rail")
    assert (verdict.verdict, verdict.risk_study, flags(verdict)["chlorine_line"]) == (zone, study, "read-as")


@pytest.mark.parametrize(
    ("accident", "regime", "named"),
    [
        ("damage: {deaths: 50}, segment: x", "", "no frequency"),
        ("frequency: 1e-9, segment: x", "", "'damage'"),
        ("frequency: 1e-9, damage: {}, segment: x", "", "'damage'"),
        ("frequency: 1e-9, damage: {deaths: 0, wells: [900 l/min]}, segment: x", "", "'groundwater'"),
        ("frequency: 1e-9, damage: {deaths: 50}", "kind: route", "'segment'"),
        ("frequency: 1e-9, damage: {injured: 5}, segment: x", "kind: chlorine-rail", "'deaths'"),
    ],
)
def test_missing_data_is_incomplete_and_hides_only_the_worst(judge, accident, regime, named):
    verdict = judge(deaths("1e-9", 10, "segment: x"), accident, regime=regime)
    assert (verdict.verdict, verdict.indicators[0].zone) == ("incomplete", "incomplete")
    assert named in verdict.missing[0]
    assert judge(deaths("1e-3", 10, "segment: x"), accident, regime=regime).verdict == "unacceptable"


def test_no_accidents_is_incomplete_and_no_harm_is_not(judge):
    assert (judge().verdict, judge().risk_study) == ("incomplete", "incomplete")
    assert judge("damage: {deaths: 0}").passed


def test_a_site_draws_its_own_lines(judge):
    own = "from_deaths: 1, upper_line: {frequency: 2e-4, deaths: 50, slope: 1}, lower_line: {frequency: 1e-5, slope: 1}"
    assert [judge(deaths(f, 2), regime=own).verdict for f in ("5e-5", "5e-3", "5.01e-3")] == [
        "acceptable",
        "intermediate",
        "unacceptable",
    ]
    verdict = judge(deaths("1e-4", 2), regime=own)
    assert (verdict.reconstructed, flags(verdict)["upper_line"]) == (False, "study")


def test_what_a_study_does_not_replace_stays_flagged(judge):
    water = "frequency: 5e-5, damage: {water_area: 1 km2}"
    assert flags(judge(water))["environment_lines"] == "reconstructed"
    assert judge(deaths("5e-5", 10), regime="upper_line: {frequency: 1e-4}").reconstructed
    lines = "environment_lines: {upper_line: {frequency: 1e-3}, lower_line: {frequency: 1e-4}}"
    people, lake = judge(deaths("5e-5", 10), water, regime=lines).indicators
    assert [(each.zone, each.reconstructed) for each in (people, lake)] == [
        ("unacceptable", True),
        ("acceptable", False),
    ]


def test_lines_that_cross_are_refused(judge):
    with pytest.raises(InputError, match=r"study.yaml:2: The lower line rises above"):
        judge(deaths("1e-9", 10), regime="lower_line: {frequency: 1e-7, slope: 1}")


def test_an_option_shows_the_zone_that_it_would_give(judge):
    options = "x: {after: {a: {damage: {deaths: 1}}}, pfd: 0.1}, y: {after: {a: {frequency: 1.5e-5}}}"
    verdict = judge(deaths("2e-5", 10), options=options)
    assert [(each.option, each.before, each.after) for each in verdict.what_if] == [
        ("x", "unacceptable", "intermediate")
    ]
    assert (verdict.verdict, verdict.options) == ("unacceptable", ())

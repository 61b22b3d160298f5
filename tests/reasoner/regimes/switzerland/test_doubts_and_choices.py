"""Missing data never lets a Swiss curve pass, and the advice on options holds only for the curves that it concerns."""

from fractions import Fraction

import pytest

from reasoner.regimes.switzerland.results import Limit

EXISTING = "kind: existing-network, check_limits: {upper_line: {frequency: 1e-4}, lower_line: {frequency: 1e-6}}"
LAKE = "frequency: 1e-4, damage: {water_area: 1 km2}, segment: km-1.0"  # 75 000 CHF a year, in the check zone.
RARE = "frequency: 1e-9, damage: {deaths: 10}, segment: km-1.0"


def option(id, cost, frequency, accident="a"):
    return f"{id}: {{running_cost: {cost} CHF/yr, after: {{{accident}: {{frequency: {frequency}}}}}}}, "


def says(lines, words):
    return any(words in line for line in lines)


@pytest.mark.parametrize(
    ("other", "curve", "risk_study"),
    [
        ("damage: {deaths: 10}, segment: km-1.0", "incomplete", "incomplete"),
        ("frequency: 1e-3, segment: km-1.0", "incomplete", "incomplete"),
        ("frequency: 1e-3, segment: km-2.0", "acceptable", "incomplete"),
        ("frequency: 1e-3, damage: {deaths: 10}", "incomplete", "required"),
        ("frequency: 1e-12, segment: km-1.0", "acceptable", "not-required"),
    ],
)
def test_a_curve_is_incomplete_while_an_accident_that_may_be_on_it_lacks_data(judge, other, curve, risk_study):
    verdict = judge(RARE, other, regime="kind: pipeline")
    (found,) = (each for each in verdict.indicators[0].curves if each.segment == "km-1.0")
    assert (found.verdict, found.zone, found.serious_frequency) == (curve, curve, Fraction("1e-9"))
    assert verdict.risk_study == risk_study


def test_karst_leaves_the_need_for_a_risk_study_to_the_authority(judge):
    verdict = judge("frequency: 1e-9, damage: {groundwater: 1e4 person-months}, karst: true", regime="kind: route")
    assert (verdict.indicators[0].beyond_criteria, verdict.risk_study) == (True, "authority-decides")


def test_a_curve_beyond_the_criteria_still_requires_its_risk_study(judge):
    assert judge("frequency: 5e-6, damage: {deaths: 5000}", regime="kind: route").risk_study == "required"


def test_two_segments_in_no_known_order_make_no_run_of_three(judge):
    spills = (f"frequency: 2e-4, damage: {{water_area: 1 km2}}, segment: {name}" for name in ("bridge", "bend"))
    assert judge(*spills, regime=EXISTING).risk_study == "not-required"


@pytest.mark.parametrize(
    ("accident", "regime", "options", "said"),
    [
        ("damage: {deaths: 1}", "kind: route", "", []),
        ("damage: {soil: 1 ha yr}", "kind: route", "", ["meant for establishments"]),
        ("damage: {soil: 1 ha yr}", "", "", []),
        ("damage: {water_area: 1 ha}, karst: true", "", "", ["In karst"]),
        ("damage: {deaths: 1}, karst: true", "", "", []),
        ("damage: {deaths: 1}", "", "o: {}", ["only for the water risks", "changes no accident"]),
    ],
)
def test_each_warning_comes_only_when_it_applies(judge, accident, regime, options, said):
    warnings = judge(f"frequency: 1e-9, {accident}", regime=regime, options=options).warnings
    assert len(warnings) == len(said) and all(says(warnings, words) for words in said)


def test_small_wells_are_left_out_with_the_reason(judge):
    (found,) = judge("frequency: 1e-3, damage: {groundwater: 1e5 person-months, wells: [2499 l/min]}").accidents
    assert "note 13" in found.left_out


def test_the_envelope_keeps_only_the_options_that_are_optimal_for_some_ratio(judge):
    points = {"b": (1000, "8e-5"), "under": (4000, "7e-5"), "c": (5000, "4e-5"), "d": (9000, "2e-5")}
    points |= {"dearer": (9500, "2e-5"), "a": (900, "9e-5"), "below": (7000, "3.1e-5")}
    verdict = judge(LAKE, regime=EXISTING, options="".join(option(id, *point) for id, point in points.items()))
    assert (verdict.envelope, verdict.greatest_reduction) == (("b", "c", "d"), "d")
    assert verdict.options[0].net_benefit == 15000 - 1000


def test_of_two_options_that_do_as_much_the_cheaper_is_the_greatest_reduction(judge):
    options = option("dear", 2000, "1e-5") + option("cheap", 1000, "1e-5")
    assert judge(LAKE, regime=EXISTING, options=options).greatest_reduction == "cheap"


def test_no_option_is_chosen_while_another_is_incomplete(judge):
    verdict = judge(LAKE, regime=EXISTING, options=option("o", 1000, "1e-5") + "p: {after: {a: {frequency: 1e-6}}}")
    assert (verdict.optimal, verdict.choice) == ("o", None)
    assert not says(verdict.advice, "Here the criteria call")


def test_the_choice_follows_the_curves_that_need_a_measure(judge):
    deaths = "frequency: 1e-3, damage: {deaths: 10}, segment: km-1.0"
    verdict = judge(LAKE, deaths, regime=EXISTING, options=option("o", 1000, "1e-5") + option("p", 50000, "1e-6"))
    assert (verdict.risk_study, verdict.greatest_reduction, verdict.choice) == ("required", "p", "o")
    assert verdict.advice[-1] == "Here the criteria call for o." and not says(verdict.advice, "call for p")


def test_an_option_for_the_lake_does_not_examine_the_wells_on_its_segment(judge):
    wells = "frequency: 1e-5, damage: {groundwater: 1e4 person-months}, segment: km-1.0"
    verdict = judge(LAKE, wells, regime=EXISTING, options=option("o", 10**6, "1e-5"))
    assert (verdict.verdict, verdict.missing) == ("incomplete", ("No option lowers this risk: groundwater, km-1.0.",))


@pytest.mark.parametrize(("frequency", "again"), [("1e-4", False), ("2e-4", True)])
def test_a_risk_accepted_above_the_upper_limit_is_to_be_weighed_again(judge, frequency, again):
    verdict = judge(LAKE.replace("1e-4", frequency), regime=EXISTING, options=option("o", 10**6, "1e-5"))
    assert (verdict.verdict, "weighed again" in verdict.indicators[0].because) == ("acceptable", again)


def test_what_an_option_would_do_is_told_curve_by_curve(judge):
    first, second = (f"frequency: 1e-4, damage: {{deaths: 10}}, segment: km-{km}" for km in (1, 2))
    options = "o: {after: {a: {frequency: 1e-8}, b: {frequency: 1e-6, damage: {injured: 100}}}}"
    changes = judge(first, second, regime="kind: pipeline", options=options).what_if
    assert {(each.indicator, each.segment): each.after for each in changes} == {
        ("deaths", "km-1"): "acceptable",
        ("deaths", "km-2"): "intermediate",
        ("injured", "km-2"): "intermediate",
    }


def test_a_line_is_drawn_through_its_published_points():
    line = Limit(Fraction("1e-5"), Fraction(2), 0.3)
    assert [line.at(index) / 1e-9 for index in (0.3, 0.6, 0.9)] == pytest.approx([1e4, 100, 1])


def test_an_indicator_shows_the_worst_of_its_curves_and_of_their_accidents(judge):
    harms = [("1e-11", 5000, 1), ("1e-6", 10, 1), ("1e-9", 10, 2)]
    accidents = (f"frequency: {rate}, damage: {{deaths: {deaths}}}, segment: km-{km}" for rate, deaths, km in harms)
    (found,) = judge(*accidents, regime="kind: pipeline").indicators
    assert (found.verdict, found.beyond_criteria, found.risk_study) == ("undecided", True, "authority-decides")
    assert (found.max_index, found.upper_line.frequency) == (pytest.approx(1.1097, abs=1e-4), Fraction("1e-5"))
    assert [driver.id for driver in found.curves[0].drivers] == ["b", "a"]


def test_lenient_lines_accept_nothing_beyond_the_criteria(judge):
    (found,) = judge("frequency: 1e-11, damage: {deaths: 5000}", regime="upper_line: {frequency: 0.1}").indicators
    assert (found.zone, found.verdict) == ("incomplete", "undecided")


@pytest.mark.parametrize(("deaths", "decision"), [(9, "not-required"), (10, "required")])
def test_each_curve_of_an_establishment_needs_a_risk_study_from_serious_damage(judge, deaths, decision):
    assert judge(f"frequency: 1e-10, damage: {{deaths: {deaths}}}").indicators[0].risk_study == decision


def test_segments_in_no_known_order_leave_the_choice_open(judge):
    spills = (f"frequency: 2e-4, damage: {{water_area: 1 km2}}, segment: {name}" for name in ("bend", "bridge", "bay"))
    verdict = judge(*spills, regime=EXISTING, options=option("o", 1000, "1e-5"))
    assert (verdict.optimal, verdict.choice, verdict.warnings) == ("o", None, ())
    assert says(verdict.missing, "The order of the segments is unknown")
    assert verdict.advice[0].startswith("Greatest reduction: o")


def test_an_option_on_an_accident_of_unknown_damage_is_not_weighed(judge):
    verdict = judge(LAKE, "frequency: 1e-4, segment: km-1.0", regime=EXISTING, options=option("o", 1, "1e-5", "b"))
    assert (verdict.options[0].favourable, verdict.what_if, verdict.advice) == (None, (), ())
    assert verdict.indicators[0].verdict == "incomplete"
    assert verdict.indicators[0].because.endswith("Missing data for b may raise the curve.")


def test_the_cheapest_rival_that_does_nearly_as_well_is_named(judge):
    options = option("best", 2000, "1e-5") + option("half", 1000, "1.9e-5")
    assert judge(LAKE, regime=EXISTING, options=options).nearly_as_good == "half"
    verdict = judge(LAKE, regime=EXISTING, options=options + option("least", 900, "1.9e-5"))
    assert verdict.nearly_as_good == "least"
    assert verdict.options[0].because.startswith("It costs 2") and "cost / benefit" in verdict.options[0].because

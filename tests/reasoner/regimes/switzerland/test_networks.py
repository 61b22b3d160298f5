from fractions import Fraction

import pytest

from ontology.faults import InputError
from ontology.model.harm import Damage
from reasoner.regimes.switzerland.cost_benefit import equivalent_area
from reasoner.regimes.switzerland.indices import extent
from tests.overrides import CHECK_LIMITS

EXISTING = "kind: existing-network"
LIMITS = f"{EXISTING}, {CHECK_LIMITS}"
LAKE = "frequency: 1e-4, damage: {water_area: 1 km2}, segment: km-1.0"  # 75 000 CHF a year, on the upper limit.


def spills(*segments, damage="water_area: 1 km2"):
    return [f"frequency: 2e-4, damage: {{{damage}}}, segment: {segment}" for segment in segments]


def option(id, cost, frequency):
    return f"{id}: {{running_cost: {cost} CHF/yr, after: {{a: {{frequency: {frequency}}}}}}}, "


@pytest.mark.parametrize(
    ("hs", "decision"),
    [
        ("4.99e-8", "not-required"),
        ("5e-8", "authority-decides"),
        ("4.99e-6", "authority-decides"),
        ("5e-6", "required"),
    ],
)
def test_a_route_is_judged_by_the_frequency_of_serious_damage(judge, hs, decision):
    half = f"frequency: {Fraction(hs) / 2}, damage: {{deaths: 10}}"
    verdict = judge(half, half, "frequency: 1e-2, damage: {deaths: 9}", regime="kind: route")
    assert (verdict.risk_study, verdict.indicators[0].curves[0].serious_frequency) == (decision, Fraction(hs))


@pytest.mark.parametrize("regime", ["kind: pipeline", "kind: route, summary_method: screening", EXISTING])
def test_screening_follows_the_zone(judge, regime):
    accidents = [f"frequency: {frequency}, damage: {{deaths: 10}}" for frequency in ("1e-7", "1e-5", "2e-5")]
    decisions = [judge(accident, regime=regime).risk_study for accident in accidents]
    assert decisions == ["not-required", "authority-decides", "required"]


@pytest.mark.parametrize(
    ("segments", "listed", "decision"),
    [
        (("km-9.9", "km-10.1", "km-10"), "", "required"),
        (("km-9.9", "km-10.0"), "", "not-required"),
        (("km-9.9", "km-10.0", "km-10.2"), "", "not-required"),
        (("east km 1.0", "west km 1.1", "east km 1.2"), "", "not-required"),
        (("x", "y", "z"), "", "incomplete"),
        (("x", "y", "z"), ", segments: [y, z, x]", "required"),
        (("x", "y", "z"), ", segments: [x, y, bridge, z]", "not-required"),
    ],
)
def test_surface_water_needs_three_consecutive_segments(judge, segments, listed, decision):
    assert judge(*spills(*segments), regime=LIMITS + listed).risk_study == decision


def test_groundwater_needs_one_segment(judge):
    assert judge(*spills("x", damage="groundwater: 1e4 person-months"), regime=LIMITS).risk_study == "required"


def test_a_segment_that_is_not_listed_is_refused(judge):
    with pytest.raises(InputError, match="Did you mean 'bridge'"):
        judge(*spills("brige"), regime=LIMITS + ", segments: [bridge]")


@pytest.mark.parametrize(
    ("years", "rate", "flag"),
    [(15, 0.03, None), (16, 0.04, "ours"), (39, 0.04, "ours"), (40, 0.04, None), (50, 0.04, None), (50.5, 0.05, None)],
)
def test_annual_cost_takes_its_rate_from_the_lifetime(judge, years, rate, flag):
    options = f"x: {{investment: 1 MCHF, lifetime: {years} yr, after: {{a: {{frequency: 0}}}}}}"
    verdict = judge(LAKE, regime=EXISTING, options=options)
    growth = (1 + rate) ** years
    assert verdict.options[0].annual_cost == pytest.approx(1e6 * rate * growth / (growth - 1) + 1e4)
    assert [each.flag for each in verdict.criteria if each.id.startswith("interest")] == [flag]


def test_a_study_sets_its_own_rate_and_prices(judge):
    options = "x: {investment: 1000 CHF, running_cost: 0 CHF, lifetime: 10 yr, after: {a: {frequency: 0}}}"
    (found,) = judge(LAKE, regime=EXISTING + ", interest_rate: 0, cost_per_m2: 2000 CHF", options=options).options
    assert (found.annual_cost, found.benefit) == (100, 200_000)


def test_risk_is_priced_over_all_segments_without_aversion(judge):
    small = "frequency: 1e-2, damage: {water_volume: 1000 m3, groundwater: 1 person-month, deaths: 3}, segment: x"
    assert judge(LAKE, small, regime=EXISTING).water_risk == 75_000 + 75_000 + Fraction("0.6") * 10950 / 100


@pytest.mark.parametrize("volume", [10**6, 8 * 10**6, 12345])
def test_formula_6_keeps_the_index(volume):
    serious = Damage(water_area="1 km2", water_volume="1e6 m3")
    area = equivalent_area(Fraction(volume))
    assert extent("water_area", area, serious).index == extent("water_volume", Fraction(volume), serious).index


@pytest.mark.parametrize(
    ("cost", "frequency", "k", "favourable"),
    [
        (75000, 0, 1, True),
        (75001, 0, 1, False),
        (225000, 0, 3, True),
        (225001, 0, 3, False),
        (0, "1e-4", 1, False),
        (10, "2e-4", 1, False),
    ],
)
def test_favourable_up_to_k_and_only_with_a_benefit(judge, cost, frequency, k, favourable):
    (found,) = judge(LAKE, regime=f"{EXISTING}, k: {k}", options=option("x", cost, frequency)).options
    assert found.favourable is favourable


def test_an_option_that_can_fail_earns_the_rest_and_may_measure_water_another_way(judge):
    options = "x: {running_cost: 1 CHF, pfd: 0.1, after: {a: {damage: {water_volume: 0 m3}}}}"
    assert judge(LAKE, regime=EXISTING, options=options).options[0].benefit == 67_500


def test_both_choices_the_envelope_and_a_much_cheaper_option(judge):
    options = "".join(
        option(*each)
        for each in [
            ("small", 1000, "6e-5"),
            ("inside", 6000, "5e-5"),
            ("good", 10000, "5e-6"),
            ("most", 70000, 0),
            ("dear", 80000, 0),
        ]
    )
    check = judge(LAKE, regime=LIMITS, options=options)
    assert (check.optimal, check.greatest_reduction, check.nearly_as_good) == ("good", "most", "good")
    assert check.envelope == ("small", "good", "most")
    assert (check.indicators[0].zone, check.verdict, check.choice) == ("check", "measure-required", "good")
    study = judge(
        *spills("km-1.0", "km-1.1", "km-1.2"), regime=LIMITS, options=option("x", 1, "1e-4") + option("y", 9e4, 0)
    )
    assert (study.optimal, study.choice) == ("x", "y")


def test_the_optimal_option_depends_on_k(judge):
    options = option("x", 1000, "5e-5") + option("y", 60000, 0)
    assert [judge(LAKE, regime=f"{EXISTING}, k: {k}", options=options).optimal for k in (1, 3)] == ["x", "y"]


def test_a_water_risk_is_acceptable_once_options_were_examined_in_vain(judge):
    dear = option("x", 1e6, 0)
    assert judge(LAKE, regime=LIMITS, options=dear).passed
    assert judge(LAKE, regime=LIMITS).verdict == "incomplete"
    assert judge("frequency: 1e-6, damage: {water_area: 1 km2}", regime=LIMITS).passed
    assert "check_limits" in judge(LAKE, regime=EXISTING, options=dear).missing[0]


@pytest.mark.parametrize(
    "options",
    [
        option("x", 1e6, "1e-4"),
        "x: {running_cost: 1e6 CHF, after: {a: {damage: {deaths: 0}}}}",
        option("x", 1e6, 0) + "y: {investment: 5 CHF, after: {a: {frequency: 0}}}",
        option("x", 1e6, 0) + "y: {cost_level: 1, after: {a: {frequency: 0}}}",
        option("x", 1e6, 0) + "y: {running_cost: 5 CHF}",
    ],
)
def test_an_idle_or_incomplete_option_never_makes_a_risk_acceptable(judge, options):
    verdict = judge(LAKE, regime=LIMITS, options=options)
    assert (verdict.indicators[0].verdict, bool(verdict.missing)) == ("incomplete", True)


def test_options_on_one_segment_say_nothing_of_another(judge):
    verdict = judge(LAKE, *spills("km-7.0"), regime=LIMITS, options=option("x", 1e6, 0))
    curves = verdict.indicators[0].curves
    assert [(each.segment, each.verdict) for each in curves] == [("km-7.0", "incomplete"), ("km-1.0", "acceptable")]


def test_deaths_are_always_judged_on_the_curve(judge):
    accident = "frequency: 1e-4, damage: {water_area: 1 km2, deaths: 10}"
    verdict = judge(accident, regime=LIMITS, options=option("x", 1e6, 0))
    assert [each.verdict for each in verdict.indicators] == ["unacceptable", "acceptable"]


def test_the_wrong_currency_is_refused_unless_the_option_is_french(judge):
    options = "x: {investment: 5 EUR, after: {a: {frequency: 0}}, %s}"
    with pytest.raises(InputError, match=r"study.yaml:4: x.investment is in EUR, but this verdict counts in CHF"):
        judge(LAKE, regime=EXISTING, options=options % "")
    assert judge(LAKE, regime=EXISTING, options=options % "regime: france").options == ()

from fractions import Fraction

import pytest

from ontology.faults import InputError

DEPOT = ("5e-6", 25, 25, 30)
ARM = ("5e-5", 0, 0, 10)


def leaving(sels, sel, sei, more=""):
    return f"after: {{a: {{exposed: {{sels: {sels}, sel: {sel}, sei: {sei}}}, {more}}}}}"


NOBODY = leaving(0, 0, 0)


def weighed(judge, accident, keys, regime=""):
    return judge(accident, regime=regime, options=f"x: {{{keys}}}").options[0]


def test_first_example_follows_the_formula_and_not_the_printed_costs(judge):
    """The guide prints 58 700 EUR (level 3) and 307 252 EUR."""
    from_year_2 = "running_cost: 12500 EUR/yr, cost_flows: [{year: 1, amount: -12500 EUR}]"
    both = "after: {a: [{exposed: {sei: 0}}, {exposed: {sei: 0}}]}"
    verdict = judge(
        DEPOT,
        options=f"M1: {{investment: 500000 EUR, {leaving(11, 11, 20)}}}, "
        f"M2: {{investment: 2.5 M€, {from_year_2}, {both}}}, M3: {{cost_level: 5, {NOBODY}}}",
    )
    bund, wall, move = verdict.options
    assert (verdict.accidents[0].equivalent_persons, verdict.verdict) == (2505, "mmr-2")
    assert [round(each.annual_cost) for each in (bund, wall)] == [48_218, 252_384]
    assert [(each.cost_level, each.benefit_level, each.verdict) for each in verdict.options] == [
        (2, 4, "justified"),
        (4, 4, "justified"),
        (5, 4, "disproportionate"),
    ]
    assert (bund.accidents[0].spared.by_zone, bund.accidents[0].cell_after) == (
        {"sels": 14, "sel": 14, "sei": 10},
        "mmr-2",
    )
    assert (wall.accidents[0].cheapest_for_gain, move.accidents[0].cheapest_for_gain) == (True, False)


def test_second_example(judge):
    options = f"M1: {{cost_level: 1, {leaving(0, 0, 10)}}}, " + ", ".join(
        f"M{n}: {{cost_level: {level}, pfd: 0.1, {NOBODY}}}" for n, level in enumerate([3, 4, 4, 2], 2)
    )
    assert [(each.benefit_level, each.verdict) for each in judge(ARM, options=options).options] == [
        (0, "justified"),
        *[(1, "not-justified")] * 3,
        (1, "justified"),  # 4.2.5 admits cost level 2, against the "greater than" of 3.4.
    ]


def test_table_4(judge):
    options = (
        "M1: {cost_level: 2, after: {a: {frequency: 5e-7}}}, "
        f"M2: {{cost_level: 2, {leaving(0, 0, 30)}}}, M3: {{cost_level: 2, {leaving(0, 0, 300, 'frequency: 5e-6')}}}"
    )
    found = [each.accidents[0] for each in judge(("2e-5", 0, 0, 5000), options=options).options]
    assert [(each.gain, each.best_in_level) for each in found] == [(3, False), (5, True), (4, False)]


def test_example_of_section_3_3(judge):
    assert weighed(judge, ("1e-6", 3, 60, 200), f"cost_level: 3, {NOBODY}").benefit_level == 3


@pytest.mark.parametrize(("frequency", "level", "needed"), [("1e-6", 3, 50), ("1e-5", 3, 10), ("1e-6", 1, 1)])
def test_people_to_spare_in_annexes_2_and_6(judge, frequency, level, needed):
    accidents = ((frequency, 0, people, people) for people in (needed, needed - 0.01))
    verdicts = [weighed(judge, each, f"cost_level: {level}, {NOBODY}").verdict for each in accidents]
    assert verdicts == ["justified", "not-justified"]


@pytest.mark.parametrize(("zone", "scale"), [(0, ["0.1", 1, 5, 10]), (1, [1, 10, 50, 100]), (2, [10, 100, 500, 1000])])
def test_a_benefit_level_begins_at_its_limit(judge, zone, scale):
    def sparing(people):
        left = [2000, 4000, 6000]
        left[zone] -= people
        return leaving(*(float(count) for count in left))

    steps = [Fraction(limit) - less for limit in scale for less in (Fraction(1, 100), 0)]
    options = ", ".join(f"x{n}: {{cost_level: 2, {sparing(people)}}}" for n, people in enumerate(steps))
    found = judge(("1e-6", 2000, 4000, 6000), options=options).options
    assert [each.benefit_level for each in found] == [0, 1, 1, 2, 2, 3, 3, 4]


def test_cost_levels_change_as_in_table_1(judge):
    costs = [-5, 9999.99, 10000, 49999.99, 50000, 249999.99, 250000, 1000000, 1000000.01]
    options = ", ".join(f"x{n}: {{running_cost: {cost} EUR/yr, {NOBODY}}}" for n, cost in enumerate(costs))
    assert [each.cost_level for each in judge(DEPOT, options=options).options] == [1, 1, 2, 2, 3, 3, 4, 4, 5]


@pytest.mark.parametrize("rate", [0, 0.04, 0.1, 1])
def test_yearly_flows_follow_the_formula(judge, rate):
    keys = "investment: 90000 EUR, running_cost: 700 EUR/an, lifetime: 12 yr, cost_flows: [{year: 12, amount: 5 k€}]"
    flows = [90_700, *[700] * 10, 5700]
    factor = rate * (1 + rate) ** 11 / ((1 + rate) ** 12 - 1) if rate else 1 / 12
    expected = sum(flow / (1 + rate) ** year for year, flow in enumerate(flows)) * factor
    assert weighed(judge, DEPOT, f"{keys}, {NOBODY}", f"discount_rate: {rate}").annual_cost == pytest.approx(expected)


@pytest.mark.parametrize(
    ("accident", "level", "filtered", "counted", "waived"),
    [
        (DEPOT, 5, "disproportionate", 4, "justified"),
        (("5e-6", 9, 9, 9), 5, "disproportionate", 4, "not-justified"),
        (("5e-5", 0, 0, 9), 1, "justified", 2, "not-justified"),
        (ARM, 1, "justified", 2, "justified"),
        (("5e-6", 0, 0, 9), 1, "not-justified", 1, "not-justified"),
        (("5e-5", 10, 10, 10), 5, "justified", 5, "justified"),
    ],
)
def test_the_two_filters_and_their_waiver(judge, accident, level, filtered, counted, waived):
    assert weighed(judge, accident, f"cost_level: {level}, {NOBODY}").verdict == filtered
    found = weighed(judge, accident, f"cost_level: {level}, waive_filter: true, {NOBODY}")
    assert (found.accidents[0].counted_level, found.verdict) == (counted, waived)


def test_frequent_classes_use_the_rule_of_d_with_a_warning(judge):
    found = weighed(judge, ("1e-4", 0, 0, 10), f"cost_level: 2, {NOBODY}")
    assert (found.verdict, "not calibrated" in found.warnings[0]) == ("justified", True)


@pytest.mark.parametrize(
    ("keys", "spared", "gain"),
    [
        ("after: {a: {frequency: 5e-6}}", 90, 2),
        ("after: {a: {frequency: 0}}", 100, None),
        ("after: {a: {frequency: 2.5e-5, exposed: {sei: 20}}}", 90, 2),
        ("after: {a: {frequency: 5e-4, exposed: {sei: 20}}}", -100, -1),
        ("after: {a: {exposed: {sei: 1}}}", 99, 4),
        ("pfd: 0.5, after: {a: {exposed: {sei: 1}}}", 99, 1),
        ("after: {a: {frequency: 5e-6, also: [{frequency: 4.5e-5, exposed: {sei: 1}}]}}", 99, 2),
    ],
)
def test_gain_is_the_least_and_benefit_the_mildest(judge, keys, spared, gain):
    (found,) = weighed(judge, ("5e-5", 0, 0, 100), f"cost_level: 2, {keys}").accidents
    assert (found.spared.sei, found.gain) == (spared, gain)


def test_an_option_on_several_accidents_is_judged_on_each(judge):
    after = "after: {a: {exposed: {sei: 0}}, b: {exposed: {sei: 0}}}"
    rare, often = ("1e-6", 0, 0, 60), ("1e-5", 0, 0, 60)
    (mixed,) = judge(rare, often, options=f"x: {{cost_level: 2, {after}}}").options
    assert [(each.id, each.verdict) for each in mixed.accidents] == [("b", "justified"), ("a", "not-justified")]
    assert mixed.verdict == "justified"
    (summed,) = judge(rare, rare, options=f"x: {{cost_level: 2, {after}}}").options
    assert (summed.verdict, summed.benefit_level, summed.combined_benefit_level) == ("not-justified", 1, 2)
    assert "Summed over its accidents" in summed.argument[-1]


@pytest.mark.parametrize(
    "keys",
    [NOBODY, "cost_level: 2", "cost_level: 2, after: {a: {}}", "cost_level: 2, after: {a: {damage: {deaths: 0}}}"],
)
def test_an_option_without_its_cost_or_effect_is_incomplete(judge, keys):
    verdict = judge(("5e-5", 0, 0, 9), options=f"x: {{{keys}}}")
    assert (verdict.verdict, verdict.options[0].verdict, verdict.passed) == ("acceptable", "incomplete", False)


def test_cost_is_no_excuse_in_a_no_cell(judge):
    found = weighed(judge, ("1e-5", 11, 11, 11), f"cost_level: 5, {leaving(10, 10, 10)}")
    assert (found.verdict, "cost is no reason" in found.warnings[0]) == ("not-justified", True)


def test_a_study_sets_its_own_scales(judge):
    regime = "cost_limits: [1 EUR, 2 EUR, 3 EUR, 9 EUR], benefit_scales: {sei: [1, 2, 10, 20]}, lifetime: 1 yr"
    found = weighed(judge, ARM, f"investment: 5 EUR, cost_level: 1, {NOBODY}", regime)
    assert (found.annual_cost, found.cost_level, found.benefit_level, found.verdict) == (5, 4, 3, "justified")
    assert "states cost level 1" in found.warnings[0]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (f"investment: 5 CHF, {NOBODY}", "x.investment is in CHF"),
        (f"investment: 5 USD, {NOBODY}", "'5 USD' needs its currency"),
        ("cost_level: 2, after: {ab: {frequency: 0}}", "unknown accident 'ab'. Did you mean 'a'"),
        (f"cost_level: 2, {leaving(5, 0, 0)}", "rings"),
        (f"cost_flows: [{{year: 31, amount: 5 EUR}}], {NOBODY}", "year 31, after its lifetime"),
    ],
)
def test_unusable_options_name_the_cause_and_the_line(judge, keys, message):
    with pytest.raises(InputError, match=f"study.yaml:4: .*{message}"):
        weighed(judge, ARM, keys)

"""What an inspector reads beside a French verdict: the argument, the marks, the warnings and what is missing."""

from fractions import Fraction

import pytest

from ontology.faults import InputError

NOBODY = "exposed: {sei: 0}"


def option(id, cost, after, more=""):
    cost = f"cost_level: {cost}" if isinstance(cost, int) else cost
    return f"{id}: {{after: {{a: {{{after}}}}}, {cost}{', ' * bool(more and cost)}{more}}}, "


def by_id(verdict):
    return {each.id: each for each in verdict.options}


def says(lines, words):
    return any(words in line for line in lines)


def test_an_argument_goes_through_the_four_steps(judge):
    verdict = judge(("5e-5", 0, 12, 90), options=option("o", 3, "frequency: 5e-6", "name: Trip"))
    (found,) = verdict.options
    assert found.argument[0] == "Cost level 3, as stated."
    assert found.argument[2].startswith("Gain 2 on the refined grid (F4+/7 → F5+/7)")
    assert found.argument[3].startswith("Benefit level 2") and found.argument[3].endswith("the frequency × 0.1.")
    assert found.argument[4:] == ("In class D, cost level 3 needs benefit level 2: justified (3.4).",)
    assert (found.name, found.missing, verdict.warnings) == ("Trip", (), ())
    assert verdict.accidents[0].because.startswith("5e-5/yr: class D.")
    assert verdict.accidents[0].because.endswith("by SEL > 10.")


def test_an_option_that_removes_the_accident_gains_most(judge):
    options = option("move", 2, "frequency: 0") + option("trip", 2, "frequency: 5e-9")
    move, trip = (each.accidents[0] for each in judge(("5e-6", 5, 5, 5), options=options).options)
    assert (move.removes, move.gain, move.benefit_level, move.best_in_level) == (True, None, 3, True)
    assert says(move.argument, "It removes the accident") and not says(move.argument, "frequency ×")
    assert (trip.removes, trip.best_in_level) == (False, False)


def test_the_worst_residual_scenario_gives_the_gain_and_the_cell(judge):
    (found,) = judge(("5e-5", 0, 12, 90), options=option("o", 2, NOBODY, "pfd: 0.1")).options
    assert (found.gain, found.accidents[0].cell_after) == (2, "mmr-1")


def test_the_marks_compare_only_what_can_be_compared(judge):
    options = [
        option("weak", "running_cost: 20000 EUR/yr", "frequency: 5e-6"),
        option("dear", "running_cost: 40000 EUR/yr", "frequency: 5e-7"),
        option("cheap", "running_cost: 30000 EUR/yr", "frequency: 5e-7"),
        option("alone", 4, "frequency: 5e-9"),
        option("costless", "name: No cost", "frequency: 5e-12"),
        option("mute", 2, ""),
    ]
    found = {id: each.accidents[0] for id, each in by_id(judge(("5e-5", 0, 12, 90), options="".join(options))).items()}
    assert {id: (each.best_in_level, each.cheapest_for_gain) for id, each in found.items()} == {
        "weak": (False, True),
        "dear": (True, False),
        "cheap": (True, True),
        "alone": (True, True),
        "costless": (None, None),
        "mute": (None, None),
    }
    assert {id: found[id].argument[3:] for id in ("weak", "dear", "cheap", "alone")} == {
        "weak": ("At this cost level, dear, cheap gains more.",),
        "dear": ("None gains more at this cost level.", "cheap gains as much for less."),
        "cheap": ("None gains more at this cost level.", "None with this gain is cheaper."),
        "alone": (),
    }


def test_equal_stated_levels_are_equally_cheap(judge):
    options = judge(("5e-5", 0, 12, 90), options=option("o", 2, NOBODY) + option("p", 2, NOBODY)).options
    assert [each.accidents[0].cheapest_for_gain for each in options] == [True, True]


@pytest.mark.parametrize(
    ("accident", "cost", "said"),
    [
        (("5e-5", 0, 12, 90), "pfd: 0.1", "has no cost"),
        ("frequency: 5e-5, exposed: {sel: 12, sei: 90}", 2, "(sels)"),
        ("frequency: 5e-5, exposed: {sels: 0, sei: 90}", 2, "(sel)"),
        ("exposed: {sels: 0, sel: 12, sei: 90}", 1, "no frequency"),
    ],
)
def test_an_option_that_cannot_be_weighed_says_what_is_missing(judge, accident, cost, said):
    verdict = judge(accident, options=option("o", cost, NOBODY))
    (found,) = verdict.options
    assert (found.verdict, found.name, verdict.passed) == ("incomplete", "o", False)
    assert len(found.missing) == 1 and says(found.missing, said)
    assert says(found.argument, said) == isinstance(cost, int)
    assert all(found.argument)


def test_a_filter_decides_although_the_people_are_not_counted(judge):
    verdict = judge("frequency: 5e-5", options=option("o", 1, NOBODY))
    assert (verdict.options[0].verdict, verdict.options[0].missing, verdict.warnings) == ("justified", (), ())
    assert (verdict.verdict, verdict.accidents[0].label) == ("incomplete", "incomplete")


def test_a_study_with_no_accident_says_so(judge):
    assert says(judge().missing, "no accidents")


@pytest.mark.parametrize(
    ("accident", "options", "said"),
    [
        (("5e-2", 0, 0, 0.5, "lethal_offsite: false"), option("o", 3, NOBODY), ["not calibrated"]),
        (("5e-3", 0, 0, 9), option("o", 3, NOBODY), ["not calibrated"]),
        (("5e-5", 20, 20, 20), option("o", 5, NOBODY), []),
        (("5e-5", 20, 20, 20), option("o", 5, "frequency: 4e-5"), ["in a NO cell"]),
        (("5e-6", 0, 0, 20), option("o", 5, NOBODY), []),
        (("5e-6", 0, 0, 20), option("o", 1, "exposed: {sel: 0.5, sei: 19}"), ["adds to the risk"]),
        (("5e-6", 0, 0, 20), option("o", 1, "frequency: 5e-6"), []),
        (("5e-5", 0, 0, 20), option("o", 1, "frequency: 5e-5"), ["spares nobody"]),
        (("5e-5", 0, 0, 20), option("o", 1, NOBODY), []),
        (("5e-5", 0, 0, 20), option("o", 1, NOBODY, "running_cost: 9000 EUR/yr"), []),
        (("5e-5", 0, 0, 20), option("o", 1, NOBODY, "running_cost: 10000 EUR/yr"), ["costs give level 2"]),
        (("5e-5", 0, 0, 20), "", ["no option has been examined"]),
        (("5e-5", 0, 0, 5, "lethal_offsite: false"), "", []),
        (("5e-5", 0, 1, 5, "lethal_offsite: false"), "", ["people in its lethal zone", "on a boundary"]),
        ("frequency: 5e-5, lethal_offsite: false", "", []),
    ],
)
def test_each_warning_comes_only_when_it_applies(judge, accident, options, said):
    warnings = judge(accident, options=options).warnings
    assert len(warnings) == len(said) and all(says(warnings, words) for words in said)


@pytest.mark.parametrize(
    ("first", "second", "combined", "thoughts"),
    [
        (("5e-6", 0, 0, 60), ("5e-6", 0, 0, 50), 2, ["Summed over"]),
        (("5e-6", 0, 0, 9), ("5e-6", 0, 0, 90), 1, []),
        (("5e-6", 0, 0, 4), ("5e-6", 0, 0, 5), 0, []),
        (("5e-6", 0, 0, 5), ("5e-6", 0, 0, 5), 1, ["Summed over"]),
        (("5e-6", 0, 1, 10), ("5e-6", 0, 0, 1), 1, ["It reaches "]),
    ],
)
def test_grounds_to_keep_an_option_that_is_not_justified(judge, first, second, combined, thoughts):
    after = f"after: {{a: {{{NOBODY}}}, b: {{{NOBODY}}}}}"
    (found,) = judge(first, second, options=f"o: {{cost_level: 4, {after}}}").options
    assert (found.verdict, found.combined_benefit_level) == ("not-justified", combined)
    assert found.benefit_level == max(each.benefit_level for each in found.accidents)
    assert [line[:11] for line in found.argument if "reason to keep" in line] == thoughts


def test_benefits_are_not_summed_while_one_is_unknown(judge):
    after = f"after: {{a: {{{NOBODY}}}, b: {{{NOBODY}}}}}"
    (found,) = judge(("5e-6", 0, 0, 60), "frequency: 5e-6", options=f"o: {{cost_level: 1, {after}}}").options
    assert found.combined_benefit_level is None


def test_a_new_site_changes_one_cell_and_keeps_the_rule_of_five(judge):
    disastrous, catastrophic = ("1e-6", 11, 11, 11), ("1e-5", 2, 2, 2)
    assert judge(disastrous, regime="new_site: true").grid["disastrous"] == ("partial-no", "no", "no", "no", "no")
    assert {each.cell for each in judge(disastrous, *[catastrophic] * 5, regime="new_site: true").accidents} == {"no"}
    own = "new_site: true, grid: {disastrous: [no, no, no, no, no]}"
    assert judge(disastrous, regime=own).verdict == "no"


def test_a_new_site_refuses_part_of_the_grid_whatever_the_cost(judge):
    verdict = judge(("1e-6", 11, 11, 11), regime="new_site: true", options=option("o", 5, NOBODY))
    assert says(verdict.warnings, "in a NO cell")


@pytest.mark.parametrize(
    ("frequency", "regime", "used"),
    [
        ("5e-6", "", set()),
        ("5e-5", "", {"decision_rule"}),
        ("5e-6", "new_site: true", {"new_site"}),
        ("5e-6", "grid: {moderate: [no, no, no, no, no]}", {"grid_rows"}),
    ],
)
def test_a_criterion_is_cited_only_if_it_was_used(judge, frequency, regime, used):
    cited = {each.id for each in judge((frequency, 0, 0, 20), regime=regime, options=option("o", 2, NOBODY)).criteria}
    assert cited & {"decision_rule", "new_site", "grid_rows"} == used
    assert cited >= {"severity", "refined_grid"}


def test_a_waived_filter_is_named_in_the_argument(judge):
    (found,) = judge(("5e-5", 0, 0, 20), options=option("o", 1, NOBODY, "waive_filter: true")).options
    assert says(found.argument, "cost level 2 (the filter being waived)")
    assert found.accidents[0].spared.sei == Fraction(20)


def test_cost_limits_in_another_currency_are_refused(judge):
    with pytest.raises(InputError, match="CHF"):
        judge(("5e-5", 0, 0, 20), regime="cost_limits: [1 CHF, 2 CHF, 3 CHF, 4 CHF]")


def test_of_two_residual_scenarios_the_one_that_moved_least_gives_the_gain(judge):
    (found,) = judge(("5e-5", 0, 12, 90), options=option("o", 2, "exposed: {sel: 0, sei: 90}", "pfd: 0.001")).options
    assert (found.gain, found.accidents[0].residual.band) == (1, "F4+")

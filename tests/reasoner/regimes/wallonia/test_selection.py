"""What selects an equipment beyond its own mass: neighbours, groups, flows, names and accidents."""

import pytest

from ontology.faults import InputError

SUBSTANCES = """
substances:
  poison: {hazards: [H331]}
  fuel: {hazards: [H220]}
  harmful-fuel: {hazards: [H225, H332], boiling_point: 120 °C}
subsystems:
"""
DANGER = "D: {position: [0 m, 0 m], contents: [{substance: poison, state: gas, quantity: 1 t}]}"


def gas(substance, kg):
    return f"contents: [{{substance: {substance}, state: gas, quantity: {kg} kg}}]"


@pytest.fixture
def select(judge):
    def select(*subsystems, more=""):
        result = judge(SUBSTANCES + "".join(f"  {line}\n" for line in subsystems) + more)
        return {line.id: line for line in result.selection}

    return select


@pytest.mark.parametrize(
    ("place", "threshold"),
    [
        ("position: [0 m, 0 m]", 100),
        ("position: [23 m, 0 m]", 100),
        ("position: [-15 m, 20 m]", 125),
        ("position: [0 m, 45 m]", 729),
        ("position: [30 m, 40 m]", 1000),
        ("position: [51 m, 0 m]", 1000),
        ("position: [55 m, 0 m], radius: 15 m", 512),
        ("position: [5 m, 0 m], radius: 15 m", 100),
        ("distances: {D: 40 m}", 512),
        ("position: [900 m, 0 m], distances: {D: 40 m}", 512),
        ("position: [1 m, 0 m], distances: {D: 60 m}", 1000),
    ],
)
def test_s3_lowers_the_threshold_of_a_flammable_near_dangerous_equipment(select, place, threshold):
    at, above = (select(DANGER, f"F: {{{place}, {gas('fuel', kg)}}}")["F"] for kg in (threshold, threshold + 1))
    assert (at.threshold, at.verdict, above.verdict) == (threshold, "not-selected", "selected")


def test_both_radii_come_off_and_a_distance_holds_both_ways(select):
    lines = select(
        f"D: {{position: [0 m, 0 m], radius: 20 m, distances: {{G: 25 m}}, {gas('poison', 500)}}}",
        f"F: {{position: [70 m, 0 m], radius: 10 m, {gas('fuel', 1)}}}",
        f"G: {{distances: {{D: 30 m}}, {gas('fuel', 1)}}}",
    )
    assert [(lines[id].neighbour, lines[id].distance, lines[id].threshold) for id in "FG"] == [
        ("D", 40, 512),
        ("D", 25, 125),
    ]


def test_s3_applies_to_the_lowest_mb_and_only_to_flammables(select):
    liquid = "temperature: 20 °C, contents: [{substance: harmful-fuel, state: liquid, quantity: 1 kg}]"
    lines = select(
        DANGER, f"F: {{position: [25 m, 0 m], {liquid}}}", f"P: {{position: [5 m, 0 m], {gas('poison', 100)}}}"
    )
    assert (lines["F"].mb, lines["F"].threshold) == (10000, 1250)
    assert (lines["P"].s3, lines["P"].selected) == (None, False)


def test_selection_spreads_along_a_chain_in_any_order_but_never_starts_by_itself(select):
    chain = [f"F{n}: {{position: [{40 * n} m, 0 m], {gas('fuel', 600)}}}" for n in (5, 3, 2, 1)]
    assert [line.ground for line in select(*chain, DANGER).values()] == [None, *["proximity"] * 3, "mass"]
    assert {line.verdict for line in select(*chain).values()} == {"not-selected"}


def test_an_unknown_distance_matters_only_where_s3_could_select(select):
    lines = select(DANGER, *(f"F{kg}: {{{gas('fuel', kg)}}}" for kg in (100, 101, 1001)))
    assert [lines[id].verdict for id in ("F100", "F101", "F1001")] == ["not-selected", "incomplete", "selected"]
    assert (lines["F101"].threshold, lines["F101"].upper_bound, lines["F101"].selected) == (1000, True, False)
    assert "from F101 to D, F1001" in lines["F101"].missing[0]
    assert select(f"F: {{{gas('fuel', 900)}}}")["F"].verdict == "not-selected"


def test_a_neighbour_whose_selection_is_incomplete_leaves_a_flammable_open(select):
    lines = select("U: {position: [0 m, 0 m]}", f"F: {{position: [10 m, 0 m], {gas('fuel', 900)}}}")
    assert lines["F"].verdict == "incomplete" and "near U" in lines["F"].missing[0]


def test_each_substance_fills_the_whole_equipment(select):
    contents = "[{substance: poison, state: gas, quantity: 1 kg}, {substance: water, state: liquid, quantity: 100 kg}]"
    line = select(f"T: {{contents: {contents}}}")["T"]
    assert (line.mass, line.threshold, line.selected) == (101, 100, True)


@pytest.mark.parametrize(
    ("other", "verdict"),
    [
        ("substance: nitrogen, state: gas", "not-selected"),
        ("substance: water, unwanted: true", "not-selected"),
        ("substance: water, state: liquid", "incomplete"),
        ("substance: poison, state: gas, unwanted: true", "incomplete"),
        ("substance: poison, state: gas, unwanted: true, abnormal_quantity: 100 kg", "selected"),
    ],
)
def test_only_a_harmless_blanket_or_trace_needs_no_quantity(select, other, verdict):
    assert (
        select(f"T: {{contents: [{{substance: poison, state: solid, quantity: 1 kg}}, {{{other}}}]}}")["T"].verdict
        == verdict
    )


@pytest.mark.parametrize(
    "links", [("communicates_with: B,", "", "communicates_with: [B],"), ("compartment: hall,",) * 3]
)
def test_equipment_in_communication_or_in_one_compartment_is_summed(select, links):
    def group(kg):
        contents = (gas("poison", 30), gas("nitrogen", 30), gas("fuel", kg))
        return select(*(f"{id}: {{{link} {held}}}" for id, link, held in zip("ABC", links, contents, strict=True)))

    assert [line.verdict for line in group(40).values()] == ["not-selected"] * 3
    assert [(line.mass, line.ground) for line in group(41).values()] == [(101, "mass"), *[(101, "communication")] * 2]


def test_a_store_counts_as_its_capacity(select):
    store = "{capacity: %d t, contents: [{substance: poison, state: solid}]}"
    lines = select("A: " + store % 10, "B: " + store % 11)
    assert (lines["A"].verdict, lines["B"].verdict) == ("not-selected", "selected")


@pytest.mark.parametrize(
    ("flow", "verdict"), [("flow: 10 kg/min,", "selected"), ("flow: 599 kg/h,", "not-selected"), ("", "incomplete")]
)
def test_an_open_system_is_selected_when_ten_minutes_reach_the_threshold(select, flow, verdict):
    assert select(f"P: {{equipment: pipe, {flow} {gas('poison', 1)}}}")["P"].verdict == verdict


def test_the_named_substances_under_five_tonnes_always_select(select, judge):
    substances = "".join(f"  s{n}: {{hazards: [], seveso: {n}}}\n" for n in range(1, 49))
    subsystems = "".join(f"  T{n}: {{{gas(f's{n}', 0.001)}}}\n" for n in range(1, 49))
    lines = judge(f"substances:\n{substances}subsystems:\n{subsystems}").selection
    assert [int(line.id[1:]) for line in lines if line.ground == "named"] == [7, 8, 11, 23, 24, 27, 28, 29, 30, 32, 33]
    assert select("T: {contents: [{substance: phosgene}]}")["T"].selected


@pytest.mark.parametrize(
    ("keys", "release", "accident", "verdict", "ground"),
    [
        ("", "", "reach: 99 m", "not-selected", None),
        ("", "", "reach: 100 m", "selected", "off-site"),
        ("", "", "reach: 100 m, slow: Takes hours", "selected", "off-site"),
        ("boundary_distance: 60 m,", "", "reach: 60 m", "selected", "off-site"),
        ("", "impossible: Buried", "reach: 900 m", "not-selected", None),
        ("", "", "phenomenon: pollution", "selected", "off-site"),
        ("", "", "reach: 90 m, domino_reach: 70 m", "selected", "domino"),
        ("", "", "reach: 90 m, domino_reach: 69.99 m", "not-selected", None),
        ("", "", "probability: 1", "incomplete", None),
    ],
)
def test_an_accident_selects_whatever_the_mass(select, keys, release, accident, verdict, ground):
    place = "position: [70 m, 0 m], public_distance: 100 m"
    small = f"S: {{{keys} {place}, {gas('poison', 1)}, releases: {{r: {{{release}}}}}}}"
    line = select(DANGER, small, more=f"accidents: {{a: {{release: S/r, {accident}}}}}")["S"]
    assert (line.verdict, line.ground) == (verdict, ground)


def test_the_feared_events_still_to_examine_are_listed(select):
    releases = (
        "{rupture: {}, a: {name: Débordement}, hose: {name: Hose gas leak},"
        " b: {examines: [liquid-leak, eruption], impossible: It holds only gas}}"
    )
    lines = select(
        f"T: {{{gas('poison', 500)}, releases: {releases}}}",
        f"E: {{equipment: evaporator, {gas('poison', 500)}}}",
        f"S: {{{gas('poison', 5)}}}",
    )
    assert [event.id for event in lines["T"].to_examine] == ["gas-leak", "massive-release"]
    assert [event.id for event in lines["E"].to_examine][-3:] == ["massive-release", "backflow", "ingress"]
    assert lines["S"].to_examine == ()


def test_table_b_rounds_the_position_to_ten_metres(select):
    line = select(f"T: {{position: [-26 m, 1.234 km], pressure: 3 barg, {gas('poison', 5)}}}")["T"]
    assert (line.position, line.pressure, line.contents[0].statements) == ((-30, 1230), 3, ("H331",))


@pytest.mark.parametrize(
    "keys", ["distances: {DD: 5 m}", "communicates_with: [T]", "position: [5 m]", "position: [5, 6]"]
)
def test_siting_that_cannot_be_used_is_refused_with_its_line(select, keys):
    with pytest.raises(InputError, match=r"study\.yaml:8"):
        select(DANGER, f"T: {{{keys}}}")

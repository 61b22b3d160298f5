import json
import random
from fractions import Fraction
from itertools import product
from math import prod

import pytest

from reasoner.frequencies import openings

SOUND = "sound: {frequency: 0.1/yr, releases: {leak: [PSV]}}"
TWO_PATHS = """
a: {causes: [{id: cooling, event: No cooling, frequency: 3.5e-4/yr, measures: [TRIP]}], releases: {leak: [PSV]}},
b: {causes: [{same_as: cooling, measures: [DISC]}], releases: {leak: [PSV]}}"""


def test_a_cause_and_a_measure_shared_by_two_trees_count_once(frequencies):
    leak = frequencies(TWO_PATHS).release("R/leak")
    assert (leak.frequency, leak.missing) == (Fraction("9.8e-7"), ())
    assert [(cut.initiator, cut.events, cut.frequency) for cut in leak.cut_sets] == [
        ("R/cooling", ("DISC", "PSV"), Fraction("7e-7")),
        ("R/cooling", ("PSV", "TRIP"), Fraction("3.5e-7")),
    ]
    shares = {part.id: part.share for part in leak.contributors}
    assert shares == {"R/cooling": 1, "PSV": 1, "DISC": Fraction(18, 28), "TRIP": Fraction(8, 28)}


def test_initiators_add_up_exactly_to_a_threshold(frequencies):
    sources = """a: {frequency: 7e-4/yr, releases: {leak: [TRIP, PSV]}},
                 b: {frequency: 3e-4/yr, releases: {leak: [TRIP, PSV], other: []}}"""
    result = frequencies(sources)
    assert result.release("R/leak").frequency == Fraction(1, 10**6)
    assert result.release("R/other").frequency == Fraction("3e-4")


def test_a_path_that_another_holds_adds_nothing(frequencies):
    leak = frequencies(TWO_PATHS.replace(", measures: [DISC]", "")).release("R/leak")
    assert leak.frequency == Fraction("3.5e-6")
    assert (leak.cut_set_count, leak.cut_sets[0].events) == (1, ("PSV",))


def test_one_failure_rate_measure_on_two_paths_is_one_initiator(frequencies):
    sources = """a: {causes: [{condition: Feeding, measures: [LOOP]}], releases: {leak: [TRIP]}},
                 b: {causes: [{condition: Heating, measures: [LOOP]}], releases: {leak: [DISC]}}"""
    assert frequencies(sources).release("R/leak").frequency == Fraction("0.028")


def test_an_event_that_defeats_a_failure_rate_measure_is_a_second_initiator(frequencies):
    sources = "a: {causes: [{event: Surge, frequency: 0.3, fails: [DCS], measures: [LOOP]}], releases: {leak: [PSV]}}"
    leak = frequencies(sources).release("R/leak")
    assert leak.frequency == Fraction("0.004")
    assert {cut.initiator for cut in leak.cut_sets} == {"R/surge", "LOOP"}


def test_a_measure_without_credit_does_not_count(frequencies):
    sources = "a: {frequency: 0.1/yr, fails: [PLC], releases: {leak: [TRIP, PSV]}}"
    assert frequencies(sources).release("R/leak").frequency == Fraction("0.001")


def test_an_or_of_conditions_is_their_sum_as_in_lopa(frequencies):
    phases = "{condition: Either, causes: [{condition: Dosing, fraction: 0.3}, {condition: Heating, fraction: 0.3}]}"
    sources = f"a: {{gate: and, causes: [{{event: E, frequency: 1}}, {phases}], releases: {{leak: []}}}}"
    assert frequencies(sources).release("R/leak").frequency == Fraction("0.6")


@pytest.mark.parametrize("seed", range(12))
def test_random_studies_equal_enumeration(frequencies, seed):
    draw = random.Random(seed)
    rates = {f"i{n}": Fraction(draw.randint(1, 300), 100) for n in range(3)}
    chances = {name: Fraction(draw.randint(1, 90), 100) for name in ("m0", "m1", "m2", "m3", "c0", "c1", "c2")}
    pfds, fractions = list(chances)[:4], list(chances)[4:]
    paths = [
        (draw.choice(list(rates)), draw.sample(pfds, draw.randint(0, 3)), draw.sample(fractions, draw.randint(1, 2)))
        for _ in range(7)
    ]
    causes = [{"id": id, "event": id, "frequency": float(rate)} for id, rate in rates.items()]
    causes += [{"id": id, "condition": id, "fraction": float(chances[id])} for id in fractions]
    sources = {"list": {"lopa": False, "causes": causes}}
    for number, (start, barriers, needed) in enumerate(paths):
        enabling = {"condition": f"When {number}", "gate": "and", "causes": [{"same_as": id} for id in needed]}
        sources[f"s{number}"] = {
            "gate": "and",
            "causes": [{"same_as": start}, enabling],
            "releases": {"leak": barriers},
        }
    measures = ", ".join(f"{id}: {{type: passive, pfd: {float(chances[id])}}}" for id in pfds)

    expected = Fraction(0)
    for states in product((False, True), repeat=len(chances)):
        true = {id for id, state in zip(chances, states, strict=True) if state}
        through = {start for start, barriers, needed in paths if true.issuperset(barriers + needed)}
        expected += sum(rates[id] for id in through) * prod(p if id in true else 1 - p for id, p in chances.items())
    assert frequencies(json.dumps(sources)[1:-1], measures=measures).release("R/leak").frequency == expected


@pytest.mark.parametrize(
    ("source", "said"),
    [
        ("{lopa: false, releases: {leak: []}}", "qualitative"),
        ("{causes: [{event: Unknown}], releases: {leak: []}}", "has no frequency"),
        ("{frequency: 0.1, releases: {leak: [NOPE]}}", "unknown-reference"),
        ("{frequency: -0.1, releases: {leak: []}}", "out-of-range"),
        ("{frequency: 0.1, suggested: true, releases: {leak: []}}", "has not been reviewed"),
        ("{frequency: 0.1, releases: {laek: []}}", "'laek'"),
        ("{lopa: false, releases: {laek: []}}", "'laek'"),
        ("{frequency: 0.1}", "names no release"),
    ],
)
def test_a_doubtful_source_makes_the_release_incomplete(frequencies, source, said):
    result = frequencies(f"{SOUND}, odd: {source}", accidents="fire: {release: R/leak, probability: 0.5}")
    leak, fire = result.release("R/leak"), result.accident("fire")
    assert (leak.frequency, fire.frequency, result.complete) == (None, None, False)
    assert len(leak.missing) == 1 and "R/odd" in leak.missing[0] and said in leak.missing[0]
    assert fire.missing == leak.missing
    assert leak.computed >= Fraction("0.001")


@pytest.mark.parametrize("source", ["{lopa: false}", "{causes: [{event: Unknown}], releases: {other: []}}"])
def test_a_source_that_leads_elsewhere_does_no_harm(frequencies, source):
    assert frequencies(f"{SOUND}, odd: {source}").release("R/leak").frequency == Fraction("0.001")


@pytest.mark.parametrize(("leak", "said"), [("{}", "has no frequency"), ("{frequency: 0}", "above 0")])
def test_a_release_with_no_usable_frequency_and_no_tree(frequencies, leak, said):
    release = frequencies("", leak).release("R/leak")
    assert release.frequency is None
    assert said in release.missing[0]


@pytest.mark.parametrize(
    ("stated", "counts", "waived"),
    [
        ("0.1", "0.1", False),
        ("1e-5", "1e-3", False),
        ("1e-5, basis: TBD", "1e-3", False),
        ("1e-5, basis: Site records", "1e-5", True),
        ("0.1, basis: Site records", "0.1", False),
        ("1e-5, basis: seal-failure", "0.01", False),
    ],
)
def test_of_a_stated_and_a_computed_frequency_the_higher_counts_unless_waived(frequencies, stated, counts, waived):
    result = frequencies(f"{SOUND}, odd: {{lopa: false, releases: {{leak: []}}}}", f"{{frequency: {stated}}}")
    leak = result.release("R/leak")
    assert (leak.frequency, leak.missing) == (Fraction(counts), ())
    assert [(waiver.at, waiver.reason) for waiver in result.waivers] == [("R/leak", "Site records")] * waived


@pytest.mark.parametrize(("basis", "counts"), [("", None), ("basis: Site records", Fraction("1e-7"))])
def test_a_stated_frequency_does_not_cover_for_a_broken_tree(frequencies, basis, counts):
    result = frequencies("odd: {causes: [{event: Unknown}], releases: {leak: []}}", f"{{frequency: 1e-7, {basis}}}")
    assert result.release("R/leak").frequency == counts


def test_trees_too_large_to_compute_are_incomplete(frequencies, monkeypatch):
    monkeypatch.setattr(openings, "MOST_NODES", 1)
    leak = frequencies(TWO_PATHS).release("R/leak")
    assert leak.frequency is None
    assert "too entangled" in leak.missing[0]

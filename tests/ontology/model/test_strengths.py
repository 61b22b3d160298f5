from fractions import Fraction
from itertools import combinations

import pytest

from knowledge_base.files.substances import load_catalogue
from reasoner.chemistry.interactions import interaction
from tests.overrides import with_substances


@pytest.mark.parametrize(
    "name",
    [
        "HCl 33%",
        "hydrochloric acid 33\u202f%",
        "33 % hydrochloric acid",
        "33% HCl solution",
        "Acide chlorhydrique à 32,5 %",
        "solution d’acide chlorhydrique à 30-33 %",
        "hydrochloric acid (33 % w/w)",
        "hydrochloric acid, 33 wt%",
        "HCl(30% to 33%)",
    ],
)
def test_a_strength_is_read_as_inventories_write_it(name):
    assert load_catalogue().find(name) == "hydrochloric-acid"


@pytest.mark.parametrize(
    ("name", "id"),
    [
        ("sulphuric acid 96 %", "sulphuric-acid"),
        ("H2SO4 20 %", "dilute-sulphuric-acid"),
        ("nitric acid 70 %", "nitric-acid"),
        ("nitric acid 71 %", "fuming-nitric-acid"),
        ("concentrated nitric acid 65 %", "nitric-acid"),
        ("ammonia 25 %", "ammonia-solution"),
        ("ammonia 99.5 %", "ammonia"),
        ("formaldehyde 37 %", "formalin"),
        ("eau oxygénée 35 %", "dilute-hydrogen-peroxide"),
        ("H2O2 50 %", "hydrogen-peroxide"),
        ("Javel 13 %", "sodium-hypochlorite"),
        ("Javel 2,6 %", "dilute-sodium-hypochlorite"),
        ("ethanol 95 %", "ethanol"),
    ],
)
def test_a_strength_picks_the_entry_that_holds_for_it(name, id):
    assert load_catalogue().find(name) == id


@pytest.mark.parametrize(
    "name",
    [
        "ammonia 50 %",
        "ammoniaque 99 %",
        "nitric acid 60-80 %",
        "nitric acid > 65 %",
        "ethanol 94 %",
        "ethanol 196 %",
        "NaOH 100 %",
        "perchloric acid 99 %",
        "solvent 99 %",
        "ammonium nitrate 33.5 %",
        "HCl 20 % HF 5 %",
        "33 %",
    ],
)
def test_a_strength_that_no_entry_holds_for_is_unknown(name):
    assert load_catalogue().find(name) is None


def test_a_site_adds_a_strength_and_its_entry_comes_first():
    ours = {"name": "Our acid", "solution_of": "HCl", "strength": ["30 %", "40 %"], "hazards": ["H314"]}
    catalogue = with_substances(ours=ours)
    assert [catalogue.find(f"HCl {n} %") for n in (20, 33, 40, 41)] == ["hydrochloric-acid", "ours", "ours", None]


def test_hazards_changed_for_one_product_are_not_lent_to_other_strengths():
    assert with_substances(**{"nitric-acid": {"hazards": ["H315"]}}).find("nitric acid 65 %") is None


def test_a_decimal_strength_is_not_taken_for_a_whole_one():
    catalogue = with_substances(mild={"name": "Cleaner 3.5%", "hazards": ["H319"]})
    assert (catalogue.find("cleaner 3,5 %"), catalogue.find("Cleaner 35%")) == ("mild", None)


def test_the_shipped_ranges_of_one_substance_do_not_overlap():
    catalogue = load_catalogue()
    ranged = {id: each.strength for id, each in catalogue.substances.items() if each.strength}
    pairs = [(a, b) for a, b in combinations(ranged, 2) if catalogue.solute(a) == catalogue.solute(b)]
    assert pairs
    assert [(a, b) for a, b in pairs if max(ranged[a][0], ranged[b][0]) <= min(ranged[a][1], ranged[b][1])] == []


def test_no_solution_is_cleared_with_what_reacts_with_its_water():
    catalogue = load_catalogue()
    solutions = [id for id, each in catalogue.substances.items() if each.strength and each.strength[0] < Fraction(1, 2)]
    solutions += ["sulphuric-acid", "fuming-nitric-acid"]
    reactive = [id for id in catalogue.substances if interaction(catalogue, id, "water").verdict == "incompatible"]
    assert reactive
    pairs = ((a, b) for a in solutions for b in reactive if a != b and a != "oleum")
    assert [pair for pair in pairs if interaction(catalogue, *pair).verdict == "no-known-reaction"] == []


def test_a_study_and_a_phrase_take_a_strength(run, write):
    study = write("subsystems: {T: {contents: [{substance: acide nitrique 98 %, quantity: 20 t}]}}")
    assert run("verdict", "seveso", study, "--json").json["tier"] == "upper"
    answer = run("ask", "tank of 25 % ammonia at 20 °C", "--json").json
    assert ([each["value"] for each in answer["understood"]][1], answer["not_understood"]) == ("ammonia-solution", [])

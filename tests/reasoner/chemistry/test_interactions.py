import random

import pytest

from knowledge_base.files.substances import load_catalogue
from ontology.language import speaking
from reasoner.chemistry.interactions import interaction
from reasoner.chemistry.matrices import catalogue_matrix, matrix, substance_matrix, subsystem_matrix


@pytest.fixture
def catalogue_of(study_of):
    def catalogue_of(text):
        study = study_of(text)
        return load_catalogue().overlaid(study.substances, study.reactions)

    return catalogue_of


@pytest.mark.parametrize(
    ("a", "b", "gas"),
    [
        ("bleach", "acid", "chlorine"),
        ("sodium-hypochlorite", "ferric-chloride", "chlorine"),
        ("sodium", "water", "hydrogen"),
        ("sodium-cyanide", "acetic-acid", "hydrogen-cyanide"),
        ("sodium-hydrosulphide", "sulphuric-acid", "hydrogen-sulphide"),
        ("sulphuric-acid", "sodium-chloride", "hydrogen-chloride"),
        ("nitric-acid", "ethanol", "nitrogen-dioxide"),
        ("aluminium-powder", "sodium-hydroxide", "hydrogen"),
        ("toluene-diisocyanate", "water", "carbon-dioxide"),
        ("ammonium-nitrate", "sodium-hydroxide", "ammonia"),
        ("hydrogen-peroxide", "rust", "oxygen"),
        ("nitric-oxide", "air", "nitrogen-dioxide"),
    ],
)
def test_classic_incompatibilities_name_their_gas(a, b, gas):
    found = interaction(load_catalogue(), a, b)
    assert found.verdict == "incompatible"
    assert gas in found.gases


@pytest.mark.parametrize(
    ("a", "b", "verdict"),
    [
        ("water", "nitrogen", "no-known-reaction"),
        ("toluene", "hexane", "no-known-reaction"),
        ("methanol", "water", "no-known-reaction"),
        ("water", "oxygen", "no-known-reaction"),
        ("air", "water", "no-known-reaction"),
        ("air", "sulphuric-acid", "no-known-reaction"),
        ("air", "petrol", "caution"),
        ("air", "flour", "caution"),
        ("air", "ammonia", "caution"),
        ("air", "white-phosphorus", "incompatible"),
        ("oxygen", "lubricant", "incompatible"),
        ("acrylic-acid", "nitrogen", "caution"),
        ("magnesium", "carbon-dioxide", "incompatible"),
        ("sulphuric-acid", "sodium-hydroxide", "incompatible"),
        ("solvent", "water", "unknown"),
    ],
)
def test_verdicts(a, b, verdict):
    assert interaction(load_catalogue(), a, b).verdict == verdict


def test_a_verdict_always_has_its_reason_and_does_not_depend_on_the_order():
    catalogue, chance = load_catalogue(), random.Random(7)
    for _ in range(1500):
        a, b = chance.sample(list(catalogue.substances), 2)
        one, other = interaction(catalogue, a, b), interaction(catalogue, b, a)
        assert one.because
        assert (one.verdict, one.effects, set(one.because)) == (other.verdict, other.effects, set(other.because))


def test_an_unknown_substance_is_unknown_even_with_nitrogen():
    found = interaction(load_catalogue(), "Zorblax 9", "azote")
    assert (found.a, found.b, found.verdict) == ("Zorblax 9", "nitrogen", "unknown")
    assert interaction(load_catalogue(), "Zorblax 9", "Zorblax 9").verdict == "unknown"


def test_a_substance_without_groups_is_never_cleared(catalogue_of):
    catalogue = catalogue_of("substances: {x: {name: X, classes: [Not classified]}}")
    assert {pair.verdict for pair in substance_matrix(catalogue, "x").pairs} == {"unknown"}


def test_one_pair_of_groups_without_data_makes_the_pair_unknown(catalogue_of):
    catalogue = catalogue_of("substances: {x: {groups: [ether]}, y: {groups: [ether, cyanide]}}")
    assert interaction(catalogue, "x", "toluene").verdict == "no-known-reaction"
    found = interaction(catalogue, "y", "toluene")
    assert found.verdict == "unknown"
    assert found.because == ("There are no data on 'aromatic hydrocarbon' with 'inorganic cyanide'.",)


@pytest.mark.parametrize(
    "said", ["hazards: H260", "classes: Water-react. 2", "hazards: EUH029", "traits: water-reactive"]
)
@pytest.mark.parametrize("groups", ["[]", "[saturated-hydrocarbon]"])
def test_the_label_of_a_substance_overrules_quiet_or_missing_groups(catalogue_of, said, groups):
    catalogue = catalogue_of(f"substances: {{x: {{{said}, groups: {groups}}}}}")
    assert interaction(catalogue, "x", "water").verdict == "incompatible"


def test_caution_says_when_data_are_missing_too(catalogue_of):
    found = interaction(catalogue_of("substances: {x: {name: X, hazards: H225}}"), "x", "air")
    assert found.verdict == "caution"
    assert "no reactive groups" in found.because[-1]


def test_a_studys_reaction_stands_in_the_cell_of_every_two_of_its_substances(catalogue_of):
    catalogue = catalogue_of("reactions: {r: {substances: [Toluène, hexane, water], verdict: caution, effects: heat}}")
    pairs = matrix(catalogue, ["toluene", "hexane", "water", "nitrogen"]).pairs
    assert [(pair.a, pair.b) for pair in pairs if (pair.verdict, pair.reactions) == ("caution", ("r",))] == [
        ("toluene", "hexane"),
        ("toluene", "water"),
        ("hexane", "water"),
    ]


def test_substances_that_share_partners_do_not_react_with_each_other_for_that():
    assert "hypochlorite-and-acid" not in interaction(load_catalogue(), "bleach", "calcium-hypochlorite").reactions


def test_a_substance_meets_only_its_own_reactions_in_itself():
    assert interaction(load_catalogue(), "styrene", "vinylbenzene").reactions == ("styrene-polymerisation",)
    assert interaction(load_catalogue(), "hydrazine", "N2H4").verdict == "no-known-reaction"


def test_reasons_follow_the_language():
    english = interaction(load_catalogue(), "sodium", "water")
    with speaking("fr"):
        french = interaction(load_catalogue(), "sodium", "water")
    assert french.because[0] == "Hydrogène par métal alcalin et eau."
    assert not set(english.because) & set(french.because)


def test_a_subsystems_matrix_adds_the_frequent_substances_and_marks_what_was_chosen(study_of):
    subsystem = study_of(
        """
        subsystems:
          T-1:
            contents: [{substance: styrene}, {substance: eau, unwanted: true}]
            reactions: [styrene-polymerisation, thermite]
        """
    ).subsystems["T-1"]
    result = subsystem_matrix(load_catalogue(), subsystem)
    assert [member.id for member in result.substances if member.frequent] == ["air", "lubricant", "nitrogen", "oxygen"]
    assert len(result.pairs) == 1 + 2 * 4
    assert {reaction.id: reaction.chosen for reaction in result.reactions} == {
        "styrene-polymerisation": True,
        "thermite": True,
        "styrene-without-oxygen": False,
    }
    assert result.reactions[0].cause_sources == ("inhibitor-loss-polymerisation",)


@pytest.mark.parametrize(
    ("keys", "warning"),
    [
        ("{}", "No substance is listed"),
        ("{contents: [{substance: water}], reactions: [nope]}", "'nope' is not defined"),
    ],
)
def test_a_subsystem_with_something_missing_is_not_cleared(study_of, keys, warning):
    result = subsystem_matrix(load_catalogue(), study_of(f"subsystems: {{T-1: {keys}}}").subsystems["T-1"])
    assert result.verdict == "unknown"
    assert warning in result.warnings[0]


def test_a_misspelt_substance_does_not_hide_a_studys_reaction(catalogue_of):
    result = matrix(catalogue_of("reactions: {r: {substances: [toluene, hexan]}}"), ["toluene", "hexane"])
    assert result.verdict == "unknown"
    assert "Reaction 'r': 'hexan' is not in the catalogue. Did you mean 'hexane'" in result.warnings[0]


def test_the_matrices_of_one_substance_and_of_the_catalogue_leave_nothing_out():
    shipped = load_catalogue()
    assert {pair.b for pair in substance_matrix(shipped, "NH3").pairs} == shipped.substances.keys() - {"ammonia"}
    retired = {id: entry.but(status="retired") for id, entry in list(shipped.substances.items())[20:]}
    assert len(catalogue_matrix(shipped.overlaid(retired, {})).pairs) == 20 * 19 // 2

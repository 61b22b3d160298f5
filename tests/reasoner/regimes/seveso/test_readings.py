"""What a subsystem's own statements change, what is assumed, and when the user is told."""

from fractions import Fraction

import pytest

import causetree
from reasoner.regimes.seveso.verdict import ratio_label

SOLVENT = "hazards: [H225], boiling_point: 110 °C"


@pytest.fixture
def judge(write):
    def judge(substance, keys="temperature: 20 °C", content="state: liquid, quantity: 1 t", more=""):
        subsystem = f"{{contents: [{{substance: x, {content}}}], {keys}}}"
        return causetree.verdict(
            "seveso", write(f"substances: {{x: {{{substance}}}}}\nsubsystems: {{T: {subsystem}}}\n{more}")
        )

    return judge


@pytest.mark.parametrize(
    ("substance", "keys", "state", "categories"),
    [
        ("hazards: [H301]", "seveso_categories: H2", "solid", ("H2",)),
        ("hazards: [H301]", "", "solid", ()),
        ("hazards: [H400]", "seveso_categories: H2", "solid", ("E1",)),
        ("hazards: [H331, H223]", "seveso_categories: P3b", "liquid", ("H2", "P3b")),
        ("hazards: [H226]", "", "solid", ("P5c",)),
    ],
)
def test_a_stated_category_changes_only_what_it_is_about(judge, substance, keys, state, categories):
    result = judge(substance, keys, f"state: {state}, quantity: 20 t")
    assert (result.inventory[0].categories, result.missing) == (categories, ())


@pytest.mark.parametrize(
    ("substance", "keys", "said"),
    [
        (SOLVENT, "temperature: 40 °C, pressure: 0.5 barg", []),
        (SOLVENT, "temperature: 41 °C", ["P5b"]),
        (SOLVENT, "temperature: 20 °C, pressure: 0.6 barg", ["P5b"]),
        (SOLVENT, "temperature: 41 °C, seveso_categories: P5c", []),
        (f"{SOLVENT}, seveso: [34]", "temperature: 41 °C", []),
        ("hazards: [H331]", "temperature: 41 °C", []),
        ("hazards: [H301]", "", ["note 7"]),
        ("hazards: [H301]", "seveso_categories: H2", []),
        ("hazards: [H330]", "", ["H330"]),
        ("hazards: [H272]", "", []),
        ("hazards: [H250, H330], classes: [Acute Tox. 1]", "", []),
        ("hazards: [H220]", "", []),
        ("hazards: [H220, H330]", "", ["higher than those of its category H1"]),
    ],
)
def test_each_warning_comes_only_when_it_applies(judge, substance, keys, said):
    warnings = judge(substance, keys).warnings
    assert len(warnings) == len(said)
    assert all(words in warning for words, warning in zip(said, warnings, strict=True))


@pytest.mark.parametrize(
    ("substance", "content", "chosen"),
    [
        (SOLVENT, "quantity: 1 t", set()),
        (SOLVENT, "quantity: 1 t, abnormal_quantity: 2 t", {"largest_quantity"}),
        ("hazards: []", "quantity: 1 t, abnormal_quantity: 2 t", set()),
        ("hazards: [H225]", "quantity: 1 t", {"lowest_boiling_point"}),
        ("hazards: [EUH014]", "quantity: 1 t", set()),
        ("hazards: [EUH014, H331], seveso: [31]", "quantity: 1 t", {"named_in_other_hazards"}),
        ("hazards: [], seveso: [30]", "quantity: 1 kg", {"no_lower_tier"}),
    ],
)
def test_a_choice_of_ours_is_cited_only_if_it_was_used(judge, substance, content, chosen):
    criteria = judge(substance, content=f"state: liquid, {content}").criteria
    assert {each.id for each in criteria if each.flag == "ours"} == chosen


def test_a_named_substance_enters_the_other_hazards_with_its_own_quantities(judge):
    result = judge("hazards: [EUH014, H331], seveso: [31]", content="state: liquid, quantity: 3 t")
    assert {total.id: (total.kind, total.lower, total.parts[0].share) for total in result.totals if total.parts} == {
        "health": ("sum", Fraction(1, 5), 1),
        "O1": ("category", Fraction(1, 5), 1),
        "31": ("named", Fraction(1, 5), 1),
    }


def test_of_two_named_entries_the_stricter_counts(judge):
    assert judge("hazards: [], seveso: [22, 10]", content="state: liquid, quantity: 10 t").tier == "lower"


def test_none_of_an_unknown_substance_cannot_raise_the_tier(judge):
    result = judge("name: Unknown", content="quantity: 0 kg")
    assert (result.tier, "could raise" in result.because) == ("none", False)


def test_a_subsystem_that_does_not_state_its_contents_is_named(write):
    result = causetree.verdict("seveso", write("subsystems: {T: {}}"))
    assert (result.tier, "T needs its 'contents'" in result.missing[0]) == ("incomplete", True)
    assert "could raise the tier" in result.because


def test_a_study_can_lower_an_upper_tier(judge):
    own = "regimes: {wallonia: {qualifying_quantities: {H2: {upper_tier: 60 t}}}}"
    assert judge("hazards: [H331]", content="quantity: 60 t", more=own).tier == "upper"


@pytest.mark.parametrize(("ratio", "shown"), [("0.9999", "0.999"), ("0.6666", "0.667"), ("1.0006", "1")])
def test_a_ratio_is_never_rounded_up_to_one(ratio, shown):
    assert ratio_label(Fraction(ratio)) == shown

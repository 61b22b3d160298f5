"""Each row of Annex I at its boundary, the sums, and what is unknown."""

import csv
from fractions import Fraction

import pytest

import causetree
from knowledge_base.files.criteria import load_criteria
from ontology.faults import InputError
from ontology.model.seveso import SevesoCriteria

CATEGORIES = [
    ("H1", "hazards: [H300]", "", 5, 20),
    ("H1", "hazards: [H310]", "", 5, 20),
    ("H1", "hazards: [H330]", "", 5, 20),
    ("H2", "hazards: [H330], classes: [Acute Tox. 2]", "", 50, 200),
    ("H2", "hazards: [H331]", "", 50, 200),
    ("H2", "hazards: [H301]", "seveso_categories: [h2],", 50, 200),
    ("H3", "hazards: [H370]", "", 50, 200),
    ("P1a", "hazards: [H200]", "", 10, 50),
    ("P1a", "hazards: [H203]", "", 10, 50),
    ("P1b", "hazards: [H204]", "", 50, 200),
    ("P2", "hazards: [H221]", "", 10, 50),
    ("P3a", "hazards: [H222]", "", 150, 500),
    ("P3b", "hazards: [H223]", "seveso_categories: P3b,", 5000, 50000),
    ("P4", "hazards: [H270]", "", 50, 200),
    ("P5a", "hazards: [H224]", "", 10, 50),
    ("P5a", "hazards: [H225], boiling_point: 79.9 °C", "temperature: 80 °C,", 10, 50),
    ("P5a", "flash_point: 60 °C, hazards: [], boiling_point: 170 °C", "temperature: 180 °C,", 10, 50),
    ("P5b", "hazards: [H226]", "temperature: 20 °C, seveso_categories: P5b,", 50, 200),
    ("P5c", "hazards: [H225], boiling_point: 80 °C", "temperature: 80 °C,", 5000, 50000),
    ("P6a", "hazards: [H241]", "", 10, 50),
    ("P6b", "hazards: [H242]", "", 50, 200),
    ("P7", "hazards: [H250]", "", 50, 200),
    ("P8", "hazards: [H272]", "", 50, 200),
    ("E1", "hazards: [H400]", "", 100, 200),
    ("E1", "hazards: [H410]", "", 100, 200),
    ("E2", "hazards: [H411]", "", 200, 500),
    ("O1", "hazards: [EUH014]", "", 100, 500),
    ("O2", "hazards: [H260]", "", 100, 500),
    ("O3", "hazards: [EUH029]", "", 50, 200),
]


@pytest.fixture
def judge(write):
    def judge(*contents, substances="", keys="", more=""):
        held = ", ".join(f"{{substance: {content}}}" for content in contents)
        return causetree.verdict(
            "seveso", write(f"substances: {{{substances}}}\nsubsystems: {{T: {{{keys} contents: [{held}]}}}}\n{more}")
        )

    return judge


@pytest.mark.parametrize(("code", "substance", "keys", "lower", "upper"), CATEGORIES)
def test_a_category_reaches_each_tier_at_its_quantity(judge, code, substance, keys, lower, upper):
    masses = (1000 * lower - 1, 1000 * lower, 1000 * upper - 1, 1000 * upper)
    results = [judge(f"x, state: gas, quantity: {kg} kg", substances=f"x: {{{substance}}}", keys=keys) for kg in masses]
    assert [result.tier for result in results] == ["none", "lower", "lower", "upper"]
    assert results[0].inventory[0].categories == (code,)


@pytest.mark.parametrize("entry", range(1, 49))
def test_a_named_entry_reaches_each_tier_at_its_own_quantity(judge, entry):
    row = load_criteria("seveso", SevesoCriteria).named[str(entry)]

    def tier(kg):
        return judge(
            f"x, state: liquid, quantity: {int(kg * 10)}00 g", substances=f"x: {{hazards: [], seveso: {entry}}}"
        ).tier

    assert tier(row.upper_tier) == "upper"
    assert tier(row.upper_tier - Fraction(1, 10)) == ("lower" if row.lower_tier else "none")
    if row.lower_tier:
        assert [tier(row.lower_tier), tier(row.lower_tier - Fraction(1, 10))] == ["lower", "none"]


def test_the_quantities_agree_with_an_outside_copy_of_the_annex(shared):
    criteria = load_criteria("seveso", SevesoCriteria)
    for name, key, rows in (
        ("part1_categories", "code", criteria.categories),
        ("part2_named", "entry", criteria.named),
    ):
        lines = csv.DictReader((shared / "data" / f"seveso3_{name}.csv").read_text(encoding="utf-8").splitlines())
        theirs = {
            line[key]: [1000 * Fraction(t) if t else None for t in (line["lower_tier_t"], line["upper_tier_t"])]
            for line in lines
        }
        assert {id: [row.lower_tier, row.upper_tier] for id, row in rows.items()} == theirs


def test_a_substance_takes_the_lowest_of_its_categories_in_each_group(judge):
    result = judge("x, quantity: 4 t", substances="x: {hazards: [H300, H370, H224, H272, H400, H411]}")
    sums = result.sums.lower
    assert (sums.health, sums.physical, sums.environment) == (Fraction("0.8"), Fraction("0.4"), Fraction("0.04"))
    assert result.tier == "none"


def test_a_sum_of_exactly_one_reaches_the_tier_and_gives_each_share(judge):
    result = judge("chlorine, quantity: 7 t", "methanol, quantity: 100 t", "ammonia, quantity: 5 t")
    assert (result.tier, result.sums.lower.health) == ("lower", 1)
    assert [(part.substance, part.row, 10 * part.share) for part in result.totals[0].parts] == [
        ("chlorine", "10", 7),
        ("methanol", "22", 2),
        ("ammonia", "35", 1),
    ]


def test_substances_of_one_named_entry_add_up_though_they_share_no_group(judge):
    substances = "a: {hazards: [H226], seveso: 34}, b: {hazards: [H411], seveso: 34}"
    result = judge("a, quantity: 1250 t", "b, quantity: 1250 t", substances=substances)
    assert (result.tier, result.sums.lower.physical) == ("lower", Fraction(1, 2))


def test_other_hazards_add_up_only_within_their_category(judge):
    substances = "a: {hazards: [EUH014]}, b: {hazards: [H260]}, c: {hazards: [EUH014]}"
    assert judge("a, quantity: 90 t", "b, quantity: 90 t", substances=substances).tier == "none"
    assert judge("a, quantity: 90 t", "c, quantity: 10 t", substances=substances).tier == "lower"


def test_an_entry_with_no_lower_tier_enters_the_lower_sum_with_its_upper_quantity(judge):
    result = judge("methyl-isocyanate, quantity: 75 kg", "chlorine, quantity: 5 t")
    assert (result.tier, result.sums.lower.health) == ("lower", 1)
    assert [used.id for used in result.criteria if used.flag == "ours"] == ["no_lower_tier"]


@pytest.mark.parametrize(
    ("content", "entry"),
    [
        ("propane, state: liquid", "18"),
        ("propane, state: gas", None),
        ("natural-gas, state: gas", "18"),
        ("hydrogen, state: liquid", "15"),
        ("hydrogen-chloride, state: liquid", "16"),
        ("hydrogen-chloride, state: gas", None),
        ("own-gas, state: liquid", "18"),
        ("own-chlorine, state: gas", "10"),
        ("own-dilution, state: gas", None),
    ],
)
def test_the_named_entry_follows_the_state_and_the_cas_number(judge, content, entry):
    substances = (
        "own-gas: {hazards: [H220]}, own-chlorine: {cas: 7782-50-5, hazards: [H331]},"
        "own-dilution: {cas: 7782-50-5, hazards: [H331], seveso: []}"
    )
    assert judge(f"{content}, quantity: 1 t", substances=substances).inventory[0].entry == entry


def test_the_larger_of_the_normal_and_abnormal_quantities_counts(judge):
    assert judge("chlorine, quantity: 9 t, abnormal_quantity: 10 t").tier == "lower"
    assert judge("phosgene, unwanted: true, abnormal_quantity: 750 kg").tier == "upper"


@pytest.mark.parametrize(
    ("content", "substance", "keys", "named"),
    [
        ("chlorrine, quantity: 1 kg", "", "", "'chlorine'"),
        ("x, quantity: 1 kg", "name: X", "", "hazards"),
        ("chlorine", "", "", "'quantity'"),
        ("propane, quantity: 10 t", "", "", "'state'"),
        ("x, quantity: 10 t", "hazards: [H225], boiling_point: 80 °C", "", "'temperature'"),
        ("x, quantity: 10 t", "hazards: [H225]", "temperature: 36 °C,", "'boiling_point'"),
    ],
)
def test_missing_data_that_could_raise_the_tier_is_named(judge, content, substance, keys, named):
    result = judge(content, substances=f"x: {{{substance}}}", keys=keys)
    assert (result.tier, result.at_least, result.passed) == ("incomplete", "none", False)
    assert len(result.missing) == 1 and named in result.missing[0]


def test_missing_data_that_cannot_change_the_tier_does_not_hide_it(judge):
    solvent = "x: {hazards: [H225]}"
    assert judge("chlorine, quantity: 25 t", "mystery").tier == "upper"
    assert judge("propane, quantity: 9 t", "water", "nitrogen").tier == "none"
    assert judge("x, quantity: 9 t", substances=solvent).tier == "none"
    assert judge("x, quantity: 100 t", substances=solvent, keys="temperature: 35 °C,").tier == "none"


def test_a_lower_tier_stays_open_while_a_substance_is_unknown(judge):
    result = judge("chlorine, quantity: 10 t", "mystery, quantity: 1 kg")
    assert (result.tier, result.at_least) == ("incomplete", "lower")


@pytest.mark.parametrize(
    ("text", "tier"),
    [("name: Empty", "incomplete"), ("subsystems: {T: {}}", "incomplete"), ("subsystems: {T: {contents: []}}", "none")],
)
def test_only_an_empty_list_says_that_nothing_is_held(write, text, tier):
    assert causetree.verdict("seveso", write(text)).tier == tier


@pytest.mark.parametrize(
    ("hazard", "keys", "word"),
    [
        ("H330", "", "stricter"),
        ("H222", "", "P3b"),
        ("H301", "", "note 7"),
        ("H225", "temperature: 20 °C, pressure: 8 barg,", "P5b"),
    ],
)
def test_an_assumed_category_is_said(judge, hazard, keys, word):
    (warning,) = judge("x, quantity: 1 t", substances=f"x: {{hazards: [{hazard}]}}", keys=keys).warnings
    assert word in warning


def test_a_study_can_replace_a_quantity(judge):
    result = judge(
        "chlorine, quantity: 4 t", more="regimes: {wallonia: {qualifying_quantities: {10: {lower_tier: 4 t}}}}"
    )
    assert result.tier == "lower"
    assert [used.id for used in result.criteria if used.flag == "study"] == ["seveso-10"]


@pytest.mark.parametrize("row", ["H9: {lower_tier: 1 t}", "H1: {lower_tier: 21 t}"])
def test_a_replaced_row_that_makes_no_sense_is_refused_with_its_line(judge, row):
    with pytest.raises(InputError) as raised:
        judge("water", more=f"regimes: {{wallonia: {{qualifying_quantities: {{{row}}}}}}}")
    assert raised.value.faults[0].line == 4

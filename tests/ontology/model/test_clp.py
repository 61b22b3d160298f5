import csv

import pytest

from knowledge_base.files.criteria import load_criteria
from ontology.model.clp_codes import CATEGORIES, SEVESO_CODES, read_class, read_statements
from ontology.model.seveso import SevesoCriteria
from ontology.model.substances import Substance
from ontology.model.validation import validate
from reasoner.regimes.seveso.categories import rows_holding


def classified(**keys):
    return validate(Substance, keys).classification


def labels(**keys):
    return [hazard.label for hazard in classified(**keys).hazards]


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("h225", ("H225",)),
        ("H 225", ("H225",)),
        ("H301+H311", ("H301", "H311")),
        ("H301 + 311 + 331", ("H301", "H311", "H331")),
        ("H225, H319; H336", ("H225", "H319", "H336")),
        ("H360FD", ("H360FD",)),
        ("H360Fd", ("H360Fd",)),
        ("h360fd", ("H360FD",)),
        ("H361D ***", ("H361d",)),
        ("euh 014", ("EUH014",)),
        ("H372 (nervous system)", ("H372",)),
        ("H225 Liquide et vapeurs très inflammables", ("H225",)),
    ],
)
def test_statements_are_read_as_people_type_them(typed, read):
    assert read_statements(typed) == read


@pytest.mark.parametrize("typed", ["H999", "H22", "H2255", "H014", "H225d", "R11", "H225 R23", "P210", "toxic", ""])
def test_a_statement_that_does_not_exist_is_refused(typed):
    with pytest.raises(ValueError, match="is not a hazard statement"):
        read_statements(typed)


def test_joined_and_repeated_statements_are_held_one_by_one():
    assert validate(Substance, {"hazards": ["h301+H311", "H301"]}).hazards == ("H301", "H311")


@pytest.mark.parametrize(
    ("typed", "read"),
    [
        ("flam liq 2", "Flam. Liq. 2"),
        ("Flam. Liq. Cat. 2, H225", "Flam. Liq. 2"),
        ("Acute Tox. 2 (H330)", "Acute Tox. 2 (inhalation)"),
        ("Acute Tox. 2 (Inhalation: gas)", "Acute Tox. 2 (inhalation)"),
        ("Acute Tox. 3 (par voie cutanée)", "Acute Tox. 3 (dermal)"),
        ("Acute Tox. 2 *", "Acute Tox. 2 *"),
        ("Carc. 1B", "Carc. 1"),
        ("Flam. Gas 1A", "Flam. Gas 1"),
        ("Press. Gas (Liq.)", "Press. Gas"),
        ("Org. Perox. Type D", "Org. Perox. D"),
        ("Non classé", "Not classified"),
    ],
)
def test_classes_are_read_as_data_sheets_print_them(typed, read):
    assert read_class(typed) == read
    assert read_class(read) == read


@pytest.mark.parametrize("typed", ["Flam. Liq. 7", "Acute Tox.", "H4", "Acute Tox. 4 (H330)", "Acute Tox. 2 oral H330"])
def test_a_class_that_does_not_exist_or_contradicts_itself_is_refused(typed):
    with pytest.raises(ValueError, match="class"):
        read_class(typed)


@pytest.mark.parametrize(
    ("statement", "stricter"),
    [
        ("H330", "Acute Tox. 1 (inhalation)"),
        ("H300", "Acute Tox. 1 (oral)"),
        ("H310", "Acute Tox. 1 (dermal)"),
        ("H242", "Self-react. C"),
        ("H271", "Ox. Liq. 1"),
        ("H272", "Ox. Liq. 2"),
        ("H261", "Water-react. 2"),
        ("H228", "Flam. Sol. 1"),
        ("H207", "Desen. Expl. 2"),
    ],
)
def test_an_open_statement_takes_the_stricter_category_and_says_so(statement, stricter):
    (hazard,) = classified(hazards=[statement]).hazards
    assert hazard.label == stricter
    assert statement in hazard.note
    assert "stricter" in hazard.note


def test_a_statement_with_one_meaning_needs_no_note():
    result = classified(hazards=["H225", "H331", "EUH014"])
    assert [hazard.label for hazard in result.hazards] == ["Flam. Liq. 2", "Acute Tox. 3 (inhalation)"]
    assert result.notes == ()
    assert "EUH014" in result.statements


def test_a_stated_class_settles_only_its_own_route():
    result = classified(hazards=["H330", "H310"], classes=["Acute Tox. 2 (inhalation)"])
    assert [(hazard.category, bool(hazard.note)) for hazard in result.hazards] == [("2", False), ("1", True)]
    assert result.of("Acute Tox.", "1", route="dermal")
    assert not result.of("Acute Tox.", "1", route="inhalation")


def test_classes_without_routes_give_each_statement_the_stricter():
    assert labels(hazards=["H330", "H300"], classes=["Acute Tox. 2", "Acute Tox. 1"]) == [
        "Acute Tox. 1 (inhalation)",
        "Acute Tox. 1 (oral)",
    ]


def test_a_milder_class_does_not_cancel_a_statement():
    assert "Acute Tox. 1 (inhalation)" in labels(hazards=["H330"], classes=["Acute Tox. 4"])


def test_a_class_alone_implies_its_statement_and_every_route():
    result = classified(classes=["Water-react. 1", "Acute Tox. 3"])
    assert result.statements == {"H260", "H301", "H311", "H331"}
    assert "every route" in result.notes[0]


def test_a_minimum_classification_says_that_it_is_one():
    assert "minimum" in classified(hazards=["H330"], classes=["Acute Tox. 2 *"]).notes[0]


@pytest.mark.parametrize(
    ("flash", "boil", "expected"),
    [
        ("22 °C", "35 °C", "1"),
        ("22 °C", "36 °C", "2"),
        ("22 °C", None, "1"),
        ("23 °C", None, "3"),
        ("60 °C", None, "3"),
    ],
)
def test_a_low_flash_point_makes_a_flammable_liquid_whatever_the_label(flash, boil, expected):
    (hazard,) = classified(hazards=["H350"], flash_point=flash, boiling_point=boil).of("Flam. Liq.")
    assert hazard.category == expected
    assert "flashes at" in hazard.note


def test_a_high_flash_point_or_a_solid_makes_none():
    assert labels(flash_point="61 °C") == labels(flash_point="40 °C", melting_point="80 °C") == []


def test_no_data_is_not_the_same_as_no_hazard():
    assert "not given" in classified(name="Mystery").missing
    assert "family" in classified(generic="true", hazards=["H225"]).missing
    assert classified(classes=["Not classified"]).missing == classified(hazards=[]).missing == ""


def test_every_class_of_annex_vi_is_read_and_fits_its_statement(shared):
    with (shared / "data" / "clp_facts.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) > 300
    for row in rows:
        statements = [text.split(" ")[0] for text in row["h_statements"].split("|") if text]
        result = classified(hazards=statements, classes=row["hazard_classes"].split("|"))
        assert result.statements - {"H280"} == set(statements), row["name"]
        assert not any("open" in note for note in result.notes), row["name"]
        assert all(code in CATEGORIES for code in row["euh_statements"].split("|") if code)


def test_each_seveso_code_comes_back_as_that_category_alone_or_is_refused_with_what_to_write():
    rows = load_criteria("seveso", SevesoCriteria).categories
    assert {"H1", "H2", "H3", "P2", "E1"} <= SEVESO_CODES.keys() <= rows.keys()
    for code in rows:
        if code in SEVESO_CODES:
            assert rows_holding(classified(classes=[code]), rows) == (code,)
        else:
            with pytest.raises(ValueError, match=f"{code} is not one CLP class.* write '(classes|hazards): "):
                read_class(code)


@pytest.mark.parametrize(("typed", "read"), [("h2", "Acute Tox. 2"), ("Seveso P5C", "Flam. Liq. 2")])
def test_a_seveso_code_is_read_however_it_is_typed(typed, read):
    assert read_class(typed) == read


def test_a_seveso_code_settles_a_statement_and_never_cancels_one():
    assert labels(hazards=["H330"], classes=["H2"]) == ["Acute Tox. 2 (inhalation)"]
    assert labels(hazards=["H224"], classes=["P5c"]) == ["Flam. Liq. 1", "Flam. Liq. 2"]

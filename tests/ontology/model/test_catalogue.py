import pytest

from knowledge_base.files.substances import load_catalogue
from tests.overrides import with_substances


@pytest.mark.parametrize(
    ("name", "id"),
    [
        ("sulphuric-acid", "sulphuric-acid"),
        ("Sulfuric Acid", "sulphuric-acid"),
        (" ACIDE SULFURIQUE ", "sulphuric-acid"),
        ("oxyde d’ethylene", "ethylene-oxide"),
        ("aluminum powder", "aluminium-powder"),
        ("gasoline", "petrol"),
        ("LPG", "lpg"),
        ("7664-41-7", "ammonia"),
        ("ammoniac", "ammonia"),
        ("ammoniaque", "ammonia-solution"),
        ("nh3", "ammonia"),
        ("H₂S", "hydrogen-sulphide"),
        ("NO", "nitric-oxide"),
        ("CO", "carbon-monoxide"),
        ("naoh", "sodium-hydroxide"),
    ],
)
def test_a_substance_is_found_by_any_of_its_names(name, id):
    assert load_catalogue().find(name) == id


@pytest.mark.parametrize("name", ["", " ", "---", "amonia", "Co", "C3H6O", "chlorine trioxide", "sulphuric acid 65 %"])
def test_nothing_is_guessed(name):
    assert load_catalogue().find(name) is None


@pytest.mark.parametrize(
    ("name", "id"),
    [("amonia", "ammonia"), ("acide sulfurique 65 %", "sulphuric-acid"), ("hydrazin", "hydrazine")],
)
def test_the_likeliest_near_name_comes_first(name, id):
    assert load_catalogue().near(name)[0] == id


def test_a_name_that_two_substances_share_finds_neither():
    catalogue = with_substances(a={"synonyms": ["Mix 7"]}, b={"synonyms": ["mix 7"]})
    assert catalogue.find("Mix 7") is None
    assert catalogue.near("Mix 7")[:2] == ["a", "b"]
    assert "several" in catalogue.why_unknown("Mix 7")


def test_a_users_own_name_wins_over_a_shipped_one():
    catalogue = with_substances(s1={"name": "Solvant", "hazards": ["H330"]})
    assert catalogue.find("solvant") == "s1"
    assert catalogue.find("solvent") == "solvent"


def test_an_override_changes_only_its_keys_and_owns_up_to_them():
    shipped = load_catalogue().substances["chlorine"]
    changed = with_substances(chlorine={"lc50": "0.1 mg/l"}).substances["chlorine"]
    assert changed.lc50 * 10 == 1
    assert changed.but(lc50=None, basis=shipped.basis).plain() == shipped.plain()
    assert changed.basis.startswith("lc50: set locally.")
    assert load_catalogue().substances["chlorine"].lc50 is None


def test_new_hazards_leave_no_stale_classes():
    assert load_catalogue().substances["hydrogen-sulphide"].classification.of("Acute Tox.", "2")
    changed = with_substances(**{"hydrogen-sulphide": {"hazards": ["H330"]}}).substances["hydrogen-sulphide"]
    assert changed.classes == ()
    assert [hazard.label for hazard in changed.classification.hazards] == ["Acute Tox. 1 (inhalation)"]


def test_a_family_given_its_own_hazards_becomes_one_product():
    assert load_catalogue().substances["solvent"].classification.missing
    assert not with_substances(solvent={"hazards": ["H226"]}).substances["solvent"].classification.missing
    assert with_substances(solvent={"boiling_point": "80 °C"}).substances["solvent"].classification.missing


def test_a_renamed_substance_keeps_its_old_names_but_not_its_old_translation():
    catalogue = with_substances(petrol={"name": "Eurosuper 95"})
    assert catalogue.substances["petrol"].fr == ""
    assert catalogue.find("eurosuper 95") == catalogue.find("essence") == "petrol"

"""An inventory must never come out smaller or milder than the sheet has it."""

from fractions import Fraction

import pytest

from tests.worksheet_files import save_csv


@pytest.mark.parametrize(
    ("sheet", "kg"),
    [
        ("Produit|Quantité moyenne (kg)|Quantité totale (t)\nChlore|900|12", 12000),
        ("Product|Number of drums|Weight per drum (kg)\nChlorine|12|900", 10800),
        ("Product|Weight per drum (kg)\nChlorine|900", None),
        ("Chemical name|No. of containers|Container size (kg)\nChlorine|14|900", 12600),
        ("Tag|Product|Capacity (t)\nT-1|Methanol|600", 600000),
        ("Tag|Fluid|Volume (m3)|Density (kg/m3)\nT-1|Methanol|1000|790", 790000),
        ("Substance|Quantity|Unit|Density\nBromine|500|L|3.1", 1550),
        ("Substance|Quantity|Unit\nBromine|500|L", None),
        ("Dénomination|Mentions de danger|Tonnage (t)\nAmmoniac|H331|45", 45000),
    ],
)
def test_the_quantity_is_the_whole_mass_or_is_in_doubt(sheet, kg, imported):
    result, study = imported(sheet)
    (subsystem,) = study.subsystems.values()
    assert (subsystem.contents[0].quantity, bool(result.doubts)) == (kg, kg is None)


def test_the_sheets_hazards_and_usual_conditions_reach_the_seveso_verdict(run, tmp_path):
    sheet = "Product|H phrases|Quantity (t)|Temperature|Pressure\nEthanol|H225 H331|60|Ambient|Atm.\n"
    source = save_csv(tmp_path / "stock.csv", sheet + "Toluene||5|10 - 40 °C|0 barg", ";")
    answer = run("import", source, "-o", tmp_path / "s.yaml")
    assert (answer.status, "verdict seveso" in answer.out) == (0, True)
    assert run("verdict", "seveso", tmp_path / "s.yaml", "--json").json["tier"] == "lower"


def test_a_substance_with_nothing_beside_it_is_kept(imported):
    _, study = imported("Product|CAS|Quantity (t)|Location\nBuilding A\nAcetone||1|Store\nChlorine")
    contents = [content for subsystem in study.subsystems.values() for content in subsystem.contents]
    assert [(c.substance, c.quantity) for c in contents] == [("acetone", 1000), ("chlorine", None)]


def test_accidents_by_class_keep_their_names_and_their_class(imported, run):
    sheet = "N° PhD|Phénomène dangereux|Classe de probabilité|SELS|SEL|SEI\n1|UVCE|E|2|8|60\n2|Nuage toxique|C|0|12|400"
    result, study = imported(sheet)
    assert [accident.name for accident in study.accidents.values()] == ["UVCE", "Nuage toxique"]
    verdict = run("verdict", "france", result.study, "--json").json
    assert sorted(accident["cell"] for accident in verdict["accidents"]) == ["mmr-1", "no"]


def test_a_frequency_is_preferred_to_a_class(imported):
    _, study = imported("Accident|Classe de probabilité|Fréquence (10-6/an)|SEL\nBLEVE|D|20|3")
    assert study.accidents["bleve"].frequency == Fraction("2e-5")

from fractions import Fraction

import openpyxl
import pytest

from knowledge_base.files.studies import load_study
from tests.worksheet_files import save_csv

LOPA = """
    Equipment|Cause|Frequency|Consequence|Severity|IPL 1|IPL 2
    Tank T-1|LT-1 sticks|0.1|Spill|C3|LAH-1|LSHH-2
    """
MEASURES = """
    Register of IPLs
    Tag|Description|Type|PFDavg|SIL|Proof test interval (months)|Sensor|Final element|Last test
    LAH-1|Level alarm|Alarm|0.1||12|LT-1||2024
    LSHH-2|Level trip|SIF||2|6|LS-2|XV-2, XV-3
    """


def test_sheets_join_up_by_tag_and_by_severity(imported):
    result, study = imported(
        {
            "LOPA": LOPA,
            "IPL": MEASURES,
            "Criteria": "Severity|Description|Tolerable frequency\nC2|Injury|1e-3\nC3|Death|1e-4",
            "Inventory": "Tag|Service|Product|Quantity|Unit\nt-1|Day tank|Toluène|12|t",
            "Revisions": "Rev|Date\nA|2024",
        }
    )
    assert [table.kind for table in result.tables] == ["lopa", "measures", "targets", "equipment"]
    (row,) = result.audit
    assert (row.frequency, row.target) == (Fraction("1e-3"), Fraction("1e-4"))
    assert [(d.kind, d.measure) for d in row.disagreements] == [("dependent", "LAH-1")]
    trip = study.measures["LSHH-2"]
    assert (trip.type, trip.test_interval, set(trip.uses)) == (
        "sif",
        Fraction(1, 2),
        {"LSHH-2", "LS-2", "XV-2", "XV-3"},
    )
    assert [(c.substance, c.quantity) for c in study.subsystems["T-1"].contents] == [("toluene", 12000)]
    assert {(r.at.sheet, r.at.column) for r in result.left_out} >= {("IPL", "I"), ("Revisions", "")}


def test_several_files_make_one_study(run, tmp_path):
    files = [save_csv(tmp_path / f"{n}.csv", text) for n, text in enumerate((LOPA, MEASURES))]
    answer = run("import", *files, "-o", tmp_path / "s.yaml", "--target", "1e-3", "--json")
    assert (answer.status, answer.json["audit"][0]["verdict"], answer.json["measures"]) == (1, "met", 2)


def test_a_french_inventory(imported):
    result, study = imported(
        """
        Repère|Désignation|Matériau|Capacité (m3)|T (°C)|Pression (bar)|Produit|N° CAS|État|Quantité max. (t)|Zone
        B-1|Bac de méthanol|Inox|50|15|0|Méthanol|67-56-1|Liquide|35,5|Parc nord
        ||||||Azote||Gaz|0,01|
        S-2|Sphère|Carton|500|ambiante|7|Mélange X||L|1,000|Parc nord
        TOTAL|||||||||36
        """
    )
    tank, sphere = study.subsystems.values()
    assert (tank.equipment, tank.material, tank.volume, tank.temperature) == ("storage-tank", "stainless-steel", 50, 15)
    assert [(c.substance, c.state, c.quantity) for c in tank.contents] == [
        ("methanol", "liquid", 35500),
        ("nitrogen", "gas", 10),
    ]
    assert (sphere.equipment, sphere.pressure, sphere.contents[0].quantity) == ("sphere", 7, None)
    assert study.sections[sphere.section].name == "Parc nord"
    assert study.substances["melange-x"].classification.missing
    assert sorted(remark.at.column for remark in result.doubts) == ["", "C", "J"]


def test_accident_scenarios(imported):
    result, study = imported(
        """
        N°|Équipement|Phénomène dangereux|Fréquence (/an)|Distances (m)|<|Personnes exposées|<|<|Morts
        ^|^|^|^|SEL|SEI|SELS|SEL|SEI|^
        PhD1|Sphère S-2|BLEVE de la sphère|1,0E-06|200|350|2|10|150|4
        PhD2|Bac B-1|Feu de cuvette|D|20|35|5|1|0|
        """
    )
    first, second = study.accidents.values()
    assert (first.phenomenon, first.frequency, first.reach) == ("fireball", Fraction("1e-6"), 350)
    assert (first.exposed.sels, first.exposed.sei, first.damage.deaths, first.release) == (2, 150, 4, "S-2/PhD1")
    assert (second.phenomenon, second.frequency, second.exposed) == ("pool-fire", Fraction("9.9e-5"), None)
    assert [remark.at.row for remark in result.doubts] == [4, 4]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_every_column_of_the_template_is_understood(language, run, tmp_path):
    path, study = tmp_path / "t.xlsx", tmp_path / "s.yaml"
    assert run("import", "--template", path, "--lang", language).status == 0
    assert "no row to import" in run("import", path, "-o", study).err
    book = openpyxl.load_workbook(path)
    rows = [
        "1|T-1|Overfill|Spill|Error|0.1|LV-1|Filling|0.5|||LAH-1|0.1|1 yr|LSHH-2|||||||||5e-5|1e-4|Train|None",
        "LSHH-2|Trip|SIF|0.01|6 mois|LS-2|Vendor",
        "T-1|Tank|bac|inox|50|15|0|Blend||H225|liquid|30",
        "A1|Fire|pool fire|1e-5|40|1|2|0|1|5",
    ]
    for sheet, row in zip(book.worksheets, rows, strict=False):
        for column, text in enumerate(row.split("|"), 1):
            sheet.cell(2, column, text or None)
    book.save(path)
    answer = run("import", path, "-o", study, "--json")
    assert (answer.status, answer.json["audit"][0]["frequency"], answer.json["left_out"][:-1]) == (0, 5e-5, [])
    assert [len(table["columns"]) for table in answer.json["tables"]] == [s.max_column for s in book.worksheets[:4]]
    read = load_study(study).study
    assert (read.substances["blend"].hazards, read.accidents["A1"].exposed.sei) == (("H225",), 5)

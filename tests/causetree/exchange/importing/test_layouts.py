import re
from fractions import Fraction
from pathlib import Path

import pytest

from tests.worksheet_files import save_csv

BLOCKS = (Path(__file__).parent / "layouts.txt").read_text(encoding="utf-8").split("\n== ")[1:]
LAYOUTS = {name: lines for name, *lines in (block.strip().split("\n") for block in BLOCKS)}


def sheet(name):
    return "\n".join(line for line in LAYOUTS[name] if not line.startswith("->"))


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_is_understood_with_no_option_as_a_workbook_and_as_csv(name, imported, tmp_path):
    answers = [line.split()[1:] for line in LAYOUTS[name] if line.startswith("->")]
    expected = [(Fraction(frequency), Fraction(target), kinds) for frequency, target, *kinds in answers]
    for source in (sheet(name), save_csv(tmp_path / "sheet.csv", sheet(name), ";")):
        result, _ = imported(source)
        assert [
            (row.frequency_if_tested, row.target, [d.kind for d in row.disagreements if d.kind != "untested"])
            for row in result.audit
        ] == expected
        assert not [
            doubt for doubt in result.doubts if not re.search("control loop|adds these|one loop number", doubt.message)
        ]


SPELLINGS = {"10-1": "0,1", "10-2": "1E-2", "0,1": "10 %", "0,01": "1×10⁻²", "10-4": "0,0001/an", "annuel": "12 mois"}


@pytest.mark.parametrize(
    ("separator", "encoding", "spellings"),
    [("\t", "utf-16", {}), (",", "utf-8-sig", {}), (";", "cp1252", {"10⁻²": "0.01"}), ("|", "utf-8", SPELLINGS)],
)
def test_other_encodings_separators_and_spellings_give_the_same_study(
    separator, encoding, spellings, imported, tmp_path
):
    text = sheet("French with powers of ten as typed")
    _, study = imported(text)
    _, other = imported(save_csv(tmp_path / "other.csv", text, separator, encoding, lambda c: spellings.get(c, c)))
    assert other == study


@pytest.mark.parametrize("case", [str.upper, str.lower])
@pytest.mark.parametrize("name", ["column pairs", "French with powers of ten as typed", "risk reduction factors"])
def test_letter_case_changes_only_the_names(name, case, imported):
    first, study = imported(sheet(name))
    second, other = imported(case(sheet(name)))
    assert [(r.scenario, r.frequency_if_tested) for r in second.audit] == [
        (r.scenario, r.frequency_if_tested) for r in first.audit
    ]
    assert {id: m.but(name="") for id, m in other.measures.items()} == {
        id: m.but(name="") for id, m in study.measures.items()
    }


def test_the_public_hazop_workbook_imports_as_qualitative_trees(shared, imported):
    result, study = imported(shared / "data" / "worksheets" / "PEA-HAZOP-Dosiermodul_v07.xlsx")
    (subsystem,) = study.subsystems.values()
    causes = [cause.event for source in subsystem.cause_sources.values() for cause in source.causes]
    assert (subsystem.name, len(causes), result.scenarios, result.clean) == ("Speicherbehälter", 16, 0, True)
    assert "Zugeführtes Prozessmedium zu heiß (>200°C)" in causes
    assert study.measures["VY-3010"].name == "Sicherheitsventil VY3010"
    assert len(study.actions) == 12
    assert {remark.at.column for remark in result.left_out} >= set("OPQRWXYZ")


def test_a_french_amdec_keeps_its_classes_out_of_lopa(imported):
    result, study = imported(
        """
        Équipement|Mode de défaillance|Cause|Effet|Détection|F|G|D|Criticité|Actions correctives|Responsable|Délai
        Pompe P-2|Fuite|Garniture usée|Épandage|Ronde|3|2|2|12|Garniture double|Maintenance|31/03/2027
        |Arrêt|Perte électrique|Arrêt du transfert|Alarme FAL-2|1|1|1|1
        """
    )
    assert [table.kind for table in result.tables] == ["hazop"]
    assert [(s.name, s.lopa, s.causes[0].frequency) for s in study.subsystems["P-2"].cause_sources.values()] == [
        ("Fuite", False, None),
        ("Arrêt", False, None),
    ]
    assert (study.actions["A-1"].owner, str(study.actions["A-1"].due)) == ("Maintenance", "2027-03-31")
    assert any("classes" in remark.message and remark.at.column == "F" for remark in result.left_out)


def test_a_first_row_of_usual_words_is_not_taken_for_headings(imported):
    _, study = imported("Cause|Consequence|Safeguards\nControl valve fails|Release|Alarm\nFire|Effect|Relief valve")
    assert len(study.subsystems["plant"].cause_sources) == 2

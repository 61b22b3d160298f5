"""Credit that a sheet seems to give, and that an engineer would not."""

from fractions import Fraction

import pytest

HEADER = "Cause|Frequency|Consequence|IPL 1|PFD 1|IPL 2|PFD 2|Target\n"
YEAR = Fraction(1)


@pytest.mark.parametrize(
    ("cause", "first", "second", "credited"),
    [
        ("LIC-101 fails", "LAH-101", "Dike", 1),
        ("LT-101 reads low", "LIC-101", "Dike", 1),
        ("LIC-101 fails", "LSHH-102 from LT-101", "Dike", 1),
        ("Level control fails", "Alarm on the same transmitter", "Dike", 1),
        ("Wrong tank", "LIC-101", "LAH-101", 1),
        ("LIC-101 fails", "LAH-101 from LT-113", "Dike", 2),
        ("LIC-101 fails", "LAH-101 on a separate switch", "Dike", 2),
        ("LIC-101 fails", "PAH-101", "LSHH-101", 2),
        ("LV-101 sticks", "LAH-101", "Dike", 2),
        ("Fire", "Proposed trip PSHH-1", "PSV-1", 1),
        ("Fire", "Sécurité PSHH-1 à installer", "PSV-1", 1),
        ("Fire", "PSHH-1 (bypassed)", "PSV-1", 1),
        ("Fire", "PSHH-1, which cannot be bypassed", "Soupape prévue pour le feu", 2),
    ],
)
def test_layers_of_one_loop_and_layers_not_in_place(cause, first, second, credited, imported):
    result, _ = imported(HEADER + f"{cause}|0.1|Spill|{first}|0.1|{second}|0.1|1e-3", test_interval=YEAR)
    (row,) = result.audit
    assert (row.frequency, len(row.disagreements)) == (Fraction(1, 10) ** (1 + credited), 2 - credited)


def test_a_failed_loop_takes_its_listed_sensor_with_it(imported):
    measures = "Tag|PFD|Sensor|Status\nLIC-1|0.1|LT-9|In service\nLAH-7|0.1|LT-9|In service\nLSHH-8|0.01|LT-8|Planned"
    sheets = {"LOPA": HEADER + "LIC-1 fails|0.1|Spill|LAH-7||LSHH-8||1e-3", "Measures": measures}
    (row,) = imported(sheets, test_interval=YEAR)[0].audit
    assert row.frequency == Fraction("0.1")
    assert {(d.kind, d.measure) for d in row.disagreements} == {("dependent", "LAH-7"), ("not-in-place", "LSHH-8")}


def test_a_layer_after_the_result_is_still_to_come_unless_it_is_mapped(imported):
    sheet = "Cause|Frequency|Consequence|IPL|PFD|Mitigated frequency|Target|SIF PFD\n"
    sheet += "Fire|0.1|Rupture|PSV-1|0.01|1e-3|1e-5|0.01"
    result, _ = imported(sheet, test_interval=YEAR)
    assert (result.gaps, [doubt.at.column for doubt in result.doubts]) == (1, ["H"])
    assert imported(sheet, test_interval=YEAR, columns={"H": "pfd"})[0].gaps == 0


def test_a_count_multiplies_an_unnamed_frequency_and_both_are_in_doubt(imported):
    sheet = "Consequence|Cause|Lambda|Number of hoses|IPL|PFD|Target\nLeak|Hose bursts|0.01|20|Check valve|0.1|1e-3"
    result, _ = imported(sheet, test_interval=YEAR)
    assert (result.audit[0].frequency, [doubt.at.column for doubt in result.doubts]) == (Fraction("0.02"), ["C", "D"])

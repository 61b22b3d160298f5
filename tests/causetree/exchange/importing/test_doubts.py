"""Nothing that is unclear may end as a silent credit."""

import datetime
from fractions import Fraction

import pytest
from openpyxl.styles import Font

from causetree.exchange.drafting.tags import components_used, own_tag
from ontology.faults import InputError

YEAR = Fraction(1)
HEADER = "Cause|Frequency|Consequence|IPL|PFD|Target\n"


def places(remarks):
    return [f"{remark.at.column}{remark.at.row or ''}" for remark in remarks]


@pytest.mark.parametrize("pfd", ["2", "100", "0", "-0.1", "TBD", "0.1 - 0.01", "#REF!", "10E-2 ", ">0.01", "=FOO(1)"])
def test_a_pfd_that_cannot_be_read_gives_no_credit_and_is_listed(pfd, imported):
    def write(book):
        book.active["E2"] = pfd

    result, _ = imported(HEADER + "Fire|0.1|Rupture|PSV-1|0.01|1e-2", write, test_interval=YEAR)
    assert (result.audit[0].frequency, result.audit[0].verdict) == (Fraction("0.1"), "gap")
    assert places(result.doubts) == ["E2"]


def test_a_bare_1_or_2_gives_no_credit_until_its_unit_is_mapped(imported):
    text = "Cause|Frequency|Consequence|Alarm|SIS|Target\nFire|0.1|Rupture|1|2|1e-4"
    result, _ = imported(text, test_interval=YEAR)
    assert (result.audit[0].frequency, places(result.doubts)) == (Fraction("0.1"), ["D2", "E2"])
    result, _ = imported(text, test_interval=YEAR, columns={"alarm": "credits", "E": "sil"})
    assert (result.audit[0].frequency, result.clean) == (Fraction("1e-4"), True)


@pytest.mark.parametrize(
    "row",
    [
        "Fire|often|Rupture||PSV-1|0.01|1e-2",
        "Fire||Rupture||PSV-1|0.01|1e-2",
        "Fire|0|Rupture||PSV-1|0.01|1e-2",
        "Fire|1,000|Rupture||PSV-1|0.01|1e-2",
        "Fire|0.1|Rupture|12|PSV-1|0.01|1e-2",
        "Fire|0.1|Rupture||PSV-1|0.01|",
        "Fire|0.1|Rupture||PSV-1|0.01|4",
    ],
)
def test_a_bad_frequency_condition_or_target_spoils_its_own_row_alone(row, imported):
    header = "Cause|Frequency|Consequence|Enabling probability|IPL|PFD|Target\n"
    result, _ = imported(header + "Blocked|0.1|Rupture|0.5|PSV-1|0.01|1e-2\n" + row, test_interval=YEAR)
    assert [row.verdict for row in result.audit] == ["met", "incomplete"]
    assert [remark.at.row for remark in result.doubts] == [3]


def test_one_tag_with_two_pfds_takes_the_worse_everywhere(imported):
    result, study = imported(HEADER + "A|0.1|X|PSV-1|0.01|1e-3\nB|0.1|X|psv1|0.1|1e-3", test_interval=YEAR)
    assert {id: measure.pfd for id, measure in study.measures.items()} == {"PSV-1": Fraction("0.1")}
    assert [[d.kind for d in row.disagreements] for row in result.audit] == [["other-value"], []]
    assert "0.01 (Sheet1, E2); 0.1 (Sheet1, E3)" in result.doubts[0].message


@pytest.mark.parametrize("pfd", ["1", "", "n/a", "no credit"])
def test_a_measure_is_not_credited_in_a_row_that_claims_nothing_for_it(pfd, imported):
    result, _ = imported(HEADER + f"A|0.1|X|PSV-1|0.01|1e-3\nB|0.1|X|PSV-1|{pfd}|1e-3", test_interval=YEAR)
    assert [row.verdict for row in result.audit] == ["met", "gap"]


def test_untested_measures_are_refused_apart_from_slips_and_dependence(imported):
    text = """
        Cause|Frequency|Consequence|IPL 1|PFD|IPL 2|PFD|Result|Target
        LT-1 sticks|0.1|Spill|LAH-1 on LT-1|0.1|LSHH-2|0.01|1e-5|1e-4
        """
    (row,) = imported(text)[0].audit
    assert [(d.kind, d.measure) for d in row.disagreements] == [
        ("arithmetic", None),
        ("dependent", "LAH-1"),
        ("untested", "LSHH-2"),
    ]
    assert (row.stated, row.recomputed, row.frequency_if_tested, row.frequency) == tuple(
        map(Fraction, ("1e-5", "1e-4", "1e-3", "0.1"))
    )
    assert "0.1 × 0.1 × 0.01 = 1e-4" in row.disagreements[0].because


def test_a_rounded_result_agrees_unless_it_hides_a_gap(imported):
    text = "Cause|Frequency|Consequence|IPL|PFD|Result|Target\n"
    text += "A|0.125|X|Bund|0.01|1E-03|0.01\nB|0.125|Y|Bund|0.01|0.001|0.001"
    assert [[d.kind for d in row.disagreements] for row in imported(text)[0].audit] == [[], ["verdict"]]


def test_a_total_is_checked_and_a_sum_over_the_target_is_told(imported):
    text = (
        "Cause|Frequency|Consequence|IPL|PFD|Result|Target\nA|0.1|X|Bund|0.01|1e-3|1e-3\nB|0.1|X|Bund|0.01|1e-3|1e-3\n"
    )
    assert "adds these rows up" in imported(text + "Total|||||2e-3")[0].doubts[0].message
    assert "not the sum" in imported(text + "Total|||||3e-3")[0].doubts[0].message


def test_dates_percentages_hidden_rows_and_struck_cells(imported):
    def change(book):
        sheet = book.active
        sheet["B2"], sheet["E3"] = datetime.date(2024, 10, 1), datetime.date(2024, 2, 10)
        sheet["E2"].number_format, sheet["B3"].number_format = "0%", "dd/mm/yyyy"
        sheet.row_dimensions[4].hidden = True
        sheet["D5"].font = sheet["A6"].font = Font(strike=True)

    rows = "".join(f"Cause {n}|0.1|X|PSV-{n}|0.01|1e-3\n" for n in range(2, 7))
    result, _ = imported(HEADER + rows, change, test_interval=YEAR)
    assert [row.frequency for row in result.audit] == list(map(Fraction, ("1e-3", "0.1", "1e-3", "0.1")))
    assert (places(result.doubts), places(result.left_out)) == (["E3"], ["6"])
    assert {"B2", "4", "E5"} <= set(places(result.notes))


@pytest.mark.parametrize(
    ("formula", "stated"),
    [
        ("=B2*E2", "1e-3"),
        ("=PRODUCT(B2:E2)*10%", "1e-4"),
        ('=B2*IF(D2="",1,E2)*IF(ISNUMBER(C2),C2,1)', "1e-3"),
        ("=10^-(1+LOG10(1/$E$2))", "1e-3"),
        ("='Site data'!A1*B2", "0.05"),
        ("=G2+1", None),
        ("=SUM(A1:XFD1048576)", None),
        ("=VLOOKUP(A2,A1:B2,2)", None),
    ],
)
def test_formulas_saved_without_a_value_are_worked_out_or_listed(formula, stated, imported):
    text = f"Cause|Frequency|Consequence|IPL|PFD|Target|Result\nFire|=1/10|X|PSV-1|0.01|1e-3|{formula}"
    result, _ = imported({"LOPA": text, "Site data": "0.5"})
    assert (result.audit[0].recomputed, result.audit[0].stated) == (Fraction("1e-3"), stated and Fraction(stated))
    assert places(result.doubts) == ([] if stated else ["G2"])


@pytest.mark.parametrize(
    ("text", "id", "used"),
    [
        ("High level alarm LAH-101 from lt 101 on T-201", "LAH-101", ["LAH-101", "LT-101"]),
        ("2oo3 PT-1A/B/C via SIF-07 trips pump P-3", "SIF-07", ["PT-1A", "PT-1B", "PT-1C", "SIF-07", "P-3"]),
        ("PSV201 at 10 barg on the discharge of P-3", "PSV-201", ["PSV-201"]),
        ("LSHH-2, independent of LT-1, SIL 2 to IEC 61511", "LSHH-2", ["LSHH-2"]),
        ("Capteur 21-LT-0101 à 80 %", "21-LT-0101", ["21-LT-0101"]),
        ("H2S DETECTION AT 100 PPM", None, []),
    ],
)
def test_tags_in_a_description(text, id, used):
    assert (getattr(own_tag(text), "id", None), components_used(text)) == (id, used)


def test_a_shared_loop_number_is_pointed_out(imported):
    result, _ = imported(HEADER + "LIC-7 fails|0.1|Spill|LSHH-7|0.1|1e-2", test_interval=YEAR)
    assert any("LSHH-7 and LIC-7" in remark.message for remark in result.notes)


def test_unknown_headings_need_a_map_and_a_wrong_map_is_refused(imported):
    text = "Ursache|Häufigkeit|Folge|Schutz|Wert\nBrand|0.1|Bersten|PSV-1|0.01"
    with pytest.raises(InputError, match="Ursache"):
        imported(text)
    columns = {"Ursache": "cause", "haufigkeit": "frequency", "C": "consequence", "Schutz": "layer", "Wert": "pfd"}
    result, _ = imported(text, columns=columns, target=Fraction("1e-3"), test_interval=YEAR)
    assert ([row.verdict for row in result.audit], result.clean) == (["met"], True)
    with pytest.raises(InputError, match="Did you mean 'Schutz'"):
        imported(text, columns=columns | {"Schuts": "layer"})
    with pytest.raises(InputError, match="Did you mean 'cause'"):
        imported(text, columns={"A": "cuase"})


def test_a_second_frequency_or_an_unknown_probability_is_a_doubt(imported):
    text = "Old frequency|Cause|Frequency|Consequence|Zork|IPL|PFD|Target\n1e-5|Fire|0.1|X|0.1|Bund|0.01|1e-3"
    result, _ = imported(text)
    assert (result.audit[0].frequency, places(result.doubts)) == (Fraction("1e-3"), ["A", "E"])

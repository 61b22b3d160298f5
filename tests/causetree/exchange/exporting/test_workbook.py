import csv
import shutil
import subprocess
from xml.etree import ElementTree

import openpyxl
import pytest

from causetree.loaded_study import LoadedStudy
from knowledge_base.editing import dump_record
from knowledge_base.files.studies import EXAMPLE, load_study
from reasoner.frequencies import study_frequencies
from tests.random_studies import broken_study, sound_study, typed


def lopa(path):
    """All of each scenario's result. A refused unavailability is exported as the 1 that it counts for."""
    files = load_study(path)
    return {
        s.id: (
            s.verdict,
            s.frequency,
            s.target,
            s.required_pfd,
            s.credited,
            {r.id: r.reason for r in s.not_credited if r.id in {f.id for f in s.factors if f.kind != "unavailability"}},
        )
        for s in LoadedStudy(files).check.scenarios
    }


@pytest.fixture
def back(run, tmp_path):
    def back(study, extension, *options):
        table, again = tmp_path / f"table.{extension}", tmp_path / "again.yaml"
        assert run("export", study, "-o", table, "--force", *options).status == 0
        return run("import", table, "-o", again, "--force"), again

    return back


@pytest.mark.parametrize(("extension", "language"), [("xlsx", "fr"), ("csv", "en"), ("csv", "fr")])
def test_the_example_comes_back_with_the_same_lopa_results(extension, language, back):
    answer, again = back(EXAMPLE, extension, "--lang", language)
    assert answer.status == 0, answer.out
    assert lopa(again) == lopa(EXAMPLE)


@pytest.mark.parametrize("seed", range(6))
def test_random_studies_come_back_with_the_same_lopa_results(seed, back, write):
    study = write(dump_record(typed(sound_study(seed))))
    answer, again = back(study, "xlsx" if seed % 2 else "csv")
    assert answer.status == 0, answer.out
    assert lopa(again) == lopa(study)


@pytest.mark.parametrize("seed", range(4))
def test_a_broken_study_comes_back_no_safer(seed, back, write):
    study = write(dump_record(typed(broken_study(seed))))
    before, after = lopa(study), lopa(back(study, "csv")[1])
    assert len(after) == len(before)
    assert all(before[id][0] == "met" for id, result in after.items() if result[0] == "met")


HOSTILE = r"""
    measures:
      "=1+1": {name: "@SUM(A1)\e[2J", pfd: 1/3, test_interval: 1 yr, basis: "#N/A"}
    subsystems:
      "+S":
        releases: {r: {name: "-2+3", target: 1e-4}}
        cause_sources: {s: {name: "=cmd|x", frequency: 3e-4, measures: ["=1+1"], releases: {r: []}}}
    """


def test_text_stays_text_and_a_third_stays_exact(back, write, tmp_path):
    study = write(HOSTILE)
    for extension in ("xlsx", "csv"):
        assert lopa(back(study, extension)[1]) == lopa(study)
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "table.xlsx") for row in sheet for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert {"=cmd|x", "@SUM(A1)␛[2J", "#N/A"} <= {cell.value for cell in cells}
    _, row = csv.reader((tmp_path / "table.csv").read_text(encoding="utf-8-sig").splitlines())
    assert "'=cmd|x" in row
    assert not any(text.startswith(tuple("=+-@")) for text in row)


def test_french_csv_has_a_mark_semicolons_and_decimal_commas(run, tmp_path):
    run("export", EXAMPLE, "-o", tmp_path / "m.csv", "--table", "measures", "--lang", "fr")
    content = (tmp_path / "m.csv").read_bytes()
    assert content.startswith("\ufeffId Causetree;Nom;".encode())
    assert b";0,01;" in content


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_opens_the_workbook_and_what_it_saves_imports(run, tmp_path):
    run("export", EXAMPLE, "-o", tmp_path / "plant.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "plant.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    book = openpyxl.load_workbook(tmp_path / "saved" / "plant.xlsx")
    assert book.sheetnames == ["LOPA", "Measures", "Actions", "Findings", "Table B", "Table D"]
    assert min(sheet.max_row for sheet in book) > 3
    assert run("import", tmp_path / "saved" / "plant.xlsx", "-o", tmp_path / "s.yaml").status == 0
    assert lopa(tmp_path / "s.yaml") == lopa(EXAMPLE)


@pytest.mark.skipif(not shutil.which("scram"), reason="SCRAM is not installed")
@pytest.mark.parametrize("release", ["R-101/rupture", "T-202/internal-explosion"])
def test_scram_accepts_the_open_psa_tree_and_gives_the_same_number(release, run, tmp_path):
    assert run("export", EXAMPLE, "-o", tmp_path / "tree.xml", "--release", release).status == 0
    report = subprocess.run(["scram", "--probability", "true", tmp_path / "tree.xml"], check=True, capture_output=True)
    theirs = float(ElementTree.fromstring(report.stdout).find(".//sum-of-products").get("probability"))
    files = load_study(EXAMPLE)
    ours = next(r for r in study_frequencies(LoadedStudy(files).check).releases if r.id == release)
    assert theirs == pytest.approx(float(ours.frequency), rel=1e-5)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["a.doc"], ".xlsx, .csv"),
        (["a.xml"], "--release: "),
        (["a.ttl", "--table", "b"], "--table"),
        (["old.csv"], "--force"),
    ],
)
def test_a_call_that_cannot_be_met_says_what_to_do(words, message, run, tmp_path):
    (tmp_path / "old.csv").write_text("mine")
    answer = run("export", EXAMPLE, "-o", tmp_path / words[0], *words[1:])
    assert (answer.status, message in answer.err, (tmp_path / "old.csv").read_text()) == (2, True, "mine")

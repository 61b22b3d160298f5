import html
import re
from base64 import b64encode
from hashlib import sha256

import pytest
from PIL import Image

from causetree import __version__
from causetree.loaded_study import LoadedStudy
from causetree.reports.writing import write_report
from knowledge_base.editing import StudyEditor
from knowledge_base.files.studies import EXAMPLE, load_study
from reasoner.explanations.page import link
from reasoner.explanations.sheets import GREEN, RED, Coloured
from reasoner.regimes.wallonia.tables import table_b, table_d

SMALL = """
name: Depot
measures:
  LSH: {name: Trip, type: sif, pfd: 0.01, test_interval: 6 months, uses: [PLC], independent_of: {LAH: Own card}}
  LAH: {name: Alarm, type: alarm, pfd: 0.1, test_interval: 1 yr, uses: [PLC]}
subsystems:
  T:
    dismissed: {lightning: Under a roof}
    releases: {spill: {target: 1e-4}}
    cause_sources: {overfill: {frequency: 1, measures: [LAH, LSH], releases: {spill: []}}}
"""
WALLOON = """
subsystems:
  T:
    public_distance: 100 m
    temperature: 20 °C
    contents: [{substance: toluene, state: liquid, quantity: 50 t}]
    releases: {rupture: {frequency: 9.9999e-7}}
accidents:
  near: {release: T/rupture, phenomenon: pool-fire, probability: 0.1, reach: 40 m}
  far: {release: T/rupture, phenomenon: vce, probability: 0.1, reach: 300 m, damage: {deaths: 20}}
"""


@pytest.fixture
def report(run, tmp_path):
    def report(study, *flags):
        answer = run("report", study, "-o", tmp_path / "r.html", "--force", "--json", *flags)
        assert answer.status == 0, answer.err
        return answer.json, (tmp_path / "r.html").read_text(encoding="utf-8")

    return report


def text_of(page, chapter=None):
    page = re.search(f'<section id="{chapter}".*?</section>', page, re.S)[0] if chapter else page.split("<main>")[1]
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", page)).split())


def test_the_example_opens_with_its_gaps_and_has_a_worksheet_for_each_scenario(report, run):
    answer, page = report(EXAMPLE)
    scenarios = run("check", EXAMPLE, "--json").json["scenarios"]
    summary, worksheets = text_of(page, "summary"), text_of(page, "worksheets")
    assert answer["parts"][0] == "summary"
    assert answer["passed"] is False
    assert all((each["id"] in summary) == (each["verdict"] != "met") for each in scenarios)
    assert all(each["id"] in worksheets for each in scenarios)
    assert f"Causetree {__version__}" in page
    assert answer["hash"] in page
    assert set(re.findall('href="#([^"]*)"', page)) <= set(re.findall(' id="([^"]*)"', page))


def test_the_example_says_each_pair_once_and_keeps_the_matrices_for_the_annex(report):
    page = report(EXAMPLE, "--parts", "substances")[1]
    pairs = text_of(page, "substances")
    assert pairs.count("Toluene + Oxygen") == 1
    assert "Toluene + Oxygen P-201*, R-101*, T-201* incompatible" in pairs
    assert "Sulphuric acid + Ammonia C-302 incompatible" in pairs
    assert "The annex would add The interaction matrices" in text_of(page)
    assert 'class="grid"' not in page
    page = report(EXAMPLE, "--parts", "substances", "--annex")[1]
    assert text_of(page, "substances") == pairs
    assert "In the annex The interaction matrices" in text_of(page)
    assert text_of(page, "annex-substances").count("Oxygen*") == 11


def test_every_drawing_is_in_the_report_or_its_annex_and_no_trouble_only_in_the_annex(report):
    page = report(EXAMPLE, "--parts", "drawings", "--annex")[1]
    main, annex = text_of(page, "drawings"), text_of(page, "annex-drawings")
    for key, subsystem in load_study(EXAMPLE).study.subsystems.items():
        assert all((main + annex).count(f"Bow tie: {key}/{id} ") == 1 for id in subsystem.releases)
        assert all((main + annex).count(f"Cause tree: {key}/{id} ") == 1 for id in subsystem.cause_sources)
    assert len(re.findall(r"\d gap", main)) == 4
    assert not re.search(r"\d gap", annex)
    assert all(re.search(f"{id} [^:]*NO CREDIT", main) for id in ("LSHH-212", "LAH-301", "HV-404"))


def test_an_unknown_substance_is_not_left_to_the_annex(report, write):
    page = report(write("subsystems: {T: {contents: [{substance: mystery}, {substance: toluene}]}}"))[1]
    assert "mystery + Toluene T unknown" in text_of(page, "substances")


def test_what_is_ruled_out_is_given_once_whatever_the_parts(report, write):
    study = write(WALLOON.replace("{rupture:", "{boil: {impossible: Never hot}, rupture:"))
    for parts in ("switzerland", "switzerland,waivers"):
        page = report(study, "--parts", parts)[1]
        assert text_of(page).count("Never hot") == 1
        assert "Ruled out" in text_of(page, "switzerland")


def test_a_worksheet_has_a_table_for_a_cause_source_and_the_annex_one_for_a_scenario(report, write):
    study = write(SMALL.replace("frequency: 1,", "causes: [{event: A, frequency: 1}, {event: B, frequency: 0.01}],"))
    page = report(study, "--annex")[1]
    assert text_of(page, "worksheets").count("Start and conditions") == 1
    assert "gap needs PFD ≤ 0.1" in text_of(page, "worksheets")
    assert text_of(page, "annex-worksheets").count("Along the path") == 2


def test_the_policy_admits_the_one_style_sheet_and_no_other_style(report, write):
    page = report(write(SMALL))[1]
    style = re.search("<style>(.*)</style>", page, re.S)[1]
    assert (
        f"default-src 'none'; img-src data:; style-src 'sha256-{b64encode(sha256(style.encode()).digest()).decode()}'"
        in page
    )
    assert " style=" not in page


@pytest.mark.parametrize(
    ("language", "words"), [("en", ("6 months", "also uses")), ("fr", ("6 mois", "utilise aussi"))]
)
def test_the_registers(report, write, language, words):
    page = report(write(SMALL), "--lang", language)[1]
    assert f'<html lang="{language}">' in page
    assert words[0] in text_of(page, "measures")
    assert f"{words[1]} Own card" in text_of(page, "waivers")
    assert "Under a roof" in text_of(page, "suggestions")


def test_no_choice_of_parts_hides_a_gap(report, write):
    answer, page = report(write(SMALL), "--parts", "Actions, measures")
    assert answer["parts"] == ["summary", "measures", "actions"]
    assert "T/overfill/overfill/spill" in text_of(page, "summary")
    assert "Parts left out The plant; Substances" in text_of(page)
    assert "<svg" not in page
    assert set(re.findall('href="#([^"]*)"', page)) <= set(re.findall(' id="([^"]*)"', page))


def test_an_empty_study_is_not_said_to_pass(report, write):
    answer, page = report(write("name: Blank"))
    assert answer["passed"] is False
    assert answer["not_assessed"] == ["seveso", "wallonia", "blackout", "switzerland", "france"]
    assert text_of(page).count("not assessed") == 6
    assert "badge good" not in page


def test_a_seveso_tier_alone_is_no_pass(report, write):
    answer, _ = report(write("subsystems: {T: {contents: [{substance: chlorine, state: gas, quantity: 50 t}]}}"))
    assert "seveso" in answer["parts"]
    assert answer["passed"] is False


def test_a_regime_is_reported_for_its_key_or_its_data(report, write):
    answer, page = report(write(WALLOON + "regimes: {france: {}, wallonia: {}}\n"))
    assert answer["not_assessed"] == []
    assert "9.9999e-7" in text_of(page, "wallonia")
    assert 'class="diagram" src="data:image/svg+xml' in page
    assert "Rests on reconstructed criteria" in text_of(page)
    assert "reconstructed, unverified" in text_of(page, "criteria")


def test_tables_b_and_d_keep_numbers_and_colours(write):
    verdict = LoadedStudy(load_study(write(WALLOON))).verdict("wallonia")
    b, d = table_b(verdict), table_d(verdict)
    line = dict(zip(b.headings, b.rows[0], strict=True))
    assert (line["Ma (kg)"], line["Releasable mass (kg)"], line["Selection"]) == (1000, 50_000, "selected")
    lines = {row[2]: dict(zip(d.headings, row, strict=True)) for row in d.rows}
    assert lines["Accident: near"]["Reach (m)"] == Coloured(40, GREEN)
    assert lines["Accident: far"]["Reach (m)"] == Coloured(300, RED)
    assert lines["Accident: far"]["Finding"] == Coloured("reaches the public", RED)
    assert lines["Sum of the remaining releases"]["Frequency (/yr)"] == Coloured(9.9999e-7, GREEN)


def test_the_hash_covers_every_input_file(report, write, tmp_path):
    shape = "@prefix sh: <http://www.w3.org/ns/shacl#> . <urn:x:s> sh:targetClass <urn:x:C> ; sh:nodeKind sh:IRI .\n"
    inputs = [
        write("format: causetree-expertise/1\n", "expertise.yaml"),
        write('<svg xmlns="http://www.w3.org/2000/svg"/>', "logo.svg"),
        write("measures: {M: {}}\n", "part.yaml"),
        write(shape, "rules.ttl"),
        write(
            "include: [part.yaml]\nexpertise_files: [expertise.yaml]\nsubstance_files: [substances.yaml]\n"
            "shapes: [rules.ttl]\nlogo: logo.svg\n"
        ),
        write("format: causetree-substances/1\n", "substances.yaml"),
    ]
    listing = "".join(f"{sha256(path.read_bytes()).hexdigest()}  {path.name}\n" for path in inputs)
    assert report(tmp_path / "study.yaml", "--parts", "summary")[0]["hash"] == sha256(listing.encode()).hexdigest()


def test_an_edit_that_is_not_saved_changes_the_hash(write, tmp_path):
    editor = StudyEditor.open(write(SMALL))
    before = write_report(editor.files, tmp_path / "a.html", ["summary"])
    editor.apply(editor.study.but(name="Other"))
    assert write_report(editor.files, tmp_path / "b.html", ["summary"]).hash != before.hash


@pytest.mark.parametrize(
    "name", ["../outside.png", "link.png", "text.png", "page.svg", "cut.png", "huge.png", "absent.png", "nested.svg"]
)
def test_only_a_real_modest_image_in_the_folder_is_embedded(report, write, tmp_path, name):
    study = write(f"format: causetree/1\nlogo: {name}\nsubsystems: {{T: {{illustration: good.txt}}}}", "site/s.yaml")
    for path in (tmp_path / "outside.png", study.with_name("good.txt")):
        Image.effect_noise((40, 40), 50).save(path, "PNG")
    picture = (tmp_path / "outside.png").read_bytes()
    study.with_name("link.png").symlink_to(tmp_path / "outside.png")
    study.with_name("cut.png").write_bytes(picture[:200])
    study.with_name("huge.png").write_bytes(picture + bytes(2**21))
    write("private notes", "site/text.png")
    write("<html><svg/></html>", "site/page.svg")
    write(
        '<!DOCTYPE s [<!ENTITY a "x"><!ENTITY b "&a;&a;">]><svg xmlns="http://www.w3.org/2000/svg"/>', "site/nested.svg"
    )
    answer, page = report(study, "--parts", "plant")
    assert re.findall('<img (?:class="(.*?)" )?src="(.*?);', page) == [("illustration", "data:image/png")]
    assert len(answer["warnings"]) == 1
    assert name in answer["warnings"][0]


def test_only_a_plain_web_address_is_a_link():
    assert link("https://docs.example/pid?sheet=1#top").href
    unsafe = [
        "javascript:x",
        "data:text/html,x",
        "file:///c",
        "//host/x",
        "https://a@b.example",
        "http://é.example",
        "#x",
    ]
    assert not any(link(text).href for text in [*unsafe, "https://a.example/x\n", "PID-100 sheet 1"])


@pytest.mark.parametrize(
    ("target", "flags", "words"),
    [
        ("kept.html", [], "--force"),
        ("study.yaml", ["--force"], "HTML page"),
        ("alias.html", ["--force"], "being read"),
        ("r.pdf", [], "save a .docx as PDF"),
        ("r.DOC", [], "End the name with .docx"),
        ("r.odt", [], "End the name with .docx"),
        ("r.docx", ["--annex", "--public"], "fixed contents"),
        ("nowhere/r.html", [], "folder does not exist"),
        ("r.html", ["--parts", "mesures"], "Did you mean 'measures'"),
        ("r.html", ["--parts", ""], "No part"),
        ("r.html", ["--parts", "plant", "--public"], "fixed contents"),
    ],
)
def test_a_call_that_cannot_be_used_writes_nothing(run, write, tmp_path, target, flags, words):
    study = write(SMALL)
    write("mine", "kept.html")
    (tmp_path / "alias.html").symlink_to(study)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    answer = run("report", study, "-o", tmp_path / target, *flags)
    assert answer.status == 2
    assert words in answer.err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before

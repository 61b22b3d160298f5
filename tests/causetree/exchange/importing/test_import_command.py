import re
import zipfile

import pytest

from tests.worksheet_files import save_csv, save_workbook

SHEET = """
    Cause|Frequency|Consequence|IPL|PFD|Test interval|Result|Target
    Fire|0.1|Rupture|PSV-1|0.01|2 yr|RESULT|1e-4
    """


def test_the_status_is_1_for_a_disagreement_and_0_for_a_gap_that_the_sheet_shows(run, tmp_path):
    honest = run("import", save_csv(tmp_path / "a.csv", SHEET.replace("RESULT", "1e-3")), "-o", tmp_path / "a.yaml")
    assert (honest.status, "1 gap" in honest.out, run("check", tmp_path / "a.yaml").status) == (0, True, 1)
    wrong = save_csv(tmp_path / "b.csv", SHEET.replace("RESULT", "1e-4"))
    answer = run("import", wrong, "-o", tmp_path / "b.yaml", "--lang", "fr")
    assert answer.status == 1
    assert "G2 donne 1e-4, or 0.1 × 0.01 = 0.001. C'est 10 fois trop bas." in answer.out


def test_nothing_is_overwritten_unasked(run, tmp_path, write):
    source, study = save_csv(tmp_path / "a.txt", SHEET.replace("RESULT", "1e-3")), write("name: Mine")
    assert (run("import", source, "-o", study).status, "Mine" in study.read_text()) == (2, True)
    assert (run("import", source, "-o", study, "--force").status, "Mine" in study.read_text()) == (0, False)
    assert "being read" in run("import", source, "-o", source, "--force").err


def rewritten(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    name = "xl/worksheets/sheet1.xml"
    assert old in parts[name]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in (parts | {name: parts[name].replace(old, new, 1)}).items():  # noqa: B020
            archive.writestr(name, content)
    return path


END = b"</sheetData>"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet', "entities"),
        (END, END + b'<mergeCells><mergeCell ref="A5:XFD1048576"/></mergeCells>', "cells"),
        (END, b'<row r="900000"><c r="XFD900000"><v>1</v></c></row>' + END, "spans 900000 rows"),
        (END, END + b" " * 2**23, "packed"),
        (END, b"<a>" * 200 + END, "XML elements"),
        (END, b"<row", "not a workbook"),
    ],
    ids=range(6),
)
def test_a_workbook_beyond_the_limits_is_refused(old, new, message, run, tmp_path):
    answer = run("import", rewritten(save_workbook(tmp_path / "a.xlsx", SHEET), old, new), "-o", tmp_path / "s.yaml")
    assert (answer.status, message in answer.err, (tmp_path / "s.yaml").exists()) == (2, True, False)


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "UTF-32", "Shift_JIS"])
@pytest.mark.parametrize("part", ["xl/workbook.xml", "xl/worksheets/sheet1.xml"])
def test_no_entity_is_resolved_in_any_encoding(run, tmp_path, part, encoding):
    """openpyxl reads some parts with lxml, which knows more encodings than the parser that inspects them."""
    (tmp_path / "private.txt").write_text("Qxsecret")
    path = save_workbook(tmp_path / "a.xlsx", SHEET)
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    entities = f'<!ENTITY near "Qxsecret"><!ENTITY far SYSTEM "{(tmp_path / "private.txt").as_uri()}">'
    text = parts[part].decode().replace("</t>", "&far;</t>")
    text = re.sub(r'(<sheet [^>]*?\bname=")', r"\1&near;", text)
    parts[part] = f'<?xml version="1.0" encoding="{encoding}"?><!DOCTYPE a [{entities}]>{text}'.encode(encoding)
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    answer = run("import", path, "-o", tmp_path / "s.yaml", "--json")
    assert (answer.status, (tmp_path / "s.yaml").exists()) == (2, False)
    assert "Qxsecret" not in answer.out + answer.err


def test_declared_dimensions_are_not_believed_and_saved_values_are(run, tmp_path):
    path = save_workbook(tmp_path / "a.xlsx", SHEET.replace("RESULT", "=LOOKUP(1)"))
    rewritten(rewritten(path, b'ref="A1:H2"', b'ref="A1:XFD1048576"'), b"</f><v></v>", b"</f><v>0.001</v>")
    assert run("import", path, "-o", tmp_path / "s.yaml", "--json").json["audit"][0]["stated"] == 0.001


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.xls", b"\xd0\xcf\x11\xe0" + bytes(600), "save it as .xlsx"),
        ("a.csv", b"", "No worksheet"),
        ("a.csv", b'Cause,Consequence\n"Fire,Rupture\nLeak,Spill\n', "never closed"),
        ("a.ttl", b"<a> <b> .", "a.ttl:1"),
        ("a.ttl", b"<a> <b> <c> .", "no ct:Study"),
        ("a.ttl", b"<a> <b> " + b"<<( <a> <b> " * 50_000, "quoted triples"),
        ("a.jsonld", b'{"@context": "context.jsonld", "@id": "urn:a"}', "names a context"),
        ("a.jsonld", b'{"a":' * 500, "nested"),
    ],
    ids=range(8),
)
def test_an_unusable_file_gets_a_message_that_names_the_cause(name, content, message, run, tmp_path):
    (tmp_path / name).write_bytes(content)
    answer = run("import", tmp_path / name, "-o", tmp_path / "s.yaml")
    assert (answer.status, message in answer.err) == (2, True)

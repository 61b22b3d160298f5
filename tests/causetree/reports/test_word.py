import io
import re
import shutil
import subprocess
import zipfile
from base64 import b64encode

import docx
import pytest
from docx.enum.section import WD_ORIENTATION
from docx.oxml.ns import qn
from PIL import Image

from causetree import report
from knowledge_base.files.studies import EXAMPLE
from tests.marked_study import marked_study

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" viewBox="0 0 40 20">{}</svg>'
ILLUSTRATED = "logo: {0}\nsubsystems: {{T: {{name: Tank, illustration: {0}}}}}"
# The order that ECMA-376 gives to the elements that we use. Word refuses a file with any other.
ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr tabs spacing ind jc outlineLvl sectPr",
    "rPr": "rStyle rFonts b i caps noProof color sz szCs u shd lang",
    "tblPr": "tblStyle tblW tblBorders tblLayout tblCellMar tblLook",
    "trPr": "cantSplit tblHeader",
    "tcPr": "tcW tcBorders shd",
    "pBdr": "top left bottom right",
    "tcBorders": "top left",
    "tblBorders": "top left bottom right insideH insideV",
    "sectPr": "headerReference footerReference type pgSz pgMar cols docGrid",
    "style": "name basedOn next qFormat pPr rPr tblPr tblStylePr",
}


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    parts = ["drawings", "worksheets", "wallonia", "france"]
    return report(EXAMPLE, tmp_path_factory.mktemp("word") / "plant.docx", parts=parts).file


@pytest.fixture
def word(run, tmp_path):
    def word(study, *flags):
        answer = run("report", study, "-o", tmp_path / "r.docx", "--force", "--json", *flags)
        assert answer.status == 0, answer.err
        return answer.json, tmp_path / "r.docx"

    return word


def parts_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def pictures_in(path):
    return [Image.open(io.BytesIO(content)) for name, content in parts_of(path).items() if "/media/" in name]


def test_the_contents_are_a_field_with_a_link_to_each_chapter_and_no_page_number(example):
    file = docx.Document(example)
    chapters = [each for each in file.paragraphs if each.style.name == "Heading 1"]
    entries = [each for each in file.paragraphs if each.style.name == "toc 1"]
    assert [each.text for each in file.paragraphs if each.style.name == "Title"] == ["Example resin works"]
    assert len(chapters) == 6
    assert [each.text for each in entries] == [f"{n}\t{each.text}" for n, each in enumerate(chapters, 1)]
    for entry, chapter in zip(entries, chapters, strict=True):
        assert [entry.hyperlinks[0].fragment] == chapter._p.xpath("w:bookmarkStart/@w:name")
    assert file.element.xpath("//w:instrText/text()") == [r' TOC \o "1-1" \h \z ']
    assert file.element.xpath("//w:fldChar/@w:fldCharType") == ["begin", "separate", "end"]


def test_links_and_styles_lead_somewhere(example):
    file = docx.Document(example)
    bookmarks = file.element.xpath("//w:bookmarkStart/@w:name")
    assert len(set(bookmarks)) == len(bookmarks) == len(set(file.element.xpath("//w:bookmarkStart/@w:id")))
    assert all(re.fullmatch(r"[a-z]\w{,39}", name) for name in bookmarks)
    assert set(file.element.xpath("//w:hyperlink/@w:anchor")) <= set(bookmarks)
    assert file.element.xpath("//w:tbl//w:hyperlink[starts-with(@w:anchor, 'ct_at_')]")
    used = set(file.element.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val"))
    assert {"ListBullet", "Caption", "Heading2"} <= used <= {style.style_id for style in file.styles}
    assert not file.element.xpath("//w:rPr/*[not(self::w:rStyle)]")


def test_tables_sections_and_pictures(example):
    file = docx.Document(example)
    assert all(table._tbl.xpath("w:tr[1]/w:trPr/w:tblHeader") for table in file.tables)
    assert all(row._tr.xpath("w:trPr/w:cantSplit") for row in file.tables[0].rows)
    assert file.tables[0].cell(1, 1).text.split() == ["✕", "gaps"]
    upright, landscape = WD_ORIENTATION.PORTRAIT, WD_ORIENTATION.LANDSCAPE
    assert [section.orientation for section in file.sections] == [upright, landscape, upright]
    for section in file.sections:
        assert "Fictional company" in section.header.paragraphs[0].text
        assert section.footer._element.xpath("//w:instrText/text()") == [" PAGE ", " NUMPAGES "]
    descriptions = file.element.xpath("//wp:docPr/@descr")
    assert len(descriptions) == len(file.inline_shapes)
    assert any("LSHH-212" in each and "NO CREDIT" in each for each in descriptions)
    assert descriptions[-1].startswith("Risk grid")
    assert all(picture.width >= 2000 for picture in pictures_in(example))


def test_elements_come_in_the_order_of_the_schema(example):
    file = docx.Document(example)
    for root in (file.element, file.styles.element, file.sections[0].footer._element):
        for parent, order in ORDER.items():
            for element in root.iter(qn(f"w:{parent}")):
                places = [order.split().index(child.tag.partition("}")[2]) for child in element]
                assert places == sorted(set(places)), parent


def test_a_row_taller_than_a_page_may_split(word, write):
    path = word(write(f"subsystems: {{T: {{description: {'word ' * 3000}}}}}"), "--parts", "plant")[1]
    assert len(docx.Document(path).element.xpath("//w:tr[not(w:trPr/w:cantSplit)]")) == 1


@pytest.mark.parametrize(("language", "locale"), [("en", "en-GB"), ("fr", "fr-FR")])
def test_the_spell_checker_is_told_the_language(word, write, language, locale):
    file = docx.Document(word(write("name: Blank"), "--lang", language)[1])
    assert file.styles.element.xpath("w:docDefaults//w:lang/@w:val") == [locale]


def test_markup_and_field_codes_in_a_name_stay_text(word, write):
    markup = '</w:t></text><w:fldSimple w:instr="DATE"/>{ PAGE }]]>&{{ 1 }}'
    file = docx.Document(word(write(marked_study(markup)[0]), "--annex")[1])
    assert markup in next(each.text for each in file.paragraphs if each.style.name == "Title")
    assert len(file.element.xpath("//w:instrText | //w:fldSimple")) == 1


def test_characters_that_xml_cannot_hold_are_marked(word, write):
    name = r'"a\x01\x13\uFFFFb%s"' % ("c" * 300)
    study = f"name: {name}\ncompany: {name}\nsubsystems: {{T: {{cause_sources: {{x: {{name: {name}}}}}}}}}"
    file = docx.Document(word(write(study))[1])
    assert file.core_properties.title.startswith("a\ufffd\ufffd\ufffdb")
    assert any("a\ufffd\ufffd\ufffdb" in each for each in file.element.xpath("//wp:docPr/@descr"))


def test_no_part_of_the_public_file_holds_anything_of_the_users(word, write, tmp_path):
    def public(marker):
        text = re.sub("^logo: .*", "logo: logo.png", marked_study(marker)[0], flags=re.M)
        study = write(text, f"{marker}/{marker}.yaml")
        Image.new("RGB", (9, 9)).save(study.with_name("logo.png"))
        answer, path = word(study, "--public")
        stamps = rf"{answer['hash']}|{answer['hash'][:16]}|\d{{4}}-\d\d-\d\dT[\d:]*"
        return {name: re.sub(stamps, "", content.decode()) for name, content in parts_of(path).items()}

    parts = public("Qxsecret")
    assert "Toxic cloud" in parts["word/document.xml"]
    assert not re.search("qxsecret|chlor|python-docx|media/", str(parts), re.I)
    assert parts == public("Other")


@pytest.mark.parametrize(
    ("name", "mode"), [("a.png", "LA"), ("a.jpg", "RGB"), ("a.jpg", "CMYK"), ("a.gif", "P"), ("a.webp", "RGBA")]
)
def test_a_picture_of_any_format_is_the_logo_and_an_illustration(word, write, tmp_path, name, mode):
    Image.new(mode, (40, 20)).save(tmp_path / name)
    answer, path = word(write(ILLUSTRATED.format(name)))
    file = docx.Document(path)
    assert answer["warnings"] == []
    assert file.sections[0].header._element.xpath("//wp:docPr/@descr") == ["Logo"]
    assert [shape.width / shape.height for shape in file.inline_shapes] == [pytest.approx(2)]


def test_an_svg_is_drawn_without_any_file_or_address_that_it_names(word, write, tmp_path, server):
    address, asked = server
    private, blue = tmp_path / "private.png", io.BytesIO()
    Image.new("RGB", (4, 4), "red").save(private)
    Image.new("RGB", (4, 4), "blue").save(blue, "PNG")
    nested = b64encode(SVG.format(f'<image href="{private}" width="40" height="20"/>').encode()).decode()
    names = [private, private.as_uri(), f"{address}/a.png", f"data:image/svg+xml;base64,{nested}"]
    shapes = [f'<image {key}="{name}" width="20" height="20"/>' for name in names for key in ("href", "x:href")]
    shapes += [
        f'<filter id="f"><feImage href="{private}"/></filter><rect width="9" height="9" filter="url(#f)"/>',
        f'<image x="30" width="9" height="9" href="data:image/png;base64,{b64encode(blue.getvalue()).decode()}"/>',
    ]
    write(SVG.format("".join(shapes)), "a.svg")
    answer, path = word(write(ILLUSTRATED.format("a.svg")))
    (picture,) = pictures_in(path)
    red, _, blue = (band.getextrema()[1] for band in picture.split()[:3])
    assert (answer["warnings"], red, blue, asked) == ([], 0, 255, [])
    assert picture.width == 2 * picture.height


@pytest.mark.parametrize(
    "svg", [SVG.format("").replace("viewBox", 'width="0" viewBox'), SVG.format("<g>" * 5000 + "</g>" * 5000)], ids="ab"
)
def test_an_svg_that_cannot_be_drawn_is_left_out_and_the_hash_stays(word, run, write, tmp_path, svg):
    write(svg, "a.svg")
    study = write(ILLUSTRATED.format("a.svg"))
    answer, path = word(study)
    assert ["'a.svg'" in warning for warning in answer["warnings"]] == [True]
    assert not pictures_in(path)
    assert answer["hash"] == run("report", study, "-o", tmp_path / "r.html", "--json").json["hash"]


@pytest.mark.skipif(not (shutil.which("lowriter") and shutil.which("pdftotext")), reason="LibreOffice is not installed")
def test_libreoffice_prints_it(example):
    profile = f"-env:UserInstallation={(example.parent / 'profile').as_uri()}"
    convert = ["lowriter", profile, "--headless", "--convert-to", "pdf", example.name]
    subprocess.run(convert, cwd=example.parent, capture_output=True, check=True, timeout=300)
    printed = subprocess.check_output(["pdftotext", "-layout", example.with_suffix(".pdf"), "-"], encoding="utf-8")
    pages = [" ".join(page.split()) for page in printed.split("\f")[:-1]]
    assert "Contents 1 Gaps and findings 2 Bow ties" in pages[0]
    assert all(f"{number} / {len(pages)}" in page for number, page in enumerate(pages, 1))
    assert sum("Domino" in page and "Phenomenon" in page for page in pages) > 3

"""The Word file as a whole: its styles and properties, cover, contents, sections, header and footer."""

import io
from base64 import b64decode
from datetime import UTC, datetime

import docx
from docx.document import Document as WordFile
from docx.enum.section import WD_ORIENTATION
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.oxml.parser import parse_xml
from docx.section import Section
from docx.shared import Mm, Pt

from causetree.rendering.charts import shown
from causetree.rendering.document import Document
from causetree.rendering.html import templates
from causetree.rendering.widths import LANDSCAPE, UPRIGHT
from causetree.rendering.word.blocks import ChapterWriter
from causetree.rendering.word.pictures import add_picture
from causetree.rendering.word.text import (
    LOOKS,
    bookmark,
    close_field,
    field,
    open_field,
    storable,
    styled,
    write,
)
from ontology.language import tr
from reasoner.explanations.page import Line, Span

LOGO_WIDTH, LOGO_HEIGHT = 128, 25
LONGEST_PROPERTY, LONGEST_IN_HEADER = 255, 60
_KEPT_PARTS = ("officeDocument", "core-properties", "styles", "numbering", "settings")


def render(document: Document) -> bytes:
    """Its pictures are PNG or JPEG: see `pictures.for_word`."""
    file = _blank_file(document)
    _header(file.sections[0], document)
    _set_up_page(file.sections[0], document, is_wide=False)
    for style, text in (("Kind", document.kind), ("Title", document.title), ("Subtitle", document.company)):
        if text:
            write(styled(file.add_paragraph(), style), text)
    ChapterWriter(file, document.cover, document.destinations).write()
    _contents(file, document)
    is_wide = False
    for chapter in document.chapters:
        turns = chapter.is_wide != is_wide
        if turns:
            is_wide = chapter.is_wide
            _set_up_page(file.add_section(), document, is_wide)
            styled(file.paragraphs[-1], "TableGap")
        heading = styled(file.add_paragraph(chapter.title), "Heading1")
        bookmark(heading, chapter.id)
        if chapter.starts_page and not turns:
            heading.paragraph_format.page_break_before = True
        ChapterWriter(file, chapter, document.destinations).write()
    styled(file.add_paragraph(), "TableGap")  # A file may not end with a table.
    saved = io.BytesIO()
    file.save(saved)
    return saved.getvalue()


def _blank_file(document: Document) -> WordFile:
    """With our styles and properties, and nothing of python-docx's own template."""
    file, locale = docx.Document(), tr("en-GB", "fr-FR")
    for relations in (file.part.package.rels, file.part.rels):
        for id, relation in list(relations.items()):
            if relation.reltype.rpartition("/")[2] not in _KEPT_PARTS:
                del relations[id]
    numbering = file.part.numbering_part.element
    for name, root in (("styles", file.styles.element), ("numbering", numbering), ("settings", file.settings.element)):
        root[:] = parse_xml(templates().get_template(f"word_{name}.xml").render(locale=locale, looks=LOOKS))
    properties = file.core_properties
    properties.title = storable(document.title)[:LONGEST_PROPERTY]
    properties.author = storable(document.company)[:LONGEST_PROPERTY]
    properties.subject, properties.comments, properties.language = document.kind, document.stamp, locale
    properties.created = properties.modified = datetime.now(UTC)
    return file


def _set_up_page(section: Section, document: Document, is_wide: bool) -> None:
    """Each section has its own footer, since the page number stands at its right margin."""
    section.orientation = WD_ORIENTATION.LANDSCAPE if is_wide else WD_ORIENTATION.PORTRAIT
    section.page_width, section.page_height = (Mm(297), Mm(210)) if is_wide else (Mm(210), Mm(297))
    section.left_margin = section.right_margin = section.bottom_margin = Mm(15)
    section.top_margin, section.header_distance, section.footer_distance = Mm(20), Mm(8), Mm(8)
    section.footer.is_linked_to_previous = False
    footer = section.footer.paragraphs[0]
    footer.paragraph_format.tab_stops.add_tab_stop(Pt(LANDSCAPE if is_wide else UPRIGHT), WD_TAB_ALIGNMENT.RIGHT)
    footer.add_run(f"{document.stamp}\t")
    field(footer, "PAGE")
    footer.add_run(" / ")
    field(footer, "NUMPAGES")


def _header(section: Section, document: Document) -> None:
    header = section.header.paragraphs[0]
    if document.logo:
        add_picture(header, b64decode(document.logo.partition(",")[2]), "Logo", LOGO_WIDTH, LOGO_HEIGHT)
        header.add_run("\u2003")
    company = shown(document.company, LONGEST_IN_HEADER) + "\u2003" if document.company else ""
    write(header, Line(Span(company, "strong"), shown(document.title, LONGEST_IN_HEADER)))


def _contents(file: WordFile, document: Document) -> None:
    """The entries are filled in. Only the word processor knows their pages, so those wait for an update."""
    styled(file.add_paragraph(tr("Contents", "Sommaire")), "TOCHeading")
    for number, chapter in enumerate(document.chapters, 1):
        entry = styled(file.add_paragraph(), "TOC1")
        if number == 1:
            open_field(entry, r'TOC \o "1-1" \h \z')
        write(entry, Span(f"{number}\t{chapter.title}", href=f"#{chapter.id}"), document.destinations)
    close_field(entry)

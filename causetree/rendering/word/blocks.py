"""A chapter's blocks as Word paragraphs, tables and pictures."""

from base64 import b64decode
from collections.abc import Collection

from docx.document import Document
from docx.oxml.ns import qn
from docx.text.paragraph import Paragraph as WordParagraph

from causetree.rendering.document import Chapter
from causetree.rendering.sections import is_blank
from causetree.rendering.widths import LANDSCAPE, UPRIGHT
from causetree.rendering.word.pictures import add_picture, chart_png, drawing_png
from causetree.rendering.word.tables import add_table
from causetree.rendering.word.text import bookmark, styled, write
from reasoner.explanations import page
from reasoner.explanations.page import Block, Content, Span, lines_of

CHART_WIDTH, ILLUSTRATION_HEIGHT = 420, 255
UPRIGHT_HEIGHT, LANDSCAPE_HEIGHT = 650, 420
"""In points: the most that a picture may take."""


class ChapterWriter:
    def __init__(self, file: Document, chapter: Chapter, destinations: Collection[str]) -> None:
        self._file, self._chapter, self._destinations = file, chapter, destinations
        self._width, self._height = (LANDSCAPE, LANDSCAPE_HEIGHT) if chapter.is_wide else (UPRIGHT, UPRIGHT_HEIGHT)
        self._body = file.element.body

    def write(self) -> None:
        for block in self._chapter.blocks:
            self._block(block)

    def _block(self, block: Block) -> None:
        if is_blank(block):
            return
        match block:
            case page.Heading():
                self._heading(block)
            case page.Paragraph(content, tone):
                self._paragraph(f"Frame{tone.title()}" if tone else "BodyText", content)
            case page.Bullets(items):
                for item in items:
                    self._paragraph("ListBullet", item)
            case page.Facts(entries):
                for term, value in entries:
                    if lines_of(value):
                        write(self._paragraph("Fact", Span(f"{term}\t", "quiet")), value, self._destinations)
            case page.Table():
                self._table(block)
            case page.Figure(caption, drawing):
                self._paragraph("Caption", caption)
                boxes = "; ".join(" ".join(line.text for line in box.lines) for box in drawing.boxes)
                self._picture(drawing_png(block), f"{caption}. {boxes}", UPRIGHT, self._height)
            case page.Image(caption, source):
                self._paragraph("Caption", caption)
                self._picture(b64decode(source.partition(",")[2]), caption, UPRIGHT, ILLUSTRATION_HEIGHT)
            case page.Diagram(picture):
                description = " ".join((f"{picture.title}.", *picture.notes))
                self._picture(chart_png(picture), description, CHART_WIDTH, self._height)
            case page.Together():
                self._together(block)
            case _:
                raise TypeError(f"A {type(block).__name__} must go through `on_paper` first.")

    def _paragraph(self, style: str, content: Content = "") -> WordParagraph:
        paragraph = styled(self._file.add_paragraph(), style)
        write(paragraph, content, self._destinations)
        return paragraph

    def _heading(self, heading: page.Heading) -> None:
        # A chapter's title is Heading 1, where HTML gives that level to the report's title.
        style = "TOCHeading" if self._chapter.id == "cover" else f"Heading{heading.level - 1}"
        paragraph = self._paragraph(style, heading.text)
        if heading.anchor:
            bookmark(paragraph, heading.anchor)

    def _table(self, table: page.Table) -> None:
        above = self._body[-2]
        if above.tag == qn("w:tbl"):
            self._paragraph("TableGap")  # Word joins two tables that touch.
        elif above.style == "BodyText":
            above.get_or_add_pPr().keepNext_val = True
        widths = [self._width * share for share in self._chapter.shares[tuple(table.headings)]]
        add_table(self._file, table, widths, self._destinations)

    def _picture(self, content: bytes, description: str, width: float, height: float) -> None:
        add_picture(self._paragraph("Picture"), content, description, width, height)

    def _together(self, together: page.Together) -> None:
        start = len(self._body) - 1
        for block in together.blocks:
            self._block(block)
        added = self._body[start:-1]
        if added and added[-1].tag == qn("w:tbl"):
            added += added.pop().tr_lst
        for each in added[:-1]:
            for paragraph in each.iter(qn("w:p")):
                paragraph.get_or_add_pPr().keepNext_val = True

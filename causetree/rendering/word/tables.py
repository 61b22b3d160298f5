"""A table in Word. Its headings repeat on every page, and a row stays on one page."""

from collections.abc import Collection, Sequence

from docx.document import Document
from docx.shared import Pt
from docx.table import _Row

from causetree.rendering.widths import line_count
from causetree.rendering.word.text import LOOKS, element, styled, write
from reasoner.explanations.page import Row, Table

MOST_UNSPLIT_LINES = 25
"""Word cuts off a row that may not split and is taller than the page."""
INDENT = Pt(7)


def add_table(file: Document, table: Table, widths: Sequence[float], destinations: Collection[str]) -> None:
    """`widths` are in points."""
    drawn = file.add_table(0, len(widths))
    drawn._tbl.tblStyle_val = "ReportGrid" if table.style == "grid" else "ReportTable"
    drawn.autofit = False
    for column, width in zip(drawn.columns, widths, strict=True):
        column.width = Pt(width)
    headings = drawn.add_row()
    headings._tr.get_or_add_trPr().extend([element("cantSplit"), element("tblHeader")])
    for cell, heading in zip(headings.cells, table.headings, strict=True):
        write(styled(cell.paragraphs[0], "TableHeading"), heading)
    for row in table.rows:
        added = drawn.add_row()
        if max(map(line_count, row.cells, widths)) <= MOST_UNSPLIT_LINES:
            added._tr.get_or_add_trPr().append(element("cantSplit"))
        _fill(added, row, destinations)


def _fill(added: _Row, row: Row, destinations: Collection[str]) -> None:
    for column, (cell, content) in enumerate(zip(added.cells, row.cells, strict=True)):
        paragraph = styled(cell.paragraphs[0], "TableMuted" if row.style == "muted" else "TableText")
        properties = cell._tc.get_or_add_tcPr()
        if column == 0 and row.depth:
            paragraph.paragraph_format.left_indent = INDENT * min(row.depth, 8)
        borders = []
        if row.style == "first":
            borders.append(element("top", val="single", sz=10, color=LOOKS["neutral"].line))
        if column == 0 and row.style == "refused":
            borders.append(element("left", val="single", sz=18, color=LOOKS["bad"].line))
        if borders:
            properties.append(element("tcBorders"))
            properties[-1].extend(borders)
        shade = row.shades[column] if row.shades else None
        if shade:
            properties.append(element("shd", val="clear", color="auto", fill=LOOKS[shade].tint))
            paragraph.add_run(LOOKS[shade].sign)
        write(paragraph, content, destinations)

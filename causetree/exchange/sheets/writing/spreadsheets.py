"""Tables as a formatted workbook or as CSV. Users' text stays text in both."""

import csv
import io
import re
from collections.abc import Sequence
from datetime import date
from fractions import Fraction
from math import ceil
from typing import Any

from causetree.exchange.sheets.writing.lopa_table import exact_text
from ontology.language import language, printable
from reasoner.explanations.sheets import Coloured, Sheet, Value

FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")

_WIDEST, _LINE_HEIGHT, _TALLEST = 30, 13.5, 400
_PAGE_WIDTH = 340
_MARGINS = 0.4, 0.4, 0.7, 0.7, 0.3, 0.3
_PICTURES = {code: 0x2400 + code for code in range(32) if code != 10} | {9: 32, 0xFFFE: 0xFFFD, 0xFFFF: 0xFFFD}


def workbook_bytes(tables: Sequence[Sheet], title: str) -> bytes:
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.active)
    book.properties.title, book.properties.creator = _visible(title)[:250], "Causetree"
    for table in tables:
        _fill(book.create_sheet(table.title), table, title)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def csv_bytes(table: Sheet) -> bytes:
    """As Excel reads it in the current language: UTF-8 with a mark, and in French with `;` and decimal commas."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if language() == "fr" else ",")
    for row in (table.headings, *table.rows, *([note] for note in table.notes)):
        writer.writerow(_csv_text(cell.value if isinstance(cell, Coloured) else cell) for cell in row)
    return text.getvalue().encode("utf-8-sig")


def _csv_text(value: Value) -> str:
    if isinstance(value, str):
        text = _visible(value)
        return f"'{text}" if text.lstrip().startswith(FORMULA_STARTS) else text
    if value is None or isinstance(value, date):
        return str(value or "")
    number = exact_text(value) if isinstance(value, Fraction) else f"{value:.12g}"
    if "/" in number:
        return f"'{number}"  # or Excel would take 1/3 for a date
    if language() != "fr":
        return number
    return re.sub(r"^([1-9]\d{0,2},\d{3})(?!\d)", r"\g<1>0", number.replace(".", ","))  # 1,125 has two readings


def _visible(text: str) -> str:
    """Control characters, which XML cannot hold, as their Unicode pictures."""
    return printable(text.replace("\r\n", "\n").translate(_PICTURES))


def _fill(sheet: Any, table: Sheet, title: str) -> None:
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
    from openpyxl.utils import get_column_letter

    line = Side(style="thin", color="BFBFBF")
    border, wrapped = Border(line, line, line, line), Alignment("left", "top", wrap_text=True)
    fonts = Font(name="Calibri", size=10, bold=True, color="FFFFFF"), Font(name="Calibri", size=10)
    rows = [[Coloured(heading, "1F3864") for heading in table.headings], *table.rows]
    texts = [[_shown(entry) for entry in row] for row in rows]
    widths = [_width(column) for column in zip(*texts, strict=True)]
    styles: dict[tuple[bool, str, str, bool], Any] = {}
    for number, (row, shown) in enumerate(zip(rows, texts, strict=True), 1):
        for column, entry in enumerate(row, 1):
            value, colour = (entry.value, entry.colour) if isinstance(entry, Coloured) else (entry, "")
            cell = sheet.cell(number, column)
            look = (number > 1, colour, *_put(cell, value))
            if look not in styles:
                cell.border, cell.alignment, cell.font = border, wrapped, fonts[number > 1]
                cell.number_format, cell.quotePrefix = look[2:]
                if colour:
                    cell.fill = PatternFill("solid", fgColor=colour)
                styles[look] = cell._style
            cell._style = styles[look]  # setting each part on every cell takes ten times as long
        lines = max(_lines(text, width) for text, width in zip(shown, widths, strict=True))
        sheet.row_dimensions[number].height = min(lines * _LINE_HEIGHT + 3, _TALLEST)
    for number, note in enumerate(table.notes, len(rows) + 2):
        _put(sheet.cell(number, 1), note)
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(widths))}{len(rows)}"
    _set_pages(sheet, widths, title)


def _set_pages(sheet: Any, widths: Sequence[int], title: str) -> None:
    sheet.print_title_rows, sheet.print_title_cols = "1:1", "A:A"
    setup, margins = sheet.page_setup, sheet.page_margins
    setup.orientation, setup.paperSize = "landscape", sheet.PAPERSIZE_A3
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    setup.fitToWidth, setup.fitToHeight = ceil(sum(widths) / _PAGE_WIDTH), 0
    margins.left, margins.right, margins.top, margins.bottom, margins.header, margins.footer = _MARGINS
    if name := " ".join(_visible(title)[:100].split()):
        sheet.oddHeader.left.text = name.replace("&", "&&")
    sheet.oddFooter.center.text = "&A - &P/&N"


def _put(cell: Any, value: Value) -> tuple[str, bool]:
    """Give a cell its value. Returns its number format, and whether Excel must keep it as text when it is edited."""
    if isinstance(value, Fraction):
        text = exact_text(value)
        value = text if "/" in text else float(text)
    if isinstance(value, str):
        if value:
            cell.value = _visible(value)
            cell.data_type = "s"
        return "General", value.lstrip().startswith(FORMULA_STARTS)
    cell.value = value
    if isinstance(value, date):
        return "yyyy-mm-dd", False
    if value and abs(value) < 0.01:
        return "0.00E+00", False
    return "0.0##" if value and value != round(value, 4) else "General", False


def _shown(entry: Value | Coloured) -> str:
    value = entry.value if isinstance(entry, Coloured) else entry
    if isinstance(value, Fraction | float):
        return "0.00E+00"
    return "" if value is None else str(value)


def _width(column: Sequence[str]) -> int:
    longest = max((len(line) for text in column[1:] for line in text.split("\n")), default=0)
    heading = max(map(len, column[0].split() or [""])) + 3  # the filter's button takes room
    return min(max(longest, heading) + 2, _WIDEST * 2 if longest > 120 else _WIDEST)


def _lines(text: str, width: int) -> int:
    return sum(max(ceil(len(line) / (width - 2)), 1) for line in text.split("\n"))

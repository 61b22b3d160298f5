"""Worksheets typed as text, saved as workbooks or CSV.

Cells stand apart by `|`. `^` is merged with the cell above and `<` with the one to its left; `¶` is a line break.
"""

import csv
import io
import re
from textwrap import dedent

from openpyxl import Workbook


def cells_of(text):
    lines = dedent(text).strip("\n").split("\n")
    return [[cell.strip().replace("¶", "\n") for cell in line.split("|")] for line in lines]


def save_workbook(path, sheets, change=None):
    book = Workbook()
    book.remove(book.active)
    for title, text in (sheets if isinstance(sheets, dict) else {"Sheet1": sheets}).items():
        sheet, origins, ends = book.create_sheet(title), {}, {}
        for row, cells in enumerate(cells_of(text), 1):
            for column, cell in enumerate(cells, 1):
                if cell in ("^", "<"):
                    before = (row - 1, column) if cell == "^" else (row, column - 1)
                    origins[row, column] = origins.get(before, before)
                    ends[origins[row, column]] = (row, column)
                elif cell:
                    number = re.fullmatch(r"-?\d+(\.\d+)?([eE][-+]\d+)?", cell)
                    sheet.cell(row, column, float(cell) if number else cell)
        for (top, left), (bottom, right) in ends.items():
            sheet.merge_cells(start_row=top, start_column=left, end_row=bottom, end_column=right)
    if change:
        change(book)
    book.save(path)
    return path


def save_csv(path, text, separator=",", encoding="utf-8", respell=lambda cell: cell):
    content = io.StringIO()
    rows = [["" if cell in ("^", "<") else respell(cell) for cell in row] for row in cells_of(text)]
    csv.writer(content, delimiter=separator).writerows(rows)
    path.write_bytes(content.getvalue().encode(encoding))
    return path

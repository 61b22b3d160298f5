"""The sheets of an .xlsx workbook as grids."""

import io
import warnings
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from typing import Any

import openpyxl
from openpyxl.utils.datetime import to_excel

from causetree.exchange.drafting.results import Location, Log
from causetree.exchange.sheets.grids.formulas import Calculator
from causetree.exchange.sheets.grids.grid import BLANK, Cell, Grid, column_letter, refuse_too_large, tidy
from causetree.exchange.sheets.grids.workbook_limits import inspect_workbook
from ontology.faults import Fault, InputError
from ontology.language import tr


def workbook_grids(content: bytes, file: str, log: Log) -> list[Grid]:
    try:
        has_formulas = inspect_workbook(content, file)
        book = _load(content, values=True)
        written = _load(content, values=False) if has_formulas else book
    except InputError:
        raise
    except Exception:  # a damaged file can fail anywhere inside the library
        message = tr("This is not a workbook that can be read.", "Ce classeur est illisible.")
        raise InputError(Fault(message, save_as_xlsx(), file)) from None

    # Asking a sheet for a cell creates it, so only those that the file holds are visited.
    saved = {sheet.title: sheet._cells for sheet in book.worksheets}
    formulas = {sheet.title: sheet._cells for sheet in written.worksheets}

    def stored(sheet: str, row: int, column: int) -> Any:
        return getattr(saved[sheet].get((row, column)), "value", None)

    def formula(sheet: str, row: int, column: int) -> str | None:
        cell = formulas[sheet].get((row, column))
        if cell is None or cell.data_type != "f" or saved[sheet][row, column].data_type in ("s", "str"):
            return None
        # Some programs save 0 for every formula, and leave the calculation to Excel.
        return None if stored(sheet, row, column) else str(getattr(cell.value, "text", cell.value))

    calculator, grids, taken = Calculator(stored, formula), [], 0
    for sheet in book.worksheets:
        grids.append(_grid(sheet, Location(file, sheet.title), calculator, taken))
        taken += sum(map(len, grids[-1].rows))
        if sheet.sheet_state != "visible":
            log.note(
                grids[-1].at, tr("The sheet is hidden; it was read too.", "La feuille est masquée ; elle est lue.")
            )
    return grids


def save_as_xlsx() -> str:
    return tr(
        "Open it, and save it as .xlsx or CSV with no password.",
        "Ouvrez-le, et enregistrez-le en .xlsx ou en CSV, sans mot de passe.",
    )


def _load(content: bytes, values: bool) -> Any:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return openpyxl.load_workbook(io.BytesIO(content), data_only=values, keep_links=False)


def _grid(sheet: Any, at: Location, calculator: Calculator, taken: int) -> Grid:
    cells: dict[tuple[int, int], Cell] = {}
    for (row, column), source in sorted(sheet._cells.items()):
        value = calculator.value(sheet.title, row, column)
        if source.value == 0 and isinstance(value, str) and value.startswith("="):
            value = 0
        if value is not None:
            cell = _cell(value, source, replace(at, row=row, column=column_letter(column - 1)))
            cells |= {(row - 1, column - 1): cell} if cell.text else {}
    height, width = (max((key[axis] + 1 for key in cells), default=0) for axis in (0, 1))
    refuse_too_large(height + taken // max(width, 1), width, at)
    for merged in sheet.merged_cells.ranges:
        if first := cells.get((merged.min_row - 1, merged.min_col - 1)):
            first = replace(first, merged=True)
            for row in range(merged.min_row - 1, min(merged.max_row, height)):
                cells |= {(row, column): first for column in range(merged.min_col - 1, min(merged.max_col, width))}
    hidden = [columns for columns in sheet.column_dimensions.values() if columns.hidden and columns.min]
    return Grid(
        at,
        [[cells.get((row, column), BLANK) for column in range(width)] for row in range(height)],
        frozenset(number - 1 for number, row in sheet.row_dimensions.items() if row.hidden),
        frozenset(n for columns in hidden for n in range(columns.min - 1, min(columns.max or columns.min, width))),
    )


def _cell(value: Any, source: Any, at: Location) -> Cell:
    try:
        struck, percent = bool(source.font.strike), "%" in source.number_format
    except LookupError:
        struck = percent = False
    if isinstance(value, time | timedelta) or (isinstance(value, date) and value.year <= 1904):
        value = to_excel(value)  # a plain number in a cell that is formatted as a date
    if isinstance(value, date):
        day = value.date() if isinstance(value, datetime) else value
        return Cell(str(day), at, date=day, struck=struck)
    if isinstance(value, int | float) and not isinstance(value, bool):
        text = f"{value:.15g}" if abs(value) < 10**300 else str(value)
        return Cell(text, at, numeric=True, percent=percent, struck=struck)
    return Cell(tidy(str(value)), at, struck=struck)

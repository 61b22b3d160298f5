"""Delimited text as a grid: commas, semicolons, tabs or bars."""

import csv
import io
import re
from collections import Counter
from itertools import islice
from typing import Any, NoReturn

from causetree.exchange.drafting.results import Location
from causetree.exchange.sheets.grids.grid import BLANK, Cell, Grid, column_letter, refuse_too_large, tidy
from causetree.exchange.sheets.writing.spreadsheets import FORMULA_STARTS
from ontology.faults import Fault, InputError
from ontology.language import tr

_SEPARATORS = ";\t,|"


def csv_grid(text: str, file: str) -> Grid:
    text = re.sub("\r+\n?", "\n", text).rstrip("\x1a")
    stated = re.match(r'"?sep=(.)"?.*\n', text, re.IGNORECASE)
    text = text[stated.end() :] if stated else text
    separator = stated[1] if stated and stated[1] != '"' else max(_SEPARATORS, key=lambda sign: _regularity(text, sign))
    reader = _reader(text, separator)
    rows, width, at = [], 0, Location(file)
    try:
        for row in reader:
            texts = [_unguarded(tidy(cell)) for cell in row]
            while texts and not texts[-1]:
                texts.pop()
            rows.append(texts)
            width = max(width, len(texts))
            refuse_too_large(len(rows), max(width, 1), at)
    except csv.Error:
        _refuse_open_quote(file, reader.line_num)
    # An open quote swallows every row after it without an error.
    if list(_reader(f"{text}\n\nend", separator))[-1] != ["end"]:
        _refuse_open_quote(file, len(rows))
    cells = [
        [Cell(text, Location(file, "", number, column_letter(n))) if text else BLANK for n, text in enumerate(row)]
        for number, row in enumerate(rows, 1)
    ]
    return Grid(at, [row + [BLANK] * (width - len(row)) for row in cells])


def _reader(text: str, separator: str) -> Any:
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != " ")


def _regularity(text: str, separator: str) -> float:
    """How many cells the usual row has, times the rows that have them. Decimal commas count for little."""
    try:
        rows = list(islice(_reader(text, separator), 200))
    except csv.Error:
        return 0
    widths = Counter(len(row) for row in rows if len(row) > 1)
    headings = max((sum(bool(re.fullmatch(r"\D{2,60}\d?", cell)) for cell in row) for row in rows[:40]), default=0)
    return max((width * count for width, count in widths.items()), default=0) * (headings + 1)


def _unguarded(text: str) -> str:
    """Without the apostrophe, or the ="…", that keeps Excel from taking a text for a formula or a date."""
    if text.startswith("'") and (text[1:].startswith(FORMULA_STARTS) or re.fullmatch(r"'[\d/.,Ee-]+", text)):
        return text[1:]
    return text[2:-1] if re.fullmatch(r'="[^"]*"', text) else text


def _refuse_open_quote(file: str, line: int) -> NoReturn:
    message = tr("A quote is never closed, or a cell is far too long.", "Un guillemet n'est pas fermé.")
    raise InputError(
        Fault(message, tr("Save it again from Excel.", "Enregistrez-le de nouveau dans Excel."), file, line)
    )

"""A table whose numbers stay numbers, for a workbook, for CSV, or for a form that a regulation prescribes."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction

from ontology.language import tr
from ontology.numbers import show
from reasoner.explanations.page import Heading, Page, Paragraph, Row, Span, Table, Tone
from reasoner.explanations.phrases import colon

Value = str | Fraction | float | date | None
"""A fraction is an input, which must read back exactly; a float is a result."""

GREEN, RED, AMBER, GREY = "C6EFCE", "FFC7CE", "FFEB9C", "E7E6E6"
_TONES: dict[str, Tone] = {GREEN: "good", AMBER: "doubtful", RED: "bad", GREY: "neutral"}


@dataclass(frozen=True)
class Coloured:
    """A value on a background, given as RRGGBB. The value always says in words what the colour means."""

    value: Value
    colour: str


@dataclass(frozen=True)
class Sheet:
    """`notes` stand under the rows."""

    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Value | Coloured]]
    notes: Sequence[str] = ()


def sheet_page(sheet: Sheet, subject: str, naming_columns: int) -> Page:
    """The first columns say whose rows these are, and stand out where they change."""
    yield Heading(colon(sheet.title, subject))
    if not sheet.rows:
        yield Paragraph(tr("It has no row.", "Il ne compte aucune ligne."))
        return
    rows, above = [], None
    for row in sheet.rows:
        starts = row[:naming_columns] != above
        above = row[:naming_columns]
        texts = [_text(cell.value if isinstance(cell, Coloured) else cell) for cell in row]
        names = [Span(text, "strong" if starts else "quiet") for text in texts[:naming_columns]]
        shades = [_TONES[cell.colour] if isinstance(cell, Coloured) else None for cell in row]
        rows.append(Row([*names, *texts[naming_columns:]], "first" if starts else None, shades))
    yield Table(sheet.headings, rows, "grid")
    yield Paragraph(tuple(Span(note, "quiet") for note in sheet.notes))


def _text(value: Value) -> str:
    if not isinstance(value, float):
        return "" if value is None else str(value)
    exact = Fraction(repr(value))
    least_digits = 4 if abs(exact) >= 1 else 3
    if abs(exact) >= 1000:
        least_digits = 6
    # A figure that is just under a round limit must not be printed as that limit.
    shown = (show(exact, digits) for digits in range(least_digits, 13))
    return next((text for text in shown if text != show(exact, 1)), show(exact, 1))

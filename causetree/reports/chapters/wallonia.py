"""The Walloon verdict with its tables B and D."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from causetree.exchange.sheets.writing import tables
from ontology.language import tr
from ontology.numbers import show
from reasoner.explanations.page import Block, Heading, Paragraph, Row, Span, Table, Tone, listed
from reasoner.explanations.phrases import closing, colon, verdict_tone
from reasoner.regimes.wallonia.results import WalloonVerdict
from reasoner.regimes.wallonia.tables import table_b, table_d

_TONES: dict[str, Tone] = {tables.GREEN: "good", tables.AMBER: "doubtful", tables.RED: "bad", tables.GREY: "neutral"}
_WIDTHS_B = (2.2, 1.8, 3.6, 1.3, 1.1, 1, 0.9, 0.8, 0.9, 1.4, 1.5, 1, 1.7, 4)
_WIDTHS_D = (1.6, 2.4, 3.2, 1.8, 1.1, 1, 1.1, 1.5, 2.6, 6.1)


def wallonia(verdict: WalloonVerdict) -> Iterator[Block]:
    yield Paragraph((Span(colon("Verdict", verdict.label), "strong"), verdict.because), verdict_tone(verdict.verdict))
    selection = tr("selection of dangerous equipment", "sélection des équipements dangereux")
    yield from _table(table_b(verdict), selection, _WIDTHS_B, 1)
    yield from _table(table_d(verdict), tr("feared events", "événements redoutés"), _WIDTHS_D, 2)
    yield from listed(
        tr("Feared events still to examine", "Événements redoutés restant à examiner"),
        (colon(each.id, ", ".join(e.name for e in each.to_examine)) for each in verdict.selection if each.to_examine),
    )
    yield from closing(verdict.missing, verdict.warnings, verdict.criteria)


def _table(table: tables.Table, subject: str, widths: Sequence[float], naming: int) -> Iterator[Block]:
    """The first `naming` columns say whose rows these are, and stand out where they change."""
    yield Heading(colon(table.title, subject))
    if not table.rows:
        yield Paragraph(tr("It has no row.", "Il ne compte aucune ligne."))
        return
    rows, above = [], None
    for row in table.rows:
        starts, above = row[:naming] != above, row[:naming]
        texts = [_text(cell.value if isinstance(cell, tables.Coloured) else cell) for cell in row]
        names = [Span(text, "strong" if starts else "quiet") for text in texts[:naming]]
        shades = [_TONES[cell.colour] if isinstance(cell, tables.Coloured) else None for cell in row]
        rows.append(Row([*names, *texts[naming:]], "first" if starts else None, shades))
    yield Table(list(zip(table.headings, widths, strict=True)), rows, "grid")
    yield Paragraph(tuple(Span(note, "quiet") for note in table.notes))


def _text(value: tables.Value) -> str:
    if not isinstance(value, float):
        return "" if value is None else str(value)
    exact = Fraction(repr(value))
    # A figure that is just under a round limit must not be printed as that limit.
    digits = 6 if abs(exact) >= 1000 else 3 if abs(exact) < 1 else 4
    shown = (show(exact, more) for more in range(digits, 13))
    return next((text for text in shown if text != show(exact, 1)), show(exact, 1))

"""How a table's width is shared among its columns, so that it takes few lines. Lengths are in points."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from reasoner.explanations.drawings.lettering import text_width
from reasoner.explanations.page import Block, Content, Row, Span, Table, lines_of

UPRIGHT, LANDSCAPE = 510, 757
"""The width of the text on an A4 page."""
TEXT_SIZE, PADDING, LONGEST_WORD, STEP, MOST_ROWS = 8, 8, 85, 8, 150
SLACK = 1.12
"""For the ragged ends of lines, and for a font that is wider than Arial."""

Shares = dict[tuple[str, ...], list[float]]


def column_shares(blocks: Iterable[Block], room: float) -> Shares:
    """The fraction that each column takes, by the table's headings: tables with the same headings line up."""
    rows: dict[tuple[str, ...], list[Row]] = defaultdict(list)
    for block in blocks:
        if isinstance(block, Table):
            rows[tuple(block.headings)] += block.rows
    return {headings: _shares(headings, found, room) for headings, found in rows.items()}


def line_count(cell: Content, width: float) -> float:
    return _line_count(_lengths(cell), width)


def _shares(headings: Sequence[str], rows: Sequence[Row], room: float) -> list[float]:
    """Each column starts as wide as its longest word or badge. The rest goes where it saves the most lines."""
    cells = [[Span(heading, "strong") for heading in headings], *(row.cells for row in rows)]
    widths = [min(_longest_word(column), LONGEST_WORD) + PADDING for column in zip(*cells, strict=True)]
    sample = [[_lengths(cell) for cell in row] for row in cells[:: len(cells) // MOST_ROWS + 1]]

    def height(trial: Sequence[float]) -> float:
        # Nearly the tallest cell of each row, but a step that shortens one of two equal cells counts too.
        return float(sum(sum(count**4 for count in map(_line_count, row, trial)) ** 0.25 for row in sample))

    while sum(widths) + STEP <= room:
        best = min(([*widths[:n], widths[n] + STEP, *widths[n + 1 :]] for n in range(len(widths))), key=height)
        if height(best) == height(widths):
            break
        widths = best
    return [width / sum(widths) for width in widths]


def _line_count(lengths: Sequence[float], width: float) -> float:
    return sum(max(1, length / (width - PADDING + 1)) for length in lengths)


def _lengths(cell: Content) -> list[float]:
    return [sum(_width(span.text, span) for span in spans) for spans in lines_of(cell)]


def _longest_word(cells: Iterable[Content]) -> float:
    spans = {span for cell in cells for spans in lines_of(cell) for span in spans}
    words = [_width(word, span) for span in spans for word in re.split("[ \n]", span.text)]
    badges = [_width(span.text, span) for span in spans if span.style in ("good", "doubtful", "unknown", "bad")]
    return max([TEXT_SIZE, *words, *badges])


def _width(text: str, span: Span) -> float:
    if span.style in (None, "quiet", "code"):
        return SLACK * text_width(text, TEXT_SIZE)
    sign = 0 if span.style == "strong" else 2 * TEXT_SIZE
    return SLACK * text_width(text, TEXT_SIZE, bold=True) + sign

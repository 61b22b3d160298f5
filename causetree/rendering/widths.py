"""How a table's width is shared among its columns."""

from math import sqrt
from statistics import fmean

from reasoner.explanations.page import Table, lines_of

LONGEST_WORD = 22
PADDING = 2.5


def column_shares(table: Table, characters: float) -> list[float]:
    """Fractions of a line of so many `characters`. No word is cut if it can be helped; long texts get the rest."""
    least, wanted = [], []
    for column, heading in enumerate(table.headings):
        lines = [
            "".join(span.text for span in spans) for row in table.rows for spans in lines_of(row.cells[column])
        ] or [""]
        longest = max((len(word) for line in (heading, *lines) for word in line.split()), default=1)
        least.append(min(longest, LONGEST_WORD) + PADDING)
        wanted.append(sqrt(max(fmean(len(line) for line in lines) + PADDING - least[-1], 0)) + 0.2)
    spare = max(characters - sum(least), 0)
    widths = [width + spare * share / sum(wanted) for width, share in zip(least, wanted, strict=True)]
    return [width / sum(widths) for width in widths]

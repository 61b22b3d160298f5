"""A page as the contents of a detail pane. Each tone gets a sign, so that it can be read without colour."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from rich.console import Console, ConsoleOptions, RenderableType, RenderResult
from rich.padding import Padding
from rich.table import Table as RichTable
from rich.text import Text

from reasoner.explanations.page import (
    Bullets,
    Content,
    Heading,
    Item,
    Page,
    Paragraph,
    Section,
    Span,
    Table,
    lines_of,
)
from tui.widgets.looks import BAD, DOUBTFUL, GOOD, QUIET, STRONG, apart, text

_SIGNS: dict[str | None, str] = {"good": "✓ ", "bad": "✗ ", "doubtful": "! ", "unknown": "? "}
_STYLES: dict[str | None, str] = {
    "good": GOOD,
    "bad": BAD,
    "doubtful": DOUBTFUL,
    "unknown": DOUBTFUL,
    "neutral": STRONG,
    "strong": STRONG,
    "quiet": QUIET,
}
_SHORT_CELL = 14
_GAP = 2


def styled(content: Content, style: str = "") -> Text:
    return Text("\n").join(_line(spans, style) for spans in lines_of(content))


def item_title(item: Item) -> Text:
    return apart(item.id, (item.distinct_name, QUIET if item.id else ""))


def item_details(item: Item) -> Iterator[RenderableType]:
    """All but its title."""
    if figures := [text((f"{heading} ", QUIET), value) for heading, value in item.figures.items() if value]:
        yield apart(*figures)
    yield from drawn([Paragraph(tuple(item.reasons)), *item.working()])


def drawn(page: Page) -> Iterator[RenderableType]:
    for block in page:
        match block:
            case Heading():
                yield text("\n", (block.text, STRONG))
            case Paragraph() if lines_of(block.content):
                yield text((_SIGNS.get(block.tone, ""), _STYLES.get(block.tone, "")), styled(block.content))
            case Bullets():
                yield from (text("- ", styled(item)) for item in block.items)
            case Table() if block.rows:
                yield _FittedTable(block)
            case Section() if block.items:
                yield text("\n", (f"{block.heading} ({len(block.items)})", STRONG))
                for depth, item in block.shown_items(in_full=True):
                    yield Padding.indent(apart(item_title(item), styled(item.verdict)), 2 * depth)
                    yield from (Padding.indent(part, 2 * depth + 3) for part in item_details(item))


def _line(spans: Iterable[Span], style: str) -> Text:
    return text(*((_SIGNS.get(span.style, "") + span.text, _STYLES.get(span.style, style)) for span in spans))


@dataclass(frozen=True)
class _FittedTable:
    """No word is cut: where the columns would be too narrow, each row becomes a paragraph."""

    table: Table

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        headings, rows = self.table.headings, []
        for row in self.table.rows:
            first, *others = (styled(cell, QUIET if row.style in ("muted", "refused") else "") for cell in row.cells)
            rows.append([text("  " * row.depth, first), *others])
        columns = [[heading, *(cells[at].plain for cells in rows)] for at, heading in enumerate(headings)]
        widths = [_least_width(column) for column in columns]
        if sum(widths) + _GAP * (len(widths) - 1) > options.max_width:
            for cells in rows:
                named = (text((f"{name} ", QUIET), cell) for name, cell in zip(headings, cells, strict=True) if cell)
                yield text("- ", apart(*named))
            return
        grid = RichTable(box=None, padding=(0, _GAP, 0, 0), pad_edge=False, header_style=f"underline {QUIET}")
        for heading, column, width in zip(headings, columns, widths, strict=True):
            grid.add_column(text(heading), overflow="fold", no_wrap=max(map(len, column)) <= width)
        for cells in rows:
            grid.add_row(*cells)
        yield grid


def _least_width(cells: Iterable[str]) -> int:
    """A figure stays on one line; a longer text can fold between its words."""
    pieces = (piece for cell in cells for piece in ([cell] if len(cell) <= _SHORT_CELL else cell.split()))
    return max(map(len, pieces), default=0)

"""A grid in characters. Where the names do not fit in their boxes, they are numbered and listed beneath."""

from collections.abc import Iterator, Sequence
from itertools import count

from rich import box
from rich.cells import cell_len
from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from reasoner.explanations.pictures import Box, Matrix
from tui.verdicts.chart import SHADE_STYLES
from tui.widgets.looks import GOOD, QUIET, STRONG, line, text

Rows = Sequence[Sequence[Box]]


def draw_grid(matrix: Matrix, width: int, height: int) -> Iterator[RenderableType]:
    """Rules between the rows take a line each, so they are drawn only if `height` allows."""
    boxes: Rows = matrix.boxes
    key = Text()
    if _width(matrix, boxes) > width or (_height(boxes) > height and _height(boxes) > 2 * len(boxes) + 3):
        boxes, key = _numbered(boxes)
    is_ruled = (
        _height(boxes) + len(boxes) + 1 + -(-key.cell_len // width) <= height and _width(matrix, boxes) + 2 <= width
    )
    table = Table(box=box.SQUARE, show_edge=is_ruled, show_lines=is_ruled, expand=True, padding=0, border_style=QUIET)
    table.add_column(justify="right", no_wrap=True)
    for heading in matrix.columns:
        table.add_column(line(heading), overflow="fold")
    for name, row in zip(matrix.rows, boxes, strict=True):
        table.add_row(line((name, STRONG)), *map(_drawn, row))
    yield line((f"↑ {matrix.y_label}    → {matrix.x_label}", QUIET))
    yield table
    yield from [key] if key else []


def _drawn(cell: Box) -> Text:
    style = SHADE_STYLES[cell.shade] or GOOD
    lines = [line((cell.label, style))] if cell.label else []
    lines += [line((f"● {entry}", f"bold reverse {style}")) for entry in cell.entries]
    return Text("\n").join(lines or [line(("·", QUIET))])


def _numbered(boxes: Rows) -> tuple[Rows, Text]:
    numbers, key = count(1), list[Text]()

    def short(cell: Box) -> Box:
        if not cell.entries:
            return cell
        taken = [next(numbers) for _ in cell.entries]
        span = str(taken[0]) if len(taken) == 1 else f"{taken[0]}–{taken[-1]}"
        key.append(line((f"[{span}]", f"bold {SHADE_STYLES[cell.shade] or GOOD}"), ", ".join(cell.entries), "  "))
        return Box(cell.label, cell.shade, (span,))

    return [[short(cell) for cell in row] for row in boxes], text(*key)


def _width(matrix: Matrix, boxes: Rows) -> int:
    columns = (
        [heading, *(words for cell in cells for words in (cell.label, *(f"● {entry}" for entry in cell.entries)))]
        for heading, *cells in zip(matrix.columns, *boxes, strict=True)
    )
    return max(map(cell_len, matrix.rows)) + sum(1 + max(map(cell_len, column)) for column in columns)


def _height(boxes: Rows) -> int:
    """With the names of the axes and the headings."""
    return 3 + sum(max(1, *(bool(cell.label) + len(cell.entries) for cell in row)) for row in boxes)

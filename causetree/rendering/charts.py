"""Draws a picture on matplotlib axes. Shades differ in lightness and carry labels, so colour is never needed."""

import re
from collections.abc import Sequence
from itertools import cycle
from textwrap import wrap

from matplotlib.axes import Axes
from matplotlib.axis import Axis as DrawnAxis
from matplotlib.patches import Polygon, Rectangle
from matplotlib.path import Path
from matplotlib.ticker import FixedFormatter, FixedLocator, FuncFormatter, NullLocator
from matplotlib.transforms import Bbox

from ontology.language import printable
from ontology.numbers import show
from reasoner.explanations.pictures import Axis, Box, Chart, Mark, Matrix, Shade, Trace

INK, GREY = "#111111", "#777777"
FILLS: dict[Shade, str] = {
    "none": "#ffffff",
    "good": "#e9f4e2",
    "light": "#fcefb8",
    "medium": "#f6c871",
    "dark": "#e48d7c",
}
TEXT_SIZE = 8.5
LETTER_WIDTH = 0.64 * TEXT_SIZE
"""In points, on the wide side, for text that a viewer will set in its own font."""
LINE_HEIGHT = 1.3 * TEXT_SIZE
MOST_LINES_IN_A_BOX = 12
LONGEST_LABEL = 48
_LABEL_HEIGHTS = (4, -14, 16, -26, 28, -38, 40, 52, 64)
_STYLES = {"faint": ("#8a8a8a", "-"), "limit": ("#444444", (0, (6, 3))), "guide": ("#444444", (0, (1, 2)))}


def shown(text: str, longest: int | None = None) -> str:
    """One line of text that XML can hold."""
    line = re.sub("[\ufffe\uffff]", "\ufffd", printable(" ".join(text.split())))
    return line if longest is None or len(line) <= longest else line[: longest - 1] + "…"


def draw_chart(axes: Axes, chart: Chart) -> None:
    axes.set_yscale("log" if chart.y.logarithmic else "linear")
    axes.set(xlim=(chart.x.low, chart.x.high), ylim=(chart.y.low, chart.y.high))
    _label_axis(axes.xaxis, chart.x)
    _label_axis(axes.yaxis, chart.y)
    if chart.top:
        _label_axis(axes.secondary_xaxis("top").xaxis, chart.top)
    axes.grid(color="#000000", alpha=0.1, linewidth=0.5)
    key = {}
    for area in chart.areas:
        fill, hatch = FILLS[area.shade], "//" if area.shade == "none" else None
        patch = Polygon(area.outline, facecolor=fill, edgecolor="#bbbbbb", linewidth=0.4, hatch=hatch, zorder=0)
        axes.add_patch(patch)
        key[shown(area.label)] = patch
    curves = cycle([(INK, "-"), ("#1f4e9c", (0, (5, 1.5))), ("#5b2a86", (0, (1.5, 1)))])
    lines = {}
    for trace in chart.traces:
        colour, dashes = next(curves) if trace.role == "curve" else _STYLES[trace.role]
        width, layer = (2, 4) if trace.role == "curve" else (0.9, 2)
        across, up = zip(*trace.points, strict=True)
        (line,) = axes.plot(across, up, color=colour, linestyle=dashes, linewidth=width, zorder=layer)
        lines[shown(trace.label, 32)] = line
    _draw_marks(axes, chart.marks, [trace for trace in chart.traces if trace.role != "faint"])
    legend = axes.legend(
        [*key.values(), *lines.values()],
        ["?"] * (len(key) + len(lines)),
        loc="upper center",
        bbox_to_anchor=(0.46, -0.14),
        ncols=3,
        frameon=False,
        columnspacing=1.2,
    )
    # Set afterwards, because matplotlib drops a label that starts with an underscore.
    for text, name in zip(legend.get_texts(), [*key, *lines], strict=True):
        text.set_text(name)


def box_lines(box: Box, width: float) -> list[str]:
    """A box's entries, wrapped to so many points. Those that do not fit are counted."""
    letters = max(4, int(width / (1.1 * LETTER_WIDTH)))
    for kept in range(min(len(box.entries), 40), 0, -1):
        names = [shown(entry, 4 * letters) for entry in box.entries[:kept]]
        names = [name.replace(" ", "\u00a0") if len(name) < letters else name for name in names]
        more = [f"+{len(box.entries) - kept}"] if kept < len(box.entries) else []
        lines = wrap(", ".join(names + more), letters, break_on_hyphens=max(map(len, names)) >= letters)
        if len(lines) <= MOST_LINES_IN_A_BOX:
            return lines
    return []


def row_heights(matrix: Matrix, width: float) -> list[float]:
    """In points, for a grid of this width."""
    each = width / len(matrix.columns)
    return [
        max(LINE_HEIGHT * (max(len(box_lines(box, each)), 1) + (1.5 if box.label else 0)) + 7 for box in row)
        for row in matrix.boxes
    ]


def draw_matrix(axes: Axes, matrix: Matrix, width: float) -> None:
    heights = row_heights(matrix, width)
    tops = [sum(heights[:row]) for row in range(len(heights))]
    axes.set(xlim=(0, len(matrix.columns)), ylim=(sum(heights), 0))
    across = tuple((column + 0.5, name) for column, name in enumerate(matrix.columns))
    down = tuple((top + height / 2, name) for top, height, name in zip(tops, heights, matrix.rows, strict=True))
    _label_axis(axes.xaxis, Axis(matrix.x_label, 0, 1, ticks=across))
    _label_axis(axes.yaxis, Axis(matrix.y_label, 0, 1, ticks=down))
    axes.tick_params(length=0)
    for top, height, row in zip(tops, heights, matrix.boxes, strict=True):
        for column, box in enumerate(row):
            axes.add_patch(Rectangle((column, top), 1, height, facecolor=FILLS[box.shade], edgecolor=GREY, lw=0.6))
            if box.label:
                axes.text(column + 0.05, top + 4, box.label, va="top", size=7.5, color="#333333")
            lines = box_lines(box, width / len(matrix.columns))
            first = top + (height + (LINE_HEIGHT if box.label else 0) - LINE_HEIGHT * (len(lines) - 1)) / 2
            for number, line in enumerate(lines):
                axes.text(column + 0.5, first + number * LINE_HEIGHT + 3, line, ha="center", weight="bold")


def _label_axis(drawn: DrawnAxis, axis: Axis) -> None:
    drawn.set_label_text(axis.label)
    drawn.set_minor_locator(NullLocator())
    if axis.ticks:
        drawn.set_major_locator(FixedLocator([value for value, _ in axis.ticks]))
        drawn.set_major_formatter(FixedFormatter([name for _, name in axis.ticks]))
    else:
        drawn.set_major_formatter(FuncFormatter(_tick))


def _tick(value: float, _position: int) -> str:
    return f"{value:,.0f}".replace(",", " ") if 1000 <= abs(value) < 1e7 else show(round(value, 9))


def _draw_marks(axes: Axes, marks: Sequence[Mark], lines: Sequence[Trace]) -> None:
    """Each label takes the nearest free place. The figure has 72 dots an inch, so a dot is a point."""
    spots = [axes.transData.transform(mark.at) for mark in marks]
    taken = [Bbox.from_bounds(x - 4, y - 4, 8, 8) for x, y in spots]
    paths = [axes.transData.transform_path(Path(line.points)) for line in lines]
    for mark, (x, y) in zip(marks, spots, strict=True):
        marker, size = ("D", 7) if mark.role == "chosen" else ("o", 5.5)
        face = "#ffffff" if mark.role == "hollow" else INK
        axes.plot(*mark.at, marker=marker, markersize=size, mfc=face, mec=INK, zorder=5, clip_on=False)
        name = shown(mark.label, LONGEST_LABEL)
        width = len(name) * LETTER_WIDTH
        offsets = [(across, up) for up in _LABEL_HEIGHTS for across in (6, -6 - width)]
        places = {offset: Bbox.from_bounds(x + offset[0], y + offset[1], width, 10) for offset in offsets}

        def crowding(box: Bbox) -> int:
            outside = not (axes.bbox.contains(box.x0, box.y0) and axes.bbox.contains(box.x1, box.y1))
            crossed = any(path.intersects_bbox(box, filled=False) for path in paths)
            return 8 * outside + 4 * sum(box.overlaps(other) for other in taken) + crossed

        (dx, dy), box = min(places.items(), key=lambda place: crowding(place[1]))
        taken.append(box)
        leader = {"arrowstyle": "-", "color": GREY, "linewidth": 0.5, "relpos": (float(dx < 0), 0.5)}
        axes.annotate(
            name,
            mark.at,
            (dx if dx > 0 else dx + width, dy + 2),
            textcoords="offset points",
            ha="left" if dx > 0 else "right",
            arrowprops=leader if abs(dy + 5) > 12 else None,
            annotation_clip=False,
            zorder=6,
        )

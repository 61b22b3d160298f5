"""A chart in characters. plotext draws the frame, the ticks and the lines; zones and labels fill what is left."""

from collections.abc import Iterator, Sequence
from itertools import cycle, pairwise
from math import ceil, floor, log10

from rich.text import Text

from ontology.numbers import show
from reasoner.explanations.pictures import Area, Axis, Chart, Mark, Point, Shade, Trace
from tui.widgets.looks import ACCENT, DOUBTFUL, GOOD, QUIET, STRONG, line

SHADE_STYLES: dict[Shade, str] = {"none": "", "good": GOOD, "light": ACCENT, "medium": DOUBTFUL, "dark": "red"}
FILLS: dict[Shade, str] = {"none": " ", "good": "·", "light": "░", "medium": "░", "dark": "▒"}

_MARKS = {"chosen": "◆", "full": "●", "hollow": "○"}
# Each pen draws a level, an upright and a sloping stretch.
_CURVE_PENS = (("━", "┃", "•"), ("═", "║", "+"), ("=", "|", "x"))
_PENS = {"faint": ("╌", "╎", "╌"), "guide": ("┈", "┊", "┈"), "limit": ("braille",) * 3}
_LEGEND_SIGNS = {"braille": "⠒"}
_ORDER = ("curve", "faint", "limit", "guide")


def draw_chart(chart: Chart, width: int, height: int) -> list[Text]:
    """About `height` lines: the axes' names, the plot, and the legend."""
    pens = _pens(chart.traces)
    legend = [(FILLS[area.shade] * 2, SHADE_STYLES[area.shade], area.label) for area in chart.areas]
    for label, trace in {trace.label: trace for trace in chart.traces}.items():
        sign = _stroke(pens[label], *trace.points[:2])
        sign = pens[label][0] if sign == pens[label][1] and trace.role != "guide" else sign
        legend.append((_LEGEND_SIGNS.get(sign, sign) * 2, STRONG, label))
    legend = [entry for entry in legend if entry[0].strip()]
    above = _spread(f"↑ {chart.y.label}", f"{chart.top.label} →" if chart.top else "", width)
    below = _spread("", f"{chart.x.label} →", width)
    frame = 4 if chart.top else 3
    rows = max(6, height - len(above) - len(below) - len(_flowed(legend, width)) - frame)
    if steps := len(chart.y.ticks[1:]):  # so that the ticks are evenly spaced
        rows -= (rows - 1) % steps if rows > steps else 0
    plot = _Plot(chart, pens, width, rows + frame)
    legend += plot.place(chart.marks)
    plot.shade(chart.areas)
    return [*above, *plot.lines(), *below, *_flowed(legend, width)]


class _Plot:
    """`cells` hold a character and its style; positions are a column and a row inside the frame."""

    def __init__(self, chart: Chart, pens: dict[str, tuple[str, ...]], width: int, height: int) -> None:
        self._x, self._y = chart.x, chart.y
        rows = _framed(chart, pens, width, height)
        self._top, bottom = (next(at for at, row in enumerate(rows) if corner in row) for corner in "┌└")
        self._left = rows[self._top].index("┌")
        self._width, self._height = rows[self._top].index("┐") - self._left - 1, bottom - self._top - 1
        self._cells = [[(sign, QUIET) for sign in row] for row in rows]
        self._written: set[tuple[int, int]] = set()
        for at in self._positions():
            self._put(at, self._sign(at), "")

    def place(self, marks: Sequence[Mark]) -> list[tuple[str, str, str]]:
        """Each mark is named beside it. Gives the legend of those that had room only for a number, or for nothing."""
        together: dict[tuple[int, int], list[Mark]] = {}
        for mark in sorted(marks, key=lambda mark: list(_MARKS).index(mark.role)):
            together.setdefault(self._position(mark.at), []).append(mark)
        for at, held in together.items():
            self._write(at, _MARKS[held[0].role], f"bold {ACCENT}")
        legend: list[tuple[str, str, str]] = []
        for at, held in together.items():
            name, number = line(", ".join(mark.label for mark in held)), str(len(legend) + 1)
            if name.cell_len != len(name) or not self._name(at, name.plain, most_hidden=0):
                x, y = held[0].at
                sign = number if self._name(at, number, most_hidden=1) else f"({show(x)}, {show(y)})"
                legend.append((sign, f"bold {ACCENT}", name.plain))
        return legend

    def shade(self, areas: Sequence[Area]) -> None:
        """Fill each zone, and write its name in it where there is room."""
        for area in areas:
            outline = [(self._column(x), self._row(y)) for x, y in area.outline]
            free = {at for at in self._positions() if at not in self._written and self._sign(at) == " "}
            inside = {at for at in free if _encloses(outline, self._inward(at))}
            for at in inside:
                self._put(at, FILLS[area.shade], f"dim {SHADE_STYLES[area.shade]}")
            name = f" {area.label} "
            starts = [(x, y) for x, y in sorted(inside) if all((x + n, y) in inside for n in range(len(name)))]
            if starts:
                middle = [sum(values) / len(starts) for values in zip(*starts, strict=True)]
                start = min(starts, key=lambda at: abs(at[0] - middle[0]) + 3 * abs(at[1] - middle[1]))
                self._write(start, name, f"bold {SHADE_STYLES[area.shade]}")

    def lines(self) -> list[Text]:
        return [line(*row) for row in self._cells]

    def _name(self, mark: tuple[int, int], words: str, most_hidden: int) -> bool:
        """Write beside a mark, over at most so many cells of the lines."""
        x, y = mark
        right, left = x + 1, x - len(words)
        starts = [(right + 1, y), (x, y - 1), (left - 1, y), (x, y + 1), (left + 1, y - 1), (left + 1, y + 1)]
        spans = [[(column + n, row) for n in range(len(words))] for column, row in starts]
        fitting = [
            span
            for span in spans
            if all(self._holds(at) for at in span)
            and self._hidden_by(span) <= most_hidden
            and self._written.isdisjoint([*span, (span[0][0] - 1, span[0][1]), (span[-1][0] + 1, span[0][1])])
        ]
        if fitting:
            self._write(min(fitting, key=self._hidden_by)[0], words, f"bold {ACCENT}")
        return bool(fitting)

    def _hidden_by(self, span: Sequence[tuple[int, int]]) -> int:
        return sum(self._sign(at) != " " for at in span)

    def _write(self, start: tuple[int, int], words: str, style: str) -> None:
        for n, sign in enumerate(words):
            self._put((start[0] + n, start[1]), sign, style)
            self._written.add((start[0] + n, start[1]))

    def _put(self, at: tuple[int, int], sign: str, style: str) -> None:
        self._cells[self._top + 1 + at[1]][self._left + 1 + at[0]] = sign, style

    def _sign(self, at: tuple[int, int]) -> str:
        return self._cells[self._top + 1 + at[1]][self._left + 1 + at[0]][0]

    def _holds(self, at: tuple[int, int]) -> bool:
        return 0 <= at[0] < self._width and 0 <= at[1] < self._height

    def _positions(self) -> Iterator[tuple[int, int]]:
        return ((x, y) for y in range(self._height) for x in range(self._width))

    def _position(self, point: Point) -> tuple[int, int]:
        x, y = round(self._column(point[0])), round(self._row(point[1]))
        return max(0, min(x, self._width - 1)), max(0, min(y, self._height - 1))

    def _inward(self, at: tuple[int, int]) -> Point:
        """A zone that ends with an axis takes in the cells of that edge."""
        return max(0.01, min(at[0], self._width - 1.01)), max(0.01, min(at[1], self._height - 1.01))

    def _column(self, x: float) -> float:
        return _share(self._x, x) * (self._width - 1)

    def _row(self, y: float) -> float:
        return (1 - _share(self._y, y)) * (self._height - 1)


def _framed(chart: Chart, pens: dict[str, tuple[str, ...]], width: int, height: int) -> list[str]:
    """plotext is given shares of each axis, and no word of the user's."""
    import plotext  # type: ignore[import-untyped, unused-ignore]

    plotext.terminal.limit(False, False)
    figure = plotext.figure
    figure.clear()
    figure.plot_size(width, height)
    rulers = [(figure.ruler("x"), chart.x, width // 10), (figure.ruler("y"), chart.y, height - 4)]
    for ruler, axis, most in [*rulers, *([(figure.ruler("x", "upper"), chart.top, width // 7)] if chart.top else [])]:
        ticks = _ticks(axis, most)
        ruler.lim(0, 1)
        ruler.ticks([_share(axis, value) for value, _ in ticks], [words for _, words in ticks])
    # The worst curve comes first, and is drawn last so that nothing hides it.
    by_weight = sorted(chart.traces, key=lambda trace: _ORDER.index(trace.role))
    for trace in reversed(by_weight):
        for start, end in pairwise(trace.points):
            if ends := _clipped(*((_share(chart.x, x), _share(chart.y, y)) for x, y in (start, end))):
                xs, ys = zip(*ends, strict=True)
                figure.draw(figure.signal(list(xs), list(ys), marker=_stroke(pens[trace.label], start, end)).lines())
    return [row.ljust(width) for row in figure.build().string(colorless=True).splitlines()]


def _pens(traces: Sequence[Trace]) -> dict[str, tuple[str, ...]]:
    curves = dict.fromkeys(trace.label for trace in traces if trace.role == "curve")
    others: dict[str, tuple[str, ...]] = {trace.label: _PENS[trace.role] for trace in traces if trace.role != "curve"}
    return others | dict(zip(curves, cycle(_CURVE_PENS), strict=False))


def _stroke(pen: tuple[str, ...], start: Point, end: Point) -> str:
    if start[1] == end[1]:
        return pen[0]
    return pen[1] if start[0] == end[0] else pen[2]


def _clipped(start: Point, end: Point) -> list[Point]:
    """The part of a stretch within the unit square. plotext would walk the whole of it, however far it goes."""
    first, last = 0.0, 1.0
    for origin, target in zip(start, end, strict=True):
        if origin != target:
            entry, exit = sorted((edge - origin) / (target - origin) for edge in (0, 1))
            first, last = max(first, entry), min(last, exit)
        elif not 0 <= origin <= 1:
            return []
    parts = (first, last) if first <= last else ()
    return [(start[0] + part * (end[0] - start[0]), start[1] + part * (end[1] - start[1])) for part in parts]


def _share(axis: Axis, value: float) -> float:
    low, high, at = (log10(max(each, 1e-300)) if axis.logarithmic else each for each in (axis.low, axis.high, value))
    return (at - low) / (high - low)


def _ticks(axis: Axis, most: int) -> Sequence[tuple[float, str]]:
    """The axis's own, thinned out to fit; or else round numbers."""
    most = max(2, most)
    if axis.ticks:
        return axis.ticks[:: ceil(len(axis.ticks) / most)]
    rough = (axis.high - axis.low) / min(most, 6)
    step = next(
        size * 10.0 ** floor(log10(rough)) for size in (1, 2, 5, 10) if size >= rough / 10 ** floor(log10(rough))
    )
    return [(n * step, show(n * step)) for n in range(ceil(axis.low / step), floor(axis.high / step + 1e-9) + 1)]


def _encloses(outline: Sequence[Point], point: Point) -> bool:
    x, y = point
    edges = pairwise((*outline, outline[0]))
    crossed = (x < x1 + (y - y1) * (x2 - x1) / (y2 - y1) for (x1, y1), (x2, y2) in edges if (y1 > y) != (y2 > y))
    return sum(crossed) % 2 == 1


def _spread(left: str, right: str, width: int) -> list[Text]:
    if (gap := width - len(left) - len(right)) > 0:
        return [line((left + " " * gap + right, QUIET))]
    return [line((left, QUIET)), line((right.rjust(width), QUIET))]


def _flowed(legend: Sequence[tuple[str, str, str]], width: int) -> list[Text]:
    rows: list[Text] = []
    for sign, style, label in legend:
        entry = line((sign, style), f" {label}")
        if rows and rows[-1].cell_len + 2 + entry.cell_len <= width:
            rows[-1] = line(rows[-1], "  ", entry)
        else:
            rows.append(entry)
    return rows

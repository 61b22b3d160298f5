"""Pictures as SVG text, to be saved or shown as an image. The same pictures always give the same text."""

import io
import re
import threading
import warnings
from math import ceil
from textwrap import wrap
from typing import Any
from xml.sax.saxutils import escape

import matplotlib
from matplotlib.figure import Figure

from causetree.rendering.charts import LINE_HEIGHT, TEXT_SIZE, draw_chart, draw_matrix, row_heights, shown
from reasoner.explanations.pictures import Chart, Picture

# In points. The width fits an A4 page between its margins.
WIDTH, LEFT, RIGHT, MARGIN = 520, 94, 24, 12
PLOT_WIDTH = WIDTH - LEFT - RIGHT
CHART_HEIGHT = 250
LETTERS_IN_A_NOTE = 104

_SETTINGS: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "causetree",
    "text.parse_math": False,
    "font.size": TEXT_SIZE,
    "font.sans-serif": ["DejaVu Sans", "Arial", "Helvetica"],
    "axes.axisbelow": "line",
}
# matplotlib reads its settings from one table for the whole process.
_drawing = threading.Lock()


def to_svg(*pictures: Picture) -> str:
    """One `<svg>` element with the pictures one under the other."""
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with _drawing, matplotlib.rc_context(defaults | _SETTINGS), warnings.catch_warnings():
        # The text stays text, so the viewer's fonts draw the letters that matplotlib's font lacks.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        height = sum(_height(picture) for picture in pictures)
        figure = Figure(figsize=(WIDTH / 72, height / 72), dpi=72)
        top = height
        for picture in pictures:
            _draw(figure, picture, top, height)
            top -= _height(picture)
        drawn = io.StringIO()
        figure.savefig(drawn, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    # What comes before the element names a DTD, which a viewer might fetch.
    attributes, rest = drawn.getvalue().partition("<svg")[2].split(">", 1)
    title = escape(shown("; ".join(picture.title for picture in pictures)))
    return f'<svg{attributes} role="img">\n <title>{title}</title>{rest}'


def _bands(picture: Picture) -> tuple[float, float, float]:
    """The heights of what stands above the plot, of the plot, and of what stands between it and the notes."""
    if not isinstance(picture, Chart):
        return 34, sum(row_heights(picture, PLOT_WIDTH)), 40
    entries = len(picture.areas) + len({trace.label for trace in picture.traces})
    return 62 if picture.top else 34, CHART_HEIGHT, 54 + 13 * ceil(entries / 3)


def _notes(picture: Picture) -> list[str]:
    # French puts a space before these signs, and a line must not start with one.
    notes = (re.sub(" (?=[;:%])", "\u00a0", shown(note, 1000)) for note in picture.notes)
    return [line for note in notes for line in wrap(note, LETTERS_IN_A_NOTE)]


def _height(picture: Picture) -> float:
    return sum(_bands(picture)) + LINE_HEIGHT * len(_notes(picture)) + MARGIN


def _draw(figure: Figure, picture: Picture, top: float, height: float) -> None:
    above, plot, below = _bands(picture)
    bottom = top - above - plot
    axes = figure.add_axes((LEFT / WIDTH, bottom / height, PLOT_WIDTH / WIDTH, plot / height))
    if isinstance(picture, Chart):
        draw_chart(axes, picture)
    else:
        draw_matrix(axes, picture, PLOT_WIDTH)
    figure.text(MARGIN / WIDTH, (top - 22) / height, shown(picture.title, 66), size=11.5, weight="bold")
    for number, line in enumerate(_notes(picture), 1):
        figure.text(MARGIN / WIDTH, (bottom - below - number * LINE_HEIGHT) / height, line)

"""What a drawing is made of. Lengths are in CSS pixels, and a drawing is as wide as the text of an A4 page."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from reasoner.explanations.drawings.lettering import text_width, wrap

WIDTH, HEIGHT = 680, 800
TITLE_SIZE, NOTE_SIZE, LEADING = 10.5, 9.5, 1.22
SIDE, ABOVE = 8, 5

Kind = Literal["event", "condition", "source", "effect", "release", "step", "measure", "refused", "idle", "transfer"]
"""A `measure` counts, a `refused` one was denied its credit, and an `idle` one is only documented."""


@dataclass(frozen=True, slots=True)
class Card:
    """A box and its words. `outcome` and `alert` are set in bold beneath the rest; an alert is something wrong."""

    kind: Kind
    title: str
    notes: tuple[str, ...] = ()
    alert: str = ""
    outcome: str = ""


@dataclass(frozen=True, slots=True)
class Branch:
    """Cards in a row from the top down, then the branches that meet beneath them, at a `gate` if there is one."""

    chain: tuple[Card, ...]
    gate: Literal["and", "or"] | None = None
    below: tuple["Branch", ...] = ()


@dataclass(frozen=True, slots=True)
class Line:
    """A line of text, centred in its box. `y` is its baseline from the top of the box."""

    text: str
    y: float
    width: float
    size: float
    bold: bool


@dataclass(frozen=True, slots=True)
class Box:
    card: Card
    x: float
    y: float
    width: float
    height: float
    lines: tuple[Line, ...]

    @property
    def middle(self) -> float:
        return self.y + self.height / 2

    @property
    def bottom(self) -> float:
        return self.y + self.height


@dataclass(frozen=True, slots=True)
class Gate:
    """`x` is its centre and `y` its top."""

    kind: Literal["and", "or"]
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class Arrow:
    """An arrowhead, by its tip."""

    x: float
    y: float
    towards: Literal["up", "down", "right"]


@dataclass
class Drawing:
    """One figure, which fits a page. `wires` are SVG paths; `part` is its number if there are several."""

    part: int | None = None
    boxes: list[Box] = field(default_factory=list)
    gates: list[Gate] = field(default_factory=list)
    wires: list[str] = field(default_factory=list)
    arrows: list[Arrow] = field(default_factory=list)

    @property
    def height(self) -> float:
        return max(box.bottom for box in self.boxes)

    def place(self, card: Card, x: float, y: float, width: float) -> Box:
        lines, height = _lettered(card, width)
        self.boxes.append(Box(card, x, y, width, height, lines))
        return self.boxes[-1]


def card_height(card: Card, width: float) -> float:
    return _lettered(card, width)[1]


@lru_cache(maxsize=2**12)
def _lettered(card: Card, width: float) -> tuple[tuple[Line, ...], float]:
    runs = [
        (card.title, TITLE_SIZE, card.kind not in ("event", "condition", "step")),
        *((note, NOTE_SIZE, False) for note in card.notes),
        (card.outcome, NOTE_SIZE, True),
        (card.alert, NOTE_SIZE, True),
    ]
    lines, top = [], float(ABOVE)
    for text, size, bold in runs:
        for line in wrap(text, width - 2 * SIDE, size, bold):
            lines.append(Line(line, top + 0.95 * size, text_width(line, size, bold), size, bold))
            top += LEADING * size
    return tuple(lines), top + ABOVE

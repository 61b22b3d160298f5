"""What a picture shows, apart from how it is drawn. All text is plain and already in the user's language."""

from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]
Shade = Literal["none", "good", "light", "medium", "dark"]
"""How bad a zone or a cell is. Its label says the same in words."""


@dataclass(frozen=True)
class Axis:
    """Without `ticks`, whoever draws it chooses them."""

    label: str
    low: float
    high: float
    logarithmic: bool = False
    ticks: tuple[tuple[float, str], ...] = ()


@dataclass(frozen=True)
class Area:
    """A zone, as a polygon that may overrun the axes."""

    label: str
    outline: tuple[Point, ...]
    shade: Shade


@dataclass(frozen=True)
class Trace:
    """A line: a `curve` of results, one of many `faint` ones, a `limit`, or a `guide` to the eye."""

    label: str
    points: tuple[Point, ...]
    role: Literal["curve", "faint", "limit", "guide"]


@dataclass(frozen=True)
class Mark:
    label: str
    at: Point
    role: Literal["chosen", "full", "hollow"] = "full"


@dataclass(frozen=True)
class Chart:
    """`top` reads the x axis in other units. `notes` are the caveats, which must be shown with it."""

    id: str
    title: str
    x: Axis
    y: Axis
    areas: tuple[Area, ...]
    traces: tuple[Trace, ...]
    marks: tuple[Mark, ...]
    notes: tuple[str, ...]
    top: Axis | None = None


@dataclass(frozen=True)
class Box:
    """A cell of a grid, and what stands in it."""

    label: str
    shade: Shade
    entries: tuple[str, ...]


@dataclass(frozen=True)
class Matrix:
    """`boxes` come row by row, from the top. `notes` are the caveats, which must be shown with it."""

    id: str
    title: str
    x_label: str
    y_label: str
    columns: tuple[str, ...]
    rows: tuple[str, ...]
    boxes: tuple[tuple[Box, ...], ...]
    notes: tuple[str, ...]


Picture = Chart | Matrix

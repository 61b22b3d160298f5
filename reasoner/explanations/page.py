"""A report as blocks of plain text. Nothing here is markup: the templates escape every word."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import Literal

from reasoner.explanations.drawings.shapes import Drawing

Tone = Literal["good", "doubtful", "bad", "neutral"]
"""Each is printed with its own sign and border, so that it can be read without colour."""

_PLAIN_ADDRESS = re.compile(r"https?://[a-z0-9][a-z0-9.-]*(:\d{1,5})?([/?#][\w./?#=&%+~,;:()-]*)?", re.A | re.I)


@dataclass(frozen=True, slots=True)
class Span:
    text: str
    style: Tone | Literal["strong", "quiet", "code"] | None = None
    href: str = ""


Content = str | Span | tuple[str | Span, ...]
"""The items of a tuple go one beneath the other, and empty ones are left out."""


@dataclass(frozen=True)
class Heading:
    text: str
    level: Literal[3, 4] = 3
    anchor: str = ""
    badge: Span | None = None


@dataclass(frozen=True)
class Paragraph:
    """With a tone, it is set apart in a frame."""

    content: Content
    tone: Tone | None = None


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Content]


@dataclass(frozen=True)
class Facts:
    """Terms and their values. Those with no value are left out."""

    entries: Sequence[tuple[str, Content]]


@dataclass(frozen=True)
class Row:
    """`shades` tint its cells, one for each; `depth` indents the first."""

    cells: Sequence[Content]
    style: Literal["muted", "refused", "total", "first"] | None = None
    shades: Sequence[Tone | None] = ()
    depth: int = 0


@dataclass(frozen=True)
class Table:
    """`columns` are headings with their shares of the width."""

    columns: Sequence[tuple[str, float]]
    rows: Sequence[Row]
    style: Literal["grid"] | None = None


@dataclass(frozen=True)
class Figure:
    caption: str
    drawing: Drawing


@dataclass(frozen=True)
class Image:
    """`source` is a data URI."""

    caption: str
    source: str
    style: Literal["illustration", "diagram"] = "illustration"


@dataclass(frozen=True)
class Together:
    """Blocks that stay on one page if they can."""

    blocks: Sequence["Block"]


Block = Heading | Paragraph | Bullets | Facts | Table | Figure | Image | Together


@dataclass(frozen=True)
class Chapter:
    """A `wide` one is printed in landscape. One that `follows` starts no new page."""

    id: str
    title: str
    blocks: Sequence[Block]
    wide: bool = False
    follows: bool = False


@dataclass(frozen=True)
class Document:
    """`logo` is a data URI, and `stamp` stands at the foot of every page."""

    kind: str
    title: str
    company: str
    logo: str
    stamp: str
    cover: Sequence[Block]
    chapters: Sequence[Chapter]


def anchor(*names: str) -> str:
    """An id for the page that holds none of the user's text."""
    return "at-" + sha256(repr(names).encode()).hexdigest()[:12]


def link(text: str) -> Span:
    """A user's link. Only a plain web address can be followed, and it shows where it leads."""
    return Span(text, href=text if _PLAIN_ADDRESS.fullmatch(text) else "")


def listed(heading: str, items: Iterable[Content], level: Literal[3, 4] = 3) -> Iterator[Block]:
    """A heading and its list, or nothing if the list is empty."""
    if found := list(items):
        yield Heading(heading, level)
        yield Bullets(found)


def tabled(
    heading: str, columns: Sequence[tuple[str, float]], rows: Iterable[Row], level: Literal[3, 4] = 3
) -> Iterator[Block]:
    """A heading and its table, or nothing if the table is empty."""
    if found := list(rows):
        yield Heading(heading, level)
        yield Table(columns, found)

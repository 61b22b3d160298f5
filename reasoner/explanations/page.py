"""A result as blocks of plain text. Nothing here is markup: the terminal, the app, HTML and Word each draw a block.

A page is laid out once. What is `minor`, and the `working` of an item, is always within reach in the app; the
terminal shows it with `--all`, and a report in its annex.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from hashlib import sha256
from typing import Literal

from ontology.missing import Missing
from ontology.model.criteria import UsedCriterion
from ontology.places import Address
from reasoner.explanations.drawings.shapes import Drawing
from reasoner.explanations.pictures import Picture

Tone = Literal["good", "doubtful", "unknown", "bad", "neutral"]
"""The words always say what the tone says, so that a page can be read without colour."""

_PLAIN_ADDRESS = re.compile(r"https?://[a-z0-9][a-z0-9.-]*(:\d{1,5})?([/?#][\w./?#=&%+~,;:()-]*)?", re.A | re.I)


@dataclass(frozen=True, slots=True)
class Span:
    """With a tone for its style, it is a badge."""

    text: str
    style: Tone | Literal["strong", "quiet", "code"] | None = None
    href: str = ""


class Line:
    """Pieces of text that run on, each in its own style."""

    def __init__(self, *pieces: str | Span) -> None:
        spans = (Span(piece) if isinstance(piece, str) else piece for piece in pieces)
        self.spans = [span for span in spans if span.text]


Content = str | Span | Line | tuple[str | Span | Line, ...]
"""The items of a tuple go one beneath the other, and empty ones are left out."""


@dataclass(frozen=True)
class Heading:
    text: str
    level: Literal[3, 4] = 3
    anchor: str = ""


@dataclass(frozen=True)
class Paragraph:
    """With a tone, it is set apart."""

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
    style: Literal["muted", "refused", "first"] | None = None
    shades: Sequence[Tone | None] = ()
    depth: int = 0


@dataclass(frozen=True)
class Table:
    """One without rows is left out."""

    headings: Sequence[str]
    rows: Sequence[Row]
    style: Literal["grid"] | None = None


@dataclass(frozen=True)
class Figure:
    """A bow tie or a cause tree."""

    caption: str
    drawing: Drawing


@dataclass(frozen=True)
class Image:
    """A user's picture. `source` is a data URI."""

    caption: str
    source: str


@dataclass(frozen=True)
class Diagram:
    """A chart or a risk grid."""

    picture: Picture
    minor: bool = False


@dataclass(frozen=True)
class Together:
    """Blocks that stay on one page if they can."""

    blocks: Sequence["Block"]


@dataclass(frozen=True)
class Headline:
    """A verdict, and what must be read with it. `picture` is the id of the diagram that shows it."""

    title: str
    verdict: Span
    because: Content = ""
    missing: Sequence[Missing] = ()
    warnings: Sequence[str] = ()
    criteria: Sequence[UsedCriterion] = ()
    picture: str = ""


@dataclass(frozen=True)
class Item:
    """One thing that a result speaks of: a row of a table, or of the app's outline.

    `figures` go by their headings; `note` stands for them in a narrow row. From the row, the app opens what is
    `missing`, or else the `keys` of the record at `address`; if that is a mapping, it adds a record that starts
    with the values in `adds`. A `folded` item hides its children in the app until it is opened.
    """

    id: str
    name: str = ""
    verdict: str | Span = ""
    _: KW_ONLY
    figures: Mapping[str, str] = field(default_factory=dict)
    note: str | None = None
    reasons: Sequence[str | Span | Line] = ()
    working: Callable[[], "Page"] = tuple
    children: Sequence["Item"] = ()
    minor: bool = False
    folded: bool = False
    missing: Sequence[Missing] = ()
    address: Address = ()
    keys: Sequence[str] = ()
    adds: Mapping[str, object] | None = None
    picture: str = ""
    href: str = ""

    @property
    def distinct_name(self) -> str:
        """Nothing where it would repeat the id."""
        return "" if self.name == self.id else self.name


@dataclass(frozen=True)
class Section:
    """A heading over items, left out if it has none. `subject` says what each item is; sentences have no subject.

    Unless all is asked for, the terminal shows at `most` so many, and only the figures of a `compact` one. On
    paper, the `form` that a regulation prescribes takes its place. In the app, a record can be added at `address`.
    """

    heading: str
    items: Sequence[Item]
    subject: str = ""
    _: KW_ONLY
    key: str = ""
    """What its symbols mean."""
    verdict_heading: str = "Verdict"
    tone: Tone | None = None
    most: int | None = None
    compact: bool = False
    minor: bool = False
    folded: bool = False
    form: Callable[[], "Page"] | None = None
    address: Address = ()

    def shown_items(self, in_full: bool) -> Iterator[tuple[int, Item]]:
        """Each item after its parent, with its depth."""
        return _descend(self.items, in_full, 0)

    @property
    def has_minor_items(self) -> bool:
        return any(self.minor or item.minor for _, item in self.shown_items(in_full=True))


Block = Heading | Paragraph | Bullets | Facts | Table | Figure | Image | Diagram | Together | Headline | Section
Page = Iterable[Block]


def headline_of(page: Page) -> Headline:
    return next(block for block in page if isinstance(block, Headline))


def pictures_of(page: Page) -> list[Picture]:
    return [block.picture for block in page if isinstance(block, Diagram)]


def pieces_of(content: Content) -> tuple[str | Span | Line, ...]:
    return content if isinstance(content, tuple) else (content,)


def lines_of(content: Content) -> list[list[Span]]:
    """The spans of each line that is not empty."""
    lines = (piece if isinstance(piece, Line) else Line(piece) for piece in pieces_of(content))
    return [line.spans for line in lines if line.spans]


def anchor(*names: str) -> str:
    """An id for the page that holds none of the user's text."""
    return "at-" + sha256(repr(names).encode()).hexdigest()[:12]


def link(text: str) -> Span:
    """A user's link. Only a plain web address can be followed, and it shows where it leads."""
    return Span(text, href=text if _PLAIN_ADDRESS.fullmatch(text) else "")


def listed(heading: str, items: Iterable[Content], level: Literal[3, 4] = 3) -> Page:
    """A heading and its list, or nothing if the list is empty."""
    if found := list(items):
        yield Heading(heading, level)
        yield Bullets(found)


def tabled(heading: str, headings: Sequence[str], rows: Iterable[Row], level: Literal[3, 4] = 3) -> Page:
    """A heading and its table, or nothing if the table is empty."""
    if found := list(rows):
        yield Heading(heading, level)
        yield Table(headings, found)


def _descend(items: Sequence[Item], in_full: bool, depth: int) -> Iterator[tuple[int, Item]]:
    for item in items:
        if in_full or not item.minor:
            yield depth, item
            yield from _descend(item.children, in_full, depth + 1)

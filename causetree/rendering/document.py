"""A whole report, which the HTML and Word renderers draw."""

from collections.abc import Sequence
from dataclasses import dataclass

from reasoner.explanations.page import Block


@dataclass(frozen=True)
class Chapter:
    """Its blocks hold no headline and no section: see `sections.on_paper`.

    A `wide` one is printed in landscape. One that `follows` starts no new page.
    """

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

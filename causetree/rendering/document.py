"""A whole report, which the HTML and Word renderers draw."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from causetree.rendering.widths import LANDSCAPE, UPRIGHT, Shares, column_shares
from reasoner.explanations.page import Block, Heading, Page, Table, Together

MOST_UPRIGHT_COLUMNS = 9


@dataclass(frozen=True)
class Chapter:
    """Its blocks hold no headline and no section: see `sections.on_paper`."""

    id: str
    title: str
    blocks: Sequence[Block]
    starts_page: bool = False

    @property
    def is_wide(self) -> bool:
        """It is then printed in landscape."""
        return any(isinstance(block, Table) and len(block.headings) > MOST_UPRIGHT_COLUMNS for block in self.blocks)

    @cached_property
    def shares(self) -> Shares:
        return column_shares(_ungrouped(self.blocks), LANDSCAPE if self.is_wide else UPRIGHT)


@dataclass(frozen=True)
class Document:
    """`logo` is a data URI, and `stamp` stands at the foot of every page."""

    kind: str
    title: str
    company: str
    logo: str
    stamp: str
    cover: Chapter
    chapters: Sequence[Chapter]

    @cached_property
    def destinations(self) -> set[str]:
        """Where an internal link can lead. A link to anything else is drawn as plain text."""
        blocks = (block for chapter in self.chapters for block in _ungrouped(chapter.blocks))
        anchors = [block.anchor for block in blocks if isinstance(block, Heading) and block.anchor]
        return {f"#{name}" for name in (*anchors, *(chapter.id for chapter in self.chapters))}


def _ungrouped(page: Page) -> Page:
    for block in page:
        yield from _ungrouped(block.blocks) if isinstance(block, Together) else [block]

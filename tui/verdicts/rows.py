"""A page as the rows of an outline: its headline, each section over its items, and its diagrams."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from rich.console import RenderableType

from ontology.language import tr
from ontology.model.criteria import caveats, rests_on_reconstruction
from ontology.places import Address
from reasoner.explanations.page import (
    Block,
    Headline,
    Item,
    Paragraph,
    Section,
    Tone,
    headline_of,
    pictures_of,
)
from reasoner.explanations.verdicts import criteria_section, enter_next
from tui.widgets.looks import ACCENT, DOUBTFUL, QUIET, STRONG, apart, line, text
from tui.widgets.outline import Node
from tui.widgets.pages import drawn, item_details, item_title, styled

MOST_MISSING = 20
MOST_WARNINGS = 5


@dataclass
class ItemRow(Node):
    item: Item = field(default_factory=lambda: Item(""))


def page_rows(page: Sequence[Block], settings: Address, invite: Callable[[Address], Sequence[Node]]) -> Iterator[Node]:
    """`invite` gives the row that adds a record at an address, if one can be added there."""
    headline = headline_of(page)
    yield _headline_row(headline)
    pictures = Section(
        tr("Pictures", "Figures"), [Item("▦", each.title, picture=each.id) for each in pictures_of(page)]
    )
    criteria = criteria_section(tr("Criteria used", "Critères utilisés"), headline.criteria, settings)
    for section in (*(block for block in page if isinstance(block, Section)), pictures, criteria):
        rows = [*(_item_row(item, section.heading, section.key) for item in section.items), *invite(section.address)]
        if rows:
            heading, count = line((section.heading, STRONG)), line((str(len(section.items)), QUIET))
            yield Node(
                section.address, heading, count, rows, role=section.heading, folded=section.folded, hint=section.key
            )


def row_details(item: Item) -> Iterator[RenderableType]:
    """What is missing comes right under the title, where a small pane still shows it."""
    is_a_need = item.name in item.missing
    if not is_a_need:
        yield apart(
            (item.id or item.name, STRONG),
            styled(item.verdict),
            (item.distinct_name if item.id else "", QUIET),
        )
    if item.missing:
        yield text((enter_next(item.missing), STRONG))
        yield from drawn(_some(item.missing[1:], MOST_MISSING, "unknown"))
        yield text((tr("Enter leads to what is missing.", "Entrée mène à ce qui manque."), ACCENT))
    yield from item_details(item)


def _some(sentences: Sequence[str], most: int, tone: Tone) -> Iterable[Paragraph]:
    yield from (Paragraph(words, tone) for words in sentences[:most])
    if more := len(sentences[most:]):
        yield Paragraph(tr(f"… and {more} more.", f"… et {more} de plus."))


def _headline_row(headline: Headline) -> ItemRow:
    details = [
        *_some(headline.warnings, MOST_WARNINGS, "doubtful"),
        Paragraph(headline.because),
        *(Paragraph(words, "doubtful") for words in caveats(headline.criteria)),
    ]
    item = Item(headline.title, "", headline.verdict, missing=headline.missing, picture=headline.picture)
    title = line((headline.title + tr(": ", " : "), STRONG), styled(headline.verdict))
    caution = (
        tr("on reconstructed criteria", "critères reconstitués") if rests_on_reconstruction(headline.criteria) else ""
    )
    return ItemRow((), title, line((caution, DOUBTFUL)), role="verdict", item=replace(item, working=lambda: details))


def _item_row(item: Item, parent: str, hint: str) -> ItemRow:
    role = f"{parent}/{item.id or item.name}"
    note = apart(*item.figures.values()).plain if item.note is None else item.note
    return ItemRow(
        item.address,
        line(("? ", DOUBTFUL), item.name) if item.name in item.missing else item_title(item),
        apart((note, QUIET), styled(item.verdict)),
        [_item_row(child, role, hint) for child in item.children],
        role=role,
        folded=item.folded,
        hint=hint,
        item=item,
    )

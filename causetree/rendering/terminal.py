"""A page as text for a terminal or a pipe."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

from causetree.rendering import console
from causetree.rendering.sections import is_blank, is_minor, reasons_of, section_table
from ontology.language import tr
from reasoner.explanations.page import (
    Bullets,
    Content,
    Diagram,
    Heading,
    Headline,
    Item,
    Line,
    Page,
    Paragraph,
    Section,
    Span,
    Table,
    lines_of,
)
from reasoner.explanations.verdicts import cautions

ONE_LINE = 110
"""An item and its figures share a line if they take no more characters than this."""
_STYLES: dict[str | None, str] = {
    "good": console.GOOD,
    "bad": console.BAD,
    "doubtful": console.DOUBTFUL,
    "unknown": console.DOUBTFUL,
    "neutral": console.HEADING,
    "strong": console.HEADING,
    "quiet": console.QUIET,
}


def show(page: Page, in_full: bool = False, indent: int = 0) -> None:
    """Drawings and diagrams are left out: `--svg` and the report have them."""
    page = list(page)
    blocks = [block for block in page if not is_blank(block) and not isinstance(block, Diagram)]
    blocks = [block for block in blocks if in_full or not is_minor(block)]
    for above, block in pairwise([None, *blocks]):
        is_apart = isinstance(block, Section | Heading | Table) or isinstance(above, Section | Table)
        if is_apart and above and not isinstance(above, Heading) and not indent:
            console.say()
        match block:
            case Headline():
                _say(Line(Span(block.title + tr(": ", " : "), "strong"), block.verdict), indent)
                _say(block.because, indent)
                _say(tuple(Span(words, "doubtful") for words in cautions(block)), indent)
            case Section():
                _section(block, in_full)
            case Heading():
                _say(Span(block.text, "strong"), indent)
            case Paragraph():
                for spans in lines_of(block.content):
                    _say(Line(*(replace(span, style=span.style or block.tone) for span in spans)), indent)
            case Bullets():
                for item in block.items:
                    console.say("- ", *_on_one_line(item), indent=indent + 2)
            case Table():
                _table(block, indent)
    sections = (block for block in page if isinstance(block, Section))
    if not in_full and any(section.has_minor_items for section in sections):
        console.say()
        _say(Span(tr("--all lists the rest.", "--all liste le reste."), "quiet"), indent)


def _section(section: Section, in_full: bool) -> None:
    _say(Span(section.heading, section.tone or "strong"), 0)
    _say(Span(section.key, "quiet"), 2)
    items = list(section.shown_items(in_full))
    more = len(items)
    if section.most and not in_full:
        first = [_with_first_children(item, section.most) for item in section.items[: section.most]]
        items = list(replace(section, items=first).shown_items(in_full))
    more -= len(items)
    if not section.subject:
        show([Bullets([item.name for _, item in items])])
    elif section.compact and not (in_full and any(item.reasons or item.working is not tuple for _, item in items)):
        _table(section_table(section, items, briefly=True), 2)
    else:
        for depth, item in items:
            _item(item, in_full, 2 + 2 * depth)
    if more:
        _say(Span(tr(f"… and {more} more; --all lists them.", f"… et {more} autres ; --all les donne."), "quiet"), 2)


def _with_first_children(item: Item, most: int) -> Item:
    return replace(item, children=[child for child in item.children if not child.minor][:most])


def _item(item: Item, in_full: bool, indent: int) -> None:
    name = item.distinct_name
    title = Line(Span(item.id, "strong"), " – " if item.id and name else "", name)
    if lines_of(item.verdict):
        title = Line(*title.spans, tr(": ", " : "), item.verdict)
    figures = tr("; ", " ; ").join(f"{heading} {value}" for heading, value in item.figures.items() if value)
    if figures and sum(len(span.text) for span in title.spans) + len(figures) <= ONE_LINE:
        _say(Line(*title.spans, f" ({figures})"), indent)
    else:
        _say(title, indent)
        _say(figures, indent + 2)
    _say(tuple(reasons_of(item)), indent + 2)
    if in_full:
        show(item.working(), in_full, indent + 2)


def _table(table: Table, indent: int) -> None:
    rows = []
    for row in table.rows:
        first, *others = (_on_one_line(cell, "quiet" if row.style == "muted" else None) for cell in row.cells)
        rows.append([["  " * row.depth, *first], *others])
    console.table(table.headings, rows, indent)


def _say(content: Content, indent: int) -> None:
    for spans in lines_of(content):
        console.say(*_styled(spans), indent=indent)


def _on_one_line(content: Content, style: str | None = None) -> list[console.Span]:
    joined: list[console.Span] = []
    for spans in lines_of(content):
        if joined:
            joined.append(" - ")
        joined += _styled(spans, style)
    return joined


def _styled(spans: Iterable[Span], style: str | None = None) -> list[console.Span]:
    return [(span.text, _STYLES.get(span.style or style, "")) for span in spans]

"""A page's sections as plain blocks, for the renderers that have no outline to unfold."""

from collections.abc import Iterator

from ontology.language import tr
from ontology.missing import first_of
from reasoner.explanations.page import (
    Block,
    Bullets,
    Content,
    Diagram,
    Heading,
    Headline,
    Item,
    Line,
    Page,
    Paragraph,
    Row,
    Section,
    Span,
    Table,
    lines_of,
    pieces_of,
)
from reasoner.explanations.phrases import colon
from reasoner.explanations.verdicts import cautions


def is_minor(block: Block) -> bool:
    return isinstance(block, Section | Diagram) and block.minor


def is_blank(block: Block) -> bool:
    if isinstance(block, Paragraph):
        return not lines_of(block.content)
    return (isinstance(block, Table) and not block.rows) or (isinstance(block, Section) and not block.items)


def reasons_of(item: Item) -> Iterator[str | Span | Line]:
    """With the first thing that it lacks. The page lists them all at its end."""
    yield from item.reasons
    if item.missing and not any(item.missing[0] in reason for reason in item.reasons if isinstance(reason, str)):
        yield first_of(item.missing)


def section_table(section: Section, items: list[tuple[int, Item]], briefly: bool = False) -> Table:
    """A row for each item. A column that would be empty is left out; `briefly`, so are the names and the reasons."""
    figures = list(dict.fromkeys(heading for _, item in items for heading in item.figures))
    headings = [section.subject, *figures, section.verdict_heading, tr("Why", "Pourquoi")]
    rows: list[list[Content]] = []
    for _, item in items:
        name: Content = (Span(item.id, "strong", item.href), item.distinct_name)
        reasons = tuple(reasons_of(item))
        if briefly:
            name, reasons = item.id or item.name, ()
        rows.append([name, *(item.figures.get(heading, "") for heading in figures), item.verdict, reasons])
    used = [column for column in range(len(headings)) if any(lines_of(row[column]) for row in rows)]
    return Table(
        [headings[column] for column in used],
        [Row([row[column] for column in used], depth=depth) for row, (depth, _) in zip(rows, items, strict=True)],
    )


def on_paper(page: Page) -> Page:
    """The page without headlines and sections, and without what is minor."""
    for block in page:
        if is_minor(block) or is_blank(block):
            continue
        if isinstance(block, Headline):
            yield _framed(block)
        elif isinstance(block, Section) and block.form:
            yield from block.form()
        elif isinstance(block, Section):
            yield from _tabled(block, list(block.shown_items(in_full=False)))
            if block.has_minor_items:
                yield Paragraph(Span(tr("The annex has further rows.", "L'annexe donne d'autres lignes."), "quiet"))
        else:
            yield block


def in_annex(page: Page) -> Page:
    """What `on_paper` leaves out: minor sections, items and diagrams, and the working of each item."""
    for block in page:
        if isinstance(block, Diagram) and block.minor:
            yield block
        elif isinstance(block, Section):
            if block.has_minor_items and not block.form:
                yield from _tabled(block, list(block.shown_items(in_full=True)))
            for item in block.items:
                if working := [each for each in item.working() if not is_blank(each)]:
                    yield Heading(" – ".join(filter(None, (item.id, item.distinct_name))), 4)
                    yield from working


def _framed(headline: Headline) -> Paragraph:
    verdict = Span(colon(headline.title, headline.verdict.text), "strong")
    tone = headline.verdict.style
    assert tone in ("good", "doubtful", "unknown", "bad", "neutral")
    return Paragraph((verdict, *pieces_of(headline.because), *cautions(headline)), tone)


def _tabled(section: Section, items: list[tuple[int, Item]]) -> Page:
    yield Heading(section.heading)
    yield section_table(section, items) if section.subject else Bullets([item.name for _, item in items])
    yield Paragraph(Span(section.key, "quiet"))

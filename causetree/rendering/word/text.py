"""Text in a Word paragraph: styled runs, badges, links, bookmarks and fields."""

import re
from collections.abc import Collection
from typing import Any, NamedTuple
from zlib import crc32

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement
from docx.text.paragraph import Paragraph

from ontology.language import printable
from reasoner.explanations.page import Content, Span, lines_of


class Look(NamedTuple):
    """The `sign` says what the colours say."""

    sign: str
    line: str
    tint: str


LOOKS = {
    "good": Look("✓\u00a0", "1E6433", "DFF0E1"),
    "doubtful": Look("!\u00a0", "8A5200", "FDE3B4"),
    "unknown": Look("?\u00a0", "8A5200", "FDE3B4"),
    "bad": Look("✕\u00a0", "9D1C14", "F8CFC9"),
    "neutral": Look("", "505A64", "F3F4F6"),
}
_SPECIAL = re.compile(r"(\n|\t|(?<=\de)-(?=\d))")
"""Word has an element for each. No line may end within 5e-4, which would be misread."""


def element(tag: str, **attributes: object) -> Any:
    return OxmlElement(f"w:{tag}", {qn(f"w:{name}"): str(value) for name, value in attributes.items()})


def storable(text: str) -> str:
    """With a mark in the place of each character that XML cannot hold."""
    return re.sub("[\ufffe\uffff]", "\ufffd", printable(text.replace("\r\n", "\n")))


def styled(paragraph: Paragraph, style: str) -> Paragraph:
    """By the style's id, since python-docx searches all styles for each name."""
    paragraph._p.style = style
    return paragraph


def write(paragraph: Paragraph, content: Content, destinations: Collection[str] = ()) -> None:
    """An internal link is made only if it leads to one of the `destinations`."""
    for number, spans in enumerate(lines_of(content)):
        if number:
            paragraph.add_run().add_break()
        for span in spans:
            run = _run(paragraph, span)
            if span.href in destinations:
                link = element("hyperlink", anchor=bookmark_name(span.href))
            elif span.href.lower().startswith("http"):
                link, run.style = element("hyperlink"), "Hyperlink"
                link.set(qn("r:id"), paragraph.part.relate_to(span.href, RELATIONSHIP_TYPE.HYPERLINK, is_external=True))
            else:
                continue
            run.addprevious(link)
            link.append(run)


def bookmark_name(anchor: str) -> str:
    return "ct_" + anchor.lstrip("#").replace("-", "_")


def bookmark(paragraph: Paragraph, anchor: str) -> None:
    """Around all that the paragraph holds so far."""
    id = crc32(anchor.encode()) // 2
    paragraph._p.get_or_add_pPr().addnext(element("bookmarkStart", id=id, name=bookmark_name(anchor)))
    paragraph._p.append(element("bookmarkEnd", id=id))


def open_field(paragraph: Paragraph, code: str) -> None:
    """What follows, up to `close_field`, is shown until the field is updated. `code` holds no text of the user's."""
    instruction = element("instrText")
    instruction.text = f" {code} "
    instruction.set(qn("xml:space"), "preserve")
    for part in (element("fldChar", fldCharType="begin"), instruction, element("fldChar", fldCharType="separate")):
        paragraph.add_run()._r.append(part)


def close_field(paragraph: Paragraph) -> None:
    paragraph.add_run()._r.append(element("fldChar", fldCharType="end"))


def field(paragraph: Paragraph, code: str) -> None:
    """One that stays empty until the word processor works it out."""
    open_field(paragraph, code)
    close_field(paragraph)


def _run(paragraph: Paragraph, span: Span) -> Any:
    text, style = storable(span.text), (span.style or "").title()
    if span.style in LOOKS:
        text, style = f"\u00a0{LOOKS[span.style].sign}{text}\u00a0", f"Badge{style}"
    run = paragraph.add_run()._r
    for position, piece in enumerate(_SPECIAL.split(text)):
        if position % 2:
            run.append(element({"\n": "br", "\t": "tab", "-": "noBreakHyphen"}[piece]))
        elif piece:
            run.add_t(piece)
    if style:
        run.style = style
    return run

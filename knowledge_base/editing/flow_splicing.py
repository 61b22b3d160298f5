"""Change a value that is written inside brackets or braces, keeping the text of all that did not change."""

import re
from typing import Any

from knowledge_base.editing.pairing import origins
from knowledge_base.editing.spans import Span
from knowledge_base.editing.values import is_collection, members_of, same
from knowledge_base.editing.yaml_text import flow_member, flow_text, scalar_text
from ontology.model.fields import Record


def spliced_flow(text: str, span: Span, old: Any, new: Any, in_flow: bool = True) -> str:
    """What should replace the span."""
    if same(old, new):
        return text[span.start : span.end]
    if not is_collection(new):
        return scalar_text(new, in_flow, span.style if span.style in ("'", '"') else "")
    if not is_written_out(span, old) or not members_of(new):
        return flow_text(new)
    starts = [(span.keys or span.members)[at].start for at in range(len(span.members))]
    ends = [member.end for member in span.members]
    if starts[0] == span.start:  # [key: value], a mapping without its braces
        return flow_text(new)
    before, after = members_of(old), members_of(new)
    slots = {key.text.strip(): at for at, key in enumerate(span.keys)}
    written: list[tuple[int | None, str]] = []
    for (key, value), origin in zip(after, origins(old, new), strict=True):
        old_key, old_value = before[origin] if origin is not None else (key, None)
        slot = origin if key is None else slots.get(old_key or "")
        if slot is not None and origin is not None and span.members[slot].end > span.members[slot].start:
            member = span.members[slot]
            name = text[starts[slot] : member.start] if key == old_key else f"{scalar_text(key, True)}: "
            written.append((slot, name + spliced_flow(text, member, old_value, value)))
        elif slot is not None or origin is None or key != old_key or not same(old_value, value):
            written.append((slot, flow_member(key, value)))
    if isinstance(new, Record):
        used = {*dict(before), *dict(after)}
        stated = [(at, text[starts[at] : ends[at]]) for key, at in slots.items() if key not in used]
        written = in_file_order(written, stated)
    if not written:
        return flow_text(new)
    return _joined(text, span, starts, ends, written)


def is_written_out(span: Span, old: Any) -> bool:
    """Whether the span is a collection with an entry for each member, and not a blank, an alias or a shorthand."""
    if not span.members or not is_collection(old):
        return False
    if isinstance(old, tuple | list):
        return span.kind == "list" and len(span.members) == len(old)
    merged = any(key.text == "<<" for key in span.keys)
    return span.kind == "mapping" and not merged


def in_file_order(written: list[tuple[int | None, str]], stated: list[tuple[int, str]]) -> list[tuple[int | None, str]]:
    """A record's keys stay where the file has them; a new one goes after the key that a tidy file has before it."""
    ordered: list[tuple[int | None, str]] = [*sorted([*((at, x) for at, x in written if at is not None), *stated])]
    position = 0
    for entry in written:
        if entry[0] is None:
            ordered.insert(position, entry)
            position += 1
        else:
            position = ordered.index(entry) + 1
    return ordered


def _joined(text: str, span: Span, starts: list[int], ends: list[int], written: list[tuple[int | None, str]]) -> str:
    """Each member keeps what stood between it and the next, so a comment after it follows it."""
    opening, closing = text[span.start : starts[0]], text[ends[-1] : span.end]
    commas = [text[end:start] for end, start in zip(ends, starts[1:], strict=False)]
    usual = re.sub(r"(?:\s*#[^\r\n]*)+", "", commas[-1]) if commas else ", "
    margin = " " * (starts[-1] - text.rfind("\n", 0, starts[-1]) - 1)
    if last_comment := re.match(r"\s*(,?)([ \t]*#[^\r\n]*)", closing):
        commas.append(f",{last_comment[2]}\n{margin}")
        closing = closing[last_comment.end() :]
    after = [commas[slot] if slot is not None and slot < len(commas) else usual for slot, _ in written]
    if last_comment and written[-1][0] == len(starts) - 1:
        after[-1] = last_comment[0]
    elif "#" in after[-1]:
        closing = closing.lstrip().removeprefix(",")
    else:
        after[-1] = ""
    return opening + "".join(member + comma for (_, member), comma in zip(written, after, strict=True)) + closing

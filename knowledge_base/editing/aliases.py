"""Anchors and aliases: an edit at one place must not change the other places that repeat it."""

import re
from typing import Any

from knowledge_base.editing.spans import Span, spans_of
from knowledge_base.editing.values import Spelt
from knowledge_base.editing.yaml_text import flow_text


def has_aliases(text: str) -> bool:
    return any(f"*{name}" in text for name in set(re.findall(r"&([\w-]+)", text)))


def disturbed_anchors(before: str, after: str) -> set[str]:
    """The anchors whose text an edit changed, removed, or left behind one of their aliases."""
    old, new = _anchored(before), _anchored(after)
    return {name for name in old if old[name] != new.get(name)}


def written_out(text: str, anchors: set[str] | None = None) -> str:
    """The text with each alias of these anchors, or of all, replaced by the value that it stands for."""
    values: dict[str, Any] = {}
    changes: list[tuple[Span, str]] = []

    def plain(span: Span) -> Any:
        value: Any
        if span.kind == "alias":
            if anchors is None or span.text in anchors:
                changes.append((span, flow_text(values[span.text])))
            return values[span.text]
        if span.kind == "scalar":
            value = span.text if span.style else Spelt(span.text) if span.text else None
        elif span.kind == "list":
            value = [plain(member) for member in span.members]
        else:
            value = {plain(key): plain(member) for key, member in zip(span.keys, span.members, strict=True)}
            value = (value.pop("<<", None) or {}) | value
        if span.anchor:
            values[span.anchor] = value
        return value

    plain(spans_of(text))
    for span, value in reversed(changes):
        text = text[: span.start] + value + text[span.end :]
    return text


def _anchored(text: str) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for span in spans_of(text).walk():
        if span.anchor:
            found.setdefault(span.anchor, []).append(text[span.start : span.end])
        elif span.kind == "alias" and span.text not in found:
            found[span.text] = ["used before it is defined"]
    return found

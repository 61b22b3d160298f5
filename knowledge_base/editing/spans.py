"""Where each value stands in a YAML text, from the parser's own marks."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, Literal

import yaml

from knowledge_base.files.yaml_documents import LOADER


@dataclass(frozen=True, slots=True)
class Span:
    """A value and the characters that it takes, anchor included. A mapping's `keys` go with its `members`."""

    kind: Literal["scalar", "alias", "mapping", "list"]
    start: int
    end: int
    anchor: str | None = None
    text: str = ""
    style: str = ""
    keys: tuple["Span", ...] = ()
    members: tuple["Span", ...] = ()

    def walk(self) -> Iterator["Span"]:
        yield self
        for inner in (*self.keys, *self.members):
            yield from inner.walk()


def node_events(text: str) -> Iterator[Any]:
    """The events that start a value. They are read on demand, so the first few cost little in a long text."""
    parser = LOADER(text)
    while (event := parser.get_event()) is not None:
        if isinstance(event, yaml.NodeEvent):
            yield event


def spans_of(text: str) -> Span:
    following = LOADER(text).get_event
    while (event := following()) is not None:
        if isinstance(event, yaml.NodeEvent):
            return _span(event, following)
    return Span("scalar", len(text), len(text))


def _span(event: Any, following: Callable[[], Any]) -> Span:
    start, end = event.start_mark.index, event.end_mark.index
    if isinstance(event, yaml.AliasEvent):
        return Span("alias", start, end, text=event.anchor or "")
    if isinstance(event, yaml.ScalarEvent):
        return Span("scalar", start, end, event.anchor, event.value, event.style or "")
    inner = []
    while not isinstance(last := following(), yaml.CollectionEndEvent):
        inner.append(_span(last, following))
    style = "flow" if event.flow_style else "block"
    end = last.end_mark.index if event.flow_style and last.end_mark else inner[-1].end
    if isinstance(event, yaml.SequenceStartEvent):
        return Span("list", start, end, event.anchor, "", style, (), tuple(inner))
    return Span("mapping", start, end, event.anchor, "", style, tuple(inner[::2]), tuple(inner[1::2]))

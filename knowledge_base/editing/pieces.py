"""A block of YAML cut into pieces, one for each entry with its comments. Each piece is YAML by itself."""

import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

import yaml

from knowledge_base.editing.spans import node_events, spans_of
from knowledge_base.editing.yaml_text import scalar_text

LONG_TEXT = 4000
"""Beyond this many characters, a mapping is cut by the indentation of its lines and is not parsed."""

_CONTENT = re.compile(r"(?m)^( *)(?!(?:---|\.\.\.)(?:\s|$))[^\s#%]")
_KEY = re.compile(r"""("(?:[^"\\\n]|\\.)*"|'(?:[^'\n]|'')*'|[^\s"'\[\]{}&*!?|>%@`,][^\n#]*?)[ \t]*:\s""")
_DOCUMENT_END = re.compile(r"\n(?:---|\.\.\.)\s")


@dataclass(frozen=True, slots=True)
class Piece:
    """`comments` stand right above the entry and belong to it; the `gap` above them belongs to the position."""

    key: str | None
    text: str
    comments: str = ""
    gap: str = ""

    @property
    def indent(self) -> int:
        return len(self.text) - len(self.text.lstrip(" "))

    def indented(self, indent: int) -> "Piece":
        shift = indent - self.indent
        lines, margin = (r"(?m)^(?=[^\r\n])", " " * shift) if shift >= 0 else (rf"(?m)^ {{1,{-shift}}}", "")
        return Piece(self.key, re.sub(lines, margin, self.text), re.sub(lines, margin, self.comments))

    def renamed(self, key: str | None) -> "Piece":
        if key is None or key == self.key:
            return self
        _, name = islice(node_events(self.text), 2)
        text = self.text[: name.start_mark.index] + scalar_text(key) + self.text[name.end_mark.index :]
        return Piece(key, text, self.comments, self.gap)

    def opened(self) -> tuple[str, str] | None:
        """The entry's own line and the block beneath it, or None if its value is not a block.

        A block that starts behind a dash has no line of its own: the dash is blanked.
        """
        *_, value = islice(node_events(self.text), 2 if self.key is None else 3)
        if not isinstance(value, yaml.CollectionStartEvent) or value.flow_style:
            return None
        if self.key is None and value.start_mark and value.start_mark.line == 0 and not (value.anchor or value.tag):
            return "", self.text.replace("-", " ", 1)
        line, _, body = self.text.partition("\n")
        return line + "\n", body


@dataclass(frozen=True)
class Block:
    pieces: tuple[Piece, ...]
    tail: str


def cut(text: str) -> Block:
    """Cut a block mapping or list whose last line is ended."""
    return _cut_long(text) if len(text) > LONG_TEXT else _cut(text, by_indentation=False)


@lru_cache(maxsize=12)
def _cut_long(text: str) -> Block:
    """A text is cut to prove the edit that made it, and again to make the next."""
    return _cut(text, by_indentation=True)


def _cut(text: str, by_indentation: bool) -> Block:
    first = _CONTENT.search(text)
    if not first:
        return Block((), text)
    indent = len(first[1])
    last = _DOCUMENT_END.search(text, first.start()) if not indent else None
    end = last.start() + 1 if last else len(text)
    starts: list[tuple[int, str | None]]
    if re.match(r"-\s", text[first.end() - 1 : first.end() + 1]):
        starts = [(dash.start(), None) for dash in re.finditer(rf"(?m)^ {{{indent}}}-\s", text)]
    else:
        starts = (_scanned_keys(text, first.start(), end, indent) if by_indentation else []) or [
            (text.rfind("\n", 0, key.start) + 1, key.text.strip()) for key in spans_of(text).keys
        ]
    pieces, bottom = [], 0
    for (start, key), (following, _) in zip(starts, [*starts[1:], (end, None)], strict=True):
        top = _top_of_comments(text, bottom, start)
        gap, bottom = text[bottom:top], _bottom(text, start, following, indent)
        pieces.append(Piece(key, text[start:bottom], text[top:start], gap))
    return Block(tuple(pieces), text[bottom:])


def _scanned_keys(text: str, start: int, end: int, indent: int) -> list[tuple[int, str | None]]:
    """Where each entry starts, or nothing if some line at this indentation is not plainly a key."""
    lines = re.compile(rf"\n(?! {{{indent + 1}}}) *(?=[^\s#])(?!-\s)").finditer(text, start, end)
    found: list[tuple[int, str | None]] = []
    for top, margin in [(start, start + indent), *((line.start() + 1, line.end()) for line in lines)]:
        key = _KEY.match(text, margin)
        if not key or margin - top != indent:
            return []
        found.append((top, (spans_of(key[1]).text if key[1][0] in "\"'" else key[1]).strip()))
    return found


def _line_above(text: str, position: int) -> tuple[int, str]:
    start = text.rfind("\n", 0, position - 1) + 1
    return start, text[start:position]


def _top_of_comments(text: str, limit: int, top: int) -> int:
    while top > limit and (above := _line_above(text, top))[1].lstrip().startswith("#"):
        top = above[0]
    return top


def _bottom(text: str, start: int, bottom: int, indent: int) -> int:
    """The end of an entry: blank lines, and comments that are no deeper than its key, are left to what follows."""
    while (above := _line_above(text, bottom))[0] > start:
        line = above[1]
        if line.strip() and not (line.lstrip().startswith("#") and line.index("#") <= indent):
            break
        bottom = above[0]
    return bottom

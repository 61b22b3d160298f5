"""Read an edited text as opening its file would, but parse only the entries whose text has changed."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, TypeVar

from knowledge_base.editing.aliases import has_aliases
from knowledge_base.editing.pieces import LONG_TEXT, cut
from knowledge_base.editing.values import entries_of
from knowledge_base.files.text import TextFile
from knowledge_base.files.yaml_documents import DEEPEST_NESTING, parse_yaml
from ontology.faults import InputError
from ontology.model.fields import Record
from ontology.model.validation import validate
from ontology.places import Address
from ontology.vocabulary import Vocabulary

R = TypeVar("R", bound=Record)


class LinesOnDemand(Mapping[Address, int]):
    """The line of each address in a text, which is parsed only if a line is asked for."""

    def __init__(self, source: TextFile) -> None:
        self._source = source

    @cached_property
    def _lines(self) -> dict[Address, int]:
        return parse_yaml(self._source.text, str(self._source.path)).lines

    def __getitem__(self, address: Address) -> int:
        return self._lines[address]

    def __iter__(self) -> Iterator[Address]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)


class _NeedsTheWholeText(Exception):
    pass


def reread(text: str, before: str, known: R, vocabulary: Vocabulary | None) -> R:
    """The record that `text` holds, given that the text `before` it held `known`."""
    try:
        plain = _parsed(text, 0) if has_aliases(before) else _plain(text, before, known, 0)
    except _NeedsTheWholeText:
        plain = _parsed(text, 0)
    plain = plain or {}
    if isinstance(plain, dict) and hasattr(known, "format"):
        plain["format"] = known.format
    return validate(type(known), plain, vocabulary)


def _plain(text: str, before: str, known: Any, depth: int) -> Any:
    if len(text) <= LONG_TEXT or not isinstance(known, Record | dict) or text.lstrip().startswith("{"):
        return _parsed(text, depth)
    pieces, earlier = cut(text).pieces, {piece.key: piece for piece in cut(before).pieces}
    keys = {piece.key for piece in pieces}
    if None in keys or len(keys) < len(pieces) or not pieces:
        raise _NeedsTheWholeText
    values, plain = entries_of(known), {}
    for piece in pieces:
        was, value = earlier.get(piece.key), values.get(piece.key or "")
        if was and was.text == piece.text and _is_made_of_records(value):
            plain[piece.key] = value
        elif was and (block := piece.opened()) and (old_block := was.opened()):
            plain[piece.key] = _plain(block[1], old_block[1], value, depth + 1)
        else:
            plain |= _parsed(piece.text, depth)
    return plain


def _is_made_of_records(value: Any) -> bool:
    return isinstance(next(iter(value.values()), None) if isinstance(value, dict) else value, Record)


def _parsed(text: str, depth: int) -> Any:
    document = parse_yaml(text, "")
    if document.faults:
        raise InputError(*document.faults)
    if depth and depth + max(map(len, document.lines), default=0) >= DEEPEST_NESTING:
        raise _NeedsTheWholeText
    return document.data

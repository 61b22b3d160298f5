"""What the name of a 100 m segment says of its place."""

import re
from collections.abc import Iterable
from fractions import Fraction

from reasoner.independence import component_key

Chainage = tuple[str, Fraction]
"""The line that a segment is on, and its position in hundreds of metres."""

_CHAINAGE = re.compile(r"(?P<line>.*?)(?:km|pk)[-_. ]?(?P<km>\d{1,6}(?:[.,]\d{1,6})?)", re.I)


def chainage(segment: str) -> Chainage | None:
    named = _CHAINAGE.fullmatch(segment)
    return (component_key(named["line"]), 10 * Fraction(named["km"].replace(",", "."))) if named else None


def first_spellings(segments: Iterable[str]) -> dict[str, str]:
    """`km-12.3` and `PK 12,30` are one segment, so that a slip of spelling cannot split its risk over two curves."""
    first: dict[Chainage | str, str] = {}
    return {segment: first.setdefault(chainage(segment) or component_key(segment), segment) for segment in segments}

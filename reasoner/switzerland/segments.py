"""What the name of a 100 m segment says of its place."""

import re
from collections.abc import Iterable
from fractions import Fraction
from math import floor

from reasoner.independence import component_key

Chainage = tuple[str, int]
"""The line that a place is on, and the whole hundreds of metres before it."""

_CHAINAGE = re.compile(r"(?P<line>.*?)(?:km|pk)[-_. ]?(?P<km>\d{1,6}(?:[.,]\d{1,6})?)(?: ?\+ ?(?P<m>\d{1,4}))?", re.I)


def chainage(segment: str) -> Chainage | None:
    if not (named := _CHAINAGE.fullmatch(segment)):
        return None
    metres = 1000 * Fraction(named["km"].replace(",", ".")) + int(named["m"] or 0)
    return component_key(named["line"]), floor(metres / 100)


def first_spellings(segments: Iterable[str]) -> dict[str, str]:
    """`km-12.3`, `PK 12,30` and `PK 12+350` are one segment: its risk must not be split over several curves."""
    first: dict[Chainage | str, str] = {}
    return {segment: first.setdefault(chainage(segment) or component_key(segment), segment) for segment in segments}

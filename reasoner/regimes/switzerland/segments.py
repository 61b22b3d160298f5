"""What the name of a 100 m segment says of its place."""

import re
from collections.abc import Iterable, Iterator
from fractions import Fraction
from math import floor

from ontology.language import tr
from ontology.model.reasons import is_placeholder
from reasoner.lopa.tags import loose_key

Chainage = tuple[str, int]
"""The line that a place is on, and the whole hundreds of metres before it."""

_CHAINAGE = re.compile(r"(?P<line>.*?)(?:km|pk)[-_. ]*(?P<km>\d{1,6}(?:[.,]\d{1,6})?)(?: ?\+ ?(?P<m>\d{1,4}))?", re.I)


def is_named(segment: str | None) -> bool:
    return segment is not None and (segment.isdigit() or not is_placeholder(segment))


def chainage(segment: str) -> Chainage | None:
    if not (named := _CHAINAGE.fullmatch(segment)):
        return None
    metres = 1000 * Fraction(named["km"].replace(",", ".")) + int(named["m"] or 0)
    return loose_key(named["line"]), floor(metres / 100)


def hectometres(segment: str) -> int:
    """How far a name may reach: `km-12` may be anywhere in that kilometre, so it may touch `km-13`."""
    named = _CHAINAGE.fullmatch(segment)
    return 10 if named and named["km"].isdigit() and not named["m"] else 1


def first_spellings(segments: Iterable[str]) -> dict[str, str]:
    """`km-12.3`, `PK 12,30`, `PK 12+350` and `km 12-3` are one segment: its risk must not be split over curves."""
    places = {segment: chainage(segment) for segment in segments}
    readable = {loose_key(segment): place for segment, place in places.items() if place}
    first: dict[Chainage | str, str] = {}
    spellings = {}
    for segment in sorted(places, key=lambda segment: places[segment] is None):
        # Punctuation between two digits may well tell two segments apart.
        key = "-".join(map(loose_key, re.split(r"(?<=\d)[\W_]+(?=\d)", segment)))
        spellings[segment] = first.setdefault(places[segment] or readable.get(loose_key(segment)) or key, segment)
    return spellings


def lookalikes(segments: Iterable[str]) -> Iterator[str]:
    """A warning for each two segments that are judged apart, though they may be one place."""
    distinct = list(dict.fromkeys(segments))
    by_digits = {_digits(segment): segment for segment in distinct if chainage(segment)}
    first: dict[str, str] = {}
    for segment in distinct:
        other = first.setdefault(loose_key(segment), segment)
        if other == segment and not chainage(segment):
            other = by_digits.get(_digits(segment), segment)
        if other != segment:
            yield tr(
                f"The segments {other} and {segment} look alike, and are judged apart. If they are one, correct it.",
                f"Les tronçons {other} et {segment} se ressemblent, et sont jugés à part. Corrigez si c'est le même.",
            )


def _digits(segment: str) -> str:
    """The same for `km-12.3`, `12.3` and `12300 m`."""
    return re.sub(r"\D", "", segment).strip("0")

"""The sums of a feared event's remaining accidents: one for each phenomenon, and one for domino effects (6.4.2, 6)."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction

from ontology.language import tr
from reasoner.regimes.wallonia.results import Colour, Named, PhenomenonSum
from reasoner.regimes.wallonia.screening import Outcome
from reasoner.regimes.wallonia.wording import frequency_light

DOMINO = "domino"
UNNAMED = "unknown"


def total(frequencies: Iterable[Fraction | None]) -> Fraction | None:
    """None if one of them is."""
    listed = list(frequencies)
    return None if None in listed else known_part(listed)


def known_part(frequencies: Iterable[Fraction | None]) -> Fraction:
    return sum(filter(None, frequencies), Fraction(0))


def phenomenon_sums(remaining: Sequence[Outcome], limit: Fraction) -> tuple[PhenomenonSum, ...]:
    """An accident with no phenomenon may belong to any sum."""
    kinds: dict[Named | None, list[Outcome]] = defaultdict(list)
    for outcome in remaining:
        kinds[outcome.line.phenomenon].append(outcome)
    unnamed = kinds.pop(None, [])
    sums = [
        _sum(kind, [each for each in members if not each.doubts], members, unnamed, limit)
        for kind, members in kinds.items()
        if kind
    ]
    if unnamed:
        sure = sorted((each for each in unnamed if not each.doubts), key=lambda each: each.line.frequency or 0)
        sums.append(
            _sum(Named(UNNAMED, tr("unnamed phenomenon", "phénomène non précisé")), sure[-1:], unnamed, [], limit)
        )
    if dominoes := [each for each in remaining if each.line.domino is not False]:
        kind = Named(DOMINO, tr("domino effects", "effets dominos"))
        sums.append(_sum(kind, [each for each in dominoes if each.line.domino], dominoes, [], limit))
    return tuple(sums)


def _sum(
    kind: Named, sure: list[Outcome], members: list[Outcome], strays: list[Outcome], limit: Fraction
) -> PhenomenonSum:
    at_least = known_part(each.line.frequency for each in sure)
    at_most = total(each.line.frequency for each in (*members, *strays))
    colour: Colour = "grey"
    if at_most is not None and at_most < limit:
        colour = "green"
    elif at_least >= limit:
        colour = "orange" if _is_justified(members, limit) else "red"
    frequency = total(each.line.frequency for each in members)
    ids = tuple(each.line.id for each in members)
    return PhenomenonSum(kind.id, kind.name, frequency, at_least, frequency_light(colour), ids)


def _is_justified(members: list[Outcome], limit: Fraction) -> bool:
    """What no justification covers must be under the limit by itself."""
    return known_part(each.line.frequency for each in members if not each.justification and not each.doubts) < limit

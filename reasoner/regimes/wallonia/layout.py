"""Distances between subsystems, shell to shell, and which of them count as one equipment."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from fractions import Fraction
from math import dist

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from ontology.model.study import Study
from ontology.places import Address
from reasoner.lopa.tags import loose_key
from reasoner.regimes.wallonia.formulas import square_root

TOLERANCE = 1e-5
"""Floats find the neighbours quickly. Whatever lies within so many metres of a limit is settled exactly."""


class Layout:
    """Raises InputError, with addresses, if `distances` or `communicates_with` names no other subsystem."""

    def __init__(self, study: Study) -> None:
        if faults := list(_unknown_names(study)):
            raise InputError(*faults)
        self._subsystems = study.subsystems
        self._rank = {key: rank for rank, key in enumerate(study.subsystems)}
        self._stated: dict[str, dict[str, Fraction]] = {key: {} for key in study.subsystems}
        for key, subsystem in study.subsystems.items():
            for other, distance in subsystem.distances.items():
                self._stated[key][other] = self._stated[other][key] = min(
                    distance, self._stated[key].get(other, distance)
                )
        self._circles = {
            key: (tuple(map(float, subsystem.position)), float(subsystem.radius or 0))
            for key, subsystem in study.subsystems.items()
            if subsystem.position
        }
        self._west_to_east = sorted((point, size, key) for key, (point, size) in self._circles.items())
        self._widest = max((size for _, size in self._circles.values()), default=0)
        self._unplaced = self._rank.keys() - self._circles.keys()
        self.groups = _groups(study)
        """For each subsystem, all that are summed with it, itself included."""

    def distance(self, key: str, other: str) -> Fraction:
        """It must be known: stated, or between positions."""
        if other in self._stated[key]:
            return self._stated[key][other]
        one, two = self._subsystems[key], self._subsystems[other]
        squares = sum(((a - b) ** 2 for a, b in zip(one.position, two.position, strict=True)), Fraction(0))
        return max(Fraction(0), square_root(squares) - (one.radius or 0) - (two.radius or 0))

    def closer(self, key: str, limit: float, holds: Callable[[Fraction], bool]) -> dict[str, float]:
        """The other equipment nearer than the limit, with rough distances. At the limit, `holds` decides."""
        rough: dict[str, float] = {}
        if key in self._circles:
            centre, radius = self._circles[key]
            farthest = limit + radius + TOLERANCE
            edges = (centre[0] - farthest - self._widest, centre[0] + farthest + self._widest)
            west, east = (bisect_left(self._west_to_east, edge, key=lambda circle: circle[0][0]) for edge in edges)
            for point, size, other in self._west_to_east[west:east]:
                apart = dist(centre, point) - size
                if apart <= farthest:
                    rough[other] = max(0, apart - radius)
        rough |= {other: float(distance) for other, distance in self._stated[key].items()}
        for member in self.groups[key]:
            rough.pop(member, None)
        return {
            other: apart
            for other, apart in rough.items()
            if apart < limit - TOLERANCE or (apart <= limit + TOLERANCE and holds(self.distance(key, other)))
        }

    def reached(self, key: str, reach: Fraction) -> Collection[str]:
        return self.closer(key, float(reach), lambda distance: distance <= reach).keys()

    def nearest(self, key: str, among: Collection[str], within: Fraction) -> tuple[Fraction, str] | None:
        near = self.closer(key, float(within), lambda distance: distance < within)
        near = {other: apart for other, apart in near.items() if other in among}
        if not near:
            return None
        least = min(near.values())
        tied = (
            [other for other, apart in near.items() if apart <= least + TOLERANCE]
            if least
            else [min(near, key=near.__getitem__)]
        )
        return min(((self.distance(key, other), other) for other in tied), key=lambda pair: pair[0])

    def unmeasured(self, key: str) -> set[str]:
        """The other equipment whose distance from this one is unknown."""
        others = self._unplaced if key in self._circles else self._rank.keys()
        return set(others).difference(self._stated[key], self.groups[key])

    def in_order(self, keys: Collection[str]) -> list[str]:
        return sorted(keys, key=self._rank.__getitem__)


def _groups(study: Study) -> dict[str, tuple[str, ...]]:
    compartments = defaultdict(list)
    for key, subsystem in study.subsystems.items():
        if subsystem.compartment:
            compartments[loose_key(subsystem.compartment)].append(key)
    links = [(key, other) for key, subsystem in study.subsystems.items() for other in subsystem.communicates_with]
    links += [(keys[0], other) for keys in compartments.values() for other in keys[1:]]
    groups: dict[str, tuple[str, ...]] = {key: (key,) for key in study.subsystems}
    if links:
        import networkx as nx

        for members in nx.connected_components(nx.Graph(links)):
            groups |= dict.fromkeys(members, tuple(key for key in study.subsystems if key in members))
    return groups


def _unknown_names(study: Study) -> Iterator[Fault]:
    for key, subsystem in study.subsystems.items():
        named: list[tuple[str, Address]] = [(other, ("distances", other)) for other in subsystem.distances]
        named += [(other, ("communicates_with", n)) for n, other in enumerate(subsystem.communicates_with)]
        for other, address in named:
            if other == key or other not in study.subsystems:
                yield Fault(
                    tr(f"'{other}' is not another subsystem.", f"'{other}' n'est pas un autre sous-système."),
                    did_you_mean(other, study.subsystems.keys() - {key})
                    or tr("Correct the id, or add it.", "Corrigez l'identifiant, ou ajoutez-le."),
                    address=("subsystems", key, *address),
                )

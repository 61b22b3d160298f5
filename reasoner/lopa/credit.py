"""Which PFD measures count in a scenario (PLANOP 6.7 and 6.8)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, islice
from math import prod

from reasoner.lopa.independence import CauseFacts, Independence
from reasoner.lopa.results import Dependence, Refusal
from reasoner.lopa.structure import Slot

MOST_INDEPENDENT_SETS = 5_000
MOST_MEASURES = 100


class TooEntangledError(Exception):
    """A path has too many measures, or they depend on each other in too many ways, to find the best set exactly."""


@dataclass(frozen=True, slots=True)
class Credit:
    """`eligible` are the measures that only a dependence could keep from being `credited`."""

    credited: tuple[str, ...]
    refused: dict[str, Refusal]
    eligible: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Initiation:
    """What a scenario's measures must be independent of: its causes, and the failure-rate measures that count."""

    causes: Sequence[CauseFacts]
    rates: Sequence[str]
    independence: Independence

    def dependences(self, measure: str, others: Sequence[str] = ()) -> list[Dependence]:
        found = [self.independence.on_cause(measure, cause) for cause in self.causes]
        found += [self.independence.between(measure, other) for other in (*self.rates, *others)]
        return [dependence for dependence in found if dependence]


def give_credit(slots: Sequence[Slot], initiation: Initiation) -> Credit:
    measures = {slot.id: slot.measure for slot in slots if slot.measure}
    if len(measures) > MOST_MEASURES:
        raise TooEntangledError
    refused = {id: measure.refusals[0] for id, measure in measures.items() if measure.refusals}
    eligible = tuple(id for id in measures if id not in refused)
    for id in eligible:
        if dependences := initiation.dependences(id):
            refused[id] = dependent(id, dependences)

    left = [id for id in eligible if id not in refused]
    between = initiation.independence.between
    clashes = tuple((i, j) for i, j in combinations(range(len(left)), 2) if between(left[i], left[j]))
    credited = left
    if clashes:
        best = _best_independent_set(tuple(measures[id].pfd for id in left), clashes)
        if best is None:
            raise TooEntangledError
        credited = [left[position] for position in best]
        for id in left:
            if id not in credited:
                refused[id] = dependent(id, [found for other in credited if (found := between(id, other))])
    return Credit(tuple(credited), {id: refused[id] for id in measures if id in refused}, eligible)


def dependent(id: str, dependences: Sequence[Dependence]) -> Refusal:
    return Refusal(id, "dependent", "; ".join(dependence.because for dependence in dependences), tuple(dependences))


@lru_cache(maxsize=2**12)
def _best_independent_set(pfds: tuple[Fraction, ...], clashes: tuple[tuple[int, int], ...]) -> tuple[int, ...] | None:
    """The positions of the clash-free combination that lowers the frequency most, the earliest among equals."""
    import networkx as nx

    graph = nx.empty_graph(len(pfds))
    graph.add_edges_from(clashes)
    best: list[int] = []
    for group in nx.connected_components(graph):
        maximal: Iterator[list[int]] = nx.find_cliques(nx.complement(graph.subgraph(group)))
        sets = [sorted(found) for found in islice(maximal, MOST_INDEPENDENT_SETS + 1)]
        if len(sets) > MOST_INDEPENDENT_SETS:
            return None
        best += min(sets, key=lambda found: (prod(pfds[position] for position in found), found))
    return tuple(sorted(best))

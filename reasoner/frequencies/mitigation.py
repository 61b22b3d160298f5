"""Credit for the measures that act after a release. LOPA's rules apply, initiator by initiator."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import prod

from ontology.language import tr
from ontology.places import Address
from reasoner.frequencies.openings import Opening
from reasoner.frequencies.releases import SolvedRelease
from reasoner.lopa.credit import Initiation, TooEntangledError, give_credit
from reasoner.lopa.results import Refusal
from reasoner.lopa.structure import Forest, Node, Slot, build_forest
from reasoner.values import Values


@dataclass(frozen=True)
class MitigatedFrequency:
    """How often a release gets past some measures. A measure may count for one initiator and not for another."""

    frequency: Fraction
    credited: tuple[str, ...]
    not_credited: tuple[Refusal, ...]


class Mitigation:
    def __init__(self, values: Values) -> None:
        self._values = values
        self._forests: dict[str, Forest] = {}
        self._shares: dict[str, list[tuple[Fraction, Initiation]]] = {}

    def passing(self, solved: SolvedRelease, ids: Sequence[str]) -> MitigatedFrequency:
        """The release must have a frequency, and the ids must name measures."""
        assert solved.result.frequency is not None
        measures = {id: self._values.measure(id) for id in ids}
        pfds = {id: measure.pfd for id, measure in measures.items() if measure.kind == "pfd"}
        refused = {
            id: Refusal(id, "no-value", tr(f"{id} has no PFD", f"{id} n'a pas de PFD")) for id in ids if id not in pfds
        }
        if not pfds:
            return MitigatedFrequency(solved.result.frequency, (), tuple(refused.values()))
        if solved.result.id not in self._shares:
            self._shares[solved.result.id] = list(self._shares_of(solved))
        slots = [Slot(id, measures[id], ("measures", id), "pfd", pfd, "event") for id, pfd in pfds.items()]
        frequency, credited = Fraction(0), set[str]()
        for share, initiation in self._shares[solved.result.id]:
            credit = give_credit(slots, initiation)
            frequency += share * prod(pfds[id] for id in credit.credited)
            credited.update(credit.credited)
            refused = credit.refused | refused
        return MitigatedFrequency(
            frequency, tuple(id for id in ids if id in credited), tuple(refused[id] for id in ids if id in refused)
        )

    def joint_pfd(self, solved: SolvedRelease, ids: Sequence[str]) -> tuple[Fraction, tuple[Refusal, ...]]:
        """The share of the release that gets past the measures: all of it, if that cannot be worked out."""
        if solved.result.frequency is None:
            return Fraction(1), ()
        try:
            passed = self.passing(solved, ids)
        except TooEntangledError:
            return Fraction(1), ()
        return passed.frequency / solved.result.frequency, passed.not_credited

    def _shares_of(self, solved: SolvedRelease) -> Iterator[tuple[Fraction, Initiation]]:
        """Each part of the release's frequency, with what must have failed for it to happen."""
        if solved.subsystem not in self._forests:
            subsystem = self._values.study.subsystems[solved.subsystem]
            self._forests[solved.subsystem] = build_forest(solved.subsystem, subsystem, self._values)
        forest = self._forests[solved.subsystem]
        if solved.result.is_as_stated and solved.result.frequency is not None:
            yield solved.result.frequency, self._any_initiation(forest, str(solved.result.address[-1]))
            return
        nodes = {node.address: node for node in forest.nodes}
        for opening in solved.openings:
            yield opening.frequency, self._initiation(opening, nodes)

    def _initiation(self, opening: Opening, nodes: dict[Address, Node]) -> Initiation:
        causes: list[Node] = []
        failed: list[str] = []
        for factor in (factor for scenario in opening.scenarios for factor in scenario.factors):
            if factor.kind in ("event", "condition"):
                node = nodes[factor.address]
                causes += node.with_all_beneath if node.initial or node.kind == "condition" else [node]
            elif factor.standing != "dropped" and factor.id in self._values.study.measures:
                # Credited or not, it has failed by the time of the release.
                failed.append(factor.id)
        return self._gathered(causes, failed)

    def _any_initiation(self, forest: Forest, release: str) -> Initiation:
        """A stated frequency does not say which causes it is due to, so it may be any in the release's trees."""
        trees = [tree for tree in forest.trees.values() if release in tree.outcomes]
        causes = [cause for tree in trees for cause in tree.node.with_all_beneath]
        links = [link for cause in causes for link in cause.inputs]
        links += [link for tree in trees for link in (tree.top, tree.outcomes[release])]
        return self._gathered(causes, [slot.id for link in links for slot in link.slots if slot.measure])

    def _gathered(self, causes: list[Node], failed: list[str]) -> Initiation:
        facts = [cause.facts for cause in dict.fromkeys(causes)]
        return Initiation(facts, list(dict.fromkeys(failed)), self._values.independence)

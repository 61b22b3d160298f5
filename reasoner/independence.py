"""Which measures can fail together, or with a cause: declared in the study, or inferred from shared components."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from ontology.language import tr
from ontology.model.layout import value_at
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from reasoner.lopa.results import Dependence

Chain = tuple[str, ...]
"""Components as they were written: the first is used, and each needs the next."""


@lru_cache(maxsize=2**16)
def component_key(tag: str) -> str:
    """`FT-101`, `ft 101` and `FT101` are one component, so that a slip of spelling cannot hide a dependence."""
    spaced = re.sub(r"[\s_\-‐‑–—−]+", "-", tag.strip().casefold())
    return re.sub(r"(?<!\d)-|-(?!\d)", "", spaced)


@dataclass(frozen=True, slots=True)
class CauseFacts:
    """A cause as independence sees it. `addresses` are its own and those of its repeats."""

    id: str
    name: str
    addresses: Collection[Address]
    fails: tuple[str, ...]


class Independence:
    """Dependence is symmetric and not transitive, and every measure depends on itself."""

    def __init__(self, study: Study, references: References | None = None) -> None:
        self._study = study
        self._references = references or References(study)
        self._chains: dict[tuple[str, frozenset[str]], dict[str, Chain]] = {}
        self._reliance: dict[str, Mapping[str, Chain]] = {}
        self._pairs: dict[tuple[str, str], Dependence | None] = {}

    def relies_on(self, measure: str) -> Mapping[str, Chain]:
        """What a measure uses and all that those need, by `component_key`, less what it is fail-safe on."""
        if measure not in self._reliance:
            stated = self._study.measures[measure]
            self._reliance[measure] = self.needed_by(stated.uses, stated.fail_safe)
        return self._reliance[measure]

    def needed_by(self, components: Iterable[str], avoiding: Iterable[str] = ()) -> dict[str, Chain]:
        """The components and all that they need, each with the shortest chain that reaches it."""
        avoided = frozenset(map(component_key, avoiding))
        reached: dict[str, Chain] = {}
        for component in components:
            for key, chain in self._chains_from(component, avoided).items():
                if key not in reached or len(chain) < len(reached[key]):
                    reached[key] = chain
        return reached

    def failing_with(self, component: str) -> dict[str, Chain]:
        """The measures that rely on a component, each with its chain."""
        key = component_key(component)
        return {id: self.relies_on(id)[key] for id in self._study.measures if key in self.relies_on(id)}

    def between(self, measure: str, other: str) -> Dependence | None:
        """Why a measure depends on another, or on SUBSYSTEM/CAUSE; None if it does not."""
        if (measure, other) not in self._pairs:
            if other in self._study.measures:
                self._pairs[measure, other] = self._between_measures(measure, other)
            else:
                cause = self._cause(other)
                self._pairs[measure, other] = self.on_cause(measure, cause) if cause else None
        return self._pairs[measure, other]

    def on_cause(self, measure: str, cause: CauseFacts) -> Dependence | None:
        stated = self._study.measures[measure]
        # By its id too, so that where a cause and a cause source share one, the declaration holds for both.
        if stated.depends_on and (cause.id in stated.depends_on or self._names(stated.depends_on, cause.addresses)):
            return _declared(measure, cause.id, f"'{cause.name}'")
        if not cause.fails or self._names(stated.independent_of, cause.addresses):
            return None
        relied = self.relies_on(measure)
        chains = [relied[key] for key in map(component_key, cause.fails) if key in relied]
        if not chains:
            return None
        chain = min(chains, key=len)
        ending = tr(f", which fails with '{cause.name}'", f", que '{cause.name}' met hors service")
        return Dependence(measure, cause.id, chain[-1], _reliance(measure, chain) + ending)

    def shared(self, measure: str, other: str) -> list[str]:
        """Every component through which a measure depends on another, or on SUBSYSTEM/CAUSE."""
        if other in self._study.measures:
            theirs: Collection[str] = self.relies_on(other)
        else:
            cause = self._cause(other)
            theirs = [component_key(tag) for tag in cause.fails] if cause else ()
        return [chain[-1] for key, chain in self.relies_on(measure).items() if key in theirs]

    def failing_together(self, one: Collection[str], other: Collection[str]) -> str | None:
        """A component that two causes both fail, directly or because one fails what the other's needs."""
        for failed, needing in ((one, other), (other, one)):
            needed = self.needed_by(needing)
            if found := next((tag for tag in failed if component_key(tag) in needed), None):
                return found
        return None

    def _between_measures(self, measure: str, other: str) -> Dependence | None:
        if measure == other:
            because = tr(f"{measure} already counts in this scenario", f"{measure} compte déjà dans ce scénario")
            return Dependence(measure, other, None, because)
        first, second = self._study.measures[measure], self._study.measures[other]
        if other in first.depends_on or measure in second.depends_on:
            return _declared(measure, other, other)
        if other in first.independent_of or measure in second.independent_of:
            return None
        ours, theirs = self.relies_on(measure), self.relies_on(other)
        common = [key for key in ours if key in theirs]
        if not common:
            return None
        key = min(common, key=lambda key: len(ours[key]) + len(theirs[key]))
        through = " → ".join(theirs[key][:-1])
        ending = (
            tr(f", which {other} also relies on through {through}", f", dont {other} dépend aussi par {through}")
            if through
            else tr(f", which {other} also uses", f", que {other} utilise aussi")
        )
        return Dependence(measure, other, ours[key][-1], _reliance(measure, ours[key]) + ending)

    def _cause(self, id: str) -> CauseFacts | None:
        address = self._references.address("dependence", id)
        if address[0] != "subsystems":
            return None
        cause = value_at(self._study, address)
        return CauseFacts(id, cause.label or id, {address}, cause.fails)

    def _names(self, ids: Iterable[str], addresses: Collection[Address]) -> bool:
        return any(self._references.address("dependence", id) in addresses for id in ids)

    @cached_property
    def _needs(self) -> Any:
        import networkx as nx

        graph = nx.DiGraph()
        for tag, component in self._study.components.items():
            graph.add_edges_from((component_key(tag), component_key(need), {"tag": need}) for need in component.needs)
        return graph

    def _chains_from(self, component: str, avoided: frozenset[str]) -> dict[str, Chain]:
        start = component_key(component)
        if start in avoided:
            return {}
        if (component, avoided) not in self._chains:
            chains: dict[str, Chain] = {start: (component,)}
            if self._study.components and start in self._needs:
                import networkx as nx

                def needs(key: str) -> Iterable[str]:
                    return (need for need in self._needs.successors(key) if need not in avoided)

                for near, far in nx.generic_bfs_edges(self._needs, start, needs):
                    chains[far] = (*chains[near], self._needs[near][far]["tag"])
            self._chains[component, avoided] = chains
        return self._chains[component, avoided]


def _declared(measure: str, other: str, named: str) -> Dependence:
    because = tr(f"{measure} is declared dependent on {named}", f"{measure} est déclarée dépendante de {named}")
    return Dependence(measure, other, None, because)


def _reliance(measure: str, chain: Chain) -> str:
    return tr(f"{measure} uses ", f"{measure} utilise ") + tr(", which needs ", ", qui a besoin de ").join(chain)

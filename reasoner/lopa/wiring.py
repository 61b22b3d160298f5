"""What relies on what: the components that measures use, those that they need, and those that causes fail."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from ontology.model.plant import Subsystem
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource
from ontology.places import Address
from reasoner.lopa.tags import component_key, is_several_words, tags_within

Chain = tuple[str, ...]
"""Components as they were written: the first is used, and each needs the next."""

Named = list[tuple[str, Address]]
"""Tags, each with the record that names it."""


class Wiring:
    """A measure's id is a tag like any other, which needs all that the measure uses.

    The subsystems that an `earlier` one has gone through are not gone through again.
    """

    def __init__(self, study: Study, earlier: "Wiring | None" = None) -> None:
        self._measures = {id: (measure.uses, measure.fail_safe) for id, measure in study.measures.items()}
        self._components = {tag: (entry.needs, entry.utility) for tag, entry in study.components.items()}
        self._subsystems: dict[str, tuple[Subsystem, Named]] = {}
        for key, subsystem in study.subsystems.items():
            known = earlier._subsystems.get(key) if earlier else None
            self._subsystems[key] = (
                known if known and known[0] is subsystem else (subsystem, _failed_in(key, subsystem))
            )
        self._chains: dict[tuple[str, frozenset[str]], dict[str, Chain]] = {}
        self._reliance: dict[str, Mapping[str, Chain]] = {}
        self._failed: dict[tuple[str, ...], Mapping[str, Chain]] = {}

    def after_edit(self, study: Study) -> "Wiring":
        """This very one, with all that it has worked out, unless the edit has touched a tag."""
        fresh = Wiring(study, self)
        if fresh._as_written() != self._as_written():
            return fresh
        self._subsystems = fresh._subsystems
        return self

    def _as_written(self) -> object:
        return self._measures, self._components, [failed for _, failed in self._subsystems.values()]

    @cached_property
    def named(self) -> Named:
        named: Named = []
        for tag, (needs, _) in self._components.items():
            named += [(each, ("components", tag)) for each in (tag, *needs)]
        for id, (uses, fail_safe) in self._measures.items():
            named += [(tag, ("measures", id)) for tag in (*uses, *fail_safe)]
        return named + [entry for _, failed in self._subsystems.values() for entry in failed]

    @cached_property
    def described(self) -> frozenset[str]:
        """The keys of the components and measures that have an entry."""
        return frozenset(map(component_key, (*self._components, *self._measures)))

    def spellings(self, tag: str) -> list[str]:
        """The ids of the measure that a tag names. Ids that differ only as tags do are one measure."""
        return self._measures_by_key.get(component_key(tag), [])

    def relies_on(self, measure: str) -> Mapping[str, Chain]:
        """What a measure uses and all that those need, by `component_key`, less what it is fail-safe on."""
        if measure not in self._reliance:
            used = self._direct_needs.get(component_key(measure), ())
            self._reliance[measure] = self.needed_by(used, self._measures[measure][1])
        return self._reliance[measure]

    def needed_by(self, components: Iterable[str], avoiding: Iterable[str] = ()) -> dict[str, Chain]:
        """The components and all that they need, each with the shortest chain that reaches it."""
        avoided = frozenset(map(component_key, avoiding))
        reached: dict[str, Chain] = {}
        for component in self.separated(components):
            for key, chain in self._chains_from(component, avoided).items():
                if key not in reached or len(chain) < len(reached[key]):
                    reached[key] = chain
        return reached

    def failed_by(self, fails: tuple[str, ...]) -> Mapping[str, Chain]:
        """What a cause fails, and all through which those may have failed. Losing a utility is a cause of its own."""
        if fails not in self._failed:
            named = [(tag,) for tag in self.separated(fails)]
            used = [(tag, part) for (tag,) in named for part in self._used_by(tag)]
            failed: dict[str, Chain] = {}
            for start in (*named, *used):
                failed.setdefault(component_key(start[-1]), start)
            for start in (*named, *used):
                avoided = self._utilities - {component_key(start[-1])}
                for key, chain in self._chains_from(start[-1], avoided).items():
                    failed.setdefault(key, (*start[:-1], *chain))
            self._failed[fails] = failed
        return self._failed[fails]

    def separated(self, entries: Iterable[str]) -> list[str]:
        """The entries, and the tags in any that lacks its commas. One that is described is one thing."""
        tags = []
        for entry in entries:
            if is_several_words(entry) and component_key(entry) not in self.described:
                tags += tags_within(entry, self._known)
            tags.append(entry)
        return tags

    def _used_by(self, tag: str) -> list[str]:
        return self.separated(used for id in self.spellings(tag) for used in self._measures[id][0])

    @cached_property
    def _measures_by_key(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for id in self._measures:
            found[component_key(id)].append(id)
        return found

    @cached_property
    def _known(self) -> set[str]:
        return {component_key(tag) for tag, _ in self.named}

    @cached_property
    def _utilities(self) -> frozenset[str]:
        return frozenset(component_key(tag) for tag, (_, is_utility) in self._components.items() if is_utility)

    @cached_property
    def _direct_needs(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = defaultdict(list)
        for tag, (needs, _) in (*self._measures.items(), *self._components.items()):
            found[component_key(tag)] += needs
        return found

    @cached_property
    def _needs(self) -> Any:
        import networkx as nx

        graph = nx.DiGraph()
        for key, needs in self._direct_needs.items():
            graph.add_edges_from((key, component_key(need), {"tag": need}) for need in self.separated(needs))
        return graph

    def _chains_from(self, component: str, avoided: frozenset[str]) -> dict[str, Chain]:
        start = component_key(component)
        if start in avoided:
            return {}
        if (component, avoided) not in self._chains:
            chains: dict[str, Chain] = {start: (component,)}
            if self._direct_needs.get(start):
                import networkx as nx

                def needs(key: str) -> Iterable[str]:
                    return (need for need in self._needs.successors(key) if need not in avoided)

                for near, far in nx.generic_bfs_edges(self._needs, start, needs):
                    chains[far] = (*chains[near], self._needs[near][far]["tag"])
            self._chains[component, avoided] = chains
        return self._chains[component, avoided]


def _failed_in(key: str, subsystem: Subsystem) -> Named:
    named: Named = []
    pending: list[tuple[Cause | CauseSource, Address]]
    pending = [(source, ("subsystems", key, "cause_sources", id)) for id, source in subsystem.cause_sources.items()]
    while pending:
        cause, address = pending.pop()
        named += [(tag, address) for tag in cause.fails]
        pending += [(below, (*address, "causes", position)) for position, below in enumerate(cause.causes)]
    return named

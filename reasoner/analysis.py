"""The LOPA of one subsystem, kept until something that it was computed from changes."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property

from ontology.model.study import Study
from ontology.places import Address
from reasoner.independence import Independence
from reasoner.lopa.paths import path_counts
from reasoner.lopa.results import Scenario
from reasoner.lopa.scenarios import severity, spoil, work_tree
from reasoner.lopa.structure import Tree, build_forest
from reasoner.results import Finding, TreeResult
from reasoner.rules.facts import Fact, TreeFacts

Ranked = tuple[tuple[int, float], Scenario]


class SubsystemAnalysis:
    """Built in two steps, so that the size of the work is known before `work` does it."""

    def __init__(self, study: Study, key: str) -> None:
        self.key = key
        self.subsystem = study.subsystems[key]
        self._forest = build_forest(key, self.subsystem, study.measures)
        self._paths = path_counts(self._forest)
        self.size = sum(
            (self._paths[t.node] or 0) * len(t.outcomes) for t in self._forest.trees.values() if t.source.lopa
        )
        self.facts: list[Fact] = []
        self.findings: Sequence[Finding] = ()
        self._scenarios: dict[str, tuple[Scenario, ...]] = {}
        self._measure_ids = tuple(dict.fromkeys(self.subsystem.measure_ids()))
        self._inputs = self._inputs_in(study)
        self._components: set[str] = set()
        self._judged: tuple[Mapping[Address, Sequence[str]], list[TreeResult], list[Ranked]] | None = None

    def holds_for(self, study: Study, rewired: Collection[str]) -> bool:
        """Whether it is still right for an edited study, where the `rewired` components have other needs."""
        same = study.subsystems[self.key] is self.subsystem and self._inputs_in(study) == self._inputs
        return same and self._components.isdisjoint(rewired)

    def work(self, study: Study, independence: Independence) -> None:
        facts = TreeFacts(study, self.key, self._forest)
        for id, tree in self._forest.trees.items():
            scenarios = []
            if tree.source.lopa and self._paths[tree.node] is None:
                facts.too_large(tree)
            elif tree.source.lopa and tree.outcomes:
                for scenario, sheet in work_tree(study, tree, independence):
                    scenarios.append(scenario)
                    facts.worked(sheet)
            self._scenarios[id] = tuple(scenarios)
        self.facts = list(facts)
        self._components = {
            key for id in self._measure_ids if id in study.measures for key in independence.relies_on(id)
        }
        self._components.update(independence.needed_by(tag for n in self._forest.nodes for tag in n.record.fails))

    def judge(self, errors: Mapping[Address, Sequence[str]]) -> tuple[list[TreeResult], list[Ranked]]:
        """The trees and their ranked scenarios, given the rules broken at each address of the study."""
        ours = {address: errors[address] for address in self._drawn_on if address in errors} if errors else {}
        if self._judged is None or self._judged[0] != ours:
            trees = [self._judge_tree(id, tree, ours) for id, tree in self._forest.trees.items()]
            self._judged = ours, trees, [(severity(found), found) for tree in trees for found in tree.scenarios]
        return self._judged[1:]

    def draws_on(self, cause_source: str) -> set[Address]:
        return set(_addresses(self._forest.trees[cause_source]))

    def _judge_tree(self, id: str, tree: Tree, errors: Mapping[Address, Sequence[str]]) -> TreeResult:
        broken = tuple(sorted({rule for at in _addresses(tree) for rule in errors.get(at, ())})) if errors else ()
        scenarios = tuple(spoil(found, broken) for found in self._scenarios[id]) if broken else self._scenarios[id]
        return TreeResult(self.key, id, tree.source.lopa, broken, scenarios)

    @cached_property
    def _drawn_on(self) -> set[Address]:
        return {address for tree in self._forest.trees.values() for address in _addresses(tree)}

    def _inputs_in(self, study: Study) -> tuple[object, ...]:
        section = self.subsystem.section
        placed = section in study.sections, section in study.installations
        return study.target_matrix, placed, tuple(map(study.measures.get, self._measure_ids))


def _addresses(tree: Tree) -> Iterator[Address]:
    """Everything whose errors spoil a tree: its causes, repeated ones too, its computed measures and its releases."""
    links = [tree.top, *tree.outcomes.values(), *(link for node in tree.node.with_all_beneath for link in node.inputs)]
    for link in links:
        yield link.address
        yield from (slot.address for slot in link.slots)
    yield from (node.address for node in tree.node.with_all_beneath)
    yield from ((*tree.node.address[:2], "releases", release) for release in tree.outcomes)
    for link in (*tree.outcomes.values(), *(link for link, _ in tree.computed())):
        yield from (("measures", slot.id) for slot in link.slots)

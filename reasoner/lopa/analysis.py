"""The LOPA of one subsystem, kept until something that it was computed from changes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from ontology.places import Address
from reasoner.lopa.paths import path_counts
from reasoner.lopa.results import Scenario
from reasoner.lopa.scenarios import severity, spoil, work_tree
from reasoner.lopa.structure import Tree, build_forest
from reasoner.results import Finding, TreeResult
from reasoner.rules.facts import Fact, TreeFacts
from reasoner.values import Values

Ranked = tuple[tuple[int, float], Scenario]
Broken = Mapping[Address, Sequence[str]]
"""The rules that are broken at each address of a study."""


class SubsystemAnalysis:
    """Built in two steps, so that the size of the work is known before `work` does it."""

    def __init__(self, values: Values, key: str) -> None:
        self.key = key
        self.subsystem = values.study.subsystems[key]
        self._forest = build_forest(key, self.subsystem, values)
        self._paths = path_counts(self._forest)
        self.size = sum(
            (self._paths[t.node] or 0) * len(t.outcomes) for t in self._forest.trees.values() if t.source.lopa
        )
        self.facts: list[Fact] = []
        self.findings: Sequence[Finding] = ()
        self._scenarios: dict[str, tuple[Scenario, ...]] = {}
        self._measure_ids = tuple(dict.fromkeys(self.subsystem.measure_ids()))
        self._fails = tuple(dict.fromkeys(node.record.fails for node in self._forest.nodes if node.record.fails))
        self._inputs = self._inputs_in(values)
        self._judged: tuple[list[Broken], list[TreeResult], list[Ranked]] | None = None

    def holds_for(self, values: Values) -> bool:
        """Whether it is still right for an edited study."""
        return values.study.subsystems[self.key] is self.subsystem and self._inputs_in(values) == self._inputs

    def work(self, values: Values) -> None:
        facts = TreeFacts(values, self.key, self._forest)
        for id, tree in self._forest.trees.items():
            scenarios = []
            if tree.source.lopa and self._paths[tree.node] is None:
                facts.too_large(tree)
            elif tree.source.lopa and tree.outcomes:
                for scenario, sheet in work_tree(values, tree):
                    scenarios.append(scenario)
                    facts.worked(tree, scenario, sheet)
            self._scenarios[id] = tuple(scenarios)
        self.facts = list(facts)

    def judge(self, errors: Broken, warnings: Broken) -> tuple[list[TreeResult], list[Ranked]]:
        """The trees, and their ranked scenarios."""
        ours: list[Broken] = [{at: rules[at] for at in rules.keys() & self._drawn_on} for rules in (errors, warnings)]
        if self._judged is None or self._judged[0] != ours:
            trees = [self._judge_tree(id, tree, *ours) for id, tree in self._forest.trees.items()]
            self._judged = ours, trees, [(severity(found), found) for tree in trees for found in tree.scenarios]
        return self._judged[1:]

    def draws_on(self, cause_source: str) -> set[Address]:
        return set(_addresses(self._forest.trees[cause_source]))

    def _judge_tree(self, id: str, tree: Tree, errors: Broken, warnings: Broken) -> TreeResult:
        scenarios = self._scenarios[id]
        at_fault = [address for address in _addresses(tree) if address in errors] if errors else []
        broken = tuple(sorted({rule for address in at_fault for rule in errors[address]}))
        if broken:
            scenarios = tuple(spoil(found, broken, at_fault[0]) for found in scenarios)
        if warnings:
            scenarios = tuple(_warned(found, warnings) for found in scenarios)
        return TreeResult(self.key, id, tree.source.lopa, broken, scenarios)

    @cached_property
    def _drawn_on(self) -> set[Address]:
        return {address for tree in self._forest.trees.values() for address in _addresses(tree)}

    def _inputs_in(self, values: Values) -> tuple[object, ...]:
        study, section = values.study, self.subsystem.section
        placed = section in study.sections, section in study.installations
        measures = [values.measure(id) if id in study.measures else None for id in self._measure_ids]
        return study.target_matrix, placed, measures, values.independence.inputs(self._measure_ids, self._fails)


def on_path(scenario: Scenario) -> set[Address]:
    """Everything whose warnings bear on a scenario."""
    addresses = {line.address for line in scenario.factors}
    addresses |= {("measures", line.id) for line in scenario.factors if line.is_measure}
    return addresses | {("subsystems", scenario.subsystem, "releases", scenario.release)}


def _warned(scenario: Scenario, warnings: Broken) -> Scenario:
    rules = {rule for address in on_path(scenario) for rule in warnings.get(address, ())}
    return replace(scenario, warnings=tuple(sorted(rules))) if rules else scenario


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

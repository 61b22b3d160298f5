"""A subsystem's cause trees with repeats resolved and each measure's role settled. Broken trees are built too."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Literal

from ontology.model.plant import Subsystem
from ontology.model.trees import Cause, CauseSource, placed_causes
from ontology.places import Address
from reasoner.lopa.independence import CauseFacts
from reasoner.values import Figure, MeasureValue, Values

Dimension = Literal["event", "condition", "unknown"]
Role = Literal["pfd", "failure-rate", "unavailability", "no-value"]

_FOLLOWS: dict[tuple[Dimension, Role], Dimension] = {
    ("event", "pfd"): "event",
    ("event", "failure-rate"): "event",
    ("condition", "failure-rate"): "event",
    ("condition", "unavailability"): "condition",
    ("event", "no-value"): "event",
    ("condition", "no-value"): "condition",
}


@dataclass(frozen=True, slots=True, eq=False)
class Slot:
    """A measure at one place in a tree. `measure` is None if the id names nothing."""

    id: str
    measure: MeasureValue | None
    address: Address
    role: Role
    value: Fraction | None
    receives: Dimension


@dataclass(slots=True, eq=False)
class Link:
    """A cause on its way up through its measures. `node` is None for a repeat that leads nowhere or round a cycle."""

    node: "Node | None"
    address: Address
    slots: tuple[Slot, ...]
    yields: Dimension
    suggested: bool = False

    @property
    def suggestions(self) -> list[Address]:
        """Where the repeat or its cause is still marked as suggested."""
        if self.node and self.node.record.suggested:
            return [self.node.address]
        return [self.address] if self.suggested else []

    @property
    def replaces_number(self) -> bool:
        return any(slot.role in ("failure-rate", "unavailability") for slot in self.slots)


@dataclass(eq=False)
class Node:
    """A cause or a cause source. All its repeats link to this one object."""

    id: str
    record: Cause | CauseSource
    address: Address
    kind: Dimension
    addresses: set[Address]
    figure: Figure
    inputs: list[Link] = field(default_factory=list)

    @cached_property
    def name(self) -> str:
        return self.record.label or self.id

    @property
    def value(self) -> Fraction | None:
        return self.figure.counted

    @cached_property
    def initial(self) -> bool:
        """What lies beneath an initial cause is documentation."""
        numbered = self.record.frequency is not None or getattr(self.record, "fraction", None) is not None
        return numbered or not self.inputs

    @cached_property
    def facts(self) -> CauseFacts:
        return CauseFacts(f"{self.address[1]}/{self.id}", self.name, self.addresses, self.record.fails)

    @cached_property
    def with_all_beneath(self) -> list["Node"]:
        """Itself and every cause beneath it, documentation included."""
        found, pending = {self: None}, [self]
        while pending:
            fresh = [link.node for link in pending.pop().inputs if link.node and link.node not in found]
            found |= dict.fromkeys(fresh)
            pending += fresh
        return list(found)


@dataclass(frozen=True)
class Tree:
    """`top` carries the cause source to its effect, and each of `outcomes` carries the effect to a release."""

    source: CauseSource
    node: Node
    top: Link
    outcomes: Mapping[str, Link]

    def computed(self) -> Iterator[tuple[Link, bool]]:
        """Each link that LOPA computes, and whether the number that comes up through it is needed."""
        needed = not self.outcomes or not all(link.replaces_number for link in self.outcomes.values())
        pending = [(self.top, needed)] if self.source.lopa else []
        seen = set(pending)
        while pending:
            link, needed = pending.pop()
            needed = needed and not link.replaces_number and link.yields != "unknown"
            yield link, needed
            if link.node and not link.node.initial:
                fresh = [entry for below in link.node.inputs if (entry := (below, needed)) not in seen]
                seen.update(fresh)
                pending += fresh


@dataclass(frozen=True)
class Forest:
    """`nodes` come each after all those beneath it. `cycles` are the repeats that were cut to make that possible."""

    trees: Mapping[str, Tree]
    nodes: list[Node]
    cycles: list[Address]


def build_forest(key: str, subsystem: Subsystem, values: Values) -> Forest:
    here: Address = ("subsystems", key)
    placed = placed_causes(subsystem.cause_sources, here)
    nodes: dict[Address, Node] = {}
    for id, source in subsystem.cause_sources.items():
        address = (*here, "cause_sources", id)
        nodes[address] = Node(id, source, address, "event", {address}, values.frequency(source.frequency, source.basis))
    named: dict[str, Node | str] = {node.id: node for node in nodes.values()}
    for entry in placed:
        if entry.id and entry.cause.same_as:
            named[entry.id] = entry.cause.same_as
        elif entry.id:
            named[entry.id] = nodes[entry.address] = _node(entry.id, entry.cause, entry.address, values)

    cycles: list[Address] = []
    for entry in placed:
        node, endless = _resolve(entry.cause.same_as, named) if entry.cause.same_as else (nodes[entry.address], False)
        if node:
            node.addresses.add(entry.address)
        if endless:
            cycles.append(entry.address)
        above = nodes[entry.address[:-2]]
        given = node.kind if node else "unknown"
        slots, yields = _slots(entry.cause.measures, (*entry.address, "measures"), given, above.kind, values)
        above.inputs.append(Link(node, entry.address, slots, yields, entry.cause.suggested))

    ordered = list(reversed(nodes.values()))
    if any(entry.cause.same_as for entry in placed):
        ordered = _cut_cycles(ordered, cycles)
    trees = {id: _tree(nodes[(*here, "cause_sources", id)], values) for id in subsystem.cause_sources}
    return Forest(trees, ordered, cycles)


def _node(id: str, cause: Cause, address: Address, values: Values) -> Node:
    if cause.event is None:
        return Node(id, cause, address, "condition", {address}, values.fraction(cause.fraction, cause.basis))
    return Node(id, cause, address, "event", {address}, values.frequency(cause.frequency, cause.basis))


def _resolve(id: str, named: Mapping[str, Node | str]) -> tuple[Node | None, bool]:
    """The cause that a repeat stands for, and whether it only ever leads to other repeats."""
    seen = set()
    found: Node | str | None = id
    while isinstance(found, str):
        if found in seen:
            return None, True
        seen.add(found)
        found = named.get(found)
    return found, False


def _cut_cycles(nodes: list[Node], cycles: list[Address]) -> list[Node]:
    import networkx as nx

    def graph() -> "nx.DiGraph":
        return nx.DiGraph({node: [link.node for link in node.inputs if link.node] for node in nodes})

    loops = {node: number for number, loop in enumerate(nx.strongly_connected_components(graph())) for node in loop}
    for node in nodes:
        for link in node.inputs:
            if link.node and link.address != link.node.address and loops[link.node] == loops[node]:
                cycles.append(link.address)
                link.node, link.yields = None, "unknown"
    return list(nx.topological_sort(graph()))[::-1]


def _tree(node: Node, values: Values) -> Tree:
    source = node.record
    assert isinstance(source, CauseSource)
    top = Link(node, node.address, *_slots(source.measures, (*node.address, "measures"), "event", "event", values))
    outcomes = {}
    for release, ids in source.releases.items():
        address = (*node.address, "releases", release)
        outcomes[release] = Link(None, address, *_slots(ids, address, "event", "event", values))
    return Tree(source, node, top, outcomes)


def _slots(
    ids: tuple[str, ...], address: Address, given: Dimension, above: Dimension, values: Values
) -> tuple[tuple[Slot, ...], Dimension]:
    slots = []
    for position, id in enumerate(ids):
        measure = values.measure(id) if id in values.study.measures else None
        role, value = _role(measure, above) if measure else ("no-value", None)
        slots.append(Slot(id, measure, (*address, position), role, value, given))
        given = _FOLLOWS.get((given, role), "unknown") if measure else "unknown"
    return tuple(slots), given


def _role(measure: MeasureValue, above: Dimension) -> tuple[Role, Fraction | None]:
    restored = measure.kind == "failure-rate" and above == "condition"
    if restored and measure.counted is not None and measure.restore_time is not None:
        return "unavailability", measure.counted * measure.restore_time
    return measure.kind, measure.counted

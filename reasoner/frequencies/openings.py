"""For one initiator, the Boolean function that says whether one of its paths to a release is open."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from ontology.model.fault_trees import BasicEvent, FaultTree, Gate, constant
from ontology.places import Address
from reasoner.fault_trees.analysis import whole_diagram
from reasoner.fault_trees.cut_sets import CutSets
from reasoner.fault_trees.diagrams import Diagram
from reasoner.lopa.results import Enabler, Scenario
from reasoner.values import Values

MOST_NODES = 200_000
EVENT = "event "
"""Starts the name of each basic event, so that no id of the study can clash with the name of a gate."""


@dataclass(frozen=True)
class Opening:
    """`tree` holds when a path is open. `variables` gives each variable's measure or condition, the root's first."""

    initiator: str
    rate: Fraction
    scenarios: tuple[Scenario, ...]
    tree: FaultTree
    diagram: Diagram
    variables: Mapping[int, str]
    chances: Mapping[int, Fraction]
    frequency: Fraction

    def cut_sets(self) -> CutSets:
        sets = CutSets()
        sets.add(None, self.diagram, list(self.variables))
        return sets


def openings(values: Values, scenarios: Iterable[Scenario]) -> list[Opening]:
    """One for each distinct initiator of the scenarios. Raises TooLargeError rather than approximate."""
    paths: dict[tuple[str, Address], list[Scenario]] = {}
    rates: dict[tuple[str, Address], Fraction] = {}
    for scenario in scenarios:
        for initiator in scenario.initiators:
            # A cause may have the id of a cause source, so only its address tells that an event is the same one.
            key = initiator.id, () if initiator.id in values.study.measures else scenario.address
            paths.setdefault(key, []).append(scenario)
            rates[key] = initiator.frequency
    found = []
    for key, its_paths in paths.items():
        tree = _PathLogic(values).tree(its_paths)
        diagram, names = whole_diagram(tree, MOST_NODES)
        chances = {variable: Fraction(tree.events[name].probability) for variable, name in names.items()}
        variables = {variable: name.removeprefix(EVENT) for variable, name in names.items()}
        frequency = rates[key] * diagram.probability(chances)
        found.append(Opening(key[0], rates[key], tuple(its_paths), tree, diagram, variables, chances, frequency))
    return found


class _PathLogic:
    def __init__(self, values: Values) -> None:
        self._values = values
        self._gates: dict[str, Gate] = {}
        self._events: dict[str, BasicEvent] = {}

    def tree(self, scenarios: list[Scenario]) -> FaultTree:
        top = self._gate("open", Gate("or", tuple(self._path(scenario) for scenario in scenarios)))
        return FaultTree(top, self._gates, self._events)

    def _path(self, scenario: Scenario) -> str:
        conditions = [self._condition(enabler) for enabler in scenario.enablers]
        failures = [self._event(id, self._values.measure(id).pfd) for id in scenario.credited]
        return self._gate("path", Gate("and", (*conditions, *failures), label=scenario.id))

    def _condition(self, enabler: Enabler) -> str:
        # An OR keeps LOPA's sum, as one event: its inputs may exclude each other, as the phases of a batch do.
        if enabler.gate == "and" or len(enabler.inputs) == 1:
            return self._gate("condition", Gate("and", tuple(map(self._condition, enabler.inputs))))
        if enabler.fraction < 1:
            return self._event(enabler.id, enabler.fraction)
        return self._gate("always", constant(True))

    def _event(self, id: str, chance: Fraction) -> str:
        known = self._events.get(EVENT + id)
        self._events[EVENT + id] = BasicEvent(max(chance, known.probability) if known else chance)
        return EVENT + id

    def _gate(self, kind: str, gate: Gate) -> str:
        name = f"{kind} {len(self._gates) + 1}"
        self._gates[name] = gate
        return name

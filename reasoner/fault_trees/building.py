"""Build the decision diagram of a module, racing several variable orders where the first proves costly."""

from collections.abc import Container, Iterator
from itertools import islice, pairwise
from typing import Any

from reasoner.fault_trees.engines import EngineName, start_engine
from reasoner.fault_trees.logic import ALWAYS, Formula, Logic
from reasoner.fault_trees.orders import Outline

JOINING_NODES = (50_000, 1_000_000)
"""The leader's sizes at which the second and the third order join the race. One bad step can cost millions of nodes,
and cannot be interrupted, so an order joins only once there is that much to gain."""
EVEN_RACE_NODES = 100_000
"""Up to this size every order gets an equal share; beyond it, the leader gets `LEAD` times that of each other."""
LEAD = 12


class TooLargeError(Exception):
    """The diagram has outgrown the number of nodes allowed."""


class Attempt:
    """A diagram being built in one order. Every attempt at a module makes the same number of steps.

    A `flipped` variable of the diagram stands for the negation of its module.
    """

    def __init__(
        self, logic: Logic, top: int, outline: Outline, order: list[int], engine: EngineName, flipped: Container[int]
    ) -> None:
        self.order = order
        self.engine = start_engine(engine, order)
        self.root: Any = None
        self.sizes = [0]
        self._steps = self._build(logic, top, outline, flipped)

    def advance(self) -> None:
        next(self._steps, None)
        self.sizes.append(max(self.sizes[-1], self.engine.size()))

    def abandon(self) -> None:
        """Free the nodes now: the suspended steps refer back to the attempt, so they would outlive it."""
        self._steps = iter(())

    def beats(self, other: "Attempt") -> bool:
        step = min(len(self.sizes), len(other.sizes)) - 1
        return self.sizes[step] < other.sizes[step]

    def _build(self, logic: Logic, top: int, outline: Outline, flipped: Container[int]) -> Iterator[None]:
        engine = self.engine
        nodes = {ALWAYS: engine.constant(True)}
        for variable in self.order:
            node = engine.variable(variable)
            nodes.setdefault(variable, engine.opposite(node) if variable in flipped else node)
        levels = {variable: level for level, variable in enumerate(self.order)}
        waiting = outline.parents.copy()

        def node_of(literal: int) -> Any:
            return nodes[literal] if literal > 0 else engine.opposite(nodes[-literal])

        for gate, inputs in outline.inputs.items():
            formula = logic.gates[gate]
            levels[gate] = min(levels[node] for node in inputs)
            # An operation rebuilds what lies above its other operand, so the deepest inputs go first.
            deepest_first = sorted(formula.inputs, key=lambda literal: -levels[abs(literal)])
            combinations = self._combinations(formula, [node_of(literal) for literal in deepest_first])
            for _ in range(len(inputs) - (formula.connective != "atleast")):
                yield
                nodes[gate] = next(combinations)
            for node in inputs:
                waiting[node] -= 1
                if not waiting[node]:
                    del nodes[node]
        self.root = node_of(top)

    def _combinations(self, formula: Formula, inputs: list[Any]) -> Iterator[Any]:
        """The gate over more and more of its inputs."""
        engine = self.engine
        if formula.connective == "atleast":
            reached = [engine.constant(True)] + [engine.constant(False)] * formula.least
            for node in inputs:
                reached[1:] = [engine.choice(node, *pair) for pair in pairwise(reached)]
                yield reached[-1]
            return
        so_far = inputs[0]
        for node in inputs[1:]:
            if formula.connective == "xor":
                so_far = engine.choice(node, engine.opposite(so_far), so_far)
            else:
                so_far = engine.both(so_far, node) if formula.connective == "and" else engine.either(so_far, node)
            yield so_far


def build(
    logic: Logic,
    top: int,
    engine: EngineName,
    *,
    modules: Container[int] = (),
    flipped: Container[int] = (),
    most_nodes: float = float("inf"),
) -> Attempt:
    """The first attempt to finish. Sizes, not clocks, run the race, so a tree always gives the same result."""
    outline = Outline(logic, top, modules)
    entrants = (Attempt(logic, top, outline, order, engine, flipped) for order in outline.orders())
    attempts: list[Attempt] = []
    try:
        for bound in (*JOINING_NODES, most_nodes):
            attempts += islice(entrants, 1)
            if winner := _race(attempts, min(bound, most_nodes)):
                return winner
        raise TooLargeError
    finally:
        for attempt in attempts:
            attempt.abandon()


def _race(attempts: list[Attempt], bound: float) -> Attempt | None:
    """Advance the attempts until one finishes, or the leader outgrows the bound."""
    leader = attempts[0]

    def cost(attempt: Attempt) -> float:
        size = attempt.sizes[-1]
        return size if attempt is not leader else min(size, EVEN_RACE_NODES + size / LEAD)

    while True:
        for attempt in attempts:
            if attempt.beats(leader):
                leader = attempt
        running = min(attempts, key=cost)
        if running is leader and leader.sizes[-1] > bound:
            return None
        running.advance()
        if running.root is not None:
            return running

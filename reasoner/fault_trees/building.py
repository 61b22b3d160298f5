"""Build the decision diagram of a gate."""

from collections.abc import Sequence
from functools import reduce
from itertools import pairwise
from typing import Any

from reasoner.fault_trees.engines import Engine, EngineName, start_engine
from reasoner.fault_trees.logic import ALWAYS, Formula, Logic


class TooLargeError(Exception):
    """The diagram has outgrown the number of nodes allowed."""


def build(logic: Logic, top: int, order: Sequence[int], engine_name: EngineName, most_nodes: int) -> tuple[Engine, Any]:
    engine = start_engine(engine_name, order)
    nodes = {variable: engine.variable(variable) for variable in order} | {ALWAYS: engine.constant(True)}

    def node_of(literal: int) -> Any:
        return nodes[literal] if literal > 0 else engine.opposite(nodes[-literal])

    for gate in logic.beneath(top):
        formula = logic.gates[gate]
        nodes[gate] = _combine(engine, formula, [node_of(literal) for literal in reversed(formula.inputs)])
        if engine.size() > most_nodes:
            raise TooLargeError
    return engine, node_of(top)


def _combine(engine: Engine, formula: Formula, inputs: list[Any]) -> Any:
    if formula.connective == "xor":
        return reduce(lambda odd, node: engine.choice(node, engine.opposite(odd), odd), inputs)
    if formula.connective == "atleast":
        reached = [engine.constant(True)] + [engine.constant(False)] * formula.least
        for node in inputs:
            reached[1:] = [engine.choice(node, *pair) for pair in pairwise(reached)]
        return reached[-1]
    return reduce(engine.both if formula.connective == "and" else engine.either, inputs)

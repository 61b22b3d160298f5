"""A fault tree as numbered nodes, simplified as it is built.

A literal is a node's number, or its negative for "not". Equal gates are one node, constants are folded away, and each
gate's number is larger than those of its inputs.
"""

from collections.abc import Container, Iterable, Iterator
from typing import Literal, NamedTuple

from ontology.model.fault_trees import FaultTree

ALWAYS, NEVER = 1, -1
Connective = Literal["and", "or", "xor", "atleast"]


class Formula(NamedTuple):
    connective: Connective
    inputs: tuple[int, ...]
    least: int = 0


class Logic:
    def __init__(self, tree: FaultTree) -> None:
        self.events = dict(enumerate(tree.events, start=2))
        self.gates: dict[int, Formula] = {}
        self._numbers: dict[tuple[str, tuple[int, ...], int], int] = {}
        literals = {name: number for number, name in self.events.items()}
        for name, gate in tree.gates.items():
            inputs = tuple(literals[used] for used in gate.inputs)
            literals[name] = -inputs[0] if gate.connective == "not" else self.gate(gate.connective, inputs, gate.least)
        self.top = literals[tree.top]

    def gate(self, connective: Connective, inputs: Iterable[int], least: int = 0) -> int:
        """The literal that stands for this gate."""
        if connective == "xor":
            return self._parity(inputs)
        if connective == "atleast":
            return self._threshold(list(inputs), least)
        neutral = ALWAYS if connective == "and" else NEVER
        distinct = dict.fromkeys(inputs)
        distinct.pop(neutral, None)
        if -neutral in distinct or any(-literal in distinct for literal in distinct):
            return -neutral
        if len(distinct) < 2:
            return next(iter(distinct), neutral)
        return self._number(Formula(connective, tuple(distinct)))

    def beneath(self, top: int, closed: Container[int] = ()) -> list[int]:
        """The gates that a literal rests on, its own included, each after its inputs; none in or under `closed`."""
        found = {abs(top)} if abs(top) in self.gates else set()
        pending = list(found)
        while pending:
            for node in self.inputs(pending.pop()):
                if node in self.gates and node not in found and node not in closed:
                    found.add(node)
                    pending.append(node)
        return sorted(found)

    def inputs(self, node: int) -> Iterator[int]:
        """The nodes that a gate uses; none for an event."""
        return map(abs, self.gates[node].inputs if node in self.gates else ())

    def _threshold(self, inputs: list[int], least: int) -> int:
        least -= inputs.count(ALWAYS)
        inputs = [literal for literal in inputs if abs(literal) != ALWAYS]
        if least <= 0 or least > len(inputs):
            return ALWAYS if least <= 0 else NEVER
        if least in (1, len(inputs)):
            return self.gate("or" if least == 1 else "and", inputs)
        return self._number(Formula("atleast", tuple(inputs), least))

    def _parity(self, inputs: Iterable[int]) -> int:
        sign = 1
        odd: dict[int, bool] = {}
        for literal in inputs:
            sign = -sign if literal < 0 else sign
            odd[abs(literal)] = not odd.get(abs(literal))
        sign = -sign if odd.pop(ALWAYS, False) else sign
        nodes = tuple(node for node, counts in odd.items() if counts)
        return sign * (self._number(Formula("xor", nodes)) if len(nodes) > 1 else nodes[0] if nodes else NEVER)

    def _number(self, formula: Formula) -> int:
        key = (formula.connective, tuple(sorted(formula.inputs)), formula.least)
        if key not in self._numbers:
            self._numbers[key] = 2 + len(self.events) + len(self.gates)
            self.gates[self._numbers[key]] = formula
        return self._numbers[key]

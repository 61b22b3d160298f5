"""Find the modules of a fault tree: parts that share no event with the rest, and so can be solved apart."""

from reasoner.fault_trees.logic import Logic


def find_modules(logic: Logic, top: int) -> list[int]:
    """The gates beneath `top` that are modules, each after those that it holds.

    A module that holds while no event occurs is left in its parent: its cut sets would not combine with the parent's.
    """
    visits = _Visits(logic, top)
    at_rest: set[int] = set()
    found = []
    for gate in logic.beneath(top):
        connective, inputs, least = logic.gates[gate]
        holding = sum((abs(literal) in at_rest) == (literal > 0) for literal in inputs)
        needed = {"and": len(inputs), "or": 1}.get(connective, least)
        if holding % 2 if connective == "xor" else holding >= needed:
            at_rest.add(gate)
        elif gate != abs(top) and all(visits.within(node, gate) for node in logic.inputs(gate)):
            found.append(gate)
    return found


class _Visits:
    """The dates of a depth-first walk (Dutuit and Rauzy's method).

    A node's span runs from the first to the last visit to it or to anything beneath it.
    """

    def __init__(self, logic: Logic, top: int) -> None:
        self._entered: dict[int, int] = {}
        self._left: dict[int, int] = {}
        last: dict[int, int] = {}
        pending, date = [abs(top)], 0
        while pending:
            node, date = pending.pop(), date + 1
            if node < 0:
                self._left[-node] = date
            elif node not in self._entered:
                self._entered[node] = date
                pending += [-node, *logic.inputs(node)]
            last[abs(node)] = date
        self.spans: dict[int, tuple[int, int]] = {}
        for node in sorted(self._entered):
            spans = [(self._entered[node], last[node]), *(self.spans[used] for used in logic.inputs(node))]
            self.spans[node] = min(spans)[0], max(end for _, end in spans)

    def within(self, node: int, gate: int) -> bool:
        """Whether the node, and all beneath it, is reached only through the gate."""
        start, end = self.spans[node]
        return self._entered[gate] < start and end < self._left[gate]

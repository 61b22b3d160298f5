"""Orders for the variables of a module. A diagram's size depends on the order, and no one rule suits every tree."""

from collections import Counter
from collections.abc import Container, Iterator

from reasoner.fault_trees.logic import Logic

WIDEST_RERANKED_GATE = 100
WEIGHING_EFFORT = 500_000


class Outline:
    """A module's gates, each after its inputs. Its variables are events, and the modules that it holds."""

    def __init__(self, logic: Logic, top: int, modules: Container[int] = ()) -> None:
        self.top = abs(top)
        self.inputs = {gate: list(logic.inputs(gate)) for gate in logic.beneath(top, modules)}
        self.parents = Counter(node for inputs in self.inputs.values() for node in inputs)
        self.variables = [node for node in self.parents or [self.top] if node not in self.inputs]

    def orders(self) -> Iterator[list[int]]:
        """Orders worth trying, the root's variable first in each. They are worked out only when asked for."""
        if len(self.inputs) < 2:
            yield self.variables
            return
        # Each node's variables, as the bits of a number.
        supports = {variable: 1 << bit for bit, variable in enumerate(self.variables)}
        for gate, inputs in self.inputs.items():
            supports[gate] = 0
            for node in inputs:
                supports[gate] |= supports[node]
        yield self._depth_first(supports, large_first=True)
        yield self._depth_first(supports, large_first=False)
        yield self._by_weight(supports)

    def _depth_first(self, supports: dict[int, int], large_first: bool) -> list[int]:
        """Under each gate: its own variables, then always the input with the largest share of variables placed."""
        placed = 0

        def rank(node: int) -> tuple[bool, float, int, int]:
            size = supports[node].bit_count()
            own = node not in self.inputs and self.parents[node] == 1
            return own, (supports[node] & placed).bit_count() / size, size if large_first else -size, self.parents[node]

        order: list[int] = []
        pending = [[self.top]]
        while pending:
            if len(pending[-1]) <= WIDEST_RERANKED_GATE:
                pending[-1] = sorted((node for node in pending[-1] if supports[node] & ~placed), key=rank)
            if not pending[-1]:
                pending.pop()
            elif supports[node := pending[-1].pop()] & ~placed:
                if node in self.inputs:
                    pending.append(sorted(self.inputs[node], key=rank, reverse=True)[::-1])
                else:
                    order.append(node)
                    placed |= supports[node]
        return order

    def _by_weight(self, supports: dict[int, int]) -> list[int]:
        """Share a weight down from the top, place the heaviest variable, take it out, and share again."""
        at_once = 1 + len(self.variables) * self.parents.total() // WEIGHING_EFFORT
        order: list[int] = []
        left = supports[self.top]
        while left:
            weights = {self.top: 1.0}
            for gate in reversed(self.inputs):
                if gate in weights:
                    weight = weights.pop(gate)
                    live = [node for node in self.inputs[gate] if supports[node] & left]
                    for node in live:
                        weights[node] = weights.get(node, 0.0) + weight / len(live)
            for variable in sorted(weights, key=weights.__getitem__, reverse=True)[:at_once]:
                order.append(variable)
                left &= ~supports[variable]
        return order

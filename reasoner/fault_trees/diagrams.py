"""A finished binary decision diagram as a plain table, which can be walked in floats or in exact fractions."""

from collections.abc import Callable, Hashable, Mapping
from fractions import Fraction
from typing import NamedTuple, TypeVar

Number = TypeVar("Number", float, Fraction)
Node = TypeVar("Node")
Row = tuple[int, int, int]
"""A variable, the row to go to when it is false, and the row to go to when it is true."""

FALSE, TRUE = 0, 1
TERMINALS: tuple[Row, Row] = ((-1, FALSE, FALSE), (-1, TRUE, TRUE))


class Diagram(NamedTuple):
    """Rows 0 and 1 are false and true. Every other row comes after those that it leads to."""

    rows: tuple[Row, ...]
    root: int

    def probability(self, chances: Mapping[int, Number]) -> Number | int:
        """The probability that the function holds, where each variable holds independently with its chance."""
        return self._below(chances)[self.root]

    def sensitivities(self, chances: Mapping[int, Number]) -> dict[int, Number | int]:
        """Birnbaum's importance of each variable: the slope of the probability against that variable's chance."""
        below = self._below(chances)
        reached: list[Number | int] = [0] * len(self.rows)
        reached[self.root] = 1
        slopes: dict[int, Number | int] = {}
        for position in range(self.root, TRUE, -1):
            variable, low, high = self.rows[position]
            slopes[variable] = slopes.get(variable, 0) + reached[position] * (below[high] - below[low])
            reached[high] += reached[position] * chances[variable]
            reached[low] += reached[position] * (1 - chances[variable])
        return slopes

    def _below(self, chances: Mapping[int, Number]) -> list[Number | int]:
        below: list[Number | int] = [0, 1]
        for variable, low, high in self.rows[2:]:
            below.append(chances[variable] * below[high] + (1 - chances[variable]) * below[low])
        return below


def tabulate(root: Node, key: Callable[[Node], Hashable], split: Callable[[Node], tuple[int, Node, Node]]) -> Diagram:
    """The table of the nodes beneath `root`. The terminals' keys are 0 and 1; `split` opens any other node."""
    rows = list(TERMINALS)
    placed: dict[Hashable, int] = {FALSE: FALSE, TRUE: TRUE}
    pending: list[tuple[Node, tuple[int, Node, Node] | None]] = [(root, None)]
    while pending:
        node, parts = pending.pop()
        if parts:
            placed[key(node)] = len(rows)
            rows.append((parts[0], placed[key(parts[1])], placed[key(parts[2])]))
        elif key(node) not in placed:
            parts = split(node)
            pending += [(node, parts), (parts[1], None), (parts[2], None)]
    return Diagram(tuple(rows), placed[key(root)])

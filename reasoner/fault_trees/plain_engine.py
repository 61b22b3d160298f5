"""Binary decision diagrams in plain Python, for the platforms where relibmss has no wheel."""

from collections.abc import Mapping, Sequence

from reasoner.fault_trees.diagrams import FALSE, TERMINALS, TRUE, Diagram, Row, tabulate


class PlainEngine:
    """Nodes are row numbers. A row holds its variable's level: the higher, the nearer to the root."""

    def __init__(self, order: Sequence[int]) -> None:
        self._variables = list(reversed(order))
        self._levels = {variable: level for level, variable in enumerate(self._variables)}
        self._rows = list(TERMINALS)
        self._numbers: dict[Row, int] = {}
        self._chosen: dict[tuple[int, int, int], int] = {}

    def constant(self, holds: bool) -> int:
        return TRUE if holds else FALSE

    def variable(self, variable: int) -> int:
        return self._node(self._levels[variable], FALSE, TRUE)

    def both(self, one: int, other: int) -> int:
        return self.choice(one, other, FALSE)

    def either(self, one: int, other: int) -> int:
        return self.choice(one, TRUE, other)

    def opposite(self, node: int) -> int:
        return self.choice(node, FALSE, TRUE)

    def choice(self, test: int, then: int, otherwise: int) -> int:
        """If-then-else, with its own stack: a diagram can be deeper than Python lets calls nest."""
        rows, chosen = self._rows, self._chosen
        results: list[int] = []
        pending = [(-1, test, then, otherwise)]
        while pending:
            level, test, then, otherwise = pending.pop()
            if level >= 0:
                high, low = results.pop(), results.pop()
                chosen[test, then, otherwise] = node = self._node(level, low, high)
                results.append(node)
            elif test == TRUE or then == otherwise:
                results.append(then)
            elif test == FALSE:
                results.append(otherwise)
            elif then in (TRUE, test) and otherwise in (FALSE, test):
                results.append(test)
            elif (known := chosen.get((test, then, otherwise))) is not None:
                results.append(known)
            else:
                first, second, third = rows[test], rows[then], rows[otherwise]
                level = max(first[0], second[0], third[0])
                first = first if first[0] == level else (level, test, test)
                second = second if second[0] == level else (level, then, then)
                third = third if third[0] == level else (level, otherwise, otherwise)
                pending.append((level, test, then, otherwise))
                pending.append((-1, first[2], second[2], third[2]))
                pending.append((-1, first[1], second[1], third[1]))
        return results[0]

    def size(self) -> int:
        return len(self._rows)

    def diagram(self, node: int) -> Diagram:
        return tabulate(node, int, self._split)

    def probability(self, node: int, chances: Mapping[int, float]) -> float:
        return float(self.diagram(node).probability(chances))

    def cut_sets(self, node: int) -> None:
        return None

    def _split(self, node: int) -> Row:
        level, low, high = self._rows[node]
        return self._variables[level], low, high

    def _node(self, level: int, low: int, high: int) -> int:
        if low == high:
            return low
        row = (level, low, high)
        number = self._numbers.setdefault(row, len(self._rows))
        if number == len(self._rows):
            self._rows.append(row)
        return number

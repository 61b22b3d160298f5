"""Minimal cut sets: the smallest sets of events that make a function true while no other event occurs.

A family of sets is kept as a zero-suppressed diagram: each path to true is one set, made of the variables that it
leaves by their true edge. So millions of sets can be counted, and the likeliest listed, without writing them all out.
"""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from heapq import heappop, heappush
from itertools import count
from typing import Any

from reasoner.fault_trees.diagrams import FALSE, TERMINALS, TRUE, Diagram, Row

Chance = Fraction | float


class CutSets:
    """The minimal cut sets of a function that may be split into modules, each a variable of those above it."""

    def __init__(self) -> None:
        self._rows = list(TERMINALS)
        self._numbers: dict[Row, int] = {}
        self._levels: dict[int, int] = {-1: -1}
        self._pruned: dict[tuple[int, int], int] = {}
        self._modules: dict[int | None, int] = {}

    def add(self, module: int | None, diagram: Diagram, order: Sequence[int]) -> None:
        """Add a module after those that it uses, which must be false while no event occurs. None is the top."""
        self._levels |= {variable: level for level, variable in enumerate(reversed(order))}
        families = [FALSE, TRUE]
        for variable, low, high in diagram.rows[2:]:
            needing = self._without_supersets(families[high], families[low])
            families.append(self._family(variable, families[low], needing))
        self._modules[module] = families[diagram.root]
        self._pruned.clear()

    def add_found(self, module: int | None, sets: Diagram) -> None:
        """Add a module whose minimal cut sets are known already."""
        families = [FALSE, TRUE]
        for variable, low, high in sets.rows[2:]:
            families.append(self._family(variable, families[low], families[high]))
        self._modules[module] = families[sets.root]

    def count(self) -> int:
        counts = [0, 1]
        for variable, low, high in self._rows[2:]:
            counts.append(counts[low] + counts[high] * counts[self._modules.get(variable, TRUE)])
        return counts[self._modules[None]]

    def likeliest(self, chances: Mapping[int, Chance]) -> Iterator[tuple[Chance, tuple[int, ...]]]:
        """Each set with the product of its events' chances, the largest first."""
        best: list[Chance] = [0, 1]
        for variable, low, high in self._rows[2:]:
            own = best[self._modules[variable]] if variable in self._modules else chances[variable]
            best.append(max(best[low], own * best[high]))

        # An entry holds the events taken and the families still to choose from. The families are a linked list, each
        # link with the best that it and the rest can give. Ties go to the newest entry, so that one set is finished
        # before the next is begun.
        queue: list[tuple[Chance, int, Chance, tuple[int, ...], Any]] = []
        newest = count(0, -1)

        def link(family: int, rest: Any) -> Any:
            return rest if family == TRUE else (family, best[family] * (rest[1] if rest else 1), rest)

        def offer(chance: Chance, taken: tuple[int, ...], left: Any) -> None:
            if not left or left[0] != FALSE:
                heappush(queue, (-chance * (left[1] if left else 1), next(newest), chance, taken, left))

        offer(1, (), link(self._modules[None], None))
        while queue:
            _, _, chance, taken, left = heappop(queue)
            while left:
                variable, low, high = self._rows[left[0]]
                rest = left[2]
                module = self._modules.get(variable)
                if module is None:
                    holding = (chance * chances[variable], (*taken, variable), link(high, rest))
                    own = chances[variable]
                else:
                    holding = (chance, taken, link(module, link(high, rest)))
                    own = best[module]
                lacking = (chance, taken, link(low, rest))
                if low != FALSE and best[low] > own * best[high]:
                    holding, lacking = lacking, holding
                offer(*lacking)
                chance, taken, left = holding
            yield chance, taken

    def _family(self, variable: int, low: int, high: int) -> int:
        if high == FALSE:
            return low
        row = (variable, low, high)
        number = self._numbers.setdefault(row, len(self._rows))
        if number == len(self._rows):
            self._rows.append(row)
        return number

    def _without_supersets(self, family: int, smaller: int) -> int:
        """The sets of `family` that hold no set of `smaller`. Both families are minimal already."""
        rows, levels, pruned = self._rows, self._levels, self._pruned
        results: list[int] = []
        pending = [("prune", family, smaller)]
        while pending:
            step, family, smaller = pending.pop()
            if step == "join":
                high, low = results.pop(), results.pop()
                pruned[family, smaller] = self._family(rows[family][0], low, high)
                results.append(pruned[family, smaller])
                continue
            if step == "again":
                family = results.pop()
            variable, low, high = rows[family]
            while levels[rows[smaller][0]] > levels[variable]:
                smaller = rows[smaller][1]
            if family in (FALSE, smaller) or smaller == TRUE:
                results.append(FALSE)
            elif smaller == FALSE:
                results.append(family)
            elif (family, smaller) in pruned:
                results.append(pruned[family, smaller])
            elif rows[smaller][0] == variable:
                _, lacking, holding = rows[smaller]
                pending += [("join", family, smaller), ("again", FALSE, lacking), ("prune", high, holding)]
                pending.append(("prune", low, lacking))
            else:
                pending += [("join", family, smaller), ("prune", high, smaller), ("prune", low, smaller)]
        return results[0]

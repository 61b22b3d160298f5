"""The engines that build binary decision diagrams: relibmss where it is installed, else plain Python."""

from collections.abc import Mapping, Sequence
from functools import cache
from importlib import import_module
from typing import Any, Literal, Protocol

from reasoner.fault_trees.diagrams import Diagram, tabulate
from reasoner.fault_trees.plain_engine import PlainEngine

EngineName = Literal["relibmss", "python"]


class Engine(Protocol):
    """Builds diagrams over one order of variables, the root's first. Nodes mean something only to their engine."""

    def constant(self, holds: bool) -> Any: ...
    def variable(self, variable: int) -> Any: ...
    def both(self, one: Any, other: Any) -> Any: ...
    def either(self, one: Any, other: Any) -> Any: ...
    def opposite(self, node: Any) -> Any: ...
    def choice(self, test: Any, then: Any, otherwise: Any) -> Any: ...
    def size(self) -> int: ...
    def diagram(self, node: Any) -> Diagram: ...
    def probability(self, node: Any, chances: Mapping[int, float]) -> float: ...

    def cut_sets(self, node: Any) -> Diagram | None:
        """The minimal cut sets as a zero-suppressed diagram, where the engine has its own way to them."""


@cache
def best_engine() -> EngineName:
    try:
        import_module("relibmss")
    except ImportError:
        return "python"
    return "relibmss"


def start_engine(name: EngineName, order: Sequence[int]) -> Engine:
    return NativeEngine(order) if name == "relibmss" else PlainEngine(order)


class NativeEngine:
    def __init__(self, order: Sequence[int]) -> None:
        from relibmss import BDD

        self._forest = BDD()
        # relibmss puts the last variable declared at the root.
        self._variables = {variable: self._forest.defvar(str(variable)) for variable in reversed(order)}

    def constant(self, holds: bool) -> Any:
        return self._forest.const(holds)

    def variable(self, variable: int) -> Any:
        return self._variables[variable]

    def both(self, one: Any, other: Any) -> Any:
        return one & other

    def either(self, one: Any, other: Any) -> Any:
        return one | other

    def opposite(self, node: Any) -> Any:
        return self._forest.Not(node)

    def choice(self, test: Any, then: Any, otherwise: Any) -> Any:
        return test.ifelse(then, otherwise)

    def size(self) -> int:
        return int(self._forest.info()["nodes"])

    def diagram(self, node: Any) -> Diagram:
        return tabulate(node, _key, _split)

    def probability(self, node: Any, chances: Mapping[int, float]) -> float:
        # relibmss would take a missing chance as 0; here it is a KeyError.
        return float(node.prob({str(variable): chances[variable] for variable in self._variables}))

    def cut_sets(self, node: Any) -> Diagram | None:
        # What relibmss calls paths are a fault tree's cuts. It has none for a function that is not monotone.
        family = node.minpath()
        return None if family is None else tabulate(family, _key, _split)


def _key(node: Any) -> int:
    return int(node.get_id())


def _split(node: Any) -> tuple[int, Any, Any]:
    low, high = node.get_children()
    return int(node.get_label()), low, high

"""Results that are kept for as long as their inputs stay the same objects."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar, cast

T = TypeVar("T")
Inputs = tuple[object, ...]


def are_same(earlier: Inputs, now: Inputs) -> bool:
    """Records are frozen and an edit shares what it leaves alone, so identity tells what has changed."""
    return all(old is new for old, new in zip(earlier, now, strict=True))


class Cache:
    def __init__(self) -> None:
        self._kept: dict[Hashable, tuple[Inputs, Any]] = {}

    def get(self, name: Hashable, inputs: Inputs, make: Callable[[], T]) -> T:
        if name not in self._kept or not are_same(self._kept[name][0], inputs):
            self._kept[name] = inputs, make()
        return cast("T", self._kept[name][1])

    def clear(self) -> None:
        self._kept.clear()

"""Something to choose from a list, and the search that narrows the list."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

from ontology.language import slug

T = TypeVar("T", covariant=True)
_NO_MATCH = 6


@dataclass(frozen=True)
class Choice(Generic[T]):
    """`note` is shown beside the label; `words` are not shown, and find it too."""

    value: T
    label: str
    note: str = ""
    words: str = ""

    @cached_property
    def slugs(self) -> tuple[str, str]:
        return slug(self.label), slug(f"{self.label} {self.note} {self.words}")


def matching(choices: Sequence[Choice[T]], query: str) -> list[Choice[T]]:
    """Best first: the label itself, its start, every word somewhere, then the letters in order. Accents don't count."""
    wanted = slug(query)
    if not wanted:
        return list(choices)
    words = wanted.split("-")
    scattered = re.compile("".join(f"[^{letter}]*{letter}" for letter in wanted.replace("-", "")))

    def rank(choice: Choice[T]) -> int:
        label, everything = choice.slugs
        if wanted in (label, slug(choice.value) if isinstance(choice.value, str) else None):
            return 0
        if label.startswith(wanted):
            return 1
        if f"-{wanted}" in f"-{label}":
            return 2
        if f"-{wanted}-" in f"-{everything}-":
            return 3
        if all(word in everything for word in words):
            return 4
        return 5 if scattered.match(label) else _NO_MATCH

    ranked = sorted(zip(map(rank, choices), choices, strict=True), key=lambda entry: entry[0])
    return [choice for found, choice in ranked if found != _NO_MATCH]

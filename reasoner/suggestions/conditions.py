"""When an entry applies, as a tree of named conditions. Each becomes an OWL class; nothing here judges them."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from ontology.model.expertise import Applicability
from ontology.numbers import show
from ontology.rdf.triples import step_name

KB = "urn:causetree:knowledge#"

SUGGESTED_LISTS = ("cause_sources", "releases", "unwanted_substances")
"""The lists whose entries say when they apply."""

Key = Literal[
    "equipment",
    "not_equipment",
    "material",
    "features",
    "without_features",
    "substance",
    "reaction",
    "tie",
    "temperature",
    "pressure",
]


def kb(*steps: str) -> str:
    return f"<{KB}{'/'.join(map(step_name, steps))}>"


@dataclass(frozen=True)
class Criterion:
    """One thing asked of a subsystem: any of the `words`, or a value between `least` and `most`.

    A `tie` is met where a substance or a reaction names the entry; its words are the entry's list and id.
    """

    key: Key
    words: tuple[str, ...] = ()
    states: tuple[str, ...] = ()
    least: Fraction | None = None
    most: Fraction | None = None

    @cached_property
    def iri(self) -> str:
        bounds = [f"{side}{show(bound, 18)}" for side, bound in self._bounds if bound is not None]
        return kb("when", self.key, *self.words, *(f"as.{state}" for state in self.states), *bounds)

    @property
    def content_iri(self) -> str:
        """The class of the contents that meet it."""
        return self.iri.replace("#when/", "#content/", 1)

    @property
    def _bounds(self) -> tuple[tuple[str, Fraction | None], ...]:
        return ("from.", self.least), ("to.", self.most)


@dataclass(frozen=True)
class CompoundCondition:
    """All of its parts, or any. All of none holds everywhere."""

    iri: str
    kind: Literal["all", "any"]
    parts: tuple["Condition", ...]


Condition = Criterion | CompoundCondition


def condition_of(key: str, id: str, applies: Applicability, tied: bool = False) -> CompoundCondition:
    """A `tied` entry is named by some substance or reaction, which then meets all that it asks of the contents."""
    return _compiled(applies, ("applies", key, id), (key, id) if tied else ())


def parts_of(condition: Condition) -> Iterator[Condition]:
    """A condition and all those inside it."""
    yield condition
    if isinstance(condition, CompoundCondition):
        for part in condition.parts:
            yield from parts_of(part)


def criteria_of(condition: Condition) -> list[Criterion]:
    return [part for part in parts_of(condition) if isinstance(part, Criterion)]


def _compiled(applies: Applicability, path: tuple[str, ...], tie: tuple[str, ...]) -> CompoundCondition:
    parts: list[Condition] = [
        *_listed("equipment", applies.equipment),
        *_listed("not_equipment", applies.not_equipment),
        *_listed("material", applies.material),
        *(Criterion("features", (feature,)) for feature in applies.features),
        *(Criterion("without_features", (feature,)) for feature in applies.without_features),
    ]
    states = tuple(sorted(set(applies.state)))
    contents = [*_listed("substance", applies.substance, states)]
    if states and not contents:
        contents = [Criterion("substance", (), states)]
    contents += (*_listed("substance", applies.with_substance), *_listed("reaction", applies.reaction))
    if tie and (applies.substance or applies.with_substance or applies.reaction):
        as_written = CompoundCondition(kb(*path, "contents", "as-written"), "all", tuple(contents))
        parts.append(CompoundCondition(kb(*path, "contents"), "any", (as_written, Criterion("tie", tie, states))))
    else:
        parts += contents
    for key, bounds in (("temperature", applies.temperature), ("pressure", applies.pressure)):
        if bounds and (bounds.min is not None or bounds.max is not None):
            parts.append(Criterion(key, least=bounds.min, most=bounds.max))  # type: ignore[arg-type]
    if applies.any_of:
        branches = (_compiled(branch, (*path, "any", str(at)), tie) for at, branch in enumerate(applies.any_of, 1))
        parts.append(CompoundCondition(kb(*path, "any"), "any", tuple(branches)))
    return CompoundCondition(kb(*path), "all", tuple(parts))


def _listed(key: Key, words: tuple[str, ...], states: tuple[str, ...] = ()) -> list[Criterion]:
    return [Criterion(key, tuple(dict.fromkeys(words)), states)] if words else []

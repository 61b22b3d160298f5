"""The two halves of a bow tie: cause trees, and release-step trees."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain, count
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ontology.field_names import field_name
from ontology.language import bad_value, slug, tr
from ontology.model.directions import ChangeIsWorse, FreeText, HigherIsWorse, Reliances, Target, Waiver
from ontology.model.fields import (
    Adoptable,
    ComponentId,
    Flag,
    Frequency,
    Id,
    Many,
    Mass,
    MeasureId,
    Probability,
    RefersTo,
    TermOf,
    one_of,
)
from ontology.model.wallonia import FearedRelease
from ontology.places import Address

Gate = Annotated[Literal["or", "and"], one_of(OR="ou", AND="et")]
StepType = Annotated[str, TermOf("step-type")]


class Cause(Adoptable):
    """An event, a condition, or the repeat of another cause of the subsystem.

    `measures` stand between this cause and the one above, so a repeat has only those written on it.
    """

    id: FreeText[Id] | None = None
    event: str | None = None
    condition: str | None = None
    same_as: ChangeIsWorse[Annotated[Id, RefersTo("cause")]] | None = None
    frequency: HigherIsWorse[Frequency] | None = None
    fraction: HigherIsWorse[Probability] | None = None
    basis: str = ""
    fails: Reliances[Many[ComponentId]] = ()
    gate: ChangeIsWorse[Gate] = "or"
    measures: ChangeIsWorse[Many[MeasureId]] = ()
    causes: Many["Cause"] = ()

    @property
    def label(self) -> str:
        return tr(self.name or self.event or self.condition or self.same_as or "", self.fr)

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if sum(kind is not None for kind in (self.event, self.condition, self.same_as)) != 1:
            raise bad_value(
                f"A cause needs exactly one of {field_name('event')}, {field_name('condition')} and "
                f"{field_name('same_as')}.",
                f"Une cause a exactement une valeur parmi {field_name('event')}, {field_name('condition')} et "
                f"{field_name('same_as')}.",
            )
        numbered = self.frequency is not None or self.fraction is not None
        if self.same_as and (numbered or self.causes or self.fails or self.gate != "or"):
            raise bad_value(
                f"A repeat takes its number, causes and {field_name('fails')} from '{self.same_as}'. Write them there.",
                f"Une répétition reprend valeur, causes et {field_name('fails')} de '{self.same_as}'. Écrivez-les "
                "à cet endroit.",
            )
        return self


class CauseSource(Adoptable):
    """A phenomenon that can end in a release. It is the top event of its cause tree."""

    type: ChangeIsWorse[Annotated[str, TermOf("cause-type")]] | None = None
    effect: str = ""
    effect_fr: str = ""
    lopa: Waiver[Flag] = True
    frequency: HigherIsWorse[Frequency] | None = None
    basis: str = ""
    fails: Reliances[Many[ComponentId]] = ()
    gate: ChangeIsWorse[Gate] = "or"
    causes: Many[Cause] = ()
    measures: ChangeIsWorse[Many[MeasureId]] = ()
    releases: ChangeIsWorse[dict[Annotated[Id, RefersTo("release")], Many[MeasureId]]] = Field(default_factory=dict)


class ReleaseStep(Adoptable):
    """What can follow a release.

    `branch_measures` stand between the step above and this one; `measures` between this one and all that follow.
    """

    id: FreeText[Id] | None = None
    type: ChangeIsWorse[StepType] = "propagation"
    probability: HigherIsWorse[Probability] | None = None
    basis: str = ""
    branch_measures: ChangeIsWorse[Many[MeasureId]] = ()
    measures: ChangeIsWorse[Many[MeasureId]] = ()
    steps: Many["ReleaseStep"] = ()


class Release(FearedRelease, Adoptable):
    """The knot of a bow tie. Its target is typed, or found in the site's matrix by `category` and `quantity`."""

    type: ChangeIsWorse[StepType] = "release"
    target: Target[Frequency] | None = None
    category: FreeText[Id] | None = None
    quantity: HigherIsWorse[Mass] | None = None
    frequency: HigherIsWorse[Frequency] | None = None
    basis: str = ""
    measures: ChangeIsWorse[Many[MeasureId]] = ()
    steps: Many[ReleaseStep] = ()


@dataclass(frozen=True, slots=True)
class PlacedCause:
    """A cause with its id, stated or made from its name, and its address. A repeat has no id unless it states one."""

    id: str | None
    cause: Cause
    address: Address


def placed_causes(sources: Mapping[str, CauseSource], subsystem: Address = ()) -> list[PlacedCause]:
    """Every cause of a subsystem's trees, each before those beneath it."""
    found = [entry for key, source in sources.items() for entry in _descend(source, (*subsystem, "cause_sources", key))]
    taken = {cause.id for cause, _ in found if cause.id}
    placed = []
    for cause, address in found:
        made = cause.id
        if made is None and cause.same_as is None:
            made = free_id(cause.name or cause.event or cause.condition or "", taken)
            taken.add(made)
        placed.append(PlacedCause(made, cause, address))
    return placed


def repeated_ids(sources: Mapping[str, CauseSource], subsystem: Address = ()) -> Iterator[PlacedCause]:
    """The causes whose id an earlier cause of the subsystem already has."""
    seen: set[str | None] = set()
    for placed in placed_causes(sources, subsystem):
        if placed.id and placed.id in seen:
            yield placed
        seen.add(placed.id)


def free_id(name: str, taken: set[str] | Mapping[str, object]) -> str:
    """An id made from a name, numbered if it is taken."""
    stem = slug(name) or "unnamed"
    numbered = (f"{stem}-{n}" for n in count(2))
    return next(id for id in chain([stem], numbered) if id not in taken)


def _descend(node: Cause | CauseSource, address: Address) -> Iterator[tuple[Cause, Address]]:
    for position, cause in enumerate(node.causes):
        below = (*address, "causes", position)
        yield cause, below
        yield from _descend(cause, below)

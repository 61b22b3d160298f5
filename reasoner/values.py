"""The values that count. No calculation takes a number of the study from anywhere else (PLANOP 6.7 and 6.8)."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from fractions import Fraction
from functools import cache, partial
from typing import Literal

from ontology.field_names import field_name
from ontology.language import slug, tr
from ontology.lineage import kinds_of
from ontology.model.expertise import TypicalValue
from ontology.model.measures import Measure
from ontology.model.reasons import gives_reason
from ontology.model.rulebook import Rulebook
from ontology.model.study import Study
from ontology.numbers import show
from ontology.places import Address
from reasoner.lopa.independence import Independence, says_what_it_uses
from reasoner.lopa.results import Refusal

NumberKind = Literal["pfd", "failure-rate", "unavailability", "no-value"]

TYPICAL_ID = re.compile(r"\w+(?:-\w+)+|^\w+$")
_MISSPELT = 0.85


@dataclass(frozen=True, slots=True)
class Waiver:
    """A written `reason` that lets something stand which would not count without it.

    Where that is a figure, it `counts`, and `replaces` the less favourable one.
    """

    at: str
    what: str
    reason: str
    address: Address
    counts: Fraction | None = None
    replaces: Fraction | None = None

    @property
    def briefly(self) -> str:
        return tr(f"{self.at}: {self.what} Reason: {self.reason}", f"{self.at} : {self.what} Motif : {self.reason}")

    def __str__(self) -> str:
        return tr("Waiver for ", "Dérogation pour ") + self.briefly


@dataclass(frozen=True, slots=True)
class Figure:
    """A cause's, a release's or an accident's number. `because` says why it is not the stated one."""

    counted: Fraction | None
    because: str = ""
    typical: Fraction | None = None


@dataclass(frozen=True, slots=True)
class MeasureValue:
    """The number that a measure counts for, wherever it is independent. With `refusals` it earns no credit at all.

    `because` says why `counted` is not `stated`. `limit` is the best that its type may claim, `usual` the best that
    needs no basis, and `typical` the value that its basis cites.
    """

    id: str
    name: str
    kind: NumberKind
    stated: Fraction | None
    counted: Fraction | None
    because: str = ""
    refusals: tuple[Refusal, ...] = ()
    restore_time: Fraction | None = field(default=None, repr=False)
    limit: Fraction | None = field(default=None, repr=False)
    usual: Fraction | None = field(default=None, repr=False)
    typical: Fraction | None = field(default=None, repr=False)
    founded: bool = field(default=False, repr=False)
    waiver: Waiver | None = field(default=None, repr=False)

    @property
    def pfd(self) -> Fraction:
        """What it multiplies a demand by: 1 if it earns no credit."""
        if self.kind != "pfd" or self.refusals or self.counted is None or not 0 < self.counted <= 1:
            return Fraction(1)
        return self.counted

    def is_refused_as(self, reason: str) -> bool:
        return any(refusal.reason == reason for refusal in self.refusals)


class Values:
    """The numbers of one study. `withheld` gives, for each measure, the shapes that take its credit away.

    What has not changed since the `earlier` values, which had the same rulebook, is not worked out again.
    """

    def __init__(
        self, study: Study, rulebook: Rulebook, independence: Independence, earlier: "Values | None" = None
    ) -> None:
        self.study = study
        self.rulebook = rulebook
        self.independence = independence
        self.withheld: Mapping[str, Sequence[Refusal]] = {}
        self._cited: Callable[[str], dict[str, TypicalValue]]
        self._claims: dict[str, MeasureValue]
        if earlier:
            entries = earlier.study.measures
            self._cited = earlier._cited
            self._claims = {id: claim for id, claim in earlier._claims.items() if entries[id] is study.measures.get(id)}
        else:
            self._cited, self._claims = cache(partial(cited_values, typical_values=rulebook.typical_values)), {}
        self._measures: dict[str, MeasureValue] = {}

    def withholding(self, withheld: Mapping[str, Sequence[Refusal]]) -> "Values":
        values = copy(self)
        values.withheld, values._measures = withheld, {}
        return values

    def if_changed(self, measures: Mapping[str, Measure]) -> "Values":
        """The values with other entries for some measures. The shapes are not run again."""
        study = self.study.but(measures={**self.study.measures, **measures})
        independence = Independence(study, self.rulebook.vocabulary)
        return Values(study, self.rulebook, independence, self).withholding(self.withheld)

    def measure(self, id: str) -> MeasureValue:
        """Of several entries for one measure, the worst number counts, and a refusal of one holds for all."""
        if id not in self._measures:
            own, spellings = self.claim(id), self.independence.wiring.spellings(id)
            if len(spellings) == 1 and own.kind != "no-value" and id not in self.withheld:
                return self._measures.setdefault(id, own)
            rivals = [claim for claim in map(self.claim, spellings) if claim.kind == own.kind]
            worst = max([own, *rivals], key=lambda claim: claim.counted or 0)
            because = own.because
            if worst is not own and worst.counted:
                because = tr(
                    f"counts as {show(worst.counted)}, like {worst.id}, which is the same measure",
                    f"compte pour {show(worst.counted)}, comme {worst.id}, qui est la même mesure",
                )
            refusals = [replace(found, id=id) for other in spellings for found in self.withheld.get(other, ())]
            if own.kind == "no-value":
                refusals.insert(0, Refusal(id, "no-value", tr(f"{id} has no number", f"{id} n'a pas de valeur")))
            self._measures[id] = replace(own, counted=worst.counted, because=because, refusals=tuple(refusals))
        return self._measures[id]

    def claim(self, id: str) -> MeasureValue:
        """What one entry may claim, before any shape has judged it."""
        if id not in self._claims:
            self._claims[id] = self._limited(id, self.study.measures[id])
        return self._claims[id]

    def frequency(self, stated: Fraction | None, basis: str) -> Figure:
        """A stated frequency is no better than the typical value that its basis cites."""
        return self._at_least_typical(stated, basis, "frequency")

    def fraction(self, stated: Fraction | None, basis: str) -> Figure:
        return self._at_least_typical(stated, basis, "pfd")

    def justifies(self, basis: str) -> bool:
        """A typical value is the authority for its own figure, and for nothing better."""
        return gives_reason(basis) and not self._cited(basis)

    def waivers(self) -> Iterator[Waiver]:
        for id, measure in self.study.measures.items():
            yield from filter(None, [self.claim(id).waiver])
            if (
                gives_reason(measure.independence)
                and not says_what_it_uses(measure)
                and self.independence.is_on_the_control_system(id)
            ):
                what = tr(
                    f"it is taken to be apart from the other loops and alarms, with no {field_name('uses')} to show "
                    "it.",
                    f"elle est tenue pour séparée des autres régulations et alarmes, sans {field_name('uses')} qui le "
                    "montre.",
                )
                yield Waiver(id, what, measure.independence, ("measures", id, "independence"))

    def _limited(self, id: str, measure: Measure) -> MeasureValue:
        kind, stated = stated_number(measure)
        name = measure.label or id
        if stated is None or stated <= 0:
            return MeasureValue(id, name, kind, stated, stated, restore_time=measure.restore_time)
        kinds = kinds_of(self.rulebook.vocabulary, "measure-type", measure.type)
        cited = (self.frequency if kind == "failure-rate" else self.fraction)(stated, measure.basis)
        counted, because, waiver = cited.counted or stated, cited.because, None
        limit = self._limit(kind, kinds)
        if limit is not None and counted < limit:
            if self.justifies(measure.basis) or self.justifies(measure.reliability):
                what = tr(
                    f"{show(counted)} counts, although the limit for its type is {show(limit)}.",
                    f"{show(counted)} compte, bien que la limite de son type soit {show(limit)}.",
                )
                reason = measure.reliability if self.justifies(measure.reliability) else measure.basis
                waiver = Waiver(id, what, reason, ("measures", id), counted, limit)
            else:
                counted = limit
                because = tr(
                    f"claims {show(stated)}, and counts as {show(limit)}, the limit for its type",
                    f"revendique {show(stated)}, et compte pour {show(limit)}, la limite de son type",
                )
        return MeasureValue(
            id=id,
            name=name,
            kind=kind,
            stated=stated,
            counted=counted,
            because=because,
            restore_time=measure.restore_time,
            limit=limit,
            usual=self._usual(kind, kinds),
            typical=cited.typical,
            founded=gives_reason(measure.basis) or gives_reason(measure.reliability),
            waiver=waiver,
        )

    def _usual(self, kind: NumberKind, kinds: frozenset[str]) -> Fraction | None:
        """A measure with no type may be a loop."""
        limits = self.rulebook.limits
        if kind == "failure-rate" and "other" in kinds:
            return max(limits.best_rate_by_type.value.values())
        return _worst_for(kinds, limits.usual_pfd_by_type.value) if kind == "pfd" else None

    def _limit(self, kind: NumberKind, kinds: frozenset[str]) -> Fraction | None:
        limits = self.rulebook.limits
        if kind == "failure-rate":
            return _worst_for(kinds, limits.best_rate_by_type.value)
        if kind == "unavailability":
            kinds -= {"control-loop"}  # a loop that is down shows it at once, so it is down for less than its PFD
        return _worst_for(kinds, limits.best_pfd_by_type.value) or limits.best_pfd.value

    def _at_least_typical(self, stated: Fraction | None, basis: str, key: Literal["frequency", "pfd"]) -> Figure:
        if stated is None or stated <= 0 or not basis:
            return Figure(stated)
        cited = self._cited(basis)
        numbers = [(getattr(typical, key), id) for id, typical in cited.items() if getattr(typical, key)]
        typical, id = max(numbers, default=(None, ""))
        if typical is None or typical <= stated:
            return Figure(stated, typical=typical)
        because = tr(
            f"claims {show(stated)}, and counts as {show(typical)}, the typical value {id} that it cites",
            f"revendique {show(stated)}, et compte pour {show(typical)}, la valeur type {id} citée",
        )
        return Figure(typical, because, typical)


def stated_number(measure: Measure) -> tuple[NumberKind, Fraction | None]:
    if measure.pfd is not None:
        return "pfd", measure.pfd
    if measure.unavailability is not None:
        return "unavailability", measure.unavailability
    return "no-value" if measure.failure_rate is None else "failure-rate", measure.failure_rate


def cited_values(basis: str, typical_values: Mapping[str, TypicalValue]) -> dict[str, TypicalValue]:
    """The typical values that a basis names, in any letter case. It may also be just a name, `SIL 2`, or a slip."""
    if basis in typical_values:
        return {basis: typical_values[basis]}
    ids = {slug(word): id for id, each in typical_values.items() for word in (each.name, each.fr, id) if word}
    words = [slug(word) for word in (basis, f"{basis} pfd", *TYPICAL_ID.findall(basis))]
    found = [word for word in words if word in ids]
    if not found and TYPICAL_ID.fullmatch(basis.strip()):
        found = get_close_matches(words[0], ids, 1, _MISSPELT)
    return {ids[word]: typical_values[ids[word]] for word in found}


def _worst_for(kinds: frozenset[str], table: Mapping[str, Fraction]) -> Fraction | None:
    return max((table[kind] for kind in kinds if kind in table), default=None)

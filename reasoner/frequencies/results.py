"""Frequencies per year, as exact fractions. `frequency` is None exactly when `missing` says what is needed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Literal

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from ontology.missing import Missing
from ontology.places import Address
from reasoner.lopa.results import Refusal
from reasoner.values import Waiver


@dataclass(frozen=True, slots=True)
class Contributor:
    """The part of a release's computed frequency that would go if this thing never happened or never failed."""

    id: str
    name: str
    kind: Literal["initiator", "measure", "condition"]
    frequency: Fraction
    share: Fraction


@dataclass(frozen=True, slots=True)
class CutSet:
    """An initiator, with the fewest failed measures and conditions that let it reach the release."""

    initiator: str
    events: tuple[str, ...]
    frequency: Fraction


@dataclass(frozen=True, slots=True)
class StepFrequency:
    """A release step. `credited` measures count for one initiator at least; `not_credited` fail to for one at least."""

    id: str
    name: str
    depth: int
    frequency: Fraction | None
    missing: tuple[Missing, ...]
    because: str
    credited: tuple[str, ...]
    not_credited: tuple[Refusal, ...]
    address: Address


@dataclass(frozen=True, slots=True)
class ReleaseFrequency:
    """`computed` is what the sound cause trees give, even where the stated frequency counts or another tree is broken.

    `contributors` and `cut_sets` explain `computed`, the largest first; `cut_set_count` includes those not listed.
    """

    id: str
    name: str
    frequency: Fraction | None
    missing: tuple[Missing, ...]
    because: str
    stated: Fraction | None
    computed: Fraction | None
    impossible: str | None
    contributors: tuple[Contributor, ...]
    cut_sets: tuple[CutSet, ...]
    cut_set_count: int
    steps: tuple[StepFrequency, ...]
    address: Address

    @property
    def is_as_stated(self) -> bool:
        return self.stated is not None and (self.frequency != self.computed or self.stated == self.computed)


@dataclass(frozen=True, slots=True)
class AccidentFrequency:
    id: str
    name: str
    release: str | None
    frequency: Fraction | None
    missing: tuple[Missing, ...]
    because: str
    address: Address


Quantified = ReleaseFrequency | StepFrequency | AccidentFrequency


@dataclass(frozen=True)
class Frequencies:
    """`engine` names what built the decision diagrams. `warnings` are the unusual claims that the figures rest on."""

    engine: str
    releases: tuple[ReleaseFrequency, ...]
    accidents: tuple[AccidentFrequency, ...]
    waivers: tuple[Waiver, ...]
    warnings: tuple[str, ...]
    joint_pfd: Callable[[str, Sequence[str]], tuple[Fraction, Sequence[Refusal]]] = field(repr=False, compare=False)
    """How often these measures all fail once SUBSYSTEM/RELEASE has happened, and why some earn no credit."""

    def release(self, id: str) -> ReleaseFrequency:
        """The release SUBSYSTEM/RELEASE."""
        if id not in self._releases:
            raise InputError(unknown_release(id, list(self._releases)))
        return self._releases[id]

    def accident(self, id: str) -> AccidentFrequency:
        return self._accidents[id]

    @property
    def lacking(self) -> list[ReleaseFrequency | AccidentFrequency]:
        """The releases and accidents without a frequency. A release that is declared impossible needs none."""
        excused = {release.id for release in self.releases if release.impossible}
        return [
            *(release for release in self.releases if release.missing and release.id not in excused),
            *(accident for accident in self.accidents if accident.missing and accident.release not in excused),
        ]

    @property
    def complete(self) -> bool:
        return not self.lacking

    @cached_property
    def _releases(self) -> dict[str, ReleaseFrequency]:
        return {release.id: release for release in self.releases}

    @cached_property
    def _accidents(self) -> dict[str, AccidentFrequency]:
        return {accident.id: accident for accident in self.accidents}


def unknown_release(id: str, known: list[str], address: Address = ()) -> Fault:
    namesakes = [name for name in known if id in name.split("/")]
    remedy = tr("Write it as SUBSYSTEM/RELEASE.", "Écrivez-la sous la forme SOUS-SYSTÈME/LIBÉRATION.")
    if namesakes:
        remedy = tr("Use one of: ", "Choisissez parmi : ") + ", ".join(namesakes[:10]) + "."
    return Fault(
        tr(f"The study has no release '{id}'.", f"L'étude n'a pas de libération '{id}'."),
        remedy if namesakes else did_you_mean(id, known) or remedy,
        address=address,
    )

"""What LOPA finds. Frequencies are per year; every number is an exact fraction."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from ontology.missing import Missing
from ontology.places import Address

Verdict = Literal["met", "gap", "incomplete"]
FactorKind = Literal["event", "condition", "failure-rate", "unavailability", "pfd", "no-value"]
RemedyKind = Literal["better-pfd", "separate", "test", "review", "meet-rule", "add-layer"]
FactorStatus = Literal["counted", "refused", "dropped", "passed"]


@dataclass(frozen=True, slots=True)
class Dependence:
    """Why two things can fail together. `other` is a measure, or SUBSYSTEM/CAUSE; no `component` means declared."""

    measure: str
    other: str
    component: str | None
    because: str


@dataclass(frozen=True, slots=True)
class Refusal:
    """A measure that gets no credit. `reason` is `no-value`, `dependent`, or the shape that withholds the credit."""

    id: str
    reason: str
    because: str
    dependences: tuple[Dependence, ...] = ()

    @property
    def key(self) -> str:
        """The key of the measure that would settle it, if one does."""
        return {"no-value": "pfd", "unreviewed": "suggested", "untested": "test_interval"}.get(self.reason, "")


@dataclass(frozen=True, slots=True)
class Factor:
    """One line of a scenario's worksheet.

    It is `counted`, `refused` (it counts as 1), `dropped` (a failure rate or an unavailability above it replaces it)
    or `passed` (a cause that the path only goes through). `depth` is above 0 for what lies inside an enabling
    condition; `frequency` is that of the path after this line.
    """

    kind: FactorKind
    id: str
    name: str
    value: Fraction | None
    standing: FactorStatus
    note: str
    address: Address
    depth: int = 0
    frequency: Fraction | None = None

    @property
    def is_measure(self) -> bool:
        return self.kind not in ("event", "condition")


@dataclass(frozen=True, slots=True)
class Initiator:
    """What sets a scenario off: an initial event (SUBSYSTEM/CAUSE) or the failure of a measure (its id)."""

    id: str
    frequency: Fraction


@dataclass(frozen=True, slots=True)
class Enabler:
    """An enabling condition as Boolean logic: a gate over `inputs`, or a leaf that holds with `fraction`.

    A leaf's id is SUBSYSTEM/CAUSE or an unavailability measure's; one that counts as 1 has that fraction.
    """

    id: str
    fraction: Fraction
    gate: Literal["and", "or"] | None = None
    inputs: tuple["Enabler", ...] = ()


@dataclass(frozen=True, slots=True)
class Scenario:
    """One path from a starting cause to a release.

    `frequency` is the sum of the `initiators`, times the `enablers` and the PFD of each `credited` measure.
    `missing` says why a scenario is `incomplete`, and `defeats` why an event gets past a failure-rate measure.
    `unconfirmed` is what keeps the frequency from being relied on. `warnings` name the rules that its path breaks.
    """

    id: str
    name: str
    subsystem: str
    cause_source: str
    start: str
    release: str
    verdict: Verdict
    frequency: Fraction | None
    target: Fraction | None
    required_pfd: Fraction | None
    required_sil: str | None
    credited: tuple[str, ...]
    not_credited: tuple[Refusal, ...]
    missing: tuple[Missing, ...]
    unreviewed: bool
    factors: tuple[Factor, ...]
    initiators: tuple[Initiator, ...] = field(repr=False)
    enablers: tuple[Enabler, ...] = field(repr=False)
    address: Address
    defeats: tuple[Dependence, ...] = ()
    unconfirmed: tuple[Missing, ...] = field(default=(), repr=False)
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Remedy:
    """A change that would narrow a gap, with the frequency that the scenario would then have."""

    kind: RemedyKind
    measure: str | None
    advice: str
    frequency: Fraction
    closes: bool

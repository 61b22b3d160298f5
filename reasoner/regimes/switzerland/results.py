"""What the Swiss verdict finds. Frequencies are per year and money is in CHF a year."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from ontology.missing import Missing
from ontology.model.criteria import UsedCriterion
from ontology.model.harm import Damage
from ontology.model.switzerland import Kind
from ontology.places import Address
from reasoner.values import Waiver

Indicator = Literal["deaths", "injured", "surface-water", "groundwater", "soil"]

# Each of the next three runs from best to worst. Missing data hides anything but the worst.
Zone = Literal["acceptable", "intermediate", "check", "incomplete", "study-required", "unacceptable"]
Verdict = Literal["acceptable", "intermediate", "measure-required", "undecided", "incomplete", "unacceptable"]
RiskStudy = Literal["not-required", "authority-decides", "incomplete", "required"]


@dataclass(frozen=True, slots=True)
class Corner:
    """How often this much damage or more is done. It has no `zone` where the lines do not apply."""

    index: float
    damage: Fraction
    unit: str
    frequency: Fraction
    zone: Zone | None
    accidents: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Driver:
    """An accident's share of the frequency at the worst corner of a curve."""

    id: str
    frequency: Fraction
    share: Fraction


@dataclass(frozen=True, slots=True)
class Curve:
    """One indicator's cumulative curve, for the establishment or one segment. Corners come by falling damage.

    `serious_frequency` is Hs. `beyond_criteria` is set above index 1 and in karst, where the criteria do not decide.
    """

    segment: str | None
    max_index: float
    zone: Zone
    verdict: Verdict
    because: str
    beyond_criteria: bool
    serious_frequency: Fraction
    corners: tuple[Corner, ...]
    drivers: tuple[Driver, ...]
    risk_study: RiskStudy = "incomplete"
    risk_study_because: str = ""
    height: float = field(default=0.0, repr=False)
    """Decades from the upper line to the worst corner, for ranking."""


@dataclass(frozen=True, slots=True)
class Limit:
    """A line of the diagram: its frequency at index 0.3, and the decades that it falls for each further 0.3."""

    frequency: Fraction
    slope: Fraction
    from_index: float

    def at(self, index: float) -> float:
        return float(self.frequency) * float(10 ** (-self.slope * (index - 0.3) / 0.3))


@dataclass(frozen=True, slots=True)
class IndicatorVerdict:
    """The worst of an indicator's `curves`, that of `segment`, comes first. `lines` are the criteria of its limits."""

    id: Indicator
    name: str
    segment: str | None
    max_index: float
    zone: Zone
    verdict: Verdict
    label: str
    because: str
    beyond_criteria: bool
    risk_study: RiskStudy
    upper_line: Limit | None
    lower_line: Limit | None
    reconstructed: bool
    curves: tuple[Curve, ...]
    lines: tuple[UsedCriterion, ...] = field(repr=False)
    on_check_limits: bool = field(repr=False)


@dataclass(frozen=True, slots=True)
class DamageIndex:
    id: Indicator
    index: float
    serious: bool


@dataclass(frozen=True, slots=True)
class SwissAccident:
    """`because` explains the frequency; `left_out` says why the accident, or its groundwater, is on no curve."""

    id: str
    name: str
    segment: str | None
    frequency: Fraction | None
    because: str
    indicators: tuple[DamageIndex, ...]
    serious: bool | None
    left_out: str | None
    missing: tuple[Missing, ...]
    address: Address


@dataclass(frozen=True, slots=True)
class SwissOption:
    """`net_benefit` is k × benefit − cost. `favourable` is None while anything is `missing`."""

    id: str
    name: str
    annual_cost: Fraction | None
    benefit: Fraction | None
    ratio: Fraction | None
    net_benefit: Fraction | None
    favourable: bool | None
    label: str
    because: str
    missing: tuple[Missing, ...]
    address: Address
    lowers: frozenset[tuple[Indicator, str | None]] = field(repr=False)
    """The curves, by indicator and segment, whose risk the option lowers."""


@dataclass(frozen=True, slots=True)
class ZoneChange:
    """Where a curve would stand with an option in place."""

    option: str
    indicator: Indicator
    segment: str | None
    before: Zone
    after: Zone


@dataclass(frozen=True)
class SwissVerdict:
    """Cost and benefit (`water_risk` to `advice`) concern existing networks only.

    `choice` is the option that the criteria call for. `envelope` lists the favourable options on it, cheapest first.
    """

    study: str
    kind: Kind
    verdict: Verdict
    label: str
    risk_study: RiskStudy
    risk_study_because: str
    indicators: tuple[IndicatorVerdict, ...]
    accidents: tuple[SwissAccident, ...]
    water_risk: Fraction | None
    k: Fraction | None
    options: tuple[SwissOption, ...]
    optimal: str | None
    greatest_reduction: str | None
    nearly_as_good: str | None
    choice: str | None
    envelope: tuple[str, ...]
    advice: tuple[str, ...]
    what_if: tuple[ZoneChange, ...]
    missing: tuple[Missing, ...]
    warnings: tuple[str, ...]
    reconstructed: bool
    criteria: tuple[UsedCriterion, ...]
    ruled_out: tuple[Waiver, ...]
    serious_damage: Damage = field(repr=False)

    @property
    def pricing(self) -> tuple[UsedCriterion, ...]:
        """The criteria used, less those behind the lines."""
        lines = {line.id for indicator in self.indicators for line in indicator.lines}
        return tuple(criterion for criterion in self.criteria if criterion.id not in lines)

    @property
    def passed(self) -> bool:
        return self.verdict == "acceptable"

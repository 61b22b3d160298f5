"""What the French verdict finds. Frequencies are per year and money is in EUR a year."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from ontology.missing import Missing
from ontology.model.criteria import UsedCriterion
from ontology.model.france import Cell, Severity
from ontology.places import Address
from reasoner.regimes.low_wind.results import Sensitivity
from reasoner.values import Waiver

ProbabilityClass = Literal["E", "D", "C", "B", "A"]
CellVerdict = Literal["acceptable", "mmr-1", "mmr-2", "incomplete", "partial-no", "no"]
"""From best to worst. Missing data hides anything but a no."""

OptionVerdict = Literal["disproportionate", "not-justified", "incomplete", "justified"]
"""Over several accidents, the last of these that is found holds."""


@dataclass(frozen=True, slots=True)
class Counts:
    """People in each disc."""

    sels: Fraction
    sel: Fraction
    sei: Fraction

    @property
    def by_zone(self) -> dict[str, Fraction]:
        return {"sels": self.sels, "sel": self.sel, "sei": self.sei}


@dataclass(frozen=True, slots=True)
class RefinedCell:
    """A place on the refined grid: `level` from 1 to 10, and a `band` such as F4+, the nth `half_decade` from 1/yr."""

    level: int
    band: str
    half_decade: int = field(repr=False)


@dataclass(frozen=True, slots=True)
class FrenchAccident:
    """`grid_cell` is where it stands by itself; `cell` is `no` too if it is among too many that are `lethal_mmr_2`."""

    id: str
    name: str
    frequency: Fraction | None
    class_: ProbabilityClass | None
    severity: Severity | None
    cell: CellVerdict
    grid_cell: Cell | None
    lethal_mmr_2: bool
    exposed: Counts | None
    equivalent_persons: Fraction | None
    refined: RefinedCell | None
    label: str
    because: str
    missing: tuple[Missing, ...]
    address: Address


@dataclass(frozen=True, slots=True)
class OptionOnAccident:
    """An option weighed against one accident.

    `counted_level` is the cost level after a waived filter. `gain` is None if unknown, or if the option `removes` the
    accident. `residual` is the scenario that has moved least. The two marks are advice.
    """

    id: str
    verdict: OptionVerdict
    counted_level: int | None = None
    gain: int | None = None
    removes: bool = False
    residual: RefinedCell | None = None
    cell_after: Cell | None = None
    best_in_level: bool | None = None
    cheapest_for_gain: bool | None = None
    spared: Counts | None = None
    benefit_level: int | None = None
    argument: tuple[str, ...] = ()
    missing: tuple[Missing, ...] = ()


@dataclass(frozen=True, slots=True)
class FrenchOption:
    """Its verdict, gain and benefit level are those of the first of its `accidents`, the one that speaks most for it.

    `combined_benefit_level` sums the people spared over all of them; it is advice.
    """

    id: str
    name: str
    annual_cost: Fraction | None
    cost_level: int | None
    gain: int | None
    benefit_level: int | None
    combined_benefit_level: int | None
    verdict: OptionVerdict
    label: str
    argument: tuple[str, ...]
    accidents: tuple[OptionOnAccident, ...]
    missing: tuple[Missing, ...]
    warnings: tuple[str, ...]
    address: Address


@dataclass(frozen=True)
class FrenchVerdict:
    """`verdict` is the worst cell. `low_wind` stands beside it and never changes it."""

    study: str
    verdict: CellVerdict
    label: str
    because: str
    accidents: tuple[FrenchAccident, ...]
    options: tuple[FrenchOption, ...]
    missing: tuple[Missing, ...]
    warnings: tuple[str, ...]
    reconstructed: bool
    criteria: tuple[UsedCriterion, ...]
    ruled_out: tuple[Waiver, ...]
    grid: Mapping[Severity, tuple[Cell, ...]] = field(repr=False)
    class_limits: tuple[Fraction, ...] = field(repr=False)
    low_wind: Sensitivity | None = None

    @property
    def passed(self) -> bool:
        return self.verdict == "acceptable" and not self.missing

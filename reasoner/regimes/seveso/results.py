"""What the Seveso verdict finds. Masses are in kg. Where data is missing, every figure is the least that it can be."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from ontology.missing import Missing
from ontology.model.criteria import UsedCriterion
from ontology.places import Address

Tier = Literal["none", "lower", "upper"]


@dataclass(frozen=True, slots=True)
class GroupSums:
    health: Fraction
    physical: Fraction
    environment: Fraction


@dataclass(frozen=True, slots=True)
class Sums:
    lower: GroupSums
    upper: GroupSums


@dataclass(frozen=True, slots=True)
class Part:
    """One substance in a total: its `quantity` over the quantities of `row`, and its `share` of the lower total."""

    substance: str
    name: str
    row: str
    quantity: Fraction
    lower_tier: Fraction
    upper_tier: Fraction
    lower: Fraction
    upper: Fraction
    share: Fraction


@dataclass(frozen=True, slots=True)
class Total:
    """A sum, a category of part 1 or a named entry of part 2. At 1 or above, it reaches the tier."""

    id: str
    kind: Literal["sum", "category", "named"]
    name: str
    lower: Fraction
    upper: Fraction
    reaches: Tier
    parts: tuple[Part, ...]


@dataclass(frozen=True, slots=True)
class Holding:
    """One content of one subsystem, with the categories that it is sure to be in and its named `entry`."""

    subsystem: str
    substance: str
    name: str
    quantity: Fraction | None
    categories: tuple[str, ...]
    entry: str | None
    missing: tuple[Missing, ...]
    address: Address


@dataclass(frozen=True)
class SevesoVerdict:
    """`at_least` is the tier that the known contents reach. `tier` is `incomplete` if `missing` data can raise it."""

    study: str
    tier: Tier | Literal["incomplete"]
    at_least: Tier
    label: str
    because: str
    sums: Sums
    totals: tuple[Total, ...]
    inventory: tuple[Holding, ...]
    missing: tuple[Missing, ...]
    warnings: tuple[str, ...]
    criteria: tuple[UsedCriterion, ...]

    @property
    def passed(self) -> bool:
        """A tier is a classification, not a failure."""
        return self.tier != "incomplete"

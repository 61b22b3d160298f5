"""The major-accident index (annex A3), which puts every kind of damage on one scale."""

from dataclasses import dataclass, field
from fractions import Fraction
from math import log10

from ontology.model.harm import Damage
from reasoner.regimes.switzerland.results import Indicator

SERIOUS_INDEX = 0.3

MEASURES: dict[str, tuple[Indicator, int]] = {
    "deaths": ("deaths", 3),
    "injured": ("injured", 3),
    "water_area": ("surface-water", 3),
    "water_volume": ("surface-water", 2),
    "groundwater": ("groundwater", 3),
    "soil": ("soil", 2),
}
"""For each key of `damage`: its indicator, and the tenths of index that ten times the damage adds."""


def decades(value: Fraction) -> float:
    """log10, for a fraction of any size."""
    return log10(value.numerator) - log10(value.denominator)


@dataclass(frozen=True, order=True, slots=True)
class Extent:
    """A damage on the common scale: index = 0.3 + log10(size) / 10.

    The index is irrational but `size` is a fraction, so damages are sorted and held against lines exactly.
    """

    size: Fraction
    amount: Fraction = field(compare=False)
    key: str = field(compare=False)

    @property
    def index(self) -> float:
        return round(SERIOUS_INDEX + decades(self.size) / 10, 12)

    @property
    def serious(self) -> bool:
        return self.size >= 1

    @property
    def beyond_criteria(self) -> bool:
        return self.size > SIZE_AT_INDEX_1


SIZE_AT_INDEX_1 = Fraction(10**7)


def extent(key: str, amount: Fraction, serious: Damage) -> Extent:
    return Extent((amount / getattr(serious, key)) ** MEASURES[key][1], amount, key)


def extents(damage: Damage, serious: Damage) -> dict[Indicator, Extent]:
    """The indicators that are harmed. Area and volume measure the same water, so the worse of the two counts."""
    found: dict[Indicator, Extent] = {}
    for key, (indicator, _) in MEASURES.items():
        if amount := getattr(damage, key):
            measured = extent(key, amount, serious)
            found[indicator] = max(found.get(indicator, measured), measured)
    return found

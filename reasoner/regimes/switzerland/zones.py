"""The lines of the probability-consequence diagram, and the zones between them."""

from dataclasses import dataclass, replace
from fractions import Fraction

from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.criteria import CriteriaLog, UsedCriterion
from ontology.model.switzerland import RiskLine, RiskLines, SwissCriteria, SwissRegime
from ontology.places import Address
from reasoner.regimes.options.costs import power
from reasoner.regimes.switzerland.indices import SIZE_AT_INDEX_1, Extent, decades, extent
from reasoner.regimes.switzerland.results import Indicator, Limit, Zone

WATER: tuple[Indicator, ...] = ("surface-water", "groundwater")
PEOPLE: tuple[Indicator, ...] = ("deaths", "injured")


@dataclass(frozen=True)
class Line:
    """At an extent of a given size, the line stands at frequency × (anchor / size)^(slope / 3)."""

    frequency: Fraction
    anchor: Fraction
    slope: Fraction

    def is_under(self, frequency: Fraction, size: Fraction) -> bool:
        """Exact: both sides are raised to the power that clears the root."""
        rise, run = (self.slope / 3).as_integer_ratio()
        return (frequency / self.frequency) ** run * (size / self.anchor) ** rise > 1

    def height_of(self, frequency: Fraction, size: Fraction) -> float:
        """Decades above the line."""
        return decades(frequency / self.frequency) + decades(size / self.anchor) * float(self.slope) / 3

    def at(self, size: Fraction) -> Fraction:
        return self.frequency * power(self.anchor / size, self.slope / 3)

    def lowered(self, times: Fraction) -> "Line":
        return replace(self, frequency=self.frequency / times)


@dataclass(frozen=True)
class Zoning:
    """One indicator's two lines, which apply from `start`. A point on a line is not above it."""

    upper: Line
    lower: Line
    start: Extent
    on_check_limits: bool
    criteria: tuple[UsedCriterion, ...]

    def zone(self, frequency: Fraction, size: Fraction) -> Zone:
        if self.upper.is_under(frequency, size):
            return "study-required" if self.on_check_limits else "unacceptable"
        if self.lower.is_under(frequency, size):
            return "check" if self.on_check_limits else "intermediate"
        return "acceptable"

    def limit(self, line: Line) -> Limit:
        return Limit(line.at(Fraction(1)), line.slope, self.start.index)


def on_check_limits(indicator: Indicator, regime: SwissRegime) -> bool:
    return regime.kind == "existing-network" and indicator in WATER


def zoning_of(indicator: Indicator, regime: SwissRegime, criteria: SwissCriteria) -> Zoning | None:
    """None where the check limits are needed and the study gives none. Raises InputError if the lines cross."""
    log, serious = CriteriaLog(), criteria.serious_damage.value
    here: Address = ("regimes", "switzerland")

    def drawn(line: RiskLine) -> Line:
        return Line(line.frequency, extent("deaths", line.deaths, serious).size, line.slope)

    deaths = criteria.from_deaths.value
    if indicator == "deaths" and regime.from_deaths is not None:
        deaths = log.value("from_deaths", criteria.from_deaths, regime.from_deaths)
    start = extent("deaths", deaths, serious)

    if on_check_limits(indicator, regime):
        if regime.check_limits is None:
            return None
        log.note("check_limits", criteria.check_limits, overridden=True)
        upper, lower = drawn(regime.check_limits.upper_line), drawn(regime.check_limits.lower_line)
        _require_order(upper, lower, start, (*here, "check_limits"))
        return Zoning(upper, lower, start, True, log.used)

    own = RiskLines()
    if indicator not in PEOPLE:
        if regime.environment_lines not in (None, own):
            own, here = regime.environment_lines or own, (*here, "environment_lines")
        log.note("environment_lines", criteria.environment_lines, overridden=own.upper_line is not None)
    upper = drawn(own.upper_line or log.value("upper_line", criteria.upper_line, regime.upper_line))
    stated = own.lower_line or (None if own.upper_line else regime.lower_line)
    if not own.lower_line:
        id = "environment_lower_line" if own.upper_line else "lower_line"
        log.note(id, criteria.lower_line, overridden=stated is not None)
    lower = drawn(stated) if stated else upper.lowered(criteria.lower_line.value)
    _require_order(upper, lower, start, (*here, "lower_line"))
    if regime.kind == "chlorine-rail" and indicator == "deaths":
        log.note("chlorine_line", criteria.chlorine_line, overridden=regime.chlorine_line is not None)
        upper = drawn(regime.chlorine_line) if regime.chlorine_line else upper.lowered(criteria.chlorine_line.value)
    return Zoning(upper, lower, start, False, log.used)


def _require_order(upper: Line, lower: Line, start: Extent, address: Address) -> None:
    if any(lower.at(size) > upper.at(size) for size in (start.size, SIZE_AT_INDEX_1)):
        raise InputError(
            Fault(
                tr("The lower line rises above the upper line.", "La ligne inférieure dépasse la ligne supérieure."),
                tr("Check the frequency and the slope of each.", "Vérifiez la fréquence et la pente de chacune."),
                address=address,
            )
        )

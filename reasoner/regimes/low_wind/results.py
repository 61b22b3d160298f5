"""What the low-wind calculations find. Distances are in m, durations in minutes and doses in ppm·min."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from ontology.missing import Missing
from ontology.model.criteria import UsedCriterion
from ontology.places import Address

Weather = Literal["low-wind", "low-wind-inversion", "stagnation", "stagnation-inversion"]


@dataclass(frozen=True, slots=True)
class Scaling:
    """How a dose and a distance computed for stability F and 3 m/s grow in one weather."""

    id: Weather
    label: str
    dose_factor: Fraction
    distance_factor: Fraction
    reach: Fraction | None
    reaches_public: bool | None = None


@dataclass(frozen=True, slots=True)
class Likelihood:
    """How many times likelier than F3 stable air is with low wind, and with low wind that then drops.

    `stagnation_inversion` is the chance, and no ratio, that a release meets an inversion and then stalls.
    """

    low_wind: Fraction
    stagnation: tuple[Fraction, ...]
    stagnation_inversion: tuple[Fraction, ...] | None
    because: str


@dataclass(frozen=True, slots=True)
class DoseReach:
    id: str
    label: str
    dose: Fraction
    distance: Fraction


@dataclass(frozen=True, slots=True)
class Plume:
    """The cloud under an inversion. Concentrations are in mg/m³ at the distance asked; `ppm` is on the axis."""

    id: Literal["f3", "low-wind", "stagnation"]
    label: str
    wind_speed: Fraction
    angle: Fraction
    exposure: Fraction
    mean_concentration: Fraction | None
    axis_concentration: Fraction | None
    ppm: Fraction | None
    dose: Fraction | None
    distances: tuple[DoseReach, ...]


@dataclass(frozen=True)
class LowWindCalculation:
    """`concentration_ratio` is that of low wind to 3 m/s in the plume model."""

    note: str
    weathers: tuple[Scaling, ...]
    concentration_ratio: Fraction
    plumes: tuple[Plume, ...]
    likelihood: Likelihood | None
    warnings: tuple[str, ...]
    criteria: tuple[UsedCriterion, ...]


@dataclass(frozen=True, slots=True)
class ToxicAccident:
    """`newly_reaches_public` lists the weathers that take it to the public, where at 3 m/s it falls short."""

    id: str
    name: str
    reach: Fraction | None
    public_distance: Fraction | None
    weathers: tuple[Scaling, ...]
    newly_reaches_public: tuple[Weather, ...]
    missing: tuple[Missing, ...]
    address: Address


@dataclass(frozen=True, slots=True)
class Judged:
    """One verdict of one regime: on an accident, an indicator or a feared event, with the criteria behind it."""

    regime: str
    subject: str
    name: str
    verdict: str
    label: str
    criteria: tuple[UsedCriterion, ...]


@dataclass(frozen=True, slots=True)
class VerdictChange:
    weather: Weather
    regime: str
    subject: str
    before: str
    after: str
    because: str


@dataclass(frozen=True)
class Sensitivity:
    study: str
    note: str
    accidents: tuple[ToxicAccident, ...]
    changes: tuple[VerdictChange, ...]
    likelihood: Likelihood | None
    missing: tuple[Missing, ...]
    warnings: tuple[str, ...]
    reconstructed: bool
    criteria: tuple[UsedCriterion, ...]

"""The note's simple model (annex): a cloud held under an inversion, spreading through a fixed angle."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from ontology.language import tr
from ontology.model.criteria import CriteriaLog
from ontology.model.low_wind import LowWind, LowWindCriteria, Wind
from ontology.numbers import show
from reasoner.regimes.low_wind.results import DoseReach, LowWindCalculation, Plume
from reasoner.regimes.low_wind.scaling import disclaimer, likelihood, range_warnings, scalings

GAS_CONSTANT = Fraction("8.314462618")
ATMOSPHERE = 101325
ZERO_CELSIUS = Fraction("273.15")
MINUTES_PER_YEAR = 525600
MG_PER_KG = 10**6


@dataclass(frozen=True)
class Leak:
    """`rate` in kg/s under an inversion at `height` m; `molar_mass` in g/mol; `doses` by name, in ppm·min.

    `distance` is where the concentration is wanted, if anywhere.
    """

    rate: Fraction
    height: Fraction
    molar_mass: Fraction
    doses: Mapping[str, Fraction]
    distance: Fraction | None = None


def mean_concentration(rate: Fraction, height: Fraction, wind: Wind, distance: Fraction) -> Fraction:
    """C = Q / (h V d α), in mg/m³."""
    return MG_PER_KG * rate / (height * wind.speed * distance * wind.angle)


def ppm_by_volume(concentration: Fraction, molar_mass: Fraction, celsius: Fraction) -> Fraction:
    """From mg/m³, for an ideal gas at 1 atm.

    >>> round(float(ppm_by_volume(Fraction(1), Fraction("98.92"), Fraction(20))), 3)
    0.243
    """
    return concentration * 1000 * GAS_CONSTANT * (celsius + ZERO_CELSIUS) / (ATMOSPHERE * molar_mass)


def calculate(
    criteria: LowWindCriteria,
    site: LowWind,
    reach: Fraction | None = None,
    duration: Fraction | None = None,
    leak: Leak | None = None,
    log: CriteriaLog | None = None,
) -> LowWindCalculation:
    """The factors on a `reach` found for F3, the plume of a `leak` that lasts `duration` years, and the likelihood."""
    log = log or CriteriaLog()
    log.note("reference_wind", criteria.reference_wind)
    log.note("low_wind", criteria.low_wind)
    fast, slow = criteria.reference_wind, criteria.low_wind
    weathers = scalings(reach, duration, site, criteria, log)
    plumes = tuple(_plumes(leak, duration, site.stagnation, criteria, log)) if leak and duration else ()
    distances = [each.reach for each in weathers] + [each.distance for plume in plumes for each in plume.distances]
    return LowWindCalculation(
        note=disclaimer(),
        weathers=weathers,
        concentration_ratio=fast.speed * fast.angle / (slow.speed * slow.angle),
        plumes=plumes,
        likelihood=likelihood(site, criteria, log),
        warnings=tuple(range_warnings(distances, criteria, log)),
        criteria=log.used,
    )


def _plumes(
    leak: Leak, duration: Fraction, stagnation: Fraction | None, criteria: LowWindCriteria, log: CriteriaLog
) -> Iterator[Plume]:
    axis = log.value("axis_factor", criteria.axis_factor)
    celsius = log.value("temperature", criteria.temperature)
    cases: dict[Literal["f3", "low-wind", "stagnation"], tuple[Wind, Fraction]] = {
        "f3": (criteria.reference_wind, duration),
        "low-wind": (criteria.low_wind, duration),
    }
    if stagnation is not None:
        cases["stagnation"] = criteria.low_wind, max(duration, stagnation)
    for id, (wind, years) in cases.items():
        minutes = years * MINUTES_PER_YEAR
        # Concentration and dose fall as 1 / d, so their values at 1 m give those at any distance.
        mean = mean_concentration(leak.rate, leak.height, wind, Fraction(1))
        ppm = ppm_by_volume(axis * mean, leak.molar_mass, celsius)
        there = [value / leak.distance if leak.distance else None for value in (mean, axis * mean, ppm, ppm * minutes)]
        yield Plume(
            id=id,
            label=f"{show(wind.speed)} m/s" + (", stagnation" if id == "stagnation" else ""),
            wind_speed=wind.speed,
            angle=wind.angle,
            exposure=minutes,
            mean_concentration=there[0],
            axis_concentration=there[1],
            ppm=there[2],
            dose=there[3],
            distances=tuple(
                DoseReach(name, _dose_label(name, dose), dose, ppm * minutes / dose)
                for name, dose in leak.doses.items()
            ),
        )


def _dose_label(name: str, dose: Fraction) -> str:
    named = {"lethal": tr("lethal, ", "létale, "), "irreversible": tr("irreversible, ", "irréversible, ")}
    return f"{named.get(name, '')}{show(dose, 4)} ppm·min"

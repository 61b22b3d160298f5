"""The low-wind sensitivity: the figures of the note that proposes it, and a site's own winds."""

from fractions import Fraction
from typing import Annotated, Self

from pydantic import model_validator

from ontology.language import bad_value
from ontology.model.bounds import ABOVE_ZERO, Share, ShareRange, within
from ontology.model.criteria import Criteria, Criterion, Valued
from ontology.model.fields import Duration, Id, Length, Measured, Number, Record, Temperature
from ontology.quantities import Dimension, unit_table

DOSE = Dimension(
    "a dose",
    "une dose",
    "ppm·min",
    "60 ppm.min",
    unit_table({f"ppm{times}{minute}": 1 for times in ("", "·", ".", "*", "x", "×", "-") for minute in ("min", "mn")}),
)

Dose = Annotated[Fraction, Measured(DOSE)]


class LowWind(Record):
    """A site's winds, as shares of the time, and any figure of the note that the site replaces."""

    low_wind_share: Share | None = None
    f3_share: Annotated[Share, ABOVE_ZERO] | None = None
    inversion_share: Share | None = None
    stagnation: Duration | None = None
    dose_factor: Annotated[Number, within(1, 1000)] | None = None
    distance_exponent: Annotated[Number, within(1, 3)] | None = None
    stability_ratio: Annotated[Number, ABOVE_ZERO] | None = None
    calm_share: Share | None = None
    stall_share: ShareRange | None = None

    @model_validator(mode="after")
    def _shares_fit_in_the_year(self) -> Self:
        if (self.low_wind_share or 0) + (self.f3_share or 0) > 1:
            raise bad_value(
                "Low wind and wind of 3 m/s take more than all the time. Check the two shares.",
                "Le vent faible et le vent de 3 m/s dépassent 100 % du temps. Vérifiez ces deux parts.",
            )
        return self


class Wind(Criterion):
    """`speed` in m/s, and the `angle` in radians that the plume then fills."""

    speed: Number
    angle: Number


class ToxicGas(Criterion):
    """`molar_mass` is in g/mol."""

    molar_mass: Number
    lethal: Dose
    irreversible: Dose


class LowWindCriteria(Criteria):
    reference_wind: Wind
    low_wind: Wind
    axis_factor: Valued[Number]
    temperature: Valued[Temperature]
    gases: dict[Id, ToxicGas]
    farthest: Valued[Length]
    dose_factor: Valued[Number]
    distance_exponent: Valued[Number]
    stagnation_ratio: Valued[Number]
    stability_ratio: Valued[Number]
    calm_share: Valued[Share]
    stall_share: Valued[ShareRange]
    even_density: Criterion

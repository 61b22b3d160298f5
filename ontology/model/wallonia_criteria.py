"""The tables and thresholds of the Walloon guide to the safety report."""

from fractions import Fraction
from typing import Annotated

from ontology.model.bounds import FrequencyLimit
from ontology.model.criteria import Criteria, Criterion, Valued
from ontology.model.fields import Duration, Flag, Id, Length, Many, Mass, Measured, Number
from ontology.model.seveso import HazardRow
from ontology.model.substances import CONCENTRATION_IN_WATER
from ontology.model.wallonia import ReferenceMasses


class MassRow(HazardRow):
    """A row of the tables of 2.1.1. Under `lc50`, its masses fall in proportion to the substance's."""

    entries: Many[Id] = ()
    substances: Many[Id] = ()
    cas: str | None = None
    masses: ReferenceMasses
    lc50: Annotated[Fraction, Measured(CONCENTRATION_IN_WATER)] | None = None
    s1: tuple[Number, Number] = (Fraction(1), Fraction(1))
    flammable: Flag = False


class Vaporisation(Criterion):
    """S1 = 10^((Tp − Teb) / `decade`), S2 = Teb / −`cold_divisor`, and their sum is held within `limits`."""

    decade: Number
    cold_divisor: Number
    limits: tuple[Number, Number]


class Proximity(Criterion):
    """S3 = (D / `within`)³, from `least` to 1."""

    within: Length
    least: Number


class EventsToExamine(Criterion):
    always: Many[Id]
    heat_exchange: Many[Id]
    equipment: Many[Id]
    features: Many[Id]


class HeatThresholds(Criterion):
    people: Number
    exposure: Duration
    exponent: Number
    unprotected: Number
    protected_atmospheric: Number
    protected_pressurised: Number


class OverpressureThresholds(Criterion):
    people: Number
    domino: Number


class HaberLaw(Criterion):
    exponent: Number
    shortest: Duration


class OxygenThresholds(Criterion):
    risk_zone: Number
    immediate_danger: Number


class WalloonCriteria(Criteria):
    reference_masses: dict[Id, MassRow]
    empty_cell: Criterion
    always_selected_under: Valued[Mass]
    vaporisation: Vaporisation
    s2_not_negative: Criterion
    proximity: Proximity
    proximity_repeats: Criterion
    flow_time: Valued[Duration]
    pollution_leaves_site: Criterion
    feared_events: EventsToExamine
    slow_from: Valued[Duration]
    frequency_limit: Valued[FrequencyLimit]
    heat: HeatThresholds
    overpressure: OverpressureThresholds
    toxic: HaberLaw
    long_exposure: Valued[Number]
    oxygen: OxygenThresholds
    bayes: Valued[Number]
    weakest_element: Criterion
    level_pfd: Valued[Number]
    blackout: Criterion

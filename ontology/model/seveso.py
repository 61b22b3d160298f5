"""The qualifying quantities of Directive 2012/18/EU, Annex I."""

from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator

from ontology.model.bounds import ABOVE_ZERO
from ontology.model.clp_codes import read_class
from ontology.model.criteria import Criteria, Criterion, Valued
from ontology.model.fields import Flag, Id, Many, Mass, Record, Temperature

Group = Literal["health", "physical", "environment"]
StatedCategory = Annotated[
    Literal["H2", "P3b", "P5b", "P5c"],
    BeforeValidator(lambda given: given.strip().capitalize() if isinstance(given, str) else given),
]
"""The categories that depend on something which no label says."""

ClpClass = Annotated[str, AfterValidator(read_class)]
PositiveMass = Annotated[Mass, ABOVE_ZERO]


class QualifyingQuantities(Record):
    lower_tier: PositiveMass | None = None
    upper_tier: PositiveMass | None = None


class HazardRow(Criterion):
    """A row of a table that holds any substance with one of these CLP `classes` or `statements`."""

    classes: Many[ClpClass] = ()
    statements: Many[str] = ()


class SevesoCategory(HazardRow):
    """A row of part 1. One without a `group` is totalled alone."""

    group: Group | None = None
    lower_tier: PositiveMass
    upper_tier: PositiveMass


class NamedEntry(Criterion):
    """A row of part 2. A `liquefied` one holds only the liquid, but for the substances of `any_state`."""

    lower_tier: PositiveMass | None = None
    upper_tier: PositiveMass
    liquefied: Flag = False
    any_state: Many[Id] = ()


class SevesoCriteria(Criteria):
    categories: dict[Id, SevesoCategory]
    named: dict[Id, NamedEntry]
    sum_rule: Criterion
    no_lower_tier: Criterion
    named_in_other_hazards: Criterion
    largest_quantity: Criterion
    lowest_boiling_point: Valued[Temperature]

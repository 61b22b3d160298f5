"""Substances and reactions, in a study or in a substances file."""

from pydantic import Field

from ontology.model.fields import Described, Id, Many, SubstanceId, Temperature


class Substance(Described):
    """`hazards` are H-statements; `classes` are CLP classes as a safety data sheet prints them (`Acute Tox. 2`)."""

    cas: str | None = None
    synonyms: Many[str] = ()
    hazards: Many[str] = ()
    classes: Many[str] = ()
    boiling_point: Temperature | None = None
    flash_point: Temperature | None = None
    melting_point: Temperature | None = None
    groups: Many[Id] = ()
    traits: Many[Id] = ()
    hazard_domains: dict[Id, Described] = Field(default_factory=dict)
    illustration: str = ""


class Reaction(Described):
    substances: Many[SubstanceId] = ()
    illustration: str = ""

"""The physical states that a content has or may have. This screens suggestions; it is no phase calculation."""

from collections.abc import Collection
from fractions import Fraction
from math import exp

from ontology.model.substances import ROOM_TEMPERATURE, Substance
from ontology.rdf.triples import ct

States = dict[str, float]
"""How likely each state is: 1 where it is taken as a fact. A state that is left out cannot occur."""

_KELVIN = 273.15
_TROUTON = 10.6
"""The entropy of vaporisation of most liquids, over the gas constant."""
_CRITICAL = 1.75
"""No liquid is looked for above this multiple of the absolute boiling point; Guldberg's rule gives about 1.5."""
_NEAR_BOILING = 5


def states_of(
    substance: Substance,
    classes: Collection[str],
    temperature: Fraction | None,
    pressure: Fraction | None,
    usual: Collection[str],
) -> States:
    """`classes` are those inferred for the substance, and `usual` the states that such equipment commonly holds."""
    boils, melts = substance.boiling_point, substance.melting_point
    room = _at_room_temperature(substance, classes)
    if temperature is not None:
        if melts is not None and temperature < melts:
            return {"solid": 1} | ({"liquid": 0.5} if room == "solid" and "liquid" in usual else {})
        if boils is not None and temperature > boils + _NEAR_BOILING:
            return _above_boiling(float(boils), float(temperature), pressure, usual)
        if boils is not None or (melts is not None and room == "solid"):
            boiling = boils is not None and temperature > boils - _NEAR_BOILING
            return {"liquid": 1} | ({"gas": 0.5} if boiling or (pressure is not None and pressure < 0) else {})
    if room == "gas":
        return {"gas": 1} | _liquefied(usual, cryogenic=boils is None or ct("Cryogenic") in classes)
    if room == "liquid":
        return {"liquid": 1} | ({"gas": 0.3} if "gas" in usual else {})
    if room == "solid":
        # In a tank or a pump, a solid is there molten or dissolved.
        return {"solid": 1} | ({"liquid": 0.3} if "liquid" in usual else {}) if "solid" in usual else _IN_A_TANK
    return usual_states(usual)


def usual_states(usual: Collection[str]) -> States:
    """For a content of which nothing is known."""
    return {state: 0.05 if state not in usual else 0.9 / len(usual) ** 0.5 for state in ("solid", "liquid", "gas")}


_IN_A_TANK: States = {"liquid": 0.8, "solid": 0.3}


def _at_room_temperature(substance: Substance, classes: Collection[str]) -> str | None:
    if ct("Gas") in classes:
        return "gas"
    if substance.melting_point is not None and substance.melting_point > ROOM_TEMPERATURE:
        return "solid"
    if substance.boiling_point is not None or ct("FlammableLiquid") in classes or ct("Aqueous") in classes:
        return "liquid"
    if ct("CombustibleDust") in classes or ct("FlammableSolid") in classes:
        return "solid"
    return "liquid" if substance.flash_point is not None else None


def _above_boiling(boils: float, temperature: float, pressure: Fraction | None, usual: Collection[str]) -> States:
    ratio = (boils + _KELVIN) / (temperature + _KELVIN)
    if ratio * _CRITICAL < 1:
        return {"gas": 1}
    if pressure is None:
        return {"gas": 1} | _liquefied(usual, cryogenic=False)
    saturation = (float(pressure) + 1) / exp(_TROUTON * (1 - ratio))
    if saturation < 0.3:
        return {"gas": 1}
    return {"gas": 1, "liquid": 0.4 if saturation < 0.7 else 1}


def _liquefied(usual: Collection[str], cryogenic: bool) -> States:
    if "liquid" not in usual:
        return {"liquid": 0.1}
    if len(usual) == 1:
        return {"liquid": 0.7 if cryogenic else 1}
    return {"liquid": 0.15 if cryogenic else 0.8}

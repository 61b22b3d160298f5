"""The words for low-wind results, the same on every screen and page."""

from fractions import Fraction

from ontology.numbers import show


def metres(distance: Fraction | None) -> str:
    return "?" if distance is None else f"{show(distance, rounding='up')} m"

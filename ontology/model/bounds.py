"""Checks on the range of a field, for use in `Annotated`."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import Annotated

from pydantic import AfterValidator

from ontology.language import bad_value, tr
from ontology.model.fields import Frequency, Many, Probability
from ontology.numbers import show


def within(least: int, most: int | None = None, unit: str = "") -> AfterValidator:
    def check(value: Fraction) -> Fraction:
        if least <= value and (most is None or value <= most):
            return value
        allowed = tr(f"of {least} or more", f"de {least} ou plus")
        if most is not None:
            allowed = tr(f"from {least} to {most}{unit}", f"de {least} à {most}{unit}")
        shown = f"{show(value, 6)}{unit}"
        raise bad_value(
            f"{shown} is out of range. Write a value {allowed}.",
            f"{shown} est hors du domaine admis. Écrivez une valeur {allowed}.",
        )

    return AfterValidator(check)


def rising(length: int) -> AfterValidator:
    """The limits between the levels of a scale."""

    def check(limits: Sequence[Fraction]) -> Sequence[Fraction]:
        if len(limits) == length and all(low < high for low, high in pairwise(limits)):
            return limits
        raise bad_value(
            f"This scale has {length} limits. List them all, each greater than the one before.",
            f"Cette échelle a {length} seuils. Donnez-les tous, chacun plus grand que le précédent.",
        )

    return AfterValidator(check)


def exactly(length: int, english: str, french: str) -> AfterValidator:
    """A list in which each position has its own meaning."""

    def check(items: Sequence[object]) -> Sequence[object]:
        if len(items) == length:
            return items
        raise bad_value(english, french)

    return AfterValidator(check)


def _above_zero(value: Fraction) -> Fraction:
    if value > 0:
        return value
    raise bad_value(
        f"{show(value)} is out of range. Write a value above 0.",
        f"{show(value)} est hors du domaine admis. Écrivez une valeur supérieure à 0.",
    )


ABOVE_ZERO = AfterValidator(_above_zero)

Share = Annotated[Probability, within(0, 1)]
ShareRange = Annotated[Many[Share], rising(2)]
FrequencyLimit = Annotated[Frequency, ABOVE_ZERO]

"""The formulas of the Walloon guide, on exact fractions."""

from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache

from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.wallonia_criteria import Proximity, Vaporisation

HOUR = Fraction(1, 8760)
SECOND = HOUR / 3600
"""Durations are kept in years."""

_WORKING = Context(prec=45)
_KEPT = Context(prec=30)


@lru_cache(maxsize=4096)
def power(base: Fraction, exponent: Fraction) -> Fraction:
    """A power to 30 digits, so that one with a short exact value has that value and lands on its side of a limit.

    >>> power(Fraction(8), Fraction(1, 3))
    Fraction(2, 1)
    """
    return Fraction(_KEPT.plus(_WORKING.power(_decimal(base), _decimal(exponent))))


def square_root(value: Fraction) -> Fraction:
    return Fraction(_KEPT.sqrt(_decimal(value)))


def above_zero(value: Fraction, what: str) -> None:
    if value <= 0:
        message = tr(f"{what} must be above 0.", f"{what} doit être supérieure à 0.")
        raise InputError(Fault(message, tr("Correct it.", "Corrigez-la.")))


def held(value: Fraction, limits: tuple[Fraction, Fraction]) -> Fraction:
    return max(limits[0], min(value, limits[1]))


def s1(above_boiling: Fraction, limits: tuple[Fraction, Fraction], rule: Vaporisation) -> Fraction:
    """S1 = 10^((Tp − Teb) / 100), in °C, held within the hazard's limits (2.1.2)."""
    decades = held(above_boiling / rule.decade, (Fraction(-9), Fraction(9)))
    return held(power(Fraction(10), decades), limits)


def s2(boiling_point: Fraction, rule: Vaporisation) -> Fraction:
    """S2 = Teb / −50, in °C, for a process under 0 °C (2.1.2). It is never negative."""
    return max(Fraction(0), -boiling_point / rule.cold_divisor)


def s3(distance: Fraction, rule: Proximity) -> Fraction:
    """S3 = (0.02 D)³, in m, held from 0.1 to 1 (2.1.3)."""
    return held((distance / rule.within) ** 3, (rule.least, Fraction(1)))


def _decimal(value: Fraction) -> Decimal:
    return _WORKING.divide(Decimal(value.numerator), Decimal(value.denominator))

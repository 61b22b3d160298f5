"""A frequency updated with the site's experience (5.4.1), and the confidence level of a safety chain (6.4.3)."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import exp, lgamma, sqrt
from math import log as ln

from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.criteria import CriteriaLog, UsedCriterion
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.numbers import show
from reasoner.regimes.wallonia.formulas import above_zero

MOST_FAILURES = 100_000
SHAPES = (Fraction(1, 10), Fraction(1000))
HIGHEST_LEVEL = 4


@dataclass(frozen=True)
class UpdatedFrequency:
    """`frequency` is the posterior mean, and lies between `low` and `high` with 90 % credibility.

    `site_weight` is the share of it that the site's own record decides.
    """

    frequency: Fraction
    low: float
    high: float
    generic: Fraction
    failures: int
    years: Fraction
    shape: Fraction
    site_weight: Fraction
    because: str
    criteria: tuple[UsedCriterion, ...]


@dataclass(frozen=True, slots=True)
class Element:
    name: str
    level: int | None


@dataclass(frozen=True)
class ChainConfidence:
    """`pfd` is the best that may be claimed for the `level`. Both are None if an element's level is `missing`."""

    level: int | None
    pfd: Fraction | None
    weakest: tuple[str, ...]
    elements: tuple[Element, ...]
    missing: tuple[str, ...]
    criteria: tuple[UsedCriterion, ...]


def update_frequency(
    generic: Fraction, failures: int, years: Fraction, criteria: WalloonCriteria, shape: Fraction | None = None
) -> UpdatedFrequency:
    """A gamma prior of mean f and shape a, with k Poisson failures in T years, has the mean (a + k) / (a / f + T)."""
    above_zero(generic, tr("The generic frequency", "La fréquence générique"))
    above_zero(years, tr("The time in service", "La durée de service"))
    if not 0 <= failures <= MOST_FAILURES:
        message = tr(f"{failures} failures cannot be used.", f"{failures} défaillances : ce nombre est inutilisable.")
        raise InputError(Fault(message, tr(f"Give 0 to {MOST_FAILURES}.", f"Donnez de 0 à {MOST_FAILURES}.")))
    if shape is not None and not SHAPES[0] <= shape <= SHAPES[1]:
        message = tr(f"The shape {show(shape)} is out of range.", f"La forme {show(shape)} est hors du domaine admis.")
        raise InputError(Fault(message, tr("Give one from 0.1 to 1000.", "Donnez une valeur de 0,1 à 1000.")))
    log = CriteriaLog()
    if shape is None:
        shape = log.value("bayes", criteria.bayes)
    count, time = shape + failures, shape / generic + years
    low, high = (float(Fraction(_gamma_quantile(float(count), chance)) / time) for chance in (0.05, 0.95))
    because = f"({show(shape)} + {failures}) / ({show(shape)} / {show(generic)} + {show(years, 6)})"
    return UpdatedFrequency(count / time, low, high, generic, failures, years, shape, years / time, because, log.used)


def chain_confidence(elements: Sequence[Element], criteria: WalloonCriteria) -> ChainConfidence:
    """That of the weakest element. One of level 0 settles it, whatever is unknown."""
    if not elements or any(each.level is not None and not 0 <= each.level <= HIGHEST_LEVEL for each in elements):
        raise InputError(
            Fault(
                tr("Each element of a chain has a level from 0 to 4.", "Chaque élément a un niveau de 0 à 4."),
                tr("Write them like detector=2 valve=1.", "Écrivez par exemple détecteur=2 vanne=1."),
            )
        )
    log = CriteriaLog()
    log.note("weakest_element", criteria.weakest_element)
    level = min((each.level for each in elements if each.level is not None), default=None)
    missing = tuple(
        tr(f"{each.name} needs its confidence level.", f"Il faut le niveau de confiance de {each.name}.")
        for each in elements
        if each.level is None and level != 0
    )
    if missing or level is None:
        return ChainConfidence(None, None, (), tuple(elements), missing, log.used)
    weakest = tuple(each.name for each in elements if each.level == level)
    pfd = log.value("level_pfd", criteria.level_pfd) ** level
    return ChainConfidence(level, pfd, weakest, tuple(elements), (), log.used)


def _gamma_quantile(shape: float, chance: float) -> float:
    """For a gamma distribution of rate 1, by halving the range of the logarithm."""
    low, high = -100.0, ln(shape + 3 * sqrt(shape) + 5)
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if _gamma_below(shape, exp(middle)) < chance else (low, middle)
    return exp(high)


def _gamma_below(shape: float, x: float) -> float:
    """P(a, x) = x^a e^−x / Γ(a + 1) × the sum over n of x^n / ((a + 1) … (a + n))."""
    term = total = 1.0
    n = 0
    while term > total * 1e-16:
        n += 1
        term *= x / (shape + n)
        total += term
    return total * exp(shape * ln(x) - x - lgamma(shape + 1))

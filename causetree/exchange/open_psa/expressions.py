"""The numbers of an Open-PSA file: constants, arithmetic, exponential failures, and distributions at their mean."""

import math
import re
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from causetree.exchange.open_psa.elements import Element
from ontology.language import tr

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_UNITS_NEEDING_NO_CONVERSION = ("bool", "int", "float", "hours", "hours-1", "demands")


class _Operation(NamedTuple):
    least: int
    most: int | None
    value: Callable[..., float]
    admits: Callable[..., bool] = lambda *arguments: True


def _lognormal_mean(first: float, second: float, level: float | None = None) -> float:
    """Three arguments are the mean, an error factor and its level; two are the mean and deviation of the logarithm."""
    return math.exp(first + second**2 / 2) if level is None else first


def _is_lognormal(first: float, second: float, level: float | None = None) -> bool:
    return second >= 0 if level is None else first > 0 and second >= 1 and 0 < level < 1


_OPERATIONS = {
    "pi": _Operation(0, 0, lambda: math.pi),
    "neg": _Operation(1, 1, lambda value: -value),
    "add": _Operation(1, None, lambda *terms: math.fsum(terms)),
    "sub": _Operation(2, None, lambda first, *others: first - math.fsum(others)),
    "mul": _Operation(1, None, lambda *factors: math.prod(factors)),
    "div": _Operation(2, None, lambda first, *others: first / math.prod(others)),
    "abs": _Operation(1, 1, abs),
    "exp": _Operation(1, 1, math.exp),
    "log": _Operation(1, 1, math.log),
    "log10": _Operation(1, 1, math.log10),
    "sqrt": _Operation(1, 1, math.sqrt),
    "pow": _Operation(2, 2, math.pow),
    "min": _Operation(1, None, lambda *values: min(values)),
    "max": _Operation(1, None, lambda *values: max(values)),
    "mean": _Operation(1, None, lambda *values: math.fsum(values) / len(values)),
    "exponential": _Operation(2, 2, lambda rate, time: -math.expm1(-rate * time), lambda *both: min(both) >= 0),
    "uniform-deviate": _Operation(2, 2, lambda low, high: (low + high) / 2, lambda low, high: low <= high),
    "normal-deviate": _Operation(2, 2, lambda mean, deviation: mean, lambda mean, deviation: deviation >= 0),
    "lognormal-deviate": _Operation(2, 3, _lognormal_mean, _is_lognormal),
    "gamma-deviate": _Operation(2, 2, lambda shape, scale: shape * scale, lambda *both: min(both) > 0),
    "beta-deviate": _Operation(2, 2, lambda alpha, beta: alpha / (alpha + beta), lambda *both: min(both) > 0),
}


class Expressions:
    """Evaluates expressions. `parameter` gives the value that a <parameter> refers to; times are in hours."""

    def __init__(self, mission_time: float, parameter: Callable[[Element], float]) -> None:
        self._mission_time = mission_time
        self._parameter = parameter

    def value(self, element: Element) -> float:
        if element.tag in ("float", "int"):
            return _number(element)
        if element.tag == "bool":
            return float(element.truth())
        if element.tag in ("parameter", "system-mission-time"):
            element.arguments(0, 0)
            check_unit(element)
            return self._parameter(element) if element.tag == "parameter" else self._mission_time
        if element.tag == "histogram":
            return self._histogram_mean(element)
        if element.tag not in _OPERATIONS:
            raise element.unsupported(
                tr(
                    "Use a number, a parameter, arithmetic, <exponential> or a distribution.",
                    "Utilisez un nombre, un paramètre, de l'arithmétique, <exponential> ou une distribution.",
                )
            )
        operation = _OPERATIONS[element.tag]
        arguments = [self.value(child) for child in element.arguments(operation.least, operation.most)]
        try:
            result = operation.value(*arguments) if operation.admits(*arguments) else math.nan
        except (ArithmeticError, ValueError):
            result = math.nan
        return _finite(element, result, arguments)

    def _histogram_mean(self, element: Element) -> float:
        lowest, *bins = element.arguments(2, None)
        bounds, weights = [self.value(lowest)], []
        for bin in bins:
            if bin.tag != "bin":
                raise bin.unsupported(tr("A <bin> is expected.", "Un <bin> est attendu."))
            bound, weight = map(self.value, bin.arguments(2, 2))
            bounds.append(bound)
            weights.append(weight)
        ranges = list(pairwise(bounds))
        mean = math.nan
        if min(weights) >= 0 and sum(weights) > 0 and all(low < high for low, high in ranges):
            mean = sum(weight * sum(ends) / 2 for weight, ends in zip(weights, ranges, strict=True)) / sum(weights)
        return _finite(element, mean, [*bounds, *weights])


def check_unit(element: Element) -> None:
    """Tools differ on whether they convert units, and the two readings of a rate per year are 8,760 times apart."""
    unit = element.attributes.get("unit", "float")
    if unit not in _UNITS_NEEDING_NO_CONVERSION:
        raise element.refusal(
            tr(f"The unit '{unit}' is not supported.", f"L'unité '{unit}' n'est pas prise en charge."),
            tr(
                "Give times in 'hours' and rates in 'hours-1', as the mission time is in hours.",
                "Donnez les durées en 'hours' et les taux en 'hours-1' : le temps de mission est en heures.",
            ),
        )


def _number(element: Element) -> float:
    element.arguments(0, 0)
    text = element.required("value")
    if not _NUMBER.fullmatch(text) or not math.isfinite(float(text)):
        raise element.refusal(
            tr(f"'{text[:40]}' is not a number.", f"'{text[:40]}' n'est pas un nombre."),
            tr("Open-PSA takes a decimal point: 0.01 or 1e-2.", "Open-PSA exige un point décimal : 0.01 ou 1e-2."),
        )
    return float(text)


def _finite(element: Element, result: float, arguments: list[float]) -> float:
    if math.isfinite(result):
        return result
    shown = ", ".join(f"{argument:g}" for argument in arguments[:10])
    raise element.refusal(
        tr(f"<{element.tag}> has no value for {shown}.", f"<{element.tag}> n'a pas de valeur pour {shown}."),
        tr("Check these numbers, their signs and their order.", "Vérifiez ces nombres, leur signe et leur ordre."),
    )

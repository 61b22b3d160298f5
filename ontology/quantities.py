"""Quantities with their units. Each is an exact fraction in its base unit, and remembers how it was typed."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import Any, Self

from ontology.language import bad_value, tr
from ontology.numbers import show, split_number


class Quantity(Fraction):
    """A value in its base unit; `text` is what the user wrote. Arithmetic gives plain fractions."""

    __slots__ = ("text",)
    text: str

    @classmethod
    def typed(cls, value: Fraction, text: str) -> Self:
        quantity = cls(value)
        quantity.text = text
        return quantity

    def __reduce__(self) -> tuple[Any, ...]:
        return self.typed, (Fraction(self), self.text)

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: Any) -> Self:
        return self


def unit_table(sizes: Mapping[str, Fraction | int | str]) -> dict[str, Fraction]:
    """Units by size in the base unit; spellings of one unit are written in one key, apart by `|`."""
    return {_unit_key(unit): Fraction(size) for spellings, size in sizes.items() for unit in spellings.split("|")}


def _unit_key(unit: str) -> str:
    letters = unicodedata.normalize("NFKD", unit.replace("º", "°")).casefold()
    return re.sub(r"[\s()\u0300-\u036f]|\.$", "", letters).replace("−", "-")


@dataclass(frozen=True, eq=False)
class Dimension:
    """A kind of quantity: its base unit, the units that it may be typed in, and how to ask for it."""

    english: str
    french: str
    unit: str
    example: str
    units: Mapping[str, Fraction]
    offsets: Mapping[str, Fraction] = field(default_factory=dict)
    least: Fraction | None = Fraction(0)
    large: bool = False

    @lru_cache(maxsize=2**12)  # noqa: B019 (dimensions live as long as the program)
    def read(self, text: str) -> Quantity:
        """Read typed text, or raise ValueError with a remedy."""
        value = self._in_base_unit(text)
        if self.least is not None and value < self.least:
            least = f"{show(self.least, 6)} {self.unit}".strip()
            raise bad_value(
                f"'{text}' is impossible: {self.english} cannot be below {least}.",
                f"'{text}' est impossible : {self.french} ne peut pas être sous {least}.",
            )
        return Quantity.typed(value, text.strip())

    def write(self, value: Fraction) -> str:
        """Text that reads back as this value: as it was typed, where it was."""
        if isinstance(value, Quantity):
            return value.text
        number = show(value, 18)
        return f"{number}{'' if self.unit.startswith('/') else ' '}{self.unit}".strip()

    def _in_base_unit(self, text: str) -> Fraction:
        number, rest = split_number(text, large=self.large)
        unit = _unit_key(rest)
        if unit not in self.units:
            raise self._wrong_unit(text, rest)
        return number * self.units[unit] + self.offsets.get(unit, 0)

    def _wrong_unit(self, text: str, unit: str) -> ValueError:
        fault = (
            tr(f"'{text}' is not {self.english}.", f"'{text}' n'est pas {self.french}.")
            if unit
            else tr(f"'{text}' needs its unit.", f"'{text}' doit avoir une unité.")
        )
        return ValueError(fault + tr(f" Write it like {self.example}.", f" Écrivez par exemple {self.example}."))


class _Ratio(Dimension):
    """A quantity that may also be typed as so many in so much: `1/100`, `1/10 yr`, `2 fois par an`."""

    def _in_base_unit(self, text: str) -> Fraction:
        number, rest = split_number(text)
        over = re.fullmatch(r"(?:x |times? |fois )?(?:/|(?:per|par|in|sur|every|tous les|a) )\s*(.+)", rest, re.I)
        if not over:
            return super()._in_base_unit(text)
        divisor, unit = split_number(over[1]) if re.match(r"[\d.,]", over[1]) else (Fraction(1), over[1])
        size = self.units.get("/" + _unit_key(unit).removeprefix("/") if unit else "")
        if size is None or divisor == 0:
            raise self._wrong_unit(text, rest)
        return number * size / divisor


_HOUR = Fraction(1, 8760)
_YEARS = unit_table(
    {
        "yr|yrs|y|year|years|a|an|ans|année|années": 1,
        "month|months|mo|mois": Fraction(1, 12),
        "week|weeks|wk|semaine|semaines": 168 * _HOUR,
        "d|day|days|j|jour|jours": 24 * _HOUR,
        "h|hr|hrs|hour|hours|heure|heures": _HOUR,
        "min|minute|minutes": _HOUR / 60,
        "s|sec|second|seconds|seconde|secondes": _HOUR / 3600,
    }
)
_PER_YEAR = {form.format(unit): 1 / size for unit, size in _YEARS.items() for form in ("/{}", "{}-1", "{}^-1")}
_ATMOSPHERE = Fraction("1.01325")
_BAR = {"bar": "1", "bars": "1", "mbar": "0.001", "pa": "1e-5", "kpa": "0.01", "mpa": "10", "psi": "0.06894757"}
_ABSOLUTE = {unit + suffix: size for unit, size in _BAR.items() for suffix in ("a", "abs")} | {"atm": "1.01325"}
_GAUGE = {unit + suffix: size for unit, size in _BAR.items() for suffix in ("", "g", "eff", "rel")}
_FAHRENHEIT = "°f|f|degf"

NUMBER = Dimension("a plain number", "un nombre sans unité", "", "12", unit_table({"": 1}), large=True)
PROBABILITY = _Ratio(
    "a probability", "une probabilité", "", "0.01, 1e-2, 1 %", unit_table({"": 1, "%": "0.01"}), least=None
)
FREQUENCY = _Ratio("a frequency", "une fréquence", "/yr", "0.1/yr, 1/10 yr", {"": Fraction(1)} | _PER_YEAR, least=None)
DURATION = Dimension("a duration", "une durée", "yr", "1 yr, 6 months, 8 h", _YEARS)
MASS = Dimension(
    "a mass",
    "une masse",
    "kg",
    "500 kg, 5 t",
    unit_table({"kg|kilo|kilos": 1, "g": "0.001", "t|tonne|tonnes": 1000, "kt": 10**6, "lb|lbs": "0.45359237"}),
    large=True,
)
LENGTH = Dimension(
    "a distance",
    "une distance",
    "m",
    "25 m, 1.2 km",
    unit_table({"m|metre|metres|meter|meters": 1, "km": 1000, "cm": "0.01", "mm": "0.001", "ft": "0.3048"}),
    large=True,
)
VOLUME = Dimension(
    "a volume", "un volume", "m3", "30 m3, 200 l", unit_table({"m3|m^3": 1, "l|litre|litres": "0.001"}), large=True
)
TEMPERATURE = Dimension(
    "a temperature",
    "une température",
    "°C",
    "80 °C, 353 K",
    unit_table({"°c|c|degc|celsius|k": 1, _FAHRENHEIT: Fraction(5, 9)}),
    offsets=unit_table({"k": "-273.15", _FAHRENHEIT: Fraction(-160, 9)}),
    least=Fraction("-273.15"),
)
PRESSURE = Dimension(
    "a pressure",
    "une pression",
    "barg",
    "3 barg, 0.2 bara",
    unit_table(_GAUGE | _ABSOLUTE),
    offsets=dict.fromkeys(_ABSOLUTE, -_ATMOSPHERE),
    least=-_ATMOSPHERE,
)

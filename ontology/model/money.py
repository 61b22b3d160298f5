"""Sums of money. Causetree converts no currency: a sum keeps the one that it was typed in."""

import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Annotated, Literal

from ontology.language import bad_value
from ontology.model.fields import Measured
from ontology.numbers import show, split_number
from ontology.quantities import Dimension, Quantity

Currency = Literal["CHF", "EUR"]

_CURRENCY = re.compile(r"(?P<EUR>€|euros?|eur)|(?P<CHF>chf|sfr\.?|francs?|frs?\.?)", re.I)
_MULTIPLES = {"": 1, "k": 1000, "m": 10**6, "mio": 10**6, "mio.": 10**6, "million": 10**6, "millions": 10**6}
_A_YEAR = re.compile(r"\s*(?:/|\bper |\bpar |\ba )\s*(?:yr|y|year|a|an|année)\s*$", re.I)


@dataclass(frozen=True, eq=False)
class _Money(Dimension):
    """`500 000 EUR`, `CHF 500'000` or `2.5 M€`; a `yearly` sum may end in `/yr`."""

    yearly: bool = False

    def _in_base_unit(self, text: str) -> Fraction:
        amount, currencies = _CURRENCY.subn(" ", _A_YEAR.sub("", text) if self.yearly else text)
        if currencies != 1:
            raise bad_value(
                f"'{text}' needs its currency, which is EUR in France and CHF in Switzerland. "
                f"Write it like {self.example}.",
                f"'{text}' doit avoir sa monnaie : EUR en France, CHF en Suisse. Écrivez par exemple {self.example}.",
            )
        amount = amount.strip()
        try:
            multiple = split_number(amount)[1].casefold()
            number = split_number(amount, large=not multiple)[0]
        except ValueError as error:
            raise ValueError(str(error).replace(f"'{amount}'", f"'{text}'")) from None
        if multiple not in _MULTIPLES:
            raise self._wrong_unit(text, multiple)
        return number * _MULTIPLES[multiple]


COST = _Money("a sum of money", "une somme d'argent", "", "500000 EUR, 2 MCHF", {})
NET_COST = _Money("a sum of money", "une somme d'argent", "", "50000 EUR, -2000 EUR", {}, least=None)
YEARLY_COST = _Money("a yearly cost", "un coût annuel", "", "12500 EUR/yr", {}, least=None, yearly=True)

Cost = Annotated[Fraction, Measured(COST)]
NetCost = Annotated[Fraction, Measured(NET_COST)]
YearlyCost = Annotated[Fraction, Measured(YEARLY_COST)]


def currency_of(amount: Fraction) -> str | None:
    """The currency that a sum was typed in.

    >>> currency_of(COST.read("2,5 M€"))
    'EUR'
    """
    found = _CURRENCY.search(amount.text) if isinstance(amount, Quantity) else None
    return found.lastgroup if found else None


def show_money(amount: Fraction) -> str:
    """Whole units with the thousands apart, which reads the same in both languages.

    >>> show_money(Fraction("48217.8"))
    '48 218'
    """
    return f"{round(amount):,}".replace(",", " ") if 10 <= abs(amount) < 10**15 else show(amount, 2)

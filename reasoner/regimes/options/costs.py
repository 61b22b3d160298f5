"""The arithmetic of costs, and the choice of the options that a regime weighs."""

from collections.abc import Iterator, Mapping
from decimal import Context, Decimal
from fractions import Fraction

from ontology.faults import Fault, InputError
from ontology.field_names import field_name, field_word, file_or_form, set_field
from ontology.language import tr
from ontology.model.money import Currency, currency_of
from ontology.model.options import Option
from ontology.model.study import Study
from ontology.places import Address

_PRECISE = Context(prec=50)
_ROUNDED = Context(prec=40)


def power(base: Fraction, exponent: Fraction) -> Fraction:
    """Exact for a whole exponent. Otherwise it has 40 digits, so that a round root still comes out exactly.

    >>> power(Fraction(8_000_000), Fraction(2, 3))
    Fraction(40000, 1)
    """
    if exponent.denominator == 1:
        return base**exponent.numerator
    number, raised = (_PRECISE.divide(Decimal(x.numerator), Decimal(x.denominator)) for x in (base, exponent))
    return Fraction(_ROUNDED.plus(_PRECISE.power(number, raised)))


def annuity(rate: Fraction, years: Fraction) -> Fraction:
    """The payment at each year's end that repays 1: p (1 + p)^n / ((1 + p)^n − 1), or 1 / n without interest."""
    growth = power(1 + rate, years)
    return 1 / years if growth == 1 else rate * growth / (growth - 1)


def options_of(study: Study, regime: str) -> dict[str, Option]:
    return {id: option for id, option in study.options.items() if option.regime in (None, regime)}


def sums_of(options: Mapping[str, Option]) -> Iterator[tuple[Address, Fraction | None]]:
    for id, option in options.items():
        yield ("options", id, "investment"), option.investment
        yield ("options", id, "running_cost"), option.running_cost
        for position, flow in enumerate(option.cost_flows):
            yield ("options", id, "cost_flows", position), flow.amount


def require_currency(currency: Currency, sums: Mapping[Address, Fraction | None]) -> None:
    """Raise InputError for each sum in another currency."""
    faults = []
    for address, amount in sums.items():
        typed = None if amount is None else currency_of(amount)
        if typed in (None, currency):
            continue
        holder, key = str(address[1]), str(address[2])
        where = file_or_form(f"{holder}.{key}", f"{field_name(key)} ({holder})")
        other = "france" if typed == "EUR" else "switzerland"
        message = tr(
            f"{where} is in {typed}, but this verdict counts in {currency} and converts no currency.",
            f"{where} est en {typed}, mais ce verdict compte en {currency} et ne convertit aucune monnaie.",
        )
        remedy = tr(f"Give it in {currency}", f"Donnez ce montant en {currency}")
        if address[0] == "options":
            remedy += tr(", or ", ", ou ") + set_field("regime", other, field_word(other))
        faults.append(Fault(message, f"{remedy}.", address=address))
    if faults:
        raise InputError(*faults)

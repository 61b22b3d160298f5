"""Numbers as people type them and read them. Values are exact fractions, so 0.1 × 0.1 × 0.01 is 1e-4."""

import re
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal
from fractions import Fraction
from typing import Literal

from ontology.language import bad_value

LONGEST_TEXT = 80
LARGEST_EXPONENT = 60

_SIGNS = str.maketrans("−–\u00a0\u202f\u2009’", "--   '")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_POWER = r"10\s*(?:\^|\*\*)\s*[({]?(?P<NAME>[+-]?\d+)[)}]?"
_NUMBER = re.compile(
    rf"(?P<sign>[+-]?)\s*(?:{_POWER.replace('NAME', 'alone')}"
    r"|(?P<digits>\d{1,3}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)"
    rf"(?:\s?[eE](?P<exponent>[+-]?\d+)|\s*[x×*·]\s*{_POWER.replace('NAME', 'times')})?)",
    re.ASCII,
)
_ROUNDING = {"nearest": ROUND_HALF_EVEN, "down": ROUND_FLOOR, "up": ROUND_CEILING}


def split_number(text: str, *, large: bool = False) -> tuple[Fraction, str]:
    """Read the number that starts `text`, and return it with the rest.

    `large` is for masses and money, where `2.500` may be a continental 2500 and is refused.

    >>> split_number("1×10⁻² /an")
    (Fraction(1, 100), '/an')
    """
    plain = text.translate(_SIGNS).strip()
    plain = re.sub("(?<=10)[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda raised: "^" + raised[0].translate(_RAISED), plain)
    plain = re.sub(r"(?<=\d)\.10\^", "x10^", plain)
    match = _NUMBER.match(plain) if len(plain) <= LONGEST_TEXT else None
    if not match:
        raise _not_a_number(text)
    exponent = int(match["alone"] or match["exponent"] or match["times"] or 0)
    if abs(exponent) > LARGEST_EXPONENT:
        raise bad_value(
            f"'{text}' is too large or too small. Check the exponent.",
            f"'{text}' est trop grand ou trop petit. Vérifiez l'exposant.",
        )
    if not (match["exponent"] or match["times"]):
        _refuse_two_readings(match["digits"] or "", text, large)
    value = _read_digits(match["digits"] or "1", text) * Fraction(10) ** exponent
    return -value if match["sign"] == "-" else value, plain[match.end() :].strip()


def _refuse_two_readings(digits: str, text: str, large: bool) -> None:
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) or (large and re.fullmatch(r"[1-9]\d{0,2}\.\d\d0", digits)):
        whole = re.sub("[.,]", "", digits)
        small = f"{Decimal(digits.replace(',', '.')).normalize():f}"
        raise bad_value(
            f"'{text}' can be read as {whole} or as {small}. Write the one you mean.",
            f"'{text}' peut se lire {whole} ou {small}. Écrivez celui que vous voulez dire.",
        )


def _read_digits(digits: str, text: str) -> Fraction:
    digits = re.sub("[ ']", "", digits).rstrip(".")
    if len(re.findall("[.,]", digits)) > 1:
        grouped = re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", digits)
        if not grouped:
            raise _not_a_number(text)
        digits = digits.replace(grouped[1], "")
    return Fraction(digits.replace(",", "."))


def _not_a_number(text: str) -> ValueError:
    shown = text[:LONGEST_TEXT]
    return bad_value(
        f"'{shown}' is not a number. Write it as 0.01, 1e-2 or 10^-2.",
        f"'{shown}' n'est pas un nombre. Écrivez par exemple 0,01, 1e-2 ou 10^-2.",
    )


def show(value: Fraction | float, digits: int = 3, rounding: Literal["nearest", "down", "up"] = "nearest") -> str:
    """A number for people to read, to so many significant digits. Round a limit toward its safe side.

    >>> show(Fraction(1, 3)), show(Fraction(1, 40000)), show(Fraction(2, 3), rounding="down")
    ('0.333', '2.5e-5', '0.666')
    """
    exact = Fraction(value)
    context = Context(prec=digits, rounding=_ROUNDING[rounding])
    rounded = context.divide(Decimal(exact.numerator), Decimal(exact.denominator)).normalize(context)
    return f"{rounded:f}" if -3 <= rounded.adjusted() < 7 else f"{rounded:e}".replace("e+", "e")

"""Numbers as worksheets hold them. What cannot be read raises ValueError, and the caller takes the safe side."""

import re
from collections.abc import Iterable
from fractions import Fraction

from causetree.exchange.drafting.results import quoted
from causetree.exchange.sheets.grids.grid import Cell
from ontology.language import slug, tr
from ontology.numbers import show
from ontology.quantities import DURATION, FREQUENCY, NUMBER, PROBABILITY, Dimension

MOST_CREDITS = 5

_FIGURE = r"\d+(?:[.,]\d+)?(?:\s?[eE][-−]\d+|\s?[x×*.·]\s?10\s?(?:\^?[-−]\d+|⁻[¹²³⁴⁵])|\^?[-−]\d|⁻[¹²³⁴⁵]|/\d+)?"
_SMALL = r"0[.,]\d+|\d(?:[.,]\d+)?[eE][-−]\d+|(?:\d(?:[.,]\d+)?\s?[x×*.·]\s?)?10(?:\^?[-−]\d|⁻[¹²³⁴⁵])"
_LABELS = {"pfd": r"pfd\s?(?:avg|moy)?", "rrf": "rrf|frr", "credits": "cr[ée]dits?", "sil": "sil|nc"}
_INLINE = [
    rf"[(\[]?\b(?P<figure>(?:{_LABELS['pfd']}|rrf|frr)\s?(?:[:=≤]|of|de)?\s?{_FIGURE}(?: ?%)?)(?![\w/])[)\]]?",
    rf"[(\[](?:p\s?[:=]\s?)?(?P<figure>{_SMALL})[)\]]",
    rf"(?:\s[-–—]|[:=\n]|\bp\s?=)\s?(?P<figure>{_SMALL})$",
    r"\s(?P<figure>0[.,]0*1|1[eE]-0?\d)$",
    r"[(\[]?\b(?P<figure>\d (?:ipl )?cr[ée]dits?)\b[)\]]?",
]
_PERIODS = {
    r"(semi|half|bi)-?(annual|yearly)(ly)?|six-monthly|semestr\w+": "6 months",
    r"annual(ly)?|yearly|annuel\w*": "1 yr",
    r"quarterly|trimestr\w+": "3 months",
    r"monthly|mensuel\w*": "1 month",
    r"weekly|hebdo\w*": "1 week",
    r"daily|quotidien\w*|journali\w+": "1 day",
    r"bienn\w+|bisannuel\w*": "2 yr",
    r"trienn\w+": "3 yr",
    r"quinquenn\w+": "5 yr",
    r"decenn\w+": "10 yr",
}


def number_text(cell: Cell) -> str:
    """The cell as the quantity readers take it: no footnote mark, no `≤`, and `5.10-3` as `5×10^-3`."""
    if cell.numeric:
        return cell.text
    text = " ".join(cell.text.replace("−", "-").replace("–", "-").split())
    text = re.sub(r"^(?:<=?|≤|~|≈|=|env\.?|approx\.?)\s*", "", text)
    text = re.sub(r"(?<=\S)\s*(?:\*+|†|[(\[](?:(?:see |voir )?note ?)?\w[)\]])$", "", text, flags=re.IGNORECASE)
    text = re.sub(r"(?<=\d)\s?[.·]\s?10(?=\s?-\s?\d|⁻)", "×10", text)
    return re.sub(r"(?<![\d.,])10\s?-\s?(\d\d?)(?![\d.,])", r"10^-\1", text)


def read(cell: Cell, dimension: Dimension) -> Fraction:
    if cell.date:
        # Excel makes a date of 1/10 and of 10-1. These mean the same; any other date has two meanings or none.
        if {cell.date.day, cell.date.month} == {1, 10} and dimension in (PROBABILITY, FREQUENCY):
            return Fraction(1, 10)
        raise ValueError(
            tr(
                f"Excel has turned this value into a date ({cell.date}). Type it again, like 0.01.",
                f"Excel a changé cette valeur en date ({cell.date}). Saisissez-la de nouveau, par exemple 0,01.",
            )
        )
    if tens := re.match(r"10 ?[eE]-0?(\d+)", cell.text):
        raise ValueError(
            tr(
                f"{quoted(cell.text)} can be read as 1e-{tens[1]} or as ten times that. Write the one you mean.",
                f"{quoted(cell.text)} peut se lire 1e-{tens[1]} ou dix fois plus. Écrivez la valeur voulue.",
            )
        )
    # A number that Excel holds has no thousands separator, whatever it looks like.
    return Fraction((PROBABILITY if cell.numeric and dimension is NUMBER else dimension).read(number_text(cell)))


def plain_number(cell: Cell) -> Fraction | None:
    try:
        return read(cell, PROBABILITY)
    except ValueError:
        return None


def is_figure(cell: Cell) -> bool:
    """Whether a cell is a number of some kind, readable or not, rather than words."""
    text = number_text(cell)
    if cell.numeric or cell.date or labelled(text)[0] or re.match(r"=|#[A-Z]", cell.text):
        return True
    return bool(re.fullmatch(r"[>≥]?\s?[-+]?[\d.,][\d\s.,/^×x*%⁻⁰¹²³⁴-⁹eE+-]*", text)) or _is_frequency(cell)


def digits_of(cell: Cell) -> int:
    """How many significant digits a cell shows."""
    mantissa = re.split(r"[eE×x*^/]", number_text(cell))[0]
    digits = re.sub(r"\D", "", mantissa).lstrip("0")
    return max(len(digits if re.search("[.,]", mantissa) else digits.rstrip("0")), 1)


def labelled(text: str) -> tuple[str, str]:
    """The unit that a cell names, and its number: `SIL 2`, `RRF = 100`, `2 credits`."""
    for unit, label in _LABELS.items():
        before = re.fullmatch(rf"(?:{label})\s?[-:=≤<]?\s?([\d.,][^a-df-wyz]*)", text, re.IGNORECASE)
        if found := before or re.fullmatch(rf"([\d.,]+) ?(?:ipl )?(?:{label})", text, re.IGNORECASE):
            return unit, found[1]
    return "", text


def inline_figure(text: str) -> tuple[str, str]:
    """A description without the figure that it holds, and that figure: `PSV-101 (0.01)`, `Trip, PFD 0.1`."""
    for pattern in _INLINE:
        found = list(re.finditer(pattern, text, re.IGNORECASE))
        if len(found) == 1:
            rest = f"{text[: found[0].start()]} {text[found[0].end() :]}"
            return rest.strip(" ,;:-–—\n"), found[0]["figure"].replace(" of ", " ").replace(" de ", " ")
    levels = {level.upper() for level in re.findall(r"\b(?:SIL|NC)[ -]?[1-4]\b", text, re.IGNORECASE)}
    wanted = re.search(r"requi|propos|recomm|cible|target", text, re.IGNORECASE)
    return text, levels.pop() if len(levels) == 1 and not wanted else ""


def read_pfd(cell: Cell, unit: str) -> Fraction:
    """A layer's PFD; 1 is no credit. `unit` is the column's, unless the cell names its own; blank if unknown."""
    named, text = labelled(number_text(cell))
    unit = "pfd" if cell.percent or text.endswith("%") else named or unit
    if unit == "rrf":
        text = text.lstrip(">≥ ")
    bare = cell if cell.numeric or cell.date else Cell(text, cell.at)
    value = read(bare, NUMBER if unit == "rrf" else PROBABILITY)
    if value == 0 and unit != "pfd":
        return Fraction(1)
    if unit in ("pfd", "") and 0 < value <= 1:
        return value
    if unit == "rrf" and value >= 1:
        return 1 / value
    if unit == "sil" and value in (1, 2, 3, 4):
        return power_of_ten(-value)  # the weakest end of the band
    if unit == "credits" and Fraction(1, 2) <= abs(value) <= MOST_CREDITS:
        return power_of_ten(-abs(value))
    shown = quoted(cell.text)
    if not unit:
        raise ValueError(
            tr(
                f"{shown} could be a risk reduction factor, a SIL or a number of credits. Say which in the heading, "
                f"or with --map {cell.at.column}=credits (or rrf, sil).",
                f"{shown} peut être un facteur de réduction, un SIL ou un nombre de crédits. Précisez-le dans "
                f"l'en-tête, ou par --map {cell.at.column}=credits (ou rrf, sil).",
            )
        )
    expected = {
        "pfd": tr("a PFD, which is above 0 and at most 1", "une PFD, supérieure à 0 et au plus égale à 1"),
        "rrf": tr("a risk reduction factor, which is 1 or more", "un facteur de réduction, qui vaut au moins 1"),
        "sil": tr("a SIL from 1 to 4", "un SIL de 1 à 4"),
        "credits": tr(f"a number of credits up to {MOST_CREDITS}", f"un nombre de crédits jusqu'à {MOST_CREDITS}"),
    }[unit]
    raise ValueError(tr(f"{shown} is not {expected}.", f"{shown} n'est pas {expected}."))


def unit_of(cells: Iterable[Cell]) -> str:
    """The unit that bare numbers can only have: `pfd` or `rrf`. Blank where they may be credits."""
    values = [value for cell in cells if (value := plain_number(cell))]
    if any(0 < value < Fraction(1, 2) for value in values):
        return "pfd"
    return "rrf" if any(v >= 10 for v in values) and all(v == 1 or v > MOST_CREDITS for v in values) else ""


def power_of_ten(exponent: Fraction, rounding: str = "up") -> Fraction:
    if abs(exponent) > 30:
        raise ValueError(
            tr(f"{show(exponent)} is not a likely logarithm.", f"{show(exponent)} n'est pas un logarithme.")
        )
    if exponent.denominator == 1:
        return Fraction(10) ** int(exponent)
    return Fraction(show(10 ** float(exponent), 4, "up" if rounding == "up" else "down"))


def frequency_text(cell: Cell) -> str:
    text = re.sub(r"^(?:once|one|une? fois|1 fois)\b\s*", "1 ", number_text(cell), flags=re.IGNORECASE)
    text = re.sub(
        r"\s*\b(?:events?|occurrences?|failures?|[ée]v[ée]nements?|occ\.?|evt)(?=\s*(?:/|per|par))", " ", text
    )
    text = re.sub(r"(?<=[\d ]in )\d{1,3}(?:,000)+(?= ?y)", lambda years: years[0].replace(",", ""), text)
    text = re.sub(r"\b(?:per annum|p\.?a\.?)$", "/yr", text, flags=re.IGNORECASE)
    return re.sub(r"^(?:every|tous les) ", "1/", text, flags=re.IGNORECASE).replace(" en ", " in ")


def read_frequency(cell: Cell) -> Fraction:
    return read(cell if cell.numeric or cell.date else Cell(frequency_text(cell), cell.at), FREQUENCY)


def read_interval(cell: Cell, unit: str) -> str:
    """A test interval as a study spells it. `unit` is the one that the heading names."""
    for pattern, period in _PERIODS.items():
        if re.fullmatch(rf"(tests?-|essais?-)?({pattern})(-test)?", slug(cell.text)):
            return "2 yr" if slug(cell.text).startswith("bi") else period
    text = re.sub(r"^(?:every|each|tous les|toutes les|chaque)\s+", "", number_text(cell), flags=re.IGNORECASE)
    text = re.sub(r"(?i)(?<=\d)[ -]?(?:m|mths?|monthly)$", " months", re.sub(r"(?i)[ -]yearly$", " yr", text))
    value = plain_number(cell) if not cell.date else None
    with_number = text if text[:1].isdigit() else f"1 {text}"
    try:
        years = DURATION.read(with_number if value is None else f"{show(value, 15)} {unit}")
    except ValueError:
        if value is not None or not _is_frequency(cell) or cell.date:
            raise ValueError(
                tr(
                    f"{quoted(cell.text)} is not a test interval. Write it like 1 yr or 6 months.",
                    f"{quoted(cell.text)} n'est pas un intervalle de test. Écrivez par exemple 1 an ou 6 mois.",
                )
            ) from None
        rate = read_frequency(cell)
        years = DURATION.read(f"{show(1 / rate, 6, 'up') if rate else 0} yr")
    if years <= 0:
        raise ValueError(tr("A test interval must be above 0.", "Un intervalle de test doit dépasser 0."))
    return interval_text(years)


def interval_text(years: Fraction) -> str:
    units = (("yr", 1), ("months", 12), ("days", 365), ("h", 8760))
    unit, size = next(((unit, size) for unit, size in units if (years * size).denominator == 1), units[0])
    return f"{show(years * size, 12)} {unit}"


def _is_frequency(cell: Cell) -> bool:
    try:
        read_frequency(cell)
    except ValueError:
        return False
    return True

"""The strength that an inventory writes beside a substance's name."""

import re
from dataclasses import dataclass
from fractions import Fraction

_FIGURE = r"\d{1,3}(?:[.,]\d{1,3})?"
_STRENGTH = (
    rf"\(?(?P<low>{_FIGURE})(?: ?%? ?(?:[-–]|to|à) ?(?P<high>{_FIGURE}))?"
    r" ?(?:(?:wt|w/w|m/m)\.? ?)?%(?: ?(?:wt\.?|w/w|m/m|massique))?\)?"
)
_AFTER = re.compile(rf"(?P<name>.*?[\w)])(?: at | à | a |, | - | |(?=\()){_STRENGTH}", re.IGNORECASE)
_BEFORE = re.compile(rf"{_STRENGTH} (?P<name>.+)", re.IGNORECASE)
_SOLUTION = re.compile(
    r"^(?:aqueous |solution (?:aqueuse )?(?:of |de |d['’]))| (?:aqueous |en )?solution$", re.IGNORECASE
)
_LONGEST = 200


@dataclass(frozen=True)
class Grade:
    """A substance's name, and the least and most of it in the product, as shares of the mass."""

    name: str
    least: Fraction
    most: Fraction

    def is_within(self, least: Fraction, most: Fraction) -> bool:
        return least <= self.least and self.most <= most


def read_grade(text: str) -> Grade | None:
    """None unless the text is a name with one plain strength or range, before or after it.

    >>> read_grade("solution de soude à 30-50 %")
    Grade(name='soude', least=Fraction(3, 10), most=Fraction(1, 2))
    """
    text = " ".join(text.split())
    if "%" not in text or len(text) > _LONGEST or re.search("[<>≤≥]", text):
        return None
    if not (found := _AFTER.fullmatch(text) or _BEFORE.fullmatch(text)):
        return None
    ends = sorted(Fraction(end.replace(",", ".")) / 100 for end in (found["low"], found["high"] or found["low"]))
    return Grade(_SOLUTION.sub("", found["name"]), *ends)

"""Whether the reason given in `slow` leaves the hours that sheltering the public takes (1.3, 5.3)."""

import re
from fractions import Fraction

from ontology.model.reasons import gives_reason

_UNITS = {
    r"ms|millisecond\w*": Fraction(1, 3_600_000),
    r"s|secs?|second[es]*": Fraction(1, 3600),
    r"mn|mins?|minutes?": Fraction(1, 60),
    r"h|hrs?|hours?|heures?": Fraction(1),
    r"[dj]|days?|jours?": Fraction(24),
}
_SHORT = re.compile(
    r"\b(seconde?s|minutes?|instant\w*|imm[eé]diat\w*|an hour|one hour|une heure|demi-heure|not slow|pas lente?)\b"
    r"|^\W*(no|non)\s*[,.;:]|^\W*(\w+ )?(fast|quick|rapide?)\W*$"
)
_LONG = re.compile(r"(?<![\d\s])\s*\b(hours|heures|days|jours|weeks|semaines)\b|^(hours|heures|days|jours)\b")


def is_slow(reason: str | None, least_hours: Fraction) -> bool:
    """A reason that names no time is taken at its word. One that does must name a long enough one.

    >>> [is_slow(reason, Fraction(2)) for reason in ("6 h", "Takes many hours; alarm in 5 min", "Smoulders first")]
    [True, True, True]
    >>> [is_slow(reason, Fraction(2)) for reason in ("30 s", "0,5 hours", "quelques minutes", "30", None)]
    [False, False, False, False, False]
    """
    text = (reason or "").casefold()
    hours = [
        Fraction(number.replace(",", ".")) * size
        for unit, size in _UNITS.items()
        for number in re.findall(rf"(\d{{1,9}}(?:[.,]\d{{1,9}})?)[\s-]*(?:{unit})(?![^\W\d])", text)
    ]
    if _LONG.search(text):
        return True
    if hours:
        return max(hours) >= least_hours
    return gives_reason(text) and not _SHORT.search(text)

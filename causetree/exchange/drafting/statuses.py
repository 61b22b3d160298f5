"""Whether a measure is in place, or only proposed, or bypassed."""

import re

from causetree.exchange.sheets.columns.headings import says, words_of

_IN_PLACE = r"existing|existante?s?|installed|installee?|in (place|service)|en (place|service)|operational|actif|active"
_TO_COME = (
    r"to be (installed|added|fitted|built|implemented|provided)|not (yet )?installed|non installee?|"
    r"a (installer|creer|ajouter|prevoir|realiser|mettre en (place|oeuvre))|en projet|out of service|hors service"
)
_PROPOSED = r"proposed|proposee?|recommended|recommandee?|future?|new|nouveau|nouvel(le)?"
_ABSENT = (
    rf"{_TO_COME}|{_PROPOSED}|planned|prevue?|projet|en cours|a l etude|bypassed|by passed|inhibited|inhibee?|"
    r"shuntee?|removed|deposee?|decommissioned"
)


def in_place(status: str) -> bool | None:
    """What a cell in a column of statuses says; None if it is no status."""
    words = words_of(status)
    if len(words.split()) > 4:
        return None
    if says(rf"^(?:{_ABSENT})|(?:{_ABSENT})$|^(?:not|non|pas) (?:{_IN_PLACE})", words):
        return False
    return True if says(rf"^(?:{_IN_PLACE})$", words) else None


def names_an_absent_one(text: str) -> bool:
    """`New trip` and `LSHH-2 (planned)` do; `Planned inspection` and `Trip that cannot be bypassed` do not."""
    asides = map(words_of, re.split(r"[()\[\],:;\n]| [-–—] ", text))
    return says(rf"^(?:{_PROPOSED})|{_TO_COME}", words_of(text)) or any(says(rf"^(?:{_ABSENT})$", a) for a in asides)

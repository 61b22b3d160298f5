"""Written reasons. Each one waives something, so a word that only fills the field must not pass for one."""

import re
from typing import Annotated

from pydantic import BeforeValidator

from ontology.language import bad_value, slug

_YES = frozenset(("true", "yes", "oui", "vrai", "x", "1"))
_PLACEHOLDERS = frozenset(
    (
        *("", "false", "no", "non", "faux", "none", "null", "aucun", "aucune", "neant", "n-a", "na", "0"),
        *("unknown", "inconnu", "inconnue", "to-check", "same", "see-above"),
    )
)


_PUT_OFF = re.compile(
    r"\b(todo|to-do|tbd|tbc|idem|ditto|not-yet|pas-encore|no-(basis|reason|data)|to-be-(checked|confirmed|defined|done)"
    r"|a-(faire|voir|definir|completer|confirmer|verifier))\b"
)
_MOST_WORDS_PUT_OFF = 8


def is_placeholder(text: str) -> bool:
    """Whether a text only fills its field, or puts the answer off.

    >>> [is_placeholder(text) for text in ("?", "N/A", "xxx", "TODO: ask the vendor", "à voir avec HSE", "LT-101")]
    [True, True, True, True, True, False]
    """
    words = slug(text)
    is_short = words.count("-") < _MOST_WORDS_PUT_OFF
    return words in _PLACEHOLDERS or bool(
        re.fullmatch("xx+", words) or (_PUT_OFF.search if is_short else _PUT_OFF.match)(words)
    )


def gives_reason(text: str | None) -> bool:
    """Whether a free text says anything.

    >>> [gives_reason(text) for text in ("Site records, 2015 to 2024", "TBD", "ok", "0.001", "???", "xxx")]
    [True, False, False, False, False, False]
    """
    words = slug(text or "")
    return words not in _YES and not is_placeholder(words) and len(set(filter(str.isalpha, words))) > 2


def _read_reason(given: object) -> object:
    if not isinstance(given, str):
        return given
    if slug(given) in _YES:
        raise bad_value(
            f"'{given}' gives no reason. Write in a sentence why it is so.",
            f"'{given}' ne donne aucune raison. Expliquez en une phrase pourquoi il en est ainsi.",
        )
    return None if is_placeholder(given) else given


Reason = Annotated[str | None, BeforeValidator(_read_reason)]

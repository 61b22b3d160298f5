"""The two languages of the product. Each sentence stands in the code beside its translation."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from difflib import get_close_matches
from functools import lru_cache
from typing import Literal

Language = Literal["en", "fr"]

_language: ContextVar[Language] = ContextVar("language", default="en")
_by_label: ContextVar[bool] = ContextVar("by_label", default=False)


def language() -> Language:
    return _language.get()


@contextmanager
def speaking(chosen: Language) -> Iterator[None]:
    """Word everything made inside the block in this language."""
    token = _language.set(chosen)
    try:
        yield
    finally:
        _language.reset(token)


def naming_by_label() -> bool:
    return _by_label.get()


@contextmanager
def naming_fields_by_label() -> Iterator[None]:
    """Name fields by their labels, never by their keys, in every message made inside the block."""
    token = _by_label.set(True)
    try:
        yield
    finally:
        _by_label.reset(token)


def wording_in_use() -> tuple[Language, bool]:
    """All that decides how a message is worded. Whatever keeps messages must keep them apart by this."""
    return language(), naming_by_label()


def tr(english: str, french: str | None) -> str:
    """The text in the current language; English where there is no French. Never call it at import time."""
    return french if french and _language.get() == "fr" else english


def bad_value(english: str, french: str) -> ValueError:
    """The error for a value that cannot be read. Its last sentence is the remedy."""
    return ValueError(tr(english, french))


@lru_cache(maxsize=2**16)
def slug(text: str) -> str:
    """Lower case, no accents, hyphens between words: the form in which names are compared and ids are made.

    >>> slug("Réacteur  d'essai")
    'reacteur-d-essai'
    """
    plain = text.casefold()
    if not plain.isascii():
        letters = unicodedata.normalize("NFKD", plain.replace("œ", "oe").replace("æ", "ae"))
        plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return re.sub(r"[\W_]+", "-", plain).strip("-")


def nearest(word: str, known: Iterable[str], most: int = 3) -> list[str]:
    """The known words that `word` may be a misspelling of, best first."""
    by_slug = {slug(candidate): candidate for candidate in known}
    return [by_slug[match] for match in get_close_matches(slug(word[:100]), by_slug, most, 0.6)]


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known words, or nothing."""
    near = tr(" or ", " ou ").join(f"'{match}'" for match in nearest(word, known))
    return tr(f"Did you mean {near}?", f"Vouliez-vous dire {near} ?") if near else ""


def capital(words: str) -> str:
    """Unlike `str.capitalize`, it leaves tags and acronyms as they are."""
    return words[:1].upper() + words[1:]


def counted(count: int, words: str) -> str:
    """A count with its noun, given as `singular|plural` in the current language. In French, zero is singular."""
    singular, plural = words.split("|")
    is_singular = count == 1 or (count == 0 and language() == "fr")
    return f"{count} {singular if is_singular else plural}"


def printable(text: str) -> str:
    """Users' text with the control characters that a terminal would obey made visible."""
    return re.sub("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]", "\ufffd", text)

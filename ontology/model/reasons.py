"""Written reasons. Each one waives something, so a word that only fills the field must not pass for one."""

from typing import Annotated

from pydantic import BeforeValidator

from ontology.language import slug, tr

_YES = frozenset(("true", "yes", "oui", "vrai", "x", "1"))
_PLACEHOLDERS = frozenset(
    (
        *("", "false", "no", "non", "faux", "none", "null", "aucun", "aucune", "neant", "n-a", "na", "0"),
        *("todo", "to-do", "tbd", "tbc", "unknown", "to-check", "to-be-checked", "to-be-confirmed", "to-be-defined"),
        *("inconnu", "inconnue", "a-faire", "a-definir", "a-completer", "a-confirmer", "a-verifier"),
    )
)


def gives_reason(text: str | None) -> bool:
    """Whether a free text says anything.

    >>> [gives_reason(text) for text in ("Site records, 2015 to 2024", "TBD", "ok", "0.001", "???", "xxx")]
    [True, False, False, False, False, False]
    """
    words = slug(text or "")
    return words not in _YES and words not in _PLACEHOLDERS and len(set(filter(str.isalpha, words))) > 2


def _read_reason(given: object) -> object:
    if not isinstance(given, str):
        return given
    if slug(given) in _YES:
        raise ValueError(
            tr(
                f"'{given}' gives no reason. Write in a sentence why it is so.",
                f"'{given}' ne donne aucune raison. Expliquez en une phrase pourquoi il en est ainsi.",
            )
        )
    return None if slug(given) in _PLACEHOLDERS else given


Reason = Annotated[str | None, BeforeValidator(_read_reason)]

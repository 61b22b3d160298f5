"""A basis is the authority for one number, and must not pass to the number that replaces it."""

from typing import TypeVar

from ontology.field_names import field_word
from ontology.language import tr
from ontology.model.fields import Described
from ontology.model.measures import FAILURE_KEYS

D = TypeVar("D", bound=Described)

NUMBERS = (*FAILURE_KEYS, "frequency", "fraction", "probability")


def without_stale_basis(old: Described, new: D) -> D:
    """If a number changed and its `basis` or `reliability` did not, that text moves to the description."""
    changed = [key for key in NUMBERS if getattr(old, key, None) not in (None, getattr(new, key, None))]
    if not changed:
        return new
    is_better = any(getattr(new, key) is None or getattr(new, key) < getattr(old, key) for key in changed)
    keys = ("basis", "reliability") if is_better else ("basis",)
    stale = {key: getattr(old, key) for key in keys if getattr(old, key, "") and getattr(old, key) == getattr(new, key)}
    if not stale:
        return new
    was, texts = ", ".join(f"{field_word(key)} {old.plain()[key]}" for key in changed), "; ".join(stale.values())
    note = tr(f"Basis of the earlier {was}: {texts}", f"Source de l'ancienne valeur ({was}) : {texts}")
    return new.but(description=f"{new.description}\n{note}".strip(), **dict.fromkeys(stale, ""))

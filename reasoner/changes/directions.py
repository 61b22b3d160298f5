"""Whether a change of a field is for the worse, by the field's mark. Without a mark, it always is."""

from collections.abc import Collection
from typing import Any

from ontology.model.directions import Direction
from ontology.model.layout import Key
from ontology.model.reasons import is_placeholder
from reasoner.changes.results import Effect

_ALWAYS_WORSE = (None, Direction.ANY_CHANGE_IS_WORSE, Direction.SITE_FACT)


def value_effect(key: Key, before: Any, after: Any) -> Effect:
    """For one value that has changed."""
    if key.direction is Direction.WAIVER and key.default is True:
        return "better" if after else "worse"
    if key.direction in (Direction.WAIVER, Direction.TRUE_IS_WORSE):
        return "worse" if after else "neutral"
    if before is None:
        return gain_effect(key, had_any=False)
    if after is not None and key.direction is Direction.HIGHER_IS_WORSE and after < before:
        return "better"
    if after is not None and key.direction is Direction.LOWER_IS_WORSE and after > before:
        return "better"
    return "worse"


def gain_effect(key: Key, had_any: bool) -> Effect:
    """For a value stated for the first time, or for items put into a list or a mapping."""
    if key.direction in (*_ALWAYS_WORSE, Direction.WAIVER) or (key.direction is Direction.HAZARDS and had_any):
        return "worse"
    return "neutral"


def loss_effect(key: Key, lost: Collection[object], gained: Collection[object]) -> Effect:
    """For items taken out of a list or a mapping."""
    in_their_place = [tag for tag in gained if not is_placeholder(str(tag))]
    are_replaced = key.direction is Direction.RELIANCES and len(in_their_place) >= len(lost)
    return "neutral" if are_replaced or key.direction is Direction.WAIVER else "worse"

"""Records seen as their files spell them: which keys are written, in which order, and whether two are the same."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import Any

from ontology.model.expertise import Curated
from ontology.model.fields import Measured, Record
from ontology.model.layout import Holding, Key, ListOf, MapOf, Nested, Scalar, keys_of
from ontology.numbers import show

_FIRST = ("format", "id", "event", "condition", "same_as", "name", "fr")
_AFTER_THE_FACTS = ("links", "suggested", "origin")


class Spelt(str):
    """A quantity as it is written. Unlike other text, it needs no quotes to look like a number."""


@cache
def tidy_keys(record: type[Record]) -> tuple[Key, ...]:
    """What names a thing comes first, and the marks of a suggestion just before the things beneath it."""
    keys = keys_of(record)
    rest = [key for name, key in keys.items() if name not in (*_FIRST, *_AFTER_THE_FACTS)]
    cut = next((at for at, key in enumerate(rest) if isinstance(_innermost(key.holds), Nested)), len(rest))
    first, marks = ([keys[name] for name in names if name in keys] for names in (_FIRST, _AFTER_THE_FACTS))
    return (*first, *rest[:cut], *marks, *rest[cut:])


def entries_of(value: Record | dict[Any, Any]) -> dict[str, Any]:
    """The keys that a file holds for a record or a mapping, defaults left out.

    A curated entry is laid over another key by key, so a default that it states (`hazards: []`) is kept. So is
    `contents: []`, which says that a subsystem holds nothing, where no key leaves it unknown.
    """
    if not isinstance(value, Record):
        return value if isinstance(next(iter(value), ""), str) else {str(key): item for key, item in value.items()}
    held = ((key, getattr(value, key.attribute)) for key in tidy_keys(type(value)))
    stated = value.model_fields_set if isinstance(value, Curated) else value.model_fields_set & {"contents"}
    return {
        key.name: _spelt(item, key.holds)
        for key, item in held
        if key.required or item != key.default or (key.attribute in stated and item is not None)
    }


def members_of(value: Any) -> list[tuple[str | None, Any]]:
    """The entries of a collection, with no key for those of a list."""
    if isinstance(value, Record | dict):
        return list(entries_of(value).items())
    return [(None, item) for item in value] if isinstance(value, tuple | list) else []


def is_collection(value: Any) -> bool:
    return isinstance(value, Record | dict | tuple | list)


def records_beneath(value: Any) -> Iterator[Record]:
    for _, member in members_of(value):
        if isinstance(member, Record):
            yield member
        yield from records_beneath(member)


def holds_records(value: Any) -> bool:
    return next(records_beneath(value), None) is not None


def same(one: Any, other: Any) -> bool:
    """Whether both are written alike. Unlike `==`, the order of entries and the spelling of numbers count."""
    if one is other:
        return True
    if not (is_collection(one) and is_collection(other)):
        return bool(one == other)
    ours, theirs = members_of(one), members_of(other)
    return len(ours) == len(theirs) and all(
        key == other_key and (item is other_item or same(item, other_item))
        for (key, item), (other_key, other_item) in zip(ours, theirs, strict=True)
    )


def _innermost(holds: Holding) -> Holding:
    return _innermost(holds.item) if isinstance(holds, ListOf | MapOf) else holds


def _spelt(value: Any, holds: Holding) -> Any:
    inner = _innermost(holds)
    if isinstance(value, Fraction):
        marker = inner.marker if isinstance(inner, Scalar) else None
        return Spelt(marker.dimension.write(value) if isinstance(marker, Measured) else show(value, 18))
    if isinstance(inner, Scalar) and inner.type is Fraction:
        if isinstance(value, dict):
            return {key: _spelt(item, inner) for key, item in value.items()}
        if isinstance(value, tuple | list):
            return tuple(_spelt(item, inner) for item in value)
    return value

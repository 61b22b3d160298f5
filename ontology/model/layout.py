"""The model seen as a file format: which keys each record has, and what each key holds."""

import sys
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, ForwardRef, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from ontology.model.directions import Direction
from ontology.model.fields import Measured, Record, RefersTo, TermOf
from ontology.places import Address


@dataclass(frozen=True)
class Scalar:
    """One value: `type` is str, bool, int, date or Fraction, and `choices` are those of a Literal."""

    type: type
    marker: Measured | TermOf | RefersTo | None = None
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Nested:
    record: type[Record]


@dataclass(frozen=True)
class ListOf:
    item: "Holding"


@dataclass(frozen=True)
class MapOf:
    key: Scalar
    item: "Holding"


Holding = Scalar | Nested | ListOf | MapOf


@dataclass(frozen=True)
class Key:
    """A key as files spell it (`name`), and the attribute that holds it in Python."""

    name: str
    attribute: str
    holds: Holding
    required: bool
    default: Any
    direction: Direction | None

    @property
    def is_wording(self) -> bool:
        """Whether it holds text that can be reworded with no effect on a verdict."""
        is_reason = self.direction is Direction.WAIVER and self.holds == Scalar(str)
        return is_reason or self.direction in (Direction.FREE_TEXT, Direction.GROUP_NAME)


@cache
def keys_of(record: type[Record]) -> Mapping[str, Key]:
    return {
        field.alias or attribute: Key(
            field.alias or attribute,
            attribute,
            _holding(field.annotation, tuple(field.metadata), record),
            field.is_required(),
            field.get_default(call_default_factory=True),
            _direction(field),
        )
        for attribute, field in record.model_fields.items()
    }


def innermost(holds: Holding) -> Scalar | Nested:
    """What a list or a mapping finally holds."""
    return innermost(holds.item) if isinstance(holds, ListOf | MapOf) else holds


def keys_beneath(record: type[Record]) -> list[Key]:
    """The keys of a record, and of every kind of record that can stand within it."""
    records, keys = [record], list[Key]()
    for each in records:
        for key in keys_of(each).values():
            keys.append(key)
            holds = innermost(key.holds)
            if isinstance(holds, Nested) and holds.record not in records:
                records.append(holds.record)
    return keys


def holding_at(record: type[Record], address: Address) -> Holding | None:
    """What the format expects at an address, or None if it has no such place."""
    holding: Holding = Nested(record)
    for step in address:
        if isinstance(holding, ListOf | MapOf):
            holding = holding.item
        elif isinstance(holding, Nested) and step in keys_of(holding.record):
            holding = keys_of(holding.record)[str(step)].holds
        else:
            return None
    return holding


def value_at(record: Record, address: Address) -> Any:
    """The value at an address; LookupError if nothing is there."""
    value: Any = record
    for step in address:
        if isinstance(value, Record):
            value = getattr(value, keys_of(type(value))[str(step)].attribute)
        elif isinstance(value, Mapping) or (isinstance(value, tuple) and isinstance(step, int)):
            value = value[step]  # type: ignore[index]
        else:
            raise LookupError(address)
    return value


def _direction(field: FieldInfo) -> Direction | None:
    """The field's mark, which stands on its type or within it. Text that nothing checks is free text."""
    pending = [*field.metadata, field.annotation]
    while pending:
        part = pending.pop(0)
        if isinstance(part, Direction):
            return part
        pending += get_args(part)
    is_text = field.annotation in (str, str | None) and not field.metadata
    return Direction.FREE_TEXT if is_text or field.annotation == tuple[str, ...] else None


def _holding(annotation: Any, metadata: tuple[Any, ...], owner: type[Record]) -> Holding:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if isinstance(annotation, ForwardRef):
        return Nested(getattr(sys.modules[owner.__module__], annotation.__forward_arg__))
    if origin is Annotated:
        return _holding(arguments[0], (*arguments[1:], *metadata), owner)
    if origin in (Union, UnionType):
        return _holding(next(argument for argument in arguments if argument is not NoneType), metadata, owner)
    if origin is tuple:
        return ListOf(_holding(arguments[0], (), owner))
    if origin is dict:
        key = _holding(arguments[0], (), owner)
        assert isinstance(key, Scalar)
        return MapOf(key, _holding(arguments[1], (), owner))
    if origin is Literal:
        return Scalar(str, choices=arguments)
    if issubclass(annotation, Record):
        return Nested(annotation)
    return Scalar(annotation, next((m for m in metadata if isinstance(m, Measured | TermOf | RefersTo)), None))

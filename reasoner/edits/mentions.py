"""Every place where an id is written, found from the model's `RefersTo` markers, so a new field needs no code here."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from ontology.model.fields import Record, RefersTo
from ontology.model.layout import Holding, Key, ListOf, MapOf, Nested, Scalar, keys_of
from ontology.model.references import References
from ontology.model.study import SHARED_KEYS, Study
from ontology.places import Address
from reasoner.edits.addresses import R, change, found_at, put, remove


@dataclass(frozen=True, slots=True)
class Mention:
    """An id as written at an address. It `is_key` where it is the key of a mapping's entry."""

    kind: str
    id: str
    address: Address
    is_key: bool = False


def mentions(record: Record, kinds: Collection[str], address: Address = ()) -> Iterator[Mention]:
    """The references of these kinds in a record that stands at `address`."""
    wanted = frozenset(kinds)
    for key in _keys_leading_to(type(record), wanted):
        if value := getattr(record, key.attribute):
            yield from _mentions(value, key.holds, wanted, (*address, key.name))


def respell(record: R, found: Collection[Mention], spelling: Callable[[Mention], str | None]) -> R:
    """Give each mention a new id, or drop it where that is None. A list or a mapping ends up naming a thing once."""
    for mention in reversed(list(found)):
        id, holder = spelling(mention), found_at(record, mention.address[:-1])
        if id == mention.id:
            continue
        if id is None or (isinstance(holder, tuple) and id in holder):
            record = remove(record, mention.address)
        elif mention.is_key:
            record = change(record, mention.address[:-1], _renaming(mention.id, id))
        else:
            record = put(record, mention.address, id)
    return record


def place_of(study: Study, at: str, references: References | None = None) -> Address | None:
    """The thing that an action's `at` names, or the nearest that still exists; None if there is nothing."""
    if key := next((key for key in ("subsystems", "measures", *SHARED_KEYS) if at in getattr(study, key)), None):
        return key, at
    cuts = (at[:cut] for cut, sign in enumerate(at) if sign == "/")
    if (id := next((start for start in cuts if start in study.subsystems), None)) is None:
        return None
    subsystem, rest, here = study.subsystems[id], at[len(id) + 1 :], ("subsystems", id)
    for key, entries in (("cause_sources", subsystem.cause_sources), ("releases", subsystem.releases)):
        if rest in entries:
            return (*here, key, rest)
    causes = (references or References(study)).causes(id)
    source = next((key for key in subsystem.cause_sources if rest.startswith(f"{key}/")), None)
    cause = causes.get(rest[len(source) + 1 :] if source else rest.rpartition("/")[2])
    return cause or ((*here, "cause_sources", source) if source else here)


def _renaming(old: str, new: str) -> Callable[[dict[str, Any]], dict[str, Any]]:
    return lambda entries: {new if key == old else key: value for key, value in entries.items()}


def _mentions(value: Any, holds: Holding, kinds: frozenset[str], address: Address) -> Iterator[Mention]:
    if isinstance(value, Record):
        yield from mentions(value, kinds, address)
    elif isinstance(holds, ListOf):
        for at, item in enumerate(value):
            yield from _mentions(item, holds.item, kinds, (*address, at))
    elif isinstance(holds, MapOf):
        kind, goes_on = _kind(holds.key), _leads_to(holds.item, kinds, ())
        for key, item in value.items():
            if kind in kinds:
                yield Mention(kind, key, (*address, key), is_key=True)
            if goes_on and item:
                yield from _mentions(item, holds.item, kinds, (*address, key))
    elif isinstance(holds, Scalar) and _kind(holds) in kinds:
        yield Mention(_kind(holds), value, address)


def _kind(scalar: Scalar) -> str:
    return scalar.marker.kind if isinstance(scalar.marker, RefersTo) else ""


@cache
def _keys_leading_to(record: type[Record], kinds: frozenset[str]) -> tuple[Key, ...]:
    return tuple(key for key in keys_of(record).values() if _leads_to(key.holds, kinds, ()))


def _leads_to(holds: Holding, kinds: frozenset[str], seen: tuple[type[Record], ...]) -> bool:
    if isinstance(holds, Scalar):
        return _kind(holds) in kinds
    if isinstance(holds, Nested):
        keys = () if holds.record in seen else keys_of(holds.record).values()
        return any(_leads_to(key.holds, kinds, (*seen, holds.record)) for key in keys)
    return _leads_to(holds.item, kinds, seen) or (isinstance(holds, MapOf) and _kind(holds.key) in kinds)

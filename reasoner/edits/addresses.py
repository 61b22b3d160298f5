"""Set, insert, remove and reorder by address, in any record. These know nothing of references."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, Generic, NamedTuple, TypeVar

from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.fields import Record
from ontology.model.layout import keys_of, value_at
from ontology.places import Address

R = TypeVar("R", bound=Record)


class Placed(NamedTuple, Generic[R]):
    """The edited record, and where the thing that was added or moved now stands."""

    record: R
    address: Address


def refusal(english: str, french: str) -> InputError:
    return InputError(Fault(tr(english, french)))


def found_at(record: Record, address: Address) -> Any:
    """The value at an address, or None if nothing is there."""
    try:
        return value_at(record, address)
    except LookupError:
        return None


def is_within(address: Address, holder: Address) -> bool:
    return address[: len(holder)] == holder


def records_in(value: Any, address: Address = ()) -> Iterator[tuple[Address, Record]]:
    """Every record in a value, each before those beneath it."""
    members: Any = ()
    if isinstance(value, Record):
        yield address, value
        members = ((name, getattr(value, key.attribute)) for name, key in keys_of(type(value)).items())
    elif isinstance(value, dict | tuple):
        members = value.items() if isinstance(value, dict) else enumerate(value)
    for step, member in members:
        if isinstance(member, Record | dict | tuple):
            yield from records_in(member, (*address, step))


def change(record: R, address: Address, how: Callable[[Any], Any]) -> R:
    """Replace the value at an address by `how(value)`; a key of a mapping that is not there yet gives None."""
    changed: R = _changed(record, address, how)
    return changed


def put(record: R, address: Address, value: Any) -> R:
    return change(record, address, lambda _: value)


def insert(record: R, address: Address, value: Any) -> R:
    """Put an item into a list, before the one that has this address now."""
    at = int(address[-1])
    return change(record, address[:-1], lambda items: (*items[:at], value, *items[at:]))


def append(record: R, holder: Address, value: Any) -> Placed[R]:
    address = (*holder, len(value_at(record, holder)))
    return Placed(insert(record, address, value), address)


def add_entry(record: R, address: Address, value: Any, after: str | None = None) -> R:
    """Add an entry to a mapping, last or after another key. An id that is taken is refused."""
    entries, key = found_at(record, address[:-1]) or {}, str(address[-1])
    require_free(key, entries)
    items = list(entries.items())
    items.insert(list(entries).index(after) + 1 if after in entries else len(items), (key, value))
    return put(record, address[:-1], dict(items))


def remove(record: R, address: Address) -> R:
    """Take an item from a list or an entry from a mapping, or unset a key."""
    last = address[-1]

    def without(holder: Any) -> Any:
        if isinstance(holder, Record):
            return _with_key(holder, str(last), None)
        if isinstance(holder, dict):
            return {key: value for key, value in holder.items() if key != last}
        return tuple(item for at, item in enumerate(holder) if at != last)

    return change(record, address[:-1], without)


def rekey(record: R, address: Address, key: str) -> R:
    """Give an entry another key, in the same position."""
    entries = value_at(record, address[:-1])
    require_free(key, entries)
    return put(record, address[:-1], {key if old == address[-1] else old: value for old, value in entries.items()})


def swap(record: R, address: Address, other: str | int) -> Placed[R]:
    """Trade places with another member of the same list or mapping."""
    holder = value_at(record, address[:-1])
    order = list(holder) if isinstance(holder, dict) else list(range(len(holder)))
    here, there = order.index(address[-1]), order.index(other)
    order[here], order[there] = order[there], order[here]
    if isinstance(holder, dict):
        return Placed(put(record, address[:-1], {key: holder[key] for key in order}), address)
    return Placed(put(record, address[:-1], tuple(holder[at] for at in order)), (*address[:-1], other))


def shift(record: R, address: Address, by: int) -> Placed[R]:
    """Move one place up (-1) or down (1) among its neighbours. At the end, nothing changes."""
    holder = value_at(record, address[:-1])
    order = list(holder) if isinstance(holder, dict) else list(range(len(holder)))
    there = order.index(address[-1]) + by
    return swap(record, address, order[there]) if 0 <= there < len(order) else Placed(record, address)


def move(record: R, address: Address, destination: Address) -> Placed[R]:
    """Move an item of a list to before the item that has the address `destination` now."""
    if len(destination) > len(address) and is_within(destination, address):
        raise refusal("A thing cannot be moved beneath itself.", "Un élément ne peut pas être déplacé sous lui-même.")
    item, depth = value_at(record, address), len(address) - 1
    if is_within(destination, address[:-1]) and int(destination[depth]) > int(address[-1]):
        destination = (*destination[:depth], int(destination[depth]) - 1, *destination[depth + 1 :])
    return Placed(insert(remove(record, address), destination, item), destination)


def require_free(id: str, taken: Mapping[str, object] | set[str]) -> None:
    if not id.strip():
        raise refusal("An id cannot be blank.", "Un identifiant ne peut pas être vide.")
    if id in taken:
        raise refusal(f"The id '{id}' is taken. Choose another.", f"L'id '{id}' est déjà pris. Choisissez-en un autre.")


def _changed(holder: Any, address: Address, how: Callable[[Any], Any]) -> Any:
    if not address:
        return how(holder)
    step, rest = address[0], address[1:]
    if isinstance(holder, Record):
        old = getattr(holder, keys_of(type(holder))[str(step)].attribute)
    else:
        old = holder.get(step) if isinstance(holder, dict) and not rest else holder[step]
    new = _changed(old, rest, how)
    if new is old:
        return holder
    if isinstance(holder, Record):
        return _with_key(holder, str(step), new)
    if isinstance(holder, dict):
        return holder | {step: new}
    return tuple(new if at == step else item for at, item in enumerate(holder))


def _with_key(record: R, name: str, value: Any) -> R:
    """An emptied key counts as never given: for a substance, `hazards: []` would claim that it has none."""
    key = keys_of(type(record))[name]
    if value is not None and value != () and value != {}:
        return record.but(**{key.attribute: value})
    changed = record.but(**{key.attribute: key.default if value is None else value})
    changed.model_fields_set.discard(key.attribute)
    return changed

"""Which thing of the new study is which of the old, through renames and reorderings.

A wrong guess cannot hide a change: whatever is paired is then compared key by key, and whatever is not has disappeared.
"""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from ontology.language import slug
from ontology.model.directions import Direction
from ontology.model.fields import Described, Record, RefersTo
from ontology.model.layout import Holding, Key, ListOf, MapOf, Nested, Scalar, innermost, keys_of
from ontology.model.plant import Content
from ontology.model.trees import Cause
from ontology.places import Address
from reasoner.changes.version import Version

T = TypeVar("T")

# What refers to other things is paired first, so that those can be known by where they are used.
_FIRST = ("subsystems", "cause_sources", "accidents", "options", "measures")
_NESTING = ("causes", "steps")


@dataclass(frozen=True, slots=True, eq=False)
class PlacedRecord:
    """A record at its address. `key` is the key of the format that it stands under.

    `marks` are those of all the keys that lead to it.
    """

    record: Record
    address: Address
    key: str
    id: str
    marks: tuple[Direction | None, ...] = ()

    @property
    def name(self) -> str:
        if isinstance(self.record, Cause):
            return self.record.name or self.record.event or self.record.condition or ""
        return self.record.name if isinstance(self.record, Described) else ""


def match(
    old: Iterable[T], new: Iterable[T], keys: Iterable[Callable[[T, bool], Hashable]]
) -> tuple[list[tuple[T, T]], list[T], list[T]]:
    """The pairs, then what is left of each side. Each key is told whether an item is old; None matches nothing."""
    pairs, olds, news = [], list(old), list(new)
    for key in keys:
        if not olds or not news:
            break
        waiting: dict[Hashable, deque[int]] = defaultdict(deque)
        for position, item in enumerate(news):
            waiting[key(item, False)].append(position)
        waiting.pop(None, None)
        taken, left = set(), []
        for item in olds:
            if candidates := waiting.get(key(item, True)):
                position = candidates.popleft()
                taken.add(position)
                pairs.append((item, news[position]))
            else:
                left.append(item)
        olds, news = left, [item for position, item in enumerate(news) if position not in taken]
    return pairs, olds, news


def holds_records(holds: Holding) -> bool:
    return isinstance(innermost(holds), Nested)


def reference_kind(holds: Holding) -> str | None:
    """What the value, the items of the list or the keys of the mapping refer to."""
    if isinstance(holds, ListOf):
        holds = holds.item
    elif isinstance(holds, MapOf):
        holds = holds.key
    return holds.marker.kind if isinstance(holds, Scalar) and isinstance(holds.marker, RefersTo) else None


class Pairing:
    """`removed` and `added` hold only the topmost of what has no counterpart."""

    def __init__(self, old: Version, new: Version) -> None:
        self.old, self.new = old, new
        self.pairs: list[tuple[PlacedRecord, PlacedRecord]] = []
        self.removed: list[PlacedRecord] = []
        self.added: list[PlacedRecord] = []
        self._forward: dict[Address, Address] = {}
        self._users: dict[tuple[bool, Address], set[tuple[Address, str]]] = defaultdict(set)
        self._shapes: dict[tuple[int, bool], int] = {}
        self._pair(PlacedRecord(old.spelt_out, (), "", ""), PlacedRecord(new.spelt_out, (), "", ""))
        self._backward = {new: old for old, new in self._forward.items()}
        self._gone = {thing.address for thing in self.removed}

    def counterpart(self, address: Address) -> Address | None:
        """Where a thing of the old study stands in the new."""
        return self._forward.get(address)

    def origin(self, address: Address) -> Address | None:
        """Where a thing of the new study stood in the old."""
        return self._backward.get(address)

    def carried(self, address: Address) -> Address:
        """An old address in the new study's terms. That of something removed equals no new one."""
        for length in range(len(address), -1, -1):
            if address[:length] in self._gone:
                break
            if (found := self._forward.get(address[:length])) is not None:
                return (*found, *address[length:])
        return ("removed", *address)

    def measure(self, id: str) -> str | None:
        """The new id of an old measure."""
        found = self.counterpart(("measures", id))
        return str(found[1]) if found else None

    def _pair(self, old: PlacedRecord, new: PlacedRecord) -> None:
        self.pairs.append((old, new))
        self._forward[old.address] = new.address
        keys = keys_of(type(old.record)).values()
        for key in keys:
            for thing, is_old in ((old, True), (new, False)):
                if value := getattr(thing.record, key.attribute):
                    for aim in self._aims(value, key.holds, thing.address, is_old):
                        self._users[is_old, aim].add((new.address, key.name))
        nested = [key for key in keys if holds_records(key.holds) and key.direction is not Direction.TARGET]
        for key in sorted(nested, key=lambda key: (*_FIRST, key.name).index(key.name)):
            if not key.name == old.key in _NESTING:
                self._pair_all(list(self._within(old, key, True)), list(self._within(new, key, False)))

    def _pair_all(self, olds: Sequence[PlacedRecord], news: Sequence[PlacedRecord]) -> None:
        def exact(thing: PlacedRecord, is_old: bool) -> Hashable:
            return self._shape(thing.record, True), frozenset(self._users.get((is_old, thing.address), ()))

        def alike(thing: PlacedRecord, is_old: bool) -> Hashable:
            return self._shape(thing.record, False), frozenset(self._users.get((is_old, thing.address), ()))

        def fixed(thing: PlacedRecord, _: bool) -> Hashable:
            return thing.id

        keys: list[Callable[[PlacedRecord, bool], Hashable]] = [
            lambda thing, is_old: (thing.id, slug(thing.name), exact(thing, is_old)),
            lambda thing, is_old: (thing.id, slug(thing.name), alike(thing, is_old)),
            lambda thing, is_old: (slug(thing.name), alike(thing, is_old)) if thing.name else None,
            lambda thing, is_old: (thing.id, alike(thing, is_old)) if thing.id else None,
            lambda thing, _: (thing.id, slug(thing.name)) if thing.id else None,
            lambda thing, _: slug(thing.name) or None,
            lambda thing, _: thing.id or None,
            lambda thing, _: slug(thing.id) or None,
            exact,
            alike,
        ]
        # Under `regimes`, a key names a criterion, and cannot be renamed.
        pairs, removed, added = match(olds, news, [fixed] if olds and olds[0].address[0] == "regimes" else keys)
        order = {thing: position for position, thing in enumerate(news)}
        for old, new in sorted(pairs, key=lambda pair: order[pair[1]]):
            self._pair(old, new)
        self.removed += _topmost(removed)
        self.added += _topmost(added)

    def _within(self, holder: PlacedRecord, key: Key, is_old: bool) -> Iterator[PlacedRecord]:
        """The records under a key. Causes and steps come at any depth, so that a tree can be regrouped."""
        for address, record in _records(getattr(holder.record, key.attribute), (*holder.address, key.name)):
            id = self._id(record, address, self.old if is_old else self.new)
            thing = PlacedRecord(record, address, key.name, id, (*holder.marks, key.direction))
            yield thing
            if key.name in _NESTING:
                yield from self._within(thing, key, is_old)

    def _id(self, record: Record, address: Address, version: Version) -> str:
        if isinstance(record, Content):
            return str(version.address("substances", record.substance)[1])
        if isinstance(record, Cause):
            id = version.name(address).removeprefix(f"{address[1]}/{address[3]}/")
            return f"={id}" if record.same_as else id
        return address[-1] if isinstance(address[-1], str) else getattr(record, "id", None) or ""

    def _aims(self, value: Any, holds: Holding, origin: Address, is_old: bool) -> Iterator[Address]:
        if kind := reference_kind(holds):
            version = self.old if is_old else self.new
            yield from (version.address(kind, id, origin) for id in ([value] if isinstance(value, str) else value))
        if isinstance(holds, MapOf) and reference_kind(holds.item):
            for item in value.values():
                yield from self._aims(item, holds.item, origin, is_old)

    def _shape(self, record: Record, with_ids: bool) -> int:
        """A digest of what a record says, without its words and in any order."""
        if (id(record), with_ids) not in self._shapes:
            stated = ((key, getattr(record, key.attribute)) for key in keys_of(type(record)).values())
            parts = [
                (key.name, key.is_wording or self._digest(value, key.holds, with_ids))
                for key, value in stated
                if value != key.default and (not key.is_wording or key.name in ("event", "condition"))
            ]
            self._shapes[id(record), with_ids] = hash(tuple(parts))
        return self._shapes[id(record), with_ids]

    def _digest(self, value: Any, holds: Holding, with_ids: bool) -> int:
        if isinstance(holds, Nested):
            return self._shape(value, with_ids)
        if isinstance(holds, Scalar):
            return 0 if reference_kind(holds) and not with_ids else hash(value)
        if isinstance(holds, ListOf):
            return hash(tuple(sorted(self._digest(item, holds.item, with_ids) for item in value)))
        entries = (
            (self._digest(k, holds.key, with_ids), self._digest(v, holds.item, with_ids)) for k, v in value.items()
        )
        return hash(tuple(sorted(entries)))


def _records(value: Any, address: Address) -> Iterator[tuple[Address, Record]]:
    if isinstance(value, Record):
        yield address, value
    elif value:
        for step, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _records(item, (*address, step))


def _topmost(things: Sequence[PlacedRecord]) -> list[PlacedRecord]:
    addresses = {thing.address for thing in things}
    return [thing for thing in things if thing.key not in _NESTING or thing.address[:-2] not in addresses]

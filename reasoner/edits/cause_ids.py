"""A cause without an `id` has one made from its name and position. Edits must not let a reference slip off it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ontology.model.fields import Record
from ontology.model.references import References
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource, PlacedCause, free_id, placed_causes
from ontology.places import Address
from reasoner.edits.addresses import Placed, R, found_at, put
from reasoner.edits.mentions import Mention, mentions, place_of


@dataclass(frozen=True)
class Scope:
    """Where cause ids are unique: a subsystem of a study, or one typical tree of an expertise file."""

    address: Address

    @classmethod
    def of(cls, address: Address) -> "Scope":
        return cls(address[:2])

    @property
    def subsystem(self) -> str | None:
        return str(self.address[1]) if self.address[:1] == ("subsystems",) else None

    @property
    def holder(self) -> Address:
        """The record that has the `cause_sources` and the `releases`."""
        return self.address if self.subsystem else ()

    def sources(self, record: Record) -> Mapping[str, CauseSource]:
        found = found_at(record, self.address)
        if isinstance(found, CauseSource):
            return {str(self.address[1]): found}
        return getattr(found, "cause_sources", {}) if self.subsystem else {}

    def placed(self, record: Record) -> list[PlacedCause]:
        return placed_causes(self.sources(record), self.holder)

    def ids(self, record: Record) -> dict[str, Address]:
        """Everything that a repeat can name: the cause sources by key, then the causes."""
        sources: dict[str, Address] = {key: (*self.holder, "cause_sources", key) for key in self.sources(record)}
        return sources | {entry.id: entry.address for entry in self.placed(record) if entry.id}

    def qualified(self, id: str) -> str:
        return f"{self.subsystem}/{id}"

    def dependences(self, record: Record) -> dict[Mention, str]:
        """The mentions from outside the trees, each with the id of the cause that it names."""
        if not isinstance(record, Study):
            return {}
        start = self.qualified("")
        found = (m for m in mentions(record, ["dependence"]) if m.id.startswith(start) and m.id not in record.measures)
        return {mention: mention.id.removeprefix(start) for mention in found}

    def named(self, record: Record) -> set[str]:
        """The ids that something refers to."""
        repeated = {entry.cause.same_as for entry in self.placed(record) if entry.cause.same_as}
        return repeated | set(self.dependences(record).values()) | set(self.actions(record).values())

    def actions(self, record: Record) -> dict[str, str]:
        """The actions that arose at a cause, each with that cause's id."""
        if not isinstance(record, Study):
            return {}
        ours = {key: action.at for key, action in record.actions.items() if action.at.startswith(self.qualified(""))}
        ids = {entry.address: entry.id for entry in self.placed(record)} if ours else {}
        references = References(record)
        found = {key: ids.get(place_of(record, at, references) or ()) for key, at in ours.items()}
        return {key: id for key, id in found.items() if id}


def keeping_ids(record: R, scope: Scope, edit: Callable[[R], Placed[R]]) -> Placed[R]:
    """Make an edit, writing out the id of any cause that is referred to and would otherwise get another."""
    named = scope.named(record)
    if not named:
        return edit(record)
    before, actions, pinned = scope.ids(record), scope.actions(record), set()
    for entry in scope.placed(record):
        if entry.id in named and entry.cause.id is None:
            record = put(record, (*entry.address, "id"), entry.id)
            pinned.add(entry.id)
    record, address = edit(record)

    for entry in scope.placed(record):
        if entry.cause.id is None and entry.id in named and entry.id in before:  # it would hide a cause source
            record = put(record, (*entry.address, "id"), free_id(entry.id, scope.ids(record)))
    ids = scope.ids(record)
    for id in sorted(pinned & ids.keys()):
        if isinstance(found_at(record, ids[id]), Cause):
            unpinned = put(record, (*ids[id], "id"), None)
            record = unpinned if scope.ids(unpinned) == ids else record
    if isinstance(record, Study):
        references, stated = References(record), record.actions
        for key, id in actions.items():
            if id in ids and references.name(ids[id]) != stated[key].at:
                record = put(record, ("actions", key, "at"), references.name(ids[id]))
    return Placed(record, address)


def as_repeat_of(repeat: Cause, original: Cause | CauseSource, id: str) -> Cause:
    """A repeat written out in full. It keeps its own measures, since those of the original are not repeated."""
    if isinstance(original, CauseSource):
        facts = {key: getattr(original, key) for key in ("fr", "frequency", "basis", "fails", "gate", "causes")}
        original = Cause(event=original.name or id).but(suggested=original.suggested, **facts)
    return original.but(id=id, measures=repeat.measures, suggested=original.suggested or repeat.suggested)

"""Copy, or move, causes, trees, steps, releases and subsystems. Ids, repeats, releases and dependences stay right."""

from dataclasses import dataclass
from typing import Any, Generic, Literal

from ontology.model.fields import Record
from ontology.model.layout import value_at
from ontology.model.plant import Subsystem
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource, Release, ReleaseStep, free_id
from ontology.places import Address
from reasoner.edits import trees
from reasoner.edits.addresses import Placed, R, add_entry, append, found_at, is_within, put, records_in, refusal
from reasoner.edits.cause_ids import Scope, as_repeat_of, keeping_ids
from reasoner.edits.deletion import detach
from reasoner.edits.measures import copied_measure, id_for_copy, marked_as_copy
from reasoner.edits.mentions import mentions, place_of, respell

Measures = Literal["link", "copy", "leave"]
"""What a copy does about measures: name the same real ones, get likenesses to review, or have none."""


@dataclass(frozen=True)
class Clip(Generic[R]):
    """A thing as it stood when it was copied, with the record around it."""

    record: R
    address: Address

    @property
    def thing(self) -> Any:
        return value_at(self.record, self.address)

    @property
    def measures(self) -> list[str]:
        return list(dict.fromkeys(mention.id for mention in mentions(self.thing, ["measures"])))


def paste(record: R, clip: Clip[R], target: Address, measures: Measures = "link") -> Placed[R]:
    """Put a marked copy beneath the node at `target`; a cause source or a release goes into its subsystem."""
    placed, causes = _pasted(record, clip, target, marked=True)
    return Placed(_with_measures(placed, clip, causes, measures), placed.address)


def paste_subsystem(study: Study, clip: Clip[Study], id: str, section: str | None, measures: Measures) -> Placed[Study]:
    original: Subsystem = clip.thing
    address, old = ("subsystems", id), Scope(clip.address)
    study = add_entry(study, address, marked_as_copy(original).but(section=section), after=old.subsystem)
    causes = {old.qualified(cause): Scope(address).qualified(cause) for cause in old.ids(clip.record)}
    return Placed(_with_measures(Placed(study, address), clip, causes, measures), address)


def move(record: R, address: Address, target: Address) -> Placed[R]:
    """Move a cause, a step or a cause source to where `paste` would put it. What refers to it follows."""
    thing, origin = value_at(record, address), Scope.of(address)
    if isinstance(thing, ReleaseStep) or (isinstance(thing, Cause) and origin == Scope.of(target)):
        holder = trees.beneath(record, target, thing)
        return trees.move(record, address, (*holder, len(value_at(record, holder))))
    if not isinstance(thing, Cause | CauseSource):
        raise refusal("This can be copied, but not moved.", "Cet élément peut être copié, mais pas déplacé.")
    if isinstance(thing, CauseSource) and origin.holder == Scope.of(target).holder:
        return Placed(record, address)
    clip = Clip(record, address)
    placed, causes = _pasted(record, clip, target, marked=False)
    edited = detach(_with_measures(placed, clip, causes, "link"), address)
    inside = {id for id, at in origin.ids(record).items() if is_within(at, address)}
    gone = (inside & origin.named(record)) - origin.ids(edited).keys()
    found = [mention for mention, id in origin.dependences(edited).items() if id in gone]
    edited = respell(edited, found, lambda mention: causes[mention.id])
    if isinstance(record, Study):
        destination = Scope.of(placed.address)
        tree, moved = destination.qualified(str(placed.address[3])), origin.actions(record)
        for key, action in record.actions.items():
            if key in moved and moved[key] in gone:
                cause = causes[origin.qualified(moved[key])].removeprefix(destination.qualified(""))
                edited = put(edited, ("actions", key, "at"), f"{tree}/{cause}")
            elif key not in moved and place_of(record, action.at) == address:
                edited = put(edited, ("actions", key, "at"), tree)
    return Placed(edited, placed.address)


def _pasted(record: R, clip: Clip[R], target: Address, marked: bool) -> tuple[Placed[R], dict[str, str]]:
    """The paste, and the new SUBSYSTEM/CAUSE of each cause that was copied."""
    thing, scope = clip.thing, Scope.of(target)
    thing = marked_as_copy(thing) if marked else thing
    if isinstance(thing, ReleaseStep):
        holder = trees.beneath(record, target, thing)
        steps = records_in(value_at(record, target[: len(scope.holder) + 2]))
        taken = {trees.step_id(step) for _, step in steps if isinstance(step, ReleaseStep)}
        return append(record, holder, _with_free_step_ids(thing, taken)), {}
    if isinstance(thing, Release):
        holder = (*scope.holder, "releases")
        address = (*holder, _key_for(str(clip.address[-1]), value_at(record, holder)))
        return Placed(add_entry(record, address, thing), address), {}
    if not isinstance(thing, Cause | CauseSource):
        raise refusal("That cannot be pasted here.", "Cet élément ne peut pas être collé ici.")
    if isinstance(thing, CauseSource) and not scope.subsystem:
        address = ("cause_sources", _key_for(str(clip.address[-1]), value_at(record, ("cause_sources",))))
        return Placed(add_entry(record, address, thing), address), {}
    copy = _CauseCopy(clip, record, scope)

    def edit(pinned: R) -> Placed[R]:
        if isinstance(thing, Cause):
            return append(pinned, trees.beneath(pinned, target, thing), copy.cause(thing, clip.address))
        pinned, releases = _with_releases(pinned, clip, scope, marked)
        address = (*scope.holder, "cause_sources", copy.source_key())
        source = thing.but(causes=copy.causes(thing, clip.address), releases=releases)
        return Placed(add_entry(pinned, address, source), address)

    placed = keeping_ids(record, scope, edit)
    return placed, {copy.origin.qualified(old): scope.qualified(new) for old, new in copy.ids.items()}


class _CauseCopy:
    """Gives copied causes ids that are free in their new scope, and brings along what their repeats stand for."""

    def __init__(self, clip: Clip[Any], record: Record, scope: Scope) -> None:
        self.clip, self.origin = clip, Scope.of(clip.address)
        self.addresses = self.origin.ids(clip.record)
        self.id_at = {address: id for id, address in self.addresses.items()}
        self.taken = set(scope.ids(record)) | scope.named(record)
        self.reachable = set(scope.ids(record)) if scope == self.origin else set()
        self.named = self.origin.named(clip.record) | self.origin.named(record)
        self.ids: dict[str, str] = {}
        self.written: set[str] = set()

    def source_key(self) -> str:
        key = str(self.clip.address[-1])
        return self._new_id(key) if self.addresses[key] == self.clip.address else free_id(key, self.taken)

    def causes(self, node: Cause | CauseSource, address: Address) -> tuple[Cause, ...]:
        return tuple(self.cause(below, (*address, "causes", at)) for at, below in enumerate(node.causes))

    def cause(self, cause: Cause, address: Address) -> Cause:
        id, repeated = self.id_at.get(address), cause.same_as
        if repeated in self.addresses and repeated is not None:
            original = self.addresses[repeated]
            if repeated in self.written or is_within(original, self.clip.address):
                cause = cause.but(same_as=self._new_id(repeated))
            elif repeated not in self.reachable:
                return self.cause(as_repeat_of(cause, value_at(self.clip.record, original), repeated), original)
        if id is None:
            return cause
        if id in self.written:
            return Cause(same_as=self.ids[id]).but(measures=cause.measures)
        self.written.add(id)
        stated = self._new_id(id) if cause.id or id in self.named else None
        return cause.but(id=stated, causes=self.causes(cause, address))

    def _new_id(self, id: str) -> str:
        if id not in self.ids:
            self.ids[id] = free_id(id, self.taken) if id in self.taken else id
            self.taken.add(self.ids[id])
        return self.ids[id]


def _with_releases(record: R, clip: Clip[R], scope: Scope, marked: bool) -> tuple[R, dict[str, tuple[str, ...]]]:
    """A tree leads to the releases of the same id and name in its new subsystem, which gains those that it lacks."""
    links, origin = {}, Scope.of(clip.address)
    for id, measures in clip.thing.releases.items():
        theirs: Release | None = found_at(clip.record, (*origin.holder, "releases", id))
        ours: dict[str, Release] = value_at(record, (*scope.holder, "releases"))
        if theirs and origin != scope and (id not in ours or _bare_name(ours[id]) != _bare_name(theirs)):
            id, knot = _key_for(id, ours), theirs.but(steps=(), measures=())
            record = add_entry(record, (*scope.holder, "releases", id), marked_as_copy(knot) if marked else knot)
        links[id] = measures
    return record, links


def _with_measures(placed: Placed[R], clip: Clip[R], causes: dict[str, str], how: Measures) -> R:
    """Deal with the measures of a fresh copy. Whatever depends on a copied cause also depends on its copy."""
    record, address = placed
    known = value_at(clip.record, ("measures",))
    copies: dict[str, str] = {}
    found = list(mentions(value_at(record, address), ["measures"], address))
    for id in dict.fromkeys(mention.id for mention in found if mention.id in known):
        present = value_at(record, ("measures",))
        if how == "copy":
            copies[id] = id_for_copy(id, present)
            record = add_entry(record, ("measures", copies[id]), copied_measure(known, id))
        elif how == "link" and id not in present:
            record = add_entry(record, ("measures", id), known[id])
    if how != "link":
        record = respell(record, found, lambda mention: copies.get(mention.id, mention.id) if how == "copy" else None)
    for id, measure in value_at(record, ("measures",)).items():
        counterparts = causes | copies if measure.depends_on and id in copies.values() else causes
        if more := [counterparts[other] for other in measure.depends_on if other in counterparts]:
            record = put(record, ("measures", id, "depends_on"), tuple(dict.fromkeys((*measure.depends_on, *more))))
    return record


def _with_free_step_ids(step: ReleaseStep, taken: set[str]) -> ReleaseStep:
    id = trees.step_id(step)
    stated = free_id(id, taken) if id in taken else step.id
    taken.add(stated or id)
    return step.but(id=stated, steps=tuple(_with_free_step_ids(below, taken) for below in step.steps))


def _key_for(key: str, taken: dict[str, Any]) -> str:
    return free_id(key, taken) if key in taken else key


def _bare_name(release: Release) -> str:
    return release.name.removesuffix(" [copy]").removesuffix(" [copie]")

"""Copy an entry into a study, or set it aside. Copies are `suggested`, so they earn no credit until reviewed."""

from itertools import chain, count
from typing import Literal, TypeVar

from ontology.faults import InputError
from ontology.field_names import field_with
from ontology.model.expertise import Expertise
from ontology.model.fields import Adoptable, Record
from ontology.model.layout import value_at
from ontology.model.measures import AttentionPoint, Measure
from ontology.model.plant import Content
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource, Release, free_id
from ontology.places import Address
from reasoner.edits.addresses import Placed, add_entry, append, put, refusal, remove
from reasoner.edits.cause_ids import Scope, keeping_ids
from reasoner.suggestions.conditions import SUGGESTED_LISTS
from reasoner.suggestions.decisions import copies_of, dismissal_key, dismissal_of
from reasoner.suggestions.knowledge import EntryKey, Knowledge
from reasoner.suggestions.results import Suggestions
from reasoner.suggestions.typical_trees import (
    Node,
    measures_in,
    recast,
    reworked,
    trimmed,
    with_free_ids,
    with_measures,
)

Depth = Literal["name", "tree", "measures"]
"""PLANOP's three depths (4.2.1): the name, description and effect; the causes or steps too; the measures too."""

A = TypeVar("A", bound=Adoptable)
T = TypeVar("T", CauseSource, Release)


def adopt(
    knowledge: Knowledge,
    study: Study,
    place: Address,
    entry: EntryKey,
    depth: Depth = "measures",
    offered: Suggestions | None = None,
) -> Placed[Study]:
    """Copy an entry to a subsystem, or an attention point to a measure or an installation.

    Given what is `offered` to the subsystem, a tree leads only to those of its typical releases that can occur there.
    """
    (key, id), expertise = entry, knowledge.expertise
    typical = getattr(expertise, key)[id]
    if key not in SUGGESTED_LISTS:
        holder = (*place, "attention_points")
        if any(point.origin == id for point in value_at(study, holder)):
            raise _already(place, id)
        return append(study, holder, _copy(typical, AttentionPoint, id))
    subsystem = value_at(study, place)
    if dismissal := dismissal_of(knowledge, subsystem, entry):
        study = remove(study, (*place, "dismissed", dismissal))
    copies = copies_of(knowledge, subsystem, entry)
    if key == "releases":
        return _release(expertise, study, place, id, depth, copies)
    if copies:
        raise _already(place, id)
    if key == "cause_sources":
        return keeping_ids(
            study, Scope(place), lambda pinned: _cause_source(knowledge, pinned, place, id, depth, offered)
        )
    if not typical.substance:
        raise refusal(
            f"'{id}' names no single substance. Add yours to the contents, with {field_with('unwanted', 'true')}.",
            f"'{id}' ne désigne pas une substance précise. Ajoutez la vôtre au contenu, avec "
            f"{field_with('unwanted', 'true')}.",
        )
    return append(
        study, (*place, "contents"), Content(substance=typical.substance, unwanted=True, comment=typical.label)
    )


def dismiss(knowledge: Knowledge, study: Study, place: Address, entry: EntryKey, reason: str) -> Study:
    subsystem = value_at(study, place)
    if not reason.strip():
        raise refusal("A dismissal needs its reason.", "Il faut un motif pour écarter une suggestion.")
    if copies := ", ".join(copies_of(knowledge, subsystem, entry)):
        raise refusal(
            f"'{entry[1]}' is in the study, as {copies}. Delete that before dismissing it.",
            f"'{entry[1]}' figure dans l'étude, sous {copies}. Supprimez-le avant de l'écarter.",
        )
    key = dismissal_of(knowledge, subsystem, entry) or dismissal_key(entry)
    return put(study, (*place, "dismissed"), subsystem.dismissed | {key: reason.strip()})


def reopen(knowledge: Knowledge, study: Study, place: Address, entry: EntryKey) -> Study:
    if key := dismissal_of(knowledge, value_at(study, place), entry):
        return remove(study, (*place, "dismissed", key))
    raise refusal(f"'{entry[1]}' is not dismissed in {place[1]}.", f"'{entry[1]}' n'est pas écartée dans {place[1]}.")


def _cause_source(
    knowledge: Knowledge, study: Study, place: Address, id: str, depth: Depth, offered: Suggestions | None
) -> Placed[Study]:
    expertise, scope = knowledge.expertise, Scope(place)
    tree = _copy(expertise.cause_sources[id], CauseSource, id)
    if depth == "name":
        tree = tree.but(causes=(), gate="or", releases={}, frequency=None, fails=())
    taken = {*scope.ids(study), *scope.named(study)}
    key = free_id(id, taken) if id in taken else id
    tree = with_free_ids(tree.but(basis=tree.basis if tree.frequency else ""), taken | {key}, {id: key})
    links = {}
    for release, measures in _fitting(tree, offered).items():
        if not (copies := copies_of(knowledge, value_at(study, place), ("releases", release))):
            study, address = _release(expertise, study, place, release, "name", [])
            copies = [str(address[-1])]
        links[copies[0]] = measures
    study, tree = _with_own_measures(expertise, study, place, tree.but(releases=links), depth)
    address = (*place, "cause_sources", key)
    return Placed(add_entry(study, address, tree), address)


def _fitting(tree: CauseSource, offered: Suggestions | None) -> dict[str, tuple[str, ...]]:
    """A tree that is adopted though it was not offered keeps them all, since the facts must then be incomplete."""
    if offered is None or all(source.id != tree.origin for source in offered.cause_sources):
        return tree.releases
    possible = {release.id for release in offered.release_steps}
    return {id: measures for id, measures in tree.releases.items() if id in possible} or tree.releases


def _release(
    expertise: Expertise, study: Study, place: Address, id: str, depth: Depth, copies: list[str]
) -> Placed[Study]:
    """A release that the subsystem already has, without steps, gains the typical ones."""
    present: dict[str, Release] = value_at(study, (*place, "releases"))
    if copies and (present[copies[0]].steps or depth == "name"):
        raise _already(place, id)
    tree = _copy(expertise.releases.get(id) or Release(name=id), Release, id)
    tree = tree.but(basis=tree.basis if tree.frequency else "", steps=() if depth == "name" else tree.steps)
    study, tree = _with_own_measures(expertise, study, place, tree, depth)
    if copies:
        address, own = (*place, "releases", copies[0]), present[copies[0]]
        measures = tuple(dict.fromkeys((*own.measures, *tree.measures)))
        return Placed(put(study, address, own.but(steps=tree.steps, measures=measures)), address)
    address = (*place, "releases", free_id(id, present) if id in present else id)
    return Placed(add_entry(study, address, tree), address)


def _with_own_measures(expertise: Expertise, study: Study, place: Address, tree: T, depth: Depth) -> tuple[Study, T]:
    """Trees of one subsystem share a copy until it is reviewed: a review vouches only for the trees that had it."""
    known = {id: expertise.measures[id] for id in measures_in(tree) if id in expertise.measures}
    typical = {id: measure for id, measure in known.items() if measure.status != "retired"}
    used = set(value_at(study, place).measure_ids())
    ids = {m.origin: id for id, m in study.measures.items() if m.suggested and id in used and m.origin in typical}
    if depth != "measures":
        tree = reworked(tree, lambda node: _standing_alone(expertise, node))
        typical, ids = {}, {}
    fresh = {id: _free_measure_id(f"{place[1]}-{id}", study) for id in typical if id not in ids}
    ids |= fresh
    for id, own in fresh.items():
        measure = _copy(typical[id], Measure, id)
        mark = own.replace(f"-{id}", "", 1)
        names = {key: f"{name} ({mark})" for key, name in (("name", measure.name), ("fr", measure.fr)) if name}
        depends_on = tuple(ids[other] for other in measure.depends_on if other in ids)
        study = add_entry(
            study, ("measures", own), recast(measure.but(depends_on=depends_on, independent_of={}, **names), Measure)
        )
    marked = reworked(with_measures(tree, ids.get), lambda node: node.but(suggested=True))
    return study, trimmed(marked)


def _standing_alone(expertise: Expertise, node: Node) -> Node:
    """Without its control loop, a condition would no longer give an event. So the loop's failure becomes the event."""
    if not isinstance(node, Cause) or node.event is not None:
        return node
    measures = (expertise.measures.get(id) for id in reversed(node.measures))
    loop = next((m for m in measures if m and m.failure_rate is not None and m.restore_time is None), None)
    if loop is None or node.condition is None:
        return node
    return node.but(
        condition=None,
        fraction=None,
        event=f"{node.name or node.condition}: failure of '{loop.name}'",
        name="",
        fr=f"{node.fr} : défaillance de « {loop.fr or loop.name} »" if node.fr else "",
        frequency=loop.failure_rate,
        basis=loop.basis,
    )


def _free_measure_id(id: str, study: Study) -> str:
    return next(made for made in chain([id], (f"{id}-{n}" for n in count(2))) if made not in study.measures)


def _copy(typical: Record, kind: type[A], origin: str) -> A:
    return recast(typical, kind).but(suggested=True, origin=origin)


def _already(place: Address, id: str) -> InputError:
    return refusal(f"{place[1]} already has '{id}'.", f"{place[1]} a déjà '{id}'.")

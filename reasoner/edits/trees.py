"""Grow and rearrange cause trees and release-step trees, in a study or in an expertise file."""

from collections.abc import Callable

from ontology.language import slug
from ontology.model.fields import Adoptable, Described, Record
from ontology.model.layout import value_at
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource, Release, ReleaseStep
from ontology.places import Address
from reasoner.edits import addresses
from reasoner.edits.addresses import Placed, R, found_at, put, records_in, refusal
from reasoner.edits.bases import without_stale_basis
from reasoner.edits.cause_ids import Scope, keeping_ids
from reasoner.edits.mentions import mentions
from reasoner.edits.renaming import rename


def update(record: R, address: Address, value: Record) -> R:
    """Replace a record by its edited self. References to a cause or a step follow a change of its name or id."""
    old = value_at(record, address)
    if isinstance(record, Study) and isinstance(value, Described):
        value = without_stale_basis(old, value)
    if isinstance(old, ReleaseStep) and isinstance(value, ReleaseStep):
        return follow_steps(put(record, address, value), address, address, {step_id(old): step_id(value)})
    if not isinstance(old, Cause) or not isinstance(value, Cause):
        return put(record, address, value)
    if value.id is not None and value.id != old.id:
        record = rename(record, address, value.id).record

    def edit(pinned: R) -> Placed[R]:
        scope = Scope.of(address)
        held = value_at(pinned, address)
        kept = value.id or (held.id if held.id in scope.named(pinned) else None)
        causes = held.causes if value.causes == old.causes else value.causes
        return Placed(put(pinned, address, value.but(id=kept, causes=causes)), address)

    return keeping_ids(record, Scope.of(address), edit).record


def add_beneath(record: R, parent: Address, node: Cause | ReleaseStep) -> Placed[R]:
    holder = beneath(record, parent, node)
    if isinstance(node, Cause) and node.id:
        addresses.require_free(node.id, Scope.of(parent).ids(record))
    return _safely(record, parent, lambda pinned: addresses.append(pinned, holder, node))


def beneath(record: Record, parent: Address, node: Cause | ReleaseStep) -> Address:
    """The list of `parent` in which this node can stand."""
    above = found_at(record, parent)
    if isinstance(node, ReleaseStep):
        if not isinstance(above, Release | ReleaseStep):
            raise refusal(
                "A step goes beneath a release or a step.", "Une étape se place sous une libération ou étape."
            )
        return (*parent, "steps")
    if not isinstance(above, Cause | CauseSource):
        raise refusal("A cause goes beneath a cause source or a cause.", "Une cause se place sous une source ou cause.")
    if isinstance(above, Cause) and above.same_as:
        raise refusal(
            f"This is a repeat. Add causes beneath '{above.same_as}' itself.",
            f"C'est une répétition. Ajoutez les causes sous '{above.same_as}'.",
        )
    return (*parent, "causes")


def shift(record: R, address: Address, by: int) -> Placed[R]:
    return _safely(record, address, lambda pinned: addresses.shift(pinned, address, by))


def move(record: R, address: Address, destination: Address) -> Placed[R]:
    """Move a cause within its subsystem, or a step anywhere, to before the item now at `destination`."""
    node = value_at(record, address)
    beneath(record, destination[:-2], node)
    moved = _safely(record, address, lambda pinned: addresses.move(pinned, address, destination))
    steps = {step_id(step): step_id(step) for _, step in records_in(node) if isinstance(step, ReleaseStep)}
    return Placed(follow_steps(moved.record, address, moved.address, steps), moved.address)


def indent(record: R, address: Address) -> Placed[R]:
    """Put a cause or a step beneath the one before it."""
    if not isinstance(address[-1], int) or address[-1] == 0:
        raise refusal("There is no neighbour above to put it under.", "Il n'y a pas de voisin au-dessus où le placer.")
    holder = beneath(record, (*address[:-1], address[-1] - 1), value_at(record, address))
    return move(record, address, (*holder, len(value_at(record, holder))))


def outdent(record: R, address: Address) -> Placed[R]:
    """Put a cause or a step after the one that it was beneath."""
    parent = address[:-2]
    if not isinstance(found_at(record, parent), Cause | ReleaseStep):
        raise refusal("It is already at the top level of its tree.", "Il est déjà au premier niveau de son arbre.")
    return move(record, address, (*parent[:-1], int(parent[-1]) + 1))


def switch_gate(record: R, address: Address) -> R:
    node = value_at(record, address)
    if not isinstance(node, Cause | CauseSource) or getattr(node, "same_as", None):
        raise refusal("Only a cause or a cause source has a gate.", "Seule une cause ou une source a une porte.")
    return put(record, (*address, "gate"), "or" if node.gate == "and" else "and")


def link_release(record: R, source: Address, release: str) -> Placed[R]:
    address = (*source, "releases", release)
    return Placed(record if found_at(record, address) is not None else put(record, address, ()), address)


def mark_reviewed(record: R, address: Address, with_all_beneath: bool = False) -> R:
    """Clear the mark of a suggestion. A measure is reviewed by itself, since its number then earns credit."""
    thing = value_at(record, address)
    for at, found in records_in(thing, address) if with_all_beneath else [(address, thing)]:
        if isinstance(found, Adoptable) and found.suggested:
            record = addresses.remove(record, (*at, "suggested"))
    return record


def step_id(step: ReleaseStep) -> str:
    return step.id or slug(step.name) or "unnamed"


def follow_steps(record: R, before: Address, after: Address, ids: dict[str, str]) -> R:
    """Point the accidents and options that named these steps at their new release and id."""
    if not ids or not isinstance(record, Study):
        return record
    old, new = ("/".join(map(str, address[1:4:2])) for address in (before, after))
    for mention in list(mentions(record, ["subsystem/release"])):
        holder = mention.address[:-1]
        step = getattr(found_at(record, holder), "step", None)
        if mention.id == old and step in ids and (old, step) != (new, ids[step]):
            record = put(put(record, mention.address, new), (*holder, "step"), ids[step])
    return record


def _safely(record: R, address: Address, edit: Callable[[R], Placed[R]]) -> Placed[R]:
    return keeping_ids(record, Scope.of(address), edit) if "cause_sources" in address[:3] else edit(record)

"""The expert edits the knowledge as a whole. This works out what the site's file must say for that to hold."""

from collections.abc import Iterable, Iterator
from typing import Any, TypeVar

from knowledge_base.editing.values import same
from knowledge_base.files.expertise import FIGURES
from ontology.faults import InputError
from ontology.model.fields import Record
from ontology.model.layout import keys_of
from ontology.places import Address
from reasoner.edits.addresses import found_at, put, refusal, rekey, remove

R = TypeVar("R", bound=Record)


def layer_for(layer: R, below: R, before: R, after: R, holders: Iterable[Address]) -> R:
    """The site's `layer` once the whole has gone from `before` to `after`. An entry of `below` is only overridden."""
    for holder in holders:
        old, new, known = (found_at(whole, holder) or {} for whole in (before, after, below))
        removed, added = [id for id in old if id not in new], [id for id in new if id not in old]
        if kept := [id for id in removed if id in known]:
            raise refusal(
                f"'{kept[0]}' is not from the site's file, so it keeps its id. It can be retired, or copied.",
                f"« {kept[0]} » ne vient pas du fichier du site et garde son id. On peut la retirer, ou la copier.",
            )
        if len(removed) == len(added) == 1:
            renamed = removed.pop()
            layer = rekey(layer, (*holder, renamed), added[0])
            old = old | {added[0]: old[renamed]}
        for id in removed:
            layer = without(layer, (*holder, id))
        for id, entry in new.items():
            address = (*holder, id)
            if id not in old:
                layer = _with(layer, address, entry)
            elif entry is old[id] or entry == old[id]:
                continue
            elif id not in known:
                layer = _with(layer, address, _own(found_at(layer, address), old[id], entry))
            elif entry == known[id]:
                layer = without(layer, address)
            else:
                layer = _with(layer, address, _override(found_at(layer, address), known[id], old[id], entry))
    return layer


def without(layer: R, address: Address) -> R:
    """A list of terms goes with its last term."""
    if found_at(layer, address) is None:
        return layer
    layer = remove(layer, address)
    return layer if len(address) == 2 or found_at(layer, address[:-1]) else remove(layer, address[:-1])


def _with(layer: R, address: Address, entry: Record) -> R:
    return put(layer, address[:-1], (found_at(layer, address[:-1]) or {}) | {address[-1]: entry})


def _changes(old: Record, new: Record) -> Iterator[tuple[str, Any]]:
    for name, key in keys_of(type(new)).items():
        if not same(getattr(old, key.attribute), getattr(new, key.attribute)):
            yield name, getattr(new, key.attribute)


def _own(stated: Record, old: Record, new: Record) -> Record:
    for name, value in _changes(old, new):
        stated = put(stated, (name,), None if value == "" else value)
    return stated


def _override(stated: Record | None, known: Record, old: Record, new: Record) -> Record:
    """Only what changed is stated, so that the rest follows later releases."""
    changes = dict(_changes(old, new))
    is_renumbered = any(changes.get(name) is not None for name in FIGURES)
    if is_renumbered:
        # One new reliability figure withdraws the others, so those that stay are stated again.
        changes |= {name: value for name, value in new if name in FIGURES and value is not None}
    stated = stated or type(new).model_construct()
    for name, value in changes.items():
        attribute = keys_of(type(new))[name].attribute
        if value is not None:
            stated = stated.but(**{attribute: value})
        elif getattr(known, attribute) is None or (is_renumbered and name in FIGURES):
            stated = remove(stated, (name,))
        else:
            raise _only_replaced(name)
    if changes.get("hazards") == () and not changes.get("classes"):
        raise _only_replaced("hazards")  # an empty list would say that the substance is harmless
    return stated


def _only_replaced(name: str) -> InputError:
    return refusal(
        f"'{name}' comes from the original entry: it can be replaced, but not left blank. Or copy the entry.",
        f"« {name} » vient de l'entrée d'origine : on peut le remplacer, pas le vider. Sinon, copiez l'entrée.",
    )

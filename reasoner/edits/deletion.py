"""Delete a thing, and say first what else that touches. No deletion takes a scenario from another tree."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Generic

from ontology.language import tr
from ontology.model.fields import Record
from ontology.model.layout import value_at
from ontology.model.references import References
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource, Release, ReleaseStep
from ontology.places import Address
from reasoner.edits.addresses import Placed, R, found_at, is_within, put, records_in, remove
from reasoner.edits.cause_ids import Scope, as_repeat_of, keeping_ids
from reasoner.edits.mentions import Mention, mentions, place_of, respell
from reasoner.edits.renaming import mentions_of
from reasoner.edits.trees import step_id

_MOST_NAMED = 6
# These may be named without an entry, so what names them stays: a shared component must not vanish with its entry.
_NEEDING_NO_ENTRY = ("components", "substances")


@dataclass(frozen=True)
class Deletion(Generic[R]):
    """`record` is without the thing; `touches` are sentences about everything else that changes or needs mending."""

    record: R
    touches: tuple[str, ...]


def delete(record: R, address: Address) -> Deletion[R]:
    thing = value_at(record, address)
    touches = list(_contents(record, thing, address))
    if isinstance(thing, Cause | CauseSource) and address[:-1] != ("cause_sources",):
        scope = Scope.of(address)
        edited, before = detach(record, address), scope.ids(record)
        named, left = scope.named(record), scope.ids(edited)
        inside = [id for id, at in before.items() if is_within(at, address) and id in named]
        if kept := [id for id in inside if id in left]:
            touches.append(_listed(tr("Kept where they are repeated", "Conservées là où elles sont répétées"), kept))
        found = [mention for mention, id in scope.dependences(edited).items() if id in inside and id not in left]
    else:
        found = [m for m in mentions_of(record, address) if not is_within(m.address, address)]
        edited = remove(record, address)
    if isinstance(record, Study) and address[:-1] in (("sections",), ("installations",)):
        above = getattr(thing, "within", None)
        touches += [_listed(tr("Moved up a level", "Remontés d'un niveau"), _names(record, found))] if found else []
        return Deletion(respell(edited, found, lambda _: above), tuple(touches))
    droppable = address[0] not in _NEEDING_NO_ENTRY
    dropped = [m for m in found if droppable and (m.is_key or isinstance(m.address[-1], int))]
    if dropped:
        touches.append(_listed(tr("Also taken out of", "Également retiré de"), _names(record, dropped)))
    if dangling := [*(mention for mention in found if mention not in dropped), *_naming_steps(record, thing, address)]:
        touches.append(_listed(tr("Still named by", "Encore cité par"), _names(record, dangling)))
    return Deletion(respell(edited, dropped, lambda _: None), tuple(touches))


def detach(record: R, address: Address) -> R:
    """Take a cause or a cause source out. Anything in it that is repeated elsewhere moves to its first repeat."""
    scope = Scope.of(address)

    def edit(pinned: R) -> Placed[R]:
        leaving = {id: value_at(pinned, at) for id, at in scope.ids(pinned).items() if is_within(at, address)}
        edited = remove(pinned, address)
        while True:
            present = {entry.cause.id for entry in scope.placed(edited)}
            orphans = [entry for entry in scope.placed(edited) if entry.cause.same_as in leaving.keys() - present]
            if not orphans:
                return Placed(edited, address)
            # The outermost first, since it brings along those beneath it.
            orphan = min(orphans, key=lambda entry: list(leaving).index(entry.cause.same_as or ""))
            id = orphan.cause.same_as or ""
            whole = as_repeat_of(orphan.cause, leaving.pop(id), id)
            edited = put(edited, orphan.address, _repeating(whole, present))

    return keeping_ids(record, scope, edit).record


def _repeating(cause: Cause, present: set[str | None]) -> Cause:
    if cause.id and cause.id in present:
        return Cause(same_as=cause.id).but(measures=cause.measures)
    return cause.but(causes=tuple(_repeating(below, present) for below in cause.causes))


def _contents(record: Record, thing: object, address: Address) -> Iterator[str]:
    inside = [found for at, found in records_in(thing) if at]
    kinds = {
        tr("cause sources", "sources de causes"): CauseSource,
        tr("causes", "causes"): Cause,
        tr("releases", "libérations"): Release,
        tr("steps", "étapes"): ReleaseStep,
    }
    counts = {words: sum(isinstance(found, kind) for found in inside) for words, kind in kinds.items()}
    if any(counts.values()):
        parts = [f"{words} ({count})" for words, count in counts.items() if count]
        yield _listed(tr("Deleted with it", "Supprimés avec lui"), parts)
    if isinstance(record, Study):
        places = {key: place_of(record, action.at) or () for key, action in record.actions.items() if action.at}
        if actions := [key for key, place in places.items() if is_within(place, address)]:
            yield _listed(tr("Actions that stay in the list", "Actions qui restent dans la liste"), actions)


def _naming_steps(record: Record, thing: object, address: Address) -> Iterator[Mention]:
    if isinstance(thing, ReleaseStep) and isinstance(record, Study):
        ids = {step_id(step) for _, step in records_in(thing) if isinstance(step, ReleaseStep)}
        for mention in mentions(record, ["subsystem/release"]):
            step = getattr(found_at(record, mention.address[:-1]), "step", None)
            if mention.id == f"{address[1]}/{address[3]}" and step in ids:
                yield mention


def _names(record: Record, found: list[Mention]) -> list[str]:
    if isinstance(record, Study):
        references = References(record)
        return [references.name(mention.address) for mention in found]
    return [str(mention.address[1]) for mention in found]


def _listed(lead: str, names: list[str]) -> str:
    names = list(dict.fromkeys(names))
    more = f" (+{len(names) - _MOST_NAMED})" if len(names) > _MOST_NAMED else ""
    return f"{lead}{tr(': ', ' : ')}{', '.join(names[:_MOST_NAMED])}{more}."

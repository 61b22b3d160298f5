"""PLANOP's three ways to place a measure (5.1), where one is used, and the merging of duplicates."""

from collections.abc import Collection, Iterable, Mapping
from itertools import count
from typing import TypeVar

from ontology.language import tr
from ontology.model.directions import Direction
from ontology.model.fields import Described, Record
from ontology.model.layout import keys_of, value_at
from ontology.model.measures import Measure
from ontology.model.study import Study
from ontology.places import Address
from ontology.vocabulary import Vocabulary
from reasoner.edits.addresses import Placed, R, append, change, put, refusal, remove
from reasoner.edits.mentions import mentions, respell
from reasoner.edits.renaming import mentions_of
from reasoner.lopa.independence import Independence
from reasoner.lopa.tags import component_key

D = TypeVar("D", bound=Described)

_NOT_JOINED = ("name", "fr", "origin", "basis")


def link_measure(record: R, slot: Address, id: str) -> Placed[R]:
    """Put a measure last in a list of measures: `slot` is a node's `measures`, or a cause source's release."""
    if id in value_at(record, slot):
        raise refusal(f"{id} already stands here.", f"{id} figure déjà à cet endroit.")
    return append(record, slot, id)


def copied_measure(measures: Mapping[str, Measure], id: str) -> Measure:
    """A likeness to adapt. It earns no credit until reviewed, keeps every dependence, and inherits no waiver."""
    original = measures[id]
    declared = (key for key, other in measures.items() if id in other.depends_on)
    depends_on = tuple(dict.fromkeys((*original.depends_on, *declared)))
    return marked_as_copy(original).but(suggested=True, depends_on=depends_on, independent_of={})


def marked_as_copy(thing: D) -> D:
    """With PLANOP's mark after its name (2.2)."""
    english = next((key for key in ("name", "event", "condition") if getattr(thing, key, None)), None)
    marks = {english: tr(" [copy]", " [copie]")} if english else {}
    marks |= {"fr": " [copie]"} if thing.fr else {}
    names = {key: getattr(thing, key) for key in marks}
    return thing.but(**{k: v if v.endswith(("[copy]", "[copie]")) else v + marks[k] for k, v in names.items()})


def id_for_copy(id: str, taken: Collection[str]) -> str:
    candidates = (f"{id}-copy{n if n > 1 else ''}" for n in count(1))
    return next(made for made in candidates if made not in taken)


def where_used(record: Record, id: str) -> list[Address]:
    """The address of each place in a tree, or in an option, that holds a measure."""
    return [mention.address for mention in mentions(record, ["measures"]) if mention.id == id]


def merge_measures(study: Study, duplicate: str, kept: str, vocabulary: Vocabulary) -> Study:
    """Make one measure of two (5.1.3), with the numbers of `kept`. It depends on all that either depended on."""
    if duplicate == kept:
        raise refusal("Choose two different measures.", "Choisissez deux mesures différentes.")
    pair, independence = (kept, duplicate), Independence(study, vocabulary)
    one, other = study.measures[kept], study.measures[duplicate]
    relied_on = {key for id in pair for key in independence.relies_on(id)}

    def is_waived_for_both(third: str) -> bool:
        return third not in pair and not any(independence.between(id, third) for id in pair)

    wordings = [key.attribute for key in keys_of(Measure).values() if key.direction is Direction.FREE_TEXT]
    texts = {key: _joined(getattr(one, key), getattr(other, key)) for key in wordings if key not in _NOT_JOINED}
    merged = one.but(
        uses=_once((*one.uses, *other.uses)),
        fail_safe=tuple(
            tag for tag in _once((*one.fail_safe, *other.fail_safe)) if component_key(tag) not in relied_on
        ),
        depends_on=tuple(id for id in _once((*one.depends_on, *other.depends_on)) if id not in pair),
        independent_of={k: v for k, v in (other.independent_of | one.independent_of).items() if is_waived_for_both(k)},
        attention_points=(*one.attention_points, *(p for p in other.attention_points if p not in one.attention_points)),
        **texts,
    )
    for third, measure in study.measures.items():
        if third not in pair and set(pair) & measure.independent_of.keys() and not is_waived_for_both(third):
            left = {id: why for id, why in measure.independent_of.items() if id not in pair}
            study = put(study, ("measures", third, "independent_of"), left)
    study = put(study, ("measures", kept), merged)
    study = respell(study, mentions_of(study, ("measures", duplicate)), lambda _: kept)
    for key in [key for key, action in study.actions.items() if action.at == duplicate]:
        study = put(study, ("actions", key, "at"), kept)
    return remove(study, ("measures", duplicate))


def declare_dependence(study: Study, measure: str, other: str) -> Study:
    """Say that a measure depends on another, or on SUBSYSTEM/CAUSE. A waiver between the two goes."""
    study = withdraw_statements(study, measure, other)
    return change(study, ("measures", measure, "depends_on"), lambda ids: (*ids, other))


def waive_dependence(study: Study, measure: str, other: str, justification: str) -> Study:
    if not justification.strip():
        raise refusal("A waiver needs its justification.", "Une dérogation doit être justifiée.")
    study = withdraw_statements(study, measure, other)
    return put(study, ("measures", measure, "independent_of", other), justification.strip())


def withdraw_statements(study: Study, measure: str, other: str) -> Study:
    """Remove what is declared or waived between two, on either side, leaving what their components imply."""
    for ours, theirs in ((measure, other), (other, measure)):
        if ours in study.measures:
            found = mentions(study.measures[ours], ["dependence"], ("measures", ours))
            study = respell(study, [mention for mention in found if mention.id == theirs], lambda _: None)
    return study


def _joined(one: str | tuple[str, ...] | None, other: str | tuple[str, ...] | None) -> object:
    """Two texts, or two lists of texts, as one."""
    if isinstance(one, tuple) and isinstance(other, tuple):
        return _once((*one, *other))
    return "\n".join(_once(str(text) for text in (one, other) if text)) or one


def _once(items: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(items))

"""What a field that refers to something can name: the lists from which the user picks."""

from collections.abc import Mapping

from ontology.model.fields import Record
from ontology.model.layout import value_at
from ontology.model.references import References
from ontology.model.study import Study
from ontology.model.substances import Substance
from ontology.places import Address
from reasoner.edits.addresses import found_at
from reasoner.edits.cause_ids import Scope
from reasoner.edits.mentions import mentions
from tui.dialogs.choices import Choice


def substance_choices(substances: Mapping[str, Substance]) -> list[Choice[str]]:
    return [
        Choice(id, entry.label or id, entry.cas or "", " ".join((id, entry.name, entry.fr, *entry.synonyms)))
        for id, entry in substances.items()
    ]


def record_choices(record: Record, kind: str, origin: Address = ()) -> list[Choice[str]]:
    """The lists that a study and the knowledge both have."""
    if kind in ("measures", "dependence"):
        return [Choice(id, id, measure.label) for id, measure in (found_at(record, ("measures",)) or {}).items()]
    if kind == "components":
        tags = sorted({mention.id for mention in mentions(record, [kind])}, key=str.casefold)
        return [Choice(tag, tag, getattr(found_at(record, (kind, tag)), "label", "")) for tag in tags]
    if kind == "cause":
        return [Choice(id, value_at(record, at).label or id, id) for id, at in Scope.of(origin).ids(record).items()]
    holder = (*Scope.of(origin).holder, "releases") if kind == "release" else (kind,)
    entries = found_at(record, holder) or {}
    return [Choice(id, getattr(entry, "label", "") or id, id) for id, entry in entries.items()]


def study_choices(study: Study, kind: str, origin: Address = ()) -> list[Choice[str]]:
    if kind == "place":
        return [Choice(id, place.label or id, id) for id, place in (study.installations | study.sections).items()]
    if kind == "subsystems":
        return [Choice(id, id, subsystem.label) for id, subsystem in study.subsystems.items()]
    if kind == "subsystem/release":
        releases = ((f"{key}/{id}", r) for key, held in study.subsystems.items() for id, r in held.releases.items())
        return [Choice(id, id, release.label) for id, release in releases]
    if kind not in ("dependence", "at"):
        return record_choices(study, kind, origin)
    references = References(study)
    causes = [(f"{key}/{id}", at) for key in study.subsystems for id, at in references.causes(key).items()]
    others = ["measures"]
    if kind == "at":
        causes = [(references.name(at), at) for _, at in causes]
        others = ["subsystems", "subsystem/release", "place", "measures"]
    choices = [choice for other in others for choice in study_choices(study, other)]
    return choices + [Choice(id, id, value_at(study, at).label) for id, at in causes]

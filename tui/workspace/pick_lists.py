"""What a field that refers to something can name: the lists from which the user picks."""

from itertools import chain

from ontology.model.catalogue import Catalogue
from ontology.model.fields import Record
from ontology.model.layout import value_at
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from reasoner.edits.addresses import found_at
from reasoner.edits.cause_ids import Scope
from reasoner.edits.mentions import mentions
from tui.dialogs.choices import Choice


def catalogue_choices(catalogue: Catalogue, kind: str) -> list[Choice[str]]:
    if kind == "reactions":
        return [Choice(id, entry.label or id, words=id) for id, entry in catalogue.reactions.items()]
    return [
        Choice(id, entry.label or id, entry.cas or "", " ".join((id, entry.name, entry.fr, *entry.synonyms)))
        for id, entry in catalogue.substances.items()
    ]


def record_choices(record: Record, kind: str, origin: Address = ()) -> list[Choice[str]]:
    """What a `RefersTo(kind)` written at `origin` can name in a study, or in the knowledge."""
    if isinstance(record, Study) and kind in ("place", "subsystems", "subsystem/release", "dependence", "at"):
        return _study_choices(record, kind)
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


def _study_choices(study: Study, kind: str) -> list[Choice[str]]:
    """The lists that only a study has."""
    if kind == "place":
        return [Choice(id, place.label or id, id) for id, place in (study.installations | study.sections).items()]
    if kind == "subsystems":
        return [Choice(id, id, subsystem.label) for id, subsystem in study.subsystems.items()]
    if kind == "subsystem/release":
        releases = ((f"{key}/{id}", r) for key, held in study.subsystems.items() for id, r in held.releases.items())
        return [Choice(id, id, release.label) for id, release in releases]
    references = References(study)
    causes = [(f"{key}/{id}", at) for key in study.subsystems for id, at in references.causes(key).items()]
    choices = record_choices(study, "measures")
    if kind == "at":
        causes = [(references.name(at), at) for _, at in causes]
        wider = [_study_choices(study, other) for other in ("subsystems", "subsystem/release", "place")]
        choices = list(chain(*wider, choices))
    return choices + [Choice(id, id, value_at(study, at).label) for id, at in causes]

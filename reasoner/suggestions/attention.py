"""The typical attention points for a measure or an installation, and which of them it already has."""

from ontology.language import tr
from ontology.lineage import is_kind_of, term_named
from ontology.model.layout import value_at
from ontology.model.measures import Measure
from ontology.model.study import Study
from ontology.places import Address
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.results import AttentionPoints, Suggestion


def attention_points(knowledge: Knowledge, study: Study, place: Address) -> AttentionPoints:
    """For a measure, the points of its own category come before those for all measures."""
    holder, expertise = value_at(study, place), knowledge.expertise
    if isinstance(holder, Measure):
        kind = knowledge.label("measure-type", holder.type)
        own = tr(f"Asked of every measure of the type '{kind}'.", f"Vaut pour toute mesure du type '{kind}'.")
        points = expertise.measure_points.items()
        found = [
            *((id, p, p.type, own) for id, p in points if p.category and _is_of(knowledge, holder.type, p.category)),
            *(
                (id, p, p.type, tr("Asked of every measure.", "Vaut pour toute mesure."))
                for id, p in points
                if not p.category
            ),
        ]
    else:
        because = tr("Asked of every installation.", "Vaut pour toute installation.")
        found = [(id, point, None, because) for id, point in expertise.installation_points.items()]  # type: ignore[misc]
    adopted = {point.origin for point in holder.attention_points}
    return AttentionPoints(
        tuple(
            Suggestion(
                id, point.label, type, because, status=point.status, standing="adopted" if id in adopted else "open"
            )
            for id, point, type, because in found
            if point.status != "retired"
        )
    )


def _is_of(knowledge: Knowledge, type: str, category: str) -> bool:
    narrow, wide = (term_named(knowledge.vocabulary, "measure-type", id) for id in (type, category))
    return bool(narrow and wide and is_kind_of(knowledge.vocabulary, narrow, wide))

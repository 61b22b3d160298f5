"""The page of a comparison: what got worse, what got better, and what else changed, each by its place."""

from collections import defaultdict

from ontology.language import tr
from reasoner.changes.results import Comparison, Effect, effect_label
from reasoner.explanations.page import Item, Page, Paragraph, Section, Tone

MOST_PLACES = 20
_TONES: dict[Effect, Tone] = {"worse": "bad", "better": "good", "neutral": "neutral"}


def comparison_page(comparison: Comparison) -> Page:
    if comparison.worse:
        yield Paragraph(
            tr("WORSE: this change needs a review.", "DÉGRADATION : cette modification est à revoir."), "bad"
        )
    elif comparison.changes:
        yield Paragraph(tr("Nothing got worse.", "Rien ne s'est dégradé."), "good")
    else:
        yield Paragraph(tr("Nothing that bears on safety has changed.", "Rien n'a changé pour la sécurité."), "good")
    for effect, tone in _TONES.items():
        changes = [change for change in comparison.changes if change.effect == effect]
        places = defaultdict(list)
        for change in changes:
            places[change.at].append(f"- {change.message}")
        items = [Item(at, reasons=messages) for at, messages in places.items()]
        most = None if effect == "worse" else MOST_PLACES
        yield Section(f"{effect_label(effect)} ({len(changes)})", items, tr("Where", "Où"), tone=tone, most=most)

"""The blackout review: the guide's checks, and what the loss of each utility affects."""

from collections.abc import Iterator

from ontology.language import tr
from reasoner.explanations.page import Block, Facts, Heading, Paragraph, Row, Span, Table
from reasoner.explanations.phrases import TONES, closing, colon
from reasoner.regimes.blackout.outages import Outage
from reasoner.regimes.blackout.review import BlackoutReview


def blackout(review: BlackoutReview) -> Iterator[Block]:
    yield Paragraph(Span(colon("Verdict", review.label), "strong"), TONES[review.verdict])
    yield Table(
        [(tr("Check", "Point vérifié"), 3.4), ("Verdict", 1.9), (tr("Why", "Pourquoi"), 6)],
        [
            Row(
                [
                    check.name,
                    Span(check.label, TONES[check.verdict]),
                    (check.basis or "", check.because if check.verdict != "met" else "", *check.against),
                ]
            )
            for check in (*review.checks, review.restart)
        ],
    )
    for outage in review.outages:
        yield from _outage(outage)
    yield from closing(review.missing, review.warnings, review.criteria)


def _outage(outage: Outage) -> Iterator[Block]:
    yield Heading(colon(tr("Loss of", "Perte de"), outage.name))
    facts = [
        (tr("Components that stop", "Composants arrêtés"), ", ".join(outage.components)),
        (tr("Measures lost", "Mesures perdues"), ", ".join(measure.id for measure in outage.measures)),
        (tr("Measures that fail safe", "Mesures à sécurité positive"), ", ".join(outage.fail_safe)),
        (tr("Trees with no scenario", "Arbres sans scénario"), ", ".join(outage.cause_sources)),
    ]
    yield Facts(facts)
    if outage.scenarios:
        yield Table(
            [
                (tr("Scenario", "Scénario"), 4.2),
                (tr("Effect", "Effet"), 3),
                (tr("Measures lost", "Mesures perdues"), 2),
                (tr("Measures left", "Mesures restantes"), 2),
            ],
            [Row([each.id, each.label, ", ".join(each.lost), ", ".join(each.remaining)]) for each in outage.scenarios],
        )
    elif not any(value for _, value in facts):
        yield Paragraph(tr("Nothing in the study says that it needs it.", "Rien dans l'étude n'en dépend."))

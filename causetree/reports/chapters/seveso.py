"""The Seveso tier, with the sums behind it."""

from collections.abc import Iterator

from ontology.language import tr
from reasoner.explanations.page import Block, Paragraph, Row, Span, tabled
from reasoner.explanations.phrases import closing, colon, figure
from reasoner.regimes.seveso.results import SevesoVerdict
from reasoner.regimes.seveso.verdict import ratio_label, tier_label


def seveso(verdict: SevesoVerdict) -> Iterator[Block]:
    heading = Span(colon(tr("Classification", "Classement"), verdict.label), "strong")
    yield Paragraph((heading, verdict.because), "neutral" if verdict.passed else "doubtful")
    rows = []
    for total in verdict.totals:
        reached = tier_label(total.reaches) if total.reaches != "none" else ""
        name = colon(tr("Sum", "Somme"), total.name) if total.kind == "sum" else total.name
        rows.append(Row([name, reached, "", "", ratio_label(total.lower), ratio_label(total.upper)], "total"))
        for part in total.parts:
            masses = (
                figure(part.quantity / 1000),
                f"{figure(part.lower_tier / 1000)} / {figure(part.upper_tier / 1000)}",
            )
            rows.append(Row([part.name, part.row, *masses, ratio_label(part.lower), ratio_label(part.upper)], depth=1))
    yield from tabled(
        tr(
            "Quantities against Annex I: a ratio of 1 reaches the tier",
            "Quantités et annexe I : le seuil est atteint à 1",
        ),
        [
            (tr("Total and its substances", "Total et ses substances"), 4.4),
            (tr("Row of the annex", "Rubrique de l'annexe"), 1.7),
            (tr("Quantity (t)", "Quantité (t)"), 1.4),
            (tr("Lower / upper tier (t)", "Seuils bas / haut (t)"), 2),
            (tr("Ratio, lower tier", "Rapport, seuil bas"), 1.4),
            (tr("Ratio, upper tier", "Rapport, seuil haut"), 1.4),
        ],
        rows,
    )
    yield from closing(verdict.missing, verdict.warnings, verdict.criteria)

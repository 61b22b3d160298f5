"""The page of the Seveso tier: each total, and each substance's share of it."""

from fractions import Fraction

from ontology.language import tr
from ontology.model.study import Study
from ontology.numbers import show
from reasoner.explanations.page import Headline, Item, Page, Section, Span
from reasoner.explanations.phrases import percent
from reasoner.explanations.verdicts import closing
from reasoner.regimes.seveso.results import Holding, Part, SevesoVerdict, Total
from reasoner.regimes.seveso.verdict import ratio_label, tier_label
from reasoner.regimes.seveso.wording import row_label


def seveso_page(verdict: SevesoVerdict, study: Study) -> Page:
    tier = Span(verdict.label, "neutral" if verdict.passed else "unknown")
    missing = () if verdict.passed else verdict.missing
    yield Headline("Seveso", tier, verdict.because, missing, verdict.warnings, verdict.criteria)
    sums = [_total(total) for total in verdict.totals if total.kind == "sum"]
    heading = tr("Sums (a tier is reached at 1)", "Sommes (seuil atteint à partir de 1)")
    yield Section(heading, sums, tr("Sum", "Somme"), compact=True)
    others = [_total(total) for total in verdict.totals if total.kind != "sum"]
    heading = tr("Categories and named substances", "Catégories et substances désignées")
    yield Section(heading, others, tr("Row of Annex I", "Ligne de l'annexe I"), compact=True)
    inventory = [_holding(holding) for holding in verdict.inventory]
    yield Section(tr("Inventory", "Inventaire"), inventory, "Substance", compact=True, minor=True)
    yield from closing(verdict.missing, verdict.warnings, verdict.criteria)


def _total(total: Total) -> Item:
    lower, upper = ratio_label(total.lower), ratio_label(total.upper)
    # The substances of a category stand under its sum already, but for the categories O, which have none.
    is_under_a_sum = total.kind == "category" and not total.id.startswith("O")
    is_its_own_total = total.kind == "named" and len(total.parts) == 1
    return Item(
        "",
        total.name if total.kind == "sum" else f"{row_label(total.id)} {total.name}",
        "" if total.reaches == "none" else Span(tier_label(total.reaches), "doubtful"),
        figures=_ratios(total),
        note=tr(f"lower {lower}  upper {upper}", f"bas {lower}  haut {upper}"),
        children=[_part(part, is_under_a_sum or is_its_own_total) for part in total.parts],
        folded=total.kind != "sum" or total.reaches == "none",
    )


def _part(part: Part, minor: bool) -> Item:
    figures = {
        **_ratios(part),
        tr("Row", "Ligne"): row_label(part.row),
        "Tonnes": _tonnes(part.quantity),
        tr("Tiers (t)", "Seuils (t)"): f"{_tonnes(part.lower_tier)}/{_tonnes(part.upper_tier)}",
        tr("Share", "Part"): percent(part.share),
    }
    return Item("", part.name, figures=figures, note=percent(part.share), minor=minor)


def _ratios(of: Total | Part) -> dict[str, str]:
    return {tr("Lower", "Bas"): ratio_label(of.lower), tr("Upper", "Haut"): ratio_label(of.upper)}


def _holding(holding: Holding) -> Item:
    rows = list(holding.categories)
    if holding.entry:
        rows.append(row_label(holding.entry))
    figures = {
        tr("Annex I", "Annexe I"): ", ".join(rows) or tr("no row is known", "aucune ligne établie"),
        tr("Quantity", "Quantité"): "" if holding.quantity is None else f"{_tonnes(holding.quantity)} t",
    }
    verdict = Span(tier_label("incomplete"), "unknown") if holding.missing else ""
    name = f"{holding.subsystem} {holding.name}"
    return Item("", name, verdict, figures=figures, missing=holding.missing, address=holding.address)


def _tonnes(mass: Fraction) -> str:
    """With digits enough not to be taken for a round threshold."""
    return show(mass / 1000, 6)

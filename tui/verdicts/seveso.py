"""The Seveso tier: each total, and each substance's share of it."""

from collections.abc import Iterator
from functools import partial

from ontology.language import tr
from ontology.numbers import show
from reasoner.assessment import Verdicts
from reasoner.regimes.seveso.results import Holding, Part, SevesoVerdict, Total
from reasoner.regimes.seveso.verdict import ratio_label, tier_label
from reasoner.regimes.seveso.wording import row_label
from tui.verdicts.panel import VerdictPanel
from tui.verdicts.rows import (
    Parts,
    Told,
    cautions,
    criterion_rows,
    group,
    mark,
    missing_rows,
    note_rows,
    percent,
    said,
    share_bar,
    table,
)
from tui.widgets.looks import QUIET, STRONG, apart, line, text
from tui.widgets.outline import Node


class SevesoPanel(VerdictPanel[SevesoVerdict]):
    SETTINGS = ("regimes", "wallonia")

    def help(self) -> str:
        return tr(
            "Each quantity is divided by its qualifying quantity in Annex I of Directive 2012/18/EU. A total of 1 or "
            "more reaches the tier. The quantities are edited under Inventory.",
            "Chaque quantité est divisée par son seuil de l'annexe I de la directive 2012/18/UE. Un total de 1 ou plus "
            "atteint le seuil. Les quantités se modifient sous Inventaire.",
        )

    def judge(self, verdicts: Verdicts) -> SevesoVerdict:
        return verdicts.seveso

    def rows(self, result: SevesoVerdict) -> Iterator[Node]:
        tier = line((result.label, STRONG)) if result.passed else mark("incomplete", result.label)
        heading = line((tr("Seveso: ", "Seveso : "), STRONG), tier)
        told = [*said(result.because), *cautions(result.criteria)]
        yield Told((), heading, role="verdict", missing=() if result.passed else result.missing, tells=lambda: told)
        yield from missing_rows(result.missing)
        sums = [_total(total, result) for total in result.totals if total.kind == "sum"]
        others = [_total(total, result) for total in result.totals if total.kind != "sum"]
        yield from group(tr("Sums (a tier is reached at 1)", "Sommes (seuil atteint à partir de 1)"), sums)
        yield from group(tr("Categories and named substances", "Catégories et substances désignées"), others)
        yield from group(tr("Inventory", "Inventaire"), list(map(_holding, result.inventory)))
        yield from note_rows(result.warnings)
        yield from criterion_rows(result.criteria, self.SETTINGS)


def _total(total: Total, result: SevesoVerdict) -> Told:
    name = total.name if total.kind == "sum" else f"{row_label(total.id)} {total.name}"
    lower, upper = ratio_label(total.lower), ratio_label(total.upper)
    ratios = tr(f"lower {lower:<7} upper {upper:<7}", f"bas {lower:<7} haut {upper:<7}")
    reached = "" if total.reaches == "none" else mark("reached", tier_label(total.reaches))
    parts = [_part(part, total, result) for part in total.parts]
    tells = partial(_told, name, total, total.parts)
    folded = total.kind != "sum" or total.reaches == "none"
    return Told((), line(name), apart(reached, ratios), parts, role=f"total {total.id}", folded=folded, tells=tells)


def _part(part: Part, total: Total, result: SevesoVerdict) -> Told:
    def tells() -> Parts:
        yield from _told(total.name, total, (part,))
        holders = dict.fromkeys(each.subsystem for each in result.inventory if each.substance == part.substance)
        yield text(tr("Held in: ", "Présente dans : "), ", ".join(holders))

    role = f"part {total.id} {part.substance} {part.row}"
    return Told((), line(part.name), line(share_bar(part.share)), role=role, tells=tells)


def _told(name: str, total: Total, parts: tuple[Part, ...]) -> Parts:
    yield apart((name, STRONG), tier_label(total.reaches))
    headings = tr("Substance|Row|Tonnes|Tiers (t)|Lower|Upper|Share", "Substance|Ligne|Tonnes|Seuils (t)|Bas|Haut|Part")
    yield from table(
        headings.split("|"),
        (
            [
                part.name,
                row_label(part.row),
                show(part.quantity / 1000, 6),
                f"{show(part.lower_tier / 1000, 6)}/{show(part.upper_tier / 1000, 6)}",
                *(ratio_label(part.lower), ratio_label(part.upper), percent(part.share)),
            ]
            for part in parts
        ),
    )


def _holding(holding: Holding) -> Told:
    rows = ", ".join((*holding.categories, *([row_label(holding.entry)] if holding.entry else [])))
    mass = "" if holding.quantity is None else f"{show(holding.quantity / 1000, 6)} t"
    note = apart(mark("incomplete", tier_label("incomplete")) if holding.missing else (rows, QUIET), mass)
    name = apart(holding.subsystem, holding.name)
    none = tr(
        "It is not known to fall under any row of Annex I.", "Aucune ligne de l'annexe I n'est établie pour elle."
    )
    told = [apart((name.plain, STRONG), mass), text(tr("Annex I: ", "Annexe I : ") + rows if rows else none)]
    return Told(holding.address, name, note, missing=holding.missing, tells=lambda: told)

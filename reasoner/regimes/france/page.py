"""The page of the French verdict: each accident's cell, and the ALARP argument for each option."""

from functools import partial
from typing import get_args

from ontology.language import tr
from ontology.model.money import show_money
from ontology.model.study import Study
from reasoner.explanations.page import Diagram, Headline, Item, Page, Paragraph, Row, Section, Span, Table
from reasoner.explanations.verdicts import COSTS, OCCURRENCE, badge, closing, sentences
from reasoner.lopa.wording import per_year
from reasoner.regimes.france.pictures import french_pictures
from reasoner.regimes.france.results import CellVerdict, FrenchAccident, FrenchOption, FrenchVerdict
from reasoner.regimes.france.wording import label, meaning
from reasoner.regimes.low_wind.page import sensitivity_in_brief

MOST_EXPLAINED = 10
"""With more accidents than this, the acceptable ones stand apart."""
_GRID = "france-grid"


def french_page(verdict: FrenchVerdict, study: Study) -> Page:
    outcome = _cell(verdict.label, verdict.verdict)
    if verdict.verdict == "acceptable" and not verdict.passed:
        outcome = Span(verdict.label, "doubtful")
    criteria = (*verdict.criteria, *(verdict.low_wind.criteria if verdict.low_wind else ()))
    title = tr("French risk grid", "Grille MMR")
    yield Headline(title, outcome, verdict.because, verdict.missing, verdict.warnings, criteria, _GRID)
    grid, *refined = french_pictures(verdict)
    yield Diagram(grid)
    accidents = sorted(verdict.accidents, key=lambda each: get_args(CellVerdict).index(each.cell), reverse=True)
    apart = "acceptable" if len(accidents) > MOST_EXPLAINED else None
    key = tr(
        "SELS, SEL, SEI: people off the site within significant lethal, lethal and irreversible effects.",
        "SELS, SEL, SEI : personnes hors du site exposées aux effets létaux significatifs, létaux et irréversibles.",
    )
    items = [_accident(each) for each in accidents if each.cell != apart]
    yield Section("Accidents", items, "Accident", key=key, address=("accidents",))
    items = [_accident(each) for each in accidents if each.cell == apart]
    yield Section(tr("Acceptable accidents", "Accidents acceptables"), items, "Accident", compact=True, folded=True)
    key = tr(
        "F5-/9: a half decade of frequency (F5- starts at 1e-6/yr, F5+ at 3.16e-6/yr), and a severity level from 1 "
        "to 10.",
        "F5-/9 : une demi-décade de fréquence (F5- commence à 1e-6/an, F5+ à 3.16e-6/an), et un niveau de gravité de "
        "1 à 10.",
    )
    items = [_option(option, verdict) for option in verdict.options]
    yield Section("Options (ALARP)", items, "Option", key=key, address=("options",))
    yield from (Diagram(picture, minor=True) for picture in refined)
    if verdict.low_wind:
        heading = tr("Low wind: a sensitivity, not a verdict", "Vent faible : une sensibilité, pas un verdict")
        yield sentences(heading, sensitivity_in_brief(verdict.low_wind), folded=True)
    yield from closing(verdict.missing, verdict.warnings, verdict.criteria, verdict.ruled_out)


def _cell(words: str, cell: str) -> Span:
    return badge(words, cell, bad=("no", "partial-no"))


def _accident(accident: FrenchAccident) -> Item:
    severity, probability_class = label(accident.severity), accident.class_ or "?"
    return Item(
        accident.id,
        accident.name,
        _cell(accident.label, accident.cell),
        figures={
            tr("Frequency", "Fréquence"): per_year(accident.frequency),
            tr("Class", "Classe"): probability_class,
            tr("Severity", "Gravité"): severity,
        },
        note=f"{severity} {probability_class}",
        reasons=[accident.because],
        working=lambda: [Paragraph(meaning(accident.cell))],
        missing=accident.missing,
        address=accident.address,
        keys=(*OCCURRENCE, "exposed", "lethal_offsite"),
        picture=_GRID,
    )


def _option_verdict(verdict: str) -> Span:
    """A justified option calls for action; the others call for none."""
    return badge(label(verdict), verdict) if verdict in ("justified", "incomplete") else Span(label(verdict), "strong")


def _option(option: FrenchOption, verdict: FrenchVerdict) -> Item:
    cost = "" if option.annual_cost is None else show_money(option.annual_cost) + tr(" EUR/yr", " EUR/an")
    about_one_accident = {words for each in option.accidents for words in each.argument}
    argument = [words for words in option.argument if words not in option.missing]
    picture = ""
    if option.accidents:
        ids = [accident.id for accident in verdict.accidents]
        picture = f"france-refined-{ids.index(option.accidents[0].id) + 1}"
    return Item(
        option.id,
        option.name,
        _option_verdict(option.verdict),
        figures={tr("Cost", "Coût"): cost, tr("Cost level", "Niveau de coût"): str(option.cost_level or "?")},
        note=cost,
        reasons=[f"- {words}" if words in about_one_accident else words for words in argument],
        working=partial(_gains, option),
        missing=option.missing,
        address=option.address,
        keys=(*COSTS, "cost_flows", "cost_level", "waive_filter"),
        picture=picture,
    )


def _gains(option: FrenchOption) -> Page:
    rows = []
    for each in option.accidents:
        gain, cell = "?" if each.gain is None else str(each.gain), label(each.cell_after)
        if each.removes:
            gain, cell = tr("removed", "supprimé"), "–"
        benefit = "?" if each.benefit_level is None else str(each.benefit_level)
        rows.append(Row([each.id, gain, benefit, cell, _option_verdict(each.verdict)]))
    yield Table(["Accident", "Gain", tr("Benefit", "Bénéfice"), tr("Cell after", "Case après"), "Verdict"], rows)
    yield Paragraph(option.warnings)

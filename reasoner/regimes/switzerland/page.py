"""The page of the Swiss verdict: each indicator's curves and zones, the options, and the accidents."""

from dataclasses import replace
from fractions import Fraction
from functools import partial
from math import inf

from ontology.language import tr
from ontology.model.money import show_money
from ontology.model.study import Study
from ontology.numbers import show
from reasoner.explanations.page import Diagram, Headline, Item, Line, Page, Paragraph, Row, Section, Span, Table
from reasoner.explanations.phrases import colon, number, percent, semicolons
from reasoner.explanations.verdicts import MOST_LISTED, OCCURRENCE, badge, closing, sentences
from reasoner.lopa.wording import per_year
from reasoner.regimes.switzerland.pictures import swiss_pictures
from reasoner.regimes.switzerland.results import Curve, IndicatorVerdict, SwissAccident, SwissOption, SwissVerdict
from reasoner.regimes.switzerland.wording import label, some_of

MOST_DRIVERS = 5
MOST_SEGMENTS = 10


def swiss_page(verdict: SwissVerdict, study: Study) -> Page:
    states = semicolons(colon(each.name, each.label) for each in verdict.indicators)
    warnings = [*(accident.left_out for accident in verdict.accidents if accident.left_out), *verdict.warnings]
    yield Headline(
        tr(f"Swiss criteria (OPAM), {label(verdict.kind)}", f"Critères de l'OPAM, {label(verdict.kind)}"),
        _badge(verdict.verdict, verdict.label),
        (f"{states}." if states else "", _risk_study(verdict)),
        verdict.missing,
        warnings,
        verdict.criteria,
        picture=next((f"switzerland-{each.id}" for each in verdict.indicators if each.verdict == verdict.verdict), ""),
    )
    yield Section(
        tr("Indicators", "Indicateurs"),
        [_indicator(indicator, verdict) for indicator in verdict.indicators],
        tr("Indicator", "Indicateur"),
        key=tr("Hs is the yearly frequency of serious damage.", "Hs est la fréquence annuelle des dommages graves."),
    )
    yield from map(Diagram, swiss_pictures(verdict))
    yield _options(verdict, study)
    yield sentences(tr("Choice", "Choix"), verdict.advice)
    accidents = [_accident(accident) for accident in sorted(verdict.accidents, key=_weight, reverse=True)]
    yield Section("Accidents", accidents, "Accident", most=MOST_LISTED, compact=True, address=("accidents",))
    yield from closing(verdict.missing, warnings, verdict.criteria, verdict.ruled_out)


def _badge(verdict: str, words: str = "") -> Span:
    return badge(words or label(verdict), verdict, bad=("study-required", "measure-required"))


def _risk_study(of: SwissVerdict | Curve) -> str:
    return colon(tr("Risk study", "Étude de risque"), f"{label(of.risk_study)}. {of.risk_study_because}")


def _indicator(indicator: IndicatorVerdict, verdict: SwissVerdict) -> Item:
    worst = indicator.curves[0]
    reasons = [indicator.because]
    if worst.drivers:
        shares = ", ".join(f"{driver.id} {percent(driver.share)}" for driver in worst.drivers[:MOST_DRIVERS])
        reasons.append(colon(tr("Due to", "Dû à"), shares + ("…" if worst.drivers[MOST_DRIVERS:] else ".")))
    if worst.zone == "study-required" and worst.risk_study != "required":
        reasons.append(_risk_study(worst))
    segments = []
    if len(indicator.curves) > 1:
        for position, curve in enumerate(indicator.curves):
            is_minor = position >= MOST_SEGMENTS and curve.zone == "acceptable"
            segments.append(replace(_curve(curve, indicator, verdict), minor=is_minor))
    return replace(
        _curve(worst, indicator, verdict),
        id=indicator.name,
        verdict=_badge(indicator.verdict, indicator.label),
        reasons=reasons,
        working=partial(_corners, worst, ""),
        children=segments,
        folded=len(segments) > 5,
        missing=verdict.missing if indicator.verdict == "incomplete" else (),
    )


def _curve(curve: Curve, indicator: IndicatorVerdict, verdict: SwissVerdict) -> Item:
    index = f"{curve.max_index:.2f}"
    figures = {tr("Highest index", "Indice maximal"): index, "Hs": per_year(curve.serious_frequency)}
    if curve.segment:
        figures[tr("Risk study", "Étude de risque")] = label(curve.risk_study)
    return Item(
        curve.segment or "?",
        verdict=_badge(curve.zone),
        figures=figures,
        note=tr(f"index {index}", f"indice {index}"),
        working=partial(_corners, curve, curve.because),
        missing=verdict.missing if curve.zone == "incomplete" else (),
        picture=f"switzerland-{indicator.id}",
    )


def _corners(curve: Curve, because: str) -> Page:
    yield Paragraph(because)
    rows = [Row([percent(driver.share), driver.id, per_year(driver.frequency)]) for driver in curve.drivers]
    yield Table([tr("Share", "Part"), tr("Driven by", "Dû à"), tr("Frequency", "Fréquence")], rows)
    rows = []
    for corner in curve.corners:
        damage, zone = f"{show(corner.damage)} {corner.unit}", _badge(corner.zone) if corner.zone else "–"
        rows.append(Row([damage, f"{corner.index:.2f}", per_year(corner.frequency), zone, some_of(corner.accidents)]))
    headings = tr("At least|Index|Frequency|Zone|Accidents", "Au moins|Indice|Fréquence|Domaine|Accidents")
    yield Table(headings.split("|"), rows)
    yield Paragraph(_risk_study(curve))


def _options(verdict: SwissVerdict, study: Study) -> Section:
    """Those that are not weighed against their cost can still move a curve."""
    items = [_weighed_option(option, verdict) for option in verdict.options]
    weighed = {option.id for option in verdict.options}
    for id, option in study.options.items():
        if id not in weighed and option.regime != "france":
            moves = _moves(id, verdict)
            outcome = tr("moves a curve", "déplace une courbe")
            if not moves:
                outcome = tr("no zone is shown to change", "aucun changement établi")
            items.append(Item(id, option.label, outcome, reasons=moves, address=("options", id)))
    key = tr(
        "Cost is weighed against benefit only for an existing network.",
        "Coût et bénéfice ne sont comparés que pour un réseau existant.",
    )
    if verdict.options:
        risk, k = _francs(verdict.water_risk), number(verdict.k)
        key = tr(
            f"The risk to water is {risk} a year, and k is {k}.",
            f"Le risque pour les eaux est de {risk} par an, et k vaut {k}.",
        )
    return Section("Options", items, "Option", key=key, address=("options",))


def _weighed_option(option: SwissOption, verdict: SwissVerdict) -> Item:
    return Item(
        option.id,
        option.name,
        Span(option.label, "unknown" if option.favourable is None else "strong"),
        figures={
            tr("Cost/yr", "Coût/an"): _francs(option.annual_cost),
            tr("Benefit/yr", "Bénéfice/an"): _francs(option.benefit),
            tr("Ratio", "Rapport"): "–" if option.ratio is None else show(option.ratio),
        },
        note=tr("◆ the choice", "◆ à retenir") if option.id == verdict.choice else "",
        reasons=[option.because, *_moves(option.id, verdict)],
        missing=option.missing,
        address=option.address,
        picture="switzerland-cost-benefit",
    )


def _francs(amount: Fraction | None) -> str:
    return "?" if amount is None else f"{show_money(amount)} CHF"


def _moves(option: str, verdict: SwissVerdict) -> list[Line]:
    moves = []
    for change in verdict.what_if:
        if change.option == option:
            curve = ", ".join(filter(None, (label(change.indicator), change.segment)))
            lead = Span(tr("With it in place, ", "Une fois réalisée, "), "quiet")
            moves.append(Line(lead, colon(curve, f"{label(change.before)} → {label(change.after)}")))
    return moves


def _weight(accident: SwissAccident) -> tuple[bool, float, Fraction]:
    """What is unknown first, then the greatest damage."""
    index = max((each.index for each in accident.indicators), default=-inf)
    return bool(accident.missing), index, accident.frequency or Fraction()


def _accident(accident: SwissAccident) -> Item:
    state: str | Span = tr("serious damage", "dommages graves") if accident.serious else ""
    if accident.missing:
        state = _badge("incomplete")
    return Item(
        accident.id,
        accident.name,
        state,
        figures={
            tr("Segment", "Tronçon"): accident.segment or "",
            tr("Frequency", "Fréquence"): per_year(accident.frequency),
            "Indices": ", ".join(f"{label(each.id)} {each.index:.2f}" for each in accident.indicators),
        },
        note=per_year(accident.frequency),
        reasons=[accident.left_out or ""],
        working=lambda: [Paragraph("" if accident.frequency is None else accident.because)],
        minor=not (accident.indicators or accident.missing or accident.left_out),
        missing=accident.missing,
        address=accident.address,
        keys=(*OCCURRENCE, "damage", "segment", "karst"),
    )

"""The Swiss and French verdicts, with their risk diagrams."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from causetree.reports.inputs import data_uri
from ontology.language import tr
from ontology.model.money import show_money
from ontology.numbers import show
from reasoner.explanations.page import Block, Bullets, Heading, Image, Paragraph, Row, Span, listed, tabled
from reasoner.explanations.phrases import closing, colon, named, verdict_tone
from reasoner.explanations.pictures import Picture
from reasoner.lopa.wording import per_year
from reasoner.regimes.france import wording as french
from reasoner.regimes.france.pictures import french_pictures
from reasoner.regimes.france.results import FrenchOption, FrenchVerdict
from reasoner.regimes.low_wind.results import Sensitivity
from reasoner.regimes.switzerland import wording as swiss
from reasoner.regimes.switzerland.pictures import swiss_pictures
from reasoner.regimes.switzerland.results import SwissAccident, SwissVerdict


def switzerland(verdict: SwissVerdict) -> Iterator[Block]:
    decision = f"{swiss.label(verdict.risk_study)}. {verdict.risk_study_because}"
    yield Paragraph(
        (
            Span(colon(f"Verdict ({swiss.label(verdict.kind)})", verdict.label), "strong"),
            colon(tr("Risk study", "Étude de risque"), decision),
        ),
        verdict_tone(verdict.verdict),
    )
    index = tr("Highest index", "Indice maximal")
    yield from tabled(
        tr("Indicators", "Indicateurs"),
        [(tr("Indicator", "Indicateur"), 2), (index, 1.2), ("Verdict", 2), (tr("Why", "Pourquoi"), 6)],
        (
            Row([each.name, f"{each.max_index:.2f}", Span(each.label, verdict_tone(each.verdict)), each.because])
            for each in verdict.indicators
        ),
    )
    yield from _diagrams(swiss_pictures(verdict))
    yield from tabled(
        tr("Segments", "Tronçons"),
        [
            (tr("Indicator", "Indicateur"), 2),
            (tr("Segment", "Tronçon"), 2),
            (index, 1.2),
            ("Hs", 1.4),
            (tr("Zone", "Domaine"), 2.4),
            (tr("Risk study", "Étude de risque"), 2.2),
        ],
        (
            Row(
                [
                    indicator.name,
                    curve.segment,
                    f"{curve.max_index:.2f}",
                    per_year(curve.serious_frequency),
                    Span(swiss.label(curve.zone), verdict_tone(curve.zone)),
                    swiss.label(curve.risk_study),
                ]
            )
            for indicator in verdict.indicators
            for curve in indicator.curves
            if curve.segment
        ),
    )
    yield from tabled(
        "Accidents",
        [("Accident", 3.2), (tr("Frequency", "Fréquence"), 1.4), ("Indices", 2.6), (tr("Remarks", "Remarques"), 4)],
        map(_swiss_accident, verdict.accidents),
    )
    yield from tabled(
        tr("Options: cost against benefit, in CHF a year", "Options : coût et bénéfice, en CHF par an"),
        [
            ("Option", 2.8),
            (tr("Cost", "Coût"), 1.2),
            (tr("Benefit", "Bénéfice"), 1.2),
            (tr("Ratio", "Rapport"), 1),
            ("Verdict", 5),
        ],
        (
            Row(
                [
                    named(each.id, each.name),
                    _money(each.annual_cost),
                    _money(each.benefit),
                    "–" if each.ratio is None else show(each.ratio),
                    (Span(each.label, "strong"), each.because),
                ]
            )
            for each in verdict.options
        ),
    )
    yield from listed(tr("Choice", "Choix"), verdict.advice)
    yield from closing(verdict.missing, verdict.warnings, verdict.criteria)


def _swiss_accident(accident: SwissAccident) -> Row:
    indices = tuple(colon(swiss.label(each.id), f"{each.index:.2f}") for each in accident.indicators)
    name = (*named(accident.id, accident.name), Span(accident.segment or "", "quiet"))
    return Row([name, per_year(accident.frequency), indices, (accident.because, accident.left_out or "")])


def france(verdict: FrenchVerdict) -> Iterator[Block]:
    yield Paragraph((Span(colon("Verdict", verdict.label), "strong"), verdict.because), verdict_tone(verdict.verdict))
    grid, *refined = french_pictures(verdict)
    yield from _diagrams([grid])
    yield from tabled(
        "Accidents",
        [
            ("Accident", 2.6),
            (tr("Frequency, class", "Fréquence, classe"), 1.4),
            (tr("Severity", "Gravité"), 2),
            (tr("Cell", "Case"), 1.9),
            (tr("Why", "Pourquoi"), 4),
        ],
        (
            Row(
                [
                    named(each.id, each.name),
                    (per_year(each.frequency), each.class_ or ""),
                    (french.label(each.severity), Span(french.people(each.exposed) if each.exposed else "", "quiet")),
                    Span(each.label, verdict_tone(each.cell)),
                    each.because,
                ]
            )
            for each in verdict.accidents
        ),
    )
    yield from tabled(
        tr("Further measures (ALARP)", "Mesures supplémentaires (ALARP)"),
        [("Option", 2.6), (tr("Cost", "Coût"), 1.8), ("Verdict", 2), ("Argument", 5.9)],
        (
            Row([named(each.id, each.name), _cost(each), Span(each.label, "strong"), each.argument])
            for each in verdict.options
        ),
    )
    yield from _diagrams(refined)
    yield from closing(verdict.missing, verdict.warnings, verdict.criteria)
    if verdict.low_wind:
        yield from _low_wind(verdict.low_wind)


def _cost(option: FrenchOption) -> tuple[str, str]:
    yearly = "" if option.annual_cost is None else show_money(option.annual_cost) + tr(" EUR/yr", " EUR/an")
    return tr("level ", "niveau ") + str(option.cost_level or "?"), yearly


def _low_wind(sensitivity: Sensitivity) -> Iterator[Block]:
    yield Heading(tr("Low wind: a sensitivity, not a verdict", "Vent faible : une sensibilité, pas un verdict"))
    yield Paragraph(sensitivity.note)
    lines = [change.because for change in sensitivity.changes]
    if reaching := ", ".join(each.name for each in sensitivity.accidents if each.newly_reaches_public):
        lines.insert(0, colon(tr("Would then reach the public", "Atteindraient alors le public"), reaching))
    lines += [*sensitivity.missing, *sensitivity.warnings]
    yield Bullets(lines or [tr("No cell would change.", "Aucune case ne changerait.")])


def _diagrams(pictures: Iterable[Picture]) -> Iterator[Image]:
    from causetree.rendering.chart_files import to_svg

    for picture in pictures:
        yield Image(picture.title, data_uri("image/svg+xml", to_svg(picture).encode()), "diagram")


def _money(amount: Fraction | None) -> str:
    return "?" if amount is None else show_money(amount)

"""The Swiss verdict: each indicator's curves and zones, and the options."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

from rich.console import RenderableType
from rich.text import Text

from ontology.language import tr
from ontology.model.criteria import UsedCriterion
from ontology.model.money import show_money
from ontology.numbers import show
from reasoner.assessment import Verdicts
from reasoner.explanations.pictures import Picture
from reasoner.lopa.wording import per_year
from reasoner.regimes.switzerland.pictures import swiss_pictures
from reasoner.regimes.switzerland.results import (
    Curve,
    IndicatorVerdict,
    SwissAccident,
    SwissOption,
    SwissVerdict,
    ZoneChange,
)
from reasoner.regimes.switzerland.wording import label, some_of
from tui.verdicts.inputs import OCCURRENCE
from tui.verdicts.panel import VerdictPanel
from tui.verdicts.rows import (
    Parts,
    Told,
    cautions,
    criterion_rows,
    group,
    listed,
    mark,
    missing_rows,
    note_rows,
    number,
    reconstruction,
    ruled_out_rows,
    said,
    share_bar,
    table,
    titled,
)
from tui.widgets.looks import DOUBTFUL, QUIET, STRONG, apart, line, text
from tui.widgets.outline import Node

_ACCIDENT_KEYS = (*OCCURRENCE, "damage", "segment", "karst")
_COST_BENEFIT = "switzerland-cost-benefit"


class SwissPanel(VerdictPanel[SwissVerdict]):
    SETTINGS = ("regimes", "switzerland")

    def help(self) -> str:
        return tr(
            "The OPAM criteria. Each indicator has a cumulative curve, for the establishment or for each 100 m; its "
            "zone is that of its worst corner. Hs is the yearly frequency of serious damage. Cost is weighed against "
            "benefit only for an existing network. c sets the kind of installation, and your own lines.",
            "Les critères de l'OPAM. Chaque indicateur a une courbe cumulative, pour l'entreprise ou par 100 m ; son "
            "domaine est celui de son pire sommet. Hs est la fréquence annuelle des dommages graves. Coût et bénéfice "
            "ne sont comparés que pour un réseau existant. c règle le genre d'installation et vos propres droites.",
        )

    def judge(self, verdicts: Verdicts) -> SwissVerdict:
        return verdicts.switzerland

    def pictures(self, result: SwissVerdict) -> tuple[Sequence[Picture], Sequence[UsedCriterion]]:
        return swiss_pictures(result), result.criteria

    def rows(self, result: SwissVerdict) -> Iterator[Node]:
        name = f"OPAM, {label(result.kind)}{tr(': ', ' : ')}"
        caution = tr("on reconstructed lines", "droites reconstituées") if result.reconstructed else ""
        told = [_risk_study(result.risk_study, result.risk_study_because), *cautions(result.criteria)]
        yield Told(
            (),
            line((name, STRONG), mark(result.verdict, result.label)),
            line((caution, DOUBTFUL)),
            role="verdict",
            missing=result.missing if result.verdict == "incomplete" else (),
            warnings=result.warnings,
            picture=next(
                (f"switzerland-{each.id}" for each in result.indicators if each.verdict == result.verdict), ""
            ),
            tells=lambda: told,
        )
        yield from group(tr("Indicators", "Indicateurs"), [_indicator(each, result) for each in result.indicators])
        options = [_option(option, result) for option in result.options]
        weighed = {option.id for option in result.options}
        options += [
            Told(
                ("options", id), titled(id, option.label or id), _moves(id, result), tells=partial(_effect, id, result)
            )
            for id, option in self.workspace.study.options.items()
            if id not in weighed and option.regime != "france"
        ]
        yield from group("Options", [*options, self.adding("options")], ("options",), "\n".join(result.advice))
        yield from self.picture_rows()
        yield from group("Accidents", [*map(_accident, result.accidents), self.adding("accidents")], ("accidents",))
        yield from missing_rows(result.missing)
        yield from ruled_out_rows(result.ruled_out)
        yield from note_rows(result.warnings)
        yield from criterion_rows(result.criteria, self.SETTINGS)


def _risk_study(decision: str, because: str) -> Text:
    return text((tr("Risk study: ", "Étude de risque : "), STRONG), f"{label(decision)}. {because}")


def _indicator(indicator: IndicatorVerdict, result: SwissVerdict) -> Told:
    picture, verdict = f"switzerland-{indicator.id}", mark(indicator.verdict, indicator.label)
    segments = [
        Told(
            (),
            line(curve.segment or "?"),
            apart((_index(curve.max_index), QUIET), mark(curve.zone, label(curve.zone))),
            role=f"{indicator.id} {curve.segment}",
            missing=result.missing if curve.zone == "incomplete" else (),
            picture=picture,
            tells=partial(_curve, curve, indicator, curve.because),
        )
        for curve in indicator.curves
    ]
    return Told(
        (),
        line(indicator.name),
        apart((_index(indicator.max_index), QUIET), verdict),
        segments if len(segments) > 1 else (),
        role=indicator.id,
        folded=len(segments) > 5,
        missing=result.missing if indicator.verdict == "incomplete" else (),
        picture=picture,
        tells=partial(_curve, indicator.curves[0], indicator, indicator.because),
    )


def _curve(curve: Curve, indicator: IndicatorVerdict, because: str) -> Parts:
    name = apart((indicator.name, STRONG), curve.segment or "")
    yield apart(name, mark(curve.verdict, label(curve.verdict)), (f"Hs {per_year(curve.serious_frequency)}", QUIET))
    yield text(because)
    yield from reconstruction(indicator.lines)
    yield from table(
        [tr("Share", "Part"), tr("Driven by", "Dû à"), tr("Frequency", "Fréquence")],
        ([share_bar(driver.share, 5), driver.id, per_year(driver.frequency)] for driver in curve.drivers),
    )
    yield from table(
        tr("At least|Index|Frequency|Zone|Accidents", "Au moins|Indice|Fréquence|Domaine|Accidents").split("|"),
        (
            [
                f"{show(corner.damage)} {corner.unit}",
                f"{corner.index:.2f}",
                per_year(corner.frequency),
                mark(corner.zone, label(corner.zone)) if corner.zone else "–",
                some_of(corner.accidents),
            ]
            for corner in curve.corners
        ),
    )
    yield _risk_study(curve.risk_study, curve.risk_study_because)


def _index(index: float) -> str:
    return tr(f"index {index:.2f}", f"indice {index:.2f}")


def _option(option: SwissOption, result: SwissVerdict) -> Told:
    verdict = mark("incomplete", option.label) if option.favourable is None else line(option.label)
    chosen = line((tr("◆ the choice", "◆ à retenir"), STRONG)) if option.id == result.choice else ""

    def tells() -> Parts:
        yield apart((option.name, STRONG), verdict, chosen)
        headings = tr("Cost/yr|Benefit/yr|Ratio|k|Water risk/yr", "Coût/an|Bénéfice/an|Rapport|k|Risque eaux/an")
        ratio = "–" if option.ratio is None else show(option.ratio)
        cells = [_francs(option.annual_cost), _francs(option.benefit), ratio, number(result.k)]
        yield from table(headings.split("|"), [[*cells, _francs(result.water_risk)]])
        yield from said(option.because)
        yield from listed(tr("With it in place", "Une fois réalisée"), map(_moved, _changes(option.id, result)))
        yield from listed(tr("Choice", "Choix"), result.advice)
        yield from reconstruction(result.pricing)

    name, note = titled(option.id, option.name), apart(chosen, verdict)
    return Told(option.address, name, note, missing=option.missing, picture=_COST_BENEFIT, tells=tells)


def _francs(amount: Fraction | None) -> str:
    return "?" if amount is None else f"{show_money(amount)} CHF"


def _changes(option: str, result: SwissVerdict) -> list[ZoneChange]:
    return [change for change in result.what_if if change.option == option]


def _moves(option: str, result: SwissVerdict) -> Text:
    moved = dict.fromkeys(label(change.indicator).lower() for change in _changes(option, result))
    return line(
        tr("moves ", "déplace : ") + ", ".join(moved)
        if moved
        else (tr("no zone is shown to change", "aucun changement établi"), QUIET)
    )


def _effect(option: str, result: SwissVerdict) -> Parts:
    yield apart((option, STRONG), _moves(option, result))
    yield from said(*map(_moved, _changes(option, result)))
    only = tr(
        "Cost is weighed against benefit only for an existing network.",
        "Coût et bénéfice ne sont comparés que pour un réseau existant.",
    )
    yield text((only, QUIET))
    yield from reconstruction(result.criteria)


def _moved(change: ZoneChange) -> str:
    curve = ", ".join(filter(None, (label(change.indicator), change.segment)))
    return f"{curve}{tr(':', ' :')} {label(change.before)} → {label(change.after)}"


def _accident(accident: SwissAccident) -> Told:
    serious = tr("serious damage", "dommages graves")
    state = mark("incomplete", label("incomplete")) if accident.missing else serious if accident.serious else ""
    frequency = per_year(accident.frequency)
    told: list[RenderableType] = [apart((accident.name, STRONG), accident.segment or "", frequency)]
    told += said(accident.because if accident.frequency is not None else None, accident.left_out)
    told += table(
        [tr("Indicator", "Indicateur"), tr("Index", "Indice"), ""],
        ([label(each.id), f"{each.index:.2f}", serious if each.serious else ""] for each in accident.indicators),
    )
    name, note = titled(accident.id, accident.name), apart(state, frequency)
    return Told(accident.address, name, note, missing=accident.missing, keys=_ACCIDENT_KEYS, tells=lambda: told)

"""The Swiss pictures: a probability-consequence diagram for each indicator, and cost against benefit."""

from collections.abc import Iterator
from fractions import Fraction
from math import ceil, floor, log10

from ontology.language import tr
from ontology.model.criteria import caveats
from ontology.model.harm import Damage
from ontology.numbers import show
from reasoner.explanations.pictures import Area, Axis, Chart, Mark, Picture, Point, Trace
from reasoner.regimes.switzerland.indices import MEASURES, decades, extent
from reasoner.regimes.switzerland.results import Curve, IndicatorVerdict, Limit, SwissVerdict
from reasoner.regimes.switzerland.wording import label, unit

MOST_CURVES = 15
MOST_NAMED_CURVES = 3
MOST_NAMED_CORNERS = 10
LOWEST_DECADE = -11


def swiss_pictures(verdict: SwissVerdict) -> tuple[Picture, ...]:
    diagrams = (probability_consequence(indicator, verdict) for indicator in verdict.indicators)
    return (*diagrams, *filter(None, [cost_against_benefit(verdict)]))


def probability_consequence(indicator: IndicatorVerdict, verdict: SwissVerdict) -> Chart:
    corners = [corner for curve in indicator.curves for corner in curve.corners]
    left = min(0, indicator.lower_line.from_index if indicator.lower_line else 0)
    right = 1.0 if indicator.max_index <= 1 else ceil(10 * indicator.max_index + 0.5) / 10
    lines = [line.at(line.from_index) for line in (indicator.upper_line, indicator.lower_line) if line]
    levels = [log10(level) for level in lines] + [decades(corner.frequency) for corner in corners]
    low = min([LOWEST_DECADE, *(floor(decades(corner.frequency)) for corner in corners)])
    high = max([-3, *(floor(level + 1.2) for level in levels)])
    per = (
        tr("per year", "par an") if verdict.kind == "establishment" else tr("per 100 m and year", "par 100 m et par an")
    )
    ticks = tuple((10.0**decade, f"1e{decade}") for decade in range(low, high + 1, 1 + (high - low) // 14))
    y = Axis(f"{tr('Cumulative frequency', 'Fréquence cumulée')} {per}", 10.0**low, 10.0**high, True, ticks)
    x = Axis(tr("Major-accident index", "Indice d'accident majeur"), left, right)
    return Chart(
        id=f"switzerland-{indicator.id}",
        title=f"{indicator.name}{tr(':', ' :')} {indicator.label}",
        x=x,
        y=y,
        areas=tuple(_zones(indicator, x, y)),
        traces=(*_curves(indicator, x, y), *_limits(indicator, y)),
        marks=tuple(_corners(indicator.curves[0], x)),
        notes=(indicator.because, *_curves_left_out(indicator), *caveats(indicator.lines)),
        top=_damage_axis(indicator, verdict.serious_damage, x),
    )


def cost_against_benefit(verdict: SwissVerdict) -> Chart | None:
    """Figure 6 of the publication. None where no option has both a cost and a benefit."""
    points = {
        option.id: (float(option.annual_cost), float(option.benefit))
        for option in verdict.options
        if option.annual_cost is not None and option.benefit is not None
    }
    if not points or verdict.k is None:
        return None
    k = float(verdict.k)
    x = _money_axis(tr("Cost, CHF a year", "Coût, CHF par an"), [cost for cost, _ in points.values()])
    y = _money_axis(tr("Benefit, CHF a year", "Bénéfice, CHF par an"), [benefit for _, benefit in points.values()])
    edge = (x.high, x.high / k)
    under = ((x.low, y.low), (x.low, 0), (0, 0), edge, (x.high, y.low))
    traces = [Trace(tr("cost / benefit = ", "coût / bénéfice = ") + show(verdict.k), ((0, 0), edge), "limit")]
    if verdict.optimal:
        cost, benefit = points[verdict.optimal]
        tangent = tuple((end, benefit + (end - cost) / k) for end in (x.low, x.high))
        traces += [
            Trace(tr("envelope", "enveloppe"), ((0, 0), *(points[id] for id in verdict.envelope)), "curve"),
            Trace(tr("tangent at the optimal option", "tangente à l'option optimale"), tangent, "guide"),
        ]
    notes = list(verdict.advice or [tr("No option is favourable.", "Aucune option n'est favorable.")])
    if unplaced := ", ".join(option.id for option in verdict.options if option.id not in points):
        notes.append(tr(f"Incomplete, so not shown: {unplaced}.", f"Incomplètes, donc absentes : {unplaced}."))
    return Chart(
        id="switzerland-cost-benefit",
        title=tr("Cost against benefit", "Coût et bénéfice"),
        x=x,
        y=y,
        areas=(Area(tr("not favourable", "non favorable"), under, "light"),),
        traces=tuple(traces),
        marks=tuple(_option(id, at, verdict) for id, at in points.items()),
        notes=(*notes, *caveats(verdict.pricing)),
    )


def _zones(indicator: IndicatorVerdict, x: Axis, y: Axis) -> Iterator[Area]:
    upper, lower = indicator.upper_line, indicator.lower_line
    if upper and lower:
        middle, top = ("check", "study-required") if indicator.on_check_limits else ("intermediate", "unacceptable")
        above, below, start = _ends(upper), _ends(lower), upper.from_index
        bottom = min(y.low, below[1][1])
        yield Area(label("acceptable"), (*below, (1, bottom), (start, bottom)), "good")
        yield Area(label(middle), (*below, *reversed(above)), "medium")
        yield Area(label(top), (*above, (1, y.high), (start, y.high)), "dark")
    if x.high > 1:
        yield Area(label("undecided"), ((1, y.low), (x.high, y.low), (x.high, y.high), (1, y.high)), "none")


def _limits(indicator: IndicatorVerdict, y: Axis) -> Iterator[Trace]:
    name = tr("limits", "limites") + (tr(" (reconstructed)", " (reconstituées)") if indicator.reconstructed else "")
    for line in filter(None, (indicator.upper_line, indicator.lower_line)):
        yield Trace(name, _ends(line), "limit")
    yield Trace(tr("serious damage begins", "seuil des dommages graves"), ((0.3, y.low), (0.3, y.high)), "guide")


def _ends(line: Limit) -> tuple[Point, Point]:
    return (line.from_index, line.at(line.from_index)), (1, line.at(1))


def _curves(indicator: IndicatorVerdict, x: Axis, y: Axis) -> Iterator[Trace]:
    for rank, curve in enumerate(each for each in indicator.curves[:MOST_CURVES] if each.corners):
        steps: list[Point] = []
        level = y.low
        for corner in curve.corners:
            steps += [(max(corner.index, x.low), level), (max(corner.index, x.low), level := float(corner.frequency))]
        points = (*steps, (x.low, level))
        if rank < MOST_NAMED_CURVES:
            yield Trace(curve.segment or tr("cumulative curve", "courbe cumulative"), points, "curve")
        else:
            yield Trace(tr("other segments", "autres tronçons"), points, "faint")


def _curves_left_out(indicator: IndicatorVerdict) -> Iterator[str]:
    if (count := len(indicator.curves)) > MOST_CURVES:
        yield tr(
            f"The {MOST_CURVES} worst of {count} segments are drawn.",
            f"Les {MOST_CURVES} pires des {count} tronçons sont tracés.",
        )


def _corners(curve: Curve, x: Axis) -> Iterator[Mark]:
    """The corners of the worst curve; when they are many, those of the accidents that drive it."""
    drivers = {driver.id for driver in curve.drivers[:MOST_NAMED_CORNERS]}
    for corner in curve.corners:
        if len(curve.corners) <= MOST_NAMED_CORNERS or drivers.intersection(corner.accidents):
            more = len(corner.accidents) - 2
            named = ", ".join(corner.accidents[:2]) + (f" +{more}" if more > 0 else "")
            yield Mark(named, (max(corner.index, x.low), float(corner.frequency)))


def _damage_axis(indicator: IndicatorVerdict, serious: Damage, x: Axis) -> Axis:
    """Round amounts of damage along the index. Surface water is shown as a volume if any accident gives it so."""
    units = {corner.unit for curve in indicator.curves for corner in curve.corners}
    keys = [key for key, (id, _) in MEASURES.items() if id == indicator.id]
    key = next((key for key in reversed(keys) if unit(key) in units), keys[0])
    amounts = {decade: Fraction(10) ** decade for decade in range(-6, 20, 1 + int(x.high / 2))}
    ticks = [
        (extent(key, amount, serious).index, show(amount) if decade < 5 else f"1e{decade}")
        for decade, amount in amounts.items()
    ]
    return Axis(unit(key), x.low, x.high, ticks=tuple(tick for tick in ticks if x.low <= tick[0] <= x.high))


def _money_axis(name: str, values: list[float]) -> Axis:
    low, high = min(0, *values), max(1, *values)
    return Axis(name, 1.15 * low, high + 0.2 * (high - low))


def _option(id: str, at: Point, verdict: SwissVerdict) -> Mark:
    titles = [tr("optimal", "optimale")] if id == verdict.optimal else []
    titles += [tr("greatest reduction", "réduction maximale")] if id == verdict.greatest_reduction else []
    if titles:
        return Mark(f"{id} ({', '.join(titles)})", at, "chosen")
    return Mark(id, at, "full" if any(each.favourable for each in verdict.options if each.id == id) else "hollow")

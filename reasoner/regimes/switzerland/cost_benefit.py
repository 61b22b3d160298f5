"""Cost and benefit of the options against the water risks of an existing network (7.3, 7.4)."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction

from ontology.field_names import field_name
from ontology.language import tr
from ontology.missing import Missing
from ontology.model.criteria import CriteriaLog
from ontology.model.harm import LITRES_PER_PERSON_MONTH
from ontology.model.money import show_money
from ontology.model.options import Option
from ontology.model.switzerland import SwissCriteria, SwissRegime
from ontology.numbers import show
from reasoner.regimes.options.costs import annuity, power
from reasoner.regimes.switzerland.indices import Extent
from reasoner.regimes.switzerland.results import Indicator, SwissOption
from reasoner.regimes.switzerland.scenarios import Scenario
from reasoner.regimes.switzerland.zones import WATER

M2_PER_KM2 = 10**6


def equivalent_area(volume: Fraction) -> Fraction:
    """The km² of surface water that have the same index as so many m³: V^(2/3) × 1e-4 (formula 6)."""
    return power(volume, Fraction(2, 3)) / 10**4


class CostBenefit:
    def __init__(self, regime: SwissRegime, criteria: SwissCriteria, log: CriteriaLog) -> None:
        self._regime, self._criteria, self._log = regime, criteria, log
        self.k = log.value("k", criteria.k, regime.k)

    def risks(self, scenarios: Iterable[Scenario]) -> dict[tuple[Indicator, str | None], Fraction]:
        """CHF a year on each water curve, with no risk aversion (formula 3)."""
        risks: dict[tuple[Indicator, str | None], Fraction] = defaultdict(Fraction)
        for scenario in scenarios:
            for indicator, extent in scenario.counted.items():
                if indicator in WATER and scenario.frequency:
                    risks[indicator, scenario.segment] += scenario.frequency * self._value(extent)
        return risks

    def weigh(
        self,
        id: str,
        option: Option,
        before: Sequence[Scenario],
        after: Sequence[Scenario],
        notes: Sequence[str],
        unknown: Sequence[Missing],
    ) -> SwissOption:
        """`before` and `after` hold the accidents that the option acts on; `unknown` is what its effect lacks."""
        cost, costing = self._annual_cost(id, option)
        old, new = self.risks(before), self.risks(after)
        benefit = None if unknown else sum(old.values(), Fraction(0)) - sum(new.values())
        because = [*([] if cost is None else [costing]), *notes]
        ratio = net = favourable = None
        if cost is not None and benefit is not None:
            ratio = cost / benefit if benefit > 0 else None
            net, favourable = self.k * benefit - cost, ratio is not None and ratio <= self.k
            because.append(self._reason(benefit, ratio))
        missing = (*([costing] if isinstance(costing, Missing) else []), *unknown)
        return SwissOption(
            id=id,
            name=option.label or id,
            annual_cost=cost,
            benefit=benefit,
            ratio=ratio,
            net_benefit=net,
            favourable=favourable,
            label=tr(*_LABELS[favourable]),
            because=" ".join(because),
            missing=missing,
            address=("options", id),
            lowers=frozenset(curve for curve, risk in old.items() if new[curve] < risk),
        )

    def nearly_as_good(self, options: Sequence[SwissOption]) -> str | None:
        """The cheapest favourable option that costs much less than the greatest reduction and does nearly as well."""
        sums, best = _favourable(options), greatest_reduction(options)
        if best is None or len(sums) < 2:
            return None
        rule = self._criteria.nearly_as_good
        self._log.note("nearly_as_good", rule)
        most, least = rule.cost * sums[best][0], rule.benefit * sums[best][1]
        close = [id for id, (cost, benefit) in sums.items() if id != best and cost <= most and benefit >= least]
        return min(close, key=sums.__getitem__, default=None)

    def _value(self, extent: Extent) -> Fraction:
        regime, criteria, log = self._regime, self._criteria, self._log
        if extent.key == "groundwater":
            price = log.value("cost_per_litre", criteria.cost_per_litre, regime.cost_per_litre)
            return extent.amount * LITRES_PER_PERSON_MONTH * price
        area = equivalent_area(extent.amount) if extent.key == "water_volume" else extent.amount
        return area * M2_PER_KM2 * log.value("cost_per_m2", criteria.cost_per_m2, regime.cost_per_m2)

    def _annual_cost(self, id: str, option: Option) -> tuple[Fraction | None, str]:
        """Formulas 1 and 2, with how the cost is made up or else what it lacks."""
        investment, running = option.investment or Fraction(0), option.running_cost
        here = ("options", id)
        if option.cost_flows:
            return None, Missing(
                here,
                "cost_flows",
                f"The Swiss formula has no {field_name('cost_flows')}. Put those of {id} in its "
                f"{field_name('investment')} or {field_name('running_cost')}.",
                f"La formule suisse ignore les {field_name('cost_flows')}. Reportez ceux de {id} dans "
                f"{field_name('investment')} ou {field_name('running_cost')}.",
            )
        if option.investment is None and running is None:
            return None, Missing(
                here,
                "investment",
                f"The option {id} needs its {field_name('investment')}.",
                f"Il manque son {field_name('investment')} à l'option {id}.",
            )
        if running is None:
            running = investment * self._log.value("running_cost", self._criteria.running_cost)
        if not investment:
            return running, tr(
                f"It costs {show_money(running)} CHF a year.", f"Elle coûte {show_money(running)} CHF/an."
            )
        if option.lifetime is None:
            return None, Missing(
                here,
                "lifetime",
                f"The option {id} needs its {field_name('lifetime')}.",
                f"Il manque sa {field_name('lifetime')} à l'option {id}.",
            )
        rate = self._interest_rate(option.lifetime)
        cost = investment * annuity(rate, option.lifetime) + running
        total, built, run = map(show_money, (cost, investment, running))
        years, percent = show(option.lifetime), show(100 * rate)
        return cost, tr(
            f"It costs {total} CHF a year: {built} CHF over {years} years at {percent} %, and {run} to run.",
            f"Elle coûte {total} CHF par an : {built} CHF sur {years} ans à {percent} %, et {run} d'exploitation.",
        )

    def _interest_rate(self, years: Fraction) -> Fraction:
        position, band = next(
            (position, band)
            for position, band in enumerate(self._criteria.interest_rates, 1)
            if (band.up_to is None or years <= band.up_to) and (band.below is None or years < band.below)
        )
        stated = self._regime.interest_rate
        self._log.note(f"interest_rate_{position}", band, overridden=stated is not None)
        return band.rate if stated is None else stated

    def _reason(self, benefit: Fraction, ratio: Fraction | None) -> str:
        if ratio is None:
            return tr(
                "It does not lower the risk to water, which alone is given a price.",
                "Elle ne réduit pas le risque pour les eaux, le seul qui soit monétisé.",
            )
        saved = show_money(benefit)
        # Just above k, the nearest three digits would look equal to it.
        shown = show(ratio, rounding="up" if ratio > self.k and show(ratio) == show(self.k) else "nearest")
        compared = f"{shown} {'≤' if ratio <= self.k else '>'}"
        return tr(
            f"It lowers the risk by {saved} CHF a year: cost / benefit = {compared} {show(self.k)}.",
            f"Elle réduit le risque de {saved} CHF par an : coût / bénéfice = {compared} {show(self.k)}.",
        )


def greatest_reduction(options: Sequence[SwissOption]) -> str | None:
    sums = _favourable(options)
    return max(sums, key=lambda id: (sums[id][1], -sums[id][0]), default=None)


def optimal(options: Sequence[SwissOption], k: Fraction) -> str | None:
    """Where the line of the ratio k touches the envelope (figure 6). A tie goes to the greater benefit."""
    sums = _favourable(options)
    return max(sums, key=lambda id: (k * sums[id][1] - sums[id][0], sums[id][1]), default=None)


def envelope(options: Sequence[SwissOption]) -> tuple[str, ...]:
    """The favourable options that are optimal for some ratio: the upper convex hull of benefit against cost."""
    sums = _favourable(options)
    hull: list[tuple[str, Fraction, Fraction]] = [("", Fraction(0), Fraction(0))]
    for id in sorted(sums, key=lambda id: (sums[id][0], -sums[id][1])):
        cost, benefit = sums[id]
        if benefit <= hull[-1][2]:
            continue
        while len(hull) > 1 and (len(hull) > 2 or hull[1][1] > 0):
            (_, x0, y0), (_, x1, y1) = hull[-2:]
            if (y1 - y0) * (cost - x0) >= (benefit - y0) * (x1 - x0):
                break
            hull.pop()
        hull.append((id, cost, benefit))
    return tuple(id for id, _, _ in hull[1:])


def _favourable(options: Sequence[SwissOption]) -> Mapping[str, tuple[Fraction, Fraction]]:
    """The cost and the benefit of each favourable option."""
    return {
        option.id: (option.annual_cost, option.benefit)
        for option in options
        if option.favourable and option.annual_cost is not None and option.benefit is not None
    }


_LABELS = {
    True: ("favourable", "favorable"),
    False: ("not favourable", "non favorable"),
    None: ("incomplete", "incomplet"),
}

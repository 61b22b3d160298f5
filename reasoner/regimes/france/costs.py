"""ALARP's first step: an option's annualised cost and its level (3.1)."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ontology.faults import Fault, InputError
from ontology.field_names import field_name
from ontology.language import tr
from ontology.missing import Missing
from ontology.model.criteria import CriteriaLog
from ontology.model.france import FrenchCriteria, FrenchRegime
from ontology.model.money import show_money
from ontology.model.options import Option
from ontology.numbers import show
from reasoner.regimes.options.costs import annuity


@dataclass(frozen=True)
class Costing:
    """`because` says how the level came about or, without one, what is missing."""

    annual: Fraction | None
    level: int | None
    because: str
    warnings: tuple[str, ...] = ()


def annualised(flows: Iterable[tuple[int, Fraction]], rate: Fraction, years: Fraction) -> Fraction:
    """Σ C_t / (1 + r)^(t−1) × r (1 + r)^(n−1) / ((1 + r)^n − 1), for costs C_t paid at the start of year t.

    >>> round(annualised([(1, Fraction(500_000))], Fraction(1, 10), Fraction(30)))
    48218
    """
    return sum((amount / (1 + rate) ** year for year, amount in flows), Fraction(0)) * annuity(rate, years)


def cost_level(annual: Fraction, limits: Sequence[Fraction]) -> int:
    """Table 1: level 1 is under the first limit, and level 5 is above the last. Any other limit opens its level."""
    return 1 + bisect_right(limits[:-1], annual) + (annual > limits[-1])


def costing(id: str, option: Option, regime: FrenchRegime, criteria: FrenchCriteria, log: CriteriaLog) -> Costing:
    stated = option.cost_level
    if option.investment is None and option.running_cost is None and not option.cost_flows:
        if stated is None:
            missing = Missing(
                ("options", id),
                "investment",
                f"The option {id} has no cost. Give its {field_name('investment')} and {field_name('running_cost')}, "
                f"or its {field_name('cost_level')}.",
                f"L'option {id} n'a pas de coût. Donnez son {field_name('investment')} et son "
                f"{field_name('running_cost')}, ou son {field_name('cost_level')}.",
            )
            return Costing(None, None, missing)
        return Costing(
            None, stated, tr(f"Cost level {stated}, as stated.", f"Niveau de coût {stated}, tel qu'indiqué.")
        )

    rate = log.value("discount_rate", criteria.discount_rate, regime.discount_rate)
    years = option.lifetime or log.value("lifetime", criteria.lifetime, regime.lifetime)
    _require_flows_within(id, option, years)
    flows = [(1, option.investment or Fraction(0)), *((flow.year, flow.amount) for flow in option.cost_flows)]
    # A cost that is the same every year is its own annualised cost.
    annual = annualised(flows, rate, years) + (option.running_cost or 0)
    level = cost_level(annual, log.value("cost_limits", criteria.cost_limits, regime.cost_limits))
    money, life, percent = show_money(annual), show(years), show(100 * rate)
    because = tr(
        f"Cost level {level}: {money} EUR a year, over {life} years at {percent} %.",
        f"Niveau de coût {level} : {money} EUR par an, sur {life} ans à {percent} %.",
    )
    disagreement = tr(
        f"The option {id} states cost level {stated}, but its costs give level {level}, which is used.",
        f"L'option {id} indique le niveau de coût {stated}, mais ses coûts donnent le niveau {level}, qui est retenu.",
    )
    return Costing(annual, level, because, () if stated in (None, level) else (disagreement,))


def _require_flows_within(id: str, option: Option, years: Fraction) -> None:
    faults = [
        Fault(
            tr(
                f"The option {id} has a cost in year {flow.year}, after its lifetime of {show(years)} years.",
                f"L'option {id} a un coût en année {flow.year}, après sa durée de vie de {show(years)} ans.",
            ),
            tr(
                f"Count years from 1, or lengthen its {field_name('lifetime')}.",
                f"Comptez les années dès 1, ou allongez sa {field_name('lifetime')}.",
            ),
            address=("options", id, "cost_flows", position),
        )
        for position, flow in enumerate(option.cost_flows)
        if flow.year - 1 >= years
    ]
    if faults:
        raise InputError(*faults)

"""The tier that a study's contents reach."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Literal, get_args

from ontology.field_names import field_name
from ontology.language import tr
from ontology.missing import Missing
from ontology.model.catalogue import Catalogue
from ontology.model.criteria import CriteriaLog
from ontology.model.seveso import Group, SevesoCriteria
from ontology.model.study import Study
from ontology.numbers import show
from reasoner.regimes.seveso.categories import Products, contents_needed, lacks_contents
from reasoner.regimes.seveso.inventory import CountedContent, Inventory
from reasoner.regimes.seveso.quantities import Annex
from reasoner.regimes.seveso.results import GroupSums, Part, SevesoVerdict, Sums, Tier, Total

GROUPS: tuple[Group, ...] = get_args(Group)
TIERS: tuple[Tier, ...] = get_args(Tier)


def judge_seveso(study: Study, catalogue: Catalogue, criteria: SevesoCriteria) -> SevesoVerdict:
    """Raises InputError, with addresses, if the study replaces a row that does not exist."""
    log = CriteriaLog()
    log.note("sum_rule", criteria.sum_rule)
    annex, products = Annex(study, criteria, log), Products(catalogue, criteria)
    inventory = Inventory(annex, criteria, log)
    counted = [
        inventory.count(key, subsystem, content, products.named(content.substance), ("subsystems", key, "contents", n))
        for key, subsystem in study.subsystems.items()
        for n, content in enumerate(subsystem.contents)
    ]
    blanks = [contents_needed(key) for key, subsystem in study.subsystems.items() if lacks_contents(subsystem)]
    if not study.subsystems:
        blanks = [no_subsystems()]
    totals = _totals(counted, annex, criteria)
    at_least = max((total.reaches for total in totals), key=TIERS.index)
    at_most = "upper" if blanks or any(each.unbounded for each in counted) else _worst_tier(counted, annex)
    tier: Tier | Literal["incomplete"] = at_least if at_least == at_most else "incomplete"
    health, physical, environment = totals[:3]
    return SevesoVerdict(
        study=study.name,
        tier=tier,
        at_least=at_least,
        label=tier_label(tier),
        because=_because(totals, at_least, tier == "incomplete"),
        sums=Sums(
            GroupSums(health.lower, physical.lower, environment.lower),
            GroupSums(health.upper, physical.upper, environment.upper),
        ),
        totals=totals,
        inventory=tuple(each.holding for each in counted),
        missing=tuple(dict.fromkeys((*(need for each in counted for need in each.holding.missing), *blanks))),
        warnings=tuple(dict.fromkeys(warning for each in counted for warning in each.warnings)),
        criteria=log.used,
    )


def tier_label(tier: Tier | Literal["incomplete"]) -> str:
    return {
        "upper": tr("upper tier", "seuil haut"),
        "lower": tr("lower tier", "seuil bas"),
        "none": tr("under the thresholds", "sous les seuils"),
        "incomplete": tr("incomplete", "incomplet"),
    }[tier]


def ratio_label(ratio: Fraction) -> str:
    """Never rounded up to 1."""
    return show(ratio, rounding="down") if ratio < 1 and show(ratio) == "1" else show(ratio)


def no_subsystems() -> Missing:
    return Missing(
        (),
        "subsystems",
        f"The study has no subsystem. Add the equipment under {field_name('subsystems')}, with its "
        f"{field_name('contents')}.",
        f"L'étude n'a aucun sous-système. Ajoutez les équipements sous {field_name('subsystems')}, avec leur "
        f"{field_name('contents')}.",
    )


def _reached(lower: Fraction, upper: Fraction) -> Tier:
    if upper >= 1:
        return "upper"
    return "lower" if lower >= 1 else "none"


def _totals(counted: Sequence[CountedContent], annex: Annex, criteria: SevesoCriteria) -> tuple[Total, ...]:
    """The three sums, then each category and named entry that holds something."""
    masses: dict[str, dict[tuple[str, str, str], Fraction]] = defaultdict(lambda: defaultdict(Fraction))
    for each in counted:
        if each.holding.quantity:
            for total, row in each.sure.items():
                masses[total][each.holding.substance, each.holding.name, row] += each.holding.quantity
    names = {
        "health": tr("Health hazards", "Dangers pour la santé"),
        "physical": tr("Physical hazards", "Dangers physiques"),
        "environment": tr("Environmental hazards", "Dangers pour l'environnement"),
    }
    return (
        *(_total(id, "sum", names[id], masses[id], annex) for id in GROUPS),
        *(
            _total(id, "named" if id in criteria.named else "category", row.label, masses[id], annex)
            for id, row in annex.rows.items()
            if id in masses
        ),
    )


def _total(
    id: str,
    kind: Literal["sum", "category", "named"],
    name: str,
    masses: Mapping[tuple[str, str, str], Fraction],
    annex: Annex,
) -> Total:
    lines = [(key, mass, annex.use(key[2])) for key, mass in masses.items()]
    lower = sum((mass / tiers.lower for _, mass, tiers in lines), Fraction(0))
    parts = [
        Part(*key, mass, tiers.lower, tiers.upper, mass / tiers.lower, mass / tiers.upper, mass / tiers.lower / lower)
        for key, mass, tiers in lines
    ]
    upper = sum((part.upper for part in parts), Fraction(0))
    parts.sort(key=lambda part: -part.lower)
    return Total(id, kind, name, lower, upper, _reached(lower, upper), tuple(parts))


def _worst_tier(counted: Sequence[CountedContent], annex: Annex) -> Tier:
    lower: dict[str, Fraction] = defaultdict(Fraction)
    upper: dict[str, Fraction] = defaultdict(Fraction)
    for each in counted:
        for total, row in each.worst.items():
            lower[total] += (each.holding.quantity or 0) / annex.tiers(row).lower
            upper[total] += (each.holding.quantity or 0) / annex.tiers(row).upper
    return _reached(max(lower.values(), default=Fraction(0)), max(upper.values(), default=Fraction(0)))


def _because(totals: Sequence[Total], at_least: Tier, incomplete: bool) -> str:
    doubt = (
        tr(" What is missing could raise the tier.", " Ce qui manque pourrait relever le seuil.") if incomplete else ""
    )
    if at_least == "none":
        largest = max(totals, key=lambda total: total.lower)
        ratio = ratio_label(largest.lower)
        nearest = tr(f" The nearest is {ratio} ({largest.name}).", f" Le plus proche vaut {ratio} ({largest.name}).")
        lead = tr("No total reaches 1.", "Aucun total n'atteint 1.")
        if incomplete:
            lead = tr("With what is known, no total reaches 1.", "D'après ce qui est connu, aucun total n'atteint 1.")
        return lead + (nearest if largest.lower else "") + doubt
    reaching = ", ".join(
        f"{total.name} ({ratio_label(total.upper if at_least == 'upper' else total.lower)})"
        for total in totals
        if total.reaches == at_least
    )
    label = tier_label(at_least)
    return tr(f"The {label} is reached by: {reaching}.", f"Le {label} est atteint par : {reaching}.") + doubt

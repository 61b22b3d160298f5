"""The French verdict on a study: each accident's cell, and each option's ALARP argument."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import get_args

from ontology.field_names import field_name, field_with, set_field
from ontology.language import tr
from ontology.missing import Missing
from ontology.model.criteria import CriteriaLog, rests_on_reconstruction
from ontology.model.france import FrenchCriteria, FrenchRegime
from ontology.model.options import Option
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from reasoner.regimes.completeness import Completeness
from reasoner.regimes.france.alarp import Alarp, compared
from reasoner.regimes.france.costs import Costing, costing
from reasoner.regimes.france.grid import Grid
from reasoner.regimes.france.results import (
    CellVerdict,
    Counts,
    FrenchAccident,
    FrenchOption,
    FrenchVerdict,
    OptionOnAccident,
    OptionVerdict,
)
from reasoner.regimes.france.wording import label, meaning
from reasoner.regimes.options.costs import options_of, require_currency, sums_of
from reasoner.regimes.options.effects import OptionEffects, no_accidents, no_effect

STANDINGS: tuple[CellVerdict, ...] = get_args(CellVerdict)
OPTION_VERDICTS: tuple[OptionVerdict, ...] = get_args(OptionVerdict)


def judge_france(
    study: Study, criteria: FrenchCriteria, effects: OptionEffects, completeness: Completeness
) -> FrenchVerdict:
    """Raises InputError, with addresses, for the wrong currency or a name that is unknown."""
    regime, log = study.regimes.france or FrenchRegime(), CriteriaLog()
    options = options_of(study, "france")
    limits: dict[Address, Fraction | None] = {
        ("regimes", "france", "cost_limits", position): limit for position, limit in enumerate(regime.cost_limits or ())
    }
    require_currency("EUR", limits | dict(sums_of(options)))

    grid = Grid(regime, criteria, log)
    placed = [grid.place(accident, effects.frequencies.accident(id)) for id, accident in study.accidents.items()]
    accidents = {accident.id: accident for accident in grid.with_mmr_2_rule(placed)}
    alarp = Alarp(grid, regime, criteria, log)
    costs = {id: costing(id, option, regime, criteria, log) for id, option in options.items()}
    assessments = _assessments(study, options, costs, accidents, alarp, effects)
    weighed = tuple(_option(id, option, costs[id], assessments[id], accidents, alarp) for id, option in options.items())

    missing = [gap for accident in accidents.values() for gap in accident.missing]
    missing += completeness.of_site("france", log) if accidents else [no_accidents()]
    cells: list[CellVerdict] = ["incomplete" if missing else "acceptable", *(each.cell for each in accidents.values())]
    verdict = max(cells, key=STANDINGS.index)
    boundaries = [
        note for each in accidents.values() if each.exposed for note in grid.boundaries(each.id, each.exposed)
    ]
    missing += [gap for option in weighed for gap in option.missing]
    return FrenchVerdict(
        study=study.label,
        verdict=verdict,
        label=label(verdict),
        because=meaning(verdict),
        accidents=tuple(accidents.values()),
        options=weighed,
        missing=tuple(dict.fromkeys(missing)),
        warnings=tuple(
            dict.fromkeys((*effects.frequencies.warnings, *boundaries, *_warnings(study, accidents, weighed)))
        ),
        reconstructed=rests_on_reconstruction(log.used),
        criteria=log.used,
        ruled_out=completeness.ruled_out,
        grid=grid.rows,
        class_limits=grid.class_limits,
    )


def _assessments(
    study: Study,
    options: Mapping[str, Option],
    costs: Mapping[str, Costing],
    accidents: Mapping[str, FrenchAccident],
    alarp: Alarp,
    effects: OptionEffects,
) -> dict[str, list[OptionOnAccident]]:
    """Each option's assessments. A change that speaks only of Swiss damage says nothing here."""
    rivals: dict[str, dict[str, tuple[Costing, OptionOnAccident]]] = defaultdict(dict)
    for id, option in options.items():
        for change in effects.changes(id):
            if change.keys - {"also"} != {"damage"}:
                offsite = study.accidents[change.accident].lethal_offsite
                assessment = alarp.assess(option, costs[id].level, accidents[change.accident], offsite, change)
                rivals[change.accident][id] = costs[id], assessment
    found: dict[str, list[OptionOnAccident]] = {id: [] for id in options}
    for accident in accidents:
        for id, assessment in compared(rivals[accident]).items():
            found[id].append(assessment)
    return found


def _option(
    id: str,
    option: Option,
    cost: Costing,
    assessments: Sequence[OptionOnAccident],
    accidents: Mapping[str, FrenchAccident],
    alarp: Alarp,
) -> FrenchOption:
    ranked = sorted(
        assessments, key=lambda each: (OPTION_VERDICTS.index(each.verdict), each.benefit_level or 0), reverse=True
    )
    best = ranked[0] if ranked else OptionOnAccident("", "incomplete", missing=(no_effect(id),))
    argument = [] if cost.level is None else [cost.because]
    for each in ranked:
        cell = accidents[each.id].label
        argument += [tr(f"Against {each.id}, now {cell}:", f"Face à {each.id}, aujourd'hui {cell} :")]
        argument += [*each.argument, *each.missing]
    combined = _combined_level(ranked, alarp)
    if best.verdict == "not-justified":
        argument += _second_thoughts(best, combined, alarp)
    missing = [cost.because] if isinstance(cost.because, Missing) else []
    missing += [gap for each in ranked or [best] for gap in each.missing]
    return FrenchOption(
        id=id,
        name=option.label or id,
        annual_cost=cost.annual,
        cost_level=cost.level,
        gain=best.gain,
        benefit_level=best.benefit_level,
        combined_benefit_level=combined,
        verdict=best.verdict,
        label=label(best.verdict),
        argument=tuple(argument),
        accidents=tuple(ranked),
        missing=tuple(dict.fromkeys(missing)),
        warnings=(*cost.warnings, *_option_warnings(id, ranked, accidents)),
        address=("options", id),
    )


def _combined_level(assessments: Sequence[OptionOnAccident], alarp: Alarp) -> int | None:
    spared = [each.spared.by_zone.values() for each in assessments if each.spared]
    if not spared or len(spared) < len(assessments):
        return None
    total = Counts(*(sum(zone, Fraction(0)) for zone in zip(*spared, strict=True)))
    return max(alarp.benefit_levels(total).values())


def _second_thoughts(best: OptionOnAccident, combined: int | None, alarp: Alarp) -> Iterator[str]:
    """The grounds on which 3.4 lets a measure be kept although it is not justified."""
    level = best.benefit_level or 0
    if combined is not None and combined > level:
        yield tr(
            f"Summed over its accidents it reaches benefit level {combined}, which may be a reason to keep it (3.4).",
            f"Cumulée sur ses accidents, elle atteint le palier {combined}, ce qui peut la faire retenir (3.4).",
        )
    if level and best.spared and list(alarp.benefit_levels(best.spared).values()).count(level) > 1:
        yield tr(
            f"It reaches level {level} on several scales at once, which may be a reason to keep it (3.4).",
            f"Elle atteint le palier {level} sur plusieurs échelles à la fois, ce qui peut la faire retenir (3.4).",
        )


def _option_warnings(
    id: str, assessments: Sequence[OptionOnAccident], accidents: Mapping[str, FrenchAccident]
) -> Iterator[str]:
    for each in assessments:
        accident = accidents[each.id]
        if accident.class_ in ("A", "B", "C"):
            yield tr(
                f"{each.id} is in class {accident.class_}. The method is not calibrated for classes A to C, so the "
                "rule of class D is used (annex 2).",
                f"{each.id} est en classe {accident.class_}. La méthode n'est pas calibrée pour les classes A à C : "
                "la règle de la classe D est appliquée (annexe 2).",
            )
        if accident.cell in ("no", "partial-no") and each.verdict in ("not-justified", "disproportionate"):
            yield tr(
                f"{each.id} is in a NO cell, so cost is no reason to leave it there, whatever is said of {id}.",
                f"{each.id} est en case NON : le coût ne justifie pas de l'y laisser, quel que soit l'avis sur {id}.",
            )
        spared = each.spared.by_zone.values() if each.spared else ()
        if min(spared, default=0) < 0:
            yield tr(f"The option {id} adds to the risk of {each.id}.", f"L'option {id} aggrave {each.id}.")
        elif spared and not any(spared) and each.verdict == "justified":
            yield tr(
                f"The option {id} spares nobody in {each.id}: only its low cost justifies it. To weigh its benefit, "
                f"{set_field('waive_filter', 'true')}.",
                f"L'option {id} n'épargne personne dans {each.id} : seul son faible coût la justifie. Pour examiner "
                f"ses avantages, {set_field('waive_filter', 'true')}.",
            )


def _warnings(study: Study, accidents: Mapping[str, FrenchAccident], options: Sequence[FrenchOption]) -> Iterator[str]:
    references = References(study)
    for id, accident in accidents.items():
        if study.accidents[id].lethal_offsite is False and accident.exposed and accident.exposed.sel:
            yield tr(
                f"{id} has people in its lethal zone, yet states {field_with('lethal_offsite', 'false')}. The people "
                "are counted.",
                f"{id} a des personnes en zone létale, mais indique {field_with('lethal_offsite', 'false')}. Elles "
                "sont comptées.",
            )
        if accident.exposed and not accident.exposed.sei and references.reaches_public(study.accidents[id]):
            yield tr(
                f"{id} reaches the public, yet exposes nobody. Check {field_name('exposed')}.",
                f"{id} atteint la zone fréquentée, mais n'expose personne. Vérifiez {field_name('exposed')}.",
            )
    examined = {each.id for option in options for each in option.accidents}
    if bare := [id for id, accident in accidents.items() if accident.cell.startswith("mmr") and id not in examined]:
        named = ", ".join(bare)
        yield tr(
            f"ALARP is not shown for {named}: no option has been examined.",
            f"La démarche ALARP n'est pas établie pour {named} : aucune option n'a été examinée.",
        )
    for option in options:
        yield from option.warnings

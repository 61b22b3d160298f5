"""The Swiss verdict on a study."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import get_args

from ontology.field_names import field_name, field_path, key_aside
from ontology.language import tr
from ontology.missing import Missing
from ontology.model.accidents import Accident
from ontology.model.criteria import CriteriaLog, rests_on_reconstruction
from ontology.model.harm import Exposed
from ontology.model.study import Study
from ontology.model.switzerland import SwissCriteria, SwissRegime
from ontology.places import Address
from reasoner.regimes.completeness import Completeness
from reasoner.regimes.options.costs import options_of, require_currency, sums_of
from reasoner.regimes.options.effects import OptionEffects, no_accidents
from reasoner.regimes.switzerland.cost_benefit import CostBenefit, envelope, greatest_reduction, optimal
from reasoner.regimes.switzerland.curves import ZONES, by_curve, curve
from reasoner.regimes.switzerland.options import (
    Effect,
    advice,
    advice_on_choice,
    effect_of,
    settled,
    unexamined,
    zone_changes,
)
from reasoner.regimes.switzerland.results import Curve, Indicator, IndicatorVerdict, SwissOption, SwissVerdict, Verdict
from reasoner.regimes.switzerland.scenarios import Scenario, Scenarios
from reasoner.regimes.switzerland.segments import lookalikes
from reasoner.regimes.switzerland.summary_report import (
    DECISIONS,
    Decision,
    SummaryReport,
    for_establishment,
    missing_data,
)
from reasoner.regimes.switzerland.wording import label
from reasoner.regimes.switzerland.zones import on_check_limits, zoning_of

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
INDICATORS: tuple[Indicator, ...] = get_args(Indicator)


def judge_switzerland(
    study: Study, criteria: SwissCriteria, effects: OptionEffects, completeness: Completeness
) -> SwissVerdict:
    """Raises InputError, with addresses, for the wrong currency, lines that cross, or a name that is unknown."""
    return _Judgement(study, criteria, effects, completeness).verdict()


class _Judgement:
    def __init__(
        self, study: Study, criteria: SwissCriteria, effects: OptionEffects, completeness: Completeness
    ) -> None:
        self.study, self.criteria, self.log = study, criteria, CriteriaLog()
        self.regime = study.regimes.switzerland or SwissRegime()
        self.options = options_of(study, "switzerland")
        self.pricing = self._pricing()
        reader = Scenarios(study, self.regime, criteria, self.log)
        self.serious = reader.serious
        self.omitted = list(completeness.of_site("switzerland", self.log)) if study.accidents else [no_accidents()]
        self.cautions, self.ruled_out = effects.frequencies.warnings, completeness.ruled_out
        known = {id: effects.frequencies.accident(id) for id in study.accidents}
        self.scenarios = {
            id: reader.scenario(id, known[id].frequency, accident.damage) for id, accident in study.accidents.items()
        }
        self.accidents = {id: reader.described(scenario, known[id]) for id, scenario in self.scenarios.items()}
        self.members = by_curve(list(self.scenarios.values()))
        self.zonings = {indicator: zoning_of(indicator, self.regime, criteria) for indicator in INDICATORS}
        self.effects = {
            id: effect_of(id, option, effects, reader, self.scenarios, self.accidents)
            for id, option in self.options.items()
        }

    def verdict(self) -> SwissVerdict:
        pricing = self.pricing
        options = tuple(self._weighed(pricing, id, effect) for id, effect in self.effects.items()) if pricing else ()
        indicators = tuple(filter(None, (self._indicator(indicator, options) for indicator in INDICATORS)))
        missing = tuple(dict.fromkeys(self._missing(indicators, options)))
        verdicts: list[Verdict] = ["incomplete" if missing else "acceptable", *(each.verdict for each in indicators)]
        verdict = max(verdicts, key=VERDICTS.index)
        risk_study, risk_study_because = self._risk_study(indicators)

        best, greatest = optimal(options, pricing.k) if pricing else None, greatest_reduction(options)
        nearly = pricing.nearly_as_good(options) if pricing else None
        required = self._study_required(indicators, options)
        choice = None
        if required is not None:
            choice = greatest if required else best
        chosen = [line for each in options if each.id == choice for line in advice_on_choice(each, indicators)]
        risks = pricing.risks(self.scenarios.values()) if pricing else None
        is_known = not self.omitted and not any(accident.missing for accident in self.accidents.values())
        return SwissVerdict(
            study=self.study.label,
            kind=self.regime.kind,
            verdict=verdict,
            label=label(verdict),
            risk_study=risk_study,
            risk_study_because=risk_study_because,
            indicators=indicators,
            accidents=tuple(self.accidents.values()),
            water_risk=sum(risks.values(), Fraction(0)) if risks is not None and is_known else None,
            k=pricing.k if pricing else None,
            options=options,
            optimal=best,
            greatest_reduction=greatest,
            nearly_as_good=nearly,
            choice=choice,
            envelope=envelope(options),
            advice=(*advice(best, greatest, nearly), *chosen),
            what_if=tuple(
                change
                for id, effect in self.effects.items()
                for change in zone_changes(id, effect, self.members, self.zonings)
            ),
            missing=missing,
            warnings=tuple(self._warnings(indicators)),
            reconstructed=rests_on_reconstruction(self.log.used),
            criteria=self.log.used,
            ruled_out=self.ruled_out,
            serious_damage=self.serious,
        )

    def _pricing(self) -> CostBenefit | None:
        if self.regime.kind != "existing-network":
            return None
        prices: dict[Address, Fraction | None] = {
            ("regimes", "switzerland", key): getattr(self.regime, key) for key in ("cost_per_m2", "cost_per_litre")
        }
        require_currency("CHF", prices | dict(sums_of(self.options)))
        return CostBenefit(self.regime, self.criteria, self.log)

    def _weighed(self, pricing: CostBenefit, id: str, effect: Effect) -> SwissOption:
        return pricing.weigh(id, self.options[id], effect.before, effect.after, effect.notes, effect.missing)

    def _indicator(self, indicator: Indicator, options: Sequence[SwissOption]) -> IndicatorVerdict | None:
        members = {segment: each for (id, segment), each in self.members.items() if id == indicator}
        if not members:
            return None
        zoning = self.zonings[indicator]
        lacking = {segment for segment, each in members.items() if any(self._lacks(one) for one in each)}
        curves = [curve(indicator, segment, each, zoning) for segment, each in members.items()]
        curves = [each if each.segment in lacking else settled(indicator, each, options) for each in curves]
        curves = SummaryReport(self.regime, self.criteria, self.log).decided(indicator, curves, lacking)
        curves.sort(key=lambda each: (VERDICTS.index(each.verdict), ZONES.index(each.zone), each.height), reverse=True)
        lines = zoning.criteria if zoning else ()
        self.log.include(lines)
        return IndicatorVerdict(
            id=indicator,
            name=label(indicator),
            segment=curves[0].segment,
            max_index=max(each.max_index for each in curves),
            zone=max((each.zone for each in curves), key=ZONES.index),
            verdict=curves[0].verdict,
            label=label(curves[0].verdict),
            because=_placed(curves[0], curves[0].because),
            beyond_criteria=any(each.beyond_criteria for each in curves),
            risk_study=max((each.risk_study for each in curves), key=DECISIONS.index),
            upper_line=zoning.limit(zoning.upper) if zoning else None,
            lower_line=zoning.limit(zoning.lower) if zoning else None,
            reconstructed=rests_on_reconstruction(lines),
            curves=tuple(curves),
            lines=lines,
            on_check_limits=on_check_limits(indicator, self.regime),
        )

    def _lacks(self, scenario: Scenario) -> bool:
        return bool(self.accidents[scenario.accident].missing)

    def _risk_study(self, indicators: Sequence[IndicatorVerdict]) -> Decision:
        if self.regime.kind == "establishment":
            decision = for_establishment(list(self.scenarios.values()))
            return missing_data() if self.omitted and decision[0] != "required" else decision
        decisions = [
            (each.risk_study, _placed(each, each.risk_study_because, indicator.name))
            for indicator in indicators
            for each in indicator.curves
        ]
        if self.omitted or any(accident.missing for accident in self.accidents.values()):
            decisions.append(missing_data())
        return max(decisions, key=lambda each: DECISIONS.index(each[0])) if decisions else _no_damage()

    def _study_required(self, indicators: Sequence[IndicatorVerdict], options: Sequence[SwissOption]) -> bool | None:
        """Whether the curves that call for a measure need a risk study. None if there are none, or it is unknown."""
        curves = [each for indicator in indicators for each in indicator.curves if each.verdict == "measure-required"]
        worst = max((each.risk_study for each in curves), key=DECISIONS.index, default="incomplete")
        return None if worst == "incomplete" or any(option.missing for option in options) else worst == "required"

    def _missing(self, indicators: Sequence[IndicatorVerdict], options: Sequence[SwissOption]) -> Iterator[Missing]:
        for accident in self.accidents.values():
            yield from accident.missing
        yield from self.omitted
        if self.regime.check_limits is None and any(each.on_check_limits for each in indicators):
            yield Missing(
                ("regimes", "switzerland"),
                "check_limits",
                "The check limits for the water risks of existing networks have no default. Read them from figure 5 "
                f"of the publication, and give them as {field_name('check_limits')} under "
                f"{field_path('regimes', 'switzerland')}.",
                "Les limites de vérification des réseaux existants n'ont pas de valeur par défaut. Relevez-les sur la "
                f"figure 5 de la publication, et donnez-les dans {field_name('check_limits')}, sous "
                f"{field_path('regimes', 'switzerland')}.",
            )
        for indicator in indicators:
            reasons = (each.risk_study_because for each in indicator.curves)
            yield from (reason for reason in reasons if isinstance(reason, Missing))
            yield from unexamined(indicator, options)
        for option in options:
            yield from option.missing

    def _warnings(self, indicators: Sequence[IndicatorVerdict]) -> Iterator[str]:
        kind, harmed = self.regime.kind, {indicator.id for indicator in indicators}
        yield from self.cautions
        yield from lookalikes(each.segment for each in self.scenarios.values() if each.segment)
        for id, accident in self.study.accidents.items():
            yield from _unharmed(id, accident)
        if kind == "establishment" and any(accident.segment for accident in self.study.accidents.values()):
            yield tr(
                "An establishment has one curve, so its segments are summed. For a route or a pipeline, set the "
                f"{field_name('kind')}.",
                "Une entreprise n'a qu'une courbe : ses tronçons sont cumulés. Pour un réseau, indiquez le "
                f"{field_name('kind')}.",
            )
        if kind != "establishment" and "soil" in harmed:
            yield tr(
                "The soil indicator is meant for establishments (6.2). It is judged all the same.",
                "L'indicateur Sols est prévu pour les entreprises (6.2). Il est tout de même jugé.",
            )
        if any(each.karst and each.counted.keys() & {"surface-water", "soil"} for each in self.scenarios.values()):
            yield tr(
                "In karst, the criteria may not hold for surface water or soil either (note 9). Ask the authority.",
                "En karst, les critères peuvent aussi ne pas valoir pour les eaux superficielles et les sols (note 9). "
                "Consultez l'autorité.",
            )
        if self.options and not self.pricing:
            yield tr(
                "Cost is weighed against benefit only for the water risks of existing networks (7.1).",
                "Le coût n'est comparé au bénéfice que pour les eaux, sur les réseaux existants (7.1).",
            )
            yield from dict.fromkeys(gap for effect in self.effects.values() for gap in effect.missing)


def _unharmed(id: str, accident: Accident) -> Iterator[str]:
    """The study may be right that those in a zone come to no harm, but it must not pass unseen."""
    exposed, damage = accident.exposed or Exposed(), accident.damage
    if damage is None:
        return
    if (exposed.sels or exposed.sel) and damage.deaths == 0:
        yield tr(
            f"{id} has people in its lethal zone, yet states no deaths.",
            f"{id} a des personnes en zone létale, mais n'indique aucun décès.",
        )
    if exposed.sei and damage.injured is None:
        yield tr(
            f"{id} has people in its zone of irreversible effects, and its {field_name('injured')} are taken as nil.",
            f"{id} a des personnes en zone d'effets irréversibles, et ses blessés{key_aside('injured')} sont tenus "
            "pour nuls.",
        )


def _placed(curve: Curve, reason: str, indicator: str = "") -> str:
    place = ", ".join(filter(None, (indicator, curve.segment)))
    return f"{place}{tr(':', ' :')} {reason}" if place else reason


def _no_damage() -> Decision:
    return "not-required", tr("No accident is on a curve.", "Aucun accident ne figure sur une courbe.")

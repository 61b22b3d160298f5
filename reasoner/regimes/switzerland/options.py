"""What the options mean for the Swiss verdict: the curves that they move, and the one to build."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ontology.field_names import field_name
from ontology.language import tr
from ontology.missing import Missing
from ontology.model.options import Option
from reasoner.regimes.options.effects import OptionEffects, no_effect
from reasoner.regimes.switzerland.curves import by_curve, curve
from reasoner.regimes.switzerland.results import (
    Curve,
    Indicator,
    IndicatorVerdict,
    SwissAccident,
    SwissOption,
    Verdict,
    Zone,
    ZoneChange,
)
from reasoner.regimes.switzerland.scenarios import Scenario, Scenarios
from reasoner.regimes.switzerland.wording import some_of
from reasoner.regimes.switzerland.zones import Zoning


@dataclass(frozen=True)
class Effect:
    """The accidents that an option acts on, `before` and `after`."""

    before: tuple[Scenario, ...]
    after: tuple[Scenario, ...]
    notes: tuple[str, ...]
    missing: tuple[Missing, ...]


def effect_of(
    id: str,
    option: Option,
    effects: OptionEffects,
    reader: Scenarios,
    scenarios: Mapping[str, Scenario],
    accidents: Mapping[str, SwissAccident],
) -> Effect:
    changes = effects.changes(id)
    missing = [gap for change in changes for gap in (*change.missing, *accidents[change.accident].missing)]
    return Effect(
        before=tuple(scenarios[change.accident] for change in changes),
        after=tuple(left for each in changes for left in reader.after(scenarios[each.accident], each, option.pfd)),
        notes=tuple(f"{change.accident}{tr(':', ' :')} {note}" for change in changes for note in change.notes),
        missing=tuple(dict.fromkeys(missing)) if changes else (no_effect(id),),
    )


def zone_changes(
    id: str,
    effect: Effect,
    members: Mapping[tuple[Indicator, str | None], Sequence[Scenario]],
    zonings: Mapping[Indicator, Zoning | None],
) -> Iterator[ZoneChange]:
    """Each curve that the option takes to another zone."""
    if effect.missing:
        return
    touched = {scenario.accident for scenario in effect.before}
    for indicator, segment in by_curve([*effect.before, *effect.after]):
        old = members.get((indicator, segment), ())
        new = [each for each in old if each.accident not in touched]
        new += [each for each in effect.after if each.segment == segment and indicator in each.counted]
        before, after = (_zone(indicator, segment, each, zonings[indicator]) for each in (old, new))
        if before != after and "incomplete" not in (before, after):
            yield ZoneChange(id, indicator, segment, before, after)


def _zone(indicator: Indicator, segment: str | None, scenarios: Sequence[Scenario], zoning: Zoning | None) -> Zone:
    if any(indicator in each.counted and each.segment == segment for each in scenarios):
        return curve(indicator, segment, scenarios, zoning).zone
    return "incomplete" if scenarios else "acceptable"


def settled(indicator: Indicator, curve: Curve, options: Sequence[SwissOption]) -> Curve:
    """Outside the acceptable zone, a water risk of an existing network is judged by the options that lower it."""
    if not _awaits_options(curve):
        return curve
    examined = [option for option in options if (indicator, curve.segment) in option.lowers]
    verdict: Verdict = "incomplete"
    if favourable := ", ".join(option.id for option in examined if option.favourable):
        verdict = "measure-required"
        because = tr(
            f"A favourable option must be put in place (7.3), among: {favourable}.",
            f"Une option favorable doit être réalisée (7.3), parmi : {favourable}.",
        )
    elif not examined:
        because = tr(
            f"No option that lowers this risk has been examined. Add some under {field_name('options')} (7.3).",
            f"Aucune option qui réduise ce risque n'a été examinée. Ajoutez-en sous {field_name('options')} (7.3).",
        )
    elif any(option.missing for option in options):
        because = tr("An option that is incomplete may be favourable.", "Une option incomplète peut être favorable.")
    else:
        verdict, named = "acceptable", ", ".join(option.id for option in examined)
        because = tr(
            f"None of the options examined ({named}) is favourable, so the risk is acceptable (7.3.2, 8.1).",
            f"Aucune des options examinées ({named}) n'est favorable : le risque est donc acceptable (7.3.2, 8.1).",
        )
        if curve.zone == "study-required":
            because += tr(
                " It must be weighed again at the next approval of plans (7.3.1).",
                " Il sera réexaminé à la prochaine approbation des plans (7.3.1).",
            )
    return replace(curve, verdict=verdict, because=f"{curve.because} {because}")


def unexamined(indicator: IndicatorVerdict, options: Sequence[SwissOption]) -> Iterator[Missing]:
    lowered = {segment for option in options for id, segment in option.lowers if id == indicator.id}
    if bare := [each.segment for each in indicator.curves if _awaits_options(each) and each.segment not in lowered]:
        where = some_of([indicator.name.lower(), *filter(None, bare)])
        yield Missing(
            (), "options", f"No option lowers this risk: {where}.", f"Aucune option ne réduit ce risque : {where}."
        )


def _awaits_options(curve: Curve) -> bool:
    return curve.zone in ("check", "study-required") and not curve.beyond_criteria


def advice(optimal: str | None, greatest: str | None, nearly: str | None) -> Iterator[str]:
    if optimal is None or greatest is None:
        return
    yield tr(
        f"Greatest reduction: {greatest}, the choice where a risk study is required (7.3.1).",
        f"Réduction maximale : {greatest}, à choisir si une étude de risque est exigée (7.3.1).",
    )
    if nearly:
        yield tr(
            f"{nearly} costs much less and does nearly as well, so the authority may take it instead (7.3.1).",
            f"{nearly} coûte bien moins et fait presque aussi bien : l'autorité peut la préférer (7.3.1).",
        )
    yield tr(
        f"Optimal: {optimal}, with the largest net benefit, the choice in the check zone (7.3.2).",
        f"Optimale : {optimal}, au plus grand bénéfice net, à choisir dans le domaine de vérification (7.3.2).",
    )


def advice_on_choice(chosen: SwissOption, indicators: Sequence[IndicatorVerdict]) -> Iterator[str]:
    yield tr(f"Here the criteria call for {chosen.id}.", f"Ici, les critères désignent {chosen.id}.")
    untouched = [
        " ".join(filter(None, (indicator.name.lower(), each.segment)))
        for indicator in indicators
        for each in indicator.curves
        if each.verdict == "measure-required" and (indicator.id, each.segment) not in chosen.lowers
    ]
    if named := some_of(untouched):
        yield tr(
            f"It does nothing for other risks that need a measure ({named}). Examine a combination as an option "
            "of its own.",
            f"Elle laisse d'autres risques qui exigent une mesure ({named}). Examinez une combinaison, comme une "
            "option à part entière.",
        )

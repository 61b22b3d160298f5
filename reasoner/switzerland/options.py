"""What the options mean for the Swiss verdict: the curves that they move, and the one to build."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ontology.language import tr
from ontology.model.options import Option
from reasoner.options.effects import Outlook, no_effect
from reasoner.switzerland.curves import by_curve, curve
from reasoner.switzerland.results import Curve, Indicator, SwissAccident, SwissOption, Verdict, ZoneChange
from reasoner.switzerland.scenarios import Scenario, Scenarios
from reasoner.switzerland.zones import Zoning


@dataclass(frozen=True)
class Effect:
    """The accidents that an option acts on, `before` and `after`."""

    before: tuple[Scenario, ...]
    after: tuple[Scenario, ...]
    notes: tuple[str, ...]
    missing: tuple[str, ...]


def effect_of(
    id: str,
    option: Option,
    outlook: Outlook,
    reader: Scenarios,
    scenarios: Mapping[str, Scenario],
    accidents: Mapping[str, SwissAccident],
) -> Effect:
    changes = outlook.changes(id)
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
    """Each curve that the option moves, and that is outside the acceptable zone with it or without it."""
    touched = {scenario.accident for scenario in effect.before}
    for indicator, segment in () if effect.missing else by_curve([*effect.before, *effect.after]):
        old = members.get((indicator, segment), ())
        new = [each for each in old if each.accident not in touched]
        new += [each for each in effect.after if each.segment == segment and indicator in each.counted]
        before, after = (
            curve(indicator, segment, each, zonings[indicator])
            if any(indicator in one.counted and one.segment == segment for one in each)
            else None
            for each in (old, new)
        )
        if before and after and before.corners == after.corners:
            continue
        zones = (before.zone if before else "acceptable", after.zone if after else "acceptable")
        if set(zones) != {"acceptable"} and "incomplete" not in zones:
            yield ZoneChange(id, indicator, segment, *zones)


def settled(indicator: Indicator, curve: Curve, options: Sequence[SwissOption]) -> Curve:
    """Outside the acceptable zone, a water risk of an existing network is judged by the options that lower it."""
    if curve.zone not in ("check", "study-required") or curve.beyond_criteria:
        return curve
    examined = [option for option in options if (indicator, curve.segment) in option.lowers]
    verdict: Verdict = "incomplete"
    if favourable := ", ".join(option.id for option in examined if option.favourable):
        verdict = "measure-required"
        because = tr(
            f"It becomes acceptable once the chosen option is in place (7.3). Favourable here: {favourable}.",
            f"Il devient acceptable une fois l'option choisie réalisée (7.3). Favorables ici : {favourable}.",
        )
    elif not examined:
        because = tr(
            "No option that lowers this risk has been examined. Add some under 'options' (7.3).",
            "Aucune option qui réduise ce risque n'a été examinée. Ajoutez-en sous 'options' (7.3).",
        )
    elif any(option.missing for option in options):
        because = tr("An option that is incomplete may be favourable.", "Une option incomplète peut être favorable.")
    else:
        verdict, named = "acceptable", ", ".join(option.id for option in examined)
        because = tr(
            f"None of the options examined ({named}) is favourable, so the risk is acceptable (7.3.2, 8.1).",
            f"Aucune des options examinées ({named}) n'est favorable : le risque est donc acceptable (7.3.2, 8.1).",
        )
    return replace(curve, verdict=verdict, because=f"{curve.because} {because}")


def advice(optimal: str | None, greatest: str | None, nearly: str | None, study_required: bool | None) -> Iterator[str]:
    """`study_required` is None where no curve calls for a choice."""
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
    if study_required is not None:
        chosen = greatest if study_required else optimal
        yield tr(f"Here the criteria call for {chosen}.", f"Ici, les critères désignent {chosen}.")

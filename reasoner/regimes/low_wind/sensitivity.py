"""What low wind would do to a study's toxic accidents, and to the verdicts on them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import get_args

from ontology.field_names import field_name, field_path
from ontology.language import tr
from ontology.lineage import is_kind_of
from ontology.missing import Missing
from ontology.model.accidents import Accident
from ontology.model.criteria import CriteriaLog, rests_on_reconstruction
from ontology.model.low_wind import LowWind, LowWindCriteria
from ontology.model.references import References
from ontology.model.study import Study
from ontology.vocabulary import Vocabulary
from reasoner.regimes.low_wind.results import Judged, Scaling, Sensitivity, ToxicAccident, VerdictChange, Weather
from reasoner.regimes.low_wind.scaling import disclaimer, likelihood, range_warnings, scalings, weather_label
from reasoner.regimes.options.effects import no_accidents
from reasoner.regimes.wallonia.equipment import reach_needed

Judge = Callable[[Study], Sequence[Judged]]
"""One regime's verdicts on a study that differs from the real one only in the harm and reach of its accidents."""


def toxic_accidents(study: Study, vocabulary: Vocabulary) -> list[str]:
    cloud = vocabulary.find("phenomenon", "toxic-cloud")
    kinds = {term.id for term in vocabulary.terms("phenomenon") if cloud and is_kind_of(vocabulary, term, cloud)}
    return [id for id, accident in study.accidents.items() if accident.phenomenon in (*kinds, "toxic-cloud")]


def low_wind_sensitivity(
    study: Study, criteria: LowWindCriteria, vocabulary: Vocabulary, judges: Sequence[Judge] = ()
) -> Sensitivity:
    log, references = CriteriaLog(), References(study)
    site = (study.regimes.france.low_wind if study.regimes.france else None) or LowWind()
    accidents = tuple(_toxic(id, study, references, site, criteria, log) for id in toxic_accidents(study, vocabulary))
    harmful = (study.accidents[each.id] for each in accidents)
    if judges and any(accident.exposed or accident.damage for accident in harmful):
        log.note("even_density", criteria.even_density)
    odds = likelihood(site, criteria, log)
    warnings = list(range_warnings((way.reach for each in accidents for way in each.weathers), criteria, log))
    if accidents and odds is None:
        warnings.append(
            tr(
                f"For the likelihood, give {field_name('low_wind_share')} and {field_name('f3_share')} under "
                f"{field_path('regimes', 'france', 'low_wind')}.",
                f"Pour la probabilité, donnez {field_name('low_wind_share')} et {field_name('f3_share')} sous "
                f"{field_path('regimes', 'france', 'low_wind')}.",
            )
        )
    changes = tuple(_changes(study, accidents, judges, log)) if accidents else ()
    return Sensitivity(
        study=study.label,
        note=disclaimer(),
        accidents=accidents,
        changes=changes,
        likelihood=odds,
        missing=(*_unclassified(study), *(gap for accident in accidents for gap in accident.missing)),
        warnings=tuple(warnings),
        reconstructed=rests_on_reconstruction(log.used),
        criteria=log.used,
    )


def _unclassified(study: Study) -> Iterator[Missing]:
    if not study.accidents:
        yield no_accidents()
    if ids := [id for id, accident in study.accidents.items() if accident.phenomenon is None]:
        named = ", ".join(ids)
        yield Missing(
            ("accidents", ids[0]),
            "phenomenon",
            f"Without a {field_name('phenomenon')}, these accidents may or may not be toxic clouds: {named}.",
            f"Sans {field_name('phenomenon')}, on ignore si ces accidents sont des nuages toxiques : {named}.",
        )


def _toxic(
    id: str, study: Study, references: References, site: LowWind, criteria: LowWindCriteria, log: CriteriaLog
) -> ToxicAccident:
    accident = study.accidents[id]
    release = references.address("subsystem/release", accident.release or "")
    public = references.public_distance(accident)
    reach, weathers = accident.reach, scalings(accident.reach, accident.release_duration, site, criteria, log)
    missing, newly = [], []
    if reach is None:
        missing.append(reach_needed(id))
    if public is None:
        missing.append(
            Missing(
                release[:2] if release[0] == "subsystems" else ("accidents", id),
                "public_distance" if release[0] == "subsystems" else "release",
                f"The accident {id} needs a {field_name('release')} whose subsystem has a "
                f"{field_name('public_distance')}.",
                f"Il faut à l'accident {id} une {field_name('release')} dont le sous-système a une "
                f"{field_name('public_distance')}.",
            )
        )
    elif reach is not None:
        weathers = tuple(replace(way, reaches_public=reach * way.distance_factor >= public) for way in weathers)
        newly = [way.id for way in weathers if way.reaches_public and reach < public]
    name = accident.label or id
    return ToxicAccident(id, name, reach, public, weathers, tuple(newly), tuple(missing), ("accidents", id))


def _changes(
    study: Study, accidents: Sequence[ToxicAccident], judges: Sequence[Judge], log: CriteriaLog
) -> Iterator[VerdictChange]:
    now = {(each.regime, each.subject): each for judge in judges for each in judge(study)}
    for position, weather in enumerate(get_args(Weather)):
        grown = {each.id: _grown(study.accidents[each.id], each.weathers[position]) for each in accidents}
        changed = study.but(accidents=study.accidents | grown)
        then = {(each.regime, each.subject): each for judge in judges for each in judge(changed)}
        for key, after in then.items():
            before = now.get(key)
            if before and before.verdict != after.verdict:
                log.include(before.criteria)
                yield _change(weather, before, after)


def _change(weather: Weather, before: Judged, after: Judged) -> VerdictChange:
    regime = {"france": "France", "switzerland": tr("Switzerland", "Suisse"), "wallonia": tr("Wallonia", "Wallonie")}
    recount = ""
    if after.verdict == "incomplete" and after.regime != "wallonia":
        recount = tr(" (the people must be counted again)", " (il faut recompter les personnes)")
    because = f"{regime.get(after.regime, after.regime)}, {after.name}, {weather_label(weather)}{tr(':', ' :')} "
    because += f"{before.label} → {after.label}{recount}."
    return VerdictChange(weather, after.regime, after.subject, before.verdict, after.verdict, because)


def _grown(accident: Accident, way: Scaling) -> Accident:
    """The accident with its longer cloud. Where nobody was counted, there is no count to scale: it becomes unknown."""
    accident = accident.but(reach=way.reach)
    if way.reaches_public is False or way.distance_factor == 1:
        return accident
    area = way.distance_factor**2

    def scaled(count: Fraction | None) -> Fraction | None:
        return count and count * area

    exposed, damage = accident.exposed, accident.damage
    if exposed:
        exposed = exposed.but(**{zone: scaled(count) for zone, count in exposed}) if exposed.sei else None
    if damage:
        harms = any(amount for _, amount in damage)
        damage = damage.but(deaths=scaled(damage.deaths), injured=scaled(damage.injured)) if harms else None
    return accident.but(exposed=exposed, damage=damage, lethal_offsite=None)

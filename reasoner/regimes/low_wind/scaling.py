"""From results for stability F and 3 m/s to low wind (3.1, 3.2), and how likely that weather is (3.1.2)."""

from collections.abc import Iterable, Iterator
from fractions import Fraction

from ontology.language import tr
from ontology.model.criteria import CriteriaLog
from ontology.model.low_wind import LowWind, LowWindCriteria
from ontology.numbers import show
from reasoner.regimes.low_wind.results import Likelihood, Scaling, Weather
from reasoner.regimes.options.costs import power


def disclaimer() -> str:
    return tr(
        "A sensitivity after a residents' association's note (AR2PC, 2012). It is not a regulation and replaces no "
        "verdict.",
        "Étude de sensibilité d'après la note d'une association de riverains (AR2PC, 2012). Ce n'est pas un texte "
        "réglementaire, et elle ne remplace aucun verdict.",
    )


def weather_label(weather: Weather) -> str:
    return {
        "low-wind": tr("low wind", "vent faible"),
        "low-wind-inversion": tr("low wind, inversion", "vent faible, inversion"),
        "stagnation": tr("stagnation", "stagnation"),
        "stagnation-inversion": tr("stagnation, inversion", "stagnation, inversion"),
    }[weather]


def scalings(
    reach: Fraction | None, duration: Fraction | None, site: LowWind, criteria: LowWindCriteria, log: CriteriaLog
) -> tuple[Scaling, ...]:
    """The dose falls as 1 / d under an inversion, and as 1 / d^1.7 without. A short stagnation adds nothing."""
    dose = log.value("dose_factor", criteria.dose_factor, site.dose_factor)
    root = 1 / log.value("distance_exponent", criteria.distance_exponent, site.distance_exponent)
    if duration and site.stagnation is not None:
        stalled = dose * max(duration, site.stagnation) / duration
    else:
        stalled = dose * log.value("stagnation_ratio", criteria.stagnation_ratio)
    factors: dict[Weather, tuple[Fraction, Fraction]] = {
        "low-wind": (dose, power(dose, root)),
        "low-wind-inversion": (dose, dose),
        "stagnation": (stalled, power(stalled, root)),
        "stagnation-inversion": (stalled, stalled),
    }
    return tuple(
        Scaling(id, weather_label(id), times, farther, None if reach is None else reach * farther)
        for id, (times, farther) in factors.items()
    )


def likelihood(site: LowWind, criteria: LowWindCriteria, log: CriteriaLog) -> Likelihood | None:
    """None without the site's own wind shares: those of Pont de Claix are no default for another place."""
    if site.low_wind_share is None or site.f3_share is None:
        return None
    stability = log.value("stability_ratio", criteria.stability_ratio, site.stability_ratio)
    calm = log.value("calm_share", criteria.calm_share, site.calm_share)
    stalls = [calm * share for share in log.value("stall_share", criteria.stall_share, site.stall_share)]
    low_wind = stability * site.low_wind_share / site.f3_share
    stagnation = tuple(low_wind * stall for stall in stalls)
    times, (least, most) = show(low_wind), (show(ratio, 2) for ratio in stagnation)
    because = tr(
        f"Stable air with low wind is {times} times as likely as F3, and with stagnation {least} to {most} times.",
        f"Une atmosphère stable par vent faible est {times} fois plus probable que F3, et {least} à {most} fois avec "
        "stagnation.",
    )
    inversion = None if site.inversion_share is None else tuple(site.inversion_share * stall for stall in stalls)
    if inversion:
        least, most = (show(100 * chance, 2) for chance in inversion)
        because += tr(
            f" A release has a chance of {least} to {most} % of stalling under an inversion.",
            f" Un rejet a {least} à {most} % de chances de stagner sous une inversion.",
        )
    return Likelihood(low_wind, stagnation, inversion, because)


def range_warnings(distances: Iterable[Fraction | None], criteria: LowWindCriteria, log: CriteriaLog) -> Iterator[str]:
    if any(distance and distance > criteria.farthest.value for distance in distances):
        farthest = show(log.value("farthest", criteria.farthest) / 1000)
        yield tr(
            f"Distances over {farthest} km lie beyond what the note considers. Read them as 'very far'.",
            f"Les distances de plus de {farthest} km sortent du champ de la note. Lisez-les comme « très loin ».",
        )

"""Cumulative curves (3.1) and the zone that each reaches (5.2, 6.2, 7.3)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby
from math import inf
from typing import get_args

from ontology.language import tr
from ontology.numbers import show
from reasoner.lopa.wording import per_year
from reasoner.regimes.switzerland.indices import SIZE_AT_INDEX_1, Extent
from reasoner.regimes.switzerland.results import Corner, Curve, Driver, Indicator, Verdict, Zone
from reasoner.regimes.switzerland.scenarios import Scenario
from reasoner.regimes.switzerland.wording import some_of, unit
from reasoner.regimes.switzerland.zones import Zoning

ZONES: tuple[Zone, ...] = get_args(Zone)


@dataclass(frozen=True)
class _Step:
    extent: Extent
    cumulated: Fraction
    scenarios: tuple[tuple[str, Fraction], ...]


def by_curve(scenarios: Sequence[Scenario]) -> dict[tuple[Indicator, str | None], list[Scenario]]:
    """The scenarios of each indicator and segment, with those that may belong there but lack the data to tell."""
    curves: dict[tuple[Indicator, str | None], list[Scenario]] = defaultdict(list)
    for scenario in scenarios:
        for indicator in scenario.counted:
            curves[indicator, scenario.segment].append(scenario)
    doubtful = [each for each in scenarios if not each.negligible and (each.unplaced or each.extents is None)]
    for (indicator, segment), members in curves.items():
        members += [
            each
            for each in doubtful
            if (each.extents is None and (each.unplaced or each.segment == segment))
            or (each.unplaced and segment is not None and indicator in each.counted)
        ]
    return dict(curves)


def curve(indicator: Indicator, segment: str | None, scenarios: Sequence[Scenario], zoning: Zoning | None) -> Curve:
    """Its verdict is that of the lines alone: outside the acceptable zone of check limits, it awaits the options."""
    own = [each for each in scenarios if indicator in each.counted and each.segment == segment]
    lacking = [each.accident for each in scenarios if each.frequency is None or each.extents is None or each.unplaced]
    steps = list(_steps(indicator, own))
    corners = [_corner(step, zoning) for step in steps]
    judged = [step for step in steps if step.extent.size >= (zoning.start.size if zoning else 1)]
    worst = max(judged, key=lambda step: _standing(step, zoning), default=None)
    zone = _zone(worst, zoning) or "acceptable"
    because = [_position(worst, zone, zoning)]

    huge = any(each.counted[indicator].beyond_criteria for each in own)
    karst = indicator == "groundwater" and any(each.karst for each in own)
    verdict = _verdict(zone)
    if huge:
        # The curve is judged as far as the diagram goes; the lines are only extended beyond it.
        within = {zoning.zone(s.cumulated, min(s.extent.size, SIZE_AT_INDEX_1)) for s in judged} if zoning else set()
        verdict = "unacceptable" if "unacceptable" in within else "undecided"
        zone = "incomplete" if zone == "acceptable" else zone
        because.append(
            tr(
                "Above index 1 the criteria do not decide: such a risk goes to a working group led by the OFEV (5.2).",
                "Au-delà de l'indice 1, les critères ne tranchent pas : un tel risque relève d'un groupe de travail "
                "dirigé par l'OFEV (5.2).",
            )
        )
    if karst:
        zone, verdict = "incomplete", "undecided"
        because = [tr("The criteria do not hold in karst (note 9).", "Les critères ne valent pas en karst (note 9).")]
    if lacking or zoning is None:
        zone = max(zone, "incomplete", key=ZONES.index)
        verdict = verdict if verdict == "unacceptable" else "incomplete"
    if lacking:
        named = some_of(lacking)
        gap = tr(f"Missing data for {named} may raise the curve.", f"Il manque des données ({named}) à la courbe.")
        because = [*(because if worst else ()), gap]
    return Curve(
        segment=segment,
        max_index=max(each.counted[indicator] for each in own).index,
        zone=zone,
        verdict=verdict,
        because=" ".join(because),
        beyond_criteria=huge or karst,
        serious_frequency=max((step.cumulated for step in steps if step.extent.serious), default=Fraction(0)),
        corners=tuple(corners),
        drivers=tuple(_drivers(steps, worst)) if worst else (),
        height=_standing(worst, zoning)[-1] if worst else -inf,
    )


def _steps(indicator: Indicator, scenarios: Iterable[Scenario]) -> Iterator[_Step]:
    rated = [(each.counted[indicator], each.accident, each.frequency) for each in scenarios if each.frequency]
    rated.sort(key=lambda entry: entry[0], reverse=True)
    cumulated = Fraction(0)
    for extent, equals in groupby(rated, key=lambda entry: entry[0]):
        members = tuple((accident, frequency) for _, accident, frequency in equals)
        cumulated += sum(frequency for _, frequency in members)
        yield _Step(extent, cumulated, members)


def _zone(step: _Step | None, zoning: Zoning | None) -> Zone | None:
    if step is None or zoning is None or step.extent < zoning.start:
        return None
    return zoning.zone(step.cumulated, step.extent.size)


def _corner(step: _Step, zoning: Zoning | None) -> Corner:
    extent, accidents = step.extent, tuple(dict(step.scenarios))
    return Corner(extent.index, extent.amount, unit(extent.key), step.cumulated, _zone(step, zoning), accidents)


def _standing(step: _Step, zoning: Zoning | None) -> tuple[int, bool, float]:
    """Orders corners from best to worst, those on the diagram last. Without lines, the most frequent is taken."""
    if zoning is None:
        return 0, True, float(step.cumulated)
    zone = zoning.zone(step.cumulated, step.extent.size)
    return ZONES.index(zone), not step.extent.beyond_criteria, zoning.upper.height_of(step.cumulated, step.extent.size)


def _verdict(zone: Zone) -> Verdict:
    return "incomplete" if zone == "check" or zone == "study-required" else zone


def _drivers(steps: list[_Step], worst: _Step) -> list[Driver]:
    parts = [part for step in steps if step.extent >= worst.extent for part in step.scenarios]
    parts.sort(key=lambda part: -part[1])
    return [Driver(id, frequency, frequency / worst.cumulated) for id, frequency in parts]


def _position(worst: _Step | None, zone: Zone, zoning: Zoning | None) -> str:
    if zoning is None:
        return tr("There are no check limits to judge it by.", "Il n'y a pas de limites de vérification pour en juger.")
    if worst is None:
        return tr("No accident does serious damage.", "Aucun accident ne cause de dommages graves.")
    size, amount = worst.extent.size, f"{show(worst.extent.amount, 4)} {unit(worst.extent.key)}"
    upper, lower = per_year(zoning.upper.at(size)), per_year(zoning.lower.at(size))
    often = per_year(worst.cumulated)
    where = tr(f"not above the lower line ({lower}).", f"sans dépasser la ligne inférieure ({lower}).")
    if zone in ("unacceptable", "study-required"):
        where = tr(f"above the upper line ({upper}).", f"au-dessus de la ligne supérieure ({upper}).")
    elif zone != "acceptable":
        where = tr(f"between the lines ({lower} and {upper}).", f"entre les deux lignes ({lower} et {upper}).")
    if zone == "intermediate":
        where += tr(" The authority weighs the interests (5.2.2).", " L'autorité pèse les intérêts (5.2.2).")
    return tr(f"{amount} or more: {often}, {where}", f"{amount} ou plus : {often}, {where}")

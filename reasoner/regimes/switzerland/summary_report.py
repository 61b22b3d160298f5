"""Whether a risk study must follow the summary report (4, 7.2, A1)."""

from collections.abc import Sequence
from dataclasses import replace
from typing import get_args

from ontology.field_names import field_name
from ontology.language import tr
from ontology.missing import Missing
from ontology.model.criteria import CriteriaLog
from ontology.model.switzerland import SwissCriteria, SwissRegime
from reasoner.lopa.wording import per_year
from reasoner.regimes.switzerland.results import Curve, Indicator, RiskStudy
from reasoner.regimes.switzerland.scenarios import Scenario
from reasoner.regimes.switzerland.segments import Chainage, chainage, hectometres
from reasoner.regimes.switzerland.wording import label, some_of
from reasoner.regimes.switzerland.zones import on_check_limits

DECISIONS: tuple[RiskStudy, ...] = get_args(RiskStudy)

Decision = tuple[RiskStudy, str]


def for_establishment(scenarios: Sequence[Scenario]) -> Decision:
    """Frequency plays no part here, so even a scenario too rare for the curves counts."""
    if serious := [scenario.accident for scenario in scenarios if scenario.serious]:
        named = some_of(serious)
        return "required", tr(
            f"Serious damage is possible: {named} (4.2).", f"Des dommages graves sont possibles : {named} (4.2)."
        )
    if not scenarios or any(scenario.serious is None for scenario in scenarios):
        return missing_data()
    return "not-required", tr(
        "No accident does serious damage (4.2).", "Aucun accident ne cause de dommages graves (4.2)."
    )


def missing_data() -> Decision:
    return "incomplete", tr("Data is missing.", "Il manque des données.")


class SummaryReport:
    def __init__(self, regime: SwissRegime, criteria: SwissCriteria, log: CriteriaLog) -> None:
        self._regime, self._criteria, self._log = regime, criteria, log

    def decided(self, indicator: Indicator, curves: Sequence[Curve], lacking: set[str | None]) -> list[Curve]:
        """One indicator's curves, each with its decision. The `lacking` segments have scenarios without their data."""
        above = [curve.segment for curve in curves if curve.zone == "study-required"]
        runs = self._runs(above) if indicator == "surface-water" else None
        found = []
        for curve in curves:
            if self._regime.kind == "establishment":
                decision = self._by_damage(curve)
            elif on_check_limits(indicator, self._regime):
                decision = self._by_check_limits(indicator, curve, len(above), runs)
            elif (self._regime.summary_method or self._usual_method()) == "frequency":
                decision = self._by_frequency(curve)
            else:
                decision = self._by_screening(curve)
            if decision[0] != "required" and curve.segment in lacking:
                decision = missing_data()
            elif decision[0] == "not-required" and curve.beyond_criteria and self._regime.kind != "establishment":
                decision = "authority-decides", curve.because
            found.append(replace(curve, risk_study=decision[0], risk_study_because=decision[1]))
        return found

    def _usual_method(self) -> str:
        return "frequency" if self._regime.kind == "route" else "screening"

    def _by_damage(self, curve: Curve) -> Decision:
        if curve.max_index >= 0.3:
            return "required", tr("Serious damage is possible (4.2).", "Des dommages graves sont possibles (4.2).")
        return "not-required", tr("The damage is not serious (4.2).", "Les dommages ne sont pas graves (4.2).")

    def _by_frequency(self, curve: Curve) -> Decision:
        low, high = self._log.value("hs_limits", self._criteria.hs_limits, self._regime.hs_limits)
        hs = curve.serious_frequency
        stated = tr("Serious damage: Hs = ", "Dommages graves : Hs = ") + per_year(hs)
        if hs >= high:
            return "required", f"{stated}, {tr('at least', 'au moins')} {per_year(high)} (4.3)."
        if hs >= low:
            return "authority-decides", f"{stated}, {tr('at least', 'au moins')} {per_year(low)} (4.3)."
        return "not-required", f"{stated}, {tr('under', 'moins de')} {per_year(low)} (4.3)."

    def _by_screening(self, curve: Curve) -> Decision:
        zone = tr(f"The curve's zone is: {label(curve.zone)}", f"Domaine de la courbe : {label(curve.zone)}")
        if curve.zone == "intermediate" and self._regime.kind == "chlorine-rail":
            return "required", zone + tr(
                ". For chlorine that is enough since 2025 (A1).", ". Pour le chlore, cela suffit depuis 2025 (A1)."
            )
        by_zone: dict[str, RiskStudy] = {
            "acceptable": "not-required",
            "intermediate": "authority-decides",
            "unacceptable": "required",
        }
        return (by_zone[curve.zone], f"{zone} (4.3).") if curve.zone in by_zone else ("incomplete", curve.because)

    def _by_check_limits(
        self, indicator: Indicator, curve: Curve, above: int, runs: dict[str | None, int] | None
    ) -> Decision:
        if curve.zone == "incomplete":
            return "incomplete", curve.because
        if curve.zone != "study-required":
            return "not-required", tr(
                "The upper check limit is not passed (7.2).", "La limite supérieure n'est pas dépassée (7.2)."
            )
        if indicator == "groundwater":
            return "required", tr("The upper check limit is passed (7.2).", "La limite supérieure est dépassée (7.2).")
        stated = self._regime.consecutive_segments
        needed = self._log.value("consecutive_segments", self._criteria.consecutive_segments, stated)
        if runs is None and (above >= needed or curve.segment is None):
            return "incomplete", Missing(
                ("regimes", "switzerland"),
                "segments",
                f"The order of the segments is unknown. Give each accident a {field_name('segment')} like km-12.3, or "
                f"list the {field_name('segments')} in order.",
                f"L'ordre des tronçons est inconnu. Donnez à chaque accident un {field_name('segment')} comme km-12.3, "
                f"ou énumérez les {field_name('segments')} dans l'ordre.",
            )
        run = runs[curve.segment] if runs else above
        if run >= needed:
            return "required", tr(
                f"The upper check limit is passed on {run} consecutive segments (7.2).",
                f"La limite supérieure est dépassée sur {run} tronçons consécutifs (7.2).",
            )
        return "not-required", tr(
            f"The upper check limit is passed on fewer than {needed} consecutive segments (7.2).",
            f"La limite supérieure est dépassée sur moins de {needed} tronçons consécutifs (7.2).",
        )

    def _runs(self, segments: Sequence[str | None]) -> dict[str | None, int] | None:
        """For each segment, the length of the unbroken run that it is in. None if their order is unknown."""
        places = []
        for segment in segments:
            place = None if segment is None else self._place(segment)
            if segment is None or place is None:
                return None
            places.append((*place, segment))
        runs: list[list[str]] = []
        last: Chainage | None = None
        for line, position, segment in sorted(places):
            end = position if self._regime.segments else position + hectometres(segment) - 1
            if last is None or line != last[0] or position - last[1] > 1:
                runs.append([])
                last = line, end
            runs[-1].append(segment)
            last = line, max(end, last[1])
        return {segment: len(run) for run in runs for segment in run}

    def _place(self, segment: str) -> Chainage | None:
        if self._regime.segments:
            return "", self._regime.segments.index(segment)
        return chainage(segment)

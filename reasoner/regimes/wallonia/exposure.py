"""The thresholds of effects on people for a given exposure (5.2.1). Durations are given in years, as everywhere."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from math import log as ln
from typing import Literal

from ontology.faults import Fault, InputError
from ontology.field_names import field_name
from ontology.language import tr
from ontology.model.catalogue import Catalogue
from ontology.model.criteria import CriteriaLog, UsedCriterion
from ontology.model.substances import ToxicThreshold
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.numbers import show
from reasoner.regimes.wallonia.formulas import HOUR, SECOND, above_zero, power

OXYGEN = "oxygen"
HABER_EXPONENTS = (Fraction(1, 10), Fraction(10))


@dataclass(frozen=True, slots=True)
class ZoneThreshold:
    """The concentration at which a zone begins."""

    id: Literal["risk", "immediate-danger"]
    name: str
    concentration: Fraction
    unit: str
    because: str


@dataclass(frozen=True)
class ToxicThresholds:
    """`threshold` is that of the risk zone, by which a reach is judged. It is None if something is `missing`."""

    substance: str | None
    name: str
    seconds: Fraction
    threshold: Fraction | None
    unit: str | None
    zones: tuple[ZoneThreshold, ...]
    missing: tuple[str, ...]
    warnings: tuple[str, ...]
    criteria: tuple[UsedCriterion, ...]


@dataclass(frozen=True, slots=True)
class FixedThreshold:
    id: str
    name: str
    value: Fraction
    unit: str


@dataclass(frozen=True)
class HeatThreshold:
    """`others` are the thresholds of heat and overpressure that do not depend on the exposure."""

    seconds: Fraction
    threshold: Fraction
    unit: str
    because: str
    others: tuple[FixedThreshold, ...]
    criteria: tuple[UsedCriterion, ...]


def heat_threshold(duration: Fraction, criteria: WalloonCriteria) -> HeatThreshold:
    """I = 6.4 × (20 / t)^(3/4) kW/m², for t under 20 s."""
    above_zero(duration, tr("The duration", "La durée"))
    heat, blast, log = criteria.heat, criteria.overpressure, CriteriaLog()
    log.note("heat", heat)
    log.note("overpressure", blast)
    reference, seconds = show(heat.exposure / SECOND), duration / SECOND
    threshold = heat.people
    because = tr(f"From {reference} s on, it is not corrected.", f"À partir de {reference} s, il n'est pas corrigé.")
    if duration < heat.exposure:
        threshold *= power(heat.exposure / duration, heat.exponent)
        because = f"{show(heat.people)} × ({reference} s / {show(seconds)} s)^{show(heat.exponent)}."
    others = (
        (
            "domino-unprotected",
            tr("domino effect, unprotected tank", "effet domino, réservoir non protégé"),
            heat.unprotected,
            "kW/m²",
        ),
        (
            "domino-atmospheric",
            tr("domino effect, protected atmospheric tank", "effet domino, réservoir atmosphérique protégé"),
            heat.protected_atmospheric,
            "kW/m²",
        ),
        (
            "domino-pressurised",
            tr("domino effect, protected pressure vessel", "effet domino, réservoir sous pression protégé"),
            heat.protected_pressurised,
            "kW/m²",
        ),
        ("overpressure", tr("overpressure on people", "surpression sur l'homme"), blast.people, "mbar"),
        (
            "domino-overpressure",
            tr("domino effect of overpressure", "effet domino par surpression"),
            blast.domino,
            "mbar",
        ),
    )
    return HeatThreshold(seconds, threshold, "kW/m²", because, tuple(FixedThreshold(*row) for row in others), log.used)


def toxic_thresholds(
    word: str, duration: Fraction, catalogue: Catalogue, criteria: WalloonCriteria, exponent: Fraction | None = None
) -> ToxicThresholds:
    """A substance's thresholds. With an `exponent`, Haber's law replaces the tabulated values under one hour."""
    haber, id = _Haber(duration, exponent, criteria), catalogue.find(word)
    if id is None:
        near = tr(" or ", " ou ").join(f"'{id}'" for id in catalogue.near(word))
        unknown = tr(f"'{word}' is not a known substance.", f"'{word}' n'est pas une substance connue.")
        return haber.result(
            None, word, [], unknown + (tr(f" Did you mean {near}?", f" Vouliez-vous dire {near} ?") if near else "")
        )
    name, rows = catalogue.label(id), catalogue.substances[id].toxic_thresholds
    if id == OXYGEN:
        haber.log.note("oxygen", criteria.oxygen)
        because = tr("Oxygen in air, whatever the duration.", "Oxygène dans l'air, quelle que soit la durée.")
        levels = (criteria.oxygen.risk_zone, criteria.oxygen.immediate_danger)
        return haber.result(id, name, [_zone(n, level, "%", because) for n, level in enumerate(levels)])
    if len({row.unit for row in rows}) > 1:
        mixed = tr(f"The thresholds of {name} mix two units. Use one.", f"Les seuils de {name} mêlent deux unités.")
        return haber.result(id, name, [], mixed)
    zones = [haber.zone(n, table, rows[0].unit) for n, table in enumerate(_tables(rows)) if table]
    lacking = tr(
        f"{name} has no threshold of irreversible effects. Give its {field_name('toxic_thresholds')}, or the value for "
        "one hour.",
        f"{name} n'a pas de seuil des effets irréversibles. Donnez ses {field_name('toxic_thresholds')}, ou la valeur "
        "pour 1 h.",
    )
    warning = tr(
        "The catalogue holds AEGL-2 and AEGL-3 values. Wallonia's own list (annex II) may differ, and prevails.",
        "Le catalogue donne les valeurs AEGL-2 et AEGL-3. La liste wallonne (annexe II) peut différer, et prévaut.",
    )
    return haber.result(id, name, zones, lacking, (warning,) if zones else ())


def toxic_threshold_from(
    one_hour: Fraction, unit: str, duration: Fraction, criteria: WalloonCriteria, exponent: Fraction | None = None
) -> ToxicThresholds:
    """C(t) = C(1 h) × (3600 s / t)^(1/n), with t at least 600 s."""
    above_zero(one_hour, tr("The concentration", "La concentration"))
    haber = _Haber(duration, exponent, criteria)
    return haber.result(None, "", [haber.zone(0, {HOUR: one_hour}, unit)])


class _Haber:
    def __init__(self, duration: Fraction, exponent: Fraction | None, criteria: WalloonCriteria) -> None:
        above_zero(duration, tr("The duration", "La durée"))
        if exponent is not None and not HABER_EXPONENTS[0] <= exponent <= HABER_EXPONENTS[1]:
            message = tr(
                f"{show(exponent)} is no Haber exponent.", f"{show(exponent)} n'est pas un coefficient de Haber."
            )
            raise InputError(Fault(message, tr("Give one from 0.1 to 10.", "Donnez une valeur de 0,1 à 10.")))
        self._asked, self._exponent, self._criteria = duration, exponent, criteria
        self._duration = max(duration, criteria.toxic.shortest)
        self.log = CriteriaLog()

    def zone(self, number: int, table: Mapping[Fraction, Fraction], unit: str) -> ZoneThreshold:
        self.log.note("toxic", self._criteria.toxic)
        if self._exponent is not None and self._duration < HOUR and HOUR in table:
            table = {HOUR: table[HOUR]}
        concentration, because = self._read(table, unit)
        if self._asked < self._duration:
            floor = _time(self._duration)
            because += tr(f" Under {floor}, it stays as at {floor}.", f" Sous {floor}, il reste celui de {floor}.")
        return _zone(number, concentration, unit, because)

    def result(
        self, id: str | None, name: str, zones: list[ZoneThreshold], lacking: str = "", warnings: tuple[str, ...] = ()
    ) -> ToxicThresholds:
        risk = next((zone for zone in zones if zone.id == "risk"), None)
        threshold, unit, missing = (risk.concentration, risk.unit, ()) if risk else (None, None, (lacking,))
        return ToxicThresholds(
            id, name, self._asked / SECOND, threshold, unit, tuple(zones), missing, warnings, self.log.used
        )

    def _read(self, table: Mapping[Fraction, Fraction], unit: str) -> tuple[Fraction, str]:
        wanted = self._duration
        if wanted in table:
            return table[wanted], tr(f"The value for {_time(wanted)}.", f"La valeur pour {_time(wanted)}.")
        before = max((time for time in table if time < wanted), default=None)
        after = min((time for time in table if time > wanted), default=None)
        if before and after:
            slope = Fraction(ln(table[after] / table[before]) / ln(after / before))
            ends = [f"{show(table[time], 6)} {unit} ({_time(time)})" for time in (before, after)]
            return table[before] * power(wanted / before, slope), tr(
                f"By Haber's law between {ends[0]} and {ends[1]}.", f"Par la loi de Haber entre {ends[0]} et {ends[1]}."
            )
        exponent, known = self._exponent or self._criteria.toxic.exponent, before or after
        assert known is not None
        if before:
            exponent = min(exponent, self.log.value("long_exposure", self._criteria.long_exposure))
        because = f"{show(table[known], 6)} {unit} × ({_time(known)} / {_time(wanted)})^(1/{show(exponent)})."
        return table[known] * power(known / wanted, 1 / exponent), because


def _tables(rows: tuple[ToxicThreshold, ...]) -> list[dict[Fraction, Fraction]]:
    """Each zone's concentrations by duration. Of two for one duration, the lower counts."""
    pairs = ([(row.aegl_2, row.duration) for row in rows], [(row.aegl_3, row.duration) for row in rows])
    known = ([(level, time) for level, time in zone if level is not None] for zone in pairs)
    return [{time: level for level, time in sorted(zone, reverse=True)} for zone in known]


def _zone(number: int, concentration: Fraction, unit: str, because: str) -> ZoneThreshold:
    if number == 0:
        return ZoneThreshold("risk", tr("Risk zone", "Zone à risque"), concentration, unit, because)
    name = tr("Zone of immediate danger", "Zone de danger immédiat")
    return ZoneThreshold("immediate-danger", name, concentration, unit, because)


def _time(duration: Fraction) -> str:
    return f"{show(duration / HOUR)} h" if duration >= HOUR else f"{show(60 * duration / HOUR)} min"

"""Accidents as the Swiss criteria see them: which count, on which curve, and what is missing."""

from dataclasses import dataclass, replace
from fractions import Fraction

from ontology.faults import Fault, InputError
from ontology.field_names import field_name, file_or_form, set_field
from ontology.language import did_you_mean, tr
from ontology.missing import Missing
from ontology.model.accidents import Accident
from ontology.model.criteria import CriteriaLog
from ontology.model.harm import Damage
from ontology.model.references import References
from ontology.model.study import Study
from ontology.model.switzerland import SwissCriteria, SwissRegime, WellExclusion
from ontology.numbers import show
from reasoner.frequencies import AccidentFrequency
from reasoner.lopa.wording import per_year
from reasoner.regimes.options.effects import Change
from reasoner.regimes.switzerland.indices import MEASURES, Extent, extents
from reasoner.regimes.switzerland.results import DamageIndex, Indicator, SwissAccident
from reasoner.regimes.switzerland.segments import first_spellings, is_named


@dataclass(frozen=True)
class Scenario:
    """`extents` is None if the damage is unknown, and `partial` if it lacks an indicator that the accident calls for.

    One that is `unplaced` may lie on any segment.
    """

    accident: str
    segment: str | None
    frequency: Fraction | None
    extents: dict[Indicator, Extent] | None
    partial: bool
    karst: bool
    unplaced: bool
    negligible: bool
    small_wells: bool

    @property
    def counted(self) -> dict[Indicator, Extent]:
        """What goes on the curves."""
        return {} if self.negligible else self.extents or {}

    @property
    def serious(self) -> bool | None:
        if any(extent.serious for extent in (self.extents or {}).values()):
            return True
        return None if self.extents is None or self.partial else False


class Scenarios:
    def __init__(self, study: Study, regime: SwissRegime, criteria: SwissCriteria, log: CriteriaLog) -> None:
        self._study, self._regime, self._criteria, self._log = study, regime, criteria, log
        serious = criteria.serious_damage
        self._references = References(study)
        self.serious = log.table("serious_damage", serious, serious.value, regime.serious_damage)
        self._least = log.value("negligible_below", criteria.negligible_below, regime.negligible_below)
        given = [accident.segment for accident in study.accidents.values() if accident.segment]
        named = [segment for segment in given if is_named(segment)]
        self._segmented = bool(given) and regime.kind != "establishment"
        self._spellings = {} if regime.segments else first_spellings(named)

    def scenario(self, id: str, frequency: Fraction | None, damage: Damage | None) -> Scenario:
        accident, damage = self._study.accidents[id], damage or Damage()
        karst = accident.karst or self._regime.karst
        small_wells = bool(damage.groundwater) and not karst and self._are_small(damage.wells)
        harmed = extents(damage.but(groundwater=None) if small_wells else damage, self.serious)
        return Scenario(
            accident=id,
            segment=self._segment(id),
            frequency=frequency,
            extents=None if self._unstated(damage) else harmed,
            partial=bool(self._called_for(accident, damage)),
            karst=karst,
            unplaced=self._segmented and not is_named(accident.segment),
            negligible=frequency is not None and frequency < self._least,
            small_wells=small_wells,
        )

    def after(self, before: Scenario, change: Change, pfd: Fraction | None) -> list[Scenario]:
        """What an option leaves of an accident. When it fails, the accident is as it was."""
        failing = pfd or Fraction(0)
        left = [self.scenario(before.accident, each.frequency, each.damage) for each in change.scenarios]
        shares = [(scenario, 1 - failing) for scenario in left] + [(before, failing)]
        return [replace(each, frequency=share * each.frequency) for each, share in shares if share and each.frequency]

    def described(self, scenario: Scenario, known: AccidentFrequency) -> SwissAccident:
        indices = (DamageIndex(id, extent.index, extent.serious) for id, extent in (scenario.extents or {}).items())
        return SwissAccident(
            id=known.id,
            name=known.name,
            segment=scenario.segment,
            frequency=known.frequency,
            because=known.because,
            indicators=tuple(indices),
            serious=scenario.serious,
            left_out=self._left_out(scenario),
            missing=self._missing(scenario, known),
            address=known.address,
        )

    def _segment(self, id: str) -> str | None:
        segment, listed = self._study.accidents[id].segment, self._regime.segments
        if self._segmented and segment and listed and segment not in listed:
            raise InputError(
                Fault(
                    tr(
                        f"'{segment}' is not among the {field_name('segments')}.",
                        f"'{segment}' ne figure pas dans {field_name('segments')}.",
                    ),
                    did_you_mean(segment, listed) or tr("Add it at its place.", "Ajoutez-le à sa place."),
                    address=("accidents", id, "segment"),
                )
            )
        return self._spellings.get(segment, segment) if segment and is_named(segment) and self._segmented else None

    def _unstated(self, damage: Damage) -> str | None:
        """The key that must be stated before the damage is known."""
        if self._regime.kind == "chlorine-rail" and damage.deaths is None:
            return "deaths"
        if damage.wells and damage.groundwater is None:
            return "groundwater"
        return "damage" if all(getattr(damage, key) is None for key in MEASURES) else None

    def _called_for(self, accident: Accident, damage: Damage) -> str | None:
        """An indicator that cannot be taken as nil, given what else the study says of the accident."""
        if accident.phenomenon == "pollution":
            return None if damage.speaks_of_water_or_soil else "water_area"
        is_lethal = accident.lethal_offsite or (accident.exposed and (accident.exposed.sels or accident.exposed.sel))
        return "deaths" if damage.deaths is None and (is_lethal or self._references.reaches_public(accident)) else None

    def _are_small(self, wells: tuple[Fraction, ...]) -> bool:
        if not wells:
            return False
        rule = self._well_exclusion()
        return sum(flow for flow in wells if flow >= rule.smallest_well) < rule.lost_capacity

    def _well_exclusion(self) -> WellExclusion:
        shipped = self._criteria.well_exclusion
        return self._log.table("well_exclusion", shipped, shipped, self._regime.well_exclusion)

    def _left_out(self, scenario: Scenario) -> str | None:
        id = scenario.accident
        if scenario.negligible:
            least = per_year(self._least)
            return tr(f"{id} is left out: it is under {least} (5.2).", f"{id} est écarté : moins de {least} (5.2).")
        if scenario.small_wells:
            rule = self._well_exclusion()
            well, total = show(rule.smallest_well, 6), show(rule.lost_capacity, 6)
            return tr(
                f"The groundwater of {id} is left out: its wells of {well} l/min or more give less than {total} l/min "
                "in all (note 13).",
                f"Les eaux souterraines de {id} sont écartées : ses captages d'au moins {well} l/min totalisent moins "
                f"de {total} l/min (note 13).",
            )
        return None

    def _missing(self, scenario: Scenario, known: AccidentFrequency) -> tuple[Missing, ...]:
        if scenario.negligible or (scenario.extents == {} and not scenario.partial):
            return ()
        id, here, missing = known.id, known.address, list(known.missing)
        accident = self._study.accidents[id]
        damage = accident.damage or Damage()
        if key := self._unstated(damage) or self._called_for(accident, damage):
            nil = _stating_nil(key)
            missing.append(
                Missing(
                    here if key == "damage" else (*here, "damage"),
                    key,
                    f"The accident {id} does not state its {field_name(key)}. If there is none, {nil}.",
                    f"L'accident {id} n'indique pas {field_name(key)}. En l'absence de dommages, {nil}.",
                )
            )
        if scenario.unplaced:
            words = (
                f"The accident {id} needs its {field_name('segment')}.",
                f"Il manque son {field_name('segment')} à l'accident {id}.",
            )
            missing.append(Missing(here, "segment", *words))
        return tuple(missing)


def _stating_nil(key: str) -> str:
    if nil := {"groundwater": "0 l", "water_area": "0 km2"}.get(key):
        return file_or_form(tr("write", "écrivez") + f" {key}: {nil}", set_field(key, nil))
    return file_or_form(tr("write", "écrivez") + " damage: {deaths: 0}", set_field("deaths", "0"))

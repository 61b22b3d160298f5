"""The threshold Mb of one content (2.1.1 and 2.1.2), between bounds where data is missing."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from ontology.model.criteria import CriteriaLog
from ontology.model.plant import Content, Subsystem
from ontology.model.seveso import SevesoCriteria
from ontology.model.study import Study
from ontology.model.substances import Substance
from ontology.model.wallonia import ReferenceMasses
from ontology.model.wallonia_criteria import MassRow, WalloonCriteria
from ontology.quantities import TEMPERATURE
from reasoner.regimes.seveso.categories import (
    Datum,
    Product,
    assumptions,
    largest_quantity,
    needed,
    possible_categories,
    rows_holding,
    unstated,
)
from reasoner.regimes.seveso.quantities import Annex
from reasoner.regimes.wallonia import formulas
from reasoner.regimes.wallonia.results import HazardThreshold, SubstanceLine

STATES = tuple(ReferenceMasses.model_fields)
POLYMERISES_FIRST = "polymerises-first"


@dataclass(frozen=True)
class ContentThreshold:
    """Mb is at `most` and at `least` so much; both are None for a harmless content. A `named` one always selects."""

    line: SubstanceLine
    most: Fraction | None
    least: Fraction | None
    flammable: bool
    named: bool
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class _ThresholdRange:
    threshold: HazardThreshold
    least: Fraction
    lacking: tuple[Datum, ...]


class MassTable:
    def __init__(self, study: Study, criteria: WalloonCriteria, seveso: SevesoCriteria, log: CriteriaLog) -> None:
        self._criteria = criteria
        self._seveso = seveso
        self._annex = Annex(study, seveso, log)
        self._log = log
        self._rows = criteria.reference_masses
        self._own = study.regimes.wallonia.reference_masses if study.regimes.wallonia else {}
        self._other_rows: dict[Product, tuple[tuple[str, ...], tuple[str, ...]]] = {}
        if faults := [self._unknown_row(id) for id in self._own if id not in self._rows]:
            raise InputError(*faults)

    def weigh(self, key: str, subsystem: Subsystem, content: Content, product: Product) -> ContentThreshold:
        others, assumed = self._beyond_seveso(product)
        options = [(*ids, *others) for ids in possible_categories(product, subsystem, content.state)]
        readings = [
            sorted((self._bounded(id, state, subsystem, product) for id in ids), key=lambda row: row.threshold.mb)
            for state in ((content.state,) if content.state else STATES)
            for ids in options
            if ids
        ]
        mildest = max(readings, key=lambda rows: rows[0].threshold.mb, default=[])
        most = mildest[0].threshold.mb if mildest else None
        least = min((row.least for rows in readings for row in rows), default=None)
        lowering = [row for rows in readings for row in rows if most is not None and row.least < most]
        lacking = [datum for row in lowering for datum in row.lacking]
        if lowering and content.state is None:
            lacking.insert(0, "state")
        if len(options) > 1 and any(row.threshold.id == "P5a" for row in lowering):
            lacking += unstated(product, subsystem, "temperature", "boiling_point")
        hazards = [row.threshold for row in mildest]
        if lowering and content.state is None:
            hazards = [replace(hazard, s1=None, s2=None, s=None, upper_bound=True) for hazard in hazards]
        named = [any(map(self._always_selects, entries)) for entries in product.entries]
        if any(named) and not all(named):
            lacking.append("seveso")
        boiling_point = _start_of_boiling(product.substance)
        known = subsystem.temperature is not None and boiling_point is not None
        line = SubstanceLine(
            substance=product.id,
            name=product.name,
            state=content.state,
            quantity=largest_quantity(content),
            classes=tuple(hazard.label for hazard in product.classification.hazards),
            statements=tuple(sorted(product.classification.statements)),
            above_boiling=(subsystem.temperature or 0) - (boiling_point or Fraction(0)) if known else None,
            hazards=tuple(hazards),
            missing=(
                *filter(None, [product.unknown]),
                *(needed(datum, key, subsystem.contents.index(content), product) for datum in dict.fromkeys(lacking)),
            ),
        )
        if product.unknown or "seveso" in lacking:
            least = Fraction(0)
        flammable = any(self._rows[id].flammable for id in options[0])
        return ContentThreshold(line, most, least, flammable, all(named), (*product.assumed, *assumed))

    def _beyond_seveso(self, product: Product) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """The rows that hold a product apart from its Seveso categories, and what was assumed to put it there."""
        if product not in self._other_rows:
            entries = {entry for option in product.entries for entry in option}
            by_hazard = rows_holding(product.classification, self._rows)
            by_name = [
                id
                for id, row in self._rows.items()
                if entries & set(row.entries)
                or product.id in row.substances
                or (row.cas is not None and row.cas == product.substance.cas)
            ]
            assumed = assumptions(product.name, product.classification, [self._rows[id] for id in by_hazard])
            self._other_rows[product] = (*by_name, *by_hazard), assumed
        return self._other_rows[product]

    def _always_selects(self, entry: str) -> bool:
        rule = self._criteria.always_selected_under
        if self._annex.tiers(entry).lower >= rule.value:
            return False
        self._log.note("always_selected_under", rule)
        return True

    def _bounded(self, id: str, state: str, subsystem: Subsystem, product: Product) -> _ThresholdRange:
        row, lc50 = self._rows[id], product.substance.lc50
        name = row.label or self._seveso.categories[id].label
        self._log.note(id, row if row.name else row.but(name=id), overridden=id in self._own)
        ma = self._reference_mass(id, state)
        if row.lc50 and lc50:
            ma *= min(Fraction(1), lc50 / row.lc50)
        lacking: list[Datum] = ["lc50"] if row.lc50 and not lc50 else []
        s1 = s2 = s = None
        most, least = ma, ma
        if state == "liquid":
            (low_1, high_1), (low_2, high_2) = self._s1(row, subsystem, product), self._s2(subsystem, product)
            limits = self._criteria.vaporisation.limits
            low, high = formulas.held(low_1 + low_2, limits), formulas.held(high_1 + high_2, limits)
            s1, s2, s = (a if a == b else None for a, b in ((low_1, high_1), (low_2, high_2), (low, high)))
            most, least = ma / low, ma / high
            if s is None:
                lacking += _unstated_temperatures(subsystem, product)
        if "lc50" in lacking:
            least = Fraction(0)
        return _ThresholdRange(HazardThreshold(id, name, ma, s1, s2, s, most, least < most), least, tuple(lacking))

    def _reference_mass(self, id: str, state: str) -> Fraction:
        own = self._own.get(id) or ReferenceMasses()
        masses: dict[str, Fraction] = {key: mass for key, mass in (*self._rows[id].masses, *own) if mass is not None}
        if state not in masses:
            self._log.note("empty_cell", self._criteria.empty_cell)
        return masses.get(state) or min(masses.values())

    def _s1(self, row: MassRow, subsystem: Subsystem, product: Product) -> tuple[Fraction, Fraction]:
        self._log.note("vaporisation", self._criteria.vaporisation)
        boiling_point = _start_of_boiling(product.substance)
        if POLYMERISES_FIRST in product.substance.traits:
            return Fraction(1), Fraction(1)
        if subsystem.temperature is None or boiling_point is None:
            return row.s1
        value = formulas.s1(subsystem.temperature - boiling_point, row.s1, self._criteria.vaporisation)
        return value, value

    def _s2(self, subsystem: Subsystem, product: Product) -> tuple[Fraction, Fraction]:
        temperature, boiling_point = subsystem.temperature, _start_of_boiling(product.substance)
        if temperature is not None and temperature >= 0:
            return Fraction(0), Fraction(0)
        if temperature is not None and boiling_point is not None and boiling_point > 0:
            self._log.note("s2_not_negative", self._criteria.s2_not_negative)
        assert TEMPERATURE.least is not None
        most = formulas.s2(TEMPERATURE.least if boiling_point is None else boiling_point, self._criteria.vaporisation)
        return Fraction(0) if temperature is None or boiling_point is None else most, most

    def _unknown_row(self, id: str) -> Fault:
        return Fault(
            tr(f"The table of masses has no row '{id}'.", f"Le tableau des masses n'a pas de ligne '{id}'."),
            did_you_mean(id, self._rows) or tr("Use one of: ", "Choisissez parmi : ") + ", ".join(self._rows) + ".",
            address=("regimes", "wallonia", "reference_masses", id),
        )


def _start_of_boiling(substance: Substance) -> Fraction | None:
    """Teb: the boiling point, or the dissociation temperature where that comes first."""
    stated = (substance.boiling_point, substance.decomposition_temperature)
    return min((temperature for temperature in stated if temperature is not None), default=None)


def _unstated_temperatures(subsystem: Subsystem, product: Product) -> Iterator[Datum]:
    if subsystem.temperature is None:
        yield "temperature"
    if _start_of_boiling(product.substance) is None:
        yield "boiling_point"

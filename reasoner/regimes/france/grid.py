"""Probability class, severity and cell (annex 4), and the refined grid (3.2.3)."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import ROUND_FLOOR, Context
from fractions import Fraction
from functools import cached_property
from typing import get_args

from ontology.field_names import file_or_form, set_field
from ontology.language import tr
from ontology.missing import Missing
from ontology.model.accidents import Accident
from ontology.model.criteria import CriteriaLog
from ontology.model.france import Cell, FrenchCriteria, FrenchRegime, RefinedGrid, Severity
from ontology.model.harm import Exposed
from ontology.numbers import show
from reasoner.frequencies import AccidentFrequency
from reasoner.lopa.wording import per_year
from reasoner.regimes.france.results import Counts, FrenchAccident, ProbabilityClass, RefinedCell
from reasoner.regimes.france.wording import label, people

CLASSES: tuple[ProbabilityClass, ...] = get_args(ProbabilityClass)
SEVERITIES: tuple[Severity, ...] = get_args(Severity)
CELLS: tuple[Cell, ...] = get_args(Cell)


def counts_of(exposed: Exposed | None) -> Counts | None:
    """All three counts, or None. An empty disc has nobody in the discs inside it."""
    if exposed is None or exposed.sei is None:
        return None
    sel = exposed.sel if exposed.sei else Fraction(0)
    sels = exposed.sels if sel else sel
    return None if sel is None or sels is None else Counts(sels, sel, exposed.sei)


class Grid:
    """The grid as a study has it: the shipped criteria, under its own."""

    def __init__(self, regime: FrenchRegime, criteria: FrenchCriteria, log: CriteriaLog) -> None:
        self._regime, self._criteria, self._log = regime, criteria, log
        self.class_limits = log.value("class_limits", criteria.class_limits, regime.class_limits)
        self._severity = log.table("severity", criteria.severity, criteria.severity, regime.severity_limits)
        if len(regime.grid) < len(SEVERITIES):
            log.note("grid", criteria.grid)
        if regime.grid:
            log.note("grid_rows", criteria.grid, overridden=True)
        self.rows = criteria.grid.value | regime.grid
        if regime.new_site and self.rows["disastrous"][0] == "mmr-2":
            log.note("new_site", criteria.new_site)
            self.rows["disastrous"] = ("partial-no", *self.rows["disastrous"][1:])

    def class_of(self, frequency: Fraction) -> ProbabilityClass:
        return CLASSES[bisect_right(self.class_limits, frequency)]

    def severity(self, counts: Counts, lethal_offsite: bool | None) -> Severity:
        """The worst of the three zones. Unless they are said to stay inside, lethal effects may leave the site."""
        by_zone = (self._zone_severity(zone, count) for zone, count in counts.by_zone.items())
        return SEVERITIES[max(*by_zone, 0 if lethal_offsite is False else 1)]

    def cell(self, frequency: Fraction, counts: Counts, lethal_offsite: bool | None) -> Cell:
        return self.rows[self.severity(counts, lethal_offsite)][CLASSES.index(self.class_of(frequency))]

    def equivalent_persons(self, counts: Counts) -> Fraction:
        weighted = zip(self._scales.weights, counts.by_zone.values(), strict=True)
        return sum((weight * count for weight, count in weighted), Fraction(0))

    def refined(self, frequency: Fraction, counts: Counts) -> RefinedCell:
        """Tables 2 and 3. The frequency must be above 0."""
        scales = self._scales
        decade = Context(prec=1, rounding=ROUND_FLOOR).divide(frequency.numerator, frequency.denominator).adjusted()
        half_decade = 2 * decade + (frequency >= scales.half_decade * Fraction(10) ** decade)
        level = 1 + bisect_left(scales.levels, self.equivalent_persons(counts))
        return RefinedCell(level, band_name(half_decade), half_decade)

    def place(self, accident: Accident, known: AccidentFrequency) -> FrenchAccident:
        frequency, counts, offsite = known.frequency, counts_of(accident.exposed), accident.lethal_offsite
        cell = lethal_cell = None
        because, missing = [], list(known.missing)
        if frequency is not None:
            rank = tr("class", "classe") + f" {self.class_of(frequency)}"
            because.append(f"{per_year(frequency, 4)}{tr(':', ' :')} {rank}. {known.because}")
        if counts is None:
            missing.append(uncounted(known.id, accident.exposed))
        else:
            because.append(self._why_severe(counts, offsite))
        if frequency is not None and counts is not None:
            cell = self.cell(frequency, counts, offsite)
            lethal_cell = self.cell(frequency, replace(counts, sei=Fraction(0)), offsite)
        return FrenchAccident(
            id=known.id,
            name=known.name,
            frequency=frequency,
            class_=None if frequency is None else self.class_of(frequency),
            severity=self.severity(counts, offsite) if counts else None,
            cell=cell or "incomplete",
            grid_cell=cell,
            lethal_mmr_2={cell, lethal_cell} <= {"mmr-2", "partial-no"},
            exposed=counts,
            equivalent_persons=self.equivalent_persons(counts) if counts else None,
            refined=self.refined(frequency, counts) if frequency and counts else None,
            label=label(cell or "incomplete"),
            because=" ".join(because),
            missing=tuple(missing),
            address=known.address,
        )

    def with_mmr_2_rule(self, accidents: Sequence[FrenchAccident]) -> tuple[FrenchAccident, ...]:
        """Too many accidents in MMR rank 2 count as no. An existing site counts those there by lethal effects."""
        is_new = self._regime.new_site
        counted = {
            each.id for each in accidents if each.lethal_mmr_2 or (is_new and each.grid_cell in ("mmr-2", "partial-no"))
        }
        if not counted:
            return tuple(accidents)
        count = len(counted)
        most = self._log.value("most_in_mmr_2", self._criteria.most_in_mmr_2, self._regime.most_in_mmr_2)
        how = (
            tr("on a new site", "sur un site nouveau")
            if is_new
            else tr("by their lethal effects", "par leurs effets létaux")
        )
        because = tr(
            f"It is one of {count} accidents in MMR rank 2 {how}; more than {most} count as NO.",
            f"C'est l'un des {count} accidents en MMR rang 2 {how} ; au-delà de {most}, c'est NON.",
        )
        return tuple(
            replace(each, cell="no", label=label("no"), because=f"{each.because} {because}")
            if each.id in counted and count > most
            else each
            for each in accidents
        )

    def boundaries(self, id: str, counts: Counts) -> Iterator[str]:
        """Where two rows of the order hold a count, and the milder one has set the accident's severity."""
        rank = SEVERITIES.index(self.severity(counts, None))
        for zone, count in counts.by_zone.items():
            overlaps = zone != "sels" and count in getattr(self._severity, zone)[1:-1]
            if overlaps and count not in self._inclusive(zone) and self._zone_severity(zone, count) == rank:
                on, milder, worse = f"{zone.upper()} = {show(count, 6)}", SEVERITIES[rank], SEVERITIES[rank + 1]
                yield tr(
                    f"{id} is on a boundary ({on}). It is taken as {label(milder)}, as INERIS reads the order; the "
                    f"authority may read it as {label(worse)}.",
                    f"{id} est sur une limite ({on}). Il est classé {label(milder)}, selon la lecture de l'arrêté par "
                    f"l'INERIS ; l'autorité peut le classer {label(worse)}.",
                )

    @cached_property
    def _scales(self) -> RefinedGrid:
        shipped = self._criteria.refined_grid
        return self._log.table("refined_grid", shipped, shipped, self._regime.refined_grid)

    def _zone_severity(self, zone: str, count: Fraction) -> int:
        limits = getattr(self._severity, zone)
        passed = bisect_left(limits, count)
        if count in self._inclusive(zone):
            passed += 1
        return len(SEVERITIES) - 1 - len(limits) + passed if passed else 0

    def _inclusive(self, zone: str) -> tuple[Fraction, ...]:
        """The limits at which the worse severity already holds. Those that a study sets must be passed."""
        is_own = getattr(self._regime.severity_limits, zone, None) is not None
        return () if is_own else self._criteria.severity.inclusive.get(zone, ())

    def _why_severe(self, counts: Counts, lethal_offsite: bool | None) -> str:
        severity = self.severity(counts, lethal_offsite)
        stated = f"{people(counts)}{tr(':', ' :')} {label(severity)}"
        rank = SEVERITIES.index(severity)
        if rank == 0:
            return stated + tr(", as lethal effects stay on the site.", ", les effets létaux restant dans le site.")
        for zone, count in counts.by_zone.items():
            if self._zone_severity(zone, count) == rank:
                limit = getattr(self._severity, zone)[rank - len(SEVERITIES)]
                test = f"{zone.upper()} {'≥' if limit in self._inclusive(zone) else '>'} {show(limit, 6)}"
                return stated + tr(f", by {test}.", f", car {test}.")
        if lethal_offsite:
            return stated + tr(", as lethal effects leave the site.", ", les effets létaux sortant du site.")
        return stated + tr(
            f", as lethal effects may leave the site. If they do not, {set_field('lethal_offsite', 'false')}.",
            f", les effets létaux pouvant sortir du site. Sinon, {set_field('lethal_offsite', 'false')}.",
        )


def band_name(half_decade: int) -> str:
    """F4- runs from 1e-5 to 3.16e-5 a year, and F4+ from there to 1e-4.

    >>> band_name(-10), band_name(-9), band_name(0)
    ('F4-', 'F4+', 'F(-1)-')
    """
    decade, upper = divmod(half_decade, 2)
    number = str(-decade - 1) if decade < 0 else f"({-decade - 1})"
    return f"F{number}{'+' if upper else '-'}"


def uncounted(id: str, exposed: Exposed | None) -> Missing:
    zones = ", ".join(zone for zone, count in exposed or Exposed() if count is None)
    english = file_or_form(f"'exposed' ({zones})", f"exposed ({zones.upper()})")
    french = file_or_form(f"'exposed' : {zones}", zones.upper())
    return Missing(
        ("accidents", id),
        "exposed",
        f"The accident {id} does not state the people {english}. Write 0 for a zone with nobody in it.",
        f"L'accident {id} n'indique pas les personnes exposées ({french}). Écrivez 0 pour une zone vide.",
    )

"""ALARP's other steps, for one option and one accident: gain (3.2), benefit (3.3) and verdict (3.1.3, 3.4)."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from math import inf

from ontology.language import tr
from ontology.model.criteria import CriteriaLog
from ontology.model.france import BenefitScales, FrenchCriteria, FrenchRegime
from ontology.model.options import Option
from ontology.numbers import show
from reasoner.regimes.france.costs import Costing
from reasoner.regimes.france.grid import CELLS, Grid, counts_of
from reasoner.regimes.france.results import Counts, FrenchAccident, OptionOnAccident, OptionVerdict, ProbabilityClass
from reasoner.regimes.france.wording import label, people
from reasoner.regimes.options.effects import Change


@dataclass(frozen=True)
class _Scenario:
    frequency: Fraction
    counts: Counts
    lethal_offsite: bool | None


class Alarp:
    def __init__(self, grid: Grid, regime: FrenchRegime, criteria: FrenchCriteria, log: CriteriaLog) -> None:
        self._grid, self._criteria, self._log = grid, criteria, log
        self._scales = regime.benefit_scales or BenefitScales()

    def assess(
        self, option: Option, level: int | None, accident: FrenchAccident, offsite: bool | None, change: Change
    ) -> OptionOnAccident:
        """A filter needs only the class and the cost level, so it decides even where other data is missing."""
        missing = tuple(dict.fromkeys((*accident.missing, *change.missing)))
        found = OptionOnAccident(accident.id, "incomplete", argument=change.notes, missing=missing)
        if accident.frequency is not None and accident.exposed and not missing:
            before = _Scenario(accident.frequency, accident.exposed, offsite)
            after = [
                _Scenario(each.frequency, counts_of(each.exposed) or before.counts, each.lethal_offsite)
                for each in change.scenarios
                if each.frequency
            ]
            failing = [replace(before, frequency=before.frequency * option.pfd)] if option.pfd else []
            found = self._with_gain(found, accident, [each for each in (*after, *failing) if each.frequency])
            found = self._with_benefit(found, before, after)
        if level is None or accident.class_ is None:
            return found
        verdict, counted, because = self._verdict(accident.class_, level, found.benefit_level, option.waive_filter)
        argument = (*found.argument, *([because] if because else []))
        lacking = missing if verdict == "incomplete" else ()
        return replace(found, verdict=verdict, counted_level=counted, argument=argument, missing=lacking)

    def benefit_levels(self, spared: Counts) -> dict[str, int]:
        """The level reached on each zone's scale, from 0 to 4."""
        levels = {}
        for zone, count in spared.by_zone.items():
            id = f"{zone}_spared"
            scale = self._log.value(id, getattr(self._criteria, id), getattr(self._scales, zone))
            levels[zone] = bisect_right(scale, count)
        return levels

    def _with_gain(
        self, found: OptionOnAccident, accident: FrenchAccident, scenarios: Sequence[_Scenario]
    ) -> OptionOnAccident:
        start = accident.refined
        if start is None or not scenarios:
            removed = tr("It removes the accident.", "Elle supprime l'accident.")
            return replace(found, removes=True, argument=(*found.argument, removed))
        places = (self._grid.refined(each.frequency, each.counts) for each in scenarios)
        end = max(places, key=lambda place: place.level + place.half_decade)
        gain = start.level - end.level + start.half_decade - end.half_decade
        cell = max((self._grid.cell(s.frequency, s.counts, s.lethal_offsite) for s in scenarios), key=CELLS.index)
        moved = f"{start.band}/{start.level} → {end.band}/{end.level}"
        because = tr(
            f"Gain {gain} on the refined grid ({moved}); the cell afterwards is {label(cell)}.",
            f"Gain de {gain} sur la grille affinée ({moved}) ; la case devient : {label(cell)}.",
        )
        return replace(found, gain=gain, residual=end, cell_after=cell, argument=(*found.argument, because))

    def _with_benefit(self, found: OptionOnAccident, before: _Scenario, after: Sequence[_Scenario]) -> OptionOnAccident:
        """Dividing the frequency by k counts as dividing the people by k (annex 2)."""
        left, share = before.counts, Fraction(0)
        if after and before.frequency:
            mildest = min(after, key=lambda each: (self._grid.equivalent_persons(each.counts), each.frequency))
            # Sharing an accident out among several scenarios does not make it rarer.
            together = min(sum(each.frequency for each in after), before.frequency)
            left, share = mildest.counts, max(Fraction(together), mildest.frequency) / before.frequency
        spared = Counts(*(count - share * left.by_zone[zone] for zone, count in before.counts.by_zone.items()))
        level = max(self.benefit_levels(spared).values())
        rarer = ""
        if share not in (0, 1):
            rarer = tr(f", with the frequency × {show(share)}", f", avec la fréquence × {show(share)}")
        because = tr(
            f"Benefit level {level}: it spares {people(spared)}{rarer}.",
            f"Palier d'avantages {level} : elle épargne {people(spared)}{rarer}.",
        )
        return replace(found, spared=spared, benefit_level=level, argument=(*found.argument, because))

    def _verdict(
        self, class_: ProbabilityClass, level: int, benefit: int | None, waived: bool
    ) -> tuple[OptionVerdict, int, str]:
        """The verdict, the cost level that it counts, and its reason."""
        rare = class_ == "E"
        filtered = level == (5 if rare else 1)
        opening = tr(f"In class {class_}", f"En classe {class_}")
        if filtered and not waived:
            if rare:
                because = tr("cost level 5 is disproportionate", "un coût de niveau 5 est disproportionné")
                return "disproportionate", level, f"{opening}, {because} (3.1.3)."
            because = tr("cost level 1 is justified outright", "un coût de niveau 1 est justifié d'office")
            return "justified", level, f"{opening}, {because} (3.1.3)."
        counted = level
        if filtered:
            counted = 4 if rare else 2
        if benefit is None:
            return "incomplete", counted, ""
        if not rare:
            self._log.note("decision_rule", self._criteria.decision_rule)
        needed = counted if rare else counted - 1
        verdict: OptionVerdict = "justified" if benefit >= needed else "not-justified"
        waiver = tr(" (the filter being waived)", " (le filtre étant levé)") if filtered else ""
        because = tr(
            f"cost level {counted}{waiver} needs benefit level {needed}: {label(verdict)}",
            f"un coût de niveau {counted}{waiver} demande le palier {needed} : mesure {label(verdict)}",
        )
        return verdict, counted, f"{opening}, {because} (3.4)."


def compared(rivals: Mapping[str, tuple[Costing, OptionOnAccident]]) -> dict[str, OptionOnAccident]:
    """The options on one accident, marked where they are best in their cost level or cheapest for their gain."""
    ranked = {
        id: (cost, inf if each.gain is None else each.gain)
        for id, (cost, each) in rivals.items()
        if cost.level is not None and (each.gain is not None or each.removes)
    }
    marked = {id: each for id, (_, each) in rivals.items()}
    for id, (cost, gain) in ranked.items():
        same_level = {other: its for other, (price, its) in ranked.items() if price.level == cost.level}
        same_gain = {other: price for other, (price, its) in ranked.items() if its == gain}
        better = ", ".join(other for other, its in same_level.items() if its > gain)
        cheaper = ", ".join(other for other, price in same_gain.items() if _is_cheaper(price, cost))
        notes = []
        if better:
            notes.append(tr(f"At this cost level, {better} gains more.", f"À ce niveau de coût, {better} gagne plus."))
        elif any(its < gain for its in same_level.values()):
            notes.append(tr("None gains more at this cost level.", "Aucune ne gagne plus à ce niveau de coût."))
        if cheaper:
            notes.append(tr(f"{cheaper} gains as much for less.", f"{cheaper} gagne autant pour moins cher."))
        elif any(_is_cheaper(cost, price) for price in same_gain.values()):
            notes.append(tr("None with this gain is cheaper.", "Aucune n'est moins chère à gain égal."))
        argument = (*marked[id].argument, *notes)
        marked[id] = replace(marked[id], best_in_level=not better, cheapest_for_gain=not cheaper, argument=argument)
    return marked


def _is_cheaper(one: Costing, other: Costing) -> bool:
    if one.annual is not None and other.annual is not None:
        return one.annual < other.annual
    return (one.level or 0) < (other.level or 0)

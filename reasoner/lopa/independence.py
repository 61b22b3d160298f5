"""Which measures can fail together, or with a cause: declared in the study, or inferred from shared components."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from ontology.field_names import field_name
from ontology.language import tr
from ontology.lineage import kinds_of
from ontology.model.layout import value_at
from ontology.model.measures import Measure
from ontology.model.reasons import gives_reason, is_placeholder
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from ontology.vocabulary import Vocabulary
from reasoner.lopa.results import Dependence
from reasoner.lopa.tags import component_key
from reasoner.lopa.wiring import Chain, Wiring

ON_THE_CONTROL_SYSTEM = ("control-loop", "alarm")
"""The types of measure that are taken to share one system, until the study says otherwise."""


@dataclass(frozen=True, slots=True)
class CauseFacts:
    """A cause as independence sees it. `addresses` are its own and those of its repeats."""

    id: str
    name: str
    addresses: Collection[Address]
    fails: tuple[str, ...]


class Independence:
    """Dependence is symmetric and not transitive, and every measure depends on itself."""

    def __init__(
        self, study: Study, vocabulary: Vocabulary, references: References | None = None, wiring: Wiring | None = None
    ) -> None:
        self._study = study
        self._vocabulary = vocabulary
        self._references = references or References(study)
        self.wiring = wiring or Wiring(study)
        self._pairs: dict[tuple[str, str], Dependence | None] = {}

    def relies_on(self, measure: str) -> Mapping[str, Chain]:
        return self.wiring.relies_on(measure)

    def inputs(self, measures: Iterable[str], fails: Iterable[tuple[str, ...]]) -> list[object]:
        """All that the answers about these measures and causes rest on, to tell whether an edit has changed them."""
        ids = [id for id in measures if id in self._study.measures]
        failed = [self.wiring.failed_by(tags) for tags in fails]
        named = [*ids, *(chain[-1] for each in failed for chain in each.values())]
        return [*map(self.wiring.relies_on, ids), *failed, *map(self._records, named)]

    def failing_with(self, component: str) -> dict[str, Chain]:
        """The measures that rely on a component, each with its chain."""
        key = component_key(component)
        return {id: self.relies_on(id)[key] for id in self._study.measures if key in self.relies_on(id)}

    def between(self, measure: str, other: str) -> Dependence | None:
        """Why a measure depends on another, or on SUBSYSTEM/CAUSE; None if it does not."""
        if (measure, other) not in self._pairs:
            if other in self._study.measures:
                self._pairs[measure, other] = self._between_measures(measure, other)
            else:
                cause = self._cause(other)
                self._pairs[measure, other] = self.on_cause(measure, cause) if cause else None
        return self._pairs[measure, other]

    def on_cause(self, measure: str, cause: CauseFacts) -> Dependence | None:
        for stated in self._records(measure):
            # By its id too, so that where a cause and a cause source share one, the declaration holds for both.
            if stated.depends_on and (cause.id in stated.depends_on or self._names(stated.depends_on, cause.addresses)):
                return _declared(measure, cause.id, f"'{cause.name}'")
        if not cause.fails or self._names(self._waived(measure), cause.addresses):
            return None
        failed, relied = self.wiring.failed_by(cause.fails), self.relies_on(measure)
        if component_key(measure) in failed:
            because = tr(f"{measure} fails with '{cause.name}'", f"'{cause.name}' met {measure} hors service")
            return Dependence(measure, cause.id, measure, because)
        if common := [key for key in failed if key in relied]:
            key = min(common, key=lambda key: (len(failed[key]), len(relied[key])))
            ending = tr(f", which fails with '{cause.name}'", f", que '{cause.name}' met hors service")
            if through := " → ".join(failed[key][:-1]):
                ending = tr(
                    f", which may be why {through} fails in '{cause.name}'",
                    f", qui peut expliquer la défaillance de {through} dans '{cause.name}'",
                )
            return Dependence(measure, cause.id, relied[key][-1], _reliance(measure, relied[key]) + ending)
        for other in (id for chain in failed.values() for id in self.wiring.spellings(chain[-1])):
            if other not in self._waived(measure) and (because := self._undescribed(measure, other)):
                return Dependence(measure, cause.id, None, because)
        return None

    def shared(self, measure: str, other: str) -> list[str]:
        """Every component through which a measure depends on another, or on SUBSYSTEM/CAUSE."""
        if other in self._study.measures:
            theirs: Collection[str] = {component_key(other), *self.relies_on(other)}
        else:
            cause = self._cause(other)
            theirs = self.wiring.failed_by(cause.fails) if cause else ()
        return [chain[-1] for key, chain in self.relies_on(measure).items() if key in theirs]

    def failing_together(self, one: tuple[str, ...], other: tuple[str, ...]) -> str | None:
        """A component that two causes both fail, directly or because one fails what the other's needs."""
        for fails, needing in ((one, other), (other, one)):
            needed = self.wiring.needed_by(needing)
            if found := next((chain[-1] for key, chain in self.wiring.failed_by(fails).items() if key in needed), None):
                return found
        return None

    def _between_measures(self, measure: str, other: str) -> Dependence | None:
        if measure == other:
            because = tr(f"{measure} already counts in this scenario", f"{measure} compte déjà dans ce scénario")
            return Dependence(measure, other, None, because)
        if component_key(measure) == component_key(other):
            because = tr(f"{measure} and {other} are one measure", f"{measure} et {other} sont une seule mesure")
            return Dependence(measure, other, None, because)
        if self._declares(measure, other) or self._declares(other, measure):
            return _declared(measure, other, other)
        if other in self._waived(measure) or measure in self._waived(other):
            return None
        ours, theirs = self.relies_on(measure), self.relies_on(other)
        if chain := ours.get(component_key(other)):
            return Dependence(measure, other, chain[-1], _reliance(measure, chain))
        if chain := theirs.get(component_key(measure)):
            return Dependence(measure, other, chain[-1], _reliance(other, chain))
        common = [key for key in ours if key in theirs]
        if not common:
            because = self._undescribed(measure, other)
            return Dependence(measure, other, None, because) if because else None
        key = min(common, key=lambda key: len(ours[key]) + len(theirs[key]))
        through = " → ".join(theirs[key][:-1])
        ending = (
            tr(f", which {other} also relies on through {through}", f", dont {other} dépend aussi par {through}")
            if through
            else tr(f", which {other} also uses", f", que {other} utilise aussi")
        )
        return Dependence(measure, other, ours[key][-1], _reliance(measure, ours[key]) + ending)

    def _undescribed(self, measure: str, other: str) -> str:
        """Why two loops or alarms are taken to share the control system, if they are."""
        if not all(map(self.is_on_the_control_system, (measure, other))):
            return ""
        for id in (measure, other):
            if not any(says_what_it_uses(stated) or gives_reason(stated.independence) for stated in self._records(id)):
                return tr(
                    f"{measure} and {other} may be on one control system, since {id} lists no {field_name('uses')}",
                    f"{measure} et {other} sont peut-être sur un même système de conduite, car {id} n'a pas de "
                    f"{field_name('uses')}",
                )
        return ""

    def is_on_the_control_system(self, measure: str) -> bool:
        kinds = (kinds_of(self._vocabulary, "measure-type", stated.type) for stated in self._records(measure))
        return any(not each.isdisjoint(ON_THE_CONTROL_SYSTEM) for each in kinds)

    def _declares(self, measure: str, other: str) -> bool:
        return any(id in stated.depends_on for stated in self._records(measure) for id in self.wiring.spellings(other))

    def _waived(self, measure: str) -> list[str]:
        return [other for other, reason in self._study.measures[measure].independent_of.items() if gives_reason(reason)]

    def _records(self, tag: str) -> list[Measure]:
        return [self._study.measures[id] for id in self.wiring.spellings(tag)]

    def _cause(self, id: str) -> CauseFacts | None:
        address = self._references.address("dependence", id)
        if address[0] != "subsystems":
            return None
        cause = value_at(self._study, address)
        return CauseFacts(id, cause.label or id, {address}, cause.fails)

    def _names(self, ids: Iterable[str], addresses: Collection[Address]) -> bool:
        return any(self._references.address("dependence", id) in addresses for id in ids)


def says_what_it_uses(measure: Measure) -> bool:
    return bool(measure.uses) and not any(map(is_placeholder, measure.uses))


def _declared(measure: str, other: str, named: str) -> Dependence:
    because = tr(f"{measure} is declared dependent on {named}", f"{measure} est déclarée dépendante de {named}")
    return Dependence(measure, other, None, because)


def _reliance(measure: str, chain: Chain) -> str:
    return tr(f"{measure} uses ", f"{measure} utilise ") + tr(", which needs ", ", qui a besoin de ").join(chain)

"""A subsystem as two OWL individuals: `known` has the facts, and `granted` also has every fact that is unknown.

An entry applies if the reasoner puts `known` in its class, and is possible if it puts only `granted` there.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ontology.model.plant import Subsystem
from ontology.rdf.triples import TYPE, Triple, ct, literal
from reasoner.chemistry.interactions import EFFECTS
from reasoner.suggestions.classifier import Types
from reasoner.suggestions.conditions import Criterion, kb
from reasoner.suggestions.holdings import Holding, holdings_of
from reasoner.suggestions.knowledge import Knowledge, tied_entries
from reasoner.suggestions.knowledge_axioms import substance_facts
from reasoner.suggestions.reactions import Chemistry, chemistry_of
from reasoner.suggestions.states import States, states_of
from reasoner.suggestions.usual_facts import Guesses, UsualFacts


@dataclass(frozen=True)
class HoldingInStates:
    """A holding in its states, as a content of `known` (`node`) and of `granted` (`granted_node`)."""

    holding: Holding
    states: States
    node: str
    granted_node: str


class Situation:
    """Classify `stated()`, hand the types to `complete()`, and classify what that gives."""

    def __init__(self, knowledge: Knowledge, usual: UsualFacts, subsystem: Subsystem, number: int = 0) -> None:
        self.knowledge, self.usual, self.subsystem = knowledge, usual, subsystem
        self._name = f"subsystem-{number}"
        self.known, self.granted = kb(self._name, "known"), kb(self._name, "granted")
        self.holdings, self.notices = holdings_of(knowledge, usual, subsystem)
        self.chemistry: Chemistry = chemistry_of(knowledge.catalogue, subsystem, self.holdings)
        held = (holding.substance for holding in self.holdings if holding.likelihood == 1)
        self.ties = {
            *self.chemistry.ties,
            *(e for one in held for e in tied_entries(one.cause_sources, one.release_steps)),
        }
        self.classes: set[str] = set()
        """Those of the subsystem, and of the features that it has."""
        self.features: list[str] = []
        self.guesses: dict[str, Guesses] = {}
        self.portions: list[HoldingInStates] = []

    def stated(self) -> Iterator[Triple]:
        yield from self._about(self.known)
        for at, holding in enumerate(self.holdings):
            yield from substance_facts(self.knowledge, holding.node, holding.substance)
            if holding.likelihood == 1:
                yield from _content(self.known, kb(self._name, "content", str(at)), holding, ())

    def complete(self, types: Types, criteria: Sequence[Criterion]) -> tuple[list[Triple], list[Triple]]:
        """The facts of `known`, with what it is not; and those of `granted`."""
        self._take_in(types)
        known = [
            *self.stated(),
            *((self.known, TYPE, criterion.iri) for criterion in criteria if self._lacks(criterion)),
        ]
        granted = [*self._about(self.granted), *self._granted_terms()]
        granted += ((self.granted, TYPE, criterion.iri) for criterion in criteria if self._is_open(criterion))
        granted += ((self.granted, ct("bringsAbout"), kb(*entry)) for entry in self.chemistry.possible_ties)
        if self.chemistry.unknown:
            granted += ((self.granted, ct("reaction"), literal(effect)) for effect in EFFECTS)
        for portion in self.portions:
            granted += _content(self.granted, portion.granted_node, portion.holding, [*portion.states])
            if portion.holding.likelihood == 1:
                certain = [state for state, likelihood in portion.states.items() if likelihood == 1]
                known += _content(self.known, portion.node, portion.holding, certain)
        return known, granted

    def _about(self, subject: str) -> Iterator[Triple]:
        subsystem = self.subsystem
        yield subject, TYPE, ct("Subsystem")
        if subsystem.equipment:
            yield subject, TYPE, self.knowledge.term("equipment", subsystem.equipment)
        if subsystem.material:
            yield from self._having(subject, "material", subsystem.material)
        for feature in subsystem.features:
            yield from self._having(subject, "feature", feature)
        for key in ("temperature", "pressure"):
            if (value := getattr(subsystem, key)) is not None:
                yield subject, ct(key), literal(value)
        yield from ((subject, ct("reaction"), literal(effect)) for effect in self.chemistry.effects)
        yield from ((subject, ct("bringsAbout"), kb(*entry)) for entry in self.chemistry.ties)

    def _having(self, subject: str, scheme: str, id: str) -> Iterator[Triple]:
        yield subject, ct("features" if scheme == "feature" else scheme), kb("any", scheme, id)
        yield kb("any", scheme, id), TYPE, self.knowledge.term(scheme, id)

    def _take_in(self, types: Types) -> None:
        subsystem, usual, own = self.subsystem, self.usual, types[self.known]
        terms = self.knowledge.vocabulary.terms("feature")
        self.features = [term.id for term in terms if Criterion("features", (term.id,)).iri in own]
        self.classes = {*own, *(self.knowledge.term("feature", id) for id in self.features)}
        self.guesses = {
            "equipment": usual.equipment(subsystem, self.classes),
            "material": usual.materials(subsystem, self.classes),
            "feature": usual.features(subsystem, self.classes),
        }
        common = usual.states(self.classes)
        self.portions = [
            HoldingInStates(
                holding,
                {holding.state: 1}
                if holding.state
                else states_of(
                    holding.substance, types[holding.node], subsystem.temperature, subsystem.pressure, common
                ),
                kb(self._name, "content", str(at)),
                kb(self._name, "granted-content", str(at)),
            )
            for at, holding in enumerate(self.holdings)
        ]

    def _lacks(self, criterion: Criterion) -> bool:
        """OWL never concludes that something is absent, so the equipment and the features are taken as all there is."""
        if criterion.key == "not_equipment" and self.subsystem.equipment:
            return self.classes.isdisjoint(self.knowledge.term("equipment", word) for word in criterion.words)
        return criterion.key == "without_features" and criterion.words[0] not in self.features

    def _is_open(self, criterion: Criterion) -> bool:
        if criterion.key in ("temperature", "pressure"):
            return getattr(self.subsystem, criterion.key) is None
        return self._lacks(criterion) or (criterion.key == "not_equipment" and not self.subsystem.equipment)

    def _granted_terms(self) -> Iterator[Triple]:
        yield from ((self.granted, TYPE, self.knowledge.term("equipment", id)) for id in self.guesses["equipment"])
        for scheme in ("material", "feature"):
            for id in self.guesses[scheme]:
                yield from self._having(self.granted, scheme, id)


def _content(subsystem: str, node: str, holding: Holding, states: Sequence[str]) -> Iterator[Triple]:
    yield subsystem, ct("contents"), node
    yield node, TYPE, ct("Content")
    yield node, ct("substance"), holding.node
    yield from ((node, ct("state"), literal(state)) for state in states)

"""Entries that can never be suggested, because what they ask for is contradictory or does not exist."""

from collections.abc import Iterator
from itertools import islice, product

from ontology.language import tr
from ontology.lineage import is_kind_of
from ontology.model.plant import Subsystem
from ontology.vocabulary import Term
from reasoner.results import Finding
from reasoner.suggestions.conditions import Condition, Criterion
from reasoner.suggestions.entry_checks import finding
from reasoner.suggestions.knowledge_graph import catalogue_facts
from reasoner.suggestions.suggester import Suggester, unknown_word_message, unknown_words
from reasoner.suggestions.wording import both, clause

_MOST_ALTERNATIVES = 256

Alternative = tuple[Criterion, ...]
"""One way to meet a condition: all of these criteria."""


def reach_findings(suggester: Suggester) -> Iterator[Finding]:
    knowledge, judge = suggester.knowledge, _ExampleFinder(suggester)
    for entry, word in unknown_words(knowledge):
        yield finding("unknown-word", "error", (*entry, "applies"), unknown_word_message(knowledge, word))
    for entry, condition in knowledge.conditions.items():
        alternatives = list(islice(_alternatives(condition), _MOST_ALTERNATIVES))
        obstacles = [judge.obstacle(alternative) for alternative in alternatives]
        if all(obstacles):
            message = tr(f"It can never apply: {obstacles[0]}.", f"Elle ne peut jamais s'appliquer : {obstacles[0]}.")
            yield finding("never-applies", "error", (*entry, "applies"), message)
        elif not any(
            judge.has_a_substance(way) for way, blocked in zip(alternatives, obstacles, strict=True) if not blocked
        ):
            message = tr(
                "No substance of the catalogue is of the kind that it asks for.",
                "Aucune substance du catalogue n'est du genre qu'elle demande.",
            )
            yield finding("no-substance", "warning", (*entry, "applies"), message)


def _alternatives(condition: Condition) -> Iterator[Alternative]:
    if isinstance(condition, Criterion):
        yield (condition,)
    elif condition.kind == "any":
        yield from (way for part in condition.parts for way in _alternatives(part))
    else:
        choices = (list(islice(_alternatives(part), _MOST_ALTERNATIVES)) for part in condition.parts)
        yield from (sum(ways, ()) for ways in product(*choices))


class _ExampleFinder:
    """Looks for one subsystem that meets an alternative, among the terms and the substances that exist."""

    def __init__(self, suggester: Suggester) -> None:
        self.knowledge = knowledge = suggester.knowledge
        kinds = knowledge.vocabulary.terms("equipment")
        bare = [Subsystem().but(equipment=term.id) for term in kinds]
        appraisals = suggester.appraise(bare, possible=False)
        self.implied = {term.id: found.situation.features for term, found in zip(kinds, appraisals, strict=True)}
        types = suggester.traits.types(catalogue_facts(knowledge))
        self.existing = {*types, *(name for classes in types.values() for name in classes)}

    def obstacle(self, way: Alternative) -> str:
        """The criteria that nothing can meet together, in words; empty if there are none."""
        for keys, is_possible in (
            (("features", "without_features"), self._features_agree),
            (("equipment", "not_equipment"), self._has_equipment),
            (("equipment", "without_features"), self._has_equipment),
            (("material",), self._has_material),
            (("temperature",), _has_a_value),
            (("pressure",), _has_a_value),
        ):
            criteria = tuple(criterion for criterion in way if criterion.key in keys)
            if criteria and not is_possible(criteria):
                asked = both(clause(self.knowledge, criterion) for criterion in criteria)
                return tr(f"there is no subsystem where {asked}", f"il n'existe aucun sous-système où {asked}")
        return ""

    def has_a_substance(self, way: Alternative) -> bool:
        asked = (criterion.words for criterion in way if criterion.key == "substance" and criterion.words)
        return all(
            any(kind.iri in self.existing for word in words for kind in self.knowledge.kinds(word)) for words in asked
        )

    def _features_agree(self, criteria: Alternative) -> bool:
        wanted = [self._term("feature", c.words[0]) for c in criteria if c.key == "features"]
        refused = [c.words[0] for c in criteria if c.key == "without_features"]
        return all(term and not self._is_any("feature", term, refused) for term in wanted)

    def _has_equipment(self, criteria: Alternative) -> bool:
        def meets(term: Term, criterion: Criterion) -> bool:
            if criterion.key == "without_features":
                return criterion.words[0] not in self.implied[term.id]
            return self._is_any("equipment", term, criterion.words) == (criterion.key == "equipment")

        return any(all(meets(term, c) for c in criteria) for term in self.knowledge.vocabulary.terms("equipment"))

    def _has_material(self, criteria: Alternative) -> bool:
        terms = self.knowledge.vocabulary.terms("material")
        return any(all(self._is_any("material", term, c.words) for c in criteria) for term in terms)

    def _term(self, scheme: str, id: str) -> Term | None:
        term = self.knowledge.vocabulary.find(scheme, id)
        return term if term and term.id == id else None

    def _is_any(self, scheme: str, term: Term, words: tuple[str, ...] | list[str]) -> bool:
        vocabulary = self.knowledge.vocabulary
        wider = (vocabulary.by_iri.get(self.knowledge.term(scheme, word)[1:-1]) for word in words)
        return any(wide and is_kind_of(vocabulary, term, wide) for wide in wider)


def _has_a_value(ranges: Alternative) -> bool:
    lows, highs = [c.least for c in ranges if c.least is not None], [c.most for c in ranges if c.most is not None]
    return not lows or not highs or max(lows) <= min(highs)

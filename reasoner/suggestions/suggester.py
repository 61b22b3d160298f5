"""Which entries of the knowledge apply to a subsystem, in what order, and why."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from ontology.language import did_you_mean, tr, wording_in_use
from ontology.model.expertise import Suggestible
from ontology.model.plant import Subsystem
from ontology.rdf.triples import Triple
from reasoner.suggestions.appraisal import Appraisal
from reasoner.suggestions.classifier import Classifier, Engine
from reasoner.suggestions.conditions import SUGGESTED_LISTS, Criterion, criteria_of
from reasoner.suggestions.decisions import standing_of
from reasoner.suggestions.knowledge import EntryKey, Knowledge
from reasoner.suggestions.knowledge_axioms import condition_axioms, sufficient_half, vocabulary_axioms
from reasoner.suggestions.ranking import Ranked, score, spread
from reasoner.suggestions.reasons import ClassificationGrounds, Reasons
from reasoner.suggestions.results import Notice, Suggestion, Suggestions
from reasoner.suggestions.situation import Situation
from reasoner.suggestions.usual_facts import UsualFacts

_FACTS = ("equipment", "material", "features", "temperature", "pressure", "contents", "reactions")
_MOST_REMEMBERED = 256


class Suggester:
    """Keep one for as long as the knowledge is unchanged: it reasons again only when a subsystem's facts change."""

    def __init__(self, knowledge: Knowledge, engine: Callable[[Iterable[Triple]], Engine] = Classifier) -> None:
        self.knowledge = knowledge
        self._engine = engine
        self._axioms = vocabulary_axioms(knowledge)
        self.usual = UsualFacts(self._axioms, knowledge.vocabulary)
        self._grounds = ClassificationGrounds(self._axioms, knowledge.vocabulary)
        self._answers: dict[tuple[object, ...], Suggestions] = {}

    def suggest(self, subsystem: Subsystem) -> Suggestions:
        key = (wording_in_use(), *(getattr(subsystem, fact) for fact in _FACTS))
        if key not in self._answers:
            if len(self._answers) >= _MOST_REMEMBERED:
                del self._answers[next(iter(self._answers))]
            self._answers[key] = self.answer(self.appraise([subsystem])[0])
        answer = self._answers[key]
        lists = (answer.cause_sources, answer.release_steps, answer.unwanted_substances)
        sources, releases, unwanted = (
            tuple(self._placed(subsystem, name, suggestion) for suggestion in suggestions)
            for name, suggestions in zip(SUGGESTED_LISTS, lists, strict=True)
        )
        return replace(answer, cause_sources=sources, release_steps=releases, unwanted_substances=unwanted)

    def appraise(self, subsystems: Sequence[Subsystem], possible: bool = True) -> list[Appraisal]:
        """Classify subsystems, all in one run of the reasoner. Without `possible`, only by what is known."""
        situations = [Situation(self.knowledge, self.usual, one, number) for number, one in enumerate(subsystems)]
        stated = self.traits.types(list(dict.fromkeys(fact for one in situations for fact in one.stated())))
        facts: dict[Triple, None] = {}
        for situation in situations:
            known, granted = situation.complete(stated, self._criteria)
            facts |= dict.fromkeys([*known, *granted] if possible else known)
        types = self._entries.types(list(facts))
        return [Appraisal(situation, types) for situation in situations]

    def answer(self, appraisal: Appraisal) -> Suggestions:
        """The suggestions from the facts alone: every one is still open."""
        reasons, situation = Reasons(appraisal, self._grounds), appraisal.situation
        sources, releases, unwanted = (self._ranked(appraisal, reasons, key) for key in SUGGESTED_LISTS)
        return Suggestions(
            facts=reasons.facts(),
            cause_sources=sources,
            release_steps=releases,
            reactions=tuple(situation.chemistry.reactions),
            unwanted_substances=unwanted,
            warnings=(*situation.notices, *situation.chemistry.notices, *self._unknown_words()),
        )

    def _ranked(self, appraisal: Appraisal, reasons: Reasons, key: str) -> tuple[Suggestion, ...]:
        suggestions, ranks = {}, []
        for (name, id), condition in self.knowledge.conditions.items():
            if name == key and appraisal.may_hold(condition):
                entry, route = getattr(self.knowledge.expertise, key)[id], appraisal.route(condition)
                type = getattr(entry, "type", None)
                ranks.append(
                    Ranked(id, type, score(appraisal, route, entry.prevalence, (key, id) in appraisal.situation.ties))
                )
                suggestions[id] = Suggestion(
                    id=id,
                    name=entry.label or entry.fr or id,
                    type=type,
                    because=reasons.because(route),
                    certainty="applies" if appraisal.holds(condition) else "possible",
                    question=reasons.question(route),
                    prevalence=entry.prevalence,
                    status=entry.status,
                )
        return tuple(suggestions[id] for id in spread(ranks))

    def _placed(self, subsystem: Subsystem, key: str, suggestion: Suggestion) -> Suggestion:
        standing, remark = standing_of(self.knowledge, subsystem, (key, suggestion.id))
        return suggestion if standing == "open" else replace(suggestion, standing=standing, remark=remark)

    def _unknown_words(self) -> Iterator[Notice]:
        """A misspelt word would keep its entry out of every list, unnoticed."""
        for (_, id), word in unknown_words(self.knowledge):
            yield Notice("unknown-word", id, f"{id}: {unknown_word_message(self.knowledge, word)}")

    @cached_property
    def _criteria(self) -> list[Criterion]:
        return list(dict.fromkeys(c for whole in self.knowledge.conditions.values() for c in criteria_of(whole)))

    @cached_property
    def traits(self) -> Engine:
        """The reasoner without the entries: it gives the classes of substances, and the features that are implied."""
        features = [Criterion("features", (term.id,)) for term in self.knowledge.vocabulary.terms("feature")]
        return self._engine([*self._axioms, *condition_axioms(self.knowledge, features)])

    @cached_property
    def _entries(self) -> Engine:
        conditions = condition_axioms(self.knowledge, self.knowledge.conditions.values())
        return self._engine([*self._axioms, *sufficient_half(conditions)])


def try_out(
    knowledge: Knowledge, key: EntryKey, entry: Suggestible, subsystems: Mapping[str, Subsystem]
) -> dict[str, Suggestion | None]:
    """How an entry, saved or not, would be suggested to each subsystem; None where it would not be."""
    lists: dict[str, object] = {name: {} for name in SUGGESTED_LISTS} | {key[0]: {key[1]: entry}}
    alone = Suggester(Knowledge(knowledge.expertise.but(**lists), knowledge.catalogue, knowledge.vocabulary))
    answers = map(alone.answer, alone.appraise(list(subsystems.values())))
    found = ((*answer.cause_sources, *answer.release_steps, *answer.unwanted_substances, None) for answer in answers)
    return {id: suggestions[0] for id, suggestions in zip(subsystems, found, strict=True)}


def unknown_words(knowledge: Knowledge) -> Iterator[tuple[EntryKey, str]]:
    """Each word under `substance` or `with_substance` that names nothing, with its entry."""
    for entry, condition in knowledge.conditions.items():
        words = (
            word for criterion in criteria_of(condition) if criterion.key == "substance" for word in criterion.words
        )
        yield from ((entry, word) for word in dict.fromkeys(words) if not knowledge.kinds(word))


def unknown_word_message(knowledge: Knowledge, word: str) -> str:
    terms = (term.id for scheme in ("trait", "hazard-domain") for term in knowledge.vocabulary.terms(scheme))
    near = did_you_mean(word, [*terms, *knowledge.catalogue.groups, *knowledge.catalogue.substances])
    return tr(
        f"'{word}' is no trait, hazard domain, reactive group or substance, so it never matches. {near}",
        f"'{word}' n'est ni un caractère, ni un domaine de dangers, ni un groupe réactif, ni une substance. {near}",
    ).rstrip()

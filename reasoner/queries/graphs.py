"""The graphs that questions are put to. The named ones need only the study; SPARQL also gets all that is inferred."""

from collections.abc import Iterator
from functools import cached_property

import pyoxigraph as ox

from ontology.model.study import Study
from ontology.rdf.graph import class_hierarchy
from ontology.rdf.triples import TYPE, Triple, ct, node
from reasoner.checker import Checker
from reasoner.queries.sparql import store_of
from reasoner.rules.inference import inferred, with_known_substances
from reasoner.suggestions.classifier import Classifier
from reasoner.suggestions.conditions import kb
from reasoner.suggestions.knowledge_axioms import vocabulary_axioms
from reasoner.suggestions.knowledge_graph import catalogue_facts, knowledge_graph
from reasoner.suggestions.suggester import Suggester


class Graphs:
    """Each store is built when first asked for. Make a new one after the study changes."""

    def __init__(self, study: Study, suggester: Suggester, checker: Checker) -> None:
        self.study, self.suggester, self.knowledge = study, suggester, suggester.knowledge
        self._checker = checker

    @cached_property
    def plain(self) -> ox.Store:
        triples = with_known_substances(self.study, self._study_triples, self.knowledge)
        return store_of([*triples, *class_hierarchy(self.knowledge.vocabulary)])

    @cached_property
    def whole(self) -> ox.Store:
        catalogue = Classifier(vocabulary_axioms(self.knowledge)).closure(catalogue_facts(self.knowledge))
        study = inferred(self.study, self._study_triples, self.knowledge)
        return store_of([*study, *knowledge_graph(self.knowledge), *catalogue, *self._suggestions()])

    @cached_property
    def _study_triples(self) -> list[Triple]:
        """With the facts that checking derives."""
        self._checker.check(self.study)
        return self._checker.graph()

    def _suggestions(self) -> Iterator[Triple]:
        appraisals = self.suggester.appraise(list(self.study.subsystems.values()))
        for id, appraisal in zip(self.study.subsystems, appraisals, strict=True):
            subject = node(("subsystems", id))
            for entry, condition in self.knowledge.conditions.items():
                if appraisal.holds(condition):
                    yield from ((subject, ct("suggests"), kb(*entry)), (subject, TYPE, condition.iri))
                elif appraisal.may_hold(condition):
                    yield subject, ct("maySuggest"), kb(*entry)

"""The graphs that questions are put to. The named ones need only the study; SPARQL also gets all that is inferred."""

from collections.abc import Iterator
from functools import cached_property

import pyoxigraph as ox

from ontology.axioms import by_predicate, listed, owl
from ontology.graph import class_hierarchy
from ontology.model.study import Study
from ontology.triples import TYPE, Triple, ct, node, ntriples
from reasoner.checker import Checker
from reasoner.queries.sparql import store_of
from reasoner.suggestions.classifier import Classifier
from reasoner.suggestions.conditions import kb
from reasoner.suggestions.knowledge import substance_iri
from reasoner.suggestions.knowledge_axioms import substance_facts, vocabulary_axioms
from reasoner.suggestions.knowledge_graph import catalogue_facts, knowledge_graph
from reasoner.suggestions.suggester import Suggester


class Graphs:
    """Each store is built when first asked for. Make a new one after the study changes."""

    def __init__(self, study: Study, suggester: Suggester, checker: Checker | None = None) -> None:
        self.study, self.suggester, self.knowledge = study, suggester, suggester.knowledge
        self._checker = checker or Checker(self.knowledge.vocabulary)

    @cached_property
    def plain(self) -> ox.Store:
        return store_of([*self._study_triples, *class_hierarchy(self.knowledge.vocabulary)])

    @cached_property
    def whole(self) -> ox.Store:
        axioms = vocabulary_axioms(self.knowledge)
        classifier, chains = Classifier(axioms), list(_chains(axioms))
        facts = dict.fromkeys(self._study_triples)
        facts |= dict.fromkeys(fact for id in self.held_substances for fact in self.facts_of(id))
        store = store_of(facts)
        # `reasonable` passes over property chains, so the store's own engine takes them, in turn with it.
        while True:
            store.load(ntriples(classifier.closure(list(facts))), ox.RdfFormat.N_TRIPLES)
            if not (links := _follow(store, chains)):
                break
            facts |= dict.fromkeys(links)
        known = [*knowledge_graph(self.knowledge), *classifier.closure(catalogue_facts(self.knowledge))]
        store.load(ntriples([*known, *self._suggestions()]), ox.RdfFormat.N_TRIPLES)
        return store

    @cached_property
    def held_substances(self) -> list[str]:
        names = (content.substance for one in self.study.subsystems.values() for content in one.contents)
        return list(dict.fromkeys(filter(None, map(self.knowledge.catalogue.find, names))))

    def facts_of(self, substance: str) -> list[Triple]:
        return [
            *substance_facts(self.knowledge, substance_iri(substance), self.knowledge.catalogue.substances[substance])
        ]

    @cached_property
    def _study_triples(self) -> list[Triple]:
        """With the facts that checking derives. A content leads to the catalogue's node, however it is spelt."""
        self._checker.check(self.study)
        names = {content.substance for one in self.study.subsystems.values() for content in one.contents}
        spelt = {substance_iri(name): substance_iri(self.knowledge.catalogue.find(name) or name) for name in names}
        holding = ct("substance")
        return [(s, p, spelt.get(o, o) if p == holding else o) for s, p, o in self._checker.graph()]

    def _suggestions(self) -> Iterator[Triple]:
        appraisals = self.suggester.appraise(list(self.study.subsystems.values()))
        for id, appraisal in zip(self.study.subsystems, appraisals, strict=True):
            subject = node(("subsystems", id))
            for entry, condition in self.knowledge.conditions.items():
                if appraisal.holds(condition):
                    yield from ((subject, ct("suggests"), kb(*entry)), (subject, TYPE, condition.iri))
                elif appraisal.may_hold(condition):
                    yield subject, ct("maySuggest"), kb(*entry)


def _chains(axioms: list[Triple]) -> Iterator[str]:
    """A query for each chain axiom, which finds the links that it implies and the store lacks."""
    said = by_predicate(axioms)
    for property, lists in said[owl("propertyChainAxiom")].items():
        for cell in lists:
            steps = [step if step[0] == "<" else f"^{said[owl('inverseOf')][step][0]}" for step in listed(said, cell)]
            link = f"?a {property} ?b"
            yield f"CONSTRUCT {{ {link} }} {{ ?a {'/'.join(steps)} ?b FILTER NOT EXISTS {{ {link} }} }}"


def _follow(store: ox.Store, chains: list[str]) -> list[Triple]:
    links: list[Triple] = []
    while fresh := [link for chain in chains for link in _constructed(store, chain)]:
        store.load(ntriples(fresh), ox.RdfFormat.N_TRIPLES)
        links += fresh
    return links


def _constructed(store: ox.Store, query: str) -> list[Triple]:
    found = store.query(query)
    assert isinstance(found, ox.QueryTriples)
    return [(str(link.subject), str(link.predicate), str(link.object)) for link in found]

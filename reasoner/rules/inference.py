"""All that the ontology infers about a study and the substances that it holds."""

from collections.abc import Iterator

import pyoxigraph as ox

from ontology.model.study import Study
from ontology.rdf.axioms import by_predicate, listed, owl
from ontology.rdf.triples import Triple, ct, ntriples
from reasoner.queries.sparql import store_of
from reasoner.suggestions.classifier import Classifier
from reasoner.suggestions.knowledge import Knowledge, substance_iri
from reasoner.suggestions.knowledge_axioms import substance_facts, vocabulary_axioms


def inferred(study: Study, triples: list[Triple], knowledge: Knowledge) -> list[Triple]:
    """A study's triples, with all that follows from them."""
    axioms = vocabulary_axioms(knowledge)
    classifier, chains = Classifier(axioms), list(_chains(axioms))
    facts = dict.fromkeys(with_known_substances(study, triples, knowledge))
    facts |= dict.fromkeys(fact for id in held_substances(study, knowledge) for fact in facts_of(id, knowledge))
    store = store_of(facts)
    # `reasonable` passes over property chains, so the store's own engine takes them, in turn with it.
    while True:
        closure = list(classifier.closure(list(facts)))
        store.load(ntriples(closure), ox.RdfFormat.N_TRIPLES)
        if not (links := _follow(store, chains)):
            return list(facts | dict.fromkeys(closure))
        facts |= dict.fromkeys(links)


def with_known_substances(study: Study, triples: list[Triple], knowledge: Knowledge) -> list[Triple]:
    """A content leads to the catalogue's node, however it is spelt."""
    names = {content.substance for one in study.subsystems.values() for content in one.contents}
    spelt = {substance_iri(name): substance_iri(knowledge.catalogue.find(name) or name) for name in names}
    holding = ct("substance")
    return [(s, p, spelt.get(o, o) if p == holding else o) for s, p, o in triples]


def held_substances(study: Study, knowledge: Knowledge) -> list[str]:
    names = (content.substance for one in study.subsystems.values() for content in one.contents)
    return list(dict.fromkeys(filter(None, map(knowledge.catalogue.find, names))))


def facts_of(substance: str, knowledge: Knowledge) -> list[Triple]:
    return list(substance_facts(knowledge, substance_iri(substance), knowledge.catalogue.substances[substance]))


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

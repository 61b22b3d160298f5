"""The whole knowledge as one OWL ontology: for Protégé, for HermiT and for queries."""

import re
from collections.abc import Iterable, Iterator

from ontology.language import speaking
from ontology.lineage import RETIRED
from ontology.model.expertise import LISTS, MeasurePoint
from ontology.model.fields import Described
from ontology.model.plant import Subsystem
from ontology.model.study import STUDY_FORMAT, Study
from ontology.places import Address
from ontology.rdf.axioms import LABEL, SKOS, owl, shipped_triples
from ontology.rdf.graph import StudyGraph
from ontology.rdf.triples import STUDY, TYPE, Triple, ct, literal, node
from ontology.vocabulary import CT
from reasoner.suggestions.conditions import KB, Criterion, criteria_of, kb
from reasoner.suggestions.knowledge import Knowledge, substance_iri, tied_entries
from reasoner.suggestions.knowledge_axioms import condition_axioms, site_axioms, substance_facts
from reasoner.suggestions.wording import clause, rule

_IN_A_STUDY = re.compile(f"^<{re.escape(STUDY)}(?:subsystems/[^/]*/)?")
_TIES = ("cause_sources", "release_steps")


def knowledge_graph(knowledge: Knowledge) -> list[Triple]:
    """The ontology, the site's terms, a class for when each entry applies, the entries and the catalogue."""
    individuals = [*_entries(knowledge), *_catalogue(knowledge)]
    declared = [(subject, TYPE, owl("NamedIndividual")) for subject, _, _ in individuals]
    declared += [(kind, TYPE, owl("Class")) for _, predicate, kind in individuals if predicate == TYPE]
    axioms = [*shipped_triples(prose=True), *site_axioms(knowledge), *_site_labels(knowledge)]
    axioms += [*condition_axioms(knowledge, knowledge.conditions.values()), *_condition_labels(knowledge)]
    return list(dict.fromkeys([*axioms, *declared, *individuals]))


def catalogue_facts(knowledge: Knowledge) -> list[Triple]:
    substances = knowledge.catalogue.substances.items()
    return [fact for id, substance in substances for fact in substance_facts(knowledge, substance_iri(id), substance)]


def _entries(knowledge: Knowledge) -> Iterator[Triple]:
    """A typical tree has the triples of a study's tree, but none of its classes: no query takes it for a real one."""
    expertise = knowledge.expertise
    holders = {id: Subsystem().but(cause_sources={id: source}) for id, source in expertise.cause_sources.items()}
    graph = StudyGraph(Study(format=STUDY_FORMAT).but(subsystems=holders), knowledge.vocabulary)
    for key in LISTS:
        for id, entry in getattr(expertise, key).items():
            if entry.status == "retired":
                continue
            address = ("subsystems", id, key, id) if key in ("cause_sources", "releases") else (key, id)
            subject = kb(key, id)
            yield from _relocated(graph.part(address, entry, without=("applies", "category", "substance")))
            yield from ((subject, TYPE, ct(type(entry).__name__)), *_labels(subject, entry))
            if isinstance(entry, MeasurePoint) and entry.category:
                yield subject, ct("category"), literal(entry.category)
            if substance := getattr(entry, "substance", None):
                yield subject, ct("substance"), substance_iri(substance)
            if condition := knowledge.conditions.get((key, id)):
                yield subject, ct("appliesTo"), condition.iri


def _relocated(triples: Iterable[Triple]) -> Iterator[Triple]:
    for subject, predicate, value in triples:
        if predicate != TYPE:
            yield _IN_A_STUDY.sub(f"<{KB}", subject), predicate, _IN_A_STUDY.sub(f"<{KB}", value)


def _catalogue(knowledge: Knowledge) -> Iterator[Triple]:
    catalogue, graph = knowledge.catalogue, StudyGraph(Study(format=STUDY_FORMAT), knowledge.vocabulary)

    def described(address: Address, record: Described) -> list[Triple]:
        triples = graph.part(address, record, without=(*_TIES, "groups", "traits"))
        return [*triples, *_labels(node(address), record)]

    yield from catalogue_facts(knowledge)
    for id, substance in catalogue.substances.items():
        yield from described(("substances", id), substance)
    for id, reaction in catalogue.reactions.items():
        yield from described(("reactions", id), reaction)
        for entry in tied_entries(reaction.cause_sources, reaction.release_steps):
            yield node(("reactions", id)), ct("bringsAbout"), kb(*entry)
    for id, group_reaction in catalogue.group_reactions.items():
        yield from described(("group_reactions", id), group_reaction)


def _site_labels(knowledge: Knowledge) -> Iterator[Triple]:
    for term in knowledge.vocabulary.by_iri.values():
        subject = f"<{term.iri}>"
        if not term.iri.startswith(CT):
            yield from _in_both_languages(subject, LABEL, term.english, term.french)
            yield from _in_both_languages(
                subject, f"<{SKOS}definition>", term.definition_english, term.definition_french
            )
            yield from ((subject, ct("scheme"), literal(term.scheme)), (subject, f"<{SKOS}notation>", literal(term.id)))
            yield from ((subject, f"<{SKOS}altLabel>", literal(word)) for word in term.synonyms)
        if term.scheme.startswith(RETIRED):
            yield subject, owl("deprecated"), literal(True)


def _condition_labels(knowledge: Knowledge) -> Iterator[Triple]:
    criteria: dict[Criterion, None] = {}
    for (key, id), condition in knowledge.conditions.items():
        entry = getattr(knowledge.expertise, key)[id]
        french = f"sous-système exposé à : {entry.fr}" if entry.fr else ""
        yield from _in_both_languages(condition.iri, LABEL, f"subsystem exposed to: {entry.name or id}", french)
        with speaking("en"):
            english = rule(knowledge, condition)
        with speaking("fr"):
            french = rule(knowledge, condition)
        yield from _in_both_languages(condition.iri, f"<{SKOS}definition>", english, french)
        criteria |= dict.fromkeys(criteria_of(condition))
    for criterion in criteria:
        with speaking("en"):
            english = clause(knowledge, criterion)
        with speaking("fr"):
            french = clause(knowledge, criterion)
        yield from _in_both_languages(criterion.iri, LABEL, english, french)


def _labels(subject: str, record: Described) -> Iterator[Triple]:
    return _in_both_languages(subject, LABEL, record.name, record.fr)


def _in_both_languages(subject: str, predicate: str, english: str, french: str) -> Iterator[Triple]:
    texts = (("en", english), ("fr", french))
    return ((subject, predicate, f"{literal(text)}@{tongue}") for tongue, text in texts if text)

"""Runs the shapes on a study part by part, so that an edit costs only the parts that it touched."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from ontology.model.fields import Record
from ontology.model.layout import value_at
from ontology.model.study import SHARED_KEYS
from ontology.places import Address
from ontology.rdf.graph import StudyGraph, address_of, class_facts
from ontology.rdf.shacl import Engine, ShapesFile
from ontology.rdf.triples import TYPE, Triple, ct, node, ntriples
from reasoner.results import Finding
from reasoner.rules.facts import Fact, as_triple
from reasoner.rules.findings import Wording

_BATCH = 30_000
_THING = "<http://www.w3.org/2002/07/owl#Thing>"
_REFERRING = frozenset(map(ct, ("measure", "release", "sameAs", "dependsOn", "about", "section", "in")))
_READ_THROUGH_PLACEMENTS = frozenset(map(ct, ("pfd", "failureRate", "type", "selfTesting")))


@dataclass(frozen=True, slots=True)
class Part:
    """An entry of one of the study's maps, or the study without them, and the facts derived about it."""

    address: Address
    record: Record
    facts: Sequence[Fact] = ()


class Validator:
    """A part is validated with just enough of what it refers to; tests hold the result equal to the whole graph's."""

    def __init__(self, graph: StudyGraph, shapes: ShapesFile, engine: Engine) -> None:
        self._graph = graph
        self._shapes = shapes
        self._engine = engine
        self._wording = Wording(graph.study, graph.references)
        self._outlines: dict[str, list[Triple]] = {}
        listed = (term for term in graph.vocabulary.by_iri.values() if term.scheme.endswith("measure-type"))
        self._measure_types = [triple for term in listed for triple in class_facts(term)]

    def triples(self, part: Part) -> list[Triple]:
        own = self._graph.part(part.address, part.record, () if part.address else SHARED_KEYS)
        referred = dict.fromkeys(term for _, predicate, term in own if predicate in _REFERRING)
        return [*own, *map(as_triple, part.facts), *(triple for term in referred for triple in self._outline(term))]

    def findings(self, parts: Iterable[tuple[Address, list[Triple]]]) -> dict[Address, list[Finding]]:
        """The findings of each part that has some."""
        found: dict[Address, list[Finding]] = defaultdict(list)
        for owners, graph in _batches(parts):
            violations = self._shapes.validate(ntriples(graph + self._measure_types), self._engine)
            ours = [violation for violation in violations if owner_of(address_of(violation.focus) or ()) in owners]
            for finding in self._wording.findings(ours, self._shapes.rules, graph):
                found[owner_of(finding.address)].append(finding)
        return found

    def _outline(self, term: str) -> list[Triple]:
        """That a thing exists, and of a measure what the shapes read through its placements."""
        if term not in self._outlines:
            address = address_of(term[1:-1]) or ()
            try:
                record = value_at(self._graph.study, address)
            except LookupError:
                self._outlines[term] = []
                return []
            own = self._graph.part(address, record, ("attention_points",)) if address[0] == "measures" else []
            read = [triple for triple in own if triple[1] in _READ_THROUGH_PLACEMENTS and triple[0] == node(address)]
            self._outlines[term] = [(term, TYPE, _THING), *read]
        return self._outlines[term]


def refers(triples: Iterable[Triple]) -> bool:
    """Whether a part's findings can change when the part itself does not."""
    return any(predicate in _REFERRING for _, predicate, _ in triples)


def owner_of(address: Address) -> Address:
    return address[:2] if address and address[0] in SHARED_KEYS else ()


def _batches(parts: Iterable[tuple[Address, list[Triple]]]) -> Iterator[tuple[Collection[Address], list[Triple]]]:
    owners: set[Address] = set()
    graph: list[Triple] = []
    for address, triples in parts:
        owners.add(address)
        graph += triples
        if len(graph) >= _BATCH:
            yield owners, graph
            owners, graph = set(), []
    if graph:
        yield owners, graph

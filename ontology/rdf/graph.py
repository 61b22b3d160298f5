"""A study as an RDF graph. The mapping follows the model's own layout, and docs/ontology.md describes it."""

from collections.abc import Collection, Mapping
from functools import cache
from typing import Any
from urllib.parse import unquote

from ontology.model.fields import Record, RefersTo, TermOf
from ontology.model.layout import Holding, Key, ListOf, MapOf, Nested, Scalar, holding_at, keys_of
from ontology.model.references import References
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource
from ontology.places import Address
from ontology.rdf.triples import STUDY, SUBCLASS, TYPE, Triple, ct, literal, node
from ontology.vocabulary import Term, Vocabulary, property_iri

_ID, _RANK = ct("id"), ct("rank")
_PLACED = ("measures", "branch_measures")
_CLASSIFYING = ("type", "equipment")


class StudyGraph:
    """Writes the triples of a whole study, or of one part so that it can be checked alone."""

    def __init__(self, study: Study, vocabulary: Vocabulary, references: References | None = None) -> None:
        self.study = study
        self.vocabulary = vocabulary
        self.references = references or References(study)

    def whole(self) -> list[Triple]:
        return self.part((), self.study)

    def part(self, address: Address, record: Record, without: Collection[str] = ()) -> list[Triple]:
        """The triples of the record at an address and of all that it holds, less the keys named."""
        triples: list[Triple] = [(node(address), _ID, literal(address[-1]))] if address else []
        self._record(triples, address, node(address), record, without)
        return triples

    def _record(
        self, out: list[Triple], address: Address, subject: str, record: Record, without: Collection[str] = ()
    ) -> None:
        out.append((subject, TYPE, ct(type(record).__name__)))
        if isinstance(record, Cause):
            kind = "Condition" if record.event is None else "Event"
            out.append((subject, TYPE, ct("Repeat" if record.same_as else kind)))
        elif isinstance(record, CauseSource):
            out.append((subject, TYPE, ct("Event")))
        values = record.__dict__
        for key, predicate in _properties(type(record)):
            value = values[key.attribute]
            unset = value is None or (not value and value == key.default)
            if not unset and key.name not in without:
                self._hold(out, (*address, key.name), subject, predicate, key.name, key.holds, value)

    def _hold(
        self, out: list[Triple], address: Address, subject: str, predicate: str, key: str, holds: Holding, value: Any
    ) -> None:
        if isinstance(holds, Scalar):
            term = self._term(out, address, holds, value)
            out.append((subject, predicate, term))
            if key in _CLASSIFYING and isinstance(holds.marker, TermOf):
                out.append((subject, TYPE, term))
        elif isinstance(holds, Nested):
            child = node(address)
            out.append((subject, predicate, child))
            self._record(out, address, child, value)
        elif isinstance(holds, MapOf):
            self._map(out, address, subject, predicate, holds, value)
        else:
            for position, item in enumerate(value):
                below = (*address, position)
                if isinstance(holds.item, Scalar) and key in _PLACED:
                    child = node(below)
                    out += ((subject, predicate, child), (child, TYPE, ct("Placement")))
                    out.append((child, ct("measure"), node(("measures", item))))
                else:
                    self._hold(out, below, subject, predicate, key, holds.item, item)
                if not isinstance(holds.item, Scalar) or key in _PLACED:
                    out.append((node(below), _RANK, literal(position)))

    def _map(
        self, out: list[Triple], address: Address, subject: str, predicate: str, holds: MapOf, value: Mapping[str, Any]
    ) -> None:
        for position, (id, item) in enumerate(value.items()):
            below = (*address, id)
            child = node(below)
            out += ((subject, predicate, child), (child, _ID, literal(id)), (child, _RANK, literal(position)))
            if isinstance(holds.item, Nested):
                self._record(out, below, child, item)
            elif holds.key.marker == RefersTo("release"):
                out += ((child, TYPE, ct("Outcome")), (child, ct("release"), self._term(out, below, holds.key, id)))
                self._hold(out, below, child, ct("measures"), "measures", holds.item, item)
            else:
                out.append((child, TYPE, ct("Entry")))
                if isinstance(holds.key.marker, RefersTo):
                    out.append((child, ct("about"), self._term(out, below, holds.key, id)))
                records = isinstance(holds.item, ListOf) and isinstance(holds.item.item, Nested)
                self._hold(out, below, child, ct("items" if records else "value"), "", holds.item, item)

    def _term(self, out: list[Triple], address: Address, holds: Scalar, value: Any) -> str:
        if isinstance(holds.marker, TermOf):
            term = self.vocabulary.find(holds.marker.scheme, value)
            return f"<{term.iri}>" if term else literal(value)
        if not isinstance(holds.marker, RefersTo):
            return literal(value)
        named = node(self.references.address(holds.marker.kind, value, address))
        if holds.marker.kind == "components":
            out += ((named, TYPE, ct("Component")), (named, _ID, literal(value)))
        return named


def address_of(iri: str) -> Address | None:
    """The address that an IRI of the study stands for."""
    if not iri.startswith(STUDY):
        return None
    address: Address = ()
    for step in filter(None, iri.removeprefix(STUDY).split("/")):
        listed = step.isascii() and step.isdigit() and isinstance(holding_at(Study, address), ListOf)
        address += (int(step) if listed else unquote(step),)
    return address


def class_hierarchy(vocabulary: Vocabulary) -> list[Triple]:
    """What the shapes need to know of the classes: a shape on one would otherwise miss its subclasses."""
    return [triple for term in vocabulary.by_iri.values() for triple in class_facts(term)]


def class_facts(term: Term) -> list[Triple]:
    facts = [(f"<{term.iri}>", SUBCLASS, f"<{parent}>") for parent in term.parents]
    return facts + [(f"<{term.iri}>", ct("cannotActOn"), f"<{kind}>") for kind in term.cannot_act_on]


@cache
def _properties(record: type[Record]) -> list[tuple[Key, str]]:
    return [(key, f"<{property_iri(key.name)}>") for key in keys_of(record).values()]

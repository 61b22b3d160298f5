"""OWL as triples: the shipped axioms without their prose, and a writer of class expressions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache

from ontology.rdf.triples import SUBCLASS, TYPE, XSD, Triple, literal
from ontology.vocabulary import turtle

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
OWL = "http://www.w3.org/2002/07/owl#"

FIRST, REST, NIL = f"<{RDF}first>", f"<{RDF}rest>", f"<{RDF}nil>"
LABEL = f"<{RDFS}label>"

Said = Mapping[str, Mapping[str, list[str]]]
"""The values of each predicate, by subject."""

_PROSE = frozenset((f"{RDFS}label", f"{SKOS}altLabel", f"{SKOS}definition", f"{SKOS}notation"))


def owl(name: str) -> str:
    return f"<{OWL}{name}>"


@cache
def shipped_triples(prose: bool = False) -> tuple[Triple, ...]:
    """The ontology. Labels and definitions are two thirds of it, and no inference needs them."""
    from pyoxigraph import RdfFormat, parse

    quads = parse(turtle("owl"), RdfFormat.TURTLE)
    return tuple(
        (str(quad.subject), str(quad.predicate), str(quad.object))
        for quad in quads
        if prose or quad.predicate.value not in _PROSE
    )


def text_of(term: str) -> str:
    """An IRI without its brackets, or the text of a literal that holds no escape."""
    return term[1:-1] if term.startswith("<") else term[1 : term.rindex('"')]


def by_predicate(triples: Iterable[Triple]) -> Said:
    index: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for subject, predicate, value in triples:
        index[predicate][subject].append(value)
    return index


def cells(said: Said, head: str) -> Iterator[str]:
    while head != NIL:
        yield head
        head = said[REST][head][0]


def listed(said: Said, head: str) -> list[str]:
    """The members of an RDF list."""
    return [said[FIRST][cell][0] for cell in cells(said, head)]


class Axioms:
    """Gathers axioms. Each method that builds an expression gives its node. `prefix` keeps blank nodes apart."""

    def __init__(self, prefix: str) -> None:
        self.triples: list[Triple] = []
        self._prefix = prefix

    def define(self, name: str, expression: str) -> None:
        self.triples += ((name, TYPE, owl("Class")), (name, owl("equivalentClass"), expression))

    def subclass(self, narrow: str, wide: str) -> None:
        self.triples.append((narrow, SUBCLASS, wide))

    def all_of(self, members: Sequence[str]) -> str:
        return members[0] if len(members) == 1 else self._class("intersectionOf", self._list(members))

    def any_of(self, members: Sequence[str]) -> str:
        if not members:
            return owl("Nothing")
        return members[0] if len(members) == 1 else self._class("unionOf", self._list(members))

    def complement(self, of: str) -> str:
        return self._class("complementOf", of)

    def some(self, property: str, filler: str) -> str:
        return self._restriction(property, "someValuesFrom", filler)

    def value(self, property: str, value: str) -> str:
        return self._restriction(property, "hasValue", value)

    def between(self, property: str, least: Fraction | None, most: Fraction | None) -> str:
        bounds = (("minInclusive", least), ("maxInclusive", most))
        facets = [self._node((f"<{XSD}{facet}>", literal(bound))) for facet, bound in bounds if bound is not None]
        numbers = self._node(
            (TYPE, f"<{RDFS}Datatype>"),
            (owl("onDatatype"), f"<{XSD}decimal>"),
            (owl("withRestrictions"), self._list(facets)),
        )
        return self.some(property, numbers)

    def _class(self, constructor: str, operand: str) -> str:
        return self._node((TYPE, owl("Class")), (owl(constructor), operand))

    def _restriction(self, property: str, constructor: str, operand: str) -> str:
        return self._node((TYPE, owl("Restriction")), (owl("onProperty"), property), (owl(constructor), operand))

    def _list(self, members: Sequence[str]) -> str:
        head = NIL
        for member in reversed(members):
            head = self._node((FIRST, member), (REST, head))
        return head

    def _node(self, *said: tuple[str, str]) -> str:
        node = f"_:{self._prefix}{len(self.triples)}"
        self.triples += ((node, predicate, value) for predicate, value in said)
        return node

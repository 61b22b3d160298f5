"""Which classes an individual belongs to, by the OWL 2 RL reasoner `reasonable`.

OWL 2 RL lacks two things that the axioms use, and both are supplied as plain facts. A number that lies within a
datatype restriction makes its owner a member of it. "Every furnace has some heating" gets one witness, as in OWL 2 EL.
"""

import operator
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any, Protocol

from ontology.rdf.axioms import Said, by_predicate, cells, listed, owl, text_of
from ontology.rdf.triples import SUBCLASS, TYPE, XSD, Triple

Types = Mapping[str, frozenset[str]]
"""The classes of each individual."""

_FACETS: Mapping[str, Callable[[Fraction, Fraction], bool]] = {
    f"<{XSD}minInclusive>": operator.ge,
    f"<{XSD}minExclusive>": operator.gt,
    f"<{XSD}maxInclusive>": operator.le,
    f"<{XSD}maxExclusive>": operator.lt,
}
_ANNOTATION = owl("AnnotationProperty")
_DECLARATIONS = frozenset(map(owl, ("Class", "Restriction", "ObjectProperty", "DatatypeProperty", "NamedIndividual")))
# These only detect contradictions, and the individual that is granted every unknown fact is contradictory by design.
_NEGATIONS = frozenset(map(owl, ("complementOf", "disjointWith", "members")))
_EQUIVALENT, _UNION = owl("equivalentClass"), owl("unionOf")
_BLANK = "urn:causetree:blank:"

Bound = tuple[Callable[[Fraction, Fraction], bool], Fraction]


class Engine(Protocol):
    def types(self, facts: Sequence[Triple]) -> Types: ...


class Classifier:
    def __init__(self, axioms: Iterable[Triple]) -> None:
        given = list(axioms)
        idle = _NEGATIONS | {name for name, _, kind in given if kind == _ANNOTATION}
        kept = [(s, p, o) for s, p, o in given if p not in idle and not (p == TYPE and o in _DECLARATIONS)]
        said = by_predicate(kept)
        kept = _compacted([*kept, *_witnesses(said)], said)
        self._ranges = _numeric_ranges(by_predicate(kept))
        self._axioms = _as_rdflib(kept)

    def types(self, facts: Sequence[Triple]) -> Types:
        """The classes of every subject of the facts."""
        subjects = {_term(subject): subject for subject, _, _ in facts}
        found: dict[str, set[str]] = {subject: set() for subject in subjects.values()}
        is_a = _term(TYPE)
        for subject, predicate, value in self._closure(facts):
            if subject in subjects and predicate == is_a:
                found[subjects[subject]].add(_text(value))
        return {subject: frozenset(classes) for subject, classes in found.items()}

    def closure(self, facts: Sequence[Triple]) -> Iterator[Triple]:
        """What follows about the subjects of the facts, as far as it links named things."""
        from rdflib import URIRef

        subjects = {_term(subject): subject for subject, _, _ in facts}
        for subject, predicate, value in self._closure(facts):
            if subject in subjects and isinstance(value, URIRef) and not str.startswith(value, _BLANK):
                yield subjects[subject], f"<{predicate}>", f"<{value}>"

    def _closure(self, facts: Sequence[Triple]) -> Any:
        from reasonable import PyReasoner

        engine = PyReasoner()
        engine.from_graph([*self._axioms, *_as_rdflib([*facts, *self._within_ranges(facts)])])
        return engine.reason()

    def _within_ranges(self, facts: Sequence[Triple]) -> Iterator[Triple]:
        for subject, predicate, value in facts:
            for restriction, bounds in self._ranges.get(predicate, ()):
                if all(meets(_number(value), bound) for meets, bound in bounds):
                    yield subject, TYPE, restriction


def _compacted(axioms: list[Triple], said: Said) -> list[Triple]:
    """The same to the rules of OWL 2 RL, in half the triples, since crossing to the engine is most of the cost.

    A class takes the place of the expression that defines it, and a union becomes a superclass of its members.
    """
    names = {meanings[0]: name for name, meanings in said[_EQUIVALENT].items() if meanings[0].startswith("_:")}
    members = [(member, SUBCLASS, union) for union, (cell, *_) in said[_UNION].items() for member in listed(said, cell)]
    spent = {cell for head, *_ in said[_UNION].values() for cell in cells(said, head)}
    renamed = (
        (names.get(s, s), p, names.get(o, o)) for s, p, o in (*axioms, *members) if p != _UNION and s not in spent
    )
    return [(subject, predicate, value) for subject, predicate, value in renamed if subject != value]


def _numeric_ranges(said: Said) -> dict[str, list[tuple[str, list[Bound]]]]:
    ranges = defaultdict(list)
    for restriction, (filler, *_) in said[owl("someValuesFrom")].items():
        for cell in said[owl("withRestrictions")].get(filler, ()):
            bounds = [
                (meets, _number(limit))
                for facet in listed(said, cell)
                for name, meets in _FACETS.items()
                for limit in said[name].get(facet, ())
            ]
            ranges[said[owl("onProperty")][restriction][0]].append((restriction, bounds))
    return ranges


def _witnesses(said: Said) -> Iterator[Triple]:
    for narrow, wider in said[SUBCLASS].items():
        for restriction in wider:
            for filler in said[owl("someValuesFrom")].get(restriction, ()):
                witness, having = f"{restriction}-witness", f"{restriction}-having"
                yield witness, TYPE, filler
                yield having, owl("onProperty"), said[owl("onProperty")][restriction][0]
                yield having, owl("hasValue"), witness
                yield narrow, SUBCLASS, having


@lru_cache(maxsize=2**12)
def _number(term: str) -> Fraction:
    return Fraction(text_of(term))


def _as_rdflib(triples: Iterable[Triple]) -> list[tuple[Any, Any, Any]]:
    return [(_term(subject), _term(predicate), _term(value)) for subject, predicate, value in triples]


@lru_cache(maxsize=2**15)
def _term(text: str) -> Any:
    """Blank nodes get names, so that they come back. Literals are only ever compared, so they stay as written."""
    from rdflib import Literal, URIRef

    if text.startswith('"'):
        return Literal(text)
    return URIRef(_BLANK + text[2:] if text.startswith("_:") else text[1:-1])


def _text(term: str) -> str:
    return f"_:{term[len(_BLANK) :]}" if str.startswith(term, _BLANK) else f"<{term}>"

"""The ontology's words: the terms that files may use, and the label and definition of each key."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from ontology.language import slug, tr

CT = "urn:causetree:ontology#"
SITE = "urn:causetree:site#"
_RDFS = "http://www.w3.org/2000/01/rdf-schema#"
_SKOS = "http://www.w3.org/2004/02/skos/core#"


@dataclass(frozen=True)
class Term:
    """A class or property of the ontology. `id` is how files spell it; `scheme` is the list that it belongs to."""

    iri: str
    id: str
    scheme: str
    english: str
    french: str = ""
    synonyms: tuple[str, ...] = ()
    definition_english: str = ""
    definition_french: str = ""
    parents: tuple[str, ...] = ()
    """IRIs of the named classes directly above it."""
    cannot_act_on: tuple[str, ...] = ()
    """For a type of measure, IRIs of the types of cause source that it does nothing against."""

    @property
    def label(self) -> str:
        return tr(self.english, self.french)

    @property
    def definition(self) -> str:
        return tr(self.definition_english, self.definition_french)


class Vocabulary:
    """Terms by scheme. A site's vocabulary is the shipped terms followed by its own, which win."""

    def __init__(self, terms: Iterable[Term]) -> None:
        self.by_iri = {term.iri: term for term in terms}
        self._schemes: dict[str, dict[str, Term]] = defaultdict(dict)
        for term in self.by_iri.values():
            if term.scheme:
                self._schemes[term.scheme][term.id] = term
        listed = [term for scheme in self._schemes.values() for term in scheme.values()]
        self._spellings = {
            (term.scheme, slug(word)): term for term in listed for word in (*term.synonyms, term.french, term.english)
        } | {(term.scheme, slug(term.id)): term for term in listed}

    def terms(self, scheme: str) -> list[Term]:
        return list(self._schemes.get(scheme, {}).values())

    def find(self, scheme: str, word: str) -> Term | None:
        """The term with this id, label or synonym, in either language and any letter case."""
        if exact := self._schemes.get(scheme, {}).get(word):
            return exact
        spelling = slug(word)
        return self._spellings.get((scheme, spelling)) if spelling else None

    def label(self, scheme: str, word: str) -> str:
        term = self.find(scheme, word)
        return term.label if term else word

    def key(self, key: str) -> Term | None:
        """The property that a key of the file format stands for."""
        return self.by_iri.get(property_iri(key))


@cache
def property_iri(key: str) -> str:
    """`test_interval` in a file is `ct:testInterval` in the graph."""
    first, *rest = key.split("_")
    return CT + first + "".join(word.capitalize() for word in rest)


@cache
def turtle(folder: str) -> str:
    """The shipped Turtle files of `owl` or `shapes`, as one text."""
    entries = sorted((files("ontology") / folder).iterdir(), key=lambda entry: entry.name)
    return "\n".join(entry.read_text(encoding="utf-8") for entry in entries if entry.name.endswith(".ttl"))


@cache
def shipped_vocabulary() -> Vocabulary:
    from pyoxigraph import Literal, NamedNode, RdfFormat, parse

    facts: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for quad in parse(turtle("owl"), RdfFormat.TURTLE):
        subject, value = quad.subject, quad.object
        if isinstance(subject, NamedNode) and isinstance(value, Literal | NamedNode):
            tongue = value.language if isinstance(value, Literal) else None
            facts[subject.value][quad.predicate.value + (f"@{tongue}" if tongue else "")].append(value.value)
    return Vocabulary(_term(iri, said) for iri, said in facts.items() if f"{_RDFS}label@en" in said)


def _term(iri: str, said: dict[str, list[str]]) -> Term:
    def first(predicate: str) -> str:
        return next(iter(said[predicate]), "")

    return Term(
        iri=iri,
        id=first(f"{_SKOS}notation") or iri.removeprefix(CT),
        scheme=first(f"{CT}scheme"),
        english=first(f"{_RDFS}label@en"),
        french=first(f"{_RDFS}label@fr"),
        synonyms=tuple(word for tongue in ("", "@en", "@fr") for word in said[f"{_SKOS}altLabel{tongue}"]),
        definition_english=first(f"{_SKOS}definition@en"),
        definition_french=first(f"{_SKOS}definition@fr"),
        parents=tuple(said[f"{_RDFS}subClassOf"]),
        cannot_act_on=tuple(said[f"{CT}cannotActOn"]),
    )

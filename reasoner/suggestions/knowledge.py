"""The knowledge that the reasoner is handed, and what the words of an entry stand for in it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from ontology.lineage import term_named
from ontology.model.catalogue import Catalogue
from ontology.model.expertise import Expertise, Suggestible
from ontology.model.substances import Reaction, Substance
from ontology.rdf.triples import node
from ontology.vocabulary import Vocabulary
from reasoner.suggestions.conditions import SUGGESTED_LISTS, CompoundCondition, condition_of, kb

SUBSTANCE_SCHEMES = ("trait", "hazard-domain", "reactive-group")

EntryKey = tuple[str, str]
"""A list of the expertise, and an id in it."""


@dataclass(frozen=True)
class Kind:
    """What a word under `substance:` names: a class of substances, or one `substance` of the catalogue."""

    iri: str
    id: str
    scheme: str


@dataclass(frozen=True, eq=False)
class Knowledge:
    expertise: Expertise
    catalogue: Catalogue
    vocabulary: Vocabulary
    _kinds: dict[str, tuple[Kind, ...]] = field(default_factory=dict, init=False, repr=False)

    def entries(self) -> Iterator[tuple[EntryKey, Suggestible]]:
        """The entries that can be suggested."""
        for key in SUGGESTED_LISTS:
            for id, entry in getattr(self.expertise, key).items():
                if entry.status != "retired":
                    yield (key, id), entry

    @cached_property
    def conditions(self) -> dict[EntryKey, CompoundCondition]:
        holders: list[Substance | Reaction] = [*self.catalogue.substances.values(), *self.catalogue.reactions.values()]
        tied = {key for holder in holders for key in tied_entries(holder.cause_sources, holder.release_steps)}
        return {key: condition_of(*key, entry.applies, key in tied) for key, entry in self.entries()}

    def term(self, scheme: str, id: str) -> str:
        """The class of a term. A group that a site's substances file adds is in no vocabulary, and is named here."""
        found = term_named(self.vocabulary, scheme, id)
        return f"<{found.iri}>" if found else kb(scheme, id)

    def label(self, scheme: str, id: str) -> str:
        if scheme == "substance":
            return self.catalogue.label(id)
        if scheme == "reactive-group" and id in self.catalogue.groups:
            return self.catalogue.groups[id].label or id
        found = term_named(self.vocabulary, scheme, id)
        return found.label if found else id

    def kinds(self, word: str) -> tuple[Kind, ...]:
        """All that has this id; failing that, the one thing with this name. Nothing, if the word is unknown."""
        if word not in self._kinds:
            self._kinds[word] = self._with_id(word) or self._with_name(word)
        return self._kinds[word]

    def _with_id(self, id: str) -> tuple[Kind, ...]:
        kinds = [
            Kind(self.term(scheme, id), id, scheme)
            for scheme in SUBSTANCE_SCHEMES
            if term_named(self.vocabulary, scheme, id) or (scheme == "reactive-group" and id in self.catalogue.groups)
        ]
        if id in self.catalogue.substances:
            kinds.append(Kind(substance_iri(id), id, "substance"))
        return tuple(kinds)

    def _with_name(self, word: str) -> tuple[Kind, ...]:
        terms = (self.vocabulary.find(scheme, word) for scheme in SUBSTANCE_SCHEMES)
        id = next((term.id for term in terms if term), None) or self.catalogue.find(word)
        return self._with_id(id) if id else ()


def substance_iri(id: str) -> str:
    """The same node as in a study's graph, so that a query can pass from one to the other."""
    return node(("substances", id))


def tied_entries(cause_sources: tuple[str, ...], release_steps: tuple[str, ...]) -> list[EntryKey]:
    return [*(("cause_sources", id) for id in cause_sources), *(("releases", id) for id in release_steps)]

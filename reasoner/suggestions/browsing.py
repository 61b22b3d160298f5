"""The knowledge as an expert reads it: lists of entries, and one entry in full."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, slug, tr
from ontology.model.expertise import LISTS
from ontology.model.fields import Described
from reasoner.suggestions.knowledge import EntryKey, Knowledge, substance_iri
from reasoner.suggestions.knowledge_axioms import substance_facts
from reasoner.suggestions.suggester import Suggester

CATALOGUE_LISTS = ("substances", "reactions", "group_reactions")
_OTHER_NAMES = {"release_steps": "releases", "features": "feature", "materials": "material", "traits": "trait"}


@dataclass(frozen=True)
class Listed:
    """A line of a list. `type` is the entry's type or category."""

    id: str
    name: str
    type: str | None = None
    status: str | None = None


def list_names(knowledge: Knowledge) -> list[str]:
    """The lists of entries, then those of terms."""
    schemes = {term.scheme for term in knowledge.vocabulary.by_iri.values() if term.scheme and " " not in term.scheme}
    return [*LISTS, *CATALOGUE_LISTS, *sorted(schemes)]


def list_named(knowledge: Knowledge, word: str) -> str:
    names = {slug(name): name for name in list_names(knowledge)} | {slug(k): name for k, name in _OTHER_NAMES.items()}
    if found := names.get(slug(word)) or names.get(slug(word) + "s"):
        return found
    remedy = tr("Use one of: ", "Choisissez parmi : ") + ", ".join(map(slug, list_names(knowledge))) + "."
    raise InputError(Fault(tr(f"There is no list '{word}'.", f"Il n'y a pas de liste '{word}'."), remedy))


def entries_of(knowledge: Knowledge, name: str) -> Mapping[str, Any]:
    entries: Mapping[str, Any] = getattr(knowledge.expertise if name in LISTS else knowledge.catalogue, name)
    return entries


def listed(knowledge: Knowledge, name: str, search: str = "") -> Iterator[Listed]:
    """The lines that hold every word of `search`, in their id, type, names, synonyms or description."""
    wanted = slug(search).split("-")

    def matches(*texts: str | None) -> bool:
        found = slug(" ".join(filter(None, texts))) if search else ""
        return all(word in found for word in wanted)

    if name not in (*LISTS, *CATALOGUE_LISTS):
        for term in knowledge.vocabulary.terms(name):
            if matches(term.id, term.english, term.french, *term.synonyms):
                yield Listed(term.id, term.label)
        return
    for id, entry in entries_of(knowledge, name).items():
        type = getattr(entry, "category", None) or getattr(entry, "type", None)
        others = (*getattr(entry, "synonyms", ()), getattr(entry, "cas", None))
        if matches(id, type, entry.name, entry.fr, entry.description, entry.description_fr, *others):
            yield Listed(id, entry.label or entry.fr or id, type, entry.status)


def find_entry(knowledge: Knowledge, word: str) -> tuple[EntryKey, Described]:
    """By its id, by LIST/ID where two lists share one, or by any name of a substance."""
    keys = [(name, id) for name in (*LISTS, *CATALOGUE_LISTS) for id in entries_of(knowledge, name)]
    name, _, id = word.partition("/")
    found = next((key for key in keys if word == key[1] or (slug(name), id) == (slug(key[0]), key[1])), None)
    substance = knowledge.catalogue.find(word)
    if found is None and substance:
        found = "substances", substance
    if found is None:
        remedy = did_you_mean(word, [id for _, id in keys]) or tr(
            "See 'causetree kb list'.", "Voir 'causetree kb list'."
        )
        raise InputError(Fault(tr(f"There is no entry '{word}'.", f"Il n'y a pas d'entrée '{word}'."), remedy))
    return found, entries_of(knowledge, found[0])[found[1]]


def inferred_terms(suggester: Suggester, substance: str, scheme: str) -> tuple[str, ...]:
    """A substance's traits or hazard domains, stated and inferred."""
    knowledge, subject = suggester.knowledge, substance_iri(substance)
    classes = suggester.traits.types([*substance_facts(knowledge, subject, knowledge.catalogue.substances[substance])])
    return tuple(term.id for term in knowledge.vocabulary.terms(scheme) if f"<{term.iri}>" in classes[subject])

"""From an RDF graph back to the study. Like ontology/rdf/graph.py, it follows the model's own layout."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any
from urllib.parse import unquote

from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.expertise import Curated
from ontology.model.fields import Measured, Record, RefersTo, TermOf
from ontology.model.layout import Holding, Key, ListOf, MapOf, Nested, Scalar, keys_of
from ontology.model.study import Study
from ontology.model.validation import validate
from ontology.numbers import split_number
from ontology.places import Address
from ontology.rdf.graph import address_of
from ontology.rdf.spellings import AS_WRITTEN, Spellings
from ontology.rdf.triples import STUDY, TYPE, XSD, Triple, ct, literal, node, term_text
from ontology.vocabulary import CT, Vocabulary, property_iri

DEEPEST_ADDRESS = 130

_ID, _RANK = ct("id"), ct("rank")
_INTEGER = f"^^<{XSD}integer>"


@dataclass(frozen=True)
class GraphStudy:
    """`unread` are the properties and nodes that no key of the study holds; `unordered` the lists left in doubt."""

    study: Study
    unread: tuple[str, ...]
    unordered: tuple[str, ...]


def read_graph(triples: Iterable[Triple], vocabulary: Vocabulary) -> GraphStudy:
    said: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for subject, predicate, term in dict.fromkeys(triples):
        said[subject][predicate].append(term)
    if ct("Study") not in said[node(())][TYPE]:
        message = tr(f"The graph has no ct:Study at <{STUDY}>.", f"Le graphe n'a pas de ct:Study en <{STUDY}>.")
        raise InputError(Fault(message, tr("Use a file from 'causetree export'.", "Partez de 'causetree export'.")))
    # A cause's id may be made from its name, so links to causes can be named only once the trees are known.
    outline = _Reader(said, vocabulary, None).study()
    reader = _Reader(said, vocabulary, Spellings(outline, vocabulary))
    return GraphStudy(reader.study(), tuple(dict.fromkeys(reader.unread())), tuple(reader.unordered))


class _Reader:
    def __init__(self, said: dict[str, dict[str, list[str]]], vocabulary: Vocabulary, outline: Spellings | None):
        self._said = said
        self._vocabulary = vocabulary
        self._outline = outline
        self._seen: set[str] = set()
        self.unordered: list[str] = []

    def study(self) -> Study:
        plain = self._record(node(()), Study, ())
        try:
            return validate(Study, plain, self._vocabulary)
        except InputError as error:
            raise InputError(
                *(replace(f, message=f"{node(f.address[:-1])} {f.message}") for f in error.faults)
            ) from None

    def unread(self) -> Iterator[str]:
        for subject, facts in list(self._said.items()):
            if subject in self._seen:
                known = self._vocabulary.by_iri
                yield from (p for p, terms in facts.items() if terms and p != TYPE and p[1:-1] not in known)
            elif facts[TYPE] and not subject.startswith(f"<{CT}") and facts[TYPE] != [ct("Component")]:
                yield subject

    def _record(self, subject: str, record: type[Record], address: Address) -> dict[str, Any]:
        self._enter(subject, address)
        plain: dict[str, Any] = {}
        notes = self._notes(subject)
        for name, key in keys_of(record).items():
            terms = self._said[subject].get(f"<{property_iri(name)}>", [])
            if terms:
                value = self._holding(subject, terms, key.holds, (*address, name), notes.get(name))
                if name in notes or not issubclass(record, Curated) or value != key.default:
                    plain[name] = value
            elif notes.get(name) == []:
                plain[name] = _emptied(key)
        return plain

    def _holding(self, subject: str, terms: list[str], holds: Holding, address: Address, note: list[str] | None) -> Any:
        if isinstance(holds, MapOf):
            return self._map(terms, holds, address)
        if isinstance(holds, ListOf):
            return self._list(terms, holds.item, address, note)
        if len(terms) != 1:
            raise _broken(subject, tr(f"needs one '{address[-1]}'", f"doit avoir un seul '{address[-1]}'"))
        if isinstance(holds, Nested):
            return self._record(terms[0], holds.record, address)
        return note[0] if note and self._agrees(note, terms, holds, address) else self._text(terms[0], holds, address)

    def _list(self, terms: list[str], item: Holding, address: Address, note: list[str] | None) -> list[Any]:
        if not isinstance(item, Scalar):
            ordered = enumerate(self._in_order(terms))
            return [self._holding(term, [term], item, (*address, at), None) for at, term in ordered]
        if terms and all(self._said[term].get(ct("measure")) for term in terms):
            self._seen.update(terms)
            placed = self._in_order(terms)
            return [
                self._holding(term, self._said[term][ct("measure")], item, (*address, "measure"), None)
                for term in placed
            ]
        if note and self._agrees(note, terms, item, address):
            return note
        if isinstance(item.marker, Measured) and len(terms) > 1:
            self.unordered.append(node(address))
        return [self._text(term, item, address) for term in terms]

    def _map(self, terms: list[str], holds: MapOf, address: Address) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        for child in self._in_order(terms):
            facts = self._said[child]
            named = [] if isinstance(holds.item, Nested) else facts.get(ct("release")) or facts.get(ct("about")) or []
            ids = [term_text(term) for term in facts.get(_ID, ()) if term[0] == '"'][:1]
            if named and not (ids and self._agrees(ids, named, holds.key, address)):
                ids = [self._text(named[0], holds.key, address)]
            if not ids or ids[0] in entries:
                raise _broken(child, tr("needs a ct:id of its own", "doit avoir son propre ct:id"))
            below = (*address, ids[0])
            if isinstance(holds.item, Nested):
                entries[ids[0]] = self._record(child, holds.item.record, below)
            else:
                self._enter(child, below)
                held = [term for name in ("measures", "items", "value") for term in facts.get(ct(name), ())]
                entries[ids[0]] = self._holding(child, held, holds.item, below, self._notes(child).get("value"))
        return entries

    def _text(self, term: str, holds: Scalar, address: Address) -> str:
        """One value as a file would spell it."""
        if term[0] == "_":
            raise _broken(node(address), tr("is a blank node", "est un nœud anonyme"))
        text = term_text(term)
        if isinstance(holds.marker, Measured):
            number = _number(term)
            return text if number is None else holds.marker.dimension.write(number)
        if term[0] == '"':
            return text
        if isinstance(holds.marker, TermOf):
            known = self._vocabulary.by_iri.get(text)
            return known.id if known else unquote(text.replace("#", "/").rpartition("/")[2])
        target = address_of(text)
        if not target or not isinstance(holds.marker, RefersTo):
            return text
        if target[0] == "subsystems" and len(target) > 3 and holds.marker.kind != "release":
            return self._within_subsystem(target, qualified=holds.marker.kind != "cause")
        ids = [term_text(id) for id in self._said[term].get(_ID, ()) if id[0] == '"']
        return ids[0] if len(ids) == 1 else str(target[-1])

    def _within_subsystem(self, target: Address, qualified: bool) -> str:
        id = str(target[3])
        if self._outline and target[2] == "cause_sources" and target[1] in self._outline.study.subsystems:
            causes = self._outline.references.causes(str(target[1]))
            id = next((id for id, found in causes.items() if found == target), "/".join(map(str, target[3:])))
        return f"{target[1]}/{id}" if qualified else id

    def _agrees(self, note: list[str], terms: list[str], holds: Scalar, address: Address) -> bool:
        """Whether the values as written would give exactly these terms."""
        if isinstance(holds.marker, Measured):
            try:
                values = [holds.marker.dimension.read(text) for text in note]
            except ValueError:
                return False
            return {_rounded(value) for value in values} == {_number(term) for term in terms}
        if holds.marker is None:
            return {text.casefold() if holds.type is bool else text for text in note} == {_lexical(t) for t in terms}
        return self._outline is not None and {self._outline.term(address, holds, text) for text in note} == set(terms)

    def _notes(self, subject: str) -> dict[str, list[str]]:
        notes = {}
        for term in self._said[subject].get(AS_WRITTEN, ()):
            try:
                note = json.loads(_lexical(term))
            except (ValueError, RecursionError):
                continue
            if isinstance(note, list) and note and all(isinstance(text, str) for text in note):
                notes[note[0]] = note[1:]
        return notes

    def _in_order(self, terms: list[str]) -> list[str]:
        def rank(term: str) -> tuple[bool, Fraction]:
            ranks = [_number(said) for said in self._said[term].get(_RANK, ()) if said.endswith(_INTEGER)]
            return not ranks, (ranks and ranks[0]) or Fraction(0)

        return sorted(terms, key=rank)

    def _enter(self, subject: str, address: Address) -> None:
        if subject[0] == '"':
            raise _broken(node(address), tr("is a text, where a node is expected", "est un texte, et non un nœud"))
        if subject in self._seen:
            raise _broken(subject, tr("stands in two places, or beneath itself", "figure à deux endroits"))
        if len(address) > DEEPEST_ADDRESS:
            raise _broken(subject, tr("is nested too deep", "est trop profondément imbriqué"))
        self._seen.add(subject)


def _emptied(key: Key) -> Any:
    if isinstance(key.holds, Scalar):
        return False if key.holds.type is bool and key.default is None else key.default
    return [] if isinstance(key.holds, ListOf) else {}


def _lexical(term: str) -> str:
    return term if term[0] == "_" else term_text(term)


def _number(term: str) -> Fraction | None:
    try:
        text = _lexical(term)
        return None if split_number(text)[1] else Fraction(text)
    except ValueError:
        return None


def _rounded(value: Fraction) -> Fraction:
    return Fraction(term_text(literal(value)))


def _broken(subject: str, fault: str) -> InputError:
    return InputError(Fault(f"{subject} {fault}.", tr("Mend the graph.", "Corrigez le graphe.")))

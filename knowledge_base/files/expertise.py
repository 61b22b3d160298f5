"""Read the shipped expertise, and lay a site's own files over it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from knowledge_base.files.records import typed_record
from knowledge_base.files.site_vocabulary import read_expertise_document, vocabulary_of
from knowledge_base.files.yaml_documents import Document
from ontology.faults import Fault, InputError
from ontology.field_names import field_name
from ontology.language import did_you_mean, tr
from ontology.model.expertise import EXPERTISE_FORMAT, LISTS, Expertise, SiteTerm, TypicalValue
from ontology.model.fields import Record
from ontology.model.measures import FAILURE_KEYS
from ontology.places import Address, Place, Places
from ontology.vocabulary import Vocabulary

SHIPPED = Path(__file__).parents[1] / "data" / "expertise"

FIGURES = ("frequency", *FAILURE_KEYS)
_TRANSLATED = {"name": "fr", "description": "description_fr", "effect": "effect_fr", "questions": "questions_fr"}

R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class ExpertiseFiles:
    """`expertise` holds every entry, the retired ones too. `site` are the addresses of those that the site wrote."""

    expertise: Expertise
    vocabulary: Vocabulary
    places: Places
    site: frozenset[Address]
    site_files: tuple[Path, ...]


def load_expertise(site_files: Sequence[Path] = ()) -> ExpertiseFiles:
    """The shipped entries under the site's. A site entry with a known id changes only the keys that it gives."""
    shipped = _shipped()
    if not site_files:
        return shipped
    documents = _read_all(site_files)
    vocabulary = vocabulary_of(documents)
    expertise, faults = shipped.expertise, []
    written: set[Address] = set()
    for document, layer in zip(documents, _typed_all(documents, vocabulary), strict=True):
        faults += _nameless(expertise, layer, document)
        expertise = overlaid(expertise, layer)
        written |= {(key, id) for key in LISTS for id in getattr(layer, key)}
    if faults:
        raise InputError(*faults)
    lines = {document.file: document.lines for document in reversed(documents)}
    places = Places(lines | dict(shipped.places.lines))
    return ExpertiseFiles(expertise, vocabulary, places, frozenset(written), tuple(site_files))


def load_typical_values(site_files: Sequence[Path] = ()) -> dict[str, TypicalValue]:
    """The typical values alone, which every check needs and which are much quicker to read than the whole."""
    values = _shipped_typical_values()
    for document in _read_all(site_files):
        listed = {"format": EXPERTISE_FORMAT, "typical_values": document.data.get("typical_values")}
        layer = typed_record(Document(document.file, listed, document.lines), Expertise, None)
        values = _entries(values, layer.typical_values)
    return values


@cache
def _shipped_typical_values() -> dict[str, TypicalValue]:
    return typed_record(read_expertise_document(SHIPPED / "typical-values.yaml"), Expertise, None).typical_values


@cache
def _shipped() -> ExpertiseFiles:
    documents = _read_all(sorted(SHIPPED.glob("*.yaml")))
    vocabulary = vocabulary_of(())
    lists: dict[str, dict[str, Any]] = {key: {} for key in LISTS}
    first: dict[Address, Place] = {}
    faults = []
    for document, layer in zip(documents, _typed_all(documents, vocabulary), strict=True):
        for key, entries in lists.items():
            for id, entry in getattr(layer, key).items():
                place = Place(document.file, document.lines.get((key, id)))
                if (earlier := first.setdefault((key, id), place)) != place:
                    message = tr(f"'{id}' is already defined at {earlier}.", f"'{id}' est déjà défini à {earlier}.")
                    faults.append(Fault(message, tr("Keep one.", "Gardez-en un."), place.file, place.line))
                entries[id] = entry
    if faults:
        raise InputError(*faults)
    places = Places({document.file: document.lines for document in documents})
    return ExpertiseFiles(Expertise(format=EXPERTISE_FORMAT).but(**lists), vocabulary, places, frozenset(), ())


def _read_all(paths: Iterable[Path]) -> list[Document]:
    documents, faults = [], list[Fault]()
    for path in paths:
        try:
            documents.append(read_expertise_document(path))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)
    return documents


def _typed_all(documents: Iterable[Document], vocabulary: Vocabulary) -> list[Expertise]:
    layers, faults = [], list[Fault]()
    for document in documents:
        try:
            layers.append(typed_record(document, Expertise, vocabulary))
        except InputError as error:
            faults += error.faults
    if faults:
        raise InputError(*faults)
    return layers


def _nameless(below: Expertise, layer: Expertise, document: Document) -> list[Fault]:
    """An entry with no name was meant to change another, so a misspelt id must not pass for a new entry."""
    return [
        Fault(
            tr(
                f"'{id}' changes no known entry, and has no name.",
                f"'{id}' ne modifie aucune entrée et n'a pas de nom.",
            ),
            did_you_mean(id, getattr(below, key))
            or tr(
                f"If it is new, give it a {field_name('name')}.",
                f"Si elle est nouvelle, donnez-lui un {field_name('name')}.",
            ),
            document.file,
            document.lines.get((key, id)),
        )
        for key in LISTS
        for id, entry in getattr(layer, key).items()
        if id not in getattr(below, key) and not (entry.name or entry.fr)
    ]


def overlaid(below: Expertise, layer: Expertise) -> Expertise:
    lists = {key: _entries(getattr(below, key), getattr(layer, key)) for key in LISTS}
    terms: dict[str, dict[str, SiteTerm]] = {
        scheme: _entries(below.vocabulary.get(scheme, {}), given) for scheme, given in layer.vocabulary.items()
    }
    return below.but(vocabulary=below.vocabulary | terms, **lists)


def _entries(below: dict[str, R], above: dict[str, R]) -> dict[str, R]:
    return below | {id: _changed(below[id], entry) if id in below else entry for id, entry in above.items()}


def _changed(entry: R, change: R) -> R:
    given = change.model_fields_set
    # A new number must not keep the old one's authority, nor a new text the old one's translation.
    stale = {french for english, french in _TRANSLATED.items() if english in given}
    if given.intersection(FIGURES):
        stale |= {*FIGURES, "basis"}
    return entry.but(**{key: getattr(change, key) for key in given | (stale & type(entry).model_fields.keys())})

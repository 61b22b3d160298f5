"""The vocabulary that a study may use: the shipped terms, and those of the site's expertise files."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from knowledge_base.files.records import check_format, locate, typed_record
from knowledge_base.files.text import read_text
from knowledge_base.files.yaml_documents import Document, parse_yaml
from ontology.faults import Fault, InputError
from ontology.field_names import field_name, key_aside
from ontology.language import did_you_mean, tr
from ontology.lineage import RETIRED, ancestors, scheme_root
from ontology.model.expertise import EXPERTISE_FORMAT, SiteTerm, SiteTerms
from ontology.places import Address, Places
from ontology.rdf.triples import step_name
from ontology.vocabulary import SITE, Term, Vocabulary, shipped_vocabulary

_BY_HAZARD = ("trait", "hazard-domain")


def site_vocabulary(expertise_files: Sequence[Path]) -> Vocabulary:
    return vocabulary_of([read_expertise_document(path) for path in expertise_files])


def read_expertise_document(path: Path) -> Document:
    document = parse_yaml(read_text(path).text, str(path))
    check_format(document, EXPERTISE_FORMAT)
    return document


def vocabulary_of(documents: Sequence[Document]) -> Vocabulary:
    """The shipped vocabulary with each file's terms laid over it in turn."""
    vocabulary = shipped_vocabulary()
    for document in documents:
        if document.data.get("vocabulary"):
            part = Document(document.file, {"vocabulary": document.data["vocabulary"]}, document.lines)
            try:
                vocabulary = _overlaid(vocabulary, typed_record(part, SiteTerms, None))
            except InputError as error:
                raise InputError(*locate(error.faults, Places({document.file: document.lines}))) from None
    return vocabulary


def _overlaid(before: Vocabulary, site: SiteTerms) -> Vocabulary:
    schemes = sorted({term.scheme for term in shipped_vocabulary().by_iri.values() if term.scheme})
    if unknown := [scheme for scheme in site.vocabulary if scheme not in schemes]:
        raise InputError(*(_unknown(scheme, schemes, ("vocabulary", scheme)) for scheme in unknown))
    given = [(scheme, id, said) for scheme, terms in site.vocabulary.items() for id, said in terms.items()]
    named = [(_named(before, scheme, id, said), said) for scheme, id, said in given]
    draft = Vocabulary([*before.by_iri.values(), *(term for term, _ in named)])
    if faults := [fault for term, said in named for fault in _faults(before, draft, term, said, site)]:
        raise InputError(*faults)

    terms = dict(draft.by_iri)
    for term, said in named:
        parents = (draft.find(term.scheme, word) for word in said.is_a)
        wider = tuple(found.iri for found in parents if found)
        terms[term.iri] = replace(term, parents=(*term.parents, *wider) or scheme_root(before, term.scheme))
    for term, said in named:
        if said.status == "retired":
            terms[term.iri] = replace(terms[term.iri], scheme=RETIRED + term.scheme)
            if heir := draft.find(term.scheme, said.replaced_by or ""):
                words = (*terms[heir.iri].synonyms, term.id, term.english, term.french, *term.synonyms)
                terms[heir.iri] = replace(terms[heir.iri], synonyms=words)
    after = Vocabulary(terms.values())
    for term, _ in named:
        if any(term.iri in ancestors(after, parent) for parent in terms[term.iri].parents):
            message = tr(f"'{term.id}' would be a kind of itself.", f"'{term.id}' serait une sorte de lui-même.")
            address = ("vocabulary", term.scheme, term.id, "is_a")
            raise InputError(
                Fault(message, tr(f"Mend {field_name('is_a')}.", f"Corrigez {field_name('is_a')}."), address=address)
            )
    return after


def _named(before: Vocabulary, scheme: str, id: str, said: SiteTerm) -> Term:
    """The term with the site's words. One that exists keeps whatever the site leaves out."""
    known = next((term for term in before.terms(scheme) if term.id == id), None)
    term = known or Term(f"{SITE}{scheme}/{step_name(id)}", id, scheme, english=id)
    renamed = [old for old, new in ((term.english, said.name), (term.french, said.fr)) if old and new]
    return replace(
        term,
        english=said.name or term.english,
        french=said.fr or term.french,
        synonyms=(*term.synonyms, *renamed, *said.synonyms),
        definition_english=said.description or term.definition_english,
        definition_french=said.description_fr or term.definition_french,
    )


def _faults(before: Vocabulary, draft: Vocabulary, term: Term, said: SiteTerm, site: SiteTerms) -> Iterator[Fault]:
    here = ("vocabulary", term.scheme, term.id)
    if said.status == "retired" and term.iri not in before.by_iri:
        yield _unknown(term.id, [known.id for known in before.terms(term.scheme)], here)
    heir = draft.find(term.scheme, said.replaced_by or "")
    if heir and site.vocabulary[term.scheme].get(heir.id, SiteTerm()).status == "retired":
        message = tr(f"'{heir.id}' is retired too.", f"'{heir.id}' est lui aussi retiré.")
        yield Fault(message, tr("Name a term in use.", "Nommez un terme en usage."), address=(*here, "replaced_by"))
    for word in (term.id, said.name, said.fr, *said.synonyms):
        # Taking a word from another term would silently change what existing studies mean.
        owner = before.find(term.scheme, word)
        if owner and owner.iri != term.iri:
            message = tr(f"'{word}' already names '{owner.id}'.", f"'{word}' désigne déjà '{owner.id}'.")
            yield Fault(message, tr("Choose another word.", "Choisissez un autre mot."), address=here)
    heirs = (said.replaced_by,) if said.replaced_by else ()
    for key, scheme, words in (
        ("is_a", term.scheme, said.is_a),
        ("replaced_by", term.scheme, heirs),
        ("features", "feature", said.features),
    ):
        known = [other.id for other in draft.terms(scheme)]
        yield from (_unknown(word, known, (*here, key)) for word in words if not draft.find(scheme, word))
    for key, misplaced in (
        ("hazards", said.hazards and term.scheme not in _BY_HAZARD),
        ("features", said.features and term.scheme != "equipment"),
        ("replaced_by", heirs and said.status != "retired"),
    ):
        if misplaced:
            yield Fault(
                tr(
                    f"{field_name(key)} has no meaning for this term.",
                    f"{field_name(key)} n'a pas de sens pour ce terme.",
                ),
                tr(
                    f"{field_name('hazards')} is for a trait or a hazard domain, {field_name('features')} for "
                    f"equipment, and {field_name('replaced_by')} goes with a retired "
                    f"term{key_aside('status: retired')}.",
                    f"{field_name('hazards')} vaut pour un trait ou un domaine de dangers, {field_name('features')} "
                    f"pour un équipement, et {field_name('replaced_by')} va avec un terme "
                    f"retiré{key_aside('status: retired')}.",
                ),
                address=(*here, key),
            )


def _unknown(word: str, known: list[str], address: Address) -> Fault:
    remedy = did_you_mean(word, known) or tr("Use one of: ", "Choisissez parmi : ") + ", ".join(known) + "."
    return Fault(tr(f"'{word}' is not known here.", f"'{word}' n'est pas connu ici."), remedy, address=address)

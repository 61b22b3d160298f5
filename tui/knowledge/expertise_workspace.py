"""The suggestion lists, typical measures and vocabulary, with the site's expertise file open over them."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from knowledge_base.files.expertise import load_expertise, overlaid
from knowledge_base.files.records import typed_record
from knowledge_base.files.site_vocabulary import read_expertise_document, vocabulary_of
from knowledge_base.files.text import read_text
from knowledge_base.files.yaml_documents import Document, parse_yaml
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.lineage import RETIRED
from ontology.model.catalogue import Catalogue
from ontology.model.expertise import EXPERTISE_FORMAT, LISTS, Expertise, SiteTerm, SiteTerms
from ontology.model.fields import Record
from ontology.model.study import Study
from ontology.model.substances import SubstanceFile
from ontology.model.validation import validate
from ontology.places import Address
from ontology.vocabulary import Vocabulary
from reasoner.suggestions.knowledge import SUBSTANCE_SCHEMES, Knowledge
from reasoner.suggestions.suggester import unknown_word_message, unknown_words
from tui.dialogs.choices import Choice
from tui.knowledge.site_workspace import SiteWorkspace
from tui.workspace.checked_study import CheckedStudy


class ExpertiseWorkspace(SiteWorkspace[Expertise]):
    """Its record also has every shipped term, to be edited like an entry; `expertise` is what the reasoner gets."""

    KEY, FORMAT, STEM = "expertise_files", EXPERTISE_FORMAT, "site-expertise"

    def __init__(self, study: CheckedStudy) -> None:
        super().__init__(study, Expertise)
        self.expertise = self._expertise_below = self.editor.record
        self.tree: Address = ()
        """The typical tree that the expert is working on."""
        self._documents: list[Document] = []
        self._terms: object = None
        self._study_vocabulary: Vocabulary | None = None
        self._layer: Expertise | None = None

    @property
    def catalogue(self) -> Catalogue:
        return self.study.catalogue

    def holders(self) -> list[Address]:
        return [*((key,) for key in LISTS), *(("vocabulary", scheme) for scheme in self.below.vocabulary)]

    def read_below(self, paths: Sequence[Path]) -> None:
        files = load_expertise(paths)
        self._expertise_below = files.expertise
        self._documents = [read_expertise_document(path) for path in paths]
        self.below = _with_every_term(files.expertise, files.vocabulary)
        self._terms = self._layer = None
        terms = files.expertise.vocabulary.items()
        self.earlier = files.site | {("vocabulary", scheme, id) for scheme, stated in terms for id in stated}

    def use_layer(self, layer: Expertise) -> None:
        if layer is self._layer:
            return
        for key in LISTS:
            for id, entry in getattr(layer, key).items():
                if id not in getattr(self._expertise_below, key) and not (entry.name or entry.fr):
                    message = tr(f"'{id}' needs a name.", f"Il faut un nom à « {id} ».")
                    raise InputError(Fault(message, address=(key, id, "name")))
        if layer.vocabulary != self._terms:
            self.editor.vocabulary = self._vocabulary_with(layer)
            self._terms = layer.vocabulary
        self.expertise = overlaid(self._expertise_below, layer)
        self._layer = layer
        self._whole = _with_every_term(self.expertise, self.vocabulary)

    def layer_of(self, record: Expertise) -> Expertise:
        """A word that names nothing would keep its entry out of every list, so a new one is refused."""
        before, after = (Knowledge(whole, self.catalogue, self.vocabulary) for whole in (self.record, record))
        unknown = set(unknown_words(after))
        new = sorted(unknown - set(unknown_words(before))) if unknown else []
        if new:
            raise InputError(*(Fault(unknown_word_message(after, word), address=("applies",)) for _, word in new))
        return super().layer_of(record)

    def update_study(self) -> None:
        """Also after an undo in the study, which brings back the terms that it knew then."""
        study = self.study
        if study.vocabulary.by_iri == self.vocabulary.by_iri or self.fault or self.editor.problem:
            self._study_vocabulary = None
        elif study.vocabulary is not self._study_vocabulary:
            with suppress(InputError):
                study.editor.refresh_named_files()
                study.check()
            self._study_vocabulary = study.vocabulary

    def choices(self, kind: str, origin: Address = ()) -> list[Choice[str]]:
        found = super().choices(kind, origin)
        if kind == "substances":
            terms = (term for scheme in SUBSTANCE_SCHEMES for term in self.vocabulary.terms(scheme))
            note = tr("any substance of this class", "toute substance de cette classe")
            classes = (Choice(t.id, t.label, note, " ".join((t.english, t.french, *t.synonyms))) for t in terms)
            return list({choice.value: choice for choice in (*classes, *found)}.values())
        entries = getattr(self.record, "releases" if kind == "release" else kind, {})
        return [choice for choice in found if getattr(entries.get(choice.value), "status", "") != "retired"]

    def _vocabulary_with(self, layer: Expertise) -> Vocabulary:
        stated = SiteTerms().but(vocabulary=layer.vocabulary).plain()
        try:
            vocabulary = vocabulary_of([*self._documents, Document(str(self.editor.path), stated, {})])
        except InputError as error:
            raise InputError(*(Fault(f.message, f.remedy, address=f.address[1:]) for f in error.faults)) from None
        if vocabulary.by_iri != self.study.vocabulary.by_iri or self._terms is not None:
            self._require_readable(layer, vocabulary)
        return vocabulary

    def _require_readable(self, layer: Expertise, vocabulary: Vocabulary) -> None:
        """A file that uses a term which has gone would no longer open."""
        files = self.study.files
        texts: list[tuple[type[Record], Document]] = [(Expertise, document) for document in self._documents]
        try:
            texts += [(Study, parse_yaml(part.source.text, str(part.source.path))) for part in files.parts]
            texts += [(SubstanceFile, parse_yaml(read_text(p).text, str(p))) for p in files.substance_files]
            for kind, document in texts:
                document.data = {"format": ""} | (document.data or {})
                typed_record(document, kind, vocabulary)
            validate(Expertise, layer.plain(), vocabulary)
        except InputError as error:
            fault = error.faults[0]
            where = f"{Path(fault.file).name}:{fault.line}" if fault.file else self.editor.path.name
            message = tr(f"The term is still used, in {where}.", f"Le terme est encore employé, dans {where}.")
            remedy = tr(
                "Change that first, or retire the term and say what replaces it.",
                "Modifiez d'abord cet emploi, ou retirez le terme en indiquant son remplaçant.",
            )
            raise InputError(Fault(message, remedy)) from None


def _with_every_term(expertise: Expertise, vocabulary: Vocabulary) -> Expertise:
    terms: dict[str, dict[str, SiteTerm]] = {}
    for term in vocabulary.by_iri.values():
        if scheme := term.scheme.removeprefix(RETIRED):
            stated = expertise.vocabulary.get(scheme, {}).get(term.id) or SiteTerm.model_construct()
            terms.setdefault(scheme, {})[term.id] = stated.but(
                name=term.english,
                fr=term.french,
                description=term.definition_english,
                description_fr=term.definition_french,
            )
    return expertise.but(vocabulary=terms)

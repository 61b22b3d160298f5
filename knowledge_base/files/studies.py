"""Read a study and the files that it includes, reporting every fault at once."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from knowledge_base.files.expertise import load_typical_values
from knowledge_base.files.records import RecordFile, check_format, locate, matching_files, typed_record
from knowledge_base.files.site_vocabulary import site_vocabulary
from knowledge_base.files.text import TextFile, promise_of, read_bytes, read_text, refuse_unfinished_merge
from knowledge_base.files.yaml_documents import Document, parse_yaml
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.expertise import TypicalValue
from ontology.model.layout import keys_of
from ontology.model.study import SHARED_KEYS, STUDY_FORMAT, Study
from ontology.model.trees import repeated_ids
from ontology.places import Places
from ontology.rdf.shacl import ShapesFile
from ontology.rdf.site_shapes import read_shapes
from ontology.vocabulary import Vocabulary, shipped_vocabulary

EXAMPLE = Path(__file__).parents[1] / "data" / "example" / "plant.yaml"

_MOST_FILES_TRIED = 50
_MOST_READINGS = 10


@dataclass(frozen=True)
class StudyFiles:
    """A study as read. `parts` are its files, the main one first; `study` is their union."""

    study: Study
    parts: tuple[RecordFile[Study], ...]
    vocabulary: Vocabulary
    substance_files: tuple[Path, ...]
    expertise_files: tuple[Path, ...]
    shapes: tuple[ShapesFile, ...]
    typical_values: Mapping[str, TypicalValue]

    @property
    def path(self) -> Path:
        return self.parts[0].source.path

    @property
    def places(self) -> Places:
        return Places({str(part.source.path): part.lines for part in self.parts})

    @contextmanager
    def locating_faults(self) -> Iterator[None]:
        """Give a file and line to the faults that the reasoner raises inside the block."""
        try:
            yield
        except InputError as error:
            raise InputError(*locate(error.faults, self.places)) from None


def studies_in(folder: Path) -> list[Path]:
    """Also one folder down, where a copy of the example goes."""
    found, paths = [], []
    with suppress(OSError, ValueError):
        paths = [path for pattern in ("*.yaml", "*.yml", "*/*.yaml") for path in sorted(folder.glob(pattern))]
    for path in paths[:_MOST_FILES_TRIED]:
        with suppress(InputError):
            found += [path] if STUDY_FORMAT in read_text(path).text else []
    return found


def load_study(path: Path) -> StudyFiles:
    """A study is never read half saved: a save that was cut short is finished first, and one under way is awaited."""
    if inside := ", ".join(map(str, studies_in(path)[:5])):
        message = tr("This is a folder, not a study.", "C'est un dossier, pas une étude.")
        raise InputError(
            Fault(message, tr(f"Name a study in it: {inside}", f"Nommez-y une étude : {inside}"), str(path))
        )
    for _ in range(_MOST_READINGS):
        _finish_saving(path)
        files = _read_study(path)
        if not promise_of(path).exists() and (len(files.parts) == 1 or all(map(_is_current, files.parts))):
            return files
    message = tr("The study keeps changing while it is read.", "L'étude ne cesse de changer pendant sa lecture.")
    raise InputError(Fault(message, tr("Try again in a moment.", "Réessayez dans un instant."), str(path)))


def _finish_saving(path: Path) -> None:
    with suppress(OSError, ValueError):
        if not promise_of(path).exists():
            return
        from knowledge_base.editing.locks import locked
        from knowledge_base.editing.staging import finish_save

        paths = [path, *_named_files(_read_document(path, included=False)[1], path, "include", [])]
        try:
            with locked(paths):
                finish_save(path, paths)
        except InputError as error:
            message = tr(
                "The study is half saved, so it is not opened.",
                "L'étude est à moitié enregistrée : elle n'est pas ouverte.",
            )
            raise InputError(Fault(message, "", str(path)), *error.faults) from None


def _is_current(part: RecordFile[Study]) -> bool:
    source = part.source
    return read_bytes(source.path)[len(source.mark) :].decode(source.encoding, "replace") == source.text


def _read_study(path: Path) -> StudyFiles:
    faults: list[Fault] = []
    documents = [_read_document(path, included=False)]
    main = documents[0][1]
    named = {key: _named_files(main, path, key, faults) for key in ("substance_files", "expertise_files", "shapes")}
    for included in _named_files(main, path, "include", faults):
        with _gathering(faults):
            documents.append(_read_document(included, included=True))

    vocabulary, typical_values, shapes, parts = shipped_vocabulary(), {}, [], []
    with _gathering(faults):
        vocabulary = site_vocabulary(named["expertise_files"])
        typical_values = load_typical_values(named["expertise_files"])
    for file in named["shapes"]:
        with _gathering(faults):
            text = read_text(file).text
            refuse_unfinished_merge(text, str(file))
            shapes.append(read_shapes(str(file), text, vocabulary))
    for source, document in documents:
        with _gathering(faults):
            parts.append(RecordFile(source, typed_record(document, Study, vocabulary), document.lines))
    faults += _faults_between_files([document for _, document in documents])
    for part in parts:
        faults += locate(id_faults(part.record), Places({str(part.source.path): part.lines}))
    if faults:
        raise InputError(*faults)
    study = join_parts([part.record for part in parts])
    return StudyFiles(
        study, tuple(parts), vocabulary, named["substance_files"], named["expertise_files"], (*shapes,), typical_values
    )


def join_parts(parts: Sequence[Study]) -> Study:
    """The study that a main file and its included files make together."""
    joined = {key: {id: entry for part in parts for id, entry in getattr(part, key).items()} for key in SHARED_KEYS}
    return parts[0].but(**joined)


def id_faults(study: Study) -> Iterator[Fault]:
    for key, subsystem in study.subsystems.items():
        for placed in repeated_ids(subsystem.cause_sources, ("subsystems", key)):
            yield Fault(
                tr(
                    f"Another cause of {key} has the id '{placed.id}'.",
                    f"Une autre cause de {key} a l'id '{placed.id}'.",
                ),
                tr(
                    f"Give it another id, or write {{same_as: {placed.id}}} if it is the same cause.",
                    f"Donnez-lui un autre id, ou écrivez {{same_as: {placed.id}}} s'il s'agit de la même cause.",
                ),
                address=placed.address,
            )


@contextmanager
def _gathering(faults: list[Fault]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        faults += error.faults


def _read_document(path: Path, included: bool) -> tuple[TextFile, Document]:
    source = read_text(path)
    document = parse_yaml(source.text, str(path))
    check_format(document, STUDY_FORMAT, optional=included)
    return source, document


def _named_files(main: Document, path: Path, key: str, faults: list[Fault]) -> tuple[Path, ...]:
    given = main.data.get(key)
    found: dict[Path, Path] = {}
    for position, pattern in enumerate(given if isinstance(given, list) else [given]):
        if isinstance(pattern, str):
            try:
                for file in matching_files(path.parent, pattern, (key, position), confined=key == "include"):
                    found.setdefault(file.resolve(), file)
            except InputError as error:
                faults += locate(error.faults, Places({main.file: main.lines}))
    found.pop(path.resolve(), None)
    return tuple(found.values())


def _faults_between_files(documents: list[Document]) -> Iterator[Fault]:
    first: dict[tuple[str, str], str] = {}
    for document in documents:
        for key, entries in document.data.items():
            if key in SHARED_KEYS and isinstance(entries, dict):
                for id in entries:
                    line = document.lines.get((key, id))
                    if earlier := first.get((key, id)):
                        yield Fault(
                            tr(f"'{id}' is already defined at {earlier}.", f"'{id}' est déjà défini à {earlier}."),
                            tr("Keep one entry, or rename one.", "Gardez une seule entrée, ou renommez-en une."),
                            document.file,
                            line,
                        )
                    first.setdefault((key, id), f"{document.file}:{line}")
            elif document is not documents[0] and key in keys_of(Study) and key not in (*SHARED_KEYS, "format"):
                yield Fault(
                    tr(f"An included file cannot hold '{key}'.", f"Un fichier inclus ne peut pas contenir '{key}'."),
                    tr(f"Move it to {documents[0].file}.", f"Déplacez cette clé dans {documents[0].file}."),
                    document.file,
                    document.lines.get((key,)),
                )

"""A study that is read once and asked many things."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any, TypeVar, cast

from causetree.loaded_study import LoadedStudy
from knowledge_base.files.studies import StudyFiles, load_study
from ontology.faults import Fault, InputError
from ontology.language import tr, wording_in_use
from ontology.rdf.shacl import Engine

FilePath = str | PathLike[str]
T = TypeVar("T")


class Study:
    """What `load` returns. Every function that takes a study's path takes this too, and does not read it again.

    It follows the edits that are made through it, and no other change of its files.
    """

    def __init__(self, path: FilePath) -> None:
        self._files = load_study(Path(path))
        self._loaded: dict[object, LoadedStudy] = {}

    @property
    def path(self) -> Path:
        return self._files.path

    def contents(self) -> dict[str, Any]:
        """A copy of all that its files state, under the keys of the file format."""
        return self._files.study.plain()

    def __repr__(self) -> str:
        return f"causetree.load({str(self.path)!r})"


def load(path: FilePath | Study) -> Study:
    """Read a study's files. It stays that study if the working folder changes."""
    return Study(path_of(path).absolute())


def loaded(study: FilePath | Study, engine: Engine | None = None) -> LoadedStudy:
    """With what has been worked out already, in the present language."""
    if not isinstance(study, Study):
        study = Study(study)
    key = wording_in_use(), engine
    if key not in study._loaded:
        study._loaded[key] = LoadedStudy(study._files, engine)
    return study._loaded[key]


def files_of(study: FilePath | Study) -> StudyFiles:
    return study._files if isinstance(study, Study) else load_study(Path(study))


def path_of(study: FilePath | Study) -> Path:
    return study.path if isinstance(study, Study) else Path(study)


def follow_edit(study: FilePath | Study, files: StudyFiles) -> None:
    if isinstance(study, Study):
        study._files, study._loaded = files, {}


def several(given: Sequence[T]) -> list[T]:
    """One name where a list is expected is a list of one, and not of its letters."""
    return [cast(T, given)] if isinstance(given, str) else list(given)


def files_to_read(given: FilePath | Sequence[FilePath]) -> list[Path]:
    if paths := paths_of(given):
        return paths
    raise InputError(Fault(tr("No file is named.", "Aucun fichier n'est indiqué."), tr("Name one.", "Nommez-en un.")))


def paths_of(given: FilePath | Sequence[FilePath]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | PathLike) else [Path(each) for each in given]

"""Start a study: from a small template, or from a copy of the bundled plant."""

import json
import os
from os import PathLike
from pathlib import Path

from knowledge_base.editing.writing import saving, write_file
from knowledge_base.files.studies import EXAMPLE
from ontology.faults import Fault, InputError
from ontology.language import language, tr
from ontology.model.study import STUDY_FORMAT


def new(path: str | PathLike[str], *, name: str | None = None, example: bool = False) -> Path:
    """Start a study, or copy the bundled plant into the folder `path`. Returns the study's main file."""
    return copy_example(Path(path)) if example else new_study(Path(path), name)


def new_study(path: Path, name: str | None = None) -> Path:
    """Write a study to start from, and return its path. `.yaml` is added to a bare name; nothing is overwritten."""
    path = _file_named(path)
    template = (EXAMPLE.parents[1] / "templates" / f"study-{language()}.yaml").read_text(encoding="utf-8")
    _create({path: template.replace("NAME", json.dumps(name or path.stem, ensure_ascii=False), 1).encode()})
    return path


def empty_study(path: Path) -> Path:
    """For the app, where the template's sample tank and its verdict would pass for those of the user's plant."""
    path = _file_named(path)
    _create({path: f"format: {STUDY_FORMAT}\nname: {json.dumps(path.stem, ensure_ascii=False)}\n".encode()})
    return path


def copy_example(folder: Path) -> Path:
    """Copy the bundled plant into a folder, and return its main file."""
    files = sorted(file for file in EXAMPLE.parent.rglob("*") if file.is_file())
    _create({folder / file.relative_to(EXAMPLE.parent): file.read_bytes() for file in files})
    return folder / EXAMPLE.name


def _file_named(path: Path) -> Path:
    if os.path.isdir(path) or not path.name:  # noqa: PTH112 (unlike Path.is_dir, it takes any name)
        path = path / "study.yaml"
    elif not path.suffix:
        path = path.with_suffix(".yaml")
    return path


def _create(files: dict[Path, bytes]) -> None:
    if taken := next((path for path in files if os.path.lexists(path)), None):
        message = tr("The file exists, and was left as it is.", "Le fichier existe, et n'a pas été modifié.")
        raise InputError(Fault(message, tr("Choose another name.", "Choisissez un autre nom."), str(taken)))
    for path, content in files.items():
        with saving(path):
            path.parent.mkdir(parents=True, exist_ok=True)
        write_file(path, content)

"""Edit a study. Each entry stays in the file that holds it, and nothing is written that would not open."""

import os
import secrets
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from fnmatch import fnmatch
from pathlib import Path
from typing import Any, Self

from knowledge_base.editing.editor import Editor
from knowledge_base.editing.pairing import origins
from knowledge_base.editing.rewriting import rewritten
from knowledge_base.editing.writing import SaveError, discard, real_path, write_file
from knowledge_base.editing.yaml_text import dump_record
from knowledge_base.files.records import RecordFile, matching_files
from knowledge_base.files.studies import StudyFiles, id_faults, join_parts, load_study
from knowledge_base.files.text import TextFile
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.study import SHARED_KEYS, Study
from ontology.vocabulary import Vocabulary

_NAMING_FILES = ("include", "substance_files", "expertise_files", "shapes")


class StudyEditor(Editor[Study, StudyFiles]):
    @classmethod
    def open(cls, path: Path) -> Self:
        return cls(path, load_study(path))

    @property
    def study(self) -> Study:
        return self._state.study

    @property
    def files(self) -> StudyFiles:
        return self._state

    @property
    def vocabulary(self) -> Vocabulary:
        return self._state.vocabulary

    def changed_on_disk(self) -> list[Path]:
        present = {real_path(part.source.path) for part in self._state.parts}
        arrived = []
        with suppress(InputError):
            arrived = [path for path in self._included(self.study) if real_path(path) not in present]
        return [*super().changed_on_disk(), *arrived]

    def refresh_named_files(self) -> None:
        """Take up what has changed in the expertise and shapes files, such as a new term. The history stays."""
        files = self._with_named_files(self._state)
        self._saved = files if self._saved is self._state else self._saved
        self._state = files

    def _parts(self, state: StudyFiles) -> Sequence[RecordFile[Study]]:
        return state.parts

    def _record(self, state: StudyFiles) -> Study:
        return state.study

    def _load(self) -> StudyFiles:
        return load_study(self.path)

    def _edited(self, record: Study) -> StudyFiles:
        files, old = self._state, self.study
        touched = {key: entry for key, entry in record.subsystems.items() if entry is not old.subsystems.get(key)}
        if faults := list(id_faults(record.but(subsystems=touched))):
            raise InputError(*faults)
        parts = rewritten(files.parts, _shared_out(files, record), files.vocabulary)
        study = join_parts([part.record for part in parts])
        untouched = {key: getattr(old, key) for key in SHARED_KEYS if getattr(record, key) is getattr(old, key)}
        files = replace(files, study=study.but(**untouched), parts=parts)
        if any(getattr(old, key) != getattr(record, key) for key in _NAMING_FILES):
            return self._with_named_files(files)
        return files

    def _with_named_files(self, files: StudyFiles) -> StudyFiles:
        """Prove that the files which the study names can be read, by opening a stand-in for its main file."""
        main, folder = files.parts[0], self.path.parent
        included = [path for path in self._included(main.record) if real_path(path) != real_path(self.path)]
        stand_in = self.path.with_name(f".{secrets.token_hex(6)}.saving")
        names = tuple(os.path.relpath(path, folder) for path in included)
        try:
            write_file(stand_in, dump_record(main.record.but(include=names)))
            loaded = load_study(stand_in)
        except InputError as error:
            ours = (replace(f, file=str(self.path), line=None) if f.file == str(stand_in) else f for f in error.faults)
            raise InputError(*ours) from None
        finally:
            discard(stand_in)
        edited = {part.source.path: part for part in files.parts}
        for part in loaded.parts[1:]:
            if part.source.path not in edited:
                self._disk.known[part.source.path] = part.source
        parts = (main, *(edited.get(part.source.path, part) for part in loaded.parts[1:]))
        return replace(loaded, study=join_parts([part.record for part in parts]), parts=parts)

    def _included(self, study: Study) -> list[Path]:
        folder, patterns = self.path.parent, enumerate(study.include)
        return [path for at, name in patterns for path in matching_files(folder, name, ("include", at), confined=True)]

    def _writing_order(self) -> Sequence[RecordFile[Study]]:
        """So that the files open and hold everything between any two writes: one that gains text goes before one
        that loses some, unless it takes an id which another file has yet to give up."""
        behind = [part for part in self._state.parts if self._disk.is_behind(part.source)]
        if len(behind) < 2:
            return behind
        holders = {id: part.source.path for part in self._saved.parts for id in _ids(part.record)}

        def rank(part: RecordFile[Study]) -> tuple[bool, int]:
            path = part.source.path
            takes_an_id = any(holders.get(id, path) != path for id in _ids(part.record))
            return takes_an_id, len(self._disk.known[path].text) - len(part.source.text)

        return sorted(behind, key=rank)

    def _as_one_file(self, path: Path) -> TextFile:
        folder, study = real_path(self.path.parent), self.study
        name = real_path(path).relative_to(folder).as_posix() if real_path(path).is_relative_to(folder) else ""
        if any(fnmatch(name, pattern.replace("\\", "/").replace("**/", "*")) for pattern in study.include):
            raise SaveError(
                Fault(
                    tr("The study would include a copy of this name.", "L'étude inclurait une copie de ce nom."),
                    tr("Choose another name or folder.", "Choisissez un autre nom ou un autre dossier."),
                    str(path),
                )
            )
        changes: dict[str, Any] = {"include": ()}
        if real_path(path.parent) != folder:
            changes |= {key: tuple(str(folder / x) for x in getattr(study, key)) for key in _NAMING_FILES[1:]}
        parts = self._state.parts
        emptied = [Study(format=study.format)] * (len(parts) - 1)
        return rewritten(parts, [study.but(**changes), *emptied], self.vocabulary)[0].source


def _ids(study: Study) -> list[tuple[str, str]]:
    return [(key, id) for key in SHARED_KEYS for id in getattr(study, key)]


def _shared_out(files: StudyFiles, study: Study) -> list[Study]:
    """The record for each file. A renamed entry stays in its file, and a new one joins the others of its kind."""
    parts = [part.record for part in files.parts]
    changes: list[dict[str, Any]] = [{key: getattr(parts[0], key) for key in SHARED_KEYS}, *({} for _ in parts[1:])]
    for key in SHARED_KEYS:
        old, new = getattr(files.study, key), getattr(study, key)
        if old is new:
            continue
        homes = [at for at, part in enumerate(parts) for _ in getattr(part, key)]
        gathered = len(set(homes)) == 1 and (len(homes) > 1 or key != "subsystems")
        shares: list[dict[str, Any]] = [{} for _ in parts]
        for (id, entry), origin in zip(new.items(), origins(old, new), strict=True):
            shares[homes[origin] if origin is not None else homes[0] if gathered else 0][id] = entry
        for part, change, share in zip(parts, changes, shares, strict=True):
            held = getattr(part, key)
            if list(share) != list(held) or any(entry is not held[id] for id, entry in share.items()):
                change[key] = share
    others = zip(parts[1:], changes[1:], strict=True)
    return [study.but(**changes[0]), *(part.but(**change) if change else part for part, change in others)]

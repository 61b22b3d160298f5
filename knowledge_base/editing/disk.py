"""What the disk is known to hold, and how several files are replaced as one without overwriting anyone's change."""

import hashlib
import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from knowledge_base.editing.rewriting import encoded
from knowledge_base.editing.writing import ChangedOnDisk, discard, real_path, saving, stage, sync_folder, write_file
from knowledge_base.text_files import TextFile
from ontology.faults import Fault
from ontology.language import tr


class Disk:
    """`known` is each file as it was last read or written; one that is absent from it should not exist."""

    def __init__(self, main: Path, sources: Iterable[TextFile]) -> None:
        self.main = main
        self.known = {source.path: source for source in sources}
        self._stamps: dict[Path, tuple[int, int, int] | None] = {}

    def is_behind(self, source: TextFile) -> bool:
        return self.known.get(source.path) != source

    def changed(self, paths: Iterable[Path]) -> list[Path]:
        """The files that no longer hold what is known. Those whose date and size have not moved are not read."""
        found = []
        for path in paths:
            stamp = _stamp(path)
            if path not in self._stamps or stamp != self._stamps[path]:
                if self._holds_what_is_known(path):
                    self._stamps[path] = stamp
                else:
                    found.append(path)
        return found

    def write(self, sources: Sequence[TextFile]) -> None:
        """Replace the files in this order. If the process dies between two, `finish_save` does the rest."""
        staged: list[Path] = []
        try:
            for source in sources:
                with saving(source.path):
                    staged.append(_staged_path(source.path, self._expected(source.path)))
                    discard(staged[-1])
                    stage(staged[-1], real_path(source.path), encoded(source))
            if others := [source.path for source in sources if not self._holds_what_is_known(source.path)]:
                raise changed_by_someone_else(others)
            if len(sources) > 1:
                write_file(_promise(self.main), b"\n".join(os.fsencode(file.name) for file in staged), overwrite=True)
            for source, file in zip(sources, staged, strict=True):
                with saving(source.path):
                    file.replace(real_path(source.path))
                self.known[source.path] = source
                self._stamps.pop(source.path, None)
                sync_folder(file.parent)
        finally:
            for file in (_promise(self.main), *staged) if len(sources) > 1 else staged:
                discard(file)

    def _expected(self, path: Path) -> bytes | None:
        return encoded(self.known[path]) if path in self.known else None

    def _holds_what_is_known(self, path: Path) -> bool:
        return _content(path) == self._expected(path)


def changed_by_someone_else(paths: Iterable[Path]) -> ChangedOnDisk:
    message = tr("Someone else has changed this file.", "Quelqu'un d'autre a modifié ce fichier.")
    remedy = tr("Reload it, or save your work as a copy.", "Rechargez-le, ou enregistrez une copie de votre travail.")
    return ChangedOnDisk(*(Fault(message, remedy, str(path)) for path in paths))


def finish_save(main: Path, paths: Iterable[Path]) -> bool:
    """Complete a save of several files that was cut short, and tell whether there was one."""
    if not (promised := _content(_promise(main))):
        return False
    for path in paths:
        # The name holds a digest of the text to be replaced, so a file that was changed since is left alone.
        staged = _staged_path(path, _content(path))
        if os.fsencode(staged.name) in promised.split(b"\n"):
            with suppress(OSError):
                staged.replace(real_path(path))
    discard(_promise(main))
    return True


def _promise(main: Path) -> Path:
    """It lists the staged files of a save, from when all are ready until all are in place."""
    return main.with_name(f".{main.name}.saving")


def _staged_path(path: Path, replaced: bytes | None) -> Path:
    target = real_path(path)
    digest = hashlib.sha1(replaced or b"", usedforsecurity=False).hexdigest()[:12]
    return target.with_name(f".{target.name[:100]}.{digest}.saving")


def _content(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except OSError:
        return None


def _stamp(path: Path) -> tuple[int, int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino

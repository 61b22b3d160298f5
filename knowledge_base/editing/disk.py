"""What the disk is known to hold, and how several files are replaced as one without overwriting anyone's change."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from knowledge_base.editing.locks import locked
from knowledge_base.editing.rewriting import encoded
from knowledge_base.editing.staging import content_of, finish_save, leftovers, promise, staged_path
from knowledge_base.editing.writing import ChangedOnDisk, SaveError, discard, real_path, saving, stage, sync_folder
from knowledge_base.files.text import TextFile, promise_of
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
        """Replace the files in this order, all or none, and first finish a save that was cut short."""
        is_unfinished = promise_of(self.main).exists()
        if not sources and not is_unfinished:
            return
        paths = [source.path for source in sources]
        with locked([self.main, *paths, *(self.known if is_unfinished else ())]):
            self._recover([self.main, *paths])
            if sources:
                self._replace(sources)

    def tidy(self) -> None:
        """Clear the staging files that dead writers have left, if the folder allows it."""
        paths = list(self.known)
        if leftovers(paths):
            with suppress(SaveError), locked(paths):
                self._recover(paths)

    def _recover(self, paths: Sequence[Path]) -> None:
        """Finish a save that was cut short, and only then clear what is still staged for these locked files."""
        finish_save(self.main, self.known)
        for file in leftovers(paths):
            discard(file)

    def _replace(self, sources: Sequence[TextFile]) -> None:
        paths = [source.path for source in sources]
        staged = [staged_path(path, self._expected(path)) for path in paths]
        is_ready = False
        try:
            for source, file in zip(sources, staged, strict=True):
                with saving(source.path):
                    stage(file, real_path(source.path), encoded(source))
            # An editor that takes no lock may have written meanwhile, so this is checked last.
            others = [path for path in paths if not self._holds_what_is_known(path)]
            if others := others + self.changed(sorted(self.known.keys() - paths)):
                raise changed_by_someone_else(others)
            if len(sources) > 1:
                promise(self.main, staged)
            is_ready = True
            with saving(paths[0]):
                staged[0].replace(real_path(paths[0]))
        finally:
            # The first swap decides: before it nothing has happened, and after it the rest must follow.
            if is_ready and not staged[0].exists():
                self.known |= {source.path: source for source in sources}
                self._stamps = {path: stamp for path, stamp in self._stamps.items() if path not in paths}
                sync_folder(staged[0].parent)
                finish_save(self.main, paths[1:])
            else:
                for file in (promise_of(self.main), *staged):
                    discard(file)

    def _expected(self, path: Path) -> bytes | None:
        return encoded(self.known[path]) if path in self.known else None

    def _holds_what_is_known(self, path: Path) -> bool:
        return content_of(path) == self._expected(path)


def changed_by_someone_else(paths: Iterable[Path]) -> ChangedOnDisk:
    message = tr("Someone else has changed this file.", "Quelqu'un d'autre a modifié ce fichier.")
    remedy = tr("Reload it, or save your work as a copy.", "Rechargez-le, ou enregistrez une copie de votre travail.")
    return ChangedOnDisk(*(Fault(message, remedy, str(path)) for path in paths))


def _stamp(path: Path) -> tuple[int, int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino

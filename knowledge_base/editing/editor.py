"""What editing any record shares: every edit is saved at once, can be undone, and is kept if the disk refuses it."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Generic, TypeVar

from knowledge_base.editing.disk import Disk
from knowledge_base.editing.merging import Clash, merged
from knowledge_base.editing.rewriting import encoded
from knowledge_base.editing.writing import SaveError, write_file
from knowledge_base.files.records import RecordFile
from knowledge_base.files.text import TextFile
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.fields import Record
from ontology.vocabulary import Vocabulary

R = TypeVar("R", bound=Record)
S = TypeVar("S")

LONGEST_HISTORY = 200_000_000
"""How many characters of earlier texts are kept for undo; the oldest steps go first."""


@dataclass(frozen=True)
class _Step(Generic[S]):
    label: str
    state: S
    size: int


class Editor(ABC, Generic[R, S]):
    """Edits a record `R`; a state `S` is that record with the texts that hold it.

    An edit that cannot be written as meant raises InputError and changes nothing. One that the disk refuses raises
    SaveError and is kept: `problem` says why it is unsaved, and `save` tries again.
    """

    def __init__(self, path: Path, state: S, exists: bool = True) -> None:
        self.path = path
        self._start(state, exists)

    def _start(self, state: S, exists: bool = True) -> None:
        self._state = self._saved = state
        self._disk = Disk(self.path, [part.source for part in self._parts(state) if exists])
        self._disk.tidy()
        self._past: list[_Step[S]] = []
        self._future: list[_Step[S]] = []
        self.problem: SaveError | None = None

    @property
    def record(self) -> R:
        return self._record(self._state)

    @property
    @abstractmethod
    def vocabulary(self) -> Vocabulary: ...

    @property
    def undo_label(self) -> str | None:
        return self._past[-1].label if self._past else None

    @property
    def redo_label(self) -> str | None:
        return self._future[-1].label if self._future else None

    def apply(self, record: R, label: str = "") -> bool:
        """Make this the record, save it, and tell whether it differed. `label` names the edit for undo."""
        state = self._edited(record)
        present = {id(part) for part in self._parts(self._state)}
        fresh = [part for part in self._parts(state) if id(part) not in present]
        if not fresh:
            return False
        self._past.append(_Step(label, self._state, sum(len(part.source.text) for part in fresh)))
        while len(self._past) > 1 and sum(step.size for step in self._past) > LONGEST_HISTORY:
            del self._past[0]
        self._future.clear()
        self._state = state
        self.save()
        return True

    def undo(self) -> str | None:
        """Take back the last edit, byte for byte, and give its label; None if there is none."""
        return self._travel(self._past, self._future)

    def redo(self) -> str | None:
        return self._travel(self._future, self._past)

    def save(self) -> None:
        """Write whatever the disk does not hold yet."""
        try:
            self._disk.write([part.source for part in self._writing_order() if self._disk.is_behind(part.source)])
        except SaveError as error:
            self.problem = error
            raise
        self._saved, self.problem = self._state, None

    def changed_on_disk(self) -> list[Path]:
        """The files that someone else has changed, added or removed since they were read."""
        return self._disk.changed(part.source.path for part in self._parts(self._state))

    def reload(self, keep_edits: bool = False) -> None:
        """Read the files again and forget the history. Unsaved edits are dropped, or made again on top."""
        theirs, ours = self._load(), self.record
        if not keep_edits or self._state is self._saved:
            self._start(theirs)
            return
        before = dict(vars(self))
        try:
            both = merged(self._record(self._saved), ours, self._record(theirs))
            self._start(theirs)
            self.apply(both, tr("Keep my edits", "Garder mes modifications"))
        except SaveError:
            raise
        except (Clash, InputError):
            vars(self).update(before)
            raise InputError(
                Fault(
                    tr("You have both changed the same thing.", "Vous avez modifié la même chose tous les deux."),
                    tr("Save your work as a copy, then reload.", "Enregistrez une copie, puis rechargez."),
                )
            ) from None

    def save_copy(self, path: Path) -> None:
        """Write the record as it is now, unsaved edits included, to a new file."""
        write_file(path, encoded(replace(self._as_one_file(path), path=path)))

    def _travel(self, source: list[_Step[S]], destination: list[_Step[S]]) -> str | None:
        if not source:
            return None
        step = source.pop()
        destination.append(replace(step, state=self._state))
        self._state = step.state
        self.save()
        return step.label

    def _writing_order(self) -> Sequence[RecordFile[R]]:
        return self._parts(self._state)

    def _as_one_file(self, path: Path) -> TextFile:
        return self._parts(self._state)[0].source

    @abstractmethod
    def _parts(self, state: S) -> Sequence[RecordFile[R]]: ...

    @abstractmethod
    def _record(self, state: S) -> R: ...

    @abstractmethod
    def _edited(self, record: R) -> S: ...

    @abstractmethod
    def _load(self) -> S: ...

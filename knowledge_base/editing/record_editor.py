"""Edit a record that stands in one file, such as a site's expertise or substances."""

from collections.abc import Sequence
from pathlib import Path
from typing import Self, TypeVar

from knowledge_base.editing.editor import Editor
from knowledge_base.editing.rewriting import rewritten, unparsed
from knowledge_base.editing.writing import saving
from knowledge_base.editing.yaml_text import dump_record
from knowledge_base.files.records import RecordFile, read_record
from knowledge_base.files.text import TextFile
from ontology.model.fields import Record
from ontology.model.validation import validate
from ontology.vocabulary import Vocabulary, shipped_vocabulary

R = TypeVar("R", bound=Record)


class RecordEditor(Editor[R, RecordFile[R]]):
    def __init__(self, file: RecordFile[R], format: str, vocabulary: Vocabulary | None, exists: bool = True) -> None:
        super().__init__(file.source.path, file, exists)
        self._format = format
        self._vocabulary = vocabulary or shipped_vocabulary()

    @classmethod
    def open(
        cls, path: Path, record: type[R], format: str, vocabulary: Vocabulary | None = None, *, create: bool = False
    ) -> Self:
        """With `create`, a file that does not exist starts empty, and is written by the first edit or `save`."""
        if create and not path.exists():
            empty = validate(record, {"format": format}, vocabulary)
            return cls(unparsed(TextFile(path, dump_record(empty)), empty), format, vocabulary, exists=False)
        return cls(read_record(path, record, format, vocabulary), format, vocabulary)

    @property
    def file(self) -> RecordFile[R]:
        return self._state

    @property
    def vocabulary(self) -> Vocabulary:
        """The terms that the record may use. Set it before an edit that uses a term which the site has just added."""
        return self._vocabulary

    @vocabulary.setter
    def vocabulary(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary

    def _writing_order(self) -> Sequence[RecordFile[R]]:
        if not self._disk.known:
            with saving(self.path):
                self.path.parent.mkdir(parents=True, exist_ok=True)
        return (self._state,)

    def _parts(self, state: RecordFile[R]) -> Sequence[RecordFile[R]]:
        return (state,)

    def _record(self, state: RecordFile[R]) -> R:
        return state.record

    def _edited(self, record: R) -> RecordFile[R]:
        return rewritten([self._state], [record], self._vocabulary)[0]

    def _load(self) -> RecordFile[R]:
        return read_record(self.path, type(self.record), self._format, self._vocabulary)

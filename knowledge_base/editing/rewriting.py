"""From files and the records that they should now hold to their new texts, each proved by reading it back."""

import codecs
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import yaml

from knowledge_base.editing.aliases import disturbed_anchors, has_aliases, written_out
from knowledge_base.editing.rereading import LinesOnDemand, reread
from knowledge_base.editing.splicing import Departed, Splicer
from knowledge_base.editing.values import same
from knowledge_base.editing.yaml_text import dump_record
from knowledge_base.files.records import RecordFile
from knowledge_base.files.text import LARGEST_FILE, TextFile, read_text
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.fields import Record
from ontology.vocabulary import Vocabulary

R = TypeVar("R", bound=Record)

# What a text in a layout that splicing does not foresee can raise; the edit is then refused, never guessed at.
_UNFORESEEN = (yaml.YAMLError, LookupError, UnicodeError, RecursionError)


def rewritten(
    files: Sequence[RecordFile[R]], records: Sequence[R], vocabulary: Vocabulary | None
) -> tuple[RecordFile[R], ...]:
    """Each file holding its new record. InputError says why a record cannot be written; nothing touches the disk."""
    pairs = list(zip(files, records, strict=True))
    drafts = {at: _Draft(file, record) for at, (file, record) in enumerate(pairs) if not same(file.record, record)}
    moved = [departure for draft in drafts.values() for departure in draft.departed]
    return tuple(drafts[at].proved(moved, vocabulary) if at in drafts else file for at, file in enumerate(files))  # type: ignore[misc]


def unparsed(source: TextFile, record: R) -> RecordFile[R]:
    return RecordFile(source, record, LinesOnDemand(source))


def encoded(source: TextFile) -> bytes:
    return source.mark + source.text.encode(source.encoding)


class _Draft:
    """A first splice, made before it is known which records have moved here from elsewhere."""

    def __init__(self, file: RecordFile[R], record: R) -> None:
        self.source, self.old, self.new = file.source, file.record, record
        whole = file.source.text.rstrip("\x1a")
        feeds = whole.count("\n")
        self.newline = "\n" if "\r" not in whole else "\r" if not feeds else "\r\n"
        self.is_mixed = self.newline == "\r\n" and whole.count("\r\n") < feeds
        self.text = whole if self.is_mixed else whole.replace(self.newline, "\n")
        self.is_unended = bool(self.text) and not self.text.endswith("\n")
        self.text += "\n" * self.is_unended
        self.splicer, self.first = Splicer(self.text, []), None
        with suppress(*_UNFORESEEN):
            self.first = self.splicer.spliced(self.old, self.new)
        self.departed = self.splicer.departed

    def proved(self, moved: Departed, vocabulary: Vocabulary | None) -> RecordFile[Record]:
        with suppress(*_UNFORESEEN):
            for text in self._attempts(moved):
                with suppress(InputError):
                    if same(reread(text, self.text, self.old, vocabulary), self.new):
                        return unparsed(self._as_on_disk(text), self.new)
        with suppress(*_UNFORESEEN):
            reread(dump_record(self.new), "", self.new, vocabulary)
        raise InputError(
            Fault(
                tr(
                    "This change would not read back from the file as it was meant, so it was not made.",
                    "Cette modification ne se relirait pas à l'identique dans le fichier ; elle n'a pas été faite.",
                ),
                tr("Simplify the text, or make it in a text editor.", "Simplifiez le texte, ou utilisez un éditeur."),
                str(self.source.path),
            )
        )

    def _attempts(self, moved: Departed) -> Iterator[str]:
        def spliced(text: str) -> str:
            return Splicer(text, moved).spliced(self.old, self.new)

        text = self.first if self.first is not None and not (moved and self.splicer.wrote_a_record) else None
        text = spliced(self.text) if text is None else text
        yield from self._endings(text)
        if has_aliases(self.text):
            yield from self._endings(spliced(written_out(self.text, disturbed_anchors(self.text, text))))
            yield from self._endings(spliced(written_out(self.text)))
        if self.first is not None:  # without the moved text, whose aliases may belong to another file
            yield self.first

    def _endings(self, text: str) -> tuple[str, ...]:
        return (text.removesuffix("\n"), text) if self.is_unended else (text,)

    def _as_on_disk(self, text: str) -> TextFile:
        text = text if self.is_mixed else text.replace("\n", self.newline)
        source = replace(self.source, text=text + "\x1a" * self.source.text.endswith("\x1a"))
        if not source.mark and source.encoding != "utf-8" and not _survives(source):
            # The mark tells Windows programs that the file is no longer in their code page.
            source = replace(source, encoding="utf-8", mark=codecs.BOM_UTF8)
        if len(text) > LARGEST_FILE // 4 and len(encoded(source)) > LARGEST_FILE:
            raise InputError()
        return source


def _survives(source: TextFile) -> bool:
    """Whether a file that does not declare its encoding can hold this text, and would be read back as it."""
    try:
        with tempfile.TemporaryDirectory() as folder:
            probe = Path(folder) / "probe"
            probe.write_bytes(encoded(source))
            return read_text(probe).text == source.text
    except (UnicodeError, OSError, InputError):
        return False

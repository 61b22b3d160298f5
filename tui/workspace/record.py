"""A workspace is one record being edited: what the forms and the tree editor need from it. It holds no widget."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, Generic, TypeVar

from knowledge_base.editing import Editor, SaveError
from knowledge_base.files.substances import load_catalogue
from ontology.language import tr
from ontology.model.catalogue import Catalogue
from ontology.model.fields import Record
from ontology.model.measures import Measure
from ontology.places import Address
from ontology.vocabulary import Vocabulary
from reasoner.edits.addresses import found_at
from reasoner.edits.clipboard import Clip
from tui.dialogs.choices import Choice
from tui.workspace.check_status import CheckStatus
from tui.workspace.pick_lists import catalogue_choices, record_choices

R = TypeVar("R", bound=Record)


class Workspace(Generic[R]):
    """`watchers` are notified of every change, with a line for the user that may be empty."""

    def __init__(self, editor: Editor[R, Any]) -> None:
        self.editor = editor
        self.status = CheckStatus()
        self.clip: Clip[R] | None = None
        self.clip_is_cut = False
        self.watchers: list[Callable[[str], None]] = []

    @property
    def record(self) -> R:
        return self.editor.record

    @property
    def vocabulary(self) -> Vocabulary:
        return self.editor.vocabulary

    @property
    def measures(self) -> Mapping[str, Measure]:
        """The measures that its trees can name."""
        return found_at(self.record, ("measures",)) or {}

    @property
    def catalogue(self) -> Catalogue:
        return load_catalogue(vocabulary=self.vocabulary)

    def substance_label(self, name: str) -> str:
        return self.catalogue.label(self.catalogue.find(name) or name)

    def apply(self, record: R, label: str) -> None:
        """Make and save an edit. InputError if it is refused; if only the disk refuses, the app shows that."""
        with suppress(SaveError):
            if not self.editor.apply(record, label):
                return
        self.changed(label)

    def undo(self) -> None:
        label = self.editor.undo_label
        with suppress(SaveError):
            self.editor.undo()
        nothing = tr("Nothing to undo.", "Rien à annuler.")
        self.changed(nothing if label is None else tr(f"Undone: {label}", f"Annulé : {label}"))

    def redo(self) -> None:
        label = self.editor.redo_label
        with suppress(SaveError):
            self.editor.redo()
        nothing = tr("Nothing to redo.", "Rien à rétablir.")
        self.changed(nothing if label is None else tr(f"Redone: {label}", f"Rétabli : {label}"))

    def changed(self, words: str = "") -> None:
        """Call this when the record, or a file that it draws on, has changed by any other road than `apply`."""
        self.notify(words)

    def notify(self, words: str = "") -> None:
        for watcher in self.watchers:
            watcher(words)

    def choices(self, kind: str, origin: Address = ()) -> list[Choice[str]]:
        """What a `RefersTo(kind)` written at `origin` can name."""
        if kind in ("substances", "reactions"):
            return catalogue_choices(self.catalogue, kind)
        return record_choices(self.record, kind, origin)

"""A workspace whose record is the knowledge as a whole, and whose editor holds only the site's last file."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from fnmatch import fnmatch
from pathlib import Path
from typing import ClassVar, Literal

from knowledge_base.editing import RecordEditor, SaveError
from knowledge_base.files.expertise import SHIPPED
from knowledge_base.files.records import RecordFile
from knowledge_base.files.site_vocabulary import site_vocabulary
from ontology.faults import InputError
from ontology.language import tr
from ontology.places import Address
from reasoner.edits.addresses import append, found_at
from tui.frame.saving import free_path
from tui.knowledge.layers import layer_for, without
from tui.workspace.checked_study import CheckedStudy
from tui.workspace.record import R, Workspace

Provenance = Literal["shipped", "overridden", "site", "earlier"]
"""`earlier` is an entry that another of the site's files adds or changes."""


class _SiteEditor(RecordEditor[R]):
    """Someone else's change may use a term that it also adds, so the terms are read again before the file is."""

    expertise_files: Sequence[Path] = ()

    def _load(self) -> RecordFile[R]:
        self.vocabulary = site_vocabulary(self.expertise_files)
        return super()._load()


class SiteWorkspace(Workspace[R]):
    """The file is made, and named in the study, by the first edit. `fault` says why it cannot be read."""

    KEY: ClassVar[str]
    FORMAT: ClassVar[str]
    STEM: ClassVar[str]
    editor: _SiteEditor[R]

    def __init__(self, study: CheckedStudy, kind: type[R]) -> None:
        self.study, self._kind = study, kind
        super().__init__(_SiteEditor.open(self._new_path(), kind, self.FORMAT, create=True))
        self.fault = ""
        self.below = self._whole = self.editor.record
        self.earlier: frozenset[Address] = frozenset()
        self._loaded_for: object = None
        self._must_link = False

    @property
    def record(self) -> R:
        return self._whole

    @property
    def named(self) -> Sequence[Path]:
        """The study's files of this kind."""
        paths: Sequence[Path] = getattr(self.study.files, self.KEY)
        return paths

    @property
    def is_linked(self) -> bool:
        return self.editor.path.resolve() in map(Path.resolve, self.named)

    def holders(self) -> list[Address]:
        """The mappings that hold its entries."""
        raise NotImplementedError

    def read_below(self, paths: Sequence[Path]) -> None:
        """Set `below` and `earlier` from the shipped files and these."""
        raise NotImplementedError

    def use_layer(self, layer: R) -> None:
        """Make the whole of this file and what is below. InputError, and no change, if the study could not use it."""
        raise NotImplementedError

    def update_study(self) -> None:
        """Have the study take up what was saved."""

    def provenance(self, address: Address) -> Provenance:
        if found_at(self.editor.record, address) is None:
            return "earlier" if address in self.earlier else "shipped"
        return "site" if found_at(self.below, address) is None else "overridden"

    def reload_if_needed(self, *more: object) -> None:
        """Read the files again if the study now names others, or one of `more` has changed."""
        if self._loaded_for == (self.named, more) and not self.fault:
            return
        self._loaded_for = self.named, more
        self.fault = ""
        named = list(self.named)
        if named and not named[-1].resolve().is_relative_to(SHIPPED.parent.resolve()):
            path = named.pop()
        else:
            path = self.editor.path if self._must_link else self._new_path()
        terms = self.study.files.expertise_files
        try:
            self.read_below(named)
            if path.resolve() != self.editor.path.resolve() and not self.editor.problem:
                self.editor = _SiteEditor.open(path, self._kind, self.FORMAT, site_vocabulary(terms), create=True)
            self.editor.expertise_files = terms
            self.use_layer(self.editor.record)
        except InputError as error:
            self.fault = str(error.faults[0])

    def apply(self, record: R, label: str) -> None:
        self.apply_layer(self.layer_of(record), label)

    def layer_of(self, record: R) -> R:
        return layer_for(self.editor.record, self.below, self._whole, record, self.holders())

    def revert(self, address: Address, label: str) -> None:
        """Drop what the site's file says of an entry."""
        self.apply_layer(without(self.editor.record, address), label)

    def apply_layer(self, layer: R, label: str) -> None:
        try:
            self.use_layer(layer)
            with suppress(SaveError):
                if not self.editor.apply(layer, label):
                    return
        except InputError as error:
            self.use_layer(self.editor.record)
            # A form shows a fault under the key that starts its address.
            raise InputError(*(replace(fault, address=fault.address[2:]) for fault in error.faults)) from None
        self._must_link = not self.is_linked
        self.changed(label)

    def undo(self) -> None:
        self._undo_or_redo(super().undo, self.editor.redo)

    def redo(self) -> None:
        self._undo_or_redo(super().redo, self.editor.undo)

    def changed(self, words: str = "") -> None:
        try:
            self.use_layer(self.editor.record)
        except InputError as error:
            self.fault = str(error.faults[0])
        if self._must_link and not self.editor.problem:
            name = self.editor.path.name
            linked = append(self.study.study, (self.KEY,), name).record
            self.study.apply(linked, tr(f"The study now reads {name}", f"L'étude lit désormais {name}"))
            self._must_link = not self.is_linked
        self.update_study()
        self.notify(words)

    def _undo_or_redo(self, go: Callable[[], None], come_back: Callable[[], object]) -> None:
        """A step that would take away a term or a substance that something has used since is taken back."""
        go()
        if reason := self.fault:
            with suppress(SaveError):
                come_back()
            self.fault = ""
            self.changed(tr("Not done: ", "Impossible : ") + reason)

    def _new_path(self) -> Path:
        """Beside the study, under a name that its `include` does not take for a part of it."""
        patterns = [p.replace("\\", "/").removeprefix("./").replace("**/", "") for p in self.study.study.include]
        paths = [free_path(self.study.editor.path.with_name(self.STEM + suffix)) for suffix in (".yaml", ".yml")]
        return next((path for path in paths if not any(fnmatch(path.name, p) for p in patterns)), paths[-1])

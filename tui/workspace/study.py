"""What the screens share: the checked study, the subsystem under review and the knowledge."""

from collections import Counter
from contextlib import suppress
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING

from knowledge_base.editing import StudyEditor
from ontology.faults import InputError
from ontology.places import Address
from reasoner.lopa.independence import Independence
from tui.services import Services
from tui.workspace.checked_study import CheckedStudy

if TYPE_CHECKING:
    from tui.knowledge.library import Library


class StudyWorkspace(CheckedStudy):
    def __init__(self, editor: StudyEditor, services: Services) -> None:
        super().__init__(editor)
        self.services = services
        self._subsystem = ""
        self._subsystem_ids = set(editor.study.subsystems)

    @property
    def subsystem(self) -> str | None:
        """The id of the subsystem under review."""
        subsystems = self.study.subsystems
        return self._subsystem if self._subsystem in subsystems else next(iter(subsystems), None)

    @subsystem.setter
    def subsystem(self, id: str) -> None:
        self._subsystem = id

    @property
    def subsystem_address(self) -> Address:
        return ("subsystems", self.subsystem) if self.subsystem else ()

    def prefer_subsystem(self, id: str) -> None:
        """Review this one, unless another has been chosen."""
        self._subsystem = self._subsystem or id

    @cached_property
    def library(self) -> "Library":
        """The knowledge, which starts to load when it is first asked for."""
        from tui.knowledge.library import Library

        return Library(self)

    async def load_library(self) -> None:
        """Have the knowledge ready before it is needed, once the verdicts are in."""
        await self.checked()
        await self.in_background(lambda: import_module("tui.knowledge.library"))
        with suppress(InputError):  # the screens that need it say why it cannot be read
            await self.library.loaded()

    @property
    def independence(self) -> Independence:
        return self.remembered("independence", (self.study,), lambda: Independence(self.study, self.vocabulary))

    def measures_in(self, id: str) -> Counter[str]:
        subsystem = self.study.subsystems[id]
        return self.remembered(("measures", id), (subsystem,), lambda: Counter(subsystem.measure_ids()))

    def changed(self, words: str = "") -> None:
        """Stay on the subsystem under review when an edit, an undo or a reload gives it another tag."""
        ids = set(self.study.subsystems)
        added = ids - self._subsystem_ids
        if self._subsystem_ids - ids == {self._subsystem} and len(added) == 1:
            self._subsystem = added.pop()
        self._subsystem_ids = ids
        super().changed(words)

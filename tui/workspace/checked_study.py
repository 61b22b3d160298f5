"""A study that is checked again after every edit. The site's knowledge files are opened over one."""

import asyncio
import gc
from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from typing import Any, TypeVar

from knowledge_base.editing import StudyEditor
from knowledge_base.files.studies import StudyFiles
from knowledge_base.files.substances import load_catalogue
from ontology.faults import InputError
from ontology.model.catalogue import Catalogue
from ontology.model.study import Study
from reasoner.results import Explanation
from tui.workspace.background import WorkThread
from tui.workspace.cache import Cache, Inputs
from tui.workspace.checks import Checks, Statuses, being_checked
from tui.workspace.record import Workspace
from tui.workspace.what_ifs import WhatIf, with_what_ifs

T = TypeVar("T")

PATIENCE = 0.3
"""Seconds for which an edit waits for its verdicts before the screen shows that they are being worked out."""


class CheckedStudy(Workspace[Study]):
    """A verdict is never shown for any other state than the present one. `trial` is the study with its what-ifs."""

    editor: StudyEditor

    def __init__(self, editor: StudyEditor) -> None:
        super().__init__(editor)
        self.status, self.trial_status = being_checked()
        self.what_ifs: list[WhatIf] = []
        self.trial = editor.study
        self.site_workspaces: list[Workspace[Any]] = []
        self.cache = Cache()
        self.thread = WorkThread()
        self._checks = Checks(self.thread, self._take_late_verdicts)

    @property
    def study(self) -> Study:
        return self.editor.study

    @property
    def files(self) -> StudyFiles:
        return self.editor.files

    @property
    def catalogue(self) -> Catalogue:
        """Empty, so that every substance is unknown, while `catalogue_fault` says why it cannot be read."""
        return self._catalogue()[0]

    @property
    def catalogue_fault(self) -> str:
        return self._catalogue()[1]

    def remembered(self, name: Hashable, inputs: Inputs, make: Callable[[], T]) -> T:
        """What `make` gives, made again only when one of the inputs is another object."""
        return self.cache.get(name, inputs, make)

    async def in_background(self, work: Callable[[], T]) -> T:
        return await asyncio.wrap_future(self.thread.submit(work))

    def apply(self, record: Study, label: str) -> None:
        is_chemistry = record.substances is not self.study.substances or record.reactions is not self.study.reactions
        if is_chemistry and not self.catalogue_fault:
            load_catalogue(replace(self.files, study=record))  # refuses a group or a partner that does not exist
        super().apply(record, label)

    def changed(self, words: str = "") -> None:
        self.check(PATIENCE if self.status.is_known else 0)
        self.notify(words)

    def set_what_ifs(self, what_ifs: Iterable[WhatIf], words: str = "") -> None:
        """Replace the what-ifs. They change `trial` and `trial_status`, and save nothing."""
        self.what_ifs = list(what_ifs)
        self.changed(words)

    def check(self, patience: float = 0) -> None:
        self.status, self.trial_status = being_checked()  # even if what follows fails
        self.trial, self.what_ifs = with_what_ifs(self.study, self.what_ifs)
        self.status, self.trial_status = self._checks.start(self.files, self.trial, patience)

    async def checked(self) -> None:
        """Wait until the verdicts are those of the present state."""
        await self._checks.finished()

    def explain(self, scenario: str) -> Explanation:
        """A scenario of `trial_status`, which is the study's own where there is no what-if."""
        assert self._checks.checker and self.trial_status.is_known
        return self._checks.checker.explain(scenario)

    def close(self) -> None:
        self.watchers.clear()
        self.thread.close()
        gc.unfreeze()

    def _take_late_verdicts(self, statuses: Statuses) -> None:
        if not self.status.is_known:
            self.status, self.trial_status = statuses
            self.notify()

    def _catalogue(self) -> tuple[Catalogue, str]:
        def load() -> tuple[Catalogue, str]:
            try:
                return load_catalogue(self.files), ""
            except InputError as error:
                return Catalogue(), str(error.faults[0])

        inputs = (self.study.substances, self.study.reactions, self.files.substance_files, self.vocabulary)
        return self.remembered("catalogue", inputs, load)

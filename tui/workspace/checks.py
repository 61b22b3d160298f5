"""Checks the study in the background. Only the latest check ever gives its verdicts."""

import asyncio
import gc
from collections.abc import Callable
from concurrent.futures import CancelledError, Future, wait
from typing import TYPE_CHECKING

from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import StudyFiles
from ontology.faults import InputError
from ontology.language import tr
from ontology.model.study import Study
from tui.workspace.background import WorkThread
from tui.workspace.check_status import CheckStatus

if TYPE_CHECKING:
    from reasoner.checker import Checker

Statuses = tuple[CheckStatus, CheckStatus]
"""That of the study, and that of the study with its what-ifs."""


def being_checked() -> Statuses:
    status = CheckStatus(why_unknown=tr("checking…", "calcul…"))
    return status, status


class Checks:
    def __init__(self, thread: WorkThread, on_late_verdicts: Callable[[Statuses], None]) -> None:
        self.checker: Checker | None = None
        self._thread, self._on_late_verdicts = thread, on_late_verdicts
        self._latest: Future[Statuses] | None = None

    def start(self, files: StudyFiles, trial: Study, patience: float) -> Statuses:
        """The verdicts, if they come within `patience` seconds. Otherwise they go to `on_late_verdicts`."""
        if self._latest:
            self._latest.cancel()
        check = self._latest = self._thread.submit(lambda: self._run(files, trial))
        if patience and wait([check], patience).done:
            return check.result()
        asyncio.wrap_future(check).add_done_callback(lambda _: self._deliver(check))
        return being_checked()

    async def finished(self) -> None:
        while self._latest and not self._latest.done():
            await asyncio.wait([asyncio.wrap_future(self._latest)])
        if self._latest:
            self._deliver(self._latest)

    def _deliver(self, check: Future[Statuses]) -> None:
        if check is self._latest and not self._thread.is_closed:
            self._on_late_verdicts(check.result())

    def _run(self, files: StudyFiles, trial: Study) -> Statuses:
        from reasoner.checker import Checker  # slow to import, and the first screen does not wait for it

        is_first = self.checker is None
        treeless = set(files.study.subsystems_without_a_tree())
        try:
            rulebook = rulebook_of(files)
            if self.checker is None or self.checker.rulebook != rulebook:
                self.checker = Checker(rulebook)
            status = CheckStatus(self.checker.check(files.study, progress=self._stop_if_closed), treeless=treeless)
            if is_first:
                # A large study is millions of lasting objects; going through them again would stall an edit.
                gc.freeze()
            trial_status = status if trial is files.study else CheckStatus(self.checker.check(trial))
        except InputError as error:
            status = trial_status = CheckStatus(why_unknown=tr("Not checked: ", "Non vérifié : ") + str(error))
        return status, trial_status

    def _stop_if_closed(self, done: int, total: int) -> None:
        if self._thread.is_closed:
            raise CancelledError

"""The open study: its editor, its verdicts, the subsystem under review and the what-if in progress."""

import asyncio
import gc
from collections import Counter
from collections.abc import Callable, Iterable
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from contextvars import copy_context
from dataclasses import dataclass, replace
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING, Any, TypeVar, cast

from knowledge_base.editing import StudyEditor
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import StudyFiles
from knowledge_base.files.substances import load_catalogue
from ontology.faults import InputError
from ontology.language import tr
from ontology.model.catalogue import Catalogue
from ontology.model.layout import value_at
from ontology.model.plant import Subsystem
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from reasoner.lopa.independence import Independence
from reasoner.results import Explanation
from tui.dialogs.choices import Choice
from tui.services import Services
from tui.workspace.check_status import CheckStatus
from tui.workspace.record import Workspace

if TYPE_CHECKING:
    from reasoner.checker import Checker
    from tui.knowledge.library import Library

T = TypeVar("T")

PATIENCE = 0.3
"""Seconds for which an edit waits for its verdicts before the screen shows that they are being worked out."""


@dataclass(frozen=True)
class WhatIf:
    label: str
    change: Callable[[Study], Study]


class StudyWorkspace(Workspace[Study]):
    """Checks run in one thread of their own. A verdict is never shown for any other state than the present one."""

    editor: StudyEditor

    def __init__(self, editor: StudyEditor, services: Services) -> None:
        super().__init__(editor)
        self.services = services
        self.status = self.trial_status = _being_checked()
        self.what_ifs: list[WhatIf] = []
        self.trial = editor.study
        self.site_workspaces: list[Workspace[Any]] = []
        self._subsystem = ""
        self._subsystem_ids = list(editor.study.subsystems)
        self._thread = ThreadPoolExecutor(1, "check")
        self._check: Future[tuple[CheckStatus, CheckStatus]] | None = None
        self._checker: Checker | None = None
        self._is_closed = False
        self._remembered: dict[object, tuple[tuple[object, ...], Any]] = {}

    @property
    def study(self) -> Study:
        return self.editor.study

    @property
    def files(self) -> StudyFiles:
        return self.editor.files

    @property
    def subsystem(self) -> str | None:
        """The id of the subsystem under review, which several screens share."""
        subsystems = self.study.subsystems
        return self._subsystem if self._subsystem in subsystems else next(iter(subsystems), None)

    @subsystem.setter
    def subsystem(self, id: str) -> None:
        self._subsystem = id

    def prefer_subsystem(self, id: str) -> None:
        """Review this one, unless another has been chosen."""
        self._subsystem = self._subsystem or id

    @cached_property
    def library(self) -> "Library":
        """The knowledge, which starts to load when it is first asked for."""
        from tui.knowledge.library import Library

        return Library(self)

    @property
    def independence(self) -> Independence:
        return self.remembered("independence", (self.study,), lambda: Independence(self.study, self.vocabulary))

    @property
    def catalogue(self) -> Catalogue:
        """Empty, so that every substance is unknown, while `catalogue_fault` says why it cannot be read."""
        return self._catalogue()[0]

    @property
    def catalogue_fault(self) -> str:
        return self._catalogue()[1]

    def remembered(self, name: object, inputs: tuple[object, ...], make: Callable[[], T]) -> T:
        """What `make` gives, made again only when one of the inputs is another object."""
        earlier = self._remembered.get(name)
        if earlier is None or any(old is not new for old, new in zip(earlier[0], inputs, strict=True)):
            earlier = self._remembered[name] = inputs, make()
        return cast("T", earlier[1])

    def forget(self) -> None:
        """Read the site's files again when they are next needed."""
        self._remembered.clear()

    def measures_in(self, id: str) -> Counter[str]:
        subsystem: Subsystem = self.study.subsystems[id]
        return self.remembered(("measures", id), (subsystem,), lambda: Counter(subsystem.measure_ids()))

    def apply(self, record: Study, label: str) -> None:
        before = self.study
        is_chemistry = record.substances is not before.substances or record.reactions is not before.reactions
        if is_chemistry and not self.catalogue_fault:
            load_catalogue(replace(self.files, study=record))  # refuses a group or a partner that does not exist
        super().apply(record, label)

    def changed(self, words: str = "") -> None:
        self._follow_renaming()
        self.check(PATIENCE if self.status.is_known else 0)
        self.tell(words)

    def try_out(self, what_ifs: Iterable[WhatIf], words: str = "") -> None:
        """Replace the what-ifs. They change `trial` and `trial_status`, and save nothing."""
        self.what_ifs = list(what_ifs)
        self.changed(words)

    def check(self, patience: float = 0) -> None:
        self.trial, holding = self.study, []
        for what_if in self.what_ifs:
            with suppress(InputError, LookupError):  # an edit since has taken away what it was about
                self.trial = what_if.change(self.trial)
                holding.append(what_if)
        self.what_ifs, self.status, self.trial_status = holding, _being_checked(), _being_checked()
        if self._check:
            self._check.cancel()
        check = self._check = self._thread.submit(copy_context().run, self._checked, self.files, self.trial)
        if patience and wait([check], patience).done:
            self.status, self.trial_status = check.result()
        else:
            asyncio.wrap_future(check).add_done_callback(lambda _: self._take(check))

    async def checked(self) -> None:
        """Wait until the verdicts are those of the present state."""
        while (check := self._check) and not check.done():
            await asyncio.wait([asyncio.wrap_future(check)])
        if check:
            self._take(check)

    async def in_background(self, work: Callable[[], T]) -> T:
        return await asyncio.wrap_future(self.submit(work))

    def submit(self, work: Callable[[], T]) -> Future[T]:
        """Do slow work in the user's language, on the thread of the checks: the RDF libraries allow only one."""
        return self._thread.submit(copy_context().run, work)

    def tell(self, words: str = "") -> None:
        if not self._is_closed:
            super().tell(words)

    async def load_library(self) -> None:
        """Have the knowledge ready before it is needed, once the verdicts are in."""
        await self.checked()
        await self.in_background(lambda: import_module("tui.knowledge.library"))
        with suppress(InputError):  # the screens that need it say why it cannot be read
            await self.library.opened()

    def explain(self, scenario: str) -> Explanation:
        """A scenario of `trial_status`, which is the study's own where there is no what-if."""
        assert self._checker and self.trial_status.is_known
        return self._checker.explain(scenario)

    def close(self) -> None:
        self._is_closed = True
        gc.unfreeze()
        self._thread.shutdown(wait=False, cancel_futures=True)

    def choices(self, kind: str, origin: Address = ()) -> list[Choice[str]]:
        study = self.study
        if kind == "place":
            return [Choice(id, place.label or id, id) for id, place in (study.installations | study.sections).items()]
        if kind == "subsystems":
            return [Choice(id, id, subsystem.label) for id, subsystem in study.subsystems.items()]
        if kind == "subsystem/release":
            releases = ((f"{key}/{id}", r) for key, held in study.subsystems.items() for id, r in held.releases.items())
            return [Choice(id, id, release.label) for id, release in releases]
        if kind not in ("dependence", "at"):
            return super().choices(kind, origin)
        references = References(study)
        causes = [(f"{key}/{id}", at) for key in study.subsystems for id, at in references.causes(key).items()]
        if kind == "at":
            causes = [(references.name(at), at) for _, at in causes]
        found = [*self.choices("measures"), *(Choice(id, id, value_at(study, at).label) for id, at in causes)]
        wider = ("subsystems", "subsystem/release", "place") if kind == "at" else ()
        return [*(choice for other in wider for choice in self.choices(other)), *found]

    def _follow_renaming(self) -> None:
        """Stay on the subsystem under review when an edit, an undo or a reload gives it another tag."""
        before, self._subsystem_ids = self._subsystem_ids, list(self.study.subsystems)
        gone, come = set(before) - set(self._subsystem_ids), set(self._subsystem_ids) - set(before)
        if gone == {self._subsystem} and len(come) == 1:
            self._subsystem = come.pop()

    def _catalogue(self) -> tuple[Catalogue, str]:
        def load() -> tuple[Catalogue, str]:
            try:
                return load_catalogue(self.files), ""
            except InputError as error:
                return Catalogue(), str(error.faults[0])

        inputs = (self.study.substances, self.study.reactions, self.files.substance_files, self.vocabulary)
        return self.remembered("catalogue", inputs, load)

    def _take(self, check: Future[tuple[CheckStatus, CheckStatus]]) -> None:
        if check is self._check and not self._is_closed and not self.status.is_known:
            self.status, self.trial_status = check.result()
            self.tell()

    def _checked(self, files: StudyFiles, trial: Study) -> tuple[CheckStatus, CheckStatus]:
        from reasoner.checker import Checker

        try:
            is_first, rulebook = self._checker is None, rulebook_of(files)
            if self._checker is None or self._checker.rulebook != rulebook:
                self._checker = Checker(rulebook)
            checker = self._checker
            treeless = {id for id, subsystem in files.study.subsystems.items() if not subsystem.cause_sources}
            status = CheckStatus(checker.check(files.study, progress=self._stop_if_closed), treeless=treeless)
            if is_first:
                # A large study is millions of lasting objects; going through them again would stall an edit.
                gc.freeze()
            return status, status if trial is files.study else CheckStatus(checker.check(trial))
        except InputError as error:
            failed = CheckStatus(why_unknown=tr("Not checked: ", "Non vérifié : ") + str(error))
            return failed, failed

    def _stop_if_closed(self, done: int, total: int) -> None:
        if self._is_closed:
            raise CancelledError


def _being_checked() -> CheckStatus:
    return CheckStatus(why_unknown=tr("checking…", "calcul…"))

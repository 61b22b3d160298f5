"""The knowledge that the app works with. It loads in the background, and follows each edit of the site's files."""

from knowledge_base.files.expertise import load_expertise
from knowledge_base.files.substances import load_catalogue
from ontology.faults import Fault, InputError
from ontology.language import tr
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.suggester import Suggester
from tui.knowledge.expertise_workspace import ExpertiseWorkspace
from tui.knowledge.substance_workspace import SubstanceWorkspace
from tui.workspace.background import BackgroundJob
from tui.workspace.checked_study import CheckedStudy


class Library:
    """`knowledge` is the same object for as long as nothing in it changes; without it, `why_unavailable` says why."""

    def __init__(self, study: CheckedStudy) -> None:
        self.study = study
        self.expertise = ExpertiseWorkspace(study)
        self.substances = SubstanceWorkspace(self.expertise)
        self._suggester: Suggester | None = None
        self._shipped = BackgroundJob[object](study.thread, study.notify)
        self._shipped.request((), lambda: (load_expertise(), load_catalogue()))
        study.site_workspaces += [self.expertise, self.substances]
        study.watchers.insert(0, lambda _: self._reload_if_needed())

    @property
    def why_unavailable(self) -> str:
        if self._shipped.is_busy:
            return tr("Loading the knowledge…", "Chargement des connaissances…")
        fault = self._shipped.fault or self.expertise.fault or self.substances.fault or self.study.catalogue_fault
        return tr("! The knowledge cannot be read. ", "! Les connaissances sont illisibles. ") + fault if fault else ""

    @property
    def knowledge(self) -> Knowledge | None:
        if self.why_unavailable:
            return None
        parts = self.expertise.expertise, self.study.catalogue, self.expertise.vocabulary
        return self.study.remembered("knowledge", parts, lambda: Knowledge(*parts))

    async def loaded(self) -> Knowledge:
        await self._shipped.finished()
        if knowledge := self.knowledge:
            return knowledge
        raise InputError(Fault(self.why_unavailable.removeprefix("! ")))

    def suggester(self, knowledge: Knowledge) -> Suggester:
        """Only for work in the background."""
        if self._suggester is None or self._suggester.knowledge is not knowledge:
            self._suggester = Suggester(knowledge)
        return self._suggester

    def _reload_if_needed(self) -> None:
        if not self._shipped.is_busy:
            self.expertise.reload_if_needed()
            self.expertise.update_study()
            self.substances.reload_if_needed(self.study.vocabulary)

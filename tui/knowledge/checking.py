"""The check of the knowledge: trees, duplicates, reach, and on request HermiT's proof of consistency."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar

from rich.console import RenderableType
from rich.text import Text

from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.hermit import Consistency, consistency
from ontology.language import tr
from reasoner.edits.addresses import found_at
from reasoner.explanations.findings import knowledge_verdict
from reasoner.results import Finding
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.knowledge_axioms import satisfiability_axioms
from reasoner.suggestions.knowledge_checks import empty_class_findings, knowledge_findings
from reasoner.suggestions.passing import passes
from tui.dialogs.flows import GoTo, flow
from tui.knowledge.expertise_workspace import ExpertiseWorkspace
from tui.knowledge.library import Library
from tui.panels.panel import ListPanel
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Column, Listing
from tui.widgets.looks import BAD, DOUBTFUL, QUIET, STRONG, Span, finding_text, text
from tui.widgets.pages import styled
from tui.workspace.background import in_own_thread


@dataclass(frozen=True)
class _Checked:
    knowledge: Knowledge
    findings: tuple[Finding, ...]
    logic: Consistency | None


class CheckPanel(ListPanel[ExpertiseWorkspace]):
    BINDINGS: ClassVar[Bindings] = [
        key("r", "check(False)", "Check|Run the check", "Vérifier|Lancer la vérification"),
        key(
            "h", "check(True)", "With HermiT|Also have HermiT prove it", "Avec HermiT|Faire aussi la preuve par HermiT"
        ),
        key("enter", "open", "Go to the entry", "Aller à l'entrée"),
    ]

    def __init__(self, library: Library) -> None:
        self.findings = Listing[Finding]([Column(width=11), Column(share=2), Column(share=3)])
        super().__init__(library.expertise, self.findings)
        self._library = library
        self._checked: _Checked | None = None
        self._is_checking = False

    def help(self) -> str:
        return tr(
            "The check finds typical trees that break a rule, entries that are incomplete, say the same thing twice or "
            "can never apply, and numbers without a basis. HermiT also proves that nothing contradicts itself; it "
            "needs Java, and takes longer.",
            "La vérification trouve les arbres types qui enfreignent une règle, les entrées incomplètes, en double ou "
            "jamais applicables, et les chiffres sans justification. HermiT prouve en plus que rien ne se contredit ; "
            "il exige Java, et prend plus de temps.",
        )

    def show(self) -> None:
        self.set_heading(self._verdict())
        empty = self._library.why_unavailable or (tr("No finding.", "Aucun constat.") if self._checked else self.help())
        self.findings.show(self._checked.findings if self._checked else (), self._cells, empty=empty)

    def details(self) -> Iterable[RenderableType]:
        if finding := self.findings.current:
            yield text((self._entry_name(finding), STRONG), (f"  {finding.rule}", QUIET))
            yield finding_text(finding)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if self._library.why_unavailable:
            return False
        return not self._is_checking if action == "check" else self.findings.current is not None

    def action_open(self) -> None:
        if finding := self.findings.current:
            is_in_a_tree = len(finding.address) > 3 and finding.address[2] != "applies"
            is_whole = is_in_a_tree or finding.address[0] == "vocabulary"
            self.post_message(GoTo(finding.address if is_whole else finding.address[:2], "knowledge"))

    @flow
    async def action_check(self, with_hermit: bool) -> None:
        library, study = self._library, self._library.study
        knowledge = await library.loaded()
        logic = None
        self._is_checking = True
        self.show()
        try:
            findings = await study.in_background(
                lambda: knowledge_findings(library.suggester(knowledge), rulebook_of())
            )
            if with_hermit:
                axioms = await study.in_background(lambda: list(satisfiability_axioms(knowledge)))
                logic = await in_own_thread(lambda: consistency(axioms))
                findings += empty_class_findings(knowledge, logic.unsatisfiable, findings)
            self._checked = _Checked(knowledge, tuple(sorted(findings, key=lambda f: f.severity != "error")), logic)
        finally:
            self._is_checking = False
        self.show()

    def _verdict(self) -> Text:
        checked = self._checked
        if self._is_checking:
            return text((tr("Checking… You can go on working.", "Vérification… Vous pouvez continuer."), QUIET))
        if checked is None:
            return text(tr("Not checked yet: press r.", "Pas encore vérifié : tapez r."))
        if checked.knowledge is not self._library.knowledge:
            stale = tr("? Changed since this check: press r.", "? Modifié depuis cette vérification : tapez r.")
            return text((stale, DOUBTFUL))
        logic = checked.logic
        has_passed = passes(checked.findings, logic.verdict if logic else None)
        return styled(knowledge_verdict(has_passed, checked.findings, logic.message if logic else None))

    def _entry_name(self, finding: Finding) -> str:
        workspaces = (self._library.expertise, self._library.substances)
        names = (getattr(found_at(workspace.record, finding.address[:2]), "label", "") for workspace in workspaces)
        return next(filter(None, names), finding.at)

    def _cells(self, finding: Finding) -> list[Span]:
        is_error = finding.severity == "error"
        mark = (tr("✗ error", "✗ erreur"), BAD) if is_error else (tr("! warning", "! attention"), DOUBTFUL)
        return [mark, self._entry_name(finding), (finding.message, QUIET)]

"""LOPA: the scenarios, worst first, the worksheet of each, what-ifs, and the rules that are broken."""

from collections.abc import Iterable
from operator import attrgetter
from typing import ClassVar

from rich.console import RenderableType

from ontology.language import tr
from ontology.model.layout import value_at
from ontology.model.study import Study
from ontology.model.trees import Cause
from ontology.numbers import show
from ontology.places import Address
from reasoner.edits.cause_ids import Scope
from reasoner.explanations.lopa import worksheet_page
from reasoner.lopa.results import Scenario
from reasoner.lopa.wording import frequency_and_target, per_year
from reasoner.results import Finding
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu, TextDialog, confirm
from tui.dialogs.flows import GoTo, flow
from tui.lopa.what_if import ask_what_if
from tui.panels.panel import ListPanel, Views
from tui.trees.placing import add_measure
from tui.verdicts.inputs import settle
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Column, Listing
from tui.widgets.looks import DOUBTFUL, QUIET, STRONG, Span, finding_mark, finding_text, line, text, verdict_mark
from tui.widgets.pages import drawn
from tui.widgets.rules import way_to_mend
from tui.workspace.check_status import warning_mark
from tui.workspace.study import StudyWorkspace


class ScenarioPanel(ListPanel[StudyWorkspace]):
    BINDINGS: ClassVar[Bindings] = [
        key("enter", "open", "Worksheet", "Feuille"),
        key("e", "supply", "Enter what is missing", "Compléter"),
        key("i", "what_if", "What if", "Et si"),
        key("p", "apply", "Apply the what-if", "Appliquer"),
        key("x,escape", "discard", "Discard it", "Abandonner"),
        key("m", "measure", "Add a measure", "Ajouter une mesure"),
        key("g", "go", "Go to tree", "Voir l'arbre"),
        key("f", "filter", "Filter", "Filtrer"),
    ]

    def __init__(self, workspace: StudyWorkspace) -> None:
        self.scenarios = Listing[Scenario]()
        super().__init__(workspace, self.scenarios)
        self._filter = Choice("all", "")
        self._before: dict[str, Scenario] = {}
        self._last: str | None = None

    @property
    def place(self) -> Address:
        scenario = self.scenarios.current
        return scenario.address if scenario else ()

    def help(self) -> str:
        return tr(
            "A scenario is one path from a cause to a release. It is met if its frequency is at most the target, and "
            "a gap otherwise; the widest gaps come first. 'Needs' is the PFD that one more independent measure must "
            "have. '!' marks a scenario that is met with a warning: read its worksheet. "
            "A what-if shows its effect on every scenario, and saves nothing until you apply it.",
            "Un scénario est un chemin d'une cause à une libération. Il est atteint si sa fréquence ne dépasse pas la "
            "cible, en écart sinon ; les plus grands écarts viennent en tête. « Manque » est la PFD que doit avoir une "
            "mesure indépendante de plus. « ! » signale un scénario atteint avec un avertissement : lisez sa feuille. "
            "Une simulation n'enregistre rien tant que vous ne l'appliquez pas.",
        )

    def show(self) -> None:
        workspace = self.workspace
        status = workspace.trial_status
        self._before = {s.id: s for s in workspace.status.result.scenarios} if workspace.what_ifs else {}
        self.scenarios.columns = [
            Column("Verdict", 12),
            Column("Cause", share=3),
            Column(tr("Release", "Libération"), share=2),
            Column(tr("Frequency", "Fréquence"), 10),
            Column(tr("Target", "Cible"), 10, needs=90 if workspace.what_ifs else 0),
            Column(tr("Was", "Avant"), 12) if workspace.what_ifs else Column(tr("Needs", "Manque"), 8, needs=90),
        ]
        if tried := "; ".join(what_if.label for what_if in workspace.what_ifs):
            lead = tr("What if, not saved: ", "Simulation non enregistrée : ")
            self.set_heading(text((lead, f"bold {DOUBTFUL}"), tried), line("  ", status.of_study(brief=True)))
        else:
            self.set_heading(line((self._filter.label if self._filter.value != "all" else "", QUIET)))
        empty = status.why_unknown or tr(
            "No scenario to show. In Trees, give a cause source a cause and a release.",
            "Aucun scénario à montrer. Dans Arbres, donnez à une source de causes une cause et une libération.",
        )
        if self.scenarios.current:
            self._last = self.scenarios.current.id
        was_empty = not self.scenarios.items
        self.scenarios.show(list(filter(self._shows, status.result.scenarios)), self._cells, attrgetter("id"), empty)
        if was_empty and self._last:  # the list was empty while the verdicts were worked out
            self.scenarios.select(self._last)

    async def reveal(self, address: Address) -> None:
        if found := next((s for s in self.scenarios.items if s.address[: len(address)] == address), None):
            self.scenarios.select(found.id)

    def details(self) -> Iterable[RenderableType]:
        scenario = self.scenarios.current
        if scenario and self.workspace.trial_status.is_known:
            return drawn(worksheet_page(self.workspace.explain(scenario.id), way_to_mend))
        return ()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("apply", "discard"):
            return bool(self.workspace.what_ifs)
        if action == "supply":
            return bool(self.scenarios.current and self.scenarios.current.missing and not self.workspace.what_ifs)
        if action == "measure" and self.workspace.what_ifs:
            return False
        return action == "filter" or bool(self.place)

    @flow
    async def action_open(self) -> None:
        if scenario := self.scenarios.current:
            await TextDialog(scenario.name, self.details()).ask()

    @flow
    async def action_supply(self) -> None:
        scenario = self.scenarios.current
        unsettled = await settle(self.workspace, scenario.missing) if scenario else None
        if unsettled:
            self.post_message(GoTo(unsettled.address))

    def action_go(self) -> None:
        self.post_message(GoTo(self.place))

    @flow
    async def action_measure(self) -> None:
        scenario = self.scenarios.current
        if scenario is None:
            return
        source = ("subsystems", scenario.subsystem, "cause_sources", scenario.cause_source)
        slots = {
            (*scenario.address, "measures"): tr("Against this cause alone", "Contre cette cause seulement"),
            (*source, "measures"): tr("Against every cause of the tree", "Contre toutes les causes de l'arbre"),
            (*source, "releases", scenario.release): tr("Just before this release", "Juste avant cette libération"),
        }
        if not _start_can_hold_a_measure(self.workspace.study, scenario):
            del slots[(*scenario.address, "measures")]
        if slot := await Menu(tr("Where does it act?", "Où agit-elle ?"), [Choice(*s) for s in slots.items()]).ask():
            await add_measure(self.workspace, slot)

    @flow
    async def action_filter(self) -> None:
        choices = [
            Choice("all", tr("All scenarios", "Tous les scénarios")),
            Choice("open", tr("Only those that are not met", "Seulement ceux qui ne sont pas atteints")),
        ]
        if id := self.workspace.subsystem:
            choices.append(Choice(f"/{id}", tr(f"Only those of {id}", f"Seulement ceux de {id}")))
        if wanted := await Menu(tr("Show", "Afficher"), choices).ask():
            self._filter = next(choice for choice in choices if choice.value == wanted)
            self.show()

    @flow
    async def action_what_if(self) -> None:
        scenario = self.scenarios.current
        what_if = await ask_what_if(self.workspace.trial, scenario, self.workspace.vocabulary) if scenario else None
        if what_if:
            self.workspace.set_what_ifs([*self.workspace.what_ifs, what_if])

    def action_discard(self) -> None:
        self.workspace.set_what_ifs([], tr("The what-if is discarded.", "La simulation est abandonnée."))

    @flow
    async def action_apply(self) -> None:
        what_ifs, trial = self.workspace.what_ifs, self.workspace.trial
        labels = [what_if.label for what_if in what_ifs]
        advice = tr(
            "The study should describe the plant as it is. If this is still to be done, record an action instead.",
            "L'étude doit décrire l'usine telle qu'elle est. Si cela reste à faire, notez plutôt une action.",
        )
        heading = tr("Write this into the study?", "L'inscrire dans l'étude ?")
        if await confirm(heading, [*labels, "", advice], tr("Apply", "Appliquer")):
            self.workspace.what_ifs = []
            self.workspace.apply(trial, "; ".join(labels))
            if self.workspace.trial is not self.workspace.study:  # it changed nothing
                self.workspace.changed()

    def _shows(self, scenario: Scenario) -> bool:
        wanted = self._filter.value
        return wanted in ("all", f"/{scenario.subsystem}") or (wanted == "open" and scenario.verdict != "met")

    def _cells(self, scenario: Scenario) -> list[Span]:
        last: Span = f"≤ {show(scenario.required_pfd, 2, 'down')}" if scenario.required_pfd else ""
        if self.workspace.what_ifs:
            before = self._before.get(scenario.id)
            is_changed = before and (before.frequency, before.verdict) != (scenario.frequency, scenario.verdict)
            last = verdict_mark(before.verdict, per_year(before.frequency)) if before and is_changed else ""
        cause, _, release = scenario.name.rpartition(" → ")
        start = line((f"{scenario.subsystem} ", STRONG), cause)
        verdict = line(verdict_mark(scenario.verdict), warning_mark([scenario]))
        return [verdict, start, release, *frequency_and_target(scenario), last]


class FindingPanel(ListPanel[StudyWorkspace]):
    BINDINGS: ClassVar[Bindings] = [key("enter,g", "open", "Go there", "Y aller")]

    def __init__(self, workspace: StudyWorkspace) -> None:
        columns = [Column(tr("Rule", "Règle"), 22), Column(tr("Where", "Où"), share=2), Column("Message", share=3)]
        self.findings = Listing[Finding](columns)
        super().__init__(workspace, self.findings)

    @property
    def place(self) -> Address:
        return self.findings.current.address if self.findings.current else ()

    def help(self) -> str:
        return tr(
            "Every rule that the study breaks, errors first. No scenario of a tree with an error can be met.",
            "Toutes les règles que l'étude enfreint, erreurs en tête. Un arbre en erreur n'atteint aucune cible.",
        )

    def show(self) -> None:
        status = self.workspace.status
        empty = status.why_unknown or tr("No rule is broken.", "Aucune règle n'est enfreinte.")
        self.findings.show(status.result.findings, lambda f: [finding_mark(f), f.at, f.message], empty=empty)

    def details(self) -> Iterable[RenderableType]:
        if finding := self.findings.current:
            yield text((finding.at, STRONG))
            yield finding_text(finding)

    def action_open(self) -> None:
        if self.findings.current:
            self.post_message(GoTo(self.place))


class LopaViews(Views[StudyWorkspace]):
    VIEWS = (
        ("Scenarios", "Scénarios", ScenarioPanel),
        ("Errors and warnings", "Erreurs et avertissements", FindingPanel),
    )


def _start_can_hold_a_measure(study: Study, scenario: Scenario) -> bool:
    """Whether a PFD put on the starting cause acts on this path: not on a bare condition, nor through a repeat."""
    start = value_at(study, scenario.address)
    if not isinstance(start, Cause) or (start.event is None and not start.measures):
        return False
    return all(entry.cause.same_as != scenario.start for entry in Scope.of(scenario.address).placed(study))

"""The matrix of dependences among a subsystem's measures and causes: declared, inferred or waived, with reasons."""

from collections.abc import Iterable
from typing import ClassVar

from rich.console import RenderableType

from ontology.language import tr
from ontology.model.layout import value_at
from ontology.model.study import Study
from ontology.places import Address
from reasoner.edits import measures
from reasoner.edits.addresses import refusal
from reasoner.edits.cause_ids import Scope
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu
from tui.dialogs.flows import flow
from tui.forms.form import ask_text
from tui.forms.questions import Question
from tui.panels.panel import ListPanel
from tui.panels.subsystem_views import SubsystemViews, choose_subsystem, no_subsystem
from tui.widgets.keys import Bindings, key
from tui.widgets.looks import ACCENT, BAD, QUIET, STRONG, Span, apart, line, text
from tui.widgets.matrix import Matrix
from tui.workspace.study import StudyWorkspace

_SIGNS = {"inferred": ("✗", BAD), "declared": ("D", BAD), "waived": ("~", ACCENT), "none": ("·", QUIET)}


def _label(state: str) -> str:
    return {
        "inferred": tr("shared component", "composant commun"),
        "declared": tr("declared", "déclarée"),
        "waived": tr("waived", "dérogation"),
        "none": tr("none known", "aucune connue"),
    }[state]


class DependencePanel(ListPanel[StudyWorkspace]):
    BINDINGS: ClassVar[Bindings] = [
        key("enter", "open", "Declare or waive", "Déclarer ou déroger"),
        *SubsystemViews.BINDINGS,
    ]

    def __init__(self, workspace: StudyWorkspace) -> None:
        self.matrix = Matrix()
        super().__init__(workspace, self.matrix)
        self._causes: dict[str, Address] = {}

    @property
    def place(self) -> Address:
        ids = [id for id in self.matrix.pair or () if id not in self._causes]
        return ("measures", ids[0]) if ids else ()

    def help(self) -> str:
        return tr(
            "Each column is a measure of the subsystem, numbered like the first rows; its causes follow. Two things "
            "that can fail together do not both count in a scenario. Shared components are found for you; declare "
            "any other common cause that you know of. A waiver needs a justification, which reports print.",
            "Chaque colonne est une mesure du sous-système, numérotée comme les premières lignes ; ses causes suivent. "
            "Deux éléments qui peuvent défaillir ensemble ne comptent pas tous deux dans un scénario. Les composants "
            "communs sont détectés ; déclarez les autres causes communes. Une dérogation exige une justification.",
        )

    def show(self) -> None:
        study, id = self.workspace.study, self.workspace.subsystem
        ids = sorted((m for m in self.workspace.measures_in(id) if m in study.measures), key=str.casefold) if id else []
        scope = Scope(("subsystems", id or ""))
        self._causes = {scope.qualified(cause): address for cause, address in scope.ids(study).items()}
        legend = apart(*(line(sign, (f" {_label(state)}", QUIET)) for state, sign in _SIGNS.items() if ids))
        self.set_heading(legend, line((id or "", STRONG)))
        empty = tr(
            "The trees of this subsystem have no measure yet.", "Les arbres de ce sous-système sont sans mesure."
        )
        rows = [*ids, *self._causes] if ids else []
        self.matrix.show_signs(rows, len(ids), self._name_of, self._sign, empty if id else no_subsystem())

    def details(self) -> Iterable[RenderableType]:
        pair = self.matrix.pair
        if pair is None:
            return
        other, measure = pair
        if other == measure:
            relied_on = ", ".join(chain[-1] for chain in self.workspace.independence.relies_on(measure).values())
            yield text(self._name_of(measure))
            yield text((tr("Relies on: ", "Dépend de : "), QUIET), relied_on or tr("nothing listed", "rien d'indiqué"))
            return
        state = self._state(other, measure)
        yield from (line(self._name_of(id)) for id in pair)
        dependence = self.workspace.independence.between(measure, other)
        reason = dependence.because if dependence else self._waiver(other, measure)
        yield text((f"{_SIGNS[state][0]} {_label(state)}", _SIGNS[state][1]), f"  {reason}")
        known = self.workspace.measures
        bare = ", ".join(id for id in pair if id in known and not known[id].uses)
        if bare and not dependence:
            yield text((tr(f"No components are listed for {bare}.", f"Aucun composant indiqué pour {bare}."), QUIET))

    @flow
    async def action_other_subsystem(self) -> None:
        await choose_subsystem(self.workspace)

    @flow
    async def action_open(self) -> None:
        pair = self.matrix.pair
        if pair is None or pair[0] == pair[1]:
            raise refusal("Go to a cell between two different things.", "Allez sur une case entre deux éléments.")
        other, measure = pair
        study = self.workspace.study
        state = self._state(other, measure)
        ways = []
        if state != "declared":
            ways.append(Choice("declare", tr("Declare that they can fail together", "Les déclarer dépendants")))
        if state in ("inferred", "waived"):
            ways.append(Choice("waive", tr("Waive it, with a justification", "Y déroger, en justifiant")))
        if state in ("declared", "waived"):
            ways.append(Choice("withdraw", tr("Withdraw what was stated", "Retirer ce qui a été dit")))
        heading = f"{measure} / {other}"
        way = await Menu(heading, ways).ask()

        def save(edited: Study) -> None:
            self.workspace.apply(edited, tr(f"Changed the dependence {heading}", f"Dépendance modifiée : {heading}"))

        if way == "waive":
            question = Question("why", "justification", self._waiver(other, measure), required=True)
            await ask_text(heading, question, lambda why: save(measures.waive_dependence(study, measure, other, why)))
        elif way == "declare":
            save(measures.declare_dependence(study, measure, other))
        elif way == "withdraw":
            save(measures.withdraw_statements(study, measure, other))

    def _name_of(self, id: str) -> Span:
        if id in self._causes:
            return line(("● ", QUIET), value_at(self.workspace.study, self._causes[id]).label or id)
        return line(id, (f" {self.workspace.measures[id].label}", QUIET))

    def _sign(self, other: str, measure: str) -> Span:
        return ("\\", QUIET) if other == measure else _SIGNS[self._state(other, measure)]

    def _state(self, other: str, measure: str) -> str:
        if dependence := self.workspace.independence.between(measure, other):
            return "inferred" if dependence.component else "declared"
        return "waived" if self._waiver(other, measure) else "none"

    def _waiver(self, other: str, measure: str) -> str:
        known = self.workspace.measures
        the_other_way = known[other].independent_of.get(measure, "") if other in known else ""
        return known[measure].independent_of.get(other) or the_other_way

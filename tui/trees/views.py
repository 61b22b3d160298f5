"""The trees of the subsystem under review, to edit or as bow ties."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import ClassVar

from rich.console import RenderableType

from ontology.language import tr
from ontology.places import Address
from tui.dialogs.flows import GoTo
from tui.panels.outline import inviting
from tui.panels.panel import ListPanel
from tui.panels.subsystem_views import SubsystemViews, no_subsystem
from tui.suggestions.checklist import offer_list
from tui.trees.bow_tie import BowTie
from tui.trees.editor import TreeEditor
from tui.trees.rows import worst_verdict
from tui.widgets import looks
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Column, Listing
from tui.widgets.looks import Span
from tui.widgets.outline import Node
from tui.workspace.study import StudyWorkspace


class StudyTreeEditor(TreeEditor[StudyWorkspace]):
    def empty(self) -> str:
        return no_subsystem()

    def nodes(self) -> Sequence[Node]:
        self.holder = ("subsystems", self.workspace.subsystem or "")
        return super().nodes()

    def offers(self, holder: Address) -> list[Node]:
        words = tr("Choose among the typical cause sources", "Choisir parmi les sources de causes types")
        if holder[-1] == "releases":
            words = tr("Choose among the typical releases", "Choisir parmi les libérations types")
        return [inviting(holder, words, partial(offer_list, self.workspace, self.holder, str(holder[-1])))]


class BowTiePanel(ListPanel[StudyWorkspace]):
    BINDINGS: ClassVar[Bindings] = [key("enter", "open", "Edit its tree", "Modifier son arbre")]

    def __init__(self, workspace: StudyWorkspace) -> None:
        self.releases = Listing[str]([Column(), Column(width=14)])
        super().__init__(workspace, self.releases)

    @property
    def place(self) -> Address:
        id, release = self.workspace.subsystem, self.releases.current
        return ("subsystems", id, "releases", release) if id and release else ()

    def help(self) -> str:
        return tr(
            "One release at a time: on the left each path that leads to it, on the right what can follow. "
            f"{looks.MEASURE} is a measure that counts on that path, {looks.IDLE_MEASURE} one that does not.",
            "Une libération à la fois : à gauche chaque chemin qui y mène, à droite ce qui peut suivre. "
            f"{looks.MEASURE} est une mesure qui compte sur ce chemin, {looks.IDLE_MEASURE} une qui ne compte pas.",
        )

    def show(self) -> None:
        id = self.workspace.subsystem
        releases = self.workspace.study.subsystems[id].releases if id else {}
        scenarios = [scenario for tree in self.workspace.status.trees(id or "").values() for scenario in tree.scenarios]

        def cells(release: str) -> list[Span]:
            verdict = worst_verdict([scenario for scenario in scenarios if scenario.release == release])
            return [f"{looks.RELEASE} {releases[release].label or release}", verdict]

        empty = tr("No release yet. Press w, and add one.", "Aucune libération. Tapez w, et ajoutez-en une.")
        self.releases.show(list(releases), cells, empty=empty if id else no_subsystem())

    def details(self) -> Iterable[RenderableType]:
        if self.place:
            yield BowTie(self.workspace.study, self.workspace.status, str(self.place[1]), str(self.place[3]))

    def action_open(self) -> None:
        if self.place:
            self.post_message(GoTo(self.place))


class TreeViews(SubsystemViews):
    VIEWS = (("Trees", "Arbres", StudyTreeEditor), ("Bow tie", "Nœud papillon", BowTiePanel))

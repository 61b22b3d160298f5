"""The Knowledge screen, and its editor of typical trees."""

from collections.abc import Sequence
from typing import ClassVar

from ontology.language import tr
from ontology.places import Address
from reasoner.edits.addresses import found_at
from reasoner.suggestions.browsing import CATALOGUE_LISTS
from tui.dialogs.flows import GoTo, flow
from tui.knowledge.asking import AskPanel
from tui.knowledge.checking import CheckPanel
from tui.knowledge.entries import ExpertisePanel, SubstancesPanel
from tui.knowledge.expertise_workspace import ExpertiseWorkspace
from tui.knowledge.library import Library
from tui.knowledge.trial import try_entry
from tui.knowledge.wording import provenance_mark
from tui.panels.panel import Views
from tui.trees.editor import TreeEditor
from tui.widgets.keys import Bindings, key
from tui.widgets.looks import QUIET, text
from tui.widgets.outline import Node
from tui.workspace.study import StudyWorkspace

_EXPERTISE, _TREE, _SUBSTANCES = range(3)


class TypicalTreeEditor(TreeEditor[ExpertiseWorkspace]):
    BINDINGS: ClassVar[Bindings] = [
        key("escape", "back", "List|Back to the list", "Liste|Revenir à la liste"),
        key("i", "try", "Try|Try it out on the study", "Essayer|L'essayer sur l'étude"),
    ]

    def __init__(self, library: Library) -> None:
        super().__init__(library.expertise)
        self.library = library

    def empty(self) -> str:
        return self.library.why_unavailable or tr(
            "In Expertise, put the cursor on a cause source or a release, and press g.",
            "Dans Expertise, placez le curseur sur une source de causes ou une libération, et tapez g.",
        )

    def nodes(self) -> Sequence[Node]:
        workspace = self.workspace
        self.only = workspace.tree
        if self.library.why_unavailable or not workspace.tree or found_at(workspace.record, workspace.tree) is None:
            self.set_heading(text())
            return []
        saving = tr("Changes go to ", "Les modifications vont dans ") + workspace.editor.path.name
        self.set_heading(text((saving, QUIET)), provenance_mark(workspace.provenance(workspace.tree)))
        return super().nodes()

    async def reveal(self, address: Address) -> None:
        self.go_to(address)

    def go_to(self, address: Address | None) -> None:
        if address and address[0] in ("cause_sources", "releases") and address[:2] != self.workspace.tree:
            self.workspace.tree = address[:2]
            self.show()
        super().go_to(address)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action == "back":
            return True
        is_the_entry = action in ("delete", "shift", "cut") and len(self.place) == 2
        return bool(self.place) and not is_the_entry and super().check_action(action, parameters)

    def action_back(self) -> None:
        self.post_message(GoTo(self.workspace.tree or ("cause_sources",), "knowledge"))

    @flow
    async def action_try(self) -> None:
        await try_entry(self.library, self.workspace.tree, found_at(self.workspace.record, self.workspace.tree))


class KnowledgeViews(Views[StudyWorkspace]):
    VIEWS = (
        ("Expertise", "Expertise", lambda workspace: ExpertisePanel(workspace.library)),
        ("Typical tree", "Arbre type", lambda workspace: TypicalTreeEditor(workspace.library)),
        ("Substances", "Substances", lambda workspace: SubstancesPanel(workspace.library)),
        ("Check", "Vérification", lambda workspace: CheckPanel(workspace.library)),
        ("Ask", "Questions", AskPanel),
    )

    def view_of(self, address: Address) -> int:
        if address[0] in CATALOGUE_LISTS:
            return _SUBSTANCES
        return _TREE if address[0] in ("cause_sources", "releases") and len(address) > 2 else _EXPERTISE

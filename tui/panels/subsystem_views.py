"""The screens that are about one subsystem, which they share."""

from typing import ClassVar

from rich.text import Text

from ontology.language import tr
from tui.dialogs.flows import flow
from tui.dialogs.picker import Picker
from tui.panels.panel import Views
from tui.widgets.keys import Bindings, key
from tui.widgets.looks import STRONG, apart
from tui.workspace.study import StudyWorkspace


class SubsystemViews(Views[StudyWorkspace]):
    """Its bar names the subsystem under review, and a key changes it."""

    BINDINGS: ClassVar[Bindings] = [
        key("s", "other_subsystem", "Subsystem|Go to another subsystem", "Sous-système|Changer de sous-système")
    ]

    def show(self) -> None:
        id = self.workspace.subsystem
        self.bar.caption = apart((id, STRONG), self.workspace.study.subsystems[id].label) if id else Text()
        self.bar.refresh()
        super().show()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return len(self.workspace.study.subsystems) > 1 if action == "other_subsystem" else True

    @flow
    async def action_other_subsystem(self) -> None:
        await choose_subsystem(self.workspace)


async def choose_subsystem(workspace: StudyWorkspace) -> None:
    heading = tr("Which subsystem?", "Quel sous-système ?")
    if chosen := await Picker(heading, workspace.choices("subsystems"), current=workspace.subsystem).ask():
        workspace.subsystem = chosen.value
        workspace.notify()


def no_subsystem() -> str:
    return tr(
        "There is no subsystem yet. Press 1 to go to the plant, and add one there.",
        "Il n'y a pas encore de sous-système. Tapez 1 pour aller au site, et ajoutez-en un.",
    )

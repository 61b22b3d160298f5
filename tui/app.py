"""The terminal app."""

from pathlib import Path

from textual.app import App

from knowledge_base.editing import StudyEditor
from tui.frame.screen import Frame
from tui.frame.welcome import choose_study
from tui.services import Services
from tui.widgets import looks
from tui.workspace.study import StudyWorkspace


class CausetreeApp(App[None]):
    """It speaks the language in which it is run. With no editor, it offers to start or open a study in the folder."""

    CSS_PATH = "app.tcss"
    TITLE = "Causetree"
    ENABLE_COMMAND_PALETTE = False

    def __init__(self, editor: StudyEditor | None, services: Services, folder: Path = Path()) -> None:
        super().__init__()
        self._editor, self._services, self._folder = editor, services, folder
        self.frame: Frame | None = None
        self.animation_level = "none"
        self.ansi_theme_dark, self.ansi_theme_light = looks.DARK_COLOURS, looks.LIGHT_COLOURS
        self.register_theme(looks.DARK)
        self.register_theme(looks.LIGHT)
        self.theme = looks.DARK.name if self.current_theme.dark else looks.LIGHT.name

    async def on_mount(self) -> None:
        if self._editor:
            await self._open(self._editor)
        else:
            self.run_worker(self._welcome())

    def on_unmount(self) -> None:
        if self.frame:
            self.frame.workspace.close()

    def action_switch_theme(self) -> None:
        self.theme = looks.LIGHT.name if self.current_theme.dark else looks.DARK.name
        if self.frame:
            self.call_later(self.frame.show)

    async def action_quit(self) -> None:
        """Only the frame quits, since it knows what is unsaved; over it, this closes the dialog first."""
        if self.frame is None:
            self.exit()
        else:
            await self.screen.run_action("quit" if self.screen is self.frame else "cancel")

    def action_help_quit(self) -> None:
        self.call_later(self.action_quit)

    async def _welcome(self) -> None:
        if editor := await choose_study(self._services, self._folder):
            await self._open(editor)
        else:
            self.exit()

    async def _open(self, editor: StudyEditor) -> None:
        self.frame = Frame(StudyWorkspace(editor, self._services))
        await self.push_screen(self.frame)

"""The pictures of a verdict in characters, and the window that shows them large and saves them as SVG."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import ClassVar

from rich.console import Console, ConsoleOptions, RenderResult
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType

from knowledge_base.editing import write_file
from ontology.faults import InputError
from ontology.language import tr
from reasoner.explanations.pictures import Chart, Picture
from tui.dialogs.dialog import Dialog
from tui.dialogs.flows import flow
from tui.forms.form import ask_text
from tui.forms.questions import Question
from tui.frame.saving import free_path, typed_path
from tui.verdicts.chart import draw_chart
from tui.verdicts.grid import draw_grid
from tui.widgets.detail import Detail
from tui.widgets.keys import key
from tui.widgets.looks import DOUBTFUL, GOOD, line, text
from tui.widgets.words import Words
from tui.workspace.study import StudyWorkspace

LEAST_HEIGHT = 17
LEAST_WIDTH = 30


@dataclass(frozen=True)
class Drawing:
    """A picture and its notes, as wide as there is room for. It tries to leave room for its notes within `height`."""

    picture: Picture
    height: int

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        width, notes = max(LEAST_WIDTH, options.max_width), [text(note) for note in self.picture.notes]
        room = self.height - sum(len(note.wrap(console, width)) for note in notes)
        if isinstance(self.picture, Chart):
            yield from draw_chart(self.picture, width, max(LEAST_HEIGHT, room))
        else:
            yield from draw_grid(self.picture, width, room)
        yield from notes


class Gallery(Dialog[None]):
    """`caveat` is how a note says that it rests on a reconstructed value. That stays in view while notes scroll."""

    DEFAULT_CSS = """
    Gallery Detail { height: 1fr; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        key("right,w", "turn(1)", "Next", "Suivante", priority=True),
        key("left", "turn(-1)", "Previous", "Précédente", priority=True),
        key("s", "save", "Save as SVG", "Enregistrer en SVG"),
        key("escape,p,q", "cancel", "Close", "Fermer"),
    ]

    def __init__(self, workspace: StudyWorkspace, pictures: Sequence[Picture], first: int, caveat: str) -> None:
        super().__init__("")
        self._workspace, self._pictures, self._at, self._caveat = workspace, pictures, first, caveat
        self._sheet, self._status = Detail(), Words()

    def contents(self) -> ComposeResult:
        yield self._sheet
        yield self._status

    def on_mount(self) -> None:
        window = self.query_one(".window").styles
        window.width, window.height, window.max_width, window.padding = "100%", "100%", 160, 0
        self._show()

    def on_resize(self) -> None:
        self._show()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return len(self._pictures) > 1 if action == "turn" else super().check_action(action, parameters)

    def action_turn(self, by: int) -> None:
        self._at = (self._at + by) % len(self._pictures)
        self._show()

    @flow
    async def action_save(self) -> None:
        picture, study = self._pictures[self._at], self._workspace.editor.path
        svg = await self._workspace.in_background(partial(self._workspace.services.draw_svg, picture))

        def save(typed: str) -> Path:
            if (path := typed_path(typed)).suffix.lower() != ".svg":
                raise ValueError(tr("The name must end in .svg.", "Le nom doit finir par .svg."))
            if path.exists():
                raise ValueError(tr("This file exists. Choose another name.", "Ce fichier existe. Changez de nom."))
            try:
                write_file(path, svg)
            except InputError as error:
                raise ValueError(str(error)) from None
            return path

        proposed = str(free_path(study.with_name(f"{study.stem}-{picture.id}.svg")))
        question = Question("file", tr("file", "fichier"), proposed, required=True)
        if self.is_active and (path := await ask_text(tr("Save as SVG", "Enregistrer en SVG"), question, save)):
            self._say(text((tr(f"The picture is in {path}.", f"La figure est dans {path}."), GOOD)))

    def _show(self) -> None:
        picture, count = self._pictures[self._at], len(self._pictures)
        window = self.query_one(".window")
        window.border_title = line(picture.title, f" ({self._at + 1}/{count})" if count > 1 else "")
        is_reconstructed = self._caveat and any(self._caveat.casefold() in note.casefold() for note in picture.notes)
        warning = tr(
            "! Rests on reconstructed, unverified values", "! Repose sur des valeurs reconstituées, à vérifier"
        )
        window.border_subtitle = line((warning, f"bold {DOUBTFUL}")) if is_reconstructed else ""
        self._sheet.show([Drawing(picture, self.app.size.height - 3)])
        self._say(Text())

    def _say(self, words: Text) -> None:
        self._status.show(words)
        self._status.display = bool(words)

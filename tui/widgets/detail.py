"""The pane that tells more about the row under the cursor."""

from collections.abc import Iterable

from rich.console import Group, RenderableType
from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.widgets import Static


class Detail(VerticalScroll):
    def __init__(self, parts: Iterable[RenderableType] = ()) -> None:
        super().__init__()
        self.parts = list(parts)
        self._sheet = Static(Group(*self.parts))

    def compose(self) -> ComposeResult:
        yield self._sheet

    def show(self, parts: Iterable[RenderableType]) -> None:
        self.parts = list(parts)
        self._sheet.update(Group(*self.parts))
        self.scroll_home(animate=False)

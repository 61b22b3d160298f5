"""A dialog that opens at once, and is filled when its slow work is done."""

from collections.abc import Awaitable, Callable, Iterable

from rich.console import RenderableType

from ontology.faults import InputError
from ontology.language import tr
from tui.dialogs.dialog import TextDialog
from tui.widgets.detail import Detail
from tui.widgets.looks import BAD, QUIET, text


class AwaitedTextDialog(TextDialog):
    def __init__(self, heading: str, work: Callable[[], Awaitable[Iterable[RenderableType]]]) -> None:
        super().__init__(heading, [text((working(), QUIET))])
        self._work = work

    def on_mount(self) -> None:
        self.run_worker(self._fill(), group="awaited")

    async def _fill(self) -> None:
        try:
            self.parts = list(await self._work())
        except InputError as error:
            self.parts = [text((f"✗ {error}", BAD))]
        for detail in self.query(Detail):
            detail.show(self.parts)


def working() -> str:
    return tr("Working it out…", "Calcul en cours…")

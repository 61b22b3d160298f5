"""The frame of every dialog, and the two simplest: a text to read and a short menu."""

from collections.abc import Iterable, Sequence
from typing import ClassVar, TypeVar

from rich.console import RenderableType
from textual import events
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widgets import Input, Static

from ontology.language import tr
from tui.dialogs.choices import Choice
from tui.dialogs.flows import Say
from tui.widgets.bars import KeyBar
from tui.widgets.detail import Detail
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Listing
from tui.widgets.looks import BAD, QUIET, apart, line, text

T = TypeVar("T")


class Dialog(ModalScreen[T | None]):
    """Escape always leaves it, with None."""

    BINDINGS: ClassVar[Bindings] = [key("escape", "cancel", "Cancel", "Annuler")]

    def __init__(self, heading: str) -> None:
        super().__init__()
        self.heading = heading
        self._refusal = Static(classes="refusal")
        self._refusal.display = False

    async def ask(self) -> T | None:
        """Show it and wait for the answer. Only a flow can."""
        return await self.app.push_screen_wait(self)

    def compose(self) -> ComposeResult:
        with Vertical(classes="window") as window:
            window.border_title = line(self.heading)
            yield from self.contents()
            yield self._refusal
            yield KeyBar(height=1)

    def contents(self) -> ComposeResult:
        raise NotImplementedError

    def answer(self, value: T | None) -> None:
        if self.is_active:
            self.dismiss(value)

    def refuse(self, words: str) -> None:
        self._refusal.update(text((f"✗ {words}", BAD)))
        self._refusal.display = bool(words)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return self.is_mounted

    def on_screen_suspend(self) -> None:
        self.query(KeyBar).refresh()

    def on_key(self, event: events.Key) -> None:
        # A quick typist's first letters arrive before the dialog has a cursor.
        if event.is_printable and event.character and isinstance(self.focused, Input):
            self.focused.insert_text_at_cursor(event.character)

    def on_say(self, message: Say) -> None:
        self.refuse(message.words)

    def on_listing_chosen(self) -> None:
        self.action_choose()

    def action_choose(self) -> None:
        """What Enter or a click does on a row, in a dialog that has a list."""

    def action_cancel(self) -> None:
        self.answer(None)


class TextDialog(Dialog[None]):
    BINDINGS: ClassVar[Bindings] = [key("escape,enter,q,question_mark", "cancel", "Close", "Fermer")]

    def __init__(self, heading: str, parts: Iterable[RenderableType]) -> None:
        super().__init__(heading)
        self.parts = list(parts)

    def contents(self) -> ComposeResult:
        yield Detail(self.parts)


class Menu(Dialog[T]):
    BINDINGS: ClassVar[Bindings] = [key("enter", "choose", "Choose", "Choisir")]

    def __init__(self, heading: str, choices: Sequence[Choice[T]], explanation: Sequence[str] = ()) -> None:
        super().__init__(heading)
        self.choices, self.explanation = choices, explanation
        self.listing = Listing[Choice[T]](chosen_by_one_click=True)

    def contents(self) -> ComposeResult:
        if self.explanation:
            yield Static(text("\n".join(self.explanation)), classes="explanation")
        self.listing.styles.height = min(len(self.choices), 12)
        yield self.listing

    def on_mount(self) -> None:
        self.listing.show(self.choices, lambda choice: [apart(choice.label, (choice.note, QUIET))], id)

    def action_choose(self) -> None:
        if choice := self.listing.current:
            self.answer(choice.value)


async def confirm(heading: str, explanation: Sequence[str], yes: str) -> bool:
    choices = [Choice(True, yes), Choice(False, tr("Cancel", "Annuler"))]
    return bool(await Menu(heading, choices, explanation).ask())

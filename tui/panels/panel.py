"""What every screen is: a panel, a panel of several views, or a list with a pane of detail."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, ClassVar, Generic, TypeVar

from rich.console import RenderableType
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Container, Horizontal
from textual.widget import Widget

from ontology.language import tr
from ontology.model.fields import Record
from ontology.places import Address
from reasoner.edits.addresses import found_at
from tui.forms.layouts import layout_of
from tui.forms.wording import description, fact_table, facts
from tui.widgets.bars import TabBar
from tui.widgets.detail import Detail
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Listing
from tui.widgets.looks import STRONG, apart, finding_text, review_mark, text
from tui.widgets.words import Words
from tui.workspace.record import Workspace

W = TypeVar("W", bound=Workspace[Any])


class Panel(Widget, Generic[W]):
    """The frame calls `show` when the panel comes into view, and after each change while it is in view."""

    def __init__(self, workspace: W) -> None:
        super().__init__()
        self.workspace = workspace

    @property
    def front(self) -> "Panel[Any]":
        """The panel that the user is working in: undo, help and new actions go by it and by its workspace."""
        return self

    @property
    def place(self) -> Address:
        """The thing under the cursor, to which a new action is tied."""
        return ()

    def help(self) -> str:
        return ""

    def show(self) -> None:
        raise NotImplementedError

    async def reveal(self, address: Address) -> None:
        """Put the cursor on a thing that this panel is the home of."""

    def take_focus(self) -> None:
        if first := next((widget for widget in self.front.query("*") if widget.focusable), None):
            self.screen.set_focus(first)


class TabbedPanel(Panel[W]):
    """Shows one of several panels, each made when it is first opened."""

    def __init__(self, workspace: W, labels: Sequence[str], make: Callable[[int], Panel[Any]], numbered: bool) -> None:
        super().__init__(workspace)
        self.bar = TabBar(labels, numbered)
        self.panels: dict[int, Panel[Any]] = {}
        self._make = make

    @property
    def front(self) -> Panel[Any]:
        return self.panels[self.bar.position].front if self.bar.position in self.panels else self

    def compose(self) -> ComposeResult:
        self.panels[0] = self._make(0)
        yield self.bar
        yield self.panels[0]

    def show(self) -> None:
        if self.bar.position in self.panels:
            self.panels[self.bar.position].show()

    async def open(self, position: int) -> Panel[Any]:
        with self.app.batch_update():
            if position not in self.panels:
                panel = self._make(position)
                await self.mount(panel)
                self.panels[position] = panel
            self.bar.position = position
            self.bar.refresh()
            for at, panel in self.panels.items():
                panel.display = at == position
            self.show()
            self.take_focus()
        return self.panels[position]

    async def on_tab_bar_picked(self, message: TabBar.Picked) -> None:
        message.stop()
        await self.open(message.position)


class Views(TabbedPanel[W]):
    """A screen with a few views. VIEWS holds the English and French label and the panel of each."""

    VIEWS: ClassVar[Sequence[tuple[str, str, Callable[[Any], Panel[Any]]]]] = ()
    BINDINGS: ClassVar[Bindings] = [
        key("w", "next_view", "View|Next view of this screen", "Vue|Vue suivante de cet écran")
    ]

    def __init__(self, workspace: W) -> None:
        labels = [tr(english, french) for english, french, _ in self.VIEWS]
        super().__init__(workspace, labels, lambda position: self.VIEWS[position][2](workspace), numbered=False)

    def view_of(self, address: Address) -> int:
        """The position of the view that shows a thing."""
        return 0

    async def reveal(self, address: Address) -> None:
        panel = await self.open(self.view_of(address))
        await panel.reveal(address)

    async def action_next_view(self) -> None:
        await self.open((self.bar.position + 1) % len(self.VIEWS))


class ListPanel(Panel[W]):
    """A list, and more about the row under the cursor: beside it on a wide terminal, beneath it on a narrow one."""

    def __init__(self, workspace: W, listing: Listing[Any]) -> None:
        super().__init__(workspace)
        self.listing = listing
        self.detail = Detail()
        self._heading, self._note = Words(classes="heading"), Words(classes="note")
        self._top = Horizontal(self._heading, self._note, classes="top")
        self._top.display = False

    def compose(self) -> ComposeResult:
        yield self._top
        yield Container(self.listing, self.detail, classes="split")

    def set_heading(self, heading: Text, note: Text | None = None) -> None:
        self._heading.show(heading)
        self._note.show(note or Text())
        self._top.display = bool(heading.plain)

    def details(self) -> Iterable[RenderableType]:
        return self.about(self.place) if self.place else ()

    def about(self, address: Address, without: str = "") -> Iterable[RenderableType]:
        """A record's name, the findings on it, its description and its facts."""
        thing = found_at(self.workspace.record, address)
        if isinstance(thing, Record):
            id = str(address[-1]) if address and isinstance(address[-1], str) else ""
            if name := getattr(thing, "label", "") or id:
                yield apart((name, STRONG), review_mark(thing))
            yield from map(finding_text, self.workspace.status.findings_at(address))
            if words := description(thing):
                yield text(words)
            yield fact_table(facts(self.workspace, thing, f"{layout_of(type(thing)).hidden} suggested {without}"))

    def on_listing_moved(self, message: Listing.Moved) -> None:
        message.stop()
        if self.is_on_screen:
            self.detail.show(self.details())
            self.refresh_bindings()

    async def on_listing_chosen(self, message: Listing.Chosen) -> None:
        message.stop()
        await self.run_action("open")

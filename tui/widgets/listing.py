"""Rows with a cursor. Only the rows in view are drawn, so a list of any length is shown at once."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import ClassVar, Generic, TypeVar

from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Region, Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from tui.widgets.looks import QUIET, Span, line, text

T = TypeVar("T")


@dataclass(frozen=True)
class Column:
    """One of no `width` takes its `share` of what is left. It is left out of a list narrower than `needs`."""

    heading: str = ""
    width: int = 0
    share: int = 1
    needs: int = 0


class Listing(ScrollView, Generic[T], can_focus=True):
    COMPONENT_CLASSES: ClassVar[set[str]] = {"listing--cursor", "listing--heading"}
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "step(-1)"),
        Binding("down", "step(1)"),
        Binding("pageup", "page(-1)"),
        Binding("pagedown", "page(1)"),
        Binding("home", "page(-1000000)"),
        Binding("end", "page(1000000)"),
    ]

    class Moved(Message):
        """The cursor is on another row."""

    class Chosen(Message):
        """A row was clicked for the second time."""

    @dataclass
    class HeadingClicked(Message):
        column: int

    def __init__(self, columns: Sequence[Column] = (Column(),), chosen_by_one_click: bool = False) -> None:
        super().__init__()
        self.columns = columns
        self.items: Sequence[T] = ()
        self.cursor = 0
        self._chosen_by_one_click = chosen_by_one_click
        self._cells: Callable[[T], Sequence[Span]] = lambda item: ()
        self._identity: Callable[[T], Hashable] = id
        self._empty = ""

    @property
    def current(self) -> T | None:
        return self.items[self.cursor] if self.items else None

    def show(
        self,
        items: Sequence[T],
        cells: Callable[[T], Sequence[Span]],
        identity: Callable[[T], Hashable] = lambda item: item,
        empty: str = "",
    ) -> None:
        """Replace the rows. The cursor stays on the same thing if it is still there; `empty` says what to do next."""
        was = self._identity(self.items[self.cursor]) if self.items else None
        self.items, self._cells, self._identity, self._empty = items, cells, identity, empty
        self.virtual_size = Size(0, len(items) + self._heading_lines)
        if not (self.cursor < len(items) and identity(items[self.cursor]) == was):
            self.cursor = next((at for at, item in enumerate(items) if identity(item) == was), self.cursor)
        self.move_to(self.cursor)

    def select(self, identity: Hashable) -> bool:
        found = next((at for at, item in enumerate(self.items) if self._identity(item) == identity), None)
        if found is not None:
            self.move_to(found)
        return found is not None

    def move_to(self, row: int) -> None:
        self.cursor = max(0, min(row, len(self.items) - 1))
        self._keep_cursor_in_view()
        self.refresh()
        self.post_message(self.Moved())

    def action_step(self, by: int) -> None:
        self.move_to(self.cursor + by)

    def action_page(self, by: int) -> None:
        self.move_to(self.cursor + by * max(1, self.size.height - 2))

    def on_resize(self) -> None:
        self._keep_cursor_in_view()

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset is None:
            return
        row = offset.y - self._heading_lines + self.scroll_offset.y
        if offset.y < self._heading_lines:
            self.post_message(self.HeadingClicked(self._column_at(offset.x)))
        elif row < len(self.items):
            self.clicked(row, offset.x, event.chain > 1 or self._chosen_by_one_click)

    def clicked(self, row: int, x: int, chooses: bool) -> None:
        self.move_to(row)
        if chooses:
            self.post_message(self.Chosen())

    def render_line(self, y: int) -> Strip:
        width = self.scrollable_content_region.width
        style = self.rich_style
        row = y - self._heading_lines + self.scroll_offset.y
        if not self.items:
            lines = text((f"\n{self._empty}", QUIET)).wrap(self.app.console, max(10, width - 4))
            drawn = Text("  ") + lines[y] if y < len(lines) else Text()
        elif y < self._heading_lines:
            style += self.get_component_rich_style("listing--heading")
            drawn = Text("  ") + self.heading_text(width - 3)
        elif row < len(self.items):
            if row == self.cursor:
                style += self.get_component_rich_style("listing--cursor")
            drawn = Text("▌ " if row == self.cursor else "  ") + self.row_text(self.items[row], width - 3)
        else:
            drawn = Text()
        return Strip(drawn.render(self.app.console)).apply_style(style).adjust_cell_length(width, style)

    def heading_text(self, width: int) -> Text:
        return self._aligned([column.heading for column in self.columns], width)

    def row_text(self, item: T, width: int) -> Text:
        return self._aligned(self._cells(item), width)

    @property
    def _heading_lines(self) -> int:
        return 1 if any(column.heading for column in self.columns) else 0

    def _widths(self, width: int) -> list[int]:
        shown = [column for column in self.columns if width >= column.needs]
        left = width - sum(column.width + 1 for column in shown) + 1
        shares = sum(column.share for column in shown if not column.width) or 1
        return [(c.width or max(1, left * c.share // shares)) if width >= c.needs else 0 for c in self.columns]

    def _aligned(self, cells: Sequence[Span], width: int) -> Text:
        return Text(" ").join(fitted(cell, size) for cell, size in zip(cells, self._widths(width), strict=True) if size)

    def _column_at(self, x: int) -> int:
        edge = 2
        for column, width in enumerate(self._widths(self.scrollable_content_region.width - 3)):
            edge += width + 1 if width else 0
            if x < edge:
                return column
        return len(self.columns) - 1

    def _keep_cursor_in_view(self) -> None:
        if self.size.height:
            rows = Region(0, max(0, self.cursor - 1), 1, self._heading_lines + min(3, self.cursor + 2))
            self.scroll_to_region(rows, animate=False, force=True, immediate=True, x_axis=False)


def fitted(cell: Span, width: int) -> Text:
    """Exactly this wide."""
    drawn = line(cell)
    drawn.truncate(max(width, 0), overflow="ellipsis", pad=True)
    return drawn

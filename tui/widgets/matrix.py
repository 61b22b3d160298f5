"""A table of signs with a cursor on one cell. Columns are numbered like the rows, so that many fit."""

from collections.abc import Callable, Sequence
from typing import ClassVar

from rich.text import Text
from textual.binding import Binding, BindingType

from tui.widgets.listing import Column, Listing, fitted
from tui.widgets.looks import QUIET, Span, line

_CELL = 3


class Matrix(Listing[str]):
    """The columns are the first `size` rows."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("left", "across(-1)"), Binding("right", "across(1)")]

    def __init__(self) -> None:
        super().__init__([Column(" ")])
        self.column = 0
        self._across: Sequence[str] = ()
        self._first = 0
        self._label: Callable[[str], Span] = str
        self._sign: Callable[[str, str], Span] = lambda row, column: ""

    @property
    def pair(self) -> tuple[str, str] | None:
        return (self.items[self.cursor], self._across[self.column]) if self.items and self._across else None

    def show_signs(
        self, rows: Sequence[str], size: int, label: Callable[[str], Span], sign: Callable[[str, str], Span], empty: str
    ) -> None:
        self._across, self._label, self._sign = rows[:size], label, sign
        self.column = max(0, min(self.column, size - 1))
        self.show(rows, lambda row: (), empty=empty)

    def action_across(self, by: int) -> None:
        self.column = max(0, min(self.column + by, len(self._across) - 1))
        self.move_to(self.cursor)

    def clicked(self, row: int, x: int, chooses: bool) -> None:
        labels, shown = self._window(self.scrollable_content_region.width - 3)
        across = (x - 2 - labels) // _CELL
        if 0 <= across < len(shown):
            self.column = shown[across]
        super().clicked(row, x, chooses)

    def heading_text(self, width: int) -> Text:
        labels, shown = self._window(width)
        numbers = ((f"{at + 1:>2} "[-_CELL:], "reverse" if at == self.column else "") for at in shown)
        more = "→" if shown and shown[-1] < len(self._across) - 1 else ""
        return line(("←" if self._first else "").rjust(labels), *numbers, more)

    def row_text(self, item: str, width: int) -> Text:
        labels, shown = self._window(width)
        number = f"{self._across.index(item) + 1:>2} " if item in self._across else "   "
        row = fitted(line((number, QUIET), self._label(item)), labels)
        for at in shown:
            left, right = "[]" if (item, self._across[at]) == self.pair else "  "
            row += line((left, "bold"), self._sign(item, self._across[at]), (right, "bold"))
        return row

    def _window(self, width: int) -> tuple[int, range]:
        """The width of the labels, and the columns that fit beside them with the cursor among them."""
        labels = max(min(28, width // 2), min(56, width - _CELL * len(self._across) - 1))
        room = max(1, (width - labels - 1) // _CELL)
        self._first = max(0, min(self._first, self.column, len(self._across) - room), self.column - room + 1)
        return labels, range(self._first, min(self._first + room, len(self._across)))

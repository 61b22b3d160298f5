"""The bar of screens at the top and the bar of keys at the bottom. Both fit themselves to the width, and click."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from rich.text import Text
from textual import events
from textual.binding import ActiveBinding
from textual.geometry import Size
from textual.message import Message
from textual.widget import Widget

from tui.widgets.keys import binding_text, commands, key_name
from tui.widgets.looks import ACCENT, QUIET, line

_Button = tuple[Text, Callable[[], object]]
_NEVER_CUT = ("palette", "quit", "help", "cancel")


class _Bar(Widget):
    ALLOW_SELECT = False

    def lines(self, width: int) -> list[list[_Button]]:
        raise NotImplementedError

    def render(self) -> Text:
        return Text("\n").join(Text().join(words for words, _ in row) for row in self.lines(self.size.width))

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        rows = self.lines(self.size.width)
        if offset and offset.y < len(rows):
            edge = 0
            for words, press in rows[offset.y]:
                edge += words.cell_len
                if offset.x < edge:
                    press()
                    return


class TabBar(_Bar):
    """The open tab is in brackets. With `numbered`, each shows the digit that opens it. A `caption` ends it."""

    @dataclass
    class Picked(Message):
        position: int

    def __init__(self, labels: Sequence[str], numbered: bool) -> None:
        super().__init__()
        self._labels, self._numbered = labels, numbered
        self.position = 0
        self.caption = Text()

    def lines(self, width: int) -> list[list[_Button]]:
        rows = min(self._rows(width, gap=" "), self._rows(width, gap=""), key=len)
        room = width - _length(rows[-1])
        rows[-1].append((line(" " * (room - self.caption.cell_len), self.caption)[: max(0, room)], tuple))
        return rows

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self.lines(width))

    def _rows(self, width: int, gap: str) -> list[list[_Button]]:
        rows: list[list[_Button]] = [[]]
        for at, label in enumerate(self._labels):
            button = line(self._tab(at, label), gap), partial(self.post_message, self.Picked(at))
            if rows[-1] and _length([*rows[-1], button]) - len(gap) > width:
                rows.append([])
            rows[-1].append(button)
        return rows

    def _tab(self, at: int, label: str) -> Text:
        number = f"{(at + 1) % 10} " if self._numbered and at < 10 else ""
        if at == self.position:
            return line((f"[{number}{label}]", f"bold reverse {ACCENT}"))
        return line(" ", (number, ACCENT), (label, "" if self._numbered else QUIET), " ")


class KeyBar(_Bar):
    """The keys that work now, on at most `height` lines. Those that lead to the rest are never cut."""

    def __init__(self, height: int = 2) -> None:
        super().__init__()
        self._height = height

    def on_mount(self) -> None:
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return self._height

    def lines(self, width: int) -> list[list[_Button]]:
        if not self.screen.is_active:  # a dialog is in front, with keys of its own
            return []
        shown = [active for active, _ in commands(self.screen) if active.binding.show]
        helping = [self._button(active) for active in shown if active.binding.action in _NEVER_CUT]
        buttons = [self._button(active) for active in shown if active.binding.action not in _NEVER_CUT]
        rows: list[list[_Button]] = [[]]
        for button in buttons:
            if _length([*rows[-1], button]) > width and len(rows) < self._height:
                rows.append([])
            reserved = _length(helping) if len(rows) == self._height else 0
            if _length([*rows[-1], button]) + reserved <= width:
                rows[-1].append(button)
        if _length([*rows[-1], *helping]) > width and len(rows) < self._height:
            rows.append([])
        rows[-1] += helping
        return rows

    def _button(self, active: ActiveBinding) -> _Button:
        binding = active.binding
        words = line(" ", (key_name(binding.key), f"bold {ACCENT}"), f" {binding_text(binding, is_short=True)} ")
        return words, partial(self.call_later, self.app.run_action, binding.action, active.node)


def _length(buttons: Sequence[_Button]) -> int:
    return sum(words.cell_len for words, _ in buttons)

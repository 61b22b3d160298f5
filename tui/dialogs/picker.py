"""Choose from a long list by typing part of a name."""

from collections.abc import Callable, Sequence
from typing import ClassVar, TypeVar

from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Input

from ontology.language import tr
from tui.dialogs.choices import Choice, matching
from tui.dialogs.dialog import Dialog
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Listing
from tui.widgets.looks import QUIET, Span, apart, line

T = TypeVar("T")
A = TypeVar("A")


def as_typed(query: str) -> Choice[str]:
    return Choice(query, f"+ {query}", tr("as typed", "tel quel"))


class _SearchDialog(Dialog[A]):
    BINDINGS: ClassVar[Bindings] = [
        Binding("up", "step(-1)", priority=True),
        Binding("down", "step(1)", priority=True),
        Binding("pageup", "step(-10)", priority=True),
        Binding("pagedown", "step(10)", priority=True),
    ]

    def __init__(self, heading: str, query: str) -> None:
        super().__init__(heading)
        self.add_class("search")
        hint = tr("Type to search", "Tapez pour chercher")
        self.query_box = Input(query, placeholder=hint, compact=True, select_on_focus=False)
        self.listing = Listing[Choice[object]](chosen_by_one_click=True)
        self.listing.can_focus = False
        self._shown_for: str | None = None

    def contents(self) -> ComposeResult:
        yield self.query_box
        yield self.listing

    def on_mount(self) -> None:
        self.narrow()

    def on_input_changed(self) -> None:
        self.narrow()

    def narrow(self) -> None:
        if self._shown_for != self.query_box.value:
            self._shown_for = self.query_box.value
            self.listing.show(self.found(self._shown_for.strip()), self.cells, id, tr("No match.", "Aucun résultat."))
            self.listing.move_to(0)

    def found(self, query: str) -> Sequence[Choice[object]]:
        raise NotImplementedError

    def cells(self, choice: Choice[object]) -> list[Span]:
        return [apart(choice.label, (choice.note if choice.note != choice.label else "", QUIET))]

    def action_step(self, by: int) -> None:
        self.listing.action_step(by)


class Picker(_SearchDialog[Choice[T]]):
    """`other` makes a last choice from what was typed, where a thing that is not in the list is allowed."""

    BINDINGS: ClassVar[Bindings] = [key("enter", "choose", "Choose", "Choisir", priority=True)]

    def __init__(
        self,
        heading: str,
        choices: Sequence[Choice[T]],
        query: str = "",
        other: Callable[[str], Choice[T]] | None = None,
        current: T | None = None,
    ) -> None:
        super().__init__(heading, query)
        self._choices, self._other, self._current = choices, other, current

    def narrow(self) -> None:
        is_first = self._shown_for is None
        super().narrow()
        if is_first and not self.query_box.value:
            self.listing.move_to(next((at for at, c in enumerate(self._choices) if c.value == self._current), 0))

    def found(self, query: str) -> Sequence[Choice[object]]:
        found = matching(self._choices, query)
        return [*found, self._other(query)] if self._other and query else found

    def action_choose(self) -> None:
        self.narrow()
        if choice := self.listing.current:
            self.answer(choice)  # type: ignore[arg-type]


class Checklist(_SearchDialog[tuple[str, ...]]):
    """Tick any number. Those that were ticked at the start come first, in their order. `free` admits any text."""

    BINDINGS: ClassVar[Bindings] = [
        key("enter", "choose", "Tick or untick", "Cocher ou décocher", priority=True),
        key("escape,tab,f2", "cancel", "Done", "Terminé", priority=True),
    ]

    def __init__(
        self, heading: str, choices: Sequence[Choice[str]], ticked: Sequence[str], query: str = "", free: bool = False
    ) -> None:
        super().__init__(heading, query)
        known = {choice.value: choice for choice in choices}
        self._choices = {value: known.get(value) or Choice(value, value) for value in ticked} | known
        self._ticked = list(ticked)
        self._free = free

    def found(self, query: str) -> Sequence[Choice[object]]:
        found = matching(list(self._choices.values()), query)
        return [*found, as_typed(query)] if self._free and query and query not in self._choices else found

    def cells(self, choice: Choice[object]) -> list[Span]:
        return [line("[x] " if choice.value in self._ticked else "[ ] ", *super().cells(choice))]

    def action_choose(self) -> None:
        self.narrow()
        if choice := self.listing.current:
            value = str(choice.value)
            self._choices.setdefault(value, Choice(value, value))
            if value in self._ticked:
                self._ticked = [other for other in self._ticked if other != value]
            else:
                self._ticked.append(value)
            self.query_box.value = ""
            self.narrow()
            self.listing.select(id(self._choices[value]))

    def action_cancel(self) -> None:
        self.answer(tuple(self._ticked))

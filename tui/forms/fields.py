"""The widget that takes the answer to each style of question."""

import re
from typing import Any, ClassVar

from rich.text import Text
from textual import events
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Input, TextArea

from ontology.language import tr
from tui.dialogs.flows import flow
from tui.dialogs.picker import Checklist, Picker, as_typed
from tui.forms.questions import Question
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import fitted
from tui.widgets.looks import QUIET, line


class Answered(Message):
    """A flag or a choice has a new answer."""


class LineField(Input):
    BINDINGS: ClassVar[Bindings] = [key("enter", "submit", "OK", "Valider")]

    def __init__(self, question: Question) -> None:
        self.question = question
        self._start = self.as_text(question.value)
        super().__init__(self._start, placeholder=question.example, compact=True, classes="field")

    def as_text(self, value: Any) -> str:
        return "" if value is None else self.question.as_text(value)

    @property
    def answer(self) -> Any:
        return self.question.value if self.value == self._start else self.value.strip() or None


class TagsField(LineField):
    """Tags apart by commas. They can be typed, or ticked among those that the study already has."""

    BINDINGS: ClassVar[Bindings] = [key("f4,ctrl+l", "look_up", "Look up", "Chercher")]

    def as_text(self, value: Any) -> str:
        return ", ".join(map(self.question.as_text, value or ()))

    @property
    def answer(self) -> Any:
        tags = tuple(dict.fromkeys(tag.strip() for tag in re.split("[,;]", self.value) if tag.strip()))
        return self.question.value if self.value == self._start else tags or None

    @flow
    async def action_look_up(self) -> None:
        ticked = await Checklist(self.question.label, self.question.choices(), self.answer or (), free=True).ask()
        self.value = self.as_text(ticked)


class ParagraphField(TextArea):
    """Text of several lines; for a list, one item a line. The arrows leave it at its first and last line."""

    def __init__(self, question: Question) -> None:
        self.question = question
        self._start = "\n".join(question.value or ()) if question.style == "lines" else question.value or ""
        super().__init__(
            self._start, compact=True, highlight_cursor_line=False, placeholder=question.example, classes="field"
        )

    @property
    def answer(self) -> Any:
        if self.text == self._start:
            return self.question.value
        if self.question.style == "lines":
            return tuple(item.strip() for item in self.text.splitlines() if item.strip()) or None
        return self.text.strip() or None

    def action_cursor_up(self, select: bool = False) -> None:
        if not select and self.navigator.is_first_wrapped_line(self.cursor_location):
            self.screen.focus_previous()
        else:
            super().action_cursor_up(select)

    def action_cursor_down(self, select: bool = False) -> None:
        if not select and self.navigator.is_last_wrapped_line(self.cursor_location):
            self.screen.focus_next()
        else:
            super().action_cursor_down(select)


class _ShownField(Widget, can_focus=True):
    ALLOW_SELECT = False

    def __init__(self, question: Question) -> None:
        super().__init__(classes="field")
        self.question = question
        self.answer: Any = question.value

    def take(self, answer: Any) -> None:
        self.answer = answer
        self.refresh()
        self.post_message(Answered())

    def action_open(self) -> None:
        raise NotImplementedError

    def on_click(self) -> None:
        self.action_open()


class FlagField(_ShownField):
    BINDINGS: ClassVar[Bindings] = [key("space,enter,x", "open", "Tick or untick", "Cocher ou décocher")]

    def render(self) -> Text:
        return line(tr("[x] yes", "[x] oui") if self.answer else tr("[ ] no", "[ ] non"))

    def action_open(self) -> None:
        self.take(not self.answer)


class ChoiceField(_ShownField):
    """Opens a list. Typing a letter opens it too, with the search begun."""

    BINDINGS: ClassVar[Bindings] = [
        key("enter,space", "open", "Open", "Ouvrir"),
        key("delete,backspace", "clear", "Clear", "Effacer"),
    ]

    def render(self) -> Text:
        shown = self.question.as_text(self.answer) if self.answer not in (None, (), {}) else ""
        sign = " ▸" if self.question.style == "nested" else " ▾"
        return fitted(shown or (self.question.example, QUIET), self.size.width - 2) + line((sign, QUIET))

    def on_key(self, event: events.Key) -> None:
        if event.character and event.character.isalnum() and self.question.style != "nested":
            event.stop()
            self.choose(event.character)

    def action_open(self) -> None:
        self.choose("")

    def action_clear(self) -> None:
        self.take(None)

    @flow
    async def choose(self, query: str) -> None:
        question = self.question
        other = as_typed if question.is_open else None
        if question.edit:
            edited = await question.edit(self.answer)
            self.take(self.answer if edited is None else edited)
        elif question.style == "checklist":
            before = self.answer or ()
            ticked = await Checklist(question.label, question.choices(), before, query, question.is_open).ask()
            self.take(self.answer if ticked == before else ticked or None)
        elif choice := await Picker(question.label, question.choices(), query, other, self.answer).ask():
            self.take(choice.value)
            self.screen.call_later(self.screen.focus_next)


Field = LineField | ParagraphField | FlagField | ChoiceField


def field_for(question: Question) -> Field:
    if question.style in ("paragraph", "lines"):
        return ParagraphField(question)
    kinds: dict[str, type[Field]] = {"line": LineField, "tags": TagsField, "flag": FlagField}
    return kinds.get(question.style, ChoiceField)(question)

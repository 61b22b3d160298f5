"""A form: it stays open until its answers are accepted, and shows each refusal under the line concerned."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, ClassVar, TypeVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.widgets import Button, Static

from ontology.faults import Fault, InputError
from ontology.field_names import field_word
from ontology.language import capital, tr
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Dialog, Menu
from tui.dialogs.flows import flow
from tui.forms.fields import field_for
from tui.forms.questions import Answers, Question
from tui.widgets.keys import Bindings, key
from tui.widgets.looks import BAD, QUIET, line, text

T = TypeVar("T")


class _QuestionRow(Vertical):
    def __init__(self, question: Question) -> None:
        super().__init__(classes="question")
        self.question = question
        self.field = field_for(question)
        self.label = Static(line(capital(question.label), " *" if question.required else ""), classes="label")
        self.refusal = ""
        self._shown_refusal: Static | None = None

    def compose(self) -> ComposeResult:
        yield Horizontal(self.label, self.field)

    def refuse(self, words: str) -> None:
        if words and self._shown_refusal is None:
            self._shown_refusal = Static(classes="refusal")
            self.mount(self._shown_refusal)
        if self._shown_refusal is not None:
            self._shown_refusal.update(text((f"✗ {words}", BAD)))
            self._shown_refusal.display = bool(words)
        self.refusal = words


class _QuestionRows(VerticalScroll, can_focus=False, inherit_bindings=False):
    pass


class Form(Dialog[T]):
    """`accept` turns the answers into the result, or raises InputError: a fault goes under the question that starts
    its address. `validate` is the same test with no effect, run when the cursor leaves a line."""

    BINDINGS: ClassVar[Bindings] = [
        key("f2,ctrl+s", "save", "OK", "Valider", priority=True),
        # With priority, or what is typed quickly after Tab would overwrite the line that the cursor is leaving.
        Binding("tab", "app.focus_next", priority=True),
        Binding("shift+tab", "app.focus_previous", priority=True),
        Binding("up", "app.focus_previous"),
        Binding("down", "app.focus_next"),
    ]

    def __init__(
        self,
        heading: str,
        questions: Sequence[Question],
        accept: Callable[[Answers], T],
        validate: Callable[[Answers], object] | None = None,
        focus: str = "",
    ) -> None:
        super().__init__(heading)
        self._first = focus
        self._questions, self._accept, self._validate = questions, accept, validate
        self.lines = {question.name: _QuestionRow(question) for question in questions if not question.minor}
        self._scroll = _QuestionRows(*self.lines.values())
        self._help = Static(classes="help")

    @property
    def answers(self) -> dict[str, Any]:
        given = {q.name: self.lines[q.name].field.answer if q.name in self.lines else q.value for q in self._questions}
        return {q.name: given[q.name] if q.is_asked(given) else None for q in self._questions}

    def contents(self) -> ComposeResult:
        yield self._scroll
        with Horizontal(classes="buttons"):
            yield Button(tr("OK", "Valider"), "primary", id="save", compact=True)
            if len(self.lines) < len(self._questions):
                yield Button(tr("More fields", "Autres champs"), id="more", compact=True)
            yield Button(tr("Cancel", "Annuler"), id="cancel", compact=True)
        yield self._help

    def on_mount(self) -> None:
        self.on_answered()
        self.on_resize()
        if self._first in self.lines:
            self.set_focus(self.lines[self._first].field)

    def on_resize(self) -> None:
        self._scroll.styles.max_height = max(3, self.app.size.height - 8)

    def on_answered(self) -> None:
        answers = self.answers
        for shown in self.lines.values():
            shown.display = shown.question.is_asked(answers)

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        question = getattr(event.widget, "question", None)
        self._help.update(text((question.help if question else "", QUIET)), layout=False)
        for shown in self.lines.values():
            shown.label.set_class(shown.field is event.widget, "current")

    def on_descendant_blur(self, event: events.DescendantBlur) -> None:
        shown = next((shown for shown in self.lines.values() if shown.field is event.widget), None)
        # A refusal that came or went on the way to a button would move the button from under the mouse.
        if shown is None or self._validate is None or isinstance(self.focused, Button):
            return
        faults: Sequence[Fault] = ()
        try:
            self._validate(self.answers)
        except InputError as error:
            faults = error.faults if shown.field.answer is not None else ()
        shown.refuse(_refusal_text(shown.question.name, faults))

    def on_input_submitted(self) -> None:
        self.action_save()

    async def on_button_pressed(self, event: Button.Pressed) -> None:
        if event.button.id != "more":
            await self.run_action(event.button.id or "")
            return
        added = {
            question.name: _QuestionRow(question) for question in self._questions if question.name not in self.lines
        }
        self.lines |= added
        await self._scroll.mount_all(added.values())
        next(iter(added.values())).field.focus()
        event.button.display = False

    def action_save(self) -> None:
        if not self.is_active:
            return
        answers = self.answers
        needed = tr("This is needed.", "Ce champ est obligatoire.")
        asked = [q for q in self._questions if q.required and q.is_asked(answers)]
        faults = [Fault(needed, address=(q.name,)) for q in asked if answers[q.name] in (None, "")]
        if not faults:
            try:
                self.answer(self._accept(answers))
                return
            except InputError as error:
                faults = list(error.faults)
        for name, shown in self.lines.items():
            shown.refuse(_refusal_text(name, faults))
        self.refuse("\n".join(str(f) for f in faults if not f.address or f.address[0] not in self.lines))
        if first := next((shown for shown in self.lines.values() if shown.refusal), None):
            first.field.focus()
            self.call_after_refresh(first.scroll_visible, animate=False)

    @flow
    async def action_cancel(self) -> None:
        if all(shown.field.answer is shown.question.value for shown in self.lines.values()):
            self.answer(None)
            return
        choices = [
            Choice("back", tr("Go back to the form", "Revenir au formulaire")),
            Choice("save", tr("Keep what I typed", "Valider ma saisie")),
            Choice("drop", tr("Drop what I typed", "Abandonner ma saisie")),
        ]
        wish = await Menu(tr("You have changed this form", "Vous avez modifié ce formulaire"), choices).ask()
        if wish == "save":
            self.call_later(self.action_save)
        elif wish == "drop":
            self.call_later(self.answer, None)


def refused_at(name: str, error: InputError) -> InputError:
    """The same refusal, to be shown under this question."""
    return InputError(*(Fault(fault.message, fault.remedy, address=(name,)) for fault in error.faults))


async def ask_text(heading: str, question: Question, accept: Callable[[str], T]) -> T | None:
    """A form of one question, whose answer is needed."""

    def accepted(answers: Answers) -> T:
        try:
            return accept(answers[question.name] or "")
        except ValueError as error:
            raise InputError(Fault(str(error), address=(question.name,))) from None

    return await Form(heading, [question], accepted).ask()


def _refusal_text(name: str, faults: Iterable[Fault]) -> str:
    ours = (fault for fault in faults if fault.address[:1] == (name,))
    return " ".join(f"{fault.message.removeprefix(f'{field_word(name)}: ')} {fault.remedy}".strip() for fault in ours)

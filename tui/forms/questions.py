"""One line of a form, as data."""

from collections.abc import Awaitable, Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from tui.dialogs.choices import Choice

Answers = Mapping[str, Any]
Style = Literal["line", "paragraph", "lines", "tags", "flag", "choice", "checklist", "nested"]


@dataclass(frozen=True)
class Question:
    """`value` is the present answer, which a form gives back as the same object if it was not touched.

    A changed answer is text for the model to read, a flag, a tuple of texts, what `edit` returned, or None if blank.
    `is_open` admits an answer that is not among the `choices`; a `minor` question waits behind "More".
    """

    name: str
    label: str
    value: Any = None
    style: Style = "line"
    help: str = ""
    example: str = ""
    required: bool = False
    minor: bool = False
    is_open: bool = False
    choices: Callable[[], Sequence[Choice[str]]] = tuple
    as_text: Callable[[Any], str] = str
    edit: Callable[[Any], Awaitable[Any]] | None = None
    asked_if: Callable[[Answers], bool] | None = None

    def is_asked(self, answers: Answers) -> bool:
        return self.asked_if is None or self.asked_if(answers)

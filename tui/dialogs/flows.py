"""A flow is what one key sets off: it may ask questions in turn, and a refusal ends it with a message."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

from textual.message import Message
from textual.widget import Widget

from ontology.faults import InputError
from ontology.places import Address

P = ParamSpec("P")
W = TypeVar("W", bound=Widget)


@dataclass
class Say(Message):
    """A line for the user, shown until the next key."""

    words: str
    is_refusal: bool = False


@dataclass
class GoTo(Message):
    """Show a thing of the study, on the screen that is its home or on the one named."""

    address: Address
    panel: str | None = None


def flow(steps: Callable[Concatenate[W, P], Awaitable[None]]) -> Callable[Concatenate[W, P], None]:
    """Run an async method in a worker, so that it can wait for dialogs."""

    @wraps(steps)
    def start(widget: W, /, *arguments: P.args, **named: P.kwargs) -> None:
        async def run() -> None:
            # A key that was typed twice must not open a second dialog over the first.
            if widget.is_attached and widget.screen is widget.app.screen:
                try:
                    await steps(widget, *arguments, **named)
                except InputError as error:
                    widget.post_message(Say(str(error), is_refusal=True))

        widget.app.run_worker(run, group="flows")  # type: ignore[arg-type]

    return start

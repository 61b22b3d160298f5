"""A list or a mapping inside a record, edited item by item."""

from collections.abc import Awaitable, Callable, Sequence
from typing import Any, ClassVar

from textual.app import ComposeResult

from ontology.language import tr
from tui.dialogs.dialog import Dialog
from tui.dialogs.flows import flow
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Listing
from tui.widgets.looks import ACCENT, Span

Item = tuple[str, Any]
"""A key, which is empty in a list, and its value."""


class CollectionDialog(Dialog[list[Item]]):
    """`edit` is given an item, or None for a new one, with the keys that are taken."""

    BINDINGS: ClassVar[Bindings] = [
        key("enter", "choose", "Edit", "Modifier"),
        key("n,plus", "new", "Add", "Ajouter"),
        key("delete,d", "delete", "Remove", "Retirer"),
        key("shift+up", "shift(-1)", "Up", "Monter"),
        key("shift+down", "shift(1)", "Down", "Descendre", show=False),
        key("escape,f2", "cancel", "Done", "Terminé"),
    ]

    def __init__(
        self,
        heading: str,
        items: Sequence[Item],
        as_text: Callable[[Item], str],
        edit: Callable[[Item | None, set[str]], Awaitable[Item | None]],
    ) -> None:
        super().__init__(heading)
        self.items, self._as_text, self._edit = list(items), as_text, edit
        self.listing = Listing[int]()

    def contents(self) -> ComposeResult:
        self.listing.styles.height = 10
        yield self.listing

    def on_mount(self) -> None:
        self._show(0)

    def action_new(self) -> None:
        self._show(len(self.items))
        self.action_choose()

    @flow
    async def action_choose(self) -> None:
        at = self.listing.cursor
        taken = {name for position, (name, _) in enumerate(self.items) if position != at}
        if item := await self._edit(self.items[at] if at < len(self.items) else None, taken):
            self.items[at : at + 1] = [item]
            self._show(at)

    def action_delete(self) -> None:
        del self.items[self.listing.cursor : self.listing.cursor + 1]
        self._show(self.listing.cursor)

    def action_shift(self, by: int) -> None:
        at = self.listing.cursor
        if at < len(self.items) and 0 <= at + by < len(self.items):
            self.items.insert(at + by, self.items.pop(at))
            self._show(at + by)

    def action_cancel(self) -> None:
        self.answer(self.items)

    def _show(self, cursor: int) -> None:
        rows: list[Span] = [*map(self._as_text, self.items), (tr("+ Add", "+ Ajouter"), ACCENT)]
        self.listing.show(range(len(rows)), lambda at: [rows[at]])
        self.listing.move_to(cursor)

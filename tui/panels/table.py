"""A screen that is a table of the records in one list or mapping, which a click on a heading or a key sorts."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, ClassVar

from ontology.language import slug, tr
from ontology.model.layout import value_at
from ontology.places import Address
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu
from tui.dialogs.flows import flow
from tui.forms.editing import add_to, delete_at, edit_at
from tui.panels.panel import ListPanel
from tui.widgets.keys import Bindings, key
from tui.widgets.listing import Column, Listing
from tui.widgets.looks import Span, line
from tui.workspace.study import StudyWorkspace


class TablePanel(ListPanel[StudyWorkspace]):
    BINDINGS: ClassVar[Bindings] = [
        key("enter", "open", "Edit", "Modifier"),
        key("n,plus", "new", "New", "Nouveau"),
        key("delete,d", "delete", "Delete", "Supprimer"),
        key("o", "sort", "Sort", "Trier"),
    ]

    def __init__(self, workspace: StudyWorkspace, holder: Address, columns: Sequence[Column]) -> None:
        self.table = Listing[Address](columns)
        super().__init__(workspace, self.table)
        self.holder, self._columns = holder, columns
        self._order: tuple[int, bool] | None = None

    @property
    def place(self) -> Address:
        return self.table.current or ()

    @property
    def thing(self) -> Any:
        return value_at(self.workspace.record, self.place)

    def addresses(self) -> list[Address]:
        held = value_at(self.workspace.record, self.holder)
        return [(*self.holder, step) for step in (held if isinstance(held, dict) else range(len(held)))]

    def cells(self, address: Address) -> list[Span]:
        raise NotImplementedError

    def empty(self) -> str:
        return ""

    def show(self) -> None:
        rows = self.addresses()
        columns = list(self._columns)
        if self._order:
            at, is_reversed = self._order
            rows.sort(key=lambda address: self.sort_value(address, at), reverse=is_reversed)
            columns[at] = replace(columns[at], heading=f"{columns[at].heading} {'↑' if is_reversed else '↓'}")
        self.table.columns = columns
        self.table.show(rows, self.cells, empty=self.empty())

    async def reveal(self, address: Address) -> None:
        self.go_to(address[: len(self.holder) + 1])

    def go_to(self, address: Address | None) -> None:
        if address is not None:
            self.table.select(address)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return action == "new" or bool(self.place)

    def on_listing_heading_clicked(self, message: Listing.HeadingClicked) -> None:
        self._sort(message.column)

    @flow
    async def action_sort(self) -> None:
        choices = [Choice(at, column.heading) for at, column in enumerate(self._columns)]
        column = await Menu(tr("Sort by", "Trier par"), choices).ask()
        if column is not None:
            self._sort(column)

    @flow
    async def action_open(self) -> None:
        self.go_to(await edit_at(self.workspace, self.place))

    @flow
    async def action_new(self) -> None:
        self.go_to(await add_to(self.workspace, self.holder))

    @flow
    async def action_delete(self) -> None:
        await delete_at(self.workspace, self.place)

    def _sort(self, column: int) -> None:
        is_reversed = self._order == (column, False)
        self._order = column, is_reversed
        self.show()

    def sort_value(self, address: Address, column: int) -> Any:
        """Blanks come last, and the numbers in a text count as numbers: A-2 comes before A-10."""
        words = slug(line(self.cells(address)[column]).plain)
        return not words, [word.zfill(12) if word.isdigit() else word for word in words.split("-")]

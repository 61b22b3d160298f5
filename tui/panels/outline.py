"""A screen that is an outline of records, with the usual keys to add, edit, delete and reorder them."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, ClassVar

from rich.console import RenderableType

from ontology.language import capital, tr
from ontology.model.fields import Record
from ontology.model.layout import holding_at, value_at
from ontology.places import Address
from reasoner.edits import trees
from reasoner.edits.addresses import Placed, found_at
from tui.dialogs.flows import flow
from tui.forms.editing import add_to, delete_at, edit_at
from tui.forms.wording import key_help, key_label, value_text
from tui.panels.panel import ListPanel, W
from tui.widgets.keys import Bindings, key
from tui.widgets.looks import ACCENT, QUIET, STRONG, apart, line, review_mark, text
from tui.widgets.outline import Node, Outline, RowAction


class OutlinePanel(ListPanel[W]):
    """A row with no `role` is the thing at its address; any other is a heading or an invitation."""

    BINDINGS: ClassVar[Bindings] = [
        key("enter", "open", "Open", "Ouvrir"),
        key("n,plus", "new", "New", "Nouveau"),
        key("delete,d", "delete", "Delete", "Supprimer"),
        key("shift+up,K", "shift(-1)", "Move up", "Monter", show=False),
        key("shift+down,J", "shift(1)", "Move down", "Descendre", show=False),
    ]

    def __init__(self, workspace: W) -> None:
        self.outline = Outline()
        super().__init__(workspace, self.outline)

    def nodes(self) -> Sequence[Node]:
        raise NotImplementedError

    def empty(self) -> str:
        return ""

    @property
    def place(self) -> Address:
        return self.outline.node.address if self.outline.node else ()

    @property
    def thing(self) -> Any:
        node = self.outline.node
        return found_at(self.workspace.record, node.address) if node and not node.role else None

    def show(self) -> None:
        self.outline.show_nodes(self.nodes(), self.empty())

    async def reveal(self, address: Address) -> None:
        self.outline.reveal(address)

    def go_to(self, address: Address | None) -> None:
        if address is not None:
            self.outline.reveal(address)

    def apply(self, placed: Placed[Any], label: str) -> None:
        self.workspace.apply(placed.record, label)
        self.go_to(placed.address)

    def details(self) -> Iterable[RenderableType]:
        if node := self.outline.node:
            if not node.role:
                yield from self.about(node.address)
            yield text((node.hint, QUIET))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        if action in ("delete", "shift"):
            return self.thing is not None
        return self.outline.node is not None if action == "open" else True

    @flow
    async def action_open(self) -> None:
        node = self.outline.node
        if node and node.on_enter:
            await self.follow(node.on_enter)
        elif node and isinstance(self.thing, Record):
            self.go_to(await edit_at(self.workspace, node.address))
        elif node and node.on_new:
            await self.follow(node.on_new)

    @flow
    async def action_new(self) -> None:
        row = self.outline.current
        while row and not row.node.on_new:
            row = row.parent
        if row and row.node.on_new:
            await self.follow(row.node.on_new)

    @flow
    async def action_delete(self) -> None:
        await delete_at(self.workspace, self.place)

    @flow
    async def action_shift(self, by: int) -> None:
        self.apply(trees.shift(self.workspace.record, self.place, by), tr("Changed the order", "Ordre modifié"))

    async def follow(self, steps: RowAction) -> None:
        """Run a row's steps, and go to the address that they give, if any."""
        address = await steps()
        self.go_to(address if isinstance(address, tuple) else None)

    def group(
        self, holder: Address, invitation: str, add: RowAction | None = None, rows: Sequence[Node] | None = None
    ) -> Node:
        """A heading for the list or mapping at an address, its members, and a last row that adds one."""
        add = add or partial(add_to, self.workspace, holder)
        rows = self.members(holder) if rows is None else rows
        hint = key_help(self.workspace.vocabulary, str(holder[-1]))
        heading = line((capital(key_label(self.workspace.vocabulary, str(holder[-1]))), STRONG))
        children = [*rows, inviting(holder, invitation, add, hint)]
        return Node(holder, heading, children=children, role="group", hint=hint, on_new=add)

    def members(self, holder: Address) -> list[Node]:
        held = value_at(self.workspace.record, holder)
        found = []
        for step, member in held.items() if isinstance(held, dict) else enumerate(held):
            address = (*holder, step)
            holds = holding_at(type(self.workspace.record), address)
            name = value_text(self.workspace, member, holds) if holds else ""
            id = step if isinstance(step, str) else ""
            note = apart(self.workspace.status.first_mark_in(address), (id if name else "", QUIET))
            found.append(Node(address, apart(name or id, review_mark(member)), note))
        return found


def inviting(address: Address, words: str, steps: RowAction, hint: str = "") -> Node:
    """A row that says what can be added here, and adds it."""
    return Node(address, line((f"+ {words}", ACCENT)), role=words, hint=hint, on_enter=steps, on_new=steps)

"""A tree that folds, drawn with its branches. What is folded is never built."""

from collections.abc import Awaitable, Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import ClassVar

from rich.text import Text
from textual.binding import Binding, BindingType

from ontology.places import Address
from tui.widgets.listing import Listing, fitted
from tui.widgets.looks import QUIET, line

RowAction = Callable[[], Awaitable[object]]


@dataclass
class Node:
    """One row. `attached` rows hang right under it, without a branch; `role` tells apart rows of one address.

    `on_enter` and `on_new` are what those keys do on this row, where it is not the usual.
    """

    address: Address
    text: Text
    note: Text = field(default_factory=Text)
    children: Sequence["Node"] | Callable[[], Sequence["Node"]] = ()
    attached: Sequence["Node"] = ()
    role: str = ""
    folded: bool = False
    hint: str = ""
    on_enter: RowAction | None = None
    on_new: RowAction | None = None

    @property
    def identity(self) -> Hashable:
        return self.address, self.role

    def beneath(self) -> Sequence["Node"]:
        if callable(self.children):
            self.children = self.children()
        return self.children


@dataclass(frozen=True)
class Row:
    node: Node
    branches: str
    parent: "Row | None"


class Outline(Listing[Row]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("left", "fold"), Binding("right", "unfold")]

    def __init__(self) -> None:
        super().__init__()
        self._roots: Sequence[Node] = ()
        self._folds: dict[Hashable, bool] = {}

    @property
    def node(self) -> Node | None:
        return self.current.node if self.current else None

    def show_nodes(self, roots: Sequence[Node], empty: str = "") -> None:
        self._roots = roots
        rows = [row for root in roots for row in rows_under(root, self._is_folded)]
        self.show(rows, lambda row: (), lambda row: row.node.identity, empty or self._empty)

    def reveal(self, address: Address) -> None:
        """Unfold down to the row of an address, or else to the nearest thing that holds it."""
        paths = [path for path in self._paths(self._roots, (), address) if _holds(path[-1], address)]
        if paths:
            path = max(paths, key=lambda path: (len(path[-1].address), not path[-1].role))
            self._folds |= {node.identity: False for node in path[:-1]}
            self.show_nodes(self._roots)
            self.select(path[-1].identity)

    def action_fold(self) -> None:
        if row := self.current:
            if row.node.children and not self._is_folded(row.node):
                self._set_fold(row.node, True)
            elif row.parent:
                self.select(row.parent.node.identity)

    def action_unfold(self) -> None:
        if self.node and self.node.children:
            self._set_fold(self.node, False)

    def switch_fold(self) -> None:
        if self.node and self.node.children:
            self._set_fold(self.node, not self._is_folded(self.node))

    def clicked(self, row: int, x: int, chooses: bool) -> None:
        indent = len(self.items[row].branches)
        on_marker = bool(self.items[row].node.children) and indent <= x <= indent + 2
        super().clicked(row, x, chooses and not on_marker)
        if on_marker:
            self.switch_fold()

    def row_text(self, item: Row, width: int) -> Text:
        node = item.node
        fold = ""
        if node.children and self._is_folded(node):
            fold = "▸ "
        elif node.children and not item.parent:
            fold = "▾ "
        branches = item.branches if len(item.branches) < width // 2 else "…" + item.branches[-(width // 2) :]
        left = line((branches + fold, QUIET), node.text)
        room = min(node.note.cell_len, max(width - left.cell_len - 2, width * 3 // 5))
        return fitted(left, width - room - 2) + Text("  ") + fitted(node.note, room) if room else fitted(left, width)

    def _is_folded(self, node: Node) -> bool:
        return self._folds.get(node.identity, node.folded)

    def _set_fold(self, node: Node, folded: bool) -> None:
        self._folds[node.identity] = folded
        self.show_nodes(self._roots)

    def _paths(self, nodes: Sequence[Node], above: tuple[Node, ...], address: Address) -> Iterator[tuple[Node, ...]]:
        for node in nodes:
            yield (*above, node)
            if not callable(node.children) or _holds(node, address):
                yield from self._paths([*node.attached, *node.beneath()], (*above, node), address)


def rows_under(
    node: Node, is_folded: Callable[[Node], bool], branch: str = "", margin: str = "", parent: Row | None = None
) -> Iterator[Row]:
    row = Row(node, branch, parent)
    yield row
    if node.children and is_folded(node):
        return
    children = node.beneath()
    yield from (Row(extra, margin + ("│ " if children else "  "), row) for extra in node.attached)
    for at, child in enumerate(children, 1):
        fork, below = ("└─", "  ") if at == len(children) else ("├─", "│ ")
        yield from rows_under(child, is_folded, margin + fork, margin + below, row)


def _holds(node: Node, address: Address) -> bool:
    return address[: len(node.address)] == node.address

"""The paths of a cause tree, each from one starting cause up to the effect."""

from collections.abc import Iterator
from dataclasses import dataclass

from ontology.places import Address
from reasoner.lopa.structure import Forest, Link, Node, Slot

MOST_PATHS = 5_000
DEEPEST_TREE = 100

Step = Node | Slot | Link
"""A cause on the path, a measure, or an enabling condition beside it."""


@dataclass(frozen=True, slots=True)
class Path:
    """`steps` run upward from `start`. A path is not `sound` if events and conditions do not fit along it."""

    start: Node
    steps: tuple[Step, ...]
    sound: bool
    suggested: tuple[Address, ...]


def path_counts(forest: Forest) -> dict[Node, int | None]:
    """How many paths lead up to each cause; None where repeats make them too many or too long to follow."""
    counts: dict[Node, int] = {}
    depths: dict[Node, int] = {}
    for node in forest.nodes:
        below = [] if node.initial else [link.node for link in node.inputs if link.node]
        depths[node] = 1 + max((depths[beneath] for beneath in below), default=0)
        total = 1 if _starts(node) else sum(counts[link.node] for link in _split(node)[0] if link.node)
        counts[node] = min(total, MOST_PATHS + 1)
    return {node: n if n <= MOST_PATHS and depths[node] <= DEEPEST_TREE else None for node, n in counts.items()}


def paths_through(link: Link) -> Iterator[Path]:
    node = link.node
    if node is None:
        return
    fits, suggested = link.yields == "event", tuple(link.suggestions)
    if _starts(node):
        yield Path(node, (node, *link.slots), fits, suggested)
        return
    driving, enabling = _split(node)
    fits = fits and (node.record.gate == "or" or len(driving) == 1)
    for below in driving:
        for path in paths_through(below):
            steps = (*path.steps, *enabling, node, *link.slots)
            yield Path(path.start, steps, path.sound and fits, path.suggested + suggested)


def _starts(node: Node) -> bool:
    # A condition reduces to one fraction with all that is beneath it.
    return node.initial or node.kind == "condition"


def _split(node: Node) -> tuple[list[Link], list[Link]]:
    """The inputs that paths go through, and the conditions that enable them."""
    driving = [link for link in node.inputs if link.yields != "condition"]
    if node.record.gate == "or" or not driving:
        return node.inputs, []
    return driving, [link for link in node.inputs if link.yields == "condition"]

"""Where the boxes go. What does not fit a page goes on in a further part, so the letters keep their size."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, zip_longest
from typing import Literal

from ontology.language import tr
from reasoner.explanations.drawings.shapes import HEIGHT, WIDTH, Arrow, Box, Branch, Card, Drawing, Gate, card_height

Flow = Literal["up", "down"]

COLUMNS, WIDEST_BOX = 5, 270
GUTTER, GAP, LANE_GAP, GATE, FORK, TRANSFER = 10, 13, 22, 34, 20, 50

# A bow tie from left to right: cause sources, their measures, the release, and what follows it. Each is (x, width).
SOURCES, BARRIERS, KNOT, STEPS = (0, 132), (148, 128), (304, 116), (444, 236)


def tree_drawings(root: Branch) -> list[Drawing]:
    """A cause tree, with its effect at the top."""
    parts = _Parts(1)
    first = Drawing()
    _draw(first, parts.cut(root, COLUMNS, WIDTH / COLUMNS, HEIGHT, 1), 0, 0, WIDTH, "up")
    return _numbered([first, *parts.continuations("up")])


def bow_tie_drawings(causes: Sequence[Sequence[Card]], knot: Sequence[Card], steps: Sequence[Branch]) -> list[Drawing]:
    """Each of `causes` is a cause source and then its measures; `knot` is the release and then its own."""
    column = STEPS[1] / 2
    sizing = _Parts(0)
    lefts = _pages([_lane_height(lane) for lane in causes])
    rights = _pages([_height(sizing.cut(branch, 2, column, HEIGHT, 1), STEPS[1]) for branch in steps])
    pages = list(zip_longest(lefts, rights, fillvalue=range(0)))
    parts = _Parts(len(pages))
    drawings = [
        _bow_tie([causes[n] for n in left], knot, [parts.cut(steps[n], 2, column, HEIGHT, number) for n in right])
        for number, (left, right) in enumerate(pages, 1)
    ]
    return _numbered([*drawings, *parts.continuations("down")])


class _Parts:
    """Cuts branches to size, and keeps what was cut off for the parts that follow the first `taken`."""

    def __init__(self, taken: int) -> None:
        self._taken = taken
        self._waiting: list[Branch] = []

    def continuations(self, flow: Flow) -> Iterator[Drawing]:
        # Cutting a waiting branch can add more, and the loop takes them in.
        for number, branch in enumerate(self._waiting, self._taken + 1):
            drawing = Drawing()
            _draw(drawing, self.cut(branch, COLUMNS, WIDTH / COLUMNS, HEIGHT, number), 0, 0, WIDTH, flow)
            yield drawing

    def cut(self, branch: Branch, columns: int, column: float, room: float, part: int, begun: bool = False) -> Branch:
        """What fits in so many columns of this width. A part always takes one card, however tall."""
        for position, card in enumerate(branch.chain):
            room -= card_height(card, min(WIDEST_BOX, columns * column - GUTTER)) + GAP
            if begun and room < TRANSFER + GATE + FORK:
                rest = replace(branch, chain=branch.chain[position:])
                return Branch((*branch.chain[:position], self._transfer(rest, part)))
            begun = begun or card.kind != "transfer"
        below = branch.below
        if len(below) > columns == 1:
            return Branch((*branch.chain, self._transfer(replace(branch, chain=()), part)))
        kept = below if len(below) <= columns else below[: columns - 1]
        shares = _shares(kept, columns - 1 if len(kept) < len(below) else columns)
        room -= GATE + FORK
        drawn = [self.cut(each, share, column, room, part, begun) for each, share in zip(kept, shares, strict=True)]
        if rest_below := below[len(kept) :]:
            drawn.append(Branch((self._transfer(Branch((), branch.gate, rest_below), part),)))
        return replace(branch, below=tuple(drawn))

    def _transfer(self, rest: Branch, part: int) -> Card:
        number = self._taken + len(self._waiting) + 1
        back = Card("transfer", tr(f"Part {number}, from part {part}", f"Partie {number}, suite de la partie {part}"))
        self._waiting.append(replace(rest, chain=(back, *rest.chain)))
        return Card("transfer", tr(f"See part {number}", f"Voir partie {number}"))


def _shares(branches: Sequence[Branch], columns: int) -> list[int]:
    """A column each; the spare ones go to the branches that they complete, then to those that they take further."""
    shares, spare = [1] * len(branches), columns - len(branches)
    for need in (_columns, lambda branch: len(branch.below)):
        for position, branch in enumerate(branches):
            more = need(branch) - shares[position]
            if 0 < more <= spare:
                shares[position] += more
                spare -= more
    return shares


def _columns(branch: Branch) -> int:
    return max(1, sum(map(_columns, branch.below)))


def _height(branch: Branch, width: float) -> float:
    trial = Drawing()
    _draw(trial, branch, 0, 0, width, "down")
    return trial.height


def _draw(drawing: Drawing, branch: Branch, x: float, y: float, width: float, flow: Flow) -> Box:
    """Draw a branch in the strip that starts at `x`, and return its top box."""
    centre, box_width = x + width / 2, min(WIDEST_BOX, width - GUTTER)
    boxes = _stack(drawing, branch.chain, centre - box_width / 2, y, box_width, flow)
    if not branch.below:
        return boxes[0]
    y = boxes[-1].bottom
    if flow == "up":
        drawing.arrows.append(Arrow(centre, y, flow))
    bar, top = y, y + GAP
    if len(branch.below) > 1:
        bar += FORK / 2
        if branch.gate:
            drawing.gates.append(Gate(branch.gate, centre, y + 10))
            bar += GATE
        top = bar + FORK / 2
    column = width / _columns(branch)
    for each in branch.below:
        strip = column * _columns(each)
        _draw(drawing, each, x, top, strip, flow)
        drawing.wires.append(f"M{centre:.1f} {y:.1f}V{bar:.1f}H{x + strip / 2:.1f}V{top:.1f}")
        if flow == "down":
            drawing.arrows.append(Arrow(x + strip / 2, top, flow))
        x += strip
    return boxes[0]


def _stack(drawing: Drawing, cards: Sequence[Card], x: float, y: float, width: float, flow: Flow) -> list[Box]:
    boxes = []
    for card in cards:
        boxes.append(drawing.place(card, x, y, width))
        y = boxes[-1].bottom + GAP
    for upper, lower in pairwise(boxes):
        drawing.wires.append(f"M{x + width / 2:.1f} {upper.bottom:.1f}V{lower.y:.1f}")
        drawing.arrows.append(Arrow(x + width / 2, upper.bottom if flow == "up" else lower.y, flow))
    return boxes


def _stack_height(cards: Sequence[Card], width: float) -> float:
    return sum(card_height(card, width) + GAP for card in cards) - GAP


def _lane_axis(lane: Sequence[Card]) -> float:
    """How far down its lane the line from a cause source to its first measure runs."""
    return max(card_height(card, width) for card, (_, width) in zip(lane, (SOURCES, BARRIERS), strict=False)) / 2


def _lane_height(lane: Sequence[Card]) -> float:
    axis = _lane_axis(lane)
    if len(lane) == 1:
        return 2 * axis
    return max(2 * axis, axis - card_height(lane[1], BARRIERS[1]) / 2 + _stack_height(lane[1:], BARRIERS[1]))


def _pages(heights: Sequence[float]) -> list[range]:
    starts, used = [0], 0.0
    for position, height in enumerate(heights):
        if used and used + height > HEIGHT:
            starts.append(position)
            used = 0.0
        used += height + LANE_GAP
    return [range(start, end) for start, end in pairwise([*starts, len(heights)])]


def _bow_tie(causes: Sequence[Sequence[Card]], knot: Sequence[Card], steps: Sequence[Branch]) -> Drawing:
    drawing = Drawing()
    lefts, rights = [_lane_height(lane) for lane in causes], [_height(branch, STEPS[1]) for branch in steps]
    left, right = (sum(heights) + LANE_GAP * (len(heights) - 1) for heights in (lefts, rights))
    middle = _stack_height(knot, KNOT[1])
    tallest = max(left, middle, right)
    tied = _stack(drawing, knot, KNOT[0], (tallest - middle) / 2, KNOT[1], "down")

    y = (tallest - left) / 2
    for lane, height in zip(causes, lefts, strict=True):
        axis = y + _lane_axis(lane)
        last = drawing.place(lane[0], SOURCES[0], axis - card_height(lane[0], SOURCES[1]) / 2, SOURCES[1])
        if lane[1:]:
            top = axis - card_height(lane[1], BARRIERS[1]) / 2
            barriers = _stack(drawing, lane[1:], BARRIERS[0], top, BARRIERS[1], "down")
            _join(drawing, last, barriers[0], SOURCES[1], BARRIERS[0])
            last = barriers[-1]
        _join(drawing, last, tied[0], sum(BARRIERS), KNOT[0] - 5)
        y += height + LANE_GAP

    y = (tallest - right) / 2
    for branch, height in zip(steps, rights, strict=True):
        _join(drawing, tied[-1], _draw(drawing, branch, STEPS[0], y, STEPS[1], "down"), sum(KNOT), STEPS[0])
        y += height + LANE_GAP
    return drawing


def _join(drawing: Drawing, left: Box, right: Box, start: float, end: float) -> None:
    """A wire from one box to the next, which bends only in the free lane between `start` and `end`."""
    half, y, to = (start + end) / 2, f"{left.middle:.1f}", f"{right.middle:.1f}"
    drawing.wires.append(f"M{left.x + left.width:.1f} {y}H{start}C{half} {y} {half} {to} {end} {to}H{right.x:.1f}")
    drawing.arrows.append(Arrow(right.x, right.middle, "right"))


def _numbered(drawings: list[Drawing]) -> list[Drawing]:
    return [replace(each, part=number) for number, each in enumerate(drawings, 1)] if drawings[1:] else drawings

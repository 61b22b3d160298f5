"""What sets a path off: its initial event, or the failure of its last failure-rate measure."""

from collections.abc import Sequence
from fractions import Fraction

from reasoner.lopa.independence import Independence
from reasoner.lopa.paths import Step
from reasoner.lopa.results import Dependence, Initiator
from reasoner.lopa.structure import Node, Slot


class Origin:
    """Finds the initiators of a path.

    A failure-rate measure replaces every number beneath it, unless it depends on an event there: that event's
    frequency, with no credit taken, is then added to its rate. Of several such events the most frequent counts.
    """

    def __init__(self, steps: Sequence[Step], independence: Independence) -> None:
        self._steps = steps
        self._independence = independence
        self._rates = {i: s for i, s in enumerate(steps) if isinstance(s, Slot) and s.role == "failure-rate"}
        self.rate_slots = list(self._rates.values())
        self.counting: list[Slot] = []
        self.defeats: dict[Slot, list[Dependence]] = {}
        self.lacking: list[Node] = []
        self._found: dict[int, tuple[Initiator, ...] | None] = {}
        self.initiators = self._beneath(len(steps))

    @property
    def first_live_step(self) -> int:
        """Numbers from this step on are multiplied; those before it are dropped."""
        return max(self._rates, default=0)

    def _beneath(self, position: int) -> tuple[Initiator, ...] | None:
        rate = max((i for i in self._rates if i < position), default=0)
        if rate not in self._found:
            self._found[rate] = self._failure(rate) if rate else self._start()
        return self._found[rate]

    def _start(self) -> tuple[Initiator, ...] | None:
        start = self._steps[0]
        assert isinstance(start, Node)
        if start.kind != "event":
            return None
        if start.value is None:
            self.lacking.append(start)
            return None
        return (Initiator(start.facts.id, start.value),)

    def _failure(self, position: int) -> tuple[Initiator, ...] | None:
        slot = self._rates[position]
        assert slot.value is not None
        self.counting.append(slot)
        defeating = []
        for below, step in enumerate(self._steps[:position]):
            if isinstance(step, Node) and step.kind == "event":
                causes = step.with_all_beneath if step.initial else [step]
                if found := [d for cause in causes if (d := self._independence.on_cause(slot.id, cause.facts))]:
                    self.defeats.setdefault(slot, []).extend(found)
                    defeating.append(self._beneath(below))
        if None in defeating:
            return None
        return (*max(filter(None, defeating), key=total, default=()), Initiator(slot.id, slot.value))


def total(initiators: Sequence[Initiator]) -> Fraction:
    return sum((initiator.frequency for initiator in initiators[1:]), initiators[0].frequency)

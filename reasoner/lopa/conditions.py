"""Enabling conditions: each reduces to one fraction, and counts as 1 wherever it is not independent."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from math import prod

from ontology.language import tr
from ontology.model.reasons import gives_reason
from ontology.places import Address
from reasoner.lopa.credit import Initiation, dependent
from reasoner.lopa.results import Enabler, Factor, FactorStatus, Refusal
from reasoner.lopa.structure import Link, Node, Slot

CERTAIN = Enabler("", Fraction(1))


@dataclass
class Conditions:
    """The conditions of one scenario, taken upward from its start.

    `rivals` are the PFD measures that an unavailability must be independent of. The method names only those credited;
    we take all that are eligible or have no number, since otherwise declaring one more dependence, or leaving a PFD
    out, could give back the unavailability's credit and lower the frequency.

    `unfounded` holds once a fraction with no basis has counted.
    """

    initiation: Initiation
    rivals: Sequence[str]
    failed: tuple[str, ...]
    met: set[Node] = field(default_factory=set)
    unavailabilities: list[str] = field(default_factory=list)
    refused: dict[str, Refusal] = field(default_factory=dict)
    lacking: list[Node] = field(default_factory=list)
    suggested: list[Address] = field(default_factory=list)
    unfounded: bool = False

    def reduce(self, link: Link, live: bool, factors: list[Factor], depth: int = 0) -> Enabler | None:
        """The link's fraction, or None if it has none. Its lines go to `factors`; one not `live` is dropped."""
        node = link.node
        if node is None:
            return None
        self.suggested += link.suggestions
        last = max((i for i, slot in enumerate(link.slots) if slot.role == "unavailability"), default=-1)
        result = self._condition(node, live and last < 0, factors, depth)
        for position, slot in enumerate(link.slots):
            if position == last and live:
                result = self._unavailability(slot, factors, depth)
            else:
                factors.append(slot_factor(slot, "passed" if live and position > last else "dropped", "", depth))
                if position == last and slot.value is not None:
                    result = Enabler(slot.id, slot.value)
        return result if link.yields == "condition" else None

    def _condition(self, node: Node, live: bool, factors: list[Factor], depth: int) -> Enabler | None:
        result: Enabler | None
        note = self._why_certain(node)
        if note:
            result = CERTAIN
        elif node.initial:
            result = None if node.value is None else Enabler(node.facts.id, node.value)
            if result is None and live:
                self.lacking.append(node)
            elif result and live and result.fraction < 1 and not gives_reason(node.record.basis):
                self.unfounded = True
        else:
            result = _gate(node, [self.reduce(link, live, factors, depth + 1) for link in node.inputs])
        if node not in self.met:
            self.met.update(node.with_all_beneath)
        standing: FactorStatus = "dropped" if not live else "refused" if note else "counted"
        value = node.value if note or result is None else result.fraction
        factors.append(
            Factor("condition", node.id, node.name, value, standing, note or node.figure.because, node.address, depth)
        )
        return result

    def _why_certain(self, node: Node) -> str:
        if node in self.met:
            return tr("already met in this scenario", "déjà rencontrée dans ce scénario")
        independence = self.initiation.independence
        for cause in node.with_all_beneath if node.initial else [node]:
            if cause.record.fails and (tag := independence.failing_together(cause.record.fails, self.failed)):
                return tr(f"an event of the scenario also fails {tag}", f"un événement du scénario touche aussi {tag}")
            for rate in self.initiation.rates:
                if dependence := independence.on_cause(rate, cause.facts):
                    return dependence.because
        return ""

    def _unavailability(self, slot: Slot, factors: list[Factor], depth: int) -> Enabler:
        assert slot.measure
        assert slot.value is not None
        dependences = self.initiation.dependences(slot.id, [*self.rivals, *self.unavailabilities])
        refusal = next(iter(slot.measure.refusals), dependent(slot.id, dependences) if dependences else None)
        self.unfounded |= not (refusal or slot.measure.founded)
        if slot.id not in self.unavailabilities:
            self.unavailabilities.append(slot.id)
            if refusal:
                self.refused[slot.id] = refusal
        factors.append(slot_factor(slot, *(("refused", refusal.because) if refusal else ("counted", "")), depth))
        return CERTAIN if refusal else Enabler(slot.id, slot.value)


def slot_factor(
    slot: Slot, standing: FactorStatus, note: str, depth: int = 0, frequency: Fraction | None = None
) -> Factor:
    name = slot.measure.name if slot.measure else slot.id
    if slot.measure and slot.measure.because and standing == "counted":
        note = "; ".join(filter(None, (slot.measure.because, note)))
    return Factor(slot.role, slot.id, name, slot.value, standing, note, slot.address, depth, frequency)


def _gate(node: Node, inputs: list[Enabler | None]) -> Enabler | None:
    known = tuple(filter(None, inputs))
    if len(known) < len(inputs):
        return None
    fractions = [enabler.fraction for enabler in known]
    fraction = prod(fractions) if node.record.gate == "and" else min(sum(fractions), 1)
    return Enabler(node.facts.id, Fraction(fraction), node.record.gate, known)

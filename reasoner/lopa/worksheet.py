"""The calculation of one path, line by line (PLANOP 6.5 to 6.7)."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from ontology.language import tr
from reasoner.lopa.conditions import Conditions, slot_factor
from reasoner.lopa.credit import Credit, Initiation, TooEntangledError, give_credit
from reasoner.lopa.independence import Independence
from reasoner.lopa.initiation import Origin, total
from reasoner.lopa.paths import Step
from reasoner.lopa.results import Enabler, Factor, FactorStatus
from reasoner.lopa.structure import Link, Node, Slot


class Worksheet:
    """Works a path upward. `frequency` is None if a number is lacking; `demands` is what reaches each measure."""

    def __init__(self, steps: Sequence[Step], independence: Independence) -> None:
        self.origin = Origin(steps, independence)
        self.factors: list[Factor] = []
        self.enablers: list[Enabler] = []
        self.demands: list[tuple[Slot, Fraction]] = []
        self.frequency: Fraction | None = None
        self.entangled = False
        self._counted: set[str] = set()

        first = self.origin.first_live_step
        on_path = [cause for step in steps if isinstance(step, Node) for cause in _causes_at(step, step is steps[0])]
        beside = [cause for step in steps if isinstance(step, Link) and step.node for cause in _causes_at(step.node)]
        causes = [cause.facts for cause in dict.fromkeys(on_path + beside)]
        initiation = Initiation(causes, [slot.id for slot in self.origin.counting], independence)
        protecting = [step for step in steps[first:] if isinstance(step, Slot) and step.role in ("pfd", "no-value")]
        try:
            self.credit = give_credit(protecting, initiation)
        except TooEntangledError:
            self.credit, self.entangled = Credit((), {}, ()), True
        failed = tuple(tag for cause in on_path if cause.kind == "event" for tag in cause.record.fails)
        numberless = [id for id, refusal in self.credit.refused.items() if refusal.reason == "no-value"]
        self.conditions = Conditions(initiation, (*self.credit.eligible, *numberless), failed)

        for position, step in enumerate(steps):
            live = position >= first
            if isinstance(step, Slot):
                self._measure(step, live)
            elif isinstance(step, Link):
                self._enabling(step, live)
            elif position:
                self.factors.append(Factor("event", step.id, step.name, None, "passed", "", step.address))
            else:
                self._start(step, live)

    def _start(self, node: Node, live: bool) -> None:
        starts = live or any(initiator.id == node.facts.id for initiator in self.origin.initiators or ())
        if node.kind == "event":
            self.frequency = node.value
        else:
            self.conditions.met.update(node.with_all_beneath)
        self.factors.append(
            Factor(
                "event" if node.kind == "event" else "condition",
                node.id,
                node.name,
                node.value,
                "counted" if starts else "dropped",
                node.figure.because,
                node.address,
                frequency=self.frequency if starts else None,
            )
        )

    def _enabling(self, link: Link, live: bool) -> None:
        enabler = self.conditions.reduce(link, live, self.factors)
        self._multiply(enabler.fraction if enabler else None)
        if live and enabler:
            self.enablers.append(enabler)
            self.factors[-1] = replace(self.factors[-1], frequency=self.frequency)

    def _measure(self, slot: Slot, live: bool) -> None:
        if self.frequency is not None and slot.receives == "event":
            self.demands.append((slot, self.frequency))
        standing: FactorStatus = "counted" if live else "dropped"
        note = ""
        if slot.role == "failure-rate":
            initiators = self.origin.initiators
            self.frequency = (total(initiators) if initiators else None) if live else slot.value
            if any(initiator.id == slot.id for initiator in initiators or ()) and slot in self.origin.counting:
                standing = "counted"
            if defeats := self.origin.defeats.get(slot):
                note = tr(
                    "defeated, so the event's frequency is added: ", "déjouée, la fréquence de l'événement s'ajoute : "
                ) + "; ".join(dependence.because for dependence in defeats)
        elif not live:
            self._multiply(slot.value if slot.role == "pfd" else Fraction(1))
        elif slot.id in self._counted:
            standing, note = "passed", tr("already counted on this path", "déjà comptée sur ce chemin")
        elif slot.id in self.credit.credited:
            self._counted.add(slot.id)
            self._multiply(slot.value)
        else:
            refusal = self.credit.refused.get(slot.id)
            standing, note = "refused", refusal.because if refusal else ""
        self.factors.append(slot_factor(slot, standing, note, frequency=self.frequency if live else None))

    def _multiply(self, factor: Fraction | None) -> None:
        self.frequency = None if self.frequency is None or factor is None else self.frequency * factor


def _causes_at(node: Node, whole: bool = True) -> list[Node]:
    # A documented cause is not computed, yet a measure that fails with it cannot be relied on.
    return node.with_all_beneath if whole else [node]

"""The rows of cause trees and release-step trees, each with the findings and verdicts that concern it."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from rich.text import Text

from ontology.language import tr
from ontology.model.expertise import TypicalMeasure
from ontology.model.measures import Measure
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource, Release, ReleaseStep
from ontology.numbers import show
from ontology.places import Address
from reasoner.edits.addresses import found_at
from reasoner.edits.cause_ids import Scope
from reasoner.lopa.results import Scenario
from reasoner.lopa.wording import per_year, reason_label
from tui.widgets import looks
from tui.widgets.looks import ACCENT, DOUBTFUL, QUIET, STRONG, apart, finding_mark, line, review_mark, verdict_mark
from tui.widgets.outline import Node
from tui.workspace.record import Workspace

_WORST_FIRST = ("gap", "incomplete", "met")


def measure_number(measure: Measure) -> str:
    if measure.pfd is not None:
        return f"PFD {show(measure.pfd)}"
    if measure.unavailability is not None:
        return tr("unav. ", "ind. ") + show(measure.unavailability)
    return per_year(measure.failure_rate) if measure.failure_rate is not None else ""


def worst_verdict(scenarios: Sequence[Scenario]) -> Text:
    return verdict_mark(min((s.verdict for s in scenarios), key=_WORST_FIRST.index)) if scenarios else Text()


class TreeRows:
    """`invitations` gives the rows that say what a cause source still lacks."""

    def __init__(
        self, workspace: Workspace[Any], with_measures: bool, invitations: Callable[[Address], list[Node]]
    ) -> None:
        self._workspace, self._with_measures, self._invitations = workspace, with_measures, invitations
        self._starting: dict[Address, list[Scenario]] = defaultdict(list)
        self._refusals: dict[Address, str] = {}
        self._ids: dict[Scope, dict[str, Address]] = {}

    def source(self, address: Address, source: CauseSource, folded: bool = False) -> Node:
        effect = tr(source.effect, source.effect_fr)
        name = line((f"{looks.SOURCE} ", ACCENT), (source.label or str(address[-1]), STRONG))
        words = apart(name, _gate(source), review_mark(source), (f"→ {effect}" if effect else "", QUIET))
        number = per_year(source.frequency) if source.frequency is not None else ""
        note = apart(number, self._workspace.status.of_tree(address))
        children = partial(self._beneath_source, address, source)
        tree = self._workspace.status.trees(str(address[1])).get(str(address[-1]))
        for scenario in tree.scenarios if tree else ():
            self._starting[scenario.address].append(scenario)
            self._starting[(*address, "releases", scenario.release)].append(scenario)
            if scenario.not_credited:
                reasons = {refusal.id: refusal.reason for refusal in scenario.not_credited}
                refused = (f for f in scenario.factors if f.standing == "refused" and f.id in reasons)
                self._refusals |= {factor.address: reason_label(reasons[factor.id]) for factor in refused}
        return Node(address, words, note, children, self._measures((*address, "measures")), folded=folded)

    def release(self, address: Address, release: Release, folded: bool = False) -> Node:
        name = line((f"{looks.RELEASE} ", ACCENT), (release.label or str(address[-1]), STRONG))
        note = apart(self._findings(address), (self._target(release), QUIET))
        steps = self._steps(address, release)
        measures = self._measures((*address, "measures"))
        return Node(address, apart(name, review_mark(release)), note, steps, measures, folded=folded)

    def _beneath_source(self, address: Address, source: CauseSource) -> list[Node]:
        links = [self._link((*address, "releases", id)) for id in source.releases]
        return [*self._causes(address, source), *links, *self._invitations(address)]

    def _causes(self, address: Address, above: Cause | CauseSource) -> list[Node]:
        return [self._cause((*address, "causes", at), cause) for at, cause in enumerate(above.causes)]

    def _cause(self, address: Address, cause: Cause) -> Node:
        if cause.same_as:
            scope = Scope.of(address)
            if scope not in self._ids:
                self._ids[scope] = scope.ids(self._workspace.record)
            original = self._ids[scope].get(cause.same_as)
            label = found_at(self._workspace.record, original).label if original else cause.same_as
            name = line(f"{looks.REPEAT} {label}", (tr(" (repeat)", " (répétition)"), QUIET))
        else:
            name = line(f"{looks.CONDITION if cause.event is None else looks.EVENT} {cause.label}")
        number = per_year(cause.frequency) if cause.frequency is not None else ""
        number = show(cause.fraction) if cause.fraction is not None else number
        note = apart(number, self._findings(address) or worst_verdict(self._starting.get(address, ())))
        words = apart(name, _gate(cause), review_mark(cause))
        return Node(address, words, note, self._causes(address, cause), self._measures((*address, "measures")))

    def _link(self, address: Address) -> Node:
        release = found_at(self._workspace.record, (*Scope.of(address).holder, "releases", address[-1]))
        name = release.label if release and release.label else str(address[-1])
        words = line((tr("leads to ", "mène à "), QUIET), (f"{looks.RELEASE} ", ACCENT), name)
        verdict = self._findings(address) or worst_verdict(self._starting.get(address, ()))
        note = apart((self._target(release) if release else "", QUIET), verdict)
        return Node(address, words, note, attached=self._measures(address))

    def _steps(self, address: Address, above: Release | ReleaseStep) -> list[Node]:
        found = []
        for at, step in enumerate(above.steps):
            here = (*address, "steps", at)
            kind = self._workspace.vocabulary.label("step-type", step.type)
            note = apart(self._findings(here), show(step.probability) if step.probability else "", (kind, QUIET))
            measures = [*self._measures((*here, "branch_measures")), *self._measures((*here, "measures"))]
            words = apart(f"{looks.STEP} {step.label or step.id or ''}", review_mark(step))
            found.append(Node(here, words, note, self._steps(here, step), measures))
        return found

    def _measures(self, slot: Address) -> list[Node]:
        ids = found_at(self._workspace.record, slot) if self._with_measures else ()
        return [self._measure((*slot, at), id) for at, id in enumerate(ids)]

    def _measure(self, address: Address, id: str) -> Node:
        measure = self._workspace.measures.get(id, Measure())
        number = measure_number(measure) + self._workspace.status.counts_as(id)
        refusal = self._refusals.get(address, "")
        errors = [f for f in self._workspace.status.findings_in(("measures", id)) if f.severity == "error"]
        trouble = self._findings(address, "error") or apart(*map(finding_mark, errors[:1]))
        trouble = trouble or (line((f"✗ {refusal}", DOUBTFUL)) if refusal and number else self._findings(address))
        sign, style = (looks.MEASURE, looks.GOOD) if number and not refusal else (looks.IDLE_MEASURE, "")
        before = tr("before this step", "avant cette étape") if address[-2] == "branch_measures" else ""
        tag, label = (measure.label or id, "") if isinstance(measure, TypicalMeasure) else (id, f" {measure.label}")
        name = line((f"{sign} {tag}", style), (label, QUIET))
        return Node(address, apart(name, review_mark(measure)), apart((before, QUIET), number, trouble))

    def _findings(self, address: Address, severity: str | None = None) -> Text:
        findings = [f for f in self._workspace.status.findings_at(address) if severity in (None, f.severity)]
        return finding_mark(findings[0]) if findings else Text()

    def _target(self, release: Release) -> str:
        record = self._workspace.record
        if not isinstance(record, Study):
            return ""
        target = record.target_of(release)
        return tr("target ", "cible ") + per_year(target) if target is not None else tr("no target", "sans cible")


def _gate(node: Cause | CauseSource) -> Text:
    if node.gate == "and":
        return line((tr("[AND]", "[ET]"), STRONG))
    return line((tr("[OR]", "[OU]"), QUIET)) if len(node.causes) > 1 else Text()

"""What the loss of a utility does, as the component graph tells it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from ontology.language import tr
from ontology.model.layout import value_at
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource
from ontology.places import Address
from reasoner.lopa.results import Scenario, Verdict
from reasoner.lopa.tags import component_key
from reasoner.results import CheckResult


@dataclass(frozen=True, slots=True)
class LostMeasure:
    """`chain` leads from a component that it uses to the utility."""

    id: str
    name: str
    type: str
    chain: tuple[str, ...]
    address: Address


@dataclass(frozen=True, slots=True)
class AffectedScenario:
    """The loss `starts` it, or only takes measures away. `remaining` are the credited measures that still work.

    It is `unprotected` if the loss starts it and none remains, unless it meets its target without any.
    """

    id: str
    name: str
    subsystem: str
    effect: Literal["unprotected", "starts", "weakens"]
    label: str
    lost: tuple[str, ...]
    remaining: tuple[str, ...]
    frequency: Fraction | None
    verdict: Verdict
    address: Address


@dataclass(frozen=True, slots=True)
class Outage:
    """`fail_safe` measures lose the utility and go to their safe state. `cause_sources` have no scenario to list."""

    id: str
    name: str
    components: tuple[str, ...]
    measures: tuple[LostMeasure, ...]
    fail_safe: tuple[str, ...]
    scenarios: tuple[AffectedScenario, ...]
    cause_sources: tuple[str, ...]


def outage(checked: CheckResult, tags: Sequence[str]) -> Outage:
    """The loss of these components together."""
    study, independence = checked.values.study, checked.values.independence
    keys = set(map(component_key, tags))
    failing = [tag for tag in study.components if not keys.isdisjoint(independence.wiring.needed_by([tag]))]
    down = keys | set(map(component_key, failing))
    chains = {id: chain for tag in tags for id, chain in independence.failing_with(tag).items()}
    lost = tuple(
        LostMeasure(id, measure.label or id, measure.type, chains[id], ("measures", id))
        for id, measure in study.measures.items()
        if id in chains
    )
    fail_safe = tuple(
        id
        for id, measure in study.measures.items()
        if id not in chains and not down.isdisjoint(map(component_key, (*measure.uses, *measure.fail_safe)))
    )
    scenarios = filter(None, (_affected(study, scenario, down, chains) for scenario in checked.scenarios))
    order = ("unprotected", "starts", "weakens")
    sources = tuple(
        f"{tree.subsystem}/{tree.cause_source}"
        for tree in checked.trees
        if not tree.scenarios
        and _touches(study.subsystems[tree.subsystem].cause_sources[tree.cause_source], down, chains)
    )
    names = {component_key(tag): component.label for tag, component in study.components.items()}
    return Outage(
        id=" + ".join(tags),
        name=" + ".join(names.get(component_key(tag)) or tag for tag in tags),
        components=tuple(tag for tag in failing if component_key(tag) not in keys),
        measures=lost,
        fail_safe=fail_safe,
        scenarios=tuple(sorted(scenarios, key=lambda scenario: order.index(scenario.effect))),
        cause_sources=sources,
    )


def _affected(study: Study, scenario: Scenario, down: set[str], lost: Collection[str]) -> AffectedScenario | None:
    gone = tuple(dict.fromkeys(line.id for line in scenario.factors if line.is_measure and line.id in lost))
    starts = enables = False
    for position, line in enumerate(scenario.factors):
        if line.is_measure:
            starts |= line.kind == "failure-rate" and line.id in lost
            continue
        cause = value_at(study, line.address)
        causes = beneath(cause) if position == 0 else [cause]
        if any(component_key(tag) in down for each in causes for tag in each.fails):
            starts |= line.kind == "event"
            enables = True
    if not (starts or enables or gone):
        return None
    remaining = tuple(id for id in scenario.credited if id not in lost)
    effect: Literal["unprotected", "starts", "weakens"] = "starts" if starts else "weakens"
    if starts and not remaining and (scenario.credited or scenario.verdict != "met"):
        effect = "unprotected"
    label = {
        "unprotected": tr("started, no credited measure left", "déclenché, sans mesure créditée restante"),
        "starts": tr("started", "déclenché"),
        "weakens": tr("less protected", "moins protégé"),
    }[effect]
    return AffectedScenario(
        id=scenario.id,
        name=scenario.name,
        subsystem=scenario.subsystem,
        effect=effect,
        label=label,
        lost=gone,
        remaining=remaining,
        frequency=scenario.frequency,
        verdict=scenario.verdict,
        address=scenario.address,
    )


def _touches(source: CauseSource, down: set[str], lost: Collection[str]) -> bool:
    nodes = list(beneath(source))
    measures = [id for ids in (*source.releases.values(), *(node.measures for node in nodes)) for id in ids]
    return any(id in lost for id in measures) or any(component_key(tag) in down for node in nodes for tag in node.fails)


def beneath(node: Cause | CauseSource) -> Iterator[Cause | CauseSource]:
    """The node and every cause written under it."""
    yield node
    for cause in node.causes:
        yield from beneath(cause)

"""Typical trees as a study holds them, and the trial of each against the study's own rules."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import TypeVar

from ontology.model.expertise import Expertise
from ontology.model.fields import Record
from ontology.model.layout import keys_of
from ontology.model.measures import Measure
from ontology.model.plant import Subsystem
from ontology.model.rulebook import Rulebook
from ontology.model.study import STUDY_FORMAT, Study
from ontology.model.trees import Cause, CauseSource, Release, ReleaseStep, free_id, placed_causes
from ontology.places import Address
from reasoner.edits.addresses import put
from reasoner.edits.mentions import mentions
from reasoner.results import Finding

Node = CauseSource | Cause | Release | ReleaseStep
R = TypeVar("R", bound=Record)
N = TypeVar("N", bound=Node)

_FOR_THE_SITE = ("rare-test", "stacked-conditions", "sum-over-target", "basis-mismatch")
"""Rules on numbers that a site gives when it adopts a tree, or that the checks of the entries already cover."""
_LEFT_OPEN = "For the site to show"
_ANY_NUMBER = Fraction(1, 10)


def recast(record: Record, kind: type[R]) -> R:
    """A record of another kind, with the keys that the two kinds share. Defaults are unset, so no file gets them."""
    keys = (key for key in keys_of(kind).values() if key.attribute in type(record).model_fields)
    values = {
        key.attribute: getattr(record, key.attribute) for key in keys if getattr(record, key.attribute) != key.default
    }
    return kind.model_construct(**values)


def trimmed(tree: N) -> N:
    return reworked(tree, lambda node: recast(node, type(node)))


def below(node: Node) -> tuple[Node, ...]:
    return node.causes if isinstance(node, CauseSource | Cause) else node.steps


def nodes(node: Node, address: Address = ()) -> Iterator[tuple[Node, Address]]:
    """A tree's nodes with their addresses, the top one first."""
    yield node, address
    key = "causes" if isinstance(node, CauseSource | Cause) else "steps"
    for position, child in enumerate(below(node)):
        yield from nodes(child, (*address, key, position))


def measures_in(tree: Node) -> list[str]:
    """The measures that a tree names, each once."""
    return list(dict.fromkeys(mention.id for mention in mentions(tree, ["measures"])))


def reworked(tree: N, change: Callable[[Node], Node]) -> N:
    """The tree with a change made to every node."""
    key = "causes" if isinstance(tree, CauseSource | Cause) else "steps"
    return change(tree.but(**{key: tuple(reworked(child, change) for child in below(tree))}))  # type: ignore[return-value]


def with_measures(tree: N, rename: Callable[[str], str | None]) -> N:
    """The tree with each measure renamed, or dropped where the new name is None."""

    def renamed(measures: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(filter(None, map(rename, measures)))

    def change(node: Node) -> Node:
        if isinstance(node, CauseSource):
            node = node.but(releases={release: renamed(measures) for release, measures in node.releases.items()})
        elif isinstance(node, ReleaseStep):
            node = node.but(branch_measures=renamed(node.branch_measures))
        return node.but(measures=renamed(node.measures))

    return reworked(tree, change)


def with_free_ids(source: CauseSource, taken: set[str], renamed: dict[str, str]) -> CauseSource:
    """The tree with an id on every cause, none of them `taken`. Repeats follow, also to the ids already `renamed`."""
    renamed, placed = dict(renamed), placed_causes({"": source})
    unavailable = taken | {entry.id for entry in placed if entry.id}
    for entry in placed:
        if entry.id:
            renamed[entry.id] = free_id(entry.id, unavailable) if entry.id in taken else entry.id
            unavailable.add(renamed[entry.id])
            source = put(source, (*entry.address[2:], "id"), renamed[entry.id])

    def following(node: Node) -> Node:
        return node.but(same_as=renamed[node.same_as]) if isinstance(node, Cause) and node.same_as in renamed else node

    return reworked(source, following)


def trial_study(expertise: Expertise) -> Study:
    """A subsystem for each typical tree, with what is left for the team filled in: numbers, targets, test intervals.

    An entry that is only a name and a description has no tree to try.
    """

    def kept(measure: str) -> str | None:
        return None if measure in expertise.measures and expertise.measures[measure].status == "retired" else measure

    subsystems = {}
    for id, source in expertise.cause_sources.items():
        if source.status != "retired" and (source.causes or source.measures or source.releases):
            tree = reworked(with_measures(recast(source, CauseSource), kept), _numbered)
            ends = {key: Release(name=key, target=_ANY_NUMBER) for key in tree.releases if key in expertise.releases}
            subsystems[f"cause_sources:{id}"] = Subsystem(cause_sources={id: tree}, releases=ends)
    for id, release in expertise.releases.items():
        if release.status != "retired":
            steps = with_measures(recast(release, Release), kept).but(target=_ANY_NUMBER)
            subsystems[f"releases:{id}"] = Subsystem(releases={id: steps})
    measures = {
        id: recast(measure, Measure).but(test_interval=measure.test_interval or Fraction(1), independence=_LEFT_OPEN)
        for id, measure in expertise.measures.items()
        if kept(id)
    }
    return Study(format=STUDY_FORMAT).but(measures=measures, subsystems=subsystems)


def tree_findings(expertise: Expertise, rulebook: Rulebook) -> list[Finding]:
    """What the study's shapes say of each typical tree, at its address in the expertise."""
    from reasoner.checker import Checker

    findings = (
        Checker(replace(rulebook, typical_values=expertise.typical_values, shapes=()))
        .check(trial_study(expertise))
        .findings
    )
    return [
        replace(finding, at=finding.at.partition("/")[2] or finding.at, address=finding.address[2:])
        if finding.address[:1] == ("subsystems",)
        else finding
        for finding in findings
        if finding.rule not in _FOR_THE_SITE
    ]


def _numbered(node: Node) -> Node:
    if not isinstance(node, CauseSource | Cause) or node.causes or node.frequency is not None:
        return node
    if isinstance(node, CauseSource) or node.event is not None:
        return node.but(frequency=_ANY_NUMBER)
    return node if node.same_as or node.fraction is not None else node.but(fraction=_ANY_NUMBER)

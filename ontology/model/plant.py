"""How a site is divided: installations, nested sections, and the subsystems that hold the analysis."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from ontology.model.directions import AnyChangeIsWorse, ChangeIsWorse, HigherIsWorse, NoBearing, Waiver
from ontology.model.fields import (
    ComponentId,
    Described,
    Flag,
    Id,
    Many,
    Mass,
    Pressure,
    Record,
    RefersTo,
    SubstanceId,
    Temperature,
    TermOf,
    Volume,
    one_of,
)
from ontology.model.measures import AttentionPoint
from ontology.model.trees import Cause, CauseSource, Release, ReleaseStep
from ontology.model.wallonia import Siting

State = Annotated[Literal["solid", "liquid", "gas"], one_of(solid="solide", liquid="liquide", gas="gaz|vapour|vapeur")]
PlaceId = Annotated[Id, RefersTo("place")]


class Analysis(Described):
    """An earlier risk analysis of an installation."""

    period: str = ""
    technique: str = ""
    reason: str = ""


class Installation(Described):
    analyses: Many[Analysis] = ()
    attention_points: Many[AttentionPoint] = ()


class Section(Described):
    within: PlaceId | None = Field(default=None, alias="in")


class Content(Record):
    """A substance in a subsystem. An `unwanted` one is there only in abnormal circumstances."""

    substance: ChangeIsWorse[SubstanceId]
    state: ChangeIsWorse[State] | None = None
    quantity: HigherIsWorse[Mass] | None = None
    abnormal_quantity: HigherIsWorse[Mass] | None = None
    unwanted: Waiver[Flag] = False
    comment: str = ""


class WeakPoint(Described):
    """A sight glass, a seal, a hose, an opening: where the envelope is most likely to give."""


class Subsystem(Siting, Described):
    """`reactions` are those that can really occur here.

    `dismissed` gives the reason for each suggestion set aside, and `ruled_out` for each phenomenon with no accident.
    """

    section: NoBearing[PlaceId] | None = None
    illustration: str = ""
    equipment: ChangeIsWorse[Annotated[str, TermOf("equipment")]] | None = None
    material: ChangeIsWorse[Annotated[str, TermOf("material")]] | None = None
    features: ChangeIsWorse[Many[Annotated[str, TermOf("feature")]]] = ()
    temperature: ChangeIsWorse[Temperature] | None = None
    pressure: ChangeIsWorse[Pressure] | None = None
    volume: HigherIsWorse[Volume] | None = None
    components: ChangeIsWorse[Many[ComponentId]] = ()
    weak_points: NoBearing[Many[WeakPoint]] = ()
    contents: AnyChangeIsWorse[Many[Content]] = ()
    reactions: ChangeIsWorse[Many[Annotated[Id, RefersTo("reactions")]]] = ()
    releases: dict[Id, Release] = Field(default_factory=dict)
    cause_sources: dict[Id, CauseSource] = Field(default_factory=dict)
    dismissed: Waiver[dict[Id, str]] = Field(default_factory=dict)
    ruled_out: Waiver[dict[Annotated[str, TermOf("phenomenon")], str]] = Field(default_factory=dict)

    def measure_ids(self) -> Iterator[str]:
        """Each measure in its cause trees and release-step trees, as often as it stands there."""
        pending: list[CauseSource | Cause | Release | ReleaseStep]
        pending = [*self.cause_sources.values(), *self.releases.values()]
        while pending:
            node = pending.pop()
            yield from node.measures
            pending += node.causes if isinstance(node, CauseSource | Cause) else node.steps
            if isinstance(node, CauseSource):
                yield from (id for ids in node.releases.values() for id in ids)
            elif isinstance(node, ReleaseStep):
                yield from node.branch_measures

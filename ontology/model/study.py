"""A study: everything that PLANOP's analysis file holds, and what the threshold verdicts add to it."""

from collections import defaultdict
from fractions import Fraction

from pydantic import Field

from ontology.model.accidents import Accident, Regimes
from ontology.model.directions import AnyChangeIsWorse, NoBearing, Target
from ontology.model.fields import ComponentId, Described, Frequency, Id, Many, Mass, Record
from ontology.model.follow_up import Action, Review
from ontology.model.layout import MapOf, Nested, keys_of
from ontology.model.measures import Component, Measure
from ontology.model.options import Option
from ontology.model.plant import Installation, Section, Subsystem
from ontology.model.substances import Reaction, Substance
from ontology.model.trees import Release

STUDY_FORMAT = "causetree/1"


class TargetBand(Record):
    """The target for releases of at most `up_to`; a band without it takes every larger release."""

    up_to: Mass | None = None
    target: Frequency


class Study(Described):
    format: str
    company: str = ""
    logo: str = ""
    include: Many[str] = ()
    substance_files: Many[str] = ()
    expertise_files: Many[str] = ()
    shapes: Many[str] = ()
    target_matrix: Target[dict[Id, Many[TargetBand]]] = Field(default_factory=dict)
    installations: NoBearing[dict[Id, Installation]] = Field(default_factory=dict)
    sections: NoBearing[dict[Id, Section]] = Field(default_factory=dict)
    substances: dict[Id, Substance] = Field(default_factory=dict)
    reactions: dict[Id, Reaction] = Field(default_factory=dict)
    components: dict[ComponentId, Component] = Field(default_factory=dict)
    measures: dict[Id, Measure] = Field(default_factory=dict)
    subsystems: dict[Id, Subsystem] = Field(default_factory=dict)
    regimes: AnyChangeIsWorse[Regimes] = Field(default_factory=Regimes)
    accidents: dict[Id, Accident] = Field(default_factory=dict)
    options: NoBearing[dict[Id, Option]] = Field(default_factory=dict)
    actions: NoBearing[dict[Id, Action]] = Field(default_factory=dict)
    reviews: NoBearing[Many[Review]] = ()

    def target_of(self, release: Release) -> Fraction | None:
        return self.matrix_target(release) if release.target is None else release.target

    def subsystems_without_a_tree(self) -> list[str]:
        return [id for id, subsystem in self.subsystems.items() if not subsystem.cause_sources]

    def accidents_by_release(self) -> dict[str | None, list[str]]:
        """The ids of the accidents of each SUBSYSTEM/RELEASE, and none for any other key."""
        found = defaultdict(list)
        for id, accident in self.accidents.items():
            found[accident.release].append(id)
        return found

    def matrix_target(self, release: Release) -> Fraction | None:
        """The target of the narrowest band of the site's matrix that holds the release."""
        if release.category is None or release.quantity is None:
            return None
        bands = self.target_matrix.get(release.category, ())
        holding = [band for band in bands if band.up_to is None or release.quantity <= band.up_to]
        holding.sort(key=lambda band: (band.up_to is None, band.up_to or 0, band.target))
        return holding[0].target if holding else None


SHARED_KEYS = tuple(
    name for name, key in keys_of(Study).items() if isinstance(key.holds, MapOf) and isinstance(key.holds.item, Nested)
)
"""The maps of records, whose entries may be spread over included files. Any other key stands in the main file."""

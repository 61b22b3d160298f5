"""What a form shows first, for the records that people fill in most. Any other record shows all that it has."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ontology.model import expertise
from ontology.model.accidents import Accident
from ontology.model.fields import Record
from ontology.model.follow_up import Action, Review
from ontology.model.measures import AttentionPoint, Component, Measure
from ontology.model.options import Option
from ontology.model.plant import Content, Installation, Section, Subsystem
from ontology.model.study import Study
from ontology.model.substances import GroupReaction, Reaction, Substance
from ontology.model.trees import Cause, CauseSource, Release, ReleaseStep

MINOR_KEYS = ("fr", "description_fr", "effect_fr", "questions_fr", "links", "suggested", "origin", "illustration")
PARAGRAPHS = ("description", "description_fr", "effectiveness", "independence", "reliability", "comment")
_OF_AN_ENTRY = "prevalence description questions basis status"


@dataclass(frozen=True)
class Layout:
    """`first` are asked in this order, and the other keys wait behind "More" unless they have a value.

    `hidden` keys are edited elsewhere. `refers` gives a look-up to a key that the model leaves as plain text.
    """

    first: str = ""
    hidden: str = ""
    required: str = ""
    refers: Mapping[str, str] = field(default_factory=dict)
    id_comes_first: bool = False


LAYOUTS: dict[type[Record], Layout] = {
    Study: Layout("name company description"),
    Installation: Layout("name description analyses attention_points", required="name"),
    Section: Layout("name in description", required="name"),
    Subsystem: Layout(
        "name section equipment material features temperature pressure volume components description",
        hidden="cause_sources releases contents reactions weak_points dismissed",
        id_comes_first=True,
    ),
    Content: Layout("substance state quantity abnormal_quantity unwanted comment"),
    Substance: Layout("name cas hazards boiling_point flash_point groups hazard_domains description"),
    Reaction: Layout("name substances verdict effects gases description"),
    CauseSource: Layout("name type effect lopa gate description", hidden="causes measures releases", required="name"),
    Cause: Layout("name kind frequency fraction basis fails gate description", hidden="causes measures same_as"),
    Release: Layout(
        "name target category quantity description",
        hidden="steps measures type",
        required="name",
        refers={"category": "target_matrix"},
    ),
    ReleaseStep: Layout("name type probability description", hidden="steps measures branch_measures", required="name"),
    Measure: Layout(
        "name type pfd test_interval uses failure_rate self_testing basis fail_safe depends_on description",
        id_comes_first=True,
    ),
    Accident: Layout("name release phenomenon probability step frequency reach exposed damage description"),
    Option: Layout("name regime investment running_cost lifetime after adds pfd description"),
    Component: Layout("name needs utility description", id_comes_first=True),
    AttentionPoint: Layout("name type description", required="name"),
    Action: Layout("name owner due status done at description", required="name", refers={"at": "at"}),
    Review: Layout("date scope participants decisions"),
    expertise.TypicalCauseSource: Layout(
        f"name fr type applies effect {_OF_AN_ENTRY}",
        hidden="causes measures releases suggested origin",
        required="name",
    ),
    expertise.TypicalRelease: Layout(
        f"name fr applies {_OF_AN_ENTRY}",
        hidden="steps measures type target category suggested origin",
        required="name",
    ),
    expertise.UnwantedSubstance: Layout(f"name fr substance applies {_OF_AN_ENTRY}", required="name"),
    expertise.TypicalMeasure: Layout(
        "name fr type pfd failure_rate basis description status", required="name", id_comes_first=True
    ),
    expertise.MeasurePoint: Layout("name fr category type description basis status", required="name"),
    expertise.InstallationPoint: Layout("name fr description basis status", required="name"),
    expertise.TypicalValue: Layout("name frequency pfd basis description status", required="name"),
    expertise.SiteTerm: Layout("name fr is_a synonyms description", required="name"),
    GroupReaction: Layout("name reactants partners verdict effects gases description basis", required="name"),
}


def layout_of(record: type[Record]) -> Layout:
    """A record without a layout of its own takes that of the record which it extends."""
    return next((LAYOUTS[base] for base in record.__mro__ if base in LAYOUTS), Layout())

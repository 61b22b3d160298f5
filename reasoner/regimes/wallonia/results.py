"""What the Walloon verdict finds. Masses are in kg, distances in m, frequencies per year; None is unknown."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from ontology.missing import Missing
from ontology.model.criteria import UsedCriterion
from ontology.places import Address
from reasoner.values import Waiver

Selected = Literal["selected", "not-selected", "incomplete"]
Ground = Literal["named", "mass", "flow", "proximity", "off-site", "domino", "communication"]
Dropped = Literal["impossible", "distance", "slow"]
EventVerdict = Literal[
    "impossible",
    "distance",
    "slow",
    "event-frequency",
    "phenomenon-frequency",
    "justified",
    "incomplete",
    "unacceptable",
]
Verdict = Literal["acceptable", "justified", "incomplete", "unacceptable"]
Colour = Literal["green", "orange", "red", "grey"]


@dataclass(frozen=True, slots=True)
class Named:
    id: str
    name: str


@dataclass(frozen=True, slots=True)
class HazardThreshold:
    """One hazard of a substance: Mb = Ma / S. Only a liquid has coefficients. With `upper_bound`, Mb may be lower."""

    id: str
    name: str
    ma: Fraction
    s1: Fraction | None
    s2: Fraction | None
    s: Fraction | None
    mb: Fraction
    upper_bound: bool


@dataclass(frozen=True, slots=True)
class SubstanceLine:
    """A line of table B. The first of `hazards` has the lowest Mb, and decides. `above_boiling` is Tp − Teb."""

    substance: str
    name: str
    state: str | None
    quantity: Fraction | None
    classes: tuple[str, ...]
    statements: tuple[str, ...]
    above_boiling: Fraction | None
    hazards: tuple[HazardThreshold, ...]
    missing: tuple[Missing, ...]


@dataclass(frozen=True, slots=True)
class Selection:
    """One equipment of table B. Its `threshold` is Mc = `s3` × `mb`; with `upper_bound`, it may be lower.

    `verdict` is `incomplete` if what is `missing` could select it. `selected` is then None where its own mass or Mb is
    in doubt, and False where they are known and only something else is. `mass` takes in all `summed_with` it.
    `position` is rounded to 10 m. `to_examine` are the feared events of section 4 that no release stands for.
    """

    id: str
    name: str
    verdict: Selected
    label: str
    selected: bool | None
    ground: Ground | None
    because: str
    section: str
    pressure: Fraction | None
    position: tuple[Fraction, ...]
    contents: tuple[SubstanceLine, ...]
    mass: Fraction | None
    summed_with: tuple[str, ...]
    flow_mass: Fraction | None
    mb: Fraction | None
    neighbour: str | None
    distance: Fraction | None
    s3: Fraction | None
    threshold: Fraction | None
    upper_bound: bool
    to_examine: tuple[Named, ...]
    missing: tuple[Missing, ...]
    address: Address
    holds_back: bool = field(repr=False)
    """Whether its being incomplete makes the whole verdict so."""


@dataclass(frozen=True, slots=True)
class Light:
    """A colour of table D, and the word to print beside it."""

    colour: Colour
    word: str


@dataclass(frozen=True, slots=True)
class AccidentLine:
    """A line of table D. `domino` is its cross, and `touches` the selected equipment behind that.

    Pollution and impossible releases have no `light`, since no reach is judged.
    """

    id: str
    name: str
    phenomenon: Named | None
    reach: Fraction | None
    public_distance: Fraction | None
    light: Light | None
    domino: bool | None
    touches: tuple[str, ...]
    frequency: Fraction | None
    dropped: Dropped | None
    because: str
    address: Address


@dataclass(frozen=True, slots=True)
class ReleaseLine:
    """`because` explains its frequency, or why it is impossible."""

    id: str
    name: str
    subsystem: str
    frequency: Fraction | None
    dropped: Dropped | None
    because: str
    accidents: tuple[AccidentLine, ...]
    address: Address


@dataclass(frozen=True, slots=True)
class PhenomenonSum:
    """The remaining accidents of one phenomenon, or with a `domino` effect. `at_least` is what is sure to count."""

    id: str
    name: str
    frequency: Fraction | None
    at_least: Fraction
    light: Light
    accidents: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class FearedEvent:
    """A block of table D. `frequency` sums the remaining releases, and has no light if none remains.

    `remarks` and `measures` fill the last column: the study's reasons, and the measures on its trees.
    """

    id: str
    name: str
    subsystems: tuple[str, ...]
    verdict: EventVerdict
    label: str
    light: Light
    because: str
    section: str
    frequency: Fraction | None
    frequency_light: Light | None
    phenomena: tuple[PhenomenonSum, ...]
    releases: tuple[ReleaseLine, ...]
    remarks: tuple[str, ...]
    measures: tuple[Named, ...]
    missing: tuple[Missing, ...]
    address: Address


@dataclass(frozen=True)
class WalloonVerdict:
    """`selection` is table B, in the study's order; `feared_events` is table D, worst first."""

    study: str
    verdict: Verdict
    label: str
    because: str
    frequency_limit: Fraction
    selection: tuple[Selection, ...]
    feared_events: tuple[FearedEvent, ...]
    missing: tuple[Missing, ...]
    warnings: tuple[str, ...]
    criteria: tuple[UsedCriterion, ...]
    ruled_out: tuple[Waiver, ...]

    @property
    def passed(self) -> bool:
        return self.verdict in ("acceptable", "justified")

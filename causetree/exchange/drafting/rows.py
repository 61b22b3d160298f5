"""A worksheet's scenarios as they were read, before they become trees. Sheets and Open-PHA both give these."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from causetree.exchange.drafting.results import Location

OWN_SEPARATOR = " — "


@dataclass(frozen=True, slots=True)
class Tests:
    """What a cell says of a measure's tests. `exempt` is a type of measure that needs none."""

    interval: str | None = None
    self_testing: bool = False
    exempt: str | None = None


@dataclass
class Layer:
    """A measure as one row mentions it.

    Its `claim` is `stated` (the row gives a PFD), `open` (it gives none, so a list of measures may), `none` (the row
    takes no credit) or `unreadable`. A row exported by Causetree gives `id`, `refusal` and `depends_on` outright.
    `identity` is the key by which the file itself tells its measures apart. An `absent` one is proposed or bypassed.
    """

    at: Location
    text: str
    claim: Literal["stated", "open", "none", "unreadable"] = "open"
    pfd: Fraction | None = None
    heading: str = ""
    tag: str = ""
    type: str = ""
    tests: Tests = field(default_factory=Tests)
    components: list[str] = field(default_factory=list)
    column: int = 0
    identity: str = ""
    absent: bool = False
    id: str = ""
    refusal: str = ""
    depends_on: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Condition:
    """An enabling condition or a conditional modifier. Without a `fraction` the scenario is incomplete."""

    name: str
    fraction: Fraction | None
    column: int = 0


@dataclass(frozen=True, slots=True)
class Stated:
    """One of the sheet's own results: a frequency, the PFD of all layers together, or the PFD still required.

    `digits` are those that the cell shows; a SIL has none.
    """

    kind: Literal["result", "intermediate", "total", "required"]
    value: Fraction
    at: Location
    column: int = 0
    digits: int = 15


@dataclass(frozen=True, slots=True)
class Recommendation:
    text: str
    owner: str = ""
    due: str = ""
    status: str = ""


@dataclass(eq=False)
class Row:
    """Rows with one `cause_at` share one initiating event. One that is not `quantitative` stays out of LOPA."""

    at: Location
    node: str = ""
    reference: str = ""
    deviation: str = ""
    cause: str = ""
    cause_at: Location | None = None
    consequence: str = ""
    severity: str = ""
    quantitative: bool = True
    frequency: Fraction | None = None
    target: Fraction | None = None
    target_unreadable: bool = False
    fails: list[str] = field(default_factory=list)
    conditions: list[Condition] = field(default_factory=list)
    layers: list[Layer] = field(default_factory=list)
    stated: list[Stated] = field(default_factory=list)
    said_met: bool | None = None
    recommendations: list[Recommendation] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    own_id: str = ""
    controls: list[tuple[str, Fraction]] = field(default_factory=list)
    unreviewed: bool = False


@dataclass(frozen=True)
class Total:
    """A row that adds up the results of the `rows` above it, or of some of the last of them."""

    stated: Stated
    rows: tuple[Row, ...]

"""What the Seveso and Walloon verdicts need to know about a study."""

from fractions import Fraction
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from ontology.field_names import listed
from ontology.language import bad_value
from ontology.model.bounds import FrequencyLimit
from ontology.model.directions import (
    AnyChangeIsWorse,
    ChangeIsWorse,
    FreeText,
    GroupName,
    Hazards,
    HigherIsWorse,
    LowerIsWorse,
    SiteFact,
    Waiver,
)
from ontology.model.fields import (
    ComponentId,
    Flag,
    Id,
    Length,
    Many,
    Mass,
    Measured,
    MeasureId,
    Record,
    SubsystemId,
    TermOf,
    one_of,
)
from ontology.model.reasons import Reason
from ontology.model.seveso import PositiveMass, QualifyingQuantities, StatedCategory
from ontology.quantities import LENGTH, MASS, Dimension, unit_table

BlackoutTopic = Literal["runaway", "safety-systems", "communications", "safe-state", "transfers", "restart"]

COORDINATE = Dimension("a coordinate", "une coordonnée", "m", "25 m, -40 m", LENGTH.units, least=None, large=True)
_SECONDS = {"s": 1, "min": 60, "mn": 60, "h": 3600, "d": 86400, "j": 86400}
MASS_FLOW = Dimension(
    "a mass flow",
    "un débit massique",
    "kg/s",
    "2 kg/s, 30 t/h",
    unit_table(
        {f"{mass}/{time}": size / seconds for mass, size in MASS.units.items() for time, seconds in _SECONDS.items()}
    ),
    large=True,
)

_TOPICS = one_of(
    runaway="emballement",
    safety_systems="systèmes de sécurité",
    communications="communication",
    safe_state="mise en sécurité",
    transfers="transferts|loading|chargement",
    restart="redémarrage|remise en route",
)


def _is_a_point(coordinates: tuple[Fraction, ...]) -> tuple[Fraction, ...]:
    if len(coordinates) in (0, 2):
        return coordinates
    raise bad_value(
        f"A position has two coordinates. Write it like {listed('25 m, -40 m')}, with a point for decimals.",
        f"Une position a deux coordonnées. Écrivez par exemple {listed('25 m, -40 m')}, avec un point pour les "
        "décimales.",
    )


class Siting(Record):
    """Where a subsystem stands, and how much it can release. `distances` are shell to shell, and hold both ways."""

    position: ChangeIsWorse[
        Annotated[Many[Annotated[Fraction, Measured(COORDINATE)]], AfterValidator(_is_a_point)]
    ] = ()
    radius: HigherIsWorse[Length] | None = None
    distances: LowerIsWorse[dict[SubsystemId, Length]] = Field(default_factory=dict)
    public_distance: LowerIsWorse[Length] | None = None
    boundary_distance: LowerIsWorse[Length] | None = None
    capacity: HigherIsWorse[Mass] | None = None
    flow: HigherIsWorse[Annotated[Fraction, Measured(MASS_FLOW)]] | None = None
    communicates_with: ChangeIsWorse[Many[SubsystemId]] = ()
    compartment: GroupName[Id] | None = None
    seveso_categories: Hazards[Many[StatedCategory]] = ()
    justification: Waiver[Reason] = None


class FearedRelease(Record):
    """A release as the Walloon guide sees it. Releases with one `feared_event` are judged together, site-wide."""

    feared_event: GroupName[Id] | None = None
    examines: Waiver[Many[Annotated[str, TermOf("feared-event")]]] = ()
    impossible: Waiver[Reason] = None
    no_accident: Waiver[Reason] = None
    justification: Waiver[Reason] = None


class Phenomenon(Record):
    """An accident as the Walloon guide sees it. `isolated_by` are the measures that its `reach` counts on."""

    reach: HigherIsWorse[Length] | None = None
    domino_reach: HigherIsWorse[Length] | None = None
    slow: Waiver[Reason] = None
    isolated_by: AnyChangeIsWorse[Many[MeasureId]] = ()
    justification: Waiver[Reason] = None


class ReferenceMasses(Record):
    solid: PositiveMass | None = None
    liquid: PositiveMass | None = None
    gas: PositiveMass | None = None


class BlackoutAnswer(Record):
    met: LowerIsWorse[Flag]
    basis: FreeText[Reason] = None


class WalloonRegime(Record):
    """A study's settings for the Seveso and Walloon verdicts. The two tables hold only the rows that it replaces."""

    frequency_limit: FrequencyLimit | None = None
    reference_masses: dict[Id, ReferenceMasses] = Field(default_factory=dict)
    qualifying_quantities: dict[Id, QualifyingQuantities] = Field(default_factory=dict)
    power: SiteFact[Many[ComponentId]] = ()
    blackout: SiteFact[dict[Annotated[BlackoutTopic, _TOPICS], BlackoutAnswer]] = Field(default_factory=dict)

"""An expertise file: PLANOP's five suggestion lists, the typical measures and values, and a site's own terms."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from ontology.field_names import field_name
from ontology.language import bad_value, tr
from ontology.model.clp_codes import read_statements
from ontology.model.directions import NoBearing
from ontology.model.fields import (
    Described,
    Frequency,
    Id,
    Many,
    Pressure,
    Probability,
    Record,
    SubstanceId,
    Temperature,
    TermOf,
    one_of,
)
from ontology.model.measures import Measure
from ontology.model.plant import State
from ontology.model.trees import CauseSource, Release

EXPERTISE_FORMAT = "causetree-expertise/1"

LISTS = (
    "cause_sources",
    "releases",
    "measures",
    "measure_points",
    "installation_points",
    "unwanted_substances",
    "typical_values",
)
"""The keys of an expertise file that hold entries."""

Status = Annotated[
    Literal["draft", "reviewed", "retired"],
    one_of(draft="brouillon|projet", reviewed="revu|revue|validé|validée", retired="retiré|retirée"),
]
Prevalence = Annotated[
    Literal["frequent", "occasional", "rare"], one_of(frequent="fréquente", occasional="occasionnel|occasionnelle")
]
ReactionEffect = Annotated[
    Literal["heat", "gas", "toxic-gas", "flammable-gas", "explosive", "polymerisation"],
    one_of(
        heat="chaleur",
        gas="gaz",
        toxic_gas="gaz toxique",
        flammable_gas="gaz inflammable",
        explosive="explosif",
        polymerisation="polymerization",
    ),
]
EquipmentId = Annotated[str, TermOf("equipment")]
FeatureId = Annotated[str, TermOf("feature")]


class TemperatureRange(Record):
    min: Temperature | None = None
    max: Temperature | None = None


class PressureRange(Record):
    min: Pressure | None = None
    max: Pressure | None = None


class Applicability(Record):
    """When an entry applies: every key given must hold.

    `substance` and `with_substance` name traits, reactive groups, hazard domains or substances. `state` is that of the
    content which meets `substance`.
    """

    equipment: Many[EquipmentId] = ()
    not_equipment: Many[EquipmentId] = ()
    material: Many[Annotated[str, TermOf("material")]] = ()
    features: Many[FeatureId] = ()
    without_features: Many[FeatureId] = ()
    substance: Many[SubstanceId] = ()
    state: Many[State] = ()
    with_substance: Many[SubstanceId] = ()
    reaction: Many[ReactionEffect] = ()
    temperature: TemperatureRange | None = None
    pressure: PressureRange | None = None
    any_of: Many["Applicability"] = Field(default=(), alias="any")


class Curated(Record):
    """What every entry says of itself. A site withdraws a shipped entry by giving its id `status: retired`."""

    basis: str = ""
    status: NoBearing[Status] = "draft"


class Suggestible(Curated):
    """An entry that is offered where it applies. `prevalence` is how often it is behind real losses there."""

    applies: Applicability = Field(default_factory=Applicability)
    prevalence: Prevalence = "occasional"
    questions: Many[str] = ()
    questions_fr: Many[str] = ()

    @property
    def asked(self) -> tuple[str, ...]:
        """The questions for the team, in the current language."""
        return self.questions_fr if self.questions_fr and tr("en", "fr") == "fr" else self.questions


class TypicalCauseSource(Suggestible, CauseSource):
    pass


class TypicalRelease(Suggestible, Release):
    pass


class TypicalMeasure(Curated, Measure):
    pass


class MeasurePoint(Curated, Described):
    """An attention point for the measures of one `category`, or for all."""

    type: Annotated[str, TermOf("attention-type")] | None = None
    category: Annotated[str, TermOf("measure-type")] | None = None


class InstallationPoint(Curated, Described):
    pass


class UnwantedSubstance(Suggestible, Described):
    """Something that can get in by mistake. The description says how."""

    substance: SubstanceId | None = None


class TypicalValue(Curated, Described):
    frequency: Frequency | None = None
    pfd: Probability | None = None

    @model_validator(mode="after")
    def _has_one_number(self) -> Self:
        if self.frequency is not None and self.pfd is not None:
            raise bad_value(
                f"A typical value is a {field_name('frequency')} or a {field_name('pfd')}. Write two entries.",
                f"Une valeur type est une {field_name('frequency')} ou une {field_name('pfd')}. Écrivez deux entrées.",
            )
        return self


class SiteTerm(Described):
    """A word that a site adds to the vocabulary, changes or retires.

    `is_a` names wider terms of the same list. A substance with one of the `hazards` has this trait or hazard domain,
    and equipment of this kind always has the `features`.
    """

    synonyms: Many[str] = ()
    is_a: Many[Id] = ()
    hazards: Many[Annotated[str, AfterValidator(lambda text: "+".join(read_statements(text)))]] = ()
    features: Many[Id] = ()
    status: Status = "draft"
    replaced_by: Id | None = None


class SiteTerms(Record):
    """The part of an expertise file that must be read before the rest: terms by list, then by id."""

    vocabulary: dict[Id, dict[Id, SiteTerm]] = Field(default_factory=dict)


class Expertise(Record):
    format: str
    name: str = ""
    description: str = ""
    vocabulary: dict[Id, dict[Id, SiteTerm]] = Field(default_factory=dict)
    cause_sources: dict[Id, TypicalCauseSource] = Field(default_factory=dict)
    releases: dict[Id, TypicalRelease] = Field(default_factory=dict)
    measures: dict[Id, TypicalMeasure] = Field(default_factory=dict)
    measure_points: dict[Id, MeasurePoint] = Field(default_factory=dict)
    installation_points: dict[Id, InstallationPoint] = Field(default_factory=dict)
    unwanted_substances: dict[Id, UnwantedSubstance] = Field(default_factory=dict)
    typical_values: dict[Id, TypicalValue] = Field(default_factory=dict)

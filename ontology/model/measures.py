"""Measures, and the components that they rely on."""

from typing import Annotated, Self

from pydantic import Field, field_validator, model_validator

from ontology.field_names import field_name, file_or_form, set_field
from ontology.language import bad_value, capital, tr
from ontology.model.directions import ChangeIsWorse, HigherIsWorse, NoBearing, Reliances, Waiver
from ontology.model.fields import (
    Adoptable,
    ComponentId,
    Described,
    Duration,
    Flag,
    Frequency,
    Id,
    Many,
    Probability,
    RefersTo,
    TermOf,
)

MeasureOrCause = Annotated[Id, RefersTo("dependence")]
FAILURE_KEYS = ("pfd", "failure_rate", "restore_time", "unavailability")
"""The keys that make up the number which a measure claims."""


class Component(Described):
    """A physical thing or a utility. One that is only named needs no entry."""

    needs: Reliances[Many[ComponentId]] = ()
    utility: ChangeIsWorse[Flag] = False


class AttentionPoint(Adoptable):
    """A question that a measure or an installation must answer; `type` is the nature of the answer."""

    type: Annotated[str, TermOf("attention-type")] | None = None


class Measure(Adoptable):
    """One real measure, however many trees use it. `basis` names the authority for its number."""

    type: ChangeIsWorse[Annotated[str, TermOf("measure-type")]] = "other"
    pfd: HigherIsWorse[Probability] | None = None
    failure_rate: HigherIsWorse[Frequency] | None = None
    restore_time: HigherIsWorse[Duration] | None = None
    unavailability: HigherIsWorse[Probability] | None = None
    basis: str = ""
    test_interval: HigherIsWorse[Duration] | None = None
    self_testing: Waiver[Flag] = False
    uses: Reliances[Many[ComponentId]] = ()
    fail_safe: Waiver[Many[ComponentId]] = ()
    depends_on: ChangeIsWorse[Many[MeasureOrCause]] = ()
    independent_of: Waiver[dict[MeasureOrCause, str]] = Field(default_factory=dict)
    effectiveness: str = ""
    independence: str = ""
    reliability: str = ""
    attention_points: NoBearing[Many[AttentionPoint]] = ()

    @field_validator("independent_of", mode="before")
    @classmethod
    def _waivers_are_justified(cls, given: object) -> object:
        if not isinstance(given, dict) or not all(isinstance(why, str) and why.strip() for why in given.values()):
            message = tr("Each waiver needs its justification.", "Chaque dérogation doit être justifiée.")
            example = set_field("independent_of", tr("{OTHER: the reason}", "{AUTRE: la raison}"))
            raise ValueError(file_or_form(f"{message} {capital(example)}.", message))
        return given

    @model_validator(mode="after")
    def _has_one_kind_of_number(self) -> Self:
        if sum(number is not None for number in (self.pfd, self.failure_rate, self.unavailability)) > 1:
            raise bad_value(
                f"A measure has only one of {field_name('pfd')}, {field_name('failure_rate')} and "
                f"{field_name('unavailability')}. If the equipment has two jobs, write two measures that use the "
                "same components.",
                f"Une mesure n'a qu'une valeur parmi {field_name('pfd')}, {field_name('failure_rate')} et "
                f"{field_name('unavailability')}. Si l'équipement a deux rôles, écrivez deux mesures qui utilisent "
                "les mêmes composants.",
            )
        return self

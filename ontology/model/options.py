"""Options: further measures that are weighed against their cost."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from ontology.field_names import field_name
from ontology.language import bad_value
from ontology.model.bounds import Share, within
from ontology.model.directions import FreeText
from ontology.model.fields import Described, Duration, Flag, Frequency, Id, Many, MeasureId, Record, RefersTo, one_of
from ontology.model.harm import Consequences
from ontology.model.money import Cost, NetCost, YearlyCost

LONGEST_LIFE = 1000

Lifetime = Annotated[Duration, within(1, LONGEST_LIFE, " yr")]
Regime = Annotated[Literal["france", "switzerland"], one_of(switzerland="suisse")]


class ResidualScenario(Consequences):
    """An accident once an option is in place. What it leaves out is unchanged."""

    frequency: Annotated[Frequency, within(0)] | None = None


class Residual(ResidualScenario):
    """What an option leaves of one accident: a scenario, and `also` any others that it gives way to."""

    also: Many[ResidualScenario] = ()

    @property
    def scenarios(self) -> tuple[ResidualScenario, ...]:
        return (self, *self.also)


class CostFlow(Record):
    """A cost, or if negative a saving, that falls in one year of an option's life. The first is year 1."""

    year: Annotated[int, within(1, LONGEST_LIFE)]
    amount: NetCost


class Addition(Record):
    """A measure put into a tree: above a `cause`, between a cause source and a `release`, or after a release."""

    measure: MeasureId
    cause: Annotated[Id, RefersTo("dependence")] | None = None
    release: Annotated[Id, RefersTo("subsystem/release")] | None = None
    step: FreeText[Id] | None = None

    @model_validator(mode="after")
    def _has_one_place(self) -> Self:
        if not (self.cause or self.release) or (self.step and self.cause):
            raise bad_value(
                f"The measure needs one place in a tree. Give {field_name('cause')}, {field_name('release')}, "
                f"both, or {field_name('release')} and {field_name('step')}.",
                f"Il faut à la mesure une place dans un arbre. Indiquez {field_name('cause')}, "
                f"{field_name('release')}, les deux, ou {field_name('release')} et {field_name('step')}.",
            )
        return self


class Option(Described):
    """A further measure under consideration, with its cost and what it would change.

    Its effect is stated in `after`, computed from the measures that it `adds`, or both. With a `pfd`, `after` holds
    only when the option works.
    """

    regime: Regime | None = None
    investment: Cost | None = None
    running_cost: YearlyCost | None = None
    cost_flows: Many[CostFlow] = ()
    lifetime: Lifetime | None = None
    cost_level: Annotated[int, within(1, 5)] | None = None
    waive_filter: Flag = False
    pfd: Share | None = None
    after: dict[Annotated[Id, RefersTo("accidents")], Residual] = Field(default_factory=dict)
    adds: Many[Addition] = ()

    @field_validator("after", mode="before")
    @classmethod
    def _scenarios_may_be_listed(cls, given: Any) -> Any:
        def joined(left: Any) -> Any:
            is_list = isinstance(left, list) and left and isinstance(left[0], dict) and "also" not in left[0]
            return {**left[0], "also": left[1:]} if is_list else left

        return {id: joined(left) for id, left in given.items()} if isinstance(given, dict) else given

"""The Swiss major-accident criteria (OPAM), and a study's settings for them."""

from fractions import Fraction
from typing import Annotated, Literal, Self

from pydantic import field_validator, model_validator

from ontology.field_names import field_name
from ontology.language import bad_value
from ontology.model.bounds import ABOVE_ZERO, FrequencyLimit, Share, rising, within
from ontology.model.criteria import Criteria, Criterion, Valued
from ontology.model.fields import Flag, Id, Many, Number, Record, Volume, one_of
from ontology.model.harm import Area, Damage, LostSoil, LostSupply, People, WellFlow
from ontology.model.money import Cost
from ontology.model.options import Lifetime

Kind = Literal["establishment", "route", "pipeline", "new-network", "existing-network", "chlorine-rail"]
SummaryMethod = Literal["frequency", "screening"]
SeriousFrequencyLimits = Annotated[Many[FrequencyLimit], rising(2)]

_KINDS = one_of(
    establishment="entreprise|établissement",
    route="voie de communication|road|railway",
    pipeline="conduite|gazoduc|oléoduc",
    new_network="nouveau réseau|réseau nouveau",
    existing_network="réseau existant",
    chlorine_rail="chlorine|chlorine by rail|rail chlorine|chlore|chlore par le rail",
)


class RiskLine(Record):
    """A straight F-N line: its `frequency` at so many `deaths`, falling by `slope` decades for ten times more.

    For another indicator, `deaths` stands for the damage that has the same index.
    """

    frequency: FrequencyLimit
    deaths: Annotated[People, ABOVE_ZERO] = Fraction(10)
    slope: Annotated[Number, within(0, 10)] = Fraction(2)

    @field_validator("slope")
    @classmethod
    def _can_be_compared_exactly(cls, slope: Fraction) -> Fraction:
        if 100 % slope.denominator:
            raise bad_value(
                "The slope has too many decimals. Round it to two.",
                "La pente a trop de décimales. Gardez-en deux.",
            )
        return slope


class RiskLines(Record):
    upper_line: RiskLine | None = None
    lower_line: RiskLine | None = None


class CheckLimits(Record):
    """The two lines of figure 5, for the water risks of existing networks."""

    upper_line: RiskLine
    lower_line: RiskLine


class SeriousDamage(Record):
    """The damage that has the index of 10 deaths. Deaths anchor the scale; `from_deaths` moves their own start."""

    injured: Annotated[People, ABOVE_ZERO] | None = None
    water_area: Annotated[Area, ABOVE_ZERO] | None = None
    water_volume: Annotated[Volume, ABOVE_ZERO] | None = None
    groundwater: Annotated[LostSupply, ABOVE_ZERO] | None = None
    soil: Annotated[LostSoil, ABOVE_ZERO] | None = None


class WellLimits(Record):
    lost_capacity: WellFlow | None = None
    smallest_well: WellFlow | None = None


class SwissRegime(RiskLines):
    """A study's settings for the Swiss verdict. `segments` lists them in their order along the route."""

    kind: Annotated[Kind, _KINDS] = "establishment"
    summary_method: Annotated[SummaryMethod, one_of(frequency="hs|fréquence")] | None = None
    segments: Many[Id] = ()
    karst: Flag = False
    from_deaths: Annotated[People, ABOVE_ZERO, within(0, 10)] | None = None
    serious_damage: SeriousDamage | None = None
    well_exclusion: WellLimits | None = None
    environment_lines: RiskLines | None = None
    chlorine_line: RiskLine | None = None
    check_limits: CheckLimits | None = None
    negligible_below: FrequencyLimit | None = None
    hs_limits: SeriousFrequencyLimits | None = None
    consecutive_segments: Annotated[int, within(1)] | None = None
    k: Annotated[Number, within(1, 3)] | None = None
    interest_rate: Share | None = None
    cost_per_m2: Annotated[Cost, ABOVE_ZERO] | None = None
    cost_per_litre: Annotated[Cost, ABOVE_ZERO] | None = None

    @model_validator(mode="after")
    def _frequency_method_is_for_routes(self) -> Self:
        if self.summary_method == "frequency" and self.kind in ("establishment", "pipeline", "chlorine-rail"):
            raise bad_value(
                f"The frequency of serious damage judges routes, not this {field_name('kind')}. Remove "
                f"{field_name('summary_method')}.",
                f"La fréquence des dommages graves juge les voies de communication, pas ce {field_name('kind')}. "
                f"Retirez la {field_name('summary_method')}.",
            )
        return self


class InterestRate(Criterion):
    up_to: Lifetime | None = None
    below: Lifetime | None = None
    rate: Share


class WellExclusion(Criterion):
    lost_capacity: WellFlow
    smallest_well: WellFlow


class NearlyAsGood(Criterion):
    """A much cheaper option has at most this share of the `cost`, and at least this share of the `benefit`."""

    cost: Share
    benefit: Share


class SwissCriteria(Criteria):
    serious_damage: Valued[Damage]
    from_deaths: Valued[People]
    negligible_below: Valued[FrequencyLimit]
    well_exclusion: WellExclusion
    upper_line: Valued[RiskLine]
    lower_line: Valued[Number]
    environment_lines: Criterion
    chlorine_line: Valued[Number]
    check_limits: Criterion
    hs_limits: Valued[SeriousFrequencyLimits]
    consecutive_segments: Valued[int]
    interest_rates: Many[InterestRate]
    running_cost: Valued[Share]
    cost_per_m2: Valued[Cost]
    cost_per_litre: Valued[Cost]
    k: Valued[Number]
    nearly_as_good: NearlyAsGood

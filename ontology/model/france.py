"""The French risk grid and ALARP scales, and a study's settings for them."""

from typing import Annotated, Literal

from pydantic import Field

from ontology.model.bounds import ABOVE_ZERO, FrequencyLimit, Share, exactly, rising, within
from ontology.model.criteria import Criteria, Criterion, Valued
from ontology.model.directions import SiteFact
from ontology.model.fields import Flag, Many, Number, Record, one_of
from ontology.model.harm import People
from ontology.model.low_wind import LowWind
from ontology.model.money import Cost
from ontology.model.options import Lifetime

Severity = Literal["moderate", "serious", "important", "catastrophic", "disastrous"]
Cell = Literal["acceptable", "mmr-1", "mmr-2", "partial-no", "no"]

_EACH_CLASS = exactly(
    5,
    "A row of the grid has five cells. List them from class E to class A.",
    "Une ligne de la grille a cinq cases. Donnez-les de la classe E à la classe A.",
)
_EACH_ZONE = exactly(
    3,
    "There are three weights. List those of SELS, SEL and SEI, in that order.",
    "Il y a trois poids. Donnez ceux de SELS, SEL et SEI, dans cet ordre.",
)
_SEVERITIES = one_of(moderate="modéré", serious="sérieux", catastrophic="catastrophique", disastrous="désastreux")
_CELLS = one_of(acceptable="vide", mmr_1="mmr1|mmr rang 1", mmr_2="mmr2|mmr rang 2", partial_no="non partiel", no="non")

Grid = dict[Annotated[Severity, _SEVERITIES], Annotated[Many[Annotated[Cell, _CELLS]], _EACH_CLASS]]
ClassLimits = Annotated[Many[FrequencyLimit], rising(4)]
CostLimits = Annotated[Many[Cost], rising(4)]
PeopleLimits = Annotated[Many[People], rising(4)]


class BenefitScales(Record):
    """The people to be spared in each zone for benefit levels 1 to 4."""

    sels: PeopleLimits | None = None
    sel: PeopleLimits | None = None
    sei: PeopleLimits | None = None


class SeverityLimits(Record):
    """The people in each zone above which a severity holds. Each list ends with the limit of `disastrous`."""

    sels: Annotated[Many[People], rising(3)] | None = None
    sel: PeopleLimits | None = None
    sei: PeopleLimits | None = None


class RefinedScales(Record):
    weights: Annotated[Many[Annotated[Number, ABOVE_ZERO]], _EACH_ZONE] | None = None
    levels: Annotated[Many[People], rising(9)] | None = None


class FrenchRegime(Record):
    """A study's settings for the French verdict. `grid` holds only the rows that the study replaces."""

    new_site: Flag = False
    discount_rate: Share | None = None
    lifetime: Lifetime | None = None
    class_limits: ClassLimits | None = None
    severity_limits: SeverityLimits | None = None
    grid: Grid = Field(default_factory=dict)
    most_in_mmr_2: Annotated[int, within(0)] | None = None
    cost_limits: CostLimits | None = None
    refined_grid: RefinedScales | None = None
    benefit_scales: BenefitScales | None = None
    low_wind: SiteFact[LowWind] | None = None


class SeverityTable(Criterion):
    """A severity holds above its limit, and at it too if that is `inclusive`. Each list ends with `disastrous`."""

    sels: Many[People]
    sel: Many[People]
    sei: Many[People]
    inclusive: dict[str, Many[People]]


class RefinedGrid(Criterion):
    """`weights` turn sels, sel and sei into equivalent persons; `levels` and `half_decade` cut the two axes."""

    weights: Many[Number]
    levels: Many[People]
    half_decade: Number


class FrenchCriteria(Criteria):
    class_limits: Valued[ClassLimits]
    severity: SeverityTable
    grid: Valued[Grid]
    new_site: Criterion
    most_in_mmr_2: Valued[int]
    discount_rate: Valued[Share]
    lifetime: Valued[Lifetime]
    cost_limits: Valued[CostLimits]
    refined_grid: RefinedGrid
    sels_spared: Valued[PeopleLimits]
    sel_spared: Valued[PeopleLimits]
    sei_spared: Valued[PeopleLimits]
    decision_rule: Criterion

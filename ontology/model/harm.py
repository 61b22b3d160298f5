"""What an accident does to people, water and soil."""

from fractions import Fraction
from typing import Annotated, Any, Self

from pydantic import model_validator

from ontology.field_names import file_or_form
from ontology.language import bad_value
from ontology.model.directions import ChangeIsWorse, GroupName, Hazards, HigherIsWorse
from ontology.model.fields import Duration, Flag, Id, Many, Measured, Record, Volume
from ontology.numbers import show
from ontology.quantities import Dimension, unit_table

LITRES_PER_PERSON_MONTH = 10950
"""360 l a day for 365 / 12 days: annex A3 of the Swiss criteria."""

_AREAS = {"km2": "1", "km^2": "1", "ha": "0.01", "m2": "1e-6", "m^2": "1e-6"}

PEOPLE = Dimension(
    "a number of people",
    "un nombre de personnes",
    "",
    "12",
    unit_table({"|person|persons|people|personne|personnes": 1}),
    large=True,
)
AREA = Dimension("an area", "une surface", "km2", "1.5 km2, 20 ha", unit_table(_AREAS), large=True)
LOST_SUPPLY = Dimension(
    "a loss of drinking water",
    "une perte d'eau potable",
    "person-months",
    "20000 person-months, 2e8 l",
    unit_table(
        {
            "person-months|person-month|person months|person month|person·months|pm|p×m": 1,
            "mois-personnes|mois-personne|mois personnes|personnes-mois": 1,
            "l|litre|litres|liter|liters": Fraction(1, LITRES_PER_PERSON_MONTH),
            "m3|m^3": Fraction(1000, LITRES_PER_PERSON_MONTH),
            "million l|millions l|million litres|millions de litres": Fraction(10**6, LITRES_PER_PERSON_MONTH),
        }
    ),
    large=True,
)
LOST_SOIL = Dimension(
    "an area times a duration",
    "une surface multipliée par une durée",
    "km2·yr",
    "0.02 km2·yr, 5 ha yr",
    unit_table(
        {
            area + times + year: size
            for area, size in _AREAS.items()
            for times in ("", "·", "⋅", ".", "*", "x", "×", "-")
            for year in ("yr", "y", "year", "years", "a", "an", "ans")
        }
    ),
    large=True,
)
WELL_FLOW = Dimension(
    "a flow of water",
    "un débit d'eau",
    "l/min",
    "800 l/min, 50 m3/h",
    unit_table({"l/min|l/mn": 1, "l/s": 60, "m3/h": Fraction(50, 3), "m3/d|m3/j": Fraction(25, 36)}),
    large=True,
)

People = Annotated[Fraction, Measured(PEOPLE)]
Area = Annotated[Fraction, Measured(AREA)]
LostSupply = Annotated[Fraction, Measured(LOST_SUPPLY)]
LostSoil = Annotated[Fraction, Measured(LOST_SOIL)]
WellFlow = Annotated[Fraction, Measured(WELL_FLOW)]


class Damage(Record):
    """The Swiss indicators. Once one is stated, those left out are nil. `wells` are those put out of use."""

    deaths: HigherIsWorse[People] | None = None
    injured: HigherIsWorse[People] | None = None
    water_area: HigherIsWorse[Area] | None = None
    water_volume: HigherIsWorse[Volume] | None = None
    groundwater: HigherIsWorse[LostSupply] | None = None
    soil: HigherIsWorse[LostSoil] | None = None
    wells: Hazards[Many[WellFlow]] = ()

    @property
    def speaks_of_water_or_soil(self) -> bool:
        return any(amount is not None for amount in (self.water_area, self.water_volume, self.groundwater, self.soil))

    def changed_by(self, after: "Damage") -> "Damage":
        """What `after` leaves out stays as it was. Surface water is one damage, however it is measured."""
        stated = {key: value for key, value in after if value not in (None, ())}
        surface = {"water_area", "water_volume"} & stated.keys()
        if surface and all(getattr(self, key) is None for key in surface):
            return self.but(**{"water_area": None, "water_volume": None} | stated)
        return self.but(**stated)


def _zone(key: str) -> str:
    return file_or_form(f"{key}: ", f"{key.upper()} ")


class Exposed(Record):
    """People within the French thresholds of significant lethal, lethal and irreversible effects."""

    sels: HigherIsWorse[People] | None = None
    sel: HigherIsWorse[People] | None = None
    sei: HigherIsWorse[People] | None = None

    def changed_by(self, after: "Exposed") -> "Exposed":
        """What `after` leaves out stays as it was, so far as each disc still holds those inside it."""
        stated = [count for _, count in after]
        counts = {}
        for position, (zone, count) in enumerate(self):
            inner = [other for other in stated[: position + 1] if other is not None]
            outer = [other for other in stated[position:] if other is not None]
            counts[zone] = stated[position] if count is None else min([max([count, *inner]), *outer])
        return self.but(**counts)

    @model_validator(mode="after")
    def _is_counted_in_discs(self) -> Self:
        stated = [(zone, count) for zone, count in self if count is not None]
        counts = [count for _, count in stated]
        if counts != sorted(counts):
            rings = ", ".join(f"{_zone(zone)}{show(count, 9)}" for zone, count in stated)
            discs = ", ".join(f"{_zone(zone)}{show(sum(counts[: n + 1]), 9)}" for n, (zone, _) in enumerate(stated))
            discs = file_or_form(f"{{{discs}}}", discs)
            raise bad_value(
                f"These people ({rings}) seem to be counted in rings. They must be counted in discs, each holding "
                "those inside it, so that SELS ≤ SEL ≤ SEI: rings can make a worse accident look milder (INERIS "
                f"guide, annex 4). If they are rings, write {discs}.",
                f"Ces personnes ({rings}) semblent comptées par couronnes. Il faut les compter par disques, chacun "
                "contenant les précédents, d'où SELS ≤ SEL ≤ SEI : les couronnes peuvent masquer une aggravation "
                f"(guide INERIS, annexe 4). S'il s'agit de couronnes, écrivez {discs}.",
            )
        return self


class Consequences(Record):
    """The harm of one scenario, as each regime measures it."""

    damage: Damage | None = None
    exposed: Exposed | None = None
    lethal_offsite: ChangeIsWorse[Flag] | None = None

    @model_validator(mode="before")
    @classmethod
    def _lethal_offsite_may_stand_with_the_counts(cls, given: Any) -> Any:
        counts = given.get("exposed") if isinstance(given, dict) else None
        if not isinstance(counts, dict) or "lethal_offsite" not in counts or "lethal_offsite" in given:
            return given
        exposed = {key: value for key, value in counts.items() if key != "lethal_offsite"}
        return {**given, "exposed": exposed, "lethal_offsite": counts["lethal_offsite"]}


class Harm(Consequences):
    """What an accident does to people and the environment, and where. `segment` is 100 m of a route or a pipeline."""

    segment: GroupName[Id] | None = None
    karst: ChangeIsWorse[Flag] = False
    release_duration: HigherIsWorse[Duration] | None = None

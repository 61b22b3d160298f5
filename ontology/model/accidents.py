"""Accidents: the outcomes of releases that the threshold verdicts judge."""

from typing import Annotated

from ontology.model.directions import ChangeIsWorse, FreeText, HigherIsWorse
from ontology.model.fields import Described, Frequency, Id, Probability, Record, RefersTo, TermOf
from ontology.model.france import FrenchRegime
from ontology.model.harm import Harm
from ontology.model.switzerland import SwissRegime
from ontology.model.wallonia import Phenomenon, WalloonRegime


class Accident(Harm, Phenomenon, Described):
    """Its frequency is stated, or is its release's times `probability`, or is that of a `step` of its release.

    Of several, the highest counts, unless `basis` gives the reason for the stated one.
    """

    release: ChangeIsWorse[Annotated[Id, RefersTo("subsystem/release")]] | None = None
    step: FreeText[Id] | None = None
    phenomenon: ChangeIsWorse[Annotated[str, TermOf("phenomenon")]] | None = None
    probability: HigherIsWorse[Probability] | None = None
    frequency: HigherIsWorse[Frequency] | None = None
    basis: str = ""


class Regimes(Record):
    wallonia: WalloonRegime | None = None
    switzerland: SwissRegime | None = None
    france: FrenchRegime | None = None

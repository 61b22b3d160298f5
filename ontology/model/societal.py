"""What the Swiss and French verdicts need to know about a study."""

from ontology.model.france import FrenchRegime
from ontology.model.harm import Harm
from ontology.model.options import Option
from ontology.model.switzerland import SwissRegime

__all__ = ["FrenchRegime", "Harm", "Option", "SwissRegime"]

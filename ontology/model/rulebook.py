"""What a study is checked against."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ontology.model.catalogue import Catalogue
from ontology.model.criteria import Criteria, Valued
from ontology.model.expertise import Expertise, TypicalValue
from ontology.model.fields import Frequency, Id, Probability
from ontology.model.study import Study
from ontology.rdf.shacl import ShapesFile
from ontology.vocabulary import Vocabulary


class ClaimLimits(Criteria):
    """The best numbers that a measure may claim. The tables go by the type of measure."""

    best_pfd: Valued[Probability]
    best_pfd_by_type: Valued[dict[Id, Probability]]
    best_rate_by_type: Valued[dict[Id, Frequency]]
    usual_pfd_by_type: Valued[dict[Id, Probability]]


@dataclass(frozen=True)
class Rulebook:
    """`shapes` are a site's own. They see what is inferred, so only they need the `expertise` and the `catalogue`."""

    vocabulary: Vocabulary
    limits: ClaimLimits
    typical_values: Mapping[str, TypicalValue]
    shapes: tuple[ShapesFile, ...]
    expertise: Callable[[], Expertise] = field(compare=False)
    catalogue: Callable[[Study], Catalogue] = field(compare=False)

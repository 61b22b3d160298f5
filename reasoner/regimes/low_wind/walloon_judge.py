"""The Walloon verdicts that the low-wind sensitivity follows. It stands apart because it needs the catalogue."""

from ontology.model.catalogue import Catalogue
from ontology.model.seveso import SevesoCriteria
from ontology.model.study import Study
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.vocabulary import Vocabulary
from reasoner.frequencies import Frequencies
from reasoner.regimes.completeness import Completeness
from reasoner.regimes.low_wind.results import Judged
from reasoner.regimes.low_wind.sensitivity import Judge
from reasoner.regimes.wallonia.verdict import judge_wallonia


def walloon_judge(
    frequencies: Frequencies,
    catalogue: Catalogue,
    vocabulary: Vocabulary,
    criteria: WalloonCriteria,
    seveso: SevesoCriteria,
    completeness: Completeness,
) -> Judge:
    def judge(study: Study) -> list[Judged]:
        found = judge_wallonia(study, frequencies, catalogue, vocabulary, criteria, seveso, completeness)
        return [
            Judged("wallonia", each.id, each.id, each.verdict, each.label, found.criteria)
            for each in found.feared_events
        ]

    return judge

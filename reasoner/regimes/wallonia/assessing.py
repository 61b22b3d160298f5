"""The Walloon verdict on an assessed study, which the low-wind sensitivity also asks for."""

from ontology.model.seveso import SevesoCriteria
from ontology.model.study import Study
from ontology.model.wallonia_criteria import WalloonCriteria
from reasoner.assessment import Assessment
from reasoner.regimes.wallonia.results import WalloonVerdict
from reasoner.regimes.wallonia.verdict import judge_wallonia


def assess_wallonia(assessment: Assessment, changed: Study | None = None) -> WalloonVerdict:
    """A `changed` study must have the same frequencies."""
    return judge_wallonia(
        changed or assessment.study,
        assessment.frequencies,
        assessment.catalogue(),
        assessment.vocabulary,
        assessment.criteria("wallonia", WalloonCriteria),
        assessment.criteria("seveso", SevesoCriteria),
        assessment.completeness,
    )

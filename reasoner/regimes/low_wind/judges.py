"""The verdicts that the low-wind sensitivity follows, each on the study as one weather would change it."""

from collections.abc import Callable, Sequence
from functools import partial

from ontology.model.france import FrenchCriteria
from ontology.model.low_wind import LowWindCriteria
from ontology.model.study import Study
from ontology.model.switzerland import SwissCriteria
from reasoner.assessment import Assessment
from reasoner.regimes.france.verdict import judge_france
from reasoner.regimes.low_wind.results import Judged, Sensitivity
from reasoner.regimes.low_wind.sensitivity import low_wind_sensitivity
from reasoner.regimes.switzerland.verdict import judge_switzerland
from reasoner.regimes.switzerland.wording import label
from reasoner.regimes.switzerland.zones import PEOPLE
from reasoner.regimes.wallonia.assessing import assess_wallonia


def french_verdicts(assessment: Assessment, study: Study) -> list[Judged]:
    criteria = assessment.criteria("france", FrenchCriteria)
    found = judge_france(study.but(options={}), criteria, assessment.option_effects, assessment.completeness)
    return [Judged("france", each.id, each.id, each.cell, each.label, found.criteria) for each in found.accidents]


def swiss_verdicts(assessment: Assessment, study: Study) -> list[Judged]:
    criteria = assessment.criteria("switzerland", SwissCriteria)
    found = judge_switzerland(study.but(options={}), criteria, assessment.option_effects, assessment.completeness)
    whole = Judged("switzerland", found.kind, label(found.kind), found.verdict, found.label, found.criteria)
    people = [each for each in found.indicators if each.id in PEOPLE]
    return [
        whole,
        *(Judged("switzerland", each.id, each.name, each.verdict, each.label, each.lines) for each in people),
    ]


def walloon_verdicts(assessment: Assessment, study: Study) -> list[Judged]:
    found = assess_wallonia(assessment, study)
    events = found.feared_events
    return [Judged("wallonia", each.id, each.id, each.verdict, each.label, found.criteria) for each in events]


def sensitivity(
    assessment: Assessment,
    followed: Sequence[Callable[[Assessment, Study], list[Judged]]] = (
        french_verdicts,
        swiss_verdicts,
        walloon_verdicts,
    ),
) -> Sensitivity:
    judges = [partial(verdicts, assessment) for verdicts in followed]
    criteria = assessment.criteria("low-wind", LowWindCriteria)
    return low_wind_sensitivity(assessment.study, criteria, assessment.vocabulary, judges)

"""The regimes whose verdicts the low-wind sensitivity follows."""

from ontology.model.france import FrenchCriteria
from ontology.model.study import Study
from ontology.model.switzerland import SwissCriteria
from reasoner.completeness import Completeness
from reasoner.france.verdict import judge_france
from reasoner.low_wind.results import Judged
from reasoner.low_wind.sensitivity import Judge
from reasoner.options.effects import Outlook
from reasoner.switzerland.verdict import judge_switzerland
from reasoner.switzerland.wording import label
from reasoner.switzerland.zones import PEOPLE


def french_judge(criteria: FrenchCriteria, outlook: Outlook, completeness: Completeness) -> Judge:
    def judge(study: Study) -> list[Judged]:
        found = judge_france(study.but(options={}), criteria, outlook, completeness)
        return [Judged("france", each.id, each.id, each.cell, each.label, found.criteria) for each in found.accidents]

    return judge


def swiss_judge(criteria: SwissCriteria, outlook: Outlook, completeness: Completeness) -> Judge:
    def judge(study: Study) -> list[Judged]:
        found = judge_switzerland(study.but(options={}), criteria, outlook, completeness)
        return [Judged("switzerland", found.kind, label(found.kind), found.verdict, found.label, found.criteria)] + [
            Judged("switzerland", each.id, each.name, each.verdict, each.label, each.lines)
            for each in found.indicators
            if each.id in PEOPLE
        ]

    return judge

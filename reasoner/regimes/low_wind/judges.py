"""The regimes whose verdicts the low-wind sensitivity follows."""

from ontology.model.france import FrenchCriteria
from ontology.model.study import Study
from ontology.model.switzerland import SwissCriteria
from reasoner.regimes.completeness import Completeness
from reasoner.regimes.france.verdict import judge_france
from reasoner.regimes.low_wind.results import Judged
from reasoner.regimes.low_wind.sensitivity import Judge
from reasoner.regimes.options.effects import OptionEffects
from reasoner.regimes.switzerland.verdict import judge_switzerland
from reasoner.regimes.switzerland.wording import label
from reasoner.regimes.switzerland.zones import PEOPLE


def french_judge(criteria: FrenchCriteria, effects: OptionEffects, completeness: Completeness) -> Judge:
    def judge(study: Study) -> list[Judged]:
        found = judge_france(study.but(options={}), criteria, effects, completeness)
        return [Judged("france", each.id, each.id, each.cell, each.label, found.criteria) for each in found.accidents]

    return judge


def swiss_judge(criteria: SwissCriteria, effects: OptionEffects, completeness: Completeness) -> Judge:
    def judge(study: Study) -> list[Judged]:
        found = judge_switzerland(study.but(options={}), criteria, effects, completeness)
        return [Judged("switzerland", found.kind, label(found.kind), found.verdict, found.label, found.criteria)] + [
            Judged("switzerland", each.id, each.name, each.verdict, each.label, each.lines)
            for each in found.indicators
            if each.id in PEOPLE
        ]

    return judge

"""The Swiss criteria as a regime."""

from collections.abc import Iterator
from typing import get_args

from ontology.language import tr
from ontology.model.study import Study
from ontology.model.switzerland import SwissCriteria
from reasoner.assessment import Assessment
from reasoner.changes.judgements import Judgement
from reasoner.regimes.regime import Regime
from reasoner.regimes.switzerland.page import swiss_page
from reasoner.regimes.switzerland.results import RiskStudy, SwissVerdict, Verdict
from reasoner.regimes.switzerland.verdict import judge_switzerland
from reasoner.regimes.switzerland.wording import label


def judge(assessment: Assessment) -> SwissVerdict:
    criteria = assessment.criteria("switzerland", SwissCriteria)
    return judge_switzerland(assessment.study, criteria, assessment.option_effects, assessment.completeness)


def is_asked_for(study: Study) -> bool:
    return (
        study.regimes.switzerland is not None
        or any(accident.damage is not None for accident in study.accidents.values())
        or any(option.regime == "switzerland" for option in study.options.values())
    )


def judgements(verdict: SwissVerdict) -> Iterator[Judgement]:
    subject, rank = tr("Swiss verdict", "verdict suisse"), get_args(Verdict).index(verdict.verdict)
    yield Judgement("switzerland", subject, verdict.verdict, verdict.label, rank, verdict.passed)
    decision = verdict.risk_study
    subject, rank = tr("risk study", "étude de risque"), get_args(RiskStudy).index(decision)
    yield Judgement("switzerland/risk-study", subject, decision, label(decision), rank, rank == 0)
    for indicator in verdict.indicators:
        for curve in indicator.curves:
            subject = ", ".join(filter(None, (indicator.name, curve.segment)))
            rank = get_args(Verdict).index(curve.verdict)
            ids = dict.fromkeys(id for corner in curve.corners for id in corner.accidents)
            accidents = tuple(("accidents", id) for id in ids)
            topic = f"switzerland/{indicator.id}"
            yield Judgement(topic, subject, curve.verdict, label(curve.verdict), rank, rank == 0, accidents)


REGIME = Regime(
    judge=judge,
    is_asked_for=is_asked_for,
    page=swiss_page,
    judgements=judgements,
    tab=("Swiss", "Suisse"),
    help=(
        "The OPAM criteria. Each indicator has a cumulative curve, for the establishment or for each 100 m; its "
        "zone is that of its worst corner. Cost is weighed against benefit only for an existing network. c sets the "
        "kind of installation, and your own lines.",
        "Les critères de l'OPAM. Chaque indicateur a une courbe cumulative, pour l'entreprise ou par 100 m ; son "
        "domaine est celui de son pire sommet. Coût et bénéfice ne sont comparés que pour un réseau existant. c règle "
        "le genre d'installation et vos propres droites.",
    ),
    settings=("regimes", "switzerland"),
    has_pictures=True,
)

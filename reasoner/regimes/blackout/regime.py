"""The blackout review as a regime. It is a part of the Walloon report."""

from collections.abc import Iterator, Sequence
from typing import get_args

from ontology.model.wallonia_criteria import WalloonCriteria
from reasoner.assessment import Assessment
from reasoner.changes.judgements import Judgement
from reasoner.regimes.blackout.page import blackout_page
from reasoner.regimes.blackout.review import BlackoutReview, CheckVerdict, review_blackout
from reasoner.regimes.regime import Regime
from reasoner.regimes.wallonia.regime import is_asked_for


def judge(assessment: Assessment, utility: Sequence[str] = ()) -> BlackoutReview:
    criteria = assessment.criteria("wallonia", WalloonCriteria)
    return review_blackout(assessment.study, assessment.check(), assessment.vocabulary, criteria, utility)


def judgements(review: BlackoutReview) -> Iterator[Judgement]:
    for check in (*review.checks, review.restart):
        rank = get_args(CheckVerdict).index(check.verdict)
        yield Judgement(f"blackout/{check.id}", check.name, check.verdict, check.label, rank, rank == 0)


REGIME = Regime(
    judge=judge,
    is_asked_for=is_asked_for,
    page=blackout_page,
    judgements=judgements,
    tab=("Blackout", "Blackout"),
    help=(
        "Answer each check of section 5.5 of the Walloon guide with Enter. An answer fails if the components show "
        "otherwise. A component with backup power is one that does not list mains power among its needs.",
        "Répondez par Entrée à chaque point de la section 5.5 du guide wallon. Une réponse échoue si les "
        "composants la contredisent. Un composant secouru est celui qui ne cite pas le réseau parmi ses besoins.",
    ),
    settings=("regimes", "wallonia"),
    options={"utility": ("also review the loss of this component", "examiner aussi la perte de ce composant")},
)

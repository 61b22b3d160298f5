"""The Seveso tier as a regime."""

from ontology.language import tr
from ontology.model.seveso import SevesoCriteria
from ontology.model.study import Study
from reasoner.assessment import Assessment
from reasoner.changes.judgements import Judgement
from reasoner.regimes.regime import Regime
from reasoner.regimes.seveso.page import seveso_page
from reasoner.regimes.seveso.results import SevesoVerdict
from reasoner.regimes.seveso.verdict import judge_seveso

_BEST_TO_WORST = ("none", "lower", "incomplete", "upper")


def judge(assessment: Assessment) -> SevesoVerdict:
    return judge_seveso(assessment.study, assessment.catalogue(), assessment.criteria("seveso", SevesoCriteria))


def is_asked_for(study: Study) -> bool:
    contents = (content for subsystem in study.subsystems.values() for content in subsystem.contents)
    return study.regimes.wallonia is not None or any(content.quantity is not None for content in contents)


def judgements(verdict: SevesoVerdict) -> list[Judgement]:
    rank = _BEST_TO_WORST.index(verdict.tier)
    return [Judgement("seveso", tr("Seveso tier", "seuil Seveso"), verdict.tier, verdict.label, rank, verdict.passed)]


REGIME = Regime(
    judge=judge,
    is_asked_for=is_asked_for,
    page=seveso_page,
    judgements=judgements,
    tab=("Seveso", "Seveso"),
    help=(
        "Each quantity is divided by its qualifying quantity in Annex I of Directive 2012/18/EU. A total of 1 or "
        "more reaches the tier. The quantities are edited under Inventory.",
        "Chaque quantité est divisée par son seuil de l'annexe I de la directive 2012/18/UE. Un total de 1 ou plus "
        "atteint le seuil. Les quantités se modifient sous Inventaire.",
    ),
    settings=("regimes", "wallonia"),
    is_classification=True,
    why_not_asked=("The study gives no quantity.", "L'étude n'indique aucune quantité."),
)

"""The French grid and ALARP as a regime."""

from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

from ontology.language import tr
from ontology.model.france import FrenchCriteria
from ontology.model.study import Study
from reasoner.assessment import Assessment
from reasoner.changes.judgements import Judgement
from reasoner.regimes.france.page import french_page
from reasoner.regimes.france.results import CellVerdict, FrenchVerdict
from reasoner.regimes.france.verdict import judge_france
from reasoner.regimes.low_wind.judges import french_verdicts, sensitivity
from reasoner.regimes.low_wind.sensitivity import toxic_accidents
from reasoner.regimes.regime import Regime


def judge(assessment: Assessment) -> FrenchVerdict:
    """With what low wind would do to its cells, if the study has toxic clouds."""
    criteria = assessment.criteria("france", FrenchCriteria)
    verdict = judge_france(assessment.study, criteria, assessment.option_effects, assessment.completeness)
    if toxic_accidents(assessment.study, assessment.vocabulary):
        return replace(verdict, low_wind=sensitivity(assessment, [french_verdicts]))
    return verdict


def is_asked_for(study: Study) -> bool:
    return (
        study.regimes.france is not None
        or any(accident.exposed is not None for accident in study.accidents.values())
        or any(option.regime == "france" for option in study.options.values())
    )


def judgements(verdict: FrenchVerdict) -> Iterator[Judgement]:
    subject, rank = tr("French verdict", "verdict français"), get_args(CellVerdict).index(verdict.verdict)
    yield Judgement("france", subject, verdict.verdict, verdict.label, rank, verdict.passed)
    subject = tr("cell of the French grid", "case de la grille MMR")
    for accident in verdict.accidents:
        rank = get_args(CellVerdict).index(accident.cell)
        yield Judgement("france/cell", subject, accident.cell, accident.label, rank, rank == 0, (accident.address,))


REGIME = Regime(
    judge=judge,
    is_asked_for=is_asked_for,
    page=french_page,
    judgements=judgements,
    tab=("France", "France"),
    help=(
        "Each accident has a class, from E to A, a severity and a cell. Each option is argued by the four steps of "
        "ALARP: a justified one must be put in place.",
        "Chaque accident a une classe, de E à A, une gravité et une case. Chaque option suit les quatre étapes "
        "ALARP : si elle est justifiée, il faut la réaliser.",
    ),
    settings=("regimes", "france"),
    has_pictures=True,
)

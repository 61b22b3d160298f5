"""Every verdict on a study that has no files."""

from functools import cache

from knowledge_base.files.criteria import load_criteria
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.substances import load_catalogue
from reasoner.assessment import Assessment
from reasoner.checker import Checker
from reasoner.regimes.registry import regime_named


def verdict_on(study, regime):
    return regime_named(regime).judge(assessment_of(study))


def assessment_of(study):
    rulebook = rulebook_of()
    return Assessment(
        study,
        rulebook.vocabulary,
        load_criteria,
        catalogue=cache(lambda: load_catalogue().overlaid(study.substances, study.reactions)),
        check=cache(lambda: Checker(rulebook).check(study)),
        check_option=Checker(rulebook).check,
    )

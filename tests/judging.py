"""Every verdict on a study that has no files."""

from functools import cache

from knowledge_base.files.criteria import load_criteria
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.substances import load_catalogue
from reasoner.assessment import Verdicts
from reasoner.checker import Checker


def verdicts_on(study):
    rulebook = rulebook_of()
    return Verdicts(
        study,
        rulebook.vocabulary,
        load_criteria,
        catalogue=cache(lambda: load_catalogue().overlaid(study.substances, study.reactions)),
        check=cache(lambda: Checker(rulebook).check(study)),
        check_option=Checker(rulebook).check,
    )

"""The threshold verdicts of a study on disk."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from causetree.checking import check_files
from knowledge_base.files.criteria import load_criteria
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import StudyFiles, load_study
from knowledge_base.files.substances import load_catalogue
from ontology.model.catalogue import Catalogue
from reasoner.assessment import Verdicts
from reasoner.checker import Checker
from reasoner.results import CheckResult


def verdicts_of(
    files: StudyFiles,
    catalogue: Callable[[], Catalogue] | None = None,
    check: Callable[[], CheckResult] | None = None,
) -> Verdicts:
    """A caller that has its own way to the catalogue or to the study's check hands it in."""
    for_options = Checker(rulebook_of(files))
    return Verdicts(
        files.study,
        files.vocabulary,
        load_criteria,
        catalogue=catalogue or cache(lambda: load_catalogue(files)),
        check=check or cache(lambda: check_files(files)),
        check_option=lambda study: for_options.check(study, files.places),
    )


@contextmanager
def judging(path: Path) -> Iterator[Verdicts]:
    """Ask for the verdicts inside the block, so that each fault gets its file and line."""
    files = load_study(path)
    with files.locating_faults():
        yield verdicts_of(files)

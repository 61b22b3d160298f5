"""Check a study that was read from its files."""

from causetree.rendering import console
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import StudyFiles
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.rdf.shacl import Engine, default_engine
from reasoner.checker import Checker
from reasoner.results import CheckResult


def checked(files: StudyFiles, engine: Engine | None = None) -> tuple[Checker, CheckResult]:
    """The result, and the checker that can explain it."""
    if engine not in (None, "pyshacl", default_engine()):
        message = tr(f"The engine '{engine}' is not installed.", f"Le moteur '{engine}' n'est pas installé.")
        raise InputError(Fault(message, tr("Use pyshacl.", "Utilisez pyshacl.")))
    checker = Checker(rulebook_of(files), engine)
    with files.locating_faults(), console.progress(tr("Checking subsystem", "Vérification du sous-système")) as report:
        return checker, checker.check(files.study, files.places, report)


def check_files(files: StudyFiles, engine: Engine | None = None) -> CheckResult:
    return checked(files, engine)[1]

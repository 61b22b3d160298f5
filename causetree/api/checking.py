"""Rules, independence and LOPA."""

from causetree.api.studies import FilePath, Study, loaded
from knowledge_base.files.studies import EXAMPLE
from ontology.rdf.shacl import Engine
from reasoner.results import CheckResult, Explanation


def check(study: FilePath | Study, *, engine: Engine | None = None) -> CheckResult:
    """Rules, independence and LOPA: `.scenarios` worst first, `.findings`, and `.passed`."""
    return loaded(study, engine).check


def explain(study: FilePath | Study, scenario: str) -> Explanation:
    """One `.scenario` with its `.factors`, and the `.remedies` that would close its gap."""
    return loaded(study).explain(scenario)


def demo() -> CheckResult:
    """Check the bundled fictional plant."""
    return check(EXAMPLE)

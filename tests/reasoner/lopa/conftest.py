import pytest

from ontology.vocabulary import shipped_vocabulary
from reasoner.checker import Checker


@pytest.fixture
def lopa(study_of):
    """Check one cause source, written in flow style, that leads to a release with a target of 1e-4 a year."""

    def lopa(source, measures="", more="", through="", release="target: 1e-4"):
        study = study_of(
            f"measures: {{{measures}}}\n{more}\n"
            f"subsystems: {{S: {{releases: {{r: {{{release}}}}}, "
            f"cause_sources: {{s: {{{source}, releases: {{r: [{through}]}}}}}}}}}}"
        )
        lopa.checker = Checker(shipped_vocabulary())
        return lopa.checker.check(study).scenarios

    return lopa

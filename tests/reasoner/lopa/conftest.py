import pytest

from knowledge_base.files.rulebooks import rulebook_of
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
        lopa.checker = Checker(rulebook_of())
        return lopa.checker.check(study).scenarios

    return lopa

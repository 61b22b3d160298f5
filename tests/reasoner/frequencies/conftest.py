import json

import pytest

from knowledge_base.files.rulebooks import rulebook_of
from reasoner.checker import Checker
from reasoner.frequencies import study_frequencies

MEASURES = {
    "TRIP": {"type": "sif", "pfd": "0.1", "test_interval": "1 yr", "uses": ["PLC"]},
    "PSV": {"type": "relief-valve", "pfd": "0.01", "test_interval": "1 yr"},
    "DISC": {"type": "rupture-disc", "pfd": "0.2", "test_interval": "1 yr"},
    "LOOP": {"type": "control-loop", "failure_rate": "0.1/yr", "uses": ["DCS"]},
}


@pytest.fixture(scope="package")
def checker():
    return Checker(rulebook_of())


@pytest.fixture
def checked_study(study_of, checker):
    """A study whose subsystem R has the release `leak` and these cause sources, all in YAML's flow style."""

    def checked_study(sources, leak="{}", measures="", accidents=""):
        study = study_of(
            f"measures: {{{json.dumps(MEASURES)[1:-1]}, {measures}}}\n"
            f"subsystems: {{R: {{releases: {{leak: {leak}, other: {{}}}}, cause_sources: {{{sources}}}}}}}\n"
            f"accidents: {{{accidents}}}"
        )
        return checker.check(study)

    return checked_study


@pytest.fixture
def frequencies(checked_study):
    return lambda *given, **named: study_frequencies(checked_study(*given, **named))

"""Causetree: cause trees, independent measures and LOPA verdicts, each with its reason.

What this module names is the whole public Python interface. Each function answers as its command does, with frozen
result objects, and raises `InputError` where the command would exit with status 2.
"""

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from causetree.json_form import to_json
from ontology.faults import Fault, InputError
from ontology.language import speaking

if TYPE_CHECKING:
    from ontology.shacl import Engine
    from reasoner.results import CheckResult, Explanation

__version__ = "0.1.0"
__all__ = ["Fault", "InputError", "check", "demo", "explain", "new", "speaking", "to_json"]

# Each function imports its own machinery, so that `import causetree` and `causetree --help` stay instant.


def check(study: str | PathLike[str], *, engine: "Engine | None" = None) -> "CheckResult":
    """Rules, independence and LOPA: `.scenarios` worst first, `.findings`, and `.passed`."""
    from causetree.checking import check_files
    from knowledge_base.study_files import load_study

    return check_files(load_study(Path(study)), engine)


def explain(study: str | PathLike[str], scenario: str) -> "Explanation":
    """One `.scenario` with its `.factors`, and the `.remedies` that would close its gap."""
    from causetree.checking import checked
    from knowledge_base.study_files import load_study

    return checked(load_study(Path(study)))[0].explain(scenario)


def new(path: str | PathLike[str], *, name: str | None = None, example: bool = False) -> Path:
    """Start a study, or copy the bundled plant into the folder `path`. Returns the study's main file."""
    from causetree.starting import copy_example, new_study

    return copy_example(Path(path)) if example else new_study(Path(path), name)


def demo() -> "CheckResult":
    """Check the bundled fictional plant."""
    from knowledge_base.study_files import EXAMPLE

    return check(EXAMPLE)

"""Causetree: cause trees, independent measures and LOPA verdicts, each with its reason.

What this module names is the whole public Python interface. Each function answers as its command does, with frozen
result objects, and raises `InputError` where the command would exit with status 2.
"""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from causetree.rendering.json_form import to_json
from ontology.faults import Fault, InputError
from ontology.language import speaking, tr

if TYPE_CHECKING:
    from ontology.rdf.shacl import Engine
    from reasoner.results import CheckResult, Explanation
    from reasoner.suggestions.results import Suggestions

__version__ = "0.1.0"
__all__ = ["Fault", "InputError", "check", "demo", "explain", "new", "speaking", "suggest", "to_json", "verdict"]

_REGIMES = ("seveso", "wallonia", "blackout", "switzerland", "france")

# Each function imports its own machinery, so that `import causetree` and `causetree --help` stay instant.


def check(study: str | PathLike[str], *, engine: "Engine | None" = None) -> "CheckResult":
    """Rules, independence and LOPA: `.scenarios` worst first, `.findings`, and `.passed`."""
    from causetree.checking import check_files
    from knowledge_base.files.studies import load_study

    return check_files(load_study(Path(study)), engine)


def explain(study: str | PathLike[str], scenario: str) -> "Explanation":
    """One `.scenario` with its `.factors`, and the `.remedies` that would close its gap."""
    from causetree.checking import checked
    from knowledge_base.files.studies import load_study

    return checked(load_study(Path(study)))[0].explain(scenario)


def suggest(
    study: str | PathLike[str] | None = None,
    subsystem: str | None = None,
    *,
    equipment: str | None = None,
    substances: Sequence[str] = (),
    material: str | None = None,
    features: Sequence[str] = (),
    temperature: str | None = None,
    pressure: str | None = None,
) -> "Suggestions":
    """What applies to a study's subsystem, or to the facts given: `.cause_sources`, best first, with `.because`."""
    from causetree.commands.suggest import suggest

    return suggest(
        None if study is None else Path(study),
        subsystem,
        equipment=equipment,
        substances=substances,
        material=material,
        features=features,
        temperature=temperature,
        pressure=pressure,
    )


def verdict(regime: str, study: str | PathLike[str]) -> Any:
    """The `seveso`, `wallonia`, `blackout`, `switzerland` or `france` verdict, with the fields of its JSON."""
    from importlib import import_module

    if regime not in _REGIMES:
        message = tr(f"'{regime}' is not a known regime.", f"'{regime}' n'est pas un régime connu.")
        raise InputError(Fault(message, tr("Use one of: ", "Choisissez parmi : ") + ", ".join(_REGIMES) + "."))
    return getattr(import_module(f"causetree.commands.verdict.{regime}"), f"verdict_{regime}")(Path(study))


def new(path: str | PathLike[str], *, name: str | None = None, example: bool = False) -> Path:
    """Start a study, or copy the bundled plant into the folder `path`. Returns the study's main file."""
    from causetree.api.starting import copy_example, new_study

    return copy_example(Path(path)) if example else new_study(Path(path), name)


def demo() -> "CheckResult":
    """Check the bundled fictional plant."""
    from knowledge_base.files.studies import EXAMPLE

    return check(EXAMPLE)

"""Causetree: cause trees, independent measures and LOPA verdicts, each with its reason.

What this module names is the whole public Python interface. Each function answers as its command does, with frozen
result objects, and raises `InputError` where the command would exit with status 2.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from causetree.version import VERSION

__version__ = VERSION

# Each name is imported when it is first used, so that `import causetree` and `causetree --help` stay instant.
_NAMES = {
    "causetree.api.studies": "Study load",
    "causetree.api.starting": "new",
    "causetree.api.checking": "check demo explain",
    "causetree.api.verdicts": "frequencies verdict",
    "causetree.api.suggesting": "ask suggest",
    "causetree.api.chemistry": "interactions",
    "causetree.api.fault_trees": "FaultTreeResult fta",
    "causetree.api.changes": "diff",
    "causetree.api.queries": "query",
    "causetree.api.reporting": "report",
    "causetree.api.exchanging": "export import_files",
    "causetree.api.adopting": "Adopted Dismissals adopt dismiss",
    "causetree.api.editing": "Edited add delete edit rename",
    "causetree.exchange.drafting.results": "Imported",
    "causetree.exchange.exporting": "Exported",
    "causetree.rendering.json_form": "to_json",
    "causetree.reports.writing": "Report",
    "ontology.faults": "Fault InputError",
    "ontology.language": "speaking",
    "ontology.missing": "Missing",
    "reasoner.changes.results": "Comparison",
    "reasoner.chemistry.matrices": "InteractionMatrix",
    "reasoner.frequencies.results": "Frequencies",
    "reasoner.lopa.results": "Scenario",
    "reasoner.queries.results": "QueryResult",
    "reasoner.regimes.blackout.review": "BlackoutReview",
    "reasoner.regimes.france.results": "FrenchVerdict",
    "reasoner.regimes.regime": "Verdict",
    "reasoner.regimes.seveso.results": "SevesoVerdict",
    "reasoner.regimes.switzerland.results": "SwissVerdict",
    "reasoner.regimes.wallonia.results": "WalloonVerdict",
    "reasoner.results": "CheckResult Explanation Finding",
    "reasoner.suggestions.results": "Answer Suggestions",
}
_MODULES = {name: module for module, names in _NAMES.items() for name in names.split()}

if TYPE_CHECKING:
    from causetree.api.adopting import Adopted as Adopted
    from causetree.api.adopting import Dismissals as Dismissals
    from causetree.api.adopting import adopt as adopt
    from causetree.api.adopting import dismiss as dismiss
    from causetree.api.changes import diff as diff
    from causetree.api.checking import check as check
    from causetree.api.checking import demo as demo
    from causetree.api.checking import explain as explain
    from causetree.api.chemistry import interactions as interactions
    from causetree.api.editing import Edited as Edited
    from causetree.api.editing import add as add
    from causetree.api.editing import delete as delete
    from causetree.api.editing import edit as edit
    from causetree.api.editing import rename as rename
    from causetree.api.exchanging import export as export
    from causetree.api.exchanging import import_files as import_files
    from causetree.api.fault_trees import FaultTreeResult as FaultTreeResult
    from causetree.api.fault_trees import fta as fta
    from causetree.api.queries import query as query
    from causetree.api.reporting import report as report
    from causetree.api.starting import new as new
    from causetree.api.studies import Study as Study
    from causetree.api.studies import load as load
    from causetree.api.suggesting import ask as ask
    from causetree.api.suggesting import suggest as suggest
    from causetree.api.verdicts import frequencies as frequencies
    from causetree.api.verdicts import verdict as verdict
    from causetree.exchange.drafting.results import Imported as Imported
    from causetree.exchange.exporting import Exported as Exported
    from causetree.rendering.json_form import to_json as to_json
    from causetree.reports.writing import Report as Report
    from ontology.faults import Fault as Fault
    from ontology.faults import InputError as InputError
    from ontology.language import speaking as speaking
    from ontology.missing import Missing as Missing
    from reasoner.changes.results import Comparison as Comparison
    from reasoner.chemistry.matrices import InteractionMatrix as InteractionMatrix
    from reasoner.frequencies.results import Frequencies as Frequencies
    from reasoner.lopa.results import Scenario as Scenario
    from reasoner.queries.results import QueryResult as QueryResult
    from reasoner.regimes.blackout.review import BlackoutReview as BlackoutReview
    from reasoner.regimes.france.results import FrenchVerdict as FrenchVerdict
    from reasoner.regimes.regime import Verdict as Verdict
    from reasoner.regimes.seveso.results import SevesoVerdict as SevesoVerdict
    from reasoner.regimes.switzerland.results import SwissVerdict as SwissVerdict
    from reasoner.regimes.wallonia.results import WalloonVerdict as WalloonVerdict
    from reasoner.results import CheckResult as CheckResult
    from reasoner.results import Explanation as Explanation
    from reasoner.results import Finding as Finding
    from reasoner.suggestions.results import Answer as Answer
    from reasoner.suggestions.results import Suggestions as Suggestions
else:
    __all__ = sorted(_MODULES)

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'causetree' has no attribute '{name}'")
        return getattr(import_module(_MODULES[name]), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]

"""The frequencies of releases and accidents, and the regulatory verdicts that rest on them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, overload

from causetree.api.studies import FilePath, Study, loaded, several
from ontology.faults import Fault, InputError
from ontology.language import tr
from reasoner.frequencies import Frequencies
from reasoner.regimes.blackout.review import BlackoutReview
from reasoner.regimes.france.results import FrenchVerdict
from reasoner.regimes.regime import Verdict
from reasoner.regimes.registry import regime_named
from reasoner.regimes.seveso.results import SevesoVerdict
from reasoner.regimes.switzerland.results import SwissVerdict
from reasoner.regimes.wallonia.results import WalloonVerdict


def frequencies(study: FilePath | Study, release: str | None = None) -> Frequencies:
    """The `.releases` and `.accidents` of the whole study, or one SUBSYSTEM/RELEASE and its accidents."""
    result = loaded(study).frequencies
    if release is None:
        return result
    accidents = tuple(accident for accident in result.accidents if accident.release == release)
    return replace(result, releases=(result.release(release),), accidents=accidents)


@overload
def verdict(regime: Literal["seveso"], study: FilePath | Study) -> SevesoVerdict: ...
@overload
def verdict(regime: Literal["wallonia"], study: FilePath | Study) -> WalloonVerdict: ...
@overload
def verdict(regime: Literal["blackout"], study: FilePath | Study, *, utility: Sequence[str] = ()) -> BlackoutReview: ...
@overload
def verdict(regime: Literal["switzerland"], study: FilePath | Study) -> SwissVerdict: ...
@overload
def verdict(regime: Literal["france"], study: FilePath | Study) -> FrenchVerdict: ...
@overload
def verdict(regime: str, study: FilePath | Study, **options: Sequence[str]) -> Verdict: ...
def verdict(regime: str, study: FilePath | Study, **options: Sequence[str]) -> Verdict:
    """A regime's verdict, with the fields of its JSON, and `.passed`. `options` are the flags of its own command."""
    if unknown := ", ".join(options.keys() - regime_named(regime).options.keys()):
        message = tr(f"The regime '{regime}' has no option {unknown}.", f"Le régime '{regime}' ignore {unknown}.")
        raise InputError(Fault(message, tr("Leave it out.", "Retirez cette option.")))
    found: Verdict = loaded(study).verdict(regime, **{name: several(tags) for name, tags in options.items() if tags})
    return found

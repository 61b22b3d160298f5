"""The regimes, in the order in which they are shown. To add one, add its folder and its line here."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from ontology.faults import Fault, InputError
from ontology.language import tr

if TYPE_CHECKING:
    from reasoner.regimes.regime import Regime

REGIMES = {
    "seveso": ("Seveso tier", "Seuil Seveso"),
    "wallonia": ("Walloon selection and acceptance", "Sélection et acceptation wallonnes"),
    "blackout": ("Walloon blackout review", "Revue de black-out wallonne"),
    "switzerland": ("Swiss criteria (OPAM)", "Critères suisses (OPAM)"),
    "france": ("French risk grid and ALARP", "Grille MMR française et ALARP"),
}
"""Each folder, with its title. The titles stand here so that `--help` loads no regime."""


def regime_title(name: str) -> str:
    return tr(*REGIMES[name])


def regime_named(name: str) -> "Regime[Any]":
    if name not in REGIMES:
        message = tr(f"'{name}' is not a known regime.", f"'{name}' n'est pas un régime connu.")
        raise InputError(Fault(message, tr("Use one of: ", "Choisissez parmi : ") + ", ".join(REGIMES) + "."))
    regime: Regime[Any] = import_module(f"reasoner.regimes.{name}.regime").REGIME
    return regime

"""The parts of the report that can be chosen, in their order."""

from collections.abc import Iterable

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, slug, tr
from reasoner.regimes.registry import REGIMES

_TITLES: dict[str, tuple[str, str]] = {
    "summary": ("Gaps and findings", "Écarts et constats"),
    "plant": ("The plant", "Le site"),
    "substances": ("Substances and interactions", "Substances et interactions"),
    "drawings": ("Bow ties and cause trees", "Nœuds papillons et arbres des causes"),
    "worksheets": ("LOPA worksheets", "Feuilles de calcul LOPA"),
    "frequencies": ("Release and accident frequencies", "Fréquences des libérations et accidents"),
    "measures": ("Measure register", "Registre des mesures"),
    "waivers": ("Waivers", "Dérogations"),
    "suggestions": ("Dismissed suggestions", "Suggestions écartées"),
    "actions": ("Actions and reviews", "Actions et revues"),
    **REGIMES,
    "criteria": ("Criteria used", "Critères utilisés"),
}
PARTS = tuple(_TITLES)
_ANNEXES = {
    "plant": ("a data sheet for each subsystem", "la fiche de chaque sous-système"),
    "substances": ("the interaction matrices", "les matrices d'interactions"),
    "drawings": ("the other bow ties and cause trees", "les autres nœuds papillons et arbres des causes"),
    "worksheets": ("each scenario line by line", "chaque scénario ligne par ligne"),
    "frequencies": ("release steps and cut sets", "les étapes de libération et les coupes minimales"),
    "measures": ("the list of components", "la liste des composants"),
    "criteria": ("the criteria used as published", "les critères utilisés tels que publiés"),
}


def title(part: str) -> str:
    return tr(*_TITLES[part])


def annex_contents(part: str) -> str:
    return tr(*_ANNEXES.get(part, ("the working of the verdicts", "le détail des verdicts")))


def chosen_parts(words: Iterable[str] | None) -> tuple[str, ...]:
    """All of them if none is named. The summary is always in, so that no choice of parts can hide a gap."""
    if words is None:
        return PARTS
    named = {slug(word): word for word in words if word.strip()}
    known = tr("The parts are: ", "Les parties sont : ") + ", ".join(PARTS) + "."
    faults = [
        Fault(
            tr(f"The report has no part '{word}'.", f"Le rapport n'a pas de partie '{word}'."),
            f"{did_you_mean(word, PARTS)} {known}".strip(),
        )
        for spelling, word in named.items()
        if spelling not in PARTS
    ]
    if faults or not named:
        raise InputError(*faults or [Fault(tr("No part is named.", "Aucune partie n'est indiquée."), known)])
    return tuple(part for part in PARTS if part in named or part == "summary")

"""The words for French results, the same on every screen and page."""

from ontology.language import tr
from ontology.numbers import show
from reasoner.regimes.france.results import Counts


def label(value: str | None) -> str:
    """A severity, a cell or the verdict on an option."""
    return "?" if value is None else tr(*LABELS[value])


def meaning(cell: str) -> str:
    """What a cell asks of the operator."""
    return tr(*_MEANINGS[cell])


def people(counts: Counts) -> str:
    return ", ".join(f"{zone.upper()} {show(count, 5)}" for zone, count in counts.by_zone.items())


LABELS = {
    "moderate": ("moderate", "modéré"),
    "serious": ("serious", "sérieux"),
    "important": ("important", "important"),
    "catastrophic": ("catastrophic", "catastrophique"),
    "disastrous": ("disastrous", "désastreux"),
    "acceptable": ("acceptable", "acceptable"),
    "mmr-1": ("MMR rank 1", "MMR rang 1"),
    "mmr-2": ("MMR rank 2", "MMR rang 2"),
    "partial-no": ("partial NO", "NON partiel"),
    "no": ("NO", "NON"),
    "incomplete": ("incomplete", "incomplet"),
    "justified": ("justified", "justifiée"),
    "not-justified": ("not justified", "non justifiée"),
    "disproportionate": ("disproportionate", "disproportionnée"),
}

_ALARP = (
    "Every further measure whose cost is not disproportionate must be put in place.",
    "Toute mesure supplémentaire dont le coût n'est pas disproportionné doit être mise en place.",
)
_MEANINGS = {
    "acceptable": (
        "The risk is acceptable for as long as it stays in these cells.",
        "Le risque est acceptable tant qu'il reste dans ces cases.",
    ),
    "mmr-1": _ALARP,
    "mmr-2": _ALARP,
    "incomplete": (
        "There is no verdict until the missing data is given.",
        "Pas de verdict tant que des données manquent.",
    ),
    "partial-no": (
        "For a new site this cell is a partial no: reduce the risk, or agree conditions with the authority.",
        "Pour un site nouveau, cette case est un NON partiel : réduisez le risque, ou voyez les conditions avec "
        "l'autorité.",
    ),
    "no": (
        "The risk must be reduced until it leaves the NO cells, whatever the cost.",
        "Le risque doit être réduit jusqu'à sortir des cases NON, quel qu'en soit le coût.",
    ),
}

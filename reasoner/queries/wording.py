"""The cells of an answer as people read them, the same in the app and on the command line."""

from ontology.language import tr
from ontology.numbers import show
from reasoner.queries.results import Cell
from reasoner.queries.sparql import PREFIXES


def cell_label(cell: Cell) -> str:
    if isinstance(cell, bool):
        return tr("yes", "oui") if cell else tr("no", "non")
    if isinstance(cell, str):
        short = (f"{prefix}:{cell.removeprefix(iri)}" for prefix, iri in PREFIXES.items() if cell.startswith(iri))
        return next(short, cell)
    if isinstance(cell, float):
        return show(cell, 6)
    return "" if cell is None else str(cell)

"""The words for Seveso results, the same on every screen and page."""

from ontology.language import tr


def row_label(id: str) -> str:
    """A category by its code, a named substance by its number in Annex I."""
    return tr(f"no. {id}", f"n° {id}") if id.isdigit() else id

"""The words for records, keys and values: the ontology's, where it has them."""

from fractions import Fraction
from typing import Any

from rich.table import Table

from knowledge_base.editing.values import entries_of, tidy_keys
from ontology.language import capital, tr
from ontology.model.fields import Measured, Record, RefersTo, TermOf
from ontology.model.layout import Holding, ListOf, MapOf, Scalar
from ontology.vocabulary import CT, Vocabulary
from reasoner.regimes.france import wording as french
from reasoner.regimes.switzerland import wording as swiss
from tui.forms.layouts import layout_of
from tui.widgets.looks import QUIET, text
from tui.workspace.record import Workspace

_WORDS = {
    **swiss.LABELS,
    **french.LABELS,
    "frequency": ("by frequency", "par la fréquence"),
    "screening": ("by screening curve", "par la courbe de screening"),
    "runaway": ("runaway", "emballement"),
    "safety-systems": ("safety systems", "systèmes de sécurité"),
    "safe-state": ("safe state", "état sûr"),
    "transfers": ("transfers", "transferts"),
    "restart": ("restart", "redémarrage"),
    "or": ("OR: any one cause is enough", "OU : une seule cause suffit"),
    "and": ("AND: all causes are needed", "ET : il faut toutes les causes"),
    "event": ("event: it happens", "événement : il survient"),
    "condition": ("condition: it lasts", "condition : elle dure"),
    "solid": ("solid", "solide"),
    "liquid": ("liquid", "liquide"),
    "gas": ("gas", "gaz"),
    "open": ("open", "ouverte"),
    "in-progress": ("in progress", "en cours"),
    "done": ("done", "faite"),
    "dropped": ("dropped", "abandonnée"),
    "draft": ("draft", "brouillon"),
    "reviewed": ("reviewed", "revu"),
    "retired": ("retired", "retiré"),
    "frequent": ("frequent", "fréquent"),
    "occasional": ("occasional", "occasionnel"),
    "caution": ("caution", "prudence"),
    "no-known-reaction": ("no known reaction", "aucune réaction connue"),
    "heat": ("heat", "chaleur"),
    "toxic-gas": ("toxic gas", "gaz toxique"),
    "flammable-gas": ("flammable gas", "gaz inflammable"),
    "explosive": ("explosive", "explosif"),
    "polymerisation": ("polymerisation", "polymérisation"),
    "france": ("France", "France"),
    "switzerland": ("Switzerland", "Suisse"),
}
_NOT_FACTS = ("format", "id", "name", "fr", "event", "condition", "description", "description_fr", "effect_fr")


def option_label(literal: object) -> str:
    """One of the fixed values of a key, such as `in-progress`."""
    return tr(*_WORDS[literal]) if isinstance(literal, str) and literal in _WORDS else str(literal)


def key_label(vocabulary: Vocabulary, key: str) -> str:
    term = vocabulary.key(key)
    return term.label if term else key.replace("_", " ")


def key_help(vocabulary: Vocabulary, key: str) -> str:
    term = vocabulary.key(key)
    return term.definition if term else ""


def record_label(vocabulary: Vocabulary, record: type[Record]) -> str:
    term = next(filter(None, (vocabulary.by_iri.get(CT + base.__name__) for base in record.__mro__)), None)
    return term.label if term else record.__name__


def value_text(workspace: Workspace[Any], value: Any, holds: Holding) -> str:
    """Any value on one line, for people."""
    if isinstance(value, Record):
        return title(workspace, value)
    if isinstance(holds, ListOf):
        separator = ", " if isinstance(holds.item, Scalar) else "; "
        return separator.join(value_text(workspace, item, holds.item) for item in value)
    if isinstance(holds, MapOf):
        return ", ".join(value_text(workspace, key, holds.key) for key in value)
    if isinstance(value, bool):
        return tr("yes", "oui") if value else tr("no", "non")
    marker = holds.marker if isinstance(holds, Scalar) else None
    if isinstance(marker, Measured) and isinstance(value, Fraction):
        return marker.dimension.write(value)
    if isinstance(marker, TermOf):
        return workspace.vocabulary.label(marker.scheme, value)
    if marker == RefersTo("substances"):
        trait = None if value in workspace.catalogue.substances else workspace.vocabulary.find("trait", value)
        return trait.label if trait and trait.id == value else workspace.substance_label(value)
    if marker == RefersTo("place"):
        return next((choice.label for choice in workspace.choices("place") if choice.value == value), str(value))
    return option_label(value) if isinstance(holds, Scalar) and holds.choices else str(value)


def title(workspace: Workspace[Any], record: Record) -> str:
    """Its name, or else what it says."""
    return getattr(record, "label", "") or ", ".join(f"{label} {value}" for label, value in facts(workspace, record))


def facts(workspace: Workspace[Any], record: Record, without: str = "") -> list[tuple[str, str]]:
    """The label and value of each key that is set, apart from its names and description."""
    stated = set(entries_of(record)) - {*_NOT_FACTS, *without.split()}
    keys = [key for key in tidy_keys(type(record)) if key.name in stated]
    first = layout_of(type(record)).first.split()
    keys.sort(key=lambda key: first.index(key.name) if key.name in first else len(first))
    found = []
    for key in keys:
        value = getattr(record, key.attribute)
        if key.name == "effect":
            value = tr(value, getattr(record, "effect_fr", ""))
        found.append((key_label(workspace.vocabulary, key.name), value_text(workspace, value, key.holds)))
    return found


def fact_table(rows: list[tuple[str, str]]) -> Table:
    table = Table.grid(padding=(0, 1))
    table.add_column(max_width=24)
    table.add_column(overflow="fold")
    for label, value in rows:
        table.add_row(text((capital(label), QUIET)), text(value))
    return table


def description(record: Record) -> str:
    return tr(getattr(record, "description", ""), getattr(record, "description_fr", ""))

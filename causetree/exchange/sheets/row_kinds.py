"""The rows of a table that are no entry of it: totals, footnotes, and the titles of nodes."""

import re
from collections.abc import Sequence

from causetree.exchange.drafting import figures
from causetree.exchange.sheets.columns.headings import words_of
from causetree.exchange.sheets.grids.grid import Cell, filled

_TOTAL = re.compile(
    r"((sub|sous|grand) ?)?(totale?s?|totaux|sum|somme|cumul)( (for|pour|of|des?|du|pfd|rrf|freq\w*|mitigated|"
    r"general|node|noeud|scenarios?|consequences?|risk|likelihood|all|toutes?|tous)\b.*)?|"
    r"(freq\w*|pfd|rrf) (totale?|cumulee|globale)\b.*"
)
_FOOTNOTE = re.compile(
    r"[*†¹²³]|[(\[]\w[)\]]|(notes?|nb|n\.b|remarques?|remarks?|l[ée]gende?|key|sources?|abbr\w+|abr[ée]v\w+|"
    r"page \d+|"
    r"(prepared|approved|reviewed|checked|generated|exported|printed) (by|on)|"
    r"(r[ée]dig|approuv|v[ée]rifi|[ée]tabl)\w+ (par|le))\b|\w{2,5} ?= ?\w",
    re.IGNORECASE,
)
_NODE = re.compile(
    r"(?:node|n(?:œ|oe)ud|sous-syst[èe]me|subsystem|equipment|[ée]quipement|unit[ée]?|section)\b\s*"
    r"(?:(:\s*)(?=\S)|(?=[^\d\s]{0,4} ?\d))",
    re.I,
)


def is_total(cells: Sequence[Cell]) -> bool:
    said = filled(cells)
    if not any(_TOTAL.fullmatch(words_of(cell.text)) for cell in said):
        return False
    return sum(not figures.is_figure(cell) and not cell.says_nothing for cell in said) < 4


def is_footnote(cells: Sequence[Cell]) -> bool:
    said = filled(cells)
    return 0 < len(said) < 3 and bool(_FOOTNOTE.match(said[0].text)) and not figures.is_figure(said[-1])


def node_named(text: str) -> str:
    """The node that a title such as `Node 2: Reactor` or `Équipement : R-101` announces."""
    found = _NODE.match(text)
    if not found:
        return ""
    return text[found.end() :] if found[1] else text

"""The columns of a table, the roles that they can have, and their grouping into layers and conditions."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from causetree.exchange.drafting.figures import is_figure, plain_number
from causetree.exchange.sheets.columns.headers import Heading
from causetree.exchange.sheets.columns.headings import says
from causetree.exchange.sheets.grids.grid import BLANK, Cell
from ontology.language import slug

UNITS = ("pfd", "rrf", "credits", "sil")
OF_A_LAYER = ("layer", "tag", *UNITS, "value", "test-interval", "type", "components", "credited")
OF_A_CONDITION = ("condition", "probability")
STATED = ("intermediate", "result", *(f"{what}-{unit}" for what in ("total", "required") for unit in UNITS))
OF_A_ROW = (
    "reference",
    "node",
    "deviation",
    "parameter",
    "guide-word",
    "scenario",
    "cause",
    "frequency",
    "count",
    "fails",
)
OF_ITS_OUTCOME = ("consequence", "severity", "target", "verdict", "action", "owner", "due", "note")
WORKSHEET_ROLES = (*OF_A_ROW, *OF_A_CONDITION, *OF_A_LAYER, *STATED, *OF_ITS_OUTCOME, "ignore")

_YES = r"yes|y|oui|o|true|vrai|x|ok|pass(ed)?|met|atteinte?|acceptable|accepted?e?|tolerable|conforme|adequate"
_NO = r"no|n|non|false|faux|nok|ko|fail(ed)?|gap|ecart|(not|non|pas)-.*|(un|in)(acceptable|tolerable|adequate)"


@dataclass
class Column:
    """`cells` are those under it that say something. `key` ties the columns of one layer or condition together.

    Beside the roles that users can give, `ranks` are classes of a risk matrix, `merged` is part of the column before
    it, `unit` holds that column's units, and `rival` is a second column that could be the initiating frequency.
    A role that is not its heading's has the reason why it was `guessed`.
    """

    heading: Heading
    cells: Sequence[Cell]
    role: str = "ignore"
    key: str = ""
    guessed: Literal["", "layer", "frequency", "to-come", "count"] = ""

    @property
    def index(self) -> int:
        return self.heading.index

    @property
    def holds_figures(self) -> bool:
        return bool(self.cells) and sum(map(is_figure, self.cells[:200])) >= len(self.cells[:200]) / 2

    @property
    def holds_answers(self) -> bool:
        return bool(self.cells) and all(answer(cell.text) is not None for cell in self.cells[:200])

    @property
    def holds_ranks(self) -> bool:
        """Classes of a risk matrix, such as 1 to 5 or `B`, under a heading that names no unit."""
        if says(r"yr|years?|an|ans|annuelle|annual|h|hours?|log\w*|credits?|period\w*", self.heading.words):
            return not any(map(is_figure, self.cells)) and bool(self.cells)
        return bool(self.cells) and all(plain_number(c) in range(11) or not is_figure(c) for c in self.cells)


@dataclass
class Slot:
    """The columns of one layer or one condition."""

    key: str
    columns: list[Column] = field(default_factory=list)

    def all(self, *roles: str) -> list[Column]:
        return [column for role in roles for column in self.columns if column.role == role]

    def cell(self, role: str, row: Sequence[Cell]) -> Cell:
        return next((row[column.index] for column in self.all(role)), BLANK)


@dataclass
class Layout:
    columns: list[Column]
    layers: list[Slot]
    conditions: list[Slot]

    def all(self, *roles: str) -> list[Column]:
        return [column for column in self.columns if column.role in roles]

    @property
    def is_worksheet(self) -> bool:
        roles = {column.role for column in self.columns}
        if "cause" in roles:
            return bool(self.layers or roles & {"consequence", "frequency", "deviation", "scenario"})
        return bool(self.layers and "frequency" in roles and roles & {"scenario", "consequence", "deviation"})


def answer(text: str) -> bool | None:
    """A yes or a no, in the words that worksheets use for them."""
    word = slug(text.split("\n")[0][:80]) or {"✓": "yes", "✔": "yes", "✗": "no", "✘": "no"}.get(text, "")
    if re.fullmatch(rf"(?:{_NO})(?:-.*)?", word) and (word[:2] != "n-" or len(word) == 1):
        return False
    return True if re.fullmatch(rf"(?:{_YES})|(?:yes|oui|ok)-.*", word) else None

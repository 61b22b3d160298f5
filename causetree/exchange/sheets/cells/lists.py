"""The cells of one row of a list, by their roles."""

import re
from collections.abc import Sequence

from causetree.exchange.drafting import figures
from causetree.exchange.drafting.draft import Draft, Plain
from causetree.exchange.drafting.results import Location
from causetree.exchange.sheets.columns.roles import Column, answer
from causetree.exchange.sheets.grids.grid import BLANK, Cell, filled
from ontology.language import slug
from ontology.numbers import split_number
from ontology.vocabulary import shipped_vocabulary

_UNITS = re.compile(
    r"(?:[(\[]|\ben |\bin |[ _,/])\s*(t|tonnes?|kg|lbs?|m3|m³|l|litres?|°? ?[CF]|K|m?bar ?\(?(?:g|a|abs|eff|rel)?\)?|"
    r"[kM]?Pa[ga]?|psi[ga]?|k?m|km2|km²|ha|h|hours?|heures?|days?|jours?)\s*[)\]]?$",
    re.IGNORECASE,
)


class ListCells:
    """What the readers of lists share. `_cells` is the row being read."""

    def __init__(self, columns: Sequence[Column], draft: Draft) -> None:
        self._columns, self._draft, self._log = columns, draft, draft.log
        self._cells: Sequence[Cell] = ()

    def is_banner(self, cells: Sequence[Cell]) -> bool:
        """Whether a row is a title or a remark."""
        said = filled(cells)
        return len(said) == 1 and (cells.count(said[0]) > 2 or len(said[0].text.split()) > 3 or len(self._columns) > 3)

    def _given(self, *roles: str) -> Plain:
        """The cells as a study's keys. A bare number takes the unit of its heading."""
        given = {}
        for role in roles:
            columns = [column for column in self._all(role) if not self._cells[column.index].says_nothing]
            if role == "lethal-offsite" and answer(self._cell(role).text) is not None:
                given["lethal_offsite"] = str(answer(self._cell(role).text))
            elif columns:
                # Of several distances, the greatest counts.
                column = max(columns, key=lambda column: figures.plain_number(self._cells[column.index]) or 0)
                given[role.replace("-", "_")] = with_unit(self._cells[column.index], column)
        return given

    def _all(self, role: str) -> list[Column]:
        return [column for column in self._columns if column.role == role]

    def _cell(self, role: str) -> Cell:
        return next((self._cells[column.index] for column in self._all(role) if self._cells[column.index].text), BLANK)

    def _text(self, role: str) -> str:
        cell = self._cell(role)
        return (
            ""
            if cell.says_nothing
            and not (role in ("own-id", "substance") and cell.text.isalpha() and len(cell.text) < 3)
            else cell.text
        )

    def _locations(self, at: Location) -> dict[str, Location]:
        return {"": at} | {
            c.role.replace("-", "_"): self._cells[c.index].at for c in self._columns if self._cells[c.index].text
        }


def with_unit(cell: Cell, column: Column, unit: str = "") -> str:
    """A bare number takes `unit`, or else that of its heading."""
    headings = column.heading.text, column.heading.group
    unit = unit or next((found[1] for heading in headings if (found := _UNITS.search(heading))), "")
    try:
        bare = cell.numeric or not split_number(cell.text)[1]
    except ValueError:
        bare = bool(re.fullmatch(r"[\d.,]+", cell.text))
    return f"{cell.text} {unit}".strip() if bare else cell.text


def term_in(scheme: str, text: str) -> str | None:
    """The term that a text is, or else the longest that it starts or ends with, or holds."""
    words = slug(text).split("-")[:12]
    spans = ((start, start + size) for size in range(len(words), 0, -1) for start in range(len(words) - size + 1))
    terms = (shipped_vocabulary().find(scheme, "-".join(words[start:end])) for start, end in spans)
    return next((term.id for term in terms if term), None)

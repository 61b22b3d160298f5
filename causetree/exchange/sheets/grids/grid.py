"""A sheet as rows of cells, whatever file it came from."""

import datetime
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from causetree.exchange.drafting.results import Location
from ontology.faults import Fault, InputError
from ontology.language import tr

MOST_CELLS = 1_000_000
MOST_COLUMNS = 1_000

_NOTHING = re.compile(
    r"[-–—−_/.*]*|n[./ ]?a\.?|s[./]o\.?|none|nil|null|no|non|not applicable|aucune?s?|n[ée]ant|sans objet|sans|"
    r"non applicable|r\.?a\.?s\.?|(no|not) (ipls?|safeguards?|credit(ed)?|claimed|required|action)( \w+)?|"
    r"none (identified|claimed|credited|required)|non (cr[ée]dit|retenu|valoris)[ée]*e?s?|"
    r"pas de (cr[ée]dit|barri[èe]re)",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True, eq=False)
class Cell:
    """Merged cells are one object, and `merged` says so. `numeric` is for a number that Excel holds as one."""

    text: str
    at: Location
    numeric: bool = False
    percent: bool = False
    date: datetime.date | None = None
    struck: bool = False
    merged: bool = False

    @property
    def says_nothing(self) -> bool:
        """Blank, or a way of writing that there is nothing: `-`, `n/a`, `néant`."""
        return not self.text or bool(_NOTHING.fullmatch(self.text))


BLANK = Cell("", Location(""))


@dataclass(frozen=True)
class Grid:
    """All rows have the same length. In a `turned` grid they are the columns of the sheet."""

    at: Location
    rows: Sequence[Sequence[Cell]]
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    turned: bool = False

    def row_at(self, row: int) -> Location:
        return replace(self.at, column=column_letter(row)) if self.turned else replace(self.at, row=row + 1)

    def column_at(self, column: int) -> Location:
        return replace(self.at, row=column + 1) if self.turned else replace(self.at, column=column_letter(column))

    def turn(self) -> "Grid":
        return Grid(self.at, list(zip(*self.rows, strict=True)), self.hidden_columns, self.hidden_rows, not self.turned)


def filled(row: Iterable[Cell]) -> list[Cell]:
    """The cells of a row that hold something, a merged one once."""
    return list(dict.fromkeys(cell for cell in row if cell.text))


def column_letter(column: int) -> str:
    above, letter = divmod(column, 26)
    return (column_letter(above - 1) if above else "") + chr(ord("A") + letter)


def tidy(text: str) -> str:
    """Text without its stray spaces, blank lines and invisible characters."""
    visible = re.sub("[\u200b-\u200f\ufeff\u00ad]", "", unicodedata.normalize("NFC", text))
    lines = (" ".join(line.split()) for line in visible.replace("_x000D_", "").splitlines())
    return "\n".join(filter(None, lines))


def refuse_too_large(rows: int, columns: int, at: Location) -> None:
    if columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
        raise InputError(
            Fault(
                tr(
                    f"The table spans {rows} rows and {columns} columns; the limits are {MOST_CELLS} cells and "
                    f"{MOST_COLUMNS} columns.",
                    f"Le tableau couvre {rows} lignes et {columns} colonnes ; les limites sont de {MOST_CELLS} "
                    f"cellules et {MOST_COLUMNS} colonnes.",
                ),
                tr("Delete any stray cell, or split it.", "Supprimez les cellules isolées, ou scindez-le."),
                f"{at.file} ({at.sheet})" if at.sheet else at.file,
            )
        )

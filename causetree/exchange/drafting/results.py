"""What an import understood, what it doubts or left out, and where it disagrees with the sheet."""

from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Literal

from ontology.language import tr
from reasoner.lopa.results import Verdict

Kind = Literal["lopa", "hazop", "measures", "equipment", "accidents", "actions", "targets", "graph"]
DisagreementKind = Literal["arithmetic", "verdict", "dependent", "untested", "other-value", "not-in-place", "limited"]


@dataclass(frozen=True, slots=True)
class Location:
    """A file, or a sheet, row, column or cell of it. `sheet` is empty for CSV; Open-PHA gives only `row`."""

    file: str
    sheet: str = ""
    row: int | None = None
    column: str = ""

    def __str__(self) -> str:
        inside = f"{self.column}{self.row}"
        if self.row is None:
            inside = tr("column ", "colonne ") + self.column if self.column else ""
        elif not self.column:
            inside = tr("row ", "ligne ") + str(self.row)
        return ", ".join(filter(None, (self.sheet, inside))) or Path(self.file).name


@dataclass(frozen=True, slots=True)
class Remark:
    at: Location
    message: str


@dataclass(frozen=True, slots=True)
class ColumnRead:
    """`role` is a word that `--map` takes."""

    column: str
    heading: str
    role: str


@dataclass(frozen=True, slots=True)
class TableRead:
    """`at` is its header, and `rows` counts those that went into the study."""

    at: Location
    kind: Kind
    rows: int
    columns: tuple[ColumnRead, ...] = ()


@dataclass(frozen=True, slots=True)
class Disagreement:
    """`arithmetic` and `verdict` are slips of the sheet; the other kinds are credit that Causetree refuses."""

    kind: DisagreementKind
    because: str
    measure: str | None = None


@dataclass(frozen=True, slots=True)
class AuditedRow:
    """One row's frequency as the sheet `stated` it, `recomputed` from its own numbers, and as Causetree finds it.

    `frequency_if_tested` is what Causetree would find if every measure had a test interval.
    """

    at: Location
    reference: str
    scenario: str
    name: str
    stated: Fraction | None
    recomputed: Fraction | None
    frequency: Fraction | None
    frequency_if_tested: Fraction | None
    target: Fraction | None
    verdict: Verdict
    disagreements: tuple[Disagreement, ...]


@dataclass(frozen=True)
class Imported:
    """`doubts` are values that were read on the safe side or not at all; `notes` say what else was decided."""

    study: Path
    subsystems: int
    measures: int
    accidents: int
    scenarios: int
    gaps: int
    incomplete: int
    tables: tuple[TableRead, ...]
    audit: tuple[AuditedRow, ...]
    doubts: tuple[Remark, ...]
    notes: tuple[Remark, ...]
    left_out: tuple[Remark, ...]

    @property
    def clean(self) -> bool:
        """Nothing in doubt and no disagreement. It is not a claim that the study meets its targets."""
        return not self.doubts and not any(row.disagreements for row in self.audit)


class Log:
    """Gathers the remarks of one import, each once."""

    def __init__(self) -> None:
        self.tables: list[TableRead] = []
        self.doubts: dict[Remark, None] = {}
        self.notes: dict[Remark, None] = {}
        self.left_out: dict[Remark, None] = {}

    def doubt(self, at: Location, message: str) -> None:
        self.doubts[Remark(at, message)] = None

    def note(self, at: Location, message: str) -> None:
        self.notes[Remark(at, message)] = None

    def leave_out(self, at: Location, message: str) -> None:
        self.left_out[Remark(at, message)] = None


def quoted(text: str, most: int = 60) -> str:
    """A cell's text, short and on one line, for a message."""
    line = " ".join(text.split())
    return f"'{line if len(line) <= most else line[: most - 1] + '…'}'"

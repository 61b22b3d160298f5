"""The answer to a question."""

from collections.abc import Mapping
from dataclasses import dataclass

from reasoner.suggestions.results import Notice

Cell = str | bool | int | float | None


@dataclass(frozen=True)
class QueryResult:
    """Each row has a cell for every column. An ASK query gives the one column `answer`."""

    columns: tuple[str, ...]
    rows: tuple[Mapping[str, Cell], ...]
    warnings: tuple[Notice, ...] = ()

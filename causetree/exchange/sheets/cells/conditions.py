"""From the cells of one row to its enabling conditions and conditional modifiers."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from causetree.exchange.drafting import figures
from causetree.exchange.drafting.results import Log, quoted
from causetree.exchange.drafting.rows import Condition
from causetree.exchange.sheets.cells.readings import items_of, stays_incomplete
from causetree.exchange.sheets.columns.headings import says
from causetree.exchange.sheets.columns.roles import Column, Slot
from causetree.exchange.sheets.grids.grid import Cell
from ontology.language import tr
from ontology.quantities import PROBABILITY


class ConditionCells:
    """Reads the columns of one condition. A blank counts as 1; what cannot be read leaves the scenario incomplete."""

    def __init__(self, slot: Slot, log: Log) -> None:
        self._slot, self._column, self._log = slot, slot.columns[-1], log
        self._in_logs = _holds_logs(self._column)
        self._in_percent = "%" in self._column.heading.full and any(
            (figures.plain_number(cell) or 0) > 1 for cell in self._column.cells
        )

    def read(self, cells: Sequence[Cell]) -> Iterator[Condition]:
        text, value = self._slot.cell("condition", cells), self._slot.cell("probability", cells)
        if not value.says_nothing:
            yield from self._stated("" if text.says_nothing else text.text, value)
        elif figures.is_figure(text):
            yield from self._stated("", text)
        elif not text.says_nothing:
            for name, figure in map(figures.inline_figure, items_of(text.text)):
                if figure:
                    yield from self._stated(name, Cell(figure, text.at))
                else:
                    message = tr(
                        "A condition with no probability counts as 1.", "Sans probabilité, elle compte pour 1."
                    )
                    self._log.note(text.at, message)

    def _stated(self, name: str, value: Cell) -> Iterator[Condition]:
        names, values = items_of(name), [Cell(line, value.at) for line in items_of(value.text)]
        if len(values) < 2 or not all(map(figures.is_figure, values)):
            values = [value]
        for n, part in enumerate(values):
            label = (names[n] if len(names) == len(values) else name) or self._column.heading.text
            fraction = self._fraction(part)
            if fraction != 1 or name:
                yield Condition(" ".join(label.split()), fraction, self._column.index)

    def _fraction(self, cell: Cell) -> Fraction | None:
        try:
            value = figures.read_pfd(cell, "credits") if self._in_logs else figures.read(cell, PROBABILITY)
        except ValueError as error:
            problem = str(error)
        else:
            value /= 100 if self._in_percent and not cell.percent and "%" not in cell.text else 1
            if 0 < value <= 1:
                return value
            problem = quoted(cell.text) + tr(" is not a probability above 0.", " n'est pas une probabilité non nulle.")
        self._log.doubt(cell.at, f"{problem} {stays_incomplete()}")
        return None


def _holds_logs(column: Column) -> bool:
    return says(r"credits?|log\w*|decades?", column.heading.words) and figures.unit_of(column.cells) != "pfd"

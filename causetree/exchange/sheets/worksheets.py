"""From the rows of a LOPA or HAZOP table to scenarios: merged, repeated and continued rows, titles and totals."""

import re
from collections.abc import Sequence
from fractions import Fraction

from causetree.exchange.drafting import figures
from causetree.exchange.drafting.results import Location, Log, quoted
from causetree.exchange.drafting.rows import OWN_SEPARATOR, Condition, Recommendation, Row, Stated, Total
from causetree.exchange.sheets.cells.conditions import ConditionCells
from causetree.exchange.sheets.cells.frequencies import FrequencyColumn
from causetree.exchange.sheets.cells.layers import LayerCells
from causetree.exchange.sheets.cells.readings import components_in, no_frequency, stays_incomplete
from causetree.exchange.sheets.columns.accounts import hidden
from causetree.exchange.sheets.columns.headings import says
from causetree.exchange.sheets.columns.roles import OF_A_LAYER, STATED, Column, Layout, answer
from causetree.exchange.sheets.grids.grid import BLANK, Cell, Grid, filled
from causetree.exchange.sheets.row_kinds import is_footnote, is_total, node_named
from ontology.language import slug, tr
from ontology.numbers import show

_DITTO = re.compile(r'["”″〃»]+|\'\'|idem|id\.|ditto|(same )?as above|see above|same|voir ci-dessus', re.IGNORECASE)
_HIERARCHY = (("node",), ("deviation", "parameter", "guide-word"))


class Worksheet:
    """Reads one table. `node` and `target` are what the titles above it give."""

    def __init__(
        self, grid: Grid, layout: Layout, in_credits: bool, node: str, target: Fraction | None, log: Log
    ) -> None:
        self.rows: list[Row] = []
        self.totals: list[Total] = []
        self.read = 0
        self._grid, self._layout, self._log, self._node, self._target = grid, layout, log, node, target
        self._layers = LayerCells(layout, in_credits, log)
        self._conditions = [ConditionCells(slot, log) for slot in layout.conditions]
        logs = any(FrequencyColumn(column).holds_positive_logs for column in layout.all("target"))
        numeric = layout.all("frequency", "target", "result", "intermediate")
        self._frequencies = {column.index: FrequencyColumn(column, logs) for column in numeric}
        self.quantitative = bool(layout.all("frequency", "target"))
        self._above: list[Cell] = [BLANK] * len(layout.columns)

    def take(self, number: int) -> None:
        given, at = self._grid.rows[number], self._grid.row_at(number)
        cells = [old if _DITTO.fullmatch(cell.text) else cell for cell, old in zip(given, self._above, strict=True)]
        said = filled(cells)
        if not said or all(cell is old for cell, old in zip(cells, self._above, strict=True) if cell.text):
            return
        if is_total(cells):
            self._total(cells, at)
        elif is_footnote(cells) or (len(said) == 1 and self._is_banner(number, said[0])):
            self._banner(number, said[0].text)
        elif self._first(cells, "cause").struck:
            self._log.leave_out(
                at, tr("The row is struck through: ", "La ligne est barrée : ") + quoted(self._text(cells, "cause"))
            )
        else:
            self._scenario(cells, at)
            if number in self._grid.hidden_rows:
                self._log.note(at, hidden())

    def _is_banner(self, number: int, only: Cell) -> bool:
        cells, set_apart = self._grid.rows[number], not filled(self._grid.rows[number - 1])
        if only not in cells or cells.count(only) > 2 or node_named(only.text):
            return only in cells
        role = self._layout.columns[cells.index(only)].role
        return cells[0] is only and role not in ("node", "deviation") and (role != "cause" or set_apart)

    def _banner(self, number: int, text: str) -> None:
        """A line across the table names the node of the rows under it, if no column does."""
        rows = self._grid.rows
        heads_rows = any(len(filled(row)) > 2 for row in rows[number + 1 : number + 3]) and not is_footnote(
            rows[number]
        )
        if heads_rows and len(text) < 120 and (node_named(text) or not self._layout.all("node")):
            self._node, self._above = node_named(text) or text, [BLANK] * len(self._above)
        else:
            self._log.leave_out(self._grid.row_at(number), tr("A title or a note: ", "Titre ou note : ") + quoted(text))

    def _total(self, cells: Sequence[Cell], at: Location) -> None:
        results = [stated for stated in self._stated(cells) if stated.kind == "result"]
        self.totals += [Total(stated, tuple(self.rows)) for stated in results[-1:]]
        self._log.leave_out(at, tr("A total, not a scenario.", "Un total, et non un scénario."))

    def _scenario(self, cells: list[Cell], at: Location) -> None:
        new = [BLANK if cell is old else cell for cell, old in zip(cells, self._above, strict=True)]
        fresh = {column.role for column in self._layout.columns if new[column.index].text}
        if self.rows and self._continues(cells, fresh):
            # A ditto mark repeats a figure for another layer; a merged cell was counted on its first row.
            self._add(self.rows[-1], [n if c.merged else c for c, n in zip(cells, new, strict=True)], cells)
            self._above = [cell if cell.text else old for cell, old in zip(cells, self._above, strict=True)]
            self.read += 1
            self._log.note(at, tr("It goes on with the scenario above it.", "Elle prolonge le scénario du dessus."))
            return
        described = bool(fresh & {"cause", "consequence", "frequency", "scenario", "layer", "own-id"})
        self._fill_down(cells, described)
        self._above = cells
        named = self._text(cells, "cause", "frequency", "consequence", "own-id")
        if named and (described or (self._first(cells, "cause").merged and fresh & {*OF_A_LAYER})):
            self.rows.append(self._row(cells, at))
            self.read += 1
        elif fresh - {"node"}:
            texts = quoted(" | ".join(cell.text for cell in filled(new)))
            self._log.leave_out(at, tr("The row has no cause: ", "La ligne n'a pas de cause : ") + texts)

    def _continues(self, cells: Sequence[Cell], fresh: set[str]) -> bool:
        """Whether a row only adds layers, conditions or recommendations to the scenario above."""
        naming = self._layout.all(
            "own-id", "reference", "node", "deviation", "scenario", "cause", "consequence", "frequency", "target"
        )
        pairs = [(cells[column.index], self._above[column.index]) for column in naming]
        if any(cell.text and cell.text != old.text for cell, old in pairs) or not any(old.text for _, old in pairs):
            return False
        results = [(cells[c.index], self._above[c.index]) for c in self._layout.all("result")]
        if any(cell.text and old.text and cell.text != old.text for cell, old in results):
            return False
        if not fresh & {"cause", "frequency", "consequence"}:
            return bool(fresh & {"layer", "tag", "condition", "action", "note", "result"}) and (
                bool(fresh & {"layer", "tag"}) or not fresh & {*OF_A_LAYER}
            )
        # Written out in full on each row, it is the same scenario only if a reference or a result says so.
        marked = self._first(cells, "reference").text or any(cell.text for cell, _ in results) or not self.quantitative
        others = self._text(cells, "layer", "tag") != self._text(self._above, "layer", "tag")
        return bool(marked) and others and len(self._layout.layers) == 1

    def _fill_down(self, cells: list[Cell], described: bool) -> None:
        """A blank takes the value above, as merged cells do, until something wider has changed."""

        def changed(*roles: str) -> bool:
            pairs = ((cells[column.index], self._above[column.index]) for column in self._layout.all(*roles))
            return any(cell.text and slug(cell.text) != slug(old.text) for cell, old in pairs)

        def inherit(*roles: str) -> None:
            for column in self._layout.all(*roles):
                if not cells[column.index].text and self._above[column.index].text:
                    cells[column.index] = self._above[column.index]
                    message = tr(
                        "Blank cells take the value above them.", "Les cellules vides reprennent la valeur du dessus."
                    )
                    self._log.note(self._grid.column_at(column.index), message)

        for roles in _HIERARCHY:
            if changed(*roles):
                inherit(*(role for role in roles[1:2] if not changed("deviation")))
                return
            inherit(*roles)
        if described and not changed("scenario"):
            if not self._text(cells, "cause"):
                inherit(*(("cause",) if changed("frequency") else ("cause", "frequency", "unit", "count", "fails")))
            if self._layout.all("consequence") and not self._first(cells, "consequence").text:
                inherit("consequence", "severity", "target", "scenario")

    def _row(self, cells: Sequence[Cell], at: Location) -> Row:
        deviation = self._text(cells, "deviation") or self._text(cells, "guide-word", "parameter", joint=" ")
        scenario, consequence = self._text(cells, "scenario"), self._text(cells, "consequence")
        row = Row(
            at,
            node=self._text(cells, "node") or self._node,
            reference=self._first(cells, "reference").text,
            deviation=deviation or scenario,
            cause=self._text(cells, "cause") or scenario or deviation,
            cause_at=self._first(cells, "cause").at if self._text(cells, "cause") else None,
            consequence=consequence or scenario,
            severity=self._first(cells, "severity").text,
            own_id=self._first(cells, "own-id").text,
            unreviewed=answer(self._first(cells, "reviewed").text) is False,
            notes=[scenario] if scenario and deviation and consequence else [],
        )
        row.fails = [tag for c in self._layout.all("fails") for tag in components_in(cells[c.index], bool(row.own_id))]
        self._add(row, cells, cells)
        self._numbers(row, cells)
        if row.own_id:
            self._as_exported(row, cells)
        return row

    def _add(self, row: Row, cells: Sequence[Cell], whole: Sequence[Cell]) -> None:
        row.layers += self._layers.layers(cells, bool(row.own_id))
        row.conditions += [c for slot in self._conditions for c in slot.read(cells) if c not in row.conditions]
        row.stated += [
            stated
            for stated in self._stated(cells)
            if stated.value not in (s.value for s in row.stated if s.column == stated.column)
        ]
        if row.said_met is None:
            row.said_met = self._said_met(cells)
        owner, due = (self._text(whole, role) for role in ("owner", "due"))
        actions = (cells[column.index] for column in self._layout.all("action"))
        row.recommendations += [Recommendation(cell.text, owner, due) for cell in actions if not cell.says_nothing]
        row.notes += filter(None, [self._text(cells, "note")])

    def _numbers(self, row: Row, cells: Sequence[Cell]) -> None:
        frequency, targets = (
            self._first(cells, "frequency"),
            [c for c in self._layout.all("target") if not cells[c.index].says_nothing],
        )
        claimed = any(layer.claim in ("stated", "unreadable") for layer in row.layers)
        row.quantitative = self.quantitative and bool(
            not frequency.says_nothing or targets or claimed or row.stated or row.own_id
        )
        if not row.quantitative:
            if self.quantitative:
                message = tr(
                    "It has no figures, and stays qualitative: no verdict.",
                    "Sans chiffres, elle reste qualitative : pas de verdict.",
                )
                self._log.note(row.at, message)
            return
        if row.cause_at is None and not row.own_id:
            message = tr("No cause is named, so no dependence on it can be found.", "La cause n'est pas nommée.")
            self._log.doubt(row.at, message)
        if frequency.says_nothing and not row.own_id:
            self._log.doubt(row.at, no_frequency())
        elif not frequency.says_nothing:
            column = self._layout.all("frequency")[0]
            row.frequency = self._counted(self._frequency(cells, column), self._first(cells, "count"))
            if row.frequency and row.frequency > 1 and column.holds_ranks:
                message = tr(
                    "These look like classes, but were read as events a year.",
                    "On dirait des classes ; elles sont lues en événements par an.",
                )
                self._log.doubt(self._grid.column_at(column.index), message)
        values = [self._frequency(cells, column) for column in targets]
        row.target_unreadable = None in values
        row.target = None if row.target_unreadable else min(filter(None, values), default=self._target)

    def _counted(self, frequency: Fraction | None, count: Cell) -> Fraction | None:
        if frequency is None or count.says_nothing:
            return frequency
        if (number := figures.plain_number(count)) and number > 0:
            return frequency * number
        self._log.doubt(
            count.at, quoted(count.text) + tr(" is not a count. ", " n'est pas un nombre. ") + stays_incomplete()
        )
        return None

    def _with_unit(self, cells: Sequence[Cell], column: Column) -> Cell:
        cell = cells[column.index]
        units = [cells[c.index].text for c in self._layout.all("unit") if c.index == column.index + 1]
        return Cell(f"{cell.text} {units[0].removeprefix('1')}", cell.at) if any(units) and not cell.date else cell

    def _frequency(self, cells: Sequence[Cell], column: Column) -> Fraction | None:
        cell = self._with_unit(cells, column)
        try:
            value = self._frequencies[column.index].read(cell)
        except ValueError as error:
            self._log.doubt(cell.at, f"{error} {stays_incomplete()}")
            return None
        if cell.date:
            self._log.note(
                cell.at,
                tr(
                    f"Excel made a date of this; read as {show(value)}.",
                    f"Excel en a fait une date ; lue comme {show(value)}.",
                ),
            )
        elif self._frequencies[column.index].holds_logs:
            self._log.note(
                self._grid.column_at(column.index), tr("Read as powers of ten.", "Lue en puissances de dix.")
            )
        return value

    def _stated(self, cells: Sequence[Cell]) -> list[Stated]:
        found = []
        for column in self._layout.all(*STATED):
            cell, (kind, _, unit) = cells[column.index], column.role.partition("-")
            try:
                if not cell.says_nothing:
                    whole = self._with_unit(cells, column)
                    value = figures.read_pfd(cell, unit) if unit else self._frequencies[column.index].read(whole)
                    digits = figures.digits_of(cell) if unit != "sil" else 0
                    found.append(Stated(kind, value, cell.at, column.index, digits))  # type: ignore[arg-type]
            except ValueError as error:
                if kind == "result":
                    self._log.doubt(
                        cell.at, f"{error} " + tr("This result was not audited.", "Ce résultat n'est pas vérifié.")
                    )
        return found

    def _said_met(self, cells: Sequence[Cell]) -> bool | None:
        for column in self._layout.all("verdict"):
            said = answer(cells[column.index].text)
            inverted = says("gap|ecart|required|requise?|needed|necessaire|exceed\\w*|depass\\w+", column.heading.words)
            if said is not None:
                return said != inverted
        return None

    def _as_exported(self, row: Row, cells: Sequence[Cell]) -> None:
        """What only a sheet from Causetree says: the controls that fail, and a verdict that cannot become `met`."""
        control = self._first(cells, "controls")
        for line in filter(None, control.text.split("\n")):
            id, _, rate = line.rpartition(OWN_SEPARATOR)
            try:
                row.controls.append((id or line, figures.read_frequency(Cell(rate, control.at))))
            except ValueError as error:
                self._log.doubt(control.at, str(error))
        if slug(self._first(cells, "verdict").text) in ("incomplete", "incomplet"):
            row.unreviewed |= row.target is not None
            if row.frequency and not any(stated.kind == "result" for stated in row.stated):
                name = self._text(cells, "note") or tr("incomplete when exported", "incomplet lors de l'export")
                row.conditions.append(Condition(name, None))
        row.notes = []

    def _first(self, cells: Sequence[Cell], role: str) -> Cell:
        return next((cells[column.index] for column in self._layout.all(role) if cells[column.index].text), BLANK)

    def _text(self, cells: Sequence[Cell], *roles: str, joint: str = " – ") -> str:
        said = (cells[column.index] for role in roles for column in self._layout.all(role))
        return joint.join(dict.fromkeys(" ".join(cell.text.split()) for cell in said if not cell.says_nothing))

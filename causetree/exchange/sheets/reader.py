"""Find the tables of each sheet, decide what each one is, and read it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from causetree.exchange.drafting import figures
from causetree.exchange.drafting.draft import Draft
from causetree.exchange.drafting.results import Kind, quoted
from causetree.exchange.drafting.rows import Row, Total
from causetree.exchange.sheets.columns.accounts import account_for, hidden
from causetree.exchange.sheets.columns.headers import ColumnMap, Header, candidates, repeats
from causetree.exchange.sheets.columns.headings import meaning_of, words_of
from causetree.exchange.sheets.columns.layouts import lay_out
from causetree.exchange.sheets.columns.list_headings import HARM, LIST_ROLES, LISTS, is_list_heading, list_roles
from causetree.exchange.sheets.columns.roles import WORKSHEET_ROLES, Column
from causetree.exchange.sheets.grids import forms
from causetree.exchange.sheets.grids.grid import Cell, Grid, filled
from causetree.exchange.sheets.inventory import Inventory
from causetree.exchange.sheets.lists import Listing
from causetree.exchange.sheets.row_kinds import is_footnote, is_total, node_named
from causetree.exchange.sheets.worksheets import Worksheet
from ontology.language import slug, tr
from ontology.numbers import show

ROLES = tuple(dict.fromkeys((*WORKSHEET_ROLES, *LIST_ROLES)))

_OUR_OUTPUT = re.compile(
    r"table(au)?-b/equipe?ment/substance|table(au)?-d/equipe?ment/(feared-event|evenement-redoute)|"
    r"findings/level/rule|constats/niveau/regle|guide/sheet/how-.*|mode-d-emploi/feuille/comment-.*"
)
_SAMPLE = 30
_CONVINCING = 4
_LONGEST_TURNED = 200


@dataclass(frozen=True)
class _Table:
    header: Header
    kind: Kind
    score: int


class Sheets:
    """Reads lists straight into the draft, and gathers the `rows` of worksheets."""

    def __init__(self, draft: Draft, column_map: ColumnMap) -> None:
        self.rows: list[Row] = []
        self.totals: list[Total] = []
        self.targets: dict[str, Fraction] = {}
        self.headings: list[str] = []
        self._draft, self._log, self._map = draft, draft.log, column_map

    def read(self, grid: Grid) -> None:
        if not any(map(filled, grid.rows)):
            return
        if _is_our_output(grid):
            self._log.leave_out(
                grid.at, tr("Written by Causetree, to be read only.", "Écrite par Causetree, pour lecture.")
            )
            return
        table = self._find(grid, 0)
        if table is None or table.score < _CONVINCING:
            if form := forms.as_table(grid, self._log):
                self._worksheet(*form, range(1), [])
                return
            turned = self._find(grid.turn(), 0, ("lopa",)) if len(grid.rows) < _LONGEST_TURNED else None
            if turned and turned.score >= _CONVINCING and (table is None or turned.score > table.score):
                grid, table = grid.turn(), turned
        if table is None:
            self.headings += [cell.text for cell in max(map(filled, grid.rows[:_SAMPLE]), key=len)]
            self._log.leave_out(grid.at, tr("No table that can be imported.", "Aucun tableau à importer."))
        start = 0
        while table:
            following, end = self._following(grid, table)
            self._read_table(grid, table, range(start, table.header.top), range(table.header.end, end))
            table, start = following, end

    def _following(self, grid: Grid, table: _Table) -> tuple[_Table | None, int]:
        """The next table of the sheet, and the row where this one ends. A node's title goes with the next."""
        for number in range(table.header.end, len(grid.rows)):
            row = grid.rows[number]
            after_gap = number > table.header.end and len(filled(grid.rows[number - 1])) < 2 and _all_headings(row)
            if repeats(table.header, grid, number) or after_gap:
                following = self._find(grid, number, only_at=True)
                if following and (not after_gap or following.kind != "lopa" or following.score >= _CONVINCING):
                    while number > table.header.end and _leads_in(filled(grid.rows[number - 1])):
                        number -= 1
                    return following, number
        return None, len(grid.rows)

    def _find(self, grid: Grid, start: int, kinds: Sequence[Kind] = (), only_at: bool = False) -> _Table | None:
        """The header that names most columns. One far below a good header would only be a row of text."""
        best: _Table | None = None
        for header in candidates(grid, start, self._map, lambda text: bool(meaning_of(text)) or is_list_heading(text)):
            if (best and best.score >= 3 and header.top >= best.header.end + 8) or (only_at and header.top > start):
                break
            table = _classified(grid, header)
            if table and (not kinds or table.kind in kinds) and (best is None or _better(table, best, grid)):
                best = table
        return best

    def _read_table(self, grid: Grid, table: _Table, titles: range, body: range) -> None:
        self._map.use(table.header)
        self.headings += [heading.text for heading in table.header.headings]
        above = [grid.rows[number] for number in titles]
        for number in titles:
            if cells := filled(grid.rows[number]):
                text = " ".join(cell.text for cell in cells)
                self._log.leave_out(grid.row_at(number), tr("Above the header: ", "Avant l'en-tête : ") + quoted(text))
                if table.kind == "lopa" and len(cells) == 1 and not node_named(text) and len(text) < 150:
                    self._draft.name = self._draft.name or " ".join(text.split())
        if body and _numbers_the_columns(grid.rows[body[0]]):
            self._log.leave_out(grid.row_at(body[0]), tr("It numbers the columns.", "Elle numérote les colonnes."))
            body = body[1:]
        if table.kind == "lopa":
            self._worksheet(grid, table.header, body, above)
        else:
            self._listing(grid, table, body)

    def _worksheet(self, grid: Grid, header: Header, body: range, above: list[Sequence[Cell]]) -> None:
        layout = lay_out(header, list(_data(grid, body)))
        labels = [pair for row in above for pair in _labelled(filled(row))]
        node = next(
            (found for label, value in labels if (found := node_named(f"{label}: {value}" if value else label))), ""
        )
        hints = " ".join(
            [*(label for label, _ in labels), *(heading.full for heading in header.headings), grid.at.sheet]
        )
        target = None if layout.all("target") else self._stated_target(labels, grid)
        sheet = Worksheet(grid, layout, bool(re.search("(?i)cr[ée]dits|d[ée]cades", hints)), node, target, self._log)
        for number in body:
            sheet.take(number)
        if header.end == 0:  # a form, which is the whole sheet
            sheet.rows = [replace(row, at=grid.at, cause_at=grid.at) for row in sheet.rows]
        self.rows += sheet.rows
        self.totals += sheet.totals
        account_for(grid, header, "lopa" if sheet.quantitative else "hazop", sheet.read, layout.columns, self._log)

    def _stated_target(self, labels: Sequence[tuple[str, str]], grid: Grid) -> Fraction | None:
        values = set()
        for label, value in labels:
            cell = Cell(value, grid.at)
            if meaning_of(label).subject == "target" and value:
                try:
                    values.add(figures.read_frequency(cell))
                except ValueError:
                    return None
        if len(values) != 1 or not 0 < min(values) < 1:
            return None
        shown = show(min(values))
        self._log.note(
            grid.at,
            tr(
                f"The target {shown}/yr, above the header, holds for every row.",
                f"La cible de {shown}/an, avant l'en-tête, vaut pour chaque ligne.",
            ),
        )
        return values.pop()

    def _listing(self, grid: Grid, table: _Table, body: range) -> None:
        rows = list(_data(grid, body))
        columns = [
            Column(heading, [row[heading.index] for row in rows if not row[heading.index].says_nothing], role)
            for heading, role in zip(table.header.headings, list_roles(table.header, table.kind), strict=True)
        ]
        kind, taken = table.kind, 0
        listing = (
            Inventory(columns, self._draft)
            if kind == "equipment"
            else Listing(kind, columns, self._draft, self.targets)
        )
        for number in body:
            cells, at = grid.rows[number], grid.row_at(number)
            if not (said := filled(cells)):
                continue
            banner = listing.is_banner(cells)
            if not (is_total(cells) or is_footnote(cells) or banner or said[0].struck) and listing.take(cells, at):
                taken += 1
                if number in grid.hidden_rows:
                    self._log.note(at, hidden())
            else:
                self._log.leave_out(at, tr("Not an entry of the list: ", "Hors de la liste : ") + quoted(said[0].text))
        account_for(grid, table.header, table.kind, taken, columns, self._log)


def _is_our_output(grid: Grid) -> bool:
    """Whether it is a sheet of results or of advice, by its name and its first two headings."""
    return bool(_OUR_OUTPUT.fullmatch("/".join(map(slug, (grid.at.sheet, *(c.text for c in grid.rows[0][:2]))))))


def _classified(grid: Grid, header: Header) -> _Table | None:
    layout = lay_out(header, list(_data(grid, range(header.end, min(header.end + _SAMPLE, len(grid.rows))))))
    lists = {kind: roles for kind in LISTS if (roles := list_roles(header, kind))}
    harm = not layout.layers and set(lists.get("accidents", ())) & set(HARM)
    scores = {kind: sum(role != "ignore" for role in roles) for kind, roles in lists.items()}
    kind = max(scores, key=lambda kind: scores[kind], default=None)
    score = len({(c.heading.full, c.role) for c in layout.columns if c.role not in ("ignore", "merged")})
    causes = any(
        c.heading.mapped or meaning_of(c.heading.text, c.heading.group).subject == "cause" for c in layout.all("cause")
    )
    if layout.is_worksheet and not harm and (causes or layout.all("target") or not kind or score > scores[kind]):
        return _Table(header, "lopa", score)
    return _Table(header, kind, scores[kind]) if kind and scores[kind] > 1 else None


def _better(table: _Table, best: _Table, grid: Grid) -> bool:
    if table.header.top >= best.header.end:  # a row of text under a header can look like one
        return (
            table.score > best.score
            and not repeats(best.header, grid, table.header.top)
            and (best.score < _CONVINCING or table.score > 2 * best.score)
        )
    return table.score > best.score or (table.score == best.score and table.header.top == best.header.top)


def _all_headings(row: Sequence[Cell]) -> bool:
    """Whether a row reads as the header of another table, and not as one more scenario."""
    texts = [cell.text for cell in filled(row)]
    usual = all(len(text) < 40 and (meaning_of(text) or is_list_heading(text)) for text in texts)
    return len(texts) > 1 and usual and sum(bool(meaning_of(text).aspect) for text in texts) >= len(texts) / 3


def _leads_in(cells: Sequence[Cell]) -> bool:
    return not cells or (len(cells) < 3 and bool(node_named(" ".join(cell.text for cell in cells))))


def _data(grid: Grid, body: range) -> Iterator[Sequence[Cell]]:
    for number in body:
        row = grid.rows[number]
        if len(filled(row)) > 1 and not (is_total(row) or is_footnote(row) or _numbers_the_columns(row)):
            yield row


def _numbers_the_columns(row: Sequence[Cell]) -> bool:
    texts = [cell.text.strip("()") for cell in filled(row)]
    return len(texts) > 3 and texts == [str(number + 1) for number in range(len(texts))]


def _labelled(cells: Sequence[Cell]) -> Iterator[tuple[str, str]]:
    """Each `label: value` of a title row, in one cell or in two."""
    for cell, following in zip(cells, [*cells[1:], None], strict=False):
        label, *value = re.split(r"\s*[:=]\s*", cell.text, maxsplit=1)
        if value and value[0] and node_named(cell.text):
            yield cell.text, ""
        elif value and value[0]:
            yield label, value[0]
        else:
            yield (
                label,
                following.text
                if following and (value or (len(words_of(label).split()) < 5 and not re.search(r"\d", label)))
                else "",
            )

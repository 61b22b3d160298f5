"""What was made of each column of a table, so that none is passed over in silence."""

from collections.abc import Sequence

from causetree.exchange.drafting.figures import unit_of
from causetree.exchange.drafting.results import ColumnRead, Kind, Location, Log, TableRead, quoted
from causetree.exchange.sheets.columns.headers import Header
from causetree.exchange.sheets.columns.headings import meaning_of
from causetree.exchange.sheets.columns.roles import Column
from causetree.exchange.sheets.grids.grid import Grid
from ontology.language import tr


def account_for(grid: Grid, header: Header, kind: Kind, rows: int, columns: Sequence[Column], log: Log) -> None:
    is_form, read = header.end == 0, []
    for column in columns:
        at = grid.column_at(column.index)
        if column.role in ("ignore", "ranks", "rival"):
            _leave_out(column, at, kind, log)
        elif column.role != "merged" and is_form:
            cells = [cell for cell in grid.rows[0][column.index : column.index + 1] if cell.text]
            read += [ColumnRead(f"{c.at.column}{c.at.row}", column.heading.full or c.text, column.role) for c in cells]
        elif column.role != "merged":
            read.append(ColumnRead(at.column or str(at.row), column.heading.full, column.role))
        if column.index in grid.hidden_columns and column.role != "ignore":
            log.note(at, hidden())
        if column.guessed and column.role not in ("ignore", "ranks", "rival"):
            (log.note if column.guessed == "layer" else log.doubt)(at, _guess(column, at))
    log.tables.append(TableRead(grid.at if is_form else grid.row_at(header.top), kind, rows, tuple(read)))


def hidden() -> str:
    return tr("It is hidden, and was read too.", "Elle est masquée, et a été lue.")


def _guess(column: Column, at: Location) -> str:
    option = f"--map {at.column or quoted(column.heading.text)}="
    reasons = {
        "layer": tr(
            "was taken for a layer, since the sheet's results come out only with it.",
            "est prise pour une barrière : les résultats du tableau la supposent.",
        ),
        "frequency": tr(
            f"was taken for the cause's frequency a year. If it is not, give its role, like {option}ignore.",
            f"est prise pour la fréquence annuelle de la cause. Sinon, donnez son rôle, comme {option}ignore.",
        ),
        "count": tr(
            f"multiplies the frequency. If that is already a total, give {option}ignore.",
            f"multiplie la fréquence. Si celle-ci est déjà un total, donnez {option}ignore.",
        ),
        "to-come": tr(
            "stands after the result, so it is taken for a measure still to come, and gets no credit. "
            f"If it is in place, give {option}{column.role.removeprefix('required-')}.",
            "suit le résultat : elle est prise pour une mesure à venir, sans crédit. "
            f"Si elle est en place, donnez {option}{column.role.removeprefix('required-')}.",
        ),
    }
    return f"{quoted(column.heading.full)} {reasons[column.guessed]}"


def _leave_out(column: Column, at: Location, kind: Kind, log: Log) -> None:
    heading = column.heading
    if not (column.cells or heading.text):
        return
    name = quoted(heading.full) if heading.text else tr("A column with no heading", "Une colonne sans en-tête")
    if column.role == "ranks":
        log.leave_out(at, name + tr(" holds classes, not LOPA figures.", " contient des classes, non des valeurs."))
        return
    log.leave_out(at, name + tr(" is not used.", " n'est pas utilisée."))
    unknown = not heading.mapped and not meaning_of(heading.text, heading.group)
    if column.role == "rival" and column.cells:
        message = tr("is a second frequency. If it counts, give its role: ", "est une seconde fréquence. Son rôle : ")
        log.doubt(at, f"{name} {message}--map {at.column}=frequency, target, result.")
    elif kind == "lopa" and unknown and column.holds_figures and unit_of(column.cells) == "pfd":
        message = tr("holds small numbers. If it counts, give its role: ", "contient de petits nombres. Son rôle : ")
        log.doubt(at, f"{name} {message}--map {at.column}=pfd, probability, target, result.")

"""The summary sheet that gives one scenario a page, with labels down the side, turned into a table of one row."""

from collections.abc import Sequence

from causetree.exchange.drafting.figures import is_figure
from causetree.exchange.drafting.results import Log, quoted
from causetree.exchange.sheets.columns.headers import Header, Heading
from causetree.exchange.sheets.columns.headings import meaning_of, says, words_of
from causetree.exchange.sheets.grids.grid import BLANK, Cell, Grid, filled
from ontology.language import tr

_LONGEST_FORM = 80
_PAIRS = {
    "cause": ("cause", "frequency"),
    "condition": ("condition", "probability"),
    "layer": ("layer", "value"),
    "consequence": ("consequence", ""),
    "severity": ("consequence", ""),
    "deviation": ("deviation", ""),
    "target": ("", "target"),
    "intermediate": ("", "intermediate"),
    "result": ("", "result"),
    "total": ("", "total-pfd"),
    "verdict": ("verdict", ""),
    "action": ("action", ""),
    "node": ("node", ""),
    "scenario": ("scenario", "reference"),
    "note": ("note", ""),
}


def as_table(grid: Grid, log: Log) -> tuple[Grid, Header] | None:
    """A grid whose one row holds the form's entries, and its header; None if the sheet is not such a form."""
    rows = [(number, cells) for number, row in enumerate(grid.rows) if (cells := filled(row))]
    margin = min((grid.rows[number].index(cells[0]) for number, cells in rows), default=0)
    subjects = [meaning_of(grid.rows[number][margin].text).subject for number, _ in rows]
    if len(rows) > _LONGEST_FORM or not {"cause", "layer"} <= set(subjects) or not {"result", "target"} & set(subjects):
        return None
    entries: list[tuple[str, str, Cell]] = []
    section, skipped = "", []
    for (number, cells), subject in zip(rows, subjects, strict=True):
        label = grid.rows[number][margin]
        values = [cell for cell in cells if cell is not label]
        numbers = [cell for cell in values if is_figure(cell) and not cell.date]
        words = [cell for cell in values if cell not in numbers]
        if len(numbers) > 1 and subject in ("cause", "result"):
            return None  # several scenarios side by side
        if says("non ipls?|non creditees?", words_of(label.text)):
            subject = "safeguard"
        listed = not label.text or not subject or (subject == section and not words)
        if section in ("layer", "condition", "safeguard", "target") and listed and numbers:
            subject, words = section, [label, *words] if label.text else words
        elif not label.text and section in ("layer", "condition", "safeguard"):
            subject = section
        section = subject
        found = _entries(subject, label.text, words, numbers)
        entries += found
        skipped += [] if found or (subject and not values) else [(number, cells)]
    if sum(role in ("cause", "frequency") for role, _, _ in entries) < 2:
        return None
    for number, cells in skipped:
        log.leave_out(grid.row_at(number), tr("Not understood: ", "Non comprise : ") + quoted(cells[0].text))
    headings = tuple(Heading(index, text, "", role) for index, (role, text, _) in enumerate(entries))
    return Grid(grid.at, [[cell for _, _, cell in entries]]), Header(0, 0, headings)


def _entries(subject: str, label: str, words: Sequence[Cell], numbers: Sequence[Cell]) -> list[tuple[str, str, Cell]]:
    text = Cell(" – ".join(cell.text for cell in words), words[0].at) if words else BLANK
    number = numbers[-1] if numbers else BLANK
    if subject == "safeguard":
        return [("layer", "Safeguard (non-IPL)", text), ("value", "", BLANK)] if words else []
    if subject == "consequence" and numbers and meaning_of(label).aspect == "frequency":
        subject = "result"
    roles = _PAIRS.get(subject, ("", ""))
    if subject in ("layer", "condition"):
        return [(roles[0], "", text), (roles[1], "" if words else label, number)] if words or numbers else []
    return [(role, label, cell) for role, cell in zip(roles, (text, number), strict=True) if role and cell.text]

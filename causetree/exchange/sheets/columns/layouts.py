"""The role of each column of a LOPA or HAZOP worksheet, from its heading, its neighbours and what it holds."""

import re
from collections.abc import Sequence
from fractions import Fraction
from math import prod

from causetree.exchange.drafting.figures import inline_figure, is_figure, plain_number, unit_of
from causetree.exchange.drafting.statuses import in_place
from causetree.exchange.drafting.tags import components_failed
from causetree.exchange.sheets.columns.headers import Header
from causetree.exchange.sheets.columns.headings import meaning_of, says
from causetree.exchange.sheets.columns.roles import (
    OF_A_CONDITION,
    OF_A_LAYER,
    STATED,
    UNITS,
    WORKSHEET_ROLES,
    Column,
    Layout,
    Slot,
    answer,
)
from causetree.exchange.sheets.grids.grid import Cell

_NUMERIC = ("frequency", "probability", "value", *UNITS)
_PER_TIME = re.compile(r"(?:1? ?/|per |par ) ?[^\W\d]+|(?:y|yr|years?|an|h|hr)\^?(?:-1|⁻¹)", re.IGNORECASE)
_STATUS = r"status|statut|state|etat|existing|existante?|installed|in place|en place|new|proposed"
_COUNT = r"(number|no|nombre|nb) (of|de|d)|count|qty"
_NO_COUNT = r"people|person\w*|expos\w+|fatal\w+|morts?|victim\w+|ipls?|barri\w+|mmr|credits?|yr|years?|an|h|hours?"

_Rows = Sequence[Sequence[Cell]]


def lay_out(header: Header, rows: _Rows) -> Layout:
    """`rows` are those under the header, less titles and totals."""
    columns: list[Column] = []
    subject = ""
    exported = any(meaning_of(heading.text).subject == "own-id" for heading in header.headings)
    for heading in header.headings:
        meaning = meaning_of(heading.text, heading.group)
        column = Column(heading, _said([row[heading.index] for row in rows]), key=meaning.key)
        if exported and meaning.subject and not heading.mapped:
            subject = meaning.subject  # the headings are known, whatever the users' names under them look like
            column.role = _role(Column(heading, (), key=meaning.key), subject, meaning.aspect)
        elif heading.mapped:
            role = column.role = heading.mapped if heading.mapped in WORKSHEET_ROLES else "ignore"
            subject = "condition" if role in OF_A_CONDITION else role
            if role in OF_A_LAYER:
                subject = "layer"
        elif columns and column.cells and all(row[heading.index] is row[heading.index - 1] for row in rows):
            column.role = "merged"
        elif role := _by_contents(column, columns):
            column.role, column.key = role, ""
        elif meaning:
            subject = meaning.subject or _implied(meaning.aspect, subject, columns)
            column.role = _role(column, subject, meaning.aspect)
        else:
            subject = ""
        columns.append(column)
    _choose_frequency(columns)
    _find_unnamed_layers(columns, rows)
    _set_aside_layers_to_come(columns)
    _settle(columns)
    return Layout(columns, _slots(columns, OF_A_LAYER), _slots(columns, OF_A_CONDITION))


def _said(cells: Sequence[Cell]) -> list[Cell]:
    """The cells that say something. `No` does so only among answers."""
    said = [cell for cell in dict.fromkeys(cells) if not cell.says_nothing or answer(cell.text) is False]
    return said if all(answer(cell.text) is not None for cell in said) else [c for c in said if not c.says_nothing]


def _by_contents(column: Column, before: Sequence[Column]) -> str:
    """The role of a column that qualifies those before it, whatever its heading."""
    if not (column.cells and before):
        return ""
    roles, words = [other.role for other in before], column.heading.words
    if roles[-1] in ("frequency", "target", "result") and all(_PER_TIME.fullmatch(c.text) for c in column.cells):
        return "unit"
    statuses = sum(in_place(cell.text) is not None for cell in column.cells) > len(column.cells) / 2
    about_layers = roles[-1] in OF_A_LAYER or ({*roles} & {*OF_A_LAYER} and "action" not in roles)
    if statuses and about_layers and says(_STATUS, words):
        return "credited"
    if "cause" in roles and not {*roles} & {*OF_A_LAYER} and column.holds_figures:
        if says(_COUNT, words) and not says(_NO_COUNT, words):
            column.guessed = "count"
            return "count"
        if roles[-1] == "cause" and not meaning_of(column.heading.text, column.heading.group):
            column.guessed = "frequency" if unit_of(column.cells) == "pfd" else ""
            return column.guessed
    return ""


def _implied(aspect: str, before: str, columns: Sequence[Column]) -> str:
    """Whose column it is, when its heading is only `PFD`, `Frequency` or `Description`."""
    roles = {column.role for column in columns}
    layers = bool(roles & {*OF_A_LAYER})
    if aspect == "frequency":
        return "result" if "frequency" in roles and layers and before != "cause" else "cause"
    if aspect in (*UNITS, "test-interval", "credited"):
        described = before == "condition" and columns[-1].role == "condition"
        if aspect in UNITS and (before in ("action", "required", "total") or described):
            return before
        concluded = before in ("result", "target", "verdict") and layers
        return "required" if aspect in ("sil", "rrf") and concluded else "layer"
    if aspect == "value" and before not in ("layer", "condition"):
        return "condition" if "frequency" in roles else "cause"
    if aspect == "components" and before not in ("layer", "cause"):
        if layers:
            return "layer"
        return "cause" if "cause" in roles else "node"
    if aspect == "note" and before != "layer":
        return "note"
    return before if before in ("layer", "condition", "cause", "consequence", "node", "deviation") else "scenario"


def _role(column: Column, subject: str, aspect: str) -> str:
    figures = column.holds_figures
    if subject == "layer":
        return _layer_role(column, aspect)
    if subject == "cause":
        return _cause_role(column, aspect)
    if subject == "condition":
        if figures or (aspect in _NUMERIC and not column.cells):
            return "probability"
        return "ignore" if aspect in ("note", "type", "tag") else "condition"
    if subject in ("required", "total", "target", "result", "verdict", "intermediate"):
        return _result_role(column, subject, aspect)
    if subject == "action" and aspect in UNITS:
        return f"required-{aspect}"
    if subject in ("consequence", "scenario") and aspect in ("frequency", "value"):
        return "result"
    if subject == "scenario":
        short = column.cells and all(len(cell.text) <= 12 and re.search(r"\d", cell.text) for cell in column.cells)
        if aspect == "tag" or short:
            return "reference"
        return "ignore" if aspect == "type" else "scenario"
    if subject in ("consequence", "deviation", "action") and (aspect in ("tag", "type") or figures):
        return "severity" if subject == "consequence" and aspect != "tag" else "ignore"
    return "ignore" if subject == "node" and aspect == "type" else subject


def _cause_role(column: Column, aspect: str) -> str:
    if aspect in _NUMERIC or (column.holds_figures and not aspect):
        worded = any(len(cell.text) > 25 for cell in column.cells) and not any(map(is_figure, column.cells))
        return "cause" if worded and meaning_of(column.heading.text).subject else "frequency"
    if aspect == "tag":
        return "fails" if any(components_failed(cell.text) for cell in column.cells) else "ignore"
    return {"components": "fails", "": "cause", "text": "cause", "note": "note"}.get(aspect, "ignore")


def _result_role(column: Column, subject: str, aspect: str) -> str:
    words = column.heading.words
    if column.holds_answers:
        return "verdict"
    if subject in ("required", "total") and aspect in UNITS:
        return f"{subject}-{aspect}"
    if subject == "total":
        return "result" if aspect == "frequency" else "total-pfd"
    if subject == "required":
        return "ignore"
    if subject == "verdict" and not column.holds_figures:
        return "verdict"
    if subject == "verdict":
        return "target" if says(r"seuil|limite?|criteri\w+|critere|threshold", words) else "ignore"
    return "ignore" if says(r"severit\w+|gravite|g|s", words) else subject


def _layer_role(column: Column, aspect: str) -> str:
    words, asks = column.heading.words, column.heading.text.endswith("?")
    answered = not column.cells or any(answer(cell.text) is not None for cell in column.cells)
    if aspect == "credited" and answered:
        return "credited"
    if column.holds_answers and (asks or (aspect in ("credits", "") and not column.key)):
        return "credited"
    if aspect in ("test-interval", "type", "components", *UNITS):
        return aspect
    if aspect == "note" or (aspect == "tag" and column.holds_figures and not column.key):
        return "ignore"
    if aspect == "tag" and not (column.key.isdigit() and says("n|no|nr", words)):
        return "tag"
    if says(r"log\w*", words) and column.holds_figures:
        return "credits"
    if aspect == "value" and says(r"prob\w*|p", words):
        return "value" if column.holds_ranks else "pfd"
    return "value" if column.holds_figures or aspect == "value" else "layer"


def _having(columns: Sequence[Column], *roles: str) -> list[Column]:
    """The columns with these roles that the user did not give."""
    return [column for column in columns if column.role in roles and not column.heading.mapped]


def _choose_frequency(columns: Sequence[Column]) -> None:
    """Keep one initiating frequency: one in figures, that names the cause or follows it."""
    for column in _having(columns, "result", "intermediate"):
        values = [plain_number(cell) for cell in column.cells if is_figure(cell)]
        if column.holds_ranks or (len(values) > 1 and all(v and v > 1 and v.denominator == 1 for v in values)):
            column.role = "ranks"
    cause = min((column.index for column in columns if column.role == "cause"), default=0)

    def rank(column: Column) -> tuple[bool, ...]:
        named = meaning_of(column.heading.text, column.heading.group).subject == "cause"
        return not column.heading.mapped, column.holds_ranks and not named, not named, column.index < cause

    frequencies = sorted((column for column in columns if column.role == "frequency"), key=rank)
    for column in frequencies[1:]:
        column.role = "ranks" if column.holds_ranks else "rival"
    first_layer = min((column.index for column in columns if column.role in OF_A_LAYER), default=0)
    unprotected = [column for column in _having(columns, "intermediate", "result") if column.index < first_layer]
    if not frequencies and unprotected and not any(column.role == "probability" for column in columns):
        unprotected[0].role = "frequency"


def _find_unnamed_layers(columns: Sequence[Column], rows: _Rows) -> None:
    """Unknown columns of probabilities are layers if the sheet's own results come out only with them."""
    results = [column for column in columns if column.role == "result"]
    known = [column for column in columns if column.role in ("frequency", "probability", "pfd", "value")]
    unknown = [
        column
        for column in _having(columns, "ignore")
        if column.heading.text
        and column.holds_figures
        and unit_of(column.cells) == "pfd"
        and known
        and results
        and known[0].index < column.index < results[0].index
    ]

    def agreeing(factors: Sequence[Column]) -> int:
        products = (prod((plain_number(row[c.index]) or 1 for c in factors), start=Fraction(1)) for row in rows)
        stated = (plain_number(row[results[0].index]) or Fraction(0) for row in rows)
        return sum(abs(ours - theirs) <= ours / 100 for ours, theirs in zip(products, stated, strict=True))

    if unknown and agreeing([*known, *unknown]) > max(agreeing(known), len(rows) / 2):
        for column in unknown:
            column.role, column.key, column.guessed = "pfd", f"#{column.index}", "layer"


def _set_aside_layers_to_come(columns: Sequence[Column]) -> None:
    """A layer after the sheet's last result has no part in it: it is what would close the gap."""
    last = max((column.index for column in columns if column.role == "result"), default=len(columns))
    if not any(column.role in (*UNITS, "value", "layer") for column in columns[:last]):
        return
    figures = _having(columns[last:], *UNITS, "value")
    for column in figures:
        unit = column.role if column.role in UNITS else unit_of(column.cells)
        column.role = f"required-{unit}" if unit else "ignore"
        column.guessed = "to-come" if column.cells and unit != "sil" else ""
    for column in _having(columns[last : figures[-1].index], "layer") if figures else ():
        column.role = "action"


def _settle(columns: Sequence[Column]) -> None:
    totals = [column for column in columns if column.role.startswith("total-")]
    inline = any(inline_figure(cell.text)[1] for column in _having(columns, "layer") for cell in column.cells)
    if len(totals) == 1 and not inline and not any(column.role in (*UNITS, "value") for column in columns):
        totals[0].role, totals[0].key = totals[0].role.removeprefix("total-"), ""  # it is the layers' only figure
    figures = [c for c in columns if c.role in (*UNITS, "target") and any(map(is_figure, c.cells))]
    figures += [c for c in columns if c.role in ("value", "frequency") and (c.heading.mapped or not c.holds_ranks)]
    if not figures:
        for column in _having(columns, "frequency", "target", "value", *OF_A_CONDITION, *STATED, "verdict"):
            column.role = "ranks" if column.cells else "ignore"
    roles = {column.role for column in columns}
    if "cause" not in roles and "frequency" in roles and roles & {*OF_A_LAYER}:
        for column in _having(columns, "scenario")[:1]:
            column.role = "cause"


def _slots(columns: Sequence[Column], roles: Sequence[str]) -> list[Slot]:
    """A column joins the slot that has its key, or with no key the slot before it, if that has room."""
    slots: list[Slot] = []
    for column in (column for column in columns if column.role in roles):
        fitting = [slot for slot in slots if _alike(slot.key, column.key)]
        if not fitting and slots:
            begins = column.role == roles[0] or (column.role in _NUMERIC and slots[-1].all(*_NUMERIC))
            fitting = [] if column.key and (slots[-1].key or begins) else slots[-1:]
            nameless = not meaning_of(column.heading.text).subject and not column.guessed and not begins
            describes = column.role in ("test-interval", "type", "components", "credited")
            if (describes or (nameless and slots[-1].all(roles[0]))) and not column.key.isdigit():
                fitting = slots[-1:]
        slot = next((slot for slot in fitting if _has_room(slot, column)), None)
        if slot is None:
            slots.append(slot := Slot(column.key))
        slot.columns.append(column)
    return slots


def _alike(key: str, other: str) -> bool:
    ours, theirs = set(key.split()), set(other.split())
    return bool(ours and theirs) and (ours <= theirs or theirs <= ours)


def _has_room(slot: Slot, column: Column) -> bool:
    named_figure = slot.all(*_NUMERIC) and slot.key and not slot.key.isdigit()
    if column.role in ("layer", "condition") and not column.key and named_figure:
        return False
    return column.role in ("components", "credited") or not slot.all(column.role)

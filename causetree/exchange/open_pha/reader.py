"""An Open-PHA study (.opha) as worksheet rows. A `row` in messages counts its cause-consequence pairs."""

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from causetree.exchange.drafting import figures
from causetree.exchange.drafting.draft import Draft
from causetree.exchange.drafting.results import Location, TableRead, quoted
from causetree.exchange.drafting.rows import Condition, Layer, Recommendation, Row, Stated
from causetree.exchange.json_text import export_again
from causetree.exchange.sheets.cells.readings import gets_no_credit, no_frequency, read_tests, stays_incomplete
from causetree.exchange.sheets.grids.grid import Cell, tidy
from ontology.faults import Fault, InputError
from ontology.language import tr

Json = dict[str, Any]

_READ = ("Overview", "Settings", "Nodes", "Safeguards", "Pha_Recommendations", "Lopa_Recommendations", "Risk_Criteria")


def open_pha_rows(data: Any, file: str, draft: Draft) -> list[Row]:
    if not isinstance(data, dict) or not isinstance(data.get("Nodes"), list):
        message = tr(
            "This is not an Open-PHA study: it has no 'Nodes'.", "Ce n'est pas une étude Open-PHA : 'Nodes' manque."
        )
        encrypted = tr(" If it is encrypted, turn that off.", " S'il est chiffré, ôtez le chiffrement.")
        raise InputError(Fault(message, export_again() + encrypted, file))
    return _OpenPha(data, file, draft).rows()


class _OpenPha:
    def __init__(self, data: Json, file: str, draft: Draft) -> None:
        self._data, self._file, self._draft, self._log = data, file, draft, draft.log
        self._settings = _object(data, "Settings")
        self._logs = _text(self._settings, "Lopa_Mode").lower() == "implicit"
        self._safeguards = _by_id(data, "Safeguards")
        self._severities = _by_id(_object(data, "Risk_Criteria"), "Severities")
        self._recommendations = {
            kind: _by_id(data, f"{kind}s") for kind in ("Pha_Recommendation", "Lopa_Recommendation")
        }
        self._hidden = set(_hidden(_object(self._settings, "Column_Visibility")))
        self._used: set[str] = set()

    def rows(self) -> list[Row]:
        overview, whole = _object(self._data, "Overview"), Location(self._file)
        self._draft.name = self._draft.name or _text(overview, "Study_Name")
        self._draft.company = _text(overview, "Overview_Company") or _text(overview, "Facility_Owner")
        rows: list[Row] = []
        causes: dict[int, Location] = {}
        for node in _records(self._data, "Nodes"):
            if _text(node, "Disabled") == "true":
                self._log.leave_out(
                    whole, tr("A disabled node: ", "Un nœud désactivé : ") + quoted(_text(node, "Node_Description"))
                )
                continue
            for deviation in _records(node, "Deviations"):
                for cause, consequence in _pairs(deviation):
                    row = self._row(node, deviation, cause, consequence, Location(self._file, "", len(rows) + 1))
                    row.cause_at = causes.setdefault(id(cause), row.at)
                    rows += [row] if row.cause or row.consequence else []
        self._unplaced(whole)
        for key in self._data:
            if key not in _READ and any(_text(record, "ID") for record in _records(self._data, key)):
                self._log.leave_out(whole, quoted(key) + tr(" is not used.", " n'est pas utilisé."))
        self._log.tables.append(
            TableRead(whole, "lopa" if any(row.quantitative for row in rows) else "hazop", len(rows))
        )
        return rows

    def _row(self, node: Json, deviation: Json, cause: Json, consequence: Json, at: Location) -> Row:
        def either(key: str) -> str:
            return _text(consequence, key) or _text(cause, key)

        severity = self._severities.get(either("Consequence_Severity_ID"), {})
        row = Row(
            at,
            node=_line(node, "Node_Description"),
            deviation=_line(deviation, "Deviation")
            or f"{_line(deviation, 'Guide_Word')} {_line(deviation, 'Parameter')}".strip(),
            cause=_line(cause, "Cause"),
            consequence=_line(consequence, "Consequence"),
            severity=_line(severity, "RM_Description"),
            quantitative=bool(_text(cause, "Frequency")) or either("Lopa_Required") == "true",
        )
        for record in (cause, consequence):
            row.layers += [layer for id in _ids(record, "Safeguard_IDs") if (layer := self._linked(id, at))]
            for kind, library in self._recommendations.items():
                self._used.update(_ids(record, f"{kind}_IDs"))
                row.recommendations += [
                    _recommendation(library[id], kind)
                    for id in _ids(record, f"{kind}_IDs")
                    if _text(library.get(id, {}), kind)
                ]
        if row.quantitative:
            row.conditions = [c for record in (cause, consequence) for c in self._conditions(record, at)]
            if not _text(cause, "Frequency"):
                self._log.doubt(at, no_frequency())
            row.frequency = self._frequency(_text(cause, "Frequency"), at, "Frequency")
            row.target = self._frequency(either("Tmel") or _text(severity, "RM_Tmel"), at, "Tmel")
            # Where causes stand beneath their consequence, its Mel is their sum.
            own = _text(cause, "Mel")
            shared = Location(
                self._file, _line(consequence, "Consequence")[:40] + f" ({_text(consequence, 'ID')})", None, "Mel"
            )
            if result := self._frequency(own or _text(consequence, "Mel"), at, "Mel"):
                location = shared if "Causes" in consequence and not own else Location(at.file, "", at.row)
                row.stated = [Stated("result", result, location, 1, figures.digits_of(Cell(either("Mel"), at)))]
        return row

    def _linked(self, id: str, at: Location) -> Layer | None:
        self._used.add(id)
        if id not in self._safeguards:
            self._log.doubt(
                at,
                tr(
                    f"The safeguard {quoted(id)} is not in the file.",
                    f"La barrière {quoted(id)} manque dans le fichier.",
                ),
            )
            return None
        return self._layer(self._safeguards[id], at)

    def _layer(self, safeguard: Json, at: Location) -> Layer:
        layer = Layer(
            at,
            _line(safeguard, "Safeguard"),
            "none",
            tag=_line(safeguard, "Ipl_Tag"),
            type=_line(safeguard, "Safeguard_Type"),
        )
        layer.identity = _text(safeguard, "ID")
        layer.tests = read_tests(Cell(_text(safeguard, "Test_Interval"), at), "", self._log)
        pfd = _text(safeguard, "Pfd")
        denied = [
            key
            for key in ("Safeguard_Independent", "Safeguard_Auditable", "Safeguard_Effective")
            if _text(safeguard, key) == "false"
        ]
        if not pfd:
            return layer
        if (
            _text(safeguard, "Is_Ipl") != "true"
            or _text(safeguard, "Disabled") == "true"
            or denied
            or "Pfd" in self._hidden
        ):
            message = tr(
                "has a PFD, but the file does not count it as an IPL: no credit.",
                "a une PFD, mais le fichier n'en fait pas une IPL : aucun crédit.",
            )
            self._log.note(Location(self._file), f"{quoted(layer.text or layer.tag)} {message}")
            return layer
        try:
            layer.pfd = self._probability(Cell(pfd, at))
            layer.claim = "stated" if layer.pfd < 1 else "none"
        except ValueError as error:
            layer.claim = "unreadable"
            self._log.doubt(
                at,
                f"{quoted(layer.text)}: {error} " + gets_no_credit(),
            )
        return layer

    def _conditions(self, record: Json, at: Location) -> Iterator[Condition]:
        for key, prefix in (("Enabling_Events", "EE"), ("Conditional_Modifiers", "CM")):
            for entry in _records(record, key):
                name, value = _line(entry, f"{prefix}_Description") or key, _text(entry, f"{prefix}_Probability")
                if value and {key, f"{prefix}_Probability"} & self._hidden:
                    message = tr(
                        "is in a hidden column, so it does not count.",
                        "est dans une colonne masquée : elle ne compte pas.",
                    )
                    self._log.leave_out(at, f"{quoted(name)} {message}")
                elif value:
                    try:
                        yield Condition(name, self._probability(Cell(value, at)))
                    except ValueError as error:
                        self._log.doubt(at, f"{quoted(name)}: {error} {stays_incomplete()}")
                        yield Condition(name, None)

    def _probability(self, cell: Cell) -> Fraction:
        return figures.read_pfd(cell, "credits" if self._logs and figures.unit_of([cell]) != "pfd" else "pfd")

    def _frequency(self, text: str, at: Location, key: str) -> Fraction | None:
        try:
            value = figures.read_frequency(Cell(text, at)) if text else None
            if value is not None and self._logs and not 0 < value < Fraction(1, 2):
                return figures.power_of_ten(-abs(value), "down" if key == "Tmel" else "up")
            if value is not None and (value <= 0 or (key == "Tmel" and value >= 1)):
                raise ValueError(tr(f"{quoted(text)} is out of range.", f"{quoted(text)} est hors du domaine admis."))
        except ValueError as error:
            self._log.doubt(at, f"{key}: {error}")
            return None
        return value

    def _unplaced(self, whole: Location) -> None:
        """Safeguards and recommendations that no scenario names are kept all the same."""
        for id, safeguard in self._safeguards.items():
            if id not in self._used and (_text(safeguard, "Safeguard") or _text(safeguard, "Ipl_Tag")):
                self._draft.register.enter(self._layer(safeguard, whole), "")
        for kind, library in self._recommendations.items():
            for id, record in library.items():
                if id not in self._used and _text(record, kind):
                    self._draft.recommend(_recommendation(record, kind), "", whole)


def _pairs(deviation: Json) -> Iterator[tuple[Json, Json]]:
    """Each cause with each of its consequences, whichever of them holds the other."""
    for cause in _records(deviation, "Causes"):
        yield from ((cause, consequence) for consequence in _records(cause, "Consequences") or [{}])
    for consequence in _records(deviation, "Consequences"):
        yield from ((cause, consequence) for cause in _records(consequence, "Causes") or [{}])


def _recommendation(record: Json, kind: str) -> Recommendation:
    due = re.sub(
        r"^(\d\d?)/(\d\d?)/(\d{4})$", r"\3-\1-\2", _text(record, f"{kind}_Due_Date")
    )  # Open-PHA is month first
    return Recommendation(
        _text(record, kind), _line(record, f"{kind}_Responsible_Party"), due, _line(record, f"{kind}_Status")
    )


def _hidden(visibility: Json) -> Iterator[str]:
    for key, value in visibility.items():
        if isinstance(value, dict):
            yield from _hidden(value)
        elif value in (False, "false"):
            yield key


def _object(record: Json, key: str) -> Json:
    value = record.get(key)
    return value if isinstance(value, dict) else {}


def _records(record: Json, key: str) -> list[Json]:
    value = record.get(key)
    return [item for item in value if isinstance(item, dict)] if isinstance(value, list) else []


def _by_id(record: Json, key: str) -> dict[str, Json]:
    return {id: item for item in _records(record, key) if (id := _text(item, "ID"))}


def _ids(record: Json, key: str) -> list[str]:
    return [id for item in _records(record, key) if (id := _text(item, "ID"))]


def _text(record: Json, key: str) -> str:
    value = record.get(key)
    if isinstance(value, bool):
        return str(value).lower()
    text = tidy(value) if isinstance(value, str) else ""
    return "" if text == "null" or (text == "empty" and key == "ID") else text


def _line(record: Json, key: str) -> str:
    return _text(record, key).replace("\n", " ")

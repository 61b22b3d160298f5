"""Lists of measures, accidents, actions and targets, read a row at a time into the draft."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property

from causetree.exchange.drafting import figures
from causetree.exchange.drafting.draft import Draft, Plain
from causetree.exchange.drafting.register import short_id, unused
from causetree.exchange.drafting.results import Kind, Location
from causetree.exchange.drafting.rows import OWN_SEPARATOR, Layer
from causetree.exchange.drafting.statuses import in_place
from causetree.exchange.sheets.cells.frequencies import FrequencyColumn
from causetree.exchange.sheets.cells.lists import ListCells, term_in
from causetree.exchange.sheets.cells.readings import components_in, read_tests
from causetree.exchange.sheets.columns.roles import UNITS, Column, answer
from causetree.exchange.sheets.grids.grid import Cell, filled
from causetree.exchange.sheets.writing.lopa_table import exact_text
from knowledge_base.files.criteria import load_criteria
from ontology.language import slug, tr
from ontology.model.accidents import Accident
from ontology.model.france import FrenchCriteria
from ontology.model.measures import Measure


class Listing(ListCells):
    """Reads the rows of one list. `take` says whether it made anything of a row."""

    def __init__(self, kind: Kind, columns: Sequence[Column], draft: Draft, targets: dict[str, Fraction]) -> None:
        super().__init__(columns, draft)
        self._kind, self._targets = kind, targets

    def take(self, cells: Sequence[Cell], at: Location) -> bool:
        self._cells = cells
        readers = {"measures": self._measure, "accidents": self._accident, "actions": self._action}
        return readers.get(self._kind, self._target)(at)

    def _measure(self, at: Location) -> bool:
        id, tag, name = (self._text(role) for role in ("own-id", "tag", "name"))
        if not (id or tag or name):
            return False
        layer = Layer(at, name, tag="" if tag.isdigit() and name else tag, type=self._text("type"), id=id)
        layer.absent = in_place(self._text("status")) is False
        layer.components = [
            c for column in self._all("components") for c in components_in(self._cells[column.index], bool(id))
        ]
        for column in self._all("test-interval"):
            layer.tests = read_tests(self._cells[column.index], column.heading.words, self._log)
        given = [(self._cell(unit), unit) for unit in UNITS if self._text(unit)]
        for cell, unit in [entry for entry in given if entry[1] != "sil"] or given:
            try:
                pfd = figures.read_pfd(cell, unit)
            except ValueError as error:
                self._log.doubt(cell.at, f"{error} " + tr("The value is left out.", "La valeur est omise."))
                continue
            layer.claim, layer.pfd, layer.at = "stated", max(pfd, layer.pfd or pfd), cell.at
        entry = self._draft.register.enter(layer, None)
        entry.depends_on += components_in(self._cell("depends-on"), bool(id))
        for line in filter(None, self._text("independent-of").split("\n")):
            other, _, why = line.partition(OWN_SEPARATOR)
            if why:
                entry.independent_of[other] = why
            else:
                message = tr(
                    "A waiver needs its reason, like 'LAH-101 — why'.",
                    "Une dérogation se justifie : 'LAH-101 — raison'.",
                )
                self._log.leave_out(self._cell("independent-of").at, message)
        keys = self._given("restore-time", "unavailability", "basis") | self._frequency("failure-rate")
        keys |= {"description": self._text("note")} if self._text("note") else {}
        keys |= {"suggested": True} if answer(self._cell("reviewed").text) is False else {}
        entry.other_keys |= self._draft.fitting(Measure, keys, self._locations(at))
        return True

    def _accident(self, at: Location) -> bool:
        tag, name, phenomenon = (self._text(role) for role in ("tag", "name", "phenomenon"))
        if not (tag or name or phenomenon) or len(filled(self._cells)) < 2:
            return False
        keys: Plain = {
            "name": name or phenomenon,
            "description": self._text("note"),
        }
        keys |= self._given("reach", "segment", "lethal-offsite") | (
            self._french_class() or self._frequency("frequency")
        )
        if term := term_in("phenomenon", phenomenon) or term_in("phenomenon", name):
            keys["phenomenon"] = term
        elif phenomenon and name:
            keys["phenomenon"] = phenomenon
        harm = {
            "damage": self._given("deaths", "injured", "water-area", "water-volume", "groundwater", "soil"),
            "exposed": self._given("sels", "sel", "sei"),
        }
        if not self._text("frequency"):
            self._log.doubt(at, tr("The accident has no frequency.", "L'accident n'a pas de fréquence."))
        keys = self._draft.fitting(
            Accident, keys | {key: value for key, value in harm.items() if value}, self._locations(at)
        )
        id = unused(tag[:80].strip() or short_id(name or phenomenon) or "accident", self._draft.accidents)
        if equipment := self._text("equipment"):
            subsystem = self._draft.subsystem(equipment)
            releases = self._draft.subsystems[subsystem].setdefault("releases", {})
            release = unused(id, releases)
            releases[release] = {"name": keys["name"], "frequency": keys.get("frequency")}
            keys["release"] = f"{subsystem}/{release}"
        self._draft.accidents[id] = keys
        return True

    def _french_class(self) -> Plain:
        """A frequency at the top of the class that the row gives. Class A has no top, and stands for once a year."""
        letter = self._text("frequency").upper().removeprefix("CLASSE ")
        if letter not in tuple("ABCDE") or (self._all("deaths") and not self._all("sel")):
            return {}
        limits = load_criteria("france", FrenchCriteria).class_limits.value
        top = [*(limit * Fraction(99, 100) for limit in limits), Fraction(1)]["EDCBA".index(letter)]
        message = tr(
            f"The French class {letter} is read as {exact_text(top)}/yr. That places it on the grid; for anything "
            "else, give the frequency.",
            f"La classe {letter} est lue comme {exact_text(top)}/an. Cela suffit pour la grille ; pour le reste, "
            "donnez la fréquence.",
        )
        self._log.doubt(self._cell("frequency").at, message)
        return {"frequency": exact_text(top) + "/yr"}

    def _action(self, at: Location) -> bool:
        keys = {key: self._text(key) for key in ("owner", "due", "done", "status")}
        keys |= {"name": self._text("action"), "description": self._text("note"), "at": self._text("place")}
        if id := self._text("own-id") or self._text("tag") if keys["name"] or self._text("own-id") else "":
            self._draft.add_action(id, keys, at)
        elif keys["name"]:
            self._draft.add_action("", keys, at)
        return bool(id or keys["name"])

    def _target(self, at: Location) -> bool:
        severity, target = slug(self._text("severity")), self._frequency("target")
        if severity and target:
            value = Fraction(target["target"].removesuffix("/yr"))
            self._targets[severity] = min(value, self._targets.get(severity, value))
        return bool(severity and target)

    @cached_property
    def _frequencies(self) -> dict[str, FrequencyColumn]:
        return {c.role: FrequencyColumn(c) for c in self._columns if c.role in ("frequency", "failure-rate", "target")}

    def _frequency(self, role: str) -> Plain:
        try:
            if self._text(role):
                return {role.replace("-", "_"): exact_text(self._frequencies[role].read(self._cell(role))) + "/yr"}
        except ValueError as error:
            self._log.doubt(self._cell(role).at, f"{error} " + tr("The value is left out.", "La valeur est omise."))
        return {}

"""Lists of measures, equipment, accidents, actions and targets, read a row at a time into the draft."""

import re
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from causetree.exporting.lopa_table import exact_text
from causetree.importing import figures
from causetree.importing.cell_readings import components_in, read_tests
from causetree.importing.columns import UNITS, Column, answer
from causetree.importing.draft import Draft, Plain
from causetree.importing.frequency_cells import FrequencyColumn
from causetree.importing.grids import BLANK, Cell
from causetree.importing.register import short_id, unused
from causetree.importing.results import Kind, Spot, quoted
from causetree.importing.rows import OWN_SEPARATOR, Layer
from ontology.language import slug, tr
from ontology.model.accidents import Accident
from ontology.model.measures import Measure
from ontology.model.plant import Content, Subsystem
from ontology.model.substances import Substance
from ontology.numbers import split_number
from ontology.vocabulary import shipped_vocabulary

if TYPE_CHECKING:
    from ontology.model.catalogue import Catalogue

_UNITS = re.compile(
    r"(?:[(\[]|\ben |\bin |[ _,/])\s*(t|tonnes?|kg|lbs?|m3|m³|l|litres?|°? ?[CF]|K|m?bar ?\(?(?:g|a|abs|eff|rel)?\)?|"
    r"[kM]?Pa[ga]?|psi[ga]?|k?m|km2|km²|ha|h|hours?|heures?|days?|jours?)\s*[)\]]?$",
    re.IGNORECASE,
)
_STATES = {
    "l": "liquid",
    "g": "gas",
    "s": "solid",
    "gazeux": "gas",
    "vapor": "gas",
    "gaz-liquefie": "liquid",
    "liquefied-gas": "liquid",
}


class Listing:
    """Reads the rows of one list. `take` says whether it made anything of a row."""

    def __init__(self, kind: Kind, columns: Sequence[Column], draft: Draft, targets: dict[str, Fraction]) -> None:
        self._kind, self._columns, self._draft, self._log, self._targets = kind, columns, draft, draft.log, targets
        self._cells: Sequence[Cell] = ()
        self._subsystem = ""

    def take(self, cells: Sequence[Cell], at: Spot) -> bool:
        self._cells = cells
        readers = {"measures": self._measure, "equipment": self._equipment, "accidents": self._accident}
        return {**readers, "actions": self._action, "targets": self._target}[self._kind](at)

    def _measure(self, at: Spot) -> bool:
        id, tag, name = (self._text(role) for role in ("own-id", "tag", "name"))
        if not (id or tag or name):
            return False
        layer = Layer(at, name, tag="" if tag.isdigit() and name else tag, type=self._text("type"), id=id)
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
        entry.other_keys |= self._draft.fitting(Measure, keys, self._spots(at))
        return True

    def _equipment(self, at: Spot) -> bool:
        tag, name, substance = (self._text(role) for role in ("tag", "name", "substance"))
        if tag or name:
            self._subsystem = self._draft.subsystem(name, "" if tag.isdigit() and name else tag)
        elif not (substance or self._text("cas")):
            return False
        elif not self._all("tag") and not self._all("name"):
            self._subsystem = self._draft.subsystem(substance or self._text("cas"))
        self._subsystem = self._subsystem or self._draft.subsystem("")
        keys = self._given("material", "temperature", "pressure", "volume", "capacity")
        if re.search(r"(m3|m³|l|litres?)$", keys.get("capacity", ""), re.IGNORECASE):
            keys.setdefault("volume", keys.pop("capacity"))
        if kind := self._text("type") or _term_in("equipment", name):
            keys["equipment"] = _term_in("equipment", kind) or kind
        if "material" in keys:
            keys["material"] = _term_in("material", keys["material"]) or keys["material"]
        keys |= {"features": re.split(r"\s*[,;\n]\s*", self._text("features"))} if self._text("features") else {}
        keys |= {"description": self._text("note")} if self._text("note") else {}
        subsystem = self._draft.subsystems[self._subsystem]
        for key, value in self._draft.fitting(
            Subsystem, keys, self._spots(at) | {"equipment": self._cell("type").at}
        ).items():
            subsystem.setdefault(key, value)
        if section := self._text("section"):
            subsystem["section"] = short_id(section) or "section"
            self._draft.sections.setdefault(subsystem["section"], {"name": section})
        if substance or self._text("cas"):
            subsystem.setdefault("contents", []).append(self._content(substance, at))
        elif self._text("quantity"):
            self._log.doubt(
                self._cell("quantity").at,
                tr("This quantity is of no substance, and is left out.", "Cette quantité, sans substance, est omise."),
            )
        return True

    def _content(self, name: str, at: Spot) -> Plain:
        cas, hazards = self._text("cas"), self._text("hazards")
        by_name, by_cas = (self._catalogue.find(word) if word else None for word in (name, cas))
        # A solution or a mixture is often listed under the number of its active part, so the name decides.
        id = by_name if name else by_cas
        if by_name and by_cas and by_name != by_cas:
            self._log.doubt(
                at,
                tr(
                    f"{quoted(name)} is not {cas}; the name is kept.",
                    f"{quoted(name)} n'est pas {cas} ; le nom est retenu.",
                ),
            )
        if not id and by_cas and not hazards:
            id = by_cas
            self._log.note(
                at,
                tr(
                    f"{quoted(name)} was taken for {id}, by its CAS number.",
                    f"{quoted(name)} est pris pour {id}, d'après son CAS.",
                ),
            )
        if not id:
            id = slug(name or cas) or "substance"
            keys = (
                {"name": name or cas}
                | ({"cas": cas} if cas and not by_cas else {})
                | ({"hazards": hazards} if hazards else {})
            )
            self._draft.substances.setdefault(id, self._draft.fitting(Substance, keys, self._spots(at)))
            if "hazards" not in self._draft.substances[id]:
                near = ", ".join(self._catalogue.near(name))
                message = tr(
                    f"{quoted(name or cas)} is not in the catalogue, and its hazards are unknown.",
                    f"{quoted(name or cas)} n'est pas au catalogue ; ses dangers sont inconnus.",
                )
                self._log.doubt(
                    at, message + (tr(f" Nearest: {near}.", f" Les plus proches : {near}.") if near else "")
                )
        elif hazards:
            self._log.note(
                self._cell("hazards").at,
                tr(f"The catalogue's hazards for {id} are used.", f"Les dangers de {id} sont ceux du catalogue."),
            )
        content = {"substance": id} | self._given("state", "quantity")
        if "quantity" in content and self._text("unit") and figures.is_figure(self._cell("quantity")):
            content["quantity"] = f"{self._text('quantity')} {self._text('unit')}"
        if "state" in content:
            content["state"] = _STATES.get(slug(content["state"]), content["state"])
        return self._draft.fitting(Content, content, self._spots(at))

    def _accident(self, at: Spot) -> bool:
        tag, name, phenomenon = (self._text(role) for role in ("tag", "name", "phenomenon"))
        if not (tag or name or phenomenon) or not any(figures.is_figure(cell) for cell in self._cells):
            return False
        keys: Plain = {
            "name": name or phenomenon,
            "description": self._text("note"),
        }
        keys |= self._given("reach", "segment", "lethal-offsite") | self._frequency("frequency")
        if term := _term_in("phenomenon", phenomenon) or _term_in("phenomenon", name):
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
            Accident, keys | {key: value for key, value in harm.items() if value}, self._spots(at)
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

    def _action(self, at: Spot) -> bool:
        keys = {key: self._text(key) for key in ("owner", "due", "done", "status")}
        keys |= {"name": self._text("action"), "description": self._text("note"), "at": self._text("place")}
        if id := self._text("own-id") or self._text("tag") if keys["name"] or self._text("own-id") else "":
            self._draft.add_action(id, keys, at)
        elif keys["name"]:
            self._draft.add_action("", keys, at)
        return bool(id or keys["name"])

    def _target(self, at: Spot) -> bool:
        severity, target = slug(self._text("severity")), self._frequency("target")
        if severity and target:
            value = Fraction(target["target"].removesuffix("/yr"))
            self._targets[severity] = min(value, self._targets.get(severity, value))
        return bool(severity and target)

    @cached_property
    def _catalogue(self) -> "Catalogue":
        from knowledge_base.substance_files import load_catalogue

        return load_catalogue()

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

    def _given(self, *roles: str) -> Plain:
        """The cells as a study's keys. A bare number takes the unit of its heading."""
        given = {}
        for role in roles:
            columns = [column for column in self._all(role) if not self._cells[column.index].says_nothing]
            if role == "lethal-offsite" and answer(self._cell(role).text) is not None:
                given["lethal_offsite"] = str(answer(self._cell(role).text))
            elif columns:
                # Of a usual and a greatest quantity, or of several distances, the greatest counts.
                column = max(
                    columns,
                    key=lambda column: (
                        "max" in column.heading.words,
                        figures.plain_number(self._cells[column.index]) or 0,
                    ),
                )
                given[role.replace("-", "_")] = _with_unit(
                    self._cells[column.index], column.heading.text, column.heading.group
                )
        return given

    def _all(self, role: str) -> list[Column]:
        return [column for column in self._columns if column.role == role]

    def _cell(self, role: str) -> Cell:
        return next((self._cells[column.index] for column in self._all(role) if self._cells[column.index].text), BLANK)

    def _text(self, role: str) -> str:
        cell = self._cell(role)
        return (
            ""
            if cell.says_nothing
            and not (role in ("own-id", "substance") and cell.text.isalpha() and len(cell.text) < 3)
            else cell.text
        )

    def _spots(self, at: Spot) -> dict[str, Spot]:
        return {"": at} | {
            c.role.replace("-", "_"): self._cells[c.index].at for c in self._columns if self._cells[c.index].text
        }


def _with_unit(cell: Cell, *headings: str) -> str:
    unit = next((found[1] for heading in headings if (found := _UNITS.search(heading))), "")
    try:
        bare = cell.numeric or not split_number(cell.text)[1]
    except ValueError:
        bare = bool(re.fullmatch(r"[\d.,]+", cell.text))
    return f"{cell.text} {unit}".strip() if bare else cell.text


def _term_in(scheme: str, text: str) -> str | None:
    """The term that a text is, or else the longest that it starts or ends with, or holds."""
    words = slug(text).split("-")[:12]
    spans = ((start, start + size) for size in range(len(words), 0, -1) for start in range(len(words) - size + 1))
    terms = (shipped_vocabulary().find(scheme, "-".join(words[start:end])) for start, end in spans)
    return next((term.id for term in terms if term), None)

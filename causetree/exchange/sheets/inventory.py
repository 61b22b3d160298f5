"""A list of equipment or an inventory, read a row at a time into subsystems and their contents."""

import re
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

from causetree.exchange.drafting import figures
from causetree.exchange.drafting.draft import Plain
from causetree.exchange.drafting.register import short_id
from causetree.exchange.drafting.results import Location, quoted
from causetree.exchange.sheets.cells.lists import ListCells, term_in, with_unit
from causetree.exchange.sheets.columns.headings import says
from causetree.exchange.sheets.grids.grid import Cell
from ontology.language import slug, tr
from ontology.model.plant import Content, Subsystem
from ontology.model.substances import Substance
from ontology.model.validation import validate
from ontology.numbers import show
from ontology.quantities import MASS, NUMBER, VOLUME

if TYPE_CHECKING:
    from ontology.model.catalogue import Catalogue

_STATES = {
    "l": "liquid",
    "g": "gas",
    "s": "solid",
    "gazeux": "gas",
    "vapor": "gas",
    "gaz-liquefie": "liquid",
    "liquefied-gas": "liquid",
}
_EACH = (
    r"unitaire|each|(unit|container|pack\w*|drum|cylinder|bag) (weight|mass|quantity|size)|"
    r"(per|par) (unit|unite|drum|fut|ibc|grv|cylinder|bouteille|bag|sac|pack\w*|container|contenant|tank|cuve|bac)"
)
_RANGE = re.compile(r"[-+]?[\d.,]+ ?(?:°C)? ?(?:[-–/]|to|à) ?(\+?[\d.,]+.*)")
_VOLUME = re.compile(r"(m3|m³|l|litres?)$", re.IGNORECASE)
_AMBIENT = {"temperature": "20 °C", "pressure": "0 barg"}
_DENSEST = 25  # no relative density is higher, so a greater number is in kg/m³


class Inventory(ListCells):
    """`take` says whether it made anything of a row."""

    _subsystem = ""

    def is_banner(self, cells: Sequence[Cell]) -> bool:
        """A substance alone on its row is one whose quantity is unknown."""
        self._cells = cells
        return super().is_banner(cells) and not self._catalogue.find(self._text("substance"))

    def take(self, cells: Sequence[Cell], at: Location) -> bool:
        self._cells = cells
        tag, name, substance = (self._text(role) for role in ("tag", "name", "substance"))
        if tag or name:
            self._subsystem = self._draft.subsystem(name, "" if tag.isdigit() and name else tag)
        elif not (substance or self._text("cas")):
            return False
        elif not self._all("tag") and not self._all("name"):
            self._subsystem = self._draft.subsystem(substance or self._text("cas"))
        self._subsystem = self._subsystem or self._draft.subsystem("")
        keys = self._given("material", "temperature", "pressure", "volume", "capacity")
        if _VOLUME.search(keys.get("capacity", "")):
            keys.setdefault("volume", keys.pop("capacity"))
        keys |= {key: self._condition(key, keys[key]) for key in ("temperature", "pressure") if key in keys}
        if kind := self._text("type") or term_in("equipment", name):
            keys["equipment"] = term_in("equipment", kind) or kind
        if "material" in keys:
            keys["material"] = term_in("material", keys["material"]) or keys["material"]
        keys |= {"features": re.split(r"\s*[,;\n]\s*", self._text("features"))} if self._text("features") else {}
        keys |= {"description": self._text("note")} if self._text("note") else {}
        subsystem = self._draft.subsystems[self._subsystem]
        for key, value in self._draft.fitting(
            Subsystem, keys, self._locations(at) | {"equipment": self._cell("type").at}
        ).items():
            subsystem.setdefault(key, value)
        if section := self._text("section"):
            subsystem["section"] = short_id(section) or "section"
            self._draft.sections.setdefault(subsystem["section"], {"name": section})
        if substance or self._text("cas"):
            subsystem.setdefault("contents", []).append(self._content(substance, keys, at))
        elif self._text("quantity"):
            self._log.doubt(
                self._cell("quantity").at,
                tr("This quantity is of no substance, and is left out.", "Cette quantité, sans substance, est omise."),
            )
        return True

    def _condition(self, key: str, text: str) -> str:
        """A temperature or a pressure, where the cell gives a word or a range."""
        cell = self._cell(key)
        if re.fullmatch(r"amb(ient|iante?)?|atm(o|os|ospheri\w+)?", slug(text)):
            read = _AMBIENT[key]
        elif not cell.date and (span := _RANGE.fullmatch(cell.text)):
            read = with_unit(Cell(span[1], cell.at), self._all(key)[0])
        else:
            return text
        self._log.note(cell.at, quoted(cell.text) + tr(f" is read as {read}.", f" est lu comme {read}."))
        return read

    def _content(self, name: str, vessel: Plain, at: Location) -> Plain:
        content = {"substance": self._substance(name, at)} | self._given("state")
        if "%" in name:  # The catalogue's entry holds for a range, so its id does not tell the strength.
            content["comment"] = name
        if "state" in content:
            content["state"] = _STATES.get(slug(content["state"]), content["state"])
        try:
            if (mass := self._mass(vessel)) is not None:
                content["quantity"] = f"{show(mass / 1000, 15)} t" if mass >= 1000 else f"{show(mass, 15)} kg"
        except ValueError as error:
            unknown = tr("The quantity stays unknown.", "La quantité reste inconnue.")
            self._log.doubt(self._cell("quantity").at if self._text("quantity") else at, f"{error} {unknown}")
        return self._draft.fitting(Content, content, self._locations(at))

    def _mass(self, vessel: Plain) -> Fraction | None:
        """The greatest of the quantities given; with none, what the vessel can hold."""
        given = [column for column in self._all("quantity") if not self._cells[column.index].says_nothing]
        each = [column for column in given if says(_EACH, column.heading.words)]
        count = figures.read(self._cell("count"), NUMBER) if self._text("count") else None
        if given and given == each and count is None:
            raise ValueError(
                tr(
                    "It is that of one container, and their number is not given.",
                    "C'est celle d'un contenant, dont le nombre n'est pas donné.",
                )
            )
        if count and count > 1 and given and not each and not any(says(r"total\w*", c.heading.words) for c in given):
            message = tr(
                "The quantity is taken as the row's total. If it is that of one container, put 'each' in its heading.",
                "La quantité est prise pour le total de la ligne. Sinon, mettez 'unitaire' dans son en-tête.",
            )
            self._log.doubt(self._cell("count").at, message)
        if given:
            amounts = ((with_unit(self._cells[c.index], c, self._text("unit")), c in each) for c in given)
            return max(self._weighed(amount) * (count if one and count else 1) for amount, one in amounts)
        if full := vessel.get("capacity") or (self._text("density") and vessel.get("volume")):
            message = tr(
                "With no quantity, the vessel is taken as full.", "Sans quantité, l'appareil est supposé plein."
            )
            self._log.note(self._cell("substance").at, message)
            return self._weighed(full) * (count or 1)
        return None

    def _weighed(self, amount: str) -> Fraction:
        """A mass in kg, from a mass or from a volume."""
        if not _VOLUME.search(amount):
            return Fraction(MASS.read(amount))
        density = figures.plain_number(self._cell("density"))
        if not density or density < 0:
            raise ValueError(
                tr(
                    f"{quoted(amount)} is a volume: give the mass, or add a column of densities.",
                    f"{quoted(amount)} est un volume : donnez la masse, ou ajoutez une colonne de densités.",
                )
            )
        absolute = density > _DENSEST or says("kg m 3|g l", self._all("density")[0].heading.words)
        return Fraction(VOLUME.read(amount)) * density * (1 if absolute else 1000)

    def _substance(self, name: str, at: Location) -> str:
        cas, hazards = self._text("cas"), self._text("hazards")
        by_name, by_cas = (self._catalogue.find(word) if word else None for word in (name, cas))
        if by_name and by_cas and self._catalogue.solute(by_name) != self._catalogue.solute(by_cas):
            message = tr(f" is not {cas}; the name is kept.", f" n'est pas {cas} ; le nom est retenu.")
            self._log.doubt(at, quoted(name) + message)
        # A solution or a mixture is often listed under the number of its active part, so the name decides.
        if id := by_name if name else by_cas:
            self._add_hazards(id, hazards, at)
            return id
        # The number is the same at every strength, and the entry may be that of a milder one.
        if by_cas and not hazards and not ("%" in name and self._catalogue.substances[by_cas].strength):
            message = tr(f" was taken for {by_cas}, by its CAS number.", f" est pris pour {by_cas}, d'après son CAS.")
            self._log.note(at, quoted(name) + message)
            return by_cas
        id = slug(name or cas) or "substance"
        keys = {"name": name or cas, "cas": "" if by_cas else cas, "hazards": hazards}
        stated = self._draft.fitting(Substance, {key: text for key, text in keys.items() if text}, self._locations(at))
        if "hazards" in self._draft.substances.setdefault(id, stated):
            self._add_hazards(id, stated.get("hazards", ""), at)
        else:
            near = ", ".join(self._catalogue.near(name))
            message = tr(
                f"{quoted(name or cas)} is not in the catalogue, and its hazards are unknown.",
                f"{quoted(name or cas)} n'est pas au catalogue ; ses dangers sont inconnus.",
            )
            self._log.doubt(at, message + (tr(f" Nearest: {near}.", f" Les plus proches : {near}.") if near else ""))
        return id

    def _add_hazards(self, id: str, hazards: str, at: Location) -> None:
        """The supplier's statements may go beyond those that are known already."""
        if not hazards:
            return
        stated = validate(Substance, self._draft.fitting(Substance, {"hazards": hazards}, self._locations(at))).hazards
        own = self._draft.substances.get(id)
        known = (validate(Substance, own) if own else self._catalogue.substances[id]).hazards or ()
        if more := [code for code in stated or () if code not in known]:
            self._draft.substances.setdefault(id, {})["hazards"] = [*known, *more]
            codes = ", ".join(more)
            message = tr(f"The hazards of {id} gain {codes}.", f"Les dangers de {id} sont complétés par {codes}.")
            self._log.note(self._cell("hazards").at, message)

    @cached_property
    def _catalogue(self) -> "Catalogue":
        from knowledge_base.files.substances import load_catalogue

        return load_catalogue()

"""From the cells of one row to its layers."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from causetree.exchange.drafting import figures
from causetree.exchange.drafting.results import Log, quoted
from causetree.exchange.drafting.rows import OWN_SEPARATOR, Layer
from causetree.exchange.drafting.statuses import in_place
from causetree.exchange.drafting.tags import components_used, types_named
from causetree.exchange.sheets.cells.readings import BULLET, components_in, gets_no_credit, items_of, read_tests
from causetree.exchange.sheets.columns.headings import meaning_of, says, words_of
from causetree.exchange.sheets.columns.roles import UNITS, Column, Layout, Slot, answer
from causetree.exchange.sheets.grids.grid import BLANK, Cell
from ontology.language import slug, tr
from ontology.numbers import show

_DISCLAIMED = r"(no|sans|aucun|pas de) credit|not (credited|an ipl|claimed)|non (creditee?|retenue?|valorisee?|ipl)"
_REFUSALS = {
    "depend": "dependent",
    "test": "untested",
    "review|revue": "unreviewed",
    "val(ue|eur)": "no-value",
    "repe[at]": "repeated",
}


class LayerCells:
    """`in_credits` says that a title or a heading speaks of credits, which settles what a bare 1 or 2 is."""

    def __init__(self, layout: Layout, in_credits: bool, log: Log) -> None:
        self._layout, self._log = layout, log
        tests = layout.all("test-interval")
        last = max((column.index for column in layout.all("layer", "value", *UNITS)), default=0)
        lone = len(tests) == 1 and not tests[0].key and not tests[0].heading.group
        self._row_tests = tests if lone and tests[0].index > last else []
        self._has_figures = bool(layout.all("value", *UNITS))
        bare = [cell for column in layout.all("value") for cell in column.cells]
        self._bare_unit = figures.unit_of(bare) or ("credits" if in_credits else "")
        self._units = {column.index: self._unit(column) for column in layout.all("value", *UNITS)}

    def layers(self, cells: Sequence[Cell], exact: bool) -> list[Layer]:
        found = [layer for slot in self._layout.layers for layer in self._slot(slot, cells, exact)]
        return [layer for layer in found if layer.text or layer.tag or layer.claim in ("stated", "unreadable")]

    def _unit(self, column: Column) -> str:
        unit = self._bare_unit if column.role == "value" else column.role
        if column.role in ("credits", "sil") and figures.unit_of(column.cells) == "pfd" and not column.heading.mapped:
            unit = "pfd"
        elif column.role == "pfd" and says(r"log\w*", column.heading.words):
            unit = "credits"
        elif column.role == "pfd" and says("rrf|frr", column.heading.words):
            unit = figures.unit_of(column.cells)
        if unit and unit != "sil":
            column.role = unit
        return unit

    def _slot(self, slot: Slot, cells: Sequence[Cell], exact: bool) -> list[Layer]:
        text, tag, first = slot.cell("layer", cells), slot.cell("tag", cells), slot.columns[0]
        numbers = [(cells[c.index], self._units[c.index]) for c in slot.columns if c.index in self._units]
        given = [(cell, unit) for cell, unit in numbers if not cell.says_nothing and cell is not text]
        if not text.text and not tag.text and len(given) == 1 and _is_a_description(given[0][0]):
            text, given = given[0][0], []
        elif not exact and not given and figures.is_figure(text):
            text, given = BLANK, [(text, self._bare_unit)]
        if text.says_nothing and tag.says_nothing and not given:
            return []
        # Beside columns of IPLs with their figures, a plain column of safeguards claims nothing.
        listed_only = self._has_figures and not numbers and not slot.key
        dashed = any(cell.text for cell, _ in numbers if cell is not text)
        words = first.heading.text if answer(text.text) and not exact else text.text
        layer = Layer(
            at=next(cell.at for cell in (*(cell for cell, _ in given), text, tag) if cell.text),
            text="" if text.says_nothing else words,
            claim="none" if dashed or listed_only or _disclaims(first) else "open",
            heading=_layer_name(first, described=not text.says_nothing),
            tag="" if tag.says_nothing else tag.text,
            type=slot.cell("type", cells).text,
            components=[c for column in slot.all("components") for c in components_in(cells[column.index], exact)],
            column=max(column.index for column in slot.all("layer", "tag", "value", *UNITS) or slot.columns),
        )
        if not layer.text and not layer.tag and components_used(first.heading.text):
            layer.text = first.heading.text  # a column for one tagged measure
        if exact:
            id, _, name = layer.text.partition(OWN_SEPARATOR)
            layers = [self._with_pfd(replace(layer, id=id, text=name, tag=id), given)]
        elif given:
            layers = self._beside_figures(layer, given)
        else:
            layers = list(self._with_inline_figures(layer, by_sil=not numbers or text in (c for c, _ in numbers)))
        for column in slot.all("test-interval") or self._row_tests:
            self._test(layers, cells[column.index], column)
        struck = text.struck or tag.struck or any(cell.struck for cell, _ in given)
        for each in layers:
            self._judge(each, [cells[column.index] for column in slot.all("credited")], struck, exact)
        return layers

    def _with_inline_figures(self, layer: Layer, by_sil: bool) -> Iterator[Layer]:
        """The layers that a cell lists. A SIL in the text does not fill a column of figures that was left blank."""
        for item in [layer.text] if layer.tag else items_of(layer.text):
            text, figure = figures.inline_figure(item)
            counts = figure and layer.claim == "open" and (by_sil or figures.labelled(figure)[0] != "sil")
            if layer.tag or not Cell(item, layer.at).says_nothing:
                yield self._with_pfd(replace(layer, text=text), [(Cell(figure, layer.at), "pfd")] if counts else [])

    def _beside_figures(self, layer: Layer, given: list[tuple[Cell, str]]) -> list[Layer]:
        """A layer for each figure, if the cells list as many of both; else one layer with one figure."""
        values = items_of(given[0][0].text)
        lists = (items_of(layer.text), items_of(layer.text, loosely=True), [] if layer.text else [""] * len(values))
        texts = next((items for items in lists if len(items) == len(values)), None)
        if len(values) < 2 or len(given) > 1 or texts is None:
            return [self._with_pfd(replace(layer, text=BULLET.sub("", layer.text)), given)]
        tags = items_of(layer.tag, loosely=True)
        return [
            self._with_pfd(replace(layer, text=text, tag=tag), [(Cell(value, layer.at), given[0][1])])
            for text, value, tag in zip(
                texts, values, tags if len(tags) == len(values) else [""] * len(values), strict=True
            )
        ]

    def _test(self, layers: Sequence[Layer], cell: Cell, column: Column) -> None:
        parts = [Cell(part, cell.at) for part in items_of(cell.text)]
        for layer, part in zip(layers, parts if len(parts) == len(layers) > 1 else [cell] * len(layers), strict=True):
            layer.tests = read_tests(part, column.heading.words, self._log)

    def _with_pfd(self, layer: Layer, given: list[tuple[Cell, str]]) -> Layer:
        precise = [(cell, unit) for cell, unit in given if unit != "sil"] or given
        try:
            pfds = [Fraction(1) if cell.says_nothing else figures.read_pfd(cell, unit) for cell, unit in precise]
        except ValueError as error:
            zero = figures.plain_number(precise[0][0]) == 0
            if zero and not layer.text:
                return replace(layer, claim="none")
            self._log.doubt(layer.at, f"{error} " + gets_no_credit())
            return replace(layer, claim="unreadable")
        if not pfds:
            return layer
        if max(pfds) > min(pfds) * Fraction(11, 10):
            both = f"{show(min(pfds))}, {show(max(pfds))}"
            self._log.doubt(
                layer.at,
                tr(
                    f"Its columns give two PFDs ({both}); the worse is kept.",
                    f"Ses colonnes donnent deux PFD ({both}) ; la pire est retenue.",
                ),
            )
        if pfds == [1] and precise[0][1] == "" and precise[0][0].text == "1":
            message = tr(
                "'1' could be one credit, or a PFD of 1. The layer gets no credit.",
                "'1' peut être un crédit, ou une PFD de 1. La barrière n'est pas créditée.",
            )
            self._log.doubt(layer.at, message)
            return replace(layer, claim="unreadable")
        return replace(layer, claim="stated" if max(pfds) < 1 or layer.id else "none", pfd=max(pfds))

    def _judge(self, layer: Layer, answers: Sequence[Cell], struck: bool, exact: bool) -> None:
        """Take the credit from a layer that the sheet itself does not credit."""
        refusals = [cell for cell in answers if cell.text and not answer(cell.text) and in_place(cell.text) is None]
        layer.absent = any(in_place(cell.text) is False for cell in answers)
        if exact and refusals:
            first, *layer.depends_on = refusals[0].text.split("\n")
            layer.refusal = next((why for word, why in _REFUSALS.items() if re.search(word, slug(first))), "")
        if struck:
            message = tr("is struck through, so it gets no credit.", "est barrée : elle n'est pas créditée.")
            self._log.note(layer.at, f"{quoted(layer.text or layer.heading)} {message}")
        if (refusals and not layer.refusal) or struck or (not exact and says(_DISCLAIMED, words_of(layer.text))):
            layer.claim = "none"


def _layer_name(column: Column, described: bool) -> str:
    """The heading that says which layer this is, such as `BPCS`. It is of no use beside a description otherwise."""
    heading = column.heading
    name = heading.text if meaning_of(heading.text).key or not heading.group else heading.group
    name = re.sub(r"(?i)[(\[]?\b(pfd\w*|rrf|cr[ée]dits?)\b[)\]]?", "", name).strip(" ,:-/") or name
    return name if types_named(name) or not described else ""


def _is_a_description(cell: Cell) -> bool:
    """Whether a cell in a column of figures names a layer, where `TBD` or `0.1 to 0.01` would be a bad figure."""
    if figures.is_figure(cell) or re.match(r"[\d.,<>?]", cell.text):
        return False
    return bool(figures.inline_figure(cell.text)[1] or components_used(cell.text) or types_named(cell.text))


def _disclaims(column: Column) -> bool:
    return says("non ipls?|not credited|non creditees?", column.heading.words)

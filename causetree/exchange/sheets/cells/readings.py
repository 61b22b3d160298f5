"""Cells that worksheets and lists share: test intervals, components, and several entries in one cell."""

import re
from dataclasses import replace

from causetree.exchange.drafting import figures
from causetree.exchange.drafting.results import Log
from causetree.exchange.drafting.rows import Tests
from causetree.exchange.drafting.tags import listed_components
from causetree.exchange.sheets.columns.headings import says, words_of
from causetree.exchange.sheets.grids.grid import BLANK, Cell
from ontology.language import tr
from ontology.vocabulary import shipped_vocabulary

BULLET = re.compile(r"^(?:[-•*·▪–](?!\d)\s*|\(?\d{1,2}(?:\.\d{1,2})*[.)]\s+|\(?[a-z]\)\s+)")

_TIME_UNITS = {
    "months": "months?|mois|mths?",
    "h": "h|hours?|hrs?|heures?",
    "days": "days?|jours?",
    "weeks": "weeks?|semaines?",
    "yr": "y|yrs?|years?|ans?|annees?",
}


def read_tests(cell: Cell, heading: str, log: Log) -> Tests:
    """`heading` holds the words of the column's heading, which may name the unit."""
    words = words_of(cell.text)
    if cell.says_nothing or says("not tested|untested|non testee?|never|jamais", words):
        return Tests()
    if says(r"self test\w*|auto ?test\w*", words):
        return Tests(self_testing=True)
    if exempt := re.fullmatch(r"(?:exempt|dispense) (.+)", words):
        term = shipped_vocabulary().find("measure-type", exempt[1])
        return Tests(exempt=term.id if term else None)
    unit = next((unit for unit, pattern in _TIME_UNITS.items() if says(pattern, heading)), "")
    number = figures.plain_number(cell) if not cell.date else None
    if number and says(r"freq\w* .*(yr|years?|an)|(per|par) (year|an)", heading) and not says("years|ans", heading):
        return Tests(figures.interval_text(1 / number)) if number > 0 else Tests()
    try:
        interval = figures.read_interval(cell, unit or "yr")
    except ValueError as error:
        log.doubt(cell.at, f"{error} " + tr("The measure counts as untested.", "La mesure compte comme non testée."))
        return Tests()
    if number and not unit:
        message = tr(
            "The test intervals have no unit, and were read as years. Put the unit in the heading.",
            "Les intervalles de test n'ont pas d'unité, et sont lus en années. Mettez l'unité dans l'en-tête.",
        )
        log.doubt(replace(cell.at, row=None), message)
    return Tests(interval)


def components_in(cell: Cell, exact: bool) -> list[str]:
    if exact:
        return [line.strip() for line in re.split("[\n,;]", cell.text) if line.strip()]
    return [] if cell.says_nothing else listed_components(cell.text)


def items_of(text: str, loosely: bool = False) -> list[str]:
    """The entries of a cell that lists several. `loosely`, commas and slashes part them too."""
    lines = text.split("\n")
    if len(lines) == 1:
        joints = r"\s*;\s*|(?<=[\d)]) \+ | (?=\d[.)] \D)|"
        joints += r" \+ | / |, (?=\D)" if loosely else r"(?<=\d) / (?=\d)"
        lines = re.split(rf"(?:{joints})(?![^()]{{0,80}}\))", text)
    bulleted = sum(bool(BULLET.match(line)) for line in lines) > 1
    items: list[str] = []
    for line in filter(None, lines):
        words, figure = figures.inline_figure(f"\n{line}")
        its_figure = figure and not words and items and not figures.is_figure(Cell(items[-1], BLANK.at))
        if items and ((bulleted and not BULLET.match(line)) or its_figure):
            items[-1] += f"\n{line}"
        else:
            items.append(BULLET.sub("", line) or line)
    return items


def stays_incomplete() -> str:
    return tr("The scenario stays incomplete.", "Le scénario reste incomplet.")


def gets_no_credit() -> str:
    return tr("The layer gets no credit.", "La barrière n'est pas créditée.")


def no_frequency() -> str:
    return tr("The cause has no frequency. ", "La cause n'a pas de fréquence. ") + stays_incomplete()

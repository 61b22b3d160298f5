"""Frequencies under their heading, which may make them hourly, logarithms or return periods."""

import re
import unicodedata
from fractions import Fraction

from causetree.exchange.drafting import figures
from causetree.exchange.drafting.results import quoted
from causetree.exchange.sheets.columns.headings import says
from causetree.exchange.sheets.columns.roles import Column
from causetree.exchange.sheets.grids.grid import Cell
from ontology.language import tr
from ontology.quantities import FREQUENCY

_PERIOD = r"return period|periode de retour|mtbf|(once|1|une fois) (in|every|tous les)|years between"
_TIMES = {
    "h": r"h|hr|hours?|heures?|horaire",
    "day": r"days?|jours?",
    "week": r"weeks?|semaines?",
    "month": r"months?|mois",
}
_SCALE = re.compile(r"[(\[] ?(?:[x×*]|en|in)? ?(?:10 ?\^?|1?e) ?-0?(\d) ?(?:(?:/|per|par) ?[a-z]+)? ?[)\]]")


class FrequencyColumn:
    """Reads the cells of one column as frequencies per year, or raises ValueError."""

    def __init__(self, column: Column, positive_logs: bool = False) -> None:
        words = self._words = column.heading.words
        values = [value for cell in column.cells if (value := figures.plain_number(cell)) is not None]
        self._is_target = column.role == "target"
        self._logs = 0
        named = (
            says(r"log\w*|exposant|exponent|credits?|decades?|10 [nx]", words)
            and figures.unit_of(column.cells) != "pfd"
        )
        whole = bool(values) and all(value.denominator == 1 and value < 10 for value in values)
        if whole and says("factors?|facteurs?|index|indice", words):  # a target of 5 and an event of 1: 1e-5 and 0.1
            named |= min(values) > 1 if self._is_target else positive_logs
        # Under `(10-6/an)`, 20 is 2e-5; but 2e-5 is itself.
        scale = _SCALE.search(unicodedata.normalize("NFKC", column.heading.full).replace("−", "-").lower())
        scaled = values and max(values) > (Fraction(1, 100) if self._is_target else 1)
        self._scale = Fraction(1, 10 ** int(scale[1])) if scale and scaled else Fraction(1)
        if values and min(values) < 0 and (named or all(value.denominator == 1 and value <= 1 for value in values)):
            self._logs = 1
        elif named:
            heading = column.heading.full.replace("−", "-").replace(" ", "").lower()
            minus = "-log" in heading or "^-" in heading or "10-" in heading or says("credits?", words)
            self._logs = -1 if minus or positive_logs or column.role != "frequency" else 1

    @property
    def holds_logs(self) -> bool:
        return bool(self._logs)

    @property
    def holds_positive_logs(self) -> bool:
        return self._logs < 0

    def read(self, cell: Cell) -> Fraction:
        bare = figures.plain_number(cell) if not cell.date else None
        if bare is not None and self._logs:
            return figures.power_of_ten(self._logs * bare, "down" if self._is_target else "up")
        if re.fullmatch(r"[A-E]|[FLP] ?-?\d", cell.text):
            raise ValueError(
                tr(
                    f"{quoted(cell.text)} is a class, and scales differ between sites. Write its highest frequency.",
                    f"{quoted(cell.text)} est une classe, dont l'échelle varie d'un site à l'autre. Écrivez sa "
                    "fréquence la plus haute.",
                )
            )
        value = figures.read_frequency(cell)
        if bare:
            value = 1 / bare if says(_PERIOD, self._words) else value * self._scale
        if bare and (time := next((unit for unit, words in _TIMES.items() if says(words, self._words)), "")):
            value *= FREQUENCY.read(f"1/{time}")
        elif bare and says(r"(per|par) (operation|opportunity|demand|batch|lot|sollicitation)", self._words):
            raise ValueError(tr(f"{quoted(cell.text)} is not per year.", f"{quoted(cell.text)} n'est pas par an."))
        if value <= 0:
            raise ValueError(tr(f"{quoted(cell.text)} is not above 0.", f"{quoted(cell.text)} ne dépasse pas 0."))
        if self._is_target and value >= 1 and bare is not None:
            raise ValueError(
                tr(
                    f"{quoted(cell.text)} looks like a class or an exponent. Write the target like 1e-4.",
                    f"{quoted(cell.text)} ressemble à une classe ou à un exposant. Écrivez la cible comme 1e-4.",
                )
            )
        return value

"""What each content of a study adds to the totals, under each reading that its data allows."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ontology.field_names import (
    listed,
    set_field,
)
from ontology.language import tr
from ontology.model.criteria import CriteriaLog
from ontology.model.plant import Content, Subsystem
from ontology.model.seveso import SevesoCriteria
from ontology.places import Address
from reasoner.regimes.seveso.categories import (
    LIQUEFIED_FLAMMABLE_GAS,
    Datum,
    Product,
    is_toxic_only_if_swallowed,
    largest_quantity,
    needed,
    possible_categories,
    unstated,
)
from reasoner.regimes.seveso.quantities import Annex
from reasoner.regimes.seveso.results import Holding

AMBIENT_PRESSURE = 0.5
AMBIENT_TEMPERATURE = 40
"""Above either (barg, °C), the engineer is asked whether a flammable liquid is P5b. Neither changes a figure."""


@dataclass(frozen=True)
class CountedContent:
    """`sure` and `worst` give, for each total, the row whose quantities divide the content's mass.

    Nothing bounds what an `unbounded` content may add.
    """

    holding: Holding
    sure: Mapping[str, str]
    worst: Mapping[str, str]
    unbounded: bool
    warnings: tuple[str, ...]


class Inventory:
    def __init__(self, annex: Annex, criteria: SevesoCriteria, log: CriteriaLog) -> None:
        self._annex = annex
        self._criteria = criteria
        self._log = log

    def count(
        self, key: str, subsystem: Subsystem, content: Content, product: Product, address: Address
    ) -> CountedContent:
        options = possible_categories(product, subsystem, content.state, self._criteria.lowest_boiling_point.value)
        states = (content.state,) if content.state else ("liquid", "gas")
        entries = {state: {self._entry(product, option, state) for option in product.entries} for state in states}
        possible = set[str | None]().union(*entries.values())
        readings = [self._rows(categories, entry) for categories in options for entry in sorted(possible, key=str)]
        totals = dict.fromkeys(total for reading in readings for total in reading)
        rows = {total: [reading[total] for reading in readings if total in reading] for total in totals}
        sure = {total: max(ids, key=self._annex.tiers) for total, ids in rows.items() if len(ids) == len(readings)}
        worst = {total: min(ids, key=self._annex.tiers) for total, ids in rows.items()}

        quantity = largest_quantity(content)
        data: list[Datum] = ["quantity"] if quantity is None and worst else []
        if sure != worst:
            data += unstated(product, subsystem, "temperature", "boiling_point") if len(options) > 1 else ()
            data += ["state"] if any(found != possible for found in entries.values()) else []
            data += ["seveso"] if any(len(found) > 1 for found in entries.values()) else []
        missing = (*filter(None, [product.unknown]), *(needed(datum, key, int(address[-1]), product) for datum in data))
        entry = next(iter(possible)) if len(possible) == 1 else None
        if worst and quantity != content.quantity:
            self._log.note("largest_quantity", self._criteria.largest_quantity)
        if "P5c" in sure and product.substance.boiling_point is None:
            self._log.note("lowest_boiling_point", self._criteria.lowest_boiling_point)
        if entry and any(id in sure for id in options[0]):
            self._log.note("named_in_other_hazards", self._criteria.named_in_other_hazards)
        return CountedContent(
            Holding(key, product.id, product.name, quantity, options[0], entry, missing, address),
            sure,
            worst,
            unbounded=quantity != 0 and bool(product.unknown or "quantity" in data),
            warnings=tuple(_warnings(key, subsystem, product, options[0], entry)),
        )

    def _entry(self, product: Product, entries: tuple[str, ...], state: str) -> str | None:
        """The strictest named entry that holds the product in this state."""
        if not entries and "P2" in product.categories:
            entries = (LIQUEFIED_FLAMMABLE_GAS,)
        named = self._criteria.named
        holding = [
            id for id in entries if state == "liquid" or not named[id].liquefied or product.id in named[id].any_state
        ]
        return min(holding, key=self._annex.tiers, default=None)

    def _rows(self, categories: tuple[str, ...], entry: str | None) -> dict[str, str]:
        rows = {entry: entry} if entry else {}
        for id in categories:
            group = self._criteria.categories[id].group
            if not entry or not group:
                rows[id] = entry or id
            if group:
                rows[group] = entry or min(id, rows.get(group, id), key=self._annex.tiers)
        return rows


def _warnings(
    key: str, subsystem: Subsystem, product: Product, categories: tuple[str, ...], entry: str | None
) -> Iterator[str]:
    name = product.name
    if entry == LIQUEFIED_FLAMMABLE_GAS and "H1" in categories:
        yield tr(
            f"{name} counts as a liquefied flammable gas, whose quantities are higher than those of its category H1. "
            "Confirm this with the authority.",
            f"{name} compte comme gaz inflammable liquéfié, dont les seuils dépassent ceux de sa catégorie H1. "
            "Faites-le confirmer par l'autorité.",
        )
    if entry:
        return
    yield from product.assumed
    demanding = (subsystem.pressure or 0) > AMBIENT_PRESSURE or (subsystem.temperature or 0) > AMBIENT_TEMPERATURE
    if "P5c" in categories and demanding and "P5c" not in subsystem.seveso_categories:
        yield tr(
            f"{key} holds a flammable liquid hot or under pressure, counted as P5c. If that can cause a major "
            f"accident, {set_field('seveso_categories', listed('P5b'))}; if not, {listed('P5c')}.",
            f"{key} contient un liquide inflammable chaud ou sous pression, compté en P5c. Si cela peut causer un "
            f"accident majeur, {set_field('seveso_categories', listed('P5b'))} ; sinon, {listed('P5c')}.",
        )
    if "P3a" in categories:
        yield tr(
            f"{name} is counted as P3a, the stricter. If it has no flammable gas and no flammable liquid of category "
            f"1, {set_field('seveso_categories', listed('P3b'))} on its subsystem.",
            f"{name} est compté en P3a, le plus sévère. Sans gaz inflammable ni liquide inflammable de catégorie 1, "
            f"{set_field('seveso_categories', listed('P3b'))} sur son sous-système.",
        )
    if "H2" not in categories and is_toxic_only_if_swallowed(product):
        yield tr(
            f"{name} is toxic only if swallowed, and is not counted as H2. If that is for lack of data on skin and "
            f"inhalation (note 7), {set_field('seveso_categories', listed('H2'))} on its subsystem.",
            f"{name} n'est toxique que par ingestion, et n'est pas compté en H2. Si c'est faute de données sur la peau "
            f"et l'inhalation (note 7), {set_field('seveso_categories', listed('H2'))} sur son sous-système.",
        )

"""From a subsystem's contents to the categories and named entries of Annex I."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Literal

from ontology.field_names import field_name, field_with, file_or_form, key_aside
from ontology.language import tr
from ontology.missing import Missing
from ontology.model.catalogue import Catalogue
from ontology.model.clp import Classification
from ontology.model.clp_codes import CATEGORIES, Category, stated_class
from ontology.model.plant import Content, Subsystem
from ontology.model.seveso import HazardRow, SevesoCriteria
from ontology.model.substances import Substance

Datum = Literal["state", "quantity", "temperature", "boiling_point", "lc50", "seveso"]

LIQUEFIED_FLAMMABLE_GAS = "18"


@dataclass(frozen=True, eq=False)
class Product:
    """A substance as a study names it. `unknown` says why its hazards may not be all there are.

    `entries` holds each set of named entries that it may fall under: several where only its CAS number tells.
    """

    id: str
    name: str
    substance: Substance
    classification: Classification
    categories: tuple[str, ...]
    entries: tuple[tuple[str, ...], ...]
    unknown: Missing | None
    assumed: tuple[str, ...]


class Products:
    """Looks each substance up once."""

    def __init__(self, catalogue: Catalogue, criteria: SevesoCriteria) -> None:
        self._catalogue = catalogue
        self._criteria = criteria
        self._found: dict[str, Product] = {}

    def named(self, word: str) -> Product:
        if word not in self._found:
            id = self._catalogue.find(word)
            self._found[word] = self._known(id) if id else self._unknown(word)
        return self._found[word]

    def _known(self, id: str) -> Product:
        substance, name = self._catalogue.substances[id], self._catalogue.label(id)
        classification = substance.classification
        rows = self._criteria.categories
        categories = rows_holding(classification, rows)
        unknown = None
        if classification.missing:
            unknown = Missing(("substances", id), "hazards", f"{name}{tr(':', ' :')} {classification.missing}")
        assumed = assumptions(name, classification, [rows[id] for id in categories])
        return Product(id, name, substance, classification, categories, self._entries(id), unknown, assumed)

    def _unknown(self, word: str) -> Product:
        near = tr(" or ", " ou ").join(f"'{id}'" for id in self._catalogue.near(word))
        unknown = tr(
            f"'{word}' is not a known substance. Describe it under {field_name('substances')}",
            f"'{word}' n'est pas une substance connue. Décrivez-la sous {field_name('substances')}",
        )
        unknown += (
            tr(f", or write {near} if you mean that.", f", ou écrivez {near} s'il s'agit de cela.") if near else "."
        )
        missing = Missing(("substances", word), "hazards", unknown)
        return Product(word, word, Substance(), Classification((), frozenset()), (), ((),), missing, ())

    def _entries(self, id: str) -> tuple[tuple[str, ...], ...]:
        substance = self._catalogue.substances[id]
        if "seveso" not in substance.model_fields_set and self._catalogue.depth.get(id) and substance.cas:
            return tuple(self._entries_by_cas.get(substance.cas, [()]))
        return (tuple(map(str, substance.seveso)),)

    @cached_property
    def _entries_by_cas(self) -> Mapping[str, Iterable[tuple[str, ...]]]:
        found: dict[str, dict[tuple[str, ...], None]] = defaultdict(dict)
        for id, substance in self._catalogue.substances.items():
            if substance.cas and not self._catalogue.depth.get(id):
                found[substance.cas][tuple(map(str, substance.seveso))] = None
        return found


def rows_holding(classification: Classification, rows: Mapping[str, HazardRow]) -> tuple[str, ...]:
    classes = [Category(hazard.hazard_class, hazard.category, hazard.route) for hazard in classification.hazards]
    return tuple(
        id
        for id, row in rows.items()
        if not classification.statements.isdisjoint(row.statements) or any(_holds(row, each) for each in classes)
    )


def assumptions(name: str, classification: Classification, rows: Iterable[HazardRow]) -> tuple[str, ...]:
    """What was assumed to put a substance in these rows, less the doubts that lead to the same row either way."""
    notes: dict[str, None] = {}
    for row in rows:
        for hazard in classification.hazards:
            possible = CATEGORIES[hazard.statement]
            idle = len(possible) > 1 and all(_holds(row, category) for category in possible)
            if hazard.note and not idle and _holds(row, Category(hazard.hazard_class, hazard.category, hazard.route)):
                notes[f"{name}{tr(':', ' :')} {hazard.note}"] = None
    return tuple(notes)


def _holds(row: HazardRow, category: Category) -> bool:
    return any(stated_class(text).fits(category) for text in row.classes)


def possible_categories(
    product: Product, subsystem: Subsystem, state: str | None, boils_above: Fraction | None = None
) -> tuple[tuple[str, ...], ...]:
    """A content's categories. There are two readings, the milder first, if it may or may not be kept above boiling."""
    stated = subsystem.seveso_categories
    categories = [("P3b" if id == "P3a" and "P3b" in stated else id) for id in product.categories]
    if "H2" in stated and is_toxic_only_if_swallowed(product):
        categories.insert(0, "H2")
    if "P5c" not in categories:
        return (tuple(categories),)
    cool = "P5b" if "P5b" in stated else "P5c"
    temperature, boiling_point = subsystem.temperature, product.substance.boiling_point
    if temperature is not None and boiling_point is not None:
        options = ["P5a" if temperature > boiling_point else cool]
    elif state == "solid" or (temperature is not None and boils_above is not None and temperature <= boils_above):
        options = [cool]
    else:
        options = [cool, "P5a"]
    return tuple(tuple(dict.fromkeys(option if id == "P5c" else id for id in categories)) for option in options)


def is_toxic_only_if_swallowed(product: Product) -> bool:
    """Category 3 by mouth with no class for the other routes, which falls under H2 if there is no data on them."""
    acute = product.classification.of("Acute Tox.")
    return [(hazard.category, hazard.route) for hazard in acute] == [("3", "oral")]


def largest_quantity(content: Content) -> Fraction | None:
    return max((mass for mass in (content.quantity, content.abnormal_quantity) if mass is not None), default=None)


def unstated(product: Product, subsystem: Subsystem, *data: Datum) -> Iterator[Datum]:
    """Those of `temperature` and `boiling_point` that are not given."""
    values = {"temperature": subsystem.temperature, "boiling_point": product.substance.boiling_point}
    return (datum for datum in data if values[datum] is None)


def lacks_contents(subsystem: Subsystem) -> bool:
    """`contents: []` says that it holds nothing; no key says nothing."""
    return not subsystem.contents and "contents" not in subsystem.model_fields_set


def contents_needed(key: str) -> Missing:
    return Missing(
        ("subsystems", key),
        "contents",
        f"{key} needs its {field_name('contents')}, or {_empty_list('contents')} if it holds nothing.",
        f"Il faut à {key} son {field_name('contents')}, ou {_empty_list('contents')} s'il ne contient rien.",
    )


def needed(datum: Datum, key: str, position: int, product: Product) -> Missing:
    """Asks for a datum about the product at a position in the contents of the subsystem `key`."""
    name, substance = product.name, ("substances", product.id)
    if datum == "temperature":
        return Missing(
            ("subsystems", key),
            datum,
            f"{key} needs its {field_name('temperature')}.",
            f"Il faut la {field_name('temperature')} de {key}.",
        )
    if datum == "boiling_point":
        return Missing(
            substance,
            datum,
            f"{name} needs its boiling point{key_aside(datum)}.",
            f"Il faut le point d'ébullition{key_aside(datum)} de : {name}.",
        )
    if datum == "lc50":
        return Missing(
            substance,
            datum,
            f"{name} needs its 96-hour LC50 for fish{key_aside(datum)}.",
            f"Il faut la CL50 poisson à 96 h{key_aside(datum)} de : {name}.",
        )
    if datum == "seveso":
        entries = ", ".join(entry for option in product.entries for entry in option)
        return Missing(
            substance,
            datum,
            f"{name} may fall under the named entry {entries}. State its Seveso entry{key_aside(datum)}, or "
            f"{_empty_list(datum)}.",
            f"{name} relève peut-être de la rubrique {entries}. Indiquez sa rubrique Seveso{key_aside(datum)}, ou "
            f"{_empty_list(datum)}.",
        )
    return Missing(
        ("subsystems", key, "contents", position),
        datum,
        f"{name} in {key} needs its {field_name(datum)}.",
        f"Il manque {field_name(datum)} pour {name} dans {key}.",
    )


def _empty_list(key: str) -> str:
    return file_or_form(field_with(key, "[]"), tr("an empty list", "une liste vide"))

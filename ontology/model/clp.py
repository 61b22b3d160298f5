"""From what a safety data sheet says to the hazard classes and categories of Regulation (EC) 1272/2008 (CLP)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from ontology.field_names import field_name
from ontology.language import tr
from ontology.model.clp_codes import (
    CATEGORIES,
    NOT_CLASSIFIED,
    ROUTES,
    Category,
    HazardClass,
    StatedClass,
    stated_class,
)
from ontology.numbers import show

HIGHEST_FLASH_POINT = 60
LOW_FLASH_POINT = 23
LOW_BOILING_POINT = 35


@dataclass(frozen=True, slots=True)
class Hazard:
    """One class and category of a substance. `note` is empty unless something was assumed, and then says what."""

    hazard_class: HazardClass
    category: str
    route: str
    """`oral`, `dermal` or `inhalation` for acute toxicity; else empty."""
    statement: str
    note: str = ""

    @property
    def label(self) -> str:
        return Category(self.hazard_class, self.category, self.route).label


@dataclass(frozen=True, slots=True)
class Classification:
    """`statements` are those given, EUH included, and those that the classes imply.

    `missing` says why the hazards may not be all there are. Unless it is empty, an absent class proves nothing.
    """

    hazards: tuple[Hazard, ...]
    statements: frozenset[str]
    missing: str = ""

    def of(self, hazard_class: HazardClass, *categories: str, route: str = "") -> tuple[Hazard, ...]:
        """The hazards of this class, in any of these categories (`1` takes in `1A` and `1B`) and by this route."""
        return tuple(
            hazard
            for hazard in self.hazards
            if hazard.hazard_class == hazard_class
            and (not categories or hazard.category in categories or hazard.category.rstrip("ABC") in categories)
            and route in ("", hazard.route)
        )

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(hazard.note for hazard in self.hazards if hazard.note))


def classify(statements: Sequence[str], classes: Sequence[str] = ()) -> tuple[Hazard, ...]:
    """The hazards that H-statements and stated classes give together. Where they leave a doubt, the stricter.

    >>> [hazard.label for hazard in classify(["H330", "H300"], ["Acute Tox. 2 (oral)"])]
    ['Acute Tox. 1 (inhalation)', 'Acute Tox. 2 (oral)']
    """
    stated = [stated_class(text) for text in classes if text != NOT_CLASSIFIED]
    hazards = [hazard for statement in statements for hazard in _of_statement(statement, stated)]
    for given in stated:
        if not any(given.fits(category) for statement in statements for category in CATEGORIES[statement]):
            hazards += _of_class_alone(given)
    return tuple(dict.fromkeys(hazards))


def flammable_liquid(flash_point: Fraction, boiling_point: Fraction | None) -> Hazard | None:
    """The category that a liquid's flash point gives it. An unknown boiling point is taken as low."""
    if flash_point > HIGHEST_FLASH_POINT:
        return None
    volatile = boiling_point is None or boiling_point <= LOW_BOILING_POINT
    category, statement = ("1", "H224") if volatile else ("2", "H225")
    if flash_point >= LOW_FLASH_POINT:
        category, statement = "3", "H226"
    note = tr(
        f"No statement says that it is flammable, but it flashes at {show(flash_point)} °C: "
        f"Flam. Liq. {category} was taken.",
        f"Aucune mention ne la dit inflammable, mais son point d'éclair est de {show(flash_point)} °C : "
        f"Flam. Liq. {category} est retenu.",
    )
    return Hazard("Flam. Liq.", category, "", statement, note)


def _of_statement(statement: str, stated: Sequence[StatedClass]) -> Iterator[Hazard]:
    possible = CATEGORIES[statement]
    settled = [(category, given) for category in possible for given in stated if given.fits(category)]
    # "Acute Tox. 2 (oral)" says more about the oral route than a bare "Acute Tox. 1" does.
    settled = [pair for pair in settled if pair[1].route] or settled
    if settled:
        category, given = settled[0]
        yield Hazard(*category, statement, _minimum_note(category) if given.minimum else "")
    elif possible:
        yield Hazard(*possible[0], statement, _open_note(statement, possible) if len(possible) > 1 else "")


def _of_class_alone(given: StatedClass) -> Iterator[Hazard]:
    routes = ROUTES if given.hazard_class == "Acute Tox." and not given.route else (given.route,)
    for route in routes:
        statement, category = next(
            (statement, category)
            for statement, possible in CATEGORIES.items()
            for category in possible
            if given.fits(category) and category.route == route
        )
        note = _minimum_note(category) if given.minimum else ""
        if len(routes) > 1:
            note = tr(
                f"No route or H-statement goes with {given.label}: every route was taken.",
                f"Aucune voie ni mention H n'accompagne {given.label} : toutes les voies sont retenues.",
            )
        yield Hazard(*category, statement, note)


def _open_note(statement: str, possible: Sequence[Category]) -> str:
    stricter, others = possible[0].label, ", ".join(category.label for category in possible[1:])
    return tr(
        f"{statement} leaves the category open: the stricter, {stricter}, was taken rather than {others}. State its "
        f"{field_name('classes')} to settle it.",
        f"{statement} ne fixe pas la catégorie : la plus sévère, {stricter}, est retenue plutôt que {others}. Indiquez "
        f"ses {field_name('classes')} pour trancher.",
    )


def _minimum_note(category: Category) -> str:
    return tr(
        f"{category.label} is a legal minimum (*): the supplier's data sheet may give a stricter category.",
        f"{category.label} est un minimum légal (*) : la fiche du fournisseur peut être plus sévère.",
    )

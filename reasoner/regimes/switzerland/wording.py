"""The words for Swiss results, the same on every screen and page."""

from collections.abc import Sequence

from ontology.language import tr

MOST_NAMED = 6


def label(value: str) -> str:
    """An indicator, a kind of installation, a zone, a verdict or a decision on a risk study."""
    return tr(*LABELS[value])


def unit(key: str) -> str:
    """The unit of a key of `damage`."""
    return tr(*_UNITS[key])


def some_of(names: Sequence[str]) -> str:
    more = len(names) - MOST_NAMED
    return ", ".join(names[:MOST_NAMED]) + (tr(f" and {more} more", f" et {more} de plus") if more > 0 else "")


LABELS = {
    "deaths": ("Deaths", "Décès"),
    "injured": ("Injured", "Blessés"),
    "surface-water": ("Surface water", "Eaux superficielles"),
    "groundwater": ("Groundwater", "Eaux souterraines"),
    "soil": ("Soil", "Sols"),
    "establishment": ("establishment", "entreprise"),
    "route": ("route", "voie de communication"),
    "pipeline": ("pipeline", "conduite"),
    "new-network": ("new network", "réseau nouveau"),
    "existing-network": ("existing network", "réseau existant"),
    "chlorine-rail": ("chlorine by rail", "chlore par le rail"),
    "acceptable": ("acceptable", "acceptable"),
    "intermediate": ("intermediate", "intermédiaire"),
    "unacceptable": ("unacceptable", "inacceptable"),
    "check": ("check zone", "domaine de vérification"),
    "study-required": ("risk-study zone", "étude de risque obligatoire"),
    "incomplete": ("incomplete", "incomplet"),
    "measure-required": ("measure required", "mesure exigée"),
    "undecided": ("the criteria do not decide", "les critères ne tranchent pas"),
    "required": ("required", "exigée"),
    "authority-decides": ("the authority decides", "l'autorité décide"),
    "not-required": ("not required", "non exigée"),
}

_UNITS = {
    "deaths": ("deaths", "décès"),
    "injured": ("injured", "blessés"),
    "water_area": ("km²", "km²"),
    "water_volume": ("m³", "m³"),
    "groundwater": ("person-months", "mois-personnes"),
    "soil": ("km²·yr", "km²·an"),
}

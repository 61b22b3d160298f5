"""The words for Walloon results, the same on every screen and page."""

from collections.abc import Collection
from fractions import Fraction
from itertools import islice

from ontology.language import tr
from ontology.numbers import show
from reasoner.regimes.wallonia.results import Colour, EventVerdict, Light

MOST_NAMED = 5

_LABELS = {
    "selected": ("selected", "sélectionné"),
    "not-selected": ("not selected", "non sélectionné"),
    "incomplete": ("incomplete", "incomplet"),
    "impossible": ("accepted: physically impossible", "accepté : physiquement impossible"),
    "distance": ("accepted: does not reach the public", "accepté : n'atteint pas le public"),
    "slow": ("accepted: slow enough to shelter", "accepté : assez lent pour s'abriter"),
    "event-frequency": ("accepted: the event is rare enough", "accepté : événement assez rare"),
    "phenomenon-frequency": ("accepted: each phenomenon is rare enough", "accepté : chaque phénomène est assez rare"),
    "justified": ("accepted on a justification", "accepté sur motivation"),
    "acceptable": ("acceptable", "acceptable"),
    "unacceptable": ("unacceptable", "inacceptable"),
    "met": ("met", "satisfait"),
    "gap": ("not met", "non satisfait"),
    "solid": ("solid", "solide"),
    "liquid": ("liquid", "liquide"),
    "gas": ("gas", "gaz"),
}
_COLOURS = {"green": "vert", "orange": "orange", "red": "rouge", "grey": "gris"}
_VERDICT_COLOURS: dict[EventVerdict, Colour] = {"justified": "orange", "incomplete": "grey", "unacceptable": "red"}


def label(value: str) -> str:
    """A verdict of any part, or a physical state."""
    return tr(*_LABELS[value])


def colour_label(colour: Colour) -> str:
    return tr(colour, _COLOURS[colour])


def verdict_light(verdict: EventVerdict) -> Light:
    colour = _VERDICT_COLOURS.get(verdict, "green")
    return Light(colour, tr("accepted", "accepté") if colour == "green" else label(verdict))


def frequency_light(colour: Colour) -> Light:
    words = {
        "green": tr("under the limit", "sous la limite"),
        "orange": tr("justified", "motivé"),
        "red": tr("not under the limit", "limite atteinte"),
        "grey": tr("unknown", "inconnu"),
    }
    return Light(colour, words[colour])


def reach_light(reach: Fraction | None, public_distance: Fraction | None) -> Light:
    if reach is None or public_distance is None:
        return Light("grey", tr("unknown", "inconnu"))
    if reach < public_distance:
        return Light("green", tr("short of the public", "n'atteint pas le public"))
    return Light("red", tr("reaches the public", "atteint le public"))


def kg(mass: Fraction) -> str:
    return f"{show(mass, 6)} kg"


def metres(distance: Fraction) -> str:
    return f"{show(distance, 5)} m"


def yearly(frequency: Fraction | None, limit: Fraction) -> str:
    """A frequency that is never rounded up to the limit that it is under."""
    if frequency is None:
        return "?"
    rounds_to_limit = frequency < limit and show(frequency) == show(limit)
    return show(frequency, rounding="down" if rounds_to_limit else "nearest") + tr("/yr", "/an")


def some(names: Collection[str]) -> str:
    """The first few names, and how many more there are."""
    more = len(names) - MOST_NAMED
    return ", ".join(islice(names, MOST_NAMED)) + (tr(f" and {more} more", f" et {more} autres") if more > 0 else "")

"""Key bindings in two languages. A class is built before the language is known, so a binding carries both."""

from typing import Any

from textual.binding import ActiveBinding, Binding, BindingType
from textual.screen import Screen

from ontology.language import tr

Bindings = list[BindingType]

_SEPARATOR = "\n"
_NAMES = {
    "enter": ("Enter", "Entrée"),
    "escape": ("Esc", "Échap"),
    "delete": ("Del", "Suppr"),
    "space": ("Space", "Espace"),
    "shift": ("Shift", "Maj"),
    "ctrl": ("Ctrl", "Ctrl"),
    "tab": ("Tab", "Tab"),
}
_SIGNS = {"up": "↑", "down": "↓", "left": "←", "right": "→", "question_mark": "?", "slash": "/", "colon": ":"}
_SIGNS |= {"greater_than_sign": ">", "less_than_sign": "<", "plus": "+"}


def key(keys: str, action: str, english: str, french: str, *, show: bool = True, priority: bool = False) -> Binding:
    """Each text may be `short|long`: the first for the bar at the bottom, the second for the help and the palette.

    A key that is not `show`n in the bar is still in those two.
    """
    return Binding(keys, action, f"{english}{_SEPARATOR}{french}", show=show, priority=priority)


def binding_text(binding: Binding, is_short: bool = False) -> str:
    english, _, french = binding.description.partition(_SEPARATOR)
    return tr(english, french).split("|")[0 if is_short else -1]


def key_name(keys: str) -> str:
    parts = (tr(*_NAMES[part]) if part in _NAMES else _SIGNS.get(part, part) for part in keys.split("+"))
    return "+".join(part.upper() if part[1:].isdigit() else part for part in parts)


def commands(screen: Screen[Any]) -> list[tuple[ActiveBinding, list[str]]]:
    """What can be done now, the nearest to the cursor first, each with all its keys."""
    found: dict[tuple[int, str], tuple[ActiveBinding, list[str]]] = {}
    for active in screen.active_bindings.values():
        if _SEPARATOR in active.binding.description and active.enabled:
            _, keys = found.setdefault((id(active.node), active.binding.action), (active, []))
            keys.append(active.binding.key)
    return list(found.values())

"""What an entry of the expertise must have, and which entries say the same thing twice."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import combinations
from typing import Any, Literal

from ontology.field_names import field_name
from ontology.language import slug, tr
from ontology.model.expertise import LISTS, Expertise, TypicalCauseSource, TypicalRelease, TypicalValue
from ontology.model.measures import Measure
from ontology.model.trees import Cause, repeated_ids
from ontology.numbers import show
from ontology.places import Address
from reasoner.results import Finding
from reasoner.suggestions.typical_trees import nodes

_ALIKE = 0.93
_SMALL_WORDS = {"a", "an", "the", "of", "in", "by", "un", "une", "le", "la", "l", "de", "du", "d", "par"}


def finding(rule: str, severity: Literal["error", "warning"], address: Address, message: str) -> Finding:
    return Finding(rule, severity, str(address[1]), message, address)


def entry_findings(expertise: Expertise) -> Iterator[Finding]:
    for key in LISTS:
        entries = {id: entry for id, entry in getattr(expertise, key).items() if entry.status != "retired"}
        for id, entry in entries.items():
            yield from _lacks(key, id, entry)
            yield from _numbers(expertise, key, id, entry)
        if key != "measures":  # the study's own rule finds two measures of one name
            yield from _duplicates(key, entries)
    for id, source in expertise.cause_sources.items():
        for placed in repeated_ids({id: source}):
            message = tr(f"Two causes have the id '{placed.id}'.", f"Deux causes ont l'id '{placed.id}'.")
            yield finding("repeated-id", "error", placed.address, message)


def _lacks(key: str, id: str, entry: Any) -> Iterator[Finding]:
    needed = {"cause_sources": ("type", "description", "questions", "effect", "releases"), "measures": ()}.get(
        key, ("description",)
    )
    if isinstance(entry, TypicalValue):
        needed = ("frequency",) if entry.pfd is None else ()
    needed = ("name", *needed) if key == "measures" else ("name", *needed, "basis")
    if missing := [name for name in needed if not getattr(entry, name)]:
        listed = ", ".join(f"'{name}'" for name in missing)
        message = tr(f"The entry has no {listed}.", f"Il manque à l'entrée : {listed}.")
        yield finding("incomplete-entry", "warning", (key, id), message)


def _numbers(expertise: Expertise, key: str, id: str, entry: Any) -> Iterator[Finding]:
    """A number names its authority, and one that names a typical value is that value."""
    trees = isinstance(entry, TypicalCauseSource | TypicalRelease)
    holders: list[tuple[Any, Address]] = [(entry, (key, id))] if isinstance(entry, Measure) else []
    if trees:
        holders = list(nodes(entry, (key, id)))
    for holder, address in holders:
        typical = expertise.typical_values.get(holder.basis)
        for name in ("frequency", "fraction", "probability", "pfd", "failure_rate", "unavailability"):
            number = getattr(holder, name, None)
            if number is None:
                continue
            what = f"{holder.label}: " if isinstance(holder, Cause) else ""
            if not holder.basis:
                message = tr(
                    f"{what}'{name}' has no {field_name('basis')}.", f"{what}'{name}' n'a pas de {field_name('basis')}."
                )
                yield finding("unfounded-number", "warning", address, message)
            elif typical and number != (typical.pfd if name in ("pfd", "unavailability") else typical.frequency):
                message = tr(
                    f"{what}'{name}' is {show(number)}, which is not the typical value '{holder.basis}'.",
                    f"{what}'{name}' vaut {show(number)}, ce qui n'est pas la valeur type '{holder.basis}'.",
                )
                yield finding("unfounded-number", "warning", address, message)


def _duplicates(key: str, entries: dict[str, Any]) -> Iterator[Finding]:
    names = {id: [_sorted_words(name) for name in (entry.name, entry.fr)] for id, entry in entries.items()}
    for first, second in combinations(entries, 2):
        same_shelf = getattr(entries[first], "category", None) == getattr(entries[second], "category", None)
        exact = key == "typical_values"
        if same_shelf and any(_alike(a, b, exact) for a in names[first] for b in names[second] if a and b):
            message = tr(
                f"Its name is that of '{first}', or nearly. Merge the two, or say how they differ.",
                f"Son nom est celui de '{first}', ou presque. Fusionnez les deux, ou dites en quoi ils diffèrent.",
            )
            yield finding("duplicate-entry", "warning", (key, second), message)


def _sorted_words(name: str) -> tuple[str, ...]:
    words = slug(name).split("-")
    return tuple(sorted({word.removesuffix("s") for word in words} - _SMALL_WORDS or words))


def _alike(one: tuple[str, ...], other: tuple[str, ...], exact: bool) -> bool:
    if one == ("",) or len(set(one) ^ set(other)) > 2:
        return False
    return one == other or (not exact and SequenceMatcher(None, " ".join(one), " ".join(other)).ratio() >= _ALIKE)

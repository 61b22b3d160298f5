"""The measures of an import. The same tag is the same measure, and where two places differ the worse is kept."""

import re
from collections.abc import Container
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import count
from typing import Any

from causetree.exchange.drafting import tags
from causetree.exchange.drafting.results import Location, Log, quoted
from causetree.exchange.drafting.rows import Layer, Tests
from causetree.exchange.drafting.statuses import names_an_absent_one
from causetree.exchange.sheets.writing.lopa_table import exact_text
from ontology.language import slug, tr
from ontology.numbers import show
from ontology.quantities import DURATION
from ontology.vocabulary import shipped_vocabulary
from reasoner.lopa.tags import component_key

LONGEST_ID = 40


@dataclass(eq=False)
class Entry:
    """A measure being gathered. `pfds` has each value claimed for it, with the first place that claims it."""

    id: str
    at: Location
    name: str = ""
    type: str = ""
    type_inferred: bool = False
    pfds: dict[Fraction, Location] = field(default_factory=dict)
    listed_pfd: Fraction | None = None
    intervals: list[str] = field(default_factory=list)
    self_testing: bool = False
    absent: bool = False
    uses: list[str] = field(default_factory=list)
    depends_on: list[str] = field(default_factory=list)
    independent_of: dict[str, str] = field(default_factory=dict)
    other_keys: dict[str, Any] = field(default_factory=dict)

    @property
    def pfd(self) -> Fraction | None:
        return max(self.pfds, default=None)

    def tested(self, tests: Tests) -> None:
        self.intervals += filter(None, [tests.interval])
        self.self_testing |= tests.self_testing
        self.type = self.type or tests.exempt or ""

    def plain(self) -> dict[str, Any]:
        uses = {component_key(tag): tag for tag in reversed(self.uses)}
        return {
            "name": self.name,
            "type": self.type or None,
            "pfd": None if self.pfd is None else exact_text(self.pfd),
            "test_interval": max(self.intervals, key=DURATION.read, default=None),
            "self_testing": self.self_testing,
            "uses": [tag for tag in dict.fromkeys(self.uses) if uses[component_key(tag)] == tag],
            "depends_on": [other for other in dict.fromkeys(self.depends_on) if other != self.id],
            "independent_of": {
                other: why for other, why in self.independent_of.items() if other not in self.depends_on
            },
        } | self.other_keys


class Register:
    def __init__(self, log: Log) -> None:
        self.entries: dict[str, Entry] = {}
        self._log = log
        self._keys: dict[object, Entry] = {}
        self._untagged: dict[tuple[str, str], Fraction] = {}

    def exactly(self, id: str, at: Location) -> Entry:
        """The measure with an id that Causetree itself gave."""
        if id not in self.entries:
            self.entries[id] = Entry(id, at)
            self._keys.setdefault(component_key(id), self.entries[id])
        return self.entries[id]

    def find(self, id: str) -> Entry | None:
        return self.entries.get(id) or self._keys.get(component_key(id))

    def enter(self, layer: Layer, subsystem: str | None) -> Entry:
        """The measure that a layer stands for. A list of measures has no `subsystem`."""
        entry = self.exactly(layer.id, layer.at) if layer.id else self._identify(layer, subsystem)
        entry.name = entry.name or " ".join(layer.text.split())
        entry.tested(layer.tests)
        entry.uses += layer.components
        if not layer.id:
            entry.uses += tags.components_used(f"{layer.tag}\n{layer.text}")
        if not entry.type:
            entry.type, entry.type_inferred = _type(layer), not layer.type
        if layer.claim == "stated" and layer.pfd is not None:
            entry.pfds.setdefault(layer.pfd, layer.at)
            entry.listed_pfd = layer.pfd if subsystem is None else entry.listed_pfd
        entry.absent |= layer.absent or (not layer.id and names_an_absent_one(layer.text))
        if layer.refusal == "unreviewed" or entry.absent:
            entry.other_keys["suggested"] = True
        return entry

    def close(self) -> None:
        """Say what was decided where the sources differ."""
        for entry in self.entries.values():
            if entry.pfds:
                for key in ("failure_rate", "restore_time", "unavailability"):
                    if entry.other_keys.pop(key, None):
                        self._log.doubt(
                            entry.at,
                            tr(
                                f"{entry.id} has a PFD, so its '{key}' is left out.",
                                f"{entry.id} a une PFD : sa clé '{key}' est omise.",
                            ),
                        )
            if len(entry.pfds) > 1 and entry.pfd:
                values = tr("; ", " ; ").join(f"{show(pfd)} ({at})" for pfd, at in entry.pfds.items())
                self._log.doubt(
                    entry.pfds[min(entry.pfds)],
                    tr(
                        f"{entry.id} has several PFDs: {values}. The worst is kept everywhere.",
                        f"{entry.id} a plusieurs PFD : {values}. La pire est retenue partout.",
                    ),
                )
            if entry.absent:
                message = tr(
                    "is not in place, so it gets no credit. Once it is, remove its 'suggested: true'.",
                    "n'est pas en place, donc pas créditée. Quand elle le sera, retirez son 'suggested: true'.",
                )
                self._log.note(entry.at, f"{quoted(entry.name or entry.id)} {message}")
            if len(set(entry.intervals)) > 1:
                message = tr(
                    "has several test intervals; the longest is kept.",
                    "a plusieurs intervalles de test ; le plus long est retenu.",
                )
                self._log.note(entry.at, f"{entry.id} {message}")

    def _identify(self, layer: Layer, subsystem: str | None) -> Entry:
        id, tag = _tag_of(layer)
        words = slug(layer.text or layer.heading)
        if id and not (tag and not tag.is_function and tag.is_instrument and not layer.tag):
            key: object = component_key(id)
        elif id:
            # A sensor or a valve may serve several functions; they then share it, and are not one measure.
            known = self._keys.get(component_key(id))
            same = known is None or not known.type or not _type(layer) or known.type == _type(layer)
            key, id = (component_key(id), id) if same else ((component_key(id), _type(layer)), f"{id}-{_type(layer)}")
        elif known := self._keys.get(("listed", words)) or (self.find(layer.text) if layer.text else None):
            return known
        elif subsystem is None:
            key, id = ("listed", words), short_id(words)
        else:
            # With no tag, nothing says that two rows mean one device, unless all that they give is alike.
            key = (
                ("identity", layer.identity)
                if layer.identity
                else (subsystem, words, slug(layer.heading), layer.pfd if layer.claim == "stated" else None)
            )
            prefix = f"{subsystem}-" if tags.equipment_tag(subsystem) else ""
            if layer.text and layer.pfd and self._untagged.setdefault((subsystem, words), layer.pfd) != layer.pfd:
                message = tr(
                    "has another PFD above, and no tag. Each value is kept, as a measure of its own.",
                    "a une autre PFD plus haut, et pas de repère. Chaque valeur est gardée, en mesure distincte.",
                )
                self._log.note(layer.at, f"{quoted(layer.text)} {message}")
            id = prefix + (short_id(words) or "layer")
        if key not in self._keys:
            id = unused(id, self.entries)
            self._keys[key] = self.entries[id] = Entry(id, layer.at)
            if not layer.text and not layer.tag:
                pfd = f", {show(layer.pfd)}" if layer.pfd else ""
                self.entries[id].name = f"{layer.heading} ({subsystem}{pfd})"
        if subsystem is None and words:
            self._keys.setdefault(("listed", words), self._keys[key])
        return self._keys[key]


def unused(id: str, taken: Container[str]) -> str:
    """The id as it is spelt, numbered if it is taken."""
    return id if id not in taken else next(made for n in count(2) if (made := f"{id}-{n}") not in taken)


def short_id(name: str) -> str:
    """An id from the first words of a name."""
    id = slug(name)
    return id if len(id) <= LONGEST_ID else id[: LONGEST_ID + 1].rpartition("-")[0] or id[:LONGEST_ID]


def _tag_of(layer: Layer) -> tuple[str, tags.Tag | None]:
    if layer.tag:
        found = tags.tags_in(layer.tag)
        tag = found[0] if len(found) == 1 else tags.own_tag(layer.tag)
        if tag and (len(found) > 1 or len(layer.tag) <= len(tag.id) + 2):
            return tag.id, tag
        return " ".join(layer.tag[: 2 * LONGEST_ID].split()), tag
    parts = [tags.own_tag(part) for part in re.split(r"\n| \+ |;", layer.text)]
    functions = list(dict.fromkeys(tag.id for tag in parts if tag and tag.is_function))
    tag = tags.own_tag(layer.text)
    if len(functions) > 1 and tag and tag.letters not in ("SIF", "FIS", "MMRI"):
        return "+".join(functions), tag
    return tag.id if tag else "", tag


def _type(layer: Layer) -> str:
    """The type stated, else that of the tag, the text or the column. One that needs no test is the last resort."""
    if term := shipped_vocabulary().find("measure-type", layer.type):
        return term.id
    if layer.id:
        return ""
    tag = tags.own_tag(layer.tag or layer.text)
    named = [*tags.types_named(layer.type), *([tag.type] if tag and tag.type else []), *tags.types_named(layer.text)]
    heading = tags.types_named(layer.heading)
    if named and named[0] in tags.BOLD_GUESSES and tags.components_used(f"{layer.tag}\n{layer.text}"):
        return next((type for type in named if type not in tags.BOLD_GUESSES), "")
    return next(iter([*named, *heading]), "")

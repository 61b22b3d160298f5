"""What the study states differently: things added, removed or renamed, and every value of the things that remain."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from ontology.language import tr
from ontology.model.directions import Direction
from ontology.model.fields import Measured, TermOf
from ontology.model.follow_up import Action
from ontology.model.layout import Holding, Key, ListOf, MapOf, Scalar, keys_of
from ontology.places import Address
from reasoner.changes import directions
from reasoner.changes.pairing import Pairing, PlacedRecord, holds_records, reference_kind
from reasoner.changes.results import Change, Effect, Kind, from_to
from reasoner.changes.version import Version
from reasoner.lopa.tags import component_key, loose_key

_NAMED = ("subsystems", "cause_sources", "causes", "releases", "steps", "measures", "accidents", "components")
_PENDING = ("open", "in-progress")


def statement_changes(pairing: Pairing) -> Iterator[Change]:
    used = {id for subsystem in pairing.old.study.subsystems.values() for id in subsystem.measure_ids()}
    for thing in pairing.removed:
        # A component or a substance matters through what names it, and that is compared by itself.
        idle = thing.key in ("components", "substances") or (thing.key == "measures" and thing.id not in used)
        pending = isinstance(thing.record, Action) and thing.record.status in _PENDING
        matters = pending or not (idle or Direction.NO_BEARING in thing.marks)
        yield _whole(pairing.old, thing, "removed", "worse" if matters else "neutral")
    for thing in pairing.added:
        yield _whole(pairing.new, thing, "added", "worse" if _is_worse_to_add(thing) else "neutral")
    for old, new in pairing.pairs:
        yield from _RecordVersions(pairing, old, new).changes()
    keys = (key for record in {type(new.record) for _, new in pairing.pairs} for key in keys_of(record).values())
    for key in sorted({key.name for key in keys if key.direction is Direction.GROUP_NAME}):
        yield from _regrouped(pairing, key)


def _is_worse_to_add(thing: PlacedRecord) -> bool:
    if Direction.ANY_CHANGE_IS_WORSE not in thing.marks or Direction.SITE_FACT in thing.marks:
        return False
    if thing.address[:-1] != ("regimes",):
        return True
    # Asking for a regime's verdict, or answering its questions, changes no criterion.
    keys = keys_of(type(thing.record))
    return any(keys[name].direction is not Direction.SITE_FACT for name in thing.record.plain())


def _whole(version: Version, thing: PlacedRecord, kind: Kind, effect: Effect) -> Change:
    record = thing.record
    words = getattr(record, "label", "") or (version.catalogue.label(thing.id) if thing.key == "contents" else "")
    what = _key_label(version, thing.key) + (f" '{words}'" if words else "")
    lead = tr("removed: ", "suppression : ") if kind == "removed" else tr("added: ", "ajout : ")
    return Change(kind, effect, version.name(thing.address), lead + what, measure=_measure_of(thing))


def _measure_of(thing: PlacedRecord) -> str | None:
    return str(thing.address[1]) if thing.address[:1] == ("measures",) else None


def _key_label(version: Version, key: str) -> str:
    singular = {
        "subsystems": tr("subsystem", "sous-système"),
        "cause_sources": tr("cause tree", "arbre des causes"),
        "causes": "cause",
        "releases": tr("release", "libération"),
        "steps": tr("release step", "étape de libération"),
        "measures": tr("measure", "mesure"),
        "branch_measures": tr("measure", "mesure"),
        "accidents": "accident",
        "components": tr("component", "composant"),
        "substances": "substance",
        "actions": "action",
        "options": "option",
    }
    term = version.vocabulary.key(key)
    return singular.get(key) or (term.label if term else key)


class _RecordVersions:
    """One thing in its two versions."""

    def __init__(self, pairing: Pairing, old: PlacedRecord, new: PlacedRecord) -> None:
        self._pairing, self._old, self._new = pairing, old, new

    def changes(self) -> Iterator[Change]:
        old, new = self._old, self._new
        yield from self._renamed()
        for key in keys_of(type(old.record)).values():
            before, after = getattr(old.record, key.attribute), getattr(new.record, key.attribute)
            if (before in (None, "", (), {}) and before == after) or holds_records(key.holds):
                continue
            if key.direction is Direction.TARGET:
                continue
            for change in self._compared(key, before, after):
                if isinstance(new.record, Action) and key.name == "status":
                    yield replace(change, effect="worse" if after == "dropped" and before in _PENDING else "neutral")
                elif Direction.NO_BEARING in (*new.marks, key.direction):
                    yield replace(change, effect="neutral")
                else:
                    yield change

    def _renamed(self) -> Iterator[Change]:
        old, new = self._old, self._new
        same = component_key(old.id) == component_key(new.id) if new.key == "components" else old.id == new.id
        if not same and new.key in _NAMED and not new.id.startswith("="):
            was = old.id or old.name
            yield self._change("renamed", "neutral", tr(f"renamed from '{was}'", f"ancien nom : '{was}'"), was, new.id)
        if new.key in ("causes", "steps") and self._pairing.counterpart(old.address[:-2]) != new.address[:-2]:
            # LOPA shows what a move does to a cause; a step may have slipped past a measure, or behind one.
            effect: Effect = "neutral" if new.key == "causes" else "worse"
            yield self._change("value", effect, tr(f"'{new.name}' has moved", f"'{new.name}' a changé de place"))

    def _compared(self, key: Key, before: Any, after: Any) -> Iterator[Change]:
        label, holds = _key_label(self._pairing.new, key.name), key.holds
        if isinstance(holds, ListOf):
            before, after = before or (), after or ()
        if key.is_wording:
            if key.direction is Direction.WAIVER and bool(before) != bool(after):
                yield self._value(key, label, holds, before, after)
            elif key.name == "event" and (before is None) != (after is None) and not self._new.id.startswith("="):
                kinds = [tr("event", "événement") if text is not None else "condition" for text in (before, after)]
                yield self._change("value", "worse", from_to(tr("kind", "nature"), *kinds))
        elif isinstance(holds, Scalar):
            if self._identity(before, holds, True) != self._identity(after, holds, False):
                yield self._value(key, label, holds, before, after)
        elif isinstance(holds, ListOf) and self._is_compared_whole(holds):
            if before != after and (key.direction is not Direction.HAZARDS or sorted(before) != sorted(after)):
                shown = (", ".join(self._shown(item, holds.item) for item in side) or "–" for side in (before, after))
                effect: Effect = "worse" if before else directions.gain_effect(key, had_any=False)
                yield self._change("value", effect, from_to(label, *shown))
        elif isinstance(holds, ListOf):
            yield from self._listed(key, label, holds.item, before, after)
        elif isinstance(holds, MapOf):
            yield from self._mapped(key, label, holds, before, after)

    def _is_compared_whole(self, holds: ListOf) -> bool:
        is_measured = isinstance(holds.item, Scalar) and isinstance(holds.item.marker, Measured)
        return is_measured or (self._new.address[:1] == ("regimes",) and not reference_kind(holds))

    def _mapped(self, key: Key, label: str, holds: MapOf, before: Any, after: Any) -> Iterator[Change]:
        label = tr("leads to", "mène à") if key.name == "releases" else label
        yield from self._listed(key, label, holds.key, before, after)
        now = {self._identity(id, holds.key, False): id for id in after}
        for id, value in before.items():
            kept = now.get(self._identity(id, holds.key, True))
            if kept is None or key.direction is Direction.WAIVER:
                continue
            if isinstance(holds.item, ListOf) and reference_kind(holds.item):
                between = tr(f"measure before {kept}", f"mesure avant {kept}")
                yield from self._listed(key, between, holds.item.item, value, after[kept])
            elif value != after[kept]:
                yield self._value(key, f"{label} ({kept})", holds.item, value, after[kept])

    def _listed(self, key: Key, label: str, holds: Holding, before: Any, after: Any) -> Iterator[Change]:
        olds = {self._identity(item, holds, True): item for item in before}
        news = {self._identity(item, holds, False): item for item in after}
        lost = [item for identity, item in olds.items() if identity not in news]
        gained = [item for identity, item in news.items() if identity not in olds]
        kind: Kind = "waiver" if key.direction is Direction.WAIVER else "value"
        is_measure = reference_kind(holds) == "measures"
        for item in lost:
            shown = self._shown(item, holds)
            message = tr(f"{label}: {shown} taken out", f"{label} : retrait de {shown}")
            change = self._change(kind, directions.loss_effect(key, lost, gained), message, item, None)
            yield replace(change, kind="removed", measure=item) if is_measure else change
        for item in gained:
            shown = self._shown(item, holds)
            reason = f" ('{after[item]}')" if isinstance(after, dict) and isinstance(after[item], str) else ""
            message = tr(f"{label}: {shown} put in", f"{label} : ajout de {shown}") + reason
            change = self._change(kind, directions.gain_effect(key, bool(before)), message, None, item)
            yield replace(change, kind="added", measure=item) if is_measure else change

    def _value(self, key: Key, label: str, holds: Holding, before: Any, after: Any) -> Change:
        kind: Kind = "waiver" if key.direction is Direction.WAIVER else "value"
        message = from_to(label, self._shown(before, holds), self._shown(after, holds))
        return self._change(kind, directions.value_effect(key, before, after), message, before, after)

    def _identity(self, value: Any, holds: Holding, is_old: bool) -> Hashable:
        """A reference by what it leads to in the new study; any other value as it is."""
        kind = reference_kind(holds)
        if kind is None or value is None:
            return value  # type: ignore[no-any-return]
        if not is_old:
            return self._pairing.new.address(kind, value, self._new.address)
        aim = self._pairing.old.address(kind, value, self._old.address)
        carried = self._pairing.carried(aim)
        # A component or a measure that has lost its entry, but is still named, is reported once, as removed.
        return aim if carried[0] == "removed" and len(aim) == 2 and not self._pairing.origin(aim) else carried

    def _shown(self, value: Any, holds: Holding) -> str:
        marker = holds.marker if isinstance(holds, Scalar) else None
        if value is None:
            return tr("not stated", "non indiqué")
        if isinstance(value, bool):
            return tr("yes", "oui") if value else tr("no", "non")
        if isinstance(marker, Measured):
            return marker.dimension.write(value)
        if isinstance(marker, TermOf):
            return self._pairing.new.vocabulary.label(marker.scheme, value)
        return ", ".join(map(str, value)) if isinstance(value, tuple) else str(value)

    def _change(self, kind: Kind, effect: Effect, message: str, before: Any = None, after: Any = None) -> Change:
        new = self._new
        if new.key == "contents":
            message = f"{self._pairing.new.catalogue.label(new.id)}, {message}"
        elif new.key == "steps" and kind != "renamed":
            message = f"'{new.name or new.id}', {message}"
        return Change(
            kind, effect, self._pairing.new.name(new.address), message, _plain(before), _plain(after), _measure_of(new)
        )


def _plain(value: object) -> Fraction | str | None:
    if value is None or isinstance(value, Fraction | str):
        return value
    return str(value).lower()


def _regrouped(pairing: Pairing, key: str) -> Iterator[Change]:
    """A group may change its name. Its members may not be taken apart, nor be put with others, unnoticed."""
    members = [(old, new) for old, new in pairing.pairs if key in keys_of(type(old.record))]

    def group(thing: PlacedRecord, address: Address) -> Hashable:
        if word := getattr(thing.record, key):
            return loose_key(word)
        return address[:2] if address[0] == "subsystems" else ()

    befores: dict[Hashable, set[Address]] = defaultdict(set)
    afters: dict[Hashable, set[Address]] = defaultdict(set)
    for old, new in members:
        befores[group(old, new.address)].add(new.address)
        afters[group(new, new.address)].add(new.address)
    for old, new in members:
        was, now = befores[group(old, new.address)], afters[group(new, new.address)]
        words = [getattr(thing.record, key) for thing in (old, new)]
        if was != now and words[0] != words[1]:
            message = from_to(_key_label(pairing.new, key), *(word or "–" for word in words))
            yield Change("value", "neutral" if was < now else "worse", pairing.new.name(new.address), message, *words)

"""From rows to cause trees. Each row becomes one scenario, whose id is returned for the audit."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import takewhile
from typing import Any

from causetree.exchange.drafting import loops
from causetree.exchange.drafting.draft import Draft, Plain
from causetree.exchange.drafting.register import Entry, short_id, unused
from causetree.exchange.drafting.results import quoted
from causetree.exchange.drafting.rows import OWN_SEPARATOR, Layer, Row
from causetree.exchange.sheets.writing.lopa_table import exact_text
from ontology.language import slug, tr
from ontology.vocabulary import shipped_vocabulary

_MOST_ROWS_A_TREE = 1_000


@dataclass(eq=False)
class Placed:
    """A row with its measures. `scenario` is set once it stands in a tree."""

    row: Row
    subsystem: str
    layers: list[tuple[Layer, Entry]]
    scenario: str = ""

    @property
    def path(self) -> list[str]:
        """The measures that go in the tree. One that has a PFD elsewhere stays out where this row claims none."""
        ids = [
            entry.id
            for layer, entry in self.layers
            if (entry.pfd is None or claims(layer, entry) or not self.row.quantitative)
            and not entry.other_keys.keys() & {"failure_rate", "unavailability"}
        ]
        return ids if self.row.own_id else list(dict.fromkeys(ids))

    @property
    def own_ids(self) -> tuple[str, str, str, int]:
        """The cause source, start, release and repeat number that an exported row's id names."""
        id, _, repeat = self.row.own_id.rpartition("#")
        id, repeat = (id, repeat) if repeat.isdecimal() and len(repeat) < 9 else (self.row.own_id, "1")
        rest = id.removeprefix(f"{self.subsystem}/").split("/", 2)
        source, start, release = (part.strip() or "unnamed" for part in [*rest, "", ""][:3])
        return source, start, release, int(repeat)


def claims(layer: Layer, entry: Entry) -> bool:
    return layer.claim == "stated" or (layer.claim == "open" and entry.listed_pfd is not None)


def plant_trees(rows: Sequence[Row], draft: Draft) -> list[Placed]:
    placed = []
    for row in rows:
        id, _, name = row.node.partition(OWN_SEPARATOR)
        key = draft.exact_subsystem(id, name) if row.own_id and id else draft.subsystem(row.node)
        placed.append(Placed(row, key, [(layer, draft.register.enter(layer, key)) for layer in row.layers]))
    by_subsystem = defaultdict(list)
    for entry in placed:
        if not entry.row.own_id:
            entry.row.fails = loops.failed_components(entry.row, draft.register)
        by_subsystem[entry.subsystem].append(entry)
    for key, its_rows in by_subsystem.items():
        _Trees(key, draft, its_rows).plant()
    return placed


class _Trees:
    def __init__(self, key: str, draft: Draft, rows: list[Placed]) -> None:
        self._key, self._draft, self._rows = key, draft, rows
        self._sources: Plain = draft.subsystems[key].setdefault("cause_sources", {})
        self._releases: Plain = draft.subsystems[key].setdefault("releases", {})
        self._release_ids: dict[object, str] = {}
        self._starts: dict[object, str] = {}
        self._own = [placed for placed in rows if placed.row.own_id]
        self._taken = {id for placed in self._own for id in placed.own_ids[:2]}
        self._frequencies = {p.own_ids[1]: frequency for p in self._own if (frequency := _own_frequency(p.row))}
        self._defined: set[str] = set()

    def plant(self) -> None:
        for wanted, by_release in self._exported():
            self._tree(wanted, by_release)
        groups: dict[tuple[object, ...], list[Placed]] = defaultdict(list)
        for number, placed in enumerate(p for p in self._rows if not p.row.own_id):
            row = placed.row
            # A missing number spoils a whole tree, so a row that lacks one gets a tree of its own.
            whole = row.frequency is not None and all(condition.fraction is not None for condition in row.conditions)
            apart = number if row.quantitative and not whole else -1 - number // _MOST_ROWS_A_TREE
            groups[slug(row.deviation), self._release(placed), row.quantitative, apart].append(placed)
        for (_, release, _, _), group in groups.items():
            wanted = unused(short_id(group[0].row.deviation or group[0].row.consequence) or "scenarios", self._taken)
            self._taken.add(wanted)
            self._tree(wanted, {str(release): group})

    def _exported(self) -> Iterator[tuple[str, dict[str, list[Placed]]]]:
        """Releases that the same paths lead to share one cause source again, so that the ids come back."""
        sources: dict[str, dict[str, list[Placed]]] = defaultdict(lambda: defaultdict(list))
        for placed in sorted(self._own, key=lambda placed: placed.own_ids):
            sources[placed.own_ids[0]][self._release(placed)].append(placed)
        for source, by_release in sources.items():
            alike: dict[str, dict[str, list[Placed]]] = defaultdict(dict)
            for release, group in by_release.items():
                shared = len(_shared_end(group))
                paths = [
                    (
                        p.own_ids[1],
                        p.row.frequency,
                        p.row.controls,
                        p.row.conditions,
                        p.row.unreviewed,
                        p.path[: len(p.path) - shared],
                    )
                    for p in group
                ]
                alike[repr(paths)][release] = group
            yield from ((source, together) for together in alike.values())

    def _release(self, placed: Placed) -> str:
        row = placed.row
        own = placed.own_ids[2] if row.own_id else ""
        key = (own or slug(row.consequence), row.target, row.quantitative)
        if key not in self._release_ids:
            id = self._release_ids[key] = unused(own or short_id(row.consequence) or "release", self._releases)
            self._releases[id] = {
                "name": row.consequence or row.deviation,
                "description": row.severity and tr("Severity: ", "Gravité : ") + row.severity,
                "target": row.target and exact_text(row.target) + "/yr",
            }
        return self._release_ids[key]

    def _tree(self, wanted: str, by_release: dict[str, list[Placed]]) -> None:
        id, first = unused(wanted, self._sources), next(iter(by_release.values()))
        ends = {release: _shared_end(group) for release, group in by_release.items()}
        row, causes = first[0].row, []
        repeats: Counter[str] = Counter()
        for together in zip(*by_release.values(), strict=True):
            path = together[0].path
            start, cause = self._cause(together, path[: len(path) - len(next(iter(ends.values())))])
            causes.append(cause)
            repeats[start] += 1
            for release, placed in zip(by_release, together, strict=True):
                placed.scenario = f"{self._key}/{id}/{start}/{release}" + (
                    f"#{repeats[start]}" if repeats[start] > 1 else ""
                )
                for recommendation in placed.row.recommendations:
                    self._draft.recommend(recommendation, f"{self._key}/{id}", placed.row.at)
        type = shipped_vocabulary().find("cause-type", row.deviation)
        self._sources[id] = {
            "name": row.deviation or row.consequence,
            "type": type and type.id,
            "lopa": row.quantitative,
            "causes": causes,
            "releases": ends,
        }

    def _cause(self, together: Sequence[Placed], measures: list[str]) -> tuple[str, Plain]:
        """The id of the start, and the branch that leads from it to the cause source."""
        placed, row = together[0], together[0].row
        start, branch = self._start(placed)
        for position, (id, rate) in enumerate(row.controls if _own_frequency(row) is not None else ()):
            control = self._draft.register.exactly(id, row.at)
            control.other_keys.setdefault("failure_rate", exact_text(rate) + "/yr")
            if position or _own_frequency(row):
                branch = self._above(row, start, [branch])
                control.depends_on.append(f"{self._key}/{branch['id']}")
            branch["measures"] = [id]
        on_cause = [entry for each in together for entry in self._dependent_on_cause(each)]
        if row.conditions or (row.own_id and (on_cause or row.unreviewed)):
            conditions = [
                {"id": self._new_id(c.name), "condition": c.name, "fraction": c.fraction and exact_text(c.fraction)}
                for c in row.conditions
            ]
            branch = self._above(row, start, [branch, *conditions])
        for entry in on_cause:
            entry.depends_on.append(f"{self._key}/{branch.get('id', start)}")
        branch["measures"] = [*branch.get("measures", []), *measures]
        return start, branch | {"suggested": row.unreviewed, "description": self._description(placed)}

    def _start(self, placed: Placed) -> tuple[str, Plain]:
        row, frequency = placed.row, _own_frequency(placed.row)
        if row.own_id:
            wanted = placed.own_ids[1]
            if frequency == 0:
                frequency = self._frequencies.get(wanted)
            elif frequency is None:
                frequency = row.frequency
            key: object = (wanted, frequency)
        else:
            wanted, frequency = "", row.frequency
            key = (row.cause_at or row.at, frequency, row.quantitative)
        if key in self._starts:
            return self._starts[key], {"same_as": self._starts[key]}
        id = self._starts[key] = wanted if wanted and wanted not in self._defined else self._new_id(wanted or row.cause)
        self._defined.add(id)
        kind = "condition" if row.controls and frequency is None else "event"
        return id, {
            "id": id,
            kind: row.cause or tr("Cause not stated", "Cause non précisée"),
            "frequency": frequency and exact_text(frequency) + "/yr",
            "fails": list(dict.fromkeys(row.fails)),
        }

    def _above(self, row: Row, start: str, causes: list[Plain]) -> Plain:
        name = tr("Demand: ", "Sollicitation : ") + (row.cause or start)
        return {
            "id": self._new_id(f"demand {start}"),
            "event": name,
            "gate": "and" if len(causes) > 1 else "or",
            "causes": causes,
        }

    def _dependent_on_cause(self, placed: Placed) -> Iterator[Entry]:
        row, register = placed.row, self._draft.register
        for layer, entry in placed.layers:
            others = [other for other in layer.depends_on if other in register.entries]
            entry.depends_on += others
            if layer.refusal == "dependent" and (len(others) < len(layer.depends_on) or not others):
                yield entry
        if not row.own_id:
            yield from loops.tie_loops(row, [pair for pair in placed.layers if claims(*pair)], self._draft.log)

    def _description(self, placed: Placed) -> str:
        row, path = placed.row, placed.path
        lines = [tr("Worksheet ref. ", "Réf. du tableau ") + row.reference] if row.reference else []
        for layer, entry in placed.layers:
            if entry.pfd is None and layer.claim == "open" and row.quantitative and not row.own_id:
                message = tr("The layer has no PFD: it is shown, with no credit.", "Sans PFD, elle figure sans crédit.")
                self._draft.log.note(layer.at, message)
            if entry.id not in path:
                lines.append(tr(f"No credit here for {entry.id}.", f"Aucun crédit ici pour {entry.id}."))
                if layer.claim == "open":
                    message = tr(
                        "has no PFD in this row, so it gets no credit here.",
                        "n'a pas de PFD sur cette ligne : aucun crédit ici.",
                    )
                    self._draft.log.note(layer.at, f"{quoted(entry.id)} {message}")
        return "\n".join(dict.fromkeys([*lines, *row.notes]))

    def _new_id(self, name: str) -> str:
        id = unused(short_id(name) or "cause", self._taken)
        self._taken.add(id)
        return id


def _own_frequency(row: Row) -> Fraction | None:
    """The start's share of the frequency, beside the failing controls; None if the two do not fit."""
    rest = None if row.frequency is None else row.frequency - sum(rate for _, rate in row.controls)
    return None if rest is None or rest < 0 else rest


def _shared_end(group: Sequence[Placed]) -> list[str]:
    """The measures that end every path, which stand once, before the release."""
    ends: Iterator[tuple[Any, ...]] = zip(*(reversed(placed.path) for placed in group), strict=False)
    return [ids[0] for ids in takewhile(lambda ids: len(set(ids)) == 1, ends)][::-1]

"""Dependences that a row implies without naming the shared part: LIC-101 and LAH-101 read one transmitter."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from causetree.exchange.drafting import tags
from causetree.exchange.drafting.register import Entry, Register
from causetree.exchange.drafting.results import Log
from causetree.exchange.drafting.rows import Layer, Row
from causetree.exchange.sheets.columns.headings import says, words_of
from ontology.language import tr
from reasoner.lopa.tags import component_key

_SAME = r"(same|memes?|shared|common) (\w+ )?(transmitter|sensor|loop|transmetteur|capteur|boucle)"
_SEPARATE = r"independ\w+|separate|separee?|dedicated|dediee?|distincte?"
_READ_A_TRANSMITTER = ("alarm", "control-loop")


@dataclass(frozen=True)
class _Reading:
    """The loops that a cause or a layer measures with, as its sensors say, or else as its functions' numbers imply."""

    parts: frozenset[str]
    by_loop: dict[str, tags.Tag]
    implied: bool

    @classmethod
    def of(cls, components: Sequence[str]) -> "_Reading":
        found = [tag for component in components for tag in tags.tags_in(component)]
        sensors = [tag for tag in found if tag.is_sensor]
        reading = [tag for tag in sensors if tag.letters[-1] != "S"] if sensors else [tag for tag in found if tag.type]
        by_loop = {tag.loop: tag for tag in reading if tag.is_sensor or tag.type in (*_READ_A_TRANSMITTER, "sif")}
        return cls(frozenset(map(component_key, components)), by_loop, not sensors)

    def beside(self, other: "_Reading") -> tuple[tags.Tag, tags.Tag] | None:
        """Two tags of one loop, where the parts named do not settle whether they share a sensor."""
        if self.parts & other.parts or not (self.implied or other.implied):
            return None
        return next(((tag, other.by_loop[loop]) for loop, tag in self.by_loop.items() if loop in other.by_loop), None)


def failed_components(row: Row, register: Register) -> list[str]:
    """What a cause fails. A loop that fails takes with it all that it is known to use."""
    named = [*row.fails, *tags.components_failed(row.cause)]
    loops = [entry for entry in map(register.find, named) if entry and entry.type == "control-loop"]
    return list(dict.fromkeys([*named, *(part for loop in loops for part in loop.uses)]))


def tie_loops(row: Row, claimed: Sequence[tuple[Layer, Entry]], log: Log) -> list[Entry]:
    """Declare the layers of one loop dependent on each other. Returns those that depend on the cause."""
    cause, on_cause = _Reading.of(row.fails), []
    for layer, entry in claimed:
        reading = _Reading.of(entry.uses)
        if entry.type == "control-loop" and tags.is_loop_failure(row.cause) and not (entry.uses and row.fails):
            message = tr(
                "The cause is a control loop, and no tags show that this layer is another one. It is declared "
                "dependent on the cause; give both their tags if they are separate.",
                "La cause est une régulation, et aucun repère ne montre que cette barrière en est une autre. Elle "
                "est déclarée dépendante de la cause ; donnez leurs repères si elles sont distinctes.",
            )
        elif says(_SAME, words_of(layer.text)) and reading.implied and not reading.parts & cause.parts:
            message = tr(
                "This layer shares a sensor, and no tag says which. It is declared dependent on the cause.",
                "Cette barrière partage un capteur sans repère. Elle est déclarée dépendante de la cause.",
            )
        else:
            on_cause += [entry] if _share_a_sensor(reading.beside(cause), [layer], log) else []
            continue
        log.doubt(layer.at, message)
        on_cause.append(entry)
    for (first, one), (second, other) in combinations(claimed, 2):
        if _share_a_sensor(_Reading.of(other.uses).beside(_Reading.of(one.uses)), [second, first], log):
            other.depends_on.append(one.id)
    return on_cause


def _share_a_sensor(pair: tuple[tags.Tag, tags.Tag] | None, layers: Sequence[Layer], log: Log) -> bool:
    """A trip usually has a switch of its own, and a layer may say that it has."""
    if pair is None:
        return False
    both = tr("{} and {} have one loop number", "{} et {} ont le même numéro de boucle").format(*(t.id for t in pair))
    own_sensor = any(says(_SEPARATE, words_of(layer.text)) for layer in layers)
    if own_sensor or any(tag.type == "sif" for tag in pair):
        advice = tr(
            ", and are taken as separate. If they share a sensor, name it in both cells.",
            ", et sont tenus pour distincts. S'ils partagent un capteur, nommez-le dans les deux cellules.",
        )
        log.note(layers[0].at, both + advice)
        return False
    advice = tr(
        ", so they are taken to share a sensor. If each has its own, name them in the cells.",
        " : ils sont censés partager un capteur. Si chacun a le sien, nommez-les dans les cellules.",
    )
    log.doubt(layers[0].at, both + advice)
    return True

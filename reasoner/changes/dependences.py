"""Things that could not fail together before, and now can."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations

from ontology.language import tr
from ontology.places import Address
from reasoner.changes.pairing import Pairing
from reasoner.changes.results import Change, Effect
from reasoner.lopa.results import Dependence


def dependence_changes(pairing: Pairing) -> Iterator[Change]:
    """A new dependence between two things that meet in a scenario is worse, unless one of them is itself new."""
    new = pairing.new
    meeting: set[frozenset[str]] = set()
    found: dict[frozenset[str], Dependence] = {}
    for scenario in new.check.scenarios:
        ids = {line.id for line in scenario.factors if line.is_measure}
        meeting.update(map(frozenset, combinations(ids, 2)))
        for each in (*(d for refusal in scenario.not_credited for d in refusal.dependences), *scenario.defeats):
            pair = frozenset((each.measure, each.other))
            meeting.add(pair)
            found.setdefault(pair, each)
    for dependence in _between_neighbours(pairing):
        found.setdefault(frozenset((dependence.measure, dependence.other)), dependence)
    for pair, dependence in found.items():
        measure, other = (_former(pairing, id) for id in (dependence.measure, dependence.other))
        if len(pair) == 2 and not (measure and other and pairing.old.independence.between(measure, other)):
            effect: Effect = "worse" if measure and other and pair in meeting else "neutral"
            message = tr("new dependence: ", "nouvelle dépendance : ") + dependence.because
            yield Change("dependence", effect, dependence.measure, message, None, dependence.other, dependence.measure)


def _former(pairing: Pairing, id: str) -> str | None:
    """What the old study called a measure, or SUBSYSTEM/CAUSE."""
    address = pairing.origin(pairing.new.address("dependence", id))
    if address is None or address[0] == "measures":
        return str(address[1]) if address else None
    causes = pairing.old.references.causes(str(address[1]))
    return next((f"{address[1]}/{cause}" for cause, at in causes.items() if at == address), None)


def _between_neighbours(pairing: Pairing) -> Iterator[Dependence]:
    """Between a measure whose ties have changed and the others of the subsystems in which it stands."""
    study = pairing.new.study
    renamed = {id: pairing.measure(id) for id in pairing.old.study.measures}
    rewired = {now for id, now in renamed.items() if now and _rewired(pairing, id, now)}
    if not rewired:
        return
    neighbours: dict[str, dict[str, None]] = defaultdict(dict)
    for subsystem in study.subsystems.values():
        ids = dict.fromkeys(id for id in subsystem.measure_ids() if id in study.measures)
        for id in ids:
            if id in rewired:
                neighbours[id] |= ids
    for id, others in neighbours.items():
        yield from filter(None, (pairing.new.independence.between(id, other) for other in others))


def _rewired(pairing: Pairing, before: str, after: str) -> bool:
    ties: list[set[Address]] = []
    for version, id in ((pairing.old, before), (pairing.new, after)):
        measure = version.study.measures[id]
        ties.append({version.address("components", chain[-1]) for chain in version.independence.relies_on(id).values()})
        ties[-1] |= {version.address("dependence", other) for other in measure.depends_on}
    waived = len(pairing.old.study.measures[before].independent_of), len(measure.independent_of)
    return set(map(pairing.carried, ties[0])) != ties[1] or waived[0] != waived[1]

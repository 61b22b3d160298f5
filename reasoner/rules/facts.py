"""Facts derived for the shapes to read, as declared in ontology/owl/derived.ttl. No rule is decided here."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from ontology.language import slug, tr
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from ontology.triples import Triple, ct, literal, node
from reasoner.lopa.paths import DEEPEST_TREE, MOST_PATHS
from reasoner.lopa.structure import Forest, Link, Node, Slot, Tree
from reasoner.lopa.worksheet import Worksheet

Fact = tuple[Address, str, str]
"""The address of a thing, the name of a property, and an RDF term."""

_TRUE = literal(True)


def as_triple(fact: Fact) -> Triple:
    return node(fact[0]), ct(fact[1]), fact[2]


class TreeFacts:
    """Gathers what the structure and the worksheets of one subsystem's trees show."""

    def __init__(self, study: Study, key: str, forest: Forest) -> None:
        self._facts: dict[Fact, None] = {(address, "beneathItself", _TRUE): None for address in forest.cycles}
        self._demands: dict[Slot, set[Fraction]] = defaultdict(set)
        for id, release in study.subsystems[key].releases.items():
            if (target := study.target_of(release)) is not None:
                self._add(("subsystems", key, "releases", id), "effectiveTarget", literal(target))
        for tree in forest.trees.values():
            for link, needed in tree.computed():
                self._link(link, needed)
            for outcome in tree.outcomes.values() if tree.source.lopa else ():
                self._slots(outcome)

    def too_large(self, tree: Tree) -> None:
        limit = tr(f"{MOST_PATHS} paths or {DEEPEST_TREE} levels", f"{MOST_PATHS} chemins ou {DEEPEST_TREE} niveaux")
        self._add(tree.node.address, "limitPassed", literal(limit))

    def worked(self, sheet: Worksheet) -> None:
        for cause in (*sheet.origin.lacking, *sheet.conditions.lacking):
            self._number_needed(cause)
        for slot, demand in sheet.demands:
            self._demands[slot].add(demand)
        rates = sheet.origin.rate_slots
        for lower, upper in pairwise(rates):
            self._add(upper.address, "rateBeneath", node(("measures", lower.id)))
        found = [
            d
            for refusals in (sheet.credit.refused, sheet.conditions.refused)
            for r in refusals.values()
            for d in r.dependences
        ]
        found += [dependence for defeats in sheet.origin.defeats.values() for dependence in defeats]
        for dependence in found:
            line = next(line for line in reversed(sheet.factors) if line.id == dependence.measure and line.is_measure)
            self._add(line.address, "dependenceFound", literal(dependence.because))

    def __iter__(self) -> Iterator[Fact]:
        yield from self._facts
        for slot, demands in self._demands.items():
            if slot.role == "failure-rate":
                yield slot.address, "lowestDemand", literal(min(demands))
            else:
                yield slot.address, "highestDemand", literal(max(demands))

    def _link(self, link: Link, needed: bool) -> None:
        self._add(link.address, "yields", literal(link.yields))
        self._slots(link)
        if link.node:
            self._add(link.node.address, "computed", _TRUE)
            if needed and link.node.initial:
                self._number_needed(link.node)

    def _slots(self, link: Link) -> None:
        for slot in link.slots:
            self._add(slot.address, "receives", literal(slot.receives))
            self._add(slot.address, "actsAs", literal(slot.role))
            if slot.role == "unavailability" and slot.value is not None and slot.measure and slot.measure.failure_rate:
                self._add(slot.address, "downtime", literal(slot.value))

    def _number_needed(self, cause: Node) -> None:
        self._add(cause.address, "numberNeeded", literal("frequency" if cause.kind == "event" else "fraction"))

    def _add(self, address: Address, name: str, term: str) -> None:
        self._facts[address, name, term] = None


def register_facts(study: Study, references: References) -> Iterator[Fact]:
    """What only the whole study shows about its measures and sections."""
    first_named: dict[str, str] = {}
    for id, measure in study.measures.items():
        here = ("measures", id)
        if (name := slug(measure.name)) and (twin := first_named.setdefault(name, id)) != id:
            yield here, "sameNameAs", node(("measures", twin))
        for other in measure.depends_on:
            yield here, "declaredDependence", node(references.address("dependence", other))
            if other in study.measures:
                yield ("measures", other), "declaredDependence", node(here)
    for id in study.sections:
        if id in _enclosing(study, id):
            yield ("sections", id), "beneathItself", _TRUE


def _enclosing(study: Study, section: str) -> set[str]:
    found: set[str] = set()
    while (outer := study.sections[section].within) in study.sections and outer and outer not in found:
        found.add(outer)
        section = outer
    return found

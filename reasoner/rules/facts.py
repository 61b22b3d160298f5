"""Facts derived for the shapes to read, as declared in ontology/owl/derived.ttl. No rule is decided here."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise
from math import prod

from ontology.language import slug, tr
from ontology.lineage import ancestors
from ontology.model.reasons import gives_reason
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from ontology.rdf.triples import Triple, ct, literal, node
from reasoner.lopa.independence import says_what_it_uses
from reasoner.lopa.paths import DEEPEST_TREE, MOST_PATHS
from reasoner.lopa.results import Scenario
from reasoner.lopa.structure import Forest, Link, Node, Slot, Tree
from reasoner.lopa.worksheet import Worksheet
from reasoner.values import Values

Fact = tuple[Address, str, str]
"""The address of a thing, the name of a property, and an RDF term."""

_TRUE = literal(True)


def as_triple(fact: Fact) -> Triple:
    return node(fact[0]), ct(fact[1]), fact[2]


class TreeFacts:
    """Gathers what the structure and the worksheets of one subsystem's trees show."""

    def __init__(self, values: Values, key: str, forest: Forest) -> None:
        self._values, self._key = values, key
        self._facts: dict[Fact, None] = {(address, "beneathItself", _TRUE): None for address in forest.cycles}
        self._demands: dict[Slot, set[Fraction]] = defaultdict(set)
        self._credited: dict[str, Address] = {}
        self._conditions: dict[Address, Fraction] = {}
        self._totals: dict[str, Fraction] = defaultdict(Fraction)
        for tree in forest.trees.values():
            threats = self._threats(tree)
            for link, needed in tree.computed():
                self._link(link, needed, threats)
            if tree.source.lopa:
                for outcome in tree.outcomes.values():
                    self._slots(outcome, threats)

    def too_large(self, tree: Tree) -> None:
        limit = tr(f"{MOST_PATHS} paths or {DEEPEST_TREE} levels", f"{MOST_PATHS} chemins ou {DEEPEST_TREE} niveaux")
        self._add(tree.node.address, "limitPassed", literal(limit))

    def worked(self, tree: Tree, scenario: Scenario, sheet: Worksheet) -> None:
        self._totals[scenario.release] += scenario.frequency or 0
        if scenario.verdict == "gap":
            self._add(("subsystems", self._key, "releases", scenario.release), "hasGap", _TRUE)
        for line in sheet.factors:
            if line.is_measure and line.standing == "counted" and line.kind != "failure-rate":
                self._credited.setdefault(line.id, line.address)
        if sheet.conditions.unfounded:
            together = prod((enabler.fraction for enabler in sheet.enablers), start=Fraction(1))
            self._conditions[tree.node.address] = min(together, self._conditions.get(tree.node.address, together))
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
        for id, address in self._credited.items():
            measure = self._values.study.measures[id]
            filled = {"uses": says_what_it_uses(measure), "independence": gives_reason(measure.independence)}
            yield address, "credited", _TRUE
            yield from ((address, "filledIn", literal(key)) for key, is_filled in filled.items() if is_filled)
        yield from ((address, "unfoundedConditions", literal(least)) for address, least in self._conditions.items())
        yield from self._releases()
        for slot, demands in self._demands.items():
            if slot.role == "failure-rate":
                yield slot.address, "lowestDemand", literal(min(demands))
            else:
                yield slot.address, "highestDemand", literal(max(demands))
                interval = self._values.study.measures[slot.id].test_interval if slot.role == "pfd" else None
                if interval:
                    yield slot.address, "demandsBetweenTests", literal(max(demands) * interval)

    def _releases(self) -> Iterator[Fact]:
        study = self._values.study
        for id, release in study.subsystems[self._key].releases.items():
            here: Address = ("subsystems", self._key, "releases", id)
            stated, target = self._values.frequency(release.frequency, release.basis), study.target_of(release)
            total = max(stated.counted or Fraction(0), self._totals[id])
            numbers = {
                "effectiveTarget": target,
                "matrixTarget": study.matrix_target(release),
                "typicalValue": stated.typical,
                "timesTarget": total / target if total and target and target > 0 else None,
            }
            yield from ((here, name, literal(number)) for name, number in numbers.items() if number is not None)

    def _threats(self, tree: Tree) -> list[str]:
        vocabulary = self._values.rulebook.vocabulary
        term = vocabulary.find("cause-type", tree.source.type or "")
        return [f"<{iri}>" for iri in sorted(ancestors(vocabulary, term.iri))] if term else []

    def _link(self, link: Link, needed: bool, threats: list[str]) -> None:
        self._add(link.address, "yields", literal(link.yields))
        self._slots(link, threats)
        if link.node:
            self._add(link.node.address, "computed", _TRUE)
            if link.node.figure.typical:
                self._add(link.node.address, "typicalValue", literal(link.node.figure.typical))
            if needed and link.node.initial:
                self._number_needed(link.node)

    def _slots(self, link: Link, threats: list[str]) -> None:
        for slot in link.slots:
            self._add(slot.address, "receives", literal(slot.receives))
            self._add(slot.address, "actsAs", literal(slot.role))
            if slot.measure is None or slot.value is None:
                continue
            if slot.role == "unavailability" and slot.measure.kind == "failure-rate":
                self._add(slot.address, "downtime", literal(slot.value))
            if self._has_limited_use(slot.id):
                for threat in threats:
                    self._add(slot.address, "placedAgainst", threat)

    def _has_limited_use(self, measure: str) -> bool:
        """Most types of measure can act on anything, and their placements are many."""
        vocabulary = self._values.rulebook.vocabulary
        term = vocabulary.find("measure-type", self._values.study.measures[measure].type)
        if term is None:
            return False
        kinds = map(vocabulary.by_iri.get, ancestors(vocabulary, term.iri))
        return any(kind and kind.cannot_act_on for kind in kinds)

    def _number_needed(self, cause: Node) -> None:
        self._add(cause.address, "numberNeeded", literal("frequency" if cause.kind == "event" else "fraction"))

    def _add(self, address: Address, name: str, term: str) -> None:
        self._facts[address, name, term] = None


def register_facts(values: Values, references: References) -> Iterator[Fact]:
    """What is known about the measures and sections before anything is calculated."""
    study = values.study
    first_named: dict[str, str] = {}
    for id, measure in study.measures.items():
        here, claim = ("measures", id), values.claim(id)
        numbers = {
            "claimLimit": claim.limit,
            "usualBest": None if claim.founded else claim.usual,
            "typicalValue": claim.typical,
            "countsAs": claim.counted,
        }
        yield from ((here, name, literal(number)) for name, number in numbers.items() if number is not None)
        name = slug(measure.name)
        if name and first_named.setdefault(name, id) != id:
            yield here, "sameNameAs", node(("measures", first_named[name]))
        for other in measure.depends_on:
            yield here, "declaredDependence", node(references.address("dependence", other))
            if other in study.measures:
                yield ("measures", other), "declaredDependence", node(here)
    for id in study.sections:
        if id in _enclosing(study, id):
            yield ("sections", id), "beneathItself", _TRUE


def _enclosing(study: Study, section: str) -> set[str]:
    found: set[str] = set()
    outer = study.sections[section].within
    while outer and outer in study.sections and outer not in found:
        found.add(outer)
        outer = study.sections[outer].within
    return found

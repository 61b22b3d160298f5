"""The tags that may be slips for others. Only the whole study shows them, so they are validated apart."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from ontology.model.study import Study
from ontology.places import Address
from ontology.triples import Triple, literal
from reasoner.independence import Independence
from reasoner.results import Finding
from reasoner.rules.facts import Fact, as_triple
from reasoner.rules.validator import Validator, owner_of
from reasoner.tags import component_key, named_tags, near_tags


class NearTags:
    def __init__(self, study: Study, independence: Independence) -> None:
        self._independence = independence
        self._named: list[tuple[str, Address]] = [(id, ("measures", id)) for id in study.measures]
        self._named += [(tag, at) for entry, at in named_tags(study) for tag in independence.separated([entry])]
        self._keys: dict[Address, set[str]] = defaultdict(set)
        self.facts: list[Fact] = []
        for address, tag, other in near_tags(self._named, independence.described):
            self._keys[address] |= {component_key(tag), component_key(other)}
            self.facts.append((address, "nearTag", literal(f"{tag} ≈ {other}")))

    def findings(self, validator: Validator) -> Iterator[Finding]:
        parts: dict[Address, list[Triple]] = defaultdict(list)
        for fact in self.facts:
            parts[owner_of(fact[0])].append(as_triple(fact))
        for found in validator.findings(parts.items()).values():
            yield from (replace(each, bears_on=self._reaching(self._keys[each.address])) for each in found)

    def _reaching(self, keys: set[str]) -> tuple[Address, ...]:
        """Whatever names one of the components, or anything that needs one."""
        reaching = (address for tag, address in self._named if not keys.isdisjoint(self._independence.needed_by([tag])))
        return tuple(dict.fromkeys(reaching))

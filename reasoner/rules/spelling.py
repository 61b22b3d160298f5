"""The tags that may be slips for others. Only the whole study shows them, so they are validated apart."""

from collections import defaultdict
from dataclasses import replace

from ontology.model.study import Study
from ontology.places import Address
from ontology.rdf.triples import Triple, literal
from reasoner.lopa.tags import component_key, near_tags
from reasoner.lopa.wiring import Named, Wiring
from reasoner.results import Finding
from reasoner.rules.facts import Fact, as_triple
from reasoner.rules.validator import Validator, owner_of


class NearTags:
    """A finding bears on whatever names one of its two components, or anything that needs one."""

    def __init__(self, study: Study, wiring: Wiring, validator: Validator) -> None:
        self.wiring = wiring
        named: Named = [(id, ("measures", id)) for id in study.measures]
        named += [(tag, address) for entry, address in wiring.named for tag in wiring.separated([entry])]
        doubted: dict[Address, set[str]] = defaultdict(set)
        parts: dict[Address, list[Triple]] = defaultdict(list)
        self.facts: list[Fact] = []
        for address, tag, other in near_tags(named, wiring.described):
            doubted[address] |= {component_key(tag), component_key(other)}
            self.facts.append((address, "nearTag", literal(f"{tag} ≈ {other}")))
            parts[owner_of(address)].append(as_triple(self.facts[-1]))
        reaching: dict[str, list[Address]] = defaultdict(list)
        if doubted:
            for tag, address in named:
                for key in wiring.needed_by([tag]):
                    reaching[key].append(address)
        self.findings: list[Finding] = []
        for finding in (each for found in validator.findings(parts.items()).values() for each in found):
            addresses = (address for key in sorted(doubted[finding.address]) for address in reaching[key])
            self.findings.append(replace(finding, bears_on=tuple(dict.fromkeys(addresses))))

"""One version of a study with all that was found about it, in a form that spelling cannot disturb."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from ontology.model.catalogue import Catalogue
from ontology.model.expertise import Expertise
from ontology.model.measures import Component
from ontology.model.references import References
from ontology.model.study import Study
from ontology.places import Address
from ontology.rdf.shacl import ShapesFile
from ontology.vocabulary import Vocabulary
from reasoner.changes.judgements import Judgement
from reasoner.edits.mentions import mentions
from reasoner.frequencies import Frequencies
from reasoner.lopa.independence import Independence
from reasoner.lopa.tags import component_key
from reasoner.results import CheckResult
from reasoner.suggestions.results import Suggestion


@dataclass(frozen=True)
class Version:
    """`suggestions` gives the typical cause sources of a subsystem, and is asked only where they may have changed."""

    study: Study
    vocabulary: Vocabulary
    catalogue: Catalogue
    expertise: Expertise
    shapes: Sequence[ShapesFile]
    check: CheckResult
    frequencies: Frequencies
    suggestions: Callable[[str], Sequence[Suggestion]]
    judgements: Collection[Judgement]

    @cached_property
    def references(self) -> References:
        return References(self.study)

    @property
    def independence(self) -> Independence:
        return self.check.values.independence

    @cached_property
    def spelt_out(self) -> Study:
        """The study with one entry for each component that it names, and the catalogue's for each substance."""
        components = {tag: Component() for tag in self._tags.values()}
        for tag, entry in self.study.components.items():
            first = self._tags[component_key(tag)]
            needs, utility = components[first].needs, components[first].utility
            components[first] = entry.but(needs=(*needs, *entry.needs), utility=utility or entry.utility)
        named = (self.catalogue.find(mention.id) for mention in mentions(self.study, ["substances"]))
        substances = {id: self.catalogue.substances[id] for id in named if id}
        return self.study.but(components=components, substances=substances)

    def address(self, kind: str, id: str, origin: Address = ()) -> Address:
        """Where a reference leads in `spelt_out`."""
        if kind == "components":
            return kind, self._tags.get(component_key(id), id)
        if kind == "substances":
            return kind, self.catalogue.find(id) or id
        return self.references.address(kind, id, origin)

    def name(self, address: Address) -> str:
        if address[:1] == ("regimes",):
            return "/".join(map(str, address))
        return self.references.name(address)

    @cached_property
    def _tags(self) -> dict[str, str]:
        tags: dict[str, str] = {}
        for tag in (*self.study.components, *(mention.id for mention in mentions(self.study, ["components"]))):
            tags.setdefault(component_key(tag), tag)
        return tags

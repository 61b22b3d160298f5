"""Runs a site's own shapes, on the whole graph and all that the ontology infers from it."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from ontology.model.fields import Record
from ontology.model.references import References
from ontology.places import Address
from ontology.rdf.graph import class_hierarchy
from ontology.rdf.triples import Triple, ntriples
from reasoner.edits.addresses import found_at
from reasoner.edits.mentions import mentions
from reasoner.results import Finding
from reasoner.rules.findings import Wording
from reasoner.values import Values

if TYPE_CHECKING:
    from reasoner.suggestions.knowledge import Knowledge


class SiteRules:
    """A graph is asked for only if some shape needs it."""

    def __init__(self, values: Values, references: References) -> None:
        self._study, self._rulebook, self._independence = values.study, values.rulebook, values.independence
        self._wording = Wording(values.study, references)

    def on_stated(self, graph: Callable[[], list[Triple]]) -> Iterator[Finding]:
        """The findings of the shapes that withhold credit."""
        for finding in self._findings(graph, withholding=True):
            yield replace(finding, bears_on=tuple(("measures", id) for id in self._measures_at(finding.address)))

    def on_derived(self, graph: Callable[[], list[Triple]]) -> Iterator[Finding]:
        return self._findings(graph, withholding=False)

    def _findings(self, graph: Callable[[], list[Triple]], withholding: bool) -> Iterator[Finding]:
        files = [shapes for shapes in self._rulebook.shapes if withholding in shapes.withholding]
        if not files:
            return
        from reasoner.rules.inference import inferred

        triples = inferred(self._study, graph(), self._knowledge) + class_hierarchy(self._rulebook.vocabulary)
        text = ntriples(triples)
        for shapes in files:
            broken = shapes.validate(text, "pyshacl")
            ours = [each for each in broken if shapes.rules[each.shape].withholds == withholding]
            yield from self._wording.findings(ours, shapes.rules, triples)

    @cached_property
    def _knowledge(self) -> "Knowledge":
        from reasoner.suggestions.knowledge import Knowledge

        rulebook = self._rulebook
        return Knowledge(rulebook.expertise(), rulebook.catalogue(self._study), rulebook.vocabulary)

    def _measures_at(self, address: Address) -> list[str]:
        """The measures that a thing is, belongs to, serves or holds."""
        if address[:1] == ("measures",):
            return [str(address[1])]
        if address[:1] == ("components",):
            tag = str(address[1])
            return [*self._independence.wiring.spellings(tag), *self._independence.failing_with(tag)]
        holder = found_at(self._study, address[:2])
        found = mentions(holder, ["measures"], address[:2]) if isinstance(holder, Record) else ()
        return list(dict.fromkeys(each.id for each in found if each.address[: len(address)] == address))

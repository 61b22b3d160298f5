"""Each check finds the fault that it is for, and names the entry."""

import pytest

from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.hermit import consistency, java
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.knowledge_axioms import satisfiability_axioms
from reasoner.suggestions.knowledge_checks import empty_class_findings, knowledge_findings
from reasoner.suggestions.reach import reach_findings
from reasoner.suggestions.suggester import Suggester

WHOLE = "type: vacuum, description: D, questions: [Q], effect: E, basis: B"
TREE = f"{WHOLE}, releases: {{leak: []}}"
FAULTY = f"""
vocabulary:
  trait: {{blue: {{name: Blue}}}}
releases: {{leak: {{name: Leak, description: D, basis: B}}}}
cause_sources:
  sound: {{name: Frost splits the bonnet, {TREE}, causes: [{{event: Frost}}]}}
  twin: {{name: The bonnet splits by frost, {TREE}}}
  bare: {{name: Only a name}}
  gate: {{name: Gate, {TREE}, gate: and, causes: [{{event: One}}, {{event: Two}}]}}
  stray: {{name: Stray, {TREE}, measures: [no-such-measure]}}
  nowhere: {{name: Nowhere, {WHOLE}, releases: {{no-such-release: []}}}}
  twice: {{name: Twice, {TREE}, causes: [{{id: a, event: One}}, {{id: a, event: Two}}]}}
  baseless: {{name: Baseless, {TREE}, causes: [{{event: One, frequency: 0.3}}]}}
  misquoted: {{name: Misquoted, {TREE}, causes: [{{event: One, frequency: 0.3, basis: pump-failure}}]}}
  typo: {{name: Typo, {TREE}, applies: {{substance: [flamable, acid]}}}}
  colour: {{name: Colour, {TREE}, applies: {{substance: [blue]}}}}
  excluded: {{name: Excluded, {TREE}, applies: {{equipment: [pipeline], not_equipment: [pipe]}}}}
  nested: {{name: Nested, {TREE}, applies: {{equipment: [pump], any: [{{equipment: [silo]}}, {{equipment: [pipe]}}]}}}}
  cold-oven: {{name: Cold oven, {TREE}, applies: {{equipment: [furnace], without_features: [heated]}}}}
  both-ways: {{name: Both ways, {TREE}, applies: {{features: [buried], without_features: [buried]}}}}
  backwards: {{name: Backwards, {TREE}, applies: {{temperature: {{min: 90 °C, max: 10 °C}}}}}}
  one-way: {{name: One way, {TREE}, applies: {{equipment: [pump], any: [{{equipment: [silo]}}, {{state: [gas]}}]}}}}
"""


def without_catalogue_ties(knowledge, kept=()):
    substances = {id: entry for id, entry in knowledge.catalogue.substances.items() if id in ("sulphuric-acid", *kept)}
    substances["sulphuric-acid"] = substances["sulphuric-acid"].but(cause_sources=(), release_steps=())
    catalogue = type(knowledge.catalogue)(substances, groups=knowledge.catalogue.groups)
    return Knowledge(knowledge.expertise.but(measures={}), catalogue, knowledge.vocabulary)


def test_each_fault_is_found_at_its_entry(site_only):
    knowledge = site_only(FAULTY, "substances: {zed: {name: Zed, cause_sources: [gone]}}")
    findings = knowledge_findings(Suggester(without_catalogue_ties(knowledge, ["zed"])), rulebook_of())
    assert {(finding.address[1], finding.rule) for finding in findings} == {
        ("twin", "duplicate-entry"),
        ("bare", "incomplete-entry"),
        ("gate", "and-two-events"),
        ("stray", "unknown-reference"),
        ("nowhere", "unknown-reference"),
        ("twice", "repeated-id"),
        ("baseless", "unfounded-number"),
        ("misquoted", "unfounded-number"),
        ("typo", "unknown-word"),
        ("colour", "no-substance"),
        ("zed", "unknown-reference"),
        *((id, "never-applies") for id in ("excluded", "nested", "cold-oven", "both-ways", "backwards")),
    }


def test_retiring_a_term_strands_the_entries_that_need_it(site_only, shipped):
    own = without_catalogue_ties(site_only("vocabulary: {equipment: {flare: {status: retired}}}"))
    sources = {id: shipped.knowledge.expertise.cause_sources[id] for id in ("flare-flame-out", "blind-fitting")}
    knowledge = Knowledge(own.expertise.but(cause_sources=sources), own.catalogue, own.vocabulary)
    assert [(f.at, f.rule) for f in reach_findings(Suggester(knowledge))] == [("flare-flame-out", "never-applies")]


@pytest.mark.skipif(not java(), reason="HermiT needs Java")
def test_hermit_finds_an_empty_term_and_the_entry_that_needs_it(site_only):
    knowledge = site_only(
        """
        vocabulary: {equipment: {pump-silo: {name: Pump silo, is_a: [pump, silo]}}}
        cause_sources:
          odd: {name: Odd, applies: {equipment: [pump-silo]}}
          fine: {name: Fine, applies: {equipment: [pump], temperature: {min: 5 °C}}}
        """
    )
    logic = consistency(satisfiability_axioms(knowledge))
    findings = empty_class_findings(knowledge, logic.unsatisfiable, ())
    assert logic.verdict == "consistent"
    assert [(finding.at, finding.rule) for finding in findings] == [
        ("odd", "never-applies"),
        ("pump-silo", "empty-term"),
    ]

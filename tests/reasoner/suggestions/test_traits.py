"""Traits and hazard domains follow from a safety data sheet by the ontology's axioms."""

import pytest

from ontology.model.substances import Substance
from ontology.model.validation import validate
from reasoner.suggestions.knowledge_axioms import substance_facts

SUBJECT = "<urn:example#substance>"


@pytest.mark.parametrize(
    ("sheet", "expected"),
    [
        ({"hazards": ["H225"]}, "flammable-liquid flammable combustible fire-explosion"),
        ({"hazards": ["H331", "H410"]}, "acutely-toxic inhalation-toxicity ecotoxic ecotoxicity"),
        ({"hazards": ["H314"]}, "corrosive skin-toxicity"),
        ({"hazards": ["H302", "H332"]}, ""),
        ({"hazards": ["H242"]}, "self-reactive thermally-unstable decomposition fire-explosion"),
        (
            {"classes": ["Org. Perox. D"]},
            "organic-peroxide self-reactive thermally-unstable decomposition fire-explosion",
        ),
        ({"flash_point": "12 °C"}, "flammable-liquid flammable combustible fire-explosion volatile"),
        ({"flash_point": "150 °C"}, "combustible fire-explosion"),
        ({"boiling_point": "20 °C"}, "volatile"),
        ({"boiling_point": "19.9 °C", "molar_mass": "44 g/mol"}, "gas volatile heavy-gas"),
        ({"boiling_point": "-196 °C", "groups": ["inert"]}, "cryogenic gas volatile asphyxiant"),
        ({"groups": ["oxidising-acid", "water"]}, "acid corrosive oxidiser aqueous fire-explosion"),
        ({"traits": ["polymerising"]}, "polymerising polymerisation"),
    ],
    ids=str,
)
def test_what_a_sheet_implies(shipped, sheet, expected):
    knowledge = shipped.knowledge
    classes = shipped.traits.types([*substance_facts(knowledge, SUBJECT, validate(Substance, sheet))])[SUBJECT]
    terms = [*knowledge.vocabulary.terms("trait"), *knowledge.vocabulary.terms("hazard-domain")]
    assert {term.id for term in terms if f"<{term.iri}>" in classes} == set(expected.split())

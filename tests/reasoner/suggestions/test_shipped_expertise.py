"""The shipped entries: each tree obeys the study's shapes, and the lists read as an engineer would expect."""

import re

import pytest

from causetree.knowledge import NO_SITE_FILES, knowledge_for
from knowledge_base.files.expertise import load_expertise
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import EXAMPLE, load_study
from ontology.language import speaking
from ontology.model.expertise import LISTS
from ontology.model.trees import Cause
from reasoner.suggestions.knowledge_checks import knowledge_findings
from reasoner.suggestions.suggester import Suggester
from reasoner.suggestions.typical_trees import nodes

EXPERTISE = load_expertise().expertise
TREES = [(key, id) for key in ("cause_sources", "releases") for id in getattr(EXPERTISE, key)]

# Equipment, substances, other facts; what must be in the first 40; what must not be suggested at all.
FIELD = [
    (("storage-tank", "water"), {}, "tank-overfilling", "polymeris|ignit|flammable|decompos|runaway|lightning|roof"),
    (("storage-tank", "ammonia"), {"temperature": "-33 °C"}, "ammonia-stress-cracking loss-of-refrigeration", "creep"),
    (("storage-tank", "ammonia"), {"material": "stainless-steel"}, "soluble-gas-absorption", "ammonia-stress"),
    (("storage-tank", "petrol"), {}, "tank-overfilling floating-roof-sinking lightning-strike", "polymeris|dust"),
    (("storage-tank", "styrene"), {}, "inhibitor-loss-polymerisation", "nitrate|reagent"),
    (("storage-tank", "bitumen"), {}, "water-into-hot-oil", "auto-refrigeration"),
    (
        ("reactor", "toluene", "nitric-acid"),
        {"features": ["batch"]},
        "reagent-accumulation nitric-acid-on-organics",
        "roof",
    ),
    (("sphere", "lpg"), {}, "water-draw-off fire-weakens-wall hydraulic-overfill", "shaft-seal|soil-side"),
    (("pipe", "crude-oil"), {}, "sulphidation dead-leg-corrosion corrosion-under-insulation", "tank-|cavitation"),
    (("pipe", "diesel"), {"material": "plastic"}, "plastic-ageing", "sulphidation|under-insulation"),
    (("dryer", "toluene", "an intermediate"), {}, "loss-of-inerting dust-ignited-by-friction", "polymeris"),
    (("warehouse", "ammonium-nitrate"), {}, "nitrate-detonation", "seal|gasket|overfilling"),
    (("loading-station", "chlorine"), {}, "hose-wear wet-chlorine-corrosion drive-away-while-connected", "static"),
    (("pump", "naphtha"), {}, "shaft-seal-wear pump-dry-running", "vacuum|bottom"),
    (
        ("storage-tank", "hydrochloric-acid"),
        {"material": "plastic"},
        "plastic-ageing delivery-into-wrong-tank",
        "(atmospheric|bottom|internal|deposit|space|side)-corrosion|metal-attack|stress-cracking|nitric",
    ),
    (("loading-station", "sulphuric-acid"), {}, "acid-dilution-attack tanker-overturns", "nitric"),
    (("pressure-vessel", "propane"), {}, "fire-weakens-wall shut-valve-passes", "static"),
    (("warehouse", "zorbex"), {}, "oxidiser-mixed-with-combustible water-reaches-reactive-goods", "polymeris"),
]

# What must be in the first ten, and what must not.
FIRST_TEN = [
    (
        ("storage-tank", "ammonia"),
        {"material": "carbon-steel", "features": ["insulated"], "temperature": "-33 °C"},
        "ammonia-stress-cracking loss-of-refrigeration thaw-zone-corrosion",
        "hot-work|spurious|wrong-tank|lightning",
    ),
    (
        ("reactor", "toluene", "nitric-acid"),
        {"features": ["batch"]},
        "nitric-acid-on-organics reagent-accumulation reactor-cooling-loss agitation-loss-and-restart",
        "scrubber|corrosion",
    ),
    (("storage-tank", "petrol"), {}, "tank-overfilling static-ignition-of-vapour lightning-strike", "opened"),
    (("pipe", "crude-oil"), {}, "general-internal-corrosion corrosion-under-insulation gasket-blow-out", "flare"),
    (("warehouse", "pesticides"), {}, "storage-electrical-fire arson-or-outside-fire", "dry-out"),
]


@pytest.fixture(scope="module")
def findings(shipped):
    return knowledge_findings(shipped, rulebook_of())


@pytest.fixture(scope="module")
def field(shipped, subsystem):
    return shipped.appraise([subsystem(*given, **facts) for given, facts, _, _ in FIELD])


@pytest.mark.parametrize("tree", TREES, ids="/".join)
def test_the_tree_passes_the_shapes(findings, tree):
    entry = getattr(EXPERTISE, tree[0])[tree[1]]
    assert len(list(nodes(entry))) > 1
    assert [finding for finding in findings if finding.address[:2] == tree] == []


def test_nothing_else_is_found_either(findings):
    assert findings == []


def test_the_lists_are_deep_enough_and_cover_every_type_and_equipment(shipped):
    least = {"cause_sources": 180, "releases": 25, "measure_points": 80, "installation_points": 25}
    assert all(len(getattr(EXPERTISE, key)) >= count for key, count in least.items())
    terms = shipped.knowledge.vocabulary.terms
    assert {source.type for source in EXPERTISE.cause_sources.values()} == {term.id for term in terms("cause-type")}
    named = str([source.applies.plain() for source in EXPERTISE.cause_sources.values()])
    assert [term.id for term in terms("equipment") if f"'{term.id}'" not in named] == []


def test_every_entry_is_a_draft_in_both_languages():
    entries = [entry for key in LISTS for entry in getattr(EXPERTISE, key).values()]
    assert {entry.status for entry in entries} == {"draft"}
    assert [
        entry.name for entry in entries if not entry.fr or bool(entry.description) != bool(entry.description_fr)
    ] == []
    causes = [
        node for source in EXPERTISE.cause_sources.values() for node, _ in nodes(source) if isinstance(node, Cause)
    ]
    assert [cause.id for cause in causes if not cause.fr and not cause.same_as] == []


@pytest.mark.parametrize("at", range(len(FIELD)), ids=[" ".join(case[0]) for case in FIELD])
def test_what_is_and_is_not_suggested(shipped, field, at):
    _, _, wanted, unwanted = FIELD[at]
    sources = shipped.answer(field[at]).cause_sources
    assert set(wanted.split()) <= {source.id for source in sources[:40]}
    assert [source.id for source in sources if re.search(unwanted, source.id)] == []
    assert len({source.type for source in sources[:40]}) >= 4


@pytest.mark.parametrize(("given", "facts", "wanted", "unwanted"), FIRST_TEN, ids=[case[0][1] for case in FIRST_TEN])
def test_the_first_ten_are_those_of_this_plant(shipped, subsystem, given, facts, wanted, unwanted):
    ids = [source.id for source in shipped.suggest(subsystem(*given, **facts)).cause_sources[:10]]
    assert set(wanted.split()) <= set(ids)
    assert [id for id in ids if re.search(unwanted, id)] == []


def test_what_the_example_plant_took_or_dismissed_is_suggested_to_it():
    files = load_study(EXAMPLE)
    suggester, plants = Suggester(knowledge_for(files, NO_SITE_FILES)), list(files.study.subsystems.values())
    for plant, appraisal in zip(plants, suggester.appraise(plants), strict=True):
        answer = suggester.answer(appraisal)
        taken = {tree.origin for tree in plant.cause_sources.values() if tree.origin} | plant.dismissed.keys()
        assert taken <= {source.id for source in answer.cause_sources}, plant.name
        assert {tree.origin for tree in plant.releases.values()} <= {None, *(one.id for one in answer.release_steps)}
        assert [one.name for one in answer.reactions if one.verdict == "unknown"] == []


def test_every_reason_is_worded_in_french(shipped, subsystem):
    with speaking("fr"):
        plants = [subsystem("reactor", "toluene", "nitric-acid", "zorbex"), subsystem(material="metal")]
        answers = [shipped.answer(appraisal) for appraisal in shipped.appraise(plants)]
    reasons = [s.because + s.question for one in answers for s in (*one.cause_sources, *one.release_steps)]
    assert [reason for reason in reasons if re.search(r"\b(the|it|is|and|if|with)\b", reason)] == []


def test_reactions_include_the_unknown_and_the_frequent(shipped, subsystem):
    reactions = shipped.suggest(subsystem("sump", "sodium", "zorbex")).reactions
    verdicts = {reaction.substances: (reaction.verdict, reaction.frequent) for reaction in reactions}
    assert verdicts["sodium", "zorbex"] == ("unknown", False)
    assert verdicts["sodium", "water"] == ("incompatible", True)

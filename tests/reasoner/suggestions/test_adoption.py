import pytest

from knowledge_base.files.rulebooks import rulebook_of
from ontology.faults import InputError
from ontology.model.plant import Subsystem
from ontology.model.trees import repeated_ids
from reasoner.checker import Checker
from reasoner.suggestions.adoption import adopt, dismiss, reopen
from reasoner.suggestions.attention import attention_points
from reasoner.suggestions.typical_trees import nodes

T1 = ("subsystems", "T-1")
SPILL, SURGE = ("cause_sources", "spill"), ("cause_sources", "surge")
SITE = """
cause_sources:
  spill:
    name: Spill
    description: It spills.
    effect: Overflow
    basis: Lore
    causes:
      - {id: filling, condition: Filling, measures: [level-control]}
      - {id: slip, event: Slip, frequency: 0.1/yr, basis: frequent-task-error}
    releases: {overflow: [relief-valve]}
  surge:
    name: Surge
    causes: [{id: slip, event: Another slip}, {same_as: slip}]
    releases: {overflow: [relief-valve]}
"""
STUDY = """
installations: {farm: {}}
measures: {PSV-1: {type: relief-valve}}
subsystems: {T-1: {equipment: storage-tank}}
"""


@pytest.fixture
def knowledge(site_only, shipped):
    own = site_only(SITE)
    whole = shipped.knowledge.expertise.but(cause_sources=own.expertise.cause_sources)
    return type(own)(whole, own.catalogue, own.vocabulary)


@pytest.fixture
def study(study_of):
    return study_of(STUDY)


def test_the_first_depth_copies_only_the_name_description_and_effect(knowledge, study):
    edited, _ = adopt(knowledge, study, T1, SPILL, "name")
    copy = {"name": "Spill", "description": "It spills.", "effect": "Overflow", "suggested": True, "origin": "spill"}
    assert edited.subsystems["T-1"].plain() == {"equipment": "storage-tank", "cause_sources": {"spill": copy}}


def test_the_second_depth_copies_the_causes_and_keeps_the_tree_valid(knowledge, study):
    edited, _ = adopt(knowledge, study, T1, SPILL, "tree")
    filling, slip = edited.subsystems["T-1"].cause_sources["spill"].causes
    assert edited.measures == study.measures
    assert (filling.event, filling.frequency.text) == ("Filling: failure of 'Level control'", "0.1/yr")
    assert filling.suggested and slip.suggested


def test_the_third_depth_copies_measures_that_earn_no_credit(knowledge, study):
    edited, _ = adopt(knowledge, study, T1, SPILL)
    assert {id: (m.origin, m.suggested) for id, m in edited.measures.items() if id != "PSV-1"} == {
        "T-1-level-control": ("level-control", True),
        "T-1-relief-valve": ("relief-valve", True),
    }
    tank = edited.subsystems["T-1"]
    lenient = tank.but(releases={"overflow": tank.releases["overflow"].but(target=1)})
    result = Checker(rulebook_of()).check(edited.but(subsystems={"T-1": lenient}))
    assert [scenario.verdict for scenario in result.scenarios] == ["incomplete", "incomplete"]


def test_two_trees_share_a_release_and_an_unreviewed_measure_but_no_cause(knowledge, study):
    once, _ = adopt(knowledge, study, T1, SPILL)
    twice, _ = adopt(knowledge, once, T1, SURGE)
    surge = twice.subsystems["T-1"].cause_sources["surge"]
    assert surge.releases == {"overflow": ("T-1-relief-valve",)}
    assert (surge.causes[0].id, surge.causes[1].same_as) == ("slip-2", "slip-2")
    valve = once.measures["T-1-relief-valve"].but(suggested=False)
    reviewed, _ = adopt(knowledge, once.but(measures=once.measures | {"T-1-relief-valve": valve}), T1, SURGE)
    assert reviewed.subsystems["T-1"].cause_sources["surge"].releases == {"overflow": ("T-1-relief-valve-2",)}


def test_a_tree_leads_only_to_the_releases_that_can_occur_there(shipped, study):
    entry, offered = ("cause_sources", "lightning-strike"), shipped.suggest(study.subsystems["T-1"])
    everything, fitting = (
        set(adopt(shipped.knowledge, study, T1, entry, "tree", given).record.subsystems["T-1"].releases)
        for given in (None, offered)
    )
    assert everything - fitting == {"storage-fire"}


def test_a_bare_release_gains_its_steps_once(knowledge, study):
    edited, _ = adopt(knowledge, study, T1, SPILL)
    edited, address = adopt(knowledge, edited, T1, ("releases", "overflow"))
    release = edited.subsystems["T-1"].releases["overflow"]
    assert address == (*T1, "releases", "overflow")
    assert len(list(nodes(release))) > 1 and all(node.suggested for node, _ in nodes(release))
    with pytest.raises(InputError, match="already has"):
        adopt(knowledge, edited, T1, ("releases", "overflow"))


def test_a_dismissal_needs_a_reason_and_ends_on_adoption(knowledge, study):
    with pytest.raises(InputError, match="reason"):
        dismiss(knowledge, study, T1, SPILL, " ")
    dismissed = dismiss(knowledge, study, T1, SPILL, "Never filled")
    assert dismissed.subsystems["T-1"].dismissed == {"spill": "Never filled"}
    assert reopen(knowledge, dismissed, T1, SPILL).subsystems["T-1"].dismissed == {}
    adopted, _ = adopt(knowledge, dismissed, T1, SPILL)
    assert adopted.subsystems["T-1"].dismissed == {}
    with pytest.raises(InputError, match="is in the study"):
        dismiss(knowledge, adopted, T1, SPILL, "Changed our minds")


@pytest.mark.parametrize(
    ("place", "key"), [(("measures", "PSV-1"), "measure_points"), (("installations", "farm"), "installation_points")]
)
def test_attention_points_are_offered_and_adopted(knowledge, study, place, key):
    offered = attention_points(knowledge, study, place).attention_points
    categories = {getattr(getattr(knowledge.expertise, key)[point.id], "category", None) for point in offered}
    assert categories == ({"relief-valve", None} if key == "measure_points" else {None})
    edited, _ = adopt(knowledge, study, place, (key, offered[0].id))
    assert [point.standing for point in attention_points(knowledge, edited, place).attention_points[:2]] == [
        "adopted",
        "open",
    ]


def test_an_unwanted_substance_becomes_an_unwanted_content(knowledge, study):
    id, entry = next(item for item in knowledge.expertise.unwanted_substances.items() if item[1].substance)
    (content,) = adopt(knowledge, study, T1, ("unwanted_substances", id)).record.subsystems["T-1"].contents
    assert (content.substance, content.unwanted) == (entry.substance, True)


@pytest.mark.parametrize("depth", ["tree", "measures"])
def test_every_shipped_tree_once_adopted_lacks_only_the_plants_numbers(shipped, study, depth):
    knowledge, ids = shipped.knowledge, list(shipped.knowledge.expertise.cause_sources)
    study = study.but(subsystems={f"S-{n}": Subsystem() for n in range(40)})
    for at, id in enumerate(ids):
        study, _ = adopt(knowledge, study, ("subsystems", f"S-{at % 40}"), ("cause_sources", id), depth)
    assert not any(list(repeated_ids(one.cause_sources)) for one in study.subsystems.values())
    findings = Checker(rulebook_of()).check(study).findings
    assert {f.rule for f in findings if f.severity == "error" or f.rule == "duplicate-measure"} == {
        "missing-value",
        "no-target",
    }

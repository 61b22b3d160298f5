from fractions import Fraction

import pytest

from ontology.faults import InputError
from ontology.model.layout import value_at
from ontology.model.references import References
from ontology.model.substances import Substance
from ontology.model.trees import Cause
from ontology.vocabulary import shipped_vocabulary
from reasoner.edits import addresses, clipboard, measures, plant, trees, what_if
from reasoner.edits.clipboard import Clip
from reasoner.edits.deletion import delete
from reasoner.edits.renaming import rename
from reasoner.lopa.independence import Independence

STUDY = """
    target_matrix: {toxic: [{target: 1e-4}]}
    installations: {site: {}}
    sections: {unit: {in: site}, bay: {in: unit}}
    components: {FT-1: {needs: [DCS]}}
    measures:
      ALARM: {name: Alarm, pfd: 0.1, basis: vendor, uses: [ft 1], depends_on: [R/cooling-stops]}
      TRIP: {pfd: 0.01, uses: [FT-1, XV], fail_safe: [DCS], independent_of: {PSV: Apart}}
      PSV: {pfd: 0.01, uses: [XV], depends_on: [R/heat]}
      TWIN: {uses: [DCS], depends_on: [ALARM]}
    subsystems:
      R:
        section: bay
        releases:
          rupture: {name: Rupture, category: toxic, steps: [{name: Cloud}]}
        cause_sources:
          heat:
            name: Heat
            causes:
              - {event: Cooling stops, frequency: 0.1, measures: [ALARM], causes: [{id: power, event: No power}]}
              - {event: Overfeed, frequency: 1}
            releases: {rupture: [PSV]}
          fire:
            causes: [{same_as: cooling-stops, measures: [TRIP]}]
            releases: {rupture: []}
      T: {section: unit, cause_sources: {fill: {causes: [{id: power, event: Other}]}}}
    accidents: {cloud: {release: R/rupture, step: cloud}}
    actions: {A-1: {at: R/heat/cooling-stops}, A-2: {at: ALARM}, A-3: {at: R/heat}}
"""
R, T = ("subsystems", "R"), ("subsystems", "T")
HEAT, FIRE, FILL = (*R, "cause_sources", "heat"), (*R, "cause_sources", "fire"), (*T, "cause_sources", "fill")
COOLING = (*HEAT, "causes", 0)


@pytest.fixture
def study(study_of):
    return study_of(STUDY)


def named_by_alarm(study):
    references = References(study)
    return [value_at(study, references.address("dependence", id)).label for id in study.measures["ALARM"].depends_on]


def places(study):
    return [action.at for action in study.actions.values()]


def test_an_edit_leaves_the_rest_identical(study):
    edited = trees.update(study, (*HEAT, "causes", 1), Cause(event="Double charge"))
    assert edited.subsystems["T"] is study.subsystems["T"]
    assert edited.measures is study.measures
    assert value_at(edited, COOLING) == value_at(study, COOLING)


def test_an_emptied_list_of_hazards_is_not_a_claim_that_there_are_none():
    assert addresses.remove(Substance(hazards=["H225"]), ("hazards", 0)).classification == Substance().classification


@pytest.mark.parametrize(
    ("address", "reference", "expected"),
    [
        (("measures", "ALARM"), (*COOLING, "measures"), ("X",)),
        (("measures", "ALARM"), ("measures", "TWIN", "depends_on"), ("X",)),
        (("measures", "ALARM"), ("actions", "A-2", "at"), "X"),
        (("measures", "PSV"), ("measures", "TRIP", "independent_of"), {"X": "Apart"}),
        (("components", "FT-1"), ("measures", "ALARM", "uses"), ("X",)),
        (("components", "XV"), ("measures", "TRIP", "uses"), ("FT-1", "X")),
        (("sections", "unit"), ("sections", "bay", "in"), "X"),
        (("installations", "site"), ("sections", "unit", "in"), "X"),
        (("target_matrix", "toxic"), (*R, "releases", "rupture", "category"), "X"),
        (R, ("measures", "ALARM", "depends_on"), ("X/cooling-stops",)),
        (R, ("accidents", "cloud", "release"), "X/rupture"),
        (R, ("actions", "A-1", "at"), "X/heat/cooling-stops"),
        (HEAT, ("measures", "PSV", "depends_on"), ("R/X",)),
        (HEAT, ("actions", "A-1", "at"), "R/X/cooling-stops"),
        ((*R, "releases", "rupture"), (*HEAT, "releases"), {"X": ("PSV",)}),
        ((*R, "releases", "rupture"), ("accidents", "cloud", "release"), "R/X"),
        (COOLING, (*FIRE, "causes", 0, "same_as"), "X"),
        (COOLING, ("measures", "ALARM", "depends_on"), ("R/X",)),
        (COOLING, ("actions", "A-1", "at"), "R/heat/X"),
    ],
)
def test_references_follow_a_rename(study, address, reference, expected):
    assert value_at(rename(study, address, "X").record, reference) == expected


@pytest.mark.parametrize(
    ("address", "id"),
    [
        (R, "T"),
        (R, " "),
        (("sections", "bay"), "site"),
        (HEAT, "power"),
        (COOLING, "fire"),
        (("components", "XV"), "ft1"),
    ],
)
def test_an_id_that_is_taken_is_refused(study, address, id):
    with pytest.raises(InputError):
        rename(study, address, id)


def test_a_cause_keeps_its_references_when_its_name_changes(study):
    edited = trees.update(study, COOLING, value_at(study, COOLING).but(event="Pump trips"))
    assert named_by_alarm(edited) == ["Pump trips"]


def test_a_namesake_does_not_take_over_a_reference(study):
    edited, address = trees.add_beneath(study, HEAT, Cause(event="Cooling stops", name="cooling stops"))
    for _ in range(2):
        edited, address = trees.shift(edited, address, -1)
    edited, _ = trees.add_beneath(edited, FIRE, Cause(event="Heat"))
    assert named_by_alarm(edited) == ["Cooling stops"]
    assert References(edited).address("dependence", "R/heat") == HEAT


def test_an_accident_follows_its_step(study):
    step = (*R, "releases", "rupture", "steps", 0)
    assert trees.update(study, step, value_at(study, step).but(name="Plume")).accidents["cloud"].step == "plume"


def test_indent_and_outdent_undo_each_other(study):
    indented, address = trees.indent(study, (*HEAT, "causes", 1))
    assert address == (*COOLING, "causes", 1)
    assert trees.outdent(indented, address).record == study
    for refused in (trees.indent, trees.outdent):
        with pytest.raises(InputError):
            refused(study, COOLING)
    with pytest.raises(InputError, match="beneath itself"):
        clipboard.move(study, COOLING, (*COOLING, "causes", 0))


def test_an_action_follows_its_cause_to_another_tree(study):
    assert places(clipboard.move(study, COOLING, FIRE).record)[0] == "R/fire/cooling-stops"


def test_a_pasted_tree_brings_what_it_repeats_and_its_release(study):
    edited, address = clipboard.paste(study, Clip(study, FIRE), T)
    cause = value_at(edited, address).causes[0]
    assert (cause.event, cause.measures, cause.causes[0].id) == ("Cooling stops", ("TRIP",), "power-2")
    assert edited.subsystems["T"].releases["rupture"].name == "Rupture [copy]"
    assert edited.measures["ALARM"].depends_on == ("R/cooling-stops", "T/cooling-stops")
    assert edited.subsystems["R"] is study.subsystems["R"]


def test_a_copy_in_the_same_subsystem_is_marked_and_has_its_own_ids(study):
    edited, address = clipboard.paste(study, Clip(study, COOLING), FIRE)
    assert named_by_alarm(edited) == ["Cooling stops", "Cooling stops [copy]"]
    assert value_at(edited, address).causes[0].id == "power-2"


def test_copied_measures_earn_no_credit_until_reviewed_and_keep_their_dependences(study):
    edited, _ = clipboard.paste_subsystem(study, Clip(study, R), "R2", "unit", "copy")
    copy = edited.measures["ALARM-copy"]
    assert (copy.name, copy.suggested, copy.uses) == ("Alarm [copy]", True, ("ft 1",))
    assert {"R2/cooling-stops", "TWIN"} <= set(copy.depends_on)
    assert edited.measures["TRIP-copy"].independent_of == {}
    assert edited.subsystems["R2"].cause_sources["heat"].releases == {"rupture": ("PSV-copy",)}


def test_a_tree_moved_to_another_subsystem_leaves_the_repeated_cause_behind_too(study):
    edited, _ = clipboard.move(study, HEAT, T)
    assert value_at(edited, (*FIRE, "causes", 0)).frequency == Fraction(1, 10)
    assert named_by_alarm(edited) == ["Cooling stops", "Cooling stops"]
    assert edited.measures["PSV"].depends_on == ("T/heat",)
    assert places(edited) == ["R/fire/cooling-stops", "ALARM", "T/heat"]


def test_deleting_a_repeated_cause_keeps_the_other_trees_whole(study):
    deletion = delete(study, COOLING)
    survivor = value_at(deletion.record, (*FIRE, "causes", 0))
    assert (survivor.event, survivor.measures) == ("Cooling stops", ("TRIP",))
    assert "Kept where they are repeated: cooling-stops." in deletion.touches


def test_deletion_says_what_it_touches(study):
    deletion = delete(study, ("measures", "ALARM"))
    assert deletion.touches == ("Actions that stay in the list: A-2.", "Also taken out of: TWIN, R/heat/cooling-stops.")
    assert value_at(deletion.record, COOLING).measures == ()
    assert "Still named by: cloud." in delete(study, (*R, "releases", "rupture")).touches
    assert delete(study, ("sections", "bay")).record.subsystems["R"].section == "unit"
    assert delete(study, R).record.measures["PSV"].depends_on == ()


def test_deleting_a_components_entry_keeps_it_shared(study):
    assert Independence(delete(study, ("components", "FT-1")).record, shipped_vocabulary()).between("ALARM", "TRIP")


@pytest.mark.parametrize("kept", ["ALARM", "TRIP", "PSV", "TWIN"])
@pytest.mark.parametrize("duplicate", ["ALARM", "TRIP", "PSV", "TWIN"])
def test_a_merge_drops_no_dependence_and_no_component(study, duplicate, kept):
    if duplicate == kept:
        with pytest.raises(InputError):
            measures.merge_measures(study, duplicate, kept, shipped_vocabulary())
        return
    merged = measures.merge_measures(study, duplicate, kept, shipped_vocabulary())
    before, after = Independence(study, shipped_vocabulary()), Independence(merged, shipped_vocabulary())
    assert before.relies_on(kept).keys() | before.relies_on(duplicate).keys() <= after.relies_on(kept).keys()
    for third in {*merged.measures, "R/cooling-stops", "R/heat"} - {kept}:
        assert bool(after.between(kept, third)) >= any(before.between(id, third) for id in (kept, duplicate))
    assert measures.where_used(merged, duplicate) == []


def test_a_declaration_replaces_a_waiver(study):
    edited = measures.declare_dependence(study, "PSV", "TRIP")
    assert edited.measures["TRIP"].independent_of == {}
    assert Independence(edited, shipped_vocabulary()).between("TRIP", "PSV").component is None


def test_what_ifs(study):
    idle = what_if.out_of_service(study, "ALARM").measures["ALARM"]
    assert (idle.pfd, idle.basis, idle.description.splitlines()[0]) == (None, "", "Out of service; it had pfd 0.1.")
    assert what_if.with_pfd(study, "ALARM", Fraction(1, 20)).measures["ALARM"].basis == ""
    apart = Independence(what_if.separate(study, ("measures", "ALARM"), "FT-1", "FT-2"), shipped_vocabulary())
    assert apart.between("ALARM", "TRIP") is None
    assert "dcs" in apart.relies_on("ALARM")
    with pytest.raises(InputError):
        what_if.separate(study, ("measures", "ALARM"), "FT-1", "xv")


def test_places_move_but_never_into_themselves(study):
    assert plant.move_into(study, R, "site").subsystems["R"].section == "site"
    assert plant.next_action_id(study) == "A-4"
    with pytest.raises(InputError):
        plant.move_into(study, ("sections", "unit"), "bay")


@pytest.mark.parametrize(
    ("changes", "basis", "reliability"),
    [
        ({"pfd": Fraction("0.001")}, "", ""),
        ({"pfd": Fraction("0.5")}, "", "Two channels"),
        ({"pfd": Fraction("0.001"), "basis": "New study"}, "New study", ""),
        ({"name": "Trip"}, "Vendor", "Two channels"),
    ],
)
def test_a_new_number_does_not_keep_the_reasons_for_the_old_one(study_of, changes, basis, reliability):
    study = study_of("measures: {M: {pfd: 0.01, basis: Vendor, reliability: Two channels}}")
    edited = trees.update(study, ("measures", "M"), study.measures["M"].but(**changes)).measures["M"]
    assert (edited.basis, edited.reliability) == (basis, reliability)
    assert ("Vendor" in edited.description, "Two channels" in edited.description) == (not basis, not reliability)

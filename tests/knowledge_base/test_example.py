"""The bundled plant shows what its comments say it shows."""

import shutil

import pytest
import yaml

import causetree
from knowledge_base.files.studies import EXAMPLE, load_study
from ontology.model.trees import placed_causes

SHARED_TRANSMITTER = "V-301/overfill/early-delivery/relief-discharge"
ROAD = EXAMPLE.with_name("lake-road.yaml")
UNTESTED_TRIP = "T-202/overfill/wrong-order/overflow"
GAPS = {
    SHARED_TRANSMITTER,
    UNTESTED_TRIP,
    "R-101/accumulation/no-initiator/rupture",
    "U-301/hose-failure/worn-hose/tanker-empties",
}


def unmet(result):
    return {scenario.id for scenario in result.scenarios if scenario.verdict != "met"}


def by_id(results, field="verdict"):
    return {each.id: getattr(each, field) for each in results}


@pytest.fixture
def edited(tmp_path):
    def edited(subsystem, old, new):
        folder = shutil.copytree(EXAMPLE.parent, tmp_path / "plant")
        file = folder / "subsystems" / f"{subsystem}.yaml"
        text = file.read_text(encoding="utf-8")
        assert text.count(old) == 1
        file.write_text(text.replace(old, new), encoding="utf-8")
        return folder / EXAMPLE.name

    return edited


@pytest.fixture
def unmet_after(edited):
    return lambda *edit: unmet(causetree.check(edited(*edit)))


def test_only_the_deliberate_gaps_are_open_and_no_rule_is_broken():
    result = causetree.check(EXAMPLE)
    assert unmet(result) == GAPS
    assert {scenario.verdict for scenario in result.scenarios} == {"met", "gap"}
    assert [finding for finding in result.findings if finding.severity == "error"] == []


def test_a_second_transmitter_closes_the_hidden_gap(unmet_after):
    assert unmet_after("V-301", "needs: [LT-301]}", "needs: [LT-303]}") == GAPS - {SHARED_TRANSMITTER}


def test_testing_the_trip_closes_its_gap(unmet_after):
    tested = "test_interval: 1 yr\n    uses: [LS-212"
    assert unmet_after("T-202", "uses: [LS-212", tested) == GAPS - {UNTESTED_TRIP}


def test_the_scrubber_needs_its_waiver(unmet_after):
    opened = unmet_after("C-302", "AIC-306: They share", "FSL-304: They share")
    assert opened == GAPS | {"C-302/spent-liquor/absorbing/vent-release"}


def test_every_number_is_the_typical_value_it_names_or_is_called_fictional():
    study = load_study(EXAMPLE).study
    typical_file = EXAMPLE.parents[1] / "expertise" / "typical-values.yaml"
    typical = yaml.load(typical_file.read_text(encoding="utf-8"), yaml.BaseLoader)["typical_values"]
    records = list(study.measures.values())
    for subsystem in study.subsystems.values():
        records += subsystem.cause_sources.values()
        records += [placed.cause for placed in placed_causes(subsystem.cause_sources)]
    numbered = [
        (record.basis, value)
        for record in records
        for key, value in record.plain().items()
        if key in ("pfd", "failure_rate", "unavailability", "frequency", "fraction")
    ]
    assert len(numbered) > 50
    for basis, value in numbered:
        if not basis.startswith("fictional"):
            named = typical[basis.partition(";")[0]]
            assert value == named.get("pfd", named.get("frequency"))


def test_every_frequency_is_known_and_no_accident_states_its_own(run):
    assert run("frequencies", EXAMPLE).status == 0
    assert {accident.frequency for accident in load_study(EXAMPLE).study.accidents.values()} == {None}


def test_only_the_sums_reach_the_seveso_tier():
    result = causetree.verdict("seveso", EXAMPLE)
    assert (result.tier, result.missing) == ("lower", ())
    assert {total.kind for total in result.totals if total.reaches != "none"} == {"sum"}


def test_it_shows_each_walloon_outcome():
    result = causetree.verdict("wallonia", EXAMPLE)
    assert (result.missing, [warning.partition(":")[0] for warning in result.warnings]) == ((), ["LSHH-212 (untested)"])
    assert by_id(result.feared_events) == {
        "solvent-boil-over": "impossible",
        **dict.fromkeys(("C-302", "P-201", "R-101", "T-202"), "distance"),
        "T-501": "slow",
        "T-203": "event-frequency",
        "T-201": "phenomenon-frequency",
        **dict.fromkeys(("U-301", "V-401"), "justified"),
        "V-301": "unacceptable",
    }
    grounds = by_id(result.selection, "ground")
    assert [grounds[id] for id in ("T-201", "P-201", "T-203")] == ["mass", "flow", "proximity"]
    assert by_id(result.selection)["S-204"] == "not-selected"
    assert {"pollution", "domino"} <= {summed.id for summed in by_id(result.feared_events, "phenomena")["T-201"]}


def test_the_components_contradict_two_blackout_answers():
    result = causetree.verdict("blackout", EXAMPLE)
    assert result.missing == ()
    assert {check.id for check in result.checks if check.verdict != "met"} == {"safety-systems", "safe-state"}


def test_the_swiss_options_move_curves_and_the_road_weighs_their_cost():
    plant, road = causetree.verdict("switzerland", EXAMPLE), causetree.verdict("switzerland", ROAD)
    assert (plant.verdict, plant.missing, road.verdict, road.missing) == ("unacceptable", (), "measure-required", ())
    assert {(move.option, move.indicator, move.after) for move in plant.what_if} == {
        ("level-switch", "deaths", "intermediate"),
        ("level-switch", "injured", "intermediate"),
        ("drain-gate", "surface-water", "acceptable"),
    }
    assert (road.optimal, road.greatest_reduction, road.risk_study) == ("barrier", "basin", "not-required")


def test_the_french_options_go_both_ways():
    result = causetree.verdict("france", EXAMPLE)
    assert (result.verdict, result.missing) == ("mmr-2", ())
    assert by_id(result.options) == {"level-switch": "justified", "loading-arm": "justified", "mound": "not-justified"}
    assert by_id(result.accidents, "cell")["relief-plume"] == "mmr-2"


def test_low_wind_would_undo_the_acceptance_of_the_unloading_station(run):
    done = run("calc", "low-wind", EXAMPLE, "--json")
    changes = {(each["weather"], each["subject"], each["after"]) for each in done.json["changes"]}
    assert (done.status, ("low-wind", "U-301", "unacceptable") in changes) == (0, True)


def test_a_second_transmitter_moves_three_verdicts(edited):
    plant = edited("V-301", "needs: [LT-301]}", "needs: [LT-303]}")
    walloon, swiss = causetree.verdict("wallonia", plant), by_id(causetree.verdict("switzerland", plant).indicators)
    assert (walloon.verdict, by_id(walloon.feared_events)["V-301"]) == ("justified", "phenomenon-frequency")
    assert (swiss["deaths"], swiss["injured"]) == ("intermediate", "intermediate")
    assert by_id(causetree.verdict("france", plant).accidents, "cell")["relief-plume"] == "mmr-1"


def test_the_french_text_puts_the_worst_first_and_explains_the_acceptable_on_request(run):
    short, whole = (run("verdict", "france", EXAMPLE, *flag).out for flag in ([], ["--all"]))
    assert short.index("\n  vessel-cloud ") < short.index("\n  stack-puff ") < short.index("\n  seal-fire ")
    assert ("vessel-cloud – " in short, "seal-fire – " in short, "seal-fire – " in whole) == (True, False, True)


def test_the_low_wind_text_says_what_reaches_the_public_and_each_change_once(run):
    text, whole = (run("calc", "low-wind", EXAMPLE, *flag).out for flag in ([], ["--all"]))
    assert (
        "filling line: would reach the public\n    Public at 200 m; Reach at 3 m/s 50 m; In the worst weather 1000 m"
        in text
    )
    assert "100 m not reached" in " ".join(whole.split()) and "292 m reached" in " ".join(whole.split())
    assert text.count("Wallonia, U-301") == 1

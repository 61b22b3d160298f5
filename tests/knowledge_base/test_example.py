"""The bundled plant shows what its comments say it shows."""

import shutil

import pytest
import yaml

import causetree
from knowledge_base.study_files import EXAMPLE, load_study
from ontology.model.trees import placed_causes

SHARED_TRANSMITTER = "V-301/overfill/early-delivery/relief-discharge"
UNTESTED_TRIP = "T-202/overfill/wrong-order/overflow"
GAPS = {
    SHARED_TRANSMITTER,
    UNTESTED_TRIP,
    "R-101/accumulation/no-initiator/rupture",
    "U-301/hose-failure/worn-hose/tanker-empties",
}


def unmet(result):
    return {scenario.id for scenario in result.scenarios if scenario.verdict != "met"}


@pytest.fixture
def unmet_after(tmp_path):
    def unmet_after(subsystem, old, new):
        folder = shutil.copytree(EXAMPLE.parent, tmp_path / "plant")
        file = folder / "subsystems" / f"{subsystem}.yaml"
        text = file.read_text(encoding="utf-8")
        assert text.count(old) == 1
        file.write_text(text.replace(old, new), encoding="utf-8")
        return unmet(causetree.check(folder / EXAMPLE.name))

    return unmet_after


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

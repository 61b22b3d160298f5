import math

import pytest

from causetree.api import fault_trees
from causetree.limits.process import StoppedError

PUMPS = """
<opsa-mef><define-fault-tree name="cooling">
  <define-gate name="no-flow"><label>No [bold]flow</label>
    <or><event name="power"/><and><event name="pump-a"/><event name="pump-b"/></and></or>
  </define-gate>
  <define-basic-event name="power">
    <exponential><float value="1e-6"/><system-mission-time/></exponential>
  </define-basic-event>
  <define-basic-event name="pump-a"><float value="0.1"/></define-basic-event>
  <define-basic-event name="pump-b"><float value="0.2"/></define-basic-event>
</define-fault-tree></opsa-mef>
"""


@pytest.fixture
def pumps(write):
    return write(PUMPS, "pumps.xml")


@pytest.mark.parametrize(("words", "hours"), [((), 8760), (("--mission-time", 24), 24), (("--mission-time=2 d",), 48)])
def test_the_probability_follows_the_mission_time(run, pumps, words, hours):
    result = run("fta", pumps, "--json", *words)
    assert result.status == 0
    assert result.json["probability"] == pytest.approx(1 - 0.98 * math.exp(-1e-6 * hours))
    assert (result.json["top"], result.json["mission_time"]) == ("no-flow", hours)
    assert result.json["engine"] in ("relibmss", "python")


def test_cut_sets(run, pumps):
    answer = run("fta", pumps, "--json", "--cut-sets", 1).json
    assert answer["cut_sets"] == [{"events": ["pump-a", "pump-b"], "probability": pytest.approx(0.02)}]
    assert answer["cut_set_count"] == 2


def test_text_starts_with_the_probability(run, pumps):
    lines = run("fta", pumps, "--cut-sets", 5, "--lang", "fr").out.splitlines()
    assert lines[:2] == ["Probabilité de no-flow : 0.0285473", "No [bold]flow"]
    assert lines[-1].split() == ["0.00872", "power"]


def test_the_time_limit_gives_a_message_and_no_number(run, pumps):
    result = run("fta", pumps, "--json", "--time-limit", "0.0001")
    assert result.status == 2
    assert "time limit of 1e-4 s" in result.err
    assert list(result.json) == ["faults"]


@pytest.mark.parametrize(("reason", "said"), [("memory", "memory limit of 2048 MB"), ("failed", "ended early (why)")])
def test_other_stops(run, pumps, monkeypatch, reason, said):
    def stopped(seconds, memory, *call):
        assert (seconds, memory) == (300, 2**31)
        raise StoppedError(reason, "why")

    monkeypatch.setattr(fault_trees, "call_within", stopped)
    result = run("fta", pumps, "--memory-limit", "2 Go", "--time-limit", "5 min")
    assert (result.status, result.out) == (2, "")
    assert said in result.err


@pytest.mark.parametrize(
    "word", ["--mission-time=0", "--mission-time=-1", "--time-limit=0", "--memory-limit=1 kg", "--cut-sets=-1"]
)
def test_bad_settings(run, pumps, word):
    assert run("fta", pumps, word).status == 2

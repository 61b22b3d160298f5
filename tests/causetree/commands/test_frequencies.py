import pytest

STUDY = """
measures:
  PSV: {name: Relief valve, type: relief-valve, pfd: 0.01, test_interval: 1 yr}
subsystems:
  tank:
    releases:
      rupture: {name: Rupture, steps: [{id: fire, name: Pool fire, probability: 0.1}]}
      bleve: {impossible: It is buried}
      LEAK
    cause_sources:
      pressure: {causes: [{id: overfill, event: Overfilled, frequency: 0.1/yr}], releases: {rupture: [PSV]}}
accidents:
  pool: {release: tank/rupture, step: fire}
"""


@pytest.fixture
def study(write):
    return write(STUDY.replace("LEAK", "leak: {frequency: 1e-3/yr}"))


def test_json(run, study):
    result = run("frequencies", study, "--json")
    rupture = result.json["releases"][0]
    assert result.status == 0
    assert (rupture["id"], rupture["frequency"], rupture["missing"]) == ("tank/rupture", 1e-3, [])
    assert rupture["cut_sets"] == [{"initiator": "tank/overfill", "events": ["PSV"], "frequency": 1e-3}]
    assert result.json["accidents"][0]["frequency"] == 1e-4


def test_one_release_in_detail(run, study):
    out = run("frequencies", study, "tank/rupture").out
    assert "tank/rupture – Rupture (Frequency 0.001/yr" in out
    for shown in (
        "100 %",
        "Overfilled",
        "Minimal cut sets",
        "Pool fire [fire] (Frequency 1e-4/yr",
        "pool (Frequency 1e-4/yr",
    ):
        assert shown in out
    assert "Coupes minimales" in run("frequencies", study, "tank/rupture", "--lang", "fr").out


def test_an_incomplete_release_fails_and_says_what_is_needed(run, write):
    study = write(STUDY.replace("LEAK", "leak: {name: Leak}"))
    result = run("frequencies", study)
    assert result.status == 1
    assert "Incomplete: 1." in result.out
    assert "tank/leak has no frequency" in result.out
    assert "declared impossible" in result.out
    assert run("frequencies", study, "tank/rupture").status == 0


def test_faults(run, study, write):
    unknown = run("frequencies", study, "rupture")
    assert unknown.status == 2
    assert "tank/rupture" in unknown.err
    misspelt = run("frequencies", write(STUDY.replace("LEAK", "").replace("step: fire", "step: fier")))
    assert misspelt.status == 2
    assert "study.yaml:13: tank/rupture has no step 'fier'. Did you mean 'fire'?" in misspelt.err

from fractions import Fraction

import pytest

from ontology.model.low_wind import Wind
from reasoner.regimes.low_wind.plume import mean_concentration

STUDY = """
regimes: {france: {low_wind: {%s}}}
subsystems:
  T: {public_distance: 400 m, contents: [], releases: {leak: {frequency: 2e-5}}}
accidents:
  cloud: {name: Chlorine cloud, release: T/leak, probability: 1, phenomenon: toxic-cloud, reach: 300 m, %s}
"""


def test_the_concentration_grows_with_the_rate_and_falls_with_all_else():
    wind = Wind.model_construct(speed=Fraction(3), angle=Fraction(1, 2))
    assert mean_concentration(Fraction(6), Fraction(20), wind, Fraction(500)) == 400


@pytest.mark.parametrize(
    ("harm", "spread"), [("", False), ("exposed: {sels: 0, sel: 0, sei: 5}", True), ("damage: {deaths: 1}", True)]
)
def test_people_are_said_to_be_spread_evenly_only_where_some_are_counted(run, write, harm, spread):
    found = run("calc", "low-wind", write(STUDY % ("", harm)), "--json").json
    assert ("even_density" in {each["id"] for each in found["criteria"]}) == spread
    assert found["accidents"][0]["name"] == "Chlorine cloud"


@pytest.mark.parametrize("shares", ["low_wind_share: 0.5", "f3_share: 0.1"])
def test_one_wind_share_gives_no_likelihood(run, write, shares):
    found = run("calc", "low-wind", write(STUDY % (shares, "")), "--json").json
    assert found["likelihood"] is None
    assert any("For the likelihood" in warning for warning in found["warnings"])


def test_a_study_sets_how_the_dose_falls_with_distance(run, write):
    found = run("calc", "low-wind", write(STUDY % ("dose_factor: 4, distance_exponent: 2", "")), "--json").json
    assert found["accidents"][0]["weathers"][0]["reach"] == pytest.approx(600)
    assert {each["id"]: each["flag"] for each in found["criteria"]}["distance_exponent"] == "study"

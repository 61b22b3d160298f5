from fractions import Fraction

import pytest

from knowledge_base.files.criteria import load_criteria
from ontology.model.low_wind import LowWind, LowWindCriteria
from reasoner.regimes.low_wind.plume import calculate

STUDY = """
regimes: {france: {low_wind: {stagnation: 30 min, low_wind_share: 50 %%, f3_share: 10 %%}}}
subsystems:
  T: {public_distance: 400 m, releases: {leak: {frequency: 2e-5}}}
accidents:
  cloud: {release: T/leak, probability: 1, phenomenon: toxic-cloud, release_duration: 3 min, %s}
  fire: {release: T/leak, probability: 0.1, phenomenon: jet-fire, reach: 390 m, exposed: {sei: 0}, damage: {deaths: 0}}
"""
LEAK = ["--rate", "1 kg/s", "--height", "30 m", "--duration", "3 min"]


@pytest.fixture
def calc(run):
    return lambda *words: run("calc", "low-wind", *words, "--json").json


def test_table_2_of_the_note(calc):
    """It rounds 5.8 to 6."""
    found = calc("--reach", "100 m", "--duration", "3 min", "--stagnation", "30 min")
    assert [each["dose_factor"] for each in found["weathers"]] == [2, 2, 20, 20]
    assert [round(each["reach"]) for each in found["weathers"]] == [150, 200, 583, 2000]
    assert "not a regulation" in found["note"]


def test_a_short_stagnation_adds_nothing_and_an_unknown_one_is_flagged(calc):
    short = calc("--duration", "1 h", "--stagnation", "5 min")
    assert [each["dose_factor"] for each in short["weathers"]] == [2] * 4
    flagged = [[each["id"] for each in found["criteria"] if each["flag"]] for found in (short, calc())]
    assert flagged == [[], ["stagnation_ratio"]]


def test_the_plume_of_the_annex(calc):
    found = calc(*LEAK, "--substance", "Phosgène", "--distance", "1 km", "--stagnation", "30 min")
    fast, slow, stalled = found["plumes"]
    mean = 1e6 / (30 * 3 * 1000 * 0.35)
    assert (fast["mean_concentration"], fast["axis_concentration"]) == pytest.approx((mean, 2 * mean))
    assert fast["ppm"] == pytest.approx(2 * mean * 24.055 / 98.92, rel=1e-4)
    assert found["concentration_ratio"] == pytest.approx(7 / 3) == slow["dose"] / fast["dose"]
    assert stalled["dose"] == pytest.approx(10 * slow["dose"])
    assert [(each["id"], each["dose"]) for each in fast["distances"]] == [("lethal", 60), ("irreversible", 30)]
    assert "beyond what the note considers" in found["warnings"][0]


@pytest.mark.parametrize(("minutes", "ppm"), [(3, 20), (60, 1)])
def test_the_distance_to_a_dose_gives_that_dose(calc, minutes, ppm):
    leak = [*LEAK[:4], "--duration", f"{minutes} min", "--molar-mass", "98.92 g/mol"]
    distance = calc(*leak, "--dose", "60 ppm.mn")["plumes"][0]["distances"][0]["distance"]
    assert calc(*leak, "--distance", f"{distance} m")["plumes"][0]["ppm"] == pytest.approx(ppm)


def test_the_discussion_of_the_angles_in_annex_g():
    """Low wind would be no worse than 3 m/s only with a plume of 2.1 rad, which it prints as 120°."""
    criteria = load_criteria("low-wind", LowWindCriteria)
    widened = criteria.but(low_wind=criteria.low_wind.but(angle=Fraction("2.1")))
    assert calculate(widened, LowWind()).concentration_ratio == 1


def test_the_inversion_height_of_annex_g_doubles_where_the_note_halves_it(calc):
    def at(height):
        leak = ("--rate", "1 kg/s", "--height", height, "--duration", "3 min")
        return calc(*leak, "--substance", "phosgene", "--distance", "1 km")["plumes"][0]

    fitted = at("30 m")["mean_concentration"]
    assert [at(height)["axis_concentration"] / fitted for height in ("60 m", "15 m")] == pytest.approx([1, 4])


def test_likelihoods_of_the_note(calc):
    """It prints "over 2" for 1.4 to 3, and "4 to 8 %" for the winter."""
    winter = str(77 * 0.68 / 120)
    found = calc("--low-wind-share", "50 %", "--f3-share", "0,1", "--inversion-share", winter)["likelihood"]
    assert (found["low_wind"], found["stagnation"]) == (15, [1.44, 3])
    assert found["stagnation_inversion"] == pytest.approx([0.042, 0.087], abs=5e-4)
    assert calc()["likelihood"] is None


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (LEAK, "also needs --molar-mass, --dose"),
        (["--substance", "phosgene"], "also needs --rate, --height, --duration"),
        ([*LEAK, "--substance", "chlorine"], "no doses for 'chlorine'"),
        (["--stagnation", "1 h"], "also needs --duration"),
        (["--low-wind-share", "0.5"], "also needs --f3-share"),
        (["--low-wind-share", "50", "--f3-share", "0.1"], "from 0 to 1"),
        (["--low-wind-share", "0.95", "--f3-share", "0.1"], "more than all the time"),
        (["--height", "0 m"], "must be above 0"),
        (["--reach", "500"], "needs its unit"),
        (["study.yaml", "--reach", "5 m"], "takes no other figures"),
    ],
)
def test_unusable_calls(run, words, message):
    done = run("calc", "low-wind", *words)
    assert (done.status, message in done.err) == (2, True)


@pytest.mark.parametrize(("reach", "first"), [(19, 4), (20, 3), (199, 2), (200, 1), (267, 0), (400, 4)])
def test_the_weathers_that_take_a_cloud_to_the_public(calc, write, reach, first):
    (cloud,) = calc(write(STUDY % f"reach: {reach} m"))["accidents"]
    assert cloud["newly_reaches_public"] == [each["id"] for each in cloud["weathers"]][first:]


def test_the_verdicts_that_would_change(calc, write):
    found = calc(write(STUDY % "reach: 500 m, exposed: {sel: 0, sei: 4}, damage: {deaths: 3}"))
    changes = {(each["weather"], each["subject"]): (each["before"], each["after"]) for each in found["changes"]}
    assert ("low-wind", "cloud") not in changes
    assert changes["low-wind-inversion", "cloud"] == ("acceptable", "mmr-1")
    assert changes["low-wind-inversion", "deaths"] == ("acceptable", "unacceptable")
    assert changes["stagnation-inversion", "cloud"] == ("acceptable", "no")
    assert (found["reconstructed"], found["likelihood"]["low_wind"]) == (True, 15)


def test_a_walloon_event_accepted_for_its_distance_would_no_longer_be(calc, write):
    changes = calc(write(STUDY % "reach: 250 m"))["changes"]
    assert [(each["regime"], each["weather"], each["before"], each["after"]) for each in changes] == [
        ("wallonia", weather, "distance", "unacceptable")
        for weather in ("low-wind-inversion", "stagnation", "stagnation-inversion")
    ]


def test_it_stands_beside_the_french_verdict_and_never_scales_nobody_to_nobody(run, write):
    path = write(STUDY % "reach: 100 m, exposed: {sei: 0}, lethal_offsite: false")
    done = run("verdict", "france", path, "--json")
    assert (done.status, done.json["verdict"]) == (0, "acceptable")
    changes = [(each["weather"], each["after"]) for each in done.json["low_wind"]["changes"]]
    assert changes == [("stagnation", "incomplete"), ("stagnation-inversion", "incomplete")]
    assert "Would then reach the public: cloud." in run("verdict", "france", path).out
    assert "must be counted again" in run("calc", "low-wind", path).out


@pytest.mark.parametrize(
    ("study", "named"),
    [
        (STUDY % "", "'reach'"),
        ("accidents: {a: {phenomenon: toxic-cloud, reach: 5 m}}", "'public_distance'"),
        ("accidents: {a: {reach: 5 m}}", "'phenomenon'"),
        ("name: Empty", "no accidents"),
    ],
)
def test_missing_data_is_named(run, write, study, named):
    done = run("calc", "low-wind", write(study))
    assert (done.status, done.out.splitlines()[0], named in done.out) == (1, "Low wind: incomplete", True)

"""The Seveso and Walloon verdicts and the guide's calculations, as a user runs them."""

import math
from pathlib import Path

import pytest

from knowledge_base.files.studies import EXAMPLE

CASES = Path(__file__).parents[2] / "cases"


@pytest.mark.parametrize(
    ("words", "threshold"),
    [
        ("--one-hour 100ppm --duration 1h", 100),
        ("--one-hour 100ppm --duration 30min", 100 * 2 ** (1 / 3)),
        ("--one-hour 100mg/m³ --duration 15min --exponent 2", 200),
        ("--one-hour 100ppm --duration 600s", 100 * 6 ** (1 / 3)),
        ("--one-hour 100ppm --duration 5s", 100 * 6 ** (1 / 3)),
        ("--one-hour 100ppm --duration 4h", 25),
        ("--one-hour 100ppm --duration 4h --exponent 2", 25),
        ("NH3 --duration 30min", 220),
        ("ammoniac --duration 1min", 220),
        ("ammonia --duration 2h", math.sqrt(160 * 110)),
        ("ammonia --duration 6h", 110),
        ("ammonia --duration 16h", 55),
        ("ammonia --duration 15min --exponent 2", 320),
        ("oxygène --duration 1min", 25),
    ],
)
def test_a_toxic_threshold(run, words, threshold):
    done = run("calc", "toxic", *words.split(), "--json")
    assert (done.status, done.json["threshold"]) == (0, pytest.approx(threshold))


@pytest.mark.parametrize(("substance", "levels"), [("chlorine", [2, 20]), ("oxygen", [25, 35])])
def test_both_zones_are_given(run, substance, levels):
    zones = run("calc", "toxic", substance, "--duration", "1h", "--json").json["zones"]
    assert [zone["concentration"] for zone in zones] == levels


def test_a_study_brings_its_own_thresholds(run, write):
    study = write("substances: {x: {toxic_thresholds: [{duration: 1 h, aegl_2: 8, unit: mg/m3}]}}")
    assert "4 mg/m3" in run("calc", "toxic", "x", "--duration", "2h", "--study", study).out


@pytest.mark.parametrize(("substance", "named"), [("water", "toxic_thresholds"), ("amonia", "'ammonia'")])
def test_no_threshold_is_made_up(run, substance, named):
    done = run("calc", "toxic", substance, "--duration", "1h", "--json")
    assert (done.status, done.json["threshold"]) == (1, None)
    assert named in done.json["missing"][0]


@pytest.mark.parametrize(
    ("duration", "threshold"), [("1.25s", 51.2), ("19s", 6.4 * (20 / 19) ** 0.75), ("20s", 6.4), ("2min", 6.4)]
)
def test_the_heat_threshold_rises_only_under_twenty_seconds(run, duration, threshold):
    result = run("calc", "thermal", "--duration", duration, "--json").json
    assert result["threshold"] == pytest.approx(threshold)
    assert [other["value"] for other in result["others"]] == [8, 32, 44, 50, 160]


def bayes(run, words):
    return run("calc", "bayes", "--generic", "0,1/an", *words.split(), "--json").json


def test_bayes_moves_from_the_generic_frequency_to_that_of_the_site(run):
    assert bayes(run, "--failures 2 --duration 5yr --items 4")["frequency"] == pytest.approx(2.5 / 25)
    assert bayes(run, "--failures 0 --duration 15yr")["frequency"] == pytest.approx(0.025)
    assert bayes(run, "--failures 0 --duration 1s")["frequency"] == pytest.approx(0.1)
    assert bayes(run, "--failures 90000 --duration 90000yr")["high"] == pytest.approx(1.0055, abs=1e-3)


def test_the_credible_interval_is_that_of_the_gamma_distribution(run):
    exponential = bayes(run, "--failures 0 --duration 10yr --shape 1")
    assert (exponential["low"], exponential["high"]) == pytest.approx((-math.log(0.95) / 20, -math.log(0.05) / 20))
    assert math.erf(math.sqrt(20 * bayes(run, "--failures 0 --duration 15yr")["high"])) == pytest.approx(0.95)


@pytest.mark.parametrize(
    ("words", "status", "level", "pfd", "weakest"),
    [
        ("detector=2 logic=SIL3 valve=nc1", 0, 1, 0.1, ["valve"]),
        ("2 4 2", 0, 2, 0.01, ["element 1", "element 3"]),
        ("2 valve=?", 1, None, None, []),
        ("a=0 valve=?", 0, 0, 1, ["a"]),
    ],
)
def test_a_chain_has_the_level_of_its_weakest_element(run, words, status, level, pfd, weakest):
    done = run("calc", "confidence", *words.split(), "--json")
    assert (done.status, done.json["level"], done.json["pfd"], done.json["weakest"]) == (status, level, pfd, weakest)


@pytest.mark.parametrize(
    "words",
    [
        "toxic --duration 1h",
        "toxic chlorine --duration 30",
        "toxic chlorine --duration 0s",
        "toxic chlorine --duration 1h --exponent 0",
        "toxic --one-hour 100 --duration 1h",
        "toxic --one-hour 0ppm --duration 1h",
        "thermal --duration 0s",
        "bayes --generic 0 --failures 1 --duration 1yr",
        "bayes --generic 1 --failures 1.5 --duration 1yr",
        "bayes --generic 1 --failures 1e9 --duration 1yr",
        "bayes --generic 1 --failures 1 --duration 1yr --items 0",
        "bayes --generic 1 --failures 1 --duration 1yr --shape 0",
        "confidence 5",
        "confidence valve",
    ],
)
def test_a_call_that_cannot_be_used_is_refused(run, words):
    done = run("calc", *words.split())
    assert (done.status, done.out) == (2, "") and done.err


@pytest.mark.parametrize(
    ("words", "english", "french"),
    [
        (["verdict", "seveso", CASES / "seveso-sum.yaml"], "Seveso: lower tier", "Seveso : seuil bas"),
        (["verdict", "wallonia", CASES / "wallonia-acceptance.yaml", "--all"], ": unacceptable", ": inacceptable"),
        (["verdict", "wallonia", CASES / "wallonia-selection.yaml"], ": incomplete", ": incomplet"),
        (["verdict", "blackout", EXAMPLE], "Blackout review", "Revue de black-out"),
        (["calc", "toxic", "Cl2", "--duration", "20min"], "Chlorine, 20 min", "Chlore, 20 min"),
        (["calc", "thermal", "--duration", "10s"], "10.76 kW/m²", "Seuil thermique"),
        (["calc", "bayes", "--generic", "0.1", "--failures", "0", "--duration", "15yr"], "0.025/yr", "0.025/an"),
        (["calc", "confidence", "2", "1"], "chain: 1", "chaîne : 1"),
    ],
)
def test_the_answer_comes_first_in_either_language(run, words, english, french):
    assert english in run(*words).out.splitlines()[0]
    assert french in run(*words, "--lang", "fr").out.splitlines()[0]


def test_the_tables_show_their_working_and_name_each_colour(run):
    selection = run("verdict", "wallonia", CASES / "wallonia-selection.yaml", "--all").out
    assert "10000 kg -90 0.126 0 79432.8 kg" in " ".join(selection.split())
    assert "25 m from T-1: S3 0.125" in selection and "Mc 9929.1 kg" in selection
    assert "red: reaches the public" in run("verdict", "wallonia", CASES / "wallonia-acceptance.yaml").out


def test_a_tier_is_no_failure_but_an_open_one_is(run, write):
    study = "subsystems: {T: {contents: [{substance: %s, quantity: 99 t}]}}"
    assert [run("verdict", "seveso", write(study % name)).status for name in ("chlorine", "mystery")] == [0, 1]

"""suggest, ask, adopt, dismiss and query from the command line."""

import pytest

STUDY = """
# The tank farm
expertise_files: [site.yaml]
measures: {PSV-1: {type: relief-valve}}
subsystems:
  T-1:
    equipment: storage-tank  # built in 1970
    contents: [{substance: petrol}]
"""
SITE = """
format: causetree-expertise/1
cause_sources:
  gull-nests: {name: Gulls nest in the vent, type: vacuum, applies: {equipment: [bac], substance: [fuel]}}
  tank-bottom-corrosion: {status: retired}
"""


@pytest.fixture
def study(write):
    write(SITE, "site.yaml")
    return write(STUDY)


def test_from_options_in_either_language_with_a_warning_for_an_unknown_substance(run):
    words = ("--equipment", "bac", "--substance", "ammoniac", "tolune", "--substance", "eau", "--temperature", "-33°C")
    result = run("suggest", *words, "--feature", "calorifugé,inerté", "--json")
    assert result.status == 0
    assert {"id", "name", "type", "because"} <= set(result.json["cause_sources"][0])
    assert result.json["release_steps"] and result.json["reactions"]
    assert result.json["facts"][0] == "Storage tank, insulated, refrigerated (inferred), inerted, -33°C"
    assert [(warning["at"], warning["near"][0]) for warning in result.json["warnings"]] == [("tolune", "toluene")]
    assert "Did you mean 'Toluene'" in result.err


def test_a_site_file_adds_and_retires_entries(run, study):
    sources = {source["id"]: source for source in run("suggest", study, "T-1", "--json").json["cause_sources"]}
    assert sources["gull-nests"]["because"] == "Applies because it is a storage tank and it holds petrol (fuel)."
    assert "tank-overfilling" in sources and "tank-bottom-corrosion" not in sources


def test_adopting_and_dismissing_are_saved_with_the_comments_and_shown(run, study):
    assert run("adopt", study, "T-1", "tank-overfilling", "--json").json["releases"]
    assert run("dismiss", study, "T-1", "gull-nests", "--reason", "Vent: netted [bold]").status == 0
    assert "# The tank farm" in study.read_text() and "# built in 1970" in study.read_text()
    shown = run("suggest", study, "T-1").out
    assert "In the study: 1. Dismissed: 1." in shown
    assert "Gulls nest in the vent (gull-nests): Vent: netted [bold]" in shown
    assert run("check", study).status == 1
    assert run("dismiss", study, "T-1", "gull-nests", "--undo", "--json").json == {"dismissed": {}}


def test_one_wrong_id_saves_nothing(run, study):
    before = study.read_bytes()
    result = run("adopt", study, "T-1", "gull-nests", "tank-overfiling")
    assert (result.status, study.read_bytes()) == (2, before)
    assert "Did you mean 'tank-overfilling'" in result.err


def test_a_measure_gets_attention_points(run, study):
    first = run("suggest", study, "PSV-1", "--json").json["attention_points"][0]["id"]
    assert run("adopt", study, "PSV-1", first).status == 0
    assert f"({first}): in the study" in run("suggest", study, "PSV-1").out


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["suggest"], "--equipment storage-tank"),
        (["suggest", "--equipment", "reacter"], "Did you mean 'reactor'"),
        (["suggest", "--equipment", "pipe", "--temperature", "20"], "needs its unit"),
        (["suggest", "STUDY"], "Name one of: T-1"),
        (["suggest", "STUDY", "T1"], "Did you mean 'T-1'"),
        (["ask", "what", "a", "day"], "names no equipment"),
        (["query", "STUDY", "whereused"], "Use one of"),
        (["query", "STUDY", "DROP ALL"], "only read"),
    ],
)
def test_an_unusable_call_says_how_to_mend_it(run, study, words, message):
    result = run(*(study if word == "STUDY" else word for word in words))
    assert (result.status, result.out) == (2, "")
    assert message in result.err


def test_a_phrase_gives_what_the_options_give_and_shows_its_reading(run):
    asked = run("ask", "vieille pompe à essence", "--json").json
    assert (
        asked["cause_sources"]
        == run("suggest", "--equipment", "pump", "--substance", "petrol", "--json").json["cause_sources"]
    )
    assert [(r["words"], r["value"]) for r in asked["understood"]] == [("pompe", "pump"), ("essence", "petrol")]
    assert "Non compris\u00a0: vieille" in run("ask", "vieille pompe à essence", "--lang", "fr").out


def test_a_named_question_prints_a_table(run, study):
    assert run("query", study, "holding", "essence").out.splitlines()[1].split()[:2] == ["T-1", "petrol"]

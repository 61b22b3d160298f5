import pytest

STUDY = """
    substances: {x: {name: "[bold]Agent X[/]", hazards: [H260]}}
    subsystems:
      T-1: {contents: [{substance: x}], reactions: [thermite]}
      T-2: {contents: [{substance: toluene}, {substance: Toluène}]}
"""


def verdicts(result):
    return [(pair["a"], pair["b"], pair["verdict"]) for pair in result.json["pairs"]]


def test_there_is_one_pair_for_each_two_substances_named(run):
    result = run("interactions", "Sodium", "eau", "hexane", "--json")
    assert result.status == 1
    assert verdicts(result) == [
        ("sodium", "water", "incompatible"),
        ("sodium", "hexane", "no-known-reaction"),
        ("water", "hexane", "no-known-reaction"),
    ]
    assert list(result.json["pairs"][0]) == ["a", "b", "verdict", "because", "effects", "gases", "reactions"]


@pytest.mark.parametrize(("names", "status"), [("water nitrogen", 0), ("petrol air", 1), ("solvent water", 1)])
def test_only_no_known_reaction_is_all_well(run, names, status):
    assert run("interactions", *names.split()).status == status


def test_an_unknown_name_stays_as_typed_with_a_warning(run):
    result = run("interactions", "Amonia", "water", "--json")
    assert verdicts(result) == [("Amonia", "water", "unknown")]
    assert "Did you mean 'ammonia'" in result.err
    assert result.json["warnings"] == [result.err.strip()]


def test_frequent_substances_are_not_paired_among_themselves(run):
    result = run("interactions", "argon", "--frequent", "--json")
    assert [b for _, b, _ in verdicts(result)] == ["water", "air", "lubricant", "nitrogen", "oxygen"]
    assert result.status == 0


def test_the_text_puts_the_worst_pair_first(run):
    out = run("interactions", "nitrogen", "bleach", "hydrochloric acid").out
    assert out.index("Bleach + Hydrochloric acid: incompatible") < out.index(": no known reaction")
    assert "Possible gases: Chlorine" in out
    assert "Cause sources: chlorine-from-acidified-hypochlorite" in out


def test_it_speaks_french(run):
    out = run("interactions", "essence", "air", "--lang", "fr").out
    assert "Essence + Air : prudence" in out
    assert "Peut donner" in out


def test_a_subsystem_brings_the_studys_substances_and_chosen_reactions(run, write):
    out = run("interactions", "--study", write(STUDY), "--subsystem", "T-1").out
    assert "[bold]Agent X[/] + Water: incompatible" in out
    assert "(thermite): chosen" in out


def test_a_study_alone_pairs_all_that_it_holds(run, write):
    pairs = run("interactions", "--study", write(STUDY), "--json").json["pairs"]
    assert [(pair["a"], pair["b"]) for pair in pairs] == [("x", "toluene")]


def test_a_site_file_adds_substances(run, write):
    site = write("format: causetree-substances/1\nsubstances: {k: {name: Kleen, groups: [strong-base]}}", "site.yaml")
    result = run("interactions", "kleen", "HCl", "--substances", site, "--json")
    assert verdicts(result) == [("k", "hydrogen-chloride", "incompatible")]


def test_one_substance_against_the_catalogue_is_listed_by_verdict(run):
    lines = run("interactions", "chlorine", "--all").out.splitlines()
    assert "Hydrogen;" in next(line for line in lines if line.startswith("    incompatible"))
    assert "Nitrogen;" in next(line for line in lines if line.startswith("    no known reaction"))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([], "Two different substances"),
        (["water"], "--frequent"),
        (["water", "eau"], "Two different substances"),
        (["water", " "], "blank"),
        (["--subsystem", "T-1"], "--study"),
        (["water", "air", "--substances", "absent.yaml"], "no such file"),
    ],
)
def test_a_call_that_cannot_be_answered_says_why(run, words, message):
    result = run("interactions", *words)
    assert (result.status, result.out) == (2, "")
    assert message in result.err


def test_an_unknown_subsystem_gets_the_nearest(run, write):
    result = run("interactions", "--study", write(STUDY), "--subsystem", "T1")
    assert result.status == 2
    assert "'T-1'" in result.err

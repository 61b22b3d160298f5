"""The four reasons in their order, pollution, domino effects, isolation, and the colours of table D."""

from fractions import Fraction

import pytest

from ontology.faults import InputError

SPHERE = "V: {%s contents: [{substance: propane, state: gas, quantity: 9 t}], releases: {r: {impossible: Mounded}}}"
MEASURES = "measures: {XV: {type: sif, pfd: 0.01, test_interval: 1 yr}}"
EXAMINES = "examines: [rupture, liquid-leak, gas-leak, overflow, eruption, massive-release]"
NEAR, FAR = "reach: 99 m", "reach: 100 m"
SLOW = "reach: 400 m, slow: Takes hours"


@pytest.fixture
def study(judge):
    """Releases are a, b…; an accident is its release and its keys. Probability 1 and a jet fire unless it says."""

    def study(releases, *accidents, keys="public_distance: 100 m,", other="", more=""):
        listed = ", ".join(f"{id}: {{{EXAMINES}, {release}}}" for id, release in zip("abc", releases, strict=False))
        lines = []
        for n, accident in enumerate(accidents):
            defaults = [each for each in ("probability: 1", "phenomenon: jet-fire") if each.split()[0] not in accident]
            defaults = [each for each in defaults if "frequency" not in accident or "probability" not in each]
            lines.append(f"  x{n}: {{release: T/{', '.join([accident, *defaults])}}}")
        subsystems = ["subsystems:", f"  T: {{{keys} contents: [], releases: {{{listed}}}}}", f"  {other}"]
        return judge("\n".join([MEASURES, *subsystems, "accidents:", *lines, more]))

    return study


def event(result, id="T"):
    return next(each for each in result.feared_events if each.id == id)


@pytest.mark.parametrize(
    ("releases", "accidents", "verdict", "frequency"),
    [
        (["impossible: Buried"], [f"a, {FAR}"], "impossible", None),
        (["impossible: Buried", ""], [f"b, {NEAR}"], "distance", None),
        (["impossible: Buried", "", ""], [f"b, {SLOW}", f"c, {NEAR}"], "slow", None),
        ([""], [f"a, {NEAR}, slow: Takes hours"], "distance", None),
        ([""], [f"a, {NEAR}", f"a, {SLOW}"], "slow", None),
        (["frequency: 9.99e-7"], [f"a, {FAR}"], "event-frequency", "9.99e-7"),
        (["frequency: 9e-7"], [], "event-frequency", "9e-7"),
        (["frequency: 1e-6"], [f"a, {FAR}"], "unacceptable", "1e-6"),
        (["frequency: 7e-7", "frequency: 3e-7"], [f"a, {FAR}", f"b, {FAR}"], "unacceptable", "1e-6"),
        (["frequency: 7e-7", "frequency: 1"], [f"a, {FAR}", f"b, {NEAR}"], "event-frequency", "7e-7"),
        (["frequency: 1e-5"], [f"a, {FAR}, probability: 0.1"], "unacceptable", "1e-5"),
        (["frequency: 1e-5"], [f"a, {FAR}, probability: 0.099", f"a, {NEAR}"], "phenomenon-frequency", "1e-5"),
        (["frequency: 1e-5"], [f"a, {FAR}, frequency: 9e-7"], "phenomenon-frequency", "1e-5"),
        ([""], [f"a, {FAR}, frequency: 9e-7"], "phenomenon-frequency", None),
        (["frequency: 7e-7"] * 2, [f"a, {FAR}", f"b, {FAR}, phenomenon: vce"], "phenomenon-frequency", "1.4e-6"),
        (
            ["frequency: 7e-7"] * 2,
            [f"a, {FAR}, phenomenon: UVCE", f"b, {FAR}, phenomenon: vce"],
            "unacceptable",
            "1.4e-6",
        ),
        (["frequency: 1e-5"], ["a, slow: Takes hours"], "unacceptable", "1e-5"),
        (["frequency: 1e-5"], ["a, probability: 0.01"], "phenomenon-frequency", "1e-5"),
        (["frequency: 1e-5"], [f"a, {NEAR}, slow: Takes days, phenomenon: pollution"], "unacceptable", "1e-5"),
        (["frequency: 1e-7"], [f"a, {NEAR}, phenomenon: eaux d'extinction"], "event-frequency", "1e-7"),
        (["impossible: Double wall"], ["a, phenomenon: pollution"], "impossible", None),
        (["frequency: 1e-5", ""], [f"a, {FAR}", f"b, {FAR}"], "unacceptable", None),
        (["frequency: 1e-5, impossible: false"], [f"a, {FAR}, slow: non, justification: ' '"], "unacceptable", "1e-5"),
    ],
)
def test_the_verdict_is_the_first_reason_that_holds(study, releases, accidents, verdict, frequency):
    result = study(releases, *accidents)
    assert (event(result).verdict, event(result).frequency) == (verdict, frequency and Fraction(frequency))
    assert result.passed == (verdict != "unacceptable")
    assert event(result).because and event(result).section


@pytest.mark.parametrize(
    ("releases", "accidents", "keys", "named"),
    [
        ([""], [f"a, {FAR}"], None, "T/a has no frequency"),
        (["frequency: 1e-6"], [], None, "T/a has no accident"),
        (["frequency: 1e-4", "frequency: 1e-9"], [f"a, {FAR}, probability: 1e-9"], None, "T/b has no accident"),
        (["frequency: 1e-4"], [f"a, {FAR}, probability: "], None, "'probability'"),
        (["frequency: 1e-4"], [f"a, {FAR}"], "", "'public_distance'"),
        (["frequency: 7e-7"] * 2, [f"a, {FAR}", f"b, {FAR}, phenomenon: "], None, "'phenomenon'"),
        (["frequency: 1e-7"], [f"a, {FAR}, frequency: 1e-4"], None, "more frequent than its release"),
        (["justification: Water curtain"], [f"a, {FAR}"], None, "T/a has no frequency"),
    ],
)
def test_what_is_missing_is_named(study, releases, accidents, keys, named):
    result = study(releases, *accidents, **({} if keys is None else {"keys": keys}))
    assert (event(result).verdict, result.verdict, event(result).light.colour) == ("incomplete", "incomplete", "grey")
    assert named in event(result).because and named in result.missing[0]


def test_no_public_distance_is_needed_for_what_is_rare_or_slow(study):
    assert event(study(["frequency: 1e-7"], f"a, {FAR}", keys="")).verdict == "event-frequency"
    assert event(study([""], f"a, {SLOW}", keys="")).verdict == "slow"


@pytest.mark.parametrize("holder", range(3))
def test_a_justification_may_stand_on_the_subsystem_the_release_or_the_accident(study, holder):
    on = ["justification: A water curtain is not modelled," if n == holder else "" for n in range(3)]
    result = study([f"{on[1]} frequency: 2e-6"], f"a, {on[2]} {FAR}", keys=f"{on[0]} public_distance: 100 m,")
    found = event(result)
    assert (found.verdict, found.light.colour, found.phenomena[0].light.colour) == ("justified", "orange", "orange")
    assert result.passed and found.remarks == ("A water curtain is not modelled",)


@pytest.mark.parametrize(("other", "verdict"), [("9e-7", "justified"), ("1e-6", "unacceptable")])
def test_a_justification_covers_only_what_it_is_written_on(study, other, verdict):
    releases = ["frequency: 5e-7, justification: Cautious model", f"frequency: {other}"]
    assert event(study(releases, f"a, {FAR}", f"b, {FAR}")).verdict == verdict


@pytest.mark.parametrize("keys", ["impossible: true", "justification: oui"])
def test_yes_is_no_reason(study, keys):
    with pytest.raises(InputError, match="gives no reason"):
        study([keys])


def test_feared_event_parts_releases_and_a_split_that_matters_is_pointed_out(study):
    result = study(["frequency: 7e-7, feared_event: leak", "frequency: 7e-7"], f"a, {FAR}", f"b, {FAR}")
    assert {each.id: each.verdict for each in result.feared_events} == dict.fromkeys(["leak", "T"], "event-frequency")
    assert "1.4e-6" in result.warnings[0]


def test_feared_event_joins_the_releases_of_several_subsystems(study):
    other = "U: {public_distance: 50 m, releases: {r: {frequency: 7e-7, feared_event: leak}}}"
    more = "  y: {release: U/r, probability: 1, phenomenon: jet-fire, reach: 50 m}"
    (found,) = study(["frequency: 7e-7, feared_event: leak"], f"a, {FAR}", other=other, more=more).feared_events
    assert (found.verdict, found.subsystems) == ("unacceptable", ("T", "U"))


@pytest.mark.parametrize(
    ("sphere", "accident", "verdict", "cross"),
    [
        ("position: [30 m, 0 m],", f"{NEAR}, domino_reach: 30 m", "unacceptable", True),
        ("position: [30 m, 0 m],", f"{SLOW}, domino_reach: 30 m", "unacceptable", True),
        ("position: [30 m, 0 m],", f"{NEAR}, domino_reach: 29.9 m", "distance", False),
        ("position: [40 m, 0 m], radius: 10 m,", f"{NEAR}, domino_reach: 30 m", "unacceptable", True),
        ("", f"{NEAR}, domino_reach: 30 m", "incomplete", None),
        ("", f"{NEAR}, domino_reach: 30 m, probability: 0.01", "phenomenon-frequency", None),
    ],
)
def test_an_accident_that_touches_selected_equipment_is_never_dropped(study, sphere, accident, verdict, cross):
    keys = "public_distance: 100 m, position: [0 m, 0 m],"
    found = event(study(["frequency: 1e-5"], f"a, {accident}", keys=keys, other=SPHERE % sphere))
    assert (found.verdict, found.releases[0].accidents[0].domino) == (verdict, cross)


def test_touching_equipment_that_is_not_selected_is_no_domino_effect(study):
    keys, other = "public_distance: 100 m, distances: {V: 1 m},", (SPHERE % "").replace("9 t", "9 kg")
    assert (
        event(study(["frequency: 1"], f"a, {NEAR}, domino_reach: 30 m", keys=keys, other=other)).verdict == "distance"
    )


def test_domino_effects_are_one_more_sum(study):
    accidents = [f"a, {FAR}, domino_reach: 9 m, probability: 0.05, phenomenon: {kind}" for kind in ("vce", "bleve")]
    found = event(
        study(["frequency: 1e-5"], *accidents, keys="public_distance: 9 m, distances: {V: 5 m},", other=SPHERE % "")
    )
    assert [(each.id, each.light.colour) for each in found.phenomena] == [
        ("vce", "green"),
        ("fireball", "green"),
        ("domino", "red"),
    ]
    assert (found.verdict, found.phenomena[2].frequency) == ("unacceptable", Fraction("1e-6"))


def test_a_fire_that_reaches_dangerous_equipment_with_no_domino_reach_is_incomplete(study):
    result = study([""], f"a, {NEAR}", keys="public_distance: 100 m, distances: {V: 5 m},", other=SPHERE % "")
    assert (result.verdict, ("accidents", "x0", "domino_reach") in [each.field for each in result.missing]) == (
        "incomplete",
        True,
    )


@pytest.mark.parametrize(
    ("release", "uninterrupted", "verdict"),
    [
        ("1e-5", None, "incomplete"),
        ("1e-7", None, "event-frequency"),
        ("1e-5", "reach: 10 m, probability: 0.01", "incomplete"),
        ("1e-5", "reach: 300 m, probability: 0.01, phenomenon: vce", "incomplete"),
        ("1e-5", "reach: 300 m, probability: 0.01", "phenomenon-frequency"),
        ("1e-4", "reach: 300 m, probability: 0.01", "unacceptable"),
        ("1e-4", "reach: 300 m, probability: 0.001", "incomplete"),
        ("1e-4", "reach: 90 m, probability: 0.001", "distance"),
    ],
)
def test_a_reach_that_relies_on_isolation_needs_the_uninterrupted_leak(study, release, uninterrupted, verdict):
    accidents = ["a, reach: 20 m, isolated_by: XV", *([f"a, {uninterrupted}"] if uninterrupted else [])]
    found = event(study([f"frequency: {release}"], *accidents))
    assert found.verdict == verdict
    assert bool(found.missing) == (verdict == "incomplete")


def test_an_unknown_isolation_is_refused(study):
    with pytest.raises(InputError, match="'XV1' is not a measure"):
        study([""], "a, isolated_by: XV1")


@pytest.mark.parametrize("flaw", ["lopa: false", "suggested: true", "measures: [NONE]"])
def test_a_tree_that_gives_no_sound_frequency_leaves_the_event_incomplete(study, flaw):
    tree = "cause_sources: {s: {%s frequency: 1e-5, releases: {a: [XV]}}}, public_distance: 9 m,"
    assert event(study([""], f"a, {FAR}", keys=tree % "")).frequency == Fraction("1e-7")
    assert event(study([""], f"a, {FAR}", keys=tree % f"{flaw},")).verdict == "incomplete"


def test_table_d_has_a_colour_and_a_word_for_each_reach_and_frequency(study):
    accidents = [
        f"a, {NEAR}",
        f"a, {FAR}, probability: 0.01",
        "a, probability: 0.01, phenomenon: vce",
        "a, phenomenon: pollution",
    ]
    found = event(study(["frequency: 1e-5"], *accidents))
    assert [line.light and (line.light.colour, line.light.word) for line in found.releases[0].accidents] == [
        ("green", "short of the public"),
        ("red", "reaches the public"),
        ("grey", "unknown"),
        None,
    ]
    assert (found.frequency_light.colour, found.light.colour) == ("red", "red")
    assert [(each.id, each.light.colour) for each in found.phenomena] == [
        ("jet-fire", "green"),
        ("vce", "green"),
        ("pollution", "red"),
    ]


def test_a_frequency_just_under_the_limit_is_not_shown_as_the_limit(study):
    assert "9.99e-7/yr, under 1e-6/yr" in event(study(["frequency: 9.9999e-7"])).because


def test_a_study_can_replace_the_limit(study):
    result = study(["frequency: 5e-7"], f"a, {FAR}", more="regimes: {wallonia: {frequency_limit: 1e-7/yr}}")
    assert result.verdict == "unacceptable"
    assert [used.id for used in result.criteria if used.flag == "study"] == ["frequency_limit"]


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("name: Nothing", "incomplete"),
        ("subsystems: {T: {}}", "incomplete"),
        ("subsystems: {T: {contents: []}}", "acceptable"),
        ("subsystems: {T: {contents: [{substance: phosgene}]}}", "incomplete"),
        ("subsystems: {T: {releases: {r: {frequency: 1e-7}}}}", "incomplete"),
        ("subsystems: {T: {contents: [{substance: mystery}], releases: {r: {frequency: 1e-7}}}}", "incomplete"),
        ("subsystems: {T: {contents: []}}\naccidents: {a: {frequency: 1e-3}}", "incomplete"),
    ],
)
def test_nothing_escapes_the_verdict_of_the_whole(judge, text, verdict):
    assert judge(text).verdict == verdict

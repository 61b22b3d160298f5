"""Small studies that leave something out, say it twice or claim too much, each with its right answer."""

import pytest

import causetree

EVENTS = "examines: [rupture, liquid-leak, gas-leak, overflow, eruption, massive-release]"
TESTED = "test_interval: 1 yr"
TRIP = f"type: sif, pfd: 0.01, {TESTED}"


def tree(measures, guards, cause="event: Upset, frequency: 0.1", target="1e-3", more=""):
    return (
        f"{more}\nmeasures: {{{measures}}}\nsubsystems:\n  T:\n    releases: {{r: {{target: {target}}}}}\n"
        f"    cause_sources: {{s: {{causes: [{{id: e, {cause}}}], releases: {{r: [{guards}]}}}}}}"
    )


def failing(tags):
    return f"event: Upset, frequency: 0.1, fails: [{tags}]"


LOOPS = f"L: {{type: control-loop, failure_rate: 0.1, %s}}, A: {{type: alarm, pfd: 0.1, {TESTED}, %s}}"
FILLING = "condition: Filling, measures: L"
LOOP_ON_DCS = "components: {LIC-1: {needs: [DCS]}, DCS: {%s}}"
SCENARIOS = {
    "sound": (tree(f"M: {{{TRIP}, uses: [PT-1]}}", "M", failing("PT-2")), "met", []),
    "the cause fails the measure": (tree(f"M: {{{TRIP}}}", "M", failing("m")), "gap", []),
    "the cause fails a measure that uses it": (
        tree(f"M: {{{TRIP}, uses: [PT-1]}}, L: {{uses: [PT-1]}}", "M", failing("L")),
        "gap",
        [],
    ),
    "a measure uses another": (tree(f"M: {{{TRIP}, uses: [N]}}, N: {{{TRIP}}}", "M, N", target="1e-5"), "gap", []),
    "a component needs a measure": (
        tree(
            f"M: {{{TRIP}, uses: [X]}}, N: {{{TRIP}, uses: Y}}",
            "M, N",
            target="1e-5",
            more="components: {X: {needs: N}}",
        ),
        "gap",
        [],
    ),
    "what the failed loop needs": (
        tree(f"M: {{{TRIP}, uses: DCS}}", "M", failing("LIC-1"), more=LOOP_ON_DCS % ""),
        "gap",
        [],
    ),
    "but not a utility": (
        tree(f"M: {{{TRIP}, uses: DCS}}", "M", failing("LIC-1"), more=LOOP_ON_DCS % "utility: true"),
        "met",
        [],
    ),
    "one measure twice": (
        tree(f"M-1: {{{TRIP}, uses: A}}, m1: {{{TRIP}, uses: B}}", "M-1, m1", target="1e-5"),
        "gap",
        [],
    ),
    "its worse number counts": (tree(f"M-1: {{{TRIP}, uses: A}}, M1: {{pfd: 0.1, {TESTED}}}", "M-1"), "gap", []),
    "an alarm with no uses": (tree(LOOPS % ("uses: LT-1", ""), "A", FILLING, "0.01"), "gap", []),
    "a loop with no uses": (tree(LOOPS % ("", "uses: LT-2"), "A", FILLING, "0.01"), "gap", []),
    "uses that say nothing": (tree(LOOPS % ("uses: LT-1", "uses: [TBD]"), "A", FILLING, "0.01"), "gap", []),
    "a good number with no type": (tree(f"M: {{pfd: 0.01, {TESTED}}}", "M"), "met", ["optimistic-pfd"]),
    "a typical value by its name": (tree(f"M: {{{TRIP}, uses: X, basis: SIL 1}}", "M"), "gap", ["basis-mismatch"]),
    "a failed loop with no uses": (tree(LOOPS % ("", "uses: LT-2"), "A", failing("L"), "0.01"), "gap", []),
    "a note that says nothing": (tree(LOOPS % ("independence: TBD", "uses: LT-2"), "A", FILLING, "0.01"), "gap", []),
    "a note that says why": (
        tree(LOOPS % ("independence: A local panel", "uses: LT-2"), "A", FILLING, "0.01"),
        "met",
        [],
    ),
    "a waiver that says nothing": (
        tree(f"M: {{{TRIP}, uses: PT-1, independent_of: {{T/e: todo}}}}", "M", failing("PT-1")),
        "gap",
        [],
    ),
    "no components": (tree(f"M: {{{TRIP}}}", "M", failing("LT-1")), "met", ["independence-unchecked"]),
    "a letter for a digit": (tree(f"M: {{{TRIP}, uses: LT-101}}", "M", failing("LT-1O1")), "met", ["near-tag"]),
    "a slip among the needs": (
        tree(f"M: {{{TRIP}, uses: X}}", "M", failing("DCS-10"), more="components: {X: {needs: DCS-1O}}"),
        "met",
        ["near-tag"],
    ),
    "past SIL 4": (
        tree("M: {type: sif, pfd: 1e-6, test_interval: 30 yr, uses: A}", "M", target="1e-7"),
        "gap",
        ["optimistic-pfd", "rare-test"],
    ),
    "an alarm past its limit": (
        tree(f"A: {{type: alarm, pfd: 0.01, {TESTED}, uses: X}}", "A"),
        "gap",
        ["optimistic-pfd"],
    ),
    "a typical value waives nothing": (
        tree(f"A: {{type: alarm, pfd: 0.01, basis: sil-2-pfd, {TESTED}, uses: X}}", "A"),
        "gap",
        ["optimistic-pfd"],
    ),
    "a reason does": (
        tree(f"A: {{type: alarm, pfd: 0.01, reliability: 900 drills, {TESTED}, uses: X}}", "A"),
        "met",
        ["optimistic-pfd"],
    ),
    "a loop past its limit": (
        tree("L: {type: control-loop, failure_rate: 1e-3}", "", FILLING),
        "gap",
        ["optimistic-pfd"],
    ),
    "better than its basis": (
        tree(f"D: {{type: rupture-disc, pfd: 1e-3, basis: rupture-disc-pfd, {TESTED}}}", "D", target="1e-4"),
        "gap",
        ["basis-mismatch"],
    ),
    "a cause better than its basis": (
        tree("", "", "event: E, frequency: 1e-3, basis: pump-failure"),
        "gap",
        ["basis-mismatch"],
    ),
    "an untested trip as a rate": (tree("L: {type: sif, failure_rate: 1e-4}", "", FILLING), "incomplete", ["untested"]),
    "an untested trip as an unavailability": (
        tree(
            "U: {type: sif, unavailability: 1e-4}",
            "",
            "event: G, gate: and, causes: [{event: E, frequency: 0.1}, {condition: C, measures: U}]",
        ),
        "gap",
        ["untested"],
    ),
}


@pytest.mark.parametrize("case", SCENARIOS)
def test_a_scenario_gets_its_verdict_and_its_warnings(write, case):
    text, verdict, warnings = SCENARIOS[case]
    [scenario] = causetree.check(write(text)).scenarios
    assert (scenario.verdict, list(scenario.warnings)) == (verdict, warnings)


@pytest.mark.parametrize("key", ["uses", "needs", "fails"])
@pytest.mark.parametrize(
    ("entry", "tag", "verdict"),
    [
        *((entry, "PT-101", "gap") for entry in ("PT-101 SIS-1", "SIS 1 PT 101", "PT-101/SIS-1", "air and PT-101")),
        *(
            (entry, "PT-101", "gap")
            for entry in ("PT-101\u200b", "\ufeffPT-101", "PT\u00ad101", "ＰＴ-101", "PT-100/101")
        ),
        ("power air", "power", "gap"),
        ("PT-101A/B", "PT-101B", "gap"),
        ("PT-101 A", "PT-101 B", "met"),
        ("CO2 bottle", "CO2 detector", "met"),
    ],
)
def test_tags_that_are_run_together_or_pasted_hide_no_dependence(write, key, entry, tag, verdict):
    uses, fails = {"uses": (entry, tag), "needs": ("X", tag), "fails": (tag, entry)}[key]
    more = f"components: {{X: {{needs: ['{entry}']}}}}" if key == "needs" else ""
    text = tree(f"M: {{{TRIP}, uses: ['{uses}']}}", "M", failing(f"'{fails}'"), more=more)
    assert causetree.check(write(text)).scenarios[0].verdict == verdict


def site(releases, accidents, held="methanol", keys="ruled_out: {fire: It is too dilute to burn},", more=""):
    contents = f"contents: [{{substance: {held}, state: liquid, quantity: 5000 t}}]"
    return (
        f"{more}\nsubsystems:\n  T: {{temperature: 20 °C, public_distance: 100 m, {contents}, {keys}\n"
        f"    releases: {{{releases}}}}}\naccidents: {{{accidents}}}"
    )


def accident(keys="", id="a", phenomenon="toxic-cloud", release="r"):
    usual = {"probability": "1", "reach": "300 m", "exposed": "{sels: 0, sel: 1, sei: 5}", "damage": "{deaths: 10}"}
    stated = [f"{key}: {value}" for key, value in usual.items() if f"{key}:" not in keys]
    return f"{id}: {{release: T/{release}, phenomenon: {phenomenon}, {', '.join(stated)}, {keys}}}"


RARE, FREQUENT = (f"r: {{frequency: {frequency}, {EVENTS}}}" for frequency in ("1e-9", "1e-2"))
SOURCE = "ruled_out: {fire: It is too dilute to burn}, cause_sources: {s: {frequency: 1e-2, releases: {r: [%s]}}},"
ALARM = f"measures: {{A: {{type: alarm, pfd: 1e-8, {TESTED}, uses: X}}}}"
ALL, ADVERSE, UNKNOWN = ("acceptable",) * 3, ("unacceptable", "unacceptable", "no"), ("incomplete",) * 3
SITES = {
    "sound": (site(RARE, accident()), ALL, ""),
    "a release with no accident": (site(f"{RARE}, burst: {{frequency: 1e-2}}", accident()), UNKNOWN, "T/burst"),
    "and a reason": (site(f"{RARE}, drip: {{frequency: 1, no_accident: A few grams}}", accident()), ALL, ""),
    "and a placeholder": (site(f"{RARE}, drip: {{frequency: 1, no_accident: ok}}", accident()), UNKNOWN, "T/drip"),
    "a flammable with no fire": (site(RARE, accident(), keys=""), UNKNOWN, "a fire or an explosion"),
    "ruled out with no reason": (site(RARE, accident(), keys="ruled_out: {fire: TBD},"), UNKNOWN, "a fire"),
    "a toxic with no cloud": (site(RARE, accident(phenomenon="pool-fire")), UNKNOWN, "a toxic cloud"),
    "an ecotoxic with no pollution": (
        site(RARE, accident(phenomenon="pool-fire"), "diesel"),
        ("incomplete", "incomplete", "acceptable"),
        "a pollution",
    ),
    "a spill with no phenomenon and no water": (
        site(RARE, accident(phenomenon=""), "diesel"),
        ("acceptable", "incomplete", "acceptable"),
        "a pollution",
    ),
    "an unknown substance": (site(RARE, accident(), "methanoll"), UNKNOWN, "methanoll"),
    "feared events left out": (site("r: {frequency: 1e-9}", accident()), ("incomplete", *ALL[1:]), "feared events"),
    "stated under its tree": (site(RARE, accident(), keys=SOURCE % ""), ADVERSE, ""),
    "and waived": (site(RARE.replace("}", ", basis: Site records}"), accident(), keys=SOURCE % ""), ALL, ""),
    "an accident stated under its release": (site(FREQUENT, accident("frequency: 1e-9")), ADVERSE, ""),
    "an optimistic alarm": (
        site(f"r: {{{EVENTS}}}", accident(), keys=SOURCE % "A", more=ALARM),
        ("unacceptable", "unacceptable", "mmr-2"),
        "",
    ),
    "no deaths in a lethal zone": (
        site(RARE, accident("damage: {water_volume: 10 m3}")),
        ("acceptable", "incomplete", "acceptable"),
        "'deaths'",
    ),
}


@pytest.mark.parametrize("case", SITES)
def test_each_regime_asks_for_what_the_study_calls_for(write, case):
    text, verdicts, said = SITES[case]
    found = [causetree.verdict(regime, write(text)) for regime in ("wallonia", "switzerland", "france")]
    assert tuple(each.verdict for each in found) == verdicts
    assert all(said in each.missing[0] for each in found if each.verdict == "incomplete")
    if verdicts == ALL:
        assert all(any("Site records" in note for note in each.warnings) == (case == "and waived") for each in found)


SHORT = "reach: 30 m, exposed: {sei: 0}"
ISOLATED = accident(f"{SHORT}, isolated_by: [XV]") + ", " + accident("probability: 1e-3", "b")
LEAK = f"r: {{frequency: 1e-4, {EVENTS}}}"


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        (site(FREQUENT, accident(SHORT)), "distance"),
        (site(FREQUENT, accident(SHORT, phenomenon="")), "incomplete"),
        (site(FREQUENT, accident("reach: 30 m")), "incomplete"),
        *((site(FREQUENT, accident(f"slow: {time}")), "slow") for time in ("6 h", "Il faut plusieurs heures")),
        *(
            (site(FREQUENT, accident(f"slow: {time}")), "unacceptable")
            for time in ("30 s", "20 minutes", "45", "not slow", "TBD by HSE")
        ),
        (site(LEAK, ISOLATED, more=f"measures: {{XV: {{pfd: 1e-3, {TESTED}}}}}"), "phenomenon-frequency"),
        (site(LEAK, ISOLATED, more="measures: {XV: {pfd: 1e-3}}"), "incomplete"),
        (site(LEAK, ISOLATED, more=f"measures: {{XV: {{pfd: 1e-3, {TESTED}, suggested: true}}}}"), "incomplete"),
        (site(LEAK, ISOLATED, more=f"measures: {{XV: {{type: alarm, pfd: 1e-3, {TESTED}}}}}"), "incomplete"),
    ],
)
def test_a_feared_event_is_dropped_only_on_what_holds(write, text, verdict):
    assert causetree.verdict("wallonia", write(text)).feared_events[0].verdict == verdict


@pytest.mark.parametrize(("other", "selected"), [("hall A", True), ("Hall-A.", True), ("Hall B", False)])
def test_two_spellings_of_a_compartment_are_one(write, other, selected):
    keys = "temperature: 20 °C, contents: [{substance: methanol, state: liquid, quantity: 600 kg}]"
    text = f"subsystems: {{A: {{compartment: Hall A, {keys}}}, B: {{compartment: {other}, {keys}}}}}"
    assert [line.selected for line in causetree.verdict("wallonia", write(text)).selection] == [selected] * 2


@pytest.mark.parametrize(("other", "noted"), [("Stroe 1", True), ("Store no. 1", True), ("Store 2", False)])
def test_compartments_that_look_alike_are_noted(write, other, noted):
    text = f"subsystems: {{A: {{compartment: Store 1, contents: []}}, B: {{compartment: {other}, contents: []}}}}"
    assert bool(causetree.verdict("wallonia", write(text)).warnings) == noted


@pytest.mark.parametrize(
    ("other", "told"), [("12.3", "look alike"), ("12300 m", "look alike"), ("TBD", "its 'segment'")]
)
def test_a_segment_that_may_be_another_is_a_question(write, other, told):
    two = (
        f"a{n}: {{segment: {name}, frequency: 1e-9, damage: {{deaths: 10}}}}"
        for n, name in enumerate(("km-12.3", other))
    )
    found = causetree.verdict(
        "switzerland", write(f"regimes: {{switzerland: {{kind: route}}}}\naccidents: {{{', '.join(two)}}}")
    )
    assert told in " ".join((*found.missing, *found.warnings))


def test_what_is_ruled_out_is_shown_with_each_verdict(run, write):
    path = write(site(RARE, accident()))
    assert all("too dilute" in run("verdict", regime, path).out for regime in ("wallonia", "switzerland", "france"))


def test_two_spellings_of_a_feared_event_are_one(write):
    releases = f"r: {{frequency: 6e-7, feared_event: Leak, {EVENTS}}}, q: {{frequency: 6e-7, feared_event: leak}}"
    [event] = causetree.verdict(
        "wallonia", write(site(releases, f"{accident()}, {accident('', 'b', release='q')}"))
    ).feared_events
    assert event.verdict == "unacceptable"


@pytest.mark.parametrize(("kilometres", "decision"), [((12, 13, 14), "required"), ((12, 14, 16), "not-required")])
def test_whole_kilometres_in_a_row_are_consecutive(write, kilometres, decision):
    limits = "check_limits: {upper_line: {frequency: 1e-4}, lower_line: {frequency: 1e-6}}"
    spills = (f"a{n}: {{segment: km-{n}, frequency: 1e-3, damage: {{water_area: 5 km2}}}}" for n in kilometres)
    text = f"regimes: {{switzerland: {{kind: existing-network, {limits}}}}}\naccidents: {{{', '.join(spills)}}}"
    assert causetree.verdict("switzerland", write(text)).risk_study == decision


@pytest.mark.parametrize(("is_new", "verdict"), [("true", "no"), ("false", "mmr-2")])
def test_a_new_site_counts_every_accident_in_rank_2(write, is_new, verdict):
    six = ", ".join(f"a{n}: {{frequency: 5e-5, exposed: {{sels: 0, sel: 0, sei: 500}}}}" for n in range(6))
    text = f"regimes: {{france: {{new_site: {is_new}}}}}\naccidents: {{{six}}}"
    assert causetree.verdict("france", write(text)).verdict == verdict


def test_what_is_missing_comes_first_and_says_where_to_enter_it(run, write):
    path = write(site(RARE, accident(), keys=""))
    [missing] = causetree.verdict("france", path).missing
    assert (missing.address, missing.key) == (("subsystems", "T", "ruled_out"), "fire")
    printed = run("verdict", "france", path, "--json").json
    assert printed["missing"] == [missing]
    assert printed["needs"] == [{"address": ["subsystems", "T", "ruled_out"], "key": "fire", "words": missing}]
    assert run("verdict", "france", path).out.splitlines()[2].startswith("Enter next: Methanol in T")


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_waiver_is_in_the_check_the_report_and_the_diff(run, write, tmp_path, language):
    text = site(f"r: {{target: 1e-3, {EVENTS}}}", accident(), keys=SOURCE % "A", more=ALARM)
    before, after = (
        write(f"format: causetree/1\n{text}", "before.yaml"),
        write(text.replace("uses: X", "uses: X, basis: Drills")),
    )
    assert "Drills" in run("check", after, "--lang", language).out
    run("report", after, "-o", tmp_path / "report.html", "--lang", language)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Drills" in page and "too dilute" in page
    changes = run("diff", before, after, "--json", "--lang", language).json["changes"]
    assert ("waiver", "worse", "A") in [(change["kind"], change["effect"], change["at"]) for change in changes]


def test_the_import_and_the_export_show_the_number_that_counts(run, write, tmp_path):
    sheet = write("Cause,Frequency,IPL 1,IPL 1 PFD,Target\nOverfill,0.1,LAH-1 alarm,0.001,1e-4", "sheet.csv")
    study, table = tmp_path / "imported.yaml", tmp_path / "out.csv"
    [row] = run("import", sheet, "-o", study, "--test-interval", "1 yr", "--json").json["audit"]
    assert (row["verdict"], [found["kind"] for found in row["disagreements"]]) == ("gap", ["limited"])
    run("export", study, "-o", table)
    assert "counts as 0.1" in table.read_text(encoding="utf-8")


@pytest.mark.parametrize("holder", ["name: A\n%s", "description: |\n  A\n%s"])
def test_an_unfinished_merge_is_named(run, write, holder):
    done = run("check", write(holder % "<<<<<<< ours\ncompany: B\n=======\ncompany: C\n>>>>>>> theirs"))
    assert (done.status, "git merge was left unfinished" in done.err) == (2, True)


def test_a_placeholder_takes_the_place_of_no_component_in_a_diff(run, write):
    text = "format: causetree/1\n" + tree(f"M: {{{TRIP}, uses: [PT-1]}}", "M", failing("PT-1"))
    assert run("diff", write(text), write(text.replace("uses: [PT-1]", "uses: [TBD]"), "after.yaml")).status == 1

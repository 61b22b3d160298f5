"""What is unknown about one equipment or accident holds back the verdict, and is named."""

from fractions import Fraction

import pytest

import causetree
from ontology.faults import InputError

SUBSTANCES = """substances:
  poison: {hazards: [H331], boiling_point: 0 °C}
  unmeasured: {hazards: [H331]}
  fuel: {hazards: [H220]}
  fishy: {hazards: [H400]}
measures: {XV: {type: sif, pfd: 0.01, test_interval: 1 yr}}
"""
POISON = "{substance: poison, state: gas, quantity: 1 kg}"
DANGER = """D: {position: [0 m, 0 m], contents: [{substance: poison, state: gas, quantity: 1 t}],
    releases: {r: {impossible: Buried}}}"""
LEAK = "releases: {r: {frequency: 1e-3}}"


@pytest.fixture
def site(judge):
    """T has these keys, beside the others. Each accident follows from T/r."""

    def site(keys, *accidents, others="E: {contents: []}"):
        listed = ", ".join(f"x{n}: {{release: T/r, {accident}}}" for n, accident in enumerate(accidents))
        result = judge(f"{SUBSTANCES}subsystems: {{T: {{{keys}}}, {others}}}\naccidents: {{{listed}}}")
        site.line = next(line for line in result.selection if line.id == "T")
        site.event = next((event for event in result.feared_events if event.id == "T"), None)
        return result

    return site


def says(lines, words):
    return any(words in line for line in lines)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        *((f"equipment: {kind}, contents: [{POISON}]", "'flow'") for kind in ("pump", "compressor", "loading-station")),
        (f"contents: [{POISON}, {{substance: fishy, state: solid, quantity: 1 kg}}]", "'lc50'"),
        ("temperature: 20 °C, contents: [{substance: unmeasured, state: liquid}]", "'boiling_point'"),
        (f"contents: [{POISON}, {{substance: nitrogen, state: gas}}]", "'quantity'"),
        ("contents: [], communicates_with: U", "U"),
    ],
)
def test_one_equipment_in_doubt_holds_back_the_whole(site, keys, said):
    others = "E: {contents: []}, U: {contents: [{substance: fishy, state: solid, quantity: 1 kg}]}"
    result = site(keys, others=others if said == "U" else "E: {contents: []}")
    assert (result.verdict, result.label, site.line.verdict) == ("incomplete",) * 3
    assert says(site.line.missing, said) and site.line.missing[0] in site.line.because


def test_an_accident_may_leave_a_site_whose_limits_are_unknown(site):
    result = site("contents: [], releases: {r: {frequency: 1e-7}}", "probability: 1, reach: 10 m")
    assert (site.line.verdict, says(site.line.missing, "'public_distance'")) == ("incomplete", True)
    assert (site.event.verdict, result.verdict) == ("event-frequency", "incomplete")
    assert says(result.missing, "has not examined these feared events")


def test_a_domino_effect_from_an_unknown_place_may_select(site):
    accident = "probability: 1, phenomenon: vce, reach: 10 m, domino_reach: 5 m"
    site(f"contents: [], public_distance: 100 m, {LEAK}", accident, others=DANGER)
    assert (site.line.verdict, site.event.verdict) == ("incomplete", "incomplete")
    assert says(site.line.missing, "distance from T to D")


def test_a_domino_effect_that_is_sure_needs_no_other_distance(site):
    accident = "probability: 1, phenomenon: vce, reach: 10 m, domino_reach: 5 m"
    others = f"{DANGER}, {DANGER.replace('D: {position: [0 m, 0 m],', 'F: {')}"
    site(f"contents: [], public_distance: 100 m, position: [5 m, 0 m], {LEAK}", accident, others=others)
    assert (site.event.verdict, site.event.missing, site.event.releases[0].accidents[0].domino) == (
        "unacceptable",
        (),
        True,
    )


@pytest.mark.parametrize(("phenomenon", "asked"), [("vce", True), ("pollution", False)])
def test_an_unacceptable_event_still_asks_for_the_reach_that_might_drop_it(site, phenomenon, asked):
    site(f"contents: [], public_distance: 100 m, {LEAK}", f"probability: 1, phenomenon: {phenomenon}")
    assert (site.event.verdict, says(site.event.missing, "'reach'")) == ("unacceptable", asked)


def test_an_accident_with_no_phenomenon_is_not_unacceptable_while_it_might_be_dropped(site):
    site(f"contents: [], {LEAK}", "probability: 1, reach: 10 m")
    assert site.event.verdict == "incomplete"


@pytest.mark.parametrize(
    ("release", "stated", "verdict", "colour"),
    [
        ("1e-7", ("1e-6", "1e-8"), "incomplete", "green"),
        ("1e-7", ("5e-7", "1e-8"), "event-frequency", "green"),
        ("1e-6", ("2e-6", "1e-8"), "unacceptable", "red"),
    ],
)
def test_an_accident_more_frequent_than_its_release_matters_only_if_it_changes_the_verdict(
    site, release, stated, verdict, colour
):
    accidents = (
        f"frequency: {frequency}, phenomenon: {kind}, reach: 1 km"
        for frequency, kind in zip(stated, ("vce", "fireball"), strict=True)
    )
    site(f"contents: [], public_distance: 100 m, releases: {{r: {{frequency: {release}}}}}", *accidents)
    assert (site.event.verdict, site.event.frequency_light.colour) == (verdict, colour)
    assert len(site.event.missing) == (verdict == "incomplete")


def test_an_uninterrupted_leak_that_falls_short_does_not_excuse_one_that_does_not(site):
    cloud = "phenomenon: toxic-cloud, "
    site(
        f"contents: [], public_distance: 100 m, {LEAK}",
        cloud + "probability: 1, reach: 10 m, isolated_by: XV",
        cloud + "frequency: 1e-9, reach: 20 m",
        cloud + "frequency: 1e-9, reach: 200 m",
    )
    assert (site.event.verdict, says(site.event.missing, "rarer than")) == ("incomplete", True)
    assert [(measure.id, measure.name) for measure in site.event.measures] == [("XV", "XV")]


def test_what_is_dropped_keeps_its_written_reason(site):
    releases = "releases: {r: {frequency: 1e-3}, burst: {impossible: Open to the air}}"
    site(
        f"contents: [], public_distance: 100 m, {releases}", "phenomenon: boil-over, reach: 1 km, slow: It takes a day"
    )
    assert (site.event.verdict, site.event.frequency_light) == ("slow", None)
    assert site.event.remarks == ("x0: It takes a day", "burst: Open to the air")


@pytest.mark.parametrize(
    ("phenomenon", "asked"),
    [("vce", True), ("toxic-cloud", False), ("oxygen-enrichment", False), ("asphyxiation", False)],
)
def test_only_heat_blast_and_missiles_are_asked_for_a_domino_reach(site, phenomenon, asked):
    keys = f"contents: [], public_distance: 100 m, position: [5 m, 0 m], {LEAK}"
    result = site(keys, f"probability: 1, phenomenon: {phenomenon}, reach: 10 m", others=DANGER)
    assert says(result.missing, "'domino_reach'") == asked


def test_table_b_shows_its_intermediate_values(site):
    contents = "{substance: fuel, state: gas, quantity: 1 kg}, {substance: chlorine, state: liquid, quantity: 1 kg}"
    keys = f"position: [25 m, 0 m], temperature: 20 °C, flow: 1 t/min, features: [cooled], contents: [{contents}]"
    site(keys + ", communicates_with: E", others=DANGER + ", E: {contents: []}")
    line = site.line
    assert (line.ground, line.s3, line.neighbour, line.summed_with) == ("flow", Fraction(1, 8), "D", ("E",))
    assert [content.above_boiling for content in line.contents] == [None, pytest.approx(54, abs=1)]
    assert "backflow" in {event.id for event in line.to_examine}


@pytest.mark.parametrize(
    ("measure", "untraced", "gaps"),
    [
        *((f"type: {kind}", ("M",), []) for kind in ("control-loop", "alarm", "sif", "mitigation")),
        ("type: relief-valve", (), []),
        ("type: sif, fail_safe: HV", (), []),
        ("type: mitigation, uses: HV", (), ["safety-systems"]),
    ],
)
def test_a_blackout_review_traces_each_measure_that_may_need_power(write, measure, untraced, gaps):
    review = causetree.verdict(
        "blackout", write(f"components: {{HV: {{name: Mains}}}}\nmeasures: {{M: {{{measure}}}}}")
    )
    assert (review.outages[0].id, review.untraced) == ("HV", untraced)
    assert [check.id for check in review.checks if check.verdict == "gap"] == gaps


@pytest.mark.parametrize(("target", "effect"), [("0.01", "unprotected"), ("0.1", "starts")])
def test_a_blackout_that_stops_a_control_loop_starts_its_scenario(write, target, effect):
    causes = "causes: [{condition: Feeding, measures: LOOP}]"
    text = f"""
        measures: {{LOOP: {{type: control-loop, failure_rate: 0.1, uses: power}}}}
        subsystems:
          R:
            releases: {{r: {{target: {target}}}}}
            cause_sources: {{s: {{{causes}, releases: {{r: []}}}}, q: {{{causes}, lopa: false}}, z: {{lopa: false}}}}
    """
    (outage,) = causetree.verdict("blackout", write(text)).outages
    assert ([each.effect for each in outage.scenarios], outage.cause_sources) == ([effect], ("R/q",))
    assert outage.fail_safe == ()


def test_the_least_known_content_decides_whether_a_neighbour_could_select(site):
    contents = "{substance: fuel, state: gas, quantity: 5 kg}, {substance: unmeasured, state: liquid, quantity: 45 kg}"
    site(f"position: [5 m, 0 m], temperature: 20 °C, contents: [{contents}]", others=DANGER)
    assert (site.line.verdict, says(site.line.missing, "'boiling_point'")) == ("incomplete", True)


def test_a_misspelt_source_of_power_is_refused(write):
    with pytest.raises(InputError, match="no component 'HW'"):
        causetree.verdict("blackout", write("components: {HV: {}}\nregimes: {wallonia: {power: [HW]}}"))


def test_a_narrower_term_neither_splits_a_sum_nor_hides_a_pollution(judge, write):
    terms = "{chlorine-cloud: {name: Chlorine cloud, is_a: toxic-cloud}, slick: {name: Slick, is_a: pollution}}"
    write(f"format: causetree-expertise/1\nvocabulary: {{phenomenon: {terms}}}", "ours.yaml")
    result = judge("""
        expertise_files: [ours.yaml]
        subsystems: {T: {contents: [], public_distance: 100 m, releases: {r: {frequency: 2e-6}}}}
        accidents:
          a: {release: T/r, probability: 0.3, reach: 1 km, phenomenon: toxic-cloud}
          b: {release: T/r, probability: 0.3, reach: 1 km, phenomenon: chlorine-cloud}
          c: {release: T/r, probability: 0.1, reach: 1 m, phenomenon: slick}
    """)
    (event,) = result.feared_events
    assert {each.id: each.frequency for each in event.phenomena} == {
        "toxic-cloud": Fraction("1.2e-6"),
        "pollution": Fraction("2e-7"),
    }

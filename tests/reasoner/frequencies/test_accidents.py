from fractions import Fraction

import pytest

from ontology.faults import InputError

SOURCES = """
a: {causes: [{id: blackout, event: Blackout, frequency: 0.1/yr, fails: [power]}], releases: {leak: [PSV]}},
b: {causes: [{id: feed, condition: Feeding, measures: [LOOP]}], releases: {leak: [TRIP]}}"""
FIRE = "fire: {release: R/leak, step: fire}"


def steps(measures="", first="probability: 0.5", stated=""):
    fire = f"{{id: fire, probability: 0.2, branch_measures: [{measures}]}}"
    return f"{{{stated} steps: [{{name: Pool, {first}, steps: [{fire}, {{id: drain, probability: 1}}]}}]}}"


def measure(id, more=""):
    return f"{id}: {{type: mitigation, pfd: 0.1, test_interval: 1 yr, {more}}}"


@pytest.mark.parametrize(
    ("accident", "expected"),
    [
        ("{frequency: 3e-6}", "3e-6"),
        ("{release: R/leak, probability: 0.3, frequency: 3e-6}", "0.0033"),
        ("{release: R/leak, probability: 0.3, frequency: 3e-6, basis: Site records}", "3e-6"),
        ("{release: R/leak, probability: 0.3}", "0.0033"),
        ("{release: R/leak, probability: 1}", "0.011"),
        ("{release: R/leak, step: fire}", "0.0011"),
        ("{release: R/leak, step: pool}", "0.0055"),
        ("{release: R/leak, step: fire, probability: 0.01}", "0.0011"),
    ],
)
def test_an_accidents_frequency(frequencies, accident, expected):
    found = frequencies(SOURCES, steps(), accidents=f"x: {accident}").accident("x")
    assert (found.frequency, found.missing) == (Fraction(expected), ())
    assert ("is lower" in found.because, "Waiver" in found.because) == (accident.count(",") == 2, "basis" in accident)


@pytest.mark.parametrize(
    ("accident", "leak", "said"),
    [
        ("{probability: 0.1}", steps(), "has no frequency"),
        ("{release: R/leak}", steps(), "needs a 'probability'"),
        ("{release: R/leak, step: fire}", steps(first="type: propagation"), "'Pool' (R/leak) needs a 'probability'"),
        ("{release: R/leak, step: fire}", steps(first="probability: 0.5, suggested: true"), "nobody has reviewed"),
        ("{release: R/leak, step: fire}", steps("NOPE"), "'NOPE'"),
        ("{release: R/leak, step: fire}", steps("PERFECT"), "PERFECT has a number out of range"),
    ],
)
def test_what_is_lacking_is_never_zero(frequencies, accident, leak, said):
    found = frequencies(SOURCES, leak, "PERFECT: {type: passive, pfd: 0}", f"x: {accident}").accident("x")
    assert found.frequency is None
    assert said in found.missing[0]


@pytest.mark.parametrize(
    ("ids", "measures", "expected", "reasons"),
    [
        ("FOAM", measure("FOAM"), "1.1e-4", []),
        ("FOAM, FOAM", measure("FOAM"), "1.1e-4", []),
        ("FOAM", measure("FOAM", "suggested: true"), "1.1e-3", ["unreviewed"]),
        ("FOAM", "FOAM: {type: mitigation, pfd: 0.1}", "1.1e-3", ["untested"]),
        ("FOAM", "FOAM: {type: mitigation}", "1.1e-3", ["no-value"]),
        ("FOAM, WATER", f"{measure('FOAM')}, {measure('WATER')}", "1.1e-5", []),
        ("FOAM, WATER", f"{measure('FOAM', 'uses: P')}, {measure('WATER', 'uses: P')}", "1.1e-4", ["dependent"]),
        # The blackout gives 1e-4 a year of the fire, and the control loop 1e-3.
        ("FOAM", measure("FOAM", "uses: power"), "2e-4", ["dependent"]),
        ("FOAM", measure("FOAM", "depends_on: R/blackout"), "2e-4", ["dependent"]),
        ("FOAM", measure("FOAM", "uses: PLC"), "1.01e-3", ["dependent"]),
        ("FOAM", measure("FOAM", "uses: DCS"), "1.01e-3", ["dependent"]),
        ("TRIP", "", "1.01e-3", ["dependent"]),
    ],
)
def test_measures_on_the_way_count_initiator_by_initiator(frequencies, ids, measures, expected, reasons):
    result = frequencies(SOURCES, steps(ids), measures, FIRE)
    _, fire, drain = result.release("R/leak").steps
    assert result.accident("fire").frequency == fire.frequency == Fraction(expected)
    assert [refusal.reason for refusal in fire.not_credited] == reasons
    assert drain.frequency == Fraction("0.0055")


def test_a_steps_own_measures_act_only_on_what_follows(frequencies):
    result = frequencies(SOURCES, steps(first="probability: 0.5, measures: [FOAM]"), measure("FOAM"))
    assert [step.frequency for step in result.release("R/leak").steps] == [
        Fraction(text) for text in ("5.5e-3", "1.1e-4", "5.5e-4")
    ]


@pytest.mark.parametrize(("uses", "expected"), [("pump", "1e-5"), ("power", "1e-4"), ("PLC", "1e-4")])
def test_with_a_stated_frequency_a_measure_must_be_independent_of_every_tree(frequencies, uses, expected):
    result = frequencies(
        SOURCES, steps("FOAM", stated="frequency: 1e-3, basis: Site records,"), measure("FOAM", f"uses: {uses}"), FIRE
    )
    assert result.accident("fire").frequency == Fraction(expected)


@pytest.mark.parametrize(
    ("accident", "leak", "address", "said"),
    [
        ("{release: R/laek, frequency: 1}", steps(), ("x", "release"), "Did you mean 'R/leak'"),
        ("{release: R/leak, step: smoke}", steps(), ("x", "step"), "no step 'smoke'"),
        ("{step: fire}", steps(), ("x", "step"), "but no release"),
        ("{release: R/leak, step: fire}", steps(first="id: fire"), ("x", "step"), "Several steps"),
        ("{release: R/leak, probability: 0}", steps(), ("x", "probability"), "probability 0"),
        ("{release: R/leak, probability: 1.01}", steps(), ("x", "probability"), "probability 1.01"),
        ("{frequency: 0}", steps(), ("x", "frequency"), "frequency 0"),
        ("{frequency: 1}", steps(first="probability: 0"), ("steps", 0, "probability"), "'Pool'"),
    ],
)
def test_faults_have_their_address(frequencies, accident, leak, address, said):
    with pytest.raises(InputError) as caught:
        frequencies(SOURCES, leak, accidents=f"x: {accident}")
    (fault,) = caught.value.faults
    assert fault.address[-len(address) :] == address
    assert said in str(fault)


@pytest.mark.parametrize("guard", ["pfd: 0.5, self_testing: true", "pfd: 0.5", "name: No number"])
def test_a_measure_after_the_release_depends_on_one_before_it_credited_or_not(frequencies, guard):
    measures = f"{measure('FOAM', 'uses: pump')}, GUARD: {{uses: pump, {guard}}}"
    result = frequencies("s: {frequency: 1, releases: {leak: [GUARD]}}", steps("FOAM"), measures, FIRE)
    assert [refusal.id for step in result.release("R/leak").steps for refusal in step.not_credited] == ["FOAM"]

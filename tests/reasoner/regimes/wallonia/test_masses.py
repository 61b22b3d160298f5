"""Each row of the table of masses, and the coefficients S1 and S2."""

import pytest

from knowledge_base.files.criteria import load_criteria
from ontology.faults import InputError
from ontology.model.wallonia_criteria import WalloonCriteria

TOXIC, ONE, VOLATILE = (1, 10), (1, 1), (0.1, 10)

# Solid, liquid and gas, with empty cells filled by the lowest of the row; then the limits of S1.
ROWS = [
    ("H1", "H300 H310 H330", 1000, 100, 10, TOXIC),
    ("H2", "H331", 10000, 1000, 100, TOXIC),
    ("H3", "H370", 10000, 1000, 100, TOXIC),
    ("cmr", "H340 H350 H351 H360 H361 H362", 10000, 1000, 100, TOXIC),
    ("eye-damage", "H318 H314", 10000, 1000, 100, TOXIC),
    ("harmful", "H332 H319 H371 H335 H336", 100000, 10000, 1000, TOXIC),
    ("P1a", "H200 H201 H205", 250, 250, 250, ONE),
    ("P1b", "H204", 250, 250, 250, ONE),
    ("EUH006", "EUH006", 250, 250, 250, ONE),
    ("P2", "H220 H221", 1000, 2500, 1000, ONE),
    ("P3a", "H222", 10000, 10000, 10000, ONE),
    ("P3b", "H223", 100000, 100000, 100000, ONE),
    ("P4", "H270", 10000, 10000, 10000, ONE),
    ("P5a", "H224", 1000, 2500, 1000, VOLATILE),
    ("P5b", "H226", 1000, 10000, 1000, VOLATILE),
    ("P5c", "H225", 1000, 10000, 1000, VOLATILE),
    ("P6a", "H240 H241", 250, 250, 250, ONE),
    ("P6b", "H242", 500, 500, 500, ONE),
    ("P7", "H250", 1000, 1000, 1000, ONE),
    ("P8", "H271 H272", 10000, 10000, 10000, ONE),
    ("EUH209", "EUH209", 10000, 10000, 10000, ONE),
    ("flammable-solid", "H228", 10000, 10000, 10000, ONE),
    ("E1", "H400 H410", 1000, 1000, 1000, TOXIC),
    ("E2", "H411", 1000, 1000, 1000, TOXIC),
    ("aquatic-chronic", "H412 H413", 10000, 10000, 10000, TOXIC),
    ("O1", "EUH014", 10000, 10000, 10000, ONE),
    ("O2", "H260", 10000, 10000, 10000, ONE),
    ("O3", "EUH029", 10000, 1000, 100, ONE),
    ("water-reactive", "H261", 10000, 10000, 10000, ONE),
    ("desensitised-1", "H206", 1000, 1000, 1000, ONE),
    ("desensitised-2", "H207", 4000, 4000, 4000, ONE),
    ("desensitised-3-4", "H208", 20000, 20000, 20000, ONE),
]
NAMED_ROWS = [
    ("nitrate-technical", "ammonium-nitrate", 1000),
    ("nitrate-off-spec", "off-spec-ammonium-nitrate", 250),
    ("nitrate-fertiliser", "npk-fertiliser", 10000),
    ("nitrate-emulsion", "ammonium-nitrate-emulsion", 400),
    ("nitrocellulose", "wetted", 1000),
]


@pytest.fixture
def line(judge):
    def line(substance, temperature="20 °C", content="state: liquid, quantity: 1 kg", more=""):
        held = f"temperature: {temperature}, contents: [{{substance: x, {content}}}]"
        return judge(f"substances: {{x: {{name: X, {substance}}}}}\nsubsystems:\n  T: {{{held}}}\n{more}").selection[0]

    return line


def test_every_row_is_tested():
    assert {row[0] for row in ROWS + NAMED_ROWS} == set(load_criteria("wallonia", WalloonCriteria).reference_masses)


@pytest.mark.parametrize(("row", "statements", "solid", "liquid", "gas", "limits"), ROWS)
def test_a_row_gives_its_masses_its_limits_of_s1_and_its_boundary(judge, row, statements, solid, liquid, gas, limits):
    substances, subsystems, expected = [], [], []
    stated = f"seveso_categories: {row}," if row in ("P3b", "P5b") else ""
    hot = 2500 if row in ("P5b", "P5c") else liquid
    probes = [("solid", 300, solid), ("liquid", 300, liquid), ("gas", 300, gas)]
    probes += [("liquid", 20, round(liquid / limits[0])), ("liquid", 600, hot // limits[1])]
    for code in statements.split():
        substances.append(f"  {code}: {{hazards: [{code}], boiling_point: 300 °C, lc50: 2 mg/l}}")
        for state, degrees, threshold in probes:
            for extra in (0, 1):
                n, content = len(subsystems), f"{{substance: {code}, state: {state}, quantity: {threshold + extra} kg}}"
                keys = f"{stated} temperature: {degrees} °C, position: [{n} km, 0 m], contents: [{content}]"
                subsystems.append(f"  T{n}: {{{keys}}}")
                expected.append((threshold, bool(extra)))
    result = judge("\n".join(["substances:", *substances, "subsystems:", *subsystems]))
    assert [(line.threshold, line.selected) for line in result.selection] == expected
    assert result.selection[0].contents[0].hazards[0].id == row


@pytest.mark.parametrize(("row", "substance", "mass"), NAMED_ROWS)
def test_nitrates_and_nitrocellulose_have_their_own_rows(judge, row, substance, mass):
    (line,) = judge(f"""
        substances:
          ammonium-nitrate-emulsion: {{hazards: [H272]}}
          wetted: {{cas: 9004-70-0, hazards: [H228]}}
        subsystems: {{T: {{contents: [{{substance: {substance}, state: solid, quantity: 1 kg}}]}}}}
    """).selection
    assert (line.contents[0].hazards[0].id, line.threshold) == (row, mass)


@pytest.mark.parametrize("statement", ["H301", "H311", "H302", "H315", "H341", "H372", "H280"])
def test_a_hazard_with_no_row_selects_nothing(line, statement):
    found = line(f"hazards: [{statement}]", content="quantity: 900 t")
    assert (found.verdict, found.threshold) == ("not-selected", None)


@pytest.mark.parametrize(
    ("substance", "temperature", "s1", "s2", "threshold"),
    [
        ("hazards: [H331], boiling_point: -30 °C", "20 °C", 10**0.5, 0, 1000 / 10**0.5),
        ("hazards: [H331], boiling_point: -50 °C", "0 °C", 10**0.5, 0, 1000 / 10**0.5),
        ("hazards: [H331], boiling_point: -50 °C", "-0.1 °C", 10**0.499, 1, 1000 / (10**0.499 + 1)),
        ("hazards: [H331], boiling_point: -150 °C", "-20 °C", 10, 3, 100),
        ("hazards: [H331], boiling_point: 40 °C", "-20 °C", 1, 0, 1000),
        ("hazards: [H270], boiling_point: -183 °C", "-183 °C", 1, 3.66, 10000 / 4.66),
        ("hazards: [H331], decomposition_temperature: 50 °C", "100 °C", 10**0.5, 0, 1000 / 10**0.5),
        ("hazards: [H331], boiling_point: 90 °C, decomposition_temperature: 0 °C", "100 °C", 10, 0, 100),
        ("hazards: [H226], boiling_point: 145 °C, traits: [polymerises-first]", "20 °C", 1, 0, 10000),
        ("hazards: [H225], boiling_point: 80 °C", "81 °C", 10**0.01, 0, 2500 / 10**0.01),
        ("hazards: [H410], boiling_point: 80 °C, lc50: 0.02 mg/l", "20 °C", 1, 0, 20),
        ("hazards: [H411], boiling_point: 80 °C, lc50: 1 mg/l", "20 °C", 1, 0, 1000),
        ("hazards: [H224, H332], boiling_point: 120 °C", "20 °C", 1, 0, 10000),
    ],
)
def test_the_coefficients_of_a_liquid(line, substance, temperature, s1, s2, threshold):
    found = line(substance, temperature)
    deciding = found.contents[0].hazards[0]
    assert (deciding.s1, deciding.s2, found.threshold) == pytest.approx((s1, s2, threshold))
    assert not found.upper_bound


def test_an_open_category_takes_the_stricter_until_classes_settle_it(judge):
    study = "substances: {x: {hazards: [H330]%s}}\nsubsystems: {T: {contents: [{substance: x, state: gas}]}}"
    open_, settled = judge(study % ""), judge(study % ", classes: [Acute Tox. 2]")
    assert (open_.selection[0].threshold, settled.selection[0].threshold) == (10, 100)
    assert "stricter" in open_.warnings[0] and not settled.warnings


@pytest.mark.parametrize(
    ("substance", "temperature", "state", "named", "never", "always"),
    [
        ("hazards: [H331]", "20 °C", "liquid", "'boiling_point'", 100, 1001),
        ("hazards: [H331], boiling_point: 60 °C", "", "liquid", "'temperature'", 100, 1001),
        ("hazards: [H331], boiling_point: 60 °C", "20 °C", "", "'state'", 100, 10001),
        ("hazards: [H220]", "-40 °C", "liquid", "'boiling_point'", 386, 2501),
        ("hazards: [H225]", "20 °C", "liquid", "'boiling_point'", 250, 100001),
        ("hazards: [H400]", "20 °C", "solid", "'lc50'", 0, 1001),
    ],
)
def test_missing_data_is_asked_for_only_where_it_could_select(
    line, substance, temperature, state, named, never, always
):
    masses = (never, never + 1, always - 1, always)
    lines = [line(substance, temperature, f"state: {state}, quantity: {kg} kg") for kg in masses]
    assert [found.selected for found in lines] == [False, None, None, True]
    assert [found.verdict for found in lines] == ["not-selected", "incomplete", "incomplete", "selected"]
    assert (lines[1].threshold, lines[1].upper_bound) == (always - 1, True)
    assert len(lines[1].missing) == 1 and named in lines[1].missing[0]


def test_a_substance_with_no_hazard_data_is_unknown_not_harmless(line):
    assert line("boiling_point: 80 °C").verdict == "incomplete"
    assert line("hazards: []").verdict == "not-selected"


def test_readings_and_choices_are_flagged_where_they_were_used(judge):
    result = judge("""
        subsystems:
          T: {temperature: -183 °C, contents: [{substance: oxygen, state: liquid, quantity: 1 t}]}
          U: {temperature: -5 °C, contents: [{substance: methanol, state: liquid, quantity: 1 kg}]}
    """)
    flags = {used.id: used.flag for used in result.criteria if used.flag}
    assert flags == {"empty_cell": "ours", "s2_not_negative": "ours", "H3": "read-as"}


def test_a_study_can_replace_a_mass_but_not_invent_a_row(line):
    regime = "regimes: {wallonia: {reference_masses: {%s: {gas: 40 kg}}}}"
    assert line("hazards: [H331]", content="state: gas, quantity: 41 kg", more=regime % "H2").threshold == 40
    with pytest.raises(InputError, match=r"study\.yaml:5: .*no row 'H22'"):
        line("hazards: [H331]", more=regime % "H22")

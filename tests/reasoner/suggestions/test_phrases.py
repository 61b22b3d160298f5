import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reasoner.suggestions.phrases import understand

TANK = "storage-tank carbon-steel insulated ammonia -33 °C"


def read(shipped, phrase):
    return understand(shipped.knowledge, phrase)


@pytest.mark.parametrize(
    ("phrase", "expected"),
    [
        ("insulated carbon steel ammonia tank at -33 °C", TANK),
        ("Réservoir d’ammoniac calorifugé en acier au carbone à −33°C", TANK),
        ("bac acier calorifuge NH3 moins 33 degrés", TANK),
        ("LPG sphere, 8 bar", "sphere lpg 8 bar"),
        (
            "réacteur discontinu agité, acide nitrique et toluène à 60,5 °C",
            "reactor batch agitated nitric-acid toluene 60,5 °C",
        ),
        ("aluminium tank", "storage-tank aluminium"),
        ("aluminium powder silo", "silo aluminium-powder"),
        ("hydrogen peroxide tank", "storage-tank hydrogen-peroxide"),
        ("reactor feed pump", "pump"),
        ("pompe du réacteur", "pump"),
        ("solvent dryer under nitrogen", "dryer inerted solvent"),
        ("non-insulated pipe without any hose", "pipe"),
        ("tuyauterie non calorifugée, pas de flexible", "pipe"),
        ("water-free methanol tank at ambient temperature", "storage-tank methanol 20 °C"),
        ("pipe at 20-30 °C", "pipe"),
        ("sodium benzoate silo", "silo sodium benzoate"),
        ("silo de benzoate de sodium", "silo benzoate de sodium"),
        ("pipe of NO", "pipe nitric-oxide"),
    ],
)
def test_a_phrase_is_read_as_a_subsystem(shipped, phrase, expected):
    found = read(shipped, phrase).subsystem
    conditions = (value.text for value in (found.temperature, found.pressure) if value is not None)
    words = (found.equipment, found.material, *found.features, *(c.substance for c in found.contents), *conditions)
    assert " ".join(filter(None, words)) == expected


def test_a_state_goes_with_the_substance_beside_it(shipped):
    contents = read(shipped, "liquid chlorine and nitrogen in a pipe").subsystem.contents
    assert [(content.substance, content.state) for content in contents] == [("chlorine", "liquid"), ("nitrogen", None)]


def test_every_word_is_accounted_for(shipped):
    result = read(shipped, "big amonia tank pump at -400 °C, not buried")
    assert [reading.words for reading in result.understood] == ["pump"]
    assert result.not_understood == ("big", "amonia", "-400 °C")
    assert {warning.at: warning.near[:1] for warning in result.warnings} == {
        "-400 °C": (),
        "buried": (),
        "tank": (),
        "amonia": ("ammonia",),
    }


@settings(max_examples=60)
@given(
    st.lists(st.sampled_from(["de", "sodium", "gas", "not", "-3", "°C", "tank", "chloride", ","]) | st.text(max_size=5))
)
def test_any_phrase_is_read_without_error_and_quoted_truly(shipped, words):
    for reading in read(shipped, " ".join(words)).understood:
        assert reading.words and reading.label

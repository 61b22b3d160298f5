import copy
import pickle
from contextlib import suppress
from fractions import Fraction as F

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ontology.numbers import show
from ontology.quantities import DURATION, FREQUENCY, LENGTH, MASS, PRESSURE, PROBABILITY, TEMPERATURE

DIMENSIONS = [DURATION, FREQUENCY, LENGTH, MASS, PRESSURE, PROBABILITY, TEMPERATURE]


@pytest.mark.parametrize(
    ("dimension", "value", "spellings"),
    [
        (
            PROBABILITY,
            "0.01",
            "0.01|0,01|.01|1E-2|1,0E-02|10^-2|10**-2|1×10⁻²|1 x 10^-2|1.10^-2|10⁻²|1 %|1/100|1 in 100|0,010",
        ),
        (PROBABILITY, "0.015", "1.5×10⁻²|1,5.10^-2|1,5 %|1.5e−2"),
        (
            FREQUENCY,
            "0.1",
            "0.1|0.1/yr|0,1/an|1/10 yr|1 / 10 ans|0.1 per year|0,1 par an|1 fois tous les 10 ans|0.1 yr⁻¹|1/10|0.1 /YR",
        ),
        (FREQUENCY, "0.876", "1e-4/h"),
        (FREQUENCY, "1/30", "1/30 yr|1/30/yr|1/30 / an"),
        (FREQUENCY, "24", "2/month|2 times a month"),
        (DURATION, "1", "1 yr|12 months|1 an|12 mois|8760 h|8 760 heures|365 jours|1 Année"),
        (
            MASS,
            "5000",
            "5 t|5000 kg|5 000 kg|5\u202f000 kg|5'000 kg|5,0 T|5,000.0 kg|5.000,0 kg|5e3kg|5.000E+03 kg|5,000E+03 kg",
        ),
        (MASS, "4999", "4.999 t"),
        (TEMPERATURE, "-40", "-40 °C|−40°C|-40 C|233.15 K|-40 °F|-40 ºC|-40 ℃"),
        (PRESSURE, "3", "3 barg|3 bar|3 bar(g)|4.01325 bara|300 kPa|0,3 MPa"),
    ],
)
def test_spellings_of_one_value(dimension, value, spellings):
    assert {text: dimension.read(text) for text in spellings.split("|")} == dict.fromkeys(
        spellings.split("|"), F(value)
    )


@pytest.mark.parametrize(
    ("dimension", "text", "told"),
    [
        (MASS, "1,000 kg", "1000 or as 1"),
        (MASS, "2.500 t", "2500 or as 2.5"),
        (MASS, "5", "needs its unit"),
        (MASS, "5 m", "not a mass"),
        (MASS, "-5 t", "impossible"),
        (MASS, "1,2,3 kg", "not a number"),
        (TEMPERATURE, "-300 °C", "impossible"),
        (FREQUENCY, "10 yr", "not a frequency"),
        (FREQUENCY, "10 %", "not a frequency"),
        (FREQUENCY, "1/0 yr", "not a frequency"),
        (PROBABILITY, "0.1/yr", "not a probability"),
        (PROBABILITY, "10-2", "not a probability"),
        (PROBABILITY, "nan", "not a number"),
        (PROBABILITY, "1e-999999999", "exponent"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_refused(dimension, text, told):
    with pytest.raises(ValueError, match=told):
        dimension.read(text)


def test_a_quantity_keeps_its_spelling():
    mass = MASS.read("5 t")
    assert [MASS.write(kept) for kept in (mass, copy.deepcopy(mass), pickle.loads(pickle.dumps(mass)))] == ["5 t"] * 3
    assert MASS.write(mass * 2) == "10000 kg"


@pytest.mark.parametrize(
    ("value", "shown"), [("0", "0"), ("0.001", "0.001"), ("0.00012345", "1.23e-4"), ("1234", "1230"), ("2e7", "2e7")]
)
def test_numbers_are_shown_short(value, shown):
    assert show(F(value)) == shown


@given(st.sampled_from(DIMENSIONS), st.integers(0, 10**12), st.integers(-20, 6))
def test_a_written_value_reads_back(dimension, digits, exponent):
    value = digits * F(10) ** exponent
    assert dimension.read(dimension.write(value)) == value


@given(st.sampled_from(DIMENSIONS), st.text("0123456789.,eE-+^×x/ %⁻²'yrtkg°C٣", max_size=12))
def test_any_text_is_read_or_refused_in_words(dimension, text):
    with suppress(ValueError):
        assert dimension.write(dimension.read(text)) == text.strip()

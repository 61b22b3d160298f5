from fractions import Fraction

import pytest

from ontology.faults import InputError
from ontology.model.harm import Exposed
from ontology.model.money import COST, YEARLY_COST, currency_of
from ontology.model.study import Study
from ontology.model.validation import validate


@pytest.mark.parametrize(
    ("text", "amount", "currency"),
    [
        ("500 000 €", 500_000, "EUR"),
        ("500\u202f000,50 euros", Fraction("500000.5"), "EUR"),
        ("CHF 1'250'000", 1_250_000, "CHF"),
        ("Fr. 80’000", 80_000, "CHF"),
        ("2,5 M€", 2_500_000, "EUR"),
        ("1.2 Mio. CHF", 1_200_000, "CHF"),
        ("12.5 kEUR/an", 12_500, "EUR"),
        ("-3e3 chf per year", -3000, "CHF"),
    ],
)
def test_money_as_people_type_it(text, amount, currency):
    found = YEARLY_COST.read(text)
    assert (found, currency_of(found)) == (amount, currency)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("500000", "needs its currency"),
        ("$500", "needs its currency"),
        ("5 EUR CHF", "needs its currency"),
        ("500,000 EUR", "'500,000 EUR' can be read as 500000 or as 500"),
        ("2.500 €", "'2.500 €' can be read as 2500 or as 2.5"),
        ("5 EUR/yr", "is not a sum of money"),
        ("-5 EUR", "cannot be below 0"),
        ("EUR", "'EUR' is not a number"),
    ],
)
def test_money_that_cannot_be_used(text, message):
    with pytest.raises(ValueError, match=message):
        COST.read(text)


@pytest.mark.parametrize(
    ("study", "message"),
    [
        ("accidents: {a: {damage: {deaths: -1}}}", "deaths: '-1' is impossible"),
        ("accidents: {a: {damage: {water_volume: -5 m3}}}", "cannot be below 0"),
        ("accidents: {a: {damage: {water_area: 5 m3}}}", "is not an area"),
        ("accidents: {a: {damage: {groundwater: 20000}}}", "needs its unit"),
        ("accidents: {a: {exposed: {sels: 2, sei: 1}}}", "rings"),
        ("options: {x: {pfd: 1.5}}", "from 0 to 1"),
        ("options: {x: {cost_level: 6}}", "from 1 to 5"),
        ("options: {x: {lifetime: 0 yr}}", "from 1 to 1000 yr"),
        ("options: {x: {after: {a: {frequency: -1e-6}}}}", "of 0 or more"),
        ("regimes: {switzerland: {k: 3.5}}", "from 1 to 3"),
        ("regimes: {switzerland: {upper_line: {frequency: 0}}}", "above 0"),
        ("regimes: {switzerland: {upper_line: {frequency: 1, slope: 1.2345}}}", "too many decimals"),
        ("regimes: {switzerland: {kind: pipeline, summary_method: frequency}}", "judges routes"),
        ("regimes: {france: {class_limits: [1e-2, 1e-3, 1e-4, 1e-5]}}", "each greater"),
        ("regimes: {france: {grid: {serious: [no, no]}}}", "five cells"),
    ],
)
def test_values_out_of_range_name_the_cause(study_of, study, message):
    with pytest.raises(InputError, match=f"study.yaml:2: .*{message}"):
        study_of(study)


@pytest.mark.parametrize(
    ("after", "expected"),
    [({"sei": 3}, [3, 3, 3]), ({"sels": 0}, [0, 10, 20]), ({"sels": 15}, [15, 15, 20]), ({"sel": 2}, [2, 2, 20])],
)
def test_counts_left_out_afterwards_stay_discs(after, expected):
    assert [count for _, count in Exposed(sels=5, sel=10, sei=20).changed_by(Exposed(**after))] == expected


def test_options_and_settings_read_back_as_written(study_of):
    study = study_of("""
        regimes:
          switzerland: {kind: Réseau existant, upper_line: {frequency: 1e-4, slope: 1}}
          france: {grid: {modéré: [vide, vide, vide, MMR1, NON]}, low_wind: {stagnation: 20 min}}
        options:
          x:
            investment: 2 M€
            cost_flows: [{year: 3, amount: -5 EUR}]
            after: {a: [{frequency: 0}, {exposed: {sei: 1}}]}
        """)
    again = validate(Study, study.plain())
    assert (again, currency_of(again.options["x"].investment)) == (study, "EUR")
    assert len(again.options["x"].after["a"].scenarios) == 2

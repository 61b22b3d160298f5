from fractions import Fraction
from math import log10

from hypothesis import given
from hypothesis import strategies as st

from knowledge_base.files.criteria import load_criteria
from ontology.model.accidents import Accident, Regimes
from ontology.model.harm import Damage
from ontology.model.study import Study
from ontology.model.switzerland import SwissCriteria, SwissRegime
from reasoner.regimes.switzerland.curves import ZONES
from reasoner.regimes.switzerland.indices import MEASURES
from reasoner.regimes.switzerland.summary_report import DECISIONS
from reasoner.regimes.switzerland.verdict import VERDICTS
from tests.judging import verdict_on

CRITERIA = load_criteria("switzerland", SwissCriteria)


def magnitudes(least, most):
    return st.builds(lambda digit, decade: digit * Fraction(10) ** decade, st.integers(1, 9), st.integers(least, most))


@st.composite
def accidents(draw, keys=tuple(MEASURES)):
    key = draw(st.sampled_from(keys))
    damage = Damage(**{key: getattr(CRITERIA.serious_damage.value, key) * draw(magnitudes(-1, 2))})
    return Accident(frequency=draw(magnitudes(-12, -5)), damage=damage, segment=draw(st.sampled_from("xy")))


def judged(listed, kind="establishment"):
    regimes = Regimes(switzerland=SwissRegime(kind=kind))
    study = Study(format="causetree/1", regimes=regimes, accidents={f"a{n}": each for n, each in enumerate(listed)})
    return verdict_on(study, "switzerland")


@given(
    st.lists(accidents(), min_size=1, max_size=6),
    st.sampled_from(["establishment", "route", "pipeline"]),
    st.integers(1, 30),
    st.integers(1, 30),
)
def test_more_damage_or_a_higher_frequency_is_never_better(listed, kind, oftener, larger):
    first = listed[0]
    damage = first.damage.but(**{key: amount * larger for key, amount in first.damage if amount})
    before = judged(listed, kind)
    after = judged([first.but(frequency=first.frequency * oftener, damage=damage), *listed[1:]], kind)
    zones = {each.id: each.zone for each in after.indicators}
    assert all(ZONES.index(zones[each.id]) >= ZONES.index(each.zone) for each in before.indicators)
    assert VERDICTS.index(after.verdict) >= VERDICTS.index(before.verdict)
    assert DECISIONS.index(after.risk_study) >= DECISIONS.index(before.risk_study)


@given(st.lists(accidents(keys=("water_volume",)), min_size=1, max_size=8))
def test_zones_equal_a_plain_reading_of_the_method(listed):
    points = [
        (0.3 * (log10(each.damage.water_volume / 1e6) / 1.5 + 1), each.frequency)
        for each in listed
        if each.frequency >= Fraction("1e-11")
    ]
    heights = [
        sum(f for other, f in points if other >= index) / (1e-5 * 10 ** (-2 * (index - 0.3) / 0.3))
        for index, _ in points
        if index >= 0.3
    ]
    worst = max(heights, default=0) * (1 - 1e-9)
    expected = "unacceptable" if worst > 1 else "intermediate" if worst > 0.01 else "acceptable"
    assert [each.zone for each in judged(listed).indicators] == ([expected] if points else [])

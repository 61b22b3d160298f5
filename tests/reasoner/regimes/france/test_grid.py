from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from knowledge_base.files.criteria import load_criteria
from ontology.faults import InputError
from ontology.model.accidents import Accident
from ontology.model.criteria import CriteriaLog
from ontology.model.france import FrenchCriteria, FrenchRegime
from ontology.model.harm import Exposed
from ontology.model.study import Study
from reasoner.regimes.france.grid import Grid
from reasoner.regimes.france.results import Counts
from reasoner.regimes.france.verdict import STANDINGS
from tests.judging import verdict_on

CRITERIA = load_criteria("france", FrenchCriteria)
GRID = Grid(FrenchRegime(), CRITERIA, CriteriaLog())
HAIR = Fraction(1, 10**30)
LETHAL_MMR_2 = ("1e-5", 2, 2, 2)


def counts(*people):
    return Counts(*map(Fraction, people))


@pytest.mark.parametrize(("limit", "classes"), [("1e-5", "ED"), ("1e-4", "DC"), ("1e-3", "CB"), ("1e-2", "BA")])
def test_a_class_begins_at_its_limit(limit, classes):
    assert GRID.class_of(Fraction(limit) - HAIR) + GRID.class_of(Fraction(limit)) == classes


@pytest.mark.parametrize(
    ("zone", "limit", "at", "above"),
    [
        (0, 0, "moderate", "important"),
        (0, 1, "important", "catastrophic"),
        (0, 10 - HAIR, "catastrophic", "disastrous"),
        (1, 0, "moderate", "serious"),
        (1, 1, "serious", "important"),
        (1, 10, "important", "catastrophic"),
        (1, 100, "catastrophic", "disastrous"),
        (2, 1 - HAIR, "moderate", "serious"),
        (2, 10 - HAIR, "serious", "important"),
        (2, 100, "important", "catastrophic"),
        (2, 1000, "catastrophic", "disastrous"),
    ],
)
def test_a_severity_begins_above_its_limit(zone, limit, at, above):
    discs = (counts(*[0] * zone, *[people] * (3 - zone)) for people in (limit, limit + HAIR))
    assert [GRID.severity(each, lethal_offsite=False) for each in discs] == [at, above]


@pytest.mark.parametrize(
    ("people", "noted"), [((0, 10, 10), True), ((0, 0, 100), True), ((0, 1, 500), False), ((0, 0, 10), False)]
)
def test_a_count_in_two_rows_of_the_order_is_noted_if_it_decides(judge, people, noted):
    assert any("on a boundary" in warning for warning in judge(("1e-6", *people)).warnings) == noted


def test_moderate_needs_lethal_effects_to_stay_on_site(judge):
    stated = [("1e-2", 0, 0, 0.5, more) for more in ("", "lethal_offsite: true", "lethal_offsite: false")]
    verdict = judge(*stated, "frequency: 1e-2, exposed: {sei: 0, lethal_offsite: no}")
    assert [each.severity for each in verdict.accidents] == ["serious", "serious", "moderate", "moderate"]
    contradictory = judge(("1e-6", 0, 1, 1, "lethal_offsite: false"))
    assert (contradictory.accidents[0].severity, "yet states" in contradictory.warnings[-1]) == ("serious", True)


@pytest.mark.parametrize(
    ("sei", "cells"),
    [
        (1001, "mmr-2 no no no no"),
        (101, "mmr-1 mmr-2 no no no"),
        (11, "mmr-1 mmr-1 mmr-2 no no"),
        (2, "acceptable acceptable mmr-1 mmr-2 no"),
        (0.5, "acceptable acceptable acceptable acceptable mmr-1"),
    ],
)
def test_every_cell(judge, sei, cells):
    row = judge(*((f"2e-{n}", 0, 0, sei, "lethal_offsite: false") for n in (6, 5, 4, 3, 2)))
    assert [each.cell for each in row.accidents] == cells.split()
    assert not row.passed


def test_a_new_site_gets_a_partial_no(judge):
    assert judge(("1e-6", 11, 11, 11), regime="new_site: true").verdict == "partial-no"


def test_more_than_five_in_mmr_2_by_lethal_effects_count_as_no(judge):
    irreversible = ("1e-5", 0, 0, 500)
    assert judge(*[LETHAL_MMR_2] * 5, irreversible, irreversible).verdict == "mmr-2"
    six = judge(*[LETHAL_MMR_2] * 6, irreversible)
    assert [each.cell for each in six.accidents] == ["no"] * 6 + ["mmr-2"]
    assert (six.verdict, six.accidents[0].grid_cell) == ("no", "mmr-2")
    assert judge(*[LETHAL_MMR_2] * 6, regime="most_in_mmr_2: 6").verdict == "mmr-2"


def test_annex_4_counts_in_discs_and_refuses_rings(judge):
    assert [each.severity for each in judge(("1e-6", 0, 11, 11), ("1e-6", 1, 11, 11)).accidents] == ["catastrophic"] * 2
    with pytest.raises(InputError, match=r"(?s)study.yaml:3.*rings.*\{sels: 1, sel: 11, sei: 11\}"):
        judge(("1e-6", 1, 10, 0))


@pytest.mark.parametrize(
    "accident",
    [
        "frequency: 1e-6",
        "frequency: 1e-6, exposed: {sei: 5}",
        "frequency: 1e-6, exposed: {sel: 0}",
        "exposed: {sei: 0}",
    ],
)
def test_missing_data_is_incomplete_unless_there_is_a_no(judge, accident):
    verdict = judge(("1e-6", 0, 0, 0), accident)
    assert (verdict.verdict, verdict.accidents[1].cell, len(verdict.missing)) == ("incomplete", "incomplete", 1)
    assert judge(("1e-2", 5, 5, 5), accident).verdict == "no"


def test_no_accidents_is_incomplete(judge):
    assert (judge().verdict, judge().passed) == ("incomplete", False)


def test_a_study_replaces_what_is_reconstructed(judge):
    accident, limits = ("5e-6", 0, 0, 5), "class_limits: [1e-6, 1e-5, 1e-4, 1e-3]"
    row = "sérieux: [acceptable, MMR rang 1, no, no, no]"
    partly = judge(accident, regime=f"{limits}, grid: {{{row}}}")
    assert (partly.accidents[0].class_, partly.verdict, partly.reconstructed) == ("D", "mmr-1", True)
    rest = ", ".join(
        f"{name}: [no, no, no, no, no]" for name in ("moderate", "important", "catastrophic", "disastrous")
    )
    assert not judge(accident, regime=f"{limits}, grid: {{{row}, {rest}}}").reconstructed


@pytest.mark.parametrize(("level", "limit"), list(enumerate(["0.3", 1, 3, 10, 30, 100, 300, 1000, 3000], 1)))
def test_a_refined_level_ends_at_its_limit(level, limit):
    places = (GRID.refined(Fraction(1), counts(0, 0, Fraction(limit) + more)) for more in (0, HAIR))
    assert [place.level for place in places] == [level, level + 1]


@pytest.mark.parametrize(
    ("limit", "bands"),
    [("1e-5", "F5+ F4-"), ("3.16e-5", "F4- F4+"), ("0.01", "F2+ F1-"), ("0.316", "F0- F0+"), ("1", "F0+ F(-1)-")],
)
def test_a_half_decade_begins_at_its_limit(limit, bands):
    assert [GRID.refined(Fraction(limit) - less, counts(0, 0, 0)).band for less in (HAIR, 0)] == bands.split()


rings = st.tuples(*[st.sampled_from([0, 0, Fraction(1, 2), 1, 2, 9, 10, 90, 1000])] * 3)
situations = st.tuples(st.integers(1, 30), st.integers(3, 8), rings, st.sampled_from([None, True, False]))


def accident(digits, decade, ring, offsite):
    exposed = Exposed(sels=Fraction(ring[0]), sel=Fraction(sum(ring[:2])), sei=Fraction(sum(ring)))
    return Accident(frequency=Fraction(digits, 10**decade), exposed=exposed, lethal_offsite=offsite)


@given(situations, st.integers(1, 20), rings, st.integers(0, 6))
def test_more_people_or_a_higher_frequency_is_never_better(situation, oftener, more, crowd):
    digits, decade, ring, offsite = situation
    worse = digits * oftener, decade, [one + other for one, other in zip(ring, more, strict=True)], offsite
    others = {f"other{n}": accident(1, 5, (2, 0, 0), None) for n in range(crowd)}
    studies = (Study(format="causetree/1", accidents={"a": accident(*each)} | others) for each in (situation, worse))
    before, after = (verdict_on(study, "france") for study in studies)
    assert STANDINGS.index(after.accidents[0].cell) >= STANDINGS.index(before.accidents[0].cell)
    assert STANDINGS.index(after.verdict) >= STANDINGS.index(before.verdict)

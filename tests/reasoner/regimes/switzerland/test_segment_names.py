import pytest

from tests.overrides import CHECK_LIMITS


@pytest.mark.parametrize(
    ("one", "other", "zone"),
    [
        ("km-12.3", "PK 12,30", "unacceptable"),
        ("North km 1", "north-km-1.0", "unacceptable"),
        ("Bridge-A", "bridge a", "unacceptable"),
        ("km-12.3", "km-12.399", "unacceptable"),
        ("km-12.3", "PK 12+350", "unacceptable"),
        ("PK 12+050", "PK 12 + 50", "unacceptable"),
        ("PK 12+050", "PK 12+500", "intermediate"),
        ("km-12.3", "km-12.4", "intermediate"),
        ("north km 1", "south km 1", "intermediate"),
        ("1-23", "12-3", "intermediate"),
    ],
)
def test_the_names_of_one_segment_do_not_split_its_curve(judge, one, other, zone):
    accidents = (f"segment: '{name}', frequency: 6e-6, damage: {{deaths: 10}}" for name in (one, other))
    (deaths,) = judge(*accidents, regime="kind: pipeline").indicators
    assert (deaths.zone, deaths.segment) == (zone, one)


def test_segments_that_the_study_lists_stay_apart(judge):
    accidents = (f"segment: {name}, frequency: 6e-6, damage: {{deaths: 10}}" for name in ("a", "A"))
    assert judge(*accidents, regime="kind: pipeline, segments: [a, A]").verdict == "intermediate"


@pytest.mark.parametrize(
    ("names", "decision"),
    [
        (("north km 1.0", "North-km-1.1", "north_PK 1,2"), "required"),
        (("km-1.0", "km 1,0", "km-1.1"), "not-required"),
        (("PK 0+910", "PK 1+090", "PK 1+150"), "required"),
        (("km-1.0", "km-1.05", "km-1.1"), "not-required"),
    ],
)
def test_spelling_neither_breaks_nor_lengthens_a_run(judge, names, decision):
    accidents = (f"segment: '{name}', frequency: 2e-4, damage: {{water_area: 1 km2}}" for name in names)
    assert judge(*accidents, regime=f"kind: existing-network, {CHECK_LIMITS}").risk_study == decision

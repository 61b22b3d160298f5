import pytest

from ontology.vocabulary import shipped_vocabulary
from reasoner.lopa.independence import Independence

STUDY = """
    components:
      PT: {needs: [PLC]}
      PLC: {needs: [power]}
      XV: {needs: [air]}
    measures:
      TRIP: {uses: [PT, power]}
      ALARM: {uses: [PT]}
      SAFE: {uses: [PT, XV], fail_safe: [PLC], depends_on: [S/surge]}
      VALVE: {uses: [air], independent_of: {SAFE: It has its own bottle}}
    subsystems:
      S:
        cause_sources:
          s:
            causes:
              - {id: blackout, event: Blackout, fails: [power, PLC]}
              - {id: surge, event: Surge}
"""


@pytest.fixture
def independence(study_of):
    return Independence(study_of(STUDY), shipped_vocabulary())


def test_a_lost_component_takes_out_each_measure_by_its_shortest_chain(independence):
    assert independence.failing_with("Power") == {"TRIP": ("power",), "ALARM": ("PT", "PLC", "power")}


def test_the_search_does_not_go_through_a_fail_safe_component(independence):
    assert [chain[-1] for chain in independence.relies_on("SAFE").values()] == ["PT", "XV", "air"]


@pytest.mark.parametrize(
    ("measure", "other", "component", "because"),
    [
        ("ALARM", "S/blackout", "PLC", "ALARM uses PT, which needs PLC, which fails with 'Blackout'"),
        ("SAFE", "S/surge", None, "SAFE is declared dependent on 'Surge'"),
        ("ALARM", "TRIP", "PT", "ALARM uses PT, which TRIP also uses"),
    ],
)
def test_a_dependence_is_explained_by_the_nearest_component(independence, measure, other, component, because):
    found = independence.between(measure, other)
    assert (found.other, found.component, found.because) == (other, component, because)


@pytest.mark.parametrize(
    ("measure", "other"),
    [("SAFE", "S/blackout"), ("TRIP", "S/surge"), ("TRIP", "S/nothing"), ("SAFE", "VALVE"), ("VALVE", "SAFE")],
)
def test_what_shares_nothing_or_is_waived_is_independent(independence, measure, other):
    assert independence.between(measure, other) is None


@pytest.mark.parametrize(
    ("other", "shared"), [("SAFE", ["PT"]), ("S/blackout", ["PLC", "power"]), ("VALVE", []), ("S/nothing", [])]
)
def test_every_shared_component_is_listed(independence, other, shared):
    assert independence.shared("ALARM", other) == shared


@pytest.mark.parametrize(
    ("one", "other", "found"), [("PT", "power", "power"), ("power", "PT", "power"), ("PT", "air", None)]
)
def test_two_causes_fail_together_through_what_either_needs(independence, one, other, found):
    assert independence.failing_together((one,), (other,)) == found

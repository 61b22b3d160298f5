"""Each kind of edit that can change a verdict from outside its subsystem, and how results are found and ordered."""

from fractions import Fraction as F

import pytest

from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import load_study
from ontology.faults import InputError
from ontology.language import speaking
from reasoner import checker as checker_module
from reasoner.checker import Checker

STUDY = """
    sections: {yard: {}}
    components: {PT: {needs: [air]}, fan: {needs: [air]}, air: {utility: true}}
    target_matrix: {toxic: [{target: 0.01}]}
    measures:
      TRIP: {pfd: 0.1, self_testing: true, uses: PT, depends_on: OTHER}
      OTHER: {}
    subsystems:
      A:
        releases: {r: {target: 1}}
        cause_sources: {s: {frequency: 1, releases: {r: []}}}
      S:
        section: yard
        releases: {r: {category: toxic, quantity: 1 t}, r2: {target: 1}}
        cause_sources:
          s:
            gate: and
            causes:
              - {id: e, event: Blackout, frequency: 1, fails: power}
              - {id: c, condition: Fan stopped, fraction: 0.1, fails: fan}
            releases: {r: TRIP, r2: []}
"""


@pytest.fixture
def checker():
    return Checker(rulebook_of())


@pytest.mark.parametrize(
    ("key", "old", "new", "verdict", "rules"),
    [
        ("components", "PT: {needs: [air]}", "PT: {needs: [power]}", "gap", ["dependent-measures"]),
        ("components", "fan: {needs: [air]}", "fan: {needs: [power]}", "gap", []),
        ("components", "air: {utility: true}", "air: {}", "gap", ["dependent-measures"]),
        ("components", "fan: {needs: [air]}", "fan: {needs: [TRIP]}", "gap", ["dependent-measures"]),
        ("measures", "OTHER: {}", "OTHER: {}\n      trip: {pfd: 0.5, self_testing: true}", "gap", []),
        ("measures", "self_testing: true, uses", "uses", "gap", ["untested"]),
        ("target_matrix", "target: 0.01", "target: 0.001", "gap", []),
        ("measures", "TRIP: {pfd: 0.1", "TRIP: {pfd: 0.2", "gap", []),
        ("measures", "TRIP: {pfd: 0.1", "TRIP: {pfd: 0", "incomplete", ["out-of-range"]),
        ("measures", "OTHER: {}", "ELSE: {}", "incomplete", ["unknown-reference"]),
        ("sections", "{yard: {}}", "{dock: {}}", "met", ["unknown-reference"]),
    ],
)
def test_an_edit_outside_a_subsystem_reaches_it_and_can_be_undone(checker, study_of, key, old, new, verdict, rules):
    def outcome(study):
        result = checker.check(study)
        return checker.explain("S/s/e/r").scenario.verdict, [finding.rule for finding in result.findings]

    study = study_of(STUDY)
    edited = study.but(**{key: getattr(study_of(STUDY.replace(old, new)), key)})
    assert [outcome(each) for each in (study, edited, study)] == [("met", []), (verdict, rules), ("met", [])]


def test_a_record_that_refers_to_nothing_is_checked_again_when_it_changes(checker, study_of):
    study = study_of(STUDY)
    checker.check(study)
    broken = study.measures | {"OTHER": study.measures["OTHER"].but(pfd=F(2), self_testing=True)}
    assert [finding.rule for finding in checker.check(study.but(measures=broken)).findings] == ["out-of-range"]


def test_progress_counts_only_the_subsystems_to_redo(checker, study_of):
    study, calls = study_of(STUDY), []
    for each in (study, study.but(subsystems=study.subsystems | {"A": study.subsystems["A"].but(name="New")})):
        checker.check(each, progress=lambda *call: calls.append(call))
    assert calls == [(0, 2), (1, 2), (0, 1)]


def test_the_limit_on_scenarios_can_be_reached_and_names_the_largest_subsystem(checker, study_of, monkeypatch):
    monkeypatch.setattr(checker_module, "MOST_SCENARIOS", 3)
    assert len(checker.check(study_of(STUDY)).scenarios) == 3
    monkeypatch.setattr(checker_module, "MOST_SCENARIOS", 2)
    with pytest.raises(InputError) as refusal:
        checker.check(study_of(STUDY))
    assert refusal.value.faults[0].address == ("subsystems", "S")


def test_findings_come_errors_first_then_by_file_and_line(checker, write):
    write("measures: {C: {pfd: 2}}", "a.yaml")
    text = """
        include: [a.yaml]
        subsystems: {S: {releases: {r: {target: 1}}, cause_sources: {s: {frequency: 0, releases: {r: [B]}}}}}
        sections: {yard: {in: nothing}}
        measures: {A: {pfd: 2}, B: {pfd: 0.1}}
    """
    files = load_study(write(text))
    findings = checker.check(files.study, files.places).findings
    assert [finding.at for finding in findings if finding.severity == "error"] == ["C", "S/s", "yard", "A"]
    assert findings[-1].rule == "untested"


def test_a_finding_outlasts_an_edit_elsewhere_and_goes_with_its_cause(checker, study_of):
    study = study_of("measures: {A: {depends_on: B}}")
    edits = [
        study,
        study.but(name="Renamed"),
        study.but(measures=study.measures | {"B": study.measures["A"].but(depends_on=())}),
    ]
    assert [len(checker.check(each).findings) for each in edits] == [1, 1, 0]


def test_a_part_of_an_id_that_several_scenarios_have_is_refused_with_the_choice(checker, study_of):
    checker.check(study_of(STUDY))
    with pytest.raises(InputError, match=r"2 scenarios match 'S/s/e'\.\s+Choose one: S/s/e/r, S/s/e/r2\."):
        checker.explain("S/s/e")


def test_a_change_of_language_rewords_what_was_kept(checker, study_of):
    study = study_of(STUDY.replace("self_testing: true", "type: sif"))
    english = checker.check(study).findings[0].message
    with speaking("fr"):
        assert checker.check(study).findings[0].message != english


def test_an_untouched_record_is_checked_again_when_what_it_names_goes(checker, study_of):
    study = study_of("installations: {unit: {}}\nsections: {yard: {in: unit}}")
    edits = (study, study.but(installations={}), study)
    assert [len(checker.check(each).findings) for each in edits] == [0, 1, 0]

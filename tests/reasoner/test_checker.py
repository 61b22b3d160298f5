import random

import pytest

import causetree
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import EXAMPLE, load_study
from ontology.faults import InputError
from ontology.rdf.graph import address_of
from ontology.rdf.shacl import shipped_shapes
from ontology.rdf.triples import ntriples
from reasoner import checker as checker_module
from reasoner.checker import Checker
from tests.random_studies import broken_study, sound_study, typed

TWO_TREES = """
    measures:
      BAD: {pfd: 2, type: passive}
    subsystems:
      S:
        releases: {r: {target: 1}}
        cause_sources:
          first: {causes: [{id: shared, event: E, FIRST}], releases: {r: []}}
          second: {causes: [SECOND], releases: {r: []}}
"""


def fresh(study, **options):
    return Checker(rulebook_of(), **options).check(study)


def without_hints(findings):
    return [(finding.address, finding.message.partition(" Did you mean")[0]) for finding in findings]


@pytest.mark.parametrize(
    ("first", "second", "verdicts"),
    [
        ("frequency: 0", "{event: F, frequency: 0.1}", ["incomplete", "met"]),
        ("frequency: 0.1, measures: BAD", "{same_as: shared}", ["incomplete", "met"]),
        ("frequency: 0", "{same_as: shared}", ["incomplete", "incomplete"]),
    ],
)
def test_an_error_spoils_only_the_trees_that_draw_on_it(study_of, first, second, verdicts):
    result = fresh(study_of(TWO_TREES.replace("FIRST", first).replace("SECOND", second)))
    assert [tree.scenarios[0].verdict for tree in result.trees] == verdicts
    assert result.trees[0].errors == ("out-of-range",)
    assert result.trees[0].scenarios[0].frequency is None
    assert not result.passed


@pytest.mark.parametrize("seed", range(24))
def test_part_by_part_on_the_fast_engine_equals_pyshacl_on_the_whole_graph(seed):
    checker = Checker(rulebook_of())
    ours = {(finding.rule, finding.address) for finding in checker.check(typed(broken_study(seed))).findings}
    shapes = shipped_shapes()
    violations = shapes.validate(ntriples(checker.graph()), "pyshacl")
    assert ours == {(shapes.rules[found.shape].name, address_of(found.focus)) for found in violations}


def test_broken_trees_never_raise_and_are_never_met():
    spoilt = 0
    for seed in range(100, 220):
        for tree in fresh(typed(broken_study(seed))).trees:
            spoilt += bool(tree.errors)
            assert all(found.verdict == "incomplete" and found.missing for found in tree.scenarios) or not tree.errors
            assert all(found.frequency is not None for found in tree.scenarios) or tree.errors, seed
    assert spoilt > 50


@pytest.mark.parametrize("seed", range(10))
def test_checking_after_edits_equals_checking_afresh(seed):
    rng, checker, study = random.Random(seed), Checker(rulebook_of()), typed(sound_study(seed))
    checker.check(study)
    for step in range(8):
        donor = typed(broken_study(1000 + 10 * seed + step))
        key = rng.choice(["measures", "measures", "components", "components", "subsystems"])
        entries, id = dict(getattr(study, key)), rng.choice(list(getattr(donor, key)))
        if rng.random() < 0.2 and key != "subsystems":
            entries.pop(id, None)
        else:
            entries[id] = getattr(donor, key)[id]
        study = study.but(**{key: entries})
        again, afresh = checker.check(study), fresh(study)
        assert (again.trees, again.scenarios) == (afresh.trees, afresh.scenarios), step
        assert without_hints(again.findings) == without_hints(afresh.findings), step


def test_an_edit_redoes_only_its_subsystem():
    study, checker = load_study(EXAMPLE).study, Checker(rulebook_of())
    before = checker.check(study)
    key, subsystem = next(iter(study.subsystems.items()))
    after = checker.check(study.but(subsystems=study.subsystems | {key: subsystem.but(name="Renamed")}))
    assert {new.subsystem for old, new in zip(before.trees, after.trees, strict=True) if old is not new} == {key}


def test_too_many_scenarios_are_refused_at_their_subsystem(write, monkeypatch):
    monkeypatch.setattr(checker_module, "MOST_SCENARIOS", 1)
    with pytest.raises(InputError, match=r"study\.yaml:5: The study has 2 scenarios, and the limit is 1"):
        causetree.check(write(TWO_TREES.replace("FIRST", "frequency: 1").replace("SECOND", "{same_as: shared}")))

"""`import causetree`: each function answers as its command does."""

import dataclasses
import inspect
import shlex
import subprocess
import sys
import typing
from fractions import Fraction

import pytest

import causetree
from reasoner.checker import Checker
from tests.compatibility.surface import FROZEN

PLANT, ROAD = FROZEN / "plant.yaml", FROZEN / "lake-road.yaml"
FUNCTIONS = [name for name in causetree.__all__ if inspect.isfunction(getattr(causetree, name))]
TANK = """
    # The tank farm
    measures:
      LSH-1: {type: sif, pfd: 0.01, basis: Vendor data, test_interval: 1 yr, uses: [LT-1]}  # checked in 2024
    subsystems:
      T-1:
        equipment: storage-tank
        contents: []
        releases: {overflow: {target: 1e-3/yr}}
        cause_sources:
          overfill: {causes: [{event: Wrong order, frequency: 0.1/yr}], releases: {overflow: [LSH-1]}}
"""
SOURCE = ("subsystems", "T-1", "cause_sources", "overfill")


@pytest.fixture(scope="module")
def plant():
    return causetree.load(PLANT)


@pytest.mark.parametrize("name", sorted(set(FUNCTIONS) - {"to_json", "speaking"}))
def test_each_function_is_typed_and_its_result_type_is_exported(name):
    function = getattr(causetree, name)
    hints = typing.get_type_hints(function)
    assert set(hints) == {*inspect.signature(function).parameters, "return"}
    assert name == "new" or getattr(causetree, hints["return"].__name__) is hints["return"]
    assert function.__doc__


def test_each_regime_has_its_own_result_type(plant):
    for overload in typing.get_overloads(causetree.verdict)[:-1]:
        hints = typing.get_type_hints(overload)
        assert type(causetree.verdict(typing.get_args(hints["regime"])[0], plant)) is hints["return"]
        assert hints["return"].__name__ in causetree.__all__


def test_importing_the_package_loads_no_library():
    program = "import sys, causetree; assert not {'pydantic', 'argparse', 'rdflib'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", program], check=True)


@pytest.mark.parametrize(
    ("command", "call"),
    [
        ("check STUDY", causetree.check),
        ("explain STUDY early-delivery/relief", lambda study: causetree.explain(study, "early-delivery/relief")),
        ("suggest STUDY T-201", lambda study: causetree.suggest(study, "T-201")),
        ("ask 'ammonia tank'", lambda study: causetree.ask("ammonia tank")),
        ("interactions --study STUDY --subsystem R-101", lambda s: causetree.interactions(study=s, subsystem="R-101")),
        ("frequencies STUDY R-101/rupture", lambda study: causetree.frequencies(study, "R-101/rupture")),
        ("verdict blackout STUDY --utility DCS-1", lambda study: causetree.verdict("blackout", study, utility="DCS-1")),
        ("query STUDY fails-with LT-301", lambda study: causetree.query(study, "fails-with", "LT-301")),
        ("diff STUDY STUDY", lambda study: causetree.diff(study, PLANT)),
        ("fta TREE --cut-sets 2", lambda study: causetree.fta(FROZEN / "tree.xml", cut_sets=2)),
    ],
)
def test_a_function_answers_as_its_command_does(run, plant, command, call):
    words = [{"STUDY": PLANT, "TREE": FROZEN / "tree.xml"}.get(word, word) for word in shlex.split(command)]
    result = call(plant)
    assert causetree.to_json(result) == run(*words, "--json").json
    with pytest.raises(dataclasses.FrozenInstanceError):
        setattr(result, dataclasses.fields(result)[0].name, None)


def test_a_loaded_study_is_checked_once_in_each_language(write, monkeypatch, tmp_path):
    checks, check = [], Checker.check
    monkeypatch.setattr(Checker, "check", lambda *given, **named: checks.append(1) or check(*given, **named))
    path = write(TANK)
    study = causetree.load(path)
    path.write_text("broken: [", encoding="utf-8")
    assert causetree.check(study).passed and causetree.explain(study, "overflow").scenario.verdict == "met"
    assert causetree.frequencies(study).releases[0].frequency == Fraction(1, 1000)
    assert causetree.verdict("wallonia", study) is causetree.verdict("wallonia", study)
    assert causetree.export(study, tmp_path / "lopa.csv").format == "csv"
    assert len(checks) == 1
    with causetree.speaking("fr"):
        assert causetree.verdict("france", study).label == "incomplet"
    assert causetree.verdict("france", study).label == "incomplete"


def test_files_go_out_and_come_back(write, tmp_path):
    study = write(TANK)
    assert causetree.report(study, tmp_path / "report.html", parts="worksheets").parts == ("summary", "worksheets")
    with pytest.raises(causetree.InputError, match="exists"):
        causetree.report(study, tmp_path / "report.html")
    exported = causetree.export(study, str(tmp_path / "lopa.xlsx"))
    assert causetree.import_files(exported.file, tmp_path / "again.yaml", test_interval="1 yr").scenarios == 1
    with pytest.raises(causetree.InputError, match="soon"):
        causetree.import_files(exported.file, tmp_path / "other.yaml", test_interval="soon")


def test_edits_are_saved_and_a_loaded_study_follows_them(write):
    study = causetree.load(write(TANK))
    assert causetree.check(study).passed
    causetree.edit(study, ("measures", "LSH-1"), {"pfd": "0,1"})
    assert causetree.check(study).scenarios[0].verdict == "gap"
    assert "basis" not in study.contents()["measures"]["LSH-1"]

    causetree.add(study, ("measures", "LAH-1"), {"type": "alarm", "pfd": 0.1, "test_interval": "1 yr", "uses": "LT-2"})
    causetree.edit(study, SOURCE, {"measures": ["LAH-1"]})
    assert causetree.rename(study, ("measures", "LAH-1"), "LAH-2").at == ("measures", "LAH-2")
    assert set(causetree.check(study).scenarios[0].credited) == {"LAH-2", "LSH-1"}
    assert causetree.add(study, (*SOURCE, "causes"), {"event": "Wrong tank"}).at == (*SOURCE, "causes", 1)

    (need,) = [need for scenario in causetree.check(study).scenarios for need in scenario.missing if need.key]
    causetree.edit(study, need.address, {need.key: "0.01/yr"})
    assert causetree.check(study).passed
    assert "T-1/overfill" in causetree.delete(study, ("measures", "LAH-2")).touches[0]
    causetree.edit(study, ("measures", "LSH-1"), {"test_interval": None})
    assert causetree.check(study).scenarios[0].not_credited[0].reason == "untested"

    causetree.adopt(study, "T-1", "earthquake")
    assert causetree.dismiss(study, "T-1", ["vehicle-impact"], "Fenced").dismissed == {"vehicle-impact": "Fenced"}
    assert study.contents() == causetree.load(study.path).contents()
    text = study.path.read_text(encoding="utf-8")
    assert "# The tank farm" in text and "# checked in 2024" in text and "contents: []" in text


def test_a_loaded_study_stays_the_same_study_in_another_folder(write, monkeypatch):
    ours, other = write(TANK), write("format: causetree/1", "other/study.yaml")
    monkeypatch.chdir(ours.parent)
    study = causetree.load("study.yaml")
    monkeypatch.chdir(other.parent)
    causetree.edit(study, (), {"name": "Ours"})
    assert ("Ours" in ours.read_text(), "Ours" in other.read_text()) == (True, False)


@pytest.mark.parametrize(
    ("entry", "old", "new"),
    [("LT-1A SIS-1", "LT-1A", "LT-9"), ("LT-1A/B", "LT-1A", "LT-9"), ("LT-1A SIS-1", "LT-1A SIS-1", "Loop")],
)
def test_a_rename_never_cuts_a_component_from_an_entry_of_several(write, entry, old, new):
    path = write(f"components: {{LT-1A: {{}}}}\nmeasures: {{A: {{uses: [LT-1A]}}, B: {{uses: [{entry}]}}}}")
    with pytest.raises(causetree.InputError, match="several components"):
        causetree.rename(path, ("components", old), new)


def test_the_settings_of_a_regime_are_made_where_the_study_has_none(write):
    study = causetree.load(write(TANK))
    causetree.edit(study, ("regimes", "wallonia", "blackout", "runaway"), {"met": True, "basis": "No reaction"})
    assert causetree.verdict("blackout", study).checks[0].verdict == "met"


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda s: causetree.edit(s, ("measures", "LSH1"), {"pfd": 0.1}), "Did you mean 'LSH-1'"),
        (lambda s: causetree.edit(s, "measures/LSH-1", {"pfd": 0.1}), "path of keys"),
        (lambda s: causetree.edit(s, ("measures", "LSH-1"), {"pdf": 0.1}), "'pfd'"),
        (lambda s: causetree.edit(s, ("measures", "LSH-1"), {"pdf": None}), "pdf"),
        (lambda s: causetree.edit(s, ("measures", "LSH-1"), {"pfd": "low"}), "low"),
        (lambda s: causetree.edit(s, ("measures", "LSH-1"), {"failure_rate": "0.1/yr"}), "only one"),
        (lambda s: causetree.edit(s, (), {"format": None}), "format"),
        (lambda s: causetree.add(s, ("measures", "LSH-1"), {}), "LSH-1"),
        (lambda s: causetree.add(s, ("measures",), {}), "new id"),
        (lambda s: causetree.add(s, ("subsystems", "T-9", "releases", "leak"), {}), "T-1"),
        (lambda s: causetree.rename(s, ("measures", "LSH-1"), " "), "id"),
        (lambda s: causetree.delete(s, ()), "not an entry"),
        (lambda s: causetree.delete(s, (*SOURCE, "causes", 3)), "no record"),
        (lambda s: causetree.verdict("seveso", s, utility=["X"]), "no option"),
        (lambda s: causetree.fta([]), "No file"),
        (lambda s: causetree.import_files([], s), "No file"),
        (lambda s: causetree.edit(s, (*SOURCE, "causes", -1), {"frequency": "1/yr"}), "negative"),
        (lambda s: causetree.adopt(s, "T-1", "earthquake", depth="all"), "depth"),
    ],
)
def test_a_call_that_cannot_be_used_says_why_and_changes_nothing(write, call, said):
    path = write(TANK)
    before = path.read_bytes()
    with pytest.raises(causetree.InputError, match=said):
        call(path)
    assert path.read_bytes() == before

import difflib
import errno
import os
from fractions import Fraction

import pytest

from knowledge_base.editing import ChangedOnDisk, RecordEditor, SaveError, StudyEditor, pieces, rereading
from knowledge_base.files.studies import load_study
from ontology.faults import InputError
from ontology.model.follow_up import Action
from ontology.model.measures import Measure
from ontology.model.study import Study
from ontology.model.trees import Cause

STUDY = """\
# The plant
format: causetree/1
name: 'Usine à Liège'   # as on the permit

measures:
  # Checked by the vendor
  PSV: {name: Relief valve, pfd: 1E-2, uses: [V-1]}  # clean service
  TRIP:
    pfd: 10 %   # to be confirmed
    name: Trip

subsystems:
  R-1:
    cause_sources:
      runaway:
        gate: or
        causes:
          # The usual one
          - id: feed
            event: Too much feed  # seen in 2019
            frequency: 1/10 yr
          - {id: cool, event: Cooling stops}   # pump P-7
"""


def changes(before, after):
    return [line for line in difflib.ndiff(before.splitlines(), after.splitlines()) if line[0] in "+-"]


def with_measure(study, id, **fields):
    return study.but(measures=study.measures | {id: study.measures.get(id, Measure()).but(**fields)})


def with_causes(study, causes, subsystem="R-1"):
    held = study.subsystems[subsystem]
    sources = {"runaway": held.cause_sources["runaway"].but(causes=tuple(causes))}
    return study.but(subsystems=study.subsystems | {subsystem: held.but(cause_sources=sources)})


def causes_of(study, subsystem="R-1"):
    return study.subsystems[subsystem].cause_sources["runaway"].causes


@pytest.fixture(params=["parsed whole", "cut by indentation"])
def editor(request, write, monkeypatch):
    if request.param == "cut by indentation":
        monkeypatch.setattr(pieces, "LONG_TEXT", 0)
        monkeypatch.setattr(rereading, "LONG_TEXT", 0)
    return StudyEditor.open(write(STUDY))


def text(editor):
    return editor.path.read_text(encoding="utf-8")


def test_a_changed_value_changes_its_line_alone(editor):
    editor.apply(with_measure(editor.study, "TRIP", pfd=Fraction(1, 1000)).but(name="L'usine"), "edit")
    assert changes(STUDY, text(editor)) == [
        "- name: 'Usine à Liège'   # as on the permit",
        "+ name: 'L''usine'   # as on the permit",
        "-     pfd: 10 %   # to be confirmed",
        "+     pfd: 0.001   # to be confirmed",
    ]


def test_a_one_line_entry_stays_on_its_line_with_its_spellings(editor):
    editor.apply(with_measure(editor.study, "PSV", type="relief-valve", uses=("V-1", "V-2")), "edit")
    assert "  PSV: {name: Relief valve, type: relief-valve, pfd: 1E-2, uses: [V-1, V-2]}  # clean" in text(editor)


def test_a_cleared_key_leaves_its_comment(editor):
    editor.apply(with_measure(editor.study, "TRIP", pfd=None), "edit")
    assert changes(STUDY, text(editor)) == ["-     pfd: 10 %   # to be confirmed", "+     # to be confirmed"]


def test_comments_follow_an_item_that_trades_places(editor):
    editor.apply(with_causes(editor.study, reversed(causes_of(editor.study))), "move")
    assert text(editor).endswith(
        "Cooling stops}   # pump P-7\n          # The usual one\n          - id: feed\n"
        "            event: Too much feed  # seen in 2019\n            frequency: 1/10 yr\n"
    )


def test_comments_follow_an_item_that_goes_beneath_another(editor):
    feed, cool = causes_of(editor.study)
    editor.apply(with_causes(editor.study, [cool.but(causes=(feed,))]), "indent")
    assert text(editor).endswith("""\
          - id: cool   # pump P-7
            event: Cooling stops
            causes:
              # The usual one
              - id: feed
                event: Too much feed  # seen in 2019
                frequency: 1/10 yr
""")


def test_a_renamed_entry_keeps_its_place_and_comments(editor):
    measures = {"PSV-9" if id == "PSV" else id: measure for id, measure in editor.study.measures.items()}
    editor.apply(editor.study.but(measures=measures), "rename")
    assert text(editor) == STUDY.replace("PSV:", "PSV-9:")


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_encoding_mark_and_line_ends_are_kept(tmp_path, encoding, newline):
    path = tmp_path / "study.yaml"
    path.write_bytes(STUDY.replace("\n", newline).encode(encoding))
    editor = StudyEditor.open(path)
    editor.apply(editor.study.but(actions={"A1": Action(name="Vérifier")}), "add")
    expected = STUDY + "\nactions:\n  A1: {name: Vérifier}\n"
    assert path.read_bytes() == expected.replace("\n", newline).encode(encoding)


def test_a_code_page_that_cannot_hold_a_sign_gives_way_to_utf8_until_undo(tmp_path):
    path = tmp_path / "study.yaml"
    path.write_bytes(STUDY.encode("cp1252"))
    editor = StudyEditor.open(path)
    editor.apply(with_measure(editor.study, "TRIP", name="ΔP ≥ 2 bar"), "edit")
    study = load_study(path).study
    assert (study.name, study.measures["TRIP"].name) == ("Usine à Liège", "ΔP ≥ 2 bar")
    assert editor.undo() == "edit"
    assert path.read_bytes() == STUDY.encode("cp1252")


ALIASED = """
    measures:
      A: &valve {type: relief-valve, pfd: 0.01}
      B: *valve  # the twin
      C:
        <<: *valve
        name: Third
      D: {uses: &loop [FT-1]}
      E: {uses: *loop}
"""


@pytest.mark.parametrize("id", "ABC")
@pytest.mark.parametrize("pfd", [Fraction(1, 10), None])
def test_an_edit_does_not_spread_through_aliases(write, id, pfd):
    editor = StudyEditor.open(write(ALIASED))
    editor.apply(with_measure(editor.study, id, pfd=pfd), "edit")
    measures = load_study(editor.path).study.measures
    assert [measures[key].pfd for key in "ABC"] == [pfd if key == id else Fraction(1, 100) for key in "ABC"]
    assert "# the twin" in text(editor)
    assert "*loop" in text(editor)


def test_a_study_that_would_not_open_is_never_written(editor):
    twins = with_causes(editor.study, [*causes_of(editor.study), Cause(id="feed", event="Again")])
    two_numbers = with_measure(editor.study, "PSV", failure_rate=Fraction(1))
    deep = Cause(event="Deep")
    for _ in range(60):
        deep = Cause(event="Deep", causes=(deep,))
    refused = {
        "has the id 'feed'": twins,
        "only one of": two_numbers,
        "not a known term": with_measure(editor.study, "PSV", type="nonsense"),
        "matches no file": editor.study.but(expertise_files=("absent.yaml",)),
        "Nesting": with_causes(editor.study, [deep]),
    }
    for reason, study in refused.items():
        with pytest.raises(InputError, match=reason):
            editor.apply(study, "bad")
    assert (text(editor), editor.undo_label) == (STUDY, None)
    assert [file.name for file in editor.path.parent.iterdir()] == ["study.yaml"]


def test_lines_are_those_of_the_edited_text(editor):
    editor.apply(with_measure(editor.study, "TRIP", description="one\ntwo"), "edit")
    assert editor.files.places.find(("subsystems", "R-1")).line == 16


def test_a_symbolic_link_stays_a_link_and_the_file_keeps_its_rights(write, tmp_path):
    real, link = write(STUDY, "real/plant.yaml"), tmp_path / "link.yaml"
    real.chmod(0o640)
    link.symlink_to(real)
    editor = StudyEditor.open(link)
    editor.apply(editor.study.but(name="Other"), "edit")
    assert (link.is_symlink(), load_study(real).study.name, real.stat().st_mode & 0o777) == (True, "Other", 0o640)


def test_someone_elses_change_is_never_overwritten_and_both_can_be_kept(editor, tmp_path):
    theirs = STUDY.replace("name: Trip", "name: High trip")
    editor.path.write_text(theirs, encoding="utf-8")
    assert editor.changed_on_disk() == [editor.path]
    with pytest.raises(ChangedOnDisk):
        editor.apply(with_measure(editor.study, "PSV", name="Mine"), "edit")
    assert text(editor) == theirs
    editor.save_copy(tmp_path / "copy.yaml")
    assert load_study(tmp_path / "copy.yaml").study.measures["PSV"].name == "Mine"
    editor.reload(keep_edits=True)
    assert [measure.name for measure in load_study(editor.path).study.measures.values()] == ["Mine", "High trip"]


def test_edits_that_clash_stay_unsaved(editor):
    editor.path.write_text(STUDY.replace("name: Trip", "name: Theirs"), encoding="utf-8")
    with pytest.raises(ChangedOnDisk):
        editor.apply(with_measure(editor.study, "TRIP", name="Mine"), "edit")
    with pytest.raises(InputError, match="both changed"):
        editor.reload(keep_edits=True)
    assert (editor.study.measures["TRIP"].name, editor.undo_label) == ("Mine", "edit")
    editor.reload()
    assert (editor.study.measures["TRIP"].name, editor.problem) == ("Theirs", None)


def test_a_full_disk_keeps_the_edit_for_a_retry(editor, monkeypatch):
    def full(handle):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        with pytest.raises(SaveError, match="disk is full"):
            editor.apply(editor.study.but(name="Kept"), "edit")
    assert (text(editor), editor.study.name, len(list(editor.path.parent.iterdir()))) == (STUDY, "Kept", 1)
    editor.save()
    assert (load_study(editor.path).study.name, editor.problem) == ("Kept", None)


def test_a_read_only_file_is_not_replaced(editor):
    editor.path.chmod(0o444)
    with pytest.raises(SaveError, match="read-only"):
        editor.apply(editor.study.but(name="Kept"), "edit")
    assert text(editor) == STUDY


@pytest.fixture
def split(write):
    write("subsystems:\n  R-2:  # the second\n    cause_sources: {runaway: {}}\n", "units/r2.yaml")
    return StudyEditor.open(write(STUDY.replace("\nmeasures:", "include: [units/*.yaml]\n\nmeasures:")))


def test_an_entry_is_edited_in_its_own_file_and_comments_cross_files(split, tmp_path):
    feed, cool = causes_of(split.study)
    split.apply(with_causes(with_causes(split.study, [cool]), [feed], "R-2"), "move")
    assert "# seen in 2019" in (tmp_path / "units/r2.yaml").read_text()
    assert "feed" not in text(split)
    assert load_study(split.path).study == split.study


def test_a_copy_of_a_split_study_is_one_file(split, tmp_path):
    split.save_copy(tmp_path / "copy.yaml")
    assert load_study(tmp_path / "copy.yaml").study == split.study.but(include=())
    assert "# the second" in (tmp_path / "copy.yaml").read_text(encoding="utf-8")
    with pytest.raises(SaveError, match="would include"):
        split.save_copy(tmp_path / "units/copy.yaml")


def test_included_files_that_come_and_go_are_followed(split, write):
    added = write("subsystems: {R-3: {}}", "units/r3.yaml")
    assert split.changed_on_disk() == [added]
    split.apply(split.study.but(include=("units/r3.yaml",)), "files")
    assert list(split.study.subsystems) == ["R-1", "R-3"]
    split.undo()
    assert list(split.study.subsystems) == ["R-1", "R-2"]


def test_a_record_file_is_created_by_its_first_edit(tmp_path):
    path = tmp_path / "site" / "own.yaml"
    editor = RecordEditor.open(path, Study, "causetree/1", create=True)
    assert not path.exists()
    editor.apply(editor.record.but(name="Own"), "name")
    assert path.read_text() == "format: causetree/1\nname: Own\n"

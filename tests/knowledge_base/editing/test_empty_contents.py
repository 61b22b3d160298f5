from knowledge_base.editing import StudyEditor
from reasoner.edits.addresses import put, remove

HERE = ("subsystems", "A")


def test_holding_nothing_is_written_but_removing_the_last_substance_leaves_it_unknown(write):
    path = write("subsystems:\n  A:\n    name: Tank\n    contents: [{substance: water}]\n")
    editor = StudyEditor.open(path)
    editor.apply(remove(editor.study, (*HERE, "contents", 0)), "Remove water")
    assert "contents" not in path.read_text(encoding="utf-8")
    editor.apply(put(editor.study, HERE, editor.study.subsystems["A"].but(contents=())), "Holds nothing")
    assert "contents: []" in path.read_text(encoding="utf-8")

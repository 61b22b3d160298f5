"""Real processes that save at once, or are stopped at each step of a save, lose nothing."""

import contextlib
import errno
import itertools
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

import causetree
from knowledge_base.editing import SaveError, StudyEditor, locks
from knowledge_base.files.studies import load_study
from reasoner.edits.addresses import put
from reasoner.edits.renaming import rename

ROOT = Path(__file__).parents[3]
FILES = ["a.yaml", "b.yaml", "study.yaml"]
WRITER = """
import os, sys, time
from pathlib import Path
from knowledge_base.editing import ChangedOnDisk, StudyEditor
from ontology.model.measures import Measure
from reasoner.edits.addresses import add_entry

def slowed(call):
    return lambda *given: (time.sleep(0.02), call(*given), time.sleep(0.02))[1]

os.replace, os.fsync = slowed(os.replace), slowed(os.fsync)
editor = StudyEditor.open(Path(sys.argv[1]))
print("ready", flush=True)
input()
for number in range(6):
    id = f"{sys.argv[2]}{number}"
    while id not in editor.study.measures:
        try:
            editor.apply(add_entry(editor.study, ("measures", id), Measure(name=id)))
        except ChangedOnDisk:
            print("told")
            editor.reload()
"""
STOPPED = """
import os, sys
from pathlib import Path
import filelock
from knowledge_base.editing import StudyEditor
from reasoner.edits.renaming import rename

editor, left = StudyEditor.open(Path(sys.argv[1])), int(sys.argv[2])

def step():
    global left
    left -= 1
    if left == 0:
        os._exit(9)

def stopping(call):
    return lambda *given, **named: (step(), call(*given, **named), step())[1]

os.replace, os.fsync, os.unlink = map(stopping, (os.replace, os.fsync, os.unlink))
editor.apply(rename(editor.study, ("measures", "OLD"), "NEW").record)
"""


@pytest.fixture
def plant(write):
    """Renaming its measure changes all three files, and any mix of old and new has a rule error."""

    def plant():
        for name in "ab":
            source = "{s: {frequency: 0.1, releases: {r: [OLD]}}}"
            write(
                f"subsystems: {{{name}: {{releases: {{r: {{target: 1}}}}, cause_sources: {source}}}}}", f"{name}.yaml"
            )
        return write("include: [a.yaml, b.yaml]\nmeasures: {OLD: {type: passive, pfd: 0.1}}")

    return plant


def renamed(editor):
    return rename(editor.study, ("measures", "OLD"), "NEW").record


def credited(path):
    """The one measure that `check` credits everywhere."""
    [ids] = {scenario.credited if scenario.verdict == "met" else None for scenario in causetree.check(path).scenarios}
    return ids[0]


def names(path):
    return sorted(file.name for file in path.parent.iterdir())


def test_two_writers_on_a_slow_disk_lose_nothing(plant):
    path = plant()
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "cwd": ROOT}
    writers = [subprocess.Popen([sys.executable, "-c", WRITER, path, name], **pipes) for name in "XY"]
    for writer in writers:
        assert writer.stdout.readline() == "ready\n"
    for writer in writers:
        writer.stdin.write("\n")
        writer.stdin.flush()
    printed = [writer.communicate()[0] for writer in writers]
    assert [writer.returncode for writer in writers] == [0, 0]
    assert set(load_study(path).study.measures) == {"OLD", *(f"{name}{n}" for name in "XY" for n in range(6))}
    assert ("told" in "".join(printed), names(path)) == (True, FILES)


def test_a_kill_at_any_step_leaves_the_old_study_or_the_new(plant):
    found = []
    for step in itertools.count(1):
        path = plant()
        status = subprocess.run([sys.executable, "-c", STOPPED, path, str(step)], cwd=ROOT, check=False).returncode
        found.append(credited(path))
        StudyEditor.open(path)
        assert [name for name in names(path) if not name.endswith(".lock")] == FILES
        if status != 9:
            break
    assert (status, found == sorted(found, reverse=True), set(found), names(path)) == (0, True, {"OLD", "NEW"}, FILES)


@pytest.mark.parametrize("error", [KeyboardInterrupt, PermissionError])
def test_an_interruption_at_any_step_leaves_the_old_study_or_the_new(plant, monkeypatch, error):
    found = set()
    for step in itertools.count(1):
        path, steps = plant(), itertools.count(1)
        editor = StudyEditor.open(path)

        def stopping(call, steps=steps, step=step):
            def stopped(*given, **named):
                if next(steps) == step:
                    raise error
                call(*given, **named)
                if error is KeyboardInterrupt and next(steps) == step:
                    raise error

            return stopped

        with monkeypatch.context() as patch, contextlib.suppress(KeyboardInterrupt, SaveError):
            for name in ("replace", "fsync", "unlink"):
                patch.setattr(os, name, stopping(getattr(os, name)))
            editor.apply(renamed(editor))
        found.add(credited(path))
        editor.save()
        assert credited(path) == "NEW"
        if next(steps) <= step:
            break
    assert found == {"OLD", "NEW"}


@pytest.fixture
def half_saved(plant, monkeypatch):
    """A save whose last file is held by another program, until `monkeypatch` is undone."""
    editor, swap, swapped = StudyEditor.open(plant()), os.replace, []

    def holding(staged, target):
        swapped.append(Path(target))
        if len(swapped) > 3:
            raise PermissionError(errno.EACCES, "")
        swap(staged, target)

    monkeypatch.setattr(os, "replace", holding)
    with pytest.raises(SaveError):
        editor.apply(renamed(editor))
    return editor, swapped[-1]


def test_a_study_that_cannot_be_finished_is_not_judged_and_can_be_saved_later(half_saved, monkeypatch, run):
    editor, _ = half_saved
    done = run("check", editor.path)
    assert (done.status, done.out, "half saved" in done.err) == (2, "", True)
    monkeypatch.undo()
    editor.apply(put(editor.study, ("name",), "Later"))
    assert (credited(editor.path), load_study(editor.path).study.name, names(editor.path)) == ("NEW", "Later", FILES)


def test_a_file_changed_since_the_save_was_cut_short_is_not_overwritten(half_saved, monkeypatch, run):
    editor, last = half_saved
    monkeypatch.undo()
    last.write_text(last.read_text() + "\n# mine\n")
    done = run("check", editor.path)
    assert (done.status, "has been changed since" in done.err, "# mine" in last.read_text()) == (2, True, True)
    [staged] = last.parent.glob(f".{last.name}.*.saving")
    staged.unlink()
    assert run("check", editor.path).status == 1


def test_a_writer_that_never_lets_go_is_reported(plant, monkeypatch):
    editor = StudyEditor.open(plant())
    monkeypatch.setattr(locks, "PATIENCE", 0.05)
    holder = "import sys, filelock; lock = filelock.FileLock(sys.argv[1]); lock.acquire(); print(flush=True); input()"
    command = [sys.executable, "-c", holder, editor.path.with_name(".b.yaml.lock")]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        with pytest.raises(SaveError, match="Someone else is saving"):
            editor.apply(renamed(editor))
        other.communicate(b"\n")
    editor.save()
    assert credited(editor.path) == "NEW"


def test_staging_files_that_no_lock_covers_are_cleared_once_they_are_old(plant):
    path = plant()
    old, recent = (path.with_name(f".{digit * 12}.saving") for digit in "01")
    for file, age in ((old, 7200), (recent, 0)):
        file.touch()
        os.utime(file, (time.time() - age,) * 2)
    StudyEditor.open(path)
    assert names(path) == [recent.name, *FILES]

"""Random edits on the example plant and on a study in awkward layouts, and a process killed while it saves."""

import os
import random
import re
import shutil
import signal
import subprocess
import sys
import time
from fractions import Fraction
from pathlib import Path

import pytest

from knowledge_base.editing import StudyEditor, pieces, rereading
from knowledge_base.files.studies import EXAMPLE, load_study
from ontology.faults import InputError
from ontology.model.fields import Described
from ontology.model.measures import Measure
from ontology.model.plant import Subsystem
from ontology.model.trees import Cause, CauseSource, ReleaseStep
from ontology.vocabulary import shipped_vocabulary
from reasoner.edits import addresses, clipboard, measures, trees
from reasoner.edits.deletion import delete
from reasoner.edits.renaming import rename

TEXTS = ["Pump", "NO", "a: b", "[LS] x, y", "two\nlines\n\n# three", " é≤ ", "1e-4", "'q\"", "", "x" * 130, "- *a &b"]
AWKWARD = """\
%YAML 1.1
---
# head
format: causetree/1
"name": >-   # folded
    Long
    name
measures:
    A: &a {pfd: 1E-2, uses: [X,   # first
          Y,  # second
          Z  # third
        ]}

    # free-standing

    B: *a
    C:
        <<: *a
        description: |
            # no comment
            text
        uses: X
    D:
    'E F': {name: "Quoted", basis: , self_testing: no}
subsystems:
    S:
        releases: {r: {steps: [{name: Pool, steps: [{name: Fire}]}]}}
        cause_sources:
            t:
                causes:
                -   event: One  # one
                    measures:
                    - A  # a
                    # about b
                    - B
                # two
                -
                    condition: Two
                    causes: [
                        {id: three, event: Three},  # three
                        {same_as: one},
                    ]
                - &four
                  event: Four
                    continued
                  # deep comment
            u: {causes: [*four]}
    T: {}
...
"""


def random_edit(study, chance):
    everything = list(addresses.records_in(study))

    def pick(*kinds):
        return chance.choice([found for found in everything if found[0] and isinstance(found[1], kinds)])

    def some_text():
        address, thing = pick(Described)
        key = chance.choice(["name", "description", "fr"])
        return trees.update(study, address, thing.but(**{key: chance.choice(TEXTS)}))

    def two_measures():
        return chance.choice(list(study.measures)), chance.choice(list(study.measures))

    nodes, new_id = (Cause, ReleaseStep), f"{chance.choice(TEXTS[:4])}{chance.randrange(999)}"
    number = chance.choice([None, Fraction(1, 100)])
    edits = [
        some_text,
        some_text,
        lambda: addresses.put(study, (*pick(Cause)[0], "basis"), chance.choice(TEXTS)),
        lambda: addresses.change(study, pick(Measure)[0], lambda m: m.but(test_interval=number)),
        lambda: addresses.change(study, (*pick(Measure)[0], "uses"), lambda tags: (*tags[:0:-1], "N-1")),
        lambda: trees.add_beneath(study, pick(Cause, CauseSource)[0], Cause(event=chance.choice(TEXTS))).record,
        lambda: trees.shift(study, pick(*nodes, CauseSource, Measure)[0], chance.choice([-1, 1])).record,
        lambda: trees.indent(study, pick(*nodes)[0]).record,
        lambda: trees.outdent(study, pick(*nodes)[0]).record,
        lambda: trees.switch_gate(study, pick(Cause, CauseSource)[0]),
        lambda: delete(study, pick(*nodes, Measure, CauseSource)[0]).record,
        lambda: rename(study, pick(Cause, Measure, CauseSource, Subsystem)[0], new_id).record,
        lambda: clipboard.move(study, pick(Cause, CauseSource)[0], pick(Cause, CauseSource)[0]).record,
        lambda: clipboard.paste(study, clipboard.Clip(study, pick(Cause, CauseSource)[0]), pick(Cause)[0], "copy")[0],
        lambda: (
            measures.link_measure(
                addresses.add_entry(study, ("measures", new_id), Measure(name="New")),
                (*pick(Cause)[0], "measures"),
                new_id,
            ).record
        ),
        lambda: measures.merge_measures(study, *two_measures(), shipped_vocabulary()),
    ]
    while True:
        try:
            return chance.choice(edits)()
        except (InputError, IndexError):
            continue


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def play(path, seed, edits, reread_every=1):
    chance, editor, history = random.Random(seed), StudyEditor.open(path), [contents(path.parent)]
    for number in range(1, edits + 1):
        intended = random_edit(editor.study, chance)
        if editor.apply(intended, "random"):
            history.append(contents(path.parent))
        assert editor.study == intended
        if number % reread_every == 0:
            assert load_study(path).study == intended
    assert len(history) > edits // 2
    for earlier in reversed(history[:-1]):
        editor.undo()
        assert contents(path.parent) == earlier
    while editor.redo() is not None:
        pass
    assert contents(path.parent) == history[-1]


@pytest.fixture
def plant(tmp_path):
    return Path(shutil.copytree(EXAMPLE.parent, tmp_path / "plant")) / EXAMPLE.name


@pytest.fixture
def unflushed(monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda handle: None)


def test_random_edits_of_the_example_read_back_and_undo_restores_every_byte(plant, unflushed):
    play(plant, seed=1, edits=60, reread_every=10)


@pytest.mark.parametrize("seed", range(int(os.environ.get("EDIT_SEEDS", "24"))))
def test_random_edits_of_awkward_layouts(tmp_path, monkeypatch, unflushed, seed):
    text = [AWKWARD, AWKWARD.replace("\n", "\r\n"), AWKWARD.replace("\n", "\r\n", 30), AWKWARD[:-5]][seed % 4]
    if seed % 3 == 0:
        text = re.sub(r" ?&\w+|<<: \*a|\*four", "", text).replace("*a", "{}")
        monkeypatch.setattr(pieces, "LONG_TEXT", 0)
        monkeypatch.setattr(rereading, "LONG_TEXT", 0)
    (tmp_path / "study.yaml").write_bytes(text.encode())
    play(tmp_path / "study.yaml", seed, edits=12)


def test_moves_lose_no_comment(plant, unflushed):
    def comments():
        return sorted(remark for text in contents(plant.parent).values() for remark in re.findall(rb"# .*", text))

    editor, chance, before = StudyEditor.open(plant), random.Random(2), comments()
    for _ in range(60):
        address, _ = chance.choice([found for found in addresses.records_in(editor.study) if type(found[1]) is Cause])
        edit = chance.choice([trees.indent, trees.outdent, lambda study, at: trees.shift(study, at, 1)])
        try:
            moved = edit(editor.study, address).record
        except InputError:
            continue
        editor.apply(moved, "move")
    assert editor.undo_label
    assert comments() == before


MOVER = """
import os, sys
from pathlib import Path
from knowledge_base.editing import StudyEditor
from reasoner.edits.clipboard import move
editor, swaps, swap = StudyEditor.open(Path(sys.argv[1])), int(sys.argv[2]), os.replace
def dying(*paths):
    global swaps
    swaps -= 1
    swap(*paths) if swaps else os._exit(9)
os.replace = dying
editor.apply(move(editor.study, ("subsystems", "A", "cause_sources", "tree"), ("subsystems", "B")).record)
print(flush=True)
while True:
    editor.undo(), editor.redo()
"""


@pytest.fixture
def mover(write):
    write("subsystems: {B: {name: Second}}", "b.yaml")
    path = write("include: [b.yaml]\nsubsystems: {A: {cause_sources: {tree: {name: The tree}}}}")
    command, root = [sys.executable, "-c", MOVER, str(path)], Path(__file__).parents[3]
    return path, lambda swaps: subprocess.Popen([*command, str(swaps)], stdout=subprocess.PIPE, cwd=root)


def holders(study):
    return [id for id, subsystem in study.subsystems.items() if subsystem.cause_sources]


@pytest.mark.parametrize(("swaps", "read"), [(1, ["A"]), (2, ["B"]), (3, ["B"])])
def test_a_death_between_two_files_loses_nothing_and_the_save_is_finished_later(mover, swaps, read):
    path, start = mover
    with start(swaps) as process:
        assert process.wait() == 9
    assert holders(load_study(path).study) == read
    assert holders(StudyEditor.open(path).study) == read
    assert sorted(file.name for file in path.parent.iterdir()) == ["b.yaml", "study.yaml"]


@pytest.mark.parametrize("delay", [0.003, 0.02])
def test_a_kill_during_saves_leaves_a_whole_study(mover, delay):
    path, start = mover
    with start(-1) as process:
        process.stdout.readline()
        time.sleep(delay)
        process.send_signal(getattr(signal, "SIGKILL", signal.SIGTERM))
    assert holders(load_study(path).study)
    assert len(holders(StudyEditor.open(path).study)) == 1

"""Time the app: its first screen, and from an edit to its new verdict on screen: python benchmarks/app.py [TREES…]

The first screen is timed on the real command in a pseudo-terminal, so it needs Linux or macOS. An edit is timed inside
the running app, from the edit to the drawn screen, with the save to disk and the check.
"""

import asyncio
import os
import pty
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path

from sites import write_site

from causetree.commands.review import SERVICES
from knowledge_base.editing import StudyEditor
from knowledge_base.files.studies import EXAMPLE
from ontology.model.study import Study
from ontology.model.trees import placed_causes
from reasoner.edits import trees, what_if
from tui.app import CausetreeApp

RUNS = 9
SIZE = (160, 50)


def start_up(study: Path) -> tuple[float, float]:
    """Seconds until the plant is on the terminal, and until its verdicts are."""
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "causetree", "--lang", "en", str(study)]
    started, shown, seen = time.perf_counter(), b"", []
    with subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs) as process:
        os.close(theirs)
        for sign in ("Plant]", "✓"):
            while sign.encode() not in shown:
                shown += os.read(ours, 65536)
            seen.append(time.perf_counter() - started)
        process.kill()
    os.close(ours)
    return seen[0], seen[1]


def edits_of(study: Study, id: str) -> dict[str, Callable[[Study, int], Study]]:
    placed = placed_causes(study.subsystems[id].cause_sources, ("subsystems", id))
    start = next(entry for entry in placed if entry.cause.frequency is not None)
    measure = next(key for key in study.subsystems[id].measure_ids() if study.measures[key].pfd)
    return {
        "a cause's frequency": lambda s, n: trees.update(s, start.address, start.cause.but(frequency=Fraction(n + 2))),
        "a measure's PFD": lambda s, n: what_if.with_pfd(s, measure, Fraction(n + 2, 1000)),
    }


async def edit_to_verdict(label: str, path: Path) -> None:
    app = CausetreeApp(StudyEditor.open(path), SERVICES)
    async with app.run_test(size=SIZE) as pilot:
        await pilot.pause()
        assert app.frame
        workspace = app.frame.workspace
        await workspace.checked()
        await workspace.load_library()
        for key, screen in (("4", "Trees"), ("6", "LOPA")):
            await pilot.press(key)
            for name, edit in edits_of(workspace.study, workspace.subsystem or "").items():
                timings = []
                for run in range(RUNS):
                    await pilot.pause()
                    started = time.perf_counter(), time.process_time()
                    workspace.apply(edit(workspace.study, run), name)
                    await workspace.checked()
                    drawn = asyncio.Event()
                    app.frame.call_after_refresh(drawn.set)
                    await drawn.wait()
                    timings.append((time.perf_counter() - started[0], time.process_time() - started[1]))
                wall, cpu = (statistics.median(column) * 1000 for column in zip(*timings, strict=True))
                print(f"{f'{label}, {screen}, {name}':<56}{wall:6.0f} ms{cpu:6.0f} ms of CPU", flush=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        example = Path(shutil.copytree(EXAMPLE.parent, Path(folder, "example"))) / EXAMPLE.name
        first, verdicts = map(statistics.median, zip(*(start_up(example) for _ in range(5)), strict=True))
        print(f"example: first screen {first:.2f} s, with its verdicts {verdicts:.2f} s", flush=True)
        asyncio.run(edit_to_verdict("example", example))
        for size in map(int, sys.argv[1:] or [1000]):
            site = write_site(Path(folder, str(size)), size)
            joined = write_site(Path(folder, f"{size}-joined"), size, one_file=True)
            asyncio.run(edit_to_verdict(f"{size} trees", site))
            asyncio.run(edit_to_verdict(f"{size} trees in one file", joined))


if __name__ == "__main__":
    main()

"""Run `causetree fta` beside SCRAM on the Aralia fault trees: python benchmarks/aralia.py FOLDER

FOLDER holds the Open-PSA files and `expected.tsv` (columns: file, probability). Each tree is a whole command, start-up
included, one at a time. The goal: equal to 1e-5 relative, at least 42 of the 43 Aralia trees within 20 s each, and at
most 1.5 times SCRAM's total time on those that SCRAM solves. Exit status 1 if it is missed. POSIX only.
"""

import argparse
import csv
import json
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

LIMIT = 20
TOLERANCE = 1e-5
LEAST_SOLVED = 42
LARGEST_RATIO = 1.5
CLASSIC_MODELS = {"three_motor", "lift", "two_train", "theatre", "ne574", "BSCU"}
"""These are checked for their value, but are not of the Aralia set."""


class Run(NamedTuple):
    probability: float | None
    wall: float
    cpu: float


def timed(command: list[str], timeout: float, environment: dict[str, str] | None = None) -> tuple[str | None, Run]:
    """The command's output, or None if it failed or took too long."""
    before, started = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    try:
        done = subprocess.run(command, capture_output=True, text=True, timeout=timeout, env=environment, check=False)
        output = done.stdout if done.returncode == 0 else None
    except subprocess.TimeoutExpired:
        output = None
    wall, after = time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN)
    cpu = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return output if wall <= LIMIT else None, Run(None, wall, cpu)


def run_scram(path: Path) -> Run:
    output, run = timed(["scram", "--bdd", "--probability", "true", "-l", "1", str(path)], LIMIT)
    products = ElementTree.fromstring(output).find(".//sum-of-products") if output else None
    return run if products is None else run._replace(probability=float(products.attrib["probability"]))


def run_causetree(path: Path, environment: dict[str, str]) -> Run:
    command = [sys.executable, "-m", "causetree", "fta", str(path), "--time-limit", str(LIMIT), "--json"]
    output, run = timed(command, 2 * LIMIT, environment)
    return run._replace(probability=json.loads(output)["probability"]) if output else run


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--scram-runs", type=Path, help="a JSON file that keeps SCRAM's runs, to reuse while tuning")
    arguments = parser.parse_args()
    if not shutil.which("scram"):
        parser.error("scram is not installed (on Debian: apt install scram)")
    with (arguments.folder / "expected.tsv").open(encoding="utf-8") as table:
        expected = {row["file"]: row["probability"] for row in csv.DictReader(table, delimiter="\t")}
    kept = arguments.scram_runs
    scram = {name: Run(*run) for name, run in json.loads(kept.read_text()).items()} if kept and kept.exists() else {}
    ours: dict[str, Run] = {}
    wrong = []
    with tempfile.TemporaryDirectory() as cache:
        # An installed package has its bytecode compiled, so a first, untimed run compiles it here too.
        environment = os.environ | {"PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
        run_causetree(arguments.folder / next(iter(expected)), environment)
        print(f"{'tree':<17}{'Causetree':>13}{'s':>7}{'SCRAM':>13}{'s':>7}")
        for name, known in expected.items():
            scram[name] = theirs = scram.get(name) or run_scram(arguments.folder / name)
            ours[name] = run = run_causetree(arguments.folder / name, environment)
            references = [float(value) for value in (known, theirs.probability) if value]
            if run.probability is not None and any(abs(run.probability / p - 1) > TOLERANCE for p in references):
                wrong.append(name)
            print(f"{name:<17}{cells(run)}{cells(theirs)}{'  DIFFERS' if name in wrong else ''}", flush=True)
    if kept:
        kept.write_text(json.dumps(scram))
    return 0 if goal_met(ours, scram, wrong) else 1


def cells(run: Run) -> str:
    return f"{'unsolved' if run.probability is None else format(run.probability, '.6g'):>13}{run.wall:>7.2f}"


def goal_met(ours: dict[str, Run], scram: dict[str, Run], wrong: list[str]) -> bool:
    aralia = [name for name in ours if Path(name).stem not in CLASSIC_MODELS]
    solved = [name for name in aralia if ours[name].probability is not None]
    theirs = [name for name in aralia if scram[name].probability is not None]
    print(f"\nSolved within {LIMIT} s, of {len(aralia)}: Causetree {len(solved)}, SCRAM {len(theirs)}")
    print(f"Values that differ by more than {TOLERANCE:g}: {len(wrong)}")
    ratios = {}
    for clock in ("wall", "cpu"):
        totals = [sum(getattr(runs[name], clock) for name in theirs) for runs in (ours, scram)]
        ratios[clock] = totals[0] / totals[1]
        print(
            f"Total {clock} time on SCRAM's {len(theirs)}: {totals[0]:.1f} s / {totals[1]:.1f} s = {ratios[clock]:.2f}"
        )
    lost = [name for name in ours if ours[name].probability is None and scram[name].probability is not None]
    met = not wrong and not lost and len(solved) >= LEAST_SOLVED and ratios["wall"] <= LARGEST_RATIO
    print("The goal is met." if met else "The goal is MISSED.")
    return met


if __name__ == "__main__":
    raise SystemExit(main())

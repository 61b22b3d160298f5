"""Time `causetree suggest` as a whole process, and a further answer in the same one: python benchmarks/suggest.py

Causetree keeps no cache on disk, so every run is a first run.
"""

import os
import statistics
import subprocess
import sys
import time

from causetree import suggest
from knowledge_base.files.studies import EXAMPLE

RUNS = 7
CALLS = {
    "options, JSON": ["--equipment", "storage-tank", "--substance", "ammonia", "--json"],
    "options, text": ["--equipment", "reactor", "--substance", "toluene", "nitric acid", "--feature", "batch"],
    "no substance given": ["--equipment", "pipe", "--json"],
    "example plant, R-101": [str(EXAMPLE), "R-101", "--json"],
}


def whole_process(words: list[str]) -> tuple[float, float]:
    """Seconds on the clock, and of CPU (which Windows does not report)."""
    started, before = time.perf_counter(), os.times()
    subprocess.run([sys.executable, "-m", "causetree", "suggest", *words], capture_output=True, check=True)
    after = os.times()
    spent = after.children_user + after.children_system - before.children_user - before.children_system
    return time.perf_counter() - started, spent


def same_process(temperature: int) -> float:
    started = time.process_time()
    suggest(equipment="pipe", substances=["chlorine"], temperature=f"{temperature} °C")
    return time.process_time() - started


def main() -> None:
    print(f"{'median of ' + str(RUNS):<26}{'wall s':>8}{'CPU s':>8}")
    for name, words in CALLS.items():
        wall, cpu = map(statistics.median, zip(*(whole_process(words) for _ in range(RUNS)), strict=True))
        print(f"{name:<26}{wall:>8.2f}{cpu:>8.2f}")
    same_process(-1)
    for name in ("same process, new facts", "same process, same facts"):
        print(f"{name:<26}{'':>8}{statistics.median(map(same_process, range(RUNS))):>8.3f}")


if __name__ == "__main__":
    main()

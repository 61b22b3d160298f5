"""Time `causetree check` as a whole process, beside the plain stack: python benchmarks/check.py [TREES…]

The plain stack is given the study's graph ready made, derived facts included, and runs rdflib, owlrl and pyshacl on
the whole of it with the same shapes. It computes no LOPA.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from sites import write_site

from causetree.api.studies import loaded
from knowledge_base.files.studies import EXAMPLE
from ontology.rdf.triples import ntriples
from ontology.vocabulary import turtle

PLAIN_STACK_TREES = 100
PLAIN_STACK = """
import sys, owlrl, pyshacl, rdflib
data, ontology, shapes = (rdflib.Graph().parse(path, format="turtle") for path in sys.argv[1:4])
if sys.argv[4] == "owlrl":
    data += ontology
    owlrl.DeductiveClosure(owlrl.OWLRL_Semantics).expand(data)
pyshacl.validate(data, shacl_graph=shapes)
"""


def measure(label: str, *arguments: object, runs: int = 1) -> float:
    """Print and return the median wall time of a Python process."""
    timings = []
    for _ in range(runs):
        started = time.perf_counter()
        process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) not in (0, 1):
            raise SystemExit(f"{label} failed")
        timings.append((time.perf_counter() - started, usage.ru_maxrss / 1024))
    seconds, megabytes = sorted(timings)[runs // 2]
    print(f"{label:<44}{seconds:8.2f} s{megabytes:8.0f} MB", flush=True)
    return seconds


def beside_the_plain_stack(site: Path, ours: float) -> None:
    assessed = loaded(site)
    assert assessed.check.scenarios
    texts = {"data": ntriples(assessed.checker.graph()), "owl": turtle("owl"), "shapes": turtle("shapes")}
    for name, text in texts.items():
        (site.parent / name).write_text(text, encoding="utf-8")
    for inference, label in (("none", "rdflib and pyshacl"), ("owlrl", "rdflib, owlrl and pyshacl")):
        theirs = measure(f"  {label}", "-c", PLAIN_STACK, *(site.parent / name for name in texts), inference)
        print(f"  check is {theirs / ours:.1f} times faster")


def main() -> None:
    check = ("-m", "causetree", "check")
    measure("--help", "-m", "causetree", "--help", runs=5)
    measure("example plant", *check, EXAMPLE, runs=5)
    measure("example plant, --engine pyshacl", *check, EXAMPLE, "--engine", "pyshacl", runs=3)
    with tempfile.TemporaryDirectory() as folder:
        sites = {n: write_site(Path(folder, str(n)), n) for n in map(int, sys.argv[1:] or (100, 1000, 10_000))}
        times = {n: measure(f"{n} trees", *check, site, runs=3 if n <= 1000 else 1) for n, site in sites.items()}
        if PLAIN_STACK_TREES in sites:
            print(f"The plain stack on {PLAIN_STACK_TREES} trees")
            beside_the_plain_stack(sites[PLAIN_STACK_TREES], times[PLAIN_STACK_TREES])


if __name__ == "__main__":
    main()

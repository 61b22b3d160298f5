"""Seeded fuzzing: a damaged study is refused with a place, or is checked; it never raises anything else."""

import os
import random
import re
from pathlib import Path

import pytest

import causetree

CASES = sorted((Path(__file__).parents[1] / "cases").glob("*.yaml"))
SCRAPS = [
    *"{}[]:,-#&*!|>'\"?%@\t\n",
    "",
    "~",
    "0",
    "-1",
    "1e60",
    "<<: ",
    "&a ",
    "*a",
    "[]",
    "{}",
    "é",
    "\\ud800",
    '"\\0"',
    "a/b",
]
ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "25"))


def damaged(text, rng):
    tokens = re.findall(r"[\w./-]+|\s+|.", text)
    for _ in range(rng.randint(1, 3)):
        tokens[rng.randrange(6, len(tokens))] = rng.choice(rng.choice([SCRAPS, tokens, tokens]))
    return "".join(tokens)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.stem)
def test_a_damaged_study_is_refused_at_a_line_or_checked(case, write):
    rng = random.Random(case.stem)
    for _ in range(ROUNDS):
        path = write(damaged(case.read_text(encoding="utf-8"), rng))
        try:
            result = causetree.check(path)
        except causetree.InputError as error:
            assert error.faults
            assert all(fault.file and fault.line and fault.message for fault in error.faults), error
        else:
            assert all(found.frequency <= found.target for found in result.scenarios if found.verdict == "met")

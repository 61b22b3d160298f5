"""Studies with known answers: NAME.json holds the command, its exit status and part of its output."""

import json
from pathlib import Path

import pytest

CASES = sorted((Path(__file__).parents[1] / "cases").glob("*.json"))


def matches(want, got):
    if isinstance(want, dict):
        return isinstance(got, dict) and all(matches(value, got.get(key)) for key, value in want.items())
    if isinstance(want, list) and want and isinstance(want[0], dict):
        whole = "id" not in want[0] or len(want) == len(got)
        return whole and all(any(matches(item, candidate) for candidate in got) for item in want)
    if isinstance(want, list):
        return sorted(want) == sorted(got)
    return got == (pytest.approx(want, rel=1e-4, abs=0) if isinstance(want, float) else want)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.stem)
def test_known_answer(run, case):
    expected = json.loads(case.read_text(encoding="utf-8"))
    done = run(*expected["command"], case.with_suffix(".yaml"), "--json")
    assert done.status == expected["exit"]
    assert matches(expected["output"], done.json), done.out

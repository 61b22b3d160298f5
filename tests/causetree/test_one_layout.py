"""What qualifies a verdict is shown wherever the verdict is shown."""

import html

import pytest

from tests.tui.conftest import open_app  # noqa: F401

STUDY = """
    measures:
      LAH-1: {type: alarm, pfd: 0.01, test_interval: 1 yr, uses: [LT-1]}
      LSH-1:
        {type: sif, pfd: 0.001, test_interval: 1 yr, uses: [LT-1], independent_of: {LAH-1: It has two sensors inside}}
    subsystems:
      T-1:
        releases: {spill: {target: 1e-4/yr}}
        cause_sources:
          over: {frequency: 0.1/yr, measures: [LAH-1, LSH-1], releases: {spill: []}}
      T-2: {name: Chlorine drum}
"""
WAIVER = "Held independent of LAH-1. Reason: It has two sensors inside"


@pytest.fixture
def study(write):
    return write(STUDY)


async def test_a_scenario_has_its_findings_and_waivers_in_every_worksheet(run, study, open_app):  # noqa: F811
    run("report", study, "-o", study.with_suffix(".html"))
    report = html.unescape(study.with_suffix(".html").read_text(encoding="utf-8"))
    shown = [run("explain", study, "over").out, report.partition('id="worksheets"')[2].partition("</section>")[0]]
    async with open_app(study, size=(160, 50)) as user:
        await user.press("6", "enter")
        shown.append(user.prose)
    assert [("better than is usual" in text, WAIVER in text) for text in shown] == [(True, True)] * 3


def test_targets_met_comes_with_its_waivers_and_with_what_has_no_tree(run, study):
    run("report", study, "-o", study.with_suffix(".html"), "--parts", "actions")
    for text in (run("check", study).out, study.with_suffix(".html").read_text(encoding="utf-8")):
        assert "targets met" in text and "1 waiver" in text and WAIVER in text
        assert "No cause tree, so not judged (1): T-2." in text

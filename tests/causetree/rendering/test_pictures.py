import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from causetree import verdict
from causetree.rendering.chart_files import to_svg
from causetree.rendering.charts import box_lines
from reasoner.explanations.pictures import Box
from reasoner.regimes.france.pictures import french_pictures
from reasoner.regimes.switzerland.pictures import swiss_pictures

CASES = Path(__file__).parents[2] / "cases"
ODD = r"_$\frac$<b> id=& 漢"
ODD_STUDY = rf"""
regimes: {{switzerland: {{kind: existing-network}}}}
accidents:
  '{ODD}': {{segment: '{ODD}', frequency: 1e-6, damage: {{deaths: 5000, water_area: 1 m2}}, exposed: {{sei: 0}}}}
  "bell\a": {{segment: x, damage: {{soil: 1 ha yr}}}}
"""


def texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


def test_the_diagram_holds_the_staircase_and_the_zones():
    deaths, _, _ = swiss_pictures(verdict("switzerland", CASES / "switzerland-curve.yaml"))
    curve, upper, lower, _ = deaths.traces
    assert curve.points[3:5] == (pytest.approx((0.6, 1.1e-7)), pytest.approx((0.0903, 1.1e-7), rel=1e-3))
    assert [line.points[0] for line in (upper, lower)] == [pytest.approx((0.3, 1e-5)), pytest.approx((0.3, 1e-7))]
    assert upper.points[1] == pytest.approx((1, 2.154e-10), rel=1e-3, abs=0)
    assert [area.label for area in deaths.areas] == ["acceptable", "intermediate", "unacceptable"]
    assert [mark.label for mark in deaths.marks] == ["c", "b", "a"]
    assert (0.6, "100") in deaths.top.ticks
    assert any("Reconstructed" in text for text in texts(to_svg(deaths)))


def test_a_long_route_draws_its_worst_segments_and_says_so(write):
    accidents = [f"  a{n}: {{segment: km-{n}, frequency: {n}e-9, damage: {{deaths: 10}}}}\n" for n in range(1, 41)]
    path = write("regimes: {switzerland: {kind: route}}\naccidents:\n" + "".join(accidents))
    (chart,) = swiss_pictures(verdict("switzerland", path))
    drawn = [trace.label for trace in chart.traces if trace.role in ("curve", "faint")]
    assert drawn == ["km-40", "km-39", "km-38", *["other segments"] * 12]
    assert "The 15 worst of 40 segments are drawn." in chart.notes


def test_the_tangent_touches_the_envelope_at_the_optimal_option():
    *diagrams, chart = swiss_pictures(verdict("switzerland", CASES / "switzerland-cost.yaml"))
    assert not any(diagram.areas for diagram in diagrams)
    _, envelope, tangent = chart.traces
    rail, basin, liner = chart.marks
    assert (envelope.points, rail.label, liner.role) == (((0, 0), rail.at, basin.at), "rail (optimal)", "hollow")
    assert [benefit - cost for cost, benefit in tangent.points] == pytest.approx([rail.at[1] - rail.at[0]] * 2)
    assert "basin (greatest reduction)" in texts(to_svg(chart))


def test_the_grids_place_accidents_and_options():
    grid, _, tank = french_pictures(verdict("france", CASES / "france-ammonia.yaml"))

    def placed(matrix):
        rows = zip(matrix.rows, matrix.boxes, strict=True)
        return {
            entry: (row, matrix.columns[n])
            for row, boxes in rows
            for n, box in enumerate(boxes)
            for entry in box.entries
        }

    assert placed(grid) == {"tank": ("catastrophic", "D (< 1e-4)"), "arm": ("important", "D (< 1e-4)")}
    assert placed(tank) == {"tank": ("7", "F4-"), "P1 (2)": ("7", "F5-")}
    assert any("Reconstructed" in text for text in texts(to_svg(grid)))


def test_a_crowded_cell_counts_what_it_cannot_show():
    *named, more = " ".join(box_lines(Box("", "none", tuple(f"accident{n}" for n in range(50))), 80)).split(", ")
    assert len(named) + int(more) == 50


def test_svg_is_the_same_every_time_and_keeps_odd_names_as_text(write):
    path = write(ODD_STUDY)
    pictures = (*swiss_pictures(verdict("switzerland", path)), *french_pictures(verdict("france", path)))
    svg = to_svg(*pictures)
    assert svg == to_svg(*pictures)
    assert texts(svg).count(ODD) == 4
    assert "Incomplete, so not shown: bell\ufffd." in texts(svg)
    tags = "".join(re.findall("<[^>]*>", svg))
    assert not re.search("<(b|script|image|!DOCTYPE)", tags)
    references = set(re.findall(r'(?:href="|url\()([^")]*)', tags))
    assert references and references <= {f"#{id}" for id in re.findall(' id="([^"]*)"', tags)}

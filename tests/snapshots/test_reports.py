"""The words of the reports, a line for each paragraph or row."""

import html
import re
from pathlib import Path

import pytest

REPORTS = {"plant": ["plant.yaml"], "road": ["lake-road.yaml"], "public": ["plant.yaml", "--public"]}


def words_of(page):
    page = re.sub(r"<(style|svg).*?</\1>", "", page, flags=re.DOTALL).replace("\n", "")
    page = re.sub(r"</(td|th|dt)>", " | ", page).replace("<br>", " / ")
    page = re.sub(r"</(h\d|p|li|tr|dd|figcaption)>", "\n", page)
    words = html.unescape(re.sub(r"<[^>]*>", "", page))
    return "".join(" ".join(line.split()) + "\n" for line in words.splitlines())


@pytest.mark.parametrize("name", REPORTS)
def test_says(run, frozen_plant, snapshot, name, language):
    assert run("report", *REPORTS[name], "-o", "report.html", "--lang", language).status == 0
    words = words_of(Path("report.html").read_text(encoding="utf-8"))
    assert re.findall(r"\b[a-z]+_[a-z_]+\b", words) == [], "a YAML key stands where its label should"
    assert re.sub(r"\d{4}-\d\d-\d\d|Causetree \d[\w.]*", "…", words) == snapshot

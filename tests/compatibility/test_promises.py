"""A program or a file that worked with a release works with every later one."""

import json

import pytest

import causetree
from knowledge_base.files.records import read_record
from knowledge_base.files.studies import load_study
from knowledge_base.files.yaml_documents import parse_yaml
from ontology.model.expertise import EXPERTISE_FORMAT, Expertise
from ontology.model.layout import value_at
from ontology.model.substances import SUBSTANCES_FORMAT, SubstanceFile
from tests.compatibility.surface import FROZEN, PINNED, broken, current

SURFACE = json.loads(PINNED.read_text(encoding="utf-8"))


@pytest.mark.parametrize("part", SURFACE)
def test_nothing_that_was_released_is_gone(part):
    assert broken(set(SURFACE[part]), current(part)) == set()


def test_the_pin_notices_a_number_that_becomes_text():
    pinned = {".frequency", ".frequency: number"}
    assert broken(pinned, {".frequency", ".frequency: text"}) == {".frequency: number", ".frequency: text"}
    assert broken(pinned, pinned | {".frequency: text"}) == {".frequency: text"}
    assert broken(pinned, pinned | {".note", ".note: text"}) == set()


def test_the_frozen_files_open_whole():
    files = load_study(FROZEN / "plant.yaml")
    read = [*files.parts, *load_study(FROZEN / "lake-road.yaml").parts]
    read.append(read_record(FROZEN / "expertise.yaml", Expertise, EXPERTISE_FORMAT, files.vocabulary))
    read.append(read_record(FROZEN / "substances.yaml", SubstanceFile, SUBSTANCES_FORMAT, files.vocabulary))
    assert {file.source.path for file in read} == set(FROZEN.rglob("*.yaml"))
    for file in read:
        for address in parse_yaml(file.source.text, "").lines:
            assert value_at(file.record, address) is not None, (file.source.path, address)


def test_the_frozen_study_keeps_its_answers():
    answers = json.loads((FROZEN / "scenarios.json").read_text(encoding="utf-8"))
    scenarios = causetree.check(FROZEN / "plant.yaml").scenarios
    assert {found.id: [found.verdict, str(found.frequency)] for found in scenarios} == answers


def test_the_frozen_site_files_still_take_effect():
    found = causetree.suggest(FROZEN / "plant.yaml", equipment="still", substances=["toluene", "fast-red"])
    suggested = {suggestion.id for suggestion in found.cause_sources}
    assert "still-boils-dry" in suggested
    assert "snow-and-ice-load" not in suggested


def test_a_verdict_is_the_same_from_python(run):
    study = FROZEN / "plant.yaml"
    assert causetree.to_json(causetree.verdict("seveso", study)) == run("verdict", "seveso", study, "--json").json
    with pytest.raises(causetree.InputError, match="seveso, wallonia"):
        causetree.verdict("flanders", study)

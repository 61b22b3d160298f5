import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

ROOT = Path(__file__).parents[3]
DATA = ROOT / "knowledge_base" / "data"


@pytest.mark.parametrize(
    ("kind", "files"),
    [
        ("study", [*(DATA / "example").rglob("*.yaml"), *(ROOT / "tests" / "cases").glob("*.yaml")]),
        ("substances", sorted((DATA / "substances").glob("*.yaml"))[:3]),
        ("expertise", sorted((DATA / "expertise").glob("*.yaml"))[::6]),
    ],
)
def test_an_editor_finds_no_fault_in_good_files(run, kind, files):
    validator = Draft202012Validator(run("schema", kind).json)
    assert files
    for file in files:
        typed = yaml.load(file.read_text(encoding="utf-8").replace("NO", "N0"), yaml.CSafeLoader)
        errors = [error.message[:200] for error in validator.iter_errors(json.loads(json.dumps(typed, default=str)))]
        assert errors == [], file.name


def test_an_editor_finds_an_unknown_key_and_can_explain_a_known_one(run):
    schema = run("schema").json
    assert not Draft202012Validator(schema).is_valid({"measures": {"A": {"pdf": 0.1}}})
    assert "demand" in schema["$defs"]["Measure"]["properties"]["pfd"]["description"]


def test_the_published_schema_is_current(run):
    published = json.loads((ROOT / "docs" / "study.schema.json").read_text(encoding="utf-8"))
    assert published == run("schema").json, "run: causetree schema > docs/study.schema.json"

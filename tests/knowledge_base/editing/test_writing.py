import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from knowledge_base.editing import SaveError, dump_record, write_file
from knowledge_base.files.studies import load_study
from knowledge_base.files.yaml_documents import parse_yaml
from ontology.model.measures import Measure
from ontology.model.study import Study
from ontology.model.validation import validate

AWKWARD = ["NO", "null", "~", "1e-4", "- x", "a: b", "a #b", "[LS]", "*x", "&x", " ", "\n", "\t", "---", "'", '"', ","]
TEXTS = st.lists(st.sampled_from(AWKWARD) | st.text(max_size=3), max_size=4).map("".join)


def test_a_file_is_replaced_only_on_request(tmp_path):
    path = tmp_path / "report.html"
    write_file(path, "é")
    with pytest.raises(SaveError, match="already exists"):
        write_file(path, "other")
    assert path.read_bytes() == "é".encode()
    write_file(path, b"other", overwrite=True)
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("report.html", "other")]


@pytest.mark.parametrize(("name", "reason"), [(".", "folder or a device"), ("absent/x", "folder does not exist")])
def test_a_place_that_cannot_take_a_file_is_explained(tmp_path, name, reason):
    with pytest.raises(SaveError, match=reason):
        write_file(tmp_path / name, "x", overwrite=True)


@settings(max_examples=300)
@given(TEXTS, TEXTS)
def test_any_text_reads_back_as_typed(one, other):
    measures = {f"M{other}".strip(): Measure(name=one, links=(other, one))}
    study = Study(format="causetree/1", description=one, measures=measures)
    text = dump_record(study)
    assert validate(Study, parse_yaml(text, "").data) == study
    assert yaml.safe_load(text).get("description", "") == one


def test_a_dump_is_tidy(write):
    text = """\
format: causetree/1
name: Plant

measures:
  PSV: {name: Relief valve, type: relief-valve, pfd: 1e-2, uses: [V-1]}

subsystems:
  R-1:
    cause_sources:
      runaway:
        causes:
          - id: heat
            event: Heat builds up
            gate: and
            causes:
              - {id: cool, event: Cooling stops, frequency: 0.1/yr, suggested: true}
        releases: {rupture: [PSV]}
"""
    assert dump_record(load_study(write(text)).study) == text

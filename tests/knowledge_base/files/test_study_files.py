import codecs
from datetime import date
from fractions import Fraction

import pytest

from knowledge_base.files import text as text_files
from knowledge_base.files.studies import load_study
from ontology.faults import InputError
from ontology.places import Place

FRENCH = "format: causetree/1\nname: Dépôt à l'été\nsubsystems:\n  Ré-1: {temperature: 20 °C, equipment: Réacteur}\n"


def faults_of(path):
    with pytest.raises(InputError) as caught:
        load_study(path)
    return caught.value.faults


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850", "mac-roman"]
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding, newline):
    path = tmp_path / "étude.yaml"
    path.write_bytes(FRENCH.replace("\n", newline).encode(encoding))
    files = load_study(path)
    assert (files.study.name, files.study.subsystems["Ré-1"].equipment) == ("Dépôt à l'été", "reactor")
    assert files.places.find(("subsystems", "Ré-1", "pressure")).line == 4
    source = files.parts[0].source
    assert source.mark + source.text.encode(source.encoding) == path.read_bytes()


@pytest.mark.parametrize(
    "raw",
    [
        b"PK\x03\x04\x00\x00",
        "name: бак".encode("cp1251"),
        FRENCH.encode() + "# été".encode("cp1252"),
        codecs.BOM_UTF16_LE + b"a",
    ],
)
def test_what_is_not_text_in_one_encoding_is_refused(tmp_path, raw):
    (tmp_path / "study.yaml").write_bytes(raw)
    assert "UTF-8" in faults_of(tmp_path / "study.yaml")[0].remedy


def test_every_fault_is_given_at_once_with_its_line_and_remedy(write):
    faults = faults_of(
        write("""
        measures:
          A: {pdf: 0.1}
          B: {pfd: 0,1, type: alarme}
          C: {test_interval: 1 kg}
          C: {type: releif-valve}
          D: {type: releif-valve, uses: "FT-1, FT-2"}
        subsystems:
          S:
            name: [Tank]
            contents: [{quantity: "1,000 kg"}]
        """)
    )
    expected = [
        (3, "Did you mean 'pfd'?"),
        (4, 'Write "0,1" in quotes, or 0.1.'),
        (5, "not a duration"),
        (6, "repeated from line 5"),
        (7, "Did you mean 'relief-valve'"),
        (7, "several tags"),
        (10, "Write one value"),
        (11, "'substance' is missing"),
        (11, "1000 or as 1"),
    ]
    assert [fault.line for fault in faults] == [line for line, _ in expected]
    for fault, (_, told) in zip(faults, expected, strict=True):
        assert told in str(fault)
        assert fault.remedy


@pytest.mark.parametrize(
    ("text", "line", "told"),
    [
        ("format: causetree/2\nnovelty: 1", 1, "Upgrade Causetree"),
        ("format: causetree-expertise/1", 1, "not causetree/1"),
        ("# format: none\nname: A", 1, "not stated"),
        ("# format: none", 1, "no 'key: value'"),
        ("measures:\n\tA: {}", 3, "not tabs"),
        ("measures: {A: {pfd: 0.1}\nname: B", 3, "opened on line 2"),
        ("name:\u00a0A\n\nmeasures: {}", 2, "no-break space"),
        ("```yaml", 2, "Remove the lines"),
        ("name: Tank: north", 2, "quote any text"),
        ("name: a\x07b", 2, "control character"),
        ("name: A\n---\nname: B", 4, "second YAML document"),
        ("name: *tank", 2, "no earlier anchor"),
        ("measures: {A: {name: Trip, north}}", 2, "quote any text that holds a comma"),
        ("measures: {A: {pfd: 0.1, failure_rate: 1}}", 2, "only one of"),
        ("measures: {A: {independent_of: [B]}}", 2, "justification"),
        ("measures: {A: {independent_of: {B: }}}", 2, "justification"),
        ("measures: {A: {suggested: perhaps}}", 2, "neither true nor false"),
        ("actions: {A: {due: 01/02/2027}}", 2, "2027-01-02 or as 2027-02-01"),
        ("actions: {A: {due: 31/02/2027}}", 2, "not a date"),
        ("actions: {A: {status: soon}}", 2, "open, in-progress"),
        ("subsystems: {S: {cause_sources: {s: {causes: [{name: A}]}}}}", 2, "exactly one of"),
        ("subsystems: {S: {cause_sources: {s: {causes: [{same_as: a, frequency: 1}]}}}}", 2, "A repeat takes"),
        ("subsystems: {S: {cause_sources: {s: {causes: [{id: a, event: A},\n {id: a, event: B}]}}}}", 3, "same_as: a"),
        ("name: " + "[" * 5000, 2, "shallower"),
        ("name: " + "[" * 130 + "]" * 130, 2, "Nesting passes the limit"),
        (
            "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40)),
            17,
            "Aliases repeat",
        ),
        ("include: [parts/*.yaml]", 2, "matches no file"),
        ("include: [../other.yaml]", 2, "outside the folder"),
        ("include: [/other.yaml]", 2, "outside the folder"),
        ("shapes: [http://127.0.0.1/shapes.ttl]", 2, "network address"),
    ],
)
def test_bad_input_names_its_line_and_cause(write, text, line, told):
    [fault] = faults_of(write(text))
    assert (fault.line, told in str(fault)) == (line, True), fault


def test_a_missing_or_huge_file_is_named(write, monkeypatch):
    path = write("name: A")
    assert faults_of(path.with_name("stduy.yaml"))[0].remedy == "Did you mean 'study.yaml'?"
    assert "folder" in faults_of(path.parent)[0].message
    monkeypatch.setattr(text_files, "LARGEST_FILE", 10)
    assert "limit" in faults_of(path)[0].message


def test_words_that_yaml_would_type_stay_words(study_of):
    study = study_of(
        "name: NO\nmeasures: {NO: {name: 1e3, pfd: 1e-4, uses: [007, on]}}\nactions: {1: {due: 25/12/2027}}"
    )
    measure = study.measures["NO"]
    assert (study.name, measure.name, measure.pfd, measure.uses) == ("NO", "1e3", Fraction("1e-4"), ("007", "on"))
    assert study.actions["1"].due == date(2027, 12, 25)


def test_anchors_and_merges_are_read(study_of):
    study = study_of("measures: {A: &trip {pfd: 0.1, type: SIF}, B: {<<: *trip, pfd: 0.5}}")
    assert (study.measures["B"].type, study.measures["B"].pfd) == ("sif", Fraction(1, 2))


def test_included_files_join_the_study_and_keep_their_places(write):
    part = write("# Tank\nsubsystems:\n  T: {name: Tank}\nmeasures: {B: {}}", "parts/tank.yaml")
    files = load_study(write("include: [parts\\*.yaml, '*.yaml']\nmeasures: {A: {}}"))
    assert (list(files.study.measures), list(files.study.subsystems)) == (["A", "B"], ["T"])
    assert files.places.find(("subsystems", "T", "name")) == Place(str(part), 3)


def test_faults_in_every_included_file_are_given(write):
    write("measures: {A: {}}\nname: Other", "a.yaml")
    write("measures: {", "b.yaml")
    told = "\n".join(map(str, faults_of(write("include: [a.yaml, b.yaml]\nmeasures: {A: {}}"))))
    assert "a.yaml:1: 'A' is already defined at" in told
    assert "a.yaml:2: An included file cannot hold 'name'" in told
    assert "b.yaml:1: The YAML is broken" in told


def test_a_link_cannot_carry_an_include_out_of_the_folder(write):
    outside, study = (
        write("measures: {}", "outside.yaml"),
        write("format: causetree/1\ninclude: in.yaml", "site/main.yaml"),
    )
    study.with_name("in.yaml").symlink_to(outside)
    assert "outside the folder" in faults_of(study)[0].message

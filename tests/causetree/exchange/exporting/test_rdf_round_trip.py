import subprocess
import sys

import pytest
import rdflib

import causetree
from causetree.loaded_study import LoadedStudy
from knowledge_base.editing import dump_record
from knowledge_base.files.studies import EXAMPLE, load_study
from ontology.rdf.triples import node
from tests.random_studies import broken_study, sound_study, typed

AWKWARD = r"""
    name: "Quotes \" and \\ and\nlines \x07"
    substances:
      toluene: {hazards: [], generic: false, status: draft}
      blend: {name: "", hazards: [H331, H225], seveso: [22, 3]}
    measures:
      a/b c: {pfd: 1/3, uses: [z, a, z, é/1], depends_on: [1/x/no-id, ghost], independent_of: {1/x/s: Apart}}
      tiny: {failure_rate: 1e-20/h}
    subsystems:
      1/x:
        position: [5 m, 5 m]
        temperature: 176 °F
        releases: {"0": {target: 1/30 yr}}
        cause_sources:
          s:
            causes: [{event: No id, frequency: 1}, {same_as: no-id, measures: [tiny, a/b c, tiny]}]
            releases: {"0": []}
    accidents:
      one: {release: 1/x/0, lethal_offsite: false, damage: {wells: [2 l/s, 1 m3/h, 2 l/s]}}
    options:
      o: {investment: "2,5 M€"}
    regimes: {wallonia: {}, switzerland: {}}
    reviews: [{date: 2027-03-31, participants: [Operator, Engineer]}]
    """


@pytest.fixture
def back(run, tmp_path):
    def back(study, extension="ttl", edit=lambda text: text):
        graph, again = tmp_path / f"graph.{extension}", tmp_path / "again" / "again.yaml"
        again.parent.mkdir(exist_ok=True)
        assert run("export", study, "-o", graph, "--force").status == 0
        graph.write_text(edit(graph.read_text(encoding="utf-8")), encoding="utf-8")
        answer = run("import", graph, "-o", again, "--force", "--json")
        assert (answer.status, answer.json.get("left_out")) == (0, []), answer.err
        return load_study(again)

    return back


@pytest.mark.parametrize("extension", ["ttl", "jsonld"])
def test_the_example_comes_back_as_it_was_written(extension, back):
    assert dump_record(back(EXAMPLE, extension).study) == dump_record(load_study(EXAMPLE).study.but(include=()))


def test_order_repeats_spellings_and_stated_defaults_come_back(back, write):
    path = write(AWKWARD)
    assert dump_record(back(path).study) == dump_record(load_study(path).study)


def test_the_cases_of_every_verdict_come_back(back, pytestconfig):
    for path in sorted((pytestconfig.rootpath / "tests" / "cases").glob("*.yaml")):
        assert dump_record(back(path).study) == dump_record(load_study(path).study), path.name


@pytest.mark.parametrize("seed", range(6))
def test_random_studies_come_back(seed, back, write):
    study = typed((broken_study if seed % 2 else sound_study)(seed))
    assert back(write(dump_record(study))).study == study


def test_another_program_may_rewrite_the_graph(back, write):
    def rewrite(text):
        return rdflib.Graph().parse(data=text, format="turtle").serialize(format="turtle")

    path = write(AWKWARD)
    assert back(path, edit=rewrite).study == load_study(path).study


def test_an_edited_value_wins_over_its_note(back, write):
    def edit(text):
        return text.replace("0.333333333333333333", "0.5").replace("#components/a>", "#components/b>")

    path = write("measures: {m: {pfd: 1/3, uses: [z, a]}}")
    measure = back(path, edit=lambda text: edit(text).replace('ct:id "a"', 'ct:id "b"')).study.measures["m"]
    assert (measure.pfd, set(measure.uses)) == (0.5, {"z", "b"})


def test_a_graph_that_loops_is_refused(run, write, tmp_path):
    text = """
        @prefix ct: <urn:causetree:ontology#> .
        <urn:causetree:study#> a ct:Study ; ct:format "causetree/1" ;
            ct:subsystems [ ct:id "S" ; ct:causeSources <urn:s> ] .
        <urn:s> ct:id "s" ; ct:causes <urn:s> .
        """
    assert "beneath itself" in run("import", write(text, "loop.ttl"), "-o", tmp_path / "s.yaml").err


SITE_SHAPE = """
    @prefix ct: <urn:causetree:ontology#> .
    @prefix sh: <http://www.w3.org/ns/shacl#> .
    <urn:site#needs-basis> a sh:PropertyShape ; sh:targetClass ct:Measure ; sh:path ct:basis ; sh:minCount 1 .
    """


def test_the_files_of_a_site_travel_with_the_graph(back, write):
    write(SITE_SHAPE, "rules.ttl")
    write("format: causetree-expertise/1\nvocabulary: {equipment: {kiln-x: {name: Our kiln}}}", "terms.yaml")
    study = (
        "shapes: [rules.ttl]\nexpertise_files: [terms.yaml]\nmeasures: {m: {}}\nsubsystems: {K: {equipment: kiln-x}}"
    )
    files = back(write(study))
    assert files.study.subsystems["K"].equipment == "kiln-x"
    assert [finding.rule for finding in LoadedStudy(files).check.findings] == ["needs-basis"]


def test_the_stock_pyshacl_command_gives_the_same_findings(run, write, tmp_path):
    write(SITE_SHAPE, "rules.ttl")
    study = write(dump_record(typed(broken_study(3) | {"shapes": ["rules.ttl"]})))
    graph, shapes = tmp_path / "graph.ttl", tmp_path / "shapes.ttl"
    assert run("export", study, "-o", graph, "--shapes", shapes).status == 0
    command = [sys.executable, "-m", "pyshacl", "-s", shapes, "-f", "turtle", graph]
    report = rdflib.Graph().parse(data=subprocess.run(command, capture_output=True).stdout, format="turtle")
    results = {
        (
            str(report.value(result, rdflib.SH.sourceShape)).rpartition("#")[2],
            str(report.value(result, rdflib.SH.focusNode)),
        )
        for result in report.objects(None, rdflib.SH.result)
    }
    ours = {(finding.rule, node(finding.address)[1:-1]) for finding in causetree.check(study).findings}
    assert results == ours
    assert len({rule for rule, _ in ours}) > 3

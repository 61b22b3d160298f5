"""No file or query makes Causetree fetch anything or run code. Every address here is the test's own server."""

import json
import subprocess
import sys

import pytest

STUDY = "measures: {A: {pfd: 0.1, type: passive}}\n"
PREFIXES = "@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .\n"
SHAPE = "<urn:site:a> a sh:NodeShape ; sh:targetClass <urn:causetree:ontology#Measure> "
REMOTE = [
    "SELECT * WHERE { SERVICE <URL/sparql> { ?this ?p ?o } }",
    "SELECT * WHERE { ?this ?p ?o OPTIONAL{sErViCe#\nSILENT<URL/sparql>{?a ?b ?c}}}",
    "SELECT * WHERE { \\u0053ERVICE <URL/sparql> { ?this ?p ?o } }",
    "SELECT * FROM <URL/graph> WHERE { ?this ?p ?o }",
    "LOAD <URL/graph>",
]


@pytest.fixture
def url(server, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    address, asked = server
    yield address
    assert asked == []


def test_the_server_would_notice(server, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    address, asked = server
    unguarded = f"import rdflib; rdflib.Graph().parse('{address}/graph')"
    subprocess.run([sys.executable, "-c", unguarded], capture_output=True, check=False)
    assert asked == ["/graph"]


@pytest.mark.parametrize("query", REMOTE)
def test_a_query_is_refused(run, write, url, query):
    assert run("query", write(STUDY), query.replace("URL", url)).status == 2


@pytest.mark.parametrize("query", REMOTE[:4])
def test_a_shape_is_refused(run, write, url, query):
    write(f"{PREFIXES}{SHAPE}; sh:sparql [ sh:select {json.dumps(query.replace('URL', url))} ] .", "site.ttl")
    done = run("check", write(STUDY + "shapes: site.ttl"))
    assert (done.status, "SERVICE" in done.err) == (2, True)


def test_a_shape_cannot_load_javascript(run, write, url):
    write(f'{PREFIXES}{SHAPE}; sh:js [ sh:jsLibrary [ sh:jsLibraryURL "{url}/a.js" ] ] .', "site.ttl")
    assert run("check", write(STUDY + "shapes: site.ttl")).status == 2


def test_the_imports_of_a_shapes_file_are_not_followed(run, write, url):
    write(f"{PREFIXES}<urn:site> a owl:Ontology ; owl:imports <{url}/more> . {SHAPE}.", "site.ttl")
    assert run("check", write(STUDY + "shapes: site.ttl")).status == 2


@pytest.mark.parametrize("key", ["include", "shapes", "substance_files", "expertise_files"])
def test_a_study_names_only_files(run, write, url, key):
    done = run("check", write(f"{key}: {url}/file"))
    assert (done.status, "network address" in done.err) == (2, True)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("study.jsonld", '{"@context": "URL/context", "@id": "urn:causetree:study#"}'),
        ("study.jsonld", '{"@context": {"@import": "URL/context"}, "@id": "urn:causetree:study#"}'),
        ("study.ttl", PREFIXES + "<urn:a> owl:imports <URL/more> ."),
    ],
)
def test_an_import_follows_no_address(run, write, url, tmp_path, name, text):
    assert run("import", write(text.replace("URL", url), name), "-o", tmp_path / "out.yaml").status == 2


@pytest.mark.parametrize("declaration", ['SYSTEM "URL/a.dtd"', '[<!ENTITY far SYSTEM "URL/entity">]'])
def test_a_fault_tree_follows_no_address(run, write, url, declaration):
    text = f"<!DOCTYPE opsa-mef {declaration.replace('URL', url)}><opsa-mef><label>&far;</label></opsa-mef>"
    assert run("fta", write(text, "tree.xml")).status == 2


def test_a_yaml_tag_runs_nothing(run, write, tmp_path):
    made = tmp_path / "made"
    assert run("check", write(f"name: !!python/object/apply:os.mkdir ['{made}']")).status == 2
    assert not made.exists()

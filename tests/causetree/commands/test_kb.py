import pyoxigraph as ox

from knowledge_base.files.expertise import load_expertise
from knowledge_base.files.rulebooks import rulebook_of
from reasoner.suggestions.typical_trees import tree_findings

STUDY = """
name: Farm
measures:
  LSH-1: {name: Float trip, type: sif, pfd: 0.01, basis: Site records, test_interval: 1 yr, uses: [LS-1]}
subsystems:
  T-1:
    equipment: storage-tank
    contents: [{substance: essence}]
    releases: {spill: {name: Spill to the yard, target: 1e-4}}
    cause_sources:
      other: {name: Other, lopa: false, causes: [{id: slip, event: Wrong valve, frequency: 0.1, fails: [V-1]}]}
      night-fill: {name: Night filling, type: process-opening, causes: [{same_as: slip}], releases: {spill: [LSH-1]}}
"""


def test_lists_are_named_searched_and_translated(run):
    assert len(run("kb", "list", "--json").json["cause_sources"]) >= 180
    found = run("kb", "list", "cause-source", "--search", "calorifuge", "--json", "--lang", "fr").json
    assert "corrosion-under-insulation" in [entry["id"] for entry in found["cause_sources"]]
    assert "storage-tank" in run("kb", "list", "equipment").out
    assert run("kb", "list", "gadgets").status == 2


def test_an_entry_is_shown_with_its_rule_its_tree_and_where_it_fits(run, write):
    shown = run("kb", "show", "tank-overfilling", "--study", write(STUDY)).out
    assert "It is a storage tank, and it is not a gasholder." in shown
    assert "Leads to: " in shown and "T-1: Applies because" in shown


def test_a_new_substance_gets_its_hazard_domains(run, tmp_path):
    file = tmp_path / "own.yaml"
    words = ("substance", "Réactif A", "--hazards", "H225", "H331", "--boiling-point", "-5", "°C", "--file", file)
    assert run("kb", "new", *words, "--json").json["id"] == "reactif-a"
    shown = run("kb", "show", "réactif", "a", "--substances", file, "--json").json
    assert shown["hazard_domains"] == ["inhalation-toxicity", "fire-explosion"]
    assert "gas" in shown["traits"]
    assert "already has" in run("kb", "new", *words).err


def test_a_new_cause_source_may_start_from_another(run, tmp_path):
    file = tmp_path / "site.yaml"
    words = ("kb", "new", "cause-source", "Silo overfilled at night", "--like", "tank-overfilling", "--file", file)
    assert run(*words, "--substance", "flamable").status == 2 and not file.exists()
    assert run(*words, "--equipment", "trémie").status == 0
    sources = load_expertise([file]).expertise.cause_sources
    new = sources["silo-overfilled-at-night"]
    assert (new.applies.plain(), new.fr, new.causes) == (
        {"equipment": ["silo"], "not_equipment": ["gasholder"]},
        "",
        sources["tank-overfilling"].causes,
    )


def test_a_promoted_tree_is_whole_and_leaves_the_plant_behind(run, write, tmp_path):
    study, file = write(STUDY), tmp_path / "site.yaml"
    before = study.read_bytes()
    assert run("kb", "promote", study, "T-1", "night-fill", "--file", file).status == 0
    assert study.read_bytes() == before
    assert not any(
        local in file.read_text()
        for local in ("LSH-1", "LS-1", "V-1", "target", "test_interval", "same_as", '""', "[]")
    )
    files = load_expertise([file])
    entry = files.expertise.cause_sources["night-fill"]
    assert entry.applies.plain() == {"equipment": ["storage-tank"], "substance": ["petrol"]}
    assert (entry.causes[0].event, entry.releases, entry.status) == ("Wrong valve", {"spill": ("float-trip",)}, "draft")
    assert tree_findings(files.expertise.but(cause_sources={"night-fill": entry}), rulebook_of()) == []
    assert "already has" in run("kb", "promote", study, "T-1", "night-fill", "--file", file).err


def test_check_gives_the_line_of_a_fault_and_says_when_java_is_missing(run, write, monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.delenv("JAVA_HOME", raising=False)
    text = "format: causetree-expertise/1\ncause_sources:\n  earthquake:\n    applies: {substance: [flamable, acid]}"
    result = run("kb", "check", "--expertise", write(text, "site.yaml"))
    assert result.status == 1
    assert "Java was not found" in result.out and "site.yaml:4" in result.out


def test_the_export_holds_the_axioms_the_trees_and_the_substances(run, tmp_path):
    file = tmp_path / "kb.owl"
    assert run("kb", "export", file).status == 0
    store = ox.Store()
    store.load(path=file, format=ox.RdfFormat.RDF_XML)
    prefixes = {"ct": "urn:causetree:ontology#", "owl": "http://www.w3.org/2002/07/owl#"}
    tree = "[] ct:id 'sulphidation' ; ct:causes [] ; ct:appliesTo/owl:equivalentClass [] . [] ct:cas '7664-41-7'"
    assert store.query(f"ASK {{ {tree} }}", prefixes=prefixes)
    undeclared = "FILTER STRSTARTS(STR(?p), 'urn:') FILTER NOT EXISTS { ?p a [] }"
    assert not store.query(f"ASK {{ {{ SELECT DISTINCT ?p {{ ?s ?p ?o }} }} {undeclared} }}")
    assert run("kb", "export", tmp_path / "kb.txt").status == 2

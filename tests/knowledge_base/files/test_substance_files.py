import pytest

from knowledge_base.files.studies import load_study
from knowledge_base.files.substances import load_catalogue
from ontology.faults import InputError
from reasoner.chemistry.interactions import interaction


@pytest.fixture
def site(write):
    return lambda text, name="site.yaml": write(f"format: causetree-substances/1\n{text}", name)


def faults_of(*arguments, **keys):
    with pytest.raises(InputError) as error:
        load_catalogue(*arguments, **keys)
    return error.value.faults


def test_the_study_lies_over_the_site_and_the_site_over_the_shipped(site, write):
    site("substances:\n  toluene: {lc50: 5 mg/l, flash_point: 6 °C}\n  x7: {name: Additive X7, hazards: H301}")
    study = write("substance_files: [site.yaml]\nsubstances:\n  toluene: {flash_point: 2 °C}")
    catalogue = load_catalogue(load_study(study))
    toluene = catalogue.substances["toluene"]
    assert (toluene.flash_point, toluene.lc50, toluene.boiling_point) == (2, 5, 111)
    assert catalogue.find("additive x7") == "x7"


def test_a_retired_substance_is_unknown_and_no_longer_frequent(site):
    catalogue = load_catalogue(site_files=[site("substances: {lubricant: {status: retired}}")])
    assert catalogue.find("lube oil") is None
    assert catalogue.frequent == ("water", "air", "nitrogen", "oxygen")


def test_a_retired_rule_leaves_its_pairs_unknown_rather_than_safe(site):
    assert interaction(load_catalogue(), "toluene", "dichloromethane").verdict == "caution"
    catalogue = load_catalogue(site_files=[site("group_reactions: {catalysed-substitution: {status: retired}}")])
    assert interaction(catalogue, "toluene", "dichloromethane").verdict == "unknown"


def test_a_site_changes_the_frequent_substances(site):
    assert load_catalogue(site_files=[site("frequent: [eau, Rust]")]).frequent == ("water", "rust")
    assert load_catalogue(site_files=[site("frequent: []")]).frequent == ()


def test_a_site_adds_a_group_and_its_reactions_and_a_study_uses_them(site, write):
    site(
        "reactive_groups: {diazonium: {name: Diazonium salt}}\n"
        "group_reactions:\n"
        "  coupling: {name: Bases decompose it, reactants: diazonium, partners: [strong base], effects: gaz, gases: N2}"
    )
    study = write("substance_files: site.yaml\nsubstances: {d1: {groups: [Diazonium salt]}}")
    catalogue = load_catalogue(load_study(study))
    found = interaction(catalogue, "d1", "quicklime")
    assert (found.verdict, found.effects, found.gases) == ("incompatible", ("gas",), ("nitrogen",))
    assert interaction(catalogue, "d1", "nitrogen").verdict == "unknown"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("substances:\n  x: {name: X, groups: [strong-asid]}", "'strong-acid'"),
        ("substances:\n  x: {name: X, traits: [polymerizin]}", "'polymerising'"),
        ("substances:\n  x: {name: X, hazards: [H225, H299]}", "'H299' is not a hazard statement"),
        ("substances:\n  x: {name: X, cas: 7664-41-8}", "not a valid CAS"),
        ("substances:\n  x: {name: X, lc50: 0 mg/l}", "above 0"),
        ("substances:\n  x: {name: X, lc50: 3}", "needs its unit"),
        ("substances:\n  x: {name: X, seveso: 49}", "no entry 49"),
        ("substances:\n  x: {name: X, toxic_thresholds: [{duration: 1 h, aegl_2: 5}]}", "'unit' is missing"),
        ("substances:\n  toluen: {flash_point: 2 °C}", "'toluene'"),
        ("substances:\n  toluen: {name: T, status: retired}", "'toluene'"),
        ("reactions:\n  r: {name: R, substances: [watter, sodium]}", "'water'"),
        ("reactions:\n  r: {name: R, substances: sodium, partners: [alcool-x]}", "no known substance or group"),
        ("reactions:\n  r: {name: R}", "'substances' is missing"),
        ("group_reactions:\n  r: {name: R, partners: water}", "'reactants' is missing"),
        ("name: Site\nfrequent: [watter]", "'water'"),
    ],
)
def test_a_mistake_in_a_site_file_is_refused_at_its_line(site, text, words):
    path = site(text)
    (fault,) = faults_of(site_files=[path])
    assert (fault.file, fault.line) == (str(path), 3)
    assert words in str(fault)


def test_an_unknown_group_in_a_study_is_refused_at_its_line(write):
    (fault,) = faults_of(load_study(write("substances:\n  x:\n    groups: [ketones, keton]")))
    assert fault.line == 4
    assert "'ketone'" in fault.remedy


def test_the_faults_of_several_site_files_come_together(site, write):
    faults = faults_of(site_files=[site("substance: {}"), write("name: A study")])
    assert [fault.file.rpartition(".")[0][-4:] for fault in faults] == ["site", "tudy"]

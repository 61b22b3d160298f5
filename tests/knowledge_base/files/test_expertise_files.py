"""A site's files add, change and retire entries and terms."""

from fractions import Fraction

import pytest

from knowledge_base.files.expertise import load_expertise
from knowledge_base.files.site_vocabulary import site_vocabulary
from knowledge_base.files.studies import load_study
from ontology.faults import InputError
from ontology.vocabulary import CT, shipped_vocabulary


@pytest.fixture
def site(write):
    return lambda text, name="site.yaml": write(f"format: causetree-expertise/1\n{text}\n", name)


def test_no_files_cost_nothing():
    assert site_vocabulary([]) is shipped_vocabulary()
    assert load_expertise() is load_expertise()


def test_a_known_id_changes_only_the_keys_given_and_the_last_file_wins(site):
    first = site("cause_sources: {tank-overfilling: {prevalence: rare, name: Too full}}")
    second = site("cause_sources: {tank-overfilling: {prevalence: occasionnelle, status: revue}}", "more.yaml")
    shipped = load_expertise().expertise.cause_sources["tank-overfilling"]
    files = load_expertise([first, second])
    changed = shipped.but(prevalence="occasional", name="Too full", fr="", status="reviewed")
    assert files.expertise.cause_sources["tank-overfilling"].plain() == changed.plain()
    assert files.places.find(("cause_sources", "tank-overfilling")).file == str(second)
    assert shipped.prevalence == "frequent"


def test_a_new_number_keeps_neither_the_old_one_nor_its_authority(site):
    measure = load_expertise([site("measures: {relief-valve: {failure_rate: 0.2/yr}}")]).expertise.measures[
        "relief-valve"
    ]
    assert (measure.failure_rate, measure.pfd, measure.basis) == (Fraction(1, 5), None, "")


def test_a_misspelt_id_does_not_pass_for_a_new_entry(site):
    with pytest.raises(InputError, match=r"site.yaml:3: 'tank-overfiling' changes no .* 'tank-overfilling'"):
        load_expertise([site("cause_sources:\n  tank-overfiling: {status: retired}")])


def test_a_study_can_use_the_sites_terms(site, write):
    site("vocabulary: {equipment: {still: {name: Pot still, fr: Alambic}, reactor: {synonyms: [marmite]}}}")
    files = load_study(
        write("expertise_files: [site.yaml]\nsubsystems: {A: {equipment: alambic}, B: {equipment: marmite}}")
    )
    assert [subsystem.equipment for subsystem in files.study.subsystems.values()] == ["still", "reactor"]
    assert files.vocabulary.find("equipment", "still").parents == (f"{CT}Equipment",)


def test_a_retired_term_is_gone_or_read_as_its_replacement(site):
    terms = "{mill: {status: retired}, sphere: {status: retired, replaced_by: pressure-vessel}}"
    vocabulary = site_vocabulary([site(f"vocabulary: {{equipment: {terms}}}")])
    assert vocabulary.find("equipment", "mill") is None
    assert vocabulary.find("equipment", "sphère de stockage").id == "pressure-vessel"


@pytest.mark.parametrize(
    ("terms", "message"),
    [
        ("equipement: {a: {}}", "Did you mean 'equipment'"),
        ("equipment: {a: {is_a: [reacter]}}", "Did you mean 'reactor'"),
        ("equipment: {a: {is_a: [b]}, b: {is_a: [a]}}", "kind of itself"),
        ("equipment: {mil: {status: retired}}", "Did you mean 'mill'"),
        ("equipment: {a: {hazards: [H225]}}", "no meaning"),
        ("equipment: {mill: {status: retired, replaced_by: mill}}", "is retired too"),
        ("equipment: {a: {synonyms: [tank]}}", "already names 'storage-tank'"),
        ("trait: {a: {hazards: [H999]}}", "not a hazard statement"),
    ],
)
def test_a_bad_term_is_refused_at_its_line(site, terms, message):
    with pytest.raises(InputError, match=f"site.yaml:3: .*{message}"):
        site_vocabulary([site(f"vocabulary:\n  {terms}")])

"""The shipped substances and reactions, against themselves and against outside tables."""

import csv
import re
from fractions import Fraction
from itertools import combinations_with_replacement

import pytest

from knowledge_base.files.expertise import load_expertise
from knowledge_base.files.records import read_record
from knowledge_base.files.substances import SHIPPED, load_catalogue
from ontology.model.catalogue import Catalogue
from ontology.model.clp import flammable_liquid
from ontology.model.substances import SUBSTANCES_FORMAT, SubstanceFile

FIGURES = ["molar_mass", "boiling_point", "flash_point", "melting_point", "autoignition_temperature", "lc50"]


@pytest.fixture(scope="module")
def catalogue():
    return load_catalogue()


def table(shared, name):
    with (shared / "data" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_it_is_as_large_as_it_claims(catalogue):
    assert len(catalogue.substances) >= 400
    assert len(catalogue.reactions) >= 60
    assert {group for entry in catalogue.substances.values() for group in entry.groups} == set(catalogue.groups)


def test_no_id_stands_in_two_files(catalogue):
    parts = [read_record(path, SubstanceFile, SUBSTANCES_FORMAT).record for path in SHIPPED.glob("*.yaml")]
    for key in ("substances", "reactions", "group_reactions"):
        assert sum(len(getattr(part, key)) for part in parts) == len(getattr(catalogue, key))


def test_it_passes_the_checks_of_a_site_file_and_names_things_by_their_ids(catalogue):
    keys = {key: getattr(catalogue, key) for key in ("substances", "reactions", "group_reactions", "frequent")}
    checked = Catalogue(groups=catalogue.groups).under(SubstanceFile(format=SUBSTANCES_FORMAT).but(**keys))
    assert {key: getattr(checked, key) for key in keys} == keys
    reactions = (*catalogue.reactions.values(), *catalogue.group_reactions.values())
    assert {gas for reaction in reactions for gas in reaction.gases} <= catalogue.substances.keys()


def test_every_name_finds_its_own_substance(catalogue):
    for id, entry in catalogue.substances.items():
        for name in filter(None, (entry.name, entry.fr, entry.cas, entry.formula, *entry.synonyms)):
            assert catalogue.find(name) == id, name


def test_every_entry_is_a_draft_that_says_what_is_model_written(catalogue):
    for entries in (catalogue.substances, catalogue.reactions, catalogue.group_reactions):
        for id, entry in entries.items():
            assert entry.status == "draft", id
            assert "model-written" in entry.basis.lower(), id


def test_every_reaction_is_worded_in_both_languages(catalogue):
    assert all(rule.name and rule.fr for rule in catalogue.group_reactions.values())
    assert all(entry.fr and entry.description and entry.description_fr for entry in catalogue.reactions.values())


def test_only_families_lack_a_classification_and_they_have_no_figures(catalogue):
    for id, entry in catalogue.substances.items():
        assert bool(entry.classification.missing) == entry.generic, id
        if entry.generic:
            assert not any((entry.cas, entry.toxic_thresholds, *(getattr(entry, key) is not None for key in FIGURES)))
        else:
            assert entry.groups, id


def test_the_figures_of_a_substance_agree_with_one_another(catalogue):
    for id, entry in catalogue.substances.items():
        if entry.boiling_point is not None and id != "uranium-hexafluoride":  # It sublimes.
            assert all(low is None or low < entry.boiling_point for low in (entry.melting_point, entry.flash_point)), id
        for level in ("aegl_2", "aegl_3"):
            values = [value for row in entry.toxic_thresholds if (value := getattr(row, level))]
            assert values == sorted(values, reverse=True), id
        assert all(row.aegl_2 <= row.aegl_3 for row in entry.toxic_thresholds if row.aegl_2 and row.aegl_3), id


def test_what_flashes_is_labelled_flammable(catalogue):
    for id, entry in catalogue.substances.items():
        if entry.flash_point is not None and flammable_liquid(entry.flash_point, entry.boiling_point):
            assert {"H224", "H225", "H226"} & set(entry.hazards), id


@pytest.mark.parametrize("id", ["petrol", "naphtha", "kerosene", "diesel", "crude-oil"])
def test_fuels_have_the_hazards_that_annex_vi_leaves_out(catalogue, id):
    classification = catalogue.substances[id].classification
    assert classification.of("Flam. Liq.")
    assert classification.of("Aquatic Chronic", "2")


def test_the_typical_entries_tied_to_substances_and_reactions_exist(catalogue):
    expertise = load_expertise().expertise
    entries = (*catalogue.substances.values(), *catalogue.reactions.values())
    assert {id for entry in entries for id in entry.cause_sources} - expertise.cause_sources.keys() == set()
    assert {id for entry in entries for id in entry.release_steps} - expertise.releases.keys() == set()
    assert all(reaction.cause_sources or reaction.release_steps for reaction in catalogue.reactions.values())


def test_no_two_groups_are_said_both_to_react_and_not_to(catalogue):
    rules = [
        (set(rule.reactants), set(rule.partners or rule.reactants), rule.verdict == "no-known-reaction")
        for rule in catalogue.group_reactions.values()
    ]
    for a, b in combinations_with_replacement(catalogue.groups, 2):
        said = {quiet for one, other, quiet in rules if (a in one and b in other) or (b in one and a in other)}
        assert len(said) < 2, (a, b)


def test_every_named_seveso_substance_is_there_under_its_entry(catalogue, shared):
    for row in table(shared, "seveso3_part2_named.csv"):
        entry = int(row["entry"])
        assert any(entry in substance.seveso for substance in catalogue.substances.values()), row["label_en"]
        for cas in filter(None, row["cas"].split("|")):
            assert catalogue.substances[catalogue.find(cas)].seveso == (entry,)


def test_no_substance_is_milder_than_annex_vi(catalogue, shared):
    stricter = {"H331": "H330", "H332": "H33[01]", "H312": "H311", "H302": "H301", "H315": "H314", "H319": "H314"}
    rows = {}
    for row in table(shared, "clp_facts.csv"):
        for cas in row["cas"].split("|"):
            rows.setdefault(cas, []).append(re.findall(r"(?:EU)?H\d{3}", row["h_statements"] + row["euh_statements"]))
    listed = {id: entry for id, entry in catalogue.substances.items() if entry.cas in rows}
    assert len(listed) > 200
    for id, entry in listed.items():
        held = " ".join(entry.hazards)
        assert any(all(re.search(f"{h}|{stricter.get(h, h)}", held) for h in row) for row in rows[entry.cas]), id


def test_toxic_thresholds_are_those_of_the_published_table(catalogue, shared):
    columns = {10: "10min", 30: "30min", 60: "60min", 240: "4h", 480: "8h"}
    compared = 0
    for row in table(shared, "aegl_by_duration.csv"):
        entry = catalogue.substances.get(catalogue.find(row["cas"]))
        for threshold in (
            entry.toxic_thresholds if entry and entry.cas == row["cas"] and "(CAS" not in entry.basis else ()
        ):
            column = columns[threshold.duration * 8760 * 60]
            published = [Fraction(text) if (text := row[f"aegl{level}_{column}"]) else None for level in (2, 3)]
            assert [threshold.aegl_2, threshold.aegl_3, threshold.unit] == [*published, row["unit"]]
            compared += 1
    assert compared > 350

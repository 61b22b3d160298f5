import re

import pytest

from tests.marked_study import marked_study, records_with_text

MARKER = "Qxsecret"


def report(run, study, *flags):
    page = study.with_name("report.html")
    answer = run("report", study, "-o", page, "--force", "--json", *flags)
    assert answer.status == 0, answer.err
    return page.read_text(encoding="utf-8").replace(answer.json["hash"], "").replace(answer.json["hash"][:16], "")


def words_of(page):
    return re.sub(r"<style>.*</style>|<[^>]*>", " ", page, flags=re.S)


def test_the_marked_study_has_every_record_that_holds_text():
    assert set(records_with_text()) <= marked_study(MARKER)[1]


@pytest.mark.parametrize(("language", "expected"), [("en", "Toxic cloud"), ("fr", "Nuage toxique")])
def test_no_text_substance_quantity_place_or_tag_leaks(run, write, language, expected):
    study = write(marked_study(MARKER)[0], f"{MARKER}/{MARKER}.yaml")
    page = report(run, study, "--public", "--lang", language)
    assert expected in page
    assert MARKER.lower() not in page.lower()
    assert not re.search("chlor|H225|H331", page, re.I)
    assert not re.search(r"\d", re.sub(r"Causetree [\d.]+|\d{4}-\d\d-\d\d|&#39;| [1-4] ", "", words_of(page)))
    assert "2017" not in page


def test_the_full_report_does_show_what_the_public_one_hides(run, write):
    page = report(run, write(marked_study(MARKER)[0]))
    assert all(secret in page for secret in (f"{MARKER}tank", f"{MARKER} company", "Chlorine", "7773 t", "7770"))


def test_other_words_and_quantities_give_the_very_same_page(run, write):
    one = report(run, write(marked_study("Alpha")[0], "a/one.yaml"), "--public")
    other = report(run, write(marked_study("Omega")[0].replace("77", "31"), "b/other.yaml"), "--public")
    assert re.sub("sha256-[^']*", "", one) == re.sub("sha256-[^']*", "", other)


def test_a_sites_own_terms_give_way_to_ours(run, write):
    write(
        f"""
        format: causetree-expertise/1
        vocabulary:
          measure-type:
            {MARKER}-trip: {{name: {MARKER} trip, is_a: [sif]}}
            alarm: {{name: {MARKER} alarm}}
        """,
        "site.yaml",
    )
    study = write(
        f"""
        expertise_files: [site.yaml]
        measures: {{A: {{type: {MARKER}-trip}}, B: {{type: alarm}}, C: {{type: rupture-disc, suggested: true}}}}
        subsystems: {{S: {{cause_sources: {{x: {{type: vacuum, measures: [A, B, C]}}}}}}}}
        """
    )
    page = report(run, study, "--public")
    assert MARKER.lower() not in page.lower()
    assert "Safety instrumented function" in page
    assert "Alarm" in page
    assert "upture disc" not in page
    assert "does not yet establish every hazard" in page


def test_a_phenomenon_that_names_its_substance_is_published_as_a_fire(run, write):
    page = report(run, write("accidents: {a: {phenomenon: oxygen-enrichment}}"), "--public")
    assert "oxygen" not in page.lower()
    assert "Heat can burn people" in page

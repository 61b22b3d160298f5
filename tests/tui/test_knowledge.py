import os
from fractions import Fraction

import pytest

from causetree.commands.review import SERVICES
from knowledge_base.editing import StudyEditor
from knowledge_base.files.expertise import load_expertise
from knowledge_base.files.studies import load_study
from knowledge_base.files.substances import load_catalogue
from ontology.faults import InputError
from ontology.model.expertise import SiteTerm
from ontology.model.substances import Substance
from reasoner.edits.addresses import add_entry, put, remove
from reasoner.edits.renaming import rename
from reasoner.suggestions.entry_checks import entry_findings
from tui.knowledge import checking
from tui.workspace.study import StudyWorkspace

PUMP = ("cause_sources", "blocked-pump-discharge")
VALVE = ("measures", "relief-valve")
SKID = ("vocabulary", "equipment", "skid")


@pytest.fixture
async def library_of():
    """The workspaces without their screens."""
    workspaces = []

    async def library_of(path):
        workspaces.append(workspace := StudyWorkspace(StudyEditor.open(path), SERVICES))
        await workspace.library.loaded()
        return workspace.library

    yield library_of
    for workspace in workspaces:
        workspace.close()


def saved(path):
    return load_expertise(load_study(path).expertise_files).expertise


async def test_an_override_states_only_what_changed_and_goes_when_it_changes_nothing(library_of, reactor):
    workspace = (await library_of(reactor)).expertise
    workspace.apply(put(workspace.record, (*PUMP, "status"), "retired"), "")
    assert workspace.editor.record.plain()["cause_sources"] == {PUMP[1]: {"status": "retired"}}
    assert saved(reactor).cause_sources[PUMP[1]].status == "retired"
    workspace.apply(put(workspace.record, (*PUMP, "status"), "draft"), "")
    assert PUMP[1] not in workspace.editor.path.read_text()


@pytest.mark.parametrize(
    ("address", "value"),
    [
        ((*PUMP, "causes", 0, "frequency"), Fraction(1, 2)),
        ((*PUMP, "applies"), None),
        ((*PUMP, "measures"), ()),
        ((*VALVE, "pfd"), Fraction(1, 20)),
    ],
)
async def test_what_the_expert_sees_is_what_the_files_give(library_of, reactor, address, value):
    workspace = (await library_of(reactor)).expertise
    before = workspace.expertise
    workspace.apply(put(workspace.record, address, value), "")
    assert saved(reactor) == workspace.expertise != before
    workspace.undo()
    assert saved(reactor) == workspace.expertise == before


async def test_a_new_figure_loses_the_old_authority_and_a_shipped_entry_keeps_its_id(library_of, reactor):
    workspace = (await library_of(reactor)).expertise
    for edited in (
        put(workspace.record, (*VALVE, "pfd"), None),
        remove(workspace.record, PUMP),
        rename(workspace.record, PUMP, "x").record,
    ):
        with pytest.raises(InputError, match=r"not left blank|keeps its id"):
            workspace.apply(edited, "")
    with pytest.raises(InputError, match="never matches"):
        workspace.apply(put(workspace.record, (*PUMP, "applies", "substance"), ("flamable",)), "")
    assert not workspace.editor.path.exists()
    workspace.apply(put(workspace.record, (*VALVE, "pfd"), Fraction(1, 1000)), "")
    assert saved(reactor).measures["relief-valve"].basis == ""


async def test_a_term_that_the_study_uses_cannot_be_taken_away(library_of, reactor):
    workspace = (await library_of(reactor)).expertise
    workspace.apply(add_entry(workspace.record, SKID, SiteTerm(name="skid", is_a=["pump"])), "")
    workspace.study.apply(put(workspace.study.study, ("subsystems", "T-2", "equipment"), "skid"), "")
    with pytest.raises(InputError, match=r"still used, in study\.yaml"):
        workspace.apply(remove(workspace.record, SKID), "")
    workspace.undo()
    assert load_study(reactor).study.subsystems["T-2"].equipment == "skid"
    heir = workspace.record.vocabulary["equipment"]["skid"]
    workspace.apply(put(workspace.record, SKID, heir.but(synonyms=("package",))), "")
    assert workspace.study.vocabulary.find("equipment", "package").id == "skid"


async def test_substances_are_added_overridden_and_retired(library_of, reactor):
    library = await library_of(reactor)
    workspace = library.substances
    workspace.apply(add_entry(workspace.record, ("substances", "brew"), Substance(name="Brew", hazards=["H225"])), "")
    workspace.apply(put(workspace.record, ("substances", "toluene", "flash_point"), Fraction(5)), "")
    workspace.apply(put(workspace.record, ("substances", "mercury", "status"), "retired"), "")
    for address, value in (
        (("substances", "brew", "groups"), ("nonsense",)),
        (("substances", "toluene", "hazards"), ()),
    ):
        with pytest.raises(InputError):
            workspace.apply(put(workspace.record, address, value), "")
    for catalogue in (library.knowledge.catalogue, load_catalogue(load_study(reactor))):
        assert (catalogue.find("Brew"), catalogue.find("mercury")) == ("brew", None)
        assert catalogue.substances["toluene"].flash_point == 5
    workspace.apply(
        put(workspace.record, ("substances", "mercury", "status"), workspace.below.substances["mercury"].status), ""
    )
    assert "mercury" not in workspace.editor.path.read_text()


async def test_edits_go_to_the_last_file_and_keep_its_comments(library_of, write):
    first = write("format: causetree-expertise/1\ninstallation_points: {roads: {name: Roads}}\n", "group.yaml")
    last = write("format: causetree-expertise/1\ninstallation_points:\n  # ours\n  gate: {name: Gate}\n", "own.yaml")
    before, workspace = (
        first.read_text(),
        (await library_of(write("expertise_files: [group.yaml, own.yaml]"))).expertise,
    )
    workspace.apply(rename(workspace.record, ("installation_points", "gate"), "door").record, "")
    workspace.apply(put(workspace.record, ("installation_points", "roads", "status"), "reviewed"), "")
    assert first.read_text() == before
    assert "  # ours\n  door: {name: Gate}\n  roads:" in last.read_text()


async def test_a_colleagues_change_that_brings_its_own_term_is_reloaded(library_of, write):
    site = write("format: causetree-expertise/1\n", "own.yaml")
    library = await library_of(write("expertise_files: [own.yaml]"))
    terms = "vocabulary: {equipment: {skid: {name: skid}}}\n"
    site.write_text(site.read_text() + terms + "cause_sources: {tip: {name: Tipping, applies: {equipment: skid}}}\n")
    assert library.expertise.editor.changed_on_disk()
    library.expertise.editor.reload()
    library.expertise.changed()
    assert library.knowledge.expertise.cause_sources["tip"].applies.equipment == ("skid",)
    assert library.expertise.study.vocabulary.find("equipment", "skid")


async def test_a_new_file_is_not_one_that_the_study_includes(library_of, write):
    write("subsystems: {T: {name: Tank}}", "part.yaml")
    path = write('include: ["*.yaml"]')
    workspace = (await library_of(path)).expertise
    workspace.apply(put(workspace.record, (*PUMP, "status"), "reviewed"), "")
    assert load_study(path).study.expertise_files == ("site-expertise.yml",)


async def test_an_edit_that_the_disk_refuses_is_kept_and_linked_once_saved(open_app, reactor, monkeypatch):
    def full(handle):
        raise OSError(28, "No space left on device")

    async with open_app(reactor) as user:
        await user.press("9", "f")
        await user.choose("blocked-pump-discharge")
        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", full)
            await user.press("x")
        assert ("NOT SAVED" in user.screen, "retired" in user.screen, user.saved.expertise_files) == (True, True, ())
        await user.press("f5")
        await user.choose("Try again")
        assert saved(reactor).cause_sources[PUMP[1]].status == "retired"
        await user.press("delete", "enter")
        assert saved(reactor).cause_sources[PUMP[1]].status == "draft"


async def test_a_tree_is_promoted_checked_and_questions_are_answered(open_app, reactor, monkeypatch):
    # The whole check takes seconds, and has tests of its own.
    monkeypatch.setattr(checking, "knowledge_findings", lambda s, _: list(entry_findings(s.knowledge.expertise)))
    async with open_app(reactor) as user:
        await user.press("9", "p")
        await user.choose("Runaway")
        assert saved(reactor).cause_sources["runaway"].applies.substance == ("sodium-hypochlorite",)
        await user.click("Check")
        await user.press("r")
        await user.wait_for("The entry has no")
        await user.press("enter", "x")
        assert "[site]" in user.screen
        await user.click("Check")
        assert ("Changed since this check" in user.screen, "Passed" in user.screen) == (True, False)

        await user.press("w", "enter")
        await user.fill(phrase="ammonia tank [b]")
        await user.wait_for("Read as")
        await user.press("escape", "down", "down", "enter")
        await user.choose("FT-1")
        await user.wait_for("measure FIC-1 Flow control")
        await user.press("escape", "end", "enter")
        await user.fill(sparql="DROP ALL")
        assert "can only read" in user.screen
        await user.fill(sparql='SELECT ?name { ?m ct:id "FSH-1" ; ct:name ?name }')
        await user.wait_for("High-flow trip [LS]")

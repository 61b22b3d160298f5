import subprocess
import sys
from dataclasses import replace

import pytest

from causetree.commands.review import SERVICES
from tui.frame.registry import TABS


async def tour(user):
    """Every view of every screen, as text."""
    for position in range(len(TABS)):
        await user.app.frame.action_open(position)
        for _ in getattr(user.app.frame.tabs.panels[position], "VIEWS", [None]):
            await user.settle()
            yield user.screen
            await user.app.frame.tabs.panels[position].run_action("next_view")


async def test_every_screen_of_the_example_shows_its_verdict_and_its_keys_in_french(open_app, plant):
    async with open_app(plant, language="fr") as user:
        screens = [screen async for screen in tour(user)]
        assert all("écarts" in screen and "? Aide" in screen for screen in screens)
        assert len(set(screens)) == len(screens) > len(TABS)
        assert all(tab.label in "".join(screen.splitlines()[1:3]) for tab in TABS for screen in screens)
        await user.click("Connaissances")
        assert "[9 Connaissances]" in user.screen
        await user.press("é", "question_mark")
        assert "Aide : Sous-système" in user.screen


async def test_every_screen_of_an_empty_study_says_what_to_do(open_app, write):
    async with open_app(write("name: Empty")) as user:
        async for screen in tour(user):
            assert "no scenario" in screen
            assert "".join(screen.splitlines()[3:-3]).strip(" ─")


async def test_names_show_as_typed(open_app, reactor):
    async with open_app(reactor) as user:
        assert ("Plant [bold]" in user.screen, "Reactor [/]" in user.screen) == (True, True)
        await user.press("4")
        await user.go_to("FSH-1")
        await user.press("enter")
        assert "High-flow trip [LS]" in user.screen


async def test_with_no_study_it_offers_the_example(open_app, tmp_path):
    async with open_app() as user:
        await user.choose("example")
        await user.press("enter")
        assert "Example resin works" in user.screen
        assert user.workspace.editor.path.resolve().parent == tmp_path / "example"


async def test_a_folder_offers_the_studies_in_it(open_app, plant):
    async with open_app(folder=plant.parent, size=(200, 24)) as user:
        await user.choose("lake-road.yaml")
        assert user.workspace.editor.path == plant.with_name("lake-road.yaml")


async def test_the_mouse_opens_screens_sorts_and_presses_keys(open_app, write):
    path = write("actions: {A-1: {name: First, owner: Zoo keeper}, A-2: {name: Second, owner: Analyst}}")
    async with open_app(path) as user:
        await user.click("Actions")
        await user.click("Owner")
        assert user.screen.index("Second") < user.screen.index("First")
        await user.click("Second")
        await user.click("k Done")
        assert user.saved.actions["A-2"].done is not None
        await user.click("Commands")
        await user.click("Undo")
        assert user.saved.actions["A-2"].status == "open"


async def test_the_plant_is_rearranged(open_app, reactor):
    async with open_app(reactor) as user:
        await user.press("c")
        await user.choose("Copy them")
        await user.fill(id="R-2")
        await user.press("n")
        await user.choose("Section")
        await user.fill(name="Reaction")
        await user.go_to("R-2")
        await user.press("m")
        await user.choose("Reaction")
        await user.go_to("R-1")
        await user.press("delete")
        assert "Deleted with it: cause sources (1), causes (2)" in user.prose
        await user.press("enter")
        assert {id: held.section for id, held in user.saved.subsystems.items()} == {"R-2": "reaction", "T-2": None}
        assert "✗ 1 gap" in user.screen  # the copied measures are not reviewed


async def test_adding_a_substance_makes_an_offer_and_its_reactions_can_be_chosen(open_app, reactor):
    async with open_app(reactor) as user:
        await user.press("2")
        await user.go_to("Add a substance")
        await user.press("enter")
        await user.choose("hydrochloric acid")
        await user.press("f2")
        assert "What comes with: Hydrochloric acid" in user.screen
        await user.press("escape")
        await user.go_to("[ ]")
        await user.press("enter")
        assert "What comes with" in user.screen
        await user.press("escape", "w", "down")
        assert len(user.saved.subsystems["R-1"].reactions) == 1
        assert "✗ incompatible" in user.screen.partition("───")[2]


async def test_an_unreadable_substances_file_makes_every_substance_unknown(open_app, write):
    write("format: causetree-substances/1\nsubstances: {x: {colour: red}}", "own.yaml")
    path = write("substance_files: [own.yaml]\nsubsystems: {T: {contents: [{substance: water}]}}")
    async with open_app(path) as user:
        await user.press("2")
        assert ("'colour' is not a known key" in user.prose, "? unknown" in user.screen) == (True, True)


async def test_measures_are_merged_and_dependences_declared(open_app, reactor):
    async with open_app(reactor) as user:
        await user.press("5", "w", "w", "end", "up", "right", "enter")
        await user.choose("Declare")
        assert user.saved.measures["FSH-1"].depends_on == ("R-1/too-much-feed",)
        await user.press("w", "down", "m")
        await user.choose("PSV")
        await user.press("enter")
        assert user.saved.measures["PSV-1"].depends_on == ("R-1/too-much-feed",)
        assert "FSH-1" not in reactor.read_text()


async def test_a_what_if_is_saved_only_when_applied(open_app, reactor):
    before = reactor.read_text()
    async with open_app(reactor) as user:
        await user.press("6", "i")
        await user.choose("another PFD")
        await user.choose("PSV")
        await user.fill(pfd="2")
        assert "at most 1" in user.prose
        await user.fill(pfd="0.1")
        assert ("✗ gap" in user.screen, "✓ 1 met" in user.screen, reactor.read_text()) == (True, True, before)
        await user.press("p", "enter")
        assert reactor.read_text() == before.replace("relief-valve, pfd: 0.01", "relief-valve, pfd: 0.1")
        assert "✗ 1 gap" in user.screen


async def test_the_target_matrix_is_filled_in(open_app, reactor):
    async with open_app(reactor) as user:
        await user.press("0")
        await user.go_to("Add a category")
        await user.press("enter")
        await user.fill(name="toxic gas")
        await user.press("n")
        await user.fill(up_to="2 t", target="1e-4")
        assert "  toxic gas:\n    - {up_to: 2 t, target: 1e-4}\n" in reactor.read_text()


async def test_a_report_is_written_in_the_format_chosen_with_or_without_its_annex(open_app, reactor):
    reports = []
    services = replace(SERVICES, make_report=lambda files, path, annex: reports.append((path.name, annex)))
    async with open_app(reactor, services=services) as user:
        await user.press("P", "escape", "P", "enter", "escape", "P", "enter", "enter")
        await user.press("P")
        await user.choose("Word")
        await user.press("tab", "space", "f2", "P")
        await user.choose("Word")
        await user.fill(file="for the inspector")
        await user.wait_for("The report is in for the inspector.docx")
        assert reports == [("study.html", False), ("study.docx", True), ("for the inspector.docx", False)]


@pytest.mark.parametrize("named", [True, False])
def test_with_no_terminal_it_says_so(run, reactor, named):
    result = run(*[reactor] * named)
    assert (result.status, "needs a terminal" in result.err) == (2, True)


def test_editing_needs_no_textual():
    modules = "knowledge_base.editing, reasoner.edits.clipboard, reasoner.edits.what_if, causetree.commands.review"
    assert not subprocess.run(
        [sys.executable, "-c", f"import sys, {modules}; sys.exit('textual' in sys.modules)"]
    ).returncode

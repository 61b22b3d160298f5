from knowledge_base.editing import RecordEditor
from ontology.model.expertise import EXPERTISE_FORMAT, Expertise
from tui.frame import registry
from tui.frame import screen as frame
from tui.trees.editor import TreeEditor
from tui.workspace.record import Workspace


def runaway(study, subsystem="R-1"):
    return study.subsystems[subsystem].cause_sources["runaway"]


async def test_findings_appear_at_their_node_and_undo_restores_the_file(open_app, reactor):
    before = reactor.read_bytes()
    async with open_app(reactor) as user:
        await user.press("4", "n")
        await user.fill(name="Cooling stops")
        assert "! no number" in next(line for line in user.screen.splitlines() if "● Cooling stops" in line)
        await user.press("shift+up", "down", "shift+right")
        assert [cause.label for cause in runaway(user.saved).causes[0].causes] == ["Too much feed"]
        assert "Too much feed  # seen in 2019" in reactor.read_text()
        await user.press("g", "h")
        assert ("[AND]" in user.screen, "FSH-1" in user.screen) == (True, False)
        await user.press("u", "u", "u", "u")
        assert reactor.read_bytes() == before
        await user.press("y")
        assert len(runaway(user.saved).causes) == 2


async def test_a_tree_is_copied_to_another_subsystem_and_drawn_as_a_bow_tie(open_app, reactor):
    async with open_app(reactor) as user:
        await user.press("4", "c", "s")
        await user.choose("T-2")
        await user.press("v")
        await user.choose("Link them")
        assert runaway(user.saved, "T-2").name == "Runaway [copy]"
        await user.press("w")
        assert "■ FIC-1 ─■ FSH-1 ─■ PSV-1" in user.screen


async def test_a_copied_measure_counts_only_once_reviewed(open_app, reactor):
    async with open_app(reactor) as user:
        await user.press("4", "m")
        await user.choose("Copy")
        await user.choose("PSV")
        await user.fill(id="PSV-2")
        assert user.workspace.status.result.scenarios[0].credited == ("FSH-1", "PSV-1")
        await user.press("k")
        assert user.workspace.status.result.scenarios[0].credited == ("FSH-1", "PSV-2", "PSV-1")


def typical_trees(study_workspace):
    editor = RecordEditor.open(
        study_workspace.editor.path.with_name("own.yaml"), Expertise, EXPERTISE_FORMAT, create=True
    )
    return TreeEditor(Workspace(editor))


async def test_one_line_adds_a_screen_that_edits_typical_trees(open_app, reactor, monkeypatch):
    monkeypatch.setattr(registry, "typical_trees", typical_trees, raising=False)
    monkeypatch.setattr(
        frame, "TABS", [registry.TABS[0], registry.Tab("own", "Own", "", "tui.frame.registry:typical_trees")]
    )
    async with open_app(reactor) as user:
        await user.press("2", "enter")
        assert "applies" in user.app.screen.lines
        await user.fill(name="Icing")
        await user.press("n")
        await user.fill(name="Frost", kind="condition", fraction="5 %")
        await user.press("m")
        await user.fill(id="tracing", name="Heat tracing")
        assert "■" not in user.screen and "□ Heat tracing" in user.screen
        assert "- {condition: Frost, fraction: 5 %, measures: [tracing]}" in reactor.with_name("own.yaml").read_text()
        await user.press("u")
        assert "tracing" not in reactor.with_name("own.yaml").read_text()

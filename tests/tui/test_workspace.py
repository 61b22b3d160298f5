import subprocess
import sys
from fractions import Fraction
from threading import Event

import grimp
import networkx as nx

from causetree.commands.review import SERVICES
from knowledge_base.editing import StudyEditor
from reasoner.edits.what_if import with_pfd
from tui.workspace import checked_study
from tui.workspace.study import StudyWorkspace


async def test_only_the_verdict_of_the_present_state_is_ever_shown(reactor, monkeypatch):
    monkeypatch.setattr(checked_study, "PATIENCE", 0)
    workspace = StudyWorkspace(StudyEditor.open(reactor), SERVICES)
    shown = []
    workspace.watchers.append(lambda _: shown.append([s.verdict for s in workspace.status.result.scenarios]))
    released = Event()
    try:
        workspace.check()
        await workspace.checked()
        workspace.check()
        workspace.thread.submit(tuple).result()  # that check has ended, and its verdict is still on its way
        workspace.thread.submit(released.wait)
        workspace.apply(with_pfd(workspace.study, "PSV-1", Fraction(1, 10)), "")
        released.set()
        await workspace.checked()
    finally:
        released.set()
        workspace.close()
    assert shown == [["met"], [], ["gap"]]


def test_no_file_of_the_app_imports_another_in_a_circle():
    graph = grimp.build_graph("tui", cache_dir=None)
    imports = nx.DiGraph({module: graph.find_modules_directly_imported_by(module) for module in graph.modules})
    assert [circle for circle in nx.strongly_connected_components(imports) if len(circle) > 1] == []


def test_the_first_screen_waits_for_neither_the_checker_nor_the_knowledge():
    slow = {"reasoner.checker", "reasoner.suggestions", "tui.knowledge.library"}
    script = f"import sys, tui.app, tui.plant.panel; print(sorted({slow} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"

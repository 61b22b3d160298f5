"""What docs/architecture.md promises of the code."""

import json
import re
import subprocess
import sys
from pathlib import Path

import grimp
import networkx

ROOT = Path(__file__).parents[1]
PACKAGES = ("causetree", "knowledge_base", "ontology", "reasoner", "tui")

WITH_A_NEW_REGIME = """
import sys
import reasoner.regimes
from reasoner.regimes.registry import REGIMES

reasoner.regimes.__path__.append(sys.argv.pop(1))
{line}
"""
COMMAND = "from causetree.cli import main; sys.exit(main())"
APP = """
import asyncio
from pathlib import Path
from causetree.commands.review import SERVICES
from knowledge_base.editing import StudyEditor
from tests.tui.conftest import User
from tui.app import CausetreeApp

async def look():
    app = CausetreeApp(StudyEditor.open(Path(sys.argv[1])), SERVICES)
    async with app.run_test(size=(140, 30)) as pilot:
        user = User(app, pilot)
        await user.press("7", *"w" * (len(REGIMES) - 1))
        await user.wait_for("Table of measures")
        print(user.screen)

asyncio.run(look())
"""


def test_no_file_imports_another_in_a_circle():
    """Imports inside functions and for types count too."""
    found = grimp.build_graph(*PACKAGES, cache_dir=None)
    graph = networkx.DiGraph(
        (one, other) for one in found.modules for other in found.find_modules_directly_imported_by(one)
    )
    assert len(graph) > 400
    assert [circle for circle in networkx.strongly_connected_components(graph) if len(circle) > 1] == []


def test_a_new_regime_needs_its_folder_and_one_line(write, tmp_path):
    """The regime is the one that docs/architecture.md walks through."""
    code, line = re.findall(r"```py\n(.*?)```", (ROOT / "docs/architecture.md").read_text(encoding="utf-8"), re.DOTALL)[
        :2
    ]
    write("", "regimes/house/__init__.py")
    write(code, "regimes/house/regime.py")
    start = WITH_A_NEW_REGIME.format(line=f"REGIMES |= {{{line}}}")

    def run(program, *words):
        command = [sys.executable, "-c", start + program, tmp_path / "regimes", *words]
        return subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=False)

    measure = "format: causetree/1\nmeasures: {PSV-1: {type: relief-valve, pfd: 0.01, test_interval: 1 yr%s}}"
    sound, unsound = write(measure % ", basis: Vendor data", "sound.yaml"), write(measure % "", "unsound.yaml")
    assert run(COMMAND, "verdict", "house", sound).returncode == 0
    told = run(COMMAND, "verdict", "house", unsound)
    assert (told.returncode, "House rule: incomplete" in told.stdout) == (1, True)
    assert json.loads(run(COMMAND, "verdict", "house", unsound, "--json").stdout)["needs"][0]["key"] == "basis"
    assert "house rule" in run(COMMAND, "diff", sound, unsound).stdout
    assert "house" in json.loads(run(COMMAND, "report", unsound, "-o", tmp_path / "r.html", "--json").stdout)["parts"]
    assert "House rule: ? incomplete" in run(APP, unsound).stdout

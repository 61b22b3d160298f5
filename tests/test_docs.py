"""The manual's commands, programs and files are run as written, and its links lead somewhere."""

import doctest
import re
import shlex
from importlib import import_module
from pathlib import Path

import pytest

import causetree
from causetree.api.starting import copy_example
from tests.worksheet_files import save_csv, save_workbook

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
WITH_EXAMPLES = sorted(
    ".".join(file.relative_to(ROOT).with_suffix("").parts)
    for package in ("causetree", "knowledge_base", "ontology", "reasoner", "tui")
    for file in (ROOT / package).rglob("*.py")
    if ">>> " in file.read_text(encoding="utf-8")
)
LOPA_SHEET = (
    "Scenario | Initiating event | Frequency | IPL 1 | PFD 1 | Target\nOverfill | Error | 0.1 | LSH-1 | 0.01 | 1e-3"
)
NEEDS_A_TERMINAL = ("The app needs a terminal.", "L'application a besoin d'un terminal.")
GATES = '<define-gate name="top"><or><basic-event name="a"/><basic-event name="b"/></or></define-gate>'
EVENTS = "".join(f'<define-basic-event name="{name}"><float value="0.1"/></define-basic-event>' for name in "ab")


def blocks(page, *languages):
    fenced = re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
    return [text for language, text in fenced if language in languages]


def commands(page):
    """The words of each command of a page, with its exit status: 0, unless its comment says `status 1` or `status 2`.

    Options in square brackets are left out. A command with `…` is only an outline.
    """
    found = []
    for text in blocks(page, "", "sh"):
        for line in text.splitlines():
            command, _, comment = line.partition(" #")
            command = re.sub(r" \[.*\]", "", command).replace("STUDY", "plant.yaml")
            if command.split()[:1] == ["causetree"] and "…" not in command:
                stated = re.search(r"\bstatus ([12])\b", comment)
                found.append((shlex.split(command)[1:], int(stated[1]) if stated else 0))
    return found


def opens_the_app(words):
    return not words or words[0] == "review" or Path(words[0]).exists()


def with_blocks(wanted):
    return pytest.mark.parametrize("page", [page for page in PAGES if wanted(page)], ids=lambda page: page.stem)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """A working folder with the example plant, and the other files that pages take for granted."""
    here = tmp_path / "here"
    copy_example(here)
    save_workbook(here / "lopa.xlsx", {"LOPA": LOPA_SHEET})
    save_csv(here / "lopa.csv", LOPA_SHEET)
    save_csv(here / "measures.csv", "Tag | Type | PFD | Test interval\nLSH-1 | sif | 0.01 | 1 yr")
    (here / "cooling.xml").write_text(f'<opsa-mef><define-fault-tree name="t">{GATES}</define-fault-tree></opsa-mef>')
    (here / "data.xml").write_text(f"<opsa-mef><model-data>{EVENTS}</model-data></opsa-mef>")
    monkeypatch.chdir(here)
    return here


@with_blocks(commands)
def test_the_commands_run(run, folder, page):
    if page.stem == "changes":
        for copy in (folder / "before", folder / "after", folder.parent / "before"):
            copy_example(copy)
    printed = ""
    for words, status in commands(page):
        if words[0] == "import" and "-o" in words:
            Path(words[words.index("-o") + 1]).unlink(missing_ok=True)
        done = run(*words)
        if opens_the_app(words):
            assert (done.status, done.out) == (2, ""), (words, done.err)
            assert done.err.startswith(NEEDS_A_TERMINAL), (words, done.err)
        else:
            assert done.status == status, (words, done.err)
        printed += done.out
    for shown in blocks(page, "text") if page.stem == "tutorial" else ():
        assert shown in printed


@with_blocks(lambda page: blocks(page, "sparql"))
def test_the_queries_find_something(run, folder, page):
    for query in blocks(page, "sparql"):
        done = run("query", "plant.yaml", query, "--json")
        assert done.status == 0, done.err
        assert done.json["rows"]


@with_blocks(lambda page: blocks(page, "python"))
def test_the_programs_run(folder, page, capsys):
    for program in blocks(page, "python"):
        exec(program, {})
        assert capsys.readouterr().out


@with_blocks(lambda page: any(text.startswith("format:") for text in blocks(page, "yaml")))
def test_the_whole_files_are_read(write, page):
    for text in blocks(page, "yaml"):
        if kind := re.match(r"format: causetree(?:-(substance|expertise))?", text):
            path = write(text, "shown.yaml")
            study = write(f"{kind[1]}_files: shown.yaml") if kind[1] else path
            assert not [finding for finding in causetree.check(study).findings if finding.severity == "error"]
            if kind[1]:
                assert causetree.suggest(study, equipment="reactor").cause_sources


@with_blocks(lambda page: True)
def test_the_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_the_examples_in_docstrings_hold(module):
    outcome = doctest.testmod(import_module(module))
    assert (outcome.failed, outcome.attempted > 0) == (0, True)

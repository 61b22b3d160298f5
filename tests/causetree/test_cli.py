import os
import subprocess
import sys
from pathlib import Path

import pytest

import causetree
from causetree.cli import COMMANDS, entry

CASES = Path(__file__).parents[1] / "cases"
INDEPENDENCE = CASES / "lopa-independence.yaml"


def in_a_process(*words, **environment):
    command = [sys.executable, *map(str, words)]
    return subprocess.run(command, capture_output=True, env=os.environ | environment, check=False)


def test_check_puts_the_worst_gap_first_on_one_screen(run):
    done = run("check", CASES / "lopa-values.yaml")
    lines = done.out.splitlines()
    assert (done.status, done.err, lines.index("Warnings") <= 24) == (1, "", True)
    assert "6 scenarios in 4 trees: 3 gaps, 3 met, 3 warnings." in lines[:3]
    first = lines.index("Gaps, worst first") + 1
    assert lines[first].startswith("  V-1/drain/draining/spill")
    assert lines[first + 1] == "    Frequency 0.05/yr; Target 1e-4/yr; Still needed PFD ≤ 0.002 (SIL 2)"


def test_explain_gives_factors_chains_and_remedies(run):
    done = run("explain", INDEPENDENCE, "blackout")
    assert done.status == 1
    assert "gap: 0.001/yr, target 1e-5/yr; needs a further PFD ≤ 0.01 (SIL 1)" in done.out
    assert "ALARM uses DCS, which needs power, which fails with 'Power is lost'" in done.out
    assert "Improve TRIP from 0.01 to PFD ≤ 1e-4 (SIL 3): 1e-5/yr, closes it" in done.out
    assert run("explain", INDEPENDENCE, "blackout", "--json").json == causetree.to_json(
        causetree.explain(INDEPENDENCE, "blackout")
    )


@pytest.mark.parametrize(
    ("asked", "told"), [("runaway", "5 scenarios match"), ("R-1/runaway/blakout/rupture", "Did you mean")]
)
def test_explain_helps_to_find_a_scenario(run, asked, told):
    done = run("explain", INDEPENDENCE, asked)
    assert (done.status, done.out, told in done.err) == (2, "", True)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_a_new_study_checks_and_is_never_overwritten(run, tmp_path, language):
    path = tmp_path / "site" / "dépôt.yaml"
    assert run("new", path.with_suffix(""), "--name", 'Bac: "nord"', "--lang", language).status == 0
    result = causetree.check(path)
    assert (result.study, result.passed, len(result.scenarios), result.findings) == ('Bac: "nord"', True, 1, ())
    written = path.read_bytes()
    assert (run("new", path).status, path.read_bytes()) == (2, written)


def test_the_demo_runs_the_whole_plant(run):
    assert (run("demo").status, "Try next" in run("demo").out) == (0, True)
    result = causetree.demo()
    assert len(result.trees) >= 20
    assert {scenario.verdict for scenario in result.scenarios} == {"met", "gap"}


def test_a_study_with_nothing_to_judge_says_so(run, write):
    assert "Nothing was judged" in run("check", write("name: Empty")).out


def test_faults_go_to_standard_error_and_to_json(run, write):
    done = run("check", write("nmae: A"), "--json")
    assert (done.status, "study.yaml:2: 'nmae' is not a known key" in done.err) == (2, True)
    assert [(fault["line"], fault["remedy"]) for fault in done.json["faults"]] == [(2, "Did you mean 'name'?")]


def test_names_stay_text(run, write):
    out = run("check", write('name: "[bold]A[/] :smile: \\e[2J"')).out
    assert out.startswith("[bold]A[/] :smile: \ufffd[2J")


def test_french_follows_the_flag_or_the_locale(run, monkeypatch):
    assert "Écarts" in run("check", INDEPENDENCE, "--lang", "fr").out
    monkeypatch.setenv("LC_ALL", "fr_BE.UTF-8")
    assert "Écarts" in run("check", INDEPENDENCE).out
    assert "Gaps" in run("--lang", "en", "check", INDEPENDENCE).out


@pytest.mark.parametrize(
    ("words", "told"), [(["chekc"], "'check'"), (["verdict"], "verdict seveso"), (["check"], "required")]
)
def test_a_wrong_call_is_status_2(run, words, told):
    done = run(*words)
    assert (done.status, told in done.err) == (2, True)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_in_both_languages(run, command):
    english, french = (run(*command.split(), "--help", "--lang", language) for language in ("en", "fr"))
    assert (english.status, french.status) == (0, 0)
    assert english.out != french.out


def test_help_loads_neither_rdf_nor_textual():
    loaded = in_a_process("-X", "importtime", "-m", "causetree", "--help").stderr.decode()
    assert "causetree.cli" in loaded
    assert not [heavy for heavy in ("rdflib", "pyoxigraph", "shifty", "textual", "pydantic") if heavy in loaded]


def test_a_legacy_console_gets_plain_stand_ins():
    done = in_a_process(
        "-m", "causetree", "explain", INDEPENDENCE, "blackout", "--lang", "fr", PYTHONIOENCODING="cp850"
    )
    assert (done.returncode, done.stderr) == (1, b"")
    assert "PFD <= 0.01" in done.stdout.decode("cp850")


@pytest.mark.parametrize(
    ("failure", "status", "told"), [(MemoryError, 2, "no answer"), (KeyboardInterrupt, 130, "Interrupted")]
)
def test_work_that_is_cut_short_gives_no_verdict(monkeypatch, capsys, failure, status, told):
    def stop(*_):
        raise failure

    monkeypatch.setattr("reasoner.checker.Checker.check", stop)
    monkeypatch.setattr(sys, "argv", ["causetree", "check", str(INDEPENDENCE)])
    assert entry() == status
    printed = capsys.readouterr()
    assert (printed.out, told in printed.err) == ("", True)

import subprocess
import sys
from pathlib import Path

import pytest

CASES = Path(__file__).parents[2] / "cases"


@pytest.mark.parametrize(
    ("case", "language", "first", "later"),
    [
        ("switzerland-curve", "en", "establishment: unacceptable", "Due to: b 54.5 %, c 45.5 %."),
        ("switzerland-cost", "en", "existing network: incomplete", "Optimal: rail"),
        ("switzerland-cost", "fr", "réseau existant : incomplet", "Réduction maximale : basin"),
        ("france-depot", "en", "MMR rank 2", "Cost level 2: 48 218 EUR a year"),
        ("france-ammonia", "fr", "MMR rang 2", "demande le palier 2 : mesure non"),
    ],
)
def test_the_verdict_comes_first_and_its_reasons_follow(run, case, language, first, later):
    done = run("verdict", case.split("-")[0], CASES / f"{case}.yaml", "--lang", language)
    assert (done.status, done.out.splitlines()[0].endswith(first), later in done.out) == (1, True, True)
    lead = done.out.partition("\n\n")[0]
    assert case == "switzerland-cost" or "reconstructed criteria" in lead or "critères reconstitués" in lead


def test_a_long_route_lists_its_worst_segments(run, write):
    accidents = [f"  a{n}: {{segment: km-{n}, frequency: {n}e-9, damage: {{deaths: 10}}}}\n" for n in range(1, 13)]
    path = write("regimes: {switzerland: {kind: route}}\naccidents:\n" + "".join(accidents))
    short, whole = run("verdict", "switzerland", path), run("verdict", "switzerland", path, "--all")
    assert (short.status, "km-1:" in short.out, "--all lists" in short.out, "km-1:" in whole.out) == (
        0,
        False,
        True,
        True,
    )


def test_a_picture_replaces_a_file_only_when_asked(run, write):
    path = write("mine", "grid.svg")
    words = ("verdict", "france", CASES / "france-depot.yaml", "--json", "--svg")
    assert (run(*words, path).status, path.read_text()) == (2, "mine")
    assert run(*words, path, "--force").json["reconstructed"] is True
    assert path.read_text(encoding="utf-8").startswith("<svg")
    assert "must end in .svg" in run(*words, write("name: x"), "--force").err


def test_nothing_to_draw_writes_no_file(run, write, tmp_path):
    done = run("verdict", "switzerland", write("name: x"), "--svg", tmp_path / "x.svg")
    assert (done.status, "nothing to draw" in done.err, (tmp_path / "x.svg").exists()) == (1, True, False)


def test_a_verdict_without_pictures_does_not_load_matplotlib():
    modules = "causetree.commands.verdict, reasoner.regimes.france.regime, reasoner.regimes.switzerland.regime"
    check = f"import sys, {modules}; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], cwd=CASES.parents[1]).returncode == 0

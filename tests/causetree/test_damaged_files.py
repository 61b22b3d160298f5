"""Seeded fuzzing: a damaged file is refused with a place, or is used; it never raises anything else."""

import os
import random
import re
from fractions import Fraction
from pathlib import Path

import pytest

import causetree
from causetree.exchange.importing import import_study
from causetree.exchange.open_psa.reader import read_fault_tree
from causetree.knowledge import SiteFiles, knowledge_for
from knowledge_base.files.studies import load_study
from knowledge_base.files.substances import load_catalogue
from reasoner.fault_trees.analysis import solve

CASES = sorted((Path(__file__).parents[1] / "cases").glob("*.yaml"))
SCRAPS = [
    *"{}[]:,-#&*!|>'\"?%@\t\n",
    "",
    "~",
    "0",
    "-1",
    "1e60",
    "<<: ",
    "&a ",
    "*a",
    "[]",
    "{}",
    "é",
    "\\ud800",
    '"\\0"',
    "a/b",
]
FROZEN = Path(__file__).parents[1] / "compatibility" / "format-1"
ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "25"))


def damaged(text, rng):
    tokens = re.findall(r"[\w./-]+|\s+|.", text)
    for _ in range(rng.randint(1, 3)):
        tokens[rng.randrange(6, len(tokens))] = rng.choice(rng.choice([SCRAPS, tokens, tokens]))
    return "".join(tokens)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.stem)
def test_a_damaged_study_is_refused_at_a_line_or_checked(case, write):
    rng = random.Random(case.stem)
    for _ in range(ROUNDS):
        path = write(damaged(case.read_text(encoding="utf-8"), rng))
        try:
            result = causetree.check(path)
        except causetree.InputError as error:
            assert error.faults
            assert all(fault.file and fault.line and fault.message for fault in error.faults), error
        else:
            assert all(found.frequency <= found.target for found in result.scenarios if found.verdict == "met")


FAULT_TREE = """<opsa-mef><define-fault-tree name="t">
<define-gate name="top"><atleast min="2"><gate name="g"/><basic-event name="a"/><house-event name="h"/></atleast>
</define-gate><define-gate name="g"><xor><event name="a"/><not><basic-event name="b"/></not></xor></define-gate>
<define-house-event name="h"><constant value="true"/></define-house-event>
<define-basic-event name="a"><exponential><parameter name="p"/><system-mission-time/></exponential></define-basic-event>
<define-basic-event name="b"><uniform-deviate><float value="0.1"/><float value="0.3"/></uniform-deviate>
</define-basic-event><define-parameter name="p"><float value="1e-5"/></define-parameter>
</define-fault-tree></opsa-mef>"""
WORKSHEET = """Scénario;Événement initiateur;Fréquence (/an);IPL 1;PFD 1;IPL 2;PFD 2;Fréquence résiduelle;Cible
Débordement;Défaillance de LIC-1;0,1;Alarme LAH-1;0,1;LSH-2;0,01;1E-4;1E-4
Surpression;Vanne fermée;1/10 ans;Soupape PSV-3;0,01;;;1E-3;1E-5
"""
READERS = {
    "tree.xml": (FAULT_TREE, lambda path: solve(read_fault_tree([path]))),
    "sheet.csv": (WORKSHEET, lambda path: load_study(imported(path))),
    "substances.yaml": (None, lambda path: load_catalogue(None, [path])),
    "expertise.yaml": (None, lambda path: knowledge_for(None, SiteFiles(expertise_files=[path]))),
}


def imported(path):
    import_study([path], path.with_name("out.yaml"), force=True)
    return path.with_name("out.yaml")


@pytest.mark.parametrize("name", READERS)
def test_any_other_damaged_file_is_used_or_refused_by_name(name, write):
    rng, (text, read) = random.Random(name), READERS[name]
    text = text or (FROZEN / name).read_text(encoding="utf-8")
    read(write(text, name))
    for _ in range(2 * ROUNDS):
        try:
            read(write(damaged(text, rng), name))
        except causetree.InputError as error:
            assert all(fault.message and Path(fault.file).name == name for fault in error.faults), error


def test_a_frequency_with_no_decimal_form_is_imported_exactly(write):
    result = causetree.check(imported(write(WORKSHEET.replace("1/10 ans", "1/30 ans"), "sheet.csv")))
    assert Fraction(1, 30) in [scenario.initiators[0].frequency for scenario in result.scenarios]

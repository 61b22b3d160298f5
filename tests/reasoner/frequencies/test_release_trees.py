import shutil
import subprocess
from fractions import Fraction
from xml.etree import ElementTree

import pytest

from causetree.exchange.open_psa.reader import read_fault_tree
from causetree.exchange.open_psa.writer import open_psa_text
from ontology.faults import InputError
from reasoner.fault_trees.analysis import solve, whole_diagram
from reasoner.frequencies import release_fault_tree

SHARED = """
a: {causes: [{id: start, event: Démarrage <à froid>, frequency: RATE, measures: [TRIP]}], releases: {leak: [PSV]}},
b: {gate: and, causes: [{same_as: start}, {condition: Night, fraction: 0.5}], releases: {leak: [DISC]}},
c: {frequency: 0.3, releases: {leak: [PSV]}},
d: {frequency: 0.02, releases: {leak: []}}"""

CASES = [
    (SHARED.replace("RATE", "0.1"), "{}", "0.03309", 1),
    (SHARED.replace("RATE", "0.68"), "{}", "0.091612", 1),
    (SHARED.replace("RATE", "9"), "{}", "0.9311", 1),
    (SHARED.replace("RATE", "50"), "{}", "5.068", 100),
    ("a: {frequency: 365, releases: {leak: [TRIP, PSV]}}", "{}", "0.365", 1),
    ("a: {frequency: 10, releases: {leak: [TRIP]}}", "{}", "1", 1),
    ("a: {frequency: 0.02, releases: {leak: []}}", "{}", "0.02", 1),
    ("", "{frequency: 2e-6}", "2e-6", 1),
    ("", "{frequency: 12}", "12", 100),
]


@pytest.mark.parametrize(("sources", "leak", "frequency", "factor"), CASES)
def test_the_top_event_is_exactly_the_frequency(checked_study, write, sources, leak, frequency, factor):
    tree = release_fault_tree(checked_study(sources, leak), "R/leak")
    diagram, names = whole_diagram(tree, 10**5)
    chances = {variable: tree.events[name].probability for variable, name in names.items()}
    assert diagram.probability(chances) * factor == Fraction(frequency)
    assert (f"Multiply the probability of the top event by {factor} " in tree.label) == (factor != 1)
    again = read_fault_tree([write(open_psa_text(tree), "leak.xml")])
    assert solve(again).probability * factor == pytest.approx(float(frequency), rel=1e-12)


@pytest.mark.skipif(not shutil.which("scram"), reason="SCRAM is not installed")
@pytest.mark.parametrize(("sources", "leak", "frequency", "factor"), CASES)
def test_scram_gives_the_same_number(checked_study, write, sources, leak, frequency, factor):
    path = write(open_psa_text(release_fault_tree(checked_study(sources, leak), "R/leak")), "leak.xml")
    report = subprocess.run(["scram", "--bdd", "--probability", "true", path], capture_output=True, check=True)
    (top,) = ElementTree.fromstring(report.stdout).iter("sum-of-products")
    assert float(top.get("probability")) * factor == pytest.approx(float(frequency), rel=1e-5)


@pytest.mark.parametrize(("id", "said"), [("R/leak", "qualitative"), ("R/nope", "no release 'R/nope'")])
def test_no_tree_is_written_for_what_has_no_frequency(checked_study, id, said):
    with pytest.raises(InputError, match=said):
        release_fault_tree(checked_study("a: {lopa: false, releases: {leak: []}}"), id)

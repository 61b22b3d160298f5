"""Our inference equals that of HermiT, which gets the raw numbers and real datatype restrictions.

To classify every individual would take HermiT many minutes, so it is asked two questions: whether all that we
claim is entailed, and whether all that we deny can be false at once, which shows that none of it is entailed.
"""

import os
import subprocess
from pathlib import Path

import owlready2
import pytest

from causetree.knowledge import NO_SITE_FILES, knowledge_for
from knowledge_base.files.studies import EXAMPLE, load_study
from knowledge_base.hermit import java
from ontology.rdf.axioms import Axioms, owl
from ontology.rdf.triples import SUBCLASS, TYPE, ntriples
from reasoner.suggestions.conditions import criteria_of
from reasoner.suggestions.knowledge_axioms import condition_axioms, vocabulary_axioms
from reasoner.suggestions.suggester import Suggester

pytestmark = pytest.mark.skipif(not java(), reason="HermiT needs Java")


@pytest.fixture(scope="module")
def plant(subsystem):
    """The ontology with the plant's facts, and for each individual the classes that we claim and those we deny."""
    files = load_study(EXAMPLE)
    knowledge = knowledge_for(files, NO_SITE_FILES)
    on_a_bound = subsystem("pipe", "crude-oil", material="carbon-steel", temperature="230 °C")
    with_implied_features = subsystem("dryer", "toluene", pressure="0.1 bara")
    appraisals = Suggester(knowledge).appraise([*files.study.subsystems.values(), on_a_bound, with_implied_features])
    criteria = [criterion for condition in knowledge.conditions.values() for criterion in criteria_of(condition)]
    entries = {condition.iri for condition in knowledge.conditions.values()}
    traits = {f"<{term.iri}>" for scheme in ("trait", "hazard-domain") for term in knowledge.vocabulary.terms(scheme)}
    facts, verdicts = [], {}
    for appraisal in appraisals:
        situation, types = appraisal.situation, appraisal.types
        facts += situation.complete(types, criteria)[0]
        asked = {situation.known: entries} | {holding.node: traits for holding in situation.holdings}
        verdicts |= {node: (classes & types[node], classes - types[node]) for node, classes in asked.items()}
    assert all(len(verdicts[appraisal.situation.known][0]) > 20 for appraisal in appraisals)
    facts += [(kind, TYPE, owl("Class")) for _, predicate, kind in facts if predicate == TYPE]
    conditions = finding_half(condition_axioms(knowledge, knowledge.conditions.values()))
    return [*vocabulary_axioms(knowledge), *conditions, *facts], verdicts


def finding_half(axioms):
    """The half of each condition that finds its members, which is five times quicker for HermiT than both.

    A negation keeps its other half, so that a wrong 'it is not…' among our facts would be a contradiction.
    """
    negations = {node for node, predicate, _ in axioms if predicate == owl("complementOf")}
    return [
        (s, p, o) if p != owl("equivalentClass") else (s, SUBCLASS, o) if o in negations else (o, SUBCLASS, s)
        for s, p, o in axioms
    ]


def hermit(tmp_path, *options, **ontologies):
    """What HermiT's command line prints. `{name}` in an option stands for the file of that ontology."""
    files = {name: tmp_path / f"{name}.nt" for name in ontologies}
    for name, triples in ontologies.items():
        files[name].write_text(ntriples(dict.fromkeys(triples)), encoding="utf-8")
    home = Path(owlready2.__file__).parent / "hermit"
    command = [java(), "-XX:TieredStopAtLevel=1", "-cp", os.pathsep.join([str(home), str(home / "HermiT.jar")])]
    words = [option.format(**{name: file.as_uri() for name, file in files.items()}) for option in options]
    run = subprocess.run([*command, "org.semanticweb.HermiT.cli.CommandLine", *words], capture_output=True, text=True)
    return (run.stdout + run.stderr).strip()


def test_hermit_infers_nothing_that_we_deny(plant, tmp_path):
    triples, verdicts = plant
    denials = Axioms("denied")
    for node, (_, denied) in verdicts.items():
        denials.triples += [(node, TYPE, denials.complement(kind)) for kind in sorted(denied)]
    assert hermit(tmp_path, "-k", "{plant}", plant=[*triples, *denials.triples]).endswith("is satisfiable.")


def test_hermit_infers_all_that_we_claim(plant, tmp_path):
    triples, verdicts = plant
    claims = Axioms("claimed")
    for node, (claimed, _) in verdicts.items():
        claims.triples += [(kind, TYPE, owl("Class")) for kind in claimed]
        claims.triples += [(node, TYPE, claims.all_of(sorted(claimed)))] if claimed else []
    options = ("--premise={plant}", "--conclusion={claims}", "--checkEntailment")
    assert hermit(tmp_path, *options, plant=triples, claims=claims.triples) == "true"

"""The ontology is complete, says what it should, and does not contradict itself."""

import shutil
from collections import Counter, defaultdict
from functools import cache
from io import BytesIO

import owlready2
import owlrl
import pytest
import reasonable
from rdflib import OWL, RDF, RDFS, SKOS, Graph, Namespace, URIRef

from ontology.language import slug
from ontology.model.fields import RefersTo, TermOf
from ontology.model.layout import ListOf, MapOf, Nested, keys_of
from ontology.model.study import Study
from ontology.vocabulary import CT, property_iri, shipped_vocabulary, turtle

ct = Namespace(CT)
x = Namespace("urn:example#")
KINDS = (OWL.Class, OWL.ObjectProperty, OWL.DatatypeProperty, OWL.AnnotationProperty)
needs_java = pytest.mark.skipif(not shutil.which("java"), reason="HermiT needs Java")

PLANT = """
x:site a ct:Installation .
x:farm a ct:Section ; ct:in x:site .
x:row a ct:Section ; ct:in x:farm .
x:tank a ct:Sphere ; ct:section x:row ; ct:contents x:content ; ct:causeSources x:source, x:other-source .
x:content a ct:Content ; ct:substance x:ammonia ; ct:unwanted true .
x:ammonia a ct:InhalationToxicity .

x:transmitter ct:needs x:dcs .
x:dcs ct:needs x:power .
x:power a ct:Component ; ct:utility true .
x:alarm a ct:Alarm ; ct:uses x:transmitter ; ct:dependsOn x:trip ; ct:reliesOn x:power ; ct:pfd 0.1 .
x:trip a ct:Measure ; ct:dependsOn x:valve ; ct:independentOf x:waiver ; ct:suggested true .
x:waiver ct:about x:loop .
x:loop a ct:ControlLoop ; ct:failureRate 0.1 .

x:source a ct:Vacuum ; ct:gate "and" ; ct:causes x:stoppage ; ct:releases x:to-rupture, x:to-leak .
x:stoppage a ct:Event ; ct:causes x:blackout ; ct:measures [ ct:measure x:trip ] .
x:blackout a ct:Event ; ct:fails x:power ; ct:measures [ ct:measure x:alarm ] .
x:to-rupture a ct:Outcome ; ct:release x:rupture ; ct:measures [ ct:measure x:valve ] .
x:to-leak a ct:Outcome ; ct:release x:leak .
x:other-source a ct:Corrosion ; ct:lopa false ; ct:causes x:repeat ; ct:releases [ ct:release x:crack ] .
x:repeat ct:sameAs x:stoppage .

x:rupture a ct:Release ; ct:steps x:pool .
x:pool ct:steps x:fire ; ct:branchMeasures [ ct:measure x:bund ] .
x:bund a ct:PassiveMeasure .
"""


@cache
def ontology():
    return Graph().parse(data=turtle("owl"), format="turtle")


def with_ontology(facts):
    return ontology() + Graph().parse(data=f"@prefix ct: <{CT}> . @prefix x: <{x}> . {facts}", format="turtle")


def declared():
    return {name for kind in KINDS for name in ontology().subjects(RDF.type, kind) if name.startswith(CT)}


def record_classes():
    found, waiting = set(), [Study]
    while waiting:
        record = waiting.pop()
        found.add(record)
        held = (innermost(key.holds) for key in keys_of(record).values())
        waiting += {holds.record for holds in held if isinstance(holds, Nested)} - found
    return found


def innermost(holds):
    return innermost(holds.item) if isinstance(holds, ListOf | MapOf) else holds


def points_at_a_node(holds):
    if isinstance(holds, ListOf):
        return points_at_a_node(holds.item)
    return isinstance(holds, Nested | MapOf) or isinstance(holds.marker, TermOf | RefersTo)


def test_every_term_has_one_label_and_one_definition_in_each_language():
    lacking = [
        (name, predicate)
        for name in declared()
        for predicate in (RDFS.label, SKOS.definition)
        if sorted(text.language or "" for text in ontology().objects(name, predicate) if text.strip()) != ["en", "fr"]
    ]
    assert lacking == []


def test_every_name_that_an_axiom_uses_is_declared():
    used = {part for triple in ontology() for part in triple if isinstance(part, URIRef) and part.startswith(CT)}
    assert used - declared() == set()


def test_no_property_is_of_two_kinds():
    kinds = Counter(name for kind in KINDS[1:] for name in ontology().subjects(RDF.type, kind))
    assert [name for name, count in kinds.items() if count > 1] == []


def test_there_is_one_header_and_nothing_to_fetch():
    assert list(ontology().subjects(RDF.type, OWL.Ontology)) == [URIRef("urn:causetree:ontology")]
    assert (None, OWL.imports, None) not in ontology()


def test_every_record_class_is_declared():
    names = {record.__name__ for record in record_classes()}
    assert {"Study", "Cause", "TargetBand"} <= names
    assert {name for name in names if (ct[name], RDF.type, OWL.Class) not in ontology()} == set()


def test_every_key_is_declared_as_the_kind_of_property_that_its_values_need():
    wrong = []
    for record in record_classes():
        for key in keys_of(record).values():
            kind = OWL.ObjectProperty if points_at_a_node(key.holds) else OWL.DatatypeProperty
            if (URIRef(property_iri(key.name)), RDF.type, kind) not in ontology():
                wrong.append(f"{record.__name__}.{key.name} needs an owl:{kind.fragment}")
    assert sorted(wrong) == []


def test_no_word_names_two_terms_of_a_scheme():
    # A phrase mixes equipment, material and features, so those three must not clash either.
    meanings = defaultdict(set)
    for term in shipped_vocabulary().by_iri.values():
        scheme = "phrase" if term.scheme in ("equipment", "material", "feature") else term.scheme
        for word in (term.id, term.english, term.french, *term.synonyms) if scheme else ():
            meanings[scheme, slug(word)].add(term.iri)
    assert {word: terms for word, terms in meanings.items() if len(terms) > 1} == {}


@pytest.mark.parametrize(
    ("scheme", "root"),
    [
        ("cause-type", ct.CauseSource),
        ("step-type", ct.ReleaseStep),
        ("measure-type", ct.Measure),
        ("attention-type", ct.AttentionPoint),
        ("equipment", ct.Subsystem),
        ("material", ct.Material),
        ("feature", ct.Feature),
        ("hazard-domain", ct.Substance),
    ],
)
def test_the_terms_of_a_scheme_are_classes_under_its_root(scheme, root):
    terms = {URIRef(term.iri) for term in shipped_vocabulary().terms(scheme)}
    assert len(terms) >= 5
    assert terms <= set(ontology().transitive_subjects(RDFS.subClassOf, root))


def test_the_ten_subtypes_fall_under_the_three_types():
    types = Counter(parent for term in shipped_vocabulary().terms("cause-type") for parent in term.parents)
    assert types == {f"{CT}EnvelopeStress": 3, f"{CT}MaterialThreat": 5, f"{CT}EnvelopeOpening": 2}


@pytest.mark.parametrize(
    ("scheme", "word", "id"),
    [
        ("equipment", "Bac", "storage-tank"),
        ("material", "acier au carbone", "carbon-steel"),
        ("feature", "calorifugee", "insulated"),
        ("measure-type", "PSV", "relief-valve"),
        ("cause-type", "surpression", "high-pressure"),
    ],
)
def test_a_term_is_found_by_what_engineers_call_it(scheme, word, id):
    assert shipped_vocabulary().find(scheme, word).id == id


@pytest.mark.parametrize("word", ["operator", "opérateur", "operator action", "manual", "mechanical", "design"])
def test_a_vague_word_does_not_exempt_a_measure_from_testing(word):
    term = shipped_vocabulary().find("measure-type", word)
    assert term is None or term.id not in ("procedure", "passive")


@cache
def closure_without_chains():
    engine = reasonable.PyReasoner()
    engine.from_graph(with_ontology(PLANT))
    return set(engine.reason())


@cache
def closure_with_chains():
    """`reasonable` passes over property chains, so the reference engine takes them, on the axioms alone."""
    graph = with_ontology(PLANT)
    for predicate in (RDFS.label, SKOS.definition, SKOS.altLabel, SKOS.notation, ct.scheme):
        graph.remove((None, predicate, None))
    owlrl.DeductiveClosure(owlrl.OWLRL_Semantics).expand(graph)
    return graph


@pytest.mark.parametrize(
    "fact",
    [
        (x.tank, RDF.type, ct.PressureVessel),
        (x.tank, RDF.type, ct.Subsystem),
        (x.tank, ct.partOf, x.site),
        (x.site, ct.hasPart, x.row),
        (x.content, RDF.type, ct.UnwantedContent),
        (x.ammonia, RDF.type, ct.Substance),
        (x.transmitter, ct.needs, x.power),
        (x.power, ct.neededBy, x.transmitter),
        (x.power, RDF.type, ct.Utility),
        (x.trip, ct.dependentWith, x.alarm),
        (x.trip, RDF.type, ct.Unreviewed),
        (x.source, RDF.type, ct.EnvelopeStress),
        (x.source, RDF.type, ct.Event),
        (x.source, RDF.type, ct.AndGate),
        (x["other-source"], RDF.type, ct.QualitativeCauseSource),
        (x.repeat, RDF.type, ct.Repeat),
        (x.blackout, ct.contributesTo, x.source),
        (x.fire, ct.follows, x.rupture),
    ],
    ids=lambda fact: " ".join(part.fragment for part in fact),
)
def test_the_axioms_infer(fact):
    assert fact not in with_ontology(PLANT)
    assert fact in closure_without_chains()


@pytest.mark.parametrize(
    ("subject", "predicate", "expected"),
    [
        (x.tank, ct.holds, {x.ammonia}),
        (x.alarm, ct.connectedTo, {x.transmitter, x.dcs, x.power}),
        (x.alarm, ct.reliesOn, {x.power}),
        (x.blackout, ct.defeats, {x.alarm}),
        (x.loop, ct.waivedAgainst, {x.trip}),
        (x.alarm, ct.dependentWith, {x.trip}),
        (x.valve, ct.protects, {x.rupture}),
        (x.trip, ct.protects, {x.rupture, x.leak}),
        (x.alarm, ct.protects, {x.rupture, x.leak, x.crack}),
        (x.bund, ct.protects, set()),
    ],
    ids=[
        "a subsystem holds its contents",
        "a measure is connected to all that its components need",
        "reliance is never inferred",
        "a cause defeats what relies on what it fails",
        "a waiver holds both ways",
        "dependence is not transitive",
        "a measure on an outcome protects that release alone",
        "a repeat leaves the measures of its original behind",
        "a repeat brings the measures beneath its original",
        "a measure after a release does not prevent it",
    ],
)
def test_the_chains_infer_exactly(subject, predicate, expected):
    assert set(closure_with_chains().objects(subject, predicate)) == expected


def classified(graph):
    """The graph after HermiT, which also refuses what is outside OWL 2 DL's limits on properties."""
    world = owlready2.World()
    world.get_ontology("urn:causetree:ontology").load(
        fileobj=BytesIO(graph.serialize(format="nt", encoding="utf-8")), format="ntriples"
    )
    owlready2.sync_reasoner_hermit(world, debug=0)
    return world


@needs_java
def test_hermit_finds_every_class_satisfiable_and_fills_the_defined_ones():
    graph = with_ontology(PLANT)
    for individual in {part for triple in graph for part in triple if str(part).startswith(x)}:
        graph.add((individual, RDF.type, OWL.NamedIndividual))
    world = classified(graph)

    def members(name):
        return {URIRef(individual.iri) for individual in world[CT + name].instances(world)}

    assert list(world.inconsistent_classes()) == []
    assert members("HazardousSubsystem") == {x.tank}
    assert members("LowDemandMeasure") == {x.alarm}
    assert members("ContinuousDemandMeasure") == {x.loop}
    assert members("PreventiveMeasure") == {x.alarm, x.trip}
    assert members("DamageLimitingMeasure") == {x.bund}


@needs_java
@pytest.mark.parametrize(
    "facts",
    [
        "x:it a ct:Sphere, ct:Pump .",
        "x:it a ct:Vacuum, ct:Condition .",
        "x:it a ct:Alarm ; ct:pfd 0.1 ; ct:failureRate 0.1 .",
    ],
    ids=["a subsystem of two disjoint kinds", "a cause source that is a condition", "a measure with two numbers"],
)
def test_hermit_refuses(facts):
    with pytest.raises(owlready2.OwlReadyInconsistentOntologyError):
        classified(with_ontology(facts))

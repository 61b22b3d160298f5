"""A study's graph as Turtle or JSON-LD, and the shapes that go with it."""

import json
from collections.abc import Iterator
from pathlib import Path

import pyoxigraph as ox

from knowledge_base.files.studies import StudyFiles
from knowledge_base.files.text import read_text
from ontology.lineage import ancestors
from ontology.rdf.graph import class_hierarchy
from ontology.rdf.shacl import shipped_shapes
from ontology.rdf.spellings import Spellings
from ontology.rdf.triples import TYPE, XSD, Triple, ct, literal, node, ntriples
from ontology.vocabulary import CT
from reasoner.checker import Checker

SITE_FILE = ct("siteFile")

_PREFIXES = {"ct": CT, "rdfs": "http://www.w3.org/2000/01/rdf-schema#", "xsd": XSD}


def exported_graph(files: StudyFiles, checker: Checker) -> list[Triple]:
    """The study, its derived facts, the classes above those that it uses, and what an import needs besides."""
    own = checker.graph() + Spellings(files.study, files.vocabulary).notes() + list(_site_files(files))
    classes = {term[1:-1] for _, predicate, term in own if predicate == TYPE}
    classes |= {above for iri in classes for above in ancestors(files.vocabulary, iri)}
    triples = own + [axiom for axiom in class_hierarchy(files.vocabulary) if axiom[0][1:-1] in classes]
    ranks = {subject: rank for rank, subject in enumerate(dict.fromkeys(triple[0] for triple in triples))}
    return sorted(dict.fromkeys(triples), key=lambda triple: ranks[triple[0]])


def turtle_text(triples: list[Triple]) -> str:
    quads = ox.parse(ntriples(triples), ox.RdfFormat.N_TRIPLES)
    return (ox.serialize(quads, format=ox.RdfFormat.TURTLE, prefixes=_PREFIXES) or b"").decode()


def json_ld_text(triples: list[Triple]) -> str:
    """Flattened, with every IRI in full, so that a reader has no context to fetch."""
    quads = ox.parse(ntriples(triples), ox.RdfFormat.N_TRIPLES)
    nodes = json.loads(ox.serialize(quads, format=ox.RdfFormat.JSON_LD) or b"[]")
    return "[\n" + ",\n".join(json.dumps(entry, ensure_ascii=False) for entry in nodes) + "\n]\n"


def shapes_text(files: StudyFiles | None) -> str:
    """The shipped shapes, then the site's own, as one Turtle file."""
    texts = [shipped_shapes().text]
    for shapes in files.shapes if files else ():
        quads = ox.parse(
            shapes.text, ox.RdfFormat.TURTLE, base_iri="urn:causetree:site:shapes", rename_blank_nodes=True
        )
        texts.append((ox.serialize(quads, format=ox.RdfFormat.TURTLE) or b"").decode())
    return "\n".join(texts)


def _site_files(files: StudyFiles) -> Iterator[Triple]:
    named = [("substance_files", path.name, read_text(path).text) for path in files.substance_files]
    named += [("expertise_files", path.name, read_text(path).text) for path in files.expertise_files]
    named += [("shapes", Path(shapes.file).name, shapes.text) for shapes in files.shapes]
    for rank, entry in enumerate(named):
        yield node(()), SITE_FILE, literal(json.dumps([rank, *entry], ensure_ascii=False))

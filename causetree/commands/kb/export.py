"""`causetree kb export`."""

from argparse import ArgumentParser, Namespace
from dataclasses import dataclass
from pathlib import Path

import pyoxigraph as ox

from causetree.commands.arguments import site_files
from causetree.knowledge import NO_SITE_FILES, SiteFiles, knowledge_for, study_at
from causetree.rendering import console
from knowledge_base.editing import write_file
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.rdf.triples import ntriples
from reasoner.queries.sparql import PREFIXES
from reasoner.suggestions.knowledge_graph import knowledge_graph

_FORMATS = {".ttl": ox.RdfFormat.TURTLE, ".owl": ox.RdfFormat.RDF_XML, ".rdf": ox.RdfFormat.RDF_XML}


@dataclass(frozen=True)
class Exported:
    file: Path
    triples: int


def export_knowledge(
    output: Path, study: Path | None = None, site: SiteFiles = NO_SITE_FILES, overwrite: bool = False
) -> Exported:
    if output.suffix.lower() not in _FORMATS:
        message = tr("The name does not say which format to write.", "Le nom n'indique pas le format à écrire.")
        raise InputError(Fault(message, tr("End it in .owl or .ttl.", "Terminez-le par .owl ou .ttl."), str(output)))
    triples = sorted(knowledge_graph(knowledge_for(study_at(study), site)), key=lambda triple: triple[0])
    quads = ox.parse(ntriples(triples), ox.RdfFormat.N_TRIPLES)
    # Older Turtle readers do not know the escapes that a slash in a prefixed name would need.
    prefixes = {name: iri for name, iri in PREFIXES.items() if name not in ("kb", "study")}
    write_file(output, ox.serialize(quads, format=_FORMATS[output.suffix.lower()], prefixes=prefixes) or b"", overwrite)
    return Exported(output, len(triples))


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("output", type=Path, help=tr("a .owl (RDF/XML) or .ttl file", "un fichier .owl ou .ttl"))
    parser.add_argument("--force", action="store_true", help=tr("replace the file", "remplacer le fichier"))


def run(arguments: Namespace) -> int:
    result = export_knowledge(arguments.output, arguments.study, SiteFiles(**site_files(arguments)), arguments.force)
    if arguments.json:
        console.print_json(result)
    else:
        console.say(tr(f"Wrote {result.file}, in OWL 2 DL.", f"{result.file} est écrit, en OWL 2 DL."))
    return 0

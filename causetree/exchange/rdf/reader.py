"""A study from its Turtle or JSON-LD. No context, import or other IRI is ever fetched."""

import json
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory
from typing import Any

import pyoxigraph as ox

from causetree.exchange.drafting.results import Location, Log, TableRead
from causetree.exchange.json_text import export_again, parse_json
from causetree.exchange.rdf.writer import SITE_FILE
from knowledge_base.files.site_vocabulary import site_vocabulary
from ontology.faults import Fault, InputError
from ontology.language import slug, tr
from ontology.model.study import Study
from ontology.rdf.graph_reader import read_graph
from ontology.rdf.triples import STUDY, XSD, Triple, literal, node, term_text

MOST_TRIPLES = 2_000_000

_SITE_KEYS = {"substance_files": ".yaml", "expertise_files": ".yaml", "shapes": ".ttl"}
_QUOTED = re.compile(r'"""(?:[^"\\]++|\\.|"(?!""))*+"""|"(?:[^"\\\n]++|\\.)*+"', re.DOTALL)


def graph_study(text: str, file: str, json_ld: bool, folder: str, log: Log) -> tuple[Study, dict[str, str]]:
    """The study, and the site's files that came with it, by their path under `folder`."""
    triples = _triples(text, file, json_ld)
    site = _site_files(triples, folder)
    try:
        with TemporaryDirectory() as scratch:
            paths = [Path(scratch, PurePosixPath(path).name) for path in site["expertise_files"]]
            for path, content in zip(paths, site["expertise_files"].values(), strict=True):
                path.write_text(content, encoding="utf-8", errors="replace")
            read = read_graph(triples, site_vocabulary(paths))
    except InputError as error:
        raise InputError(*(replace(fault, file=file, line=None) for fault in error.faults)) from None
    at, study = Location(file), read.study
    for term in read.unread:
        log.leave_out(at, term + tr(" is no part of a study.", " ne fait pas partie d'une étude."))
    for term in read.unordered:
        log.doubt(
            at,
            term + tr(": the graph no longer gives the order of these values.", " : l'ordre de ces valeurs est perdu."),
        )
    for key in _SITE_KEYS:
        if getattr(study, key) and not site[key]:
            log.doubt(
                at, tr(f"The graph lacks the files of '{key}'.", f"Les fichiers de '{key}' manquent dans le graphe.")
            )
    files = {path: content for named in site.values() for path, content in named.items()}
    for name in files:
        log.note(at, tr(f"A file of the site is written to {name}.", f"Un fichier du site est écrit dans {name}."))
    if study.logo:
        log.note(
            at, tr(f"Copy the logo, {study.logo}, beside the study.", f"Copiez le logo, {study.logo}, près de l'étude.")
        )
    log.tables.append(TableRead(at, "graph", len(triples)))
    return study.but(include=(), **{key: tuple(named) for key, named in site.items()}), files


def _triples(text: str, file: str, json_ld: bool) -> list[Triple]:
    if json_ld and _names_a_context(parse_json(text, file)):
        message = tr(
            "The JSON-LD names a context, which would have to be fetched.", "Le JSON-LD cite un contexte distant."
        )
        raise InputError(
            Fault(message, tr("Write the context inside the file.", "Écrivez le contexte dans le fichier."), file)
        )
    if not json_ld and _QUOTED.sub("", text).count("<<") > 100:
        raise InputError(
            Fault(
                tr("The Turtle holds quoted triples.", "Le Turtle contient des triplets cités."), export_again(), file
            )
        )
    triples: list[Triple] = []
    try:
        for quad in ox.parse(text, ox.RdfFormat.JSON_LD if json_ld else ox.RdfFormat.TURTLE, base_iri=STUDY):
            triples.append((_term(quad.subject), _term(quad.predicate), _term(quad.object)))
            if len(triples) > MOST_TRIPLES:
                message = tr(
                    f"The graph has more than {MOST_TRIPLES} triples.", f"Le graphe dépasse {MOST_TRIPLES} triplets."
                )
                raise InputError(Fault(message, tr("Split the study.", "Scindez l'étude."), file))
    except SyntaxError as error:
        message = tr(f"The RDF is broken ({error.msg}).", f"Le RDF est incorrect ({error.msg}).")
        raise InputError(Fault(message, export_again(), file, error.lineno)) from None
    return triples


def _term(term: Any) -> str:
    if isinstance(term, ox.Literal):
        plain = term.language or term.datatype.value == f"{XSD}string"
        return literal(term.value) + ("" if plain else f"^^<{term.datatype.value}>")
    return f"<{term.value}>" if isinstance(term, ox.NamedNode) else f"_:{getattr(term, 'value', 'triple')}"


def _names_a_context(data: Any) -> bool:
    if isinstance(data, list):
        return any(map(_names_a_context, data))
    if not isinstance(data, dict):
        return False
    context = data.get("@context")
    named = "@import" in data or any(
        isinstance(item, str) for item in (context if isinstance(context, list) else [context])
    )
    return named or any(map(_names_a_context, data.values()))


def _site_files(triples: Iterable[Triple], folder: str) -> dict[str, dict[str, str]]:
    """Names are made here, so that a graph cannot choose where a file goes."""
    entries = []
    for subject, predicate, term in triples:
        if predicate == SITE_FILE and subject == node(()) and term[0] == '"':
            try:
                rank, key, name, content = json.loads(term_text(term))
                entries.append((int(rank), str(key), slug(str(name).rpartition(".")[0])[:60], str(content)))
            except (ValueError, TypeError, RecursionError, OverflowError):
                continue
    site: dict[str, dict[str, str]] = {key: {} for key in _SITE_KEYS}
    for number, (_, key, stem, content) in enumerate(sorted(entries), 1):
        if key in site:
            site[key][f"{folder}/{number}-{stem}{_SITE_KEYS[key]}"] = content
    return site

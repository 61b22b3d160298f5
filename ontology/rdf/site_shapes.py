"""Read a site's shapes. A rule that could never fire would pass for one that is kept, so it is refused."""

import re
from collections.abc import Iterator
from functools import cache
from importlib.resources import files

import pyoxigraph as ox

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from ontology.rdf.axioms import OWL, RDF
from ontology.rdf.shacl import SH, WITHHOLDS, ShapesFile, name_of
from ontology.rdf.shape_slips import fault_at, idle_queries, idle_shapes, short, wrong_values
from ontology.rdf.sparql import stays_offline
from ontology.rdf.triples import XSD
from ontology.vocabulary import CT, SITE, Vocabulary

_QUERIES = (f"{SH}select", f"{SH}ask")
_NOT_RUN = re.compile(
    re.escape(SH)
    + "(target|rule|construct|entailment|expression|values|filterShape|defaultValue|js.*|JS.*|.*Rule|.*Function"
    + f"|SPARQLTarget.*)|{re.escape(OWL)}imports|{re.escape(CT)}(suggests|maySuggest)"
)
_PYTHON_KEYWORDS = ("and", "class", "in", "not", "or")
"""Terms of SHACL that rdflib cannot list among its attributes."""
_OUR_NAMES = re.compile("urn:causetree:(site:|(ontology|study|site|rule|knowledge|clp)#)")
_NAMING_A_CLASS = (f"{SH}targetClass", f"{SH}class")
_NAMING_A_PROPERTY = tuple(
    SH + name
    for name in ("path", "inversePath", "targetSubjectsOf", "targetObjectsOf", "lessThan", "lessThanOrEquals", "equals")
)


def read_shapes(file: str, text: str, vocabulary: Vocabulary) -> ShapesFile:
    shapes = ShapesFile(file, text, site=True)
    try:
        quads = shapes.quads
    except SyntaxError as error:
        message = tr(f"The Turtle is broken ({error.msg}).", f"Le Turtle est incorrect ({error.msg}).")
        raise InputError(Fault(message, tr("Mend that line.", "Corrigez cette ligne."), file, error.lineno)) from None
    if not all(map(_is_offline, quads)):
        message = tr(
            "A shape uses SERVICE or FROM, or its query is broken.",
            "Une forme utilise SERVICE ou FROM, ou sa requête est incorrecte.",
        )
        remedy = tr("Use SHACL Core, or SPARQL on the study alone.", "Utilisez SHACL Core, ou SPARQL sur l'étude.")
        raise InputError(Fault(message, remedy, file))
    faults = [*_unknown_terms(shapes, vocabulary), *_misused_terms(shapes, vocabulary), *_unfit_to_withhold(shapes)]
    if faults := faults or [*idle_shapes(shapes), *wrong_values(shapes), *idle_queries(shapes)]:
        raise InputError(*dict.fromkeys(faults))
    return shapes


def _unknown_terms(shapes: ShapesFile, vocabulary: Vocabulary) -> Iterator[Fault]:
    from rdflib.namespace import SH as SHACL

    known = {
        SH: [*(str(term).removeprefix(SH) for term in dir(SHACL)), *_PYTHON_KEYWORDS],
        CT: [iri.removeprefix(CT) for iri in vocabulary.by_iri if iri.startswith(CT)],
        SITE: [iri.removeprefix(SITE) for iri in vocabulary.by_iri if iri.startswith(SITE)],
    }
    for iri in _terms(shapes, set(shapes.said)):
        namespace = next((start for start in known if iri.startswith(start)), None)
        word = iri.removeprefix(namespace or "")
        if _NOT_RUN.fullmatch(iri):
            yield fault_at(
                shapes,
                iri,
                tr(f"Causetree does not run {short(iri)}.", f"Causetree n'exécute pas {short(iri)}."),
                tr("Use SHACL Core, or sh:sparql.", "Utilisez SHACL Core, ou sh:sparql."),
            )
        elif namespace and word and word not in known[namespace] and not _is_own_shape(shapes, iri):
            message = tr(f"{short(iri)} is not a known term.", f"{short(iri)} n'est pas un terme connu.")
            remedy = did_you_mean(word, known[namespace]) or tr("See docs/ontology.md.", "Voir docs/ontology.md.")
            yield fault_at(shapes, iri, message, remedy)
        elif not namespace and re.search("w3.org/ns/shacl|^urn:causetree", iri, re.I) and not _OUR_NAMES.match(iri):
            message = tr(f"<{iri}> is in no known namespace.", f"<{iri}> n'est dans aucun espace de noms connu.")
            yield fault_at(shapes, iri, message, tr(f"Use <{SH}> or <{CT}>.", f"Utilisez <{SH}> ou <{CT}>."))


def _is_own_shape(shapes: ShapesFile, iri: str) -> bool:
    """A site may name a shape as it likes, unless the name is also its target."""
    kinds = list(map(name_of, shapes.said.get(iri, {}).get(f"{RDF}type", ())))
    return iri in shapes.said and not iri.startswith(SH) and not any(kind.endswith("#Class") for kind in kinds)


def _misused_terms(shapes: ShapesFile, vocabulary: Vocabulary) -> Iterator[Fault]:
    """The ontology's classes start with a capital, and its properties do not."""
    for quad in shapes.quads:
        iri, predicate = name_of(quad.object), quad.predicate.value
        wants_class = predicate in _NAMING_A_CLASS
        if (
            iri not in vocabulary.by_iri
            or not iri.startswith(CT)
            or not (wants_class or predicate in _NAMING_A_PROPERTY)
        ):
            continue
        if iri.removeprefix(CT)[0].isupper() != wants_class:
            wanted = tr("a class", "une classe") if wants_class else tr("a property", "une propriété")
            names = [name.removeprefix(CT) for name in vocabulary.by_iri if name.startswith(CT)]
            message = tr(
                f"{short(predicate)} needs {wanted}, which {short(iri)} is not.",
                f"Il faut {wanted} à {short(predicate)}, ce que {short(iri)} n'est pas.",
            )
            fitting = [name for name in names if name[0].isupper() == wants_class]
            yield fault_at(shapes, iri, message, did_you_mean(iri.removeprefix(CT), fitting))


def _unfit_to_withhold(shapes: ShapesFile) -> Iterator[Fault]:
    reporting = {*shapes.targeted, *(name_of(held) for facts in shapes.said.values() for held in facts["property"])}
    for shape, facts in shapes.said.items():
        flags = facts[WITHHOLDS]
        are_flags = all(isinstance(flag, ox.Literal) and flag.datatype.value == f"{XSD}boolean" for flag in flags)
        if flags and not (are_flags and shape in reporting):
            yield fault_at(
                shapes,
                WITHHOLDS,
                tr("ct:withholdsCredit has no effect as written.", "ct:withholdsCredit est sans effet ainsi écrit."),
                tr(
                    "Write 'ct:withholdsCredit true', with no quotes, on the shape that has the target.",
                    "Écrivez 'ct:withholdsCredit true', sans guillemets, sur la forme qui porte la cible.",
                ),
            )
    withholding = [shape for shape, rule in shapes.rules.items() if rule.withholds]
    leading = [shape for shape in shapes.targeted if not shapes.within([shape]).isdisjoint(withholding)]
    for iri in _terms(shapes, shapes.within(leading)):
        if iri in _calculated_terms():
            yield fault_at(
                shapes,
                iri,
                tr(
                    f"A shape that withholds credit runs before any calculation, so it cannot read {short(iri)}.",
                    f"Une forme qui ôte le crédit s'exécute avant tout calcul, et ne peut donc lire {short(iri)}.",
                ),
                tr(
                    "Judge what the study states, or make it an error.",
                    "Jugez ce qui est saisi, ou faites-en une erreur.",
                ),
            )


def _terms(shapes: ShapesFile, subjects: set[str]) -> list[str]:
    """Every IRI in what is said of these nodes, those in their queries too."""
    prefixes = {
        prefix.value: namespace.value
        for facts in shapes.said.values()
        for prefix, namespace in zip(facts["prefix"], facts["namespace"], strict=False)
    }
    found = []
    for quad in (quad for quad in shapes.quads if name_of(quad.subject) in subjects):
        found += [term.value for term in (quad.subject, quad.predicate, quad.object) if isinstance(term, ox.NamedNode)]
        if quad.predicate.value in _QUERIES:
            query = re.sub(r"""'[^'\n]*'|"[^"\n]*"|(?<!\S)#.*""", " ", name_of(quad.object))
            declared = prefixes | dict(re.findall(r"(?i)PREFIX\s+([\w-]*):\s*<([^>]*)>", query))
            found += re.findall(r"<([^\s<>]+:[^\s<>]+)>", query)
            named = re.findall(r"(?<![\w?$:])([\w-]*):(\w+)", re.sub(r"<[^\s<>]+>", " ", query))
            found += [declared[prefix] + word for prefix, word in named if prefix in declared]
    return list(dict.fromkeys(found))


@cache
def _calculated_terms() -> frozenset[str]:
    text = (files("ontology") / "owl" / "derived.ttl").read_text(encoding="utf-8")
    return frozenset(name_of(quad.subject) for quad in ox.parse(text, ox.RdfFormat.TURTLE))


def _is_offline(quad: ox.Quad) -> bool:
    predicate, text = quad.predicate.value, name_of(quad.object)
    if predicate in (f"{SH}prefix", f"{SH}namespace"):
        return not re.search(r"[\s<>{}\\]", text)
    if predicate in _QUERIES:
        from rdflib.plugins.sparql.parser import parseQuery

        prefixes = "".join(f"PREFIX {name}: <urn:x:>\n" for name in set(re.findall(r"\b([A-Za-z][\w-]*):", text)))
        return stays_offline(text, lambda query: (parseQuery(query), ox.Store().query(prefixes + query)))
    return True

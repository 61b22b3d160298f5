"""Shapes whose every term is known, and which still could not do what their author meant."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache

import pyoxigraph as ox

from ontology.faults import Fault
from ontology.language import tr
from ontology.rdf.axioms import OWL, RDF, owl, shipped_triples
from ontology.rdf.shacl import BOUNDS, SH, ShapesFile, name_of
from ontology.rdf.triples import XSD
from ontology.vocabulary import CT

_SAYING_NOTHING = {"path", "message", "name", "description", "severity", "order", "group", "deactivated"}
_TEXT = f"{XSD}string"


def idle_shapes(shapes: ShapesFile) -> Iterator[Fault]:
    remedy = tr("Add sh:targetClass.", "Ajoutez sh:targetClass.")
    if not shapes.targeted:
        message = tr("No shape here has a target, so none would run.", "Aucune forme n'a de cible ici.")
        yield Fault(message, remedy, shapes.file, 1)
        return
    used = shapes.within(shapes.targeted)
    held = {name_of(quad.object) for quad in shapes.quads}
    for shape, facts in shapes.said.items():
        is_shape = (
            any(name_of(kind).endswith("Shape") for kind in facts[f"{RDF}type"]) or facts["path"] or facts["property"]
        )
        if is_shape and shape not in used and shape not in held and not facts["deactivated"]:
            name = shapes.rules[shape].name
            message = tr(
                f"The shape {name} has no target, so it would never run.",
                f"La forme {name} n'a pas de cible, et ne serait jamais exécutée.",
            )
            yield fault_at(shapes, shape, message, remedy)


def wrong_values(shapes: ShapesFile) -> Iterator[Fault]:
    """Text in quotes equals no number, no flag and no term."""
    parameters = {name_of(held) for facts in shapes.said.values() for held in facts["parameter"]}
    for shape, facts in shapes.said.items():
        is_link = any(name_of(path) in _links() for path in facts["path"])
        for key in (*BOUNDS, "deactivated", "targetClass", "class", *(("hasValue", "in") if is_link else ())):
            terms = _members(shapes, facts[key]) if key == "in" else facts[key]
            for term in (term for term in terms if isinstance(term, ox.Literal) and term.datatype.value == _TEXT):
                yield fault_at(shapes, SH + key, *_quoted(f"sh:{key}", term.value))
        for key in (key for key in BOUNDS if len(facts[key]) > 1):
            message = tr(f"sh:{key} has several values.", f"sh:{key} a plusieurs valeurs.")
            yield fault_at(
                shapes, SH + key, message, tr("Write decimals like 0.5.", "Écrivez les décimales ainsi : 0.5.")
            )
        said = {
            key for key, terms in facts.items() if terms and not key.startswith(("target", "http://www.w3.org/", CT))
        }
        if (facts["path"] or shape in shapes.targeted) and said <= _SAYING_NOTHING and shape not in parameters:
            name = shapes.rules[shape].name
            message = tr(f"The shape {name} asks for nothing.", f"La forme {name} n'exige rien.")
            yield fault_at(
                shapes,
                shape,
                message,
                tr("Add a constraint, like sh:minCount 1.", "Ajoutez une contrainte, comme sh:minCount 1."),
            )


def idle_queries(shapes: ShapesFile) -> Iterator[Fault]:
    remedy = tr("Mend the query.", "Corrigez la requête.")
    for held in (held for facts in shapes.said.values() for held in facts["sparql"]):
        query = " ".join(map(name_of, shapes.said.get(name_of(held), {}).get("select", ())))
        variables = Counter(re.findall(r"[?$](\w+)", re.sub(r'<[^\s<>]*>|"[^"\n]*"', " ", query)))
        if "this" not in variables:
            message = tr(
                "sh:sparql needs an sh:select that gives $this.", "sh:sparql exige un sh:select qui donne $this."
            )
            yield fault_at(shapes, f"{SH}sparql", message, remedy)
        for name in re.findall(r"[?$](\w+)\s*(?:[<>]=?\s*[\d.\"']|!?=)", query):
            if variables[name] == 1 and name not in ("this", "currentShape", "shapesGraph"):
                message = tr(
                    f"?{name} is compared, but never given a value.", f"?{name} est comparée sans avoir de valeur."
                )
                yield fault_at(shapes, f"{SH}select", message, remedy)
        for name, text in re.findall(r'[:#](\w+)>?\s+"([^"\n]*)"', query):
            if CT + name in _links():
                yield fault_at(shapes, f"{SH}select", *_quoted(f"ct:{name}", text))
        for text in re.findall(r'\w\s*[<>]=?\s*"(\d[^"\n]*)"(?!\^)', re.sub(r"<\w+:[^\s<>]*>", " ", query)):
            yield fault_at(shapes, f"{SH}select", *_quoted("FILTER", text))


def _quoted(holder: str, text: str) -> tuple[str, str]:
    return (
        tr(f'{holder} cannot match the text "{text}".', f'{holder} ne peut correspondre au texte "{text}".'),
        tr(
            "Write no quotes: a bare number in the base unit (years, per year, kg), or a term like ct:ReliefValve.",
            "Sans guillemets : un nombre dans l'unité de base (ans, par an, kg), ou un terme comme ct:ReliefValve.",
        ),
    )


def _members(shapes: ShapesFile, lists: list[object]) -> list[object]:
    cells = shapes.within(list(map(name_of, lists)))
    return [member for cell in cells for member in shapes.said.get(cell, {}).get(f"{RDF}first", ())]


@cache
def _links() -> frozenset[str]:
    """The properties whose values are things or terms."""
    links = {subject[1:-1] for subject, _, kind in shipped_triples() if kind == owl("ObjectProperty")}
    return frozenset((*links, f"{CT}type"))


def short(iri: str) -> str:
    return iri.replace(SH, "sh:").replace(CT, "ct:").replace(OWL, "owl:")


def fault_at(shapes: ShapesFile, iri: str, message: str, remedy: str) -> Fault:
    word = re.compile(rf"[:#/]{re.escape(re.split('[#/:]', iri)[-1])}(?![\w-])")
    lines = (number for number, line in enumerate(shapes.text.splitlines(), start=1) if word.search(line))
    return Fault(message, remedy, shapes.file, next(lines, 1))

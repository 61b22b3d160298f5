"""Shapes, and the two standard engines that run them: pyshacl, the reference, and the faster shifty."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.util import find_spec
from typing import Any, Literal, Self

import pyoxigraph as ox

from ontology.faults import Fault, InputError
from ontology.language import language, tr
from ontology.sparql import stays_offline
from ontology.triples import term_text
from ontology.vocabulary import turtle

Engine = Literal["pyshacl", "shifty"]

SH = "http://www.w3.org/ns/shacl#"
_SITE = "urn:causetree:site:shapes"


@dataclass(frozen=True, slots=True)
class Violation:
    """`focus` and `value` are IRIs, or the text of a literal. `message` is the engine's, for shapes without one."""

    shape: str
    focus: str
    value: str | None
    message: str = ""


@dataclass(frozen=True)
class Rule:
    """A named shape. Its messages, by language, may hold {$this}, {$value} and {?property} of the focus node."""

    name: str
    severity: Literal["error", "warning"]
    messages: dict[str, str]

    @property
    def message(self) -> str:
        return self.messages.get(language()) or self.messages.get("en") or next(iter(self.messages.values()), "")


@dataclass(frozen=True)
class ShapesFile:
    """A Turtle text of shapes. `read` checks a site's file before any engine sees it."""

    file: str
    text: str

    @classmethod
    def read(cls, file: str, text: str) -> Self:
        shapes = cls(file, text)
        try:
            quads = shapes._quads
        except SyntaxError as error:
            message = tr(f"The Turtle is broken ({error.msg}).", f"Le Turtle est incorrect ({error.msg}).")
            remedy = tr("Mend that line.", "Corrigez cette ligne.")
            raise InputError(Fault(message, remedy, file, error.lineno)) from None
        if not any(_TARGETS.fullmatch(quad.predicate.value) for quad in quads):
            message = tr("No shape here has a target, so none would run.", "Aucune forme n'a de cible ici.")
            raise InputError(Fault(message, tr("Add sh:targetClass.", "Ajoutez sh:targetClass."), file, 1))
        if not all(_is_offline(quad) for quad in quads):
            message = tr(
                "A shape uses SERVICE, FROM, JavaScript or a computed target, or its query is broken.",
                "Une forme utilise SERVICE, FROM, du JavaScript ou une cible calculée, ou sa requête est incorrecte.",
            )
            remedy = tr("Use SHACL Core, or SPARQL on the study alone.", "Utilisez SHACL Core, ou SPARQL sur l'étude.")
            raise InputError(Fault(message, remedy, file))
        return shapes

    @cached_property
    def _quads(self) -> list[ox.Quad]:
        return list(ox.parse(self.text, ox.RdfFormat.TURTLE, base_iri=_SITE))

    @cached_property
    def rules(self) -> dict[str, Rule]:
        """The rule of each shape, by IRI. A property shape with no name belongs to the shape that holds it."""
        said: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
        for quad in self._quads:
            said[_name(quad.subject)][quad.predicate.value.removeprefix(SH)].append(quad.object)
        holders = {_name(held): shape for shape, facts in said.items() for held in facts.get("property", ())}
        rules = {}
        for shape, facts in said.items():
            named = holders.get(shape, shape) if shape.startswith("_:") else shape
            severity = [*facts["severity"], *said[named]["severity"]]
            messages = facts["message"] or said[named]["message"]
            rules[shape] = Rule(
                "site-rule" if named.startswith("_:") else re.split("[#/:]", named)[-1],
                "warning" if severity and severity[0].value in (f"{SH}Warning", f"{SH}Info") else "error",
                {getattr(message, "language", None) or "": message.value for message in messages},
            )
        return rules

    def validate(self, data: str, engine: Engine) -> list[Violation]:
        """What an N-Triples graph breaks."""
        return list(self._by_shifty(data) if engine == "shifty" else self._by_pyshacl(data))

    @cached_property
    def _prepared(self) -> Any:
        import shifty

        return shifty.PreparedValidator(self.text.encode())

    def _by_shifty(self, data: str) -> Iterator[Violation]:
        result = self._prepared.validate_algebra(
            data.encode(), graph_mode="data", infer=False, sort_results=False, on_unsupported="error"
        )
        for violation in result.violations:
            for reason in violation.reasons:
                yield Violation(violation.shape_name, term_text(violation.focus_node), term_text(reason.value))

    @cached_property
    def _graph(self) -> Any:
        from rdflib import BNode, Graph, Literal, URIRef

        def term(given: Any) -> Any:
            if isinstance(given, ox.Literal):
                plain = given.language or given.datatype.value.endswith("#string")
                return Literal(given.value, lang=given.language, datatype=None if plain else given.datatype.value)
            return BNode(given.value) if isinstance(given, ox.BlankNode) else URIRef(given.value)

        graph = Graph()
        for quad in self._quads:
            graph.add((term(quad.subject), term(quad.predicate), term(quad.object)))
        return graph

    def _by_pyshacl(self, data: str) -> Iterator[Violation]:
        import pyshacl
        from rdflib import BNode, Graph, Namespace

        graph: Any
        if any(quad.predicate.value in _QUERIES for quad in self._quads):
            graph = ox.Store()  # rdflib's own SPARQL engine is hundreds of times slower
            graph.load(data, ox.RdfFormat.N_TRIPLES)
        else:
            graph = Graph().parse(data=data, format="nt")
        try:
            _, report, _ = pyshacl.validate(graph, shacl_graph=self._graph, inference="none", do_owl_imports=False)
            if isinstance(report, Exception):
                raise report
        except Exception as error:  # a site's shape can fail anywhere inside the engine
            message = tr(f"The shapes cannot be run: {error}", f"Les formes sont inutilisables : {error}")
            raise InputError(Fault(message, tr("Mend the shape.", "Corrigez la forme."), self.file)) from None
        sh = Namespace(SH)
        for result in report.objects(None, sh.result):
            shape, value = report.value(result, sh.sourceShape), report.value(result, sh.value)
            yield Violation(
                f"_:{shape}" if isinstance(shape, BNode) else str(shape),
                str(report.value(result, sh.focusNode)),
                None if value is None else str(value),
                str(report.value(result, sh.resultMessage) or ""),
            )


@cache
def shipped_shapes() -> ShapesFile:
    return ShapesFile("ontology/shapes", turtle("shapes"))


def default_engine() -> Engine:
    """shifty where it is installed. Tests hold it equal to pyshacl, and every result names the engine."""
    return "shifty" if find_spec("shifty") else "pyshacl"


_TARGETS = re.compile(re.escape(SH) + "target(Class|Node|SubjectsOf|ObjectsOf)")
_QUERIES = (f"{SH}select", f"{SH}ask", f"{SH}construct")


def _name(term: Any) -> str:
    return f"_:{term.value}" if isinstance(term, ox.BlankNode) else str(getattr(term, "value", term))


def _is_offline(quad: ox.Quad) -> bool:
    predicate, text = quad.predicate.value, _name(quad.object)
    if predicate in (f"{SH}prefix", f"{SH}namespace"):
        return not re.search(r"[\s<>{}\\]", text)
    if predicate in _QUERIES:
        from rdflib.plugins.sparql.parser import parseQuery

        prefixes = "".join(f"PREFIX {name}: <urn:x:>\n" for name in set(re.findall(r"\b([A-Za-z][\w-]*):", text)))
        return stays_offline(text, lambda query: (parseQuery(query), ox.Store().query(prefixes + query)))
    return predicate != f"{SH}target" and not predicate.startswith(f"{SH}js")

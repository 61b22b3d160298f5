"""Shapes, and the two standard engines that run them: pyshacl, the reference, and the faster shifty."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property
from importlib.util import find_spec
from typing import Any, Literal

import pyoxigraph as ox

from ontology.faults import Fault, InputError
from ontology.language import language, tr
from ontology.model.layout import Scalar, innermost, keys_beneath
from ontology.model.study import Study
from ontology.rdf.axioms import OWL, RDF, RDFS
from ontology.rdf.triples import XSD, literal, term_text
from ontology.vocabulary import CT, property_iri, turtle

Engine = Literal["pyshacl", "shifty"]

SH = "http://www.w3.org/ns/shacl#"
WITHHOLDS = f"{CT}withholdsCredit"
TARGETS = ("targetClass", "targetNode", "targetSubjectsOf", "targetObjectsOf")

_SITE = "urn:causetree:site:shapes"
_CLASSES = frozenset((f"{RDFS}Class", f"{OWL}Class"))
_SHAPES = frozenset((f"{SH}NodeShape", f"{SH}PropertyShape"))
BOUNDS = ("minInclusive", "minExclusive", "maxInclusive", "maxExclusive")
_COMPARED = frozenset((*(SH + name for name in BOUNDS), f"{SH}hasValue", f"{RDF}first"))
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,2})?")
_NUMBERS = frozenset(XSD + name for name in ("integer", "decimal", "double", "float"))
_BINDING = "\x1e"


@dataclass(frozen=True, slots=True)
class Violation:
    """`focus` and `value` are IRIs, or the text of a literal. `message` is the engine's, for shapes without one.

    A SPARQL `constraint` gives the `bindings` of its variables.
    """

    shape: str
    focus: str
    value: str | None
    message: str = ""
    constraint: str = ""
    bindings: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Rule:
    """A named shape. Its messages may hold {$this}, {$value}, its `parameters`, and {?property} of the focus node.

    {'test_interval'} and {'self_testing: true'} name a field, by its key or by its label.
    """

    name: str
    severity: Literal["error", "warning"]
    messages: dict[str, str]
    withholds: bool
    parameters: Mapping[str, str]

    @property
    def message(self) -> str:
        return self.messages.get(language()) or self.messages.get("en") or next(iter(self.messages.values()), "")


@dataclass(frozen=True)
class ShapesFile:
    """A Turtle text of shapes. Those of a `site` must first pass `read_shapes`."""

    file: str
    text: str
    site: bool = False

    @cached_property
    def quads(self) -> list[ox.Quad]:
        return list(ox.parse(self.text, ox.RdfFormat.TURTLE, base_iri=_SITE))

    @cached_property
    def said(self) -> Mapping[str, Mapping[str, list[Any]]]:
        """What is said of each node, by predicate. Those of SHACL go by their short names."""
        said: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
        for quad in self.quads:
            said[name_of(quad.subject)][quad.predicate.value.removeprefix(SH)].append(quad.object)
        return dict(said)

    @cached_property
    def targeted(self) -> list[str]:
        """The shapes that run by themselves. A shape that is also a class targets the members of that class."""
        return [shape for shape, facts in self.said.items() if any(facts[key] for key in TARGETS) or _is_class(facts)]

    @cached_property
    def rules(self) -> dict[str, Rule]:
        """The rule of each shape, by IRI. A property shape with no name goes by that of the shape that holds it."""
        holders = {name_of(held): shape for shape, facts in self.said.items() for held in facts["property"]}
        rules = {}
        for shape, facts in self.said.items():
            line = [shape]
            while line[-1] in holders and holders[line[-1]] not in line:
                line.append(holders[line[-1]])
            named = next((each for each in line if not each.startswith("_:")), "site-rule")
            messages = next(filter(None, (self.said[each]["message"] for each in line)), list[Any]())
            is_mild = any(level.value in (f"{SH}Warning", f"{SH}Info") for level in facts["severity"])
            rules[shape] = Rule(
                name=re.split("[#/:]", named)[-1],
                severity="warning" if is_mild else "error",
                messages={(getattr(each, "language", None) or "")[:2]: each.value for each in messages},
                withholds=any(flag.value in ("true", "1") for each in line for flag in self.said[each][WITHHOLDS]),
                parameters={key: terms[0].value for key, terms in facts.items() if terms and ":" not in key},
            )
        return rules

    @cached_property
    def withholding(self) -> set[bool]:
        """True if some shape withholds credit, and False if some other does not."""
        some = any(rule.withholds for rule in self.rules.values())
        return {self.rules[shape].withholds for shape in self.targeted} | ({True} if some else set())

    def within(self, shapes: Collection[str]) -> set[str]:
        """These nodes, and all that they lead to."""
        found, pending = set(shapes), list(shapes)
        while pending:
            terms = (term for values in self.said.get(pending.pop(), {}).values() for term in values)
            fresh = set(map(name_of, terms)) - found
            found |= fresh
            pending += fresh
        return found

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
        for quad in self._as_run() if self.site else self.quads:
            graph.add((term(quad.subject), term(quad.predicate), term(quad.object)))
        return graph

    def _as_run(self) -> Iterator[ox.Quad]:
        """A site's shapes, put so that the engine does what they mean."""
        queries = {name_of(held) for facts in self.said.values() for held in facts["sparql"]}
        whole = _whole_number_properties()
        counting = [shape for shape, facts in self.said.items() if whole.intersection(map(name_of, facts["path"]))]
        on_whole_numbers = self.within(counting)
        for quad in self.quads:
            subject, predicate, value = quad.subject, quad.predicate.value, quad.object
            if predicate in _COMPARED:
                yield ox.Quad(subject, quad.predicate, _as_stored(value, name_of(subject) in on_whole_numbers))
            elif predicate == f"{SH}select" and name_of(subject) in queries:
                names = dict.fromkeys(re.findall(r"[?$](\w+)", name_of(value)))
                echo = "".join(f"{_BINDING}{name}={{?{name}}}" for name in names)
                yield from (quad, ox.Quad(subject, ox.NamedNode(f"{SH}message"), ox.Literal(echo)))
            elif predicate == f"{RDF}type" and name_of(value) in _CLASSES and _is_class(self.said[name_of(subject)]):
                yield ox.Quad(subject, ox.NamedNode(f"{SH}targetClass"), subject)
            elif predicate != f"{SH}message" or name_of(subject) not in queries:
                yield quad

    def _by_pyshacl(self, data: str) -> Iterator[Violation]:
        import pyshacl
        from rdflib import BNode, Graph, Namespace

        graph: Any
        if self.site:
            # rdflib's SPARQL is hundreds of times slower. One store for all keeps a query from changing a neighbour.
            graph = ox.Store()
            graph.load(data, ox.RdfFormat.N_TRIPLES)
        else:
            graph = Graph().parse(data=data, format="nt")
        try:
            _, report, _ = pyshacl.validate(graph, shacl_graph=self._graph, inference="none", do_owl_imports=False)
            if isinstance(report, Exception):
                raise report
        except Exception as error:  # a site's shape can fail anywhere inside the engine
            reason = str(error).partition(": expected one of")[0].partition("\n")[0][:200]
            message = tr(f"The shapes cannot be run: {reason}.", f"Les formes sont inutilisables : {reason}.")
            raise InputError(Fault(message, tr("Mend the shape.", "Corrigez la forme."), self.file)) from None
        sh = Namespace(SH)

        def named(node: Any) -> str:
            return f"_:{node}" if isinstance(node, BNode) else str(node or "")

        for result in report.objects(None, sh.result):
            value, messages = report.value(result, sh.value), sorted(map(str, report.objects(result, sh.resultMessage)))
            echo = next((message for message in messages if message.startswith(_BINDING)), "")
            bound = (binding.partition("=") for binding in echo.split(_BINDING)[1:])
            yield Violation(
                shape=named(report.value(result, sh.sourceShape)),
                focus=str(report.value(result, sh.focusNode)),
                value=None if value is None else str(value),
                message=next((message for message in messages if message != echo), ""),
                constraint=named(report.value(result, sh.sourceConstraint)),
                bindings=tuple((name, text) for name, _, text in bound if text != f"{{?{name}}}"),
            )


@cache
def shipped_shapes() -> ShapesFile:
    return ShapesFile("ontology/shapes", turtle("shapes"))


def default_engine() -> Engine:
    """shifty where it is installed. Tests hold it equal to pyshacl, and every result names the engine."""
    return "shifty" if find_spec("shifty") else "pyshacl"


def name_of(term: Any) -> str:
    return f"_:{term.value}" if isinstance(term, ox.BlankNode) else str(getattr(term, "value", term))


def _is_class(facts: Mapping[str, list[Any]]) -> bool:
    kinds = set(map(name_of, facts[f"{RDF}type"]))
    return bool(kinds & _CLASSES and kinds & _SHAPES)


def _whole_number_properties() -> set[str]:
    """The properties whose values are integers. Every other number of a study is a decimal."""
    keys = (key.name for key in keys_beneath(Study) if innermost(key.holds) == Scalar(int))
    return set(map(property_iri, ("rank", *keys)))


def _as_stored(term: Any, whole: bool) -> Any:
    """A number as the store holds it, since `sh:in` and `sh:hasValue` compare terms: 1e-2 is the decimal 0.01."""
    if not isinstance(term, ox.Literal) or term.datatype.value not in _NUMBERS or not _NUMBER.fullmatch(term.value):
        return term
    number, store = Fraction(term.value), ox.Store()
    written = literal(int(number) if whole and number.denominator == 1 else number)
    store.load(f"<urn:a> <urn:b> {written} .", ox.RdfFormat.N_TRIPLES)
    return next(iter(store)).object

"""From a SHACL result to a finding in the engineer's words."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import islice
from urllib.parse import unquote

from ontology.field_names import field_name, field_with
from ontology.language import did_you_mean, tr
from ontology.model.fields import Described
from ontology.model.references import References
from ontology.model.study import Study
from ontology.numbers import show
from ontology.places import Address
from ontology.rdf.graph import address_of
from ontology.rdf.shacl import Rule, Violation
from ontology.rdf.triples import Triple, ct, term_text
from reasoner.edits.addresses import found_at
from reasoner.results import Finding

_PLACEHOLDER = re.compile(r"\{[$?]([\w|]+)\}|\{'(?P<key>\??\w+)(?:: (?P<value>[^'{}]+))?'\}")
_MOST_VALUES_SHOWN = 3
_MOST_HINTS = 50


def _plainly(message: str) -> str:
    """An engine's own message, without its namespaces and its notation for literals."""
    message = re.sub(r'Literal\("([^"]*)"[^)]*\)', r"\1", message)
    return re.sub(r"<?urn:causetree:\w+#([^\s>']*)>?", lambda term: unquote(term[1]), message)


def _field(key: str, value: str | None, said: Mapping[str, list[str]]) -> str:
    """What `{'key'}` or `{'key: value'}` stands for. In `{'?property'}`, the key is the value of that property."""
    if key.startswith("?"):
        key = next(map(term_text, said.get(ct(key[1:]), ())), "?")
    return field_with(key, value) if value else field_name(key)


class Wording:
    """Fills in the shapes' messages from the graph that was validated."""

    def __init__(self, study: Study, references: References) -> None:
        self._study = study
        self._references = references
        self._hints: dict[Address, str] = {}

    def findings(
        self, violations: list[Violation], rules: Mapping[str, Rule], graph: Iterable[Triple]
    ) -> list[Finding]:
        if not violations:
            return []
        said: dict[str, dict[str, list[str]]] = {f"<{v.focus}>": defaultdict(list) for v in violations}
        for subject, predicate, term in graph:
            if subject in said:
                said[subject][predicate].append(term)
        found = {self._finding(v, rules, said[f"<{v.focus}>"]) for v in violations}
        return sorted(found, key=lambda finding: (str(finding.address), finding.rule, finding.message))

    def _finding(self, violation: Violation, rules: Mapping[str, Rule], said: Mapping[str, list[str]]) -> Finding:
        address, rule, bound = address_of(violation.focus) or (), rules[violation.shape], dict(violation.bindings)
        variables = {**rule.parameters, "PATH": rule.parameters.get("path", ""), **bound}

        def fill(placeholder: re.Match[str]) -> str:
            if placeholder["key"]:
                return _field(placeholder["key"], placeholder["value"], said)
            if placeholder[1] == "this":
                return self._subject(address)
            if placeholder[1] == "value":
                return self._text(violation.value or "")
            terms = [term for name in placeholder[1].split("|") for term in said.get(ct(name), ())]
            if placeholder[1] in bound or (placeholder[1] in variables and not terms):
                return self._text(variables[placeholder[1]])
            texts = sorted({self._text(term_text(term)) for term in terms})
            return ("; ".join(texts[:_MOST_VALUES_SHOWN]) or "?") + ("; …" if len(texts) > _MOST_VALUES_SHOWN else "")

        query = rules.get(violation.constraint)
        template = (query.message if query else "") or rule.message
        message = bound.get("message") or _PLACEHOLDER.sub(fill, template) or _plainly(violation.message)
        message = message or tr(
            f"{self._subject(address)} breaks the rule.", f"{self._subject(address)} enfreint la règle."
        )
        named = address_of(violation.value or "")
        if "{$value}" in template and named and found_at(self._study, named) is None:
            message = f"{message} {self._hint(named, address)}".rstrip()
        first_sentence = _PLACEHOLDER.sub(fill, template.partition(". ")[0]) or message
        withholds = first_sentence.removesuffix(".") if rule.withholds else ""
        return Finding(rule.name, rule.severity, self._references.name(address), message, address, withholds=withholds)

    def _subject(self, address: Address) -> str:
        thing = found_at(self._study, address)
        if isinstance(thing, str):
            return thing
        if isinstance(thing, Described) and thing.label and len(address) != 2:
            return f"'{thing.label}'"
        return self._references.name(address)

    def _text(self, value: str) -> str:
        if address := address_of(value):
            return self._references.name(address) if found_at(self._study, address) is not None else str(address[-1])
        if re.fullmatch(r"-?\d*\.?\d+(?:[eE][+-]?\d{1,3})?", value):
            return show(Fraction(value), 6)
        return unquote(value.rpartition("#")[2]) if value.startswith("urn:causetree:") else value

    def _hint(self, named: Address, origin: Address) -> str:
        if named not in self._hints and len(self._hints) < _MOST_HINTS:
            self._hints[named] = did_you_mean(str(named[-1]), islice(self._candidates(named, origin), 20_000))
        return self._hints.get(named, "")

    def _candidates(self, named: Address, origin: Address) -> Iterable[str]:
        if named[0] != "unknown":
            return found_at(self._study, named[:-1]) or ()
        if origin[:1] == ("subsystems",):
            return self._references.causes(str(origin[1]))
        subsystem = str(named[-1]).rpartition("/")[0]
        if subsystem in self._study.subsystems:
            return [f"{subsystem}/{cause}" for cause in self._references.causes(subsystem)]
        return self._study.measures

"""Read a fault tree from files in the Open-PSA Model Exchange Format. What is not supported is refused by name."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from causetree.exchange.open_psa.definitions import EVENT_KINDS, Definition, Definitions
from causetree.exchange.open_psa.elements import Element, read_xml
from causetree.exchange.open_psa.expressions import Expressions, check_unit
from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from ontology.model.fault_trees import BasicEvent, Connective, FaultTree, Gate, constant

YEAR_IN_HOURS = 8760.0

_ARITIES = {"not": (1, 1), "iff": (2, 2), "imply": (2, 2)} | dict.fromkeys(
    ("and", "or", "xor", "nand", "nor", "atleast", "cardinality"), (1, None)
)
_PLAIN: dict[str, Connective] = {"and": "and", "or": "or", "not": "not", "xor": "xor"}
_NEGATED: dict[str, Connective] = {"nand": "and", "nor": "or", "iff": "xor"}


def read_fault_tree(paths: Sequence[Path], top: str | None = None, mission_time: float = YEAR_IN_HOURS) -> FaultTree:
    """The tree beneath `top`, or beneath the one gate that no other uses. The mission time is in hours."""
    definitions = Definitions()
    for path in paths:
        try:
            definitions.add_file(read_xml(path))
        except InputError as error:
            definitions.faults += error.faults
    if definitions.faults:
        raise InputError(*definitions.faults)
    return _Model(definitions, mission_time).tree(top, str(paths[0]) if paths else None)


class _Model:
    def __init__(self, definitions: Definitions, mission_time: float) -> None:
        self._names = definitions.events
        self._parameters = definitions.parameters
        self._mission_time = mission_time
        self._values: dict[str, float] = {}
        self._gates: dict[str, Gate] = {}
        self._events: dict[str, BasicEvent] = {}
        self._read_parameters()
        faults: list[Fault] = []
        for definition in self._names.by_id.values():
            try:
                self._read_event(definition)
            except InputError as error:
                faults += error.faults
        if faults:
            raise InputError(*faults)

    def tree(self, asked: str | None, file: str | None) -> FaultTree:
        uses = {name: [used for used in gate.inputs if used in self._gates] for name, gate in self._gates.items()}
        order = self._names.in_order(uses)
        top = self._top(asked, file)
        needed = {top}
        for name in reversed(order):
            if name in needed:
                needed.update(self._gates[name].inputs)
        lacking = [
            fault
            for id, definition in self._names.by_id.items()
            if id in needed and id not in self._gates and id not in self._events
            for fault in _no_probability(definition).faults
        ]
        if lacking:
            raise InputError(*lacking)
        gates = {name: self._gates[name] for name in order if name in needed}
        events = {name: event for name, event in self._events.items() if name in needed}
        return FaultTree(top, gates, events, gates[top].label)

    def _top(self, asked: str | None, file: str | None) -> str:
        gates = [id for id, definition in self._names.by_id.items() if definition.kind == "gate"]
        used = {name for gate in self._gates.values() for name in gate.inputs}
        tops = [id for id in gates if id not in used]
        found = self._names.named(asked) if asked else None
        if found and found.kind == "gate":
            return found.id
        if not asked and len(tops) == 1:
            return tops[0]
        choice = tr("Choose one with --top: ", "Choisissez-en un avec --top : ") + ", ".join(tops[:20])
        remedy = choice + ("…" if len(tops) > 20 else ".")
        if not gates:
            message = tr("No gate is defined.", "Aucune porte n'est définie.")
            remedy = tr("Add the file that holds the fault tree.", "Ajoutez le fichier qui contient l'arbre.")
        elif asked:
            message = tr(f"There is no gate '{asked}'.", f"Il n'y a pas de porte '{asked}'.")
            remedy = did_you_mean(asked, gates) or remedy
        else:
            message = tr(f"There are {len(tops)} top events.", f"Il y a {len(tops)} événements sommets.")
        raise InputError(Fault(message, remedy, file))

    def _read_parameters(self) -> None:
        defined = self._parameters.by_id
        uses = {
            id: [self._parameters.referred_to(used, definition.scope).id for used in _parameters(definition.element)]
            for id, definition in defined.items()
        }
        for id in self._parameters.in_order(uses):
            check_unit(defined[id].element)
            self._values[id] = self._value(defined[id].element.arguments(1, 1)[0], defined[id].scope)

    def _value(self, expression: Element, scope: str) -> float:
        return Expressions(
            self._mission_time, lambda used: self._values[self._parameters.referred_to(used, scope).id]
        ).value(expression)

    def _read_event(self, definition: Definition) -> None:
        id, kind, scope, element = definition
        if kind == "gate":
            self._gates[id] = self._formula(element.arguments(1, 1)[0], definition)._replace(label=element.label)
            return
        content = element.arguments(0, 1)
        if kind == "house-event":
            if content and content[0].tag not in ("constant", "bool"):
                raise content[0].unsupported(tr("A <constant> is expected.", "Un <constant> est attendu."))
            # The format makes a house event false unless it says otherwise.
            self._gates[id] = constant(bool(content) and content[0].truth(), element.label)
        elif content:
            probability = self._value(content[0], scope)
            if not 0 <= probability <= 1:
                raise content[0].refusal(
                    tr(
                        f"The probability of '{id}' is out of range: {probability}.",
                        f"La probabilité de '{id}' est hors limites : {probability}.",
                    ),
                    tr(
                        "Give one from 0 to 1. For a failure rate, use <exponential>.",
                        "Donnez une valeur de 0 à 1. Pour un taux de défaillance, utilisez <exponential>.",
                    ),
                )
            self._events[id] = BasicEvent(abs(probability), element.label)

    def _formula(self, element: Element, owner: Definition) -> Gate:
        tag = element.tag
        if tag == "event" or tag in EVENT_KINDS:
            return Gate("and", (self._input(element, owner),))
        if tag == "constant":
            return constant(element.truth())
        if tag not in _ARITIES:
            raise element.unsupported(tr("Use one of: ", "Choisissez parmi : ") + ", ".join(sorted(_ARITIES)) + ".")
        inputs = tuple([self._input(child, owner) for child in element.arguments(*_ARITIES[tag])])
        if tag in ("xor", "atleast", "cardinality"):
            _check_distinct(element, inputs)
        if tag in _PLAIN:
            return Gate(_PLAIN[tag], inputs)
        if tag in _NEGATED:
            return Gate("not", (self._inner(Gate(_NEGATED[tag], inputs)),))
        if tag == "imply":
            return Gate("or", (self._inner(Gate("not", inputs[:1])), inputs[1]))
        enough = Gate("atleast", inputs, _count(element, "min", 0, len(inputs)))
        if tag == "atleast":
            return enough
        too_many = self._inner(Gate("atleast", inputs, _count(element, "max", enough.least, len(inputs)) + 1))
        return Gate("and", (self._inner(enough), self._inner(Gate("not", (too_many,)))))

    def _input(self, element: Element, owner: Definition) -> str:
        if element.tag == "event" or element.tag in EVENT_KINDS:
            if element.children:
                element.arguments(0, 0)
            return self._names.referred_to(element, owner.scope).id
        return self._inner(self._formula(element, owner))

    def _inner(self, gate: Gate) -> str:
        """Name a nested formula. Names in files are stripped, so one that starts with a space is free."""
        name = f" {len(self._gates)}"
        self._gates[name] = gate
        return name


def _parameters(element: Element) -> Iterator[Element]:
    for child in element.content:
        yield from [child] if child.tag == "parameter" else _parameters(child)


def _count(element: Element, attribute: str, least: int, most: int) -> int:
    text = element.required(attribute)
    if not (text.isdecimal() and len(text) < 10 and least <= int(text) <= most):
        raise element.refusal(
            tr(
                f'<{element.tag}> over {most} inputs cannot have {attribute}="{text[:20]}".',
                f'<{element.tag}> à {most} entrées ne peut pas avoir {attribute}="{text[:20]}".',
            ),
            tr(f"Give a whole number from {least} to {most}.", f"Donnez un entier de {least} à {most}."),
        )
    return int(text)


def _check_distinct(element: Element, inputs: tuple[str, ...]) -> None:
    seen = set()
    for name in inputs:
        if name in seen:
            raise element.refusal(
                tr(f"<{element.tag}> counts '{name}' twice.", f"<{element.tag}> compte '{name}' deux fois."),
                tr("Keep one, or correct the other's name.", "Gardez-en un, ou corrigez le nom de l'autre."),
            )
        seen.add(name)


def _no_probability(definition: Definition) -> InputError:
    return definition.element.refusal(
        tr(f"'{definition.id}' has no probability.", f"'{definition.id}' n'a pas de probabilité."),
        tr('Give it one, such as <float value="0.01"/>.', 'Donnez-lui-en une, par exemple <float value="0.01"/>.'),
    )

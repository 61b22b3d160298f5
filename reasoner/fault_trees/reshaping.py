"""Rewrite a fault tree into an equal one that has more modules and fewer large operations."""

from collections import Counter
from collections.abc import Callable, Iterable

from reasoner.fault_trees.logic import ALWAYS, NEVER, Connective, Logic
from reasoner.fault_trees.modules import find_modules

MOST_ROUNDS = 20
MOST_GATE_REWRITES = 50_000
"""A very large tree gets fewer rounds: along a chain, each round gains only one link."""

_DUAL: dict[Connective, Connective] = {"and": "or", "or": "and"}

Renamed = Callable[[int], int]


def reshaped(logic: Logic, top: int) -> int:
    top = _merged(logic, top)
    for _ in range(min(MOST_ROUNDS, 1 + MOST_GATE_REWRITES // (1 + len(logic.beneath(top))))):
        before, top = top, _merged(logic, _factored(logic, _settled(logic, top)))
        if top == before:
            break
    return _grouped(logic, top)


def _rewritten(logic: Logic, top: int, gates: list[int], inputs_of: Callable[[int, Renamed], Iterable[int]]) -> int:
    """Rebuild the gates from the bottom up. `inputs_of` is given a gate, and what each earlier literal has become."""
    made: dict[int, int] = {}

    def renamed(literal: int) -> int:
        return made.get(literal, literal)

    for gate in gates:
        connective, before, least = logic.gates[gate]
        inputs = tuple(inputs_of(gate, renamed))
        if inputs != before:
            made[gate] = logic.gate(connective, inputs, least)
            made[-gate] = -made[gate]
    return renamed(top)


def _parent_counts(logic: Logic, gates: list[int]) -> Counter[int]:
    return Counter(abs(literal) for gate in gates for literal in logic.gates[gate].inputs)


def _merged(logic: Logic, top: int) -> int:
    """a + (b + c) becomes a + b + c, where nothing else uses b + c."""
    gates = logic.beneath(top)
    parents = _parent_counts(logic, gates)
    absorbed = {
        literal
        for connective, inputs, _ in map(logic.gates.__getitem__, gates)
        if connective in _DUAL
        for literal in inputs
        if parents[literal] == 1 and literal in logic.gates and logic.gates[literal].connective == connective
    }

    def flattened(gate: int, renamed: Renamed) -> Iterable[int]:
        pending = list(reversed(logic.gates[gate].inputs))
        while pending:
            literal = pending.pop()
            if literal in absorbed:
                pending += reversed(logic.gates[literal].inputs)
            else:
                yield renamed(literal)

    return _rewritten(logic, top, [gate for gate in gates if gate not in absorbed], flattened)


def _settled(logic: Logic, top: int) -> int:
    """a + f(a, b) becomes a + f(false, b), and a·f(a, b) becomes a·f(true, b), at the head of each module."""
    gates = logic.beneath(top)
    heads = {*find_modules(logic, top), *gates[-1:]}
    known: dict[int, int] = {}
    for head in heads:
        connective, inputs, _ = logic.gates[head]
        for literal in inputs if connective in _DUAL else ():
            known[literal] = ALWAYS if connective == "and" else NEVER
            known[-literal] = -known[literal]

    def simplified(gate: int, renamed: Renamed) -> Iterable[int]:
        inputs = logic.gates[gate].inputs
        return map(renamed, inputs) if gate in heads else (known.get(used) or renamed(used) for used in inputs)

    return _rewritten(logic, top, gates, simplified)


def _factored(logic: Logic, top: int) -> int:
    """a·b + a·c becomes a·(b + c), and the same with AND and OR exchanged, where nothing else uses the terms."""
    gates = logic.beneath(top)
    parents = _parent_counts(logic, gates)

    def factored(gate: int, renamed: Renamed) -> Iterable[int]:
        connective, before, _ = logic.gates[gate]
        dual = _DUAL.get(connective)
        own = (renamed(literal) for literal in before if parents[abs(literal)] == 1)
        terms = {term: logic.gates[term].inputs for term in own if term in logic.gates}
        terms = {term: factors for term, factors in terms.items() if logic.gates[term].connective == dual}
        inputs = list(map(renamed, before))
        if dual is None or len(terms) < 2:
            return inputs
        counts = Counter(factor for factors in terms.values() for factor in factors)
        sharing: dict[int, list[int]] = {}
        for term, factors in terms.items():
            sharing.setdefault(max(factors, key=lambda factor: (counts[factor], abs(factor))), []).append(term)
        joined: dict[int, int] = {}
        for group in sharing.values():
            if len(group) > 1:
                common = set(terms[group[0]]).intersection(*(terms[term] for term in group))
                rests = [logic.gate(dual, (used for used in terms[term] if used not in common)) for term in group]
                joined |= dict.fromkeys(group, logic.gate(dual, (*sorted(common), logic.gate(connective, rests))))
        return [joined.get(literal, literal) for literal in inputs]

    return _rewritten(logic, top, gates, factored)


def _grouped(logic: Logic, top: int) -> int:
    """Events and modules that stand under the very same gates, all AND or all OR, become one module."""
    gates = logic.beneath(top)
    modules = set(find_modules(logic, top))
    parents: dict[int, list[int]] = {}
    for gate in gates:
        for literal in logic.gates[gate].inputs:
            parents.setdefault(abs(literal), []).append(gate if literal > 0 else -gate)
    siblings: dict[tuple[int, ...], list[int]] = {}
    for node, above in parents.items():
        apart = (node in logic.events or node in modules) and min(above) > 0
        if apart and {logic.gates[gate].connective for gate in above} in ({"and"}, {"or"}):
            siblings.setdefault(tuple(above), []).append(node)
    groups = {node: group for group in siblings.values() if len(group) > 1 for node in group}

    def grouped(gate: int, renamed: Renamed) -> Iterable[int]:
        connective, inputs, _ = logic.gates[gate]
        for literal in inputs:
            if literal not in groups:
                yield renamed(literal)
            elif literal == groups[literal][0]:
                yield logic.gate(connective, map(renamed, groups[literal]))

    return _rewritten(logic, top, gates, grouped)

import random
import sys
from fractions import Fraction
from itertools import combinations, product
from math import comb, prod

import pytest

from ontology.model.fault_trees import BasicEvent, FaultTree, Gate, constant
from reasoner.fault_trees import building, engines
from reasoner.fault_trees.analysis import solve, whole_diagram
from reasoner.fault_trees.building import TooLargeError
from reasoner.fault_trees.logic import Logic
from reasoner.fault_trees.modules import find_modules
from reasoner.fault_trees.reshaping import reshaped

ENGINES = sorted({"python", engines.best_engine()})
COHERENT = ["and", "or", "and", "or", "atleast"]


def random_tree(seed):
    """Small enough to enumerate; events and gates repeat, and every other tree has negations and constants."""
    draw = random.Random(seed)
    chances = [Fraction(n, 1000) for n in (1, 20, 100, 370, 500, 900)] + [Fraction(999_999, 10**6)]
    events = {f"e{n}": BasicEvent(draw.choice(chances)) for n in range(draw.randint(6, 8))}
    gates = {} if seed % 2 else {"house": constant(draw.random() < 0.5)}
    unused = list(events)
    for number in range(draw.randint(2, 10)):
        connective = draw.choice(COHERENT if seed % 2 else [*COHERENT, "not", "xor"])
        inputs = []
        for _ in range(1 if connective == "not" else draw.randint(2, 4)):
            fresh = unused and draw.random() < 0.7
            inputs.append(unused.pop(draw.randrange(len(unused))) if fresh else draw.choice([*events, *gates]))
        gates[f"g{number}"] = Gate(connective, tuple(inputs), draw.randint(1, len(inputs)))
        unused.append(f"g{number}")
    gates["top"] = Gate(draw.choice(["and", "or", "or"]), tuple(unused))
    return FaultTree("top", gates, events)


def holds(tree, occurring):
    true = set(occurring)
    for name, gate in tree.gates.items():
        count = sum(used in true for used in gate.inputs)
        rules = {"and": count == len(gate.inputs), "or": count, "not": not count, "xor": count % 2}
        if rules.get(gate.connective, count >= gate.least):
            true.add(name)
    return tree.top in true


def enumerated(tree):
    """The probability and the minimal cut sets, from every state of the events."""
    states = [set(state) for size in range(len(tree.events) + 1) for state in combinations(tree.events, size)]
    total, minimal = Fraction(0), []
    for state in filter(lambda state: holds(tree, state), states):
        total += prod(e.probability if name in state else 1 - e.probability for name, e in tree.events.items())
        if not any(smaller < state for smaller in minimal):
            minimal.append(state)
    return total, {tuple(sorted(state)) for state in minimal}


def tree_of(gates, chance=0.1):
    names = {used for gate in gates.values() for used in gate.inputs} - gates.keys()
    return FaultTree(list(gates)[-1], gates, {name: BasicEvent(chance) for name in sorted(names)})


@pytest.mark.parametrize("batch", range(8))
def test_probabilities_and_cut_sets_equal_enumeration_on_every_engine(batch):
    for seed in range(50 * batch, 50 * batch + 50):
        tree = random_tree(seed)
        probability, minimal = enumerated(tree)
        for engine in ENGINES:
            solution = solve(tree, 1000, engine)
            assert solution.engine == engine
            assert solution.probability == pytest.approx(float(probability), rel=1e-9, abs=0), seed
            assert sorted(events for _, events in solution.cut_sets) == sorted(minimal), seed
            assert solution.cut_set_count == len(minimal), seed
            chances = [float(prod(tree.events[name].probability for name in cut)) for _, cut in solution.cut_sets]
            assert [chance for chance, _ in solution.cut_sets] == pytest.approx(sorted(chances, reverse=True)), seed
        diagram, names = whole_diagram(tree, 10_000)
        exact = {variable: tree.events[name].probability for variable, name in names.items()}
        assert diagram.probability(exact) == probability, seed
        for variable, slope in diagram.sensitivities(exact).items():
            assert slope == diagram.probability(exact | {variable: 1}) - diagram.probability(exact | {variable: 0})


def test_the_random_trees_are_not_trivial():
    trees = [random_tree(seed) for seed in range(100)]
    assert sum(solve(tree, 1).cut_set_count > 1 for tree in trees) > 50
    assert sum(bool(find_modules(logic, reshaped(logic, logic.top))) for logic in map(Logic, trees)) > 30


@pytest.mark.parametrize("engine", ENGINES)
def test_a_race_between_orders_gives_the_same_answer(monkeypatch, engine):
    monkeypatch.setattr(building, "JOINING_NODES", (0, 0))
    for tree in map(random_tree, range(1000, 1080)):
        assert solve(tree, engine=engine).probability == pytest.approx(float(enumerated(tree)[0]), rel=1e-9, abs=0)


@pytest.mark.parametrize("engine", ENGINES)
def test_a_tree_deeper_than_the_recursion_limit(engine):
    depth = 1500
    gates = {"g0": Gate("or", ("first", "e0"))}
    for n in range(1, depth):
        gates[f"g{n}"] = Gate("xor", (f"g{n - 1}", f"e{n}"))
    gates["top"] = Gate("atleast", (f"g{depth - 1}", "first", "other"), 2)
    p = 1e-4
    odd = (1 - (1 - 2 * p) ** (depth - 1)) / 2
    expected = p * (1 - odd * (1 - p)) + (1 - p) * p * (p * (1 - odd) + (1 - p) * odd)
    solution = solve(tree_of(gates, p), 2, engine)
    assert solution.probability == pytest.approx(expected, rel=1e-9)
    assert solution.cut_sets[0][1] == ("first",)


@pytest.mark.parametrize("engine", ENGINES)
def test_cut_sets_are_counted_without_being_listed(engine):
    gates = {f"train{t}": Gate("or", tuple(f"e{t}-{n}" for n in range(10))) for t in range(30)}
    solution = solve(tree_of(gates | {"top": Gate("atleast", tuple(gates), 20)}), 3, engine)
    assert solution.cut_set_count == comb(30, 20) * 10**20
    assert [len(events) for _, events in solution.cut_sets] == [20, 20, 20]


@pytest.mark.parametrize("engine", ENGINES)
def test_the_negation_of_a_near_certainty_keeps_its_digits(engine):
    gates = {"any": Gate("or", tuple(f"e{n}" for n in range(100))), "none": Gate("not", ("any",))}
    assert solve(tree_of(gates, 0.5), engine=engine).probability == pytest.approx(0.5**100, rel=1e-9, abs=0)
    tree = tree_of(gates | {"top": Gate("and", ("none", "x"))}, 0.5)
    assert solve(tree, engine=engine).probability == pytest.approx(0.5**101, rel=1e-9, abs=0)


def test_a_diagram_over_its_allowance_is_refused():
    gates = {f"pair{a}{b}": Gate("and", (f"a{a}", f"b{b}")) for a, b in product(range(6), repeat=2) if a != b}
    with pytest.raises(TooLargeError):
        whole_diagram(tree_of(gates | {"top": Gate("or", tuple(gates))}), 30)


def test_without_relibmss_the_plain_engine_runs_and_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "relibmss", None)
    engines.best_engine.cache_clear()
    try:
        solution = solve(tree_of({"top": Gate("or", ("a", "b"))}))
    finally:
        engines.best_engine.cache_clear()
    assert (solution.engine, solution.probability) == ("python", pytest.approx(0.19))

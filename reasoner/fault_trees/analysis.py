"""The exact probability of a fault tree's top event, and its likeliest minimal cut sets."""

from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from ontology.model.fault_trees import FaultTree
from reasoner.fault_trees.building import Attempt, build
from reasoner.fault_trees.diagrams import Diagram
from reasoner.fault_trees.engines import EngineName, best_engine
from reasoner.fault_trees.logic import ALWAYS, Logic
from reasoner.fault_trees.modules import find_modules
from reasoner.fault_trees.reshaping import reshaped

if TYPE_CHECKING:
    from reasoner.fault_trees.cut_sets import CutSets

NEARLY_CERTAIN = 1 - 1e-4


class Solution(NamedTuple):
    """Each cut set comes with the product of its events' probabilities. They are counted only if some are asked for."""

    probability: float
    engine: EngineName
    cut_sets: tuple[tuple[float, tuple[str, ...]], ...] = ()
    cut_set_count: int | None = None


def solve(tree: FaultTree, most_cut_sets: int = 0, engine: EngineName | None = None) -> Solution:
    """No cut-off and no rare-event approximation; so also no bound on time or memory, which the caller must set."""
    engine = engine or best_engine()
    logic = Logic(tree)
    top = reshaped(logic, logic.top)
    modules = dict.fromkeys(find_modules(logic, top))
    chances = {ALWAYS: 1.0} | {number: float(tree.events[name].probability) for number, name in logic.events.items()}
    sets = _no_cut_sets() if most_cut_sets else None
    flipped: set[int] = set()
    for module in (*modules, top):
        built = build(logic, module, engine, modules=modules, flipped=flipped)
        chances[module] = probability = built.engine.probability(built.root, chances)
        if probability > NEARLY_CERTAIN and module != top:
            # 1 − p would lose its digits, so the parent works with the chance that the module does not hold.
            chances[module] = built.engine.probability(built.engine.opposite(built.root), chances)
            flipped.add(module)
        if sets:
            upright = built if flipped.isdisjoint(built.order) else build(logic, module, engine, modules=modules)
            _add_cut_sets(sets, module if module != top else None, upright)
    if sets is None:
        return Solution(min(probability, 1.0), engine)
    listed = tuple(
        (float(chance), tuple(sorted(logic.events[event] for event in events)))
        for chance, events in islice(sets.likeliest(chances), most_cut_sets)
    )
    return Solution(min(probability, 1.0), engine, listed, sets.count())


def whole_diagram(tree: FaultTree, most_nodes: int) -> tuple[Diagram, dict[int, str]]:
    """The top event's diagram, and the basic event of each variable, the root's first. May raise TooLargeError."""
    logic = Logic(tree)
    built = build(logic, logic.top, best_engine(), most_nodes=most_nodes)
    names = {variable: logic.events[variable] for variable in built.order if variable != ALWAYS}
    return built.engine.diagram(built.root), names


def _no_cut_sets() -> "CutSets":
    from reasoner.fault_trees.cut_sets import CutSets

    return CutSets()


def _add_cut_sets(sets: "CutSets", module: int | None, built: Attempt) -> None:
    if found := built.engine.cut_sets(built.root):
        sets.add_found(module, found)
    else:
        sets.add(module, built.engine.diagram(built.root), built.order)

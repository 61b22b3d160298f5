"""Analyse a fault tree."""

from ontology.model.fault_trees import FaultTree
from reasoner.fault_trees.building import build
from reasoner.fault_trees.diagrams import Diagram
from reasoner.fault_trees.engines import best_engine
from reasoner.fault_trees.logic import Logic


def whole_diagram(tree: FaultTree, most_nodes: int) -> tuple[Diagram, dict[int, str]]:
    """The diagram of the top event, and the basic event of each variable, the root's first."""
    logic = Logic(tree)
    order = list(logic.events)
    engine, node = build(logic, logic.top, order, best_engine(), most_nodes)
    return engine.diagram(node), {variable: logic.events[variable] for variable in order}

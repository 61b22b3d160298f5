"""`causetree explain`: one scenario's worksheet, and what would close its gap."""

from argparse import ArgumentParser, Namespace

from causetree.api.checking import explain
from causetree.commands.arguments import add_json, add_study, answer
from ontology.language import tr
from reasoner.explanations.lopa import worksheet_page


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "scenario", help=tr("its id, or a part that only it has", "son id, ou une partie qui lui est propre")
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    explanation = explain(arguments.study, arguments.scenario)
    answer(arguments, explanation, worksheet_page(explanation))
    return 0 if explanation.scenario.verdict == "met" else 1

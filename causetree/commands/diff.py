"""`causetree diff`: what a change does to safety."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.api.changes import diff
from causetree.commands.arguments import add_all, add_json, answer
from ontology.language import tr
from reasoner.explanations.changes import comparison_page


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("old", type=Path, help=tr("the study before the change", "l'étude avant la modification"))
    parser.add_argument("new", type=Path, help=tr("the study after it", "l'étude après"))
    add_all(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    comparison = diff(arguments.old, arguments.new)
    answer(arguments, comparison, comparison_page(comparison))
    return 1 if comparison.worse else 0

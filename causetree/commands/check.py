"""`causetree check`: rules, independence and LOPA."""

from argparse import ArgumentParser, Namespace

from causetree.api.checking import check
from causetree.commands.arguments import add_all, add_json, add_study, answer
from ontology.language import tr
from reasoner.explanations.lopa import check_page


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    add_all(parser)
    parser.add_argument(
        "--engine",
        choices=("shifty", "pyshacl"),
        help=tr(
            "the SHACL engine: the fast one where installed, or the reference",
            "le moteur SHACL : le rapide s'il est installé, ou celui de référence",
        ),
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = check(arguments.study, engine=arguments.engine)
    unmet = [scenario.id for scenario in result.scenarios if scenario.verdict != "met"]
    then = ("explain", arguments.study, unmet[0]) if unmet else ()
    answer(arguments, result, check_page(result), then)
    return 0 if result.passed else 1

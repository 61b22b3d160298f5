"""`causetree check`: rules, independence and LOPA."""

from argparse import ArgumentParser, Namespace

from causetree.checking import check_files
from causetree.commands.arguments import add_json, add_study, command_line
from causetree.lopa_text import print_check
from causetree.rendering import console
from knowledge_base.files.studies import load_study
from ontology.language import tr


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument("--all", action="store_true", help=tr("list every scenario and finding", "tout lister"))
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
    result = check_files(load_study(arguments.study), arguments.engine)
    if arguments.json:
        console.print_json(result)
    else:
        print_check(result, arguments.all)
        if result.scenarios and result.scenarios[0].verdict != "met":
            console.say()
            command = command_line("explain", arguments.study, result.scenarios[0].id)
            console.say_command(tr("Next:", "Ensuite :"), command)
    return 0 if result.passed else 1

"""`causetree dismiss`: set suggestions aside with a reason, or open them again."""

from argparse import ArgumentParser, Namespace

from causetree.api.adopting import dismiss
from causetree.commands.arguments import add_json, add_site_files, add_study, site_files
from causetree.rendering import console
from ontology.language import tr


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument("subsystem", help=tr("a subsystem of the study", "un sous-système de l'étude"))
    parser.add_argument("entries", nargs="+", help=tr("ids, as suggest lists them", "des ids, donnés par suggest"))
    choice = parser.add_mutually_exclusive_group(required=True)
    choice.add_argument("--reason", help=tr("why it cannot happen here", "pourquoi cela ne peut pas arriver ici"))
    choice.add_argument("--undo", action="store_true", help=tr("open them again", "les remettre à examiner"))
    add_site_files(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    named = ", ".join(arguments.entries)
    result = dismiss(arguments.study, arguments.subsystem, arguments.entries, arguments.reason, **site_files(arguments))
    if arguments.json:
        console.print_json(result)
    elif arguments.undo:
        console.say(
            tr(f"Open again in {arguments.subsystem}: {named}.", f"À examiner dans {arguments.subsystem} : {named}.")
        )
    else:
        console.say(
            tr(f"Dismissed in {arguments.subsystem}: {named}.", f"Écarté dans {arguments.subsystem} : {named}.")
        )
    return 0

"""`causetree new`: start a study."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.api.starting import new
from causetree.commands.arguments import add_json, command_line
from causetree.rendering import console
from ontology.language import tr


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("path", type=Path, help=tr("the file to create", "le fichier à créer"))
    start = parser.add_mutually_exclusive_group()
    start.add_argument("--name", help=tr("the study's name", "le nom de l'étude"))
    start.add_argument(
        "--example",
        action="store_true",
        help=tr("copy the bundled plant into the folder PATH", "copier l'usine d'exemple dans le dossier PATH"),
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    path = new(arguments.path, name=arguments.name, example=arguments.example)
    if arguments.json:
        console.print_json({"file": path})
    else:
        console.say(tr(f"Created {path}.", f"{path} a été créé."))
        console.say_command(tr("Edit it in the app:", "Modifiez-le dans l'application :"), command_line(path))
        console.say_command(tr("Check it:", "Vérifiez-le :"), command_line("check", path))
    return 0

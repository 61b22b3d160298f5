"""`causetree import`: make a study from a worksheet, and audit the worksheet."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from causetree.api.exchanging import import_files
from causetree.commands.arguments import add_force, add_json, command_line, quantity
from causetree.commands.import_text import print_import
from causetree.exchange.sheets.reader import ROLES
from causetree.exchange.sheets.writing.template import write_template
from causetree.rendering import console
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.quantities import DURATION, FREQUENCY


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "files",
        type=Path,
        nargs="*",
        metavar="FILE",
        help=tr(
            "worksheets and lists (.xlsx, .csv), an Open-PHA study (.opha), or a graph (.ttl, .jsonld)",
            "tableaux et listes (.xlsx, .csv), étude Open-PHA (.opha), ou graphe (.ttl, .jsonld)",
        ),
    )
    parser.add_argument("-o", "--output", type=Path, metavar="STUDY", help=tr("the study to write", "l'étude à écrire"))
    parser.add_argument(
        "--map",
        type=_pair,
        action="append",
        default=[],
        metavar="COLUMN=ROLE",
        help=tr("the role of a column, by its heading or letter: ", "le rôle d'une colonne, par en-tête ou lettre : ")
        + ", ".join(ROLES),
    )
    parser.add_argument(
        "--test-interval",
        type=quantity(DURATION),
        metavar="DURATION",
        help=tr("for the measures that have none, like '1 yr'", "pour les mesures qui n'en ont pas : '1 an'"),
    )
    parser.add_argument(
        "--target",
        type=quantity(FREQUENCY),
        metavar="FREQUENCY",
        help=tr("the tolerable frequency of the rows that have none", "la fréquence cible des lignes qui n'en ont pas"),
    )
    parser.add_argument(
        "--template",
        type=Path,
        metavar="FILE.xlsx",
        help=tr("write a blank workbook to fill in", "écrire un classeur vierge"),
    )
    add_force(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    if arguments.template and not arguments.files and not arguments.output:
        return _template(arguments)
    if arguments.template or not arguments.files or not arguments.output:
        message = tr(
            "Name the file to read and the study to write, or only --template.",
            "Nommez le fichier à lire et l'étude à écrire, ou seulement --template.",
        )
        raise InputError(
            Fault(message, tr("For example: ", "Par exemple : ") + "causetree import lopa.xlsx -o plant.yaml")
        )
    result = import_files(
        arguments.files,
        arguments.output,
        columns=dict(arguments.map),
        test_interval=arguments.test_interval,
        target=arguments.target,
        force=arguments.force,
    )
    if arguments.json:
        console.print_json(result)
    else:
        print_import(result)
        console.say()
        console.say_command(tr("Next:", "Ensuite :"), command_line("check", result.study))
    return 0 if result.clean else 1


def _template(arguments: Namespace) -> int:
    path = write_template(arguments.template, force=arguments.force)
    if arguments.json:
        console.print_json({"file": path})
    else:
        console.say(tr(f"Wrote {path}.", f"{path} a été écrit."))
        console.say_command(
            tr("Fill it in, then:", "Remplissez-le, puis :"),
            command_line("import", path, "-o", path.with_suffix(".yaml")),
        )
    return 0


def _pair(text: str) -> tuple[str, str]:
    column, _, role = text.rpartition("=")
    if not column.strip():
        raise ArgumentTypeError(tr("write it like D=cause", "écrivez par exemple D=cause"))
    return column.strip(), role

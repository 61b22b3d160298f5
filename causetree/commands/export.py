"""`causetree export`: a workbook, CSV, RDF or Open-PSA."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.api.exchanging import export
from causetree.commands.arguments import add_force, add_json
from causetree.exchange.exporting import TABLES, export_shapes, refuse_to_replace
from causetree.rendering import console
from ontology.faults import Fault, InputError
from ontology.language import tr


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("study", type=Path, nargs="?", help=tr("the study's main file", "le fichier principal"))
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help=tr(
            "the file to write: .xlsx, .csv, .ttl, .jsonld, or .xml for Open-PSA",
            "le fichier à écrire : .xlsx, .csv, .ttl, .jsonld, ou .xml pour Open-PSA",
        ),
    )
    parser.add_argument(
        "--release",
        metavar="SUBSYSTEM/RELEASE",
        help=tr("the release whose tree goes in Open-PSA", "la libération dont l'arbre est écrit en Open-PSA"),
    )
    parser.add_argument(
        "--table",
        type=str.lower,
        choices=TABLES,
        help=tr("only this table; CSV holds lopa by default", "ce seul tableau ; par défaut, le CSV contient lopa"),
    )
    parser.add_argument(
        "--shapes",
        type=Path,
        metavar="FILE",
        help=tr(
            "write the SHACL rules as one file, for pyshacl", "écrire les règles SHACL en un fichier, pour pyshacl"
        ),
    )
    add_force(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    study, output, shapes, force = arguments.study, arguments.output, arguments.shapes, arguments.force
    if not (study and output) and (output or not shapes):
        message = tr("Name a study and the file to write.", "Nommez une étude et le fichier à écrire.")
        raise InputError(
            Fault(message, tr("For example: ", "Par exemple : ") + "causetree export plant.yaml -o plant.xlsx")
        )
    written = []
    if shapes:
        refuse_to_replace(shapes, force)
    if output:
        written.append(export(study, output, release=arguments.release, table=arguments.table, force=force))
    if shapes:
        refuse_to_replace(shapes, force, *(exported.file for exported in written))
        written.append(export_shapes(shapes, study, force=force))
    if arguments.json:
        console.print_json({"files": written})
    for exported in () if arguments.json else written:
        sheets = f" ({', '.join(exported.sheets)})" if exported.sheets else ""
        console.say(tr(f"Wrote {exported.file}{sheets}.", f"{exported.file} a été écrit{sheets}."))
    return 0

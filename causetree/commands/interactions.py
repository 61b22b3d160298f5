"""`causetree interactions`: which substances react together."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.api.chemistry import interactions
from causetree.api.studies import Study, files_of
from causetree.commands.arguments import add_json, answer
from causetree.rendering import console
from knowledge_base.files.substances import load_catalogue
from ontology.language import tr
from reasoner.explanations.interactions import matrix_page


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "names",
        nargs="*",
        metavar="SUBSTANCE",
        help=tr("a name in English or French, a CAS number or a formula", "un nom, un numéro CAS ou une formule"),
    )
    parser.add_argument(
        "--frequent",
        action="store_true",
        help=tr("add what gets in almost anywhere: water, air…", "ajouter ce qui entre presque partout : eau, air…"),
    )
    parser.add_argument(
        "--study",
        type=Path,
        metavar=tr("FILE", "FICHIER"),
        help=tr(
            "know this study's substances; with none named, pair all that it holds",
            "connaître les substances de cette étude ; si aucune n'est nommée, les croiser toutes",
        ),
    )
    parser.add_argument(
        "--subsystem",
        metavar="ID",
        help=tr(
            "pair this subsystem's contents, the frequent substances and any that are named",
            "croiser le contenu de ce sous-système, les substances fréquentes et celles qui sont nommées",
        ),
    )
    parser.add_argument(
        "--all",
        action="store_true",
        help=tr(
            "pair the substances named with the whole catalogue; with none, the catalogue with itself",
            "croiser les substances nommées avec tout le catalogue ; sans nom, le catalogue avec lui-même",
        ),
    )
    parser.add_argument(
        "--substances",
        type=Path,
        action="append",
        default=[],
        metavar=tr("SITE_FILE", "FICHIER"),
        help=tr("a substances file of the site; may be repeated", "un fichier substances du site ; peut être répété"),
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    study = Study(arguments.study) if arguments.study else None
    result = interactions(
        arguments.names,
        frequent=arguments.frequent,
        study=study,
        subsystem=arguments.subsystem,
        whole_catalogue=arguments.all,
        substance_files=arguments.substances,
    )
    for warning in result.warnings:
        console.note(warning)
    catalogue = load_catalogue(files_of(study) if study else None, arguments.substances)
    answer(arguments, result, matrix_page(result, catalogue, arguments.subsystem))
    return 0 if result.verdict == "no-known-reaction" else 1

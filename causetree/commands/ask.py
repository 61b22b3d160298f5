"""`causetree ask`: suggestions from a plain phrase."""

from argparse import ArgumentParser, Namespace

from causetree.api.suggesting import ask
from causetree.commands.arguments import add_all, add_json, add_site_files, answer, site_files
from causetree.commands.subsystem_options import admit_negative_values
from causetree.knowledge import SiteFiles, expertise_for
from causetree.rendering import console
from ontology.language import tr
from reasoner.explanations.suggestions import answer_page


def add_arguments(parser: ArgumentParser) -> None:
    admit_negative_values(parser)
    parser.add_argument(
        "phrase",
        nargs="+",
        help=tr(
            'such as "insulated carbon steel ammonia tank at -33 °C"',
            'par exemple "bac d\'ammoniac calorifugé en acier à -33 °C"',
        ),
    )
    add_site_files(parser)
    add_all(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = ask(" ".join(arguments.phrase), **site_files(arguments))
    vocabulary = expertise_for(None, SiteFiles(**site_files(arguments))).vocabulary
    answer(arguments, result, answer_page(result, vocabulary))
    console.warn(warning.message for warning in result.warnings)
    return 0

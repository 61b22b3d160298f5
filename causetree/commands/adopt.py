"""`causetree adopt`: copy suggestions into a study."""

from argparse import ArgumentParser, Namespace
from typing import get_args

from causetree.api.adopting import adopt
from causetree.commands.arguments import add_json, add_site_files, add_study, command_line, site_files
from causetree.rendering import console
from ontology.language import tr
from reasoner.suggestions.adoption import Depth


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "subsystem",
        help=tr(
            "a subsystem; or a measure or an installation, for attention points",
            "un sous-système ; ou une mesure ou une installation, pour des points d'attention",
        ),
    )
    parser.add_argument("entries", nargs="+", help=tr("ids, as suggest lists them", "des ids, donnés par suggest"))
    parser.add_argument(
        "--depth",
        choices=get_args(Depth),
        default="measures",
        help=tr(
            "copy the name, description and effect; the tree too; or its measures too (the default)",
            "copier le nom, la description et l'effet ; l'arbre aussi ; ou aussi ses mesures (par défaut)",
        ),
    )
    add_site_files(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = adopt(
        arguments.study, arguments.subsystem, arguments.entries, depth=arguments.depth, **site_files(arguments)
    )
    if arguments.json:
        console.print_json(result)
        return 0
    for copy in result.adopted:
        console.say((tr("Adopted: ", "Repris : "), console.HEADING), copy.name)
        console.say((f"{copy.file}:{copy.line}", console.QUIET), indent=2)
    if result.measures:
        console.say(tr("New measures: ", "Nouvelles mesures : ") + ", ".join(result.measures))
    if result.releases:
        english, french = "New releases, which need a target: ", "Nouvelles libérations, à doter d'une cible : "
        console.say(tr(english, french) + ", ".join(result.releases))
    console.say(
        tr(
            "Copies earn no credit until you have fitted them to the plant and removed 'suggested: true'.",
            "Les copies ne sont pas créditées avant d'être adaptées à l'installation, puis ôtées de 'suggested: true'.",
        )
    )
    console.say_command(tr("Next:", "Ensuite :"), command_line("check", arguments.study))
    return 0

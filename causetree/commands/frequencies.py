"""`causetree frequencies`: exact release and accident frequencies, with what makes them up."""

from argparse import ArgumentParser, Namespace

from causetree.api.verdicts import frequencies
from causetree.commands.arguments import add_all, add_json, add_study, answer
from ontology.language import tr
from reasoner.explanations.frequencies import frequencies_page


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "release",
        nargs="?",
        help=tr(
            "SUBSYSTEM/RELEASE, to see its contributors, cut sets and event tree",
            "SOUS-SYSTÈME/LIBÉRATION, pour voir ses contributeurs, ses coupes et son arbre d'événements",
        ),
    )
    add_all(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = frequencies(arguments.study, arguments.release)
    then: tuple[object, ...] = ()
    if arguments.release:
        arguments.all = True
    elif computed := [release for release in result.releases if release.computed]:
        then = ("frequencies", arguments.study, max(computed, key=lambda release: release.computed or 0).id)
    answer(arguments, result, frequencies_page(result), then)
    return 0 if result.complete else 1

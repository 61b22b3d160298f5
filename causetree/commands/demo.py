"""`causetree demo`: check the bundled plant, and say what to try next."""

from argparse import ArgumentParser, Namespace

from causetree.api.checking import demo
from causetree.commands.arguments import add_json, answer, command_line
from causetree.rendering import console
from knowledge_base.files.studies import EXAMPLE
from ontology.language import tr
from reasoner.explanations.lopa import check_page


def add_arguments(parser: ArgumentParser) -> None:
    add_json(parser)


def run(arguments: Namespace) -> int:
    """The plant has gaps on purpose, so the status is 0 whenever the demonstration ran."""
    result = demo()
    answer(arguments, result, check_page(result, lambda file: str(file.relative_to(EXAMPLE.parent))))
    if arguments.json:
        return 0
    console.say()
    heading = tr(
        "The plant is fictional, and has gaps on purpose. Try next:",
        "L'usine est fictive, et ses écarts voulus. Essayez :",
    )
    console.say((heading, console.HEADING))
    copy = f"example/{EXAMPLE.name}"
    telling = next(found for found in result.scenarios if any(refusal.dependences for refusal in found.not_credited))
    for words in (
        ("new", "example", "--example"),
        ("explain", copy, telling.id),
        ("suggest", "--equipment", "storage-tank", "--substance", "ammonia"),
        ("verdict", "wallonia", copy),
        ("report", copy, "-o", "report.html"),
        (copy,),
    ):
        console.say_command(" ", command_line(*words))
    return 0

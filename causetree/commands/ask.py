"""`causetree ask`: suggestions from a plain phrase."""

from argparse import ArgumentParser, Namespace

from causetree.commands.arguments import add_json
from causetree.commands.subsystem_options import admit_negative_values
from causetree.knowledge import (
    NO_SITE_FILES,
    SiteFiles,
    add_site_files,
    expertise_for,
    suggester_for,
)
from causetree.rendering import console
from causetree.suggestion_text import add_all, note_warnings, print_suggestions
from ontology.language import tr
from reasoner.suggestions.phrases import answer_phrase
from reasoner.suggestions.results import Answer


def ask(phrase: str, site: SiteFiles = NO_SITE_FILES) -> Answer:
    return answer_phrase(suggester_for(None, site), phrase)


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
    site = SiteFiles.given(arguments)
    answer = ask(" ".join(arguments.phrase), site)
    if arguments.json:
        console.print_json(answer)
    else:
        vocabulary = expertise_for(None, site).vocabulary
        headings = (tr("Words", "Mots"), tr("Read as", "Lus comme"), "")
        keys = {r.key: vocabulary.key("features" if r.key == "feature" else r.key) for r in answer.understood}
        console.table(
            headings, ((r.words, key.label if (key := keys[r.key]) else r.key, r.label) for r in answer.understood)
        )
        if answer.not_understood:
            console.say((tr("Not understood: ", "Non compris : ") + ", ".join(answer.not_understood), console.DOUBTFUL))
        console.say()
        print_suggestions(answer, vocabulary, arguments.all)
    note_warnings(answer.warnings)
    return 0

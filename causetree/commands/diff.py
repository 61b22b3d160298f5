"""`causetree diff`: what a change does to safety."""

from argparse import ArgumentParser, Namespace
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from causetree.assessment import Assessment
from causetree.commands.arguments import add_json
from causetree.rendering import console
from knowledge_base.files.studies import StudyFiles, load_study
from ontology.language import tr
from reasoner.changes.comparison import compare
from reasoner.changes.judgements import judgements
from reasoner.changes.results import Change, Comparison, Effect, effect_label
from reasoner.changes.version import Version

MOST_SHOWN = 20

_STYLES: dict[Effect, str] = {"worse": console.BAD, "better": console.GOOD, "neutral": console.HEADING}


def diff(old: Path, new: Path) -> Comparison:
    return compare(*map(version_of, [load_study(old), load_study(new)]))


def version_of(files: StudyFiles) -> Version:
    assessed = Assessment(files)
    with files.locating_faults():
        return Version(
            study=files.study,
            vocabulary=files.vocabulary,
            catalogue=assessed.catalogue,
            expertise=assessed.expertise,
            shapes=files.shapes,
            check=assessed.check,
            frequencies=assessed.frequencies,
            suggestions=assessed.suggestions,
            judgements=judgements(
                assessed.seveso, assessed.wallonia, assessed.blackout, assessed.switzerland, assessed.france
            ),
        )


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("old", type=Path, help=tr("the study before the change", "l'étude avant la modification"))
    parser.add_argument("new", type=Path, help=tr("the study after it", "l'étude après"))
    parser.add_argument("--all", action="store_true", help=tr("list every change", "lister tous les changements"))
    add_json(parser)


def run(arguments: Namespace) -> int:
    comparison = diff(arguments.old, arguments.new)
    if arguments.json:
        console.print_json(comparison)
    else:
        _print(comparison, arguments.all)
    return 1 if comparison.worse else 0


def _print(comparison: Comparison, everything: bool) -> None:
    lists = {effect: [change for change in comparison.changes if change.effect == effect] for effect in _STYLES}
    if comparison.worse:
        console.say(
            (tr("WORSE: this change needs a review.", "DÉGRADATION : cette modification est à revoir."), console.BAD)
        )
    elif comparison.changes:
        console.say((tr("Nothing got worse.", "Rien ne s'est dégradé."), console.GOOD))
    else:
        console.say(
            (tr("Nothing that bears on safety has changed.", "Rien n'a changé pour la sécurité."), console.GOOD)
        )
    for effect, changes in lists.items():
        if changes:
            console.say()
            console.say((f"{effect_label(effect)} ({len(changes)})", _STYLES[effect]))
            shown = changes if everything or effect == "worse" else changes[:MOST_SHOWN]
            _print_by_place(shown)
            if more := len(changes) - len(shown):
                rest = tr(f"… and {more} more; --all lists them.", f"… et {more} autres ; --all les liste.")
                console.say((rest, console.QUIET), indent=2)


def _print_by_place(changes: Sequence[Change]) -> None:
    places = defaultdict(list)
    for change in changes:
        places[change.at].append(change.message)
    for at, messages in places.items():
        console.say((at, console.HEADING), indent=2)
        for message in messages:
            console.say("- ", message, indent=4)

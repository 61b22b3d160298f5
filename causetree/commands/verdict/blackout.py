"""`causetree verdict blackout`: the five checks, and what the loss of power or of a utility affects."""

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from pathlib import Path

from causetree.checking import check_files
from causetree.commands.arguments import add_json, add_study
from causetree.rendering import console
from causetree.societal import print_closing, print_lead
from knowledge_base.files.criteria import load_criteria
from knowledge_base.files.studies import load_study
from ontology.language import tr
from ontology.model.wallonia_criteria import WalloonCriteria
from reasoner.regimes.blackout.outages import Outage
from reasoner.regimes.blackout.review import BlackoutReview, review_blackout

MOST_LISTED = 10
STYLES = {"met": console.GOOD, "gap": console.BAD, "incomplete": console.DOUBTFUL}


def verdict_blackout(path: Path, utilities: Sequence[str] = ()) -> BlackoutReview:
    """`utilities` are further components to lose, beside power and those that the study marks as utilities."""
    files = load_study(path)
    criteria = load_criteria("wallonia", WalloonCriteria)
    checked = check_files(files)
    with files.locating_faults():
        return review_blackout(files.study, checked, files.vocabulary, criteria, utilities)


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "--utility",
        action="append",
        default=[],
        metavar="TAG",
        help=tr("also review the loss of this component", "examiner aussi la perte de ce composant"),
    )
    parser.add_argument("--all", action="store_true", help=tr("list every measure and scenario", "tout lister"))
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = verdict_blackout(arguments.study, arguments.utility)
    if arguments.json:
        console.print_json(result)
    else:
        _print(result, None if arguments.all else MOST_LISTED)
    return 0 if result.passed else 1


def _print(result: BlackoutReview, most: int | None) -> None:
    heading = tr("Blackout review (§5.5): ", "Revue de black-out (§5.5) : ")
    console.say((heading, console.HEADING), (result.label, STYLES[result.verdict]))
    print_lead(result.missing, result.warnings)
    console.say()
    for check in (*result.checks, result.restart):
        console.say(check.name, tr(": ", " : "), (check.label, STYLES[check.verdict]))
        if check.basis:
            console.say(tr("Stated: ", "Déclaré : "), check.basis, indent=2)
        _print_some([check.because] if check.verdict != "met" else [], most, 2)
        _print_some(check.against, most, 4)
    for outage in result.outages:
        _print_outage(outage, most)
    print_closing(result.missing, result.warnings, result.criteria)


def _print_outage(outage: Outage, most: int | None) -> None:
    console.say()
    console.say(
        (tr(f"Loss of {outage.id}", f"Perte de {outage.id}"), console.HEADING),
        f" ({outage.name})" * (outage.name != outage.id),
    )
    colon = tr(": ", " : ")
    scenarios = []
    for each in outage.scenarios:
        lost = tr(f"; lost: {', '.join(each.lost)}", f" ; perdu : {', '.join(each.lost)}") * bool(each.lost)
        left = tr(f"; left: {', '.join(each.remaining)}", f" ; reste : {', '.join(each.remaining)}")
        scenarios.append(f"{each.id}{colon}{each.label}{lost}{left * bool(each.remaining)}")
    parts = {
        tr("Components that stop", "Composants arrêtés"): [", ".join(outage.components)],
        tr("Measures lost", "Mesures perdues"): [f"{m.id}{colon}{' → '.join(m.chain)}" for m in outage.measures],
        tr("Measures that go to their safe state", "Mesures à sécurité positive"): [", ".join(outage.fail_safe)],
        tr("Scenarios", "Scénarios"): scenarios,
        tr("Cause sources with no scenario", "Sources de causes sans scénario"): [", ".join(outage.cause_sources)],
    }
    for title, lines in parts.items():
        if any(lines):
            console.say(title, indent=2)
            _print_some(lines, most, 4)
    if not any(any(lines) for lines in parts.values()):
        console.say(tr("Nothing in the study says that it needs it.", "Rien dans l'étude n'en dépend."), indent=2)


def _print_some(lines: Sequence[str], most: int | None, indent: int) -> None:
    for line in lines[:most]:
        console.say(line, indent=indent)
    if more := len(lines) - len(lines[:most]):
        console.say(
            tr(f"… and {more} more; --all lists them.", f"… et {more} autres ; --all les donne."), indent=indent
        )

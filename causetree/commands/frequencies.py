"""`causetree frequencies`: exact release and accident frequencies, with what makes them up."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from causetree.checking import check_files
from causetree.commands.arguments import add_json, add_study, command_line
from causetree.rendering import console
from causetree.societal import print_closing, print_lead
from knowledge_base.files.studies import load_study
from ontology.language import tr
from ontology.numbers import show
from reasoner.frequencies import AccidentFrequency, Frequencies, ReleaseFrequency, study_frequencies
from reasoner.frequencies.results import Quantified
from reasoner.frequencies.wording import frequency_label, kind_label, origin_label
from reasoner.lopa.wording import per_year

MOST_ROWS = 10


def frequencies_of(study: Path, release: str | None = None) -> Frequencies:
    """Of the whole study, or of one SUBSYSTEM/RELEASE and its accidents."""
    files = load_study(study)
    with files.locating_faults():
        result = study_frequencies(check_files(files))
    if release is None:
        return result
    accidents = tuple(accident for accident in result.accidents if accident.release == release)
    return replace(result, releases=(result.release(release),), accidents=accidents)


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
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = frequencies_of(arguments.study, arguments.release)
    if arguments.json:
        console.print_json(result)
    elif arguments.release:
        _print_release(result.releases[0], result.accidents)
        print_closing((), result.warnings, ())
    else:
        _print_study(result)
        print_closing((), result.warnings, ())
        computed = [release for release in result.releases if release.computed]
        if largest := max(computed, key=lambda release: release.computed or 0, default=None):
            console.say()
            console.say_command(tr("Next:", "Ensuite :"), command_line("frequencies", arguments.study, largest.id))
    return 0 if result.complete else 1


def _print_study(result: Frequencies) -> None:
    releases, accidents = result.releases, result.accidents
    if not releases and not accidents:
        console.say(tr("The study has no release and no accident.", "L'étude n'a ni libération ni accident."))
        return
    lacking = result.lacking
    counts = tr(
        f"Releases: {len(releases)}. Accidents: {len(accidents)}. Incomplete: {len(lacking)}.",
        f"Libérations : {len(releases)}. Accidents : {len(accidents)}. Incomplets : {len(lacking)}.",
    )
    console.say((counts, console.DOUBTFUL if lacking else console.HEADING))
    print_lead([need for each in lacking for need in each.missing], result.warnings)
    if releases:
        console.say()
        console.table(
            [tr("release", "libération"), tr("frequency", "fréquence"), tr("from", "origine")],
            [[release.id, _frequency(release), origin_label(release)] for release in releases],
        )
    if accidents:
        console.say()
        console.table(
            ["accident", tr("frequency", "fréquence"), tr("release", "libération")],
            [[accident.id, _frequency(accident), accident.release or ""] for accident in accidents],
        )
    if lacking:
        _heading(tr("What is needed", "Ce qui manque"))
        for missing in dict.fromkeys(missing for entry in lacking for missing in entry.missing):
            console.say("- ", missing, indent=2)


def _print_release(release: ReleaseFrequency, accidents: tuple[AccidentFrequency, ...]) -> None:
    console.say((f"{release.id} ({release.name})", console.HEADING), tr(": ", " : "), _frequency(release))
    for reason in release.missing or (release.because,):
        console.say(reason)
    if release.computed is not None and release.frequency != release.computed:
        part = per_year(release.computed)
        console.say(
            tr(
                f"The trees that can be computed give {part}; the shares below are of that figure.",
                f"Les arbres calculables donnent {part} ; les parts ci-dessous s'y rapportent.",
            )
        )
    if release.contributors:
        _print_parts(release)
    if release.steps:
        _heading(tr("Event tree", "Arbre d'événements"))
    said = set(release.missing)
    for step in release.steps:
        indent = 2 + 2 * min(step.depth, 15)
        console.say(f"{step.name} [{step.id}]", tr(": ", " : "), _frequency(step), indent=indent)
        for reason in [missing for missing in step.missing if missing not in said] if step.missing else [step.because]:
            console.say((reason, console.QUIET), indent=indent + 2)
        said.update(step.missing)
    if accidents:
        _heading("Accidents")
    for accident in accidents:
        console.say(accident.id, tr(": ", " : "), _frequency(accident), indent=2)
        console.say((accident.because, console.QUIET), indent=4)


def _print_parts(release: ReleaseFrequency) -> None:
    assert release.computed
    contributors, cut_sets = release.contributors[:MOST_ROWS], release.cut_sets[:MOST_ROWS]
    _heading(tr("Largest contributors", "Principaux contributeurs") + _of(len(contributors), len(release.contributors)))
    console.say(
        (
            tr(
                "The share that would go if it never happened or never failed. Shares overlap.",
                "La part qui disparaîtrait sans cette cause ou cette défaillance. Les parts se recoupent.",
            ),
            console.QUIET,
        )
    )
    console.table(
        [tr("share", "part"), tr("kind", "nature"), "id", tr("name", "nom")],
        [[_percent(part.share), kind_label(part), part.id, part.name] for part in contributors],
    )
    _heading(tr("Minimal cut sets", "Coupes minimales") + _of(len(cut_sets), release.cut_set_count))
    console.table(
        [tr("frequency", "fréquence"), tr("initiator", "initiateur"), tr("with", "avec")],
        [[per_year(cut_set.frequency), cut_set.initiator, ", ".join(cut_set.events) or "–"] for cut_set in cut_sets],
    )


def _heading(text: str) -> None:
    console.say()
    console.say((text, console.HEADING))


def _of(shown: int, count: int) -> str:
    return "" if shown == count else tr(f" ({shown} of {count})", f" ({shown} sur {count})")


def _percent(share: Fraction) -> str:
    return f"{show(100 * share)} %" if share >= Fraction(1, 1000) else "< 0.1 %"


def _frequency(entry: Quantified) -> console.Span:
    return (frequency_label(entry), console.DOUBTFUL if entry.missing else "")

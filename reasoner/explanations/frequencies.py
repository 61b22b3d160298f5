"""The page of the frequencies: each release, release step and accident, with what makes it up."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ontology.language import tr
from reasoner.explanations.page import Headline, Item, Page, Paragraph, Row, Section, Span, Table, listed, tabled
from reasoner.explanations.phrases import percent
from reasoner.explanations.verdicts import closing
from reasoner.frequencies.results import AccidentFrequency, Frequencies, Quantified, ReleaseFrequency, StepFrequency
from reasoner.frequencies.wording import frequency_label, kind_label, origin_label
from reasoner.lopa.wording import per_year

MOST_ROWS = 10


def frequencies_page(result: Frequencies) -> Page:
    lacking = {each.address for each in result.lacking}
    missing = list(dict.fromkeys(words for each in result.lacking for words in each.missing))
    counts = tr(
        f"Releases: {len(result.releases)}. Accidents: {len(result.accidents)}. Incomplete: {len(lacking)}.",
        f"Libérations : {len(result.releases)}. Accidents : {len(result.accidents)}. Incomplets : {len(lacking)}.",
    )
    yield Headline(tr("Frequencies", "Fréquences"), _state(result), counts, missing, result.warnings)
    accidents = [_accident(accident, accident.address in lacking) for accident in result.accidents]
    following = defaultdict(list)
    for accident, item in zip(result.accidents, accidents, strict=True):
        following[accident.release].append(replace(item, minor=True))
    releases = [_release(each, each.address in lacking, following[each.id]) for each in result.releases]
    key = tr(
        "From cause trees: each distinct initiator's frequency, times the exact probability that a path is open.",
        "D'après les arbres : la fréquence de chaque initiateur, fois la probabilité exacte qu'un chemin soit ouvert.",
    )
    yield Section(tr("Releases", "Libérations"), releases, tr("Release", "Libération"), key=key, compact=True)
    yield Section("Accidents", accidents, "Accident", compact=True, address=("accidents",))
    yield from closing(missing, result.warnings, ())


def _state(result: Frequencies) -> Span:
    if result.lacking:
        return Span(tr("incomplete", "incomplètes"), "unknown")
    if result.releases or result.accidents:
        return Span(tr("known", "connues"), "neutral")
    return Span(tr("the study has no release and no accident", "l'étude n'a ni libération ni accident"), "neutral")


def _item(entry: Quantified, is_lacking: bool) -> Item:
    item = Item(entry.id, entry.name, address=entry.address)
    if is_lacking:
        return replace(item, verdict=Span(frequency_label(entry), "unknown"), missing=entry.missing)
    return replace(item, figures={tr("Frequency", "Fréquence"): frequency_label(entry)}, reasons=[entry.because])


def _release(release: ReleaseFrequency, is_lacking: bool, accidents: Sequence[Item]) -> Item:
    item = _item(release, is_lacking)
    reasons = item.reasons
    if release.impossible:
        reasons = [release.impossible]
    elif release.stated is None:
        reasons = []
    return replace(
        item,
        figures={**item.figures, tr("From", "Origine"): origin_label(release)},
        note="" if is_lacking else frequency_label(release),
        reasons=reasons,
        working=partial(_make_up, release),
        children=[*map(_step, release.steps), *accidents],
        folded=True,
    )


def _make_up(release: ReleaseFrequency) -> Page:
    if not release.contributors:
        return
    contributors, cut_sets = release.contributors[:MOST_ROWS], release.cut_sets[:MOST_ROWS]
    rows = [Row([percent(each.share), f"{each.id} {each.name}", kind_label(each)]) for each in contributors]
    heading = tr("Largest contributors", "Principaux contributeurs") + _of(len(rows), len(release.contributors))
    yield from tabled(heading, [tr("Share", "Part"), tr("Contributor", "Contributeur"), tr("Kind", "Nature")], rows, 4)
    computed = per_year(release.computed)
    meaning = tr(
        f"The trees that can be computed give {computed}. A share is the part of that which would go if the "
        "contributor never happened or never failed. Shares overlap.",
        f"Les arbres calculables donnent {computed}. Une part est ce qui en disparaîtrait sans cette cause ou cette "
        "défaillance. Les parts se recoupent.",
    )
    yield Paragraph(Span(meaning, "quiet"))
    heading = tr("Minimal cut sets", "Coupes minimales") + _of(len(cut_sets), release.cut_set_count)
    rows = [Row([per_year(each.frequency), " + ".join((each.initiator, *each.events))]) for each in cut_sets]
    yield Table([tr("Frequency", "Fréquence"), heading], rows)


def _of(shown: int, count: int) -> str:
    return "" if shown == count else tr(f" ({shown} of {count})", f" ({shown} sur {count})")


def _step(step: StepFrequency) -> Item:
    refusals = [refusal.because for refusal in step.not_credited if step.missing]
    return replace(
        _item(step, bool(step.missing)),
        id="",
        name="» " * min(step.depth + 1, 8) + f"{step.name} [{step.id}]",
        working=partial(listed, tr("No credit", "Sans crédit"), refusals, 4),
        minor=True,
    )


def _accident(accident: AccidentFrequency, is_lacking: bool) -> Item:
    item = _item(accident, is_lacking)
    figures = {**item.figures, tr("Release", "Libération"): accident.release or ""}
    return replace(item, figures=figures, note="" if is_lacking else frequency_label(accident))

"""Targets, total frequencies, broken rules, regulatory verdicts and suggestions, before and after."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import fields
from fractions import Fraction
from pathlib import PurePath

from ontology.language import slug, tr
from ontology.model.catalogue import Catalogue
from ontology.model.plant import Subsystem
from ontology.model.study import TargetBand
from ontology.model.trees import Release
from ontology.places import Address
from ontology.rdf.shacl import ShapesFile
from reasoner.changes.judgements import Judgement
from reasoner.changes.pairing import Pairing, match
from reasoner.changes.results import Change, Effect, from_to
from reasoner.changes.scenarios import frequency_change, told_apart
from reasoner.changes.version import Version
from reasoner.frequencies.results import AccidentFrequency, ReleaseFrequency
from reasoner.results import Finding

_DOUBTFUL_CREDIT = (
    "optimistic-pfd",
    "high-demand",
    "near-tag",
    "basis-mismatch",
    "ineffective-measure",
    "stacked-conditions",
    "implausible-target",
)
"""Warnings that a credit which was given may not be deserved."""


def target_changes(pairing: Pairing) -> Iterator[Change]:
    studies = pairing.old.study, pairing.new.study
    for old, new in pairing.pairs:
        if isinstance(old.record, Release) and isinstance(new.record, Release):
            targets = studies[0].target_of(old.record), studies[1].target_of(new.record)
            yield from _target(pairing.new.name(new.address), *targets)
    olds, news = (study.target_matrix.items() for study in studies)
    categories = match(olds, news, [lambda entry, _: (slug(entry[0]), entry[1]), lambda entry, _: slug(entry[0])])[0]
    for (_, before), (category, after) in categories:
        limits = sorted({band.up_to for band in (*before, *after) if band.up_to is not None})
        moves = dict.fromkeys((_band(before, mass), _band(after, mass)) for mass in (*limits, None))
        for targets in moves:
            yield from _target(f"target_matrix/{category}", *targets)


def _band(bands: Sequence[TargetBand], mass: Fraction | None) -> Fraction | None:
    """The target for a mass; None stands for one above every limit."""
    holding = [band for band in bands if band.up_to is None or (mass is not None and mass <= band.up_to)]
    return min(holding, key=lambda band: (band.up_to is None, band.up_to or 0, band.target)).target if holding else None


def _target(at: str, old: Fraction | None, new: Fraction | None) -> Iterator[Change]:
    if old != new:
        relaxed = old is not None and (new is None or new > old)
        subject = tr("target relaxed", "cible assouplie") if relaxed else tr("target", "cible")
        yield Change("target", "worse" if relaxed else "neutral", at, from_to(subject, *told_apart(old, new)), old, new)


def total_changes(pairing: Pairing) -> Iterator[Change]:
    old, new = pairing.old.frequencies, pairing.new.frequencies
    totals: list[ReleaseFrequency | AccidentFrequency] = [*new.releases, *new.accidents]
    now = {each.address: each for each in totals}
    totals = [*old.releases, *old.accidents]
    for before in totals:
        after = now.get(pairing.counterpart(before.address) or ())
        if isinstance(before, ReleaseFrequency) and isinstance(after, ReleaseFrequency):
            subject = tr("frequency of the release", "fréquence de la libération")
            yield from frequency_change(after.id, subject, before.frequency, after.frequency)
            if before.frequency is None and after.frequency is None:
                subject = tr("part of its frequency that is known", "part connue de sa fréquence")
                yield from frequency_change(after.id, subject, before.computed, after.computed)
        elif after is not None:
            subject = tr("frequency of the accident", "fréquence de l'accident")
            yield from frequency_change(after.id, subject, before.frequency, after.frequency)
            stated = pairing.old.study.accidents[before.id].frequency, pairing.new.study.accidents[after.id].frequency
            is_waived = any(waiver.address == after.address for waiver in new.waivers)
            if (
                stated[0] is None
                and stated[1]
                and after.frequency == stated[1] < (before.frequency or 0)
                and not is_waived
            ):
                yield _stated_lower(after.id, before.frequency, stated[1])


def waiver_changes(pairing: Pairing) -> Iterator[Change]:
    """A written reason that has come to carry a figure, whether the reason or the figure is what changed."""
    earlier = {pairing.carried(waiver.address) for waiver in pairing.old.frequencies.waivers}
    for waiver in pairing.new.frequencies.waivers:
        if waiver.address not in earlier:
            message = tr("new waiver: ", "nouvelle dérogation : ") + f"{waiver.what} ('{waiver.reason}')"
            yield Change("waiver", "worse", waiver.at, message, waiver.replaces, waiver.counts or waiver.reason)


def _stated_lower(at: str, computed: Fraction | None, stated: Fraction | None) -> Change:
    subject = tr("a stated frequency overrides a higher computed one", "une fréquence saisie masque celle calculée")
    return Change("waiver", "worse", at, from_to(subject, *told_apart(computed, stated)), computed, stated)


def rule_changes(pairing: Pairing) -> Iterator[Change]:
    def place(finding: Finding, is_old: bool) -> Hashable:
        return finding.rule, finding.severity, pairing.carried(finding.address) if is_old else finding.address

    def holder(finding: Finding, is_old: bool) -> Hashable:
        starts = (finding.address[:length] for length in range(len(finding.address), -1, -1))
        paired = next(at for at in starts if (pairing.counterpart if is_old else pairing.origin)(at) is not None)
        return finding.rule, finding.severity, pairing.counterpart(paired) if is_old else paired

    _, mended, broken = match(pairing.old.check.findings, pairing.new.check.findings, [place, holder])
    for finding in broken:
        is_error = finding.severity == "error"
        lead = (
            tr("new rule error", "nouvelle règle enfreinte") if is_error else tr("new warning", "nouvel avertissement")
        )
        if is_error or finding.rule != "dependent-measures":  # which is told as a new dependence
            effect: Effect = "worse" if is_error or finding.rule in _DOUBTFUL_CREDIT else "neutral"
            yield Change("rule", effect, finding.at, f"{lead} [{finding.rule}] {finding.message}", None, finding.rule)
    for finding in mended:
        if finding.severity == "error":
            message = tr(f"the rule error [{finding.rule}] is gone", f"l'erreur [{finding.rule}] a disparu")
            yield Change("rule", "better", finding.at, message, finding.rule)
    for shapes in match(pairing.old.shapes, pairing.new.shapes, [lambda shapes, _: shapes.text, _graph])[1]:
        message = tr(
            "the site's rules in this file were changed or dropped", "ces règles du site ont changé ou disparu"
        )
        yield Change("rule", "worse", PurePath(shapes.file).name, message)


def _graph(shapes: ShapesFile, _is_old: bool) -> Hashable:
    """The same for any layout, prefixes and comments."""
    import pyoxigraph as ox

    graph = ox.Dataset(ox.parse(shapes.text, ox.RdfFormat.TURTLE, base_iri="urn:causetree:shapes"))
    graph.canonicalize(ox.CanonicalizationAlgorithm.UNSTABLE)
    return frozenset(map(str, graph))


def judgement_changes(pairing: Pairing) -> Iterator[Change]:
    def things(judgement: Judgement, is_old: bool) -> list[Address]:
        return [pairing.carried(thing) if is_old else thing for thing in judgement.things]

    pairs, removed, added = match(
        pairing.old.judgements,
        pairing.new.judgements,
        [
            lambda each, is_old: (each.topic, frozenset(things(each, is_old))),
            lambda each, _: (each.topic, each.subject),
            lambda each, is_old: (each.topic, frozenset(thing[:2] for thing in things(each, is_old))),
        ],
    )
    for old in removed:
        message = from_to(old.subject, old.label, tr("not assessed", "non évalué"))
        yield Change("verdict", "worse", _judged(pairing.old, old), message, old.verdict)
    for new in added:
        message = from_to(new.subject, tr("not assessed", "non évalué"), new.label)
        yield Change(
            "verdict", "neutral" if new.passed else "worse", _judged(pairing.new, new), message, None, new.verdict
        )
    for old, new in pairs:
        if old.verdict != new.verdict:
            hidden = "incomplete" in (old.verdict, new.verdict) and not new.passed
            effect: Effect = "better" if new.rank < old.rank else "neutral"
            if hidden or new.rank > old.rank:
                effect = "worse"
            message = from_to(new.subject, old.label, new.label)
            yield Change("verdict", effect, _judged(pairing.new, new), message, old.verdict, new.verdict)


def _judged(version: Version, judgement: Judgement) -> str:
    names = dict.fromkeys(version.name(thing[:2]) for thing in judgement.things)
    return ", ".join(names) or judgement.topic


def suggestion_changes(pairing: Pairing) -> Iterator[Change]:
    """A typical cause source that applies only now is worse for as long as nobody has examined it."""
    old, new = pairing.old, pairing.new
    same_knowledge = old.expertise == new.expertise and _entries(old.catalogue) == _entries(new.catalogue)
    for key, subsystem in new.study.subsystems.items():
        origin = pairing.origin(("subsystems", key))
        if origin and same_knowledge and _facts(old.study.subsystems[str(origin[1])]) == _facts(subsystem):
            continue
        before = old.suggestions(str(origin[1])) if origin else ()
        applied = {each.id for each in before if each.certainty == "applies"}
        for each in new.suggestions(key):
            if each.certainty == "applies" and each.id not in applied:
                lead = tr(f"now applies ({each.standing_label})", f"s'applique désormais ({each.standing_label})")
                message = f"{lead}{tr(':', ' :')} {each.name}. {each.because}"
                yield Change(
                    "suggestion", "worse" if each.standing == "open" else "neutral", key, message, None, each.id
                )


def _facts(subsystem: Subsystem) -> Subsystem:
    return subsystem.but(releases={}, cause_sources={}, dismissed={})


def _entries(catalogue: Catalogue) -> list[object]:
    return [getattr(catalogue, field.name) for field in fields(catalogue)]

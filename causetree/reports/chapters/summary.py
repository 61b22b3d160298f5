"""The opening: where the study stands, its gaps, and what was not judged."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from causetree.assessment import Assessment
from causetree.reports.chapters.titles import REGIMES, Part, title
from causetree.reports.inputs import Inputs
from ontology.language import tr
from ontology.model.criteria import CriteriaLog, Criterion, UsedCriterion, rests_on_reconstruction
from ontology.places import Place
from reasoner.explanations.page import Block, Content, Heading, Paragraph, Row, Span, Table, Tone, anchor, tabled
from reasoner.explanations.phrases import TONES, colon, counted, named, tally, verdict_tone
from reasoner.lopa import wording
from reasoner.lopa.results import Scenario
from reasoner.regimes.blackout.review import BlackoutReview
from reasoner.regimes.france.results import FrenchVerdict
from reasoner.regimes.switzerland.results import SwissVerdict
from reasoner.regimes.wallonia.results import WalloonVerdict
from reasoner.results import CheckResult, Finding

Judged = WalloonVerdict | BlackoutReview | SwissVerdict | FrenchVerdict


@dataclass(frozen=True)
class Standing:
    """Where the study stands under LOPA or one regime. One that was not assessed has no `passed`."""

    part: Part
    name: str
    label: str
    tone: Tone
    because: str
    passed: bool | None
    criteria: Sequence[UsedCriterion] = ()
    missing: Sequence[str] = ()
    warnings: Sequence[str] = ()


def standings(assessed: Assessment) -> list[Standing]:
    return [_lopa(assessed.check), *(_regime(assessed, part) for part in REGIMES)]


def _lopa(check: CheckResult) -> Standing:
    name = tr("LOPA and the rules of the method", "LOPA et règles de la méthode")
    counts = [tally(scenario.verdict for scenario in check.scenarios)]
    if errors := sum(finding.severity == "error" for finding in check.findings):
        counts.append(counted(errors, "rule error|rule errors", "règle enfreinte|règles enfreintes"))
    if qualitative := sum(not tree.lopa for tree in check.trees):
        trees = counted(qualitative, "qualitative tree|qualitative trees", "arbre qualitatif|arbres qualitatifs")
        counts.append(trees + tr(", not judged", ", sans verdict"))
    scenarios = counted(len(check.scenarios), "scenario|scenarios", "scénario|scénarios")
    because = (
        tr("; ", "\u00a0; ").join([colon(scenarios, counts[0]) if check.scenarios else scenarios, *counts[1:]]) + "."
    )
    warnings = [*(f.message for f in check.findings if f.severity == "warning"), *map(str, check.waivers)]
    missing = [f"{each.id}{tr(':', ' :')} {each.missing[0]}." for each in check.scenarios if each.missing][:1]
    label, tone, passed = _lopa_verdict(check)
    return Standing("worksheets", name, label, tone, because, passed, _limits_passed(check), missing, warnings)


def _lopa_verdict(check: CheckResult) -> tuple[str, Tone, bool | None]:
    if any(scenario.verdict == "gap" for scenario in check.scenarios):
        return tr("gaps", "écarts"), "bad", False
    if not check.passed:
        return wording.verdict_label("incomplete"), "doubtful", False
    if not check.scenarios:
        return tr("not assessed", "non évalué"), "neutral", None
    return tr("targets met", "cibles atteintes"), "good", True


def _limits_passed(check: CheckResult) -> Sequence[UsedCriterion]:
    """The limits on claims are among LOPA's criteria only where a claim passes one."""
    log = CriteriaLog()
    if any(each.limit and each.stated and each.stated < each.limit for each in check.measures):
        for id, criterion in check.values.rulebook.limits:
            if isinstance(criterion, Criterion):
                log.note(id, criterion)
    return log.used


def _regime(assessed: Assessment, part: Part) -> Standing:
    name = title(part)

    def standing(found: Judged, tone: Tone, because: str, more: Sequence[UsedCriterion] = ()) -> Standing:
        criteria = (*found.criteria, *more)
        return Standing(part, name, found.label, tone, because, found.passed, criteria, found.missing, found.warnings)

    if part == "seveso" and (tier := assessed.seveso):
        tone: Tone = "neutral" if tier.passed else "doubtful"
        missing = () if tier.passed else tier.missing
        return Standing(part, name, tier.label, tone, tier.because, tier.passed, tier.criteria, missing)
    if part == "wallonia" and (walloon := assessed.wallonia):
        return standing(walloon, verdict_tone(walloon.verdict), walloon.because)
    if part == "blackout" and (review := assessed.blackout):
        checks = (*review.checks, review.restart)
        met = sum(check.verdict == "met" for check in checks)
        because = tr(f"Checks met: {met} of {len(checks)}.", f"Points satisfaits : {met} sur {len(checks)}.")
        return standing(review, TONES[review.verdict], because)
    if part == "switzerland" and (swiss := assessed.switzerland):
        because = tr("; ", "\u00a0; ").join(colon(each.name, each.label) for each in swiss.indicators)
        return standing(swiss, verdict_tone(swiss.verdict), f"{because}." if because else "")
    if part == "france" and (french := assessed.france):
        tone = "doubtful" if french.verdict == "acceptable" and not french.passed else verdict_tone(french.verdict)
        return standing(french, tone, french.because, french.low_wind.criteria if french.low_wind else ())
    because = tr("The study does not ask for this regime.", "L'étude ne demande pas ce régime.")
    if part == "seveso":
        because = tr("The study gives no quantity.", "L'étude n'indique aucune quantité.")
    return Standing(part, name, tr("not assessed", "non évalué"), "neutral", because, None)


def verdict_table(found: Sequence[Standing]) -> Table:
    caveat = tr(
        "Rests on reconstructed criteria, to be checked against the publication.",
        "Repose sur des critères reconstitués, à contrôler dans la publication.",
    )
    return Table(
        [(tr("Assessment", "Évaluation"), 3), ("Verdict", 2.2), (tr("Why", "Pourquoi"), 6)],
        [
            Row(
                [
                    each.name,
                    Span(each.label, each.tone),
                    (*_cautions(each), Span(caveat if rests_on_reconstruction(each.criteria) else "", "strong")),
                ],
                "muted" if each.passed is None else None,
            )
            for each in found
        ],
    )


def _cautions(standing: Standing) -> Iterator[str | Span]:
    if standing.missing:
        yield Span(colon(tr("Enter next", "À saisir d'abord"), standing.missing[0]), "strong")
    yield standing.because
    if standing.warnings:
        notes = counted(len(standing.warnings), "warning or note|warnings and notes", "remarque|remarques")
        yield Span(tr(f"Read it with its {notes}.", f"À lire avec {notes}."), "strong")


def summary(assessed: Assessment, inputs: Inputs, with_worksheets: bool) -> Iterator[Block]:
    check, scenario = assessed.check, tr("Scenario", "Scénario")
    gaps = [each for each in check.scenarios if each.verdict == "gap"]
    yield from tabled(
        tr("Gaps, worst first", "Écarts, du pire au moindre"),
        [
            (scenario, 5),
            (tr("Frequency", "Fréquence"), 1.4),
            (tr("Target", "Cible"), 1.2),
            (tr("Still needed", "Il manque"), 1.7),
            (tr("Measures with no credit", "Mesures sans crédit"), 2.7),
        ],
        (_gap(each, with_worksheets) for each in gaps),
    )
    if not gaps:
        found = tr("No scenario that could be judged has a gap.", "Aucun scénario jugé ne présente d'écart.")
        yield Paragraph(found if check.scenarios else tr("No scenario was judged.", "Aucun scénario n'a été jugé."))
    yield from tabled(
        tr("Incomplete scenarios: no verdict", "Scénarios incomplets : pas de verdict"),
        [(scenario, 5), (tr("What is missing", "Ce qui manque"), 7)],
        (
            Row([_scenario(each, with_worksheets), "; ".join(each.missing)])
            for each in check.scenarios
            if each.verdict == "incomplete"
        ),
    )
    columns = [(tr("Where", "Où"), 3.4), (tr("Rule", "Règle"), 2.3), (tr("Finding", "Constat"), 6.3)]
    for severity, heading in (
        ("error", tr("Rule errors", "Règles enfreintes")),
        ("warning", tr("Warnings", "Avertissements")),
    ):
        yield from tabled(heading, columns, (_finding(f, inputs) for f in check.findings if f.severity == severity))
    if assessed.study.subsystems:
        yield Heading(tr("What the study covers", "Ce que l'étude couvre"))
        yield Paragraph(
            tr(
                "A scenario that is met says nothing of the causes that the study leaves out.",
                "Un scénario qui atteint sa cible ne dit rien des causes que l'étude ne traite pas.",
            )
        )
        yield _coverage(assessed)


def _scenario(scenario: Scenario, linked: bool) -> Content:
    return scenario.name, Span(scenario.id, "quiet", "#" + anchor("scenario", scenario.id) if linked else "")


def _gap(scenario: Scenario, linked: bool) -> Row:
    needed = wording.pfd_with_sil(scenario.required_pfd, scenario.required_sil) if scenario.required_pfd else ""
    refused = tuple(f"{each.id} ({wording.reason_label(each.reason)})" for each in scenario.not_credited)
    return Row([_scenario(scenario, linked), *wording.frequency_and_target(scenario), needed, refused or "–"])


def _finding(finding: Finding, inputs: Inputs) -> Row:
    place = Place(inputs.name_of(Path(finding.file)) if finding.file else None, finding.line)
    return Row([(finding.at, Span(str(place), "quiet")), finding.rule, finding.message])


def _coverage(assessed: Assessment) -> Table:
    rows = []
    for key, subsystem in assessed.study.subsystems.items():
        trees = [tree for tree in assessed.check.trees if tree.subsystem == key]
        verdicts = tally(scenario.verdict for tree in trees for scenario in tree.scenarios)
        counts = len(trees), sum(not tree.lopa for tree in trees), len(assessed.open_suggestions(key))
        rows.append(Row([named(key, subsystem.label), verdicts or tr("none", "aucun"), *map(str, counts)]))
    columns = [
        (tr("Subsystem", "Sous-système"), 3.8),
        (tr("Scenarios", "Scénarios"), 2.8),
        (tr("Cause trees", "Arbres des causes"), 1.4),
        (tr("Of which qualitative", "Dont qualitatifs"), 1.6),
        (tr("Typical cause sources still open", "Sources de causes types à examiner"), 2.4),
    ]
    return Table(columns, rows)

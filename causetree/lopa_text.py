"""LOPA results as text for the terminal."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from causetree.rendering.console import BAD, DOUBTFUL, GOOD, HEADING, QUIET, Span, say, table
from causetree.societal import print_lead, print_list
from ontology.language import counted, tr
from ontology.places import Place
from reasoner.lopa import wording
from reasoner.lopa.results import Scenario
from reasoner.results import CheckResult, Explanation, Finding

MOST_SHOWN = 12

_STYLES = {"met": GOOD, "gap": BAD, "incomplete": DOUBTFUL, "error": BAD, "warning": DOUBTFUL}


def print_check(result: CheckResult, everything: bool, folder: Path | None = None) -> None:
    """Worst first. Unless `everything` is asked for, long lists are cut and say so. Files are named from `folder`."""
    most = None if everything else MOST_SHOWN
    say((result.study or tr("Study", "Étude"), HEADING))
    say(*_summary(result))
    gaps, incomplete, met = ([s for s in result.scenarios if s.verdict == v] for v in ("gap", "incomplete", "met"))
    if incomplete and incomplete[0].missing:
        print_lead([f"{incomplete[0].id}{tr(':', ' :')} {incomplete[0].missing[0]}"], ())
    if gaps:
        _heading(tr("Gaps, worst first", "Écarts, du pire au moindre"), BAD)
        for scenario in gaps[:most]:
            _print_gap(scenario)
        _more(gaps, most)
    _print_findings(tr("Rule errors", "Règles enfreintes"), "error", result.findings, most, folder)
    if incomplete:
        _heading(tr("Incomplete: no verdict", "Incomplets : pas de verdict"), DOUBTFUL)
        for scenario in incomplete[:most]:
            say((scenario.id, HEADING), tr(": ", " : "), "; ".join(scenario.missing), indent=2)
        _more(incomplete, most)
    _print_findings(tr("Warnings", "Avertissements"), "warning", result.findings, most, folder)
    print_list(tr("Waivers", "Dérogations"), (waiver.briefly for waiver in result.waivers))
    if met and (everything or len(result.scenarios) <= MOST_SHOWN):
        say()
        table(
            [tr("Met", "Atteints"), tr("frequency", "fréquence"), tr("target", "cible"), ""],
            [[f"  {each.id}", *wording.frequency_and_target(each), _warned(each)] for each in met],
        )
    elif met:
        say()
        say((tr("--all also lists the scenarios that are met.", "--all liste aussi les scénarios atteints."), QUIET))


def print_explanation(explanation: Explanation) -> None:
    scenario = explanation.scenario
    say((scenario.id, HEADING))
    say(scenario.name)
    frequency, target = wording.frequency_and_target(scenario)
    verdict = (wording.verdict_label(scenario.verdict).upper(), _STYLES[scenario.verdict])
    say(
        verdict,
        tr(f": {frequency} against a target of {target}", f" : {frequency} pour une cible de {target}"),
        _needs(scenario),
    )
    for reason in scenario.missing:
        say(f"- {reason}", indent=2)
    say()
    table(
        [
            tr("From the start to the release", "Du départ à la libération"),
            tr("kind", "nature"),
            tr("value", "valeur"),
            tr("frequency", "fréquence"),
        ],
        [
            [
                ("  " * (line.depth + 1) + wording.factor_label(line), "" if line.standing == "counted" else QUIET),
                wording.kind_label(line),
                wording.value_label(line),
                wording.per_year(line.frequency) if line.frequency is not None else "",
            ]
            for line in scenario.factors
        ],
    )
    noted = [line for line in scenario.factors if line.note or (line.standing == "dropped" and line.value is not None)]
    if noted:
        _heading(tr("What does not count, and why", "Ce qui ne compte pas, et pourquoi"), HEADING)
        for line in noted:
            say((line.id if line.is_measure else line.name, HEADING), " - ", wording.standing_label(line), indent=2)
    if explanation.remedies:
        _heading(tr("What would close the gap", "Ce qui comblerait l'écart"), HEADING)
        for remedy in explanation.remedies:
            outcome = tr("closes it", "suffit") if remedy.closes else tr("not enough alone", "ne suffit pas seul")
            result = (f"{wording.per_year(remedy.frequency)}, {outcome}", GOOD if remedy.closes else DOUBTFUL)
            say("- ", remedy.advice, tr(": ", " : "), result, indent=2)
    told = ("dependent-measures", "untested")
    findings = [finding for finding in explanation.findings if finding.rule not in told]
    _print_findings(tr("Rule errors", "Règles enfreintes"), "error", findings, None, None)
    _print_findings(tr("Warnings", "Avertissements"), "warning", findings, None, None)


def _summary(result: CheckResult) -> list[Span]:
    verdicts = Counter(scenario.verdict for scenario in result.scenarios)
    severities = Counter(finding.severity for finding in result.findings)
    counts = [
        (verdicts["gap"], tr("gap|gaps", "écart|écarts"), BAD),
        (verdicts["incomplete"], tr("incomplete|incomplete", "incomplet|incomplets"), DOUBTFUL),
        (verdicts["met"], tr("met|met", "atteint|atteints"), GOOD),
        (severities["error"], tr("rule error|rule errors", "règle enfreinte|règles enfreintes"), BAD),
        (severities["warning"], tr("warning|warnings", "avertissement|avertissements"), DOUBTFUL),
    ]
    spans: list[Span] = [counted(len(result.scenarios), tr("scenario|scenarios", "scénario|scénarios"))]
    spans += [tr(" in ", " dans "), counted(len(result.trees), tr("tree|trees", "arbre|arbres"))]
    if qualitative := sum(not tree.lopa for tree in result.trees):
        spans.append(tr(f" ({qualitative} qualitative, not judged)", f" (dont {qualitative} sans LOPA)"))
    for position, (count, words, style) in enumerate(entry for entry in counts if entry[0]):
        spans += [", " if position else tr(": ", " : "), (counted(count, words), style)]
    if result.waivers:
        spans += [", ", (counted(len(result.waivers), tr("waiver|waivers", "dérogation|dérogations")), DOUBTFUL)]
    if not result.scenarios:
        spans.append((tr(". Nothing was judged.", ". Rien n'a été jugé."), DOUBTFUL))
    return spans


def _warned(scenario: Scenario) -> Span:
    return ("! " + ", ".join(scenario.warnings), DOUBTFUL) if scenario.warnings else ""


def _print_gap(scenario: Scenario) -> None:
    frequency, target = wording.frequency_and_target(scenario)
    say((scenario.id, HEADING), indent=2)
    lost = ", ".join(f"{refusal.id} ({wording.reason_label(refusal.reason)})" for refusal in scenario.not_credited)
    say(frequency, tr(", target ", ", cible "), target, _needs(scenario), indent=4)
    if lost:
        say((tr(f"no credit: {lost}", f"aucun crédit : {lost}"), QUIET), indent=4)


def _needs(scenario: Scenario) -> str:
    if scenario.required_pfd is None:
        return ""
    needed = wording.pfd_with_sil(scenario.required_pfd, scenario.required_sil)
    return tr(f"; needs a further {needed}", f" ; il manque une {needed}")


def _print_findings(
    title: str, severity: str, findings: Sequence[Finding], most: int | None, folder: Path | None
) -> None:
    chosen = [finding for finding in findings if finding.severity == severity]
    if chosen:
        _heading(title, _STYLES[severity])
    for finding in chosen[:most]:
        file = str(Path(finding.file).relative_to(folder)) if folder and finding.file else finding.file
        say((str(Place(file, finding.line)), HEADING), f" {finding.at} ", (f"[{finding.rule}]", QUIET), indent=2)
        say(finding.message, indent=4)
    _more(chosen, most)


def _heading(title: str, style: str) -> None:
    say()
    say((title, style))


def _more(items: Sequence[object], most: int | None) -> None:
    if most is not None and (more := len(items) - most) > 0:
        say((tr(f"… and {more} more; --all lists them.", f"… et {more} autres ; --all les liste."), QUIET), indent=2)

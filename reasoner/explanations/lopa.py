"""The pages of LOPA: the check of a whole study, one scenario's worksheet, and that of a cause source."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from ontology.language import counted, tr
from ontology.missing import Missing
from ontology.model.criteria import CriteriaLog, Criterion, UsedCriterion
from reasoner.explanations.findings import findings_section, of_severity
from reasoner.explanations.page import (
    Bullets,
    Content,
    Headline,
    Item,
    Line,
    Page,
    Paragraph,
    Row,
    Section,
    Span,
    Table,
    anchor,
    listed,
)
from reasoner.explanations.phrases import colon, semicolons, tally
from reasoner.explanations.rules import rule_name
from reasoner.explanations.verdicts import badge, sentences
from reasoner.lopa import wording
from reasoner.lopa.results import Factor, Remedy, Scenario
from reasoner.results import CheckResult, Explanation, Finding
from reasoner.values import Waiver

MOST_SHOWN = 12
_SAID_BY_THE_LINES = ("dependent-measures", "untested")


def verdict_badge(scenario: Scenario) -> Span:
    return badge(wording.verdict_label(scenario.verdict), scenario.verdict)


def lopa_headline(result: CheckResult) -> Headline:
    scenarios = counted(len(result.scenarios), tr("scenario|scenarios", "scénario|scénarios"))
    scenarios += tr(" in ", " dans ") + counted(len(result.trees), tr("tree|trees", "arbre|arbres"))
    if qualitative := sum(not tree.lopa for tree in result.trees):
        scenarios += tr(f" ({qualitative} qualitative, not judged)", f" (dont {qualitative} sans LOPA)")
    errors, warnings = of_severity(result.findings, "error"), of_severity(result.findings, "warning")
    counts = [tally(scenario.verdict for scenario in result.scenarios)]
    for things, words in (
        (errors, tr("rule error|rule errors", "règle enfreinte|règles enfreintes")),
        (warnings, tr("warning|warnings", "avertissement|avertissements")),
        (_waivers(result), tr("waiver|waivers", "dérogation|dérogations")),
    ):
        if things:
            counts.append(counted(len(things), words))
    because = colon(scenarios, ", ".join(filter(None, counts))) if any(counts) else scenarios
    unjudged = "" if result.scenarios else tr(" Nothing was judged.", " Rien n'a été jugé.")
    missing = [
        Missing(each.address, each.key, colon(scenario.id, f"{each}."))
        for scenario in result.scenarios
        for each in scenario.missing[:1]
    ]
    return Headline(
        tr("LOPA and the rules of the method", "LOPA et règles de la méthode"),
        _study_verdict(result),
        (f"{because}.{unjudged}", _without_a_tree(result)),
        missing,
        criteria=_limits_exceeded(result),
    )


def check_page(result: CheckResult, file_name: Callable[[Path], str] = str) -> Page:
    """Worst first."""

    def scenarios(verdict: str) -> list[Item]:
        return [_scenario(scenario) for scenario in result.scenarios if scenario.verdict == verdict]

    scenario = tr("Scenario", "Scénario")
    yield Paragraph(Span(result.study, "strong"))
    yield lopa_headline(result)
    gaps = tr("Gaps, worst first", "Écarts, du pire au moindre")
    yield Section(gaps, scenarios("gap"), scenario, tone="bad", most=MOST_SHOWN)
    yield findings_section(result.findings, "error", MOST_SHOWN, file_name)
    incomplete = tr("Incomplete: no verdict", "Incomplets : pas de verdict")
    yield Section(incomplete, scenarios("incomplete"), scenario, tone="unknown", most=MOST_SHOWN)
    yield findings_section(result.findings, "warning", MOST_SHOWN, file_name)
    yield sentences(tr("Waivers", "Dérogations"), (waiver.briefly for waiver in _waivers(result)))
    is_long = len(result.scenarios) > MOST_SHOWN
    yield Section(tr("Met", "Atteints"), scenarios("met"), scenario, compact=True, minor=is_long)


def worksheet_page(
    explanation: Explanation,
    way_to_mend: Callable[[str], str] = lambda rule: "",
    basis: Callable[[Factor], str] = lambda factor: "",
) -> Page:
    """The verdict and all that qualifies it, then the calculation, then what would close the gap."""
    scenario = explanation.scenario
    frequency, target = wording.frequency_and_target(scenario)
    if scenario.frequency is None:
        frequency = tr("frequency unknown", "fréquence inconnue")
    target = tr("no target", "sans cible") if scenario.target is None else tr("target ", "cible ") + target
    yield Paragraph(
        Line(verdict_badge(scenario), colon("", f"{frequency}, {target}"), Span(_further(scenario), "strong"))
    )
    yield Paragraph(Span(f"{scenario.name} ({scenario.id})", "quiet"))
    yield from (Paragraph(words, "unknown") for words in scenario.missing)
    for finding in _findings(explanation):
        yield _finding_paragraph(finding, way_to_mend(finding.rule))
    if scenario.unreviewed and scenario.verdict == "incomplete":
        yield Paragraph(way_to_mend("unreviewed"))
    yield from (Paragraph(remark, "doubtful") for remark in _remarks(scenario, "refused"))
    yield from (Paragraph(str(waiver), "doubtful") for waiver in explanation.waivers)
    headings = [tr("Along the path", "Le long du chemin"), tr("Value", "Valeur"), tr("Then", "Ensuite")]
    yield Table(headings, [_factor_row(factor, basis(factor)) for factor in scenario.factors])
    yield from listed(_closing_the_gap(), map(_remedy, explanation.remedies), level=4)


def cause_source_page(explanations: Sequence[Explanation]) -> Page:
    """One table for the scenarios of a cause source. What several of them share is said once, beneath it."""
    headings = [
        tr("Scenario", "Scénario"),
        tr("Start and conditions", "Départ et conditions"),
        tr("Measures", "Mesures"),
        tr("Frequency", "Fréquence"),
        tr("Target", "Cible"),
        "Verdict",
    ]
    yield Table(headings, [_scenario_row(number, each.scenario) for number, each in enumerate(explanations, 1)])
    notes: dict[str, list[str]] = {}
    for number, explanation in enumerate(explanations, 1):
        scenario = explanation.scenario
        findings = (colon(rule_name(finding.rule), finding.message) for finding in _findings(explanation))
        remarks = (*_remarks(scenario, "refused", "counted"), *map(str, explanation.waivers))
        for note in dict.fromkeys((*scenario.missing, *findings, *remarks)):
            notes.setdefault(note, []).append(str(number))
    if notes:
        yield Bullets([Line(Span(f"({', '.join(numbers)}) ", "strong"), note) for note, numbers in notes.items()])
    for number, explanation in enumerate(explanations, 1):
        yield from listed(f"({number}) {_closing_the_gap()}", map(_remedy, explanation.remedies), level=4)


def cause_source_anchor(scenario: Scenario) -> str:
    return anchor("worksheet", scenario.subsystem, scenario.cause_source)


def _waivers(result: CheckResult) -> list[Waiver]:
    return [*result.waivers, *result.waived_dependences]


def _without_a_tree(result: CheckResult) -> Span:
    """So that a plant that is half studied does not look all met."""
    ids = result.values.study.subsystems_without_a_tree()
    named = ", ".join(ids[:MOST_SHOWN]) + (", …" if ids[MOST_SHOWN:] else ".")
    lead = tr(f"No cause tree, so not judged ({len(ids)})", f"Sans arbre des causes, donc sans verdict ({len(ids)})")
    return Span(colon(lead, named) if ids else "", "strong")


def _study_verdict(result: CheckResult) -> Span:
    if any(scenario.verdict == "gap" for scenario in result.scenarios):
        return Span(tr("gaps", "écarts"), "bad")
    if not result.passed:
        return Span(wording.verdict_label("incomplete"), "unknown")
    if not result.scenarios:
        return Span(tr("not assessed", "non évalué"), "neutral")
    return Span(tr("targets met", "cibles atteintes"), "good")


def _limits_exceeded(result: CheckResult) -> Sequence[UsedCriterion]:
    """The limits on claims are among LOPA's criteria only where a claim passes one."""
    log = CriteriaLog()
    if any(each.limit and each.stated and each.stated < each.limit for each in result.measures):
        for id, criterion in result.values.rulebook.limits:
            if isinstance(criterion, Criterion):
                log.note(id, criterion)
    return log.used


def _scenario(scenario: Scenario) -> Item:
    frequency, target = wording.frequency_and_target(scenario)
    figures = {tr("Frequency", "Fréquence"): frequency, tr("Target", "Cible"): target}
    reasons = list[str](scenario.missing)
    if scenario.verdict == "incomplete":
        figures = {}
    elif scenario.verdict == "met" and scenario.warnings:
        figures[tr("Warnings", "Avertissements")] = "! " + ", ".join(map(rule_name, scenario.warnings))
    elif scenario.verdict == "gap":
        figures[tr("Still needed", "Il manque")] = _still_needed(scenario)
        refused = ", ".join(f"{each.id} ({wording.reason_label(each.reason)})" for each in scenario.not_credited)
        if refused:
            reasons.append(colon(tr("No credit", "Aucun crédit"), refused))
    return Item(scenario.id, scenario.name, figures=figures, reasons=reasons, href="#" + cause_source_anchor(scenario))


def _findings(explanation: Explanation) -> list[Finding]:
    return [finding for finding in explanation.findings if finding.rule not in _SAID_BY_THE_LINES]


def _finding_paragraph(finding: Finding, way_to_mend: str) -> Paragraph:
    is_error = finding.severity == "error"
    lead = tr("Error", "Erreur") if is_error else tr("Warning", "Attention")
    where = Span(f" [{rule_name(finding.rule)}, {finding.at}]", "quiet")
    return Paragraph((Line(colon(lead, finding.message), where), way_to_mend), "bad" if is_error else "doubtful")


def _still_needed(scenario: Scenario) -> str:
    return wording.pfd_with_sil(scenario.required_pfd, scenario.required_sil) if scenario.required_pfd else ""


def _further(scenario: Scenario) -> str:
    needed = _still_needed(scenario)
    return tr(f"; needs a further {needed}", f" ; il manque une {needed}") if needed else ""


def _remarks(scenario: Scenario, *statuses: str) -> Iterable[str]:
    """Why lines do not count, or count for another number than the stated one."""
    for factor in scenario.factors:
        if factor.standing in statuses and wording.standing_label(factor):
            yield f"{factor.id if factor.is_measure else factor.name} – {wording.standing_label(factor)}"


def _value(factor: Factor) -> str:
    kinds = {"pfd": "PFD ", "condition": "fraction ", "unavailability": tr("unavailability ", "indisponibilité ")}
    value = wording.value_label(factor)
    return kinds.get(factor.kind, "") + value if value else ""


def _factor_row(factor: Factor, basis: str) -> Row:
    is_remarkable = factor.standing != "refused" and (factor.note or factor.value is not None)
    remark = wording.standing_label(factor) if is_remarkable else ""
    name = (wording.factor_label(factor), Span(remark, "quiet"), Span(basis, "quiet"))
    cells: list[Content] = [
        name,
        _value(factor),
        "" if factor.frequency is None else wording.per_year(factor.frequency),
    ]
    if factor.standing == "refused":
        return Row(cells, "refused", depth=factor.depth)
    return Row(cells, None if factor.standing == "counted" else "muted", depth=factor.depth)


def _scenario_row(number: int, scenario: Scenario) -> Row:
    starts: list[Span] = []
    measures: list[str | Line] = []
    for factor in scenario.factors:
        name, value = factor.id if factor.is_measure else factor.name, _value(factor).replace(" ", "\u00a0")
        line = colon(name, value) if value else name
        if factor.is_measure and factor.standing == "refused":
            measures.append(Line(f"{line} ", Span(tr("no credit", "aucun crédit"), "bad")))
        elif factor.kind == "pfd" and factor.standing == "counted" and not factor.depth:
            measures.append(line)
        elif value and factor.standing != "dropped":
            starts.append(Span("· " * factor.depth + line, "quiet" if factor.depth else None))
    name_and_id = Line(Span(f"({number}) ", "strong"), scenario.name), Span(scenario.id, "quiet")
    needed = _still_needed(scenario) and tr("needs ", "il manque ") + _still_needed(scenario)
    verdict = verdict_badge(scenario), needed, Span(semicolons(map(rule_name, scenario.warnings)), "doubtful")
    return Row([name_and_id, tuple(starts), tuple(measures) or "–", *wording.frequency_and_target(scenario), verdict])


def _closing_the_gap() -> str:
    return tr("What would close the gap", "Ce qui comblerait l'écart")


def _remedy(remedy: Remedy) -> Line:
    outcome = Span(tr("closes it", "suffit"), "good")
    if not remedy.closes:
        outcome = Span(tr("not enough alone", "ne suffit pas seul"), "doubtful")
    return Line(colon(remedy.advice, wording.per_year(remedy.frequency)), ", ", outcome)

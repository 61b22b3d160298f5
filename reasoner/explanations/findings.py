"""Broken rules, of a study or of the knowledge."""

from collections.abc import Callable, Iterable
from pathlib import Path

from ontology.language import tr
from ontology.places import Place
from reasoner.explanations.page import Item, Line, Section, Span
from reasoner.explanations.rules import rule_name
from reasoner.results import Finding


def of_severity(findings: Iterable[Finding], severity: str) -> list[Finding]:
    return [finding for finding in findings if finding.severity == severity]


def findings_section(
    findings: Iterable[Finding], severity: str, most: int | None = None, file_name: Callable[[Path], str] = str
) -> Section:
    items = []
    for finding in of_severity(findings, severity):
        place = Place(file_name(Path(finding.file)) if finding.file else None, finding.line)
        items.append(
            Item(
                finding.at,
                str(place),
                figures={tr("Rule", "Règle"): rule_name(finding.rule)},
                reasons=[finding.message],
            )
        )
    if severity == "error":
        return Section(tr("Rule errors", "Règles enfreintes"), items, tr("Where", "Où"), tone="bad", most=most)
    return Section(tr("Warnings", "Avertissements"), items, tr("Where", "Où"), tone="doubtful", most=most)


def knowledge_verdict(passed: bool, findings: Iterable[Finding], consistency: str | None) -> Line:
    """`consistency` is what HermiT said, if it was asked."""
    severities = [finding.severity for finding in findings]
    errors, warnings = severities.count("error"), severities.count("warning")
    return Line(
        Span(tr("Passed.", "Réussi."), "good") if passed else Span(tr("Not passed.", "Non réussi."), "bad"),
        tr(f" Errors: {errors}. Warnings: {warnings}. ", f" Erreurs : {errors}. Avertissements : {warnings}. "),
        Span(consistency or tr("HermiT was not run.", "HermiT n'a pas été lancé."), "quiet"),
    )

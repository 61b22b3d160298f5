"""When knowledge passes its check."""

from collections.abc import Iterable

from reasoner.results import Finding


def passes(findings: Iterable[Finding], consistency: str | None) -> bool:
    """`consistency` is HermiT's verdict, or None if it was not asked. Asked and unable to run is no pass."""
    return consistency in (None, "consistent") and all(finding.severity != "error" for finding in findings)

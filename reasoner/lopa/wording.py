"""The words in which LOPA results are shown, the same on every screen and in every report."""

from fractions import Fraction

from ontology.language import tr
from ontology.numbers import show
from reasoner.lopa.results import Factor, Scenario, Verdict


def verdict_label(verdict: Verdict) -> str:
    return tr(verdict, {"met": "atteint", "gap": "écart", "incomplete": "incomplet"}[verdict])


def reason_label(reason: str) -> str:
    french = {"no-value": "sans valeur", "unreviewed": "non revue", "untested": "non testée", "dependent": "dépendante"}
    if reason not in french:
        return tr(f"rule {reason}", f"règle {reason}")
    return tr(reason.replace("-", " "), french[reason])


def per_year(frequency: Fraction | None, digits: int = 3) -> str:
    return "?" if frequency is None else show(frequency, digits) + tr("/yr", "/an")


def frequency_and_target(scenario: Scenario) -> tuple[str, str]:
    """Both figures, with as many digits as it takes for a gap to look like one."""
    for digits in (3, 6, 12):
        shown = per_year(scenario.frequency, digits), per_year(scenario.target, digits)
        if scenario.verdict != "gap" or shown[0] != shown[1]:
            break
    return shown


def pfd_with_sil(pfd: Fraction, sil: str | None) -> str:
    band = "" if sil is None or sil == "none" else f" ({tr(sil, sil.replace('beyond', 'au-delà de'))})"
    return f"PFD ≤ {show(pfd, rounding='down')}{band}"


def kind_label(factor: Factor) -> str:
    return {
        "event": tr("event", "événement"),
        "condition": "condition",
        "failure-rate": tr("failure rate", "taux de défaillance"),
        "unavailability": tr("unavailability", "indisponibilité"),
        "pfd": "PFD",
        "no-value": tr("measure", "mesure"),
    }[factor.kind]


def factor_label(factor: Factor) -> str:
    """A cause by its name, a measure by its id and name."""
    return f"{factor.id} {factor.name}" if factor.is_measure and factor.name != factor.id else factor.name


def value_label(factor: Factor) -> str:
    """The line's number, in brackets where it does not count."""
    if factor.value is None:
        return "?" if factor.standing == "counted" else ""
    number = per_year(factor.value) if factor.kind in ("event", "failure-rate") else show(factor.value)
    return number if factor.standing == "counted" else f"({number})"


def standing_label(factor: Factor) -> str:
    """Why a line does not count, or what is special about it."""
    if factor.standing == "dropped":
        return tr("replaced by the measure that follows", "remplacée par la mesure qui suit")
    if factor.standing != "refused":
        return factor.note
    lead = tr("counts as 1", "compte pour 1") if factor.kind == "condition" else tr("no credit", "aucun crédit")
    return lead + tr(": ", " : ") + factor.note if factor.note else lead

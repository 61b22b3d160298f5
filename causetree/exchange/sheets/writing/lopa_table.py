"""The LOPA worksheet: a row a scenario, with all that an import needs to find the same result."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from causetree.exchange.sheets.writing.tables import own_id, tests_text, yes_or_no
from ontology.language import tr
from ontology.model.layout import value_at
from ontology.model.study import Study
from ontology.numbers import show
from reasoner.explanations.sheets import AMBER, GREEN, GREY, RED, Coloured, Sheet, Value
from reasoner.lopa import wording
from reasoner.lopa.results import Refusal, Scenario
from reasoner.results import CheckResult
from reasoner.values import Values

_COLOURS = {"met": GREEN, "gap": RED, "incomplete": AMBER}
_LARGEST = Fraction(10) ** 300

_Cells = Sequence[Value | Coloured]


def lopa_table(result: CheckResult) -> Sheet:
    study, scenarios = result.values.study, result.scenarios
    conditions = [list(_conditions(scenario)) for scenario in scenarios]
    layers = [list(_layers(result.values, scenario)) for scenario in scenarios]
    most_conditions, most_layers = (max(map(len, groups), default=0) for groups in (conditions, layers))
    rows = [
        [
            *_opening(study, scenario),
            *_side_by_side(its_conditions, most_conditions, 2),
            *_side_by_side(its_layers, most_layers, 4),
            *_closing(scenario),
        ]
        for scenario, its_conditions, its_layers in zip(scenarios, conditions, layers, strict=True)
    ]
    return Sheet("LOPA", _headings(most_conditions, most_layers), rows)


def exact_text(value: Fraction) -> str:
    """A number as text that reads back as itself: `0.25`, or `1/3`."""
    decimal, ratio = show(value, 15), f"{value.numerator}/{value.denominator}"
    return decimal if Fraction(decimal) == value or len(ratio) > 60 else ratio


def _headings(conditions: int, layers: int) -> list[str]:
    opening = tr(
        "Verdict|Mitigated frequency (/yr)|Target (/yr)|Required PFD|Required SIL|"
        "Subsystem|Cause source|Release|Initiating event|Initiating frequency (/yr)|Failing control|Components failed",
        "Verdict|Fréquence résiduelle (/an)|Cible (/an)|PFD requise|SIL requis|"
        "Sous-système|Source de causes|Libération|Événement initiateur|Fréquence initiale (/an)|"
        "Régulation défaillante|Composants en panne",
    )
    condition = tr("Condition #|Condition # probability", "Condition #|Condition # probabilité")
    layer = tr(
        "IPL #|IPL # PFD|IPL # test interval|IPL # credited",
        "Barrière #|Barrière # PFD|Barrière # intervalle de test|Barrière # créditée",
    )
    closing = tr("Reviewed|Notes", "Revue|Notes")
    groups = [
        group.replace("#", str(n + 1))
        for group, count in ((condition, conditions), (layer, layers))
        for n in range(count)
    ]
    return "|".join([own_id(), opening, *groups, closing]).split("|")


def _opening(study: Study, scenario: Scenario) -> _Cells:
    subsystem = study.subsystems[scenario.subsystem]
    release, start = subsystem.releases.get(scenario.release), value_at(study, scenario.address)
    own = f"{scenario.subsystem}/{scenario.start}"
    controls = [initiator for initiator in scenario.initiators if initiator.id != own]
    sil = scenario.required_sil
    return (
        scenario.id,
        Coloured(wording.verdict_label(scenario.verdict), _COLOURS[scenario.verdict]),
        None if scenario.frequency is None else _float(scenario.frequency),
        scenario.target,
        None if scenario.required_pfd is None else _float(scenario.required_pfd),
        tr(sil, sil.replace("none", "aucun").replace("beyond", "au-delà de")) if sil else None,
        _named(scenario.subsystem, subsystem.label),
        subsystem.cause_sources[scenario.cause_source].label or scenario.cause_source,
        (release and release.label) or scenario.release,
        start.label or scenario.start,
        sum((initiator.frequency for initiator in scenario.initiators), Fraction(0)) or None,
        "\n".join(_named(control.id, exact_text(control.frequency) + tr("/yr", "/an")) for control in controls),
        "\n".join(start.fails),
    )


def _conditions(scenario: Scenario) -> Iterator[_Cells]:
    names = {line.id if line.is_measure else f"{scenario.subsystem}/{line.id}": line.name for line in scenario.factors}
    return ((names.get(enabler.id, enabler.id), enabler.fraction) for enabler in scenario.enablers if enabler.id)


def _layers(values: Values, scenario: Scenario) -> Iterator[_Cells]:
    study, independence = values.study, values.independence
    refusals = {refusal.id: refusal for refusal in scenario.not_credited}
    lines = (line for line in scenario.factors if line.kind in ("pfd", "no-value") and line.standing != "dropped")
    ids = [line.id for line in lines if line.id in refusals or line.id in scenario.credited]
    for position, id in enumerate(ids):
        measure = values.measure(id)
        cells = (_named(id, measure.name), measure.counted, tests_text(values, id))
        if id in ids[:position]:
            yield *(Coloured(cell, GREY) for cell in cells), Coloured(tr("no: repeated", "non : répétée"), GREY)
        elif id in refusals:
            rivals = [other for other in ids if other != id and independence.between(id, other)]
            yield *(Coloured(cell, GREY) for cell in cells), Coloured(_refusal(study, refusals[id], rivals), AMBER)
        else:
            yield *cells, yes_or_no(True)


def _refusal(study: Study, refusal: Refusal, rivals: Sequence[str]) -> str:
    """The reason, then a line for each thing in the row that the measure depends on."""
    lines = [tr("no: ", "non : ") + wording.reason_label(refusal.reason)]
    if refusal.reason == "dependent":
        others = (dependence.other for dependence in refusal.dependences)
        lines += [other if other in study.measures else tr("(the cause)", "(la cause)") for other in others]
        lines += rivals
    return "\n".join(dict.fromkeys(lines))


def _closing(scenario: Scenario) -> _Cells:
    certain = (line for line in scenario.factors if line.kind == "condition" and line.standing == "refused")
    notes = [*scenario.missing, *(refusal.because for refusal in scenario.not_credited)]
    notes += [f"{line.name}: {wording.standing_label(line)}" for line in certain]
    notes += [
        f"{line.id} {line.note}"
        for line in scenario.factors
        if line.kind == "pfd" and line.standing == "counted" and line.note
    ]
    notes += [tr("warning: ", "avertissement : ") + rule for rule in scenario.warnings]
    notes += [dependence.because for dependence in scenario.defeats]
    return (
        yes_or_no(not scenario.unreviewed),
        "\n".join(dict.fromkeys(notes)),
    )


def _float(value: Fraction) -> float:
    return float(max(-_LARGEST, min(value, _LARGEST)))


def _side_by_side(groups: Sequence[_Cells], count: int, width: int) -> _Cells:
    return [cell for group in groups for cell in group] + [None] * width * (count - len(groups))


def _named(id: str, name: str) -> str:
    return f"{id} — {name}" if name and name != id else id

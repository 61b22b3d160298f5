"""A scenario's worksheet: the verdict first, then each line of the calculation, then what would close the gap."""

from collections.abc import Iterator

from rich.console import RenderableType
from rich.table import Table

from ontology.language import tr
from reasoner.lopa import wording
from reasoner.results import Explanation
from tui.widgets.looks import ACCENT, DOUBTFUL, GOOD, QUIET, STRONG, finding_text, text, verdict_mark
from tui.widgets.rules import way_to_mend


def worksheet(explanation: Explanation) -> Iterator[RenderableType]:
    scenario = explanation.scenario
    frequency, target = wording.frequency_and_target(scenario)
    needed = scenario.required_pfd and wording.pfd_with_sil(scenario.required_pfd, scenario.required_sil)
    yield text(
        verdict_mark(scenario.verdict),
        "  " + (tr("frequency unknown", "fréquence inconnue") if scenario.frequency is None else frequency),
        tr(", no target", ", sans cible") if scenario.target is None else tr(", target ", ", cible ") + target,
        (tr(f"; needs a further {needed}", f" ; il manque une {needed}") if needed else "", STRONG),
    )
    yield from (text((f"? {missing}", DOUBTFUL)) for missing in scenario.missing)
    told = ("dependent-measures", "untested")
    yield from (finding_text(finding) for finding in explanation.findings if finding.rule not in told)
    if scenario.unreviewed and scenario.verdict == "incomplete":
        yield text((way_to_mend("unreviewed"), ACCENT))
    for factor in scenario.factors:
        if factor.standing == "refused":
            yield text(
                (f"✗ {factor.id if factor.is_measure else factor.name} ", DOUBTFUL), wording.standing_label(factor)
            )
    table = Table(box=None, pad_edge=False, expand=True, header_style=QUIET)
    table.add_column(tr("Along the path", "Le long du chemin"), ratio=1, overflow="fold")
    table.add_column(tr("Value", "Valeur"), justify="right", no_wrap=True)
    table.add_column(tr("Then", "Ensuite"), justify="right", no_wrap=True)
    for factor in scenario.factors:
        name = ("  " * factor.depth + wording.factor_label(factor), "" if factor.standing == "counted" else QUIET)
        note = wording.standing_label(factor) if factor.standing != "refused" and factor.value is not None else ""
        value = ("PFD " if factor.kind == "pfd" else "") + wording.value_label(factor)
        after = wording.per_year(factor.frequency) if factor.frequency is not None else ""
        table.add_row(text(name, (note and f" ({note})", QUIET)), text(value), text(after))
    yield table
    if explanation.remedies:
        yield text((tr("\nWhat would close the gap", "\nCe qui comblerait l'écart"), STRONG))
    for remedy in explanation.remedies:
        outcome = tr("closes it", "suffit") if remedy.closes else tr("not enough alone", "ne suffit pas seul")
        result = f"{wording.per_year(remedy.frequency)}, {outcome}"
        yield text(f"- {remedy.advice}{tr(': ', ' : ')}", (result, GOOD if remedy.closes else DOUBTFUL))
    yield text((f"\n{scenario.name}\n{scenario.id}", QUIET))

"""`causetree verdict seveso`: the tier, with each substance's share."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.commands.arguments import add_json, add_study
from causetree.rendering import console
from causetree.societal import print_closing, print_lead
from causetree.verdicts import judging
from ontology.language import tr
from ontology.numbers import show
from reasoner.regimes.seveso.results import SevesoVerdict, Total
from reasoner.regimes.seveso.verdict import ratio_label, tier_label
from reasoner.regimes.seveso.wording import row_label


def verdict_seveso(path: Path) -> SevesoVerdict:
    with judging(path) as verdicts:
        return verdicts.seveso


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = verdict_seveso(arguments.study)
    (console.print_json if arguments.json else _print)(result)
    return 0 if result.passed else 1


def _print(result: SevesoVerdict) -> None:
    style = console.HEADING if result.passed else console.DOUBTFUL
    console.say((tr("Seveso: ", "Seveso : "), console.HEADING), (result.label, style))
    console.say(result.because)
    print_lead(() if result.passed else result.missing, ())
    console.say()
    console.table(
        [tr("Total (1 reaches the tier)", "Total (1 atteint le seuil)"), *_tiers(), tr("Reaches", "Atteint")],
        (
            [
                total.name if total.kind == "sum" else f"{row_label(total.id)} {total.name}",
                ratio_label(total.lower),
                ratio_label(total.upper),
                "" if total.reaches == "none" else (tier_label(total.reaches), console.HEADING),
            ]
            for total in result.totals
        ),
    )
    for total in result.totals:
        only_here = total.kind == "named" or total.id.startswith("O")
        if total.parts and (total.kind == "sum" or (only_here and (total.parts[1:] or total.kind != "named"))):
            _print_parts(total)
    print_closing(result.missing, result.warnings, result.criteria)


def _print_parts(total: Total) -> None:
    console.say()
    console.table(
        [total.name, tr("Row", "Ligne"), "Tonnes", tr("Tiers (t)", "Seuils (t)"), *_tiers(), tr("Share", "Part")],
        (
            [
                part.name,
                row_label(part.row),
                show(part.quantity / 1000, 6),
                f"{show(part.lower_tier / 1000, 6)}/{show(part.upper_tier / 1000, 6)}",
                ratio_label(part.lower),
                ratio_label(part.upper),
                f"{round(100 * part.share) or '<1'} %",
            ]
            for part in total.parts
        ),
    )


def _tiers() -> list[str]:
    return [tr("Lower", "Bas"), tr("Upper", "Haut")]

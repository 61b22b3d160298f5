"""`causetree verdict switzerland`: the OPAM curves, the summary report, and cost against benefit."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from causetree.commands.arguments import add_json, add_study
from causetree.rendering import console
from causetree.societal import (
    add_svg,
    print_closing,
    print_lead,
    print_list,
    print_ruled_out,
    save_pictures,
    style_of,
    titled,
)
from causetree.verdicts import judging
from ontology.language import tr
from ontology.model.money import show_money
from ontology.numbers import show
from reasoner.regimes.switzerland.pictures import swiss_pictures
from reasoner.regimes.switzerland.results import IndicatorVerdict, SwissVerdict, ZoneChange
from reasoner.regimes.switzerland.wording import label

MOST_DRIVERS = 5
MOST_SEGMENTS = 10


def verdict_switzerland(path: Path) -> SwissVerdict:
    with judging(path) as verdicts:
        return verdicts.switzerland


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument("--all", action="store_true", help=tr("list every segment", "lister tous les tronçons"))
    add_svg(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = verdict_switzerland(arguments.study)
    if arguments.svg:
        save_pictures(swiss_pictures(result), arguments.svg, arguments.force)
    if arguments.json:
        console.print_json(result)
    else:
        _print(result, arguments.all)
    return 0 if result.passed else 1


def _print(result: SwissVerdict, everything: bool) -> None:
    heading = tr(f"Swiss criteria (OPAM), {label(result.kind)}: ", f"Critères de l'OPAM, {label(result.kind)} : ")
    caution = tr(", on reconstructed lines", ", selon des droites reconstituées") if result.reconstructed else ""
    console.say((heading, console.HEADING), (result.label, style_of(result.verdict)), caution)
    console.say(tr("Risk study: ", "Étude de risque : "), f"{label(result.risk_study)}. {result.risk_study_because}")
    print_lead(result.missing, result.warnings)
    for indicator in result.indicators:
        _print_indicator(indicator, everything)
    if result.options:
        _print_options(result)
    moves = result.what_if if everything else result.what_if[:MOST_SEGMENTS]
    print_list(tr("With each option in place", "Une fois chaque option réalisée"), map(_moved, moves))
    _print_rest(len(result.what_if) - len(moves))
    left_out = [accident.left_out for accident in result.accidents if accident.left_out]
    print_ruled_out(result.ruled_out)
    print_closing(result.missing, [*left_out, *result.warnings], result.criteria)


def _print_indicator(indicator: IndicatorVerdict, everything: bool) -> None:
    index = f"{indicator.max_index:.2f}"
    console.say()
    console.say(
        (indicator.name + tr(": ", " : "), console.HEADING),
        (indicator.label, style_of(indicator.verdict)),
        tr(f" (highest index {index})", f" (indice maximal {index})"),
    )
    console.say(indicator.because, indent=2)
    if drivers := indicator.curves[0].drivers:
        shares = [f"{driver.id} {show(100 * driver.share, 2)} %" for driver in drivers[:MOST_DRIVERS]]
        console.say(tr("Due to: ", "Dû à : "), ", ".join(shares), "…" if drivers[MOST_DRIVERS:] else ".", indent=2)
    worst = indicator.curves[0]
    if worst.zone == "study-required" and worst.risk_study != "required":
        decision = f"{label(worst.risk_study)}. {worst.risk_study_because}"
        console.say(tr("Risk study: ", "Étude de risque : "), decision, indent=2)
    if len(indicator.curves) == 1:
        return
    listed = indicator.curves if everything else indicator.curves[:MOST_SEGMENTS]
    console.table(
        [tr("  Segment", "  Tronçon"), tr("Index", "Indice"), "Hs", tr("Zone", "Domaine"), tr("Risk study", "Étude")],
        (
            [
                f"  {curve.segment or '?'}",
                f"{curve.max_index:.2f}",
                show(curve.serious_frequency),
                (label(curve.zone), style_of(curve.zone)),
                label(curve.risk_study),
            ]
            for curve in listed
        ),
    )
    _print_rest(len(indicator.curves) - len(listed))
    key = tr("Hs is the yearly frequency of serious damage.", "Hs est la fréquence annuelle des dommages graves.")
    console.say((key, console.QUIET), indent=2)


def _print_rest(more: int) -> None:
    if more:
        console.say(tr(f"… and {more} more; --all lists them.", f"… et {more} autres ; --all les donne."), indent=2)


def _print_options(result: SwissVerdict) -> None:
    risk = "?" if result.water_risk is None else show_money(result.water_risk)
    console.say()
    console.say(
        (tr("Options", "Options"), console.HEADING),
        tr(f", against a risk to water of {risk} CHF a year", f", face à un risque pour les eaux de {risk} CHF par an"),
    )
    console.table(
        ["Option", tr("Cost/yr", "Coût/an"), tr("Benefit/yr", "Bénéfice/an"), tr("Ratio", "Rapport"), "Verdict"],
        (
            [
                option.id,
                *("?" if amount is None else show_money(amount) for amount in (option.annual_cost, option.benefit)),
                "-" if option.ratio is None else show(option.ratio),
                option.label,
            ]
            for option in result.options
        ),
    )
    reasons = (f"{titled(each.id, each.name)}{tr(':', ' :')} {each.because}" for each in result.options if each.because)
    print_list(tr("Why", "Pourquoi"), reasons)
    print_list(tr("Choice", "Choix"), result.advice)


def _moved(change: ZoneChange) -> str:
    curve = ", ".join(filter(None, (change.option, label(change.indicator).lower(), change.segment)))
    return f"{curve}{tr(':', ' :')} {label(change.before)} → {label(change.after)}"

"""`causetree verdict france`: the risk grid, and the ALARP argument for each option."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import get_args

from causetree.commands.arguments import add_json, add_study, command_line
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
from reasoner.lopa.wording import per_year
from reasoner.regimes.france.pictures import french_pictures
from reasoner.regimes.france.results import CellVerdict, FrenchOption, FrenchVerdict
from reasoner.regimes.france.wording import label
from reasoner.regimes.low_wind.results import Sensitivity

MOST_EXPLAINED = 10
"""With more accidents than this, the acceptable ones are explained only on request."""


def verdict_france(path: Path) -> FrenchVerdict:
    """The verdict, with the low-wind sensitivity beside it if the study has toxic clouds."""
    with judging(path) as verdicts:
        return verdicts.france_with_low_wind


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    parser.add_argument(
        "--all",
        action="store_true",
        help=tr("also explain the acceptable accidents", "expliquer aussi les accidents acceptables"),
    )
    add_svg(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = verdict_france(arguments.study)
    if arguments.svg:
        save_pictures(french_pictures(result), arguments.svg, arguments.force)
    if arguments.json:
        console.print_json(result)
    else:
        _print(result, arguments.all)
        if result.low_wind:
            _print_low_wind(result.low_wind, arguments.study)
    return 0 if result.passed else 1


def _print(result: FrenchVerdict, everything: bool) -> None:
    accidents = sorted(result.accidents, key=lambda each: get_args(CellVerdict).index(each.cell), reverse=True)
    caution = tr(", on reconstructed criteria", ", selon des critères reconstitués") if result.reconstructed else ""
    heading = tr("French risk grid: ", "Grille MMR : ")
    console.say((heading, console.HEADING), (result.label, style_of(result.verdict)), caution)
    console.say(result.because)
    print_lead(result.missing, result.warnings)
    if result.accidents:
        console.say()
        console.table(
            [
                "Accident",
                tr("Frequency", "Fréquence"),
                tr("Class", "Classe"),
                tr("Severity", "Gravité"),
                tr("Cell", "Case"),
            ],
            (
                [
                    each.id,
                    per_year(each.frequency),
                    each.class_ or "?",
                    label(each.severity),
                    (each.label, style_of(each.cell)),
                ]
                for each in accidents
            ),
        )
    brief = not everything and len(accidents) > MOST_EXPLAINED
    explained = [each for each in accidents if not (brief and each.cell == "acceptable")]
    reasons = [f"{titled(each.id, each.name)}{tr(':', ' :')} {each.because}" for each in explained if each.because]
    if more := len(accidents) - len(explained):
        reasons.append(tr(f"{more} acceptable: --all explains them.", f"Acceptables : {more} ; --all les explique."))
    print_list(tr("Why", "Pourquoi"), reasons)
    for option in result.options:
        _print_option(option)
    print_list(tr("Key", "Légende"), _key(result))
    print_ruled_out(result.ruled_out)
    print_closing(result.missing, result.warnings, result.criteria)


def _print_option(option: FrenchOption) -> None:
    console.say()
    console.say((f"Option {titled(option.id, option.name)}{tr(':', ' :')} {option.label}", console.HEADING))
    about_one_accident = {sentence for each in option.accidents for sentence in (*each.argument, *each.missing)}
    for sentence in option.argument:
        console.say(sentence, indent=4 if sentence in about_one_accident else 2)


def _key(result: FrenchVerdict) -> Iterator[str]:
    if any(each.exposed for each in result.accidents):
        yield tr(
            "SELS, SEL, SEI: people off the site within significant lethal, lethal and irreversible effects.",
            "SELS, SEL, SEI : personnes hors du site exposées aux effets létaux significatifs, létaux et "
            "irréversibles.",
        )
    if any(each.residual for option in result.options for each in option.accidents):
        yield tr(
            "F5-/9: a half decade of frequency (F5- starts at 1e-6/yr, F5+ at 3.16e-6/yr), and a severity level "
            "from 1 to 10.",
            "F5-/9 : une demi-décade de fréquence (F5- commence à 1e-6/an, F5+ à 3.16e-6/an), et un niveau de "
            "gravité de 1 à 10.",
        )


def _print_low_wind(sensitivity: Sensitivity, study: Path) -> None:
    lines = [sensitivity.note]
    if reaching := ", ".join(each.id for each in sensitivity.accidents if each.newly_reaches_public):
        lines.append(tr(f"Would then reach the public: {reaching}.", f"Atteindraient alors le public : {reaching}."))
    if moved := ", ".join(dict.fromkeys(change.subject for change in sensitivity.changes)):
        lines.append(tr(f"The cell could change for: {moved}.", f"La case pourrait changer pour : {moved}."))
    elif not reaching and not sensitivity.missing:
        lines.append(tr("No cell would change.", "Aucune case ne changerait."))
    print_list(tr("Low wind", "Vent faible"), [*lines, *sensitivity.missing])
    console.say_command(tr("Details:", "Détails :"), command_line("calc", "low-wind", study))

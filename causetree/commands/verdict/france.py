"""`causetree verdict france`: the risk grid, and the ALARP argument for each option."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from pathlib import Path

from causetree import console
from causetree.arguments import add_json, add_study, command_line
from causetree.societal import add_svg, outlook_of, print_closing, print_list, save_pictures, style_of
from knowledge_base.criteria_files import load_criteria
from knowledge_base.study_files import load_study
from ontology.language import tr
from ontology.model.france import FrenchCriteria
from ontology.model.low_wind import LowWindCriteria
from reasoner.france.results import FrenchVerdict
from reasoner.france.verdict import judge_france
from reasoner.france.wording import label
from reasoner.lopa.wording import per_year
from reasoner.low_wind.judges import french_judge
from reasoner.low_wind.results import Sensitivity
from reasoner.low_wind.sensitivity import low_wind_sensitivity, toxic_accidents
from reasoner.pictures.france import french_pictures


def verdict_france(path: Path) -> FrenchVerdict:
    """The verdict, with the low-wind sensitivity beside it if the study has toxic clouds."""
    files, criteria = load_study(path), load_criteria("france", FrenchCriteria)
    outlook = outlook_of(files)
    with files.locating_faults():
        verdict = judge_france(files.study, criteria, outlook)
        if not toxic_accidents(files.study, files.vocabulary):
            return verdict
        low_wind, judges = load_criteria("low-wind", LowWindCriteria), [french_judge(criteria, outlook)]
        return replace(verdict, low_wind=low_wind_sensitivity(files.study, low_wind, files.vocabulary, judges))


def add_arguments(parser: ArgumentParser) -> None:
    add_study(parser)
    add_svg(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = verdict_france(arguments.study)
    if arguments.svg:
        save_pictures(french_pictures(result), arguments.svg, arguments.force)
    if arguments.json:
        console.print_json(result)
    else:
        _print(result)
        if result.low_wind:
            _print_low_wind(result.low_wind, arguments.study)
    return 0 if result.passed else 1


def _print(result: FrenchVerdict) -> None:
    caution = tr(", on reconstructed criteria", ", selon des critères reconstitués") if result.reconstructed else ""
    heading = tr("French risk grid: ", "Grille MMR : ")
    console.say((heading, console.HEADING), (result.label, style_of(result.verdict)), caution)
    console.say(result.because)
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
                for each in result.accidents
            ),
        )
    reasons = (f"{each.name}{tr(':', ' :')} {each.because}" for each in result.accidents if each.because)
    print_list(tr("Why", "Pourquoi"), reasons)
    for option in result.options:
        name = option.id if option.name == option.id else f"{option.id}, {option.name}"
        console.say()
        console.say((f"Option {name}{tr(':', ' :')} {option.label}", console.HEADING))
        for sentence in option.argument:
            console.say(sentence, indent=2)
    print_closing(result.missing, result.warnings, result.criteria)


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

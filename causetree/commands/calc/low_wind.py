"""`causetree calc low-wind`: toxic distances in low wind, for one release or for a study's accidents."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path

from causetree.api.studies import loaded
from causetree.commands.arguments import add_all, add_json, answer, quantity
from knowledge_base.files.criteria import load_criteria
from ontology.faults import Fault, InputError
from ontology.language import slug, tr
from ontology.model.criteria import CriteriaLog
from ontology.model.low_wind import DOSE, LowWind, LowWindCriteria
from ontology.model.substances import MOLAR_MASS
from ontology.model.validation import validate
from ontology.model.wallonia import MASS_FLOW
from ontology.quantities import DURATION, LENGTH, PROBABILITY, Dimension
from reasoner.regimes.low_wind.judges import sensitivity
from reasoner.regimes.low_wind.page import calculation_page, sensitivity_page
from reasoner.regimes.low_wind.plume import Leak, calculate
from reasoner.regimes.low_wind.results import LowWindCalculation

_OPTIONS: dict[str, tuple[Dimension, str, str]] = {
    "reach": (LENGTH, "a distance computed for stability F and 3 m/s", "une distance calculée en conditions F3"),
    "duration": (DURATION, "how long the release lasts, such as 3min", "la durée du rejet, par exemple 3min"),
    "stagnation": (DURATION, "how long the cloud may stall", "la durée de stagnation du nuage"),
    "rate": (MASS_FLOW, "the rate of release, such as 0.5kg/s", "le débit du rejet, par exemple 0,5kg/s"),
    "height": (LENGTH, "the height of the inversion", "la hauteur de l'inversion"),
    "molar_mass": (MOLAR_MASS, "that of the gas, such as 70.9g/mol", "celle du gaz, par exemple 70,9g/mol"),
    "dose": (
        DOSE,
        "find the distance to this dose, such as 60ppm.min",
        "chercher la distance de cette dose (60ppm.min)",
    ),
    "distance": (LENGTH, "find the concentration and dose there", "chercher la concentration et la dose à cet endroit"),
    "low_wind_share": (PROBABILITY, "share of the time at 1 m/s or less", "part du temps à 1 m/s ou moins"),
    "f3_share": (PROBABILITY, "share of the time at about 3 m/s", "part du temps à environ 3 m/s"),
    "inversion_share": (PROBABILITY, "share of days with an inversion", "part des jours avec inversion"),
}
_SITE = ("stagnation", "low_wind_share", "f3_share", "inversion_share")
_LEAK = ("rate", "height", "molar_mass", "dose", "distance", "substance")


def calc_low_wind(substance: str | None = None, **given: Fraction) -> LowWindCalculation:
    """Takes the command's options by name, in m, kg/s, years, g/mol and ppm·min."""
    criteria, log = load_criteria("low-wind", LowWindCriteria), CriteriaLog()
    site = validate(LowWind, {key: given[key] for key in _SITE if key in given})
    if given.keys() & set(_SITE[1:]):
        _require(given, "low_wind_share", "f3_share")
    if "stagnation" in given:
        _require(given, "duration")
    leak = _leak(substance, given, criteria, log) if substance or given.keys() & set(_LEAK) else None
    return calculate(criteria, site, given.get("reach"), given.get("duration"), leak, log)


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "study",
        nargs="?",
        type=Path,
        help=tr(
            "a study, to see which of its verdicts would change", "une étude, pour voir quels verdicts changeraient"
        ),
    )
    for name, (dimension, *purpose) in _OPTIONS.items():
        parser.add_argument(_flag(name), type=_above_zero(dimension), metavar="X", help=tr(*purpose))
    parser.add_argument(
        "--substance",
        metavar="NAME",
        help=tr("phosgene, instead of --molar-mass and --dose", "phosgène, au lieu de --molar-mass et --dose"),
    )
    add_all(parser)
    add_json(parser)


def run(arguments: Namespace) -> int:
    given = {name: value for name in _OPTIONS if (value := getattr(arguments, name)) is not None}
    if arguments.study is None:
        calculation = calc_low_wind(arguments.substance, **given)
        answer(arguments, calculation, calculation_page(calculation))
        return 0
    if given or arguments.substance:
        raise InputError(
            Fault(
                tr("A study takes no other figures.", "Une étude ne se combine pas avec d'autres valeurs."),
                tr(
                    "Write the site's winds in it, under regimes: france: low_wind.",
                    "Écrivez-y les vents du site, sous regimes: france: low_wind.",
                ),
            )
        )
    assessed = loaded(arguments.study)
    with assessed.files.locating_faults():
        result = sensitivity(assessed.assessment)
    answer(arguments, result, sensitivity_page(result))
    return 1 if result.missing else 0


def _leak(substance: str | None, given: dict[str, Fraction], criteria: LowWindCriteria, log: CriteriaLog) -> Leak:
    gas = criteria.gases.get(slug(substance or ""))
    if substance and gas is None and "molar_mass" not in given:
        raise InputError(
            Fault(
                tr(f"The note gives no doses for '{substance}'.", f"La note ne donne pas de doses pour '{substance}'."),
                tr("Give its --molar-mass and a --dose.", "Donnez --molar-mass et --dose."),
            )
        )
    of_the_gas = ["molar_mass"] if "distance" in given else ["molar_mass", "dose"]
    _require(given, "rate", "height", "duration", *([] if gas else of_the_gas))
    doses = {"stated": given["dose"]} if "dose" in given else {}
    if gas:
        log.note(slug(substance or ""), gas)
        given, doses = (
            {"molar_mass": gas.molar_mass} | given,
            {"lethal": gas.lethal, "irreversible": gas.irreversible} | doses,
        )
    return Leak(given["rate"], given["height"], given["molar_mass"], doses, given.get("distance"))


def _require(given: dict[str, Fraction], *names: str) -> None:
    if lacking := ", ".join(_flag(name) for name in names if name not in given):
        raise InputError(
            Fault(
                tr(f"This calculation also needs {lacking}.", f"Ce calcul demande aussi {lacking}."),
                tr("See causetree calc low-wind --help.", "Voir causetree calc low-wind --help."),
            )
        )


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _above_zero(dimension: Dimension) -> Callable[[str], Fraction]:
    def read(text: str) -> Fraction:
        if (value := quantity(dimension)(text)) <= 0:
            raise ArgumentTypeError(tr(f"'{text}' must be above 0.", f"'{text}' doit être supérieur à 0."))
        return value

    return read

"""`causetree calc toxic`: the toxic thresholds for a duration."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from fractions import Fraction
from pathlib import Path

from causetree.commands.arguments import add_json, answer, quantity
from knowledge_base.files.criteria import load_criteria
from knowledge_base.files.studies import load_study
from knowledge_base.files.substances import load_catalogue
from ontology.language import slug, tr
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.numbers import show, split_number
from ontology.quantities import DURATION, NUMBER
from reasoner.explanations.page import Heading, Headline, Page, Span
from reasoner.explanations.verdicts import closing
from reasoner.regimes.wallonia.exposure import ToxicThresholds, toxic_threshold_from, toxic_thresholds

UNITS = {"ppm": "ppm", "ppmv": "ppm", "mg-m3": "mg/m3"}


def calc_toxic(
    substance: str, duration: Fraction, exponent: Fraction | None = None, study: Path | None = None
) -> ToxicThresholds:
    """`duration` is in years. A `study` brings its own substances."""
    catalogue = load_catalogue(load_study(study) if study else None)
    return toxic_thresholds(substance, duration, catalogue, load_criteria("wallonia", WalloonCriteria), exponent)


def calc_toxic_from(
    one_hour: Fraction, unit: str, duration: Fraction, exponent: Fraction | None = None
) -> ToxicThresholds:
    """From the threshold for one hour. `duration` is in years."""
    return toxic_threshold_from(one_hour, unit, duration, load_criteria("wallonia", WalloonCriteria), exponent)


def add_arguments(parser: ArgumentParser) -> None:
    given = parser.add_mutually_exclusive_group(required=True)
    given.add_argument(
        "substance", nargs="?", help=tr("a name, a formula or a CAS number", "un nom, une formule ou un CAS")
    )
    given.add_argument(
        "--one-hour",
        type=_concentration,
        metavar="C",
        help=tr("or the threshold for one hour, such as 160ppm", "ou le seuil pour une heure, par exemple 160ppm"),
    )
    parser.add_argument(
        "--duration",
        required=True,
        type=quantity(DURATION),
        metavar="T",
        help=tr("the exposure, such as 20min", "l'exposition, par exemple 20min"),
    )
    parser.add_argument(
        "--exponent",
        type=quantity(NUMBER),
        metavar="N",
        help=tr("Haber's n, where it is known", "le coefficient n de Haber, s'il est connu"),
    )
    parser.add_argument("--study", type=Path, help=tr("use this study's substances", "utiliser ses substances"))
    add_json(parser)


def run(arguments: Namespace) -> int:
    if arguments.one_hour:
        one_hour, unit = arguments.one_hour
        result = calc_toxic_from(one_hour, unit, arguments.duration, arguments.exponent)
    else:
        result = calc_toxic(arguments.substance, arguments.duration, arguments.exponent, arguments.study)
    answer(arguments, result, _page(result))
    return 1 if result.missing else 0


def _page(result: ToxicThresholds) -> Page:
    subject = ", ".join(filter(None, (result.name, f"{show(result.seconds / 60)} min")))
    yield Headline(subject, Span(tr("incomplete", "incomplet"), "unknown")) if result.missing else Heading(subject)
    for zone in result.zones:
        yield Headline(zone.name, Span(f"{show(zone.concentration, 4, 'down')} {zone.unit}", "neutral"), zone.because)
    yield from closing(result.missing, result.warnings, result.criteria)


def _concentration(text: str) -> tuple[Fraction, str]:
    try:
        value, unit = split_number(text, large=True)
    except ValueError as error:
        raise ArgumentTypeError(str(error)) from None
    if slug(unit) not in UNITS:
        raise ArgumentTypeError(tr(f"'{text}' needs the unit ppm or mg/m3.", f"'{text}' doit être en ppm ou en mg/m3."))
    return value, UNITS[slug(unit)]

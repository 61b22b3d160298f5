"""`causetree calc thermal`: the heat threshold for a short exposure."""

from argparse import ArgumentParser, Namespace
from fractions import Fraction

from causetree.commands.arguments import add_json, answer, quantity
from knowledge_base.files.criteria import load_criteria
from ontology.language import tr
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.numbers import show
from ontology.quantities import DURATION
from reasoner.explanations.page import Headline, Page, Span, listed
from reasoner.explanations.phrases import colon
from reasoner.regimes.wallonia.exposure import HeatThreshold, heat_threshold


def calc_thermal(duration: Fraction) -> HeatThreshold:
    """`duration` is in years."""
    return heat_threshold(duration, load_criteria("wallonia", WalloonCriteria))


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--duration",
        required=True,
        type=quantity(DURATION),
        metavar="T",
        help=tr("the exposure, such as 10s", "l'exposition, par exemple 10s"),
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = calc_thermal(arguments.duration)
    answer(arguments, result, _page(result))
    return 0


def _page(result: HeatThreshold) -> Page:
    seconds = show(result.seconds, 6)
    title = tr(f"Heat threshold for people, {seconds} s", f"Seuil thermique sur l'homme, {seconds} s")
    yield Headline(title, Span(f"{show(result.threshold, 4, 'down')} {result.unit}", "neutral"), result.because)
    others = (colon(f"{show(other.value)} {other.unit}", other.name) for other in result.others)
    yield from listed(tr("Whatever the duration (§5.2.1)", "Quelle que soit la durée (§5.2.1)"), others)

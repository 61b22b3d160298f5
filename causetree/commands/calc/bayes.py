"""`causetree calc bayes`: a generic frequency, updated with the site's failures."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from fractions import Fraction

from causetree.commands.arguments import add_json, answer, quantity
from knowledge_base.files.criteria import load_criteria
from ontology.language import tr
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.numbers import show
from ontology.quantities import DURATION, FREQUENCY, NUMBER
from reasoner.explanations.page import Headline, Page, Span
from reasoner.explanations.verdicts import closing
from reasoner.lopa.wording import per_year
from reasoner.regimes.wallonia.reliability import UpdatedFrequency, update_frequency


def calc_bayes(generic: Fraction, failures: int, years: Fraction, shape: Fraction | None = None) -> UpdatedFrequency:
    """`years` are those of all the like items together."""
    return update_frequency(generic, failures, years, load_criteria("wallonia", WalloonCriteria), shape)


def add_arguments(parser: ArgumentParser) -> None:
    options = (
        (
            "--generic",
            quantity(FREQUENCY),
            "F",
            tr("for one item, such as 0.1/yr", "pour un élément, par exemple 0,1/an"),
        ),
        ("--failures", _count, "K", tr("how many the site has had", "le nombre de défaillances sur le site")),
        (
            "--duration",
            quantity(DURATION),
            "T",
            tr("over what time, such as 12yr", "sur quelle durée, par exemple 12ans"),
        ),
    )
    for flag, read, name, purpose in options:
        parser.add_argument(flag, required=True, type=read, metavar=name, help=purpose)
    parser.add_argument(
        "--items",
        type=_count,
        default=1,
        metavar="N",
        help=tr("like items in service over that time", "le nombre d'éléments semblables en service"),
    )
    parser.add_argument(
        "--shape",
        type=quantity(NUMBER),
        metavar="A",
        help=tr(
            "how many failures the generic figure is worth", "le nombre de défaillances que vaut la donnée générique"
        ),
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = calc_bayes(arguments.generic, arguments.failures, arguments.duration * arguments.items, arguments.shape)
    answer(arguments, result, _page(result))
    return 0


def _page(result: UpdatedFrequency) -> Page:
    low, high = per_year(Fraction(result.low)), per_year(Fraction(result.high))
    weight = show(100 * result.site_weight)
    because = (
        tr(
            "(shape + failures) / (shape / generic + years in service)",
            "(forme + défaillances) / (forme / générique + années de service)",
        ),
        f"= {result.because}",
        tr(f"90 % credible from {low} to {high}.", f"Intervalle de crédibilité à 90 % : de {low} à {high}."),
        tr(f"The site's record weighs {weight} %.", f"L'expérience du site pèse {weight} %."),
    )
    yield Headline(
        tr("Updated frequency", "Fréquence actualisée"), Span(per_year(result.frequency), "neutral"), because
    )
    yield from closing((), (), result.criteria)


def _count(text: str) -> int:
    number = quantity(NUMBER)(text)
    if number.denominator != 1:
        raise ArgumentTypeError(tr(f"'{text}' is not a whole number.", f"'{text}' n'est pas un nombre entier."))
    return int(number)

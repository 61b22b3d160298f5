"""`causetree calc confidence`: the confidence level of a safety chain."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterable

from causetree.commands.arguments import add_json, answer
from knowledge_base.files.criteria import load_criteria
from ontology.language import tr
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.numbers import show
from reasoner.explanations.page import Headline, Page, Span
from reasoner.explanations.verdicts import closing
from reasoner.regimes.wallonia.reliability import ChainConfidence, Element, chain_confidence


def calc_confidence(levels: Iterable[tuple[str, int | None]]) -> ChainConfidence:
    """Takes each element's name and level; None is unknown."""
    elements = [
        Element(name or tr(f"element {number}", f"élément {number}"), level)
        for number, (name, level) in enumerate(levels, 1)
    ]
    return chain_confidence(elements, load_criteria("wallonia", WalloonCriteria))


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "elements",
        nargs="+",
        type=_element,
        metavar="[NAME=]LEVEL",
        help=tr(
            "each element's level from 0 to 4, such as detector=2 logic=SIL3 valve=NC1",
            "le niveau de chaque élément, de 0 à 4, par exemple détecteur=2 automate=SIL3 vanne=NC1",
        ),
    )
    add_json(parser)


def run(arguments: Namespace) -> int:
    result = calc_confidence(arguments.elements)
    answer(arguments, result, _page(result))
    return 1 if result.missing else 0


def _page(result: ChainConfidence) -> Page:
    title = tr("Confidence level of the chain", "Niveau de confiance de la chaîne")
    if result.pfd is None:
        yield Headline(title, Span(tr("incomplete", "incomplet"), "unknown"))
    else:
        weakest, pfd = ", ".join(result.weakest), show(result.pfd)
        because = (
            tr(f"That of its weakest: {weakest} (§6.4.3).", f"Celui du plus faible : {weakest} (§6.4.3)."),
            tr(f"Claim a PFD no better than {pfd}.", f"Ne retenez pas de PFD meilleure que {pfd}."),
        )
        yield Headline(title, Span(str(result.level), "neutral"), because)
    yield from closing(result.missing, (), result.criteria)


def _element(text: str) -> tuple[str, int | None]:
    name, _, level = text.rpartition("=")
    if level.strip() in ("", "?"):
        return name.strip(), None
    if read := re.fullmatch(r"(?:(?:sil|nc|cl)[ -]?)?([0-4])", level.strip(), re.IGNORECASE):
        return name.strip(), int(read[1])
    raise ArgumentTypeError(
        tr(
            f"'{text}' has no level from 0 to 4. Write it like 2, SIL2 or valve=NC1, with ? if it is unknown.",
            f"'{text}' n'a pas de niveau de 0 à 4. Écrivez 2, SIL2 ou vanne=NC1, et ? s'il est inconnu.",
        )
    )

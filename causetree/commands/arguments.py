"""Arguments that several commands share."""

import re
import shlex
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path

from ontology.language import tr
from ontology.quantities import Dimension


def add_study(parser: ArgumentParser) -> None:
    parser.add_argument("study", type=Path, help=tr("the study's main file", "le fichier principal de l'étude"))


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help=tr("answer in JSON", "répondre en JSON"))


def command_line(*words: object) -> str:
    """A command to suggest, quoted so that it can be pasted into a Unix or a Windows shell."""
    quoted = (word if re.fullmatch(r"[\w./:#\\-]+", word) else _quoted(word) for word in map(str, words))
    return " ".join(["causetree", *quoted])


def _quoted(word: str) -> str:
    return shlex.quote(word) if re.search(r'["$`!%]', word) else f'"{word}"'


def quantity(dimension: Dimension) -> Callable[[str], Fraction]:
    """An argument `type` that reads a quantity as a study file would."""

    def read(text: str) -> Fraction:
        try:
            return dimension.read(text)
        except ValueError as error:
            raise ArgumentTypeError(str(error)) from None

    return read

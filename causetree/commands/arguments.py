"""What the commands share: their usual arguments, and the way that they answer."""

import re
import shlex
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any

from causetree.rendering import console, terminal
from ontology.language import tr
from ontology.quantities import Dimension
from reasoner.explanations.page import Page


def add_study(parser: ArgumentParser) -> None:
    parser.add_argument("study", type=Path, help=tr("the study's main file", "le fichier principal de l'étude"))


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help=tr("answer in JSON", "répondre en JSON"))


def add_all(parser: ArgumentParser) -> None:
    purpose = tr("show every row, and the working", "montrer toutes les lignes, et le détail des calculs")
    parser.add_argument("--all", action="store_true", help=purpose)


def add_force(parser: ArgumentParser) -> None:
    purpose = tr("replace a file that exists", "remplacer un fichier qui existe")
    parser.add_argument("--force", action="store_true", help=purpose)


def add_site_files(parser: ArgumentParser) -> None:
    for flag, english, french in (
        ("--expertise", "a site's expertise file; may be repeated", "un fichier d'expertise du site ; répétable"),
        ("--substances", "a site's substances file; may be repeated", "un fichier de substances du site ; répétable"),
    ):
        parser.add_argument(flag, type=Path, action="append", default=[], metavar="FILE", help=tr(english, french))


def site_files(arguments: Namespace) -> dict[str, Any]:
    """As keywords for the public functions."""
    return {"expertise_files": arguments.expertise, "substance_files": arguments.substances}


def answer(arguments: Namespace, result: object, page: Page, then: Sequence[object] = ()) -> None:
    """Print a result as JSON, or else its page, and `then` the command to try next."""
    if arguments.json:
        console.print_json(result)
        return
    terminal.show(page, in_full=getattr(arguments, "all", False))
    if then:
        console.say()
        console.say_command(tr("Next:", "Ensuite :"), command_line(*then))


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

"""The options that describe a subsystem on the command line."""

import re
from argparse import ArgumentParser, Namespace
from typing import Any

from ontology.language import tr

_NEGATIVE_NUMBER = re.compile(r"-[\d.,]")


def add_words(parser: ArgumentParser, flag: str, english: str, french: str) -> None:
    """An option that takes several values, and may be repeated."""
    parser.add_argument(flag, nargs="+", action="extend", default=[], help=tr(english, french))


def admit_negative_values(parser: ArgumentParser) -> None:
    """argparse takes `-33°C` for an option, and has no public way to be told otherwise."""
    parser._negative_number_matcher = _NEGATIVE_NUMBER


def add_subsystem_options(parser: ArgumentParser) -> None:
    admit_negative_values(parser)
    parser.add_argument("--equipment", help=tr("such as storage-tank, reactor or pipe", "par exemple bac ou réacteur"))
    add_words(parser, "--substance", "names, CAS numbers or classes", "noms, numéros CAS ou classes")
    parser.add_argument("--material", help=tr("such as carbon-steel", "par exemple acier ou inox"))
    add_words(parser, "--feature", "such as insulated or buried", "par exemple calorifugé ou enterré")
    parser.add_argument("--temperature", nargs="+", help=tr("with its unit: -33 °C", "avec son unité : -33 °C"))
    parser.add_argument("--pressure", nargs="+", help=tr("with its unit: 8 barg", "avec son unité : 8 barg"))


def subsystem_options(arguments: Namespace) -> dict[str, Any]:
    """The facts given, as keywords for `suggest`."""
    given = {
        "equipment": arguments.equipment,
        "material": arguments.material,
        "features": arguments.feature,
        "substances": arguments.substance,
        "temperature": " ".join(arguments.temperature or ()),
        "pressure": " ".join(arguments.pressure or ()),
    }
    return {key: value for key, value in given.items() if value}

"""RDF terms as N-Triples text, which every engine reads and which costs nothing to import."""

import json
from collections.abc import Iterable
from datetime import date
from fractions import Fraction
from functools import lru_cache
from urllib.parse import quote

from ontology.numbers import show
from ontology.places import Address
from ontology.vocabulary import CT

Triple = tuple[str, str, str]

STUDY = "urn:causetree:study#"
RULE = "urn:causetree:rule#"
XSD = "http://www.w3.org/2001/XMLSchema#"
TYPE = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>"
SUBCLASS = "<http://www.w3.org/2000/01/rdf-schema#subClassOf>"

_ESCAPES = {ord("\\"): "\\\\", ord('"'): '\\"'} | {
    code: f"\\u{code:04X}" for code in (*range(32), 0x7F, 0x85, 0x2028, 0x2029)
}


def ct(name: str) -> str:
    return f"<{CT}{name}>"


@lru_cache(maxsize=2**14)
def node(address: Address) -> str:
    """A thing's IRI is its address, so any engine's result leads back to a file and a line."""
    return f"<{STUDY}{'/'.join(map(step_name, address))}>"


@lru_cache(maxsize=2**16)
def step_name(step: str | int) -> str:
    return quote(str(step), safe="")


def literal(value: str | bool | int | Fraction | date) -> str:
    if isinstance(value, str):
        return f'"{value.translate(_ESCAPES)}"'
    if isinstance(value, bool):
        return f'"{str(value).lower()}"^^<{XSD}boolean>'
    if isinstance(value, int):
        return f'"{value}"^^<{XSD}integer>'
    if isinstance(value, date):
        return f'"{value}"^^<{XSD}date>'
    return _number(value.numerator, value.denominator)


@lru_cache(maxsize=2**12)
def _number(numerator: int, denominator: int) -> str:
    value = Fraction(numerator, denominator)
    # Native engines hold a decimal in 18 places, and would read a very small one as zero.
    if value and not Fraction(1, 10**12) <= abs(value) < 10**18:
        return f'"{show(value, 17)}"^^<{XSD}double>'
    whole, part = divmod(abs(round(value * 10**18)), 10**18)
    sign, decimals = "-" if value < 0 else "", f"{part:018}".rstrip("0") or "0"
    return f'"{sign}{whole}.{decimals}"^^<{XSD}decimal>'


def term_text(term: str) -> str:
    """An IRI without its brackets, or the text of a literal."""
    return term[1:-1] if term[0] == "<" else str(json.loads(term[: term.rindex('"') + 1]))


def ntriples(triples: Iterable[Triple]) -> str:
    return "".join([f"{subject} {predicate} {value} .\n" for subject, predicate, value in triples])

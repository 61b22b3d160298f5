"""A fault tree as Boolean logic over independent basic events. It is read from and written to Open-PSA files."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Literal, NamedTuple

Connective = Literal["and", "or", "not", "xor", "atleast"]


class Gate(NamedTuple):
    """`inputs` name gates or basic events. An `and` of nothing is true, an `or` of nothing false.

    `xor` holds when an odd number of inputs do, `atleast` when `least` of them do.
    """

    connective: Connective
    inputs: tuple[str, ...] = ()
    least: int = 0
    label: str = ""


class BasicEvent(NamedTuple):
    probability: Fraction | float
    label: str = ""


class FaultTree(NamedTuple):
    """Gates and basic events share one set of names. Each gate comes after the gates that it uses."""

    top: str
    gates: Mapping[str, Gate]
    events: Mapping[str, BasicEvent]
    label: str = ""


def constant(holds: bool, label: str = "") -> Gate:
    """A house event."""
    return Gate("and" if holds else "or", label=label)

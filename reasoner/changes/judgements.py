"""The one form in which the verdicts of every regime are compared."""

from dataclasses import dataclass

from ontology.places import Address


@dataclass(frozen=True, slots=True)
class Judgement:
    """One regulatory verdict, on the whole study or on the `things` at these addresses. A higher `rank` is worse.

    `topic` is a fixed word for what is judged, and `subject` words it.
    """

    topic: str
    subject: str
    verdict: str
    label: str
    rank: int
    passed: bool
    things: tuple[Address, ...] = ()

"""What comparing two versions of a study finds."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from ontology.language import tr

Effect = Literal["worse", "better", "neutral"]
Kind = Literal[
    "verdict",
    "rule",
    "credit",
    "dependence",
    "removed",
    "target",
    "waiver",
    "frequency",
    "value",
    "suggestion",
    "added",
    "renamed",
]
"""In the order in which they are shown."""


@dataclass(frozen=True, slots=True)
class Change:
    """`at` names the thing as the new study does, or as the old one did if it is gone.

    `before` and `after` are numbers in base units, or verdicts and ids. `measure` is the measure concerned, if any.
    """

    kind: Kind
    effect: Effect
    at: str
    message: str
    before: Fraction | str | None = None
    after: Fraction | str | None = None
    measure: str | None = None


@dataclass(frozen=True)
class Comparison:
    """It is `worse` if any change is, whatever else got better. `changes` come worse first."""

    worse: bool
    changes: tuple[Change, ...]


def effect_label(effect: Effect) -> str:
    return {
        "worse": tr("Worse", "Dégradations"),
        "better": tr("Better", "Améliorations"),
        "neutral": tr("Other changes", "Autres changements"),
    }[effect]


def from_to(subject: str, before: str, after: str) -> str:
    return f"{subject}{tr(':', ' :')} {before} → {after}"

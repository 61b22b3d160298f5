"""What is suggested. The command line and the app show these objects."""

from dataclasses import dataclass, field
from typing import Literal

from ontology.language import tr

Decision = Literal["open", "adopted", "dismissed"]


@dataclass(frozen=True)
class Notice:
    """Something that the answer could not take into account. `near` holds the ids that may have been meant."""

    rule: str
    at: str
    message: str
    near: tuple[str, ...] = ()


@dataclass(frozen=True)
class Suggestion:
    """An entry that applies, or that is `possible`: then `question` asks for the facts that would settle it.

    `remark` holds the ids of its copies in the study, or the reason why the team dismissed it.
    """

    id: str
    name: str
    type: str | None
    because: str
    certainty: Literal["applies", "possible"] = "applies"
    question: str = ""
    prevalence: str | None = None
    status: str = "draft"
    standing: Decision = "open"
    remark: str = ""

    @property
    def standing_label(self) -> str:
        return {
            "open": tr("open", "à examiner"),
            "adopted": tr("in the study", "dans l'étude"),
            "dismissed": tr("dismissed", "écartée"),
        }[self.standing]


@dataclass(frozen=True)
class SuggestedReaction:
    """What two substances do together, or one alone. With `frequent`, one is no content but is found everywhere."""

    id: str
    name: str
    substances: tuple[str, ...]
    verdict: Literal["incompatible", "caution", "unknown", "no-known-reaction"]
    effects: tuple[str, ...]
    because: str
    frequent: bool = False
    named: bool = field(default=False, repr=False)
    """Whether it is one reaction, stated or of a substance alone, and not the verdict on a pair."""


@dataclass(frozen=True)
class Suggestions:
    """Each list comes best first. `facts` says in words what was given, and what follows from it."""

    facts: tuple[str, ...]
    cause_sources: tuple[Suggestion, ...]
    release_steps: tuple[Suggestion, ...]
    reactions: tuple[SuggestedReaction, ...]
    unwanted_substances: tuple[Suggestion, ...]
    warnings: tuple[Notice, ...]


@dataclass(frozen=True)
class AttentionPoints:
    """The typical questions for a measure or an installation."""

    attention_points: tuple[Suggestion, ...]


@dataclass(frozen=True)
class Reading:
    """Words of a phrase, and the `key` of a subsystem and the `value` that they were read as."""

    words: str
    key: str
    value: str
    label: str


@dataclass(frozen=True)
class Answer(Suggestions):
    """The suggestions for a phrase, with how it was read."""

    understood: tuple[Reading, ...]
    not_understood: tuple[str, ...]

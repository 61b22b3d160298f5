"""What a review leaves behind: actions, and the record of the meeting."""

from typing import Annotated, Literal

from ontology.model.fields import Date, Described, Many, Record, one_of

ActionStatus = Annotated[
    Literal["open", "in-progress", "done", "dropped"],
    one_of(open="ouverte|à faire", in_progress="en cours", done="faite|fait|exécutée", dropped="abandonnée|cancelled"),
]


class Action(Described):
    """`at` is where it arose, written as in findings: `R-101`, `R-101/runaway`, or the id of a measure."""

    at: str = ""
    owner: str = ""
    due: Date | None = None
    done: Date | None = None
    status: ActionStatus = "open"


class Review(Record):
    date: Date
    participants: Many[str] = ()
    scope: str = ""
    decisions: Many[str] = ()

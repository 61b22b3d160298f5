"""The one interface behind which the command line, the app, the report, `diff` and Python find a regime."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, Protocol, TypeVar

from ontology.missing import Missing
from ontology.model.criteria import UsedCriterion
from ontology.model.study import Study
from ontology.places import Address
from reasoner.changes.judgements import Judgement
from reasoner.explanations.page import Page

Wording = tuple[str, str]
"""In English and in French."""


class Verdict(Protocol):
    """What the verdict of every regime has. Each is a frozen dataclass, whose fields are its JSON."""

    @property
    def label(self) -> str: ...
    @property
    def passed(self) -> bool: ...
    @property
    def missing(self) -> Sequence[Missing]: ...
    @property
    def warnings(self) -> Sequence[str]: ...
    @property
    def criteria(self) -> Sequence[UsedCriterion]: ...


V = TypeVar("V", bound=Verdict)


@dataclass(frozen=True, kw_only=True)
class Regime(Generic[V]):
    judge: Callable[..., V]
    """Takes an `Assessment`, and any `options` by name. Raises InputError where the study names what does not exist."""
    is_asked_for: Callable[[Study], bool]
    """Whether the report and `diff` judge the study: it has the regime's settings, or data that is meant for it."""
    page: Callable[[V, Study], Page]
    """It starts with a `Headline`."""
    judgements: Callable[[V], Iterable[Judgement]]
    """What `diff` compares."""
    tab: Wording
    help: Wording
    settings: Address = ()
    """Where a study sets its own criteria."""
    options: Mapping[str, Wording] = field(default_factory=dict)
    """Each is a flag that takes a tag and may be repeated."""
    has_pictures: bool = False
    is_classification: bool = False
    """A classification can be incomplete, but shows nothing to be safe."""
    why_not_asked: Wording = ("The study does not ask for this regime.", "L'étude ne demande pas ce régime.")

"""Read, from the classes that the reasoner inferred, by which criteria an entry applies and which are still open."""

from dataclasses import dataclass, replace
from math import prod

from reasoner.suggestions.classifier import Types
from reasoner.suggestions.conditions import Condition, Criterion
from reasoner.suggestions.knowledge import Kind
from reasoner.suggestions.situation import HoldingInStates, Situation

_ALMOST_SURE = 0.95
_UNKNOWN_REACTION = 0.25
_NOT_THAT_EQUIPMENT = 0.8
_UNUSUAL_VALUE = 0.04


@dataclass(frozen=True)
class Match:
    """A criterion that holds, or that may: then its `likelihood` is under 1. `portion` is the content that meets it."""

    criterion: Criterion
    likelihood: float = 1
    portion: HoldingInStates | None = None
    kind: Kind | None = None
    """Which of the criterion's words the content answers to."""


Route = tuple[Match, ...]
"""The criteria by which an entry applies, or may."""


def likelihood_of(route: Route) -> float:
    return prod(match.likelihood for match in route)


def _likeliest(routes: list[Route]) -> Route:
    """The likeliest of some open alternatives. It speaks for all, so its weakest criterion takes their chances too."""
    best = max(routes, key=likelihood_of)
    gain = (1 - prod(1 - likelihood_of(route) for route in routes)) / likelihood_of(best)
    weakest = min(best, key=lambda match: match.likelihood)
    raised = replace(weakest, likelihood=min(_ALMOST_SURE, weakest.likelihood * gain))
    return tuple(raised if match is weakest else match for match in best)


class Appraisal:
    def __init__(self, situation: Situation, types: Types) -> None:
        self.situation, self.types = situation, types
        self._known, self._granted = types[situation.known], types.get(situation.granted, frozenset())
        self._matches: dict[Criterion, Match] = {}

    def holds(self, condition: Condition) -> bool:
        return condition.iri in self._known

    def may_hold(self, condition: Condition) -> bool:
        return condition.iri in self._known or condition.iri in self._granted

    def route(self, condition: Condition) -> Route:
        """Every alternative that holds; if none does, the likeliest. The condition must be one that may hold."""
        if isinstance(condition, Criterion):
            if condition not in self._matches:
                self._matches[condition] = self._match(condition)
            return (self._matches[condition],)
        parts = condition.parts
        if condition.kind == "any":
            parts = tuple(filter(self.holds, parts))
            if not parts:
                return _likeliest([self.route(part) for part in condition.parts if self.may_hold(part)])
        return tuple({match.criterion: match for part in parts for match in self.route(part)}.values())

    def _match(self, criterion: Criterion) -> Match:
        match = self._by_content(criterion) if criterion.key in ("substance", "tie") else None
        if match:
            return match
        return Match(criterion, 1 if self.holds(criterion) else min(_ALMOST_SURE, self._likelihood(criterion)))

    def _by_content(self, criterion: Criterion) -> Match | None:
        certain = self.holds(criterion)
        matches = []
        for portion in self.situation.portions:
            if criterion.content_iri in self.types.get(portion.node if certain else portion.granted_node, ()):
                in_state = max((portion.states.get(state, 0) for state in criterion.states), default=1)
                likelihood = 1 if certain else min(_ALMOST_SURE, portion.holding.likelihood * in_state)
                matches.append(Match(criterion, likelihood, portion, self._kind(criterion, portion)))
        return max(matches, key=lambda match: (match.likelihood, -self.share(match.kind)), default=None)

    def share(self, kind: Kind | None) -> float:
        """Roughly how many contents are of this kind."""
        if kind is None:
            return 1
        return 0.01 if kind.scheme == "substance" else self.situation.usual.share(kind.iri, 0.05)

    def _kind(self, criterion: Criterion, portion: HoldingInStates) -> Kind | None:
        if criterion.key == "tie":
            return None
        being = {portion.holding.node, *self.types[portion.holding.node]}
        kinds = (kind for word in criterion.words for kind in self.situation.knowledge.kinds(word))
        return min((kind for kind in kinds if kind.iri in being), key=self.share, default=None)

    def _likelihood(self, criterion: Criterion) -> float:
        situation = self.situation
        if criterion.key in ("temperature", "pressure"):
            least, most = criterion.least, criterion.most
            values = situation.usual.values(criterion.key, situation.classes)
            within = [(least is None or least <= value) and (most is None or value <= most) for value in values]
            return _UNUSUAL_VALUE + sum(within) / len(within)
        if criterion.key in ("equipment", "material", "features"):
            scheme = criterion.key.removesuffix("s")
            wanted = [situation.knowledge.term(scheme, word) for word in criterion.words]
            guesses = situation.guesses[scheme].items()
            fitting = sum(share for id, share in guesses if situation.usual.is_kind_of(scheme, id, wanted))
            return fitting or _UNUSUAL_VALUE
        return _NOT_THAT_EQUIPMENT if criterion.key == "not_equipment" else _UNKNOWN_REACTION

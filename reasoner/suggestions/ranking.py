"""The order of suggestions: roughly, how likely each is to be the way that this subsystem fails."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from math import log, sqrt

from reasoner.suggestions.appraisal import Appraisal, Match, Route, likelihood_of

_PREVALENCE = {"frequent": 1, "occasional": 0.45, "rare": 0.17}
_TELLING = {"material": 0.4, "features": 0.7, "reaction": 0.8, "tie": 1.2, "temperature": 0.25, "pressure": 0.25}
_DOUBT = 0.8
"""The power of the likelihood. Under 1, since to miss a mechanism costs more than to read one in vain."""
_CROWDING = 0.05


@dataclass(frozen=True)
class Ranked:
    id: str
    type: str | None
    score: float


def score(appraisal: Appraisal, route: Route, prevalence: str) -> float:
    """Prevalence, times the likelihood of the open criteria, times how specific the criteria are."""
    telling: dict[str, float] = {}
    for match in route:
        key = "substance" if match.criterion.key == "tie" else match.criterion.key
        weight = _specificity(appraisal, match) * (1 if match.likelihood == 1 else 0.5)
        telling[key] = max(telling.get(key, 0), weight)
    return float(_PREVALENCE[prevalence] * likelihood_of(route) ** _DOUBT * (1 + sum(telling.values())))


def spread(entries: Sequence[Ranked]) -> list[str]:
    """The ids, best first. Each entry taken makes the next of its type count a little less."""
    queues: dict[str | None, list[Ranked]] = {}
    for entry in sorted(entries, key=lambda entry: (entry.score, entry.id)):
        queues.setdefault(entry.type, []).append(entry)
    taken: Counter[str | None] = Counter()
    order = []
    while heads := [queue[-1] for queue in queues.values() if queue]:
        best = max(heads, key=lambda entry: (entry.score / (1 + _CROWDING * taken[entry.type]), entry.id))
        order.append(queues[best.type].pop().id)
        taken[best.type] += 1
    return order


def _specificity(appraisal: Appraisal, match: Match) -> float:
    criterion = match.criterion
    if criterion.key == "equipment":
        return 0.7 / sqrt(len(criterion.words))
    if criterion.key == "substance":
        return -0.28 * log(appraisal.share(match.kind))
    return _TELLING.get(criterion.key, 0)

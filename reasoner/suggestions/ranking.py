"""The order of suggestions: roughly, how likely each is to be the way that this subsystem fails."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from math import log, sqrt

from reasoner.suggestions.appraisal import Appraisal, Match, Route, likelihood_of

_PREVALENCE = {"frequent": 1, "occasional": 0.5, "rare": 0.2}
_TELLING = {"features": 1.3, "reaction": 0.8, "temperature": 0.3, "pressure": 0.3}
_OWN_EQUIPMENT = 1.2
"""For an entry written for this one kind of equipment. It falls as the list of kinds grows."""
_OWN_MATERIAL = 1.2
"""For a material that few things are made of. That a tank is of metal tells nothing."""
_USUAL_FEATURE = 0.45
"""That a reactor is stirred tells little."""
_TIED = 2.0
"""For an entry that the catalogue ties to a substance or a reaction of the subsystem."""
_OPEN = 0.8
"""A fact that the user troubled to give tells a little more than one that is only possible."""
_DOUBT = 0.75
"""The power of the likelihood. Under 1, since to miss a mechanism costs more than to read one in vain."""
_CROWDING = 0.17


@dataclass(frozen=True)
class Ranked:
    id: str
    type: str | None
    score: float


def score(appraisal: Appraisal, route: Route, prevalence: str, tied: bool) -> float:
    """Prevalence, times the likelihood of the open criteria, times how specific the criteria are."""
    telling = {"substance": _TIED if tied else 0}
    for match in route:
        key = match.criterion.key
        weight = _specificity(appraisal, match) * (1 if match.likelihood == 1 else _OPEN)
        telling[key] = max(telling.get(key, 0), weight)
    return float(_PREVALENCE[prevalence] * likelihood_of(route) ** _DOUBT * (1 + sum(telling.values())))


def spread(entries: Sequence[Ranked]) -> list[str]:
    """The ids, best first. Each entry taken makes the next of its type count less, the more so in a small type."""
    queues: dict[str | None, list[Ranked]] = {}
    for entry in sorted(entries, key=lambda entry: (entry.score, entry.id)):
        queues.setdefault(entry.type, []).append(entry)
    crowding = {type: _CROWDING / sqrt(len(queue)) for type, queue in queues.items()}
    taken: Counter[str | None] = Counter()
    order = []
    while heads := [queue[-1] for queue in queues.values() if queue]:
        best = max(heads, key=lambda entry: (entry.score / (1 + crowding[entry.type] * taken[entry.type]), entry.id))
        order.append(queues[best.type].pop().id)
        taken[best.type] += 1
    return order


def _specificity(appraisal: Appraisal, match: Match) -> float:
    criterion = match.criterion
    if criterion.key == "equipment":
        return float(_OWN_EQUIPMENT / len(criterion.words) ** 0.7)
    if criterion.key == "material":
        return _OWN_MATERIAL * (1 - appraisal.situation.usual.material_share(criterion.words))
    if criterion.key == "substance":
        # A long list of alternatives is a wide net, whichever of them the content answers to.
        kinds = (kind for word in criterion.words for kind in appraisal.situation.knowledge.kinds(word)[:1])
        net = min(1, sum(map(appraisal.share, kinds))) or 1
        return -0.25 * log(net) - 0.08 * log(appraisal.share(match.kind))
    situation = appraisal.situation
    if criterion.key == "features" and situation.usual.is_usual(
        situation.knowledge.term("feature", criterion.words[0]), situation.classes
    ):
        return _USUAL_FEATURE
    return _TELLING.get(criterion.key, 0)

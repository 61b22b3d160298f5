"""Compare two versions of a study."""

from typing import get_args

from reasoner.changes.dependences import dependence_changes
from reasoner.changes.outcomes import (
    judgement_changes,
    rule_changes,
    suggestion_changes,
    target_changes,
    total_changes,
    waiver_changes,
)
from reasoner.changes.pairing import Pairing
from reasoner.changes.results import Comparison, Effect, Kind
from reasoner.changes.scenarios import scenario_changes
from reasoner.changes.statements import statement_changes
from reasoner.changes.version import Version

_COMPARED = (
    statement_changes,
    scenario_changes,
    dependence_changes,
    target_changes,
    total_changes,
    waiver_changes,
    rule_changes,
    judgement_changes,
    suggestion_changes,
)


def compare(old: Version, new: Version) -> Comparison:
    pairing = Pairing(old, new)
    effects, kinds = get_args(Effect), get_args(Kind)
    changes = list(dict.fromkeys(change for compared in _COMPARED for change in compared(pairing)))
    changes.sort(key=lambda change: (effects.index(change.effect), kinds.index(change.kind)))
    return Comparison(any(change.effect == "worse" for change in changes), tuple(changes))

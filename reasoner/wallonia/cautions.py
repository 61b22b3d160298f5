"""What a reviewer of the safety report would question, though it changes no verdict."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from ontology.language import tr
from reasoner.wallonia.screening import Outcome, Screened
from reasoner.wallonia.sums import phenomenon_sums
from reasoner.wallonia.wording import some, yearly


def split_events(events: Mapping[str, Sequence[Screened]], limit: Fraction) -> Iterator[str]:
    """Subsystems whose releases pass only in the feared events that they were cut into (6.4.3)."""
    parts: dict[str, dict[str, list[Outcome]]] = defaultdict(lambda: defaultdict(list))
    for id, releases in events.items():
        for each in releases:
            for outcome in each.outcomes:
                if not outcome.line.dropped:
                    parts[each.line.subsystem][id].append(outcome)
    for key, by_event in parts.items():
        if len(by_event) == 1:
            continue
        alone = {s.id for part in by_event.values() for s in phenomenon_sums(part, limit) if s.at_least >= limit}
        for summed in phenomenon_sums([outcome for part in by_event.values() for outcome in part], limit):
            if summed.at_least >= limit and summed.id not in alone:
                ids, found = some(by_event), f"{summed.name} {yearly(summed.at_least, limit)}"
                yield tr(
                    f"{key} is cut into the feared events {ids}. Together they give {found}, which is not under the "
                    "limit. If they are sizes of one leak, the guide wants them as one event (6.4.3).",
                    f"{key} est découpé en événements redoutés {ids}. Ensemble ils donnent {found}, ce qui atteint la "
                    "limite. S'il s'agit de tailles d'une même fuite, le guide en veut un seul (6.4.3).",
                )

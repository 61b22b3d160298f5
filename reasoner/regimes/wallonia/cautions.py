"""What a reviewer of the safety report would question, though it changes no verdict."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches
from fractions import Fraction

from ontology.language import slug, tr
from ontology.model.study import Study
from reasoner.lopa.tags import loose_key
from reasoner.regimes.wallonia.screening import Outcome, ScreenedRelease
from reasoner.regimes.wallonia.sums import phenomenon_sums
from reasoner.regimes.wallonia.wording import some, yearly

_ALIKE = 0.8


def near_compartments(study: Study) -> Iterator[str]:
    """`Store 1` and `Stroe 1` are summed apart. `Store 1` and `Store 2` are meant to be."""
    by_mark: dict[tuple[str, ...], dict[str, str]] = defaultdict(dict)
    for name in filter(None, (subsystem.compartment for subsystem in study.subsystems.values())):
        marks = tuple(re.findall(r"\d+|\b[a-z]\b", slug(name)))
        others = by_mark[marks]
        if loose_key(name) in others:
            continue
        for other in get_close_matches(loose_key(name), others, 1, _ALIKE):
            yield tr(
                f"The compartments '{others[other]}' and '{name}' look alike, and are summed apart. Check the names.",
                f"Les compartiments '{others[other]}' et '{name}' se ressemblent, et sont comptés à part. Vérifiez.",
            )
        others.setdefault(loose_key(name), name)


def split_events(events: Mapping[str, Sequence[ScreenedRelease]], limit: Fraction) -> Iterator[str]:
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

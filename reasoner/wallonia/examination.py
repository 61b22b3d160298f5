"""The feared events that a dangerous equipment has still to examine (section 4)."""

from collections.abc import Iterator, Sequence

from ontology.model.trees import Release
from reasoner.wallonia.results import Named
from reasoner.wallonia.site import Site

SCHEME = "feared-event"


def events_examined(site: Site, group: Sequence[str]) -> set[str]:
    """A release of any member of the group counts, an impossible one too."""
    releases = (entry for member in group for entry in site.study.subsystems[member].releases.items())
    return {kind for id, release in releases for kind in _kinds(site, id, release)}


def events_to_examine(site: Site, key: str, examined: set[str]) -> tuple[Named, ...]:
    rule, subsystem = site.criteria.feared_events, site.study.subsystems[key]
    site.log.note("feared_events", rule)
    exchanges_heat = site.is_one_of("equipment", subsystem.equipment, rule.equipment) or any(
        site.is_one_of("feature", feature, rule.features) for feature in subsystem.features
    )
    due = (*rule.always, *(rule.heat_exchange if exchanges_heat else ()))
    return tuple(Named(kind, site.vocabulary.label(SCHEME, kind)) for kind in due if kind not in examined)


def _kinds(site: Site, id: str, release: Release) -> Iterator[str]:
    """Only a whole name counts: a hose rupture is not the rupture of the vessel."""
    yield from release.examines
    for word in () if release.examines else (id, release.name, release.fr, release.feared_event):
        if word and (term := site.vocabulary.find(SCHEME, word)):
            yield term.id

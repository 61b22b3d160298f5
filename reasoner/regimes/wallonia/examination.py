"""What a dangerous equipment has still to examine: feared events (4), phenomena and domino effects (1.B, 6.4.2)."""

from collections.abc import Iterator, Sequence

from ontology.field_names import field_name, file_or_form, set_field
from ontology.language import tr
from ontology.missing import Missing
from ontology.model.trees import Release
from reasoner.regimes.completeness import Completeness
from reasoner.regimes.seveso.categories import contents_needed, lacks_contents
from reasoner.regimes.wallonia.results import Named, Selection
from reasoner.regimes.wallonia.selector import Selector
from reasoner.regimes.wallonia.site import Site
from reasoner.regimes.wallonia.wording import some

SCHEME = "feared-event"
WITHOUT_FORCE = ("toxic-cloud", "pollution", "oxygen-enrichment", "asphyxiation")
"""The phenomena that have no heat, blast or missiles."""


def unexamined(
    site: Site, selector: Selector, selection: Sequence[Selection], completeness: Completeness
) -> Iterator[Missing]:
    """An equipment that has no release, or whose selection is in doubt, is asked for that first."""
    subsystems, asked = site.study.subsystems, set[tuple[tuple[str, ...], tuple[Named, ...]]]()
    for line in selection:
        group = selector.layout.groups[line.id]
        if line.verdict == "not-selected" or line.holds_back or not any(subsystems[key].releases for key in group):
            continue
        if line.to_examine and (group, line.to_examine) not in asked:
            asked.add((group, line.to_examine))
            names = ", ".join(each.name for each in line.to_examine)
            ids = ", ".join(each.id for each in line.to_examine)
            impossible = file_or_form("'impossible'", tr("impossible", "déclarée impossible"))
            cover = file_or_form(
                set_field("examines", f"[{ids}]"), tr("list them under ", "citez-les sous ") + field_name("examines")
            )
            yield Missing(
                line.address,
                "releases",
                f"{line.id} has not examined these feared events: {names}. Add a release for each, an {impossible} "
                f"one if need be, or {cover} on those that cover them.",
                f"{line.id} n'a pas examiné ces événements redoutés : {names}. Ajoutez une libération pour chacun, au "
                f"besoin {impossible}, ou {cover} sur celles qui les couvrent.",
            )
        if lacks_contents(subsystems[line.id]):
            yield contents_needed(line.id)
        yield from completeness.phenomena(group, "wallonia", site.log)
    yield from _dominoes(site, selector)


def _dominoes(site: Site, selector: Selector) -> Iterator[Missing]:
    layout = selector.layout
    for key in site.study.subsystems:
        for id in site.possible_accidents(key):
            accident = site.study.accidents[id]
            if accident.domino_reach is not None or site.is_one_of("phenomenon", accident.phenomenon, WITHOUT_FORCE):
                continue
            exposed = selector.possible.difference(layout.groups[key])
            if accident.reach is not None:
                exposed &= {*layout.reached(key, accident.reach), *layout.unmeasured(key)}
            if near := some(layout.in_order(exposed)):
                yield Missing(
                    ("accidents", id),
                    "domino_reach",
                    f"The accident {id} may reach {near}. Give its {field_name('domino_reach')}, 0 m if it has none.",
                    f"L'accident {id} peut atteindre {near}. Donnez sa {field_name('domino_reach')}, 0 m s'il n'en a "
                    "pas.",
                )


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
    if release.examines:
        return
    for word in filter(None, (id, release.name, release.fr, release.feared_event)):
        if term := site.vocabulary.find(SCHEME, word):
            yield term.id

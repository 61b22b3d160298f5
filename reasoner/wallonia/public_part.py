"""The part of a safety report that may be published."""

from collections.abc import Sequence

from ontology.language import tr
from reasoner.wallonia.results import FearedEvent, PublicPart
from reasoner.wallonia.site import Site

_EFFECTS = {
    ("heat", "effet thermique"): (
        "jet-fire",
        "pool-fire",
        "boil-over",
        "vce",
        "flash-fire",
        "fireball",
        "fire",
        "oxygen-enrichment",
    ),
    ("overpressure", "effet de surpression"): ("vce", "explosion", "fireball"),
    ("missiles", "projections"): ("missiles", "explosion", "fireball"),
    ("toxic effects", "effet toxique"): ("toxic-cloud",),
    ("lack of oxygen", "manque d'oxygène"): ("asphyxiation",),
    ("pollution of water or soil", "pollution de l'eau ou du sol"): ("pollution",),
}


def public_part(site: Site, events: Sequence[FearedEvent]) -> PublicPart:
    possible = [release for event in events for release in event.releases if release.dropped != "impossible"]
    phenomena = {
        line.phenomenon.id: line.phenomenon.name for each in possible for line in each.accidents if line.phenomenon
    }
    types = {site.study.measures[measure.id].type for event in events for measure in event.measures}
    return PublicPart(
        method=tr(
            "Equipment is selected as dangerous when it can hold more than a threshold mass, which depends on the "
            "hazards and state of its contents and on its neighbours, or when it can have effects off site or a domino "
            "effect. Each of its feared events must then be impossible, fall short of the public, be slow enough for "
            "people to shelter, or be rare enough.",
            "Un équipement est dit dangereux s'il peut contenir plus qu'une masse seuil, qui dépend des dangers et de "
            "l'état de son contenu et de son voisinage, ou s'il peut avoir des effets hors du site ou un effet domino. "
            "Chacun de ses événements redoutés doit alors être impossible, ne pas atteindre le public, être assez lent "
            "pour que l'on s'abrite, ou être assez rare.",
        ),
        effects=tuple(tr(*words) for words, kinds in _EFFECTS.items() if not phenomena.keys().isdisjoint(kinds)),
        phenomena=tuple(sorted(phenomena.values())),
        measures=tuple(sorted(site.vocabulary.label("measure-type", type) for type in types)),
    )

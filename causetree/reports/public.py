"""The public part that the Walloon guide allows: the method, the kinds of hazard, and types of scenario and measure.

`Disclosure` is the allow-list. It holds only terms of the shipped vocabulary and words of this file, in our own order,
and the page is made from it alone. So no name, id, number or term of the user's can reach it.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

from causetree.rendering.document import Chapter, Document
from causetree.reports.origin import origin_facts, stamp
from ontology.language import capital, tr
from ontology.lineage import ancestors
from ontology.model.catalogue import Catalogue
from ontology.model.plant import Subsystem
from ontology.model.study import Study
from ontology.vocabulary import Term, Vocabulary, shipped_vocabulary
from reasoner.explanations.page import Bullets, Facts, Page, Paragraph, Row, Span, Table

Danger = Literal["fire", "explosion", "toxic", "suffocation", "pollution"]

_OF_PHENOMENON: dict[Danger, tuple[str, ...]] = {
    "fire": ("jet-fire", "pool-fire", "boil-over", "vce", "flash-fire", "fireball", "fire"),
    "explosion": ("vce", "fireball", "explosion", "missiles"),
    "toxic": ("toxic-cloud",),
    "suffocation": ("asphyxiation",),
    "pollution": ("pollution",),
}
_TELLING = {"oxygen-enrichment": "fire"}
"""A phenomenon whose very name gives away a substance, and the one that is published in its place."""
_OF_CLASS: dict[Danger, tuple[str, ...]] = {
    "fire": ("Flam.", "Pyr.", "Aerosol", "Ox.", "Self-", "Org.", "Water-react.", "Desen."),
    "explosion": ("Unst.", "Expl.", "Desen.", "Chem.", "Flam. Gas", "Flam. Liq.", "Press.", "Self-react.", "Org."),
    "toxic": ("Acute Tox.", "STOT SE"),
    "pollution": ("Aquatic",),
}
_NAMES: dict[Danger, tuple[str, str]] = {
    "fire": ("Fire", "Incendie"),
    "explosion": ("Explosion", "Explosion"),
    "toxic": ("Toxic release", "Rejet toxique"),
    "suffocation": ("Asphyxiation", "Asphyxie"),
    "pollution": ("Pollution", "Pollution"),
}
_EFFECTS: dict[Danger, tuple[str, str]] = {
    "fire": (
        "Heat can burn people and spread the fire. Smoke can be harmful.",
        "La chaleur peut brûler les personnes et propager le feu. Les fumées peuvent être nocives.",
    ),
    "explosion": (
        "The blast and flying fragments can injure people and damage buildings.",
        "La surpression et les projections peuvent blesser les personnes et endommager les bâtiments.",
    ),
    "toxic": (
        "Breathing or touching it can irritate or poison, and can kill at high doses.",
        "L'inhalation ou le contact peut irriter ou intoxiquer, et tuer à forte dose.",
    ),
    "suffocation": ("Air that is displaced can no longer be breathed.", "L'air déplacé n'est plus respirable."),
    "pollution": (
        "A spill can pollute the soil and the aquatic environment.",
        "Un épanchement peut polluer le sol et le milieu aquatique.",
    ),
}


@dataclass(frozen=True)
class Disclosure:
    """Each type of measure comes with the `causes` and `phenomena` that it stands against."""

    dangers: tuple[Danger, ...]
    dangers_complete: bool
    causes: tuple[Term, ...]
    phenomena: tuple[Term, ...]
    measures: tuple[tuple[Term, tuple[Term, ...]], ...]


def disclosure(study: Study, vocabulary: Vocabulary, catalogue: Catalogue) -> Disclosure:
    def types(ids: Iterable[str]) -> tuple[Term, ...]:
        # A suggestion that nobody has reviewed may not exist on the site.
        present = (study.measures[id] for id in ids if id in study.measures and not study.measures[id].suggested)
        return _shipped(vocabulary, "measure-type", (measure.type for measure in present))

    against: dict[Term, set[str]] = defaultdict(set)
    limiting: dict[str | None, set[str]] = defaultdict(set)
    for key, subsystem in study.subsystems.items():
        for id, source in subsystem.cause_sources.items():
            for term in _shipped(vocabulary, "cause-type", [source.type]):
                against[term].update(Subsystem().but(cause_sources={id: source}).measure_ids())
        for id, release in subsystem.releases.items():
            limiting[f"{key}/{id}"].update(Subsystem().but(releases={id: release}).measure_ids())
    for accident in study.accidents.values():
        for term in _shipped(vocabulary, "phenomenon", [accident.phenomenon]):
            against[term].update(limiting[accident.release], accident.isolated_by)
    causes = tuple(term for term in shipped_vocabulary().terms("cause-type") if term in against)
    phenomena = tuple(term for term in shipped_vocabulary().terms("phenomenon") if term in against)

    held = [catalogue.find(content.substance) for each in study.subsystems.values() for content in each.contents]
    classified = [catalogue.substances[id].classification for id in held if id]
    classes = {hazard.hazard_class for each in classified for hazard in each.hazards}
    dangers = {danger for danger, starts in _OF_CLASS.items() if any(name.startswith(starts) for name in classes)}
    dangers |= {danger for term in phenomena for danger, ids in _OF_PHENOMENON.items() if term.id in ids}
    complete = bool(held) and None not in held and not any(each.missing for each in classified)
    used = (id for subsystem in study.subsystems.values() for id in subsystem.measure_ids())
    isolating = (id for accident in study.accidents.values() for id in accident.isolated_by)
    facing = {term: types(against[term]) for term in (*phenomena, *causes)}
    measures = tuple((each, tuple(t for t in facing if each in facing[t])) for each in types([*used, *isolating]))
    return Disclosure(tuple(d for d in get_args(Danger) if d in dangers), complete, causes, phenomena, measures)


def _shipped(vocabulary: Vocabulary, scheme: str, ids: Iterable[str | None]) -> tuple[Term, ...]:
    """The terms as we ship them. A site's own term gives way to those of ours that it is a kind of."""
    terms = (vocabulary.find(scheme, id) for id in set(ids) if id)
    wider = {iri for term in terms if term for iri in ancestors(vocabulary, term.iri)}
    ours = {_TELLING.get(term.id, term.id) for term in shipped_vocabulary().terms(scheme) if term.iri in wider}
    return tuple(term for term in shipped_vocabulary().terms(scheme) if term.id in ours)


def public_report(disclosed: Disclosure, digest: str) -> Document:
    notice = tr(
        "This part gives only the kinds of hazard, scenario and measure. It names no site, substance, quantity, place "
        "or equipment, and gives no verdict: those are in the non-public part.",
        "Cette partie ne donne que les types de dangers, de scénarios et de mesures. Elle ne nomme ni site, ni "
        "substance, ni quantité, ni lieu, ni équipement, et ne donne aucun verdict : voir la partie non publique.",
    )
    chapters = [
        ("method", tr("How dangerous equipment is selected", "Sélection des installations dangereuses"), _method()),
        ("hazards", tr("Hazards and their effects", "Dangers et effets potentiels"), _hazards(disclosed)),
        ("scenarios", tr("Types of accident scenario", "Types de scénarios d'accident"), _scenarios(disclosed)),
        ("measures", tr("Measures of control", "Mesures de maîtrise"), _measures(disclosed)),
    ]
    return Document(
        kind=tr("Public part", "Partie publique"),
        title=tr("Safety report", "Rapport de sécurité"),
        company="",
        logo="",
        stamp=stamp(digest),
        cover=Chapter("cover", "", [Paragraph(notice), Facts(origin_facts(digest))]),
        chapters=[Chapter(id, name, list(blocks), starts_page=id == "method") for id, name, blocks in chapters],
    )


def _method() -> Page:
    yield Paragraph(
        tr(
            "The Walloon guide to the safety report selects equipment, and then examines it, in these steps.",
            "Le guide wallon du rapport de sécurité sélectionne les équipements, puis les examine, comme suit.",
        )
    )
    steps = [
        tr(
            "Each category of hazard has a reference mass, which depends on the physical state. It is lowered for a "
            "liquid that would evaporate readily, and for flammable contents close to dangerous equipment.",
            "Chaque catégorie de danger a une masse de référence, qui dépend de l'état physique. Elle est abaissée "
            "pour un liquide qui s'évapore facilement, et pour un contenu inflammable proche d'un autre danger.",
        ),
        tr(
            "Equipment is selected if it holds more than that mass, or if an accident there could reach beyond the "
            "site or set off another.",
            "Un équipement est retenu s'il contient plus que cette masse, ou si un accident peut y avoir des effets "
            "hors du site ou en déclencher un autre.",
        ),
        tr(
            "For selected equipment, each way of losing containment is traced back to its causes and forward to its "
            "effects, with the measures that stand in between.",
            "Pour un équipement retenu, chaque perte de confinement est reliée à ses causes et à ses effets, avec les "
            "mesures qui s'y opposent.",
        ),
        tr(
            "The risk is then judged on whether the effects can reach the public, how fast, and how often.",
            "Le risque est ensuite jugé selon que les effets peuvent atteindre le public, à quelle vitesse et à "
            "quelle fréquence.",
        ),
    ]
    yield Bullets(steps)


def _hazards(disclosed: Disclosure) -> Page:
    rows = [Row([Span(tr(*_NAMES[each]), "strong"), tr(*_EFFECTS[each])]) for each in disclosed.dangers]
    yield Table([tr("Hazard", "Danger"), tr("Possible effects", "Effets possibles")], rows)
    if not (disclosed.dangers and disclosed.dangers_complete):
        doubt = tr("The study does not yet establish every hazard.", "L'étude n'établit pas encore tous les dangers.")
        yield Paragraph(doubt, "doubtful")


def _scenarios(disclosed: Disclosure) -> Page:
    cause = tr("Cause of a loss of containment", "Cause de perte de confinement")
    for terms, heading in ((disclosed.phenomena, "Accident"), (disclosed.causes, cause)):
        yield Table([heading, "Description"], [Row(_described(term)) for term in terms])
    if not (disclosed.phenomena or disclosed.causes):
        yield Paragraph(tr("The study states no type of scenario.", "L'étude n'indique aucun type de scénario."))


def _measures(disclosed: Disclosure) -> Page:
    if not disclosed.measures:
        yield Paragraph(tr("The study states no measure.", "L'étude n'indique aucune mesure."))
    yield Table(
        [tr("Type of measure", "Type de mesure"), "Description", tr("Used against", "Face à")],
        [Row([*_described(term), ", ".join(each.label for each in faced)]) for term, faced in disclosed.measures],
    )


def _described(term: Term) -> tuple[Span, str]:
    """With the first sentence of its definition. The others tell an analyst how the term is used."""
    return Span(capital(term.label), "strong"), term.definition.partition(". ")[0].rstrip(".") + "."

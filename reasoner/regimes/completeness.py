"""The accidents that a study's own contents call for, and that it has neither entered nor ruled out."""

from collections.abc import Callable, Iterator, Sequence, Sized
from functools import cached_property
from typing import Literal

from ontology.field_names import field_name, file_or_form, set_field
from ontology.language import tr
from ontology.lineage import kinds_of
from ontology.missing import Missing
from ontology.model.criteria import CriteriaLog
from ontology.model.phenomena import Call, PhenomenaCriteria
from ontology.model.plant import Content
from ontology.model.reasons import gives_reason
from ontology.model.study import Study
from ontology.model.substances import ROOM_TEMPERATURE
from ontology.model.trees import Release
from ontology.vocabulary import Vocabulary
from reasoner.regimes.seveso.categories import (
    Product,
    Products,
    contents_needed,
    lacks_contents,
    largest_quantity,
    rows_holding,
)
from reasoner.values import Waiver

Regime = Literal["wallonia", "switzerland", "france"]


class Completeness:
    """`products` is called only if some subsystem has contents."""

    def __init__(
        self, study: Study, vocabulary: Vocabulary, criteria: PhenomenaCriteria, products: Callable[[], Products]
    ) -> None:
        self._study, self._vocabulary, self._load_products = study, vocabulary, products
        self._accidents = study.accidents_by_release()
        self._calls = {"toxic": criteria.toxic, "fire": criteria.fire, "pollution": criteria.pollution}

    def of_site(self, regime: Regime, log: CriteriaLog) -> Iterator[Missing]:
        """For a regime that judges accidents: each possible release needs one, and so does each kind of hazard."""
        for key, subsystem in self._study.subsystems.items():
            bare = [
                id for id, each in subsystem.releases.items() if lacks_accident(each, self._accidents[f"{key}/{id}"])
            ]
            yield from (accident_needed(key, id) for id in bare)
            if lacks_contents(subsystem) and not subsystem.releases:
                yield contents_needed(key)
            elif not bare:
                yield from self.phenomena([key], regime, log)

    def phenomena(self, group: Sequence[str], regime: Regime, log: CriteriaLog) -> Iterator[Missing]:
        """For subsystems that count as one. An accident that names no phenomenon may stand for any one.

        In Switzerland, which takes damage that is left out as nil, a pollution is one that gives water or soil.
        """
        subsystems = [self._study.subsystems[key] for key in group]
        releases = {f"{key}/{id}": each for key in group for id, each in self._study.subsystems[key].releases.items()}
        ids = [accident for id, each in releases.items() if not each.impossible for accident in self._accidents[id]]
        if releases and not ids and not any(lacks_accident(each, ()) for each in releases.values()):
            return
        phenomena = [self._study.accidents[id].phenomenon for id in ids]
        ruled_out = [id for each in subsystems for id, reason in each.ruled_out.items() if gives_reason(reason)]
        settled = {
            kind
            for phenomenon in (*filter(None, phenomena), *ruled_out)
            for kind in kinds_of(self._vocabulary, "phenomenon", phenomenon)
        }
        unanswered: dict[str, Missing] = {}
        for key, subsystem in zip(group, subsystems, strict=True):
            for content in (each for each in subsystem.contents if largest_quantity(each) != 0):
                product = self._products.named(content.substance)
                if product.unknown:
                    yield product.unknown
                for id in self._called_for(content, product, regime):
                    log.note(f"phenomena_{id}", self._calls[id])
                    if settled.isdisjoint(self._calls[id].answered_by):
                        unanswered.setdefault(id, _phenomenon_needed(key, product, id, self._calls[id]))
        if regime == "switzerland" and "pollution" in unanswered:
            pollution = unanswered.pop("pollution")
            damages = (self._study.accidents[id].damage for id in ids)
            if not any(damage and damage.speaks_of_water_or_soil for damage in damages):
                yield pollution
        if len(unanswered) > phenomena.count(None):
            yield from unanswered.values()

    def _called_for(self, content: Content, product: Product, regime: Regime) -> Iterator[str]:
        """France judges harm to people alone. Switzerland counts water and soil, which a gas passes over."""
        boiling_point = product.substance.boiling_point
        boils_off = boiling_point is not None and boiling_point < ROOM_TEMPERATURE
        can_pollute = regime != "france" and content.state != "gas" and not (regime == "switzerland" and boils_off)
        return (id for id in rows_holding(product.classification, self._calls) if id != "pollution" or can_pollute)

    @property
    def ruled_out(self) -> tuple[Waiver, ...]:
        return tuple(ruled_out(self._study, self._vocabulary))

    @cached_property
    def _products(self) -> Products:
        return self._load_products()


def lacks_accident(release: Release, accidents: Sized) -> bool:
    return not (accidents or release.impossible or gives_reason(release.no_accident))


def accident_needed(key: str, release: str) -> Missing:
    return Missing(
        ("subsystems", key, "releases", release),
        "no_accident",
        f"{key}/{release} has no accident. Add what can follow from it under {field_name('accidents')}, or give the "
        f"reason in {field_name('no_accident')}.",
        f"{key}/{release} n'a aucun accident. Ajoutez ses suites possibles sous {field_name('accidents')}, ou "
        f"donnez-en le motif dans {field_name('no_accident')}.",
    )


def ruled_out(study: Study, vocabulary: Vocabulary) -> Iterator[Waiver]:
    """All that the study leaves out of the verdicts on a written reason."""
    for key, subsystem in study.subsystems.items():
        for id, reason in subsystem.ruled_out.items():
            name = vocabulary.label("phenomenon", id)
            what = tr(f"no accident is studied for: {name}.", f"aucun accident n'est étudié pour : {name}.")
            if gives_reason(reason):
                yield Waiver(key, what, reason, ("subsystems", key, "ruled_out", id))
        for id, release in subsystem.releases.items():
            at, here = f"{key}/{id}", ("subsystems", key, "releases", id)
            if release.impossible:
                yield Waiver(at, tr("it is impossible.", "elle est impossible."), release.impossible, here)
            elif release.no_accident and gives_reason(release.no_accident):
                yield Waiver(at, tr("it has no accident.", "elle n'a pas d'accident."), release.no_accident, here)


def _phenomenon_needed(key: str, product: Product, id: str, call: Call) -> Missing:
    what = {
        "toxic": tr("a toxic cloud", "un nuage toxique"),
        "fire": tr("a fire or an explosion", "un incendie ou une explosion"),
        "pollution": tr("a pollution", "une pollution"),
    }[id]
    term = call.answered_by[0]
    rule_out = file_or_form(
        set_field("ruled_out", f"{{{term}: {tr('the reason', 'la raison')}}}"),
        tr("give the reason under ", "donnez-en la raison sous ") + field_name("ruled_out"),
    )
    return Missing(
        ("subsystems", key, "ruled_out"),
        term,
        f"{product.name} in {key} can cause {what}. Add such an accident to one of its releases, or {rule_out}.",
        f"{product.name} dans {key} peut causer {what}. Ajoutez un tel accident à l'une de ses libérations, ou "
        f"{rule_out}.",
    )

"""The qualifying quantities, with a study's own in place of the directive's."""

from fractions import Fraction
from typing import NamedTuple

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr
from ontology.model.criteria import CriteriaLog
from ontology.model.seveso import NamedEntry, QualifyingQuantities, SevesoCategory, SevesoCriteria
from ontology.model.study import Study


class Tiers(NamedTuple):
    lower: Fraction
    upper: Fraction


class Annex:
    """Rows are the codes of part 1 and the numbers of part 2."""

    def __init__(self, study: Study, criteria: SevesoCriteria, log: CriteriaLog) -> None:
        self._criteria = criteria
        self._log = log
        self.rows: dict[str, SevesoCategory | NamedEntry] = {**criteria.categories, **criteria.named}
        self._own = study.regimes.wallonia.qualifying_quantities if study.regimes.wallonia else {}
        if faults := list(filter(None, map(self._fault, self._own))):
            raise InputError(*faults)

    def tiers(self, id: str) -> Tiers:
        """The quantities of a row, without recording that it was used."""
        row, own = self.rows[id], self._own.get(id) or QualifyingQuantities()
        upper = own.upper_tier or row.upper_tier
        return Tiers(own.lower_tier or row.lower_tier or upper, upper)

    def use(self, id: str) -> Tiers:
        row, tiers = self.rows[id], self.tiers(id)
        self._log.note(f"seveso-{id}", row, overridden=id in self._own)
        if row.lower_tier is None and tiers.lower == tiers.upper:
            self._log.note("no_lower_tier", self._criteria.no_lower_tier)
        return tiers

    def _fault(self, id: str) -> Fault | None:
        address = ("regimes", "wallonia", "qualifying_quantities", id)
        if id not in self.rows:
            return Fault(
                tr(f"Annex I has no row '{id}'.", f"L'annexe I n'a pas de ligne '{id}'."),
                did_you_mean(id, self.rows)
                or tr(
                    "Use a category, like H2, or an entry's number.", "Citez une catégorie (H2) ou une rubrique (10)."
                ),
                address=address,
            )
        tiers = self.tiers(id)
        if tiers.lower > tiers.upper:
            return Fault(
                tr(f"The lower tier of {id} is above its upper tier.", f"Le seuil bas de {id} dépasse son seuil haut."),
                tr("Correct one of them.", "Corrigez l'un des deux."),
                address=address,
            )
        return None

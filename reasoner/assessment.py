"""Every threshold verdict on one state of a study, each worked out when first asked for."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol, TypeVar

from ontology.model.catalogue import Catalogue
from ontology.model.criteria import Criteria
from ontology.model.france import FrenchCriteria
from ontology.model.low_wind import LowWindCriteria
from ontology.model.phenomena import PhenomenaCriteria
from ontology.model.seveso import SevesoCriteria
from ontology.model.study import Study
from ontology.model.switzerland import SwissCriteria
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.vocabulary import Vocabulary
from reasoner.frequencies import Frequencies, study_frequencies
from reasoner.regimes.blackout.review import BlackoutReview, review_blackout
from reasoner.regimes.completeness import Completeness
from reasoner.regimes.france.results import FrenchVerdict
from reasoner.regimes.france.verdict import judge_france
from reasoner.regimes.low_wind.judges import french_judge, swiss_judge
from reasoner.regimes.low_wind.results import Sensitivity
from reasoner.regimes.low_wind.sensitivity import Judge, low_wind_sensitivity, toxic_accidents
from reasoner.regimes.low_wind.walloon_judge import walloon_judge
from reasoner.regimes.options.effects import OptionEffects
from reasoner.regimes.seveso.categories import Products
from reasoner.regimes.seveso.results import SevesoVerdict
from reasoner.regimes.seveso.verdict import judge_seveso
from reasoner.regimes.switzerland.results import SwissVerdict
from reasoner.regimes.switzerland.verdict import judge_switzerland
from reasoner.regimes.wallonia.results import WalloonVerdict
from reasoner.regimes.wallonia.verdict import judge_wallonia
from reasoner.results import CheckResult

C = TypeVar("C", bound=Criteria)


class CriteriaSource(Protocol):
    def __call__(self, name: str, record: type[C]) -> C: ...


@dataclass(frozen=True)
class Verdicts:
    """Each verdict raises InputError, with addresses, where the study names something that does not exist.

    `criteria`, `catalogue` and `check` are called only when a verdict needs them. `check` gives the result for `study`;
    `check_option` checks the study as an option would change it, so it needs a checker of its own.
    """

    study: Study
    vocabulary: Vocabulary
    criteria: CriteriaSource
    catalogue: Callable[[], Catalogue]
    check: Callable[[], CheckResult]
    check_option: Callable[[Study], CheckResult]

    @cached_property
    def frequencies(self) -> Frequencies:
        return study_frequencies(self.check())

    @cached_property
    def seveso(self) -> SevesoVerdict:
        return judge_seveso(self.study, self.catalogue(), self.criteria("seveso", SevesoCriteria))

    @cached_property
    def wallonia(self) -> WalloonVerdict:
        return judge_wallonia(self.study, self.frequencies, self.catalogue(), self.vocabulary, *self._walloon)

    @cached_property
    def blackout(self) -> BlackoutReview:
        return review_blackout(self.study, self.check(), self.vocabulary, self.criteria("wallonia", WalloonCriteria))

    @cached_property
    def switzerland(self) -> SwissVerdict:
        return judge_switzerland(
            self.study, self.criteria("switzerland", SwissCriteria), self._effects, self._completeness
        )

    @cached_property
    def france(self) -> FrenchVerdict:
        return judge_france(self.study, self.criteria("france", FrenchCriteria), self._effects, self._completeness)

    @cached_property
    def france_with_low_wind(self) -> FrenchVerdict:
        """With what low wind would do to its cells, if the study has toxic clouds."""
        if not toxic_accidents(self.study, self.vocabulary):
            return self.france
        return replace(self.france, low_wind=self._sensitivity(self._french_judge))

    @cached_property
    def low_wind(self) -> Sensitivity:
        """What low wind would do to the French, Swiss and Walloon verdicts."""
        swiss = swiss_judge(self.criteria("switzerland", SwissCriteria), self._effects, self._completeness)
        walloon = walloon_judge(self.frequencies, self.catalogue(), self.vocabulary, *self._walloon)
        return self._sensitivity(self._french_judge, swiss, walloon)

    def _sensitivity(self, *judges: Judge) -> Sensitivity:
        return low_wind_sensitivity(self.study, self.criteria("low-wind", LowWindCriteria), self.vocabulary, judges)

    @property
    def _french_judge(self) -> Judge:
        return french_judge(self.criteria("france", FrenchCriteria), self._effects, self._completeness)

    @property
    def _walloon(self) -> tuple[WalloonCriteria, SevesoCriteria, Completeness]:
        return self.criteria("wallonia", WalloonCriteria), self.criteria("seveso", SevesoCriteria), self._completeness

    @cached_property
    def _completeness(self) -> Completeness:
        def products() -> Products:
            return Products(self.catalogue(), self.criteria("seveso", SevesoCriteria))

        return Completeness(self.study, self.vocabulary, self.criteria("phenomena", PhenomenaCriteria), products)

    @cached_property
    def _effects(self) -> OptionEffects:
        effects = OptionEffects(self.study, self.check_option)
        effects.frequencies = self.frequencies
        return effects

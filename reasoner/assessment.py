"""What every regime is handed: one state of a study, and what follows from it, each worked out when first needed."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Protocol, TypeVar, cast

from ontology.model.catalogue import Catalogue
from ontology.model.criteria import Criteria
from ontology.model.phenomena import PhenomenaCriteria
from ontology.model.seveso import SevesoCriteria
from ontology.model.study import Study
from ontology.vocabulary import Vocabulary
from reasoner.frequencies import Frequencies, study_frequencies
from reasoner.regimes.completeness import Completeness
from reasoner.regimes.options.effects import OptionEffects
from reasoner.regimes.seveso.categories import Products
from reasoner.results import CheckResult

C = TypeVar("C", bound=Criteria)
V = TypeVar("V")


class CriteriaSource(Protocol):
    def __call__(self, name: str, record: type[C]) -> C: ...


@dataclass(frozen=True)
class Assessment:
    """`check` gives the result for `study`. `check_option` checks the study as an option would change it, so it
    needs a checker of its own.
    """

    study: Study
    vocabulary: Vocabulary
    criteria: CriteriaSource
    catalogue: Callable[[], Catalogue]
    check: Callable[[], CheckResult]
    check_option: Callable[[Study], CheckResult]
    _verdicts: dict[object, Any] = field(default_factory=dict, init=False)

    def verdict(self, judge: Callable[["Assessment"], V]) -> V:
        """What `judge` finds, worked out only once."""
        if judge not in self._verdicts:
            self._verdicts[judge] = judge(self)
        return cast(V, self._verdicts[judge])

    @cached_property
    def frequencies(self) -> Frequencies:
        return study_frequencies(self.check())

    @cached_property
    def completeness(self) -> Completeness:
        def products() -> Products:
            return Products(self.catalogue(), self.criteria("seveso", SevesoCriteria))

        return Completeness(self.study, self.vocabulary, self.criteria("phenomena", PhenomenaCriteria), products)

    @cached_property
    def option_effects(self) -> OptionEffects:
        effects = OptionEffects(self.study, self.check_option)
        effects.frequencies = self.frequencies
        return effects

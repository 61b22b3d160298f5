"""A study as every part of the Walloon verdict consults it."""

from collections.abc import Collection, Iterator

from ontology.lineage import lineage
from ontology.model.accidents import Accident
from ontology.model.criteria import CriteriaLog
from ontology.model.study import Study
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.vocabulary import Vocabulary
from reasoner.regimes.wallonia.results import Named

POLLUTION = "pollution"


class Site:
    """`log` gathers the criteria that the verdict uses."""

    def __init__(self, study: Study, vocabulary: Vocabulary, criteria: WalloonCriteria) -> None:
        self.study = study
        self.vocabulary = vocabulary
        self.criteria = criteria
        self.log = CriteriaLog()
        self._accidents = study.accidents_by_release()
        self._lineages: dict[tuple[str, str], list[str]] = {}

    def accidents_of(self, key: str, release: str) -> list[str]:
        return self._accidents[f"{key}/{release}"]

    def possible_accidents(self, key: str) -> Iterator[str]:
        for id, release in self.study.subsystems[key].releases.items():
            if not release.impossible:
                yield from self.accidents_of(key, id)

    def phenomenon(self, accident: Accident) -> Named | None:
        """The widest term, so that a site's own narrower terms cannot split a sum."""
        if accident.phenomenon is None:
            return None
        id = self._lineage("phenomenon", accident.phenomenon)[0]
        return Named(id, self.vocabulary.label("phenomenon", id))

    def pollutes(self, accident: Accident) -> bool:
        return self.is_one_of("phenomenon", accident.phenomenon, (POLLUTION,))

    def is_one_of(self, scheme: str, id: str | None, kinds: Collection[str]) -> bool:
        return id is not None and any(kind in kinds for kind in self._lineage(scheme, id))

    def _lineage(self, scheme: str, id: str) -> list[str]:
        if (scheme, id) not in self._lineages:
            self._lineages[scheme, id] = lineage(self.vocabulary, scheme, id) or [id]
        return self._lineages[scheme, id]

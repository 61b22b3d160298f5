"""A study as every part of the Walloon verdict consults it."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from functools import cached_property

from ontology.lineage import ancestors
from ontology.model.accidents import Accident
from ontology.model.criteria import CriteriaLog
from ontology.model.study import Study
from ontology.model.wallonia_criteria import WalloonCriteria
from ontology.vocabulary import Vocabulary
from reasoner.wallonia.results import Named

POLLUTION = "pollution"


class Site:
    """`log` gathers the criteria that the verdict uses."""

    def __init__(self, study: Study, vocabulary: Vocabulary, criteria: WalloonCriteria) -> None:
        self.study = study
        self.vocabulary = vocabulary
        self.criteria = criteria
        self.log = CriteriaLog()
        self._lineages: dict[tuple[str, str], list[str]] = {}

    def accidents_of(self, key: str, release: str) -> list[str]:
        return self._accidents.get(f"{key}/{release}", [])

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
        """A term and those of its scheme above it, the widest first."""
        if (scheme, id) not in self._lineages:
            term, known = self.vocabulary.find(scheme, id), self.vocabulary.by_iri
            above = ancestors(self.vocabulary, term.iri) if term else set()
            listed = [iri for iri in above if iri in known and known[iri].scheme == scheme]
            listed.sort(key=lambda iri: (len(ancestors(self.vocabulary, iri)), iri))
            self._lineages[scheme, id] = [known[iri].id for iri in listed] or [id]
        return self._lineages[scheme, id]

    @cached_property
    def _accidents(self) -> dict[str | None, list[str]]:
        found = defaultdict(list)
        for id, accident in self.study.accidents.items():
            found[accident.release].append(id)
        return found

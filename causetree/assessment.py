"""All that can be said of one study, each thing worked out when first asked for. Reports and `diff` read from here."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from causetree.checking import check_files
from causetree.knowledge import NO_SITE_FILES, knowledge_for, suggester_for
from causetree.verdicts import verdicts_of
from knowledge_base.files.studies import StudyFiles
from ontology.model.catalogue import Catalogue
from ontology.model.expertise import Expertise
from reasoner.assessment import Verdicts
from reasoner.frequencies import Frequencies
from reasoner.regimes.blackout.review import BlackoutReview
from reasoner.regimes.france.results import FrenchVerdict
from reasoner.regimes.seveso.results import SevesoVerdict
from reasoner.regimes.switzerland.results import SwissVerdict
from reasoner.regimes.wallonia.results import WalloonVerdict
from reasoner.results import CheckResult
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.results import Suggestion
from reasoner.suggestions.suggester import Suggester


class Assessment:
    """A regime's verdict is None unless the study has its key under `regimes`, or data that is meant for it.

    Use it inside `files.locating_faults()`, so that each fault gets its line.
    """

    def __init__(self, files: StudyFiles) -> None:
        self.files, self.study = files, files.study

    @cached_property
    def check(self) -> CheckResult:
        return check_files(self.files)

    @cached_property
    def frequencies(self) -> Frequencies:
        return self._verdicts.frequencies

    @property
    def catalogue(self) -> Catalogue:
        return self._knowledge.catalogue

    @property
    def expertise(self) -> Expertise:
        return self._knowledge.expertise

    @cached_property
    def holders(self) -> dict[str, list[str]]:
        """The subsystems that hold each substance, by its id in the catalogue or as written if it has none."""
        found = defaultdict(list)
        for key, subsystem in self.study.subsystems.items():
            for id in dict.fromkeys(self.catalogue.find(c.substance) or c.substance for c in subsystem.contents):
                found[id].append(key)
        return found

    def suggestions(self, subsystem: str) -> tuple[Suggestion, ...]:
        return self._suggester.suggest(self.study.subsystems[subsystem]).cause_sources

    def open_suggestions(self, subsystem: str) -> list[Suggestion]:
        return [each for each in self.suggestions(subsystem) if each.certainty == "applies" and each.standing == "open"]

    @cached_property
    def seveso(self) -> SevesoVerdict | None:
        contents = (content for subsystem in self.study.subsystems.values() for content in subsystem.contents)
        if self.study.regimes.wallonia is None and all(content.quantity is None for content in contents):
            return None
        return self._verdicts.seveso

    @cached_property
    def wallonia(self) -> WalloonVerdict | None:
        if self.study.regimes.wallonia is None and not any(self._walloon_data()):
            return None
        return self._verdicts.wallonia

    @cached_property
    def blackout(self) -> BlackoutReview | None:
        """A part of the Walloon report."""
        return None if self.wallonia is None else self._verdicts.blackout

    @cached_property
    def switzerland(self) -> SwissVerdict | None:
        if self.study.regimes.switzerland is None and not any(self._stated("switzerland", "damage")):
            return None
        return self._verdicts.switzerland

    @cached_property
    def france(self) -> FrenchVerdict | None:
        if self.study.regimes.france is None and not any(self._stated("france", "exposed")):
            return None
        return self._verdicts.france_with_low_wind

    def _walloon_data(self) -> Iterator[object]:
        # The low-wind sensitivity of a French study also reads `reach` and `public_distance`.
        is_french = self.study.regimes.france is not None or any(self._stated("france", "exposed"))
        for subsystem in self.study.subsystems.values():
            yield from (subsystem.position, subsystem.distances, subsystem.compartment, subsystem.communicates_with)
            yield subsystem.boundary_distance is not None or (subsystem.public_distance is not None and not is_french)
            yield from (release.feared_event or release.examines for release in subsystem.releases.values())
        for accident in self.study.accidents.values():
            yield accident.slow or accident.domino_reach is not None or (accident.reach is not None and not is_french)

    def _stated(self, regime: str, key: str) -> Iterator[bool]:
        yield from (getattr(accident, key) is not None for accident in self.study.accidents.values())
        yield from (option.regime == regime for option in self.study.options.values())

    @cached_property
    def _verdicts(self) -> Verdicts:
        return verdicts_of(self.files, lambda: self.catalogue, lambda: self.check)

    @cached_property
    def _knowledge(self) -> Knowledge:
        return knowledge_for(self.files, NO_SITE_FILES)

    @cached_property
    def _suggester(self) -> Suggester:
        return suggester_for(self.files, NO_SITE_FILES)

"""A study that was read from its files, and all that can be said of it, each thing worked out when first asked for."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from causetree.rendering import console
from knowledge_base.files.criteria import load_criteria
from knowledge_base.files.rulebooks import rulebook_of
from knowledge_base.files.studies import StudyFiles
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.catalogue import Catalogue
from ontology.model.expertise import Expertise
from ontology.rdf.shacl import Engine, default_engine
from reasoner.checker import Checker, find_scenario
from reasoner.regimes.registry import regime_named
from reasoner.results import CheckResult, Explanation

if TYPE_CHECKING:
    from reasoner.assessment import Assessment
    from reasoner.chemistry.matrices import InteractionMatrix
    from reasoner.frequencies import Frequencies
    from reasoner.suggestions.results import Suggestion
    from reasoner.suggestions.suggester import Suggester


class LoadedStudy:
    """Its results are worded in the language in which they are first asked for.

    What a plain check does not need is imported where it is used, so that `causetree check` starts quickly.
    """

    def __init__(self, files: StudyFiles, engine: Engine | None = None) -> None:
        if engine not in (None, "pyshacl", default_engine()):
            message = tr(f"The engine '{engine}' is not installed.", f"Le moteur '{engine}' n'est pas installé.")
            raise InputError(Fault(message, tr("Use pyshacl.", "Utilisez pyshacl.")))
        self.files, self.study = files, files.study
        self.checker = Checker(rulebook_of(files), engine)

    @cached_property
    def check(self) -> CheckResult:
        label = tr("Checking subsystem", "Vérification du sous-système")
        with self.files.locating_faults(), console.progress(label) as progress:
            return self.checker.check(self.study, self.files.places, progress)

    def explain(self, scenario: str) -> Explanation:
        return self.checker.explain(find_scenario(self.check.scenarios, scenario))

    @property
    def frequencies(self) -> "Frequencies":
        with self.files.locating_faults():
            return self.assessment.frequencies

    def verdict(self, regime: str, **options: Sequence[str]) -> Any:
        judge = regime_named(regime).judge
        with self.files.locating_faults():
            return judge(self.assessment, **options) if options else self.assessment.verdict(judge)

    @cached_property
    def assessment(self) -> "Assessment":
        from reasoner.assessment import Assessment

        option_checker = Checker(self.checker.rulebook)
        return Assessment(
            self.study,
            self.files.vocabulary,
            load_criteria,
            catalogue=lambda: self.catalogue,
            check=lambda: self.check,
            check_option=lambda study: option_checker.check(study, self.files.places),
        )

    @cached_property
    def catalogue(self) -> Catalogue:
        from knowledge_base.files.substances import load_catalogue

        return load_catalogue(self.files)

    @property
    def expertise(self) -> Expertise:
        return self.suggester.knowledge.expertise

    @cached_property
    def suggester(self) -> "Suggester":
        from causetree.knowledge import NO_SITE_FILES, suggester_for

        return suggester_for(self.files, NO_SITE_FILES)

    def suggestions(self, subsystem: str) -> tuple["Suggestion", ...]:
        return self.suggester.suggest(self.study.subsystems[subsystem]).cause_sources

    def open_suggestions(self, subsystem: str) -> list["Suggestion"]:
        return [each for each in self.suggestions(subsystem) if each.certainty == "applies" and each.standing == "open"]

    @cached_property
    def matrices(self) -> dict[str, "InteractionMatrix"]:
        """That of each subsystem which holds something."""
        from reasoner.chemistry.matrices import subsystem_matrix

        subsystems = self.study.subsystems
        return {key: subsystem_matrix(self.catalogue, each) for key, each in subsystems.items() if each.contents}

    @cached_property
    def holders(self) -> dict[str, list[str]]:
        """The subsystems that hold each substance, by its id in the catalogue or as written if it has none."""
        found = defaultdict(list)
        for key, subsystem in self.study.subsystems.items():
            for id in dict.fromkeys(self.catalogue.find(c.substance) or c.substance for c in subsystem.contents):
                found[id].append(key)
        return found

"""The knowledge that a call works with: what is shipped, under the study's files, under those that the call names."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from knowledge_base.files.expertise import ExpertiseFiles, load_expertise
from knowledge_base.files.studies import StudyFiles, load_study
from knowledge_base.files.substances import load_catalogue
from reasoner.suggestions.knowledge import Knowledge
from reasoner.suggestions.suggester import Suggester


@dataclass(frozen=True)
class SiteFiles:
    """A site's own files, beside any that the study names."""

    expertise_files: Sequence[Path] = ()
    substance_files: Sequence[Path] = ()

    def including(self, expertise: Path | None = None, substances: Path | None = None) -> "SiteFiles":
        """With a file that is about to be written, if it exists already."""
        return SiteFiles(
            (*self.expertise_files, *([expertise] if expertise and expertise.exists() else ())),
            (*self.substance_files, *([substances] if substances and substances.exists() else ())),
        )


NO_SITE_FILES = SiteFiles()

_last: list[Suggester] = []


def study_at(path: Path | None) -> StudyFiles | None:
    return load_study(path) if path else None


def expertise_for(files: StudyFiles | None, site: SiteFiles) -> ExpertiseFiles:
    paths = {path.resolve(): path for path in (*(files.expertise_files if files else ()), *site.expertise_files)}
    return load_expertise(list(paths.values()))


def knowledge_for(files: StudyFiles | None, site: SiteFiles, expertise: ExpertiseFiles | None = None) -> Knowledge:
    expertise = expertise or expertise_for(files, site)
    catalogue = load_catalogue(files, site.substance_files, expertise.vocabulary)
    return Knowledge(expertise.expertise, catalogue, expertise.vocabulary)


def suggester_for(files: StudyFiles | None, site: SiteFiles) -> Suggester:
    """Files are read afresh each time. The compiled axioms are kept for as long as they give the same objects."""
    knowledge = knowledge_for(files, site)
    kept = _last[0].knowledge if _last else None
    if not kept or kept.expertise is not knowledge.expertise or kept.catalogue is not knowledge.catalogue:
        _last[:] = [Suggester(knowledge)]
    return _last[0]

"""Gather what a study is checked against."""

from dataclasses import replace
from functools import cache

from knowledge_base.files.criteria import load_criteria
from knowledge_base.files.expertise import load_expertise, load_typical_values
from knowledge_base.files.studies import StudyFiles
from knowledge_base.files.substances import load_catalogue
from ontology.model.rulebook import ClaimLimits, Rulebook
from ontology.vocabulary import shipped_vocabulary


def rulebook_of(files: StudyFiles | None = None) -> Rulebook:
    """With no study, what ships with the product."""
    return Rulebook(
        vocabulary=files.vocabulary if files else shipped_vocabulary(),
        limits=load_criteria("claims", ClaimLimits),
        typical_values=files.typical_values if files else load_typical_values(),
        shapes=files.shapes if files else (),
        expertise=cache(lambda: load_expertise(files.expertise_files if files else ()).expertise),
        catalogue=lambda study: load_catalogue(replace(files, study=study) if files else None),
    )

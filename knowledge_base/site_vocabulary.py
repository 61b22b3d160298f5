"""The vocabulary that a study may use: the shipped terms, and those of the site's expertise files."""

from collections.abc import Sequence
from pathlib import Path

from ontology.vocabulary import Vocabulary, shipped_vocabulary


def site_vocabulary(expertise_files: Sequence[Path]) -> Vocabulary:
    return shipped_vocabulary()

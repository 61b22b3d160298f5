"""Exact frequencies of releases, release steps and accidents."""

from reasoner.frequencies.release_trees import release_fault_tree
from reasoner.frequencies.results import AccidentFrequency, Frequencies, ReleaseFrequency
from reasoner.frequencies.study import study_frequencies

__all__ = ["AccidentFrequency", "Frequencies", "ReleaseFrequency", "release_fault_tree", "study_frequencies"]

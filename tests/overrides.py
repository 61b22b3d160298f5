"""What a study lays over the shipped substances and criteria."""

from knowledge_base.files.substances import load_catalogue
from ontology.model.substances import Substance
from ontology.model.validation import validate

CHECK_LIMITS = "check_limits: {upper_line: {frequency: 1e-4}, lower_line: {frequency: 1e-6}}"


def with_substances(**entries):
    return load_catalogue().overlaid({id: validate(Substance, keys) for id, keys in entries.items()}, {})


def flags(verdict):
    return {criterion.id: criterion.flag for criterion in verdict.criteria}

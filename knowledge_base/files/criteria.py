"""The regulatory criteria that ship with the product, a file for each regime."""

from pathlib import Path
from typing import TypeVar, cast

from knowledge_base.files.records import read_record
from ontology.model.criteria import CRITERIA_FORMAT, Criteria

FOLDER = Path(__file__).parents[1] / "data" / "criteria"

C = TypeVar("C", bound=Criteria)

_loaded: dict[tuple[str, type[Criteria]], Criteria] = {}


def load_criteria(name: str, record: type[C]) -> C:
    """The criteria in data/criteria/NAME.yaml, read once."""
    if (name, record) not in _loaded:
        _loaded[name, record] = read_record(FOLDER / f"{name}.yaml", record, CRITERIA_FORMAT).record
    return cast(C, _loaded[name, record])

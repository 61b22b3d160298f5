"""Put unsaved edits on top of someone else's, where the two did not touch the same thing."""

from typing import Any

from knowledge_base.editing.values import same
from ontology.model.fields import Record

_ABSENT = object()


class Clash(Exception):
    """Both sides changed one value, or one list, in different ways."""


def merged(base: Any, ours: Any, theirs: Any) -> Any:
    if same(base, ours) or same(ours, theirs):
        return theirs
    if same(base, theirs):
        return ours
    if all(isinstance(side, Record) for side in (base, ours, theirs)):
        names = type(base).model_fields
        return theirs.but(**{name: merged(*(getattr(side, name) for side in (base, ours, theirs))) for name in names})
    if all(isinstance(side, dict) for side in (base, ours, theirs)):
        entries = {key: merged(*(side.get(key, _ABSENT) for side in (base, ours, theirs))) for key in theirs | ours}
        return {key: entry for key, entry in entries.items() if entry is not _ABSENT}
    raise Clash

"""Which old entry each new entry of a collection comes from, so that its text can be kept."""

from typing import Any

from knowledge_base.editing.values import entries_of, members_of, same
from ontology.model.fields import Record

_NAMING_KEYS = ("id", "name", "event", "condition", "same_as", "substance", "date")


def origins(old: Any, new: Any) -> list[int | None]:
    """For each member of `new`, the position in `old` of the member that it was, if any."""
    before, after = members_of(old), members_of(new)
    keyed = not isinstance(new, tuple | list)
    positions = {key: at for at, (key, _) in enumerate(before)}
    found = [positions.get(key) if keyed else None for key, _ in after]
    taken = set(found)
    free = [at for at in range(len(before)) if at not in taken]
    if isinstance(new, Record):
        # An event that becomes a condition keeps its line.
        tests: tuple[Any, ...] = (lambda one, other: isinstance(one, str) and one == other,)
    else:
        tests = (lambda one, other: one is other, same, is_namesake)
    for matches in tests:
        for at in [at for at, origin in enumerate(found) if origin is None]:
            found[at] = origin = next((old for old in free if matches(before[old][1], after[at][1])), None)
            if origin is not None:
                free.remove(origin)
    if not isinstance(new, Record) and len(before) == len(after):
        found = [at if origin is None and at in free else origin for at, origin in enumerate(found)]
    return found


def is_namesake(one: Any, other: Any) -> bool:
    """Whether two records are the same thing before and after a change, judging by what names them."""
    if not isinstance(one, Record) or type(one) is not type(other):
        return False
    ours, theirs = entries_of(one), entries_of(other)
    return next((bool(ours[key] == theirs[key]) for key in _NAMING_KEYS if key in ours and key in theirs), False)

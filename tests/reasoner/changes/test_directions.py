from fractions import Fraction

import pytest

from causetree.api.changes import version_of
from causetree.api.studies import loaded
from ontology.model import directions
from ontology.model.directions import Direction, HigherIsWorse, LowerIsWorse
from ontology.model.fields import Duration, Flag, Id, Many
from ontology.model.layout import Nested, innermost, keys_of
from ontology.model.measures import Measure
from ontology.model.reasons import Reason
from ontology.model.study import Study
from reasoner.changes.comparison import compare
from reasoner.changes.directions import gain_effect, loss_effect, value_effect

MARKS = [name for name, mark in vars(directions).items() if hasattr(mark, "__metadata__")]


class Extended(Measure):
    vendor: str = ""
    drawings: Many[str] = ()
    response_time: HigherIsWorse[Duration] | None = None
    autonomy: LowerIsWorse[Duration | None] = None
    age: Duration | None = None
    bypassed: Flag = False
    excuse: Reason = None
    keys: Many[Id] = ()


def unmarked(record, above=()):
    """Every setting of a regime is a criterion, and needs no mark of its own."""
    for key in keys_of(record).values():
        holds = innermost(key.holds)
        if key.direction in (Direction.NO_BEARING, Direction.TARGET) or key.name == "regimes":
            continue
        if not isinstance(holds, Nested):
            if key.direction is None:
                yield f"{record.__name__}.{key.attribute}"
        elif holds.record not in above:
            yield from unmarked(holds.record, (*above, record))


def test_each_field_that_can_bear_on_a_verdict_says_which_change_is_worse():
    fields = ", ".join(sorted(set(unmarked(Study))))
    assert not fields, f"Wrap the type of {fields} in a mark of ontology/model/directions.py: {', '.join(MARKS)}."


def test_only_plain_text_goes_without_a_mark():
    assert list(unmarked(Extended)) == ["Extended.age", "Extended.bypassed", "Extended.excuse", "Extended.keys"]
    assert keys_of(Extended)["vendor"].is_wording
    assert keys_of(Extended)["drawings"].is_wording


@pytest.mark.parametrize(
    ("key", "stated", "raised", "lowered"),
    [
        ("response_time", "neutral", "worse", "better"),
        ("autonomy", "neutral", "better", "worse"),
        ("age", "worse", "worse", "worse"),
    ],
)
def test_a_number_goes_by_its_mark(key, stated, raised, lowered):
    one, two = Fraction(1), Fraction(2)
    changes = [(None, one), (one, two), (two, one), (one, None)]
    assert [value_effect(keys_of(Extended)[key], *change) for change in changes] == [stated, raised, lowered, "worse"]


def test_any_change_of_a_list_without_a_mark_is_worse():
    key = keys_of(Extended)["keys"]
    assert gain_effect(key, had_any=False) == loss_effect(key, ["a"], ["b"]) == "worse"


def test_a_scale_that_is_stated_or_dropped_is_worse(write):
    plain = version_of(loaded(write("regimes: {france: {}}")))
    own = version_of(loaded(write("regimes: {france: {class_limits: [1e-6, 1e-4, 1e-3, 1e-2]}}")))
    for old, new in ((plain, own), (own, plain)):
        assert [c.effect for c in compare(old, new).changes if "class limits" in c.message] == ["worse"]

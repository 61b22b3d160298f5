"""Marks that say which change of a field is for the worse, as in `pfd: HigherIsWorse[Probability] | None`.

Plain text needs none. Any other field without a mark is taken as `AnyChangeIsWorse`, and a test asks for its mark.
Unless a mark says otherwise, stating a value or adding an item is no worse, and losing one is.
"""

from enum import Enum, auto
from typing import Annotated, TypeVar

T = TypeVar("T")


class Direction(Enum):
    HIGHER_IS_WORSE = auto()
    LOWER_IS_WORSE = auto()
    CHANGE_IS_WORSE = auto()
    ANY_CHANGE_IS_WORSE = auto()
    TRUE_IS_WORSE = auto()
    WAIVER = auto()
    HAZARDS = auto()
    RELIANCES = auto()
    GROUP_NAME = auto()
    SITE_FACT = auto()
    TARGET = auto()
    FREE_TEXT = auto()
    NO_BEARING = auto()


HigherIsWorse = Annotated[T, Direction.HIGHER_IS_WORSE]
LowerIsWorse = Annotated[T, Direction.LOWER_IS_WORSE]
ChangeIsWorse = Annotated[T, Direction.CHANGE_IS_WORSE]
"""Neither way is safe, as for a type or a temperature."""
AnyChangeIsWorse = Annotated[T, Direction.ANY_CHANGE_IS_WORSE]
"""Even stating it for the first time, or adding an item or a record."""
TrueIsWorse = Annotated[T, Direction.TRUE_IS_WORSE]
Waiver = Annotated[T, Direction.WAIVER]
"""It sets a check of the method aside, so leaving its default is worse. Its reason can be reworded."""
Hazards = Annotated[T, Direction.HAZARDS]
"""A list in which a further item is a greater hazard, and a lost one hides a hazard."""
Reliances = Annotated[T, Direction.RELIANCES]
"""A list of components. One can take the place of another, but just to drop one hides a dependence."""
GroupName = Annotated[T, Direction.GROUP_NAME]
"""A free word that puts things together. Taking two apart lowers their sum."""
SiteFact = Annotated[T, Direction.SITE_FACT]
"""Among a regime's settings, one that describes the site: giving it replaces no criterion."""
Target = Annotated[T, Direction.TARGET]
"""Compared as the target that applies to each release, whether typed or taken from the matrix."""
FreeText = Annotated[T, Direction.FREE_TEXT]
"""It can be rewritten freely, like plain text. Where it names something, what it leads to is compared instead."""
NoBearing = Annotated[T, Direction.NO_BEARING]
"""Nothing in it, or beneath it, bears on a verdict about the plant as it is."""

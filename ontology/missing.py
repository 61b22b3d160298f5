"""What a verdict still needs."""

from collections.abc import Sequence
from typing import Self

from ontology.language import tr
from ontology.places import Address


class Missing(str):
    """A sentence on what to enter, with the `address` of the record that lacks it and the `key` to fill in.

    It is text, so it prints and compares as its words. With no `key`, no one field is at fault: look at the record.

    >>> missing = Missing(("accidents", "cloud"), "reach", "Give its reach.", "Donnez sa portée.")
    >>> missing, missing.field
    ('Give its reach.', ('accidents', 'cloud', 'reach'))
    """

    address: Address
    key: str

    def __new__(cls, address: Address, key: str, english: str, french: str = "") -> Self:
        missing = super().__new__(cls, tr(english, french))
        missing.address, missing.key = address, key
        return missing

    def __getnewargs__(self) -> tuple[Address, str, str]:  # type: ignore[override]
        return self.address, self.key, self.words

    @property
    def words(self) -> str:
        return str.__str__(self)

    @property
    def field(self) -> Address:
        return (*self.address, self.key) if self.key else self.address


def first_of(missing: Sequence[str]) -> str:
    """Why something is incomplete, in a line."""
    more = len(missing) - 1
    return "".join(missing[:1]) + (tr(f" (And {more} more.)", f" (Et {more} de plus.)") if more > 0 else "")

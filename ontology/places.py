"""Where a thing stands: its address in the model, and the file and line it was read from."""

from collections.abc import Mapping
from dataclasses import dataclass, field

Address = tuple[str | int, ...]
"""The keys and list positions that lead to a thing, as in its file: ("subsystems", "R-101", "contents", 0)."""


@dataclass(frozen=True, slots=True)
class Place:
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line) if part)


@dataclass(frozen=True)
class Places:
    """The line of every address, file by file. The first file is the main one."""

    lines: Mapping[str, Mapping[Address, int]] = field(default_factory=dict)
    _holders: dict[Address, str] = field(default_factory=dict, init=False, repr=False, compare=False)

    def find(self, address: Address) -> Place:
        """The place of an address, or else of the nearest thing that holds it."""
        if not self.lines:
            return Place()
        entry = address[:2]
        if entry not in self._holders:
            holders = (file for file, lines in self.lines.items() if entry in lines)
            self._holders[entry] = next(holders, None) or next(iter(self.lines))
        file = self._holders[entry]
        lines = self.lines[file]
        starts = (address[:length] for length in range(len(address), -1, -1))
        return Place(file, next((lines[start] for start in starts if start in lines), None))

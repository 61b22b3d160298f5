"""Input that cannot be used. The command line turns it into exit status 2, the app into a message in place."""

from dataclasses import dataclass

from ontology.places import Address, Place


@dataclass(frozen=True)
class Fault:
    """What is wrong and how to mend it. Code that knows no file gives `address`, and the caller finds the line."""

    message: str
    remedy: str = ""
    file: str | None = None
    line: int | None = None
    address: Address = ()

    def __str__(self) -> str:
        place = str(Place(self.file, self.line))
        return f"{place + ': ' if place else ''}{self.message} {self.remedy}".rstrip()


class InputError(Exception):
    """A file, a value or a call cannot be used; `faults` holds every reason found."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))

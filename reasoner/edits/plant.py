"""Arrange installations, sections and subsystems, and record actions."""

from itertools import count

from ontology.model.study import Study
from ontology.places import Address
from reasoner.edits.addresses import Placed, put, refusal, swap


def place_above(study: Study, address: Address) -> str | None:
    """The section or installation that holds a section or a subsystem."""
    if address[0] == "subsystems":
        return study.subsystems[str(address[1])].section
    return study.sections[str(address[1])].within if address[0] == "sections" else None


def move_into(study: Study, address: Address, place: str | None) -> Study:
    """Put a section or a subsystem into a section or an installation, or into none."""
    if address[0] == "installations":
        raise refusal("An installation stays at the top level.", "Une installation reste au premier niveau.")
    above, seen = place, set()
    while address[0] == "sections" and above in study.sections and above is not None and above not in seen:
        if above == address[1]:
            raise refusal("A section cannot lie inside itself.", "Une section ne peut pas se contenir elle-même.")
        seen.add(above)
        above = study.sections[above].within
    return put(study, (*address, "section" if address[0] == "subsystems" else "in"), place)


def shift_place(study: Study, address: Address, by: int) -> Placed[Study]:
    """Move one place up or down among those of its kind that lie in the same section."""
    kind, above = address[0], place_above(study, address)
    neighbours = [id for id in getattr(study, str(kind)) if place_above(study, (kind, id)) == above]
    there = neighbours.index(address[1]) + by
    return swap(study, address, neighbours[there]) if 0 <= there < len(neighbours) else Placed(study, address)


def next_action_id(study: Study) -> str:
    """One more than the highest number, so that the id of a deleted action is not soon used again."""
    numbers = [id.removeprefix("A").removeprefix("-") for id in study.actions]
    highest = max((int(number) for number in numbers if number.isdecimal() and len(number) < 10), default=0)
    return next(f"A-{n}" for n in count(highest + 1) if f"A-{n}" not in study.actions)

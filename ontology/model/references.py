"""From an id to the thing that it names, and from a thing to the name that people know it by."""

from fractions import Fraction

from ontology.model.accidents import Accident
from ontology.model.study import Study
from ontology.model.trees import placed_causes
from ontology.places import Address


class References:
    def __init__(self, study: Study) -> None:
        self._study = study
        self._causes: dict[str, dict[str, Address]] = {}
        self._ids: dict[Address, str] = {}

    def address(self, kind: str, id: str, origin: Address = ()) -> Address:
        """Where a `RefersTo(kind)` written at `origin` leads. Nothing stands there if the id is unknown."""
        study = self._study
        found: Address | None = None
        if kind == "place":
            return ("installations" if id in study.installations and id not in study.sections else "sections", id)
        if kind == "release":
            return (*origin[:2], "releases", id)
        if kind == "cause":
            found = self.causes(str(origin[1])).get(id) if origin[:1] == ("subsystems",) else None
        elif kind == "subsystem/release":
            found = next((("subsystems", key, "releases", rest) for key, rest in self._splits(id)), None)
        elif kind != "dependence":
            return (kind, id)
        elif id in study.measures:
            return ("measures", id)
        else:
            found = next(filter(None, (self.causes(key).get(rest) for key, rest in self._splits(id))), None)
        return found or ("unknown", id)

    def causes(self, subsystem: str) -> dict[str, Address]:
        """A subsystem's causes by id. A cause source answers to its key, unless a cause has taken that id."""
        if subsystem not in self._causes:
            here, sources = ("subsystems", subsystem), self._study.subsystems[subsystem].cause_sources
            placed = placed_causes(sources, here)
            found: dict[str, Address] = {key: (*here, "cause_sources", key) for key in sources}
            self._causes[subsystem] = found | {entry.id: entry.address for entry in placed if entry.id}
            self._ids |= {entry.address: entry.id or entry.cause.same_as or "" for entry in placed}
        return self._causes[subsystem]

    def name(self, address: Address) -> str:
        """`FIC-101`, `R-101`, `R-101/rupture`, `R-101/runaway` or `R-101/runaway/cooling`."""
        if not address:
            return self._study.name
        if address[0] != "subsystems" or len(address) < 4 or address[2] not in ("cause_sources", "releases"):
            return str(address[1] if len(address) > 1 else address[0])
        self.causes(str(address[1]))
        holders = (address[:length] for length in range(len(address), 4, -1))
        cause = next((f"/{self._ids[holder]}" for holder in holders if holder in self._ids), "")
        return f"{address[1]}/{address[3]}{cause}"

    def public_distance(self, accident: Accident) -> Fraction | None:
        """That of the subsystem that its release is in."""
        release = self.address("subsystem/release", accident.release or "")
        return self._study.subsystems[str(release[1])].public_distance if release[0] == "subsystems" else None

    def reaches_public(self, accident: Accident) -> bool:
        """Whether the study says so: False too where a distance is unknown."""
        public = self.public_distance(accident)
        return public is not None and accident.reach is not None and accident.reach >= public

    def _splits(self, id: str) -> list[tuple[str, str]]:
        cuts = (position for position, letter in enumerate(id) if letter == "/")
        return [(id[:cut], id[cut + 1 :]) for cut in cuts if id[:cut] in self._study.subsystems]

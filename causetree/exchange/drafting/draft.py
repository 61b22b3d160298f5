"""The study being put together, as the plain values of its file."""

from typing import Any

from causetree.exchange.drafting.register import Register, short_id, unused
from causetree.exchange.drafting.results import Location, Log, quoted
from causetree.exchange.drafting.rows import Recommendation
from causetree.exchange.drafting.tags import equipment_tag
from ontology.faults import InputError
from ontology.language import slug, tr
from ontology.model.fields import Record
from ontology.model.follow_up import Action
from ontology.model.references import References
from ontology.model.study import STUDY_FORMAT, Study
from ontology.model.validation import validate
from reasoner.lopa.tags import component_key

Plain = dict[str, Any]

_STATUSES = {"closed": "done", "completed": "done", "complete": "done", "soldee": "done", "terminee": "done"} | {
    "under-review": "open",
    "rejected": "dropped",
}


class Draft:
    def __init__(self, log: Log) -> None:
        self.log = log
        self.name = self.company = ""
        self.register = Register(log)
        self.subsystems: dict[str, Plain] = {}
        self.sections: dict[str, Plain] = {}
        self.substances: dict[str, Plain] = {}
        self.accidents: dict[str, Plain] = {}
        self.actions: dict[str, Plain] = {}
        self._keys: dict[str, str] = {}
        self._recommended: set[tuple[str, str]] = set()

    def exact_subsystem(self, id: str, name: str) -> str:
        self.subsystems.setdefault(id, {"name": name})
        self._keys.setdefault(component_key(id), id)
        return id

    def subsystem(self, text: str, tag: str = "") -> str:
        """The id of the subsystem that a text names: its equipment tag if it has one, so that sheets join up."""
        tag = equipment_tag(tag) or tag[:80].strip() or equipment_tag(text) or ""
        key = component_key(tag or slug(text))
        if key not in self._keys:
            self._keys[key] = unused(tag or short_id(text) or "plant", self.subsystems)
            self.subsystems[self._keys[key]] = {}
        id = self._keys[key]
        if slug(text) not in ("", slug(id)) or not tag:
            self.subsystems[id].setdefault("name", text)
            self._keys.setdefault(component_key(slug(text)), id)
        return id

    def recommend(self, recommendation: Recommendation, place: str, at: Location) -> None:
        """Add an action, once for each subsystem that calls for it."""
        key = (slug(recommendation.text), place.partition("/")[0])
        if key not in self._recommended:
            self._recommended.add(key)
            given = {"name": " ".join(recommendation.text.split()), "at": place, "owner": recommendation.owner}
            self.add_action("", given | {"due": recommendation.due, "status": recommendation.status}, at)

    def add_action(self, id: str, given: Plain, at: Location) -> None:
        given = {key: value for key, value in given.items() if value}
        if "status" in given:
            given["status"] = _STATUSES.get(slug(given["status"]), given["status"])
        self.actions[unused(id[:200].strip() or f"A-{len(self.actions) + 1}", self.actions)] = self.fitting(
            Action, given, at
        )

    def fitting(self, record: type[Record], given: Plain, at: Location | dict[str, Location]) -> Plain:
        """The keys that the record takes. Each other one is a doubt, so that the study always opens."""
        given = dict(given)
        while True:
            try:
                validate(record, given)
                return given
            except InputError as error:
                fault = error.faults[0]
                key = str(fault.address[0]) if fault.address else next(reversed(given))
                location = at if isinstance(at, Location) else at.get(key) or next(iter(at.values()))
                left = tr(f"'{key}' is left out.", f"'{key}' est omis.")
                self.log.doubt(location, " ".join(filter(None, (fault.message, fault.remedy, left))))
                del given[key]

    def study(self) -> Study:
        measures = {id: entry.plain() for id, entry in self.register.entries.items()}
        plain = {
            "format": STUDY_FORMAT,
            "name": self.name,
            "company": self.company,
            "sections": self.sections,
            "substances": self.substances,
            "subsystems": self.subsystems,
            "accidents": self.accidents,
            "actions": self.actions,
        }
        references = References(validate(Study, plain | {"measures": {id: {} for id in measures}}))
        for id, measure in measures.items():
            named = [*measure["depends_on"], *measure["independent_of"]]
            unknown = [other for other in named if references.address("dependence", other)[0] == "unknown"]
            measure["depends_on"] = [other for other in measure["depends_on"] if other not in unknown]
            measure["independent_of"] = {k: why for k, why in measure["independent_of"].items() if k not in unknown}
            for other in unknown:
                message = tr(
                    f"{id} names {quoted(other)}, which is not in the study.",
                    f"{id} cite {quoted(other)}, absent de l'étude.",
                )
                (self.log.leave_out if "/" in other else self.log.doubt)(self.register.entries[id].at, message)
        return validate(Study, plain | {"measures": measures})

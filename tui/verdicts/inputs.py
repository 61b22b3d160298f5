"""Forms for what the verdicts read, and the way from a sentence on what is missing to its field."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, get_args

from ontology.language import capital, tr
from ontology.model.accidents import Accident
from ontology.model.fields import Record
from ontology.model.layout import MapOf, Nested, holding_at, keys_of
from ontology.model.references import References
from ontology.model.study import Study
from ontology.model.trees import ReleaseStep
from ontology.model.wallonia import BlackoutAnswer, BlackoutTopic, FearedRelease, Siting
from ontology.places import Address
from reasoner.edits import trees
from reasoner.edits.addresses import found_at, put, records_in
from tui.choices import Choice
from tui.dialogs.dialog import Menu
from tui.forms.editing import add_to, edit_collection
from tui.forms.records import RecordForms
from tui.forms.wording import key_label, record_label
from tui.study_desk import StudyDesk

SITING = (*keys_of(Siting), "temperature", "pressure")
FEARED = ("frequency", "basis", *keys_of(FearedRelease))
OCCURRENCE = ("name", "release", "phenomenon", "probability", "step", "frequency")
COSTS = ("name", "regime", "investment", "running_cost", "lifetime", "after", "adds", "pfd")
_SUBSTANCE = ("name", "hazards", "classes", "boiling_point", "flash_point", "lc50", "seveso")

_BLACKOUT = ("regimes", "wallonia", "blackout")
_QUOTED_KEY = re.compile(r"['`]([a-z][a-z_0-9]*)(?::[^'`]*)?['`]")


async def edit_keys(desk: StudyDesk, address: Address, keys: Sequence[str] = (), focus: str = "") -> None:
    """Edit some keys of a record, or all. The record need not exist yet, nor need those that hold it."""
    holding = holding_at(Study, address)
    assert isinstance(holding, Nested)
    kind, old = holding.record, found_at(desk.study, address)
    names = (step for step in reversed(address) if isinstance(step, str) and step not in _structure(address))
    heading = f"{capital(record_label(desk.vocabulary, kind))} {next(names, '')}".rstrip()

    def accept(_: str, record: Record) -> bool:
        if old is not None or record.model_fields_set:
            study = _with_holders(desk.study, address)
            study = put(study, address, record) if old is None else trees.update(study, address, record)
            desk.apply(study, tr("Changed: ", "Modifié : ") + heading)
        return True

    start = old or (BlackoutAnswer(met=False) if kind is BlackoutAnswer else None)
    asked = keys and tuple(dict.fromkeys((*keys, *filter(None, [focus]))))
    await RecordForms(desk, address).ask(heading, kind, start, accept, only=asked, focus=focus)


async def supply(desk: StudyDesk, field: Address) -> None:
    """Open the form that holds a field, with the cursor on it."""
    holder, name, holding = field[:-1], str(field[-1]), holding_at(Study, field)
    if isinstance(holding, Nested):
        stated = found_at(desk.study, field)
        blank = (key for key in keys_of(holding.record) if getattr(stated, key, None) is None)
        await edit_keys(desk, field, focus=next(blank, ""))
    elif name == "contents":
        await _state_contents(desk, holder)
    elif isinstance(holding, MapOf) and name in ("options", "subsystems", "releases"):
        await add_to(desk, field)
    elif name == "after":
        await edit_collection(desk, field)
    elif holder[0] == "measures":
        await edit_keys(desk, holder, ("name", name), name)
    else:
        await edit_keys(desk, holder, usual_keys(holder), name)


async def add_accident(desk: StudyDesk, origin: Address | None) -> Address | None:
    """Its form starts with the release that `origin` is, or is in."""
    release = f"{origin[1]}/{origin[3]}" if origin and origin[2:3] == ("releases",) and len(origin) > 3 else None
    return await add_to(desk, ("accidents",), Accident().but(release=release) if release else None)


def invitation(kind: str) -> str:
    if kind == "accidents":
        return tr("Add an accident", "Ajouter un accident")
    return tr("Add an option", "Ajouter une option")


def usual_keys(address: Address) -> Sequence[str]:
    """The keys that the verdicts read, for the records that hold much else."""
    if address[0] == "subsystems":
        return SITING if len(address) == 2 else FEARED if address[2:3] == ("releases",) and len(address) == 4 else ()
    if len(address) == 2 and address[0] in ("substances", "accidents", "options"):
        return {"substances": _SUBSTANCE, "accidents": OCCURRENCE, "options": COSTS}[str(address[0])]
    return ()


def fields_needed(desk: StudyDesk, sentence: str, about: Address) -> list[Address]:
    """The fields that a sentence asks for, for the row at `about`.

    In either language it quotes their keys as files spell them, and names the things that lack them. Of the ways that
    it offers, the first that is still blank is taken.
    """
    study = desk.study
    if ": ".join(_BLACKOUT) in sentence:
        answers = found_at(study, _BLACKOUT) or {}
        return [(*_BLACKOUT, id) for id in get_args(BlackoutTopic) if id not in answers or not answers[id].basis]
    named = list(_named(desk, sentence))
    near = [each for address in (*named, about) for each in _with_its_origins(study, address)]
    regimes = [("regimes", name) for name in ("wallonia", "switzerland", "france") if f"regimes: {name}" in sentence]
    settings = [*regimes, ("regimes", "switzerland"), ("regimes", "france", "low_wind"), ()]
    keys = _QUOTED_KEY.findall(sentence)
    if "substances" in keys:  # an unknown substance: describe it, or correct its name
        return list(_unknown_substances(desk, named))
    if keys[-1:] == ["public_distance"] and len(keys) > 1:  # the release is asked for only as the way to its subsystem
        keys.reverse()
    for must_be_blank in (True, False):
        for key in keys:
            for holders in (named, near, settings):
                fields = [(*holder, key) for holder in dict.fromkeys(holders) if holding_at(Study, (*holder, key))]
                if found := [field for field in fields if not must_be_blank or _is_blank(desk, field)]:
                    return found if holders is named else found[:1]
    return []


def tree_named(desk: StudyDesk, sentence: str, about: Address) -> Address | None:
    """Where to look when no one field is at fault: the cause source, or else the thing, that the sentence names."""
    named = sorted(_named(desk, sentence), key=lambda address: ("cause_sources" not in address, address == about))
    return next((address for address in named if address[0] != "substances"), None)


def field_label(desk: StudyDesk, field: Address) -> str:
    names = [str(step) for step in field[:-1] if isinstance(step, str) and step not in _structure(field)]
    if field[2:3] == ("contents",) and len(field) > 4:
        names.append(found_at(desk.study, field[:4]).substance)
    return f"{'/'.join(names)}{tr(': ', ' : ') if names else ''}{key_label(desk.vocabulary, str(field[-1]))}"


def _named(desk: StudyDesk, sentence: str) -> Iterator[Address]:
    """The things that a sentence names, by id or for a substance by name."""
    study, catalogue = desk.study, desk.catalogue

    def says(name: str) -> bool:
        return name in sentence and bool(re.search(rf"(?<![\w-]){re.escape(name)}(?![\w-]|\.\w)", sentence))

    for kind in ("accidents", "options", "measures"):
        yield from ((kind, id) for id in getattr(study, kind) if says(id))
    for key, subsystem in study.subsystems.items():
        for at, content in enumerate(subsystem.contents):
            id = catalogue.find(content.substance) or content.substance
            if says(catalogue.label(id)):
                yield from [("subsystems", key, "contents", at)] if says(key) else []
                yield "substances", id
        if says(key):
            for part in ("releases", "cause_sources"):
                yield from (("subsystems", key, part, id) for id in getattr(subsystem, part) if says(f"{key}/{id}"))
            for id, release in subsystem.releases.items():
                steps = records_in(release, ("subsystems", key, "releases", id)) if says(f"{key}/{id}") else ()
                yield from (at for at, step in steps if isinstance(step, ReleaseStep) and says(step.label or "?"))
            yield "subsystems", key


def _unknown_substances(desk: StudyDesk, named: Sequence[Address]) -> Iterator[Address]:
    unknown = {str(address[1]) for address in named if address[0] == "substances"} - desk.catalogue.substances.keys()
    yield from (("substances", word, "hazards") for word in sorted(unknown))
    for key, subsystem in desk.study.subsystems.items():
        for at, content in enumerate(subsystem.contents):
            yield from [("subsystems", key, "contents", at, "substance")] if content.substance in unknown else []


def _with_its_origins(study: Study, address: Address) -> Iterator[Address]:
    """A thing, the release that it comes from, and their subsystem."""
    if len(address) < 2:
        return
    yield address
    accident = study.accidents.get(str(address[1])) if address[0] == "accidents" else None
    if accident and accident.release:
        address = References(study).address("subsystem/release", accident.release)
    if address[0] == "subsystems":
        yield from (address, address[:2])


def _is_blank(desk: StudyDesk, field: Address) -> bool:
    if field[0] == "substances" and len(field) == 3:
        return not getattr(desk.catalogue.substances.get(str(field[1])), str(field[2]), None)
    value = found_at(desk.study, field)
    return value in (None, (), {}, "") or (isinstance(value, Record) and any(each is None for _, each in value))


def _structure(address: Address) -> set[str | int]:
    """The steps of an address that are keys of the format, and not the user's ids."""
    return {step for at, step in enumerate(address) if isinstance(holding_at(Study, address[:at]), Nested)}


def _with_holders(study: Study, address: Address) -> Study:
    for length in range(1, len(address)):
        holding = holding_at(Study, address[:length])
        if isinstance(holding, Nested) and found_at(study, address[:length]) is None:
            study = put(study, address[:length], holding.record())
    return study


async def _state_contents(desk: StudyDesk, subsystem: Address) -> None:
    id = subsystem[1]
    choices = [
        Choice("add", tr("Add a substance", "Ajouter une substance")),
        Choice("none", tr("It holds nothing", "Il ne contient rien")),
    ]
    wish = await Menu(tr(f"What does {id} hold?", f"Que contient {id} ?"), choices).ask()
    if wish == "add":
        await add_to(desk, (*subsystem, "contents"))
    elif wish == "none":
        held: Any = found_at(desk.study, subsystem)
        desk.apply(
            put(desk.study, subsystem, held.but(contents=())), tr(f"{id} holds nothing", f"{id} ne contient rien")
        )

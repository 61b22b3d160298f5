"""Forms for what the verdicts read, and the way from what is missing to its field."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from ontology.language import capital, tr
from ontology.missing import Missing
from ontology.model.accidents import Accident
from ontology.model.fields import Record
from ontology.model.layout import MapOf, Nested, holding_at, keys_of
from ontology.model.reasons import gives_reason
from ontology.model.study import Study
from ontology.model.wallonia import BlackoutAnswer, FearedRelease, Siting
from ontology.places import Address
from reasoner.edits import trees
from reasoner.edits.addresses import found_at, put, refusal
from reasoner.edits.holders import with_holders
from reasoner.explanations.verdicts import COSTS, OCCURRENCE
from tui.dialogs.choices import Choice
from tui.dialogs.dialog import Menu
from tui.dialogs.picker import Picker
from tui.forms.editing import add_to, changed_label, edit_collection
from tui.forms.form import ask_text
from tui.forms.questions import Question
from tui.forms.records import RecordForms
from tui.forms.wording import key_label, record_label
from tui.workspace.study import StudyWorkspace

SITING = (*keys_of(Siting), "temperature", "pressure", "ruled_out")
FEARED = ("frequency", "basis", *keys_of(FearedRelease))
_SUBSTANCE = ("name", "hazards", "classes", "boiling_point", "flash_point", "lc50", "seveso")


async def edit_keys(workspace: StudyWorkspace, address: Address, keys: Sequence[str] = (), focus: str = "") -> None:
    """Edit some keys of a record, or all. The record need not exist yet, nor need those that hold it."""
    holding = holding_at(Study, address)
    assert isinstance(holding, Nested)
    kind, old = holding.record, found_at(workspace.study, address)
    names = (step for step in reversed(address) if isinstance(step, str) and step not in _structure(address))
    is_listed = isinstance(address[-1] if address else None, int)
    name = getattr(old, "label", "") if is_listed else ""
    heading = f"{capital(record_label(workspace.vocabulary, kind))} {name or next(names, '')}".rstrip()

    def accept(_: str, record: Record) -> bool:
        if old is not None or record.model_fields_set:
            study = with_holders(workspace.study, address)
            study = put(study, address, record) if old is None else trees.update(study, address, record)
            workspace.apply(
                study, changed_label(tr("Changed: ", "Modifié : ") + heading, record, found_at(study, address))
            )
        return True

    start = old or (BlackoutAnswer(met=False) if kind is BlackoutAnswer else None)
    asked = keys and tuple(dict.fromkeys((*keys, *filter(None, [focus]))))
    await RecordForms(workspace, address).ask(heading, kind, start, accept, only=asked, focus=focus)


async def settle(workspace: StudyWorkspace, missing: Sequence[Missing]) -> Missing | None:
    """Open the field of one thing that is missing. Where no one field is at fault, give it back to be looked into."""
    fields = dict.fromkeys(field for each in missing for field in fields_of(workspace, each))
    choices = [Choice(field, field_label(workspace, field)) for field in fields]
    if not choices:
        return next(iter(missing), None)
    chosen = choices[0] if len(choices) == 1 else await Picker(tr("What is missing", "Ce qui manque"), choices).ask()
    if chosen:
        await supply(workspace, chosen.value)
    return None


def fields_of(workspace: StudyWorkspace, missing: Missing) -> list[Address]:
    """An unknown substance can be described, or its name corrected wherever it stands."""
    if not missing.key or (
        missing.address[:1] == ("subsystems",) and found_at(workspace.study, missing.address) is None
    ):
        return []
    fields = [missing.field]
    if missing.address[:1] == ("substances",) and missing.address[1] not in workspace.catalogue.substances:
        for key, subsystem in workspace.study.subsystems.items():
            held = enumerate(content.substance for content in subsystem.contents)
            fields += [
                ("subsystems", key, "contents", at, "substance") for at, word in held if word == missing.address[1]
            ]
    return fields


async def supply(workspace: StudyWorkspace, field: Address) -> None:
    """Open the form that holds a field, with the cursor on it."""
    holder, name, holding = field[:-1], str(field[-1]), holding_at(Study, field)
    if name == "accidents":
        await add_accident(workspace, None)
    elif name == "no_accident" or holder[2:] == ("ruled_out",):
        await _study_or_rule_out(workspace, holder, name)
    elif isinstance(holding, Nested):
        stated = found_at(workspace.study, field)
        blank = (key for key in keys_of(holding.record) if getattr(stated, key, None) is None)
        await edit_keys(workspace, field, focus=next(blank, ""))
    elif name == "contents":
        await _state_contents(workspace, holder)
    elif isinstance(holding, MapOf) and name in ("options", "subsystems", "releases"):
        await add_to(workspace, field)
    elif name == "after":
        await edit_collection(workspace, field)
    elif holder[0] == "measures":
        await edit_keys(workspace, holder, ("name", name), name)
    else:
        await edit_keys(workspace, holder, usual_keys(holder), name)


async def add_accident(workspace: StudyWorkspace, origin: Address | None) -> Address | None:
    """Its form starts with the release that `origin` is, or is in."""
    release = f"{origin[1]}/{origin[3]}" if origin and origin[2:3] == ("releases",) and len(origin) > 3 else None
    return await add_to(workspace, ("accidents",), Accident().but(release=release) if release else None)


def invitation(kind: str) -> str:
    if kind == "accidents":
        return tr("Add an accident", "Ajouter un accident")
    return tr("Add an option", "Ajouter une option")


def usual_keys(address: Address) -> Sequence[str]:
    """The keys that the verdicts read, for the records that hold much else."""
    if len(address) == 2:
        keys = {"subsystems": SITING, "substances": _SUBSTANCE, "accidents": OCCURRENCE, "options": COSTS}
        return keys.get(str(address[0]), ())
    is_release = len(address) == 4 and address[0] == "subsystems" and address[2] == "releases"
    return FEARED if is_release else ()


def field_label(workspace: StudyWorkspace, field: Address) -> str:
    if field[2:3] == ("ruled_out",):
        return f"{field[1]}{tr(': ', ' : ')}{workspace.vocabulary.label('phenomenon', str(field[-1]))}"
    if field[-1] == "no_accident":
        return f"{field[1]}/{field[3]}{tr(': ', ' : ')}accident"
    names = [str(step) for step in field[:-1] if isinstance(step, str) and step not in _structure(field)]
    if field[2:3] == ("contents",) and len(field) > 4:
        names.append(found_at(workspace.study, field[:4]).substance)
    return f"{'/'.join(names)}{tr(': ', ' : ') if names else ''}{key_label(workspace.vocabulary, str(field[-1]))}"


def _structure(address: Address) -> set[str | int]:
    """The steps of an address that are keys of the format, and not the user's ids."""
    return {step for at, step in enumerate(address) if isinstance(holding_at(Study, address[:at]), Nested)}


async def _study_or_rule_out(workspace: StudyWorkspace, holder: Address, key: str) -> None:
    choices = [
        Choice("add", invitation("accidents")),
        Choice("rule-out", tr("Say why there is none", "Dire pourquoi il n'y en a pas")),
    ]
    wish = await Menu(field_label(workspace, (*holder, key)), choices).ask()
    if wish == "add":
        await add_accident(workspace, holder)
    elif wish == "rule-out":
        question = Question("reason", tr("reason", "motif"), required=True)
        await ask_text(field_label(workspace, (*holder, key)), question, partial(_rule_out, workspace, (*holder, key)))


def _rule_out(workspace: StudyWorkspace, field: Address, reason: str) -> bool:
    if not gives_reason(reason):
        raise refusal("Write in a sentence why it is so.", "Expliquez en une phrase pourquoi il en est ainsi.")
    workspace.apply(put(workspace.study, field, reason), tr("Ruled out: ", "Écarté : ") + field_label(workspace, field))
    return True


async def _state_contents(workspace: StudyWorkspace, subsystem: Address) -> None:
    id = subsystem[1]
    choices = [
        Choice("add", tr("Add a substance", "Ajouter une substance")),
        Choice("none", tr("It holds nothing", "Il ne contient rien")),
    ]
    wish = await Menu(tr(f"What does {id} hold?", f"Que contient {id} ?"), choices).ask()
    if wish == "add":
        await add_to(workspace, (*subsystem, "contents"))
    elif wish == "none":
        held: Any = found_at(workspace.study, subsystem)
        workspace.apply(
            put(workspace.study, subsystem, held.but(contents=())), tr(f"{id} holds nothing", f"{id} ne contient rien")
        )

"""The form of any record, derived from the model. Nothing here saves: see `tui.forms.editing`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from typing import Any, TypeVar

from knowledge_base.editing.values import tidy_keys
from ontology.faults import InputError
from ontology.language import capital, language, tr
from ontology.model.fields import Measured, Record, RefersTo, TermOf
from ontology.model.layout import Holding, Key, ListOf, MapOf, Nested, Scalar, keys_of
from ontology.model.trees import Cause, free_id
from ontology.model.validation import validate
from ontology.places import Address
from reasoner.edits.addresses import require_free
from tui.dialogs.choices import Choice
from tui.forms.collection import CollectionDialog, Item
from tui.forms.form import Form, refused_at
from tui.forms.layouts import MINOR_KEYS, PARAGRAPHS, layout_of
from tui.forms.questions import Answers, Question
from tui.forms.wording import key_help, key_label, option_label, record_label, value_text
from tui.workspace.record import Workspace

T = TypeVar("T")

ID = "#id"
"""The question for an entry's key in its mapping, which no record can have as a key of its own."""

_TRANSLATIONS = {"name": "fr", "description": "description_fr", "effect": "effect_fr"}
_NAMED_FREELY = (RefersTo("components"), RefersTo("substances"))


@dataclass(frozen=True)
class EntryId:
    """For a record that is an entry of a mapping: its id, which may still be blank, and the ids that are taken."""

    id: str
    taken: frozenset[str]
    holds: Scalar


@dataclass(frozen=True)
class RecordForms:
    """Makes forms for the records that stand at or under `origin`, which decides what a reference can name."""

    workspace: Workspace[Any]
    origin: Address = ()

    async def ask(
        self,
        heading: str,
        kind: type[Record],
        record: Record | None,
        accept: Callable[[str, Any], T],
        entry: EntryId | None = None,
        only: Sequence[str] = (),
        focus: str = "",
    ) -> T | None:
        """Show the form of a record, or of a new one. `accept` gets the entry's id and the record, and may refuse."""
        questions = self.questions(kind, record, only)
        if entry:
            first = layout_of(kind).id_comes_first or "name" not in keys_of(kind) or entry.holds.marker is not None
            questions.insert(0 if first else len(questions), self._id_question(entry, first))

        def read(answers: Answers) -> tuple[str, Record]:
            edited = self.read(kind, record, questions, answers)
            return _id_from(answers, entry, getattr(edited, "name", "")), edited

        return await Form(heading, questions, lambda answers: accept(*read(answers)), read, focus).ask()

    def questions(self, kind: type[Record], record: Record | None, only: Sequence[str] = ()) -> list[Question]:
        layout = layout_of(kind)
        found = {}
        first, hidden = list(only) or layout.first.split(), layout.hidden.split()
        for key in tidy_keys(kind):
            if key.name in only or not (only or key.name in hidden or key.name == "format"):
                default = None if key.required else key.default
                value = getattr(record, key.attribute, None) if record else default
                holds = Scalar(str, RefersTo(layout.refers[key.name])) if key.name in layout.refers else key.holds
                is_minor = key.name not in first if first else key.name in MINOR_KEYS
                found[key.name] = replace(
                    self.question(key.name, holds, value),
                    required=(key.required and isinstance(holds, Scalar)) or key.name in layout.required.split(),
                    minor=is_minor and value == key.default and not key.required and not _is_added(kind, key),
                )
        if issubclass(kind, Cause) and not only and not getattr(record, "same_as", None):
            found = _as_cause(found, record if isinstance(record, Cause) else None)
        ordered = [*(found.pop(name) for name in first if name in found), *found.values()]
        return _french_first(ordered) if language() == "fr" else ordered

    def question(self, name: str, holds: Holding, value: Any) -> Question:
        vocabulary = self.workspace.vocabulary
        asked = Question(name, key_label(vocabulary, name), value, help=key_help(vocabulary, name))
        asked = replace(asked, as_text=partial(value_text, self.workspace, holds=holds))
        scalar = holds.item if isinstance(holds, ListOf) else holds
        if not isinstance(scalar, Scalar):
            return replace(asked, style="nested", edit=partial(self.edit_nested, asked.label, holds))
        marker = scalar.marker
        is_list = isinstance(holds, ListOf)
        if marker == RefersTo("components") and is_list:
            asked = replace(asked, as_text=str, example=tr("tags, like FT-101, DCS", "repères, comme FT-101, SNCC"))
            return replace(asked, style="tags", choices=partial(self._choices, scalar))
        if scalar.choices or isinstance(marker, TermOf | RefersTo):
            asked = replace(asked, choices=partial(self._choices, scalar), is_open=marker in _NAMED_FREELY)
            return replace(asked, style="checklist" if is_list else "choice")
        if is_list:
            items = tuple(value_text(self.workspace, item, scalar) for item in value or ())
            value = value if scalar.type is str else items
            return replace(asked, value=value, style="lines", example=tr("one a line", "un par ligne"))
        if scalar.type is bool and value is None:  # an empty tick box would show what is unknown as "no"
            answers = [Choice("true", tr("yes", "oui")), Choice("false", tr("no", "non"))]
            asked = replace(asked, as_text={answer.value: answer.label for answer in answers}.__getitem__)
            return replace(asked, style="choice", choices=lambda: answers, example=tr("not stated", "non précisé"))
        if scalar.type is bool:
            return replace(asked, style="flag")
        if name in PARAGRAPHS or (isinstance(value, str) and "\n" in value):
            return replace(asked, style="paragraph")
        if isinstance(marker, Measured) and marker.dimension.example:
            return replace(asked, example=tr("like ", "comme ") + marker.dimension.example)
        return replace(asked, example=tr("YYYY-MM-DD", "AAAA-MM-JJ")) if scalar.type is date else asked

    async def edit_nested(self, label: str, holds: Holding, value: Any) -> Any:
        """A record, or a list or mapping of anything, as the user leaves it; None if it is left as it was."""
        heading = capital(label)
        if isinstance(holds, Nested):
            return await self.ask(heading, holds.record, value, lambda _, record: record)
        assert isinstance(holds, ListOf | MapOf)
        before = list((value or {}).items()) if isinstance(holds, MapOf) else [("", item) for item in value or ()]

        def item_text(item: Item) -> str:
            return "  ".join(filter(None, (item[0], value_text(self.workspace, item[1], holds.item))))

        after = await CollectionDialog(heading, before, item_text, partial(self._edit_item, heading, holds)).ask()
        if after is None or list(map(id, after)) == list(map(id, before)):
            return None
        return dict(after) if isinstance(holds, MapOf) else tuple(item for _, item in after)

    async def _edit_item(self, heading: str, holds: ListOf | MapOf, item: Item | None, taken: set[str]) -> Item | None:
        name, value = item or ("", None)
        entry = EntryId(name, frozenset(taken), holds.key) if isinstance(holds, MapOf) else None
        if isinstance(holds.item, Nested):
            heading = capital(record_label(self.workspace.vocabulary, holds.item.record))
            return await self.ask(heading, holds.item.record, value, lambda id, record: (id, record), entry)
        asked = replace(self.question("value", holds.item, value), label=heading, help="")
        asked = replace(asked, required=isinstance(holds.item, Scalar))
        questions = [replace(self._id_question(entry, True), required=True), asked] if entry else [asked]
        blank: object = {} if isinstance(holds.item, MapOf) else ()

        def accept(answers: Answers) -> Item:
            return _id_from(answers, entry, ""), answers["value"] or blank

        return await Form(heading, questions, accept).ask()

    def _id_question(self, entry: EntryId, comes_first: bool) -> Question:
        asked = replace(self.question("id", entry.holds, entry.id or None), name=ID, minor=not comes_first)
        if asked.style == "choice" and entry.holds.marker != RefersTo("components"):
            return replace(asked, label=tr("which one", "lequel"), required=True, help="")
        example = tr("its tag; or leave it to be made from the name", "son repère ; sinon il est tiré du nom")
        return replace(asked, label=tr("tag or id", "repère ou id"), style="line", as_text=str, example=example)

    def _choices(self, scalar: Scalar) -> list[Choice[str]]:
        if isinstance(scalar.marker, RefersTo):
            return self.workspace.choices(scalar.marker.kind, self.origin)
        if isinstance(scalar.marker, TermOf):
            terms = self.workspace.vocabulary.terms(scalar.marker.scheme)
            return [
                Choice(t.id, t.label, t.definition, " ".join((t.id, t.english, t.french, *t.synonyms))) for t in terms
            ]
        return [Choice(value, option_label(value)) for value in scalar.choices]

    def read(self, kind: type[Record], old: Record | None, questions: list[Question], answers: Answers) -> Record:
        """What was not touched stays the same object, so that only real changes are saved and checked again."""
        keys = keys_of(kind)
        changes = {q.name: answers[q.name] for q in questions if answers[q.name] is not q.value and q.name != ID}
        if "kind" in answers and issubclass(kind, Cause):
            changes = _from_cause(changes, answers, old if isinstance(old, Cause) else None)
        stated = {name: key for name, key in keys.items() if old and key.attribute in old.model_fields_set}
        kept = {name: getattr(old, key.attribute, None) for name, key in stated.items() if name not in changes}
        given = {name: value for name, value in (kept | changes).items() if value is not None}
        given = {name: value for name, value in given.items() if name in kept or value not in ((), {})}
        record = validate(kind, given, self.workspace.vocabulary)
        return record.but(**{keys[name].attribute: value for name, value in kept.items() if value is not None})


def _french_first(questions: list[Question]) -> list[Question]:
    """French screens show the translation, so it comes first: editing the English would seem to do nothing."""
    at = {question.name: position for position, question in enumerate(questions)}
    for original, translation in _TRANSLATIONS.items():
        if original in at and translation in at and questions[at[translation]].value:
            english, french = questions[at[original]], questions[at[translation]]
            questions[at[original]] = replace(french, label=english.label, help=english.help)
            questions[at[translation]] = replace(english, label=f"{english.label} en anglais")
    return questions


def _is_added(kind: type[Record], key: Key) -> bool:
    """Whether the key is one that this record adds to the record whose layout it borrows, such as `applies`."""
    bases = (base for base in reversed(kind.__mro__) if issubclass(base, Record))
    owner = next((base for base in bases if layout_of(base) is layout_of(kind)), kind)
    return key.name not in keys_of(owner) and key.name not in MINOR_KEYS


def _id_from(answers: Answers, entry: EntryId | None, name: str) -> str:
    if entry is None:
        return ""
    id = answers[ID] or (free_id(name[:40], set(entry.taken)) if name else "")
    try:
        require_free(id, set(entry.taken))
    except InputError as error:
        raise refused_at(ID, error) from None
    return str(id)


def _as_cause(found: dict[str, Question], cause: Cause | None) -> dict[str, Question]:
    """A file writes `event: NAME` or `condition: NAME`; a form asks for the name, then for the kind."""
    kind = "condition" if cause and cause.condition is not None else "event"
    name = (cause.name or cause.event or cause.condition) if cause else None
    help = tr(
        "An event happens so many times a year. A condition holds for a fraction of the time.",
        "Un événement survient tant de fois par an. Une condition dure une fraction du temps.",
    )
    choices = [Choice(value, option_label(value)) for value in ("event", "condition")]
    asked = Question("kind", tr("kind", "nature"), kind, "choice", help, required=True, as_text=option_label)
    return {key: question for key, question in found.items() if key not in ("event", "condition")} | {
        "name": replace(found["name"], value=name, required=True),
        "kind": replace(asked, choices=lambda: choices),
        "frequency": replace(found["frequency"], asked_if=lambda answers: answers["kind"] == "event"),
        "fraction": replace(found["fraction"], asked_if=lambda answers: answers["kind"] == "condition"),
    }


def _from_cause(changes: dict[str, Any], answers: Answers, old: Cause | None) -> dict[str, Any]:
    changes = {key: value for key, value in changes.items() if key != "kind"} | {"event": None, "condition": None}
    kind = answers["kind"] or "event"
    if old and old.name and (old.event or old.condition):  # the file states its name apart
        return changes | {kind: old.event or old.condition}
    return changes | {"name": None, kind: answers["name"] or ""}

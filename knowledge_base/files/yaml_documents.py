"""YAML as plain text values with their lines. No scalar is typed here: `NO` stays a word and `1e-4` a text."""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

from knowledge_base.files.text import refuse_unfinished_merge
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.places import Address

DEEPEST_NESTING = 120
MOST_ALIASED_VALUES = 200_000

LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_BLANKS = ("", "~", "null")


@dataclass
class Document:
    """`faults` are those that did not stop the reading, such as a repeated key."""

    file: str
    data: Any = None
    lines: dict[Address, int] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)


def parse_yaml(text: str, file: str) -> Document:
    refuse_unfinished_merge(text, file)
    reader = _Reader(LOADER(text.rstrip("\x1a")), Document(file))
    try:
        return reader.read()
    except yaml.YAMLError as error:
        raise InputError(*reader.document.faults, _syntax_fault(error, text, file)) from None


class _Reader:
    def __init__(self, parser: Any, document: Document) -> None:
        self.next = parser.get_event
        self.document = document
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.aliased = 0

    def read(self) -> Document:
        while not isinstance(event := self.next(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent):
                line = _line(event)
                self.document.lines.setdefault((), line)
                data = self.value(event, ())
                if data is not None and self.document.data is not None:
                    self.refuse(
                        line,
                        tr("A second YAML document starts here.", "Un second document YAML commence ici."),
                        tr("Remove the '---' line above it.", "Supprimez la ligne '---' qui précède."),
                    )
                self.document.data = self.document.data if data is None else data
        return self.document

    def value(self, event: Any, address: Address) -> Any:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self.alias(event)
        before = len(self.document.lines) + self.aliased
        value: Any
        if kind is yaml.ScalarEvent:
            value = None if event.value in _BLANKS and not event.style else event.value
        elif len(address) >= DEEPEST_NESTING:
            self.refuse(
                _line(event),
                tr(f"Nesting passes the limit of {DEEPEST_NESTING}.", f"L'imbrication dépasse {DEEPEST_NESTING}."),
                tr("Make the tree shallower.", "Réduisez la profondeur de l'arbre."),
            )
        else:
            value = self.mapping(address) if kind is yaml.MappingStartEvent else self.sequence(address)
        if event.anchor:
            self.anchors[event.anchor] = value, len(self.document.lines) + self.aliased - before + 1
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            self.refuse(
                _line(event),
                tr(f"'*{event.anchor}' names no earlier anchor.", f"'*{event.anchor}' ne désigne aucune ancre."),
                tr("Put text that starts with * in quotes.", "Mettez entre guillemets un texte qui commence par *."),
            )
        value, size = self.anchors[event.anchor]
        self.aliased += size
        if self.aliased > MOST_ALIASED_VALUES:
            limit = MOST_ALIASED_VALUES
            self.refuse(
                _line(event),
                tr(f"Aliases repeat more than {limit} values.", f"Les alias répètent plus de {limit} valeurs."),
                tr("Repeat a cause with 'same_as' instead.", "Répétez plutôt une cause avec 'same_as'."),
            )
        return value

    def sequence(self, address: Address) -> list[Any]:
        items: list[Any] = []
        while type(event := self.next()) is not yaml.SequenceEndEvent:
            below = (*address, len(items))
            self.document.lines[below] = _line(event)
            items.append(self.value(event, below))
        return items

    def mapping(self, address: Address) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        lines, last_key, last = self.document.lines, "", None
        while type(event := self.next()) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                self.refuse(
                    _line(event),
                    tr("A key is expected here.", "Une clé est attendue ici."),
                    tr("Put text with [ ] or { } in quotes.", "Mettez entre guillemets un texte avec [ ] ou { }."),
                )
            key, following = event.value.strip(), self.next()
            below = (*address, key)
            first = lines.setdefault(below, _line(event))
            value = self.value(following, below)
            if value is None and _is_split_number(last, event):
                entries[last_key] = self.explain_split_number(entries[last_key], event)
            elif key in entries:
                self.report(
                    _line(event),
                    tr(f"'{key}' is repeated from line {first}.", f"'{key}' figure déjà à la ligne {first}."),
                    tr("Rename one of the two, or merge them.", "Renommez l'une des deux, ou fusionnez-les."),
                )
            else:
                entries[key] = value
            last_key, last = key, following if key in entries else None
        if isinstance(entries.get("<<"), dict):
            return dict(entries.pop("<<")) | entries
        return entries

    def explain_split_number(self, whole: str, decimals: Any) -> str:
        typed, mended = f"{whole},{decimals.value}", f"{whole}.{decimals.value}"
        self.report(
            _line(decimals),
            tr(f"Inside braces, the comma splits {typed} in two.", f"Entre accolades, la virgule coupe {typed}."),
            tr(f'Write "{typed}" in quotes, or {mended}.', f'Écrivez "{typed}" entre guillemets, ou {mended}.'),
        )
        return mended

    def report(self, line: int, message: str, remedy: str) -> None:
        self.document.faults.append(Fault(message, remedy, self.document.file, line))

    def refuse(self, line: int, message: str, remedy: str) -> None:
        self.report(line, message, remedy)
        raise InputError(*self.document.faults)


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _is_split_number(last: Any, key: Any) -> bool:
    return (
        type(last) is yaml.ScalarEvent
        and last.value[-1:].isdigit()
        and key.value[:1].isdigit()
        and last.end_mark is not None
        and key.start_mark.index == last.end_mark.index + 1
    )


def _syntax_fault(error: yaml.YAMLError, text: str, file: str) -> Fault:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        control = re.search("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]", text)
        return Fault(
            tr("The file holds a control character.", "Le fichier contient un caractère de contrôle."),
            tr("Type that line again.", "Retapez cette ligne."),
            file,
            text.count("\n", 0, control.start()) + 1 if control else None,
        )
    rows = text.splitlines() or [""]
    line = min(error.problem_mark.line + 1, len(rows))
    opened = min(error.context_mark.line + 1, line) if error.context_mark else line
    context, problem = error.context or "", error.problem or ""
    if re.match(r" *[\t\u00a0]", rows[line - 1]):
        remedy = tr("Indent with plain spaces, not tabs.", "Indentez avec des espaces simples, sans tabulation.")
    elif odd := next((n for n in range(line, 0, -1) if re.match(r"[ -]*[\w-]+:\u00a0", rows[n - 1])), None):
        line = odd
        remedy = tr(
            "Replace the no-break space after the colon with a plain space.",
            "Remplacez l'espace insécable qui suit les deux-points par une espace simple.",
        )
    elif rows[line - 1].startswith("```"):
        remedy = tr("Remove the lines that start with ```.", "Supprimez les lignes qui commencent par ```.")
    elif "nesting" in problem:
        remedy = tr("Make the tree shallower.", "Réduisez la profondeur de l'arbre.")
    elif "flow" in context or "quoted" in context:
        remedy = tr(
            f"Close the bracket or quote opened on line {opened}, and quote any text that holds , : [ ] {{ or }}.",
            f"Fermez le crochet, l'accolade ou le guillemet ouvert à la ligne {opened}, et mettez entre guillemets "
            "tout texte qui contient , : [ ] { ou }.",
        )
    elif "simple key" in context:
        line, remedy = opened, tr("Write 'key: value', with a space.", "Écrivez 'clé: valeur', avec une espace.")
    else:
        remedy = tr(
            "Line this up with its neighbours, and quote any text that holds ': ' or starts with a sign.",
            "Alignez cette ligne sur ses voisines, et mettez entre guillemets tout texte qui contient ': ' ou "
            "commence par un signe.",
        )
    return Fault(tr(f"The YAML is broken ({problem}).", f"Le YAML est incorrect ({problem})."), remedy, file, line)

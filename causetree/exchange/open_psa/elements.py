"""Read an Open-PSA file as XML elements that know their line. Nothing outside the file is ever opened."""

import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from xml.parsers import expat

from knowledge_base.files.text import read_bytes, read_text
from ontology.faults import Fault, InputError
from ontology.language import tr

DEEPEST = 150
MOST_ELEMENTS = 1_000_000

_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*\?>")
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml\s[^>]*encoding\s*=\s*["']((?:iso|windows|cp)[\w-]{1,20})["']""", re.I)
_ATTRIBUTES = {
    "atleast": {"min"},
    "cardinality": {"min", "max"},
    "event": {"name", "type"},
    "attribute": {"name", "value", "type"},
    "define-parameter": {"name", "role", "unit"},
    "parameter": {"name", "unit"},
    "system-mission-time": {"unit"},
    **{tag: {"value"} for tag in ("float", "int", "bool", "constant")},
    **{tag: {"name"} for tag in ("opsa-mef", "define-fault-tree", "gate", "basic-event", "house-event")},
    **{f"define-{kind}": {"name", "role"} for kind in ("component", "gate", "basic-event", "house-event")},
}


class Element(NamedTuple):
    tag: str
    attributes: dict[str, str]
    children: list["Element"]
    text: list[str]
    file: str
    line: int

    @property
    def content(self) -> list["Element"]:
        """The children that carry meaning: labels and free attributes only describe."""
        return [child for child in self.children if child.tag not in ("label", "attributes")]

    @property
    def label(self) -> str:
        return next((" ".join("".join(child.text).split()) for child in self.children if child.tag == "label"), "")

    def refusal(self, message: str, remedy: str) -> InputError:
        return InputError(Fault(message, remedy, self.file, self.line))

    def required(self, attribute: str) -> str:
        if value := self.attributes.get(attribute, "").strip():
            return value
        raise self.refusal(
            tr(f"<{self.tag}> has no '{attribute}'.", f"<{self.tag}> n'a pas de '{attribute}'."),
            tr(f'Add {attribute}="…".', f'Ajoutez {attribute}="…".'),
        )

    def arguments(self, least: int, most: int | None) -> list["Element"]:
        """The content, which must have so many elements."""
        content = self.content if self.children else []
        if len(content) < least or (most is not None and len(content) > most):
            span = f"{least}–{most}" if most else f"≥ {least}"
            wanted = str(least) if least == most else span
            raise self.refusal(
                tr(
                    f"<{self.tag}> holds {len(content)} elements, and takes {wanted}.",
                    f"<{self.tag}> contient {len(content)} éléments, et en prend {wanted}.",
                ),
                tr("Check what stands inside it.", "Vérifiez son contenu."),
            )
        return content

    def truth(self) -> bool:
        self.arguments(0, 0)
        value = self.required("value")
        if value.lower() not in ("true", "false", "1", "0"):
            raise self.refusal(
                tr(f"'{value}' is neither true nor false.", f"'{value}' n'est ni true ni false."),
                tr('Write value="true" or value="false".', 'Écrivez value="true" ou value="false".'),
            )
        return value.lower() in ("true", "1")

    def unsupported(self, remedy: str) -> InputError:
        return self.refusal(
            tr(f"<{self.tag}> is not supported here.", f"<{self.tag}> n'est pas pris en charge ici."), remedy
        )


def read_xml(path: Path) -> Element:
    # The text is decoded already, so its declaration has nothing more to say; its line ends are kept.
    text = _DECLARATION.sub(lambda found: re.sub(r"[^\r\n]", "", found[0]), _decoded(path))
    return _Parser(str(path)).parse(text)


def _decoded(path: Path) -> str:
    raw = read_bytes(path)
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        if declared := _DECLARED_ENCODING.match(raw):
            with suppress(LookupError, UnicodeError):
                return raw.decode(declared[1].decode())
    return read_text(path).text


class _Parser:
    def __init__(self, file: str) -> None:
        self._file = file
        self._open = [Element("", {}, [], [], file, 1)]
        self._count = 0
        self._expat = expat.ParserCreate()
        self._expat.buffer_text = True
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        self._expat.CharacterDataHandler = self._text
        self._expat.StartDoctypeDeclHandler = self._doctype

    def parse(self, text: str) -> Element:
        try:
            self._expat.Parse(text, True)
        except expat.ExpatError as error:
            reason = expat.ErrorString(error.code)
            raise InputError(
                Fault(
                    tr(f"This is not well-formed XML: {reason}.", f"Ce XML est mal formé : {reason}."),
                    tr(
                        "Mend this line, or export the model again in the Open-PSA format.",
                        "Corrigez cette ligne, ou exportez de nouveau le modèle au format Open-PSA.",
                    ),
                    self._file,
                    error.lineno,
                )
            ) from None
        return self._open[0].children[0]

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        element = Element(tag, attributes, [], [], self._file, self._expat.CurrentLineNumber)
        self._open[-1].children.append(element)
        self._open.append(element)
        self._count += 1
        if len(self._open) > DEEPEST + 1:
            raise element.refusal(
                tr(f"Elements nest more than {DEEPEST} deep.", f"Plus de {DEEPEST} éléments sont imbriqués."),
                tr("Give the inner formulas gates of their own.", "Faites des formules internes des portes nommées."),
            )
        if self._count > MOST_ELEMENTS:
            raise element.refusal(
                tr(
                    f"The file has more than {MOST_ELEMENTS} elements.", f"Le fichier dépasse {MOST_ELEMENTS} éléments."
                ),
                tr("Keep only the tree that you need.", "Ne gardez que l'arbre dont vous avez besoin."),
            )
        known = _ATTRIBUTES.get(tag)
        if known and not known.issuperset(attributes):
            for name in attributes:
                if name not in known and not name.startswith(("xml", "xsi:")):
                    raise element.refusal(
                        tr(
                            f"The attribute '{name}' of <{tag}> is not supported.",
                            f"L'attribut '{name}' de <{tag}> n'est pas pris en charge.",
                        ),
                        tr("It takes only: ", "Attributs admis : ") + ", ".join(sorted(known)) + ".",
                    )

    def _end(self, tag: str) -> None:
        self._open.pop()

    def _text(self, text: str) -> None:
        holder = self._open[-1]
        if holder.tag == "label":
            holder.text.append(text)
        elif not text.isspace():
            stray = text.strip()[:40]
            raise holder.refusal(
                tr(f"<{holder.tag}> holds the text '{stray}'.", f"<{holder.tag}> contient le texte '{stray}'."),
                tr(
                    'Write numbers as <float value="…"/>, and words in a <label>.',
                    'Écrivez les nombres <float value="…"/>, et le texte dans un <label>.',
                ),
            )

    def _doctype(self, name: str, system: str | None, public: str | None, has_subset: bool) -> None:
        if system or public or has_subset:
            raise InputError(
                Fault(
                    tr(
                        "A DOCTYPE that declares entities or refers to another document is not read.",
                        "Un DOCTYPE qui déclare des entités ou renvoie à un autre document n'est pas lu.",
                    ),
                    tr("Remove it: Open-PSA needs none.", "Retirez-le : Open-PSA n'en a pas besoin."),
                    self._file,
                    self._expat.CurrentLineNumber,
                )
            )

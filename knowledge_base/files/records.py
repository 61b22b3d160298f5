"""What the three kinds of YAML file share: a format line, a typed record, and the files that they point to."""

import glob
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Generic, TypeVar

from knowledge_base.files.text import TextFile, read_text
from knowledge_base.files.yaml_documents import Document, parse_yaml
from ontology.faults import Fault, InputError
from ontology.language import tr
from ontology.model.fields import Record
from ontology.model.validation import validate
from ontology.places import Address, Places
from ontology.vocabulary import Vocabulary

R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class RecordFile(Generic[R]):
    """One file: its text, what it says, and the line of each thing in it."""

    source: TextFile
    record: R
    lines: Mapping[Address, int]


def read_record(path: Path, record: type[R], format: str, vocabulary: Vocabulary | None = None) -> RecordFile[R]:
    """Read a file whose first key must be `format`. InputError holds all its faults, each with its line."""
    source = read_text(path)
    document = parse_yaml(source.text, str(path))
    check_format(document, format)
    return RecordFile(source, typed_record(document, record, vocabulary), document.lines)


def check_format(document: Document, format: str, *, optional: bool = False) -> None:
    """Refuse a file of another kind or of a later version, whose keys would only give misleading faults."""
    if optional and document.data is None:
        document.data = {}
    remedy = tr(f"Start the file with 'format: {format}'.", f"Commencez le fichier par 'format: {format}'.")
    if not isinstance(document.data, dict):
        message = tr("The file holds no 'key: value' entries.", "Le fichier ne contient aucune entrée 'clé: valeur'.")
        raise InputError(Fault(message, remedy, document.file, 1))
    stated, line = document.data.get("format"), document.lines.get(("format",), 1)
    document.data["format"] = format
    if stated is None:
        if not optional:
            message = tr("The format is not stated.", "Le format n'est pas indiqué.")
            document.faults.append(Fault(message, remedy, document.file, line))
    elif (spelt := str(stated).strip().lower()) != format:
        kind, _, version = format.partition("/")
        later = re.fullmatch(rf"{kind}/(\d{{1,6}}(?:\.\d+)?)", spelt)
        if later and float(later[1]) > int(version):
            message = tr(f"The format '{stated}' is newer than {format}.", f"Le format '{stated}' est plus récent.")
            remedy = tr("Upgrade Causetree to open this file.", "Mettez Causetree à jour pour ouvrir ce fichier.")
        else:
            message = tr(f"The format is '{stated}', not {format}.", f"Le format est '{stated}', et non {format}.")
        raise InputError(Fault(message, remedy, document.file, line))


def typed_record(document: Document, record: type[R], vocabulary: Vocabulary | None) -> R:
    try:
        typed = validate(record, document.data, vocabulary)
    except InputError as error:
        faults = [*document.faults, *locate(error.faults, Places({document.file: document.lines}))]
        raise InputError(*sorted(faults, key=lambda fault: fault.line or 0)) from None
    if document.faults:
        raise InputError(*document.faults)
    return typed


def locate(faults: Iterable[Fault], places: Places) -> list[Fault]:
    """The faults, with a file and line for each that has only an address."""
    found = [(fault, places.find(fault.address)) for fault in faults]
    return [fault if fault.file else replace(fault, file=place.file, line=place.line) for fault, place in found]


def matching_files(folder: Path, pattern: str, address: Address, *, confined: bool = False) -> list[Path]:
    """The files that a name or a pattern stands for. A `confined` one must stay inside the folder."""
    pattern = pattern.replace("\\", "/")

    def refusal(english: str, french: str) -> InputError:
        remedy = tr(
            "Give the path of a file, from the folder of the study.",
            "Donnez le chemin d'un fichier, à partir du dossier de l'étude.",
        )
        return InputError(Fault(tr(f"'{pattern}' {english}.", f"'{pattern}' {french}."), remedy, address=address))

    if "://" in pattern or pattern.startswith("//") or "\0" in pattern:
        raise refusal("is a network address, and Causetree reads only files", "est une adresse réseau, pas un fichier")
    outside = refusal("leads outside the folder of the study", "sort du dossier de l'étude")
    if confined and (Path(pattern).anchor or ".." in Path(pattern).parts):
        raise outside
    names = [pattern] if _exists(folder / pattern) else glob.glob(pattern, root_dir=folder, recursive=confined)  # noqa: PTH207
    paths = [folder / name for name in sorted(names) if (folder / name).is_file()]
    if not paths:
        raise refusal("matches no file", "ne correspond à aucun fichier")
    if confined and not all(path.resolve().is_relative_to(folder.resolve()) for path in paths):
        raise outside
    return paths


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:
        return False

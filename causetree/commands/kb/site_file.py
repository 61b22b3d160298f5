"""The site file that `kb new` and `kb promote` write to, and what they say afterwards."""

from argparse import ArgumentParser
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from causetree.commands.arguments import command_line
from causetree.rendering import console
from knowledge_base.editing import RecordEditor
from knowledge_base.files.yaml_documents import parse_yaml
from ontology.faults import Fault, InputError
from ontology.language import slug, tr
from ontology.places import Address


@dataclass(frozen=True)
class Written:
    list: str
    id: str
    file: Path
    line: int | None


def add_file(parser: ArgumentParser) -> None:
    english = "the site's file to write to, made if need be; by default the last one that is read"
    french = "le fichier du site où écrire, créé au besoin ; par défaut le dernier qui est lu"
    parser.add_argument("--file", type=Path, help=tr(english, french))


def destination(file: Path | None, read: Sequence[Path]) -> Path:
    if found := file or next(reversed(read), None):
        return found
    message = tr("There is no site file to write to.", "Aucun fichier du site n'est indiqué.")
    raise InputError(Fault(message, tr("Name one with --file site.yaml.", "Nommez-en un avec --file site.yaml.")))


def line_of(editor: RecordEditor[Any], address: Address) -> int | None:
    source = editor.file.source
    return parse_yaml(source.text, str(source.path)).lines.get(address)


def report(written: Written, as_json: bool) -> None:
    if as_json:
        console.print_json(written)
        return
    key, flag = (
        ("substance_files", "--substances") if written.list == "substances" else ("expertise_files", "--expertise")
    )
    place = f"{written.file}:{written.line}"
    console.say(tr(f"Added the draft '{written.id}' at {place}.", f"Brouillon '{written.id}' ajouté à {place}."))
    console.say(
        tr(
            f"Complete it there. A study uses it once it lists the file under '{key}'.",
            f"Complétez-le à cet endroit. Une étude l'utilise dès qu'elle cite ce fichier sous '{key}'.",
        )
    )
    entry = f"{slug(written.list)}/{written.id}"
    console.say_command(tr("Next:", "Ensuite :"), command_line("kb", "show", entry, flag, written.file))

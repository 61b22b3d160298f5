"""The one place where a user's file becomes bytes, and bytes become text."""

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, tr

LARGEST_FILE = 64 * 2**20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CODE_PAGES = ("cp1252", "cp850", "mac-roman")
_COMMON = frozenset("éèêàçô°’²³")
_WESTERN = frozenset("àâäáãçéèêëíîïñóôöõùûüúœßÀÂÄÇÉÈÊËÎÏÔÖÙÛÜŒØø°º²³µ×·±€£§«»‘’“”–—…\u00a0")


@dataclass(frozen=True)
class TextFile:
    """`text` keeps its line ends, so `mark + text.encode(encoding)` gives back the bytes on disk."""

    path: Path
    text: str
    encoding: str = "utf-8"
    mark: bytes = b""


def promise_of(main: Path) -> Path:
    """It exists while a save of several files is under way, or was cut short."""
    return main.with_name(f".{main.name}.saving")


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_file() and path.stat().st_size <= LARGEST_FILE:
            return path.read_bytes()
        message, remedy = _why_unreadable(path)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        message = tr(f"The file cannot be read: {reason}.", f"Le fichier est illisible : {reason}.")
        remedy = tr(
            "Check its name and permissions, and close any program that holds it.",
            "Vérifiez son nom et ses droits, et fermez le programme qui l'utilise.",
        )
    raise InputError(Fault(message, remedy, str(path)))


def read_text(path: Path) -> TextFile:
    """Read UTF-8, UTF-16, UTF-32 or a Western code page, with or without a byte-order mark."""
    raw = read_bytes(path)
    mark, marked = next(((mark, name) for mark, name in _MARKS if raw.startswith(mark)), (b"", None))
    body = raw[len(mark) :]
    encoding = marked or _guess_encoding(body)
    try:
        text = body.decode(encoding)
        if "\0" not in text:
            return TextFile(path, text, encoding, mark)
        line = 1
    except UnicodeDecodeError as error:
        line = body.count(b"\n", 0, error.start) + 1
    raise InputError(
        Fault(
            tr("This is not text in one known encoding.", "Ce n'est pas du texte dans un seul encodage connu."),
            tr("Save it as plain text in UTF-8.", "Enregistrez-le en texte brut UTF-8."),
            str(path),
            line,
        )
    )


def refuse_unfinished_merge(text: str, file: str) -> None:
    if marker := re.search(r"^(<{7}|>{7}|\|{7})( |\r?$)|^={7}\r?$", text, re.MULTILINE):
        raise InputError(
            Fault(
                tr("A git merge was left unfinished here.", "Une fusion git (merge) est restée inachevée ici."),
                tr(
                    "Keep the right lines between <<<<<<< and >>>>>>>, and remove the markers and the ======= line.",
                    "Gardez les bonnes lignes entre <<<<<<< et >>>>>>>, et supprimez les marques et la ligne =======.",
                ),
                file,
                text.count("\n", 0, marker.start()) + 1,
            )
        )


def _guess_encoding(body: bytes) -> str:
    start = body[:400]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    high = re.sub(rb"[\x00-\x7f]+", b"", body)
    if not high or re.search(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]", body):
        return "utf-8"
    # General detectors misjudge short French files; the three pages in use differ on every common letter.
    readings = {page: high.decode(page, "replace") for page in _CODE_PAGES}
    best = max(readings, key=lambda page: sum((c in _WESTERN) + (c in _COMMON) for c in readings[page]))
    plausible = sum(letter in _WESTERN for letter in readings[best]) >= 0.8 * len(high)
    # Accents come singly or in pairs; whole words of them are another alphabet.
    plausible = plausible and not re.search(rb"[\xc0-\xff]{3}|[\x80-\xff]{5}", body)
    return best if plausible and "\ufffd" in body.decode("utf-8", "replace") else "utf-8"


def _why_unreadable(path: Path) -> tuple[str, str]:
    if path.is_file():
        limit = LARGEST_FILE // 2**20
        return (
            tr(f"The file is larger than the limit of {limit} MB.", f"Le fichier dépasse la limite de {limit} Mo."),
            tr("Split it into several files.", "Scindez-le en plusieurs fichiers."),
        )
    if path.exists():
        return (
            tr("This is a folder or a device, not a file.", "C'est un dossier ou un périphérique, pas un fichier."),
            tr("Name the file itself.", "Nommez le fichier lui-même."),
        )
    neighbours = [entry.name for entry in path.parent.iterdir()] if path.parent.is_dir() else []
    return (
        tr("There is no such file.", "Ce fichier n'existe pas."),
        did_you_mean(path.name, neighbours) or tr("Check the name and the folder.", "Vérifiez le nom et le dossier."),
    )

"""A look inside a zipped workbook before it is loaded, so that a small file cannot ask for gigabytes."""

import io
import zipfile
from contextlib import suppress
from typing import IO
from xml.parsers import expat

from openpyxl.utils import range_boundaries
from openpyxl.xml.functions import fromstring

from causetree.exchange.sheets.grids.grid import MOST_CELLS
from ontology.faults import Fault, InputError
from ontology.language import tr

LARGEST_UNPACKED = 200 * 2**20
LARGEST_RATIO = 200
MOST_PARTS = 2_000
MOST_ELEMENTS = 5_000_000
DEEPEST_XML = 100

_RATIO_APPLIES_FROM = 5 * 2**20
_SPREADING = ("mergeCell", "hyperlink", "comment")


def inspect_workbook(content: bytes, file: str) -> bool:
    """Refuse a workbook that passes a limit. Returns whether it has formulas."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        unpacked = sum(part.file_size for part in parts)
        if unpacked > LARGEST_UNPACKED or len(parts) > MOST_PARTS:
            limits = f"{LARGEST_UNPACKED // 2**20} {tr('MB', 'Mo')}, {MOST_PARTS} {tr('parts', 'parties')}"
            raise _refusal(file, f"unpacks to more than the limit ({limits})", f"dépasse la limite ({limits})")
        if unpacked > max(_RATIO_APPLIES_FROM, LARGEST_RATIO * len(content)):
            raise _refusal(
                file, f"is packed more than {LARGEST_RATIO} times", f"est comprimé plus de {LARGEST_RATIO} fois"
            )
        census = _Census(file)
        for part in parts:
            with archive.open(part) as stream:
                census.take(stream)
    return census.formulas


class _Census:
    def __init__(self, file: str) -> None:
        self.formulas = False
        self._file = file
        self._cells = self._elements = self._depth = 0

    def take(self, stream: IO[bytes]) -> None:
        parser = expat.ParserCreate()
        parser.StartDoctypeDeclHandler = self._doctype
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        self._depth = 0
        try:
            parser.ParseFile(stream)
        except expat.ExpatError:
            # A picture or broken XML; unless it is XML that only openpyxl's parser reads, such as UTF-32.
            stream.seek(0)
            with suppress(SyntaxError):
                fromstring(stream.read())
                raise _refusal(self._file, "holds XML that cannot be checked", "contient du XML invérifiable") from None

    def _doctype(self, name: str, system: str | None, public: str | None, has_subset: bool) -> None:
        if has_subset:
            raise _refusal(self._file, "declares XML entities", "déclare des entités XML")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._elements += 1
        self._depth += 1
        name = name.rpartition(":")[2]
        self.formulas |= name == "f"
        self._cells += name in ("c", "row")
        if name in _SPREADING and ":" in attributes.get("ref", ""):
            left, top, right, bottom = range_boundaries(attributes["ref"].rpartition("!")[2])
            self._cells += (abs((right or 2**14) - (left or 1)) + 1) * (abs((bottom or 2**20) - (top or 1)) + 1)
        if self._cells > MOST_CELLS:
            raise _refusal(
                self._file,
                f"has more than {MOST_CELLS} cells, counting merged and formatted ones",
                f"a plus de {MOST_CELLS} cellules, y compris fusionnées ou mises en forme",
            )
        if self._elements > MOST_ELEMENTS or self._depth > DEEPEST_XML:
            raise _refusal(self._file, "has too many XML elements", "a trop d'éléments XML")

    def _end(self, name: str) -> None:
        self._depth -= 1


def _refusal(file: str, english: str, french: str) -> InputError:
    remedy = tr("Copy the table into a new workbook.", "Copiez le tableau dans un nouveau classeur.")
    return InputError(Fault(tr(f"The workbook {english}.", f"Le classeur {french}."), remedy, file))

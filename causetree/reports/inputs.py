"""The files that a report is made from: their fingerprints, and the pictures that may be embedded."""

import io
import os
import warnings
from base64 import b64encode
from collections.abc import Callable, Iterable
from hashlib import sha256
from pathlib import Path
from xml.parsers import expat

from knowledge_base.editing.rewriting import encoded
from knowledge_base.files.records import matching_files
from knowledge_base.files.studies import StudyFiles
from knowledge_base.files.text import read_bytes
from ontology.faults import Fault, InputError
from ontology.language import tr

LARGEST_PICTURE = 2 * 2**20
MOST_PIXELS = 25_000_000

_MEDIA = {"PNG": "image/png", "JPEG": "image/jpeg", "GIF": "image/gif", "WEBP": "image/webp"}

Conversion = Callable[[str, bytes], tuple[str, bytes] | None]
"""From a picture's media type and content to those that a report can hold, if there are any."""


class Inputs:
    """The study's own files count as they are in memory, so an edit that is not yet saved changes the hash."""

    def __init__(self, files: StudyFiles, pictures: Iterable[str], convert: Conversion) -> None:
        """A picture that cannot be used is left out, with a warning."""
        self._folder = files.path.parent
        self.contents = {part.source.path: encoded(part.source) for part in files.parts}
        named = (*files.substance_files, *files.expertise_files, *(Path(shapes.file) for shapes in files.shapes))
        self.contents |= {path: read_bytes(path) for path in named}
        self.pictures: dict[str, str] = {}  # As data URIs.
        self.warnings: list[str] = []
        for name in dict.fromkeys(filter(None, pictures)):
            try:
                self.pictures[name] = self._embedded(name, convert)
            except InputError as error:
                self.warnings.append(tr("A picture is left out: ", "Une image est omise : ") + error.faults[0].message)

    def _embedded(self, name: str, convert: Conversion) -> str:
        path = matching_files(self._folder, name, (), confined=True)[0]
        content = read_bytes(path)
        media = _media_type(content) if len(content) <= LARGEST_PICTURE else None
        if not media:
            reason = tr(
                f"'{name}' is not a PNG, JPEG, GIF, WebP or SVG image of at most 2 MB and 25 megapixels.",
                f"'{name}' n'est pas une image PNG, JPEG, GIF, WebP ou SVG d'au plus 2 Mo et 25 mégapixels.",
            )
            raise InputError(Fault(reason))
        self.contents[path] = content
        converted = convert(media, content)
        if not converted:
            reason = tr(f"Word cannot take '{name}'. Save it as PNG.", f"Word ne peut lire '{name}'. Passez-la en PNG.")
            raise InputError(Fault(reason))
        return f"data:{converted[0]};base64,{b64encode(converted[1]).decode()}"

    @property
    def fingerprints(self) -> list[tuple[str, str]]:
        """Each file by its path from the study's folder, with its SHA-256."""
        return sorted((self.name_of(path), sha256(held).hexdigest()) for path, held in self.contents.items())

    @property
    def digest(self) -> str:
        """The SHA-256 of what `sha256sum` prints for the files, in order of name."""
        listing = "".join(f"{digest}  {name}\n" for name, digest in self.fingerprints)
        return sha256(listing.encode("utf-8", "replace")).hexdigest()

    def name_of(self, path: Path) -> str:
        try:
            return Path(os.path.relpath(path, self._folder)).as_posix()
        except ValueError:  # on another Windows drive
            return path.as_posix()


def _media_type(content: bytes) -> str | None:
    from PIL import Image

    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(content), formats=list(_MEDIA)) as image:
            if image.width * image.height > MOST_PIXELS:
                return None
            image.load()
            # Cameras write JPEG files that Pillow calls MPO.
            return _MEDIA.get(image.format or "", "image/jpeg")
    except (OSError, ValueError, SyntaxError, EOFError, Image.DecompressionBombError):
        return "image/svg+xml" if _is_svg(content) else None


def _is_svg(content: bytes) -> bool:
    elements: list[str] = []
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler = lambda name, _attributes: elements.append(name)

    def refuse_nested(_name: str, _is_parameter: bool, value: str | None, *_rest: object) -> None:
        # Drawing programs name their namespaces by entities; one made of others could grow without limit.
        if value is None or "&" in value or len(value) > 200:
            raise ValueError(value)

    parser.EntityDeclHandler = refuse_nested
    try:
        parser.Parse(content, True)
    except (expat.ExpatError, ValueError, LookupError):
        return False
    return elements[0] == "http://www.w3.org/2000/svg svg"

"""How wide text is, and where its lines break.

Widths are those of Arial and its equivalents. Each line is drawn with its width stated, so a viewer that falls back on
another font fits it into the same room.
"""

import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from ontology.language import printable

# Hundredths of the font size.
_REGULAR = {
    22: "'ijl’",
    28: " \u00a0!,./:;I[\\]ft·|",
    33: "()-`r{}²³",
    40: '"*°',
    50: "^Jcksvxyz",
    56: "#$0123456789?L_abdeghnopqu€«»–±≤",
    61: "+<=>~µ×FTZßø",
    67: "&ABEKPSVXY",
    72: "CDHNRUw",
    83: "GOQØMm",
    94: "%æWœ",
}
_BOLD = {
    28: "' \u00a0,./I\\ijl|·’",
    33: "!()-:;[]`ft²³",
    40: "*r{}°",
    50: '"z',
    56: "#$0123456789J_aceksvxy€«»–±≤",
    61: "+<=>^~µ×?FLTZbdghnopqußø",
    67: "EPSVXY",
    72: "&ABCDHKNRU",
    78: "GOQwØ",
    94: "M%mæWœ",
}
_WIDTHS = [{letter: width for width, letters in font.items() for letter in letters} for font in (_REGULAR, _BOLD)]
_ALPHABETS_END = 0x2000


def text_width(text: str, size: float, bold: bool = False) -> float:
    return sum(_letter_width(letter, bold) for letter in text) * size / 100


def wrap(text: str, room: float, size: float, bold: bool = False) -> list[str]:
    """Lines no wider than `room`. Nothing is dropped: a word that is too long is broken."""
    lines: list[str] = []
    for word in printable(" ".join(text.split())).split():
        if lines and text_width(f"{lines[-1]} {word}", size, bold) <= room:
            lines[-1] += f" {word}"
        else:
            lines += _pieces(word, room, size, bold)
    return lines


def _pieces(word: str, room: float, size: float, bold: bool) -> Iterator[str]:
    start, used = 0, 0.0
    for position, letter in enumerate(word):
        width = text_width(letter, size, bold)
        if used + width > room and position > start:
            yield word[start:position]
            start, used = position, 0.0
        used += width
    yield word[start:]


@lru_cache(maxsize=2**12)
def _letter_width(letter: str, bold: bool) -> int:
    if unicodedata.category(letter) in ("Mn", "Me", "Cf"):
        return 0
    bare = unicodedata.normalize("NFD", letter)[0]
    return _WIDTHS[bold].get(bare, 64 if letter.isalpha() and ord(letter) < _ALPHABETS_END else 100)

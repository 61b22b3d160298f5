"""Where a table's header is: under any title rows, and one to three rows deep."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from causetree.exchange.drafting.figures import is_figure
from causetree.exchange.sheets.columns.headings import meaning_of, words_of
from causetree.exchange.sheets.grids.grid import Cell, Grid, column_letter, filled
from ontology.faults import Fault, InputError
from ontology.language import did_you_mean, slug, tr

LOWEST_HEADER = 60
DEEPEST_HEADER = 3

_UNIT = re.compile(r"[(\[].*[)\]]|/ ?\w+|(per|par|en|in) \w+|\w+ ?(-1|⁻¹)|%|t|kg|m|m3|m³|°c|bar[ga]?", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Heading:
    """`group` is the heading above it, and `mapped` the role that the user gave it."""

    index: int
    text: str
    group: str = ""
    mapped: str = ""

    @property
    def full(self) -> str:
        return " / ".join(filter(None, (self.group, self.text)))

    @property
    def words(self) -> str:
        return words_of(self.full)


@dataclass(frozen=True)
class Header:
    """It takes the rows from `top` up to `end`."""

    top: int
    end: int
    headings: tuple[Heading, ...]


class ColumnMap:
    """The user's `--map` pairs, by heading or by column letter."""

    def __init__(self, pairs: dict[str, str], roles: Sequence[str]) -> None:
        self._pairs = {name: slug(role) for name, role in pairs.items()}
        self._used: set[str] = set()
        for role in self._pairs.values():
            if role not in roles:
                remedy = did_you_mean(role, roles) or tr("Use one of: ", "Choisissez parmi : ") + ", ".join(roles) + "."
                raise InputError(Fault(tr(f"--map has no role '{role}'.", f"--map n'a pas de rôle '{role}'."), remedy))

    def role(self, heading: Heading) -> str:
        return next((self._pairs[name] for name in self._names(heading)), "")

    def use(self, header: Header) -> None:
        self._used.update(name for heading in header.headings for name in self._names(heading))

    def refuse_unused(self, headings: Sequence[str]) -> None:
        if name := next((name for name in self._pairs if name not in self._used), None):
            message = tr(
                f"--map names '{name}', which is no column.", f"--map nomme '{name}', qui n'est pas une colonne."
            )
            remedy = tr("Give its heading or its letter.", "Donnez son en-tête ou sa lettre.")
            raise InputError(Fault(message, did_you_mean(name, headings) or remedy))

    def _names(self, heading: Heading) -> list[str]:
        spellings = {slug(heading.text), slug(heading.full)} - {""}
        return [name for name in self._pairs if slug(name) in spellings or name == column_letter(heading.index)]


def candidates(grid: Grid, start: int, column_map: ColumnMap, known: Callable[[str], bool]) -> Iterator[Header]:
    """Each run of rows that is shaped like a header. `known` says whether a text is a usual heading."""
    rows = grid.rows
    for top in range(start, min(start + LOWEST_HEADER, len(rows))):
        for end in range(top + 1, min(top + DEEPEST_HEADER, len(rows)) + 1):
            if not _is_wordy(rows[end - 1], end > top + 1) or (
                end > top + 1 and not _continues(rows[top : end - 1], rows[end - 1], known)
            ):
                break
            headings = [Heading(h.index, h.text, h.group, column_map.role(h)) for h in _headings(rows[top:end])]
            yield Header(top, end, tuple(headings))


def repeats(header: Header, grid: Grid, row: int) -> bool:
    """Whether a row repeats most of a header's first row, as at the top of each printed page or of each node."""
    cells = filled(grid.rows[row])
    first = {slug(cell.text) for cell in filled(grid.rows[header.top])}
    return len(cells) > 1 and sum(slug(cell.text[:200]) in first for cell in cells) > max(len(cells), len(first)) / 2


def _is_wordy(row: Sequence[Cell], lower: bool) -> bool:
    """Whether a row holds no figures. A lower row of a header may number the layers."""
    cells = [cell for cell in filled(row) if not re.fullmatch(r"\(?1 ?/ ?[a-z]+\)?", cell.text, re.IGNORECASE)]
    numbers = [cell.text for cell in cells if is_figure(cell) and not cell.text[0].isalpha()]  # `PFD 1` is a heading
    counting = numbers == [str(n + 1) for n in range(len(numbers))] and len(numbers) > 1
    return bool(cells) and (not numbers or (counting and (lower or len(numbers) < len(cells))))


def _continues(above: Sequence[Sequence[Cell]], row: Sequence[Cell], known: Callable[[str], bool]) -> bool:
    """Whether a row holds the lower headings, or the units, of the rows above it."""
    upper = filled(above[-1])
    fresh = [cell for cell in filled(row) if cell not in upper]
    units = [cell for cell in fresh if _UNIT.fullmatch(cell.text)]
    if not fresh or any(cell.text.endswith(":") for cell in upper):
        return False
    if len(upper) == 1 and (above[-1][0].text or meaning_of(upper[0].text).subject not in ("layer", "condition")):
        return False  # a title
    if len(units) > len(fresh) / 2:
        return True
    if len(fresh) < 2 or sum(known(cell.text) or cell.text.isdigit() for cell in upper) < len(upper) / 2:
        return False
    # A first row of words can look like headings, but it stands under cells that span nothing.
    tops = [cell.text for cell in above[-1]]
    spanned = sum(
        cell in fresh
        and (not tops[n] or tops[n] in tops[max(n - 1, 0) : n] or tops[n + 1 : n + 2] in ([""], [tops[n]]))
        for n, cell in enumerate(row)
    )
    if spanned <= len(fresh) / 2:
        return sum(
            len(cell.text) < 25 and bool(meaning_of(cell.text).aspect or cell in units) for cell in fresh
        ) > 0.8 * len(fresh)
    return (
        sum(len(cell.text) < 90 and (known(cell.text) or cell in units or cell.text.isdigit()) for cell in fresh)
        > len(fresh) / 2
    )


def _headings(rows: Sequence[Sequence[Cell]]) -> Iterator[Heading]:
    spanning = [""] * len(rows)
    has_merges = any(cell.merged for row in rows for cell in row)
    for index, cells in enumerate(zip(*rows, strict=True)):
        texts = []
        for level, cell in enumerate(cells):
            below = any(lower.text and not _UNIT.fullmatch(lower.text) for lower in cells[level + 1 :])
            # CSV keeps only the first cell of a merged heading, which spans the blanks after it.
            if cell.text or not below or has_merges:
                spanning[level:] = [cell.text if below and not has_merges else ""] + [""] * (len(rows) - level - 1)
            texts.append(" ".join((cell.text or spanning[level]).split()))
        parts = list(dict.fromkeys(filter(None, texts)))
        if len(parts) > 1 and _UNIT.fullmatch(parts[-1]):
            parts[-2:] = [f"{parts[-2]} ({parts[-1].strip('()[]')})"]
        yield Heading(index, parts[-1] if parts else "", " ".join(parts[:-1]))

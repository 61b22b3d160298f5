"""The rows and the pieces of detail that every verdict is told in."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from ontology.language import tr
from ontology.missing import Missing
from ontology.model.criteria import UsedCriterion, caveats
from ontology.numbers import show
from ontology.places import Address
from reasoner.values import Waiver
from tui.widgets.looks import BAD, DOUBTFUL, GOOD, QUIET, STRONG, Span, apart, line, text
from tui.widgets.outline import Node

Parts = Iterable[RenderableType]

MOST_UNFOLDED = 12

_GOOD = ("acceptable", "met", "green", "not-required", "favourable")
_BAD = ("unacceptable", "gap", "red", "no", "partial-no", "study-required", "measure-required", "unprotected")
_UNKNOWN = ("incomplete", "grey", "undecided")


@dataclass
class Told(Node):
    """A row that `tells` its detail. Enter supplies what is `missing`, or else edits the `keys` of its record.

    `warnings` must be read with it. `picture` is the id of the picture that shows it.
    """

    tells: Callable[[], Parts] = tuple
    missing: Sequence[Missing] = ()
    warnings: Sequence[str] = ()
    keys: Sequence[str] = ()
    picture: str = ""


def mark(verdict: str, words: str) -> Text:
    """A sign, a word and a colour. What is neither good, bad nor unknown calls for attention."""
    if verdict in _GOOD or verdict in _BAD:
        return line((f"✓ {words}", GOOD) if verdict in _GOOD else (f"✗ {words}", BAD))
    return line((f"{'?' if verdict in _UNKNOWN else '!'} {words}", DOUBTFUL))


def titled(id: str, name: str) -> Text:
    return apart(id, (name if name != id else "", QUIET))


def group(
    heading: str, rows: Sequence[Node], address: Address = (), hint: str = "", folded: bool = False
) -> list[Node]:
    """A heading over its rows, or nothing if there are none."""
    count = line((str(sum(isinstance(row, Told) for row in rows)), QUIET))
    return [Told(address, line((heading, STRONG)), count, rows, role=heading, folded=folded, hint=hint)] if rows else []


def sentence_row(words: str, role: str) -> Told:
    return Told((), line(words), role=f"{role} {words}", tells=lambda: [text(words)])


def missing_rows(missing: Iterable[Missing]) -> list[Node]:
    rows = [Told((), line(("? ", DOUBTFUL), words), role=f"? {words}", missing=(words,)) for words in missing]
    return group(tr("Missing", "Données manquantes"), rows)


def note_rows(warnings: Iterable[str]) -> list[Node]:
    return group(tr("Notes", "Remarques"), [sentence_row(words, "note") for words in warnings], folded=True)


def ruled_out_rows(waivers: Iterable[Waiver]) -> list[Node]:
    rows = [replace(sentence_row(waiver.briefly, "ruled out"), address=_record_of(waiver)) for waiver in waivers]
    return group(tr("Ruled out", "Écarté de l'étude"), rows, folded=True)


def _record_of(waiver: Waiver) -> Address:
    return waiver.address[:2] if "ruled_out" in waiver.address else waiver.address


def criterion_rows(criteria: Sequence[UsedCriterion], settings: Address) -> list[Node]:
    flags = {
        "reconstructed": (tr("! reconstructed", "! reconstitué"), DOUBTFUL),
        "read-as": (tr("our reading", "notre lecture"), QUIET),
        "ours": (tr("our choice", "notre choix"), QUIET),
        "study": (tr("set by this study", "fixé par l'étude"), STRONG),
    }

    def row(criterion: UsedCriterion) -> Told:
        source = tr("Source: ", "Source : ") + criterion.source
        told = [text((criterion.name, STRONG)), *cautions([criterion]), *said(criterion.note), text((source, QUIET))]
        flag = line(flags.get(criterion.flag or "", ""))
        return Told(settings, line(criterion.name), flag, role=f"criterion {criterion.id}", tells=lambda: told)

    return group(tr("Criteria used", "Critères utilisés"), list(map(row, criteria)), settings, folded=True)


def said(*sentences: str | None) -> Iterator[Text]:
    return (text(words) for words in sentences if words)


def cautions(criteria: Iterable[UsedCriterion]) -> Iterator[Text]:
    return (text(("! ", DOUBTFUL), words) for words in caveats(criteria))


def reconstruction(criteria: Iterable[UsedCriterion]) -> Iterator[Text]:
    return cautions(criterion for criterion in criteria if criterion.flag == "reconstructed")


def listed(heading: str, lines: Iterable[str]) -> Iterator[Text]:
    for at, words in enumerate(filter(None, lines)):
        yield from [text((heading, STRONG))] if at == 0 else []
        yield text(f"- {words}")


def table(headings: Sequence[str], rows: Iterable[Sequence[Span]]) -> Iterator[Table]:
    """Nothing if it has no row. A figure is never cut: a narrow column folds."""
    drawn = Table(box=None, padding=(0, 2, 0, 0), pad_edge=False, header_style=f"underline {QUIET}")
    for heading in headings:
        drawn.add_column(line(heading), overflow="fold")
    for cells in rows:
        drawn.add_row(*map(line, cells))
    yield from [drawn] if drawn.row_count else []


def number(value: Fraction | None, digits: int = 3) -> str:
    return "?" if value is None else show(value, digits)


def percent(share: Fraction) -> str:
    return f"{show(100 * share)} %" if share >= Fraction(1, 1000) or not share else "< 0.1 %"


def share_bar(share: Fraction, width: int = 10) -> str:
    full = round(share * width)
    return f"{'█' * full}{'░' * (width - full)} {percent(share):>7}"

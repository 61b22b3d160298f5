"""Terminal output. Results go to standard output, messages to standard error; users' text is never markup."""

import codecs
import io
import json
import re
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from time import monotonic
from typing import TYPE_CHECKING

from causetree.rendering.json_form import to_json
from ontology.faults import Fault
from ontology.language import printable, tr

if TYPE_CHECKING:
    from rich.console import Console
    from rich.text import Text

GOOD, BAD, DOUBTFUL, HEADING, QUIET = "green", "bold red", "bold yellow", "bold", "dim"
MOST_FAULTS_SHOWN = 200
PIPE_WIDTH = 120

Span = str | tuple[str, str]
"""A text, or a text with its style."""

_HELD_SPACE = "\ue000"
_UNBREAKABLE = re.compile(r" (?=[:;?!»%≤])|(?<=[«≤]) |(?<=\d) (?=\d{3}\b)")
_STAND_INS = {"≤": "<=", "≥": ">=", "→": "->", "←": "<-", "×": "x", "…": "...", "−": "-", "–": "-", "—": "-"} | {
    "’": "'",
    "œ": "oe",
    "€": "EUR",
    "─": "-",
    "│": "|",
    "°": "",
}


def prepare_streams() -> None:
    """Let a legacy console or a pipe take any text, with plain stand-ins for what it cannot show."""
    codecs.register_error("stand-in", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="stand-in")


def say(*spans: Span, indent: int = 0) -> None:
    """Print a paragraph of results, wrapped to the terminal and left whole in a pipe."""
    from rich.text import Text

    out, text = _console(), _text(spans)
    hang = 2 if text.plain.startswith("- ") else 0
    if out.is_terminal:
        # rich breaks at any space, even a no-break one, so those that must hold are hidden while it wraps.
        text.plain = _UNBREAKABLE.sub(_HELD_SPACE, text.plain)
    lines = text.wrap(out, max(out.width - indent - hang, 20)) if out.is_terminal else text.split(allow_blank=True)
    for position, line in enumerate(lines):
        line.rstrip()
        line.plain = line.plain.replace(_HELD_SPACE, " ")
        out.print(Text(" " * (indent + hang * bool(position))) + line, soft_wrap=True)


def say_command(lead: str, command: str) -> None:
    """Print a command on one line however narrow the terminal, so that it can be copied."""
    _console().print(_text([lead, " ", (command, "cyan")]), soft_wrap=True)


def table(headings: Sequence[str], rows: Iterable[Sequence[Sequence[Span]]], indent: int = 0) -> None:
    """Print columns. Cells fold on a narrow terminal, and nothing is cut."""
    from rich.cells import cell_len
    from rich.padding import Padding
    from rich.table import Table

    out = _console()
    cells = [[_text([(heading, HEADING)]) for heading in headings], *([_text(cell) for cell in row] for row in rows)]
    widths = [max(cell_len(row[column].plain) for row in cells) for column in range(len(headings))]
    if indent + sum(widths) + 2 * len(widths) - 2 <= out.width or len(cells) > 300:
        for row in cells:
            for cell, width in zip(row[:-1], widths, strict=False):
                cell.pad_right(width + 2 - cell.cell_len)
        lines = [_text([" " * indent]) + _text([]).join(row) for row in cells]
        for line in lines:
            line.rstrip()
        out.print(_text(["\n"]).join(lines), soft_wrap=True)
        return
    folded = Table(box=None, pad_edge=False)
    for heading in cells[0]:
        folded.add_column(heading, overflow="fold")
    for row in cells[1:]:
        folded.add_row(*row)
    out.print(Padding.indent(folded, indent))


def note(text: str) -> None:
    """Print a message that is not a result."""
    print(printable(text), file=sys.stderr)


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        note(tr("Warning: ", "Attention : ") + warning)


def print_json(result: object) -> None:
    print(json.dumps(to_json(result), allow_nan=False, indent=2 if sys.stdout.isatty() else None))


def report_faults(faults: Sequence[Fault], as_json: bool) -> None:
    for fault in faults[:MOST_FAULTS_SHOWN]:
        note(str(fault))
    if (more := len(faults) - MOST_FAULTS_SHOWN) > 0:
        note(tr(f"… and {more} more; --json lists them all.", f"… et {more} autres ; --json les donne tous."))
    if as_json:
        print_json({"faults": faults})


@contextmanager
def progress(label: str) -> Iterator[Callable[[int, int], None]]:
    """Give a `report(done, total)` that shows a counter on a terminal once the work has lasted a second."""
    started, width = monotonic(), 0

    def report(done: int, total: int) -> None:
        nonlocal width
        if sys.stderr.isatty() and monotonic() - started > 1:
            counter = f"{label} {done}/{total}"
            width = len(counter)
            print(f"\r{counter}", end="", file=sys.stderr, flush=True)

    try:
        yield report
    finally:
        if width:
            print("\r" + " " * width + "\r", end="", file=sys.stderr, flush=True)


def _console() -> "Console":
    from rich.console import Console

    return Console(markup=False, highlight=False, emoji=False, width=None if sys.stdout.isatty() else PIPE_WIDTH)


def _text(spans: Sequence[Span]) -> "Text":
    from rich.text import Text

    styled = [(span, "") if isinstance(span, str) else span for span in spans]
    return Text.assemble(*((printable(text), style) for text, style in styled))


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    bare = unicodedata.normalize("NFKD", letter).replace("−", "-").encode("ascii", "ignore").decode()
    return _STAND_INS.get(letter, bare or "?"), error.start + 1

"""Styles and marks. Each colour goes with a sign and a word, and users' text is never read as markup."""

from collections.abc import Sequence

from rich.terminal_theme import TerminalTheme
from rich.text import Span as Styled
from rich.text import Text
from textual.theme import Theme

from ontology.language import printable, tr
from reasoner.explanations.rules import rule_label
from reasoner.lopa.results import Verdict
from reasoner.lopa.wording import verdict_label
from reasoner.results import Finding
from tui.widgets.rules import way_to_mend

GOOD, BAD, DOUBTFUL, ACCENT, QUIET, STRONG = "green", "bold red", "yellow", "blue", "bright_black", "bold"
SOURCE, EVENT, CONDITION, REPEAT, MEASURE, IDLE_MEASURE, RELEASE, STEP = "◆", "●", "○", "=", "■", "□", "▲", "»"

Span = str | tuple[str, str] | Text

DARK = Theme(
    "causetree-dark",
    primary="#4f9cf0",
    accent="#f0b64f",
    foreground="#e4e7ec",
    background="#14181f",
    surface="#1c222b",
    panel="#28303c",
    error="#ff7b72",
    dark=True,
)
LIGHT = Theme(
    "causetree-light",
    primary="#0b5cad",
    accent="#8a5300",
    foreground="#16191d",
    background="#ffffff",
    surface="#f3f5f8",
    panel="#dfe4eb",
    error="#b3261e",
    dark=False,
)


def _named_colours(*colours: str) -> TerminalTheme:
    """What the names in the styles above stand for: background, text, grey, red, green, yellow, blue."""
    back, text, grey, *hues = ((int(c[:2], 16), int(c[2:4], 16), int(c[4:], 16)) for c in colours)
    return TerminalTheme(back, text, [back, *hues, hues[3], hues[3], text], [grey, *hues, hues[3], hues[3], text])


DARK_COLOURS = _named_colours("14181f", "e4e7ec", "9aa5b4", "ff8a80", "6fd68a", "f0c35a", "7db9ff")
LIGHT_COLOURS = _named_colours("ffffff", "16191d", "566070", "b3261e", "166b2e", "855000", "0b5cad")

_VERDICTS = {"met": ("✓", GOOD), "gap": ("✗", BAD), "incomplete": ("?", DOUBTFUL)}


def text(*spans: Span) -> Text:
    """Text that may run over several lines."""
    return _joined(spans, "", is_one_line=False)


def line(*spans: Span) -> Text:
    """Text on one line, whatever the user typed."""
    return _joined(spans, "", is_one_line=True)


def apart(*spans: Span) -> Text:
    """Those that are not empty, two spaces apart."""
    return _joined(spans, "  ", is_one_line=True)


def shortened(name: str, most: int = 32) -> str:
    """So that a message that holds it stays on one line."""
    return name if len(name) <= most else f"{name[: most - 1].rstrip()}…"


def verdict_mark(verdict: Verdict, words: str | None = None) -> Text:
    sign, style = _VERDICTS[verdict]
    return line((f"{sign} {verdict_label(verdict) if words is None else words}".rstrip(), style))


def finding_mark(finding: Finding) -> Text:
    return line((f"! {rule_label(finding.rule)}", BAD if finding.severity == "error" else DOUBTFUL))


def finding_text(finding: Finding) -> Text:
    error, warning = (tr("! Error: ", "! Erreur : "), BAD), (tr("! Warning: ", "! Attention : "), DOUBTFUL)
    way = way_to_mend(finding.rule)
    return text(error if finding.severity == "error" else warning, finding.message, (way and f" {way}", ACCENT))


def review_mark(thing: object) -> Text:
    return line((tr("[to review]", "[à revoir]"), DOUBTFUL)) if getattr(thing, "suggested", False) else Text()


def _joined(spans: Sequence[Span], gap: str, is_one_line: bool) -> Text:
    """Every row of every screen is made here, and `Text.assemble` takes several times as long."""
    plain, styled = "", []
    for span in spans:
        if isinstance(span, Text):
            words, style = span.plain, span.style
        else:
            words, style = (span, "") if isinstance(span, str) else span
        if words:
            start = len(plain) + len(gap) if plain else 0
            plain = plain + gap + words if plain else words
            styled += [Styled(start, len(plain), style)] if style else []
            styled += [inner.move(start) for inner in span.spans] if isinstance(span, Text) else []
    if not plain.isprintable():
        plain = printable(plain.replace("\n", " ").replace("\t", " ") if is_one_line else plain)
    return Text(plain, spans=styled)

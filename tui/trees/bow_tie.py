"""A release drawn as a bow tie: what leads to it on the left, what follows on the right, measures in their order."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest

from rich.console import Console, ConsoleOptions, RenderResult
from rich.text import Text

from ontology.language import tr
from ontology.model.study import Study
from ontology.model.trees import Cause, CauseSource, Release, ReleaseStep
from reasoner.lopa.results import Scenario
from reasoner.lopa.wording import per_year
from tui.widgets import looks
from tui.widgets.listing import fitted
from tui.widgets.looks import ACCENT, GOOD, QUIET, STRONG, line, verdict_mark
from tui.workspace.check_status import CheckStatus


@dataclass(frozen=True)
class _WingLine:
    """One line of a wing. One that `joins` runs on to the release."""

    text: Text
    joins: bool = False


_BLANK = _WingLine(Text())


@dataclass(frozen=True)
class BowTie:
    study: Study
    status: CheckStatus
    subsystem: str
    release: str

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        release = self.study.subsystems[self.subsystem].releases[self.release]
        centre_width = max(12, min(22, options.max_width // 7))
        left_width = (options.max_width - centre_width - 6) * 11 // 20
        right_width = options.max_width - centre_width - 6 - left_width
        left = list(self._causes(left_width)) or [_note(tr("No cause leads here yet.", "Aucune cause n'y mène."))]
        right = list(self._steps(release, "")) or [_note(tr("No step yet.", "Aucune étape."))]
        centre = self._release_box(console, release, centre_width)
        middle = max(len(centre) // 2, min(max(len(left), len(right)) // 2, 5))
        left = [_BLANK] * (middle - len(left) // 2) + left
        right = [_BLANK] * (middle - len(right) // 2) + right
        centre = [Text(" " * centre_width)] * (middle - len(centre) // 2) + centre
        for row, (cause, step, box) in enumerate(zip_longest(left, right, centre)):
            cause, step = cause or _BLANK, step or _BLANK
            lead = cause.text + line((" " + "─" * left_width, QUIET)) if cause.joins else cause.text
            if cause.text.cell_len <= left_width:
                lead = lead[:left_width]
            into, out_of = _connector(left, row, middle, "─┐┤┘┬┼┴"), _connector(right, row, middle, "─┌├└┬┼┴")
            yield line(
                fitted(lead, left_width),
                (("─" if cause.joins else " ") + into + ("▶" if row == middle and into != " " else " "), QUIET),
                box or " " * centre_width,
                (("─" if row == middle and out_of != " " else " ") + out_of + ("─" if step.joins else " "), QUIET),
                fitted(step.text, right_width),
            )

    def _release_box(self, console: Console, release: Release, width: int) -> list[Text]:
        name = line((release.label or self.release, STRONG), (f" ≤ {per_year(self.study.target_of(release))}", QUIET))
        rows = name.wrap(console, width - 2, justify="center")
        inside = [line(("║", ACCENT), fitted(row, width - 2), ("║", ACCENT)) for row in rows]
        return [line((f"╔{'═' * (width - 2)}╗", ACCENT)), *inside, line((f"╚{'═' * (width - 2)}╝", ACCENT))]

    def _causes(self, width: int) -> Iterator[_WingLine]:
        trees = self.status.trees(self.subsystem)
        for id, source in self.study.subsystems[self.subsystem].cause_sources.items():
            if self.release not in source.releases:
                continue
            yield _WingLine(line((f"{looks.SOURCE} ", ACCENT), (source.label or id, STRONG)))
            scenarios = [s for s in trees[id].scenarios if s.release == self.release] if id in trees else []
            paths = [_path(s) for s in scenarios] or _leaves(source, source.releases[self.release])
            for start, measures in paths:
                whole = line(" ", start, *(line((" ─", QUIET), measure) for measure in measures))
                if whole.cell_len <= width or not measures:
                    yield _WingLine(whole, joins=True)
                    continue
                yield _WingLine(line(" ", start))
                rows = [line("  ")]
                for measure in measures:
                    if len(rows[-1]) > 2 and rows[-1].cell_len + measure.cell_len + 2 > width:
                        rows.append(line("  "))
                    rows[-1] += line((" ─", QUIET), measure)
                yield from (_WingLine(row, joins=row is rows[-1]) for row in rows)

    def _steps(self, above: Release | ReleaseStep, margin: str) -> Iterator[_WingLine]:
        for step in above.steps:
            rows = [line((f"{looks.IDLE_MEASURE} {id}", QUIET)) for id in (*above.measures, *step.branch_measures)]
            rows.append(line(f"{looks.STEP} {step.label or step.id or ''}"))
            yield from (_WingLine(line(margin, row), joins=not margin and at == 0) for at, row in enumerate(rows))
            yield from self._steps(step, margin + "  ")


def _note(words: str) -> _WingLine:
    return _WingLine(line((words, QUIET)))


def _path(scenario: Scenario) -> tuple[Text, list[Text]]:
    lines = [factor for factor in scenario.factors if factor.depth == 0]
    start = next((factor.name for factor in lines if not factor.is_measure), scenario.start)
    measures = [
        line((f"{looks.MEASURE} {f.id}", GOOD) if f.standing == "counted" else (f"{looks.IDLE_MEASURE} {f.id}", QUIET))
        for f in lines
        if f.is_measure
    ]
    return line(verdict_mark(scenario.verdict, ""), f" {start}"), measures


def _leaves(node: Cause | CauseSource, after: tuple[str, ...]) -> list[tuple[Text, list[Text]]]:
    """The paths of a tree that has no scenarios, whose measures earn no credit."""
    ids = (*node.measures, *after)
    if node.causes:
        return [path for cause in node.causes for path in _leaves(cause, ids)]
    return [(line(f"· {node.label}"), [line((f"{looks.IDLE_MEASURE} {id}", QUIET)) for id in ids])]


def _connector(wing: list[_WingLine], row: int, middle: int, signs: str) -> str:
    """The piece of upright line that gathers a wing. `signs`: alone; top, between, bottom; the same at the centre."""
    joining = [at for at, wing_line in enumerate(wing) if wing_line.joins]
    if not joining or not min(joining[0], middle) <= row <= max(joining[-1], middle):
        return " "
    has_above, has_below = row > min(joining[0], middle), row < max(joining[-1], middle)
    shape = [(False, False), (False, True), (True, True), (True, False)].index((has_above, has_below))
    if row != middle:
        return signs[shape] if row in joining else "│"
    if row in joining:
        return signs[shape + 3 if shape else 0]
    return {"┐": "┌", "┤": "├", "┘": "└", "┌": "┐", "├": "┤", "└": "┘"}[signs[shape]]

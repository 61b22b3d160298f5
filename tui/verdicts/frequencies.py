"""The frequency of each release, release step and accident, with what makes it up."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rich.text import Text

from ontology.language import tr
from reasoner.assessment import Verdicts
from reasoner.frequencies import AccidentFrequency, Frequencies, ReleaseFrequency
from reasoner.frequencies.results import Quantified, StepFrequency
from reasoner.frequencies.wording import frequency_label, kind_label, origin_label
from reasoner.lopa.wording import per_year
from tui.verdicts.panel import VerdictPanel
from tui.verdicts.rows import Parts, Told, group, listed, mark, note_rows, said, share_bar, table, titled
from tui.widgets.looks import QUIET, STEP, STRONG, apart, line, text
from tui.widgets.outline import Node

MOST_CUT_SETS = 10


class FrequencyPanel(VerdictPanel[Frequencies]):
    def help(self) -> str:
        return tr(
            "A release's frequency is stated, or is worked out exactly from all its cause trees. → unfolds it into its "
            "steps (») and accidents. A contributor's share is what would go if it never happened or never failed; "
            "shares overlap.",
            "La fréquence d'une libération est indiquée, ou calculée exactement d'après tous ses arbres des causes. → "
            "la déplie en étapes (») et accidents. La part d'un contributeur est ce qui disparaîtrait sans lui ; les "
            "parts se recoupent.",
        )

    def judge(self, verdicts: Verdicts) -> Frequencies:
        return verdicts.frequencies

    def rows(self, result: Frequencies) -> Iterator[Node]:
        lacking, accidents = result.lacking, defaultdict(list)
        count = tr(f"{len(lacking)} incomplete", f"{len(lacking)} incomplète(s)")
        none = tr("the study has no release and no accident", "l'étude n'a ni libération ni accident")
        state = tr("all are known", "toutes sont connues") if result.releases or result.accidents else none
        heading = line((tr("Frequencies: ", "Fréquences : "), STRONG), mark("incomplete", count) if lacking else state)
        missing = list(dict.fromkeys(words for each in lacking for words in each.missing))
        yield Told((), heading, role="verdict", missing=missing, warnings=result.warnings, hint=self.help())
        yield from note_rows(result.warnings)
        wanting = {each.address for each in lacking}
        rows = [_accident(each, each.address in wanting) for each in result.accidents]
        for accident, row in zip(result.accidents, rows, strict=True):
            accidents[accident.release].append(replace(row, role="of its release"))
        releases = [_release(each, each.address in wanting, accidents[each.id]) for each in result.releases]
        yield from group(tr("Releases", "Libérations"), releases)
        yield from group("Accidents", rows, ("accidents",))


def _figure(entry: Quantified, is_lacking: bool) -> Text:
    return mark("incomplete", frequency_label(entry)) if is_lacking else line(frequency_label(entry))


def _release(release: ReleaseFrequency, is_lacking: bool, accidents: Sequence[Node]) -> Told:
    def tells() -> Parts:
        yield apart((release.id, STRONG), _figure(release, is_lacking), (origin_label(release), QUIET))
        yield from said(None if is_lacking or release.frequency == release.computed else release.because)
        if release.computed is not None and release.frequency != release.computed:
            part = per_year(release.computed)
            yield text(tr(f"The shares are of {part}, from the trees.", f"Les parts portent sur {part}, des arbres."))
        yield from table(
            [tr("Share", "Part"), tr("Contributor", "Contributeur"), tr("Kind", "Nature")],
            ([share_bar(each.share, 5), titled(each.id, each.name), kind_label(each)] for each in release.contributors),
        )
        cut_sets = release.cut_sets[:MOST_CUT_SETS]
        shown = f" ({len(cut_sets)}/{release.cut_set_count})"
        yield from table(
            [tr("Frequency", "Fréquence"), tr("Minimal cut sets", "Coupes minimales") + shown],
            ([per_year(each.frequency), " + ".join((each.initiator, *each.events))] for each in cut_sets),
        )
        yield from said(release.because if not is_lacking and release.frequency == release.computed else None)

    return Told(
        release.address,
        titled(release.id, release.name),
        _figure(release, is_lacking),
        [*map(_step, release.steps), *accidents],
        folded=True,
        missing=release.missing if is_lacking else (),
        tells=tells,
    )


def _step(step: StepFrequency) -> Told:
    figure = _figure(step, bool(step.missing))
    told = [apart((step.name, STRONG), figure), *said(None if step.missing else step.because)]
    told += listed(tr("No credit", "Sans crédit"), (refusal.because for refusal in step.not_credited))
    name = line("  " * min(step.depth, 8), f"{STEP} {step.name}")
    return Told(step.address, name, figure, missing=step.missing, tells=lambda: told)


def _accident(accident: AccidentFrequency, is_lacking: bool) -> Told:
    figure = _figure(accident, is_lacking)
    told = [apart((accident.name, STRONG), figure), *said(None if is_lacking else accident.because)]
    missing = accident.missing if is_lacking else ()
    return Told(accident.address, titled(accident.id, accident.name), figure, missing=missing, tells=lambda: told)

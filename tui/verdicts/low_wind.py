"""The low-wind sensitivity: how far each toxic cloud would go, and which verdicts would change."""

from collections.abc import Iterator
from fractions import Fraction

from ontology.language import tr
from ontology.numbers import show
from reasoner.assessment import Verdicts
from reasoner.regimes.low_wind.results import Sensitivity, ToxicAccident, VerdictChange
from reasoner.regimes.low_wind.wording import metres
from tui.verdicts.inputs import OCCURRENCE
from tui.verdicts.panel import VerdictPanel
from tui.verdicts.rows import (
    Parts,
    Told,
    cautions,
    criterion_rows,
    group,
    mark,
    missing_rows,
    note_rows,
    reconstruction,
    said,
    table,
    titled,
)
from tui.widgets.looks import DOUBTFUL, QUIET, STRONG, Span, line, text
from tui.widgets.outline import Node

_ACCIDENT_KEYS = ("reach", "release_duration", *OCCURRENCE)


class LowWindPanel(VerdictPanel[Sensitivity]):
    SETTINGS = ("regimes", "france", "low_wind")

    def help(self) -> str:
        return tr(
            "Toxic distances are usually computed for stability F and 3 m/s. This shows how they would grow in low "
            "wind. It is a sensitivity, and changes no verdict. c sets the site's winds.",
            "Les distances toxiques sont d'ordinaire calculées en conditions F3. Voici comment elles grandiraient par "
            "vent faible. C'est une étude de sensibilité, qui ne change aucun verdict. c règle les vents du site.",
        )

    def judge(self, verdicts: Verdicts) -> Sensitivity:
        return verdicts.low_wind

    def rows(self, result: Sensitivity) -> Iterator[Node]:
        caution = tr("on reconstructed criteria", "critères reconstitués") if result.reconstructed else ""
        odds = result.likelihood.because if result.likelihood else ""
        told = [*said(result.note, odds), *cautions(result.criteria)]
        heading = line((tr("Low wind: ", "Vent faible : "), STRONG), _outcome(result))
        yield Told((), heading, line((caution, DOUBTFUL)), role="verdict", missing=result.missing, tells=lambda: told)
        yield from group(tr("Toxic clouds", "Nuages toxiques"), list(map(_cloud, result.accidents)), ("accidents",))
        changes: dict[tuple[str, str], list[VerdictChange]] = {}
        for change in result.changes:
            changes.setdefault((change.regime, change.subject), []).append(change)
        rows = [_changes(changes[key], result) for key in sorted(changes)]
        yield from group(tr("Verdicts that could change", "Verdicts qui pourraient changer"), rows)
        yield from missing_rows(result.missing)
        yield from note_rows(result.warnings)
        yield from criterion_rows(result.criteria, self.SETTINGS)


def _outcome(result: Sensitivity) -> Span:
    if result.changes or any(each.newly_reaches_public for each in result.accidents):
        return mark("changing", tr("verdicts could change", "des verdicts pourraient changer"))
    if result.missing:
        return mark("incomplete", tr("incomplete", "incomplet"))
    if result.accidents:
        return tr("no verdict would change", "aucun verdict ne changerait")
    return tr("the study has no toxic cloud", "l'étude n'a pas de nuage toxique")


def _changes(changes: list[VerdictChange], result: Sensitivity) -> Told:
    """The row is the first weather that changes the verdict; the detail has them all."""
    first, told = changes[0], [*said(*(each.because for each in changes)), *reconstruction(result.criteria)]
    situation, _, move = first.because.rpartition(": ")
    return Told((), line(situation.rstrip()), line(move), role=f"{first.regime} {first.subject}", tells=lambda: told)


def _cloud(cloud: ToxicAccident) -> Told:
    def tells() -> Parts:
        public = tr("public at ", "public à ") + metres(cloud.public_distance)
        yield text((cloud.name, STRONG), f"  {public}")
        ways = [
            ("F3, 3 m/s", Fraction(1), cloud.reach),
            *((w.label, w.distance_factor, w.reach) for w in cloud.weathers),
        ]
        yield from table(
            [tr("Weather", "Conditions"), "×", tr("Reach", "Portée"), "Public"],
            ([name, show(factor, 2), metres(reach), _reaching(reach, cloud)] for name, factor, reach in ways),
        )

    farthest = max((way.reach for way in cloud.weathers if way.reach is not None), default=None)
    note = line((f"{metres(cloud.reach)} → {metres(farthest)}", QUIET))
    if cloud.missing:
        note = mark("incomplete", tr("incomplete", "incomplet"))
    elif cloud.newly_reaches_public:
        note = mark("changing", tr("would reach the public", "atteindrait le public"))
    name = titled(cloud.id, cloud.name)
    return Told(cloud.address, name, note, missing=cloud.missing, keys=_ACCIDENT_KEYS, tells=tells)


def _reaching(reach: Fraction | None, cloud: ToxicAccident) -> Span:
    if reach is None or cloud.public_distance is None:
        return "?"
    return mark("red", tr("reached", "atteint")) if reach >= cloud.public_distance else tr("not reached", "non atteint")

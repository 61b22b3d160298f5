"""The Walloon safety report: table D, table B, and the feared events still to examine."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

from rich.console import RenderableType
from rich.text import Text

from ontology.language import capital, tr
from ontology.missing import Missing
from ontology.model.trees import Release
from ontology.model.wallonia import Phenomenon
from reasoner.assessment import Verdicts
from reasoner.regimes.wallonia.results import (
    AccidentLine,
    FearedEvent,
    Light,
    Named,
    ReleaseLine,
    Selection,
    WalloonVerdict,
)
from reasoner.regimes.wallonia.wording import colour_label, kg, label, metres, some, yearly
from tui.forms.editing import add_to
from tui.verdicts.inputs import OCCURRENCE
from tui.verdicts.panel import VerdictPanel
from tui.verdicts.rows import (
    MOST_UNFOLDED,
    Parts,
    Told,
    cautions,
    criterion_rows,
    group,
    listed,
    mark,
    missing_rows,
    note_rows,
    number,
    ruled_out_rows,
    said,
    table,
    titled,
)
from tui.widgets.looks import QUIET, STRONG, Span, apart, line, text
from tui.widgets.outline import Node

_ACCIDENT_KEYS = (*OCCURRENCE, *Phenomenon.model_fields)


class WalloonPanel(VerdictPanel[WalloonVerdict]):
    SETTINGS = ("regimes", "wallonia")

    def help(self) -> str:
        return tr(
            "Table B selects the dangerous equipment, and table D judges each feared event, worst first. → unfolds an "
            "event into its releases and accidents. Each colour of the guide is written out: ✓ green, ! orange, ✗ red, "
            "? grey. Ma is a hazard's reference mass; S1 and S2 correct it for the temperature, giving Mb; S3 corrects "
            "Mb for neighbours, giving Mc. ≤ marks a mass that missing data could lower.",
            "Le tableau B sélectionne les équipements dangereux, et le tableau D juge chaque événement redouté, le "
            "pire d'abord. → déplie un événement en libérations et accidents. Chaque couleur du guide est écrite : "
            "✓ vert, ! orange, ✗ rouge, ? gris. Ma est la masse de référence d'un danger ; S1 et S2 la corrigent de la "
            "température, d'où Mb ; S3 corrige Mb du voisinage, d'où Mc. ≤ signale une masse qu'une donnée manquante "
            "pourrait abaisser.",
        )

    def judge(self, verdicts: Verdicts) -> WalloonVerdict:
        return verdicts.wallonia

    def rows(self, result: WalloonVerdict) -> Iterator[Node]:
        heading = line((tr("Wallonia: ", "Wallonie : "), STRONG), mark(result.verdict, result.label))
        told = [*said(result.because), *cautions(result.criteria)]
        missing = result.missing if result.verdict == "incomplete" else ()
        yield Told((), heading, role="verdict", missing=missing, warnings=result.warnings, tells=lambda: told)
        events = [_event(event, result.frequency_limit) for event in result.feared_events]
        yield from group(tr("Table D: feared events", "Tableau D : événements redoutés"), events)
        equipment = list(map(_equipment, result.selection))
        yield from group(tr("Table B: dangerous equipment", "Tableau B : équipements dangereux"), equipment)
        due = [self._to_examine(each, event) for each in result.selection for event in each.to_examine]
        still = tr("Feared events still to examine (§4)", "Événements redoutés restant à examiner (§4)")
        yield from group(still, due, folded=len(due) > MOST_UNFOLDED)
        yield from missing_rows(result.missing)
        yield from ruled_out_rows(result.ruled_out)
        yield from note_rows(result.warnings)
        yield from criterion_rows(result.criteria, self.SETTINGS)

    def _to_examine(self, equipment: Selection, event: Named) -> Told:
        start = Release().but(name=capital(event.name), examines=(event.id,))
        hint = tr(
            f"No release of {equipment.id} stands for this event. Enter adds one: give its frequency, or say why it is "
            "impossible. If a release already covers it, tick the event in that release's form instead.",
            f"Aucune libération de {equipment.id} ne représente cet événement. Entrée en ajoute une : donnez sa "
            "fréquence, ou dites pourquoi elle est impossible. Si une libération le couvre déjà, cochez-le plutôt "
            "dans le formulaire de celle-ci.",
        )
        add = partial(add_to, self.workspace, (*equipment.address, "releases"), start)
        return Told(equipment.address, apart(equipment.id, event.name), role=f"due {event.id}", hint=hint, on_enter=add)


def _lit(light: Light) -> Text:
    return mark(light.colour, f"{colour_label(light.colour)}{tr(':', ' :')} {light.word}")


def _event(event: FearedEvent, limit: Fraction) -> Told:
    def tells() -> Parts:
        yield apart((event.id, STRONG), mark(event.light.colour, event.label), (f"§{event.section}", QUIET))
        yield from said(None if event.verdict == "incomplete" and event.missing else event.because)
        sums: list[list[Span]] = []
        if event.frequency_light:
            remaining = tr("remaining releases", "libérations restantes")
            sums.append([remaining, yearly(event.frequency, limit), _lit(event.frequency_light)])
        sums += [[each.name, yearly(each.frequency, limit), _lit(each.light)] for each in event.phenomena]
        against = tr("Against ", "Face à ") + yearly(limit, limit)
        yield from table([tr("Sum", "Somme"), tr("Frequency", "Fréquence"), against], sums)
        yield from listed(tr("Stated", "Déclaré"), event.remarks)
        yield from listed(tr("Measures", "Mesures"), (titled(each.id, each.name).plain for each in event.measures))

    return Told(
        event.address,
        titled(event.id, event.name),
        _lit(event.light),
        [_release(release, limit, event.missing) for release in event.releases],
        role=f"event {event.id}",
        folded=event.light.colour != "red",
        missing=event.missing,
        tells=tells,
    )


def _release(release: ReleaseLine, limit: Fraction, missing: Sequence[Missing]) -> Told:
    frequency = "" if release.dropped == "impossible" else yearly(release.frequency, limit)
    dropped = label(release.dropped) if release.dropped else ""
    own = [each for each in missing if release.frequency is None and each.address[:2] == release.address[:2]]
    told = [apart((release.id, STRONG), frequency, dropped), *said(None if own else release.because)]
    return Told(
        release.address,
        line(release.name),
        apart((tr("dropped", "écartée") if dropped else "", QUIET), frequency),
        [_accident(accident, limit, missing) for accident in release.accidents],
        missing=own,
        tells=lambda: told,
    )


def _accident(accident: AccidentLine, limit: Fraction, missing: Sequence[Missing]) -> Told:
    frequency = yearly(accident.frequency, limit)
    reach, public = ("? m" if each is None else metres(each) for each in (accident.reach, accident.public_distance))
    domino = {True: "X " + some(accident.touches), False: tr("no", "non"), None: "?"}[accident.domino]
    headings = tr("Phenomenon|Frequency|Reach|Public at|Domino", "Phénomène|Fréquence|Portée|Public à|Domino")
    cells = [accident.phenomenon.name if accident.phenomenon else "?", frequency, reach, public, domino]
    light = _lit(accident.light) if accident.light else ""
    told: list[RenderableType] = [apart((accident.name, STRONG), light), *said(accident.because)]
    told += table(headings.split("|"), [cells])
    brief = mark(accident.light.colour, accident.light.word) if accident.light else ""
    slow = tr("slow", "lent") if accident.dropped == "slow" else ""
    return Told(
        accident.address,
        line(accident.id),
        apart("domino" if accident.domino else "", slow, brief, frequency),
        missing=[each for each in missing if each.address == accident.address],
        keys=_ACCIDENT_KEYS,
        tells=lambda: told,
    )


def _equipment(equipment: Selection) -> Told:
    verdict = line((equipment.label, STRONG if equipment.verdict == "selected" else QUIET))
    verdict = mark("incomplete", equipment.label) if equipment.verdict == "incomplete" else verdict
    masses = ""
    if equipment.threshold is not None:
        mass = "?" if equipment.mass is None else kg(equipment.mass)
        masses = f"{mass}, Mc {_mass(equipment.threshold, equipment.upper_bound)}"

    def tells() -> Parts:
        yield apart((equipment.id, STRONG), verdict, (f"§{equipment.section}", QUIET))
        yield from said(None if equipment.missing else equipment.because)
        for content in equipment.contents:
            state, quantity = content.state and label(content.state), content.quantity and kg(content.quantity)
            yield apart((content.name, STRONG), state or "", quantity or "", (" ".join(content.statements), QUIET))
            is_liquid = content.state not in ("solid", "gas")
            yield from table(
                [tr("Hazard", "Danger"), "Ma", "Tp−Teb", "S1", "S2", "Mb"],
                (
                    [
                        hazard.id if hazard.id[0].isupper() else hazard.name,
                        kg(hazard.ma),
                        *(number(v) if is_liquid else "–" for v in (content.above_boiling, hazard.s1, hazard.s2)),
                        _mass(hazard.mb, hazard.upper_bound),
                    ]
                    for hazard in content.hazards
                ),
            )
        yield from said(*_circumstances(equipment), masses and tr("Releasable mass ", "Masse libérable ") + masses)
        if equipment.to_examine:
            events = ", ".join(event.name for event in equipment.to_examine)
            yield text((tr("Still to examine (§4): ", "Reste à examiner (§4) : "), STRONG), events)

    name, note = titled(equipment.id, equipment.name), apart((masses, QUIET), verdict)
    return Told(equipment.address, name, note, missing=equipment.missing, tells=tells)


def _circumstances(equipment: Selection) -> Iterator[str]:
    if equipment.pressure is not None:
        yield tr("Pressure ", "Pression ") + f"{number(equipment.pressure)} barg"
    if equipment.position:
        yield "Position " + "; ".join(map(metres, equipment.position))
    if equipment.summed_with:
        yield tr("Summed with ", "S'additionne à ") + ", ".join(equipment.summed_with)
    if equipment.flow_mass is not None:
        yield tr("Released by its flow: ", "Libéré par son débit : ") + kg(equipment.flow_mass)
    if equipment.distance is not None:
        distance, neighbour = metres(equipment.distance), equipment.neighbour
        yield tr(f"{distance} from {neighbour}: ", f"À {distance} de {neighbour} : ") + f"S3 {number(equipment.s3)}"


def _mass(mass: Fraction, is_upper_bound: bool) -> str:
    return "≤ " * is_upper_bound + kg(mass)
